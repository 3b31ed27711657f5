import json
import os

import pytest

import hoopsmith as hs
from helpers import column_project, example, two_ended_wall
from hoopsmith.files.examples import example_names, example_text
from hoopsmith.files.project_file import from_text

SAMPLE = example_text("sample-column")


@pytest.mark.parametrize("project", [*map(example, example_names()), column_project(two_ended_wall(), name="Pou ā Σ")])
def test_what_is_saved_opens_the_same(project, tmp_path):
    hs.save(project, tmp_path / "job.hoop")
    assert hs.load(str(tmp_path / "job.hoop")) == project
    assert os.listdir(tmp_path) == ["job.hoop"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_other_editors_encodings_open_the_same(encoding, tmp_path):
    (tmp_path / "job.hoop").write_bytes(SAMPLE.replace("\n", "\r\n").encode(encoding))
    assert hs.load(tmp_path / "job.hoop") == example("sample-column")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 2', "newer Hoopsmith"),
        ('"format": 1,', "", 'no "format"'),
        ('"cover": 40.0', '"cover": -40', r"sections\[0\].cover: Cover must be a number from 1 to 1000 mm, not -40 mm"),
        ('"cover": 40.0', '"cover": NaN', "Cover must be"),
        ('"cover": 40.0', '"cuver": 40', r'sections\[0\].cuver: "cuver" is not a known key'),
        ('"cover": 40.0,', "", "Cover is missing"),
        ('"cover": 40.0', '"cover": 40, "cover": 50', '"cover" appears twice'),
        ('"cover": 40.0', '"cover": 40,,', r"line \d+, column \d+"),
        ('"axial": 900000.0', '"axial": "900 kN"', r"elements\[0\].loads\[2\].axial: P must be a number"),
        ('"section": "C1"', '"section": "C2"', 'the section "C2", which is not in the project'),
        ('"kind": "column"', '"kind": "dam"', r"elements\[0\].kind: The kind must be one of"),
        ('"kind": "rectangle"', '"kind": "star"', r"sections\[0\]: .*star"),
        ("nzs3101-1982", "bs8110", "code must be one of"),
        (SAMPLE, "[" * 100_000, "nested too deeply"),
        (SAMPLE, "", "It is empty"),
    ],
    ids=lambda text: text[:20],
)
def test_a_damaged_file_names_the_place_and_cause(old, new, message, tmp_path):
    assert old in SAMPLE
    (tmp_path / "job.hoop").write_text(SAMPLE.replace(old, new), encoding="utf-8")
    with pytest.raises(hs.InputError, match=f"^job.hoop.*{message}"):
        hs.load(tmp_path / "job.hoop")


def test_a_section_that_cannot_be_built_still_opens():
    data = json.loads(SAMPLE)
    data["sections"][0]["cover"] = 500
    assert from_text(json.dumps(data)).sections[0].cover == 500


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "job.hoop"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(hs.InputError, match="no space left"):
        hs.save(example("sample-column"), path)
    assert (path.read_text(), os.listdir(tmp_path)) == ("old", ["job.hoop"])
