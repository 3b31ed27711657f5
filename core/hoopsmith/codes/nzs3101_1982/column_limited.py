"""Confinement of columns of limited ductility: section 14, after Robinson (1980) and Park (1986)."""

from typing import Any

import numpy as np

from hoopsmith.codes.edition import ColumnCase
from hoopsmith.codes.hoop_quantity import provisions
from hoopsmith.codes.hoop_reach import length_check, spacing_check
from hoopsmith.codes.notation import COMMON, STRENGTH_RATIO
from hoopsmith.codes.nzs3101_1982 import column_hoops
from hoopsmith.codes.nzs3101_1982.strength import UNCONFINED_FACTOR
from hoopsmith.geometry.polygons import above, to_axes
from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.check import NO_LOADS, Check, Focus, Rule
from hoopsmith.working.formula import Step, Symbol
from hoopsmith.working.result import Value

_N = COMMON.extended(
    h_d=Symbol("h", Q.LENGTH, "depth in the direction of bending"),
    A_end=Symbol("A<sub>g</sub>*", Q.AREA, "concrete within 0.2 h of the compressed edge"),
    A_s_end=Symbol("A<sub>s</sub>*", Q.AREA, "bars within 0.2 h of the compressed edge"),
    M_end=Symbol("M<sub>e</sub>*", Q.MOMENT, "design moment about mid-depth"),
    gamma=Symbol("γ", Q.NUMBER, "strength parameter"),
    gamma_max=Symbol("γ<sub>max</sub>", Q.NUMBER, "largest γ allowed"),
    rho_end=Symbol("ρ*", Q.NUMBER, "steel ratio at the compressed edge"),
    R_c=Symbol("R<sub>c</sub>", Q.NUMBER, "reduction factor for confinement"),
    R_max=Symbol("R<sub>c,max</sub>", Q.NUMBER, "largest Rc allowed"),
    A_req=Symbol("A<sub>sh,req</sub>", Q.AREA, "confining steel required"),
)
_GAMMA = _N.formula("gamma = (M_end + 0.3 * P * h_d) / (0.6 * phi * f_c * A_end * h_d)", "Robinson (1980) Eq C-3")
_END_RATIO = _N.formula("rho_end = A_s_end / A_end")
_REDUCTION = _N.formula("R_c = max(gamma / (1 + rho_end * m) - 1, 0)", "Robinson (1980) Eq C-5")
_AREA = _N.formula("A_req = R_c * 0.02 * s * h_d * f_c / f_yh", "Robinson (1980) Eq C-4")
_TEN_BARS = _N.formula("s_max = 10 * d_b")
_ONE_DEPTH = _N.formula("l_c = h")
_WHOLE_HEIGHT = _N.formula("l_c = L")

_CLAUSE, _SOURCE = "NZS 3101:1982 §14.6.2", "Park (1986, limited ductility) Table 1"
GAMMA = Rule("gamma", "Strength parameter γ", _CLAUSE, _SOURCE)
REDUCTION = Rule("reduction", "Confinement factor Rc", _CLAUSE, _SOURCE)
CONFINEMENT = Rule("confinement", "Confinement", _CLAUSE, f"{_SOURCE}; the equation's form is restored", "secondary")
SPACING = Rule("spacing-bar", "Spacing, 10 db", _CLAUSE, _SOURCE, short="10 db")
LENGTH = Rule("confined-length", "Length of the end region", "NZS 3101:1982 §14.5.2", _SOURCE)


def hoop_checks(case: ColumnCase) -> tuple[list[Check], list[Value]]:
    required = (_ONE_DEPTH if case.margin_outside else _WHOLE_HEIGHT)(**case.symbols)
    note = (
        "You have stated that φ Mi ≥ Mg + 1.5 Meq outside the end regions."
        if case.margin_outside
        else "Without φ Mi ≥ Mg + 1.5 Meq outside the end regions, the whole member is an end region."
    )
    detailing = [
        spacing_check(SPACING, _TEN_BARS, case),
        column_hoops.outside_spacing(case),
        length_check(LENGTH, required, case, note),
    ]
    values = [Value("confined_length_code", "Length of the end region", required.value, Q.LENGTH, "Hoops")]
    if not case.loads.names:
        return [*(Check.lacking(rule, NO_LOADS) for rule in (GAMMA, REDUCTION, CONFINEMENT)), *detailing], values
    limits, amounts = [], []
    for axis, angle in ((f"bending about {name}", angle) for name, angle in case.axes):
        gamma, _, gamma_load = _worst(case, angle, 0)
        _, reduction, load = _worst(case, angle, 1)
        limits += [
            Check(
                GAMMA.about(axis), gamma, _N.given("gamma_max", 3.0), _naming(case, gamma_load), Focus(load=gamma_load)
            ),
            Check(REDUCTION.about(axis), reduction, _N.given("R_max", 1.0), _naming(case, load), Focus(load=load)),
        ]
        amounts.append(_amount(CONFINEMENT.about(axis), case, angle, reduction, load))
    for key, label, checks in (("gamma", "γ", limits[::2]), ("confinement_factor", "Rc", limits[1::2])):
        values.append(Value(key, label, max(check.demand.value for check in checks if check.demand), group="Hoops"))
    return [*limits, *amounts, *detailing], [*column_hoops.amount_values(amounts), *values]


def _naming(case: ColumnCase, load: int) -> str:
    return f"Load case “{case.loads.names[load]}”."


def _steps(case: ColumnCase, angle: float, rows: Any) -> tuple[Step, Step]:
    """γ and Rc with the face at `angle` compressed."""
    body = case.body
    bottom, top = body.extent(angle)
    edge = top - 0.2 * (top - bottom)
    axial, mx, my = case.loads.table[rows, :3].T
    moment = mx * np.cos(np.radians(angle)) - my * np.sin(np.radians(angle)) - axial * (top + bottom) / 2
    symbols = {
        **case.symbols,
        "P": axial,
        "M_end": np.round(moment, 3),
        "h_d": top - bottom,
        "A_end": float(above(to_axes(body.edges, angle), edge)[0]),
        "A_s_end": float(body.bar_areas[body.bar_levels(angle) >= edge].sum()),
    }
    gamma = _GAMMA(phi=case.strength_factor or UNCONFINED_FACTOR(**symbols), **symbols)
    return gamma, _REDUCTION(gamma=gamma, rho_end=_END_RATIO(**symbols), m=STRENGTH_RATIO(**symbols))


def _worst(case: ColumnCase, angle: float, which: int) -> tuple[Step, Step, int]:
    """The face and load with the largest γ (0) or Rc (1). Where every Rc is nil, the largest γ is shown."""
    screens = [_steps(case, face, slice(None)) for face in (angle, angle + 180)]
    table = np.array([steps[which].value + 1e-9 * steps[0].value for steps in screens])
    face, load = (int(index) for index in np.unravel_index(table.argmax(), table.shape))
    return *_steps(case, angle + 180 * face, load), load


def _amount(rule: Rule, case: ColumnCase, angle: float, reduction: Step, load: int) -> Check:
    provided = provisions(case.zones, case.hoop_sets, case.symbols)
    if not provided:
        return column_hoops.unconfined(rule) if reduction.value > 0 else Check.inapplicable(rule, "Rc is zero.")
    weakest = min(provided, key=lambda each: each.area.value * each.symbols["f_yh"] / each.symbols["s"])
    bottom, top = case.body.extent(angle)
    demand = _AREA(R_c=reduction, h_d=top - bottom, **weakest.symbols)
    limit = weakest.symbols["s"] * weakest.area.value / demand.value if demand.value > 0 else None
    note = f"{_naming(case, load)} The legs counted are those of the weaker direction."
    return Check(rule, demand, weakest.area, note, Focus(hoops=True, load=load), limit)
