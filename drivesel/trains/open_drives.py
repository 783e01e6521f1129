"""The belts and the chains that a duty asks for: those that the search tries, and those of a design."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.fields import KeyFault
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics.arrays import Array, spread
from drivesel.members.belt import Belt, Belts
from drivesel.members.chain import Chain, Chains
from drivesel.messages import Message
from drivesel.trains.duty import Duty
from drivesel.trains.motors import Motor

MOST_ENDS = 2_000_000  # motors times belts times chains
BEFORE, AFTER = "before_gearbox", "after_gearbox"


def _fault(key: str, problem: Message) -> InputError:
    return InputError(Message("input.of_key", key=key, problem=problem))


@contextmanager
def _under(side: str) -> Iterator[None]:
    """Name the whole key in a complaint about sizes."""
    try:
        yield
    except KeyFault as error:
        raise _fault(f"{side}.{error.key}", error.message) from None


@lru_cache(maxsize=8)
def _lightest(belts: Belts, ratings: bytes) -> tuple[Array, Belt]:
    """Belts do not depend on the load, so the duties of a sweep share them."""
    return belts.lightest(*np.frombuffer(ratings).reshape(-1, 2).T)


class OpenDrives:
    """``belts`` and ``chains`` are None where the requirements name no kind."""

    def __init__(self, requirements: Requirements, catalog: Catalog) -> None:
        self.duty = duty = Duty.of(requirements)
        service = requirements.service.load_class, requirements.service.hours_per_day
        self.belts = Belts(catalog, duty.before, *service) if duty.before.kind else None
        self.chains = Chains(catalog, duty.after, *service) if duty.after.kind else None
        # A chain wears faster as it runs faster, so it is rated at the top of the tolerance.
        fastest = 1 + duty.tolerance_pct / 100
        self._chain_load = duty.power_kw * fastest, duty.speed_rpm * fastest

    def _could_serve(self, motors: Motor) -> Array:
        """Which motors are strong enough for a gearbox with no loss at all."""
        duty = self.duty
        least_kw = (
            duty.power_kw * (1 - duty.tolerance_pct / 100) / (duty.before.efficiency * duty.after.efficiency)
        )
        return motors.most_kw >= least_kw * (1 - 1e-6)

    def _belts_of(self, belts: Belts, motors: Motor) -> tuple[Array, Array, Belt]:
        """Each motor's run of rows, as its start and its length, in a table of belts for each rating."""
        pairs = np.stack([motors.most_kw, motors.speed_rpm], axis=1).astype(float)
        ratings, which = np.unique(pairs, axis=0, return_inverse=True)
        with _under(BEFORE):
            rating, table = _lightest(belts, ratings.tobytes())
        first, last = (np.searchsorted(rating, which.ravel() + step) for step in (0, 1))
        return first, last - first, table

    def searched_belts(self, motors: Motor) -> tuple[Array, Belt] | None:
        """Pairs of a motor's row and a belt. Motors too weak for the load are left out, unless all are."""
        if not self.belts:
            return None
        first, count, table = self._belts_of(self.belts, motors)
        if (strong := self._could_serve(motors)).any():
            count = count * strong
        if len(count) and not count.any():
            raise _fault(BEFORE, self.belt_obstacle(motors) or self._obstacle(self.belts, motors))
        motor, row = spread(first, count)
        return motor, table.rows(row)

    def belt_obstacle(self, motors: Motor) -> Message | None:
        """Why the smallest of the motors that could serve the load, and that have no belt, have none."""
        if not self.belts:
            return None
        lacking = self._could_serve(motors) & (self._belts_of(self.belts, motors)[1] == 0)
        return self._obstacle(self.belts, motors.take(lacking)) if lacking.any() else None

    @staticmethod
    def _obstacle(belts: Belts, motors: Motor) -> Message:
        """That of the smallest power, at the speed at which belts carry most."""
        smallest = motors.take(motors.most_kw == motors.most_kw.min())
        speeds_rpm = smallest.speed_rpm[np.unique(smallest.poles, return_index=True)[1]].tolist()
        obstacles = [belts.obstacle(float(smallest.most_kw[0]), rpm) for rpm in speeds_rpm]
        return max(obstacles, key=lambda obstacle: obstacle.values.get("most", 0))

    def searched_chains(self, rows: int) -> Chain | None:
        """The chains that each of so many rows is to be tried with."""
        if not self.chains:
            return None
        with _under(AFTER):
            chain = self.chains.lightest(*self._chain_load)
        if not len(chain.ratio):
            raise _fault(AFTER, self.chains.obstacle(*self._chain_load))
        if (ends := rows * len(chain.ratio)) > MOST_ENDS:
            raise InputError(Message("search.too_many_ends", rows=ends, most=MOST_ENDS))
        return chain

    def given(self, motor: Motor, gearbox_ratio: float | None) -> tuple[Belt | None, Chain | None]:
        """Of a design. Where both ratios are open the chain comes last, since its steps are the finer."""
        speed_rpm = float(motor.speed_rpm[0])
        left = speed_rpm / (self.duty.speed_rpm * gearbox_ratio) if gearbox_ratio else None
        belt, chain = None, self._given_chain(None)
        if self.belts:
            after = float(chain.ratio[0]) if chain else self.duty.after.ratios[0]
            with _under(BEFORE):
                belt = self.belts.given(float(motor.most_kw[0]), speed_rpm, left and left / after)
        if left and self.duty.after.is_free:
            chain = self._given_chain(left / (float(belt.ratio[0]) if belt else self.duty.before.ratios[0]))
        return belt, chain

    def _given_chain(self, ratio: float | None) -> Chain | None:
        with _under(AFTER):
            return self.chains.given(*self._chain_load, ratio) if self.chains else None
