"""The panels in which the project is edited."""
