"""What a committee member met on the way from an amendment to an edition."""

from cases.running import assert_case, cases_in


@cases_in("committee")
def test_case(command, wanted, run, tmp_path, monkeypatch):
    assert_case("committee", command, wanted, run, tmp_path, monkeypatch)
