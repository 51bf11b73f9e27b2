"""Amendments, and what diff, impact and publish make of them."""

import io
import itertools
import zipfile

import pytest
import yaml
from synthetic_city import write

import clausewise
from clausewise.compiler.fingerprints import fingerprint
from support import example, refusal, statuses

LIMIT = "max(100 psi, shear_stress_by_strength)"
SITE = {"site_class": "D", "Ss": "0.75 g"}


@pytest.fixture
def amendment(tmp_path):
    numbers = itertools.count()

    def written(*changes, title="A trial"):
        changes = [{"reason": "To try it."} | change for change in changes]
        data = {"format": 1, "title": title, "proposer": "A test", "status": "draft", "changes": changes}
        (path := tmp_path / f"amendment-{next(numbers)}.yaml").write_text(yaml.safe_dump(data))
        return path

    return written


def limit(formula, **more):
    return {"replace": "asce31.shear_stress_limit", "provision": {"formula": formula}} | more


def cell(to, column="0.75 g", **more):
    return {"replace": "asce31.Fa", "cell": {"row": "D", "column": column, "to": to}} | more


def fa(*amendments):
    return clausewise.evaluate("asce31.Fa", SITE, amend=amendments).results[0]["value"]


def test_a_cell_changes_under_the_amendment_only(amendment):
    assert (fa(amendment(cell("1.3"))), fa()) == (1.3, 1.2)


def test_amendments_stack_and_conflict(amendment):
    first = amendment(cell("1.3", was="1.2"))
    assert fa(first, amendment(cell("1.5", column="0.50 g"))) == 1.3
    assert fa(first, amendment(cell("1.35", was="1.3"))) == 1.35
    for rival in (cell("1.4", was="1.2"), cell("1.4"), {"repeal": "asce31.Fa"}):
        message = refusal(fa, first, amendment(rival))
        assert "two amendments change asce31.Fa" in message
        assert first.name in message


def test_one_written_against_older_text_is_flagged(amendment):
    stale = amendment(limit("150 psi", was="max(90 psi, shear_stress_by_strength)"))
    assert [one["kind"] for one in clausewise.lint(stale).remarks] == ["stale"]
    assert "has changed since" in str(clausewise.check(example("islamabad-tower"), amend=stale))
    assert clausewise.lint(amendment(limit("150 psi", was=LIMIT))).remarks == []


def test_checks_and_steps_are_added_and_repealed(amendment):
    added = amendment(
        {"add": "asce31.young", "provision": {"title": "Age", "clause": "§9.9", "check": "year_built >= 2000"}},
        {"add": "asce31-tier1.age", "step": {"title": "Age", "clause": "§9.9", "checks": ["young"]}},
        {"repeal": "asce31.mezzanines"},
        {"repeal": "asce31-tier1.c1_supplemental"},
    )
    before, after = (clausewise.check(example("islamabad-tower"), amend=amend) for amend in ((), added))
    assert (statuses(before, "young"), statuses(after, "young")) == ([], ["NC"])
    for name in ("mezzanines", "strong_column"):
        assert statuses(before, name)
        assert not statuses(after, name)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (limit("max(150 kip, shear_stress_by_strength)"), "150 kip"),
        (limit("1 psi") | {"replace": "asce31.shear_stres_limit"}, "Did you mean 'shear_stress_limit'?"),
        (cell("1.3", column="0.8 g"), "the table has no column '0.8 g'"),
        ({"repeal": "asce31.SDS"}, "SDS"),
        ({"add": "asce31.V", "provision": {"title": "V", "clause": "§1", "formula": "W"}}, "'V'"),
    ],
)
def test_a_bad_amendment_is_refused(amendment, change, message):
    assert message in refusal(fa, amendment(change))


def test_amended_steps_are_marked_as_proposals(amendment):
    path, tower = amendment(cell("1.3")), example("islamabad-tower")
    assert "PROPOSAL: A trial" in str(clausewise.explain("asce31.SDS", building=tower, amend=path))
    assert "A trial" in clausewise.check(tower, amend=path).render("html").decode()


@pytest.mark.parametrize(
    ("formula", "nature"),
    [
        ("max(shear_stress_by_strength, 0.1 ksi)", "editorial"),
        ("max(100 psi, 2 * shear_stress_by_strength / 2)", "editorial"),
        ("max(100.1 psi, shear_stress_by_strength)", "technical"),
        ("min(100 psi, shear_stress_by_strength)", "technical"),
    ],
)
def test_an_editorial_change_is_told_from_a_technical_one(amendment, formula, nature):
    (change,) = clausewise.diff(amendment(limit(formula))).changes
    assert change["nature"] == nature
    assert {"asce31.column_shear", "asce31.wall_shear"} <= set(change["downstream"])
    assert "fema310.wall_shear" not in change["downstream"]


def test_a_diff_marks_the_cell(amendment):
    result = clausewise.diff(amendment(cell("1.3")))
    assert result.changes[0]["cells"] == [{"row": "D", "column": "0.75 g", "old": "1.2", "new": "1.3"}]
    assert b">1.3<" in result.render("html")


def test_two_documents_and_two_folders(tmp_path):
    changed = {change["id"]: change["nature"] for change in clausewise.diff("fema310", "asce31").changes}
    assert changed["asce31.story_shear"] == "technical"
    assert "asce31.SDS" not in changed
    for side, factor in (("old", 2), ("new", 3)):
        for name in ("common", "toy"):
            (folder := tmp_path / side / "provisions" / name).mkdir(parents=True)
            (folder / "document.yaml").write_text(f"format: 1\nname: {name}\ntitle: A toy\n")
        provisions = (
            f"{{it: {{title: It, clause: '1', formula: {factor}}}, same: {{title: S, clause: '2', formula: it}}}}"
        )
        (folder / "rules.yaml").write_text(f"format: 1\nevidence: primary\nprovisions: {provisions}\n")
    assert [change["id"] for change in clausewise.diff(tmp_path / "old", tmp_path / "new").changes] == ["toy.it"]


def test_impact_on_a_folder(amendment, tmp_path):
    (folder := tmp_path / "buildings").mkdir()
    clausewise.example("islamabad-tower", folder)
    (folder / "broken.yaml").write_text("format: 1\nSs: much\n")
    result = clausewise.impact(amendment(limit("150 psi"), cell("1.3")), folder)
    (tower,) = result.buildings
    columns = next(check for check in tower["checks"] if check["id"] == "asce31.column_shear")
    assert (columns["before"]["status"], columns["after"]["status"]) == ("NC", "C")
    assert any("§3.7.8" in clause for clause in columns["through"])
    # Ss is 0.8 g, a fifth of the way from the changed cell to 1.1.
    assert next(move["change"] for move in tower["moves"] if move["id"] == "asce31.SDS") == pytest.approx(
        1.26 / 1.18 - 1
    )
    assert "asce31.Fa" in {value["id"] for value in result.goldens_broken}
    assert "broken.yaml" in result.unread[0]["file"]


def test_impact_on_an_inventory_agrees_with_screening_twice(amendment, tmp_path):
    write(city := tmp_path / "city.csv", 200)
    path = amendment(limit("20 psi"))
    before, after = (
        clausewise.screen(city, "asce31-tier1", amend=one).table["verdict"].to_pylist() for one in ((), path)
    )
    result = clausewise.impact(path, city, rules="asce31-tier1")
    (found,) = result.inventories
    assert found["changed"] == sum(old != new for old, new in zip(before, after, strict=True)) > 0
    assert {check["name"] for check in found["checks"]} >= {"column_shear", "wall_shear"}
    assert "incomplete -> noncompliant" in str(result)


def test_what_was_given_holds_under_a_proposal_that_adopts_it():
    tower = example("islamabad-tower")
    result = clausewise.evaluate("bcp2007_existing.T", building=tower, amend="bcp2007-existing-buildings")
    assert {one["value"] for one in result.results} == {1}


def test_a_ballot_in_each_format(amendment, tmp_path):
    path, tower = amendment(limit("150 psi"), title="<b>#strong[x]"), clausewise.example("islamabad-tower", tmp_path)
    html, pdf, word = (
        clausewise.publish(path, tmp_path / f"ballot.{format}", tower).read_bytes()
        for format in ("html", "pdf", "docx")
    )
    assert pdf.startswith(b"%PDF")
    for text in (html.decode(), zipfile.ZipFile(io.BytesIO(word)).read("word/document.xml").decode()):
        for part in ("&lt;b&gt;#strong[x]", "Proposed text", "To try it.", "Redline", "Impact study", "F-10 Markaz"):
            assert part in text


def test_a_shorter_spelling_keeps_the_fingerprint():
    old = fingerprint({"formula": "q or\nfirst_known((a + 1) > max(b, 2), no) and first_known(p, yes)"})
    assert fingerprint({"formula": "q or\nshown((a + 1) > max(b, 2)) and presumed(p)"}) == old
    assert fingerprint({"formula": "q or\npresumed((a + 1) > max(b, 2)) and presumed(p)"}) != old
