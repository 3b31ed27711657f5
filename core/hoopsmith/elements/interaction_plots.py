"""P-M plots: ideal, design and confined curves, with the loads."""

from dataclasses import replace
from itertools import compress

import numpy as np

from hoopsmith.analysis.bending import Bending, bending_of
from hoopsmith.analysis.confined_interaction import confined_side
from hoopsmith.analysis.confinement import Zone
from hoopsmith.analysis.interaction import about_axis, interaction_curve
from hoopsmith.analysis.rays import is_in_plane, plane_curve
from hoopsmith.analysis.strength import UltimateSection
from hoopsmith.arrays import Floats, Mask
from hoopsmith.caching import remembered
from hoopsmith.codes.flexure import DesignStrength
from hoopsmith.materials.mander import ConcreteModel
from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.check import ROUNDING
from hoopsmith.working.phrase import Phrase
from hoopsmith.working.plot import Axis, Plot, Series
from hoopsmith.working.result import DataTable

_AXIS_NAMES: dict[float, str] = {0: "Mx", 90: "−My", 180: "−Mx", 270: "My"}


@remembered
def _ideal_series(section: UltimateSection, angle: float) -> Series:
    curve = plane_curve(section, angle)
    return Series("Ideal", curve.moment, curve.axial, "muted", "dash", planes=section.planes(curve.angle, curve.depth))


def design_label(factors: Floats | float) -> str:
    low, high = np.min(factors), np.max(factors)
    return f"Design, φ = {low:.2g}" + f" to {high:.2g}" * bool(high - low > 0.005)


def _design_series(strength: DesignStrength, ideal: Series) -> Series:
    assert ideal.planes is not None
    factor, limit = strength.factor(ideal.y).value, strength.axial_limit.value
    rows = np.column_stack([ideal.x * factor, ideal.y * factor, ideal.planes])
    over = rows[:, 1] > limit
    for index in np.flatnonzero(over[1:] != over[:-1])[::-1]:
        share = (limit - rows[index, 1]) / (rows[index + 1, 1] - rows[index, 1])
        corner = np.concatenate(
            [[rows[index, 0] + share * (rows[index + 1, 0] - rows[index, 0]), limit], rows[index, 2:]]
        )
        rows = np.insert(rows, index + 1, corner, axis=0)
    rows = rows[rows[:, 1] <= limit]
    return Series(design_label(factor), rows[:, 0], rows[:, 1], "blue", heavy=True, planes=rows[:, 2:])


@remembered
def _is_symmetric(section: UltimateSection, angle: float) -> bool:
    return is_in_plane(interaction_curve(section, angle, 12), angle)


@remembered
def confined_series(
    bending: Bending | None, section: UltimateSection, zones: tuple[Zone, ...], model: ConcreteModel
) -> Series | None:
    if bending is None:
        return None
    near = confined_side(bending)
    far = (
        near
        if bending.layers.is_symmetric
        else confined_side(bending_of(section.body, zones, model, bending.angle + 180))
    )
    angles = np.repeat([bending.angle, bending.angle + 180], len(near.axial))
    planes = np.column_stack(
        [angles, np.append(near.curvature, far.curvature[::-1]), np.append(near.strain, far.strain[::-1])]
    )
    label = "Confined peak" + ", neutral axis held" * (not _is_symmetric(section, bending.angle))
    return Series(
        label, np.append(near.moment, -far.moment[::-1]), np.append(near.axial, far.axial[::-1]), "teal", planes=planes
    )


def load_series(loads: DataTable, x: Floats, y: Floats, projected: Mask) -> list[Series]:
    """A failing load is a cross wherever it falls, so a projection cannot make it look safe."""
    assert loads.utilisation is not None and loads.planes is not None
    fails = loads.utilisation > 1 + ROUNDING
    styles = (
        (~fails & ~projected, Series("Load", x, y, "ink", marker="dot")),
        (~fails & projected, Series("Load, projected", x, y, "ink", marker="ring")),
        (fails, Series("Failing load", x, y, "fail", marker="cross")),
    )
    return [
        replace(
            style,
            x=x[rows],
            y=y[rows],
            names=tuple(compress(loads.names, rows.tolist())),
            planes=loads.planes[rows],
        )
        for rows, style in styles
        if rows.any()
    ]


def interaction_plots(
    strength: DesignStrength, angle: float, confined: Series | None, loads: DataTable | None
) -> list[Plot]:
    """One in the direction of bending, and one square to it if any load acts that way."""
    plots = [_plot("interaction", strength, angle, confined, loads)]
    if loads is not None and _off_plane(loads, angle).any():
        plots.append(_plot("interaction-across", strength, 0 if angle % 180 == 90 else angle + 270, None, loads))
    return plots


def _off_plane(loads: DataTable, angle: float) -> Mask:
    mx, my = loads.numbers[:, 1], loads.numbers[:, 2]
    return np.asarray(np.abs(about_axis(mx, my, angle + 90)) > 1e-3 * np.hypot(mx, my))


def _plot(key: str, strength: DesignStrength, angle: float, confined: Series | None, loads: DataTable | None) -> Plot:
    ideal = _ideal_series(strength.section, angle)
    series = [_design_series(strength, ideal), ideal, *([confined] if confined else [])]
    caption: Phrase = ()
    if loads is not None:
        axial, mx, my = loads.numbers[:, :3].T
        series += load_series(loads, about_axis(mx, my, angle), axial, _off_plane(loads, angle))
        if _off_plane(loads, angle).any():
            caption = ("Biaxial loads are projected, so one may fail inside the curve.",)
    name = _AXIS_NAMES.get(angle % 360, f"M at {angle % 360:g}°")
    if name.startswith("−"):
        name, series = name[1:], [replace(each, x=-each.x) for each in series]
    axes = Axis(f"Moment {name}", Q.MOMENT), Axis("Axial load", Q.FORCE)
    return Plot(key, f"P–{name}", f"Interaction of P and {name}", "strength", *axes, tuple(series), caption)
