"""The members and the plate as elastic membranes."""
