"""The commands that start, open, save and export a project."""
