"""Edits to a drawn section. Each takes a section and gives a new one."""
