"""Actions (EN 1991) and their combinations (EN 1990). † marks what rests on second-hand sources."""
