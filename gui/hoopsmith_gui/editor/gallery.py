"""Choosing a template by its picture."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QIcon, QPainter, QPixmap, QTransform
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from hoopsmith.elements.sketch import sketch
from hoopsmith.geometry.templates import section_from
from hoopsmith.model.gallery import blank_section, gallery
from hoopsmith.model.project import AnySection
from hoopsmith.model.units import UnitSystem
from hoopsmith.working.check import Focus
from hoopsmith_gui import theme
from hoopsmith_gui.canvas.painting import Sketcher

_PICTURE = QSize(132, 104)


def _thumbnail(section: AnySection) -> QIcon:
    drawing, pixmap = sketch(section_from(section)), QPixmap(_PICTURE * 2)
    left, bottom, right, top = drawing.bounds
    scale = min((_PICTURE.width() - 10) / (right - left), (_PICTURE.height() - 10) / (top - bottom))
    centre = (_PICTURE.width() - scale * (left + right)) / 2, (_PICTURE.height() + scale * (bottom + top)) / 2
    pixmap.setDevicePixelRatio(2)
    pixmap.fill(theme.ground(0))
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        Sketcher(
            painter, QTransform(scale, 0, 0, -scale, *centre), QRectF(0, 0, _PICTURE.width(), _PICTURE.height()), "SI"
        ).section(drawing, Focus())
        if not drawing.areas:
            theme.icon("convert", "muted").paint(
                painter, _PICTURE.width() // 2 - 24, _PICTURE.height() // 2 - 24, 48, 48
            )
    return QIcon(pixmap)


class Gallery(QDialog):
    def __init__(self, parent: QWidget, system: UnitSystem) -> None:
        super().__init__(parent)
        self.setWindowTitle("New section")
        self._sections = {"Blank drawing": blank_section(system), **gallery()}
        self.list = QListWidget()
        self.list.setViewMode(QListWidget.ViewMode.IconMode)
        self.list.setMovement(QListWidget.Movement.Static)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setIconSize(_PICTURE)
        self.list.setGridSize(_PICTURE + QSize(18, 36))
        for name, section in self._sections.items():
            QListWidgetItem(_thumbnail(section), name, self.list)
        self.list.setCurrentRow(0)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        layout = QVBoxLayout(self)
        layout.addWidget(self.list)
        layout.addWidget(buttons)
        self.list.itemDoubleClicked.connect(self.accept)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.resize(810, 500)

    @property
    def section(self) -> AnySection:
        return self._sections[self.list.currentItem().text()]
