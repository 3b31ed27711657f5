"""A section from a DXF drawing. Every entity is used, or listed with the reason that it was not."""

from hoopsmith.files.dxf.reading import DxfReading, section_in
from hoopsmith.files.dxf.source import UNITS, Drawing, open_drawing

__all__ = ["UNITS", "Drawing", "DxfReading", "open_drawing", "section_in"]
