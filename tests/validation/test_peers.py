"""Every case that concreteproperties and OpenSees were run on, within the tolerances stored with them."""

import math

import numpy as np
import pytest
import shapely

import hoopsmith as hs
from helpers import peer, peer_section
from hoopsmith.analysis.bending import ConfinedArea, bending_with
from hoopsmith.analysis.branch import Branch
from hoopsmith.analysis.moment_curvature import moment_curvature
from hoopsmith.geometry.body import body_of
from hoopsmith.materials.mander import Unconfined, core_curve, cover_curve
from hoopsmith.model.materials import Steel

STRENGTH, CURVATURE = peer("peer_strength"), peer("peer_moment_curvature")


@pytest.mark.parametrize("name", STRENGTH["sections"])
def test_strength(name):
    data = STRENGTH["sections"][name]
    section = peer_section(data)
    for angle, axial, depth, mx, my, cuts_bar in data["cases"]:
        kind = "edge_cuts_bar" if cuts_bar else "clear"
        found = hs.strength(section, axial=axial, angle=angle)
        assert math.hypot(found.mx - mx, found.my - my) <= STRENGTH["tolerance"][f"moment_{kind}"] * math.hypot(mx, my)
        assert found.depth == pytest.approx(depth, rel=STRENGTH["tolerance"][f"depth_{kind}"])


@pytest.mark.parametrize("name", STRENGTH["sections"])
def test_a_share_of_a_peer_strength_has_that_utilisation(name):
    data = STRENGTH["sections"][name]
    section = peer_section(data)
    for _, axial, _, mx, my, _ in data["cases"]:
        found = hs.utilisation(section, 0.8 * axial, 0.8 * mx, 0.8 * my, nominal=True)
        # The channel's surface folds, and on a fold the weaker sheet counts.
        assert 0.7992 <= found <= (0.808 if name == "c_core" else 0.8008)


@pytest.mark.parametrize("name", CURVATURE["sections"])
def test_moment_curvature(name):
    data, tolerance = CURVATURE["sections"][name], CURVATURE["tolerance"]
    cover, core, steel = (data["materials"][key] for key in ("cover", "core", "steel"))
    bars = Steel(fy=steel["fy"], fsu=steel["fsu"], hardening_strain=steel["esh"], ultimate_strain=steel["esu"])
    body = body_of(peer_section(data).changed(steel=bars))
    law = core_curve(core["fcc"], core["ecc"], core["ecu"], core["Ec"])
    cores = [
        ConfinedArea(shapely.Polygon(each["outline"], each["holes"]), 0, law, core["ecu"]) for each in data["core"]
    ]
    covers = [cover_curve(Unconfined(cover["fc"], cover["eco"], cover["Ec"], cover["esp"]))]
    for case in data["cases"]:
        bending = bending_with(body, covers, cores, case["angle"])
        curve = moment_curvature(bending, case["N"], stop_on_drop=False)
        assert curve.limit == case["limit"]
        assert curve.ultimate_curvature == pytest.approx(
            case["ultimate_curvature"], rel=tolerance["ultimate_curvature"]
        )
        assert curve.bar_yield_curvature == pytest.approx(
            case["first_yield_curvature"], rel=tolerance["first_yield_curvature"]
        )

        curvature, strain, mx, my = np.array(case["points"]).T
        curvature = np.minimum(curvature, curve.ultimate_curvature * (1 - 1e-6))
        found = Branch(bending, case["N"]).strains(curvature)
        _, about_v, about_u = bending.layers.forces(found, curvature).T
        cos, sin = math.cos(math.radians(case["angle"])), math.sin(math.radians(case["angle"]))
        errors = np.hypot(about_v * sin + about_u * cos - mx, about_v * cos - about_u * sin - my)
        allowed = tolerance["moment"] * np.hypot(mx, my).max()
        assert errors.max() <= allowed
        assert math.hypot(curve.mx[-1] - mx[-1], curve.my[-1] - my[-1]) <= allowed
        assert np.abs(found - strain).max() <= tolerance["eps0"] * np.abs(strain).max()
