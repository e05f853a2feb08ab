"""Benchmarks and the soak. Run them from the checkout, as `python -m benchmarks.NAME`."""
