"""Counting cutsets by size."""

ALGORITHMS: dict[str, str] = {}
AUTO: tuple[str, ...] = ()
