"""The Mx-My contour at one axial load, and the whole design surface."""

from dataclasses import replace

import numpy as np

from hoopsmith.analysis.interaction import contour_at
from hoopsmith.analysis.rays import surface_mesh
from hoopsmith.analysis.strength import UltimateSection
from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.codes.flexure import DesignStrength
from hoopsmith.elements.interaction_plots import design_label, load_series
from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.check import LARGEST_PASS
from hoopsmith.working.phrase import Measure
from hoopsmith.working.plot import Axis, Dial, Plot, Series, SurfacePlot
from hoopsmith.working.result import DataTable

_MX, _MY, _P = Axis("Mx", Q.MOMENT), Axis("My", Q.MOMENT), Axis("P", Q.FORCE)
_RINGS = 17


def _design_loads(strength: DesignStrength) -> tuple[Floats, Floats]:
    """Design axial loads from pure tension to the axial limit, and the ideal loads that they come from."""
    ideal = np.linspace(strength.section.tips[0, 0], strength.section.tips[1, 0], 2001)
    design = ideal * strength.factor(ideal).value
    top = min(design[-1], strength.axial_limit.value)
    return np.append(design[design < top], top), np.append(ideal[design < top], np.interp(top, design, ideal))


def contour_plot(strength: DesignStrength, axial: float | None, loads: DataTable) -> Plot:
    """At `axial`, or else at the axial load of the governing case."""
    if axial is None:
        axial = (
            float(loads.numbers[loads.utilisation.argmax(), 0])
            if loads.utilisation is not None and loads.names
            else 0.0
        )
    design, ideal = _design_loads(strength)
    dial = Dial("contour_axial", axial, float(design[0]), float(design[-1]))
    plot = Plot("Interaction of Mx and My", _MX, _MY, dial=dial)
    level = ("P = ", Measure(axial, Q.FORCE))
    if not design[0] < axial <= design[-1]:
        return replace(
            plot, caption=(*level, " is beyond the design strength or the axial limit, so there is no contour.")
        )
    source = float(np.interp(axial, design, ideal))
    factor = strength.factor(source).value
    (inner, inner_planes), (outer, outer_planes) = (contour_at(strength.section, each) for each in (source, axial))
    elsewhere = np.abs(loads.numbers[:, 0] - axial) > 1e-3 * (design[-1] - design[0])
    series = (
        Series(
            design_label(factor), factor * inner[:, 0], factor * inner[:, 1], "blue", heavy=True, planes=inner_planes
        ),
        Series("Ideal", outer[:, 0], outer[:, 1], "muted", "dash", planes=outer_planes),
        *load_series(loads, loads.numbers[:, 1], loads.numbers[:, 2], elsewhere),
    )
    others = ". The curves say nothing of loads at another P."
    return replace(plot, series=series, caption=(*level, others if elsewhere.any() else "."))


@remembered
def _rings(
    section: UltimateSection, ideal: tuple[float, ...], design: tuple[float, ...], factors: tuple[float, ...]
) -> Floats:
    meridians = surface_mesh(section)
    moments = (
        np.array([[np.interp(ideal, each[:, 0], each[:, column]) for column in (1, 2)] for each in meridians]) * factors
    )
    levels = np.broadcast_to(design, (len(meridians), 1, len(design)))
    return np.concatenate([moments, levels], axis=1).transpose(2, 0, 1)


def surface_plot(strength: DesignStrength, loads: DataTable) -> SurfacePlot:
    assert loads.utilisation is not None and loads.planes is not None
    design, ideal = _design_loads(strength)
    levels = np.linspace(design[0], design[-1], _RINGS)
    sources = np.interp(levels, design, ideal)
    factors = np.broadcast_to(strength.factor(sources).value, sources.shape)
    mesh = _rings(strength.section, *(tuple(each.tolist()) for each in (sources, levels, factors)))
    points, failing = loads.numbers[:, [1, 2, 0]], loads.utilisation > LARGEST_PASS
    return SurfacePlot(
        "Design surface", (_MX, _MY, _P), mesh, points, failing, loads.utilisation, loads.names, loads.planes
    )
