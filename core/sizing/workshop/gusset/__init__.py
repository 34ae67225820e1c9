"""Draws the gusset: what it must reach, its saw cuts, its outline, and its larger sizes."""
