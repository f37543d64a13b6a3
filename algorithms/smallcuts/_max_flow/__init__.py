"""Maximum flow and the minimum s-t cut."""

ALGORITHMS = {
    "edmonds-karp": "smallcuts._max_flow.edmonds_karp:ALGORITHM",
    "goldberg-tarjan": "smallcuts._max_flow.goldberg_tarjan:ALGORITHM",
    "sweep-push-relabel": "smallcuts._max_flow.sweep_push_relabel:ALGORITHM",
}
AUTO = ("sweep-push-relabel",)
