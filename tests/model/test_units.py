import pytest

from hoopsmith.errors import InputError
from hoopsmith.model.parsing import parse_measure
from hoopsmith.model.units import Quantity as Q
from hoopsmith.model.units import figures, localise, show


@pytest.mark.parametrize(
    ("text", "quantity", "system", "expected"),
    [
        ("600", Q.LENGTH, "SI", 600),
        ("24", Q.LENGTH, "US", 609.6),
        ("24 in", Q.LENGTH, "SI", 609.6),
        ('24"', Q.LENGTH, "SI", 609.6),
        ("0.6 m", Q.LENGTH, "US", 600),
        ("0,6m", Q.LENGTH, "SI", 600),
        ("2'-6\"", Q.LENGTH, "SI", 762),
        ("-2 ft 6 in", Q.LENGTH, "SI", -762),
        ("1 1/2 in", Q.LENGTH, "SI", 38.1),
        ("5/8", Q.LENGTH, "US", 15.875),
        ("4000 psi", Q.STRESS, "SI", 27.579),
        ("30 N/mm2", Q.STRESS, "US", 30),
        ("30 N/mm²", Q.STRESS, "US", 30),
        ("−1.5e3", Q.FORCE, "SI", -1.5e6),
        ("100 kips", Q.FORCE, "SI", 444_822),
        ("2 MN", Q.FORCE, "US", 2e6),
        ("100 kip-ft", Q.MOMENT, "SI", 135.582e6),
        ("100 kNm", Q.MOMENT, "US", 1e8),
        ("100 kN m", Q.MOMENT, "US", 1e8),
        ("0.79 in^2", Q.AREA, "SI", 509.68),
        ("0.2 %", Q.NUMBER, "SI", 0.002),
        ("45°", Q.ANGLE, "US", 45),
    ],
)
def test_typed_measures(text, quantity, system, expected):
    assert parse_measure(text, quantity, system) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "text", ["", "wide", "nan", "inf", "1,500", "1 500", "30 MPa", "1/0", "6 m 5", "9**9**9", "5 (", "1.2.3", "--5"]
)
def test_what_is_not_a_length_is_refused(text):
    with pytest.raises(InputError):
        parse_measure(text, Q.LENGTH, "SI")


def test_display():
    assert [figures(v) for v in (0, 1500, 123456.7, 0.0012345, 9.99996, -2.5e9)] == [
        "0",
        "1500",
        "123457",
        "0.001234",
        "10",
        "-2.5×10⁹",
    ]
    assert show(135.582e6, Q.MOMENT, "US") == "100 kip·ft"
    assert localise("Bar 3 at (457.2, 0) is outside.", "US") == "Bar 3 at (18 in, 0 in) is outside."
    assert localise("at most 254 mm, or 1 kN·m.", "US") == "at most 254 mm [10 in], or 1 kN·m [0.738 kip·ft]."
