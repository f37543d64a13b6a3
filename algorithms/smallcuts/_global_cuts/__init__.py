"""Listing the small cuts of a whole graph."""

ALGORITHMS = {
    "nni": "smallcuts._global_cuts.nni:ALGORITHM",
    "all-bonds": "smallcuts._global_cuts.all_bonds:ALGORITHM",
    "growing-source": "smallcuts._global_cuts.growing_source:ALGORITHM",
}
AUTO = ("all-bonds", "growing-source")
