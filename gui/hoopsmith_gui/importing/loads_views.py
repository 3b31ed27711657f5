"""The two tables of the loads preview: the source's columns, and the rows as they will be stored."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem

from hoopsmith.files.load_tables.headings import ROLES, UNCLEAR
from hoopsmith.files.load_tables.sheet import letter
from hoopsmith.files.load_tables.table import Table
from hoopsmith.model.fields import Number, specs_of
from hoopsmith.model.loads import LoadCase
from hoopsmith.model.units import UnitSystem, heading, show_number
from hoopsmith_gui.importing.preview import chooser

Role = Qt.ItemDataRole
_MOST_COLUMNS = 100
_OTHER_ROLES = {
    UNCLEAR: "choose…",
    "case type": "case type",
    "element": "element",
    "units": "units",
    "torsion": "torsion",
}


class ColumnsView(QTableWidget):
    """Each column's heading, what it is read as, and its first value."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(2, 0)
        self.boxes: dict[int, QComboBox] = {}
        self.setAccessibleName("Columns of the source")
        self.setVerticalHeaderLabels(["Read as", "First row"])
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_table(self, table: Table) -> None:
        columns = table.columns[:_MOST_COLUMNS]
        self.boxes = {}
        self.setColumnCount(0)
        self.setColumnCount(len(columns))
        self.setHorizontalHeaderLabels([f"{letter(c.index)}: {c.heading[:24]}".removesuffix(": ") for c in columns])
        for place, column in enumerate(columns):
            found = [] if column.role in ROLES else [(_OTHER_ROLES.get(column.role, "unused"), column.role)]
            box = self.boxes[column.index] = chooser([*found, *((role, role) for role in ROLES)], self.changed.emit)
            box.setMinimumContentsLength(5)
            box.setCurrentIndex(box.findText(found[0][0] if found else column.role))
            box.setAccessibleName(f"Column {column}")
            self.setCellWidget(0, place, box)
            self.setItem(1, place, QTableWidgetItem(table.rows[0].text(column.index) if table.rows else ""))
            wanted = self.fontMetrics().horizontalAdvance(box.currentText()) + 36
            self.setColumnWidth(place, max(wanted, 72, self.horizontalHeader().sectionSizeHint(place)))
        bars = self.horizontalHeader().sizeHint().height() + self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(bars + self.verticalHeader().length() + 2 * self.frameWidth())

    def roles(self) -> Mapping[int, str]:
        return {index: box.currentData() or "" for index, box in self.boxes.items()}


class LoadsModel(QAbstractTableModel):
    def __init__(self, system: UnitSystem) -> None:
        super().__init__()
        self._system, self._fields = system, list(specs_of(LoadCase).items())
        self.loads: tuple[LoadCase, ...] = ()

    def show_loads(self, loads: tuple[LoadCase, ...]) -> None:
        self.beginResetModel()
        self.loads = loads
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.loads)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._fields)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return section + 1
        spec = self._fields[section][1]
        return heading(spec.label, spec.quantity, self._system) if isinstance(spec, Number) else spec.label

    def data(self, index: Any, role: int = Role.DisplayRole) -> Any:
        name, spec = self._fields[index.column()]
        if role == Role.DisplayRole:
            value = getattr(self.loads[index.row()], name)
            return show_number(value, spec.quantity, self._system, 6) if isinstance(spec, Number) else value
        if role == Role.TextAlignmentRole and isinstance(spec, Number):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None
