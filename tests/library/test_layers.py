"""Imports run one way, and the public surface stays what was released."""

import ast
import inspect
from pathlib import Path

import smallcuts
from smallcuts._registry import PROBLEMS, algorithms

ROOT = Path(smallcuts.__file__).parent


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_the_library_imports_neither_the_harness_nor_one_problem_from_another():
    crossings = []
    for path in ROOT.rglob("*.py"):
        home = path.relative_to(ROOT).parts[0]
        barred = ("cutbench", *(f"smallcuts.{p}." for p in PROBLEMS.values() if p != home))
        crossings += [(path.name, name) for name in imports(path) if name.startswith(barred)]
    assert crossings == []


def test_a_paper_algorithm_uses_no_tuned_engine():
    tuned = ("smallcuts._core.max_flow", "smallcuts._core.min_cut", "smallcuts._core.local")
    papers = [a for problem in PROBLEMS for a in algorithms(problem) if a.kind == "paper"]
    files = {Path(inspect.getfile(getattr(a.run, "func", a.run))) for a in papers}
    assert len(files) > 15
    assert [name for file in files for name in imports(file) if name.startswith(tuned)] == []


def test_every_public_name_resolves_and_every_module_is_private():
    assert all(getattr(smallcuts, name).__doc__ for name in smallcuts.__all__)
    assert [path.name for path in ROOT.iterdir() if not path.name.startswith("_")] == ["py.typed"]
