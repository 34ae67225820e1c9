"""The fasteners themselves: their capacity, their rows and their detailing."""
