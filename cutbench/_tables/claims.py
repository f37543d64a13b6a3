"""Test a suite's claims against its rows."""

import math
import statistics
from dataclasses import dataclass

from cutbench._suites.schema import Claim
from cutbench._tables.cells import as_float, format_value
from cutbench._tables.rows import TableRow
from cutbench._tables.scope import BLANK

HOLDS, FAILS, UNTESTED = "holds", "does not hold", "not run"
_SUMMARIES = {
    "min": ("least", min),
    "max": ("greatest", max),
    "mean": ("mean", statistics.fmean),
    "geomean": ("geometric mean", statistics.geometric_mean),
}


@dataclass(frozen=True)
class Finding:
    """A claim, whether it holds here, and the figure behind that."""

    claim: Claim
    verdict: str
    measured: str = ""

    @property
    def needs(self) -> str:
        """The range that the claim asks for."""
        limits = (("at least", self.claim.at_least), ("at most", self.claim.at_most))
        return " and ".join(f"{words} {limit:g}" for words, limit in limits if limit is not None)


def try_claim(claim: Claim, rows: list[TableRow]) -> Finding:
    """Judge a claim on the rows that have its figures, and say how many do not."""
    chosen = [(row, row.figure(claim.measure)) for row in rows if row.is_chosen(claim.where)]
    chosen = [(row, figure) for row, figure in chosen if figure.missing != BLANK]
    undecided = (row.figure(claim.where or "1").missing for row in rows)
    if claim.required and not chosen and not any(undecided):
        return Finding(claim, FAILS, "nothing: no row has this figure")
    known = [(row, figure) for row, figure in chosen if figure.is_number]
    values = [as_float(figure.value) for _, figure in known]
    try:
        if claim.over == "every":
            # A theorem has to hold for every seed, not only on average.
            ends = [as_float(end) for _, figure in known for end in (figure.low, figure.high)]
            tested = [min(ends), max(ends)] if claim.required else [min(values), max(values)]
            measured = " to ".join(dict.fromkeys(format_value(value) for value in tested))
        elif claim.over == "growth":
            sizes = [math.log(row.figure(claim.against or "").value) for row, _ in known]
            tested = [statistics.linear_regression(sizes, [*map(math.log, values)]).slope]
            measured = f"exponent {tested[0]:.2f}"
        else:
            name, summarise = _SUMMARIES[claim.over]
            tested = [summarise(values)]  # type: ignore[operator]
            measured = f"{name} {format_value(tested[0])}"
    except (ValueError, TypeError):  # no rows, too few to fit, or nothing to take a logarithm of
        return Finding(claim, UNTESTED)
    low = -math.inf if claim.at_least is None else claim.at_least
    high = math.inf if claim.at_most is None else claim.at_most
    if len(known) < len(chosen):
        measured += f", on {len(known)} of {len(chosen)} rows"
    return Finding(claim, HOLDS if all(low <= v <= high for v in tested) else FAILS, measured)
