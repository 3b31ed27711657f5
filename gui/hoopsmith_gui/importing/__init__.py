"""Previews of drawings and load tables, shown before they enter the project."""
