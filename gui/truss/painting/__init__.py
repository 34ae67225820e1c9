"""Draws a truss with what is known of it."""
