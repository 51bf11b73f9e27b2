"""How a call is typeset."""

from typing import NamedTuple


class Notation(NamedTuple):
    """A `word`, which is the function's name unless given, and then the arguments in `brackets`.

    The brackets "√" are a root sign. A `phrase` such as "{0} at {1}" takes the place of all the rest.
    A function that `picks` only chooses which value to use, so a calculation sheet shows that value and no call.
    """

    word: str | None = None
    brackets: str = "()"
    between: str = ","
    phrase: str = ""
    picks: bool = False


PLAIN_CALL = Notation()
