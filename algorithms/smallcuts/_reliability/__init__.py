"""Network reliability."""

ALGORITHMS: dict[str, str] = {}
AUTO: tuple[str, ...] = ()
