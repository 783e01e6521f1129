"""The manual's commands and code run as written, its links lead somewhere, and its figures are current."""

import csv
import re
import shlex
import shutil
from pathlib import Path

import pytest

import drivesel
from benchmarks.validation.__main__ import PAGE, SECTIONS, section

ROOT = Path(__file__).parents[1]
READMES = sorted(ROOT.glob("README*.md"))
PAGES = [*READMES, *sorted(ROOT.glob("docs/**/*.md"))]
TUTORIAL = ROOT / "docs/tutorial.md"
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


def read(page):
    return page.read_text(encoding="utf-8")


def blocks(page, languages):
    return re.findall(rf"^```({languages})\n(.*?)^```", read(page), re.MULTILINE | re.DOTALL)


def commands(code):
    """The arguments of each line that runs drivesel, and its exit status: 0, unless a comment gives another.

    What installs, or runs another program, is for `.ci/run`.
    """
    for line in code.splitlines():
        program, *arguments = shlex.split(line.rpartition("&&")[2], comments=True) or [""]
        if program.endswith("drivesel"):
            status = re.search(r"# exit status (\d+)", line)
            yield tuple(arguments), int(status[1]) if status else 0


def new_commands():
    """For each page, the commands that no page before it has. `init` stays, since others need its file."""
    seen, new = set(), {}
    for page in PAGES:
        own = [command for _, code in blocks(page, "sh") for command in commands(code)]
        new[page] = [command for command in own if command not in seen or command[0][0] == "init"]
        seen.update(own)
    return new


NEW_COMMANDS = new_commands()


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if page != TUTORIAL and blocks(page, "sh|python")],
    ids=lambda page: page.stem,
)
def test_examples_run(page, cli, tmp_path):
    shutil.copytree(ROOT / "configs", tmp_path / "configs")
    for arguments, status in NEW_COMMANDS[page]:
        cli(*arguments, status=status)
    for _, code in blocks(page, "python"):
        exec(code, {"__name__": "__main__"})


def test_the_tutorial_runs_and_quotes_what_it_prints(cli, tmp_path):
    printed = ""
    for language, code in blocks(TUTORIAL, "yaml|sh|text"):
        if language == "yaml":
            (tmp_path / code.splitlines()[0].removeprefix("# ")).write_text(code, encoding="utf-8")
        elif language == "sh":
            printed = " ".join(cli(*arguments, status=status).stdout for arguments, status in commands(code))
        else:
            for quote in code.split("\n\n"):
                assert " ".join(quote.split()) in " ".join(printed.split())

    with (tmp_path / "order/order.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    shown = re.findall(r"^\|(.*)\|$", read(TUTORIAL).partition("`order/order.csv`")[2], re.MULTILINE)
    names, _, *quoted = [[cell.strip() for cell in line.split("|")] for line in shown]
    assert [[row[name] for name in names] for row in rows] == quoted


@pytest.mark.parametrize("readme", READMES, ids=lambda page: page.stem)
def test_a_readme_links_to_every_page(readme):
    pages = [*ROOT.glob("docs/**/*.md"), ROOT / "CONTRIBUTING.md"]
    assert [
        page.name for page in pages if f"]({page.relative_to(ROOT).as_posix()})" not in read(readme)
    ] == []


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


# test_published.py compares the 11 published drives.
# The rest of their section, and the map of winners, each take a minute to make.
@pytest.mark.parametrize("name", [name for name in SECTIONS if name not in ("drives", "winners")])
def test_the_validation_page_is_current(name):
    assert section(name) in read(PAGE)
