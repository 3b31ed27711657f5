"""Stress-strain laws."""
