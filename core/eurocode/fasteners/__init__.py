"""EN 1995-1-1 sections 7.1 and 8: dowel-type fasteners."""
