"""Spread work over a Dask cluster. Only these modules import Dask, and only when asked."""
