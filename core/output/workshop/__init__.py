"""Plans, templates, cut files and drill lists."""
