"""What a workbook hides or shows beside its values, in each format. Expected values are those written."""

import openpyxl
import pytest
import xlwt
from odf import table
from odf.opendocument import OpenDocumentSpreadsheet

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.motors import load_motors

HEADER = ["Тип", "Мощность, кВт", "Обороты", "Цена"]


class Euros(float):
    """A number in a cell whose format shows the currency."""


def xlsx(path, sheets, hidden_row=None, merged=None):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for place, cell in enumerate(row, 1):
                written = sheet.cell(number, place, float(cell) if isinstance(cell, Euros) else cell)
                written.number_format = "[$€-2] 0.00" if isinstance(cell, Euros) else "General"
            sheet.row_dimensions[number].hidden = number == hidden_row
        if merged:
            sheet.merge_cells(
                start_row=merged[0], end_row=merged[0] + 1, start_column=merged[1], end_column=merged[1]
            )
    book.save(path)


def xls(path, sheets, hidden_row=None, merged=None):
    book = xlwt.Workbook()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title, cell_overwrite_ok=True)
        if merged:
            sheet.merge(merged[0] - 1, merged[0], merged[1] - 1, merged[1] - 1)
        for index, row in enumerate(rows):
            for place, cell in enumerate(row):
                style = xlwt.easyxf(num_format_str="[$€-2] 0.00" if isinstance(cell, Euros) else "General")
                sheet.write(index, place, xlwt.Formula(cell[1:]) if str(cell)[0] == "=" else cell, style)
            sheet.row(index).hidden = index + 1 == hidden_row
    book.save(path)


def ods(path, sheets, hidden_row=None, merged=None):
    def written(cell, spans):
        if cell is None or str(cell)[0] == "=":
            return table.TableCell(formula=f"of:{cell}") if cell else table.CoveredTableCell()
        if isinstance(cell, str):
            return table.TableCell(valuetype="string", stringvalue=cell)
        kind = (
            {"valuetype": "currency", "currency": "EUR"}
            if isinstance(cell, Euros)
            else {"valuetype": "float"}
        )
        return table.TableCell(value=float(cell), numberrowsspanned=1 + spans, **kind)

    book = OpenDocumentSpreadsheet()
    for title, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=title))
        for number, row in enumerate(rows, 1):
            sheet.addElement(
                line := table.TableRow(visibility="filter" if number == hidden_row else "visible")
            )
            for place, cell in enumerate(row, 1):
                line.addElement(written(cell, (number, place) == merged))
    book.save(str(path))


@pytest.fixture(params=[xlsx, xls, ods])
def load(request, tmp_path):
    def load(*rows, more=(), **marks):
        path = tmp_path / f"list.{request.param.__name__}"
        request.param(path, {"first": [HEADER, *rows]} | ({"second": more} if more else {}), **marks)
        return load_motors(str(path), load_catalog())

    return load


def said(motors):
    return "\n".join(map(str, motors.notes))


def test_a_hidden_row_is_left_out(load):
    motors = load(["A", 1, 1420, 5], ["B", 2, 1420, 6], ["C", 3, 1420, 7], hidden_row=3)
    assert motors.designation.tolist() == ["A", "C"]
    assert "hidden rows are left out (1; first: row 3)" in said(motors)


def test_a_currency_in_a_cells_format_counts(load):
    motors = load(["A", 1, 1420, Euros(150.125)])
    assert (motors.price.tolist(), motors.currency) == ([150.125], "EUR")
    with pytest.raises(InputError, match=r"row 3, column D .* one currency"):
        load(["A", 1, 1420, "8400 руб."], ["B", 1, 1420, Euros(150)])
    with pytest.raises(InputError, match=r"\[second\]: prices are in EUR"):
        load(["A", 1, 1420, "8400 руб."], more=[HEADER, ["B", 1, 1420, Euros(150)]])


def test_a_formula_that_was_never_computed_is_refused(load):
    with pytest.raises(InputError, match=r"row 2, column D .* no saved value"):
        load(["A", 1, 1420, "=20+25"])


def test_a_merged_cell_holds_for_each_row(load):
    assert load(["A", 4, 1420, 5], ["B", None, 1430, 6], merged=(2, 2)).power_kw.tolist() == [4, 4]


def test_a_fault_or_a_note_names_its_worksheet(load):
    with pytest.raises(InputError, match=r"\[second\], row 2, column C"):
        load(["A", 1, 1420, 5], more=[HEADER, ["B", 1, 2000, 5]])
    assert "first: row 2 of worksheet “second”" in said(
        load(["A", 1, 1420, 5], more=[HEADER, ["B", 1, 1420]])
    )


def test_no_worksheet_is_dropped_in_silence(load):
    assert "are not read: second (rows: 1)" in said(load(["A", 1, 1420, 5], more=[["Телефон", "12-34"]]))
    with pytest.raises(InputError, match=r"\[second\], row 1: there is no column designation"):
        load(["A", 1, 1420, 5], more=[HEADER[1:], [2, 1420, 6]])
    with pytest.raises(InputError, match="“second” may hold more of the table"):
        load(["A", 1, 1420, 5], more=[["B", 2, 1420, 30, 9000]])


def test_a_far_off_cell_is_refused_before_the_sheet_is_loaded(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1000000"] = "Тип", 1
    book.save(tmp_path / "list.xlsx")
    with pytest.raises(InputError, match="too large"):
        load_motors(str(tmp_path / "list.xlsx"), load_catalog())
