"""The tools of the truss view."""
