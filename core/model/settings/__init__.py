"""What the user chooses for sizing, for the simulation and for importing load tables."""
