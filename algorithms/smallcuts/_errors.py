"""What the library raises and warns."""

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """A graph, a file or an option is invalid. The message names the cause."""


class LimitError(RuntimeError):
    """A valid request is past a stated limit of size, memory or time."""


class CutWarning(UserWarning):
    """The answer stands, but something about it or its input deserves a look."""


def nearest(name: object, known: Iterable[object]) -> str:
    """A sentence that suggests the closest known name, with a leading space; empty if none is."""
    spellings = {str(option).casefold(): str(option) for option in known}
    close = difflib.get_close_matches(str(name).casefold(), spellings, n=1, cutoff=0.5)
    return f" Did you mean {spellings[close[0]]!r}?" if close else ""
