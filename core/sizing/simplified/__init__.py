"""The simplified method of the FCBA guide."""
