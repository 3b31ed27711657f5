"""The project tree: sections, and members with their status."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QTreeWidget, QTreeWidgetItem

from hoopsmith.errors import FieldPath
from hoopsmith_gui import theme
from hoopsmith_gui.document import Document
from hoopsmith_gui.live import LiveResults


class ProjectTree(QTreeWidget):
    def __init__(self, document: Document, live: LiveResults) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName("Project")
        self._document, self._live = document, live
        self.items_at: dict[FieldPath, QTreeWidgetItem] = {}
        self._names: object = None
        self._icons: dict[FieldPath, object] = {}
        self.currentItemChanged.connect(self._choose)
        document.changed.connect(self.refresh)
        live.statuses_changed.connect(self.show_statuses)

    def refresh(self) -> None:
        project = self._document.project
        names = project.title, [each.name for each in project.sections], [each.name for each in project.elements]
        self.blockSignals(True)
        if names != self._names:
            self._names = names
            self._build()
        self.setAutoScroll(self._document.selection != ("sections", 0))  # a project opens with its members in view
        self.setCurrentItem(self.items_at[self._document.selection])
        self.setAutoScroll(True)
        self.blockSignals(False)

    def _build(self) -> None:
        project, scroll = self._document.project, self.verticalScrollBar().value()
        self.clear()
        self.items_at, self._icons = {(): QTreeWidgetItem(self, [project.title or "Untitled project"])}, {}
        for field, title in (("elements", "Members"), ("sections", "Sections")):
            branch = QTreeWidgetItem(self, [title])
            branch.setFlags(Qt.ItemFlag.ItemIsEnabled)
            branch.setFont(0, theme.smaller(self.font(), bold=True))
            for index, each in enumerate(getattr(project, field)):
                self.items_at[field, index] = QTreeWidgetItem(branch, [each.name])
        self.expandAll()
        self.verticalScrollBar().setValue(scroll)
        self.show_statuses()

    def show_statuses(self) -> None:
        for path, item in self.items_at.items():
            status = self._live.status(int(path[1])) if path[:1] == ("elements",) else None
            if self._icons.get(path) == (look := (status, theme.is_dark())):
                continue
            self._icons[path] = look
            if status is None:
                item.setIcon(
                    0, theme.icon({"sections": "section", "elements": "member"}[str(path[0])] if path else "project")
                )
            else:
                item.setIcon(0, theme.icon("warning", "fail") if status == "error" else theme.status_icon(status))
            item.setToolTip(0, {"error": "An input cannot be used", None: ""}.get(status, str(status)))

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        path = next((path for path, each in self.items_at.items() if each is item), None)
        if path is not None:
            self._document.select(path)
