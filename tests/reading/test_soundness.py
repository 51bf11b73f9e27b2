import copy
import random

import pytest

from clausewise.diagnostics import Problems
from clausewise.reading import schema
from clausewise.reading.located import locate, unlocated
from clausewise.reading.soundness import plainly_sound
from clausewise.reading.yaml_text import read_yaml
from support import ROOT

FILES = {
    "provision": "provisions/fema310/2-seismicity.yaml",
    "document": "provisions/asce31/document.yaml",
    "ruleset": "rules/asce31-tier1.yaml",
    "amendment": "rules/proposals/fema356-mae-urm-piers.yaml",
    "golden": "golden/calculated/bcp2007-base-shear.yaml",
}


def slots(data):
    for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from slots(data[key])


@pytest.mark.parametrize("kind", FILES)
def test_a_bundled_file_is_plainly_sound_and_no_spoilt_one_is(kind):
    original, chance, refused = unlocated(read_yaml(ROOT / FILES[kind], Problems())), random.Random(1), 0
    assert plainly_sound(locate(original, ""), schema._schema(kind))
    for _ in range(25):
        owner, key = chance.choice(list(slots(data := copy.deepcopy(original))))
        owner[key] = chance.choice(["", "word", [], ["a", "a"], [{}], {}, {"odd": "key"}])
        if chance.random() < 0.3:
            del owner[key]
        if not schema._validator(kind).is_valid(data):
            refused += 1
            assert not plainly_sound(locate(data, ""), schema._schema(kind)), (key, owner)
    assert refused > 5


def test_a_rule_that_it_does_not_know_is_left_to_jsonschema():
    assert not plainly_sound(locate("abc", ""), {"type": "string", "pattern": "abc"})
