"""Numbers written with either decimal mark. One mark holds for a whole table, and its own cells must show which."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from hoopsmith.errors import InputError
from hoopsmith.files.load_tables.options import Mark
from hoopsmith.files.load_tables.sheet import Cell, Row

MARKS: dict[Mark, str] = {".": "point", ",": "comma"}


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = (
        rf"[1-9]\d{{0,2}}(?P<gap>[{other} '’])\d{{3}}(?:(?P=gap)\d{{3}})*|[1-9]\d?(?:[{other}]\d\d)+[{other}]\d{{3}}"
    )
    return re.compile(rf"[+-]?(?:(?:\d+|{grouped})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d+)?", re.ASCII)


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_TO_PLAIN = {".": str.maketrans("", "", ", '’"), ",": str.maketrans(",", ".", ". '’")}
_DASHES = str.maketrans("−–‐‑", "----")


def number_in(cell: Cell, mark: Mark) -> float | None:
    if not isinstance(cell, str):
        return cell
    if not _PATTERNS[mark].fullmatch(cell):
        cell = _respelt(cell)
        if not _PATTERNS[mark].fullmatch(cell):
            return None
    return float(cell.translate(_TO_PLAIN[mark]))


def _respelt(text: str) -> str:
    """Undo the ways of accountants and spreadsheets: (12), 12-, a true minus sign, '12 and ="12"."""
    if not text.isascii():  # only full-width forms: 10³ must not turn into 103
        text = re.sub("[！-～]", lambda found: unicodedata.normalize("NFKC", found[0]), text).translate(_DASHES)
    text = re.sub(r'^="(.*)"$', r"\1", text).removeprefix("'")
    return re.sub(r"^\((.*)\)$|^(.*\d)-$|^- (.*)$", r"-\1\2\3", text)


def is_number(cell: Cell) -> bool:
    return any(number_in(cell, mark) is not None for mark in MARKS)


def decimal_mark(rows: Iterable[Row], columns: Sequence[int], separator: str) -> Mark:
    proof: dict[Mark, str] = {}
    doubt: dict[Mark, str] = {}
    for row in rows:
        for column in columns:
            cell = row.at(column)
            if not isinstance(cell, str) or ("." not in cell and "," not in cell):
                continue
            if len(proof) == 1 and _PATTERNS[next(iter(proof))].fullmatch(cell):
                continue
            fits = [mark for mark in MARKS if number_in(cell, mark) is not None]
            if len(fits) == 1:
                proof.setdefault(fits[0], f'{row.place(column)} ("{cell}")')
            elif fits:
                doubt.setdefault("." if "." in cell else ",", f'{row.place(column)} ("{cell}")')
    if len(proof) == 2:
        raise InputError(
            f"Cell {proof['.']} needs a decimal point and cell {proof[',']} a decimal comma. Use one mark throughout."
        )
    if proof:
        return next(iter(proof))
    if separator == ",":  # programs that write decimal commas separate their cells with something else
        doubt.pop(".", None)
    for mark, place in doubt.items():
        raise InputError(
            f"The {MARKS[mark]} in cell {place} could mark decimals or thousands, and no other cell settles it. "
            "Choose the decimal mark.",
            field=("decimal",),
        )
    return "."
