"""Drawing with real mouse and key events."""

import math
import random

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import hoopsmith as hs
from driver import LEFT
from helpers import column_project, drawn, two_ended_wall
from hoopsmith.elements.bare_section import preview
from hoopsmith.model.gallery import blank_section
from hoopsmith.model.materials import hoop_grades
from hoopsmith.model.project import Project
from hoopsmith_gui.canvas.painting import TIER
from hoopsmith_gui.editor.toolbox import TOOLS

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def wall(user):
    """The window on a drawn wall, 2000 by 300, with the drawing in focus."""
    user.document.open(column_project(two_ended_wall(), [{"axial": 1e6, "mx": 1e8}]), None)
    user.settle()
    user.space.canvas.setFocus()
    return user


def places(user):
    return [(bar.x, bar.y) for bar in user.document.section.bars]


def outline(user):
    return user.document.section.regions[0].outline


def l_wall_in_python():
    """Cover 40, hoops of 10 and bars of 20 put the bars 60 in. Each run is split evenly, at 200 or less."""
    xs, ys = [240 + 1700 * i / 9 for i in range(10)], [240 + 1200 * i / 6 for i in range(7)]
    points = sorted({(x, y) for x in (60, *xs) for y in (60, 240)} | {(x, y) for x in (60, 240) for y in ys})
    hoop = [points.index(each) for each in ((xs[7], 60), (1940, 60), (1940, 240), (xs[7], 240))]
    tie = [points.index((xs[8], y)) for y in (60, 240)]
    corners = [(0, 0), (2000, 0), (2000, 300), (300, 300), (300, 1500), (0, 1500)]
    section = drawn(corners, [(x, y, 20) for x, y in points], [("hoop", hoop), ("tie", tie)])
    hoops = section.hoop_sets[0].changed(steel=hoop_grades()["NZ Grade 380"])
    return section.changed(steel=blank_section().steel, hoop_sets=[hoops]), xs


@pytest.mark.parametrize("hoop_by", ["clicks", "box"])
def test_an_l_wall_drawn_by_hand_is_the_wall_built_in_python(user, hoop_by):
    expected, xs = l_wall_in_python()
    user.new_section("Blank drawing")
    assert "first corner" in user.window.prompt.text()
    user.click((0, 0))
    for towards, length in (((2500, 40), "2000"), ((2030, 900), "0.3 m"), ((900, 320), "1700")):
        user.point_at(towards)
        user.enter(length)
    user.enter("1200<90")
    user.click((10, 1510), (0, 0))
    assert outline(user) == expected.regions[0].outline
    user.press("P")
    user.click((1000, 150))
    user.press("H")
    if hoop_by == "clicks":
        user.click((xs[7], 60), (1940, 60), (1940, 240), (xs[7], 240), (xs[7], 60))
    else:
        user.drag((1470, -50), (1800, 200), (2050, 350))
    user.press("T")
    user.click((xs[8], 60), (xs[8], 240))

    found, built = user.settle(), preview(Project(sections=[expected]), expected.name)
    assert {each.key: each.value for each in found.values} == pytest.approx(
        {each.key: each.value for each in built.values}, rel=1e-6
    )
    assert found.value("legs_y") == pytest.approx(3)
    assert hs.strength(user.document.section, 1e6, 30).mx == pytest.approx(hs.strength(expected, 1e6, 30).mx)
    assert user.document.history.count() == 5  # the new section, then one step for each gesture
    for _ in range(4):
        user.press("Ctrl+Z")
    assert user.document.section == blank_section()


def test_results_follow_a_dragged_bar_and_its_hoop_follows_too(wall):
    wall.drag((250, 50), (300, 50), (350, 50), release=False)
    assert wall.settle().value("zone1_core_area") == pytest.approx(230 * 280, rel=0.02)
    QTest.mouseRelease(wall.space.canvas, LEFT, pos=wall.pixel((350, 50)))
    assert (places(wall)[2], wall.document.history.count()) == ((350, 50), 1)


def test_escape_cancels_a_drag_and_leaves_no_step(wall):
    wall.drag((2000, 300), (2100, 400), release=False)
    assert outline(wall)[2] == (2100, 400)
    wall.press("Esc")
    QTest.mouseRelease(wall.space.canvas, LEFT, pos=wall.pixel((2100, 400)))
    assert (wall.document.section, wall.document.history.count()) == (two_ended_wall(), 0)


def test_an_edge_moves_square_to_itself_with_its_bars(wall):
    wall.drag((700, 300), (750, 400))
    assert outline(wall) == ((0, 0), (2000, 0), (2000, 400), (0, 400))
    assert {y for _, y in places(wall)} == {50, 350}


def test_an_invalid_edit_says_why_at_the_spot_and_keeps_the_last_results_marked_stale(wall):
    before = wall.live.result
    wall.drag((1000, 250), (1000, 450))
    assert wall.settle() is before
    text, spot = wall.space.canvas.fault
    assert ("outside the concrete" in text, spot) == (True, (1000, 450))
    assert wall.space.plots[0].veil.isVisible()
    wall.drag((1000, 450), (1000, 250))
    wall.settle()
    assert wall.space.canvas.fault is None


def test_a_crossed_outline_is_refused_and_its_points_kept(wall):
    wall.press("O")
    wall.click((0, 400), (500, 600), (500, 400), (0, 600))
    wall.press("Return")
    assert "crosses itself" in wall.space.canvas.fault[0]
    assert (len(wall.space.canvas.tool.points), wall.document.history.count()) == (4, 0)


def test_perimeter_bars_in_a_thin_outline_are_refused(wall):
    wall.press("P")
    wall.type_in(wall.space.canvas.bar.editors["cover"], "130")
    wall.click((700, 150))
    assert "too thin" in wall.space.canvas.fault[0]
    assert wall.document.history.count() == 0


def test_vertices_are_inserted_nudged_and_deleted(wall):
    QTest.mouseDClick(wall.space.canvas, LEFT, pos=wall.pixel((700, 300)))
    wall.press("Up")
    assert outline(wall)[3] == pytest.approx((700, 300 + wall.space.canvas.grid))
    wall.press("Del")
    assert outline(wall) == two_ended_wall().regions[0].outline


def test_a_dimension_is_edited_by_typing(wall):
    canvas = wall.space.canvas
    wall.click(canvas.drawing.dimensions[0].layout(TIER * canvas.pixel_size)[1])
    wall.enter("2.4 m")
    assert (outline(wall)[1], max(places(wall))) == ((2400, 0), (2350, 250))


def test_a_templates_dimension_edits_its_parameter_and_a_tool_converts_it(user):
    canvas = user.space.canvas
    user.click(canvas.drawing.dimensions[0].layout(TIER * canvas.pixel_size)[1])
    user.enter("650")
    assert user.document.section.width == 650
    user.press("B")
    user.enter("0,0")
    assert (user.document.section.kind, len(places(user)), user.settle().name) == ("drawn", 13, "Column A1")
    user.press("Ctrl+Z")
    assert user.document.section.width == 650


def test_copy_paste_mirror_rotate_and_array(wall):
    def select_left_end():
        wall.press("V")
        wall.drag((-100, 400), (150, 200), (330, 20))
        wall.click((0, 300), keys=SHIFT)

    select_left_end()
    assert len(wall.space.canvas.picks.pieces) == 1
    wall.press("Ctrl+C")
    wall.press("Ctrl+V")
    wall.enter("400,50")
    assert (places(wall)[12:], len(hs.confinement(wall.document.section))) == (
        [(400, 50), (400, 250), (600, 50), (600, 250)],
        3,
    )
    for key, typed, expected in (
        ("M", ("700,0", "1<90"), (1350, 50)),
        ("Q", ("700,150", "180"), (1350, 250)),
        ("Y", ("0,0", "@1050,0"), (1100, 50)),
    ):
        wall.press("Ctrl+Z")
        select_left_end()
        wall.press(key)
        if key == "M":
            QTest.mouseClick(wall.space.canvas.bar.editors["keep"], LEFT, pos=QPoint(8, 10))
        for text in typed:
            wall.enter(text)
        assert (places(wall)[12], len(wall.document.section.hoop_sets[0].pieces)) == (expected, 4)


def test_a_round_pier_with_a_void_and_a_second_concrete(user):
    user.new_section("Blank drawing")
    for key, typed in (("C", ("0,0", "1000")), ("A", ("0,0", "440<0", ""))):
        user.press(key)
        for text in typed:
            user.enter(text)
    user.press("S")
    user.drag((-520, -520), (0, 0), (520, 520))
    assert user.settle().value("core_area") == pytest.approx(math.pi * 455**2)
    assert len(places(user)) == math.ceil(math.tau * 440 / 200)
    user.press("R")
    user.pick(user.space.canvas.bar.editors["mode"], "New region")
    user.space.canvas.setFocus()
    user.enter("-100,-100")
    user.enter("200,200")
    user.type_in(user.row("regions", 1, "concrete", "fc").editor, "50")
    steel, gross = 14 * math.pi * 100, user.settle().value("gross_area")
    assert user.settle().value("compression_capacity") == pytest.approx(
        0.85 * (30 * (gross - steel) + 20 * 200**2) + 380 * steel
    )
    user.space.canvas.setFocus()
    user.press("E")
    for text in ("200,0", "100<0", "100<90", ""):
        user.enter(text)
    assert user.settle().value("gross_area") == pytest.approx(gross - 5000)
    assert "confines nothing" in user.settle().warnings[0]


def test_snaps_and_measuring(wall):
    wall.press("L")
    wall.click((600, 68), (800, 55))
    assert places(wall)[12:] == [(600, 60), (800, 60)]
    wall.press("D")
    wall.click((1985, 310), (1010, -12))
    assert wall.window.prompt.text().strip().startswith("1044 mm (Δx -1000 mm, Δy -300 mm)")


def test_zoom_keeps_the_point_under_the_pointer(wall):
    canvas, spot = wall.space.canvas, QPointF(120, 150)
    before, scale = canvas.point_at(spot), canvas.camera()[0]
    wheel = QWheelEvent(
        spot,
        spot,
        QPoint(),
        QPoint(0, 240),
        Qt.MouseButton.NoButton,
        Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(canvas, wheel)
    assert canvas.camera()[0] > scale
    assert canvas.point_at(spot) == pytest.approx(before)
    wall.press("Ctrl+0")
    assert canvas.camera()[0] == pytest.approx(scale)


def test_coordinates_are_pasted_from_a_spreadsheet(user):
    user.new_section("Blank drawing")
    user.press("Ctrl+5")
    page = user.space.coordinates
    for table, text in (
        (page.vertices, "X (m)\tY (m)\r\n0\t0\r\n0,5\t0\r\n0,5\t0,4\r\n0\t0,4\r\n\r\n"),
        (page.bars, "50\t50\t25\n450\t50\t25\n250\t350\n"),
        (page.bars, "50\t50\n60\tsixty\n"),
    ):
        QApplication.clipboard().setText(text)
        table.table.setFocus()
        table.table.selectAll()
        user.press("Ctrl+V")
    assert "Line 2, cell 2" in page.bars.message.text()
    assert [user.settle().value(key) for key in ("gross_area", "steel_area")] == pytest.approx(
        [200_000, math.pi * (2 * 12.5**2 + 100)]
    )


def test_the_load_table_sorts_and_a_chosen_load_shows_its_state(user):
    user.window.commands["free-form-core"].trigger()
    result, loads = user.settle(), user.space.loads
    user.press("Ctrl+2")
    header = loads.table.horizontalHeader()
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(6) + 30, 8))
    worst = int(result.loads.utilisation.argmax())
    assert (loads.model.index(0, 0).data(), loads.model.index(0, 6).data()[:7]) == (
        result.loads.names[worst],
        "governs",
    )
    user.click_cell(loads.table, 0, 1)
    assert user.space.canvas.state.plane == tuple(result.loads.planes[worst])
    user.space.canvas.repaint()
    user.press("F2")
    user.type_in(QApplication.focusWidget(), "12345")
    QApplication.processEvents()
    assert user.document.project.elements[0].loads[worst].axial == 12345e3


def test_the_contours_level_is_set_beside_it_and_the_surface_turns(user):
    panel = user.space.plots[0]
    panel.tabs.setCurrentIndex(1)
    user.type_in(panel.dial.entry, "0")
    user.settle()
    assert panel.axes.shown.series[1].x.max() == pytest.approx(hs.strength(user.document.section).mx, rel=1e-4)
    panel.tabs.setCurrentIndex(2)
    before = panel.surface.grab().toImage()
    QTest.mousePress(panel.surface, LEFT, pos=QPoint(100, 80))
    QTest.mouseMove(panel.surface, QPoint(150, 100))
    QTest.mouseRelease(panel.surface, LEFT)
    assert panel.surface.grab().toImage() != before


@pytest.mark.parametrize("seed", range(3))
def test_random_use_raises_nothing_and_undoes_to_the_start(wall, seed, caplog):
    dice, canvas = random.Random(seed), wall.space.canvas
    keys = [*(tool.key for tool in TOOLS.values() if tool.key), "V", "V", "Return", "Esc", "Del", "Backspace", "Left"]
    keys += ["Ctrl+A", "Ctrl+C", "Ctrl+V", "Ctrl+Z"]

    def somewhere():
        known = [*places(wall), *(point for region in wall.document.section.regions for point in region.outline)]
        return dice.choice(
            [*known, *((dice.uniform(-100, 2100), dice.uniform(-200, 500)) for _ in range(len(known) + 1))]
        )

    for _ in range(150):
        dice.choice([
            lambda: wall.press(dice.choice(keys)),
            lambda: wall.click(somewhere(), somewhere()),
            lambda: wall.drag(somewhere(), somewhere(), somewhere()),
            lambda: wall.enter(dice.choice(["300", "0", "100,100", "@0,0", "50<30", "1e9"])),
        ])()  # fmt: skip
        canvas.input.dismiss()
        canvas.repaint()
        wall.settle()
    assert not caplog.records
    wall.document.history.setIndex(0)
    assert wall.document.section == two_ended_wall()
