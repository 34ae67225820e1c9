"""A plane truss: its nodes and bars, its loads, and what is particular to each of its joints."""
