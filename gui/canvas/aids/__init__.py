"""What the canvas's tools share: the camera, snapping, and where fasteners may go."""
