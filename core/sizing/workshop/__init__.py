"""The `workshop` style: plain layouts and gussets, with a reserve and a tolerance."""
