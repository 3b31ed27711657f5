import math

import numpy as np
import pytest
import shapely

from helpers import pier, square
from hoopsmith.geometry.cage import cage_of

LAYOUTS = [
    square(layout=name, bars_x=5, bars_y=7) for name in ("perimeter", "diamond", "octagon", "overlapping", "cross-ties")
]


@pytest.mark.parametrize("section", [*LAYOUTS, pier(), pier(layout="hoops", bars=7)])
def test_hoops_touch_their_bars_and_keep_the_cover(section):
    cage = cage_of(section)
    for piece in cage.pieces:
        line = shapely.MultiLineString([path.tolist() for path in piece.bent.paths])
        assert cage.body.shape.boundary.distance(line) >= 46 - 0.2
        for bar in piece.bent.held(20):
            gap = line.distance(shapely.Point(cage.body.bar_points[bar])) - cage.body.bar_radii[bar]
            assert gap == pytest.approx(6, abs=0.2)


@pytest.mark.parametrize("section", LAYOUTS)
def test_both_ends_turn_135_degrees_and_run_eight_diameters_into_the_core(section):
    cage = cage_of(section)
    for piece in cage.pieces:
        (path,) = piece.bent.paths
        for end in (path, path[::-1]):
            steps = np.diff(end, axis=0)
            tail, leg = steps[0], next(step for step in steps[1:] if np.hypot(*step) > 30)
            assert np.hypot(*tail) == pytest.approx(8 * 12)
            assert math.degrees(math.acos(tail @ leg / np.hypot(*tail) / np.hypot(*leg))) == pytest.approx(135)
            assert cage.cores[0].shape.contains(shapely.Point(end[0]))


def test_a_perimeter_hoop_has_the_length_of_its_legs_and_bends():
    (piece,) = cage_of(square(layout="perimeter")).pieces
    assert shapely.LineString(piece.bent.loop).length == pytest.approx(4 * 472 + 2 * math.pi * 18, rel=1e-3)


def test_a_hoop_follows_a_moved_bar():
    section = square(layout="perimeter", bars_x=2, bars_y=2)
    bars = [bar.changed(x=bar.x - 100) if bar.x > 0 else bar for bar in section.bars]
    assert cage_of(section.changed(bars=bars)).cores[0].shape.area == pytest.approx(408 * 508)
