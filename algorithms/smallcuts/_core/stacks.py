"""Grow a kernel's stack from Python, between two calls."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

_Item = TypeVar("_Item", bound=np.generic)


def with_room(array: NDArray[_Item], size: int) -> NDArray[_Item]:
    """The array itself if it has ``size`` entries; else a copy with twice that many."""
    if len(array) >= size:
        return array
    grown = np.empty(2 * size, array.dtype)
    grown[: len(array)] = array
    return grown
