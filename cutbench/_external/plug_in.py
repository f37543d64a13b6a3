"""Run someone else's solver, as a function or a program. docs/plug-ins.md gives the protocol.

A reply is untrusted: it is checked for shape and range before any kernel sees it.
"""

import subprocess
from collections.abc import Callable
from time import perf_counter
from typing import Annotated, Any, TypeVar

import msgspec
import numpy as np

from cutbench._peers.optional import Unavailable
from smallcuts._arrays import Int32s
from smallcuts._errors import InputError
from smallcuts._registry import LISTINGS
from smallcuts._task import Algorithm, Chances, Chunk, Flow, Split, Stream, Task

PROTOCOL = 1
_Units = Annotated[int, msgspec.Meta(ge=-(2**62), le=2**62)]
_Value = TypeVar("_Value")


class BadReply(RuntimeError):
    """A solver failed, or answered outside the protocol."""


class _Reply(msgspec.Struct):
    value: _Units | None = None
    side: list[_Units] | None = None
    flows: list[_Units] | None = None
    cuts: list[list[_Units]] | None = None
    pairs: list[tuple[_Units, _Units]] | None = None
    count: int | None = None
    counts: list[int] | None = None
    reliability: float | None = None
    unreliability: float | None = None
    counters: dict[str, int] = {}
    seconds: Annotated[float, msgspec.Meta(ge=0, le=1e9)] | None = None
    refused: str | None = None


def from_function(problem: str, name: str, solver: Callable[[dict[str, Any]], Any]) -> Algorithm:
    """Wrap an entry point."""

    def ask(request: dict[str, Any]) -> tuple[_Reply, float]:
        start = perf_counter()
        reply = solver(request)
        seconds = perf_counter() - start
        return msgspec.convert(msgspec.to_builtins(reply, enc_hook=_from_numpy), _Reply), seconds

    return _wrap(problem, name, ask)


def from_command(problem: str, name: str, command: tuple[str, ...]) -> Algorithm:
    """Wrap a program that reads the request on standard input and writes its reply."""

    def ask(request: dict[str, Any]) -> tuple[_Reply, float]:
        text = msgspec.json.encode(request)
        start = perf_counter()
        try:
            done = subprocess.run(command, input=text, capture_output=True, check=False)
        except OSError as error:
            raise Unavailable(f"{command[0]} cannot be run: {error.strerror}") from None
        seconds = perf_counter() - start
        if done.returncode:
            said = done.stderr.decode(errors="replace").strip()[-300:]
            raise BadReply(f"the program exited with status {done.returncode}: {said}")
        return msgspec.json.decode(done.stdout, type=_Reply), seconds

    return _wrap(problem, name, ask)


def _from_numpy(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    raise BadReply(f"the reply holds a {type(value).__name__}, which is not a list or a number")


def _wrap(
    problem: str, name: str, ask: Callable[[dict[str, Any]], tuple[_Reply, float]]
) -> Algorithm:
    def run(task: Task) -> Any:
        with task.clock.paused():
            try:
                reply, seconds = ask(_request(task))
            except msgspec.DecodeError as error:
                raise BadReply(f"the reply is not valid: {error}") from None
            if reply.refused is not None:
                raise InputError(f"{name} refused: {reply.refused}")
            task.counters.update(reply.counters)
            result = _result(task, reply)
        task.clock.seconds += seconds if reply.seconds is None else reply.seconds
        return result

    def refuses(task: Task) -> str | None:
        return None if task.bound.best is None else "does not take --best"

    return Algorithm(name, problem, "plug-in", "a plug-in", run, refuses=refuses)


def _request(task: Task) -> dict[str, Any]:
    edges, bound = task.edges, task.bound
    weights = [w if w < task.infinite else None for w in edges.weights.tolist()]
    epsilon = None if bound.factor is None else bound.factor - 1
    return {
        "protocol": PROTOCOL,
        "problem": task.problem,
        "vertices": edges.n,
        "directed": edges.directed,
        "edges": [
            [*e] for e in zip(edges.tails.tolist(), edges.heads.tolist(), weights, strict=True)
        ],
        "source": task.source if task.source >= 0 else None,
        "sink": task.sink if task.sink >= 0 else None,
        "epsilon": None if epsilon is None else [epsilon.numerator, epsilon.denominator],
        "strict": bound.strict and epsilon is not None,
        "max_weight": None if bound.weight is None else task.limit(0),
        "bipartitions": task.bipartitions,
        "size": task.size,
        "failure": [float(p) for p in task.failure] if task.problem == "reliability" else None,
    }


def _given(value: _Value | None, key: str) -> _Value:
    if value is None:
        raise BadReply(f"the reply has no {key!r}")
    return value


def _below(values: list[int], limit: int, what: str) -> Int32s:
    if values and not 0 <= min(values) <= max(values) < limit:
        raise BadReply(f"the reply names {what} outside 0..{limit - 1}")
    return np.array(values, np.int32)


def _result(task: Task, reply: _Reply) -> Any:
    if task.problem in LISTINGS:
        return Stream(_given(reply.value, "value"), iter([_chunk(task, reply)]))
    if task.problem == "count-cutsets":
        return _given(reply.counts, "counts") if task.size is None else _given(reply.count, "count")
    if task.problem == "reliability":
        works = _given(reply.reliability, "reliability")
        return Chances(works, 1 - works if reply.unreliability is None else reply.unreliability)
    side = np.zeros(task.edges.n, np.bool_)
    side[_below(_given(reply.side, "side"), task.edges.n, "a vertex")] = True
    if task.problem == "min-cut":
        return Split(_given(reply.value, "value"), side)
    flows = None if reply.flows is None else np.array(reply.flows, np.int64)
    return Flow(_given(reply.value, "value"), side, flows)


def _chunk(task: Task, reply: _Reply) -> Chunk:
    cuts = _given(reply.cuts, "cuts")
    edges = _below([e for cut in cuts for e in cut], len(task.edges.tails), "an edge")
    offsets = np.cumsum([0, *map(len, cuts)], dtype=np.int64)
    totals = np.concatenate([[0], np.cumsum(task.edges.weights[edges])])
    pairs = None
    if task.problem == "all-pairs-cuts":
        ends = [v for pair in _given(reply.pairs, "pairs") for v in pair]
        pairs = _below(ends, task.edges.n, "a vertex").reshape(-1, 2)
        if len(pairs) != len(cuts):
            raise BadReply("the reply needs one pair for each cut")
    return Chunk(np.diff(totals[offsets]), offsets, edges, pairs)
