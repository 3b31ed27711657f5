"""Flexural overstrength of a column, and its shear inside and outside the hinge regions."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hoopsmith.analysis.interaction import larger_moments
from hoopsmith.analysis.strength import ultimate_section
from hoopsmith.analysis.web import Web, webs_of
from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.codes.edition import NO_LOADS, ColumnCase
from hoopsmith.codes.flexure import Loads
from hoopsmith.codes.hoop_reach import outside_check, spacing_check
from hoopsmith.codes.notation import COMMON
from hoopsmith.codes.nzs3101_1982.strength import BLOCK, SHEAR_FACTOR
from hoopsmith.geometry.body import Body
from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.check import Check, Focus, Rule
from hoopsmith.working.formula import Step, Symbol
from hoopsmith.working.result import Value

_N = COMMON.extended(
    M_i=Symbol("M<sub>i</sub>", Q.MOMENT, "ideal moment at that axial load"),
    M_s=Symbol("M<sub>s</sub>", Q.MOMENT, "the same, with the bars at their overstrength"),
    M_o=Symbol("M<sub>o</sub>", Q.MOMENT, "flexural overstrength"),
    k_o=Symbol("k<sub>o</sub>", Q.NUMBER, "gain in strength from confinement and hardening"),
    P_min=Symbol("P<sub>e</sub>", Q.FORCE, "least axial load of all the load cases"),
    V_given=Symbol("V", Q.FORCE, "shear given with the load case"),
    V_u=Symbol("V<sub>u</sub>", Q.FORCE, "design shear"),
    V_s=Symbol("V<sub>s</sub>", Q.FORCE, "shear carried by the hoops"),
    V_d=Symbol("V<sub>d</sub>", Q.FORCE, "design shear strength"),
    phi_v=Symbol("φ<sub>v</sub>", Q.NUMBER, "strength reduction factor for shear"),
    v_b=Symbol("v<sub>b</sub>", Q.STRESS, "basic shear stress, with f′c in MPa"),
    v_c=Symbol("v<sub>c</sub>", Q.STRESS, "shear stress carried by the concrete"),
    v_i=Symbol("v<sub>i</sub>", Q.STRESS, "total shear stress"),
    v_max=Symbol("v<sub>max</sub>", Q.STRESS, "largest shear stress allowed"),
    rho_w=Symbol("ρ<sub>w</sub>", Q.NUMBER, "tension steel ratio"),
)
_GAIN = _N.formula("k_o = 1.13 + 2.35 * max(P / (phi * f_c * A_g) - 0.1, 0) ** 2", "Watson (1989) Eq 3.15")
_OVERSTRENGTH = _N.formula("M_o = max(k_o * M_i, M_s)")
_HINGE_SHEAR = _N.formula("V_u = max(M_o / L, V_given)")
_OVERSTRENGTH_SHEAR = _N.formula("V_u = M_o / L")
_TENSION_RATIO = _N.formula("rho_w = A_s / (b_w * d)")
_BASIC = _N.formula("v_b = min(0.07 + 10 * rho_w, 0.2) * sqrt(f_c)", "Watson (1989) section 3.6.4", empirical=True)
_GRAVITY = "max(1 + (3 * max(P, 0) + 12 * min(P, 0)) / (f_c * A_g), 0) * v_b"
_IN_HINGE = _N.formula("v_c = 4 * v_b * sqrt(max(P_min / (f_c * A_g) - 0.1, 0))", "Park (1986) Eq 25")
_IN_END_REGION = _N.formula(f"v_c = 0.5 * {_GRAVITY}")
_OUTSIDE = _N.formula(f"v_c = {_GRAVITY}")
_TRUSS = {
    (False, "s"): _N.formula("V_s = A_v * f_yh * d / s"),
    (False, "s_o"): _N.formula("V_s = A_v * f_yh * d / s_o"),
    (True, "s"): _N.formula("V_s = pi / 2 * A_h * f_yh * d_s / s"),
    (True, "s_o"): _N.formula("V_s = pi / 2 * A_h * f_yh * d_s / s_o"),
}
_STRENGTH = _N.formula("V_d = phi_v * (v_c * b_w * d + V_s)")
_STRESS = _N.formula("v_i = V_u / (phi_v * b_w * d)")
_STRESS_LIMIT = _N.formula("v_max = min(0.2 * f_c, 6 * MPa)")
_QUARTER_DEPTH = _N.formula("s_max = d / 4")
_HALF_DEPTH = _N.formula("s_max = d / 2")

_GENERAL = "NZS 3101:1982 §7"
HINGE = Rule("shear-hinge", "Shear in the hinge", "NZS 3101:1982 §7.5.2.2", "Park (1986) section 4.4.5", short="Shear")
END_REGION = Rule(
    "shear-hinge",
    "Shear in the end region",
    "NZS 3101:1982 §14.7.2",
    "Park (1986, limited ductility) Table 1; vc for gravity load is not in it",
    "unverified",
    "Shear",
)
OUTSIDE = Rule(
    "shear-outside",
    "Shear outside the hinge",
    _GENERAL,
    "Watson (1989) Eq 3.7, lost from the copy read",
    "unverified",
    "Shear outside",
)
STRESS = Rule("shear-stress", "Total shear stress", _GENERAL, "The general limit", "unverified")
QUARTER_DEPTH = Rule(
    "spacing-shear", "Spacing, d/4", "NZS 3101:1982 §14.7.5", "Park (1986, limited ductility) Table 1", short="d/4"
)
HALF_DEPTH = Rule(
    "spacing-shear-outside",
    "Spacing outside the hinge, d/2",
    _GENERAL,
    "Park (1986) section 4.3.5, given for beams",
    "unverified",
    "d/2",
)


@remembered
def _moments(body: Body, angle: float, loads: Loads) -> tuple[Floats, Floats]:
    ideal, raised = (ultimate_section(body, BLOCK, factor) for factor in (1.0, body.steel.overstrength))
    return larger_moments(ideal, angle, loads.axial), larger_moments(raised, angle, loads.axial)


@dataclass(frozen=True)
class _Direction:
    """Shear along one axis. `rows` is one load's index, or a slice to screen them all."""

    case: ColumnCase
    phi: float
    direction: float  # degrees from x

    @property
    def angle(self) -> float:
        """Of the neutral axis that goes with this shear."""
        return (self.direction + 90) % 180

    def along(self, x: int, y: int) -> Floats:
        """The size of the component, in this direction, of two columns of the load table."""
        table, radians = self.case.loads.table, np.radians(self.direction)
        if self.case.zones and all(zone.core.circle for zone in self.case.zones):  # no direction is principal
            return np.asarray(np.hypot(table[:, x], table[:, y]))
        return np.asarray(np.abs(table[:, x] * np.cos(radians) + table[:, y] * np.sin(radians)).round(3))

    @property
    def factor(self) -> float:
        return SHEAR_FACTOR if self.case.ductility == "limited" else 1.0

    @cached_property
    def overstrengths(self) -> Floats:
        return np.asarray(self.overstrength(slice(None)).value)

    @cached_property
    def demands(self) -> Floats:
        return np.asarray(self.demand(slice(None)).value)

    def overstrength(self, rows: Any) -> Step:
        ideal, raised = _moments(self.case.body, self.angle, self.case.loads)
        gain = _GAIN(P=self.case.loads.axial[rows], phi=self.phi, **self.case.symbols)
        return _OVERSTRENGTH(k_o=gain, M_i=ideal[rows], M_s=raised[rows])

    def demand(self, rows: Any) -> Step:
        given = self.along(3, 4)[rows]
        if self.case.ductility != "ductile":
            return _N.given("V_u", given)
        moment, span = self.overstrength(rows), self.case.shear_span
        formula = _HINGE_SHEAR if np.any(given * span > moment.value) else _OVERSTRENGTH_SHEAR
        return formula(M_o=moment, V_given=given, L=span)

    def strength(self, web: Web, in_hinge: bool, rows: Any) -> Step:
        case = self.case
        symbols = {
            **case.symbols,
            "b_w": web.width,
            "d": web.depth,
            "A_s": web.tension_area,
            "P": case.loads.axial[rows],
            "P_min": float(case.loads.axial.min()),
        }
        concrete = _OUTSIDE if not in_hinge else _IN_END_REGION if case.ductility == "limited" else _IN_HINGE
        share = concrete(v_b=_BASIC(rho_w=_TENSION_RATIO(**symbols), **symbols), **symbols)
        return _STRENGTH(phi_v=self.factor, v_c=share, V_s=self._truss(web, in_hinge), **symbols)

    def _truss(self, web: Web, in_hinge: bool) -> Step:
        case, sets, reference = self.case, self.case.hoop_sets, self.case.widest_set
        if reference is None:
            return _N.given("V_s", 0.0)
        if not in_hinge and case.spacing_outside is not None:
            sets = tuple(each.model_copy(update={"spacing": case.spacing_outside}) for each in sets)
            reference = reference.model_copy(update={"spacing": case.spacing_outside})
        spacing = "s" if in_hinge else "s_o"
        symbols = {"f_yh": reference.steel.fy, spacing: reference.spacing}
        circle = case.cage.pieces[0].bent.circle if len(case.cage.pieces) == len(case.zones) == 1 else None
        if circle:
            return _TRUSS[True, spacing](A_h=reference.size.area, d_s=2 * circle[1], **symbols)
        return _TRUSS[False, spacing](A_v=web.steel(sets, reference), d=web.depth, **symbols)

    def check(self, rule: Rule, webs: tuple[Web, ...], in_hinge: bool) -> Check:
        demands = self.demands
        strengths = [self.strength(web, in_hinge, slice(None)) for web in webs]
        ratios = np.array([demands / np.maximum(each.value, 1e-9) for each in strengths])
        sense, load = (int(index) for index in np.unravel_index(ratios.argmax(), ratios.shape))
        limits = []
        if self.case.widest_set and (in_hinge or self.case.spacing_outside is None):
            for strength in strengths:
                truss = strength.inputs["V_s"].value
                needed = float(((demands - strength.value) / self.factor).max()) + truss
                limits += [self.case.widest_set.spacing * truss / needed] if needed > 0 else []
        note, capacity = f"Load case “{self.case.loads.names[load]}”.", self.strength(webs[sense], in_hinge, load)
        if "d_s" in capacity.inputs["V_s"].inputs:
            note += " The papers give no truss for circular hoops; π/2 legs over the core's diameter is the usual one."
            rule = rule.unverified()
        return Check(rule, self.demand(load), capacity, note, Focus(hoops=True, load=load), min(limits, default=None))

    def stress(self, rule: Rule, webs: tuple[Web, ...]) -> Check:
        load, web = int(self.demands.argmax()), min(webs, key=lambda each: each.width * each.depth)
        stress = _STRESS(V_u=self.demand(load), phi_v=self.factor, b_w=web.width, d=web.depth)
        note = f"Load case “{self.case.loads.names[load]}”."
        return Check(rule, stress, _STRESS_LIMIT(**self.case.symbols), note, Focus(load=load))

    def obstacle(self) -> str:
        """Why the design shear is unknown, if it is."""
        loads = self.case.loads
        if not loads.names:
            return NO_LOADS
        if self.case.ductility != "ductile":
            if not loads.table[:, 3:].any():
                return "No load case gives a shear."
            bent_only = self.along(2, 1).any() and not self.demands.any()
            return "A load case bends the column this way, but none gives the shear that goes with it." * bool(
                bent_only
            )
        unknown = np.isnan(self.overstrengths)
        if unknown.any():
            name = loads.names[int(unknown.argmax())]
            return f"Load case “{name}” is beyond the axial capacity, so it has no overstrength."
        return ""


def shear_checks(case: ColumnCase, phi: float) -> tuple[list[Check], list[Value]]:
    hinge = END_REGION if case.ductility == "limited" else HINGE
    checks, values, depths = [], [], []
    for (name, along), (about, _), key in zip(case.axes, case.axes[::-1], "yx", strict=True):
        direction = _Direction(case, phi, along)
        rules = [rule.about(f"along {name}") for rule in (hinge, OUTSIDE, STRESS)]
        webs = webs_of(case.cage, direction.angle)
        depths += [web.depth for web in webs]
        obstacle = direction.obstacle() if webs else "There are no bars on one side of the centroid."
        if obstacle:
            checks += [Check.lacking(rule, obstacle) for rule in rules]
        elif not direction.demands.any():
            checks += [Check.inapplicable(rule, f"no load case has a shear along {name}.") for rule in rules]
        else:
            checks += [
                direction.check(rules[0], webs, True),
                direction.check(rules[1], webs, False),
                direction.stress(rules[2], webs),
            ]
        if case.loads.names and np.isfinite(moment := float(direction.overstrengths.max())):
            values.append(
                Value(f"overstrength_moment_{key}", f"Overstrength about {about}", moment, Q.MOMENT, "Strength")
            )
    if depths:
        if case.ductility == "limited":
            checks.append(spacing_check(QUARTER_DEPTH, _QUARTER_DEPTH, case, d=min(depths)))
        checks.append(outside_check(HALF_DEPTH, _HALF_DEPTH(d=min(depths)), case))
    return checks, values[::-1]
