"""Small files in the layouts of real ones, which are easy to misread."""

from cases.running import assert_case, cases_in


@cases_in("files")
def test_case(command, wanted, run, tmp_path, monkeypatch):
    assert_case("files", command, wanted, run, tmp_path, monkeypatch)
