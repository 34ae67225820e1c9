"""Trusses of the usual kinds, from a span and a pitch."""
