import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hoopsmith as hs
from helpers import drawn, pier, square, two_ended_wall
from hoopsmith.geometry.cage import cage_of
from hoopsmith.geometry.templates import section_from
from hoopsmith.model.gallery import gallery


def manders_rectangle(width, depth, cover, hoop, bar, count, spacing, gaps_x, gaps_y):
    """`gaps` are the numbers of equal spans between restrained bars on a face."""
    bc, dc = width - 2 * cover - hoop, depth - 2 * cover - hoop
    clear = [(side - hoop - bar) / gaps - bar for side, gaps in ((bc, gaps_x), (dc, gaps_y))]
    plan = 1 - 2 * (gaps_x * clear[0] ** 2 + gaps_y * clear[1] ** 2) / (6 * bc * dc)
    height = (1 - (spacing - hoop) / (2 * bc)) * (1 - (spacing - hoop) / (2 * dc))
    return max(plan, 0) * height / (1 - count * math.pi * bar**2 / 4 / (bc * dc))


@given(
    st.integers(400, 1200), st.integers(400, 1200), st.integers(2, 7), st.integers(2, 7), st.integers(40, 300),
    st.sampled_from(["perimeter", "overlapping", "cross-ties"]),
)  # fmt: skip
def test_ke_of_a_rectangle_is_manders_and_counts_only_restrained_bars(width, depth, nx, ny, spacing, layout):
    gaps = (1, 1) if layout == "perimeter" else (nx - 1, ny - 1)
    (zone,) = hs.confinement(square(width=width, depth=depth, bars_x=nx, bars_y=ny, spacing=spacing, layout=layout))
    assert zone.ke == pytest.approx(
        manders_rectangle(width, depth, 40, 12, 24, 2 * (nx + ny) - 4, spacing, *gaps), abs=1e-4
    )
    assert zone.legs == pytest.approx((gaps[1] + 1, gaps[0] + 1))


@pytest.mark.parametrize(("layout", "bars", "gaps"), [("octagon", 4, 3), ("diamond", 3, 2), ("diamond", 5, 2)])
def test_a_square_with_an_inclined_hoop_has_3_41_legs(layout, bars, gaps):
    (zone,) = hs.confinement(square(layout=layout, bars_x=bars, bars_y=bars))
    assert zone.legs == pytest.approx((2 + math.sqrt(2),) * 2)  # Watson (1989) Fig 4.11
    assert zone.ke == pytest.approx(manders_rectangle(600, 600, 40, 12, 24, 4 * bars - 4, 75, gaps, gaps), rel=1e-6)


@given(
    st.integers(350, 2500),
    st.integers(5, 20),
    st.integers(30, 300),
    st.sampled_from(["circle", "octagon"]),
    st.booleans(),
)
def test_a_round_core_follows_manders_closed_forms(diameter, bars, spacing, shape, spiral):
    layout = "spiral" if spiral else "hoops"
    (zone,) = hs.confinement(pier(diameter=diameter, bars=bars, spacing=spacing, shape=shape, layout=layout))
    ds = diameter - 92
    ke = (1 - (spacing - 12) / (2 * ds)) ** (1 if spiral else 2) / (1 - bars * 25**2 / ds**2)
    assert zone.ke == pytest.approx(ke, rel=1e-3)
    assert zone.pressures == pytest.approx((ke * 2 * 113.097 * 500 / (ds * spacing),) * 2, rel=1e-3)


def test_strength_and_strains_of_a_spiral_column():
    # By hand: ρs = 0.01187, ke = 0.9661, fl = 2.868; εcu = 0.004 + 1.4 x 0.01187 x 500 x 0.1 / 46.33.
    (zone,) = hs.confinement(pier())
    assert (zone.fcc, zone.ecc, zone.ecu) == pytest.approx((46.33, 0.007442, 0.02193), rel=1e-3)


def test_a_rectangle_with_unequal_pressures():
    # By hand: ke = 0.6618; ρx = 4 x 113.1 / (100 x 608) and ρy = 3 x 113.1 / (100 x 308); f'cc from Mander's chart.
    section = square(
        width=400, depth=700, bars_x=3, bars_y=4, bar_diameter=25, spacing=100, layout="cross-ties", fyh=500
    )
    (zone,) = hs.confinement(section)
    assert (*zone.pressures, zone.fcc, zone.ecu) == pytest.approx((2.462, 3.645, 46.70, 0.0317), rel=2e-3)


def test_ke_star_of_a_circle_is_zahns_cube():
    # Watson (1989) Eq 4.19, over the first moment of the core less that of the bars.
    steel = sum(490.87 * 235.5 * math.cos(math.radians(angle)) for angle in (-60, -30, 0, 30, 60)) / (508**3 / 12)
    assert hs.confinement(pier())[0].ke_star == pytest.approx((1 - 63 / (2 * 508)) ** 3 / (1 - steel), rel=2e-3)


def test_ke_star_of_a_square_by_hand():
    # One arch of clear span 448 lies along the top, and half of one on each side. The core is 508 square.
    whole, span, rise = 508**3 / 8, 448, 112
    lost = span**2 / 6 * (254 - 0.4 * rise) + 2 * span**2 / 12 * (3 / 8 * span / 2)
    expected = (1 - lost / whole) * (1 - 63 / 1016) ** 3 / (1 - 2 * 452.39 * 236 / whole)
    assert hs.confinement(square(bars_x=2, bars_y=2, layout="perimeter"))[0].ke_star == pytest.approx(
        expected, rel=5e-3
    )


def test_the_design_chart_model_presses_with_ke_star():
    (zone,) = hs.confinement(pier(), concrete_model="design-charts")
    pressure = zone.ke_star * 2 * 113.097 * 500 / (508 * 75) / 25.5
    assert zone.fcc == pytest.approx(25.5 * (-1.254 + 2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure), rel=1e-3)


def test_each_end_of_a_wall_is_its_own_zone():
    left, right = hs.confinement(two_ended_wall())
    assert left.ke == pytest.approx(manders_rectangle(300, 300, 30, 10, 20, 4, 100, 1, 1), rel=1e-6)
    assert right.ke == pytest.approx(manders_rectangle(500, 300, 30, 10, 20, 6, 100, 2, 1), rel=1e-6)
    assert right.legs == pytest.approx((2, 3))


def test_overlapping_hoops_make_one_core():
    bars = [(x, y, 20) for x in (50, 250, 450, 650) for y in (50, 250)]
    section = drawn([(0, 0), (700, 0), (700, 300), (0, 300)], bars, [("hoop", (0, 4, 5, 1)), ("hoop", (2, 6, 7, 3))])
    (zone,) = hs.confinement(section)
    assert zone.ke == pytest.approx(manders_rectangle(700, 300, 30, 10, 20, 8, 100, 3, 1), rel=1e-5)
    assert zone.legs == pytest.approx((2, 4))


def test_a_bar_a_little_out_of_line_does_not_cost_the_legs():
    bars = [(48, 50, 20), (250, 50, 20), (250, 250, 20), (50, 250, 20)]
    (zone,) = hs.confinement(drawn([(0, 0), (300, 0), (300, 300), (0, 300)], bars, [("hoop", (0, 1, 2, 3))]))
    assert zone.legs == pytest.approx((2, 2), rel=1e-3)


def test_no_hoops_no_zones():
    assert hs.confinement(square().changed(hoop_sets=())) == []


def test_hoops_that_cannot_confine_are_given_no_credit():
    corner = [(0, 0), (900, 0), (900, 300), (300, 300), (300, 900), (0, 900)]
    bars = [(x, y, 20) for x, y in ((50, 50), (850, 50), (850, 250), (250, 250), (250, 850), (50, 850))]
    box = [(0, 0), (900, 0), (900, 900), (0, 900)]
    round_the_box = [(x, y, 20) for x, y in ((50, 50), (850, 50), (850, 850), (50, 850))]
    void = [[(200, 200), (700, 200), (700, 700), (200, 700)]]
    for section, cause in (
        (drawn(corner, bars, [("hoop", (0, 1, 2, 3, 4, 5))]), "re-entrant"),
        (drawn(corner, bars, [("hoop", (0, 1))]), "one line"),
        (drawn(box, round_the_box, [("hoop", (0, 1, 2, 3))], void), "void"),
    ):
        assert hs.confinement(section) == []
        assert cause in cage_of(section).cautions[0].text


def test_hoops_that_confine_next_to_nothing_add_next_to_no_strain():
    zones = [hs.confinement(square(width=width, depth=300, bars_y=2, layout="perimeter"))[0] for width in (790, 800)]
    assert [zone.ke for zone in zones] == pytest.approx([0.013, 0], abs=0.002)
    assert [zone.ecu for zone in zones] == pytest.approx([0.004, 0.004], abs=0.002)
    assert hs.confinement(square(hoop_diameter=25, spacing=30, fyh=900))[0].ecu == 0.05


def test_a_hollow_circle_is_confined_only_through_its_ties():
    section = section_from(gallery()["Hollow circle"])
    (zone,) = hs.confinement(section)
    assert zone.area == pytest.approx(math.pi * (754**2 - 546**2), rel=1e-6)
    # The weakest cut grazes the void, and the ring alone gives it the pressure of a solid circle.
    assert min(zone.pressures) >= zone.ke * 2 * 113.097 * 380 / (1508 * 75) * 0.999
    hoops = section.hoop_sets[0]
    assert hs.confinement(section.changed(hoop_sets=[hoops.changed(pieces=hoops.pieces[:2])]))[0].ke == 0
