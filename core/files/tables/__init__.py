"""Tables from spreadsheets and other programs."""
