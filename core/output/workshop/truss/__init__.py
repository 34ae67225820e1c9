"""A truss for the workshop: its elevation, its cutting list and its bars."""
