"""The parts of the tuned maximum flow and minimum cut."""
