"""Points and lengths typed while drawing."""

import math
import re

from hoopsmith.errors import InputError
from hoopsmith.model.parsing import parse_measure
from hoopsmith.model.units import Quantity, UnitSystem
from hoopsmith.working.drawing import XY

_NEARLY_SQUARE = 20  # degrees within which the pointer means exactly along x or y


def length_of(text: str, system: UnitSystem) -> float:
    length = parse_measure(text, Quantity.LENGTH, system)
    if not 0 < length <= 1e6:
        raise InputError("A length must be more than zero, and no more than a kilometre.")
    return length


def angle_of(text: str) -> float:
    angle = parse_measure(text, Quantity.ANGLE, "SI")
    if not abs(angle) <= 360:
        raise InputError("An angle runs from -360° to 360°.")
    return angle


def pair_of(text: str, system: UnitSystem) -> XY | None:
    parts = re.split(";" if ";" in text else r"[,x×]", text.removeprefix("@"))
    if len(parts) != 2:
        return None
    x, y = (parse_measure(part, Quantity.LENGTH, system) for part in parts)
    if not max(abs(x), abs(y)) <= 1e7:
        raise InputError("That is more than ten kilometres away.")
    return x, y


def offset_of(text: str, system: UnitSystem, towards: XY) -> XY:
    """dx,dy, or length<angle, or a bare length in the direction `towards`."""
    if pair := pair_of(text, system):
        return pair
    length, _, angle = text.removeprefix("@").partition("<")
    heading = angle_of(angle) if angle else math.degrees(math.atan2(towards[1], towards[0]))
    if not angle and abs(heading - 90 * round(heading / 90)) <= _NEARLY_SQUARE:
        heading = 90 * round(heading / 90)
    distance = length_of(length, system)
    return round(distance * math.cos(math.radians(heading)), 9), round(distance * math.sin(math.radians(heading)), 9)


def point_of(text: str, system: UnitSystem, last: XY | None, pointer: XY) -> XY:
    """x,y is a place. Anything else, @dx,dy included, is measured from the last point."""
    if not text.startswith("@") and (pair := pair_of(text, system)):
        return pair
    if last is None:
        raise InputError("Give the first point as x,y, or click it.")
    dx, dy = offset_of(text, system, (pointer[0] - last[0], pointer[1] - last[1]))
    return last[0] + dx, last[1] + dy
