"""Load paths, equilibrium and each fastener's force. It checks nothing."""
