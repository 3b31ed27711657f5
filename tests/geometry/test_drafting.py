import math

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

import hoopsmith as hs
from helpers import pier, two_ended_wall
from hoopsmith.geometry.body import body_of
from hoopsmith.geometry.drafting import picks
from hoopsmith.geometry.drafting.bar_rows import Pitch, along_arc, along_line, round_perimeter
from hoopsmith.geometry.drafting.picks import Clipping, Picks
from hoopsmith.geometry.drafting.shapes import with_loop
from hoopsmith.geometry.drafting.steel import piece_round
from hoopsmith.geometry.drafting.stretching import scaled, with_edge_length
from hoopsmith.model.gallery import blank_section

EVERY_200 = Pitch(None, 200, 20)


def box(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def ell(thickness, other=300):
    return shapely.box(0, 0, 2000, other) | shapely.box(0, 0, thickness, 1500)


def test_rows_by_count_and_by_spacing():
    assert along_line((0, 0), (500, 0), EVERY_200) == pytest.approx(
        np.array([(0, 0), (500 / 3, 0), (1000 / 3, 0), (500, 0)])
    )
    assert along_arc((0, 0), (100, 0), 180, Pitch(3, 0, 20)) == [(100, 0), (0, 100), (-100, 0)]
    assert along_arc((0, 0), (100, 0), 360, Pitch(4, 0, 20)) == [(100, 0), (0, 100), (-100, 0), (0, -100)]
    with pytest.raises(hs.InputError, match="would overlap"):
        along_line((0, 0), (100, 0), Pitch(7, 0, 20))


def test_bars_round_a_square_by_count():
    found = round_perimeter(shapely.box(0, 0, 420, 420), 60, Pitch(12, 0, 20))
    grid = (60, 160, 260, 360)
    assert sorted(found) == [(x, y) for x in grid for y in grid if {x, y} & {60, 360}]


def test_bars_on_opposite_faces_of_an_l_pair_up():
    found = set(round_perimeter(ell(300), 60, EVERY_200))
    assert {x for x, y in found if y == 60} == {x for x, y in found if y == 240}


def test_bars_go_round_holes_and_circles():
    found = np.array(
        round_perimeter(shapely.Point(0, 0).buffer(800, 32) - shapely.Point(0, 0).buffer(500, 32), 60, EVERY_200)
    )
    radii = np.hypot(*found.T)
    assert [(abs(radii - each) < 1).sum() for each in (740, 560)] == [
        math.ceil(math.tau * each / 200) for each in (740, 560)
    ]


@pytest.mark.parametrize(
    "concrete",
    [
        shapely.box(0, 0, 2000, 100),
        shapely.box(0, 0, 2000, 130),
        ell(100),
        ell(139),
        shapely.box(0, 0, 2000, 2000) - shapely.box(100, 300, 1700, 1700),
    ],
)
def test_concrete_too_thin_for_the_cover_is_refused_with_the_reason(concrete):
    with pytest.raises(hs.InputError, match=r"too thin .* 140 mm thick") as refusal:
        round_perimeter(concrete, 60, EVERY_200)
    assert concrete.intersects(shapely.Point(refusal.value.point))


@given(
    st.integers(60, 400), st.integers(60, 400), st.integers(30, 90), st.none() | st.integers(2, 150), st.integers(0, 90)
)
def test_perimeter_bars_are_sound_or_refused(thickness, other, inset, count, angle):
    concrete = shapely.affinity.rotate(ell(thickness, other), angle)
    try:
        found = round_perimeter(concrete, inset, Pitch(count, 150, 20))
    except hs.InputError:
        assert min(thickness, other) < 2 * inset + 20.001 or count is not None
        return
    assert min(thickness, other) >= 2 * inset + 20
    assert count in (None, len(found))
    assert shapely.distance(concrete.boundary, shapely.points(found)).min() == pytest.approx(inset)
    hs.polygon_section(concrete.exterior.coords, bars=[(x, y, 20) for x, y in found], fc=30, fy=400)


def test_adding_subtracting_and_a_second_region():
    section = with_loop(with_loop(blank_section(), box(0, 0, 1000, 300), "add"), box(0, 0, 300, 1000), "add")
    assert (len(section.regions), len(section.regions[0].outline), body_of(section).area) == (1, 6, 510_000)
    holed = with_loop(section, box(100, 100, 200, 200), "subtract")
    assert (len(holed.regions[0].holes), body_of(holed).area) == (1, 500_000)
    assert len(with_loop(section, box(500, -10, 600, 400), "subtract").regions) == 2
    two = with_loop(section, box(800, 0, 1200, 300), "region")
    assert [part.shape.area for part in body_of(two).parts] == [450_000, 120_000]
    with pytest.raises(hs.InputError, match="no concrete there"):
        with_loop(section, box(500, 500, 600, 600), "subtract")


def test_deleting_bars_renumbers_and_closes_up_the_hoops():
    after = picks.without(two_ended_wall(), Picks(bars=frozenset({0, 4, 8})))
    held = [[(after.bars[bar].x, after.bars[bar].y) for bar in piece.bars] for piece in after.hoop_sets[0].pieces]
    assert held == [[(250, 50), (250, 250), (50, 250)], [(1550, 50), (1950, 50), (1950, 250), (1550, 250)]]


def test_a_mirrored_copy_of_a_wall_joins_it_and_brings_its_hoops():
    wall = two_ended_wall()
    doubled = Clipping.of(wall, picks.everything(wall)).moved(picks.mirror((0, 0), (0, 1))).pasted_into(wall)
    assert (len(doubled.regions), body_of(doubled).area, len(doubled.bars)) == (1, 4000 * 300, 24)
    assert [zone.fcc for zone in hs.confinement(doubled)] == pytest.approx(
        [zone.fcc for zone in hs.confinement(wall)] * 2
    )
    assert Clipping.of(wall, picks.everything(wall)).pasted_into(wall).bars == wall.bars


def test_a_new_length_keeps_corners_square_moves_the_confined_end_whole_and_spreads_the_web():
    longer = with_edge_length(two_ended_wall(), (0, 0, 0), 2100, 80)
    assert longer.regions[0].outline == ((0, 0), (2100, 0), (2100, 300), (0, 300))
    assert sorted({bar.x for bar in longer.bars}) == pytest.approx([50, 250, 1000 + 100 * 750 / 1300, 1650, 1850, 2050])


def test_bars_clicked_out_of_order_still_make_a_hoop():
    wall = two_ended_wall()
    hoops = wall.hoop_sets[0].changed(pieces=[piece_round(wall, "hoop", [0, 3, 2, 1])])
    assert hs.confinement(wall.changed(hoop_sets=[hoops]))[0].area == pytest.approx(230**2)


def test_a_wider_circle_keeps_its_cover():
    wider = scaled(pier(), 1.5, 90)
    assert body_of(wider).area == pytest.approx(math.pi * 450**2, rel=1e-3)
    assert [math.hypot(bar.x, bar.y) for bar in wider.bars] == pytest.approx([450 - 64.5] * 12, abs=0.1)
