"""Make the README's pictures in docs/images. Needs the `dev` extra, and `chromium` on the PATH."""

from __future__ import annotations

import io
import shutil
import sys
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright
from rich.console import Console
from rich.terminal_theme import DIMMED_MONOKAI
from rich.text import Text

import drivesel
from drivesel.output.export import Export
from drivesel.output.report.page import render
from drivesel.output.terminal import print_selection

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs" / "images"
POWER_KW, SPEED_RPM, DRIVES = 4.2, 25, 10
TERMINAL_COLUMNS, TERMINAL_LINES = 80, 34
COLOURS = 256  # a palette keeps the files small
TERMINAL_PAGE = """<pre style="display: inline-block; margin: 0; padding: 18px 20px; background: #1c2733;
color: #e6eaef; font: 14px/1.3 'DejaVu Sans Mono', Consolas, monospace">{code}</pre>"""
# Of the whole page, the picture keeps the answer, the sliders with the front, and one row of drawings.
EXCERPT = """
nav, footer, section:not(#answer, #tradeoff, #drawings), section > .lead, .explorer ~ *,
#drawings :is(h2, h3, .legend), .legend + .cards, .card :is(details, .facts, .note),
h3 + .cards > :not(:nth-child(1), :nth-child(2), :nth-child(4)) { display: none }
section { margin: 20px 0 } h2 { margin-bottom: 12px } main.column { padding-bottom: 4px }
.cards { grid-template-columns: repeat(3, 1fr) }
"""


def save(screenshot: bytes, name: str) -> None:
    picture = Image.open(io.BytesIO(screenshot)).convert("RGB")
    picture.quantize(COLOURS, Image.Quantize.MAXCOVERAGE, 1, dither=Image.Dither.NONE).save(
        IMAGES / name, optimize=True
    )


def terminal(page: Page, export: Export) -> None:
    printed = io.StringIO()
    whole = Console(width=TERMINAL_COLUMNS, file=printed, force_terminal=True, highlight=False, markup=False)
    whole.print(f"$ drivesel select --power-kw {POWER_KW} --speed-rpm {SPEED_RPM}", style="green")
    print_selection(whole, export)
    console = Console(record=True, width=TERMINAL_COLUMNS, file=io.StringIO())
    console.print(Text.from_ansi("\n".join(printed.getvalue().splitlines()[:TERMINAL_LINES])), soft_wrap=True)
    page.set_content(console.export_html(theme=DIMMED_MONOKAI, code_format=TERMINAL_PAGE, inline_styles=True))
    save(page.locator("pre").screenshot(), "terminal.png")


def report(page: Page, export: Export) -> None:
    page.set_content(render(export))
    page.wait_for_selector("#ranking tbody tr")
    page.add_style_tag(content=EXCERPT)
    save(page.screenshot(full_page=True), "report.png")


def main() -> None:
    if not (chromium := shutil.which("chromium")):
        sys.exit("chromium is not on the PATH")
    export = Export(drivesel.select({"output": {"power_kw": POWER_KW, "speed_rpm": SPEED_RPM}}), limit=DRIVES)
    IMAGES.mkdir(exist_ok=True)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-lcd-text"])
        for make in (terminal, report):
            make(browser.new_page(viewport={"width": 1240, "height": 800}), export)


if __name__ == "__main__":
    main()
