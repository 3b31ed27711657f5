"""A slider and an entry beside a plot, for the one field that the plot depends on."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSlider, QToolTip, QWidget

from hoopsmith.errors import InputError
from hoopsmith.model.editing import replace
from hoopsmith.model.fields import Number, specs_of
from hoopsmith.model.units import show_number, unit_of
from hoopsmith.working.plot import Dial
from hoopsmith_gui.document import Document
from hoopsmith_gui.inspector.entry import Entry, help_for, text_of, value_of

_NOTCHES = 200


class DialBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._dial: Dial | None = None
        self._gesture: object = None
        self.slider, self.entry, self._label, self._unit = (
            QSlider(Qt.Orientation.Horizontal),
            Entry(),
            QLabel(),
            QLabel(),
        )
        self.slider.setRange(1, _NOTCHES)
        self.entry.setFixedWidth(self.fontMetrics().horizontalAdvance("governing load") + 12)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 2, 8, 0)
        for part in (self._label, self.slider, self.entry, self._unit):
            layout.addWidget(part)
        self.slider.sliderPressed.connect(lambda: setattr(self, "_gesture", object()))
        self.slider.valueChanged.connect(self._slid)
        self.entry.entered.connect(self._set)

    def _spec(self) -> Number:
        assert self._dial is not None and self._document.subject.element is not None
        spec = specs_of(type(self._document.project.elements[self._document.subject.element]))[self._dial.field]
        assert isinstance(spec, Number)
        return spec

    def show_dial(self, dial: Dial | None) -> None:
        index, system = self._document.subject.element, self._document.units
        self._dial = dial if index is not None else None
        self.setVisible(self._dial is not None)
        if dial is None or index is None:
            return
        spec = self._spec()
        self._label.setText(spec.label)
        self._unit.setText(unit_of(spec.quantity, system).symbol)
        self.entry.setPlaceholderText(spec.blank)
        self.entry.setToolTip(help_for(spec, system))
        self.entry.show_text(text_of(spec, getattr(self._document.project.elements[index], dial.field), system))
        if not self.slider.isSliderDown():
            self.slider.blockSignals(True)
            self.slider.setValue(round(min(max((dial.value - dial.low) / (dial.high - dial.low), 0), 1) * _NOTCHES))
            self.slider.blockSignals(False)

    def _slid(self, notch: int) -> None:
        if self._dial is not None:
            value = self._dial.low + (self._dial.high - self._dial.low) * (notch - 0.2) / _NOTCHES
            self._set(show_number(value, self._spec().quantity, self._document.units))

    def _set(self, text: str) -> None:
        document, index = self._document, self._document.subject.element
        if self._dial is None or index is None:
            return
        try:
            value = value_of(self._spec(), text, document.units)
            edited = replace(document.project, ("elements", index, self._dial.field), value, document.units)
            document.apply(
                edited, f"change of {self._spec().label}", self._gesture if self.slider.isSliderDown() else None
            )
        except InputError as error:
            QToolTip.showText(self.entry.mapToGlobal(self.entry.rect().bottomLeft()), str(error), self.entry)
