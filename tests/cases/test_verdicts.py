"""Plausible buildings on which a wrong verdict is easy to give."""

from cases.running import assert_case, cases_in


@cases_in("verdicts")
def test_case(command, wanted, run, tmp_path, monkeypatch):
    assert_case("verdicts", command, wanted, run, tmp_path, monkeypatch)


@cases_in("reviewed")
def test_case_from_a_review(command, wanted, run, tmp_path, monkeypatch):
    assert_case("reviewed", command, wanted, run, tmp_path, monkeypatch)
