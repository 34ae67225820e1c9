"""Gousset without its window."""
