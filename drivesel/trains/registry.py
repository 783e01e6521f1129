"""The schemes. A new one, of stages that exist, is an entry here."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from drivesel.errors import InputError
from drivesel.inputs.requirements.validation import not_a_choice
from drivesel.messages import LANGUAGES, text

# Default steels: pinion or sun, wheel or planet, ring.
# Beside a worm, whose bronze sets the size, through-hardened gears that are cut after heat treatment.
THROUGH_HARDENED = ("40Х quenched_tempered 269-302", "40Х quenched_tempered 235-262")
# The usual helical pair: a hardened pinion, for its many cycles, on a wheel that can still run in.
HARD_PINION = ("40ХН induction_hardened", "40ХН quenched_tempered 269-302")
# A planetary stage is chosen to be small; its ring is nitrided, since it cannot well be ground.
CASE_HARDENED = ("18ХГТ carburized", "18ХГТ carburized", "38Х2МЮА nitrided")


@dataclass(frozen=True)
class Scheme:
    """Kinds of stage, fast first, and how the fast one is turned to meet the slow one.

    ``turn`` says where the fast stage's own x, y and z come to point; a capital letter is the negative way.
    ``code`` begins the id of each drive.
    """

    name: str
    code: str
    kinds: tuple[str, ...]
    steels: tuple[str, ...] = ()
    turn: str = "xyz"
    research: bool = False


SCHEMES = {
    scheme.name: scheme
    for scheme in (
        Scheme("worm-cylindrical", "WC", ("worm", "cylindrical"), THROUGH_HARDENED),
        # The fast wheel sits on the worm shaft, with its pinion above it.
        Scheme("cylindrical-worm", "CW", ("cylindrical", "worm"), THROUGH_HARDENED, turn="Zxy"),
        Scheme("worm", "W", ("worm",)),
        # The fast wheel sits on the slow worm's shaft, with its own worm under it.
        Scheme("worm-worm", "WW", ("worm", "worm"), turn="yxz"),
        Scheme("cylindrical", "C", ("cylindrical",), HARD_PINION),
        Scheme("cylindrical-cylindrical", "CC", ("cylindrical", "cylindrical"), HARD_PINION),
        Scheme("planetary", "P", ("planetary",), CASE_HARDENED),
        Scheme("planetary-planetary", "PP", ("planetary", "planetary"), CASE_HARDENED),
        Scheme("spherical-roller", "SR", ("spherical-roller",), research=True),
        Scheme("axial-ball", "AB", ("axial-ball",), research=True),
        Scheme("worm-spiroid", "WS", ("worm-spiroid",), research=True),
    )
}
GROUPS = {
    "standard": tuple(name for name, scheme in SCHEMES.items() if not scheme.research),
    "all": tuple(SCHEMES),
}


def _key(name: str) -> str:
    """A scheme may also go by the name that the output gives it in another language."""
    if name.isascii():
        return name.lower()
    titles = {text(f"scheme.{key}", lang).lower(): key for key in SCHEMES for lang in LANGUAGES}
    return titles.get(name.lower(), name)


def find_scheme(name: str) -> Scheme:
    if _key(name) not in SCHEMES:
        raise InputError(not_a_choice(name, list(SCHEMES)))
    return SCHEMES[_key(name)]


def find_schemes(names: Iterable[str]) -> list[Scheme]:
    """The schemes that these names and groups stand for, in the registry's order."""
    wanted: set[str] = set()
    for name in names:
        if _key(name) not in SCHEMES | GROUPS:
            raise InputError(not_a_choice(name, [*GROUPS, *SCHEMES]))
        wanted.update(GROUPS.get(_key(name), [_key(name)]))
    return [scheme for name, scheme in SCHEMES.items() if name in wanted]
