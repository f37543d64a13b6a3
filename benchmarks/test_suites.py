"""Every quick case of the bundled suites, for pytest-benchmark."""

import pytest
from pytest_benchmark.fixture import BenchmarkFixture

from cutbench._runs.front_ends import tracked_cases, warmed_up
from cutbench._suites.cases import Case

_CASES = [
    pytest.param(suite, case, id=f"{suite} | {label}")
    for suite, cases in tracked_cases().items()
    for label, case in cases.items()
]


@pytest.mark.parametrize(("suite", "case"), _CASES)
def test_case(benchmark: BenchmarkFixture, suite: str, case: Case) -> None:
    """Time a case, then check its answer's certificate outside the timer."""
    solver = warmed_up(case)
    benchmark.group = suite
    benchmark.pedantic(solver.once, rounds=3)  # type: ignore[no-untyped-call]
    checked = solver.measure(repeats=1, budget=0, begin=lambda: None)
    benchmark.extra_info.update(checked.counters)
    assert checked.faults == []
