"""Finding the title, headings, units and rows of a sheet. Nothing is refused here, so a preview can always show it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from hoopsmith.files.load_tables.headings import ACTIONS, FORCES, LOCAL, UNCLEAR, actions_named, meaning
from hoopsmith.files.load_tables.numbers import is_number
from hoopsmith.files.load_tables.sheet import Row, Sheet, letter
from hoopsmith.files.load_tables.units import unit_named

_LOOK_AHEAD = 200
_PLAIN_ORDER = ("P", "Mx", "My", "Vx", "Vy")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    role: str  # empty if unknown
    units: tuple[str, ...] = ()  # as written, in the heading and in the row of units

    def __str__(self) -> str:
        return f'{letter(self.index)} "{self.heading}"' if self.heading else letter(self.index)


@dataclass(frozen=True, eq=False)
class Table:
    sheet: Sheet
    above: tuple[Row, ...]
    head: tuple[Row, ...]  # headings and units, if there are any
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]

    def having(self, *roles: str) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def with_roles(self, roles: Mapping[int, str]) -> "Table":
        return replace(self, columns=tuple(replace(c, role=roles.get(c.index, c.role)) for c in self.columns))

    @property
    def title(self) -> str:
        return next(filter(None, map(export_title, self.above)), "")

    @property
    def is_local(self) -> bool:
        """In a member's own axes 2 and 3, as ETABS and SAP2000 report forces."""
        return bool(self.having(*LOCAL))

    @property
    def is_exported(self) -> bool:
        """Judged by the headings, so that reassigning the columns does not turn the sign of P."""
        headed = any(meaning(column.heading)[0] in LOCAL for column in self.columns)
        return headed or bool(re.search("(?i)(element|pier|spandrel|column|beam|design) forces", self.title))

    @property
    def is_of_piers(self) -> bool:
        return any("pier" in text.lower() for text in (self.title, *(c.heading for c in self.having("member"))))

    def joined(self, *roles: str) -> list[str]:
        """For each row, its text in the columns with these roles."""
        indices = [column.index for role in roles for column in self.having(role)]
        return [" ".join(filter(None, map(row.text, indices))) for row in self.rows]


def export_title(row: Row) -> str:
    titles = (cell for cell in row.cells[:4] if isinstance(cell, str) and cell[:6].upper() == "TABLE:")
    return next(titles, "")[6:].strip(' "')


def _numbers(row: Row) -> int:
    return sum(map(is_number, row.cells))


def heading_index(rows: Sequence[Row]) -> int | None:
    scores = [(actions_named(row.filled()), row) for row in rows[:_LOOK_AHEAD]]
    # A row of units can score too, since N is a unit and an axial load. It comes second, so it loses a tie.
    ranks = [
        0 if named <= _numbers(row) or (i and _only_units(row)) else named for i, (named, row) in enumerate(scores)
    ]
    if not any(ranks):
        return None
    first = next(index for index, rank in enumerate(ranks) if rank)
    end = next((index for index in range(first, len(ranks)) if _numbers(rows[index]) > 1), len(ranks))
    # Of two tables the first is taken, and the second is refused as a bad row rather than passed over.
    best = max(range(first, max(end, first + 1)), key=ranks.__getitem__)
    return best if ranks[best] > 1 else max(range(len(ranks)), key=ranks.__getitem__)


def _only_units(row: Row) -> bool:
    named = [cell for cell in row.filled() if meaning(cell)[0] in ACTIONS]
    return all(cell.strip("()[]") in ("N", "m") for cell in named) and sum(map(bool, map(unit_named, row.filled()))) > 1


def _is_unit_row(row: Row, headings: Row) -> bool:
    under = [row.text(i) for i in range(len(row.cells)) if meaning(headings.text(i))[0] in ACTIONS] or row.filled()
    if set(row.filled()) == {"-"}:
        return True
    return not any(map(is_number, under)) and any(unit_named(cell) or cell[:1] in ("(", "[") for cell in under)


def table_of(sheet: Sheet) -> Table:
    rows, index = sheet.rows, heading_index(sheet.rows)
    if index is None:
        first = next((i for i, row in enumerate(rows[:_LOOK_AHEAD]) if _numbers(row)), 0)
        words = [i for i in range(first) if len(rows[i].filled()) > 1]
        if not words:
            return Table(sheet, rows[:first], (), _by_position(rows[first:]), rows[first:])
        # Headings that mean nothing here are still headings: the order of the columns cannot be assumed.
        index = words[-2] if len(words) > 1 and _is_unit_row(rows[words[-1]], Row(0, ())) else words[-1]
    above, head, body = rows[:index], rows[index : index + 1], rows[index + 1 :]
    if body and _is_unit_row(body[0], head[0]):
        head, body = (*head, body[0]), body[1:]
    elif above and len(above[-1].filled()) > 1 and _is_unit_row(above[-1], head[0]):
        head, above = (*head, above[-1]), above[:-1]
    repeats = {_key(row) for row in head} | {_key(row) for row in above if export_title(row)}
    starts = {key[0] for key in repeats}
    body = tuple(row for row in body if _first(row) not in starts or _key(row) not in repeats)
    return Table(sheet, above, head, _by_heading(head, body), body)


def _first(row: Row) -> str:
    return str(next(cell for cell in row.cells if cell != "")).lower()


def _key(row: Row) -> tuple[str, ...]:
    return tuple(cell.lower() for cell in row.filled())


def _used(rows: Sequence[Row]) -> list[int]:
    width = max((len(row.cells) for row in rows), default=0)
    return [index for index in range(width) if any(row.at(index) != "" for row in rows)]


def _by_heading(head: Sequence[Row], body: Sequence[Row]) -> tuple[Column, ...]:
    columns = []
    for index in _used((*head, *body)):
        role, unit = meaning(head[0].text(index))
        units = tuple(text for text in (unit, *(row.text(index) for row in head[1:])) if text not in ("", "-"))
        if role in ("", "name") and any(map(unit_named, units)):
            role = UNCLEAR
        columns.append(Column(index, head[0].text(index), role, units))
    roles = {column.role for column in columns}
    # A bare M or V is bending in one plane only if nothing else claims an axis.
    settled = {
        "moment": UNCLEAR if roles & {"Mx", "My", *LOCAL} else "Mx",
        "shear": UNCLEAR if roles & {"Vx", "Vy", "My", *LOCAL} else "Vy",
        "label": "member" if "name" in roles and "member" not in roles else "known" if "name" in roles else "name",
    }
    columns = [replace(column, role=settled.get(column.role, column.role)) for column in columns]
    if not roles & {"name", "label"} and columns and not columns[0].role and roles & {*FORCES, "moment"}:
        first = columns[0]
        if not any(is_number(row.at(first.index)) for row in body) or _counts_up(body, first.index):
            columns[0] = replace(first, role="name")
    return tuple(columns)


def _counts_up(rows: Sequence[Row], index: int) -> bool:
    return len(rows) > 1 and all(row.text(index) == str(number) for number, row in enumerate(rows, 1))


def _by_position(rows: Sequence[Row]) -> tuple[Column, ...]:
    used = _used(rows)
    if not used:
        return ()
    span = range(used[0], used[-1] + 1)
    # One slip in a column of numbers must not make it the names, and move every force along by one.
    numeric = any(is_number(r.at(span[0])) or re.fullmatch(r"[-+\d.,]+ ?(kN|kips?|N)", r.text(span[0])) for r in rows)
    named = not numeric or len(span) > len(_PLAIN_ORDER) or (len(span) > 1 and _counts_up(rows, span[0]))
    order = ("name",) * named + _PLAIN_ORDER
    if len(span) > len(order):
        return tuple(Column(index, "", UNCLEAR) for index in used)
    return tuple(Column(index, "", role) for index, role in zip(span, order, strict=False))
