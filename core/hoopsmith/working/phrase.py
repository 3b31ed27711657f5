"""Text that holds measures, so that it can be shown in either system of units."""

from dataclasses import dataclass

from hoopsmith.model.units import Quantity, UnitSystem, show


@dataclass(frozen=True)
class Measure:
    value: float
    quantity: Quantity
    digits: int = 4


Phrase = tuple[str | Measure, ...]


def say(phrase: Phrase, system: UnitSystem) -> str:
    return "".join(
        part if isinstance(part, str) else show(part.value, part.quantity, system, part.digits) for part in phrase
    )
