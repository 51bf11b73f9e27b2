import pytest

import clausewise
from support import refusal, with_formula

CLEAN = "Step,Displacement (in),Base Force (kip)\n0,0,0\n1,1.5,100\n2,3.5,120\n"


def peak(tmp_path, table):
    (tmp_path / "curve.csv").write_text(table)
    library = with_formula("peak(push) / 1 kip + value_at(push, 0.75 in) / 1000 kip")
    return clausewise.evaluate("toy.it", push=str(tmp_path / "curve.csv"), library=library).results[0]["value"]


@pytest.mark.parametrize(
    "table",
    [
        CLEAN,
        CLEAN.replace(",", ";").replace(".", ","),
        "Force [kip],Displacement [in]\n100,1.5\n120,3.5\n",
        "x,y\n0,0\n1.5 in,100 kip\n3.5 in,120 kip\n",
        "TABLE:  Pushover Curve\nLoadCase,Step,Displacement,BaseForce\nText,Unitless,in,Kip\n"
        "PUSH,0,-0.25,0\nPUSH,1,-1.75,-100\nPUSH,2,-3.75,-120\n",
        "d (in),#FY (kip),FX (kip)\n0,0,0\n1.5,7,100\n3.5,8,120\n",
    ],
)
def test_a_curve_reads_the_same_from_any_table(tmp_path, table):
    assert peak(tmp_path, table) == pytest.approx(120.05)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Case,d (in),V (kip)\nPX,0,0\nPX,2,100\nPY,0,0\nPY,3,300\n", "the curves of several load cases"),
        ("d (in),FY (kip),FX (kip)\n0,0,0\n1.5,7,100\n", "several columns of this table are a force"),
        ("d (in),V (kip)\n1,n/a\n2,100\n3,120\n", "curve.csv:2:2: expected a force, found 'n/a'"),
        ("d,V\n0,0\n1,100\n", "Put its unit in the heading"),
        ("d (in),V (kip)\n" + "1,1\n" * 20_001, "from 2 to 20,000 points"),
    ],
    ids=lambda text: text[:30],
)
def test_a_table_that_is_not_one_curve_is_refused(tmp_path, table, message):
    assert message in refusal(peak, tmp_path, table)
