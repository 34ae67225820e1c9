"""The search among layouts."""
