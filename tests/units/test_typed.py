import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise.diagnostics import ClausewiseError
from clausewise.units.display import Display, rounded
from clausewise.units.registry import unit_table
from clausewise.units.typed import decimal_marks, read_quantity
from support import refusal


def read(text, unit, marks=""):
    expected = unit_table().parse(unit)
    return read_quantity(text, expected, unit_table(), frozenset(marks)).value / expected.factor


SPELLINGS = {
    (0.4, "g"): ["0.4 g", "0.4g", "40 %g", "40% g", "0.4", ".4 G", "0,4"],
    (3.81, "m"): [
        "12'-6\"",
        "12' 6\"",
        "12 ft 6 in",
        "12′6″",
        "12’-6”",
        "12.5'",
        '150"',
        "12'-6''",
        "12½ ft",
        "381 cm",
    ],
    (3.8227, "m"): ["12'-6 1/2\"", "12 ft 6-1/2 in"],
    (3.175, "mm"): ["1/8 in"],
    (38.1, "mm"): ['1-1/2"', "1 1/2 in"],
    (2277, "kip"): ["2277 k", "2277 kips", "2,277 kip", "2277 KIP", "2 277 kip", "2\u00a0277\u00a0kip", "۲۲۷۷ kip"],
    (1779.28864610, "N"): ["400 lb", "400 lbs", "400 lbf"],
    (500, "kN"): ["500 kn", "500 KN", "0.5 MN", "5e2 kN", "+500kN"],
    (196.133, "kN"): ["20 tonf"],
    (40, "kip"): ["20 short ton"],
    (245.16625, "kN"): ["25 t", "25000 kg"],
    (3.5, "m"): ["3,5 m", "3,50 m"],
    (1234.5, "kN"): ["1.234,5 kN", "1,234.5 kN", "1 234,5 kN"],
    (1234567, "kN"): ["1,234,567 kN", "1.234.567 kN", "12,34,567 kN"],
    (137.6, "ft^2"): ["137.6 ft2", "137.6 ft^2", "137.6 ft²", "137.6 sq ft", "137.6 sft", "137.6 sq. ft."],
    (5745.631077, "Pa"): ["120 psf"],
    (7.121824633, "kN/m"): ["488 plf", "488 lb/ft"],
    (23.56311958, "kN/m^3"): ["150 pcf"],
    (2000, "psf"): ["1 tsf"],
    (21, "MPa"): ["21 N/mm2", "21 N / mm²", "21 mpa"],
    (20.593965, "MPa"): ["210 kg/cm2", "210 kgf/cm^2"],
    (190, "kip-ft"): ["190 kip-ft", "190 k-ft", "190 ft-kips", "190 kip ft", "2280 kip·in"],
    (190, "kNm"): ["190 kN·m", "190 kNm", "190 kN.m", "190 kN-m"],
    (0.02, ""): ["2%", "2 %", "1/50", "0.02"],
    (135, "deg"): ["135°", "135 degrees"],
    (-3, "m"): ["-3 m", "−3 m"],
}


@pytest.mark.parametrize(("text", "expected"), [(text, key) for key, texts in SPELLINGS.items() for text in texts])
def test_values_as_engineers_type_them(text, expected):
    assert read(text, expected[1]) == pytest.approx(expected[0], rel=1e-9)


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("10", "ft", "'10' needs a unit\n  Write it like '10 ft'."),
        ("10 kip", "ft", "'10 kip' is a force, where a length is needed"),
        ("20 ton", "kip", "Say tonf (1000 kgf) or short ton"),
        ("3 fet", "ft", "Did you mean 'feet'?"),
        ("25 g", "kip", "is an acceleration"),
        ("nan", "", "expected a plain number, found 'nan'"),
        ("1e999 m", "m", "too large"),
        ("1/0", "", "divides by zero"),
        ("1.2.3 m", "m", "cannot read the number"),
        ("1,2,3 m", "m", "cannot read the number"),
        ("3 m 4 m", "m", "cannot read the unit"),
        ("3-4 m", "m", "cannot read the unit"),
    ],
)
def test_refusals(text, unit, message):
    assert message in refusal(read, text, unit)


def test_the_file_settles_what_a_lone_comma_means():
    assert decimal_marks(["3,5 m", "1,234 kN", "26"]) == {","}
    assert decimal_marks(["0.125 in", "1.234 kN"]) == {"."}
    assert (read("1,234 m", "m"), read("1,234 m", "m", "."), read("1,234 m", "m", ",")) == (1234, 1234, 1.234)
    assert "can be read in two ways" in refusal(read, "1.234 m", "m", ",")
    assert "can be read in two ways" in refusal(read, "1,234 m", "m", ",.")


@given(st.floats(1e-6, 1e9), st.sampled_from(["ft", "in^2", "kip-ft", "psi", "kip/in", "pcf", "g", "%"]))
def test_what_is_shown_reads_back(number, unit):
    stated = unit_table().parse(unit)
    for system in ("US", "SI"):
        shown = Display(unit_table(), system).quantity(number * stated.factor, stated, digits=12)
        assert read(shown, unit) == pytest.approx(number, rel=1e-10)


@given(st.text(st.sampled_from(list("0123456789.,/-e '\"ftinm^%²٫")), max_size=14))
def test_any_text_is_a_finite_number_or_a_clear_error(text):
    try:
        assert abs(read(text, "m")) < float("inf")
    except ClausewiseError as failure:
        assert failure.problems


@pytest.mark.parametrize(
    ("number", "text"),
    [(4485.8, "4486"), (110592, "110600"), (133.76, "133.8"), (0.62933, "0.6293"), (20390.4, "20390"), (2.0, "2")],
)
def test_rounding(number, text):
    assert rounded(number) == text
