"""Fields, forms, plots, the theme and the icons. None knows the document."""
