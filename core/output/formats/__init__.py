"""The file formats that a drawing or a table is written in."""
