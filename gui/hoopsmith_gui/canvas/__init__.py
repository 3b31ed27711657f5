"""The section on screen."""
