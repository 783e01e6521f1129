"""Lines that the gears with balls in wavy grooves share."""

from __future__ import annotations

from collections.abc import Mapping

from drivesel.members import grooved
from drivesel.output.note.sheet import Figures, Sheet

TOPIC = "note_grooves"


def constants(sheet: Sheet, f: Figures) -> None:
    """Defines the load factor K, the contact modulus E and the groove's Hertz factor C."""
    sheet.heading("contact")
    sheet.fact("steel", f"{f['material']}, {grooved.HARDNESS}", "assumed")
    sheet.put("sharing", "Ω", f["sharing_factor"], source="assumed")
    sheet.put("load_factor", "K = K_A·Ω", f["load_factor"])
    sheet.put("contact_modulus", "E", f["contact_modulus_mpa"], "MPa")
    sheet.put(sheet.message("hertz_groove", share=f["groove_conformity"]), "C", f["groove_contact_factor"])


def contacts(sheet: Sheet, parts: Mapping[int, tuple[str, str]]) -> None:
    """``parts`` gives, for the index of each normal force N, its part and its Hertz factor's symbol."""
    sheet.put("allowable_contact", "[σ_H]", grooved.ALLOWABLE_CONTACT_MPA, "MPa", "assumed")
    for n, (part, factor) in parts.items():
        sheet.check("contact_stress", f"σ_H{n} = {factor}·(K·N_{n}·(2·E / d)²)^(1/3)", "[σ_H]", part)
    sheet.limit("peak_contact", "[σ_Hmax]", "peak_contact", source="assumed")
    highest = f"max({', '.join(f'σ_H{n}' for n in parts)})"
    sheet.check("peak_contact", f"σ_Hmax = {highest}·K_peak^(1/3)", "[σ_Hmax]")


def bending(sheet: Sheet, formula: str, part: str) -> None:
    sheet.limit("allowable_bending", "[σ_F]", "bending_stress", part, "assumed")
    sheet.check("bending_stress", f"σ_F = {formula}", "[σ_F]", part)
    sheet.limit("peak_bending", "[σ_Fmax]", "peak_bending", part, "assumed")
    sheet.check("peak_bending", "σ_Fmax = σ_F·K_peak", "[σ_Fmax]", part)


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    sheet.say("published")
    sheet.say("assumed_here")
    sheet.reading(TOPIC).say(
        "assumed_grooves",
        sharing=grooved.SHARING_FACTOR,
        contact=grooved.ALLOWABLE_CONTACT_MPA,
        bending=grooved.ALLOWABLE_BENDING_MPA,
        starting=grooved.STARTING_FRICTION,
    )
