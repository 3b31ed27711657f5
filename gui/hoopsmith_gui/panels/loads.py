"""The chosen member's loads."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHeaderView

from hoopsmith.arrays import Floats
from hoopsmith.model.fields import specs_of
from hoopsmith.model.loads import LoadCase
from hoopsmith_gui.document import Document
from hoopsmith_gui.panels.rows_model import Rows
from hoopsmith_gui.panels.rows_table import RowsTable


class LoadsTable(RowsTable):
    def __init__(self, document: Document) -> None:
        super().__init__(document, LoadCase, list(specs_of(LoadCase)), "load")
        self.model.rated = True
        self.attach_model()
        self.table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.table.horizontalHeader().setSortIndicatorClearable(True)
        self.table.setSortingEnabled(True)
        self.table.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
        self.table.horizontalHeader().resizeSection(0, 36 * self.fontMetrics().horizontalAdvance("0"))
        self.add_command("Go to the governing load", "fit", QKeySequence("Ctrl+G"), self._go_to_governing)
        document.changed.connect(self._follow)

    def offer_import(self, run: Callable[[], object]) -> None:
        self.add_command("Import…", "open", QKeySequence(), run)

    def _follow(self) -> None:
        index = self.document.subject.element
        self.show_rows(() if index is None else getattr(self.document.project.elements[index], "loads", ()))
        self.show_utilisation(None)

    def show_utilisation(self, utilisation: Floats | None) -> None:
        self.model.show_utilisation(utilisation)
        self.table.viewport().update()

    def store(self, rows: Rows) -> None:
        self.document.edit(("elements", self.document.loaded_member(), "loads"), rows, "change of loads")

    def fresh_row(self) -> LoadCase:
        return LoadCase(name=f"Load {len(self.model.rows) + 1}")

    def paste(self, text: str) -> None:
        from hoopsmith_gui.importing.commands import paste_loads

        paste_loads(self, self.document, text)

    def _go_to_governing(self) -> None:
        if self.model.governing is not None:
            self.go_to(self.model.governing)
