"""The command line: its grammar, and the options that the commands share."""
