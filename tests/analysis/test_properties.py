import math

import numpy as np
import pytest

import hoopsmith as hs
from helpers import column_result, example, square
from hoopsmith.analysis.properties import cracked_properties, gross_properties, transformed_properties
from hoopsmith.elements import evaluate
from hoopsmith.geometry.body import body_of
from hoopsmith.geometry.drafting.shapes import with_loop
from hoopsmith.model.editing import replace

BEAM = hs.polygon_section([(0, 0), (300, 0), (300, 600), (0, 600)], bars=[(150, 50, 30)], fc=25, fy=400)
STEEL = math.pi * 225  # and the modular ratio is 200000 / 25000 = 8


def test_gross_properties_of_an_angle():
    # Two rectangles, 100 x 10 and 10 x 90, with the centroid 28.684 from each face.
    outline = [(0, 0), (100, 0), (100, 10), (10, 10), (10, 100), (0, 100)]
    found = gross_properties(body_of(hs.polygon_section(outline, fc=30, fy=400)))
    assert (found.area, *found.centroid, found.ixx, found.ixy) == pytest.approx(
        (1900, 28.684, 28.684, 1.80004e6, -1.06579e6), rel=1e-4
    )


def test_transformed_and_cracked_properties_of_a_beam():
    area = 180_000 + 7 * STEEL
    drop = 7 * STEEL * 250 / area
    found = transformed_properties(body_of(BEAM))
    assert (found.area, found.ixx) == pytest.approx((area, 5.4e9 + 180_000 * drop**2 + 7 * STEEL * (250 - drop) ** 2))
    ratio = 8 * STEEL / (300 * 550)
    depth = 550 * (math.sqrt(2 * ratio + ratio**2) - ratio)
    cracked = cracked_properties(body_of(BEAM), 0)
    assert (cracked.depth, cracked.inertia) == pytest.approx((depth, 100 * depth**3 + 8 * STEEL * (550 - depth) ** 2))


def test_a_second_concrete_counts_by_its_modulus():
    two = replace(
        with_loop(BEAM, [(0, 600), (300, 600), (300, 700), (0, 700)], "region"), ("regions", 1, "concrete", "fc"), 49.0
    )
    assert transformed_properties(body_of(two)).area == pytest.approx(180_000 + 7 * STEEL + 1.4 * 30_000)


def test_a_core_across_two_concretes_confines_each():
    section = with_loop(square(), [(0, -300), (300, -300), (300, 300), (0, 300)], "region")
    mixed = replace(section, ("regions", 1, "concrete", "fc"), 50.0)
    whole = [hs.moment_curvature(each, 3e6).moment.max() for each in (square(), section, mixed, square(fc=50))]
    assert whole[1] == pytest.approx(whole[0], rel=1e-6)
    assert whole[0] < whole[2] < whole[3]


@pytest.mark.parametrize("confined", [False, True])
def test_the_contour_and_the_surface_are_where_the_utilisation_is_one(confined):
    project = replace(example("free-form-core"), ("elements", 0, "confined"), confined)
    result, section = evaluate(replace(project, ("elements", 0, "contour_axial"), 5e6), 0), project.sections[0]
    design, ideal = result.plot("contour").series[:2]
    for index in range(0, 72, 7):
        assert hs.utilisation(section, 5e6, design.x[index], design.y[index], confined=confined) == pytest.approx(
            1, rel=5e-3
        )
        assert hs.utilisation(section, 5e6, ideal.x[index], ideal.y[index], nominal=True) == pytest.approx(1, rel=5e-3)
    for mx, my, axial in result.plot("surface").mesh[1:, ::11].reshape(-1, 3):
        assert hs.utilisation(section, axial, mx, my, confined=confined) == pytest.approx(1, rel=0.02)


def test_there_is_no_contour_beyond_the_axial_limit():
    plot = column_result(square(), contour_axial=9e6).plot("contour")
    assert plot.series == ()


def test_the_stresses_shown_for_a_load_add_up_to_it():
    section = square()
    loads = column_result(section, [{"axial": 2e6, "mx": hs.strength(section, 2e6).mx}]).loads
    _, curvature, strain = loads.planes[0]
    ((stress, ratio),) = loads.stresses.blocks
    block, levels = ratio * (300 + strain / curvature), np.array([bar.y for bar in section.bars])
    bars = loads.stresses.in_bars(strain + curvature * levels) - stress * (levels > 300 - block)
    assert stress * 600 * block + bars.sum() * math.pi * 144 == pytest.approx(2e6, rel=1e-5)


def test_the_lift_core_passes_with_six_zones():
    result = evaluate(example("free-form-core"), 0)
    assert (result.status, result.warnings) == ("pass", ())
    assert len({value.group for value in result.values if "zone" in value.group}) == 6
