"""The pack: everything for the workshop and the checker, in one folder."""
