"""Shapes: templates, hoops wrapped round bars, and the cores that they enclose."""
