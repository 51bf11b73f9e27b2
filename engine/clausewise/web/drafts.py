"""An amendment as a page holds it: data that is laid over the library as a file would be."""

import re
from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from clausewise.diagnostics import ClausewiseError, error
from clausewise.library.model import Library
from clausewise.library.sources import LibraryFile
from clausewise.reading.located import FORMAT, locate
from clausewise.reading.yaml_writing import yaml_text
from clausewise.web.served import ServedLibrary
from clausewise.web.transfer import Data

MOST_ON_A_BALLOT = 40
Amendments = Annotated[
    list[Data],
    Field(max_length=MOST_ON_A_BALLOT, description="Amendments to apply first, each with the keys of its file."),
]


def as_file(amendment: Data, number: int = 0) -> LibraryFile:
    """Its key `file` is the name under which it was opened, by which a building may ask for it."""
    data = locate({"format": FORMAT, **{key: value for key, value in amendment.items() if key != "file"}}, "")
    own = re.sub(r"[^\w .-]", "", str(amendment.get("file", "")))[:100] or "amendment"
    name = f"item {number}" if number else "amendment.yaml"
    return LibraryFile(name, "amendment", own, yaml_text(data).encode())


def as_files(amendments: Sequence[Data]) -> list[LibraryFile]:
    return [as_file(amendment, number) for number, amendment in enumerate(amendments, start=1)]


def amended(served: ServedLibrary, files: Sequence[LibraryFile]) -> Library:
    try:
        return served.library(*files)
    except ClausewiseError as failure:
        if not files:
            raise
        hint = "Mend the faults that lint lists, on the page Propose."
        raise error(f"the amendment cannot be applied: {failure.problems[0].message}", hint=hint) from None
