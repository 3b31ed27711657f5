import json

import pytest

from helpers import column_project, square
from hoopsmith.cli import main
from hoopsmith.files.project_file import save


@pytest.fixture
def run(tmp_path, capsys):
    def run(table, *flags, command="check", loads=({"axial": 1e5},)):
        save(column_project(square(), loads), tmp_path / "job.hoop")
        (tmp_path / "loads.csv").write_text(table or "")
        source = ["--loads", str(tmp_path / "loads.csv")] if table else []
        return main([command, str(tmp_path / "job.hoop"), *source, *flags]), *capsys.readouterr()

    return run


def test_a_table_gives_the_results_of_the_same_loads_typed_in(run):
    _, out, told = run("Case,P,V2,M3\n,kN,kN,kN-m\nE,-3000,200,500\n", "--json")
    _, typed, _ = run(None, "--json", loads=[{"name": "E", "axial": 3e6, "mx": 5e8, "vy": 2e5}])
    assert json.loads(out) == json.loads(typed)
    assert "Compression is negative" in told


def test_a_doubtful_table_exits_2_and_names_the_flag(run):
    status, out, told = run("P;Mx\n1,234;20\n")
    assert (status, out) == (2, "")
    assert "cell A2" in told
    assert "--decimal" in told
    assert run("P;Mx\n1,234;20\n", "--decimal", "point")[0] != 2
    assert run("P,Mz\n1,2\n", "--column", "b=mx")[0] != 2


@pytest.mark.parametrize("flags", [("--element", "X"), ("--sheet", "X"), ("--member", "X"), ("--force-unit", "m")])
def test_a_wrong_option_exits_2(run, flags):
    assert run("P,Mx\n1,2\n", *flags)[0] == 2


def test_an_option_without_a_table_is_refused(run):
    assert "needs --loads" in run(None, "--compression", "negative")[2]


def test_the_report_takes_a_table_and_does_not_overwrite_it(run, tmp_path):
    assert run("P,Mx\n1,2\n", "-o", str(tmp_path / "out.pdf"), command="report")[0] == 0
    assert run("P,Mx\n1,2\n", "-o", str(tmp_path / "loads.csv"), command="report")[0] == 2
