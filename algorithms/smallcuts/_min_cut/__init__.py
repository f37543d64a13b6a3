"""The global minimum cut."""

ALGORITHMS = {
    "gomory-hu": "smallcuts._min_cut.gomory_hu:ALGORITHM",
    "padberg-rinaldi": "smallcuts._min_cut.padberg_rinaldi:ALGORITHM",
    "nagamochi-ibaraki": "smallcuts._min_cut.nagamochi_ibaraki:ALGORITHM",
    "cf-shrink": "smallcuts._min_cut.cf_shrink:ALGORITHM",
    "mcf": "smallcuts._min_cut.mcf:ALGORITHM",
    "hcf": "smallcuts._min_cut.hcf:ALGORITHM",
    "contract-and-flow": "smallcuts._min_cut.contract_and_flow:ALGORITHM",
}
AUTO = ("contract-and-flow",)
