"""Data that ships with the program: tables, examples, icons and translations."""

from pathlib import Path

FOLDER = Path(__file__).parent
