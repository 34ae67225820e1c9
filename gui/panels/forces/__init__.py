"""The pages of a joint's load cases and of its support."""
