"""Counting cutsets by size."""

ALGORITHMS = {
    "basic": "smallcuts._counting.basic:ALGORITHM",
    "colbourn-ramanathan": "smallcuts._counting.colbourn_ramanathan:ALGORITHM",
    "num-cuts": "smallcuts._counting.num_cuts:ALGORITHM",
    "ball-provan": "smallcuts._counting.ball_provan:ALGORITHM",
    "eca": "smallcuts._counting.eca:ALGORITHM",
    "frontier": "smallcuts._counting.frontier:ALGORITHM",
}
AUTO = ("frontier",)
