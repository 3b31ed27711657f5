"""Drawings written by the tests themselves. Expected areas are closed forms."""

import math
from itertools import pairwise

import ezdxf
import numpy as np
import pytest

from hoopsmith.errors import InputError
from hoopsmith.files.dxf import open_drawing, section_in
from hoopsmith.geometry.body import body_of
from hoopsmith.model.materials import Concrete, Steel

QUARTER = math.tan(math.pi / 8)  # the bulge of a quarter circle


class Sketch:
    def __init__(self, path):
        self.path, self.document = path, ezdxf.new(units=4)
        self.space = self.document.modelspace()

    def box(self, left, bottom, right, top, **attributes):
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        return self.space.add_lwpolyline(corners, close=True, dxfattribs=attributes)

    def lines(self, *points):
        for start, end in pairwise(points):
            self.space.add_line(start, end)

    def read(self, **options):
        self.document.saveas(self.path)
        return read(self.path, **options)


def read(path, **options):
    return section_in(open_drawing(path), Concrete(fc=30), Steel(fy=400), **options)


def bars(reading):
    return sorted((round(bar.x, 3), round(bar.y, 3), bar.diameter) for bar in reading.section.bars)


def reasons(reading):
    return " ".join(each.reason for each in reading.skipped)


@pytest.fixture
def sketch(tmp_path):
    return Sketch(tmp_path / "pier.dxf")


@pytest.mark.parametrize("kind", ["add_lwpolyline", "add_polyline2d"])
def test_bulges_keep_their_area_with_few_vertices(sketch, kind):
    # 400 square, one corner rounded off and one scooped out, both of radius 100.
    points = [(0, 0, 0), (300, 0, QUARTER), (400, 100, 0), (400, 300, -QUARTER), (300, 400, 0), (0, 400, 0)]
    getattr(sketch.space, kind)(points, format="xyb", close=True)
    reading = sketch.read()
    assert reading.area == pytest.approx(400**2 - 100**2, rel=1e-8)
    assert len(reading.section.regions[0].outline) < 30
    assert reading.section.name == "pier"


def test_loose_pieces_join_in_any_order_and_direction(sketch):
    sketch.space.add_arc((600, 150), 150, 270, 90)
    sketch.lines((600, 0), (0, 0.03))
    sketch.lines((0, 300), (600, 300))
    sketch.lines((600, 300), (0, 300))
    sketch.space.add_ellipse((0, 150), (0, 150), 0.5, 0, math.pi)
    sketch.lines((-200, 150), (900, 150))
    reading = sketch.read()
    assert reading.area == pytest.approx(600 * 300 + math.pi / 2 * 150 * (150 + 75), rel=1e-4)
    assert (reading.used, len(reading.skipped)) == (4, 2)
    assert "repeats" in reasons(reading)
    assert "closes no loop" in reasons(reading)


def test_a_spline_bounds_a_parabola(sketch):
    sketch.space.add_open_spline([(0, 0), (300, 800), (600, 0)], degree=2)
    sketch.lines((0, 0), (600, 0))
    assert sketch.read().area == pytest.approx(2 / 3 * 600 * 400, rel=5e-4)


def test_nesting_gives_holes_islands_and_regions(sketch):
    for corners in [(200, 200, 800, 800), (0, 0, 1000, 1000), (400, 400, 600, 600), (1000, 0, 1500, 200)] * 2:
        sketch.box(*corners)
    reading = sketch.read()
    assert reading.area == pytest.approx(1000**2 - 600**2 + 200**2 + 500 * 200)
    assert [len(region.holes) for region in reading.section.regions] == [1, 0, 0]
    assert len(reading.skipped) == 4


def test_circles_are_outlines_holes_bars_or_reported(sketch):
    space = sketch.space
    for x, y, radius in [(0, 0, 500), (0, 0, 200), (400, 0, 16), (410, 0, 10), (0, 0, 10), (0, 495, 10)]:
        space.add_circle((x, y), radius)
    # A solid donut of 20 is a line 10 wide on a circle of 10.
    space.add_lwpolyline([(-405, 0, 1), (-395, 0, 1)], format="xyb", close=True, dxfattribs={"const_width": 10})
    space.add_arc((0, -400), 12, 0, 180)
    space.add_arc((0, -400), 12, 180, 360)
    reading = sketch.read()
    assert reading.area == pytest.approx(math.pi * (500**2 - 200**2))
    assert bars(reading) == [(-400, 0, 20), (0, -400, 24), (400, 0, 32)]
    for said in ("overlaps the bar", "is outside the concrete", "partly outside"):
        assert said in reasons(reading)
    assert "it is an outline" in reading.notes[0]
    assert "it is a hole" in reading.notes[1]


def test_a_drawn_hoop_is_not_a_hole(sketch):
    for inset in (0, 30, 40):
        sketch.box(inset, inset, 500 - inset, 500 - inset)
    for x in (50, 450):
        for y in (50, 450):
            sketch.space.add_circle((x, y), 10)
    reading = sketch.read()
    assert (reading.area, len(reading.section.bars)) == (250_000, 4)
    assert "taken for a hoop" in reading.warnings[0]


def test_blocks_nest_turn_mirror_and_repeat(sketch):
    blocks = sketch.document.blocks
    blocks.new("bar", base_point=(5, 5)).add_circle((5, 5), 1)
    half = blocks.new("half")
    half.add_lwpolyline([(0, 0, 0), (200, 0, QUARTER), (0, 200, 0)], format="xyb", close=True)
    half.add_blockref("bar", (50, 30), {"xscale": 10, "yscale": 10}).grid((1, 2), (0, 60))
    sketch.space.add_blockref("half", (1000, 0), {"rotation": 90})
    sketch.space.add_blockref("half", (1000, 0), {"rotation": 90, "xscale": -1})
    reading = sketch.read()
    assert reading.area == pytest.approx(math.pi * 200**2 / 2)
    assert bars(reading) == [(970, y, 20) for y in (-110, -50, 50, 110)]


def test_an_entity_seen_from_behind_is_turned_over(sketch):
    behind = {"extrusion": (0, 0, -1)}
    sketch.space.add_arc((100, 0), 300, 270, 90, dxfattribs=behind)
    sketch.lines((-100, -300), (-100, 300))
    sketch.space.add_circle((200, 50), 10, dxfattribs=behind)
    reading = sketch.read()
    assert body_of(reading.section).centroid == pytest.approx([-100 - 400 / math.pi, 0], abs=0.01)
    assert bars(reading) == [(-200, 50, 20)]


def test_a_stretched_circle_is_an_ellipse(sketch):
    sketch.document.blocks.new("disc").add_circle((0, 0), 100)
    sketch.space.add_blockref("disc", (0, 0), {"xscale": 3, "yscale": 2, "rotation": 30})
    assert sketch.read().area == pytest.approx(math.pi * 300 * 200)


@pytest.mark.parametrize(("code", "size"), [(1, 25.4), (2, 304.8), (5, 10), (6, 1000)])
def test_the_unit_comes_from_the_file(sketch, code, size):
    sketch.document.units = code
    sketch.box(0, 0, 2, 3)
    assert sketch.read().area == pytest.approx(6 * size**2)


def test_a_missing_unit_is_demanded(sketch):
    sketch.document.units = 0
    sketch.box(0, 0, 20, 30)
    with pytest.raises(InputError, match="does not say what its unit is"):
        sketch.read()
    assert sketch.read(unit="cm").area == 60_000
    sketch.path.write_text("0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n300\n0\nENDSEC\n0\nEOF\n")
    assert open_drawing(sketch.path).unit is None
    assert read(sketch.path, unit="mm").area == pytest.approx(math.pi * 300**2)


def test_every_entity_is_used_or_listed(sketch):
    sketch.document.layers.add("off").off()
    sketch.box(0, 0, 500, 500)
    sketch.box(100, 100, 200, 200, layer="off")
    sketch.box(300, 300, 400, 400, layer="notes")
    sketch.space.add_text("C1")
    sketch.space.add_hatch()
    sketch.space.add_line((0, 0, 0), (0, 0, 900))
    sketch.space.add_blockref("missing", (0, 0))
    sketch.document.paperspace().add_circle((0, 0), 5)
    reading = sketch.read(hidden_layers={"notes"})
    assert (reading.area, reading.used, len(reading.skipped)) == (250_000, 1, 7)


def test_a_section_on_a_site_plan_moves_to_the_origin(sketch):
    sketch.box(1.7e9, 5.4e9, 1.7e9 + 400, 5.4e9 + 600)
    sketch.space.add_circle((1.7e9 + 50, 5.4e9 + 60), 10)
    assert bars(sketch.read()) == [(50, 60, 20)]


def test_a_line_across_an_outline_is_listed(sketch):
    sketch.lines((0, 0), (400, 0), (400, 300), (0, 300), (0, 0), (400, 300))
    reading = sketch.read()
    assert (reading.area, reading.used, len(reading.skipped)) == (120_000, 4, 1)


def test_an_outline_with_a_gap_does_not_leave_its_hole_as_the_concrete(sketch):
    sketch.lines((0, 0), (900, 0), (900, 900), (0, 900), (0, 2))
    sketch.box(200, 200, 700, 700)
    with pytest.raises(InputError, match=r"ends at \(0, 0\)"):
        sketch.read()


def test_crossing_loops_are_refused(sketch):
    sketch.box(0, 0, 400, 400)
    other = sketch.box(300, 300, 600, 600)
    with pytest.raises(InputError, match=r"overlap at \(350, 350\)"):
        sketch.read()
    other.set_points([(500, 0), (700, 200), (700, 0), (500, 200)])
    with pytest.raises(InputError, match=r"crosses itself at \(600, 100\)"):
        sketch.read()


def test_blocks_that_expand_hugely_or_for_ever_are_refused(sketch):
    blocks = sketch.document.blocks
    blocks.new("0").add_line((0, 0), (1, 1))
    for level in range(1, 13):
        block = blocks.new(str(level))
        for _ in range(10):
            block.add_blockref(str(level - 1), (0, 0))
    sketch.space.add_blockref("12", (0, 0))
    with pytest.raises(InputError, match="far more than one section"):
        sketch.read()
    blocks["0"].add_blockref("12", (0, 0))
    with pytest.raises(InputError, match="contains itself"):
        sketch.read()


def test_binary_and_unicode_files_read_alike(sketch):
    sketch.box(0, 0, 400, 300)
    sketch.read()
    text = sketch.path.read_text()
    for encoding in ("utf-8-sig", "utf-16"):
        sketch.path.write_text(text.replace("\n", "  \n"), encoding=encoding, newline="\r\n")
        assert read(sketch.path).area == 120_000
    sketch.document.saveas(sketch.path, fmt="bin")
    assert read(sketch.path).area == 120_000


def test_damaged_files_get_a_plain_error(sketch):
    sketch.box(0, 0, 412.5, 300)
    sketch.read()
    whole = sketch.path.read_bytes()
    cut, noise = whole[: whole.index(b"412.5")], np.random.default_rng(1).bytes(3000)
    for content in (b"", b"P,Mx\n1,2\n", b"AC1032", cut, noise, *(whole.replace(b"412.5", x) for x in (b"nan", b"x"))):
        sketch.path.write_bytes(content)
        with pytest.raises(InputError):
            read(sketch.path)
