"""Network reliability."""

ALGORITHMS = {
    "frontier": "smallcuts._reliability.frontier:ALGORITHM",
    "bounds": "smallcuts._reliability.bounds:ALGORITHM",
}
AUTO = ("frontier", "bounds")
