"""Load paths, equilibrium and each fastener's force. It knows no strength."""
