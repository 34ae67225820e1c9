"""What serves the whole project: its list, its settings, and the pages of sizing."""
