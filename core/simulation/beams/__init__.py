"""Each fastener as a beam on a nonlinear foundation."""
