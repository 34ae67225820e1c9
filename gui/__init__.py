"""The window. Internal: scripts use `core`."""
