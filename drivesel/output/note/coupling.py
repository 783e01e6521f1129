"""The couplings of the shafts that have no belt, chain or flanged motor."""

from __future__ import annotations

from drivesel.api.open_drives import couplings
from drivesel.messages import Message
from drivesel.output.note.sheet import Sheet


def write(whole: Sheet) -> None:
    sheet = whole.scope()
    if needs := couplings(sheet.drive):
        sheet.section("couplings")
    for need in needs:
        name = Message(f"part.{need.place}_coupling")
        if not (chosen := need.coupling):
            sheet.fact(name, Message("part.no_coupling", torque=need.torque_nm))
            continue
        sheet.fact(name, chosen.designation, chosen.table)
        sheet.put("coupling_torque", "T_c", need.torque_nm, "N·m")
        sheet.put("coupling_factor", "K_cp", chosen.service_factor, source="coupling_service_factor")
        sheet.put("coupling_design_torque", "T_K = K_cp·T_c", chosen.design_torque_nm, "N·m")
        figures = {"rated": chosen.torque_nm, "needed": chosen.design_torque_nm}
        sheet.say(Message("part.coupling", **figures, low=chosen.bore_min_mm, high=chosen.bore_max_mm))
        if chosen.small_bore:
            sheet.say(Message("part.small_bore", shaft=min(need.shafts_mm)))
