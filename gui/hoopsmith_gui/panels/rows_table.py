"""A table of rows with its buttons. A subclass says where the rows are kept."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from hoopsmith.errors import InputError
from hoopsmith.model.fields import Model
from hoopsmith_gui import theme
from hoopsmith_gui.document import Document
from hoopsmith_gui.panels.checks import compact_rows
from hoopsmith_gui.panels.rows_model import Rows, RowsModel

Key = QKeySequence.StandardKey


class RowsTable(QWidget):
    chosen = Signal()

    def __init__(self, document: Document, row_type: type[Model], columns: Sequence[str], noun: str) -> None:
        super().__init__()
        self.document, self._pictured = document, list[tuple[QAction, str]]()
        self.model, self.table = RowsModel(document, row_type, columns, self.store), QTableView()
        self.table.setAlternatingRowColors(True)
        self.table.setCornerButtonEnabled(False)
        self.table.setAccessibleName(f"Table of {noun} rows")
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        compact_rows(self.table)
        self.message = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.bar = QHBoxLayout()
        self.add_command(f"Add {noun}", "add", QKeySequence(Qt.Key.Key_Insert), self._add)
        self.add_command("Remove", "delete", QKeySequence(Key.Delete), self._remove)
        self.add_command("Paste", "paste", QKeySequence(Key.Paste), lambda: self.paste(QApplication.clipboard().text()))
        self.add_command("Copy", "", QKeySequence(Key.Copy), self._copy)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        layout.addWidget(self.table)
        layout.addWidget(self.message)
        layout.addLayout(self.bar)
        self.bar.addStretch()
        self.model.refused.connect(self._say)
        self._say("")

    def attach_model(self) -> None:
        self.table.setModel(self.model)
        self.table.selectionModel().currentRowChanged.connect(self.chosen)

    def store(self, rows: Rows) -> None:
        raise NotImplementedError

    def fresh_row(self) -> Model:
        raise NotImplementedError

    def paste(self, text: str) -> None:
        """Over the rows from the current cell. With no cell or every cell selected, in place of them all."""
        current = self.table.currentIndex()
        whole = len(self.selected()) in (0, len(self.model.rows)) and not (
            len(self.model.rows) == 1 and current.column() > 0
        )
        span = None if whole else self.table.selectionModel().selection().at(0)
        at = (span.top(), span.left()) if span else (0, 0)
        self.store(self.model.pasted(text, () if whole else self.model.rows, at, self.fresh_row()))

    def remove(self, gone: set[int]) -> None:
        self.store(tuple(row for index, row in enumerate(self.model.rows) if index not in gone))

    def add_command(self, text: str, icon: str, keys: QKeySequence, run: Callable[[], object]) -> None:
        def guarded() -> None:
            try:
                run()
            except InputError as error:
                self._say(str(error))

        action = QAction(text, self, shortcut=keys, shortcutContext=Qt.ShortcutContext.WidgetWithChildrenShortcut)
        action.triggered.connect(guarded)
        self.addAction(action)
        if icon:
            button = QToolButton(autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setDefaultAction(action)
            action.setIcon(theme.icon(icon))
            self.bar.insertWidget(len(self._pictured), button)
            self._pictured.append((action, icon))

    def _say(self, text: str) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))
        theme.set_ink(self.message, "fail")

    def restyle(self) -> None:
        for action, icon in self._pictured:
            action.setIcon(theme.icon(icon))
        self.model.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.model.columnCount() - 1)
        self.table.viewport().update()

    def show_rows(self, rows: Rows) -> None:
        if rows is not self.model.rows:
            self.model.show_rows(rows)
            self.table.viewport().update()

    @property
    def current_row(self) -> int | None:
        index = self.table.currentIndex()
        return int(self.model.order[index.row()]) if index.isValid() else None

    def go_to(self, row: int, column: int = 0) -> None:
        index = self.model.index(int((self.model.order == row).argmax()), column)
        self.table.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.table.setFocus()

    def selected(self) -> list[int]:
        """In the order shown."""
        spans = self.table.selectionModel().selection()
        shown = {row for i in range(spans.count()) for row in range(spans.at(i).top(), spans.at(i).bottom() + 1)}
        return sorted(shown)

    def _add(self) -> None:
        count = len(self.model.rows)
        self.store((*self.model.rows, self.fresh_row()))
        self.go_to(count, int(self.model.rated))

    def _remove(self) -> None:
        if shown := self.selected():
            self.remove(set(self.model.order[shown].tolist()))

    def _copy(self) -> None:
        """Whole rows under their headings, so that they paste back with the right units."""
        model, columns = self.model, range(self.model.columnCount())
        lines = [[model.headerData(column, Qt.Orientation.Horizontal) for column in columns]]
        lines += [
            [model.index(row, column).data() or "" for column in columns]
            for row in self.selected() or range(len(model.rows))
        ]
        QApplication.clipboard().setText("".join("\t".join(line).replace("governs  ", "") + "\n" for line in lines))
