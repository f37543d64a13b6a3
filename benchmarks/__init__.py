"""Front ends that hand the bundled suites to asv and to pytest-benchmark."""
