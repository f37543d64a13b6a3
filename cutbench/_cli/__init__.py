"""The ``cutbench`` command."""
