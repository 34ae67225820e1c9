"""The views and tables of a plan, each a `Drawing` of its own."""
