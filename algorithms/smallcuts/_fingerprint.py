"""Hash a module together with all the project code that it imports.

Numba's own cache looks at one file, so editing a callee elsewhere would leave stale machine code in
its callers. The hash here changes whenever anything a module can call does, and no more often.
"""

import functools
import hashlib
import re
import sys
from pathlib import Path

_IMPORT = re.compile(
    rb"^\s*(?:from ([\w.]+) import (\([^)]*\)|[^\n]*)|import ([\w.]+))", re.MULTILINE
)
_PACKAGES = ("smallcuts", "cutbench")


def _file_of(module: str) -> Path | None:
    package, *parts = module.split(".")
    loaded = sys.modules.get(package)
    if package not in _PACKAGES or loaded is None or loaded.__file__ is None:
        return None
    stem = Path(loaded.__file__).parent.joinpath(*parts)
    return next((p for p in (stem / "__init__.py", stem.with_suffix(".py")) if p.is_file()), None)


@functools.cache
def _read(module: str) -> tuple[bytes, tuple[str, ...]]:
    """A module's source, and the names that it imports which may be modules."""
    path = _file_of(module)
    if path is None:
        return b"", ()
    source = path.read_bytes().replace(b"\r\n", b"\n")
    imported = []
    for parent, names, plain in _IMPORT.findall(source):
        base = (parent or plain).decode()
        if base.startswith(_PACKAGES):
            imported.append(base)
            imported += [f"{base}.{name.decode()}" for name in re.findall(rb"\w+", names)]
    return source, tuple(imported)


@functools.cache
def fingerprint(*modules: str) -> str:
    """Sixteen hex digits that identify the source of these modules and of all they import."""
    seen, waiting = set(modules), list(modules)
    while waiting:
        fresh = set(_read(waiting.pop())[1]) - seen
        seen |= fresh
        waiting += fresh
    digest = hashlib.sha256()
    for module in sorted(seen):
        digest.update(_read(module)[0])
    return digest.hexdigest()[:16]
