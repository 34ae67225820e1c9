"""Plane geometry in millimetres. It knows no Eurocode: distances come in as numbers."""
