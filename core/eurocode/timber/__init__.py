"""The rules for timber members, around their fasteners and between their nodes."""
