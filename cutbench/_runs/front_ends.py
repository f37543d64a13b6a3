"""What asv and pytest-benchmark need to run the bundled suites."""

from cutbench._external.lookup import is_ours
from cutbench._runs.measure import Solver
from cutbench._suites.cases import Case, row_label
from cutbench._suites.catalogue import GROUPS, select


def tracked_cases() -> dict[str, dict[str, Case]]:
    """Each suite's quick cases of our own algorithms, on a row's first seed, by a readable name."""
    suites: dict[str, dict[str, Case]] = {}
    for loaded in select(list(GROUPS)):
        for slot in loaded.slots:
            case, label = slot.case, row_label(loaded.suite.rows[slot.row])
            if not slot.slow and is_ours(case.problem, case.algorithm):
                cases = suites.setdefault(loaded.suite.name, {})
                cases.setdefault(f"{label} | {slot.entry}", case)
    return suites


def warmed_up(case: Case) -> Solver:
    """The case with its graph built and its kernels compiled, ready for ``once``."""
    graph, counts = case.instance.build(), case.deliver == "count"
    solver = Solver(case.problem, graph, case.algorithm, case.solve_options(), counts)
    solver.once()
    return solver
