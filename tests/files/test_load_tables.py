"""Tables made up for the tests. Expected values are the cells times their units, by hand."""

import openpyxl
import pytest

from hoopsmith.errors import InputError
from hoopsmith.files.load_tables import Options, choose_sheet, read_loads, sheets_in_file, sheets_in_text, table_of

CLEAN = "Name,P (kN),Mx (kN·m),My (kN·m)\nSéisme,1250.5,-310.25,45\nG+Q,12400,0,-0.5\n"
EXPECTED = [("Séisme", 1_250_500, -310.25e6, 45e6, 0, 0), ("G+Q", 12.4e6, 0, -0.5e6, 0, 0)]
EXPORT = """TABLE:  Element Forces - Columns
Story,Column,Output Case,Step Type,Station,P,V2,V3,T,M2,M3
,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
L1,C1,"G,Q",,0,-900,2,3,1,20,30
L2,C1,E,Max,0,-100,5,1,0,7,80
L2,C1,E,Min,0,-700,-6,-1,0,-4,-60
"""
KIP = 4448.2216152605


def read(text, system="SI", side="+y", **options):
    return read_loads(table_of(choose_sheet(sheets_in_text(text))), Options(**options), system, side)


def read_file(path, sheet=None):
    return read_loads(table_of(choose_sheet(sheets_in_file(path), sheet)), Options())


def rows(reading):
    return [tuple(load.model_dump().values()) for load in reading.loads]


def said(reading):
    return " ".join((*reading.notes, *reading.warnings))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_encodings_give_the_same_loads(tmp_path, encoding, newline):
    (tmp_path / "loads.csv").write_text(CLEAN, encoding=encoding, newline=newline)
    assert rows(read_file(tmp_path / "loads.csv")) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " "),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Tower B, level 3\n\n" + CLEAN.replace("\n", "\n,,,\n\n") + "Checked by AB\n",
        CLEAN + CLEAN.splitlines()[0],
        CLEAN.replace("12400", '"12,400"').replace("-310.25", "−310.25").replace("-0.5", "(0.5)"),
        "LOAD CASE;AXIAL;MUX;M_y\n;[KN];[KN-M];[kNm]\nSéisme;1.250,5;-310,25;45\nG+Q;12.400;0;-0,5\n",
        "my kNm\tN* kN\tcombo\tMx, kN.m\n45\t1\u00a0250.5\tSéisme\t-310.25\n-5e-1\t12'400\tG+Q\t0\n",
        "Name,N,Mx,My\n,N,N-mm,N m\nSéisme,1250500,-310.25e6,45000\nG+Q,12.4e6,0,-500\n",
        "Séisme\t1250.5\t-310.25\t45\nG+Q\t12400\t0\t-0.5",
    ],
)
def test_spellings_give_the_same_loads(text):
    assert rows(read(text)) == EXPECTED


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("P\tMx\n1,234\t20", r"cell A2 .*decimals or thousands"),
        ("P;Mx\n20;1.234", r"cell B2 .*decimals or thousands"),
        ("P;Mx\n1,5;2.5", r"B2 .*decimal point and cell A2"),
        ("P,Mx\n\n100,12O", r'Cell B3 \(Mx\) holds "12O"'),
        ("P,Mx\n100,nan", "Cell B2"),
        ("P,Mx\n100,10³", "Cell B2"),
        ("P,Mx\n1e999,1", "Cell A2 .*more than any member"),
        ("P,Mx\n#REF!,\n1,2", "Cell A2"),
        ("Name,P,Mx\nA,,5\nB,1,2", r"Cell B2 \(P\) is empty"),
        ("Name,P,Mx\nA,1,200,5\nB,1,2", "Row 2 has 4 cells"),
        ('Name,P,Mx\n"A,1,2\nB,3,4\nC",5,6', "quotation mark"),
        ("P (tons),Mx\n1,2", 'Cell A1: "tons"'),
        ("P,Mx\nkN,kN\n1,2", 'Cell B2: "kN" is not a known unit of moment'),
        ("P (kN),Mx\nkip,kip-ft\n1,2", "two units"),
        ("P (kip),Mx\n1,2", "cannot be assumed"),
        ("Loads in kips\nP,Mx\n1,2", "cannot be assumed"),
        ("P,My,Mz\n1,2,3", 'C "Mz" may hold a force'),
        ("P,Axial,Mx\n1,2,3", "both hold P"),
        ("P,Mx,M2\n1,2,3", "different axes"),
        ("alpha,beta\n1,2", "No column is known"),
        ("P,Mx\n1,2\nName,P,Mx,My\nA,1,2,3", "Row 3|Cell A3"),
        ("100\t2\n1OO\t3", "Cell A2"),
        ("1200,5\n1300,2", "one number or several"),
        ("100 200", "one number or several"),
        ("Vertical,Mx\n1,2", 'names the axial load, and column A "Vertical"'),
        ("P,Mx\n", "no rows"),
        ("\n\n", "no table"),
    ],
)
def test_doubt_gets_a_message_and_no_loads(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_options_settle_doubt():
    assert read("P\tMx\n1,234\t20", decimal=",").loads[0].axial == 1234
    assert read("P\tMx\n1,234\t20", decimal=".").loads[0].axial == 1_234_000
    assert rows(read("P,My,Mz\n1,2,3", roles={1: "Mx", 2: "My"})) == [("Load 1", 1e3, 2e6, 3e6, 0, 0)]
    assert read("P (tons)\n2", force_unit="tonf", compression="negative").loads[0].axial == pytest.approx(-19613.3)


def test_defaults_are_stated():
    reading = read("10\t2", system="US")
    assert rows(reading)[0][1:3] == pytest.approx((10 * KIP, 2 * KIP * 304.8))
    for words in ("kip and kip·ft", "Compression is positive", "in the order P, Mx"):
        assert words in said(reading)


def test_bare_numbers_may_be_split_by_spaces():
    assert rows(read("1200 30  -4")) == [("Load 1", 1.2e6, 30e6, -4e6, 0, 0)]


def test_one_western_byte_does_not_spoil_a_unicode_file(tmp_path):
    (tmp_path / "loads.csv").write_bytes(CLEAN.encode().replace("é".encode(), b"\xe9"))
    assert rows(read_file(tmp_path / "loads.csv")) == EXPECTED


def test_a_title_can_give_the_sign():
    assert read("Tension is positive\nP,Mx\n-5,1").loads[0].axial == 5000


def test_what_is_left_out_is_named():
    warnings = " ".join(read("Name,P,Mx,T,Drift\nA,1,2,3,4\nWind cases,,,,\nB,1,2,0,4").warnings)
    for words in ("Torsion, in column D", 'column E "Drift"', 'row 3 ("Wind cases")'):
        assert words in warnings


@pytest.mark.parametrize(
    ("axis", "expected"),
    [(None, (30, -20, -3, 2)), ("+x", (20, 30, 2, 3)), ("-y", (-30, 20, 3, -2)), ("-x", (-20, -30, -2, -3))],
)
def test_an_export_turns_into_our_signs_and_axes(axis, expected):
    load = read(EXPORT, side="+x", axis_2=axis).loads[0]
    assert (load.name, load.axial) == ("L1 C1: G,Q @ 0", 900e3)
    assert (load.mx / 1e6, load.my / 1e6, load.vx / 1e3, load.vy / 1e3) == expected


def test_a_pier_lies_along_the_longer_side():
    piers = EXPORT.replace("Element Forces - Columns", "Pier Forces").replace("Column", "Pier")
    assert (read(piers, side="+x").loads[0].my, read(piers, side="+y").loads[0].mx) == (30e6, 30e6)


def test_sap2000():
    text = (
        "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,FrameElem,ElemStation\n"
        "Text,in,Text,Text,Kip,Kip,Kip,Kip-in,Kip-in,Kip-in,Text,in\n7,0,U1,Combination,-2,1,0,0,0,10,7-1,0\n"
    )
    reading = read(text)
    assert rows(reading)[0][1:] == pytest.approx((2 * KIP, 254 * KIP, 0, 0, KIP))
    assert not reading.warnings


def test_a_member_is_a_story_and_a_label():
    assert "all 2 members" in said(read(EXPORT))
    assert [len(read(EXPORT, members=(name,)).loads) for name in ("l1 c1", "L2 C1", "C1")] == [1, 2, 3]
    with pytest.raises(InputError, match="The members are L1 C1, L2 C1"):
        read(EXPORT, members=("C9",))


def test_envelopes_stand_with_a_warning_or_expand():
    assert "2 Max or Min rows" in " ".join(read(EXPORT).warnings)
    loads = read(EXPORT, members=("L2 C1",), expand_envelopes=True).loads
    corners = {(p, mx, my) for p in (100e3, 700e3) for mx in (80e6, -60e6) for my in (-7e6, 4e6)}
    assert {(load.axial, load.mx, load.my) for load in loads} == corners
    assert {load.vy for load in loads} == {-6000}
    assert len({load.name for load in loads}) == 8


def test_a_workbook_gives_its_first_table_of_forces(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "forces.xlsx"
    sheets = {
        "Storeys": [["TABLE:  Story Forces"], ["Story", "P", "MX", "MY"], ["L1", 1, 2, 3]],
        "Mine": [["P (kN)", "Mx (kNm)"], [1.234, "2.5"]],
        "Sums": [["P", "Mx"], [1, 2], ["=A2*2", "=B2*2"]],
    }
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells:
            sheet.append(row)
    book.save(path)
    assert rows(read_file(path)) == [("Load 1", 1234, 2.5e6, 0, 0, 0)]
    with pytest.raises(InputError, match=r"Cell A3 .*formula with no stored result"):
        read_file(path, "sums")
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(InputError, match="damaged"):
        read_file(path)


def test_ten_thousand_rows():
    loads = read("P,Mx\n" + "".join(f"{n},{n}.5\n" for n in range(10_000))).loads
    assert (len(loads), loads[-1].mx) == (10_000, 9999.5e6)
