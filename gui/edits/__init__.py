"""What the canvas does to a joint, without Qt. Each function returns a new joint."""
