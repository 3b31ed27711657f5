"""Lists and tables round the drawing."""
