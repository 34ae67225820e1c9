"""What leaves the office: plans, templates, cut files, drill lists and the calculation note."""
