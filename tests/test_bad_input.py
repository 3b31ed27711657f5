"""Each refusal names the field and the cause."""

import math

import numpy as np
import pytest

import hoopsmith as hs
from helpers import ROUND, SQUARE, drawn, pier, square

BOX = [(0, 0), (400, 0), (400, 400), (0, 400)]


@pytest.mark.parametrize("value", [0, -1, math.nan, math.inf, None, "600", True])
@pytest.mark.parametrize(("make", "name"), [*((square, name) for name in SQUARE), *((pier, name) for name in ROUND)])
def test_every_argument_refuses_nonsense(make, name, value):
    with pytest.raises(hs.InputError, match=rf"^{name}: .* must be"):
        make(**{name: value})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"cover": 290}, "cover: A cover of 290 mm is too thick for a width of 600 mm.*at most 264 mm"),
        ({"bars_x": 30}, "bars_x: 30 bars of 24 mm would overlap. At most 20"),
        ({"bars_y": 2.5}, "bars_y: .*whole number"),
        ({"spacing": 12}, "spacing: .*would overlap"),
        ({"layout": "diamond"}, "layout: .*odd number"),
        ({"layout": "octagon", "bars_x": 3}, "layout: .*at least four"),
        ({"fsu": 300}, "fsu: .*below the yield strength"),
        ({"fc": 30e6}, "fc: .*from 5 to 200 MPa"),
    ],
)
def test_templates_that_cannot_be_built(changes, message):
    with pytest.raises(hs.InputError, match=message):
        square(**changes)


def test_too_many_bars_on_a_circle():
    with pytest.raises(hs.InputError, match=r"bars: 80 bars of 25 mm would overlap. At most 59"):
        pier(bars=80)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"outline": [(0, 0), (400, 400), (400, 0), (0, 400)]}, r"outline: The outline crosses itself at \(200, 200\)"),
        ({"outline": [(0, 0), (1, 1), (500, 500)]}, "outline: .*no area"),
        ({"outline": [(0, 0), (0.4, 0), (0.4, 0.4)]}, "outline: .*Lengths are in mm"),
        ({"outline": BOX[:2]}, "outline: .*three different points"),
        ({"outline": [(0, 0), (400, math.nan), (0, 400)]}, r"outline\[1\]\[1\]: .*finite"),
        ({"outline": 5}, "outline: It must be a list"),
        ({"holes": [[(300, 300), (500, 300), (500, 350)]]}, r"holes\[0\]: .*not wholly inside"),
        ({"holes": [[(50, 50), (200, 50), (200, 200)], [(150, 60), (300, 60), (300, 99)]]}, "Hole 2 meets hole 1"),
        ({"bars": [(500, 50, 20)]}, r"bars\[0\]: Bar 1 at \(500, 50\) is outside"),
        ({"bars": [(5, 50, 20)]}, "partly outside"),
        ({"bars": [(150, 90, 20)], "holes": [[(50, 50), (200, 50), (200, 200)]]}, "outside the concrete"),
        ({"bars": [(50, 50, 10), (300, 50, 20), (70, 50, 40)]}, "Bar 3 at .* overlaps bar 1"),
        ({"bars": [(50, 50, 20), (50, 50, 20)]}, "overlaps bar 1"),
        ({"bars": [(50, 50, 0)]}, r"bars\[0\].diameter: Diameter must be"),
        ({"bars": [(50, 50)]}, r"bars: It must be a list of \(x, y, diameter\)"),
        ({"fc": math.nan}, "fc: .*not nan"),
    ],
)
def test_polygons_that_cannot_be_built(arguments, message):
    with pytest.raises(hs.InputError, match=message):
        hs.polygon_section(**{"outline": BOX, "fc": 30, "fy": 400, **arguments})


def test_what_is_merely_untidy_is_accepted():
    tidy = hs.polygon_section(BOX, bars=[(50, 50, 20), (70, 50, 20)], fc=30, fy=400)
    outline = np.array([BOX[0], (200, 0), BOX[1], BOX[1], *BOX[2:], BOX[0]])
    untidy = hs.polygon_section(
        outline, bars=np.array([(50, 50, 20), (70, 50, 20)]), fc=np.float32(30), fy=np.int64(400)
    )
    assert hs.strength(untidy).mx == pytest.approx(hs.strength(tidy).mx)
    assert square(bars_x=np.int64(4)) == square()


@pytest.mark.parametrize(
    ("inset", "order", "message"), [(50, (0, 2, 1, 3), "crosses itself"), (12, (0, 1, 2, 3), "leaves the concrete")]
)
def test_hoops_that_do_not_fit(inset, order, message):
    bars = [(abs(x - inset), abs(y - inset), 20) for x, y in BOX]
    with pytest.raises(hs.InputError, match=message):
        hs.confinement(drawn(BOX, bars, [("hoop", order)]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: hs.strength(square(), axial=math.nan), "axial: "),
        (lambda: hs.interaction(square(), angle=math.inf), "angle: "),
        (lambda: hs.utilisation(square(), my="1"), "my: "),
        (lambda: hs.surface(square(), code="bs8110"), "must be one of nzs3101-1982"),
        (lambda: hs.moment_curvature(square(), points=0), "points: "),
        (lambda: hs.confinement(square(), concrete_model="kent"), "concrete_model: "),
        (lambda: hs.strength("column"), "section: "),
        (lambda: hs.moment_curvature(hs.polygon_section(BOX, fc=30, fy=400)), "no bars"),
    ],
)
def test_analyses_refuse_bad_arguments(call, message):
    with pytest.raises(hs.InputError, match=message):
        call()
