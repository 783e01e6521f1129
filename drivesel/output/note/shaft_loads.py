"""The forces across a shaft in the planes y and z: of its gears, its reactions and its bending moments.

A subscript gives the plane and then the cause: r for the meshes' radial forces, t for their tangential ones
and a for their axial ones. The causes stay apart, since a load case may turn the last two round.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from drivesel.api.shafts import one
from drivesel.mechanics import shafts
from drivesel.mechanics.shafts import Parts
from drivesel.messages import Message
from drivesel.output.note.sheet import Sheet
from drivesel.trains.shafts import Shaft
from drivesel.trains.shafts.supports import Supports

# What a force of each cause gives in each plane: the sign, and the function of the mesh angle.
_SHARES = {
    "yr": ("−", "cos"),
    "zr": ("−", "sin"),
    "yt": ("−", "sin"),
    "zt": ("", "cos"),
    "ya": ("−", "cos"),
    "za": ("−", "sin"),
}
_NOTHING = 1e-9  # the sine of 180°, as floats have it


def _component(parts: Parts, term: str) -> float:
    whole = complex(np.ravel({"r": parts.radial, "t": 1j * parts.tangential, "a": parts.axial}[term[1]])[0])
    return whole.real if term[0] == "y" else whole.imag


class Loads:
    """The lines of one shaft's loads. ``terms`` holds, for each plane and cause, the gears that add to it."""

    def __init__(self, sheet: Sheet, shaft: Shaft, at: Supports) -> None:
        self.sheet, self.shaft, self.at = sheet, shaft, at
        self.terms: dict[str, list[int]] = {}

    def _label(self, name: str, term: str) -> Message:
        return self.sheet.message(name, plane=term[0], cause=self.sheet.message(f"cause_{term[1]}"))

    def gears(self) -> None:
        """Each gear's forces, and their components."""
        sheet = self.sheet
        for n, (gear, load) in enumerate(zip(self.shaft.gears, self.at.loads, strict=True), 1):
            forces_n = {"t": one(gear.tangential_n), "r": one(gear.radial_n), "a": one(gear.axial_n)}
            if not any(forces_n.values()):
                continue
            for cause, force_n in forces_n.items():
                if force_n:
                    sheet.put(f"force_{cause}", f"F_{cause}{n}", force_n, "N", "from_stage", gear.part)
            if forces_n["a"]:
                sheet.put("radius", f"r_{n}", one(gear.radius_mm), "mm", part=gear.part)
            sheet.put("mesh_angle", f"θ_{n}", one(gear.angle_deg), "deg", "from_layout", gear.part)
            for term, (sign, function) in _SHARES.items():
                cause = term[1]
                if (
                    forces_n[cause]
                    and abs(getattr(math, function)(math.radians(one(gear.angle_deg)))) > _NOTHING
                ):
                    self.terms.setdefault(term, []).append(n)
                    arm, unit = (f"·r_{n}", "N·mm") if cause == "a" else ("", "N")
                    equation = f"{_symbol(term, n)} = {sign}F_{cause}{n}{arm}·{function}(θ_{n})"
                    name = self._label("couple" if cause == "a" else "component", term)
                    sheet.put(name, equation, _component(Parts(*load[1:]), term), unit, part=gear.part)

    def reactions(self) -> None:
        at_a, at_b = self.at.reactions_n
        for term, numbers in self.terms.items():
            forces = [] if term[1] == "a" else [_symbol(term, n) for n in numbers]
            moments = [_symbol(term, n) + (f"·x_{n}" if forces else "") for n in numbers]
            equation = f"R_B{term} = −({' + '.join(moments)}) / L"
            self.sheet.put(self._label("reaction_b", term), equation, _component(at_b, term), "N")
            equation = f"R_A{term} = −{' − '.join([*forces, f'R_B{term}'])}"
            self.sheet.put(self._label("reaction_a", term), equation, _component(at_a, term), "N")

    def size(self, stem: str, case: int, terms: list[str] | None = None) -> str:
        """The formula for the size of a force or a moment in one load case."""
        signs = {"r": "+", "t": "+−"[case // 2], "a": "+−"[case % 2]}
        sums = []
        for plane in "yz":
            own = [term for term in _SHARES if term[0] == plane and term in (terms or self.terms)]
            text = " ".join(f"{signs[term[1]]} {stem}{term}" for term in own)
            if own:
                text = text[2:] if text[0] == "+" else f"−{text[2:]}"
                sums.append(f"{text}²" if text.startswith(stem) and len(own) == 1 else f"({text})²")
        return f"√({' + '.join(sums)})"

    def _moment_terms(self, place: str, before: int, reaction: bool) -> Iterator[tuple[str, str]]:
        for term, numbers in self.terms.items():
            text = f"R_A{term}·{place}" if reaction else ""
            for n in (n for n in numbers if n <= before):
                if term[1] == "a":
                    text += f" − {_symbol(term, n)}"
                elif not reaction:
                    text += f" − {_symbol(term, n)}·x_{n}"
                elif place != f"x_{n}":
                    text += f" + {_symbol(term, n)}·({place} − x_{n})"
            if text:
                yield term, text if reaction else f"−{text[3:]}"

    def moment(self, n: int) -> str:
        """Write the components of the moment at gear n, or with 0 at bearing A; return its formula."""
        at, gears = self.at, self.shaft.gears
        if n and gears[n - 1].overhung:
            return f"|F_a{n}·r_{n}|" if one(gears[n - 1].axial_n) else ""
        if n:
            sides = {
                k: shafts.moment_nmm(at.loads[n - 1].x_mm, at.reactions_n[0], at.loads[:k])
                for k in (n - 1, n)
            }
        else:
            outside = sum(gear.overhung for gear in gears)
            sides = {outside: shafts.moment_nmm(0.0, Parts(0.0, 0.0, 0.0), at.loads[:outside])}
        sizes = {(k, case): one(size) for k in sides for case, size in enumerate(shafts.magnitudes(sides[k]))}
        before, case = max(sizes, key=sizes.__getitem__)
        terms = dict(self._moment_terms(f"x_{n}", before, reaction=bool(n)))
        for term, formula in terms.items():
            value = _component(sides[before], term)
            self.sheet.put(self._label("moment_part", term), f"M_{term} = {formula}", value, "N·mm")
        by_meshes = [self.size("M_", case, list(terms))] if terms else []
        return " + ".join(by_meshes + ([f"R_Ao·x_{n}"] if n and self.shaft.has_end else []))


def _symbol(term: str, n: int) -> str:
    return f"Q_{term[0]}{n}" if term[1] == "a" else f"F_{term}{n}"
