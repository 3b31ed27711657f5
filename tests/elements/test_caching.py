import pytest

from helpers import column_project, two_ended_wall
from hoopsmith.caching import forget_everything
from hoopsmith.elements import evaluate
from hoopsmith.files.results_json import results_data
from hoopsmith.model.editing import replace

SECTION = ("sections", 0)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ((*SECTION, "bars", 0, "x"), 70.0),
        ((*SECTION, "bars", 4, "x"), 1700.0),
        ((*SECTION, "bars", 8, "diameter"), 25.0),
        ((*SECTION, "regions", 0, "outline", 1), (2300.0, 0.0)),
        ((*SECTION, "regions", 0, "concrete", "fc"), 45.0),
        ((*SECTION, "steel", "fy"), 300.0),
        ((*SECTION, "hoop_sets", 0, "spacing"), 60.0),
        ((*SECTION, "hoop_sets", 0, "size", "diameter"), 12.0),
        (("elements", 0, "loads", 0, "axial"), 1e5),
        (("elements", 0, "clear_height"), 2000.0),
    ],
)
def test_an_edit_gives_what_a_fresh_start_would(path, value):
    project = column_project(two_ended_wall())
    before = results_data([evaluate(project, 0)])
    edited = replace(project, path, value)
    warm = results_data([evaluate(edited, 0)])
    forget_everything()
    assert warm == results_data([evaluate(edited, 0)]) != before
