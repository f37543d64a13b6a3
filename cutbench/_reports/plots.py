"""A suite's plots, as SVG."""

import io

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from cutbench._suites.schema import Plot
from cutbench._tables.cells import as_float
from cutbench._tables.table import Table

# Okabe and Ito's colours, which stay apart for colour-blind readers.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#777777")
_MARKERS = "osD^vPX*"


def draw(table: Table, plot: Plot) -> str | None:
    """The plot, or None if it has no points. The same records give the same bytes."""
    with matplotlib.rc_context(
        {"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "0"}
    ):
        figure = Figure(figsize=(7.2, 4.0), layout="constrained")
        axes = figure.add_subplot()
        titles = {column.key: column.title or column.key for column, _ in table.columns}
        rows = [row for row in table.rows if row.is_chosen(plot.where)]
        for number, key in enumerate(plot.y):
            pairs = ((row.figure(plot.x), row.figure(key)) for row in rows)
            numbers = (
                (x.value, y.value, y.low, y.high) for x, y in pairs if x.is_number and y.is_number
            )
            points = sorted(p for n in numbers if _fits(plot, p := tuple(map(as_float, n))))
            if points:
                xs, means, lows, highs = zip(*points, strict=True)
                colour, marker = _COLOURS[number % 8], _MARKERS[number % 8]
                axes.plot(xs, means, color=colour, marker=marker, markersize=4, label=titles[key])
                axes.fill_between(xs, lows, highs, color=colour, alpha=0.15, linewidth=0)
        if not axes.lines:
            return None
        axes.set(xlabel=plot.x_title or plot.x, ylabel=plot.y_title, title=plot.title or "")
        axes.set(xscale="log" if plot.log_x else "linear", yscale="log" if plot.log_y else "linear")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
            low, high = axis.get_view_interval()
            narrow = axis.get_scale() == "log" and high < 20 * low
            axis.set_minor_formatter(FuncFormatter(_round_ticks) if narrow else NullFormatter())
        axes.grid(alpha=0.25)
        axes.spines[["top", "right"]].set_visible(False)
        figure.legend(loc="outside right upper", frameon=False, fontsize="small")
        text = io.StringIO()
        figure.savefig(text, format="svg", metadata={"Date": None, "Creator": None, "Type": None})
    return text.getvalue()


def _fits(plot: Plot, point: tuple[float, ...]) -> bool:
    x, _, low, _ = point
    finite = all(abs(coordinate) < 1e300 for coordinate in point)
    return finite and (x > 0 or not plot.log_x) and (low > 0 or not plot.log_y)


def _round_ticks(value: float, _: int | None) -> str:
    return f"{value:,.10g}" if f"{value:e}"[0] in "235" else ""
