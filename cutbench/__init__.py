"""The benchmark harness. Its public interface is the ``cutbench`` command; modules are private."""
