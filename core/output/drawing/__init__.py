"""The neutral drawing, which knows neither joints nor file formats."""
