"""One asv class for each bundled suite: the time, the peak memory and the counters of each case."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from cutbench._external.lookup import counter_names
from cutbench._runs.front_ends import tracked_cases, warmed_up
from cutbench._suites.cases import Case


def _benchmarks(name: str, cases: dict[str, Case]) -> type:
    counters = {
        f"{label} | {counter}": (case, counter)
        for label, case in cases.items()
        for counter in counter_names(case.problem, case.algorithm)
    }
    everything = cases | {label: case for label, (case, _) in counters.items()}
    # asv hashes only the benchmark's source, so a changed instance would look like a regression.
    keys = "".join(case.key() for case in cases.values()).encode()
    version = hashlib.sha256(keys + Path(__file__).read_bytes()).hexdigest()

    def setup(self: Any, label: str) -> None:
        self.solver = warmed_up(everything[label])

    def time_solve(self: Any, label: str) -> None:
        self.solver.once()

    def peakmem_solve(self: Any, label: str) -> None:
        self.solver.once()

    def track_counter(self: Any, label: str) -> int:
        return int(self.solver.once().counters.get(counters[label][1], 0))

    methods: list[tuple[Callable[[Any, str], Any], dict[str, Any]]] = [
        (time_solve, {"params": [list(cases)], "repeat": (2, 5, 2.0), "rounds": 1}),
        (peakmem_solve, {"params": [list(cases)]}),
        (track_counter, {"params": [list(counters)], "unit": "steps"}),
    ]
    members: dict[str, Any] = {"setup": setup, "timeout": 600, "__module__": __name__}
    for method, attributes in methods:
        vars(method).update(attributes, param_names=["case"], version=version)
        members[method.__name__] = method
    return type(name, (), members)


for _suite, _cases in tracked_cases().items():
    _name = _suite.replace("-", "_")
    globals()[_name] = _benchmarks(_name, _cases)
