"""From a table's signs and axes to ours: compression positive, Mx compressing +y, My compressing +x."""

import re

from hoopsmith.files.load_tables.options import Axis, Options, Sign
from hoopsmith.files.load_tables.table import Table
from hoopsmith.files.remarks import Remarks

Sources = dict[str, tuple[str, int]]  # our force: the table's, and its sign

# Local 1 points out of the page, so 3 is a quarter turn anticlockwise from 2. M3 compresses +2, and M2 compresses +3.
AXES: dict[Axis, Sources] = {
    "+y": {"Mx": ("M3", 1), "My": ("M2", -1), "Vx": ("V3", -1), "Vy": ("V2", 1)},
    "+x": {"Mx": ("M2", 1), "My": ("M3", 1), "Vx": ("V2", 1), "Vy": ("V3", 1)},
    "-y": {"Mx": ("M3", -1), "My": ("M2", 1), "Vx": ("V3", 1), "Vy": ("V2", -1)},
    "-x": {"Mx": ("M2", -1), "My": ("M3", -1), "Vx": ("V2", -1), "Vy": ("V3", -1)},
}
_LINK = r"(?: is| as| taken| are)*[ :=(]*"
_PLUS, _MINUS = r"(?:positive|\+)", r"(?:negative|[-−](?:ve|(?! ?\w)))"
_SAYS_NEGATIVE = re.compile(
    rf"(?i)tension{_LINK}{_PLUS}|compression{_LINK}{_MINUS}|{_PLUS}(?: in| is| for| =) tension"
    r"|negative(?: in| is| for| =) compression"
)


def compression_sign(table: Table, options: Options, prose: str, remarks: Remarks) -> Sign:
    sign: Sign
    if options.compression:
        sign, why = options.compression, "as chosen"
    elif table.is_exported:
        sign, why = "negative", "as in ETABS and SAP2000"
    elif _SAYS_NEGATIVE.search(prose):
        sign, why = "negative", "as its text says"
    else:
        sign, why = "positive", "by default"
    remarks.notes.append(f"Compression is {sign} in the table, {why}." + " P is reversed." * (sign == "negative"))
    return sign


def local_axis(table: Table, options: Options, longer_side: Axis, remarks: Remarks) -> Axis | None:
    if not table.is_local:
        remarks.notes.append("Axes: the section's own. Mx > 0 compresses +y, and My > 0 compresses +x.")
        if options.axis_2:
            remarks.warnings.append("The direction of local 2 has no effect: the table has no M2, M3, V2 or V3.")
        return None
    axis = options.axis_2 or (longer_side if table.is_of_piers else "+y")
    why = (
        "as chosen"
        if options.axis_2
        else "the longer side, or y if they are equal"
        if table.is_of_piers
        else "by default"
    )
    mapping = ", ".join(f"{ours} = {'-' * (sign < 0)}{theirs}" for ours, (theirs, sign) in AXES[axis].items())
    remarks.notes.append(f"Axes: local 2 along {axis}, {why}. {mapping}.")
    return axis


def sources(compression: Sign, axis: Axis | None) -> Sources:
    """In the order P, Mx, My, Vx, Vy."""
    others = AXES[axis] if axis else {role: (role, 1) for role in ("Mx", "My", "Vx", "Vy")}
    return {"P": ("P", 1 if compression == "positive" else -1), **others}
