"""The pages of the fastener types, their groups, and the screws against splitting."""
