"""The minimal cuts of many pairs at once by Algorithm G (Martelli, 1976)."""

from smallcuts._core.elimination.listing import declare
from smallcuts._core.pairs import SETTINGS, selection

SUM1, SUM2, SUM3 = declare("all-pairs-cuts", selection, SETTINGS)
