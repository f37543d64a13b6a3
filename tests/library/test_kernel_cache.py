"""The remedies for Numba's cache, tried on a copy of the library."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import smallcuts
from smallcuts._jit import hot_kernel

CALLEE = "from smallcuts._jit import helper\n@helper\ndef step():\n    return {}\n"
CALLER = (
    "from smallcuts._callee import step\nfrom smallcuts._jit import kernel\n"
    "@kernel\ndef answer():\n    return step()\n"
)
PROBE = "from smallcuts import _caller, _jit; print(_caller.answer(), _jit.compilations())"


@pytest.fixture
def probe(tmp_path):
    copy = shutil.copytree(Path(smallcuts.__file__).parent, tmp_path / "smallcuts")
    (copy / "_caller.py").write_text(CALLER)

    def run(value, cache):
        (copy / "_callee.py").write_text(CALLEE.format(value))
        environment = os.environ | {"NUMBA_CACHE_DIR": str(cache)}
        command = [sys.executable, "-B", "-c", PROBE]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    return run


def test_editing_a_callee_recompiles_its_callers_and_nothing_else_does(probe, tmp_path):
    assert [probe(value, tmp_path) for value in (1, 1, 2)] == [["1", "2"], ["1", "0"], ["2", "2"]]


def test_kernels_work_with_no_cache_folder(probe, tmp_path):
    (tmp_path / "a-file").touch()
    assert probe(7, tmp_path / "a-file")[0] == "7"


def test_numba_still_honours_the_private_option_that_drops_reference_counts():
    @hot_kernel
    def allocates():
        return len([1, 2])

    with pytest.raises(Exception, match="NRT"):
        allocates()
