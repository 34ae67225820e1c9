"""The layouts that a group of fasteners may take."""
