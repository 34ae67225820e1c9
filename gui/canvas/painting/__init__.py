"""Everything that the canvas draws. Nothing here changes the document."""
