"""Load tables from text, CSV and xlsx: plain ones, and those that ETABS and SAP2000 export.

A source becomes sheets of cells, a sheet becomes a table with columns, and a table with options becomes loads.
"""

from hoopsmith.files.load_tables.options import Options
from hoopsmith.files.load_tables.reading import Reading, read_loads
from hoopsmith.files.load_tables.sources import choose_sheet, sheets_in_file, sheets_in_text
from hoopsmith.files.load_tables.table import table_of

__all__ = ["Options", "Reading", "choose_sheet", "read_loads", "sheets_in_file", "sheets_in_text", "table_of"]
