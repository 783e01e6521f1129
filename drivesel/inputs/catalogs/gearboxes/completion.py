"""Making a supplier's table of gearboxes or gearmotors whole, with a note on all that is assumed."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from statistics import median

from drivesel.errors import InputError
from drivesel.inputs.catalogs.gearboxes import words as said
from drivesel.inputs.catalogs.gearboxes.balance import NM_RPM_PER_KW
from drivesel.inputs.catalogs.gearboxes.columns import COLUMNS
from drivesel.inputs.catalogs.gearboxes.heads import TORQUE
from drivesel.inputs.catalogs.gearboxes.layout import Layout
from drivesel.inputs.catalogs.gearboxes.notes import row_numbers
from drivesel.inputs.catalogs.gearboxes.units import TWO_POLE_RPM, USUAL_INPUT_RPM
from drivesel.inputs.catalogs.motor_lists import MIN_MEDIAN_PRICE, TOKEN_PRICE
from drivesel.inputs.catalogs.specs.stock import GEARBOXES, GEARMOTORS
from drivesel.inputs.catalogs.table import CatalogTable, build_table
from drivesel.inputs.tables import Cell
from drivesel.inputs.tables.cells import currency_in
from drivesel.inputs.tables.headers import Heading
from drivesel.inputs.tables.reader import Sheet, missing_column
from drivesel.messages import Message

SYNCHRONOUS_RPM_POLES = 6000  # at 50 Hz
# Output over input power of any gearbox lies here; a thousand times more or less is a slip of unit.
POSSIBLE_BALANCE = (0.15, 1.5)
SPEED_SLACK = 0.1  # between n1 and n2 × i, beyond the rounding of n2
# Assumed: the largest ratios of one, two and three stages of gears, and of one worm.
STAGE_RATIOS = (8.0, 50.0, 315.0)
WORM_RATIO = 100.0
_BY_NAME = {column.name: column for column in COLUMNS}


class _Entry:
    """One row, with its figures and its texts apart."""

    def __init__(self, number: int, values: Iterable[tuple[str, Cell]]) -> None:
        self.number = number
        self.figures: dict[str, float] = {}
        self.texts: dict[str, str] = {}
        for name, value in values:
            if isinstance(value, str):
                self.texts[name] = value
            else:
                self.figures[name] = value

    def get(self, name: str) -> Cell | None:
        return self.figures.get(name, self.texts.get(name))


class Completion:
    """The rows of one file on their way to the form of the built-in tables."""

    def __init__(self, sheet: Sheet, layout: Layout, path: Path) -> None:
        self.sheet, self.layout, self.path = sheet, layout, path
        self.notes = list(sheet.notes)
        self.marked: dict[str, list[int]] = {}  # the rows that each note is about
        self._raise_problems()
        self.entries = [_Entry(row.number, row.values.items()) for row in sheet.rows]
        self.power = "motor_power_kw" if self.has("motor_power_kw") else "rated_input_kw"
        words = " ".join([*layout.titles, *(heading.text for heading in sheet.headings if heading.column)])
        of_motor = self.has("motor") or self.has("service_factor") or "motor_power_kw" in layout.stated
        no_ratio = self.power == "motor_power_kw" and not self.has("ratio")
        by_speed = self.has("output_rpm") and (no_ratio or said.names_gearmotors(words))
        self.gearmotors = self.has(self.power) and (of_motor or by_speed)

    def has(self, name: str) -> bool:
        return any(entry.get(name) is not None for entry in self.entries)

    def mark(self, key: str, entry: _Entry) -> None:
        self.marked.setdefault(key, []).append(entry.number)

    def note(self, key: str, **values: object) -> None:
        self.notes.append(Message(f"stock.{key}", source=self.sheet.source, **values))

    def empty(self, entry: _Entry, name: str) -> InputError:
        sheet = self.sheet
        if sheet.heading(name):
            return InputError(sheet.locate(entry.number, name, Message("tables.empty_cell")))
        return missing_column(sheet.source, sheet.header_row, sheet.headings, _BY_NAME[name])

    def _raise_problems(self) -> None:
        """A table that ran across has lost its column letters, so a bad cell is told by its size."""
        sheet = self.sheet
        for row in sheet.rows if self.layout.across else ():
            for problem in (each for each in row.problems if each.key == "tables.at_cell"):
                header = problem.values["column"].values["header"]
                name = row.values.get("designation") or row.values.get("size", "?")
                column = Message("stock.column_of", header=header, name=name)
                raise InputError(Message(problem.key, **(problem.values | {"column": column})))
        sheet.raise_problems()

    def table(self) -> CatalogTable:
        self._fill_down()
        for entry in self.entries:
            if TORQUE not in entry.figures:
                self.mark("no_torque", entry)
        self.entries = [entry for entry in self.entries if TORQUE in entry.figures]
        if not self.entries:
            raise InputError(Message("stock.no_torques", source=self.sheet.source))
        for entry in self.entries:
            self._name(entry)
            (self._gearmotor if self.gearmotors else self._gearbox)(entry)
            self._describe(entry)
        self._settle_speeds()
        self._settle_power()
        self._drop_token_prices()
        entries = self._distinct()
        for name, values in self.layout.stated.items():
            self.note("from_titles", name=name, values=list(dict.fromkeys(values))[:6])
        if self.layout.skipped:
            self.marked["rows_unread"] = self.layout.skipped
        for key, numbers in self.marked.items():
            self.note(key, count=len(numbers), rows=row_numbers(numbers), usual=USUAL_INPUT_RPM)
        spec = GEARMOTORS if self.gearmotors else GEARBOXES
        cells = {column.name: [entry.get(column.name) for entry in entries] for column in spec.columns}
        table = build_table(self.sheet.source, spec, cells, (entry.number for entry in entries))
        of_prices = " ".join(
            title for title in self.layout.titles if re.search("цен|price", title, re.IGNORECASE)
        )
        currency = (self.sheet.currency or currency_in(of_prices)) if self.has("price") else ""
        if self.has("price") and not currency:
            self.note("no_currency")
        return replace(table, notes=tuple(self.notes), currency=currency)

    def _fill_down(self) -> None:
        """A printed table gives a size, a motor or a speed once, for the rows that follow."""
        for above, entry in zip(self.entries, self.entries[1:], strict=False):
            if self.sheet.part_of(entry.number) is not self.sheet.part_of(above.number):
                continue
            names = ["series", "size", "designation", "input_rpm"]
            if not {"size", "designation"} & entry.texts.keys() and not self.gearmotors:
                names += ["mass_kg", "kind", "stages"]
            if not {"ratio", "output_rpm"} & entry.figures.keys():
                names += ["ratio", "output_rpm"]
            if self.gearmotors and self.power not in entry.figures and "motor" not in entry.texts:
                names += [self.power, "motor"]
            if "output_rpm" in entry.figures and "ratio" in entry.figures:
                names.remove("input_rpm")
            given = {name: above.get(name) for name in names if entry.get(name) is None}
            filled = _Entry(0, ((name, value) for name, value in given.items() if value is not None))
            if TORQUE in entry.figures and (filled.figures or filled.texts):
                entry.figures |= filled.figures
                entry.texts |= filled.texts
                self.mark("filled_down", entry)

    def _name(self, entry: _Entry) -> None:
        texts = entry.texts
        name, size, series = (texts.get(key, "") for key in ("designation", "size", "series"))
        if name and size and not re.search(r"\d\d", name):  # "NMRV" under Type, and "063" under Size
            name, series = "", name
        name = name or size
        if not name:
            raise self.empty(entry, "size" if self.sheet.heading("size") else "designation")
        texts["designation"] = f"{series} {name}" if series and not said.series_of(name) else name
        texts["series"] = series or said.series_of(name) or self.path.stem

    def _gearbox(self, entry: _Entry) -> None:
        figures = entry.figures
        if "motor_power_kw" in figures:
            figures.setdefault("rated_input_kw", figures.pop("motor_power_kw"))
        if "input_rpm" not in figures and {"ratio", "output_rpm"} <= figures.keys():
            figures["input_rpm"] = figures["derived_rpm"] = figures["ratio"] * figures["output_rpm"]
            self.mark("speed_derived", entry)
        if "input_rpm" not in figures:
            figures["input_rpm"] = USUAL_INPUT_RPM
            self.mark("speed_assumed", entry)
        self._ratio(entry)

    def _gearmotor(self, entry: _Entry) -> None:
        figures = entry.figures
        if self.power not in figures:
            raise self.empty(entry, self.power)
        figures["motor_power_kw"] = figures.pop(self.power)
        figures.pop("rated_input_kw", None)
        if "gearmotor_mass_kg" not in figures and "mass_kg" in figures:
            figures["gearmotor_mass_kg"] = figures.pop("mass_kg")
        listed = {"ratio", "output_rpm"} <= figures.keys()
        if "input_rpm" not in figures and not listed:
            poles = said.poles_in(entry.texts.get("motor", ""))
            figures["input_rpm"] = SYNCHRONOUS_RPM_POLES / poles if poles else USUAL_INPUT_RPM
            self.mark("speed_of_poles" if poles else "speed_assumed", entry)
        self._ratio(entry)
        output_rpm = figures.setdefault("output_rpm", figures.get("input_rpm", 0) / figures["ratio"])
        # The listed output speed is what the buyer is promised, so the motor's is made to agree with it.
        if abs(figures.get("input_rpm", 0) / figures["ratio"] - output_rpm) > _rounding(output_rpm):
            figures["input_rpm"] = round(output_rpm * figures["ratio"], 6)

    def _ratio(self, entry: _Entry) -> None:
        figures = entry.figures
        if "ratio" not in figures:
            if "output_rpm" not in figures:
                raise self.empty(
                    entry,
                    "output_rpm"
                    if self.sheet.heading("output_rpm") and not self.sheet.heading("ratio")
                    else "ratio",
                )
            figures["ratio"] = figures["input_rpm"] / figures["output_rpm"]
            self.mark("ratio_derived", entry)
        elif {"input_rpm", "output_rpm"} <= figures.keys():
            output_rpm = figures["output_rpm"]
            if abs(
                figures["input_rpm"] / figures["ratio"] - output_rpm
            ) > SPEED_SLACK * output_rpm + _rounding(output_rpm):
                self.mark("speeds_disagree_gearmotor" if self.gearmotors else "speeds_disagree", entry)

    def _describe(self, entry: _Entry) -> None:
        """The kind, the stages, the frames and the efficiency, in the form of the built-in tables."""
        figures, texts = entry.figures, entry.texts
        words = texts.get("kind") or texts["designation"]
        kind = said.kind_in(words)
        if "kind" in texts and not kind:
            self.mark("kind_unknown", entry)
        stages = (
            int(figures.get("stages", 0)) or said.stages_in(words) or ("-" in kind and kind.count("-") + 1)
        )
        if kind == "worm" and (stages > 1 or (not stages and figures["ratio"] > WORM_RATIO)):
            kind = "worm-worm"
        elif kind in ("cylindrical", "planetary") and stages:
            kind = "-".join([kind] * min(stages, 3))
        if not stages and "worm" not in kind and kind:
            stages = 1 + sum(figures["ratio"] > most for most in STAGE_RATIOS)
            self.mark("stages_assumed", entry)
        texts["kind"] = kind
        if stages:
            figures["stages"] = float(stages)
        if "motor_frames" in texts:
            texts["motor_frames"] = said.frames_in(texts["motor_frames"])
            if not texts["motor_frames"]:
                self.mark("frames_unread", entry)
        if figures.get("efficiency", 0) > 1:
            figures["efficiency"] = round(figures["efficiency"] / 100, 9)
            heading = self.sheet.heading("efficiency")
            if heading and "%" not in heading.text:
                self.mark("efficiency_in_percent", entry)
            if figures["efficiency"] < _BY_NAME["efficiency"].low:
                raise InputError(
                    self.sheet.locate(entry.number, "efficiency", Message("stock.not_efficiency"))
                )

    def _settle_speeds(self) -> None:
        """n2 × i scatters with the rounding of n2: rows for motors of like poles get one input speed."""
        alike: dict[int, list[_Entry]] = {}
        for entry in self.entries:
            if "derived_rpm" in entry.figures:
                alike.setdefault(round(TWO_POLE_RPM / entry.figures["input_rpm"]), []).append(entry)
        for entries in alike.values():
            usual_rpm = round(median(entry.figures["input_rpm"] for entry in entries), -1)
            for figures in (entry.figures for entry in entries):
                if abs(usual_rpm / figures["ratio"] - figures["output_rpm"]) <= 2 * _rounding(
                    figures["output_rpm"]
                ):
                    figures["input_rpm"] = usual_rpm

    def _settle_power(self) -> None:
        """Mend a column of kilowatts that is headed in watts, or the reverse."""
        name = "motor_power_kw" if self.gearmotors else "rated_input_kw"
        rows = [entry.figures for entry in self.entries if name in entry.figures]
        shares = [row[TORQUE] * row["input_rpm"] / row["ratio"] / NM_RPM_PER_KW / row[name] for row in rows]
        heading = self.sheet.heading(self.power)
        # Only between these two headings: a torque in kN·m that is headed in N·m looks the same as watts.
        scale = 1e3 if heading and heading.scale == 1e-3 else 1e-3
        is_watts = scale == 1e3 or (
            rows and min(row[name] for row in rows) >= 25 and median(row[TORQUE] for row in rows) > 5
        )
        if (
            heading
            and rows
            and is_watts
            and POSSIBLE_BALANCE[0] < median(shares) / scale < POSSIBLE_BALANCE[1]
        ):
            for row in rows:
                row[name] = float(f"{row[name] * scale:.12g}")
            self.notes = [
                n for n in self.notes if (n.key, n.values.get("name")) != ("tables.converted", self.power)
            ]
            self._show_scaled(heading, scale)
            self.note("holds_kilowatts" if scale > 1 else "holds_watts", column=heading.label)
        for entry in self.entries if self.gearmotors else ():
            speed_rpm = round(entry.figures["input_rpm"], -1)
            entry.texts.setdefault("motor", f"{entry.figures[name]:g} kW {speed_rpm:g} rpm")

    def _show_scaled(self, heading: Heading, scale: float) -> None:
        """Make the sheet show the column of power as it is used."""
        sheet, name = self.sheet, self.power
        mended = replace(heading, scale=round(heading.scale * scale, 9))
        rows = [
            replace(row, values={**row.values, name: float(row.values[name]) * scale})
            if name in row.values
            else row
            for row in sheet.rows
        ]
        headings = tuple(mended if each is heading else each for each in sheet.headings)
        self.sheet = replace(sheet, headings=headings, rows=tuple(rows))

    def _drop_token_prices(self) -> None:
        priced = [entry for entry in self.entries if "price" in entry.figures]
        real = [entry.figures["price"] for entry in priced if entry.figures["price"] > TOKEN_PRICE]
        for entry in priced if real and median(real) >= MIN_MEDIAN_PRICE else ():
            if entry.figures["price"] <= TOKEN_PRICE:
                del entry.figures["price"]
                self.mark("token_price", entry)

    def _distinct(self) -> list[_Entry]:
        """The rows without repeats. Two rows for one unit with different figures are an error."""
        key = (GEARMOTORS if self.gearmotors else GEARBOXES).key
        distinct: dict[tuple[Cell | None, ...], _Entry] = {}
        for entry in self.entries:
            first = distinct.setdefault(tuple(map(entry.get, ("series", *key))), entry)
            if first is entry:
                continue
            names = [n for n in first.figures | entry.figures if first.get(n) != entry.get(n)]
            if names:
                problem = Message("catalog.contradicts", other=first.number, key=key)
                raise InputError(self.sheet.locate(entry.number, names[0], problem))
            self.mark("repeats", entry)
        return list(distinct.values())


def _rounding(figure: float) -> float:
    """Half a unit in the last digit that the figure has."""
    decimals = len(f"{figure:.6f}".rstrip("0").partition(".")[2])
    return 0.5 * math.pow(10, -decimals)
