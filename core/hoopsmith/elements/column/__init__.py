"""The column."""

from hoopsmith.elements.column.evaluation import evaluate_column
from hoopsmith.elements.column.inputs import Column
from hoopsmith.elements.kind import Kind

COLUMN = Kind(
    "Column", Column, evaluate_column, lambda name, section: Column(name=name, section=section, clear_height=3000)
)
