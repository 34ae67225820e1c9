"""The charts of one group."""
