"""Carry out ``cutbench solve``. Rich and Matplotlib are imported only if they are to be used."""

from cutbench._cli.deadline import Deadline
from cutbench._cli.delivery import Delivery
from cutbench._cli.job import Job
from cutbench._output.records import as_json
from cutbench._output.writers import write_rows
from smallcuts._graph import Graph
from smallcuts._listing import Listing
from smallcuts._options import Options
from smallcuts._results import Answer, Counts, MinCut, Reliability
from smallcuts._solve import solve


def carry_out(job: Job) -> None:
    """Check, read, solve, and give the answer in each form that was asked for."""
    job.check()
    graph = job.input.load()
    deadline = Deadline(job.timeout)
    answer = deadline.run(lambda: solve(job.problem, graph, job.algorithm, job.options))
    if isinstance(answer, Counts):
        _give_counts(job, graph, answer)
    elif isinstance(answer, Reliability):
        _give_reliability(job, graph, answer, deadline)
    else:
        assert isinstance(answer, Listing | MinCut)
        Delivery(job, graph, answer).run(deadline)


def _give_counts(job: Job, graph: Graph, answer: Counts) -> None:
    if isinstance(answer.count, list):
        key, by_size = "counts", dict(enumerate(answer.count))
    else:
        key, by_size = "count", {int(job.options.size or 0): answer.count}
    if job.output is not None:
        write_rows(job.output, [{"size": size, "count": count} for size, count in by_size.items()])
    if job.as_json:
        print(as_json(job.facts(graph, answer, **{key: answer.count})))
    else:
        from cutbench._output.table import show_counts

        show_counts(by_size, job.options, answer)


def _give_reliability(job: Job, graph: Graph, answer: Reliability, deadline: Deadline) -> None:
    chances = {"reliability": answer.reliability, "unreliability": answer.unreliability}
    bounds = answer.unreliability_bounds
    if job.output is not None:
        ends = {"unreliability_low": bounds[0], "unreliability_high": bounds[1]} if bounds else {}
        write_rows(job.output, [chances | ends])
    if job.as_json:
        interval = {"unreliability_bounds": bounds} if bounds else {}
        print(as_json(job.facts(graph, answer, **chances, **interval)))
    else:
        from cutbench._output.table import show_reliability

        show_reliability(job.options, answer)
    if job.plot is not None:
        from cutbench._output.curve import draw_curve, sweep

        def again(options: Options) -> Answer:
            return deadline.run(lambda: solve(job.problem, graph, answer.algorithm, options))

        draw_curve(job.plot, sweep(graph, job.options, answer, again), graph, job.options, answer)
