"""Listing the minimal cuts between a source and a sink."""

ALGORITHMS = {
    "a1": "smallcuts._st_cuts.a1:ALGORITHM",
    "a2": "smallcuts._st_cuts.a2:ALGORITHM",
    "algorithm-b": "smallcuts._st_cuts.algorithm_b:ALGORITHM",
    "picard-queyranne": "smallcuts._st_cuts.picard_queyranne:ALGORITHM",
    "martelli-sum1": "smallcuts._st_cuts.martelli:SUM1",
    "martelli-sum2": "smallcuts._st_cuts.martelli:SUM2",
    "martelli-sum3": "smallcuts._st_cuts.martelli:SUM3",
    "local": "smallcuts._st_cuts.local:ALGORITHM",
    "planar-dual": "smallcuts._st_cuts.planar_dual:ALGORITHM",
    "provan-shier": "smallcuts._st_cuts.provan_shier:ALGORITHM",
}
AUTO = ("provan-shier", "planar-dual", "local")
