"""The gusset or steel plate."""
