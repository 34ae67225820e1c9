"""The open project: its undo history, its file, and the work done on it in the background."""
