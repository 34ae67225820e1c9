"""The pages of a joint's members and plate."""
