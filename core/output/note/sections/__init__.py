"""What the note says, a section to a module."""
