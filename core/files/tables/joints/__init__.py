"""Load tables, third step: from rows of forces to the load cases of each joint."""
