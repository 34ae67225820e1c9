"""What a gesture does to a truss."""
