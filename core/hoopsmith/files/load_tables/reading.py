"""A table and the user's options, turned into load cases and an account of how."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from hoopsmith.errors import InputError
from hoopsmith.files.load_tables.cells import check_columns, numbers_in, with_load_rows
from hoopsmith.files.load_tables.conventions import compression_sign, local_axis, sources
from hoopsmith.files.load_tables.envelopes import Entry, expanded
from hoopsmith.files.load_tables.headings import FORCES
from hoopsmith.files.load_tables.numbers import MARKS, decimal_mark
from hoopsmith.files.load_tables.options import Axis, Mark, Options, Sign
from hoopsmith.files.load_tables.scales import column_units
from hoopsmith.files.load_tables.sheet import counted, listed, tidy
from hoopsmith.files.load_tables.table import Table
from hoopsmith.files.load_tables.units import TableUnit
from hoopsmith.files.remarks import Remarks
from hoopsmith.model.loads import LARGEST_FORCE, LARGEST_MOMENT, LoadCase
from hoopsmith.model.units import Quantity, UnitSystem


@dataclass(frozen=True, eq=False)
class Reading:
    loads: tuple[LoadCase, ...]
    units: dict[str, TableUnit]  # by the table's force
    compression: Sign
    axis_2: Axis | None
    decimal: Mark
    envelope_rows: int
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def members_of(table: Table) -> list[str]:
    """A member is a story and a label together."""
    indices = [column.index for column in table.having(*FORCES)]
    pairs = zip(table.joined("story", "member"), table.rows, strict=True)
    return list(dict.fromkeys(name for name, row in pairs if name and any(row.at(i) != "" for i in indices)))


def read_loads(table: Table, options: Options, system: UnitSystem = "SI", longer_side: Axis = "+y") -> Reading:
    """An InputError's `field` names the option that would settle it, if one would."""
    remarks = Remarks(notes=list(table.sheet.notes))
    table = table.with_roles(options.roles)
    check_columns(table, remarks)
    table, text_rows = with_load_rows(table, remarks)
    prose = "\n".join([*(" ".join(row.filled()) for row in (*table.above, *text_rows)), *set(table.joined("units"))])
    forces = table.having(*FORCES)
    numeric = [column.index for column in table.having(*FORCES, "torsion", "station")]
    mark = options.decimal or decimal_mark(table.rows, numeric, table.sheet.separator)
    table = _of_members(table, options.members, remarks)
    units = column_units(table, options, system, prose, remarks)
    described = ", ".join(f"{c.role} from {c} in {units[c.role].symbol}" for c in forces)
    remarks.notes.append(f"Columns: {described}.")
    if not table.head:
        order = ", ".join(column.role for column in table.columns)
        remarks.warnings.append(f"There are no headings, so the columns are read in the order {order}.")
    if mark == "," or any("," in str(row.at(index)) for row in table.rows for index in numeric):
        remarks.notes.append(f"The decimal mark is a {MARKS[mark]}.")
    compression = compression_sign(table, options, "\n".join([prose, *(c.heading for c in forces)]), remarks)
    axis = local_axis(table, options, longer_side, remarks)
    written = _scaled(table, units, mark, remarks)
    zeros = [0.0] * len(table.rows)
    ours = [
        [sign * value + 0.0 for value in written.get(role, zeros)] for role, sign in sources(compression, axis).values()
    ]
    entries = _entries(table, list(zip(*ours, strict=True)))
    _warn_of_doubts(table, entries, remarks)
    envelope_rows = sum(bool(entry.extreme) for entry in entries)
    if envelope_rows:
        entries = _with_envelopes(entries, envelope_rows, options.expand_envelopes, remarks)
    loads = _load_cases(entries)
    source = "".join(f' of "{name}"' for name in [table.sheet.name or table.title] if name)
    summary = f"{counted(len(loads), 'load')} from {counted(len(table.rows), 'row')}{source}."
    notes = (summary, *remarks.notes)
    return Reading(loads, units, compression, axis, mark, envelope_rows, notes, tuple(remarks.warnings))


def _of_members(table: Table, wanted: Sequence[str], remarks: Remarks) -> Table:
    names, members = table.joined("story", "member"), members_of(table)
    if not wanted:
        if len(members) > 1:
            remarks.warnings.append(f"The rows of all {len(members)} members are taken: {listed(members)}.")
        elif members:
            remarks.notes.append(f"Member: {members[0]}.")
        return table
    labels, kept = table.joined("member"), set()
    for text in wanted:
        key = tidy(text).casefold()
        found = {name for name, label in zip(names, labels, strict=True) if key in (name.casefold(), label.casefold())}
        if not found - {""}:
            known = f"The members are {listed(members, 20)}." if members else "The table has no column of members."
            raise InputError(f'There is no member "{text}". {known}', field=("members",))
        kept |= {text} if text in members else found
    for column in table.having("story", "member"):
        if blank := next((row for row in table.rows if row.at(column.index) == ""), None):
            raise InputError(f"Cell {blank.place(column.index)} is empty, so its row's member is unknown. Fill it in.")
    rows = tuple(row for row, name in zip(table.rows, names, strict=True) if name in kept)
    chosen = listed([name for name in members if name in kept])
    remarks.notes.append(f"Member: {chosen}. Left out: {counted(len(table.rows) - len(rows), 'row')} of others.")
    return replace(table, rows=rows)


def _scaled(table: Table, units: dict[str, TableUnit], mark: Mark, remarks: Remarks) -> dict[str, list[float]]:
    scaled = {}
    for column in table.having(*FORCES):
        unit = units[column.role]
        size, largest = unit.size, LARGEST_FORCE if unit.quantity is Quantity.FORCE else LARGEST_MOMENT
        scaled[column.role] = [value * size for value in numbers_in(table, column, mark, remarks)]
        for row, value in zip(table.rows, scaled[column.role], strict=True):
            if not abs(value) <= largest:
                raise InputError(
                    f"Cell {row.place(column.index)} ({column.role}) holds {row.text(column.index)[:40]} "
                    f"{unit.symbol}, which is more than any member carries. Check the number and its unit."
                )
    return scaled


def _entries(table: Table, forces: list[tuple[float, ...]]) -> list[Entry]:
    cases = [
        f"{name or f'Load {number}'} {step}".strip()
        for number, (name, step) in enumerate(zip(table.joined("name"), table.joined("step"), strict=True), 1)
    ]
    # So that a load's name does not depend on how its station was spelt.
    stations = [re.sub(r"^(\d+)[.,](\d*?)0*(?= |$)", r"\1.\2", text).rstrip(".") for text in table.joined("station")]
    spectral = ["spec" in text.lower() for text in table.joined("case type")]
    parts = (table.joined("story", "member"), cases, stations, table.joined("element"), spectral, forces)
    return [Entry(*values) for values in zip(*parts, strict=True)]


def _warn_of_doubts(table: Table, entries: list[Entry], remarks: Remarks) -> None:
    if any(entry.forces[0] < 0 for entry in entries) and not any(entry.forces[0] > 0 for entry in entries):
        remarks.warnings.append("No load is in compression. Check the sign of P.")
    if kinds := sorted({kind for kind in table.joined("case type") if kind and "comb" not in kind.lower()}):
        remarks.warnings.append(f"Some rows are single load cases ({listed(kinds)}), which may not be factored.")
    if table.is_exported and (repeats := len(entries) - len({entry[:4] for entry in entries})):
        remarks.warnings.append(
            f"The same case and place come again in {counted(repeats, 'row')}. All are kept. They may be unmarked "
            "Max and Min rows, whose forces need not act together."
        )
    for row, entry in zip(
        table.rows, entries, strict=True
    ):  # kept: under Dead and Live, Total is the load that governs
        if entry.case.lower().rstrip(":") in ("total", "totals", "sum", "average"):
            remarks.warnings.append(f'Row {row.number}, "{entry.case}", is imported as a load. Delete it if it is not.')


def _with_envelopes(entries: list[Entry], count: int, expand: bool, remarks: Remarks) -> list[Entry]:
    if not expand:
        remarks.warnings.append(
            f"{counted(count, 'Max or Min row')} imported unchanged. Each holds the extreme of every force separately, "
            "so the worst combination may be missing. Expanding the envelopes covers it."
        )
        return entries
    entries, lone = expanded(entries)
    remarks.notes.append(
        f"{counted(count, 'Max or Min row')} expanded into every combination of the highest (+) and lowest (-) "
        "P, Mx and My, each with the larger shears."
    )
    if lone:
        remarks.warnings.append(
            f"{counted(lone, 'Max or Min row')} without a partner: moments are taken with both signs, and so is P "
            "in a response-spectrum case."
        )
    return entries


def _load_cases(entries: list[Entry]) -> tuple[LoadCase, ...]:
    several = len({entry.member for entry in entries}) > 1
    seen: Counter[str] = Counter()
    loads = []
    for member, case, station, _, _, (axial, mx, my, vx, vy) in entries:
        name = (f"{member}: " * (several and bool(member)) + case + f" @ {station}" * bool(station))[:480]
        seen[name] += 1
        name += f" #{seen[name]}" * (seen[name] > 1)
        loads.append(LoadCase(name=name, axial=axial, mx=mx, my=my, vx=vx, vy=vy))
    return tuple(loads)
