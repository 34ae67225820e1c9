"""The project file, its templates and the catalogue."""
