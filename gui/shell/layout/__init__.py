"""Where things stand in the window: the drawing, and the docks with their pages."""
