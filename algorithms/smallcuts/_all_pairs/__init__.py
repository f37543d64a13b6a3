"""All minimal cuts between all pairs of vertices."""

ALGORITHMS = {
    "martelli-sum1": "smallcuts._all_pairs.martelli:SUM1",
    "martelli-sum2": "smallcuts._all_pairs.martelli:SUM2",
    "martelli-sum3": "smallcuts._all_pairs.martelli:SUM3",
    "shared-bonds": "smallcuts._all_pairs.shared_bonds:ALGORITHM",
    "shared-sides": "smallcuts._all_pairs.shared_sides:ALGORITHM",
}
AUTO = ("shared-bonds", "shared-sides")
