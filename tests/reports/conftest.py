from functools import cache

import pytest

import clausewise
from clausewise.reports.documents import writing
from support import example


@pytest.fixture(scope="session")
def report_of():
    """The model of an example's report, as the writers receive it."""

    def model(building, rules=None, **options):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(writing, "written", lambda report, format: report)
            return clausewise.check(building, rules, **options).render("html")

    @cache
    def unchanged(name, rules):
        return model(clausewise.resources.EXAMPLES / f"{name}.yaml", rules)

    def report_of(name, rules=None, units=None, **changes):
        return model(example(name, **changes), rules, units=units) if changes or units else unchanged(name, rules)

    return report_of
