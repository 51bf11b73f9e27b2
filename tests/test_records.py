import dataclasses
import pickle
from dataclasses import field, replace

import pytest

from clausewise import records
from clausewise.language.types import Gathering, Shape


@pytest.mark.parametrize("options", [{}, {"frozen": True, "slots": True}, {"eq": False}, {"frozen": True, "eq": False}])
def test_a_record_compares_hashes_and_prints_as_a_standard_dataclass_does(options):
    def behaviour(dataclass):
        @dataclass(**options)
        class Pier:
            name: str
            note: str = field(default="", compare=False, repr=False)
            stories: int = field(default=1, init=False)

        class Spandrel(Pier):
            pass

        one = Pier("A")
        others = [one, Pier("A", "cracked"), replace(one, name="B"), Spandrel("A"), "A"]
        return [one == other for other in others], Pier.__hash__ and len(set(others)), list(map(repr, others))

    assert behaviour(records.dataclass) == behaviour(dataclasses.dataclass)


def test_a_record_comes_back_from_a_pickle():
    shape = Shape(("story",), frozenset({"direction"}))
    assert pickle.loads(pickle.dumps(shape)) == shape != Gathering(shape.level, shape.axes)
