"""Every bundled golden file, and the pages that are generated from them."""

from collections import Counter

from generate_docs import golden_results, pages

from clausewise.goldens.summary import counts

LEAST_PRINTED = {
    "virk-2010/case-study-1.yaml": 60,
    "ufc-1999/d1-tier1.yaml": 45,
    "bouchard-2007": 280,
    "ufc-1999": 500,
    "fema-307": 200,
    "bahmani-2015": 80,
}


def test_the_golden_files_pass_and_their_pages_are_current():
    """One test, since running them all takes a minute."""
    results = golden_results()
    assert [(one.golden.name, value) for one in results for value in one.values if value.outcome == "failed"] == []
    assert [fault for one in results for fault in one.faults] == []
    assert [one.golden.name for one in results if not one.values] == []
    passed = Counter()
    for result in results:
        folder = result.golden.path.parent.name
        passed.update(dict.fromkeys((folder, f"{folder}/{result.golden.path.name}"), counts([result])["passed"]))
    assert {name: passed[name] for name, least in LEAST_PRINTED.items() if passed[name] < least} == {}
    stale = [path.name for path, text in pages(results).items() if path.read_text("utf-8") != text]
    assert not stale, "run: make generated"
