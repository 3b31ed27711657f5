import math

import numpy as np
import pytest

import hoopsmith as hs
from helpers import column_result, pier, square, two_ended_wall


def test_the_first_slope_is_that_of_the_uncracked_section():
    section = square()
    curve = hs.moment_curvature(section, axial=1e5, points=2000)
    concrete = 5000 * math.sqrt(30)
    stiffness = concrete * 600**4 / 12 + (2e5 - concrete) * sum(bar.area * bar.y**2 for bar in section.bars)
    assert curve.moment[1] / curve.curvature[1] == pytest.approx(stiffness, rel=0.02)


def test_it_ends_exactly_where_the_core_crushes():
    section = square()
    curve = hs.moment_curvature(section, axial=4e6)
    assert curve.limit == "core"
    assert curve.strain[-1] + 254 * curve.curvature[-1] == pytest.approx(hs.confinement(section)[0].ecu, rel=1e-9)
    assert len(curve.curvature) == 100


def test_it_ends_exactly_where_a_bar_breaks():
    curve = hs.moment_curvature(square(), axial=-1e6)
    assert curve.limit == "steel"
    assert curve.strain[-1] - 236 * curve.curvature[-1] == pytest.approx(-0.1, rel=1e-9)


def test_unconfined_concrete_ends_at_0_004():
    curve = hs.moment_curvature(square().changed(hoop_sets=()), axial=1e6)
    assert curve.limit == "concrete"
    assert curve.strain[-1] + 300 * curve.curvature[-1] == pytest.approx(0.004, rel=1e-9)


def test_a_confined_end_does_not_lend_its_strain_to_the_other():
    wall = two_ended_wall()
    hoops = wall.hoop_sets[0]
    left_only = wall.changed(hoop_sets=[hoops.changed(pieces=hoops.pieces[:1])])
    assert hs.moment_curvature(left_only, 1e6, 270).limit == "concrete"
    assert hs.moment_curvature(left_only, 1e6, 90).limit == "steel"


def test_it_ends_exactly_where_a_fifth_of_the_moment_is_lost():
    curve = hs.moment_curvature(square(spacing=250, layout="perimeter"), axial=6e6)
    assert curve.limit == "moment"
    assert curve.moment[-1] == pytest.approx(0.8 * curve.moment.max(), rel=1e-3)


@pytest.mark.parametrize(
    ("axial", "cause", "level", "strain"), [(5e5, "steel", -236, -0.0019), (6e6, "concrete", 300, 0.002)]
)
def test_first_yield_and_the_bilinear_fit_follow_watsons_definitions(axial, cause, level, strain):
    curve = hs.moment_curvature(square(), axial=axial, points=1000)
    first = curve.first_yield
    assert first.cause == cause
    assert np.interp(first.curvature, curve.curvature, curve.strain) + level * first.curvature == pytest.approx(strain)
    largest = curve.moment[curve.curvature <= 5 * curve.yield_curvature].max()
    assert curve.yield_curvature == pytest.approx(first.curvature * largest / first.moment, rel=3e-3)


def test_a_section_that_yields_under_its_axial_load_has_no_yield_curvature():
    curve = hs.moment_curvature(square(), axial=-2.2e6)
    assert curve.yield_curvature is None
    assert curve.ductility is None


@pytest.mark.parametrize(
    ("section", "angle"), [(square(), 0), (pier(bars=7), 0), (square(), 30), (two_ended_wall(), 90)]
)
def test_the_confined_curve_traces_the_peaks_of_moment_curvature_on_both_sides(section, angle):
    plot = column_result(section, angle=angle).plot("interaction")
    confined = next(series for series in plot.series if series.label.startswith("Confined"))
    half = len(confined.x) // 2
    sides = ((angle, slice(half)), (angle + 180, slice(None, half - 1, -1)))
    for axial in (-5e5, 0, 2e6, 4e6):
        for side, rows in sides:
            expected = hs.moment_curvature(section, axial, side).moment.max()
            assert abs(np.interp(axial, confined.y[rows], confined.x[rows])) == pytest.approx(expected, rel=0.02)
