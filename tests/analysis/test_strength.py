import math

import numpy as np
import pytest

import hoopsmith as hs
from helpers import peer, peer_section, pier, square
from hoopsmith.analysis.rays import cast_rays, plane_curve
from hoopsmith.analysis.strength import ultimate_section
from hoopsmith.codes.nzs3101_1982 import BLOCK
from hoopsmith.geometry.body import body_of
from hoopsmith.model.section import Section

SECTIONS = peer("peer_strength")["sections"]
STEEL = 12 * math.pi * 24**2 / 4
SQUASH = 0.85 * 30 * (360_000 - STEEL) + 380 * STEEL
BEAM = [(0, 0), (300, 0), (300, 600), (0, 600)]


def test_a_singly_reinforced_beam_by_hand():
    force = math.pi * 15**2 * 400
    block = force / (0.85 * 25 * 300)
    found = hs.strength(hs.polygon_section(BEAM, bars=[(150, 50, 30)], fc=25, fy=400))
    assert (found.mx, found.depth) == pytest.approx((force * (550 - block / 2), block / 0.85), rel=1e-6)


def test_plain_concrete_by_hand():
    found = hs.strength(hs.polygon_section(BEAM, fc=25, fy=400), axial=0.85 * 25 * 300 * 200)
    assert found.mx == pytest.approx(0.85 * 25 * 300 * 200 * 200)


def test_each_region_has_its_own_concrete():
    halves = [([(x, 0), (x + 150, 0), (x + 150, 600), (x, 600)], fc) for x, fc in ((0, 25), (150, 55))]
    regions = [{"outline": outline, "concrete": {"fc": fc}} for outline, fc in halves]
    section = Section(regions=regions, bars=[{"x": 150, "y": 50, "diameter": 30}], steel={"fy": 400})
    assert hs.strength(section).depth == pytest.approx(math.pi * 15**2 * 400 / (0.85 * 150 * (25 * 0.85 + 55 * 0.65)))


def test_the_curve_is_closed_and_reaches_both_tips():
    curve = hs.interaction(square())
    assert (curve.axial[0], curve.moment[0]) == (curve.axial[-1], curve.moment[-1])
    assert (curve.axial.min(), curve.axial.max()) == pytest.approx((-380 * STEEL, SQUASH), rel=1e-9)
    assert np.abs(np.diff(curve.axial)).max() < 0.03 * SQUASH
    assert curve.moment.max() == pytest.approx(-curve.moment.min())


def test_steel_that_cannot_yield_at_0_003_is_not_given_its_yield_stress():
    curve = hs.interaction(square(fy=700))
    assert curve.axial.max() == pytest.approx(0.85 * 30 * (360_000 - STEEL) + 600 * STEEL, rel=1e-6)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_curve_follows_the_solved_strength_between_its_points(name):
    section = peer_section(SECTIONS[name])
    curve = hs.interaction(section, angle=20)
    for axial in np.linspace(curve.axial.min(), curve.axial.max(), 23):
        expected = hs.strength(section, axial, 20).moment
        assert np.interp(axial, curve.axial[:100], curve.moment[:100]) == pytest.approx(
            expected, abs=0.004 * np.abs(curve.moment).max()
        )


def test_the_surface_has_a_utilisation_of_one():
    section = peer_section(SECTIONS["triangle_column"])
    found = hs.surface(section)
    ultimate = ultimate_section(body_of(section), BLOCK)
    points = np.column_stack([found.axial.ravel(), found.mx.ravel(), found.my.ravel()])
    assert cast_rays(ultimate, points).ratio == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize("name", SECTIONS)
def test_no_state_of_the_section_is_ever_rated_as_spare_strength(name):
    """Where the surface folds, as a channel's does, the weaker sheet is the one reported."""
    ultimate, random = ultimate_section(body_of(peer_section(SECTIONS[name])), BLOCK), np.random.default_rng(1)
    states = ultimate.forces(random.uniform(0, 2 * np.pi, 500), random.uniform(0, 1, (500, 1)))[:, 0]
    ratios = cast_rays(ultimate, states).ratio
    assert ratios.min() > 0.998
    assert np.median(ratios) == pytest.approx(1, rel=1e-6)


def test_the_plotted_curve_of_an_unsymmetric_section_has_no_moment_out_of_its_plane():
    section = peer_section(SECTIONS["l_wall"])
    curve = plane_curve(ultimate_section(body_of(section), BLOCK), 0.0)
    assert not curve.my.any()
    solved = hs.strength(section, curve.axial[20], curve.angle[20])
    assert (solved.mx, solved.my) == pytest.approx((curve.mx[20], 0), abs=1e-3 * curve.mx[20])
    used = [hs.utilisation(section, axial, mx, nominal=True) for axial, mx in zip(curve.axial, curve.mx, strict=True)]
    assert used == pytest.approx([1] * len(used), rel=2e-3)


def test_design_utilisation_applies_phi_and_the_axial_limit():
    section = square()
    ideal = hs.strength(section).mx
    assert hs.utilisation(section, mx=ideal) == pytest.approx(1 / 0.9)
    heavy = hs.strength(section, 4e6).mx
    assert hs.utilisation(section, 4e6, heavy) == pytest.approx(1 / 0.7)
    assert hs.utilisation(section, 4e6, heavy, confined=True) == pytest.approx(1 / 0.9)
    # φ = 0.9 - 2 x 540 kN / (30 x 360000) = 0.8 at a design load of 540 kN.
    assert hs.utilisation(section, 540e3, 0.8 * hs.strength(section, 540e3 / 0.8).mx) == pytest.approx(1)
    assert hs.utilisation(section, SQUASH) == pytest.approx(1 / (0.8 * 0.7))
    assert hs.utilisation(section, SQUASH, nominal=True) == pytest.approx(1)
    assert hs.utilisation(section, -2 * 380 * STEEL, nominal=True) == pytest.approx(2)
    assert hs.utilisation(section) == 0


@pytest.mark.parametrize("axial", [1e8, -1e7])
@pytest.mark.parametrize("analysis", [hs.strength, hs.moment_curvature])
def test_a_load_beyond_capacity_gives_no_moment(analysis, axial):
    with pytest.raises(hs.CapacityExceeded, match="beyond"):
        analysis(pier(), axial=axial)
