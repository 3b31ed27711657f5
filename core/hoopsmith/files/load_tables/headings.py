"""What a column's heading means."""

import re
import unicodedata
from functools import lru_cache

from hoopsmith.files.load_tables.units import unit_named
from hoopsmith.model.units import Quantity as Q

FORCES = {
    "P": Q.FORCE, "Mx": Q.MOMENT, "My": Q.MOMENT, "Vx": Q.FORCE, "Vy": Q.FORCE,
    "M2": Q.MOMENT, "M3": Q.MOMENT, "V2": Q.FORCE, "V3": Q.FORCE,
}  # fmt: skip
LOCAL = ("M2", "M3", "V2", "V3")
ROLES = ("name", *FORCES, "story", "member", "station", "step", "ignore")  # those that a user may choose
UNCLEAR = "unclear"  # a force of some kind, which has to be assigned or ignored by the user

_DESIGN = "(?:u|ed|sd|d|f|star)?"  # Mu, MEd, Mf
_PATTERNS = {
    "P": rf"[pn]{_DESIGN}|axial(?:load|force)?[pn]?|[pn]axial|normalforce",
    **{
        f"{symbol.upper()}{axis}": rf"(?:{words}|{symbol}){_DESIGN}{axis}{{1,2}}{_DESIGN}|{axis}(?:{words})"
        for symbol, words in (("m", "(?:bending)?moment(?:about|m)?"), ("v", "shear(?:force)?(?:along|v)?"))
        for axis in "xy23"
    },
    "moment": rf"m{_DESIGN}|(?:bending)?momentm?",
    "shear": rf"v{_DESIGN}|shear(?:force)?v?",
    "torsion": rf"t{_DESIGN}|torsion|torque",
    "name": r"name|(?:load|output)?(?:case|combo|comb|combination|casecombo)(?:name|id|no)?|load(?:name|id)?|lc",
    "story": r"store?y|level|floor",
    "member": r"column|pier|frame|beam|brace|spandrel|member|wall|(?:pier|column|member)(?:label|name|id)",
    "label": r"label",
    "station": r"station|location|loc",
    "step": r"steptype|stepnum(?:ber)?|steplabel|step",
    "case type": r"casetype",
    "element": r"element|frameelem|uniquename",
    "known": r"elemstation",
    "units": r"units?",
    UNCLEAR: rf"[fmnpvq]{_DESIGN}[xyz123]{{1,2}}{_DESIGN}|[pnmv]u?[xy23]?(?:top|bot|bottom|max|min|major|minor)"
    r"|.*(?:moment|shear|axial).*|compression|tension",
}
_COMPILED = {role: re.compile(pattern) for role, pattern in _PATTERNS.items()}
_BRACKETED = re.compile(r"(.+?) ?[(\[{](.*)[)\]}]")
ACTIONS = (*FORCES, "moment", "shear")


def _role(words: str) -> str:
    if re.fullmatch(r"n ?[°º.#]", words):  # a row number, not an axial load
        return ""
    key = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", words))
    role = next((role for role, pattern in _COMPILED.items() if pattern.fullmatch(key)), "")
    return UNCLEAR if role in ACTIONS and words[0] in "-−" else role


@lru_cache(maxsize=4096)
def meaning(heading: str) -> tuple[str, str]:
    """The role, empty if unknown, and the unit as it is written."""
    if len(heading) > 80:
        return "", ""
    if found := _BRACKETED.fullmatch(heading):
        whole = _role(heading.lower())
        if whole in FORCES and not unit_named(found[2]):  # M(x)
            return whole, ""
        return _role(found[1].lower()), found[2].strip()
    for gap in re.finditer(r" in |[ ,_/:]+", heading):
        words, unit = heading[: gap.start()], heading[gap.end() :]
        if words and unit_named(unit) and not (unit.upper() == "N" and _role(heading.lower()) == "P"):
            return _role(words.lower()), unit
    return _role(heading.lower()), ""


def actions_named(cells: list[str]) -> int:
    return sum(meaning(cell)[0] in ACTIONS for cell in cells)
