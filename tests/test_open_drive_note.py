"""The note's sections on belts, chains and hoists, worked again line by line."""

import pytest

import drivesel
from drivesel.output.note import coupling, duty
from drivesel.output.note.document import Note
from drivesel.output.note.markdown import markdown
from drivesel.output.note.sheet import Sheet
from tests.note_reader import entries, slips

DRUM = {"linear_speed_m_s": 0.2, "drum_diameter_mm": 250}
PAIR = {"centre_distance_mm": 100, "module_mm": 2, "z1": 19, "z2": 77, "face_width_mm": 32}


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    ("load", "rpm", "belt", "chain"),
    [
        ({"mass_kg": 2000, "reeving": 3, **DRUM}, 1430, {"ratio": 2.8}, {"ratio": 2.5}),
        (
            {"torque_nm": 900, **DRUM},
            50,
            {"section": "Z", "d1_mm": 125, "d2_mm": 250},
            {"designation": "16B-1", "z1": 21, "z2": 42, "links": 87},
        ),
        ({"mass_kg": 500, **DRUM}, 1430, {"section": "D", "d1_mm": 63, "d2_mm": 63, "length_mm": 400}, {}),
    ],
)
def test_every_line_gives_its_result_and_every_check_has_a_line(load, rpm, belt, chain, lang):
    drive = drivesel.check(
        {
            "output": load,
            "service": {"load_class": "moderate", "hours_per_day": 16},
            "motors": {"overload_pct": 5 if chain else 0},
            "before_gearbox": {"kind": "v-belt", **belt},
            "after_gearbox": {"kind": "chain", **chain},
            "design": {"scheme": "cylindrical", "motor": {"power_kw": 3, "speed_rpm": rpm}, "stages": [PAIR]},
        }
    )
    sheet = Sheet(drive, lang)
    duty.load(sheet)
    duty.motor(sheet)
    page = "".join(markdown(Note("", lang, sheet.blocks)))
    assert sum(bool(entry.numbers) for entry in entries(page)) >= 45
    assert slips(page) == []
    assert [check.name for check in sheet.unwritten() if check.name.startswith(("belt", "chain"))] == []


def test_the_couplings_section():
    design = {"scheme": "cylindrical", "motor": "АИР100S4", "stages": [PAIR]}
    load = {"torque_nm": 60, "speed_rpm": 350}
    sheet = Sheet(
        drivesel.check({"output": load, "service": {"load_class": "heavy"}, "design": design}), "ru"
    )
    coupling.write(sheet)
    page = "".join(markdown(Note("", "ru", sheet.blocks)))
    assert slips(page) == [] and page.count("Муфта в") == 2 and "1,75·60 = 105" in page
