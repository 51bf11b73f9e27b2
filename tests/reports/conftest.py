from functools import cache

import pytest

import clausewise
from clausewise.reports.documents import writing
from support import checked_example, example


@pytest.fixture(scope="session")
def report_of():
    """The model of an example's report, as the writers receive it."""

    def model(result):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(writing, "written", lambda report, format: report)
            return result.render("html")

    @cache
    def unchanged(name, rules):
        return model(checked_example(name, rules))

    def report_of(name, rules=None, units=None, **changes):
        if changes or units:
            return model(clausewise.check(example(name, **changes), rules, units=units))
        return unchanged(name, rules)

    return report_of
