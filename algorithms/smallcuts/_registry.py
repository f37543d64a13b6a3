"""Find algorithms by problem and name, importing only those that are asked for.

Each problem's package has ``ALGORITHMS``, from a name to the ``module:attribute`` that declares it,
and ``AUTO``, the names that ``auto`` tries, in order.
"""

import functools
import importlib
import pkgutil
from collections.abc import Iterator
from types import ModuleType
from typing import cast

from smallcuts._clock import loading
from smallcuts._errors import InputError, nearest
from smallcuts._task import Algorithm, Task

PROBLEMS = {
    "max-flow": "_max_flow",
    "min-cut": "_min_cut",
    "st-cuts": "_st_cuts",
    "global-cuts": "_global_cuts",
    "all-pairs-cuts": "_all_pairs",
    "count-cutsets": "_counting",
    "reliability": "_reliability",
}
LISTINGS = ("st-cuts", "global-cuts", "all-pairs-cuts")


@functools.cache
def _package(problem: str) -> ModuleType:
    if problem not in PROBLEMS:
        raise InputError(
            f"There is no problem {problem!r}.{nearest(problem, PROBLEMS)} "
            f"The problems are {', '.join(PROBLEMS)}."
        )
    with loading:
        return importlib.import_module(f"smallcuts.{PROBLEMS[problem]}")


def entries(problem: str) -> dict[str, str]:
    """Where each of a problem's algorithms is declared, by name."""
    return cast(dict[str, str], _package(problem).ALGORITHMS)


@functools.cache
def find(problem: str, name: str) -> Algorithm:
    """The algorithm of that name."""
    known = entries(problem)
    if name not in known:
        raise InputError(
            f"There is no algorithm {name!r} for {problem}.{nearest(name, ['auto', *known])} "
            f"The choices are auto, {', '.join(known)}."
        )
    with loading:
        return cast(Algorithm, pkgutil.resolve_name(known[name]))


def algorithms(problem: str) -> list[Algorithm]:
    """All of a problem's algorithms."""
    return [find(problem, name) for name in entries(problem)]


def automatic(problem: str) -> list[str]:
    """The names that ``auto`` may choose, best first."""
    return list(_package(problem).AUTO)


def candidates(task: Task, wanted: str | Algorithm) -> Iterator[Algorithm]:
    """The algorithm that was asked for or, for ``auto``, each that suits the task, best first."""
    if wanted != "auto":
        algorithm = wanted if isinstance(wanted, Algorithm) else find(task.problem, wanted)
        reason = algorithm.refusal(task)
        if reason is not None:
            raise InputError(f"{algorithm.name} {reason}. {_alternatives(task)}")
        yield algorithm
        return
    found = False
    for name in automatic(task.problem):
        algorithm = find(task.problem, name)
        if algorithm.suits(task) and algorithm.refusal(task) is None:
            found = True
            yield algorithm
    if not found:  # an option that only a paper's algorithm takes
        able = _able(task)
        if not able:
            raise InputError(f"No algorithm for {task.problem} takes these options together.")
        yield able[-1]


def _able(task: Task) -> list[Algorithm]:
    return [other for other in algorithms(task.problem) if other.refusal(task) is None]


def _alternatives(task: Task) -> str:
    names = ", ".join(algorithm.name for algorithm in _able(task))
    return f"These can serve the request: {names}." if names else "No algorithm can serve it."
