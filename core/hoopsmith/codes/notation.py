"""Symbols that every edition shares."""

from hoopsmith.model.units import Quantity as Q
from hoopsmith.working.formula import Notation, Symbol

COMMON = Notation(
    A_b=Symbol("ΣA<sub>b</sub>", Q.AREA, "the supported bar, and half of each unsupported neighbour"),
    A_c=Symbol("A<sub>c</sub>", Q.AREA, "core area, to the outside of the hoops"),
    A_g=Symbol("A<sub>g</sub>", Q.AREA, "gross area"),
    A_h=Symbol("A<sub>h</sub>", Q.AREA, "area of one hoop bar"),
    A_s=Symbol("A<sub>s</sub>", Q.AREA, "bars on the tension side of the centroid"),
    A_sh=Symbol("A<sub>sh</sub>", Q.AREA, "hoop legs at the weakest cut"),
    A_st=Symbol("A<sub>st</sub>", Q.AREA, "all main bars"),
    A_v=Symbol("A<sub>v</sub>", Q.AREA, "legs at the weakest cut across the web"),
    b=Symbol("b", Q.LENGTH, "least dimension of the section, or of any limb"),
    b_w=Symbol("b<sub>w</sub>", Q.LENGTH, "least width of the web"),
    d=Symbol("d", Q.LENGTH, "depth to the centroid of the bars on the tension side"),
    d_b=Symbol("d<sub>b</sub>", Q.LENGTH, "diameter of the smallest main bar"),
    d_out=Symbol("d″", Q.LENGTH, "core diameter, to the outside of the hoops"),
    d_s=Symbol("d<sub>s</sub>", Q.LENGTH, "core diameter, to the hoop's centreline"),
    f_c=Symbol("f′<sub>c</sub>", Q.STRESS, "concrete strength"),
    f_y=Symbol("f<sub>y</sub>", Q.STRESS, "yield strength of the main bars"),
    f_yh=Symbol("f<sub>yh</sub>", Q.STRESS, "yield strength of the hoops"),
    h=Symbol("h", Q.LENGTH, "larger dimension of the section"),
    h_c=Symbol("h<sub>c</sub>", Q.LENGTH, "core width across the legs, between hoop centrelines"),
    h_out=Symbol("h″", Q.LENGTH, "core width across the legs, to the outside of the hoops"),
    L=Symbol("L", Q.LENGTH, "from the hinge to the point of contraflexure"),
    l_c=Symbol("l<sub>c</sub>", Q.LENGTH, "length to be confined"),
    l_given=Symbol("l<sub>c,prov</sub>", Q.LENGTH, "length confined at each end"),
    l_n=Symbol("l<sub>n</sub>", Q.LENGTH, "clear height"),
    m=Symbol("m", Q.NUMBER, "strength ratio"),
    n=Symbol("n", Q.NUMBER, "axial load ratio"),
    n_legs=Symbol("n<sub>legs</sub>", Q.NUMBER, "legs at the weakest cut, each counted by its component"),
    P=Symbol("P", Q.FORCE, "axial load of the governing case"),
    P_e=Symbol("P<sub>e</sub>", Q.FORCE, "largest axial compression"),
    p_t=Symbol("p<sub>t</sub>", Q.NUMBER, "main steel ratio"),
    phi=Symbol("φ", Q.NUMBER, "strength reduction factor"),
    rho_prov=Symbol("ρ<sub>prov</sub>", Q.NUMBER, "hoop ratio provided"),
    rho_req=Symbol("ρ<sub>req</sub>", Q.NUMBER, "hoop ratio required"),
    s=Symbol("s", Q.LENGTH, "hoop spacing in the hinge region"),
    s_max=Symbol("s<sub>max</sub>", Q.LENGTH, "largest spacing allowed"),
    s_o=Symbol("s<sub>o</sub>", Q.LENGTH, "hoop spacing outside the hinge region"),
)

AXIAL_RATIO = COMMON.formula("n = P_e / (phi * f_c * A_g)")
STEEL_RATIO = COMMON.formula("p_t = A_st / A_g")
STRENGTH_RATIO = COMMON.formula("m = f_y / (0.85 * f_c)")
