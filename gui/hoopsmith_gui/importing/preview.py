"""What both previews have: an account of the reading, and an Import button that works only when it is sound."""

from collections.abc import Callable, Iterable, Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QTextBrowser, QWidget

from hoopsmith.model.units import UnitSystem, localise
from hoopsmith.working.plot import Ink
from hoopsmith_gui import theme

Button = QDialogButtonBox.StandardButton


class Preview(QDialog):
    def __init__(self, parent: QWidget, title: str, system: UnitSystem) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._system = system
        self.account = QTextBrowser()
        self.account.setAccessibleName("What was understood")
        self.buttons = QDialogButtonBox(Button.Ok | Button.Cancel)
        self.ok = self.buttons.button(Button.Ok)
        self.ok.setText("Import")
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        room = self.screen().availableGeometry()
        self.resize(min(1100, room.width() - 40), min(660, room.height() - 60))

    def tell(self, notes: Iterable[str], warnings: Iterable[str]) -> None:
        lines = [self._line(text, "Warning:", "orange") for text in warnings] + [self._line(text) for text in notes]
        self.account.setHtml("".join(lines))
        self.ok.setEnabled(True)

    def refuse(self, error: Exception) -> None:
        self.account.setHtml(self._line(str(error), "Not ready to import.", "fail"))
        self.ok.setEnabled(False)

    def _line(self, text: str, lead: str = "", ink: Ink = "ink") -> str:
        start = f'<b style="color: {theme.ink(ink).name()}">{lead}</b> ' if lead else ""
        return f'<p style="margin: 0 0 3px 0">{start}{escape(localise(text, self._system))}</p>'


def chooser(items: Sequence[tuple[str, object]], changed: Callable[[], None]) -> QComboBox:
    """It calls `changed` only for the user's own choice, and a long item does not widen the dialog."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(9)
    fill(box, items)
    box.activated.connect(lambda _: changed())
    return box


def fill(box: QComboBox, items: Sequence[tuple[str, object]]) -> None:
    box.clear()
    for text, value in items:
        box.addItem(text, value)
