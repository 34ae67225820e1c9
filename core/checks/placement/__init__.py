"""Where the fasteners stand: spacings, and distances to ends and edges."""
