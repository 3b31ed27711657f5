"""Drawing and changing a section with the mouse and keys."""
