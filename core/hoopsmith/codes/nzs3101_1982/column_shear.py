"""A column's shear strength inside and outside the hinge regions."""

import numpy as np

from hoopsmith.analysis.web import Web, webs_of
from hoopsmith.codes.edition import ColumnCase
from hoopsmith.codes.hoop_reach import outside_check, spacing_check
from hoopsmith.codes.nzs3101_1982.column_actions import NOTATION as _N
from hoopsmith.codes.nzs3101_1982.column_actions import ShearActions, concrete_share, design_shear, shear_actions
from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.check import Check, Focus, Rule
from hoopsmith.working.formula import Step
from hoopsmith.working.result import Value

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


def _truss(case: ColumnCase, web: Web, in_hinge: bool) -> Step:
    sets, reference = case.hoop_sets, case.widest_set
    if reference is None:
        return _N.given("V_s", 0.0)
    if not in_hinge and case.spacing_outside is not None:
        sets = tuple(each.changed(spacing=case.spacing_outside) for each in sets)
        reference = reference.changed(spacing=case.spacing_outside)
    spacing = "s" if in_hinge else "s_o"
    symbols = {"f_yh": reference.steel.fy, spacing: reference.spacing}
    circle = case.cage.pieces[0].bent.circle if len(case.cage.pieces) == len(case.zones) == 1 else None
    if circle:
        return _TRUSS[True, spacing](A_h=reference.size.area, d_s=2 * circle[1], **symbols)
    return _TRUSS[False, spacing](A_v=web.steel(sets, reference), d=web.depth, **symbols)


def _strength_check(
    rule: Rule, case: ColumnCase, actions: ShearActions, webs: tuple[Web, ...], in_hinge: bool
) -> Check:
    """Every load and both senses of bending are screened, and the worst is worked through."""
    demands, trusses = actions.demands / actions.factor, [_truss(case, web, in_hinge) for web in webs]
    concrete = np.array([concrete_share(actions, web, in_hinge, None).value * web.width * web.depth for web in webs])
    concrete, steel = concrete.reshape(len(webs), -1), np.array([[truss.value] for truss in trusses])
    ratios = demands / np.maximum(concrete + steel, 1e-9)
    sense, load = divmod(int(ratios.argmax()), len(demands))
    web, needed, limit = webs[sense], (demands - concrete).max(axis=1), None
    if case.widest_set and (in_hinge or case.spacing_outside is None) and (needed > 0).any():
        limit = case.widest_set.spacing * float((steel[needed > 0, 0] / needed[needed > 0]).min())
    share = concrete_share(actions, web, in_hinge, load)
    capacity = _STRENGTH(phi_v=actions.factor, v_c=share, V_s=trusses[sense], b_w=web.width, d=web.depth)
    note = f"Load case “{case.loads.names[load]}”."
    if "d_s" in trusses[sense].inputs:
        note += " The papers give no truss for circular hoops; π/2 legs over the core's diameter is the usual one."
        rule = rule.unverified()
    return Check(rule, design_shear(actions, load), capacity, note, Focus(hoops=True, load=load), limit)


def _stress_check(rule: Rule, case: ColumnCase, actions: ShearActions, webs: tuple[Web, ...]) -> Check:
    load, web = int(actions.demands.argmax()), min(webs, key=lambda each: each.width * each.depth)
    stress = _STRESS(V_u=design_shear(actions, load), phi_v=actions.factor, b_w=web.width, d=web.depth)
    return Check(
        rule, stress, _STRESS_LIMIT(**case.symbols), f"Load case “{case.loads.names[load]}”.", Focus(load=load)
    )


def shear_checks(case: ColumnCase, phi: float) -> tuple[list[Check], list[Value]]:
    hinge = END_REGION if case.ductility == "limited" else HINGE
    checks, values, depths = [], [], []
    for (name, along), (about, _), key in zip(case.axes, case.axes[::-1], "yx", strict=True):
        actions = shear_actions(case, phi, along)
        rules = [rule.about(f"along {name}") for rule in (hinge, OUTSIDE, STRESS)]
        webs = webs_of(case.cage, actions.angle)
        depths += [web.depth for web in webs]
        obstacle = actions.obstacle if webs else "There are no bars on one side of the centroid."
        if obstacle:
            checks += [Check.lacking(rule, obstacle) for rule in rules]
        elif not actions.demands.any():
            checks += [Check.inapplicable(rule, f"no load case has a shear along {name}.") for rule in rules]
        else:
            checks += [
                _strength_check(rules[0], case, actions, webs, True),
                _strength_check(rules[1], case, actions, webs, False),
                _stress_check(rules[2], case, actions, webs),
            ]
        if case.loads.names and np.isfinite(moment := float(actions.overstrengths.max())):
            values.append(
                Value(f"overstrength_moment_{key}", f"Overstrength about {about}", moment, Q.MOMENT, "Strength")
            )
    if depths:
        if case.ductility == "limited":
            checks.append(spacing_check(QUARTER_DEPTH, _QUARTER_DEPTH, case, d=min(depths)))
        checks.append(outside_check(HALF_DEPTH, _HALF_DEPTH(d=min(depths)), case))
    return checks, values[::-1]
