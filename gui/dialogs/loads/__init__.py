"""Importing load cases."""
