"""The timber around the fasteners."""
