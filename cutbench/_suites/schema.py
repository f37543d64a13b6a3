"""The suite format. docs/suites.md describes every key."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

VERSION = 1

#: Safe as a file name on every system.
Name = Annotated[str, Meta(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*\Z", max_length=100)]
Key = Annotated[str, Meta(pattern=r"^[A-Za-z_][A-Za-z0-9_]*\Z")]
Positive = Annotated[float, Meta(gt=0, le=1e9)]
Deliver = Literal["batches", "count"]


class Part(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """A mapping of a suite. A misspelt key is an error, never ignored."""


class SolveOptions(Part, frozen=True):
    """The options of ``cutbench solve``. Numbers stay text until they are read exactly."""

    source: str | None = None
    sink: str | None = None
    epsilon: str | None = None
    max_weight: str | None = None
    all: bool | None = None
    best: int | None = None
    strict: bool | None = None
    bipartitions: bool | None = None
    size: str | None = None
    failure: str | None = None
    order: tuple[str, ...] | None = None
    first_row: int | None = None
    first_column: int | None = None
    time_split: bool | None = None
    threads: int | None = None


class Reading(Part, frozen=True):
    """How to read a file. ``directed`` and ``unweighted`` apply to generated graphs too."""

    directed: bool | None = None
    unweighted: bool = False
    weight: str | None = None
    columns: str | None = None
    merge_mirrored: bool = False
    input_format: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None


class Entry(Part, frozen=True):
    """One way of solving each row. ``name`` is how columns refer to it."""

    name: str
    algorithm: str | None = None
    command: Annotated[tuple[str, ...], Meta(min_length=1)] | None = None
    problem: str | None = None
    options: SolveOptions = SolveOptions()
    deliver: Deliver = "batches"
    slow: bool = False
    time_limit: Positive | None = None


class Erratum(Part, frozen=True):
    """The right value of a misprinted cell."""

    value: str
    reason: str


class Tolerance(Part, frozen=True):
    """How far a cell may be from print, as a fraction of it."""

    relative: Positive
    reason: str


class Row(Part, frozen=True):
    """One instance, or one for each seed, and what was printed for it."""

    label: str | None = None
    instance: str | None = None
    file: str | None = None
    read: Reading = Reading()
    seeds: tuple[int, ...] | None = None
    problem: str | None = None
    options: SolveOptions = SolveOptions()
    algorithms: tuple[str | Entry, ...] | None = None
    slow: tuple[str, ...] | Literal["all"] = ()
    values: dict[Key, str] = {}
    printed: dict[Key, str | None] = {}
    errata: dict[Key, Erratum] = {}
    tolerance: dict[Key, Tolerance] = {}


class Column(Part, frozen=True):
    """An expression over a row's runs. ``kind`` says how it relates to a printed cell."""

    key: Key
    value: str
    title: str | None = None
    kind: Literal["exact", "random", "time", "hardware-gain", "algorithm-gain"] = "exact"


class Claim(Part, frozen=True):
    """A statement that is tested by summing up an expression over the rows."""

    text: str
    measure: str
    where: str | None = None
    over: Literal["every", "min", "max", "mean", "geomean", "growth"] = "every"
    against: str | None = None
    at_least: float | None = None
    at_most: float | None = None
    required: bool = False


class Plot(Part, frozen=True):
    """Columns against an expression, with the range over seeds as a band."""

    x: str
    y: Annotated[tuple[Key, ...], Meta(min_length=1)]
    title: str | None = None
    x_title: str | None = None
    y_title: str = "seconds"
    log_x: bool = False
    log_y: bool = True
    where: str | None = None


class Suite(Part, frozen=True):
    """One table."""

    rows: Annotated[tuple[Row, ...], Meta(min_length=1)]
    version: int = VERSION
    name: Name = "suite"
    title: str = ""
    group: str = "own"
    notes: str = ""
    row_title: str = "Instance"
    problem: str | None = None
    options: SolveOptions = SolveOptions()
    algorithms: tuple[str | Entry, ...] = ("auto",)
    seeds: tuple[int, ...] = ()
    repeats: Annotated[int, Meta(ge=1, le=1000)] = 5
    time_limit: Positive = 600
    memory_limit: Positive = 4096
    columns: tuple[Column, ...] = ()
    claims: tuple[Claim, ...] = ()
    plots: tuple[Plot, ...] = ()

    def entries(self, row: Row) -> list[Entry]:
        """A row's ways of solving. A plain name may refer to one of the suite's entries."""
        declared = {entry.name: entry for entry in self.algorithms if isinstance(entry, Entry)}
        listed = self.algorithms if row.algorithms is None else row.algorithms
        return [declared.get(e, Entry(name=e)) if isinstance(e, str) else e for e in listed]
