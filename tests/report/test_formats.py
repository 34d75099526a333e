import io
import re

import pytest
from pypdf import PdfReader

from expert.edges.report import html_report, pdf_report

MARKUP = '</title><script>x()</script> #panic("no") $a_b$ *b* @ref \\ ]] {{ 7*7 }} &amp; -- // Förderband'
CARD = "Lubricationandmountingcard"


@pytest.fixture
def awkward(reviewed, waiver_for, without_search):
    """Markup and long words wherever a person may type, and a card with far more than a page of advice."""
    steps = [
        {"name": f"{MARKUP[:26]} {n}", "time_share": 20, "speed": 700 + 120 * n, "temperature": 60 + 8 * n}
        for n in range(5)
    ]
    waiver = waiver_for("misalignment", reason=MARKUP, approver=MARKUP)
    texts = {"name": f"{MARKUP} {'W' * 300}", "project": "M" * 200, "author": MARKUP, "lubricant": MARKUP}
    return reviewed("failing-screen", duty_cycle=steps, waivers=[waiver], **texts)


def test_the_html_needs_nothing_else(example_page):
    page = example_page("failing-screen")
    assert not {"script", "link", "img", "iframe", "image"} & {element.tag for element in page.root.iter()}
    assert not re.search(r"url\(|@import|src=|href=\"[^#]", page.source)


def test_typed_text_stays_text_in_html(awkward, page_of):
    page = page_of(awkward)
    assert page.text(page.root.find("body/header/h1")) == awkward.name
    assert f"Reason: {MARKUP}" in page.text("findings")
    assert "<script" not in page.source


def test_typed_text_stays_text_in_the_pdf_and_the_card_fits_one_page(awkward, pdf_pages):
    pages = pdf_pages(awkward)
    assert awkward.name.replace(" ", "") in pages[0]
    assert f"Reason:{MARKUP}".replace(" ", "") in "".join(pages)
    assert CARD in pages[-1] and "Fittedby" in pages[-1]


def test_the_pdf_says_what_the_html_says(reviewed, example_page, pdf_pages):
    page, pages = example_page("conveyor", "us"), pdf_pages(reviewed("conveyor", "us"))
    whole = "".join(pages)
    paragraphs = [page.text(p).replace(" ", "") for p in page.root.find("body/main").iter("p")]
    assert len(paragraphs) > 200
    assert [text for text in paragraphs if text not in whole] == []
    assert len(pages) <= 15


def test_the_same_review_gives_the_same_pdf(reviewed, without_search):
    result = reviewed({"name": "Bare"})
    assert pdf_report(result) == pdf_report(result)


def test_a_browser_cuts_nothing_off_and_prints_the_card_on_one_page(awkward, browser):
    with browser.new_page(viewport={"width": 800, "height": 600}) as tab:
        tab.set_content(html_report(awkward))
        overflowing = (
            "[...document.querySelectorAll('html, td, h1')].filter(e => e.scrollWidth > e.clientWidth + 1)"
        )
        assert tab.evaluate(f"{overflowing}.map(e => e.outerHTML.slice(0, 300))") == []
        outside = (
            "[...document.querySelectorAll('svg text')].filter(e => e.getBBox().x + e.getBBox().width > 720)"
        )
        assert tab.evaluate(f"{outside}.map(e => e.textContent)") == []
        last = PdfReader(io.BytesIO(tab.pdf(format="Letter"))).pages[-1].extract_text()
    assert all(words in re.sub(r"\s", "", last) for words in (CARD, "Fittedby"))
