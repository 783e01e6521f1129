"""An empty Word document for a note: its page, its language and its styles."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from docx.document import Document
    from docx.oxml.xmlchemy import BaseOxmlElement

PAGE_MM = (210, 297)
LEFT_MM, RIGHT_MM, TOP_MM, BOTTOM_MM = 25, 15, 18, 20  # the left one leaves room for binding
TEXT_WIDTH_MM = PAGE_MM[0] - LEFT_MM - RIGHT_MM
TWIPS_PER_MM = 1440 / 25.4
PROOFING = {"en": "en-GB", "ru": "ru-RU"}
FONT = "Times New Roman"
WORD_2013 = "15"  # an older one opens in compatibility mode


def _size(points: float) -> str:
    return f'<w:sz w:val="{2 * points:g}"/>'


def _colour(code: str) -> str:
    return f'<w:color w:val="{code}"/>'


def _spacing(before_pt: int, after_pt: int) -> str:
    return f'<w:spacing w:before="{20 * before_pt}" w:after="{20 * after_pt}"/>'


def _barred(code: str) -> str:
    bar = f'<w:pBdr><w:left w:val="single" w:sz="18" w:space="6" w:color="{code}"/></w:pBdr>'
    return bar + _spacing(6, 6) + '<w:ind w:left="170"/>'


def _heading(level: int, before_pt: int) -> str:
    return f'<w:keepNext/>{_spacing(before_pt, 4)}<w:outlineLvl w:val="{level - 1}"/>'


BOLD, CENTRED, RED = "<w:b/>", '<w:jc w:val="center"/>', "B3261E"
# By id: the name, which for a built-in style is Word's own; the paragraph's look; and that of its letters.
PARAGRAPHS = {
    "Title": ("Title", _spacing(0, 10), BOLD + _size(18)),
    "Heading1": ("heading 1", _heading(1, 16), BOLD + _size(14)),
    "Heading2": ("heading 2", _heading(2, 10), BOLD + _size(12)),
    "BodyText": ("Body Text", _spacing(6, 6), ""),
    "Caption": ("caption", _spacing(4, 6) + CENTRED, "<w:i/>" + _size(10)),
    "Footer": ("footer", '<w:jc w:val="right"/>', _size(10)),
    "Figure": ("Figure", "<w:keepNext/>" + _spacing(10, 0) + CENTRED, ""),
    "Warning": ("Warning", _barred("B26A00"), ""),
    "Failure": ("Failure", _barred(RED), BOLD + _colour(RED)),
    "Cell": ("Cell", _spacing(1, 1), _size(10.5)),
    "Words": ("Words", _spacing(1, 1), _size(9)),
    "Figures": ("Figures", _spacing(1, 1) + '<w:jc w:val="right"/>', _size(9)),
}
CHARACTERS = {
    "Strong": BOLD,
    "Formula": "<w:noProof/>",
    "Result": BOLD + "<w:noProof/>",
    "Remark": _colour("59626D") + _size(9),
    "Passes": BOLD + _colour("17662F"),
    "Fails": BOLD + _colour(RED),
}
# The colour of each table's rules, and where they run.
TABLES = {
    "Lines": ("D9DDE2", ("bottom", "insideH")),
    "Listing": ("8995A3", ("top", "left", "bottom", "right", "insideH", "insideV")),
}
BUILT_IN = ("Title", "Heading1", "Heading2", "BodyText", "Caption", "Footer", "Strong")
PAGE_NUMBER = '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'


def parsed(elements: str) -> list[BaseOxmlElement]:
    from docx.oxml.ns import nsdecls
    from docx.oxml.parser import parse_xml

    return list(parse_xml(f"<w:body {nsdecls('w')}>{elements}</w:body>"))


def _style(kind: str, key: str, name: str, look: str) -> str:
    own = "" if key in BUILT_IN else ' w:customStyle="1"'
    return f'<w:style w:type="{kind}"{own} w:styleId="{key}"><w:name w:val="{name}"/>{look}</w:style>'


def _styles(lang: str) -> str:
    fonts = " ".join(f'w:{script}="{FONT}"' for script in ("ascii", "hAnsi", "cs", "eastAsia"))
    letters = f'<w:rPr><w:rFonts {fonts}/>{_size(11)}<w:lang w:val="{PROOFING[lang]}"/></w:rPr>'
    styles = [
        f"<w:docDefaults><w:rPrDefault>{letters}</w:rPrDefault></w:docDefaults>",
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        f"<w:pPr><w:widowControl/></w:pPr>{letters}</w:style>",
    ]
    for key, (name, paragraph, run) in PARAGRAPHS.items():
        look = f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{run}</w:rPr>'
        styles.append(_style("paragraph", key, name, look))
    styles += [_style("character", key, key, f"<w:rPr>{run}</w:rPr>") for key, run in CHARACTERS.items()]
    margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
    for key, (code, sides) in TABLES.items():
        rules = "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{code}"/>' for side in sides)
        look = (
            f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        )
        styles.append(_style("table", key, key, look))
    return "".join(styles)


def empty(lang: str) -> Document:
    """python-docx's template, with these styles in place of its own of the same ids."""
    import docx
    from docx.oxml.ns import qn
    from docx.shared import Mm

    document = docx.Document()
    styles = document.styles.element
    defaults, *ours = parsed(_styles(lang))
    styles.replace(styles.find(qn("w:docDefaults")), defaults)
    for style in ours:
        if (old := styles.get_by_id(style.get(qn("w:styleId")))) is not None:
            styles.remove(old)
        styles.append(style)
    settings = document.settings.element
    for mode in settings.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), WORD_2013)
    document.core_properties.language = PROOFING[lang]

    section = document.sections[0]
    section.page_width, section.page_height = map(Mm, PAGE_MM)
    section.left_margin, section.right_margin = Mm(LEFT_MM), Mm(RIGHT_MM)
    section.top_margin, section.bottom_margin = Mm(TOP_MM), Mm(BOTTOM_MM)
    section.footer_distance = Mm(BOTTOM_MM / 2)
    section.footer.paragraphs[0].add_run().element.addnext(*parsed(PAGE_NUMBER))
    return document
