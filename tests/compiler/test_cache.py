import copy
import os
import random
import subprocess
import sys
from pathlib import Path

import grimp
import pytest

import clausewise
from clausewise.api.libraries import with_library
from clausewise.compiler import cache, driver, parsing, store
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_building
from clausewise.inputs.building_file import open_building
from clausewise.library import sources
from clausewise.reading.located import Text
from clausewise.resources import PACKAGE
from support import ROOT, compile_library


@pytest.fixture
def mine(tmp_path, monkeypatch):
    """A user's library that gives `number`, loaded as by a new process."""
    monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path / "cache"))
    folder = tmp_path / "provisions" / "mine"
    folder.mkdir(parents=True)
    (folder / "document.yaml").write_text("{format: 1, name: Mine, title: Mine}")

    def load(number):
        rule = f"{{format: 1, evidence: primary, provisions: {{it: {{title: It, clause: '1', formula: {number}}}}}}}"
        (folder / "1.yaml").write_text(rule)
        monkeypatch.setattr(cache, "_in_memory", {})
        return clausewise.evaluate("mine.it", library=tmp_path).results[0]["value"]

    return load


def test_an_edit_is_seen_and_a_swapped_or_damaged_entry_is_not_believed(mine, tmp_path):
    assert (mine(1), mine(2), mine(1)) == (1, 2, 1)
    first, *others = (tmp_path / "cache").iterdir()
    for other in others:
        other.write_bytes(first.read_bytes())
    first.write_bytes(first.read_bytes()[:-9] + b"damaged!!")
    others[0].write_bytes(b"")
    assert (mine(1), mine(2)) == (1, 2)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
@pytest.mark.parametrize("exposure", ["entry", "folder", "owner"])
def test_an_entry_that_another_user_owns_or_can_write_is_not_loaded(tmp_path, monkeypatch, exposure):
    monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path / "cache"))
    before = os.umask(0)
    try:
        store.keep({"key": "a library"})
    finally:
        os.umask(before)
    (entry,) = (tmp_path / "cache").iterdir()
    assert store.fetch("key") == "a library"
    if exposure == "owner":
        monkeypatch.setattr(os, "geteuid", lambda: entry.stat().st_uid + 1)
    else:
        (entry if exposure == "entry" else entry.parent).chmod(0o770)
    assert store.fetch("key") is None


def test_a_library_is_read_again_only_when_a_file_is_edited_added_or_removed(mine, tmp_path, monkeypatch):
    def values():
        provisions = cache.load_library([tmp_path], "mine").provisions
        return {key: found.body.value for key, found in provisions.items() if found.document == "mine"}

    mine(1)
    assert sources.library_files([tmp_path]) is not sources.library_files([tmp_path]), "too fresh to be trusted"
    monkeypatch.setattr(sources, "SETTLING_SECONDS", -60)
    first, second = (tmp_path / "provisions/mine" / name for name in ("1.yaml", "2.yaml"))
    for path in (first, first.parent):
        os.utime(path, (0, 0))
    assert values() == {"mine.it": 1}
    assert sources.library_files([tmp_path]) is sources.library_files([tmp_path])
    with pytest.raises(clausewise.ClausewiseError, match="would overwrite the input"):
        clausewise.evaluate("mine.it", library=tmp_path).save(first, "text")
    first.write_text(first.read_text().replace("formula: 1", "formula: 2"))
    assert values() == {"mine.it": 2}
    second.write_text(first.read_text().replace("{it:", "{other:"))
    assert values() == {"mine.it": 2, "mine.other": 2}
    first.unlink()
    assert values() == {"mine.other": 2}


def test_an_amended_library_comes_back_whole_from_the_cache(monkeypatch):
    def loaded():
        monkeypatch.setattr(cache, "_in_memory", dict(parts))
        library = cache.load_library(amendments=[sources.amendment_file(Path("fema356-mae-urm-piers"))])
        return [(key, found.proposal, found.uses) for key, found in library.provisions.items()]

    cache.load_library()
    parts = {key: kept for key, kept in cache._in_memory.items() if isinstance(kept, cache._Kept)}
    first = loaded()
    monkeypatch.delattr("clausewise.compiler.overlay.amended_library")
    assert loaded() == first
    assert any(proposal for _, proposal, _ in first)


def test_an_unwritable_cache_changes_nothing(mine, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert mine(3) == 3


def test_the_digest_covers_all_that_the_compiler_imports():
    graph = grimp.build_graph("clausewise", cache_dir=None)
    behind = graph.find_upstream_modules("clausewise.compiler", as_package=True)
    paths = {PACKAGE.joinpath(*module.split(".")[1:]) for module in behind}
    files = {path / "__init__.py" if path.is_dir() else path.with_suffix(".py") for path in paths}
    assert PACKAGE / "functions/curves.py" in files
    assert files - set(map(Path, store.compiling_code())) == set()


def test_a_warm_check_imports_none_of_the_slow_libraries():
    script = (
        "import sys, clausewise; str(clausewise.check('examples/barracks.yaml'));"
        "print([name for name in ('lark', 'pint', 'sympy', 'jsonschema', 'scipy', 'clausewise.functions.catalogue',"
        " 'clausewise.language.checker', 'clausewise.library.confirmations') if name in sys.modules])"
    )
    runs = [subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True) for _ in range(2)]
    assert runs[1].stdout == "[]\n"


@pytest.mark.parametrize(
    ("formula", "message"),
    [("9^9^9^9", "an exponent cannot be larger"), ("(" * 10_000 + "1" + ")" * 10_000, "longer than 2,000")],
    ids=["power", "brackets"],
)
def test_a_formula_past_a_limit_is_refused_before_the_library_compiles(tmp_path, monkeypatch, formula, message):
    monkeypatch.delattr("clausewise.compiler.driver.Compiler")
    (folder := tmp_path / "provisions/toy").mkdir(parents=True)
    (folder / "document.yaml").write_text("{format: 1, name: Toy, title: Toy}")
    (folder / "rules.yaml").write_text(f"format: 1\nprovisions:\n  it:\n    formula: {formula}\n")
    with pytest.raises(clausewise.ClausewiseError, match=rf"rules.yaml:4:\d+: .*{message}"):
        clausewise.evaluate("toy.it", library=tmp_path)


def test_an_edit_compiles_only_what_rests_on_it(tmp_path, monkeypatch):
    def write(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"format: 1\n{text}")

    def rule(document, body):
        write(
            f"provisions/{document}/1.yaml",
            f"evidence: primary\nprovisions: {{it: {{title: It, clause: '1', {body}}}}}",
        )

    def verdict():
        compiled.clear()
        return clausewise.check({"rules": "heir"}, library=tmp_path).verdict, sorted(compiled)

    compiled, compile_provision = [], driver.compile_provision
    monkeypatch.setattr(driver, "compile_provision", lambda *two: compiled.append(two[0].id) or compile_provision(*two))
    for document, body in {"base": "formula: 1", "user": "check: base.it < 2", "other": "formula: 1"}.items():
        write(f"provisions/{document}/document.yaml", "name: A\ntitle: A")
        rule(document, body)
    steps = "title: T\ndocument: user\nsteps: {main: {title: M, clause: '1', when: %s, checks: [it]}}"
    write("rules/parent.yaml", steps % "yes")
    write("rules/heir.yaml", "title: T\ndocument: user\nextends: parent")
    assert verdict()[0] == "compliant"
    rule("other", "formula: 2")
    assert verdict() == ("compliant", [])
    rule("base", "formula: 3")
    assert verdict() == ("noncompliant", ["base.it"])
    rule("base", "formula: 3%, unit: '%'")
    assert verdict() == ("compliant", ["base.it", "user.it"])
    write("rules/parent.yaml", steps % "no")
    assert verdict() == ("incomplete", [])


def test_an_edit_spares_the_provisions_of_other_documents_that_do_not_rest_on_it(tmp_path, monkeypatch):
    def write(document, more="", **written):
        (folder := tmp_path / "provisions" / document).mkdir(parents=True, exist_ok=True)
        (folder / "document.yaml").write_text(f"format: 1\nname: A\ntitle: A\n{more}")
        rules = "".join(f"  {name}: {{title: It, clause: '1', formula: {text}}}\n" for name, text in written.items())
        (folder / "1.yaml").write_text(f"format: 1\nevidence: primary\nprovisions:\n{rules}")

    def shown(name):
        compiled.clear()
        monkeypatch.setattr(cache, "_in_memory", {})
        (result,) = clausewise.evaluate(name, library=tmp_path).results
        return result["value"], sorted(compiled)

    compiled, compile_provision = [], driver.compile_provision
    monkeypatch.setattr(driver, "compile_provision", lambda *two: compiled.append(two[0].id) or compile_provision(*two))
    write("base", it="2")
    write("heir", "adopts: [{document: base, clause: '1', evidence: primary}]", twice="2 * it")
    write("user", near="heir.twice", far="2 * near", apart="7")
    assert shown("user.far")[0] == 8
    write("base", it="3")
    assert shown("heir.twice")[0] == 6, "so that what the user rests on is compiled, but is not as it was"
    assert shown("user.far") == (12, [])
    assert shown("user.apart") == (7, [])
    write("base", it="user.far")
    with pytest.raises(clausewise.ClausewiseError, match="depends on itself"):
        shown("user.far")
    write("base", it="2 > 1")
    with pytest.raises(clausewise.ClausewiseError, match="yes-or-no"):
        shown("user.apart")


def test_a_check_unpacks_only_the_rules_that_it_reaches(monkeypatch):
    for _ in range(2):
        monkeypatch.setattr(cache, "_in_memory", {})
        clausewise.check(ROOT / "examples/islamabad-tower.yaml")
    held = cache.load_library(focus="asce31-tier1").provisions.held.values()
    rules = [one for one in held if one.document == "asce31"]
    assert 0 < sum("provision" in vars(one) for one in rules) < len(rules) * 2 / 3


def test_lint_parses_again_only_the_formulas_that_an_edit_changed(mine, tmp_path, monkeypatch):
    def lint(first):
        parsing.parsed.cache_clear()
        parsed.clear()
        rules = f"a: {{title: A, clause: '1', formula: {first}}}, b: {{title: B, clause: '1', formula: 2 * a}}"
        (tmp_path / "provisions/mine/1.yaml").write_text(f"{{format: 1, evidence: primary, provisions: {{{rules}}}}}")
        return clausewise.lint(tmp_path).faults

    (common := tmp_path / "provisions/common").mkdir()
    (common / "document.yaml").write_text("{format: 1, name: Common, title: Common}")
    parsed, parse = [], parsing.parse
    monkeypatch.setattr(parsing, "parse", lambda text, *more: parsed.append(text) or parse(text, *more))
    assert (lint("1 + 2"), parsed) == (0, ["1 + 2", "2 * a"])
    assert (lint("1 + 3"), parsed) == (0, ["1 + 3"])


@pytest.fixture
def documents(tmp_path, monkeypatch):
    """Writes a library that stands alone, a document at a time."""

    def write(document, text=""):
        (folder := tmp_path / "provisions" / document).mkdir(parents=True, exist_ok=True)
        (folder / "document.yaml").write_text("format: 1\nname: A\ntitle: A")
        (folder / "1.yaml").write_text(f"format: 1\nevidence: primary\n{text}")

    monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path / "cache"))
    write("common")
    return write


def rules(**bodies):
    return "provisions:\n" + "".join(f"  {name}: {{title: It, clause: '1', {body}}}\n" for name, body in bodies.items())


def test_only_the_provisions_reached_are_loaded_and_a_stated_key_brings_its_document(documents, tmp_path):
    def loaded(**building):
        def work(library):
            problems = Problems()
            read_building(open_building(building, library, problems), library, problems, document="main")
            return set(library.provisions)

        return with_library(work, "main", tmp_path)

    documents("main", rules(it="formula: far.near"))
    documents("far", rules(near="formula: 1", apart="formula: 2"))
    documents("drawn", "inputs: {sides: {title: Sides}}\n" + rules(twice="formula: 2 * sides"))
    documents("other", "inputs: {bays: {title: Bays}}")
    assert loaded() == {"main.it", "far.near"}
    assert loaded(sides=4) == {"main.it", "far.near", "drawn.sides", "drawn.twice"}
    assert loaded(given={"far.apart": {"value": 3, "reason": "Why"}}) == {"main.it", "far.near", "far.apart"}
    documents("filler", rules(counted="formula: 3, fills: other.bays"))
    assert "filler.counted" in with_library(lambda library: library.provisions, "main", tmp_path, names=["import"])
    documents("far", rules(near="formula: 1", apart="formula: 2", standing_in="formula: 3, fills: other.bays"))
    assert loaded() == {"main.it", "far.near", "far.standing_in", "other.bays"}
    with pytest.raises(clausewise.ClausewiseError, match="Did you mean 'bays'"):
        loaded(sides=4, bayz=2)


def test_whatever_the_edits_the_library_is_the_one_that_a_first_compile_gives(documents, tmp_path):
    def outcome(load):
        try:
            found = load().provisions
        except clausewise.ClausewiseError as failure:
            return str(failure)
        return {key: (repr(one), [repr(node.type) for node in one.body.walk()]) for key, one in found.items()}

    bodies = [
        *(f"formula: {text}" for text in ("1", "2", "x", "y", "a.x", "b.y", "2 * b.x", "'max(1, 2)'")),
        "formula: 1 ft, unit: ft",
        "formula: 1 ft, unit: in",
        "formula: a.y, unit: m",
        "formula: 3, given_as: b.x",
        "formula: p, arguments: {p: {title: P}, q: {title: Q}}",
    ]
    chance, sound = random.Random(1), 0
    written = {document: {"x": "formula: 1", "y": "formula: 2"} for document in "ab"}
    for _ in range(150):
        document, name, before = chance.choice("ab"), chance.choice(["x", "y", "max"]), copy.deepcopy(written)
        written[document][name] = chance.choice(bodies)
        if chance.random() < 0.1:
            del written[document][name]
        for document, own in written.items():
            documents(document, rules(**own))
        expected = outcome(lambda: compile_library(sources.library_files([tmp_path])))
        outcome(lambda: cache.load_library([tmp_path], chance.choice("ab")))
        assert outcome(lambda: cache.load_library([tmp_path])) == expected
        sound += isinstance(expected, dict)
        written = written if isinstance(expected, dict) else before
    assert 50 < sound < 140


def test_the_kept_grammar_gives_the_same_trees_and_places_as_a_new_one(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path))
    new, kept = parsing.kept_grammar.__wrapped__(), parsing.kept_grammar.__wrapped__()
    text = Text("if (a + 2 kip/in) * -b in [c, d] then max(e where f over g) else 1 < h <= 2")
    trees = [parsing.parse(text, cache.unit_table(), lambda one=one: one) for one in (new, kept)]
    assert new is not kept
    assert [(node, node.span) for node in trees[0].walk()] == [(node, node.span) for node in trees[1].walk()]


def test_an_edit_to_an_amendment_spares_what_its_new_document_adopts(documents, tmp_path, monkeypatch):
    def value(rate):
        compiled.clear()
        (draft := tmp_path / "draft.yaml").write_text(
            "{format: 1, title: T, proposer: P, status: draft, changes: ["
            "{add: heir, reason: R, document: {name: H, title: H, "
            "adopts: [{document: base, clause: '1', evidence: primary}]}}, "
            f"{{replace: heir.rate, reason: R, provision: {{formula: {rate}}}}}]}}"
        )
        return clausewise.evaluate("heir.twice", library=tmp_path, amend=draft).results[0]["value"]

    compiled, compile_provision = [], driver.compile_provision
    monkeypatch.setattr(driver, "compile_provision", lambda *two: compiled.append(two[0].id) or compile_provision(*two))
    documents("base", rules(rate="formula: 1", twice="formula: 2 * rate"))
    assert (value(2), value(3), compiled) == (4, 6, ["heir.rate"])
    documents("base", rules(rate="formula: 1", twice="formula: 3 * rate"))
    assert value(3) == 9
