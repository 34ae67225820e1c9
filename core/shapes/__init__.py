"""The members as they are cut, and the plate's outline. It knows no force."""
