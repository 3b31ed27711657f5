"""Design strength under axial load and biaxial moment, as every edition checks it."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hoopsmith.analysis.rays import Hits, cast_rays
from hoopsmith.analysis.strength import UltimateSection
from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.codes.notation import COMMON
from hoopsmith.model.loads import LoadCase
from hoopsmith.model.units import Quantity as Q
from hoopsmith.model.units import show
from hoopsmith.working.check import NO_LOADS, Check, Focus, Rule
from hoopsmith.working.formula import Step, Symbol

NOTATION = COMMON.extended(
    M_x=Symbol("M<sub>x</sub>", Q.MOMENT, "design moment about x"),
    M_y=Symbol("M<sub>y</sub>", Q.MOMENT, "design moment about y"),
    M_u=Symbol("M<sub>u</sub>", Q.MOMENT, "resultant design moment"),
    M_i=Symbol("M<sub>i</sub>", Q.MOMENT, "ideal moment at the load's eccentricity, by strain compatibility"),
    M_d=Symbol("M<sub>d</sub>", Q.MOMENT, "design strength"),
    P_u=Symbol("|P|", Q.FORCE, "axial load of the governing case"),
    P_i=Symbol("P<sub>i</sub>", Q.FORCE, "ideal axial load at the load's eccentricity, by strain compatibility"),
    P_d=Symbol("P<sub>d</sub>", Q.FORCE, "design strength"),
)
RESULTANT = NOTATION.formula("M_u = sqrt(M_x**2 + M_y**2)")
MOMENT_STRENGTH = NOTATION.formula("M_d = phi * M_i")
AXIAL_STRENGTH = NOTATION.formula("P_d = phi * P_i")


@dataclass(frozen=True, eq=False)
class Loads:
    names: tuple[str, ...]
    table: Floats  # rows of P, Mx, My, Vx, Vy

    @property
    def axial(self) -> Floats:
        return self.table[:, 0]


@remembered
def loads_from(cases: tuple[LoadCase, ...]) -> Loads:
    table = np.array([(case.axial, case.mx, case.my, case.vx, case.vy) for case in cases]).reshape(-1, 5)
    return Loads(tuple(case.name for case in cases), table)


@dataclass(frozen=True, eq=False)
class DesignStrength:
    """The ideal surface shrunk along its rays by φ, and cut off at an axial limit."""

    section: UltimateSection
    factor: Callable[[Floats | float], Step]  # φ from the ideal axial load
    axial_limit: Step

    def utilisation(self, hits: Hits, axial: Floats) -> Floats:
        both: Floats = np.maximum(hits.ratio / self.factor(hits.forces[:, 0]).value, axial / self.axial_limit.value)
        return both


@remembered
def hits_for(section: UltimateSection, loads: Loads) -> Hits:
    return cast_rays(section, loads.table[:, :3])


def axial_check(rule: Rule, strength: DesignStrength, loads: Loads) -> Check:
    if not loads.names:
        return Check.lacking(rule, NO_LOADS)
    load = int(loads.axial.argmax())
    demand = NOTATION.given("P_e", max(0.0, float(loads.axial[load])))
    return Check(rule, demand, strength.axial_limit, focus=Focus(load=load))


def strength_check(rule: Rule, strength: DesignStrength, loads: Loads) -> Check:
    hits = hits_for(strength.section, loads)
    if not hits.ratio.any():
        return Check.lacking(rule, "No load case has an axial load or a moment.")
    worst = int((hits.ratio / strength.factor(hits.forces[:, 0]).value).argmax())
    axial, mx, my = loads.table[worst, :3].tolist()
    ideal_axial, ideal_mx, ideal_my = hits.forces[worst].tolist()
    phi, focus = strength.factor(ideal_axial), Focus(load=worst)
    note = f"Load case “{loads.names[worst]}”"
    tension, compression = (tip * strength.factor(tip).value for tip in strength.section.tips[:, 0].tolist())
    beyond = not tension <= axial <= compression
    if beyond or mx == my == 0:
        note += (
            ": the axial load alone is beyond the section's capacity, so it has no moment strength." if beyond else "."
        )
        capacity = AXIAL_STRENGTH(phi=phi, P_i=abs(ideal_axial))
        return Check(rule, NOTATION.given("P_u", abs(axial)), capacity, note, focus)
    note += (
        f", with P = {show(axial, Q.FORCE)}. Scaled along its own direction it meets the ideal surface at "
        f"P = {show(ideal_axial, Q.FORCE)}, with the neutral axis at {round(hits.angle[worst]) % 360}° "
        f"and {show(hits.depth[worst], Q.LENGTH)} deep."
    )
    capacity = MOMENT_STRENGTH(phi=phi, M_i=math.hypot(ideal_mx, ideal_my))
    return Check(rule, RESULTANT(M_x=mx, M_y=my), capacity, note, focus)
