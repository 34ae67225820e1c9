"""The truss as a plane frame: beams, tied to each other and to the ground by links."""
