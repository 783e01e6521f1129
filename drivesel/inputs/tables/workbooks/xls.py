"""The marks of an .xls workbook's sheets: records of [MS-XLS], in a compound file of [MS-CFB]."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from struct import iter_unpack, unpack_from

from drivesel.inputs.tables.grid import MAX_COLUMNS
from drivesel.inputs.tables.workbooks.marks import BUILT_IN_FORMATS, ERROR_TEXT, Marks, unit_of_format

_BOF, _EOF, _SHEET, _FORMAT, _STYLE, _PASSWORD = 0x809, 0x0A, 0x85, 0x41E, 0xE0, 0x2F
_ROW, _COLUMNS, _MERGES, _EXTENT = 0x208, 0x7D, 0xE5, 0x200
_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FLAG_OR_ERROR = 0x06, 0x203, 0x27E, 0xBD, 0x205
_CELLS = (_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FLAG_OR_ERROR, 0xFD, 0x204, 0xD6)
_EXCEL_97 = 0x600
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_SECTOR_BYTES, _SMALL_STREAM_BYTES = 64, 4096


def xls_marks(data: bytes) -> list[Marks]:
    """The marks of each sheet, in the workbook's order."""
    stream = _workbook_stream(data)
    is_unicode = unpack_from("<H", stream, 4)[0] >= _EXCEL_97
    codes, styles, starts = dict(BUILT_IN_FORMATS), [], []
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise ValueError("the workbook is encrypted")
        if kind == _SHEET:
            starts.append(unpack_from("<I", body)[0])
        elif kind == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
        elif kind == _FORMAT:
            encoding = "cp1251" if not is_unicode else "utf-16-le" if body[4] & 1 else "latin-1"
            codes[unpack_from("<H", body)[0]] = body[5 if is_unicode else 3 :].decode(encoding, "replace")
    units = {style: unit_of_format(codes.get(code, "")) for style, code in enumerate(styles)}
    return [_sheet_marks(_records(stream, start), units) for start in starts]


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that starts here, less those of the charts within it."""
    depth = 0
    while True:
        kind, length = unpack_from("<HH", stream, start)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[start + 4 : start + 4 + length]
        start += 4 + length


def _sheet_marks(records: Iterator[tuple[int, bytes]], units: dict[int, str]) -> Marks:
    marks, unsaved, computed = Marks(), {}, False
    for kind, body in records:
        if kind in _CELLS:
            row, first = unpack_from("<HH", body)
            count = (len(body) - 6) // 6 if kind == _SHORT_NUMBERS else 1
            marks.reach(row + 1, first + count - 1)
            for index in range(count):
                if unit := units.get(unpack_from("<H", body, 4 + 6 * index)[0]):
                    marks.units[row + 1, first + index] = unit
            # A formula's result that is no number ends in FFFF, and begins with 2 for an error, 3 for "".
            result = body[6] if kind == _FORMULA and body[12:14] == b"\xff\xff" else None
            if result == 2 or (kind == _FLAG_OR_ERROR and body[7]):
                marks.texts[row + 1, first] = ERROR_TEXT
            elif result == 3 and b"\x17\x00" not in body[22:]:
                unsaved[row + 1, first] = "=…"
            elif kind == _FORMULA:
                computed = True
        elif kind == _ROW and body[12] & 0x20:
            marks.hidden_rows.add(unpack_from("<H", body)[0] + 1)
        elif kind == _COLUMNS and body[8] & 1:
            first, last = unpack_from("<HH", body)
            marks.hidden_columns.update(range(first, min(last + 1, MAX_COLUMNS)))
        elif kind == _EXTENT and len(body) == 14:
            # calamine reserves memory by it, and cannot recover if there is not enough.
            top, bottom, left, right = unpack_from("<IIHH", body)
            if max(top, bottom) > 2**16 or max(left, right) > 2**8 + 1:
                raise ValueError("the sheet's extent is impossible")
        elif kind == _MERGES:
            for top, bottom, left, _ in iter_unpack("<4H", body[2:]):
                marks.merges[top + 1, left] = bottom + 1
    # A program that writes formulas without computing them saves "" for each, though none has "" in it.
    if not computed:
        marks.texts |= unsaved
    return marks


def _workbook_stream(data: bytes) -> bytes:
    size = 1 << unpack_from("<H", data, 30)[0]
    body = data[size:]
    directory_start, _, _, small_links_start, _, more_start = unpack_from("<6I", data, 48)
    # The sectors that hold the links between sectors are listed in the header, and then in a chain.
    holders = _integers(data[76:512])
    for _ in range(len(body) // size):
        if more_start > _LAST_SECTOR:
            break
        *more, more_start = _integers(body[more_start * size : (more_start + 1) * size])
        holders += more
    used = islice((each for each in holders if each <= _LAST_SECTOR), len(body) // size)
    links = _integers(b"".join(body[each * size : (each + 1) * size] for each in used))
    directory = _chain(body, size, links, directory_start)
    entries = {
        name.decode("utf-16-le", "replace").partition("\0")[0].lower(): (start, length)
        for name, start, length in reversed(list(iter_unpack("<64s52xII4x", directory)))
    }
    start, length = entries.get("workbook") or entries["book"]
    if length >= _SMALL_STREAM_BYTES:
        return _chain(body, size, links, start)
    small = _chain(body, size, links, unpack_from("<I", directory, 116)[0])
    return _chain(small, _SMALL_SECTOR_BYTES, _integers(_chain(body, size, links, small_links_start)), start)


def _integers(data: bytes) -> list[int]:
    return list(unpack_from(f"<{len(data) // 4}I", data))


def _chain(body: bytes, size: int, links: Sequence[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector <= _LAST_SECTOR:
        if (len(pieces) - 1) * size > len(body):
            raise ValueError("the sectors link in a circle")
        pieces.append(body[sector * size : (sector + 1) * size])
        sector = links[sector]
    return b"".join(pieces)
