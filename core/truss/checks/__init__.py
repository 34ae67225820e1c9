"""The checks of the truss as a whole: its bars, its deflection, and that it can be built."""
