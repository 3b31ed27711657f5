"""Dims a view whose results are out of date."""

from PySide6.QtCore import QEvent, QObject, QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from hoopsmith_gui import theme


class Veil(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        parent.installEventFilter(self)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.setGeometry(watched.rect())
        return False

    def cover(self, stale: bool) -> None:
        self.setVisible(stale)
        if stale:
            self.raise_()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_veil(painter, self.rect())


def paint_veil(painter: QPainter, area: QRect) -> None:
    painter.fillRect(area, theme.ground(0.68))
    painter.setPen(theme.ink("ink"))
    box = painter.fontMetrics().boundingRect("Out of date").adjusted(-10, -4, 10, 4)
    box.moveCenter(area.center())
    painter.setBrush(theme.ground())
    painter.drawRoundedRect(box, 4, 4)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "Out of date")
