"""The schemes. A new one, of stages that exist, is an entry here."""

from __future__ import annotations

from collections.abc import Iterable

from drivesel.errors import InputError
from drivesel.inputs.requirements.validation import not_a_choice
from drivesel.messages import LANGUAGES, text
from drivesel.trains.scheme import Scheme, Slot

# Default steels: pinion or sun, wheel or planet, ring.
# Beside a worm, whose bronze sets the size, through-hardened gears that are cut after heat treatment.
THROUGH_HARDENED = ("40Х quenched_tempered 269-302", "40Х quenched_tempered 235-262")
# The usual helical pair: a hardened pinion, for its many cycles, on a wheel that can still run in.
HARD_PINION = ("40ХН induction_hardened", "40ХН quenched_tempered 269-302")
# A planetary stage is chosen to be small; its ring is nitrided, since it cannot well be ground.
CASE_HARDENED = ("18ХГТ carburized", "18ХГТ carburized", "38Х2МЮА nitrided")


HELICAL, WORM, PLANETARY = Slot("cylindrical"), Slot("worm"), Slot("planetary")

SCHEMES = {
    scheme.name: scheme
    for scheme in (
        Scheme("worm-cylindrical", "WC", (WORM, HELICAL), THROUGH_HARDENED),
        # The fast wheel sits on the worm shaft, with its pinion above it.
        Scheme("cylindrical-worm", "CW", (Slot("cylindrical", turn="Zxy"), WORM), THROUGH_HARDENED),
        Scheme("worm", "W", (WORM,)),
        # The fast wheel sits on the slow worm's shaft, with its own worm under it.
        Scheme("worm-worm", "WW", (Slot("worm", turn="yxz"), WORM)),
        Scheme("cylindrical", "C", (HELICAL,), HARD_PINION),
        Scheme("cylindrical-cylindrical", "CC", (HELICAL, HELICAL), HARD_PINION),
        Scheme("planetary", "P", (PLANETARY,), CASE_HARDENED),
        Scheme("planetary-planetary", "PP", (PLANETARY, PLANETARY), CASE_HARDENED),
        # The slow pair stands in the plane of the fast one, which makes the box no wider than that of two.
        Scheme(
            "cylindrical-cylindrical-cylindrical",
            "CCC",
            (HELICAL, HELICAL, Slot("cylindrical", folded=True)),
            HARD_PINION,
            coarse=True,
        ),
        Scheme("planetary-planetary-planetary", "PPP", (PLANETARY,) * 3, CASE_HARDENED, coarse=True),
        Scheme("spherical-roller", "SR", (Slot("spherical-roller"),), research=True),
        Scheme("axial-ball", "AB", (Slot("axial-ball"),), research=True),
        Scheme("worm-spiroid", "WS", (Slot("worm-spiroid"),), research=True),
    )
}
GROUPS = {
    "standard": tuple(name for name, scheme in SCHEMES.items() if not scheme.research),
    "all": tuple(SCHEMES),
    "stock": (),  # bought units, which are no scheme
}


MOST_STAGES = max(len(scheme.slots) for scheme in SCHEMES.values())
STAGE_PREFIXES = tuple(f"s{number}_" for number in range(1, MOST_STAGES + 1))  # of the record's columns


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
