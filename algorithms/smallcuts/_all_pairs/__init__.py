"""All minimal cuts between all pairs of vertices."""

ALGORITHMS: dict[str, str] = {}
AUTO: tuple[str, ...] = ()
