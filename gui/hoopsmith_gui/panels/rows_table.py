"""A table for any list of flat models, such as loads or bars, generated from the row's fields."""

from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QLabel, QTableView, QToolButton, QVBoxLayout, QWidget

from hoopsmith.arrays import Floats
from hoopsmith.errors import FieldPath, InputError
from hoopsmith.model.editing import value_at
from hoopsmith.model.fields import Model, Number, Spec, specs_of
from hoopsmith.model.units import heading
from hoopsmith.working.check import ROUNDING, utilisation_text
from hoopsmith_gui import theme
from hoopsmith_gui.document import Document
from hoopsmith_gui.inspector.entry import help_for, text_of, value_of
from hoopsmith_gui.panels.checks import NO_PARENT, RIGHT, Index, Role, compact_rows


class RowsModel(QAbstractTableModel):
    refused = Signal(str)

    def __init__(self, document: Document, row_type: type[Model]) -> None:
        super().__init__()
        self.document, self.row_type = document, row_type
        self.fields: list[tuple[str, Spec]] = list(specs_of(row_type).items())
        self.path: FieldPath | None = None
        self.rows: tuple[Model, ...] = ()
        self.utilisation: Floats | None = None
        self._mistyped: tuple[int, int, str] | None = None  # stays in its cell to be mended

    def show_rows(self, path: FieldPath | None) -> None:
        rows = value_at(self.document.project, path) if path else ()
        if rows is self.rows and path == self.path:
            return
        resized = len(rows) != len(self.rows) or path != self.path
        if resized:
            self.beginResetModel()
        self.path, self.rows, self.utilisation, self._mistyped = path, rows, None, None
        if resized:
            self.endResetModel()
        self.refused.emit("")

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.fields) + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() < len(self.fields) else flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        if section == len(self.fields):
            return (
                "Utilisation"
                if role == Role.DisplayRole
                else "For strength and the axial limit, along the load's own ray."
            )
        spec, system = self.fields[section][1], self.document.units
        if role == Role.ToolTipRole:
            return help_for(spec, system)
        return heading(spec.label, spec.quantity, system) if isinstance(spec, Number) else spec.label

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if column == len(self.fields):
            return self._utilisation(row, role)
        mistyped = self._mistyped[2] if self._mistyped and self._mistyped[:2] == (row, column) else None
        name, spec = self.fields[column]
        if role in (Role.DisplayRole, Role.EditRole):
            return text_of(spec, getattr(self.rows[row], name), self.document.units) if mistyped is None else mistyped
        if role == Role.TextAlignmentRole and isinstance(spec, Number):
            return RIGHT
        return theme.ink("fail", 0.3) if role == Role.BackgroundRole and mistyped is not None else None

    def _utilisation(self, row: int, role: int) -> Any:
        if self.utilisation is None:
            return None
        used = float(self.utilisation[row])
        if role == Role.DisplayRole:
            return "governs  " * (row == int(np.argmax(self.utilisation))) + utilisation_text(used)
        if role == Role.DecorationRole:
            return theme.status_icon("fail" if used > 1 + ROUNDING else "pass")
        return RIGHT if role == Role.TextAlignmentRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if self.path is None or value == self.data(index):
            return False
        (name, spec), self._mistyped = self.fields[index.column()], None
        try:
            typed = value_of(spec, value, self.document.units)
            self.document.edit((*self.path, index.row(), name), typed, f"change of {spec.label}")
            self.refused.emit("")
        except InputError as error:
            self._mistyped = index.row(), index.column(), value
            self.refused.emit(f"Not applied. {error}")
        return True


class RowsTable(QWidget):
    chosen = Signal()

    def __init__(self, document: Document, row_type: type[Model], noun: str) -> None:
        super().__init__()
        self._document, self._noun = document, noun
        self.model, self.table = RowsModel(document, row_type), QTableView()
        self.table.setAlternatingRowColors(True)
        self.table.setModel(self.model)
        self.table.setAccessibleName(f"Table of {noun}s")
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        compact_rows(self.table)
        self.message = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.add = self._action(f"Add {noun}", QKeySequence(Qt.Key.Key_Insert), self._add)
        self.remove = self._action("Remove", QKeySequence(QKeySequence.StandardKey.Delete), self._remove)
        self.bar = QHBoxLayout()
        for action in (self.add, self.remove):
            self.add_button(action)
        self.bar.addWidget(self.message, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.table)
        layout.addLayout(self.bar)
        self.model.refused.connect(self.message.setText)
        self.table.selectionModel().currentRowChanged.connect(self.chosen)
        self.restyle()

    def _action(self, text: str, keys: QKeySequence, slot: Any) -> QAction:
        action = QAction(text, self, shortcut=keys, shortcutContext=Qt.ShortcutContext.WidgetWithChildrenShortcut)
        action.triggered.connect(slot)
        self.addAction(action)
        return action

    def add_button(self, action: QAction) -> None:
        button = QToolButton(autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setDefaultAction(action)
        self.bar.addWidget(button)

    def restyle(self) -> None:
        self.add.setIcon(theme.icon("add"))
        self.remove.setIcon(theme.icon("delete"))
        theme.set_ink(self.message, "fail")
        self.model.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.model.columnCount() - 1)
        self.table.viewport().update()

    @property
    def current_row(self) -> int | None:
        return self.table.currentIndex().row() if self.table.currentIndex().isValid() else None

    def show_rows(self, path: FieldPath | None) -> None:
        self.model.show_rows(path)
        self.add.setEnabled(path is not None)
        self.remove.setEnabled(bool(self.model.rows))
        self.show_utilisation(None)

    def show_utilisation(self, utilisation: Floats | None) -> None:
        self.model.utilisation = utilisation
        self.table.viewport().update()

    def _add(self) -> None:
        if self.model.path:
            count = len(self.model.rows)
            row = self.model.row_type.model_validate({"name": f"{self._noun.capitalize()} {count + 1}"})
            self._document.edit(self.model.path, (*self.model.rows, row), f"new {self._noun}")
            self.table.setCurrentIndex(self.model.index(count, 1))
            self.table.setFocus()

    def _remove(self) -> None:
        spans = self.table.selectionModel().selection()
        gone = {row for i in range(spans.count()) for row in range(spans.at(i).top(), spans.at(i).bottom() + 1)}
        if self.model.path and gone:
            kept = tuple(row for index, row in enumerate(self.model.rows) if index not in gone)
            self._document.edit(self.model.path, kept, f"removal of {self._noun}s")
