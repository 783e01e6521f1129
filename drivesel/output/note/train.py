"""From motor to load: speeds and efficiency, and the frame of each stage."""

from __future__ import annotations

import math

from drivesel.messages import Message, has_text
from drivesel.output.note import kinds, losses
from drivesel.output.note.duty import PER_KW
from drivesel.output.note.sheet import SHAFTS, Sheet

POWERS = {1: "{}", 2: "({})²", 3: "({})³"}


def _title(sheet: Sheet) -> Message:
    kind = sheet.drive.stages[sheet.stage - 1]["kind"]
    key = f"{kinds.topic(kind)}.title"
    return Message("note.stage", number=sheet.stage, kind=Message(key) if has_text(key) else kind)


def speeds(sheet: Sheet) -> list[Sheet]:
    """Each stage's ratio and efficiency, and the drive's. Gives the stages' sheets, with their symbols."""
    sheet.section("speeds")
    drive, record, requirements = sheet.drive, sheet.drive.record, sheet.requirements
    before, after = requirements.before_gearbox, requirements.after_gearbox
    formula = "n_mot / u_before" if before else "n_mot"
    sheet.put(of_shaft("speed", 0), f"n_I = {formula}", drive.stages[0]["speed_in_rpm"], "rpm")
    computed = [losses.are_computed(f) for f in drive.stages]
    of_box = drive.gearbox.method.computes_box_losses(drive.gearbox.scheme)
    if not (of_box and all(computed)):
        sheet.put("bearing_pair", "η_b", requirements.losses.bearing_pair, source="from_losses")
    stage_sheets = [_stage_speeds(sheet, number) for number in range(1, len(drive.stages) + 1)]
    if any(computed):
        _computed_losses(sheet, stage_sheets)
    if of_box:
        losses.box(sheet)
    sheet.heading("whole_drive")
    ratios, efficiencies = ("·".join(f"{x}_s{each.stage}" for each in stage_sheets) for x in "uη")
    last = f"n_{SHAFTS[len(stage_sheets)]}"
    sheet.put("ratio", f"u_tot = {ratios}", record["ratio"])
    sheet.put("efficiency", f"η = {efficiencies}·{'η_0' if of_box else 'η_b'}", record["efficiency"])
    formula = f"{last} / u_after" if after else last
    sheet.put("output_speed_rpm", f"n_out = {formula}", record["output_speed_rpm"], "rpm")
    sheet.check("output_speed", "Δn = 100·|n_out − n| / n", "[Δn]")
    chain = "·".join(["η", *["η_before"] * bool(before), *["η_after"] * bool(after)])
    most = "P_max" if requirements.motors.overload_pct else "P_mot"
    sheet.check("motor_power", f"P_req = T·n_out / ({PER_KW}·{chain})", most)
    if not requirements.service.peak_factor:
        sheet.put(
            "peak_factor", "K_peak = max(λ·P_mot / P_req, 1)", drive.values["peak_factor"], source="jam"
        )
    if drive.gearbox.can_lock:
        sheet.fact("locking", Message(f"note.locking_{record['self_locking']}"))
    sheet.check("self_locking")
    sheet.check("min_efficiency", "η")
    return stage_sheets


def of_shaft(name: str, place: int) -> Message:
    return Message(f"note.shaft_{name}", shaft=SHAFTS[place])


def _stage_speeds(whole: Sheet, number: int) -> Sheet:
    f, churning = whole.drive.stages[number - 1], whole.drive.gearbox.stages[number - 1].churning
    sheet = whole.scope(number).reading(kinds.topic(f["kind"]))
    sheet.heading(_title(sheet))
    sheet.put("speed_in", f"n_1 = n_{SHAFTS[number - 1]}", f["speed_in_rpm"], "rpm")
    kinds.writer(f["kind"]).motion(sheet, f)
    if not losses.are_computed(f):
        if churning != 1:
            sheet.put("churning", "η_oil", churning, source="from_losses")
        formula = "η_mesh·η_oil·η_b" if churning != 1 else "η_mesh·η_b"
        sheet.put("stage_efficiency", f"η_s{number} = {formula}", f["efficiency"])
    sheet.put(of_shaft("speed", number), f"n_{SHAFTS[number]} = n_1 / u", f["speed_out_rpm"], "rpm")
    whole.know(f"u_s{number}", f["ratio"])
    whole.know(f"η_s{number}", f["efficiency"])
    whole.know(f"n_{SHAFTS[number]}", f["speed_out_rpm"])
    return sheet


def _computed_losses(whole: Sheet, stage_sheets: list[Sheet]) -> None:
    """From the load back to the first stage whose efficiency depends on its torque."""
    stages, sheet = whole.drive.stages, whole.reading(losses.TOPIC)
    first = next(number for number, f in enumerate(stages, 1) if losses.are_computed(f))
    sheet.heading("losses")
    losses.constants(sheet)
    torque = "T / (u_after·η_after)" if whole.requirements.after_gearbox else "T"
    for number in range(len(stages), first - 1, -1):
        f, symbol = stages[number - 1], f"T_{SHAFTS[number]}"
        if losses.are_computed(f):
            sheet.heading("of_stage", number=number)
        sheet.put(of_shaft("torque", number), f"{symbol} = {torque}", f["torque_out_nm"], "N·m")
        torque = f"{symbol} / (u_s{number}·η_s{number})"
        if losses.are_computed(f):
            own = stage_sheets[number - 1].scope().reading(losses.TOPIC)
            own.put("torque_out", f"T_2 = {symbol}", f["torque_out_nm"], "N·m")
            formula = kinds.loss_writer(f["kind"]).efficiency(own, f)
            own.put("stage_efficiency", f"η_s{number} = {formula}", f["efficiency"])


def strength(sheet: Sheet) -> None:
    """A stage's geometry, forces and checks."""
    number, f = sheet.stage, sheet.drive.stages[sheet.stage - 1]
    sheet.section(_title(sheet))
    sheet.put("torque_in", f"T_1 = T_{SHAFTS[number - 1]}", f["torque_in_nm"], "N·m")
    sheet.put("torque_out", f"T_2 = T_{SHAFTS[number]}", f["torque_out_nm"], "N·m")
    kinds.writer(f["kind"]).strength(sheet, f)
    sheet.heading("how_hard")
    _from_check(sheet, "utilisation", "U", f["utilisation"], {-1: "{}"})
    _from_check(sheet, "reserve", f"k_s{number}", f["capacity_factor"], POWERS)
    sheet.check("utilisation", "U")
    sheet.other_checks()


def _from_check(sheet: Sheet, name: str, symbol: str, value: float, forms: dict[int, str]) -> None:
    """A figure that is a power of some check's limit over its value, with the name of that check."""
    for check in sheet.drive.checks:
        if check.stage != sheet.stage or check.at_least or not (check.value and check.limit):
            continue
        for exponent, form in forms.items():
            if math.isclose((check.limit / check.value) ** exponent, value, rel_tol=1e-9):
                actual = "σ" if check.unit == "MPa" else "y"
                sheet.know(actual, check.value)
                sheet.know(f"[{actual}]", check.limit)
                formula = form.format(f"[{actual}] / {actual}" if exponent > 0 else f"{actual} / [{actual}]")
                sheet.put(Message(f"note.{name}_by", check=check.title), f"{symbol} = {formula}", value)
                return
    sheet.put(name, symbol, value)


def capacity(sheet: Sheet) -> None:
    sheet.section("capacity")
    factors = {f"k_s{number}": f["capacity_factor"] for number, f in enumerate(sheet.drive.stages, 1)}
    for symbol, factor in factors.items():
        sheet.know(symbol, factor)
    least = f"min({', '.join(factors)})" if len(factors) > 1 else "k_s1"
    sheet.put("torque_capacity_nm", f"[T] = T·{least}", sheet.drive.record["torque_capacity_nm"], "N·m")
    sheet.say("about_capacity")
