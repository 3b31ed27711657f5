"""--loads: a table in place of the project's own loads. What was understood goes to stderr."""

import argparse
import sys
from pathlib import Path

from hoopsmith.errors import InputError
from hoopsmith.files.load_tables import Options, Reading, choose_sheet, read_loads, sheets_in_file, table_of
from hoopsmith.files.load_tables.headings import ROLES
from hoopsmith.files.load_tables.options import Axis, Mark, longer_side, takes_loads
from hoopsmith.files.load_tables.sheet import letter
from hoopsmith.files.load_tables.table import Table
from hoopsmith.model.editing import replace
from hoopsmith.model.project import Project

_AXES: dict[str, Axis] = {"x": "+x", "y": "+y", "+x": "+x", "+y": "+y", "-x": "-x", "-y": "-y"}
_MARKS: dict[str, Mark] = {"point": ".", "comma": ","}
_FLAGS = {  # by the option that an error says would settle it
    "members": "--member",
    "element": "--element",
    "sheet": "--sheet",
    "roles": "--column",
    "force_unit": "--force-unit",
    "moment_unit": "--moment-unit",
    "compression": "--compression",
    "axis_2": "--axis-2",
    "decimal": "--decimal",
    "expand_envelopes": "--expand-envelopes",
}


def add_load_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("loads from a table").add_argument
    add("--loads", type=Path, metavar="TABLE", help="a CSV or xlsx table, plain or from ETABS or SAP2000")
    add("--element", action="append", metavar="NAME", help="replace only this element's loads; may be repeated")
    add("--sheet", metavar="NAME", help="default: the first table of forces")
    add("--member", action="append", dest="members", metavar="NAME", help='"STORY LABEL", or a label; default: all')
    add("--column", action="append", dest="roles", metavar="LETTER=ROLE", help=f"roles: {', '.join(ROLES)}")
    add("--force-unit", metavar="UNIT", help="such as kN; default: the table's, or else the project's")
    add("--moment-unit", metavar="UNIT", help="such as kN-m; default: the table's, or else the project's")
    add("--compression", choices=("positive", "negative"), help="its sign in the table")
    add("--axis-2", choices=_AXES, metavar="AXIS", help="where local 2 points: x, y, or as --axis-2=-x, -y")
    add("--decimal", choices=_MARKS, help="the decimal mark, if the table leaves it open")
    add("--expand-envelopes", action="store_true", help="combine the extremes of Max and Min rows in every way")


def with_loads(project: Project, given: argparse.Namespace) -> Project:
    if given.loads is None:
        if stray := [flag for name, flag in _FLAGS.items() if getattr(given, name)]:
            raise InputError(f"{stray[0]} needs --loads.")
        return project
    targets = _targets(project, given.element or [])
    sheets, place = sheets_in_file(given.loads), given.loads.name
    try:
        sheet = choose_sheet(sheets, given.sheet)
        place += f', sheet "{sheet.name}"' * bool(sheet.name)
        table = table_of(sheet)
        options = _options(given, table)
        by_side: dict[Axis, list[int]] = {}
        for index in targets:
            by_side.setdefault(longer_side(project, project.elements[index]) if table.is_of_piers else "+y", []).append(
                index
            )
        for side, indices in by_side.items():
            reading = read_loads(table, options, project.units, side)
            for index in indices:
                project = replace(project, ("elements", index, "loads"), reading.loads, project.units)
            _tell(given.loads.name, [project.elements[index].name for index in indices], reading)
    except InputError as error:
        flag = _FLAGS.get(str(error.field[0])) if error.field else None
        raise InputError(f"{place}: {error}" + f" See {flag}." * bool(flag)) from None
    return project


def _targets(project: Project, names: list[str]) -> list[int]:
    able = {element.name: index for index, element in enumerate(project.elements) if takes_loads(element)}
    if not able:
        raise InputError("No element of the project takes a table of loads.")
    for name in names:
        if name not in able:
            raise InputError(f'No element named "{name}" takes loads. These do: {", ".join(able)}.')
    return [index for name, index in able.items() if not names or name in names]


def _options(given: argparse.Namespace, table: Table) -> Options:
    columns = {letter(column.index).lower(): column.index for column in table.columns}
    known, roles = {role.lower(): role for role in ROLES}, {}
    for text in given.roles or []:
        column, _, role = text.lower().rpartition("=")
        if column not in columns or role not in known:
            raise InputError(f'--column {text}: give a column\'s letter, "=" and one of {", ".join(ROLES)}.')
        roles[columns[column]] = known[role]
    return Options(
        members=tuple(given.members or ()),
        force_unit=given.force_unit,
        moment_unit=given.moment_unit,
        compression=given.compression,
        axis_2=_AXES.get(given.axis_2),
        decimal=_MARKS.get(given.decimal),
        expand_envelopes=given.expand_envelopes,
        roles=roles,
    )


def _tell(source: str, elements: list[str], reading: Reading) -> None:
    lines = [*reading.notes, *(f"Warning: {warning}" for warning in reading.warnings)]
    print(f"{source} replaces the loads of {', '.join(elements)}:", *lines, sep="\n  ", file=sys.stderr)
