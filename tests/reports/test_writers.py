"""HTML in a browser, PDF as typst lays it out, and Word as python-docx reads it."""

import io
import os
import subprocess
import sys
from dataclasses import replace

import docx
import pypdf
import pytest

from clausewise.reports.documents import model
from clausewise.reports.documents.writing import written
from clausewise.resources import EXAMPLES
from support import example

URDU = "اسلام آباد"
AWKWARD = [
    "<script>console.error(1)</script>",
    '#panic("x") $a_b$ *c* @d \\ "',
    "=SUM(A1) &amp; </w:t>",
]
PHONE = {"width": 360, "height": 740}


@pytest.fixture(scope="module")
def awkward(report_of):
    """Each text in the title, the title block, a story's name (so in tables and charts) and a reason."""
    barracks, text = example("barracks"), " ".join([*AWKWARD, URDU])
    stories = [story | {"name": name} for story, name in zip(barracks["stories"], AWKWARD, strict=True)]
    return report_of("barracks", stories=stories, project=text, waivers={"adjacent_buildings": {"reason": text}}), text


@pytest.fixture
def show(page, tmp_path):
    def show(report):
        (tmp_path / "report.html").write_bytes(written(report, "html"))
        page.goto((tmp_path / "report.html").as_uri())
        return page

    return show


def pages_of(report):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(written(report, "pdf"))).pages]


def squeezed(text):
    return "".join(text.replace("\u200b", "").split())


def word_body(report):
    return docx.Document(io.BytesIO(written(report, "docx"))).element.body


@pytest.mark.parametrize("name", ["islamabad-tower", "barracks", "pushover-frame"])
def test_html_is_one_file_whose_links_all_have_targets_and_which_fits_a_phone(report_of, show, page, name):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.context.set_offline(True)
    page.set_viewport_size(PHONE)
    show(report_of(name))
    assert requests == [page.url]
    links = page.evaluate("[...document.links].map(link => link.getAttribute('href'))")
    ids = page.evaluate("[...document.querySelectorAll('[id]')].map(element => '#' + element.id)")
    assert page.locator("math a").count() > 100
    assert set(links) <= set(ids) and len(ids) == len(set(ids))
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_a_symbol_leads_to_its_calculation(report_of, show):
    page = show(report_of("barracks"))
    page.locator(
        "h5:has-text('Design spectral acceleration at short periods') ~ .equation a:text-is('1.02')"
    ).first.click()
    assert "Site coefficient for short periods" in page.locator(":target").inner_text()


@pytest.mark.parametrize("name", ["barracks", "soft-story-wood"])
def test_nothing_runs_off_a_printed_page_or_out_of_a_chart(report_of, show, page, name):
    page.set_viewport_size({"width": 672, "height": 900})
    page.emulate_media(media="print")
    show(report_of(name))
    outside = """([inner, outer]) => [...document.querySelectorAll(inner)].filter(element => {
        const [a, b] = [element, element.closest(outer)].map(one => one.getBoundingClientRect());
        return a.left < b.left - 1 || a.right > b.right + 1 || a.bottom > b.bottom + 1;
    }).map(element => element.textContent)"""
    assert page.evaluate(outside, ["table, math", "main"]) == []
    assert page.evaluate(outside, ["svg text", "svg"]) == []


def test_signs_have_space_on_both_sides(report_of, show):
    page = show(report_of("barracks"))
    gaps = page.evaluate("""() => [...document.querySelectorAll('mo.sign')].map(sign => {
        const style = getComputedStyle(sign);
        return Math.min(parseFloat(style.paddingLeft), parseFloat(style.paddingRight));
    })""")
    assert min(gaps) > 2


def test_names_are_plain_text_in_html(awkward, show):
    report, text = awkward
    page = show(replace(report, title=text, footer=text))
    assert page.title() == page.locator("h1").inner_text() == text
    assert page.locator("script").count() == 0
    assert page.locator("main").inner_text().count(text) >= 3
    assert set(AWKWARD) <= set(page.locator("td").all_inner_texts()) & set(page.locator("svg text").all_text_contents())


def test_a_number_after_an_urdu_name_stays_to_its_right(show):
    page = show(model.Report("", "", "", [model.Paragraph([f"{URDU}: 12.5%, must be at most 2%"])]))
    name, number = page.evaluate("""() => {
        const text = document.querySelector('main p').firstChild, range = document.createRange();
        return [0, text.data.indexOf('12')].map(at => {
            range.setStart(text, at);
            range.setEnd(text, at + 1);
            return range.getBoundingClientRect().left;
        });
    }""")
    assert name < number


def test_names_are_plain_text_in_pdf(awkward):
    report, text = awkward
    content = written(replace(report, title=text), "pdf")
    reader = pypdf.PdfReader(io.BytesIO(content))
    assert reader.metadata.title == text
    first = squeezed(reader.pages[0].extract_text())
    assert all(first.count(squeezed(name)) >= 2 for name in AWKWARD)


def test_names_are_plain_text_in_word(awkward):
    report, text = awkward
    body = word_body(replace(report, title=text))
    paragraphs = ["".join(paragraph.xpath(".//w:t/text()")) for paragraph in body.xpath(".//w:p")]
    assert paragraphs.count(text) >= 3 and set(AWKWARD) <= set(paragraphs)
    assert set(body.xpath(".//w:r[w:rPr/w:rtl]/w:t/text()")) == {URDU}
    assert body.xpath(".//w:instrText | .//w:fldSimple") == []


@pytest.mark.parametrize(("name", "rules"), [("islamabad-tower", None), ("barracks", "ufc-evaluation")])
def test_page_one_of_the_pdf_is_one_page(report_of, name, rules):
    report = report_of(name, rules)
    pages = pages_of(report)
    assert "NONCOMPLIANT" in pages[0] and "An engineer must review" in pages[0]
    assert pages[1].startswith("Contents")
    assert all(squeezed(report.footer) in squeezed(page) for page in pages)


def test_a_note_longer_than_a_page_is_not_cut_off():
    note = model.cell(" ".join(f"word{at}" for at in range(1500)))
    pages = pages_of(model.Report("", "", "", model.table(["", "Note"], [[model.cell(), note]], (70, 30))))
    assert len(pages) > 2 and "word1499" in pages[-1]


def test_word_has_equations_that_can_be_edited_and_links_that_lead_somewhere(report_of):
    report = report_of("barracks")
    body = word_body(report)
    (equation,) = body.xpath(".//m:oMath[.//m:t = '0.816\u00a0g' and .//m:t = '1.02']")
    assert [part.tag.partition("}")[2] for part in equation].count("f") == 2
    assert body.xpath(".//m:rad") and body.xpath(".//m:sSup") and body.xpath(".//m:sSub")
    assert len(body.xpath(".//w:drawing")) == sum(isinstance(block, model.Figure) for block in report.blocks)
    links = set(body.xpath(".//w:hyperlink/@w:anchor"))
    assert links and links <= set(body.xpath(".//w:bookmarkStart/@w:name"))


def test_the_same_input_gives_the_same_bytes_in_another_process_and_time_zone(report_of, tmp_path):
    formats = ("html", "pdf", "docx")
    script = f"import clausewise, sys; r = clausewise.check(sys.argv[1]); [r.save('r.' + f) for f in {formats}]"
    command = [sys.executable, "-c", script, EXAMPLES / "barracks.yaml"]
    subprocess.run(command, check=True, cwd=tmp_path, env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Karachi"})
    for format in formats:
        assert (tmp_path / f"r.{format}").read_bytes() == written(report_of("barracks"), format), format


def test_the_footer_changes_with_the_input(report_of):
    before, after = (report_of("barracks", fc=fc).footer.split(" · ") for fc in ("3000 psi", "3001 psi"))
    assert [one == other for one, other in zip(before, after, strict=True)] == [True, False, True]
