import json

import pytest
import yaml
from jsonschema import Draft7Validator

import clausewise
from clausewise.compiler.cache import load_library
from clausewise.forms.schema import SCHEMA_FILE, building_schema, schema_text
from clausewise.resources import examples
from support import ROOT


class EditorLoader(yaml.SafeLoader):
    """YAML 1.2, as an editor reads it: `yes` and dates are text."""


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", yaml.SafeLoader.construct_scalar)
EditorLoader.add_constructor("tag:yaml.org,2002:bool", yaml.SafeLoader.construct_scalar)


@pytest.fixture(scope="module")
def faults():
    schema = building_schema(load_library())
    Draft7Validator.check_schema(schema)
    return lambda text: [fault.message for fault in Draft7Validator(schema).iter_errors(yaml.load(text, EditorLoader))]


def test_the_schema_is_current():
    is_current = SCHEMA_FILE.read_text("utf-8") == schema_text(load_library())
    assert is_current, "The library's inputs or statements have changed. Run: make generated"


def test_examples_and_forms_meet_the_schema(faults, tmp_path):
    files = [*examples().values(), clausewise.new(tmp_path / "a.yaml", "pbsr-retrofit")]
    assert {file.name: found for file in files if (found := faults(file.read_text("utf-8")))} == {}
    assert faults("format: 1\nimport: [a.csv, {file: b.csv, cases: {x: [A, B]}, joints: {Roof: [1, 2]}}]") == []


@pytest.mark.parametrize(
    "line",
    ["stories: [{colums: 26}]", "fc: 3000", "answers: {lod_path: C}", "states: {a: {fcc: 3 ksi}}", "import: {fil: a}"],
)
def test_the_schema_catches_mistakes(faults, line):
    assert len(faults(f"format: 1\n{line}")) == 1


def test_the_editor_is_given_every_schema_for_files_that_exist():
    mapped = json.loads((ROOT / ".vscode" / "settings.json").read_text("utf-8"))["yaml.schemas"]
    assert {ROOT / name for name in mapped} == set((ROOT / "grammar").glob("*.schema.json"))
    assert all(any(ROOT.glob(first.lstrip("/").replace("!(document)", "*"))) for first, *_ in mapped.values())
