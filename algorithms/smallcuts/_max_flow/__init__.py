"""Maximum flow and the minimum s-t cut."""

ALGORITHMS = {
    "edmonds-karp": "smallcuts._max_flow.edmonds_karp:ALGORITHM",
    "goldberg-tarjan": "smallcuts._max_flow.goldberg_tarjan:ALGORITHM",
}
AUTO = ("edmonds-karp",)
