"""Instance generators. The same specification gives the same graph on every machine."""
