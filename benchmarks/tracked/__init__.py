"""The benchmarks that asv finds. It imports every module here, so none may need pytest."""
