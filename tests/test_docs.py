"""The manual's commands and code run as written, its links lead somewhere, and its figures are current."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import drivesel
from benchmarks.validation.__main__ import PAGE, SECTIONS, section

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


def read(page):
    return page.read_text(encoding="utf-8")


def blocks(page):
    return re.findall(r"^```(sh|python)\n(.*?)^```", read(page), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.stem)
def test_examples_run(page, cli, tmp_path):
    """Lines that install or that run other programs are for `.ci/run`."""
    shutil.copytree(ROOT / "configs", tmp_path / "configs")
    for language, code in blocks(page):
        if language == "python":
            exec(code, {"__name__": "__main__"})
            continue
        for line in code.splitlines():
            program, *arguments = shlex.split(line.rpartition("&&")[2], comments=True) or [""]
            if program.endswith("drivesel"):
                cli(*arguments)


@each_page
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", read(page)):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", read(path), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_every_column_is_explained():
    result = drivesel.select({"output": {"power_kw": 0.3, "speed_rpm": 40}, "schemes": ["all", "stock"]})
    manual = "".join(
        map(read, [ROOT / "docs/columns.md", ROOT / "docs/stock.md", *ROOT.glob("docs/methods/*.md")])
    )
    names = {re.sub(r"^s(haft)?\d_", "", name) for name in result.shortlist_records().names}
    assert {name for name in names if not re.search(rf"`(s1_)?{name}`", manual)} == set()


# The section on the published drives is compared in test_published.py, which has their search at hand.
# The map of winners takes a minute to make.
@pytest.mark.parametrize("name", [name for name in SECTIONS if name not in ("drives", "winners")])
def test_the_validation_page_is_current(name):
    assert section(name) in read(PAGE)
