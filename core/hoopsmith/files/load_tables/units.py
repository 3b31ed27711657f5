"""Units of force and moment as tables spell them: KN, Kip-ft, tonf-m, kN.m, ft-kips."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from hoopsmith.model.parsing import unit_size
from hoopsmith.model.units import Quantity

# "ton" is absent on purpose: it has three sizes.
_FORCES = {
    "n": "N", "kn": "kN", "mn": "MN", "kgf": "kgf", "kg": "kgf", "tonf": "tonf", "tf": "tonf", "t": "tonf",
    "kip": "kip", "kips": "kip", "k": "kip", "lb": "lbf", "lbs": "lbf", "lbf": "lbf",
}  # fmt: skip
_LENGTHS = ("mm", "cm", "m", "in", "ft")
_FORCE, _LENGTH, _TIMES = "|".join(_FORCES), "|".join(_LENGTHS), r"[-‐–−·⋅∙•.*×x_ ]*"
_MOMENTS = (
    re.compile(rf"(?P<force>{_FORCE}){_TIMES}(?P<length>{_LENGTH})"),
    re.compile(rf"(?P<length>in|ft){_TIMES}(?P<force>{_FORCE})"),
)
_IN_PROSE = re.compile(
    rf"\b(?:(?i:(?:kn|kgf|tonf|kips?|lb[sf]?)(?:[-·.* ]?(?:mm|cm|m|ft)|[-·.*]in)?|k-(?:ft|in)|(?:in|ft)-kips?|tons?)"
    rf"|M?N[-·.* ]?(?:{_LENGTH})|MN|(?<=in )N|(?<=: )N|N(?=, ?m))\b"
)

FORCE_UNITS = ("kN", "N", "MN", "kip", "lbf", "tonf", "kgf")
MOMENT_UNITS = (
    "kN·m", "kN·cm", "kN·mm", "N·m", "N·mm", "MN·m", "kip·ft", "kip·in", "lbf·ft", "lbf·in", "tonf·m", "tonf·cm",
    "kgf·m", "kgf·cm",
)  # fmt: skip


class TableUnit(NamedTuple):
    force: str
    length: str = ""

    @property
    def quantity(self) -> Quantity:
        return Quantity.MOMENT if self.length else Quantity.FORCE

    @property
    def symbol(self) -> str:
        return f"{self.force}·{self.length}" if self.length else self.force

    @property
    def size(self) -> float:
        return unit_size(self.symbol, self.quantity)


def _bare(text: str) -> str:
    text = text.replace("¡¤", "·")  # the dot of the Chinese and Korean code pages, read as Western
    return unicodedata.normalize("NFKC", text).strip("()[]{} ").lower().replace(" ", "")


@lru_cache(maxsize=1024)
def unit_named(text: str) -> TableUnit | None:
    spelled = _bare(text)
    if spelled in _FORCES:
        return TableUnit(_FORCES[spelled])
    found = next(filter(None, (pattern.fullmatch(spelled) for pattern in _MOMENTS)), None)
    return TableUnit(_FORCES[found["force"]], found["length"]) if found else None


def units_mentioned(prose: str) -> list[str]:
    """The units that a title or a remark names, and the length in a list such as "kip, in"."""
    listed = re.findall(rf"(?i)\b(kn|kips?|tonf|kgf|lb)(?: ?[,/&] ?| and | )({_LENGTH})\b(?! [a-z])", prose)
    return _IN_PROSE.findall(prose) + [f"{force}-{length}" for force, length in listed]
