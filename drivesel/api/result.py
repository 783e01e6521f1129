"""The result of a selection."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from drivesel.api.drive import Drive
from drivesel.api.problem import Problem
from drivesel.api.records import Records, frame
from drivesel.api.shelf import Shelf
from drivesel.api.stock import Offer
from drivesel.api.stock_drive import StockDrive
from drivesel.api.variants import Space
from drivesel.errors import InputError
from drivesel.mechanics.arrays import Array
from drivesel.messages import Message
from drivesel.search import diagnosis
from drivesel.search.running import Outcome
from drivesel.selection.contenders import likeliest_first, tie_order, tie_winners
from drivesel.selection.pool import Pool
from drivesel.selection.rating import penalties
from drivesel.selection.win_share import win_shares_pct
from drivesel.table import Columns, joined, take
from drivesel.trains.duty import Duty
from drivesel.trains.motors import motor_choices
from drivesel.trains.open_drives import OpenDrives
from drivesel.trains.prices import cost_unit
from drivesel.trains.stock.record import ID_PREFIX

if TYPE_CHECKING:
    import pandas as pd

DEFAULT_TOP = 10
RANKING = ("rank", "rating", "pareto")
RECORDS_AT_ONCE = 10_000


@dataclass(frozen=True)
class SchemeResult:
    """How one scheme, or one series of stock units, fared. ``reason`` says why it has no drive."""

    scheme: str
    searched_count: int
    evaluated_count: int
    feasible_count: int
    rejections: dict[str, int]
    min_utilisation: float
    reason: Message | None
    supply: str = "designed"

    @property
    def title(self) -> Message | str:
        return self.scheme if self.supply == "stock" else Message(f"scheme.{self.scheme}")


class Result:
    """Every feasible drive, ranked. Each variant searched is either feasible or in ``rejections``.

    ``evaluated_count`` is the number of drives of which every check was computed; bounds cut the others.
    The DataFrames hold one record to a row, best first. The ``*_records`` methods give the same rows
    without pandas.
    """

    def __init__(
        self,
        problem: Problem,
        space: Space,
        outcomes: Sequence[Outcome],
        pool: Pool,
        further_advice: Callable[[], list[Message]],
    ) -> None:
        self.problem, self.requirements = problem, problem.requirements
        self._space, self._outcomes, self._pool, self._further_advice = space, outcomes, pool, further_advice
        self._shortlists: dict[int, Columns] = {}
        self._shortlist_records: dict[int, Records] = {}
        self.duty = Duty.of(problem.requirements)
        self.weights = dict(pool.weights)
        offer = space.offer
        self.cost_unit = offer.pricing.unit if offer else cost_unit(problem.catalog)
        self.feasible_count = pool.count
        counted = [outcome.tally.rejections for outcome in outcomes]
        self._feasible_counts = [outcome.tally.feasible for outcome in outcomes]
        self.searched_count = sum(outcome.searched for outcome in outcomes)
        self.evaluated_count = sum(outcome.tally.evaluated for outcome in outcomes)
        if offer:
            counted += offer.choice.rejections.values()
            self._feasible_counts += offer.feasible_counts
            self.searched_count += sum(each.searched_count for each in self._series)
            self.evaluated_count += offer.choice.evaluated.total()
        self.rejections = dict(sum(counted, Counter[str]()).most_common())

    def shortlist(self, top: int = DEFAULT_TOP) -> pd.DataFrame:
        """The best variant of each scheme, motor, nominal ratios and sizes, with ``win_share_pct``."""
        return self.shortlist_records(top).frame()

    def pareto(self) -> pd.DataFrame:
        """The variants that no other beats on every named criterion."""
        return self.pareto_records().frame()

    def variants(self, columns: Sequence[str] | None = None) -> pd.DataFrame:
        """Every feasible variant. A whole row takes about 1 kB: for millions, name the ``columns`` wanted."""
        return frame(
            self.variant_records(), self.feasible_count, [columns] if isinstance(columns, str) else columns
        )

    def comparison(self) -> pd.DataFrame:
        """The best drive of each scheme that has one. `schemes` says why the others have none."""
        return self.comparison_records().frame()

    def stock(self) -> pd.DataFrame:
        """Off the shelf: the best unit of each series that serves. For the others, see ``shelf.reasons``."""
        return self.shelf.records.frame()

    @cached_property
    def shelf(self) -> Shelf:
        """With stock units in the ranking, the best are by its weights; else by mass and efficiency."""
        space, leaders = self._space, self._scheme_leaders if self._space.offer else {}
        if not space.offer:
            return Shelf.by_mass_and_efficiency(Offer(self.problem, space.ends))
        if not leaders:
            return Shelf(space.offer, *np.zeros((2, 0), dtype=np.intp))
        leaders = take(leaders, space.stock_places(leaders))
        return Shelf(space.offer, leaders[space.stage_rows[0]], leaders["end_row"])

    def shortlist_records(self, top: int = DEFAULT_TOP) -> Records:
        variants = self._shortlist(top)
        if not self.feasible_count:
            return Records(self._space.names([*RANKING, "win_share_pct"]), [])
        if top not in self._shortlist_records:
            families, shares_pct = self._family_shares
            won = (variants["family"][:, None] == families) @ shares_pct
            self._shortlist_records[top] = self._records(variants, win_share_pct=np.round(won, 2))
        return self._shortlist_records[top]

    def pareto_records(self, limit: int | None = None) -> Records:
        return self._records(take(self._pool.front, slice(limit)) if self.feasible_count else {})

    def comparison_records(self) -> Records:
        return self._comparison_records

    def contender_records(self, limit: int) -> tuple[Records, int]:
        """The front and whatever else can win a tie, likeliest winner first; and how many there are in all.

        Whatever the weights, the winner is the best rated of them with the least ``tie_order``.
        """
        if not self.feasible_count:
            return self._records({}), 0
        tied = tie_winners(self._pool)
        variants = joined([self._pool.front, take(tied, ~self._on_front(tied))])
        kept = take(variants, likeliest_first(self._pool, variants)[:limit])
        return self._records(kept, tie_order=np.argsort(tie_order(self._pool, kept))), len(variants["rating"])

    def variant_records(self, limit: int | None = None) -> Iterator[Records]:
        """Every feasible variant, best first, some thousands at a time."""
        variants = take(self._all_ranked(), slice(limit))
        for start in range(0, min(self.feasible_count, limit or self.feasible_count) or 1, RECORDS_AT_ONCE):
            yield self._records(take(variants, slice(start, start + RECORDS_AT_ONCE)), start + 1)

    def sample_records(self, size: int) -> Records:
        """About ``size`` variants spread through the search, for plots. Each scheme that has any has some."""
        picks = []
        for block in self._pool.blocks():
            found = self._feasible_counts[block["scheme_row"][0]]
            share = size / np.count_nonzero(self._feasible_counts) / found
            count = min(len(block["rating"]), int(np.ceil(share * len(block["rating"]))))
            picks.append(
                take(block, np.random.default_rng(0).choice(len(block["rating"]), count, replace=False))
            )
        return self._records(self._pool.ranked(joined(picks)) if picks else {})

    def drives(self, top: int = DEFAULT_TOP) -> list[Drive]:
        """The drives of the shortlist, each with all its figures and checks."""
        variants = self._shortlist(top)
        return [self._drive(variants, place, place + 1) for place in range(len(variants.get("rating", ())))]

    def comparison_drives(self) -> list[Drive]:
        """The best drive of each scheme, best first."""
        variants = self._scheme_leaders
        return [self._drive(variants, place, None) for place in range(len(variants.get("rating", ())))]

    def designed_leaders(self, count: int) -> list[Drive]:
        """The best drive of each of the best designed schemes."""
        variants = self._scheme_leaders
        places = np.flatnonzero(np.asarray(variants.get("scheme_row", ())) < len(self._space.gearboxes))
        return [self._drive(variants, place, None) for place in places[:count]]

    def drive(self, rank: int = 1, *, id: str | None = None) -> Drive:
        """One drive, by its rank in the shortlist or by its id."""
        if id is None:
            variants = self._shortlist(rank)
            if rank > (count := len(variants.get("rating", ()))):
                raise InputError(Message("search.no_rank", rank=rank, count=count))
            return self._drive(variants, rank - 1, rank)
        if (
            not self._space.offer
            and id.strip().upper().startswith(ID_PREFIX)
            and (unit := self.shelf.with_id(id.strip().upper()))
        ):
            return unit
        for block in self._pool.blocks():
            if len(found := self._space.with_id(block, id.strip().upper())):
                return self._drive(block, found[0], None)
        raise InputError(Message("search.no_id", id=id, source=self.problem.source))

    @property
    def stock_wins(self) -> bool:
        """Whether the best rated drive of all is a stock unit."""
        return bool(self.feasible_count) and 0 in self._space.stock_places(self._scheme_leaders)

    @property
    def pareto_count(self) -> int:
        return len(self._pool.front["rating"]) if self.feasible_count else 0

    @property
    def ranges(self) -> dict[str, tuple[float, float]]:
        """The best and the worst value of each named criterion: those that get 10 points and 0."""
        return self._pool.scale.ranges() if self.feasible_count else {}

    @cached_property
    def schemes(self) -> list[SchemeResult]:
        return [
            SchemeResult(
                each.gearbox.scheme.name,
                each.searched,
                each.tally.evaluated,
                each.tally.feasible,
                dict(each.tally.rejections.most_common()),
                each.floor,
                None if each.tally.feasible else diagnosis.reason(each, self._space.ends),
            )
            for each in self._outcomes
        ] + self._series

    @cached_property
    def _series(self) -> list[SchemeResult]:
        if not (offer := self._space.offer):
            return []
        choice = offer.choice
        return [
            SchemeResult(
                name,
                feasible + choice.rejections[series].total(),
                choice.evaluated[series],
                feasible,
                dict(choice.rejections[series].most_common()),
                0.0,
                None if feasible else offer.reason(series),
                "stock",
            )
            for series, (name, feasible) in enumerate(zip(offer.names, offer.feasible_counts, strict=True))
        ]

    @cached_property
    def advice(self) -> list[Message]:
        """What to change, if there is no drive."""
        if self.feasible_count:
            return []
        of_stock = list(self.shelf.lacking) if self._space.offer else []
        if self._outcomes and (beyond := diagnosis.out_of_range(self._outcomes, self._space.ends)):
            return [beyond, *of_stock, *self._further_advice()]
        alike: dict[Message | None, list[str]] = {}
        for each in self.schemes[: len(self._outcomes)]:
            alike.setdefault(each.reason, []).append(each.scheme)
        reasons = [
            Message("search.of_schemes", schemes=names, reason=reason) for reason, names in alike.items()
        ]
        if any(reason and reason.key == "search.no_motor" for reason in alike):
            motors = motor_choices(self.problem.motors, self.requirements, self.problem.catalog)
            unbelted = OpenDrives(self.requirements, self.problem.catalog).belt_obstacle(motors)
            reasons += [unbelted] if unbelted else []
        return reasons + of_stock + self._further_advice()

    @cached_property
    def notes(self) -> list[Message]:
        """What was assumed or eased on the way."""
        found = [outcome for outcome in self._outcomes if outcome.tally.feasible]
        lowered = [
            Message("search.floor_of", scheme=Message(f"scheme.{each.gearbox.scheme.name}"), floor=each.floor)
            for each in found
            if each.lowered
        ]
        notes = [
            *self.problem.notes,
            *([Message("search.floor_lowered", floors=lowered)] if lowered else []),
        ]
        notes += self._space.offer.notes if self._space.offer else []
        if "cost" in self.weights and self.cost_unit == "index":
            notes.append(Message("search.cost_is_index"))
        return notes + [caveat for outcome in found for caveat in outcome.gearbox.caveats]

    def _shortlist(self, top: int) -> Columns:
        if top < 1:
            raise InputError(Message("search.top_below_one", top=top))
        if top not in self._shortlists:
            per_scheme = self.requirements.shortlist.per_scheme
            self._shortlists[top] = (
                self._pool.capped_shortlist(top, per_scheme) if self.feasible_count else {}
            )
        return self._shortlists[top]

    def _all_ranked(self) -> Columns:
        needed = ("rating", *self._pool.tie_breaks)
        blocks = [{name: block[name] for name in needed} for block in self._pool.blocks()]
        return self._pool.ranked(joined(blocks)) if blocks else {}

    @cached_property
    def _scheme_leaders(self) -> Columns:
        places = np.flatnonzero(self._feasible_counts).tolist()
        best = [self._pool.shortlist(1, place) for place in places]
        return self._pool.ranked(joined(best)) if best else {}

    @cached_property
    def _comparison_records(self) -> Records:
        return self._records(self._scheme_leaders)

    @cached_property
    def _front_keys(self) -> Array:
        return np.sort(self._space.keys(self._pool.front))

    def _on_front(self, variants: Columns) -> Array:
        keys = self._space.keys(variants)
        return self._front_keys[np.searchsorted(self._front_keys[:-1], keys)] == keys

    @cached_property
    def _family_shares(self) -> tuple[Array, Array]:
        front = self._pool.front
        shares_pct = win_shares_pct(
            self._pool.scale.points(penalties(self.weights, front)), self.requirements
        )
        return self._space.families(take(front, shares_pct > 0)), shares_pct[shares_pct > 0]

    def _records(self, variants: Columns, first_rank: int = 1, **more: Array) -> Records:
        if not variants:
            return Records(self._space.names(RANKING), [])
        rank = first_rank + np.arange(len(variants["rating"]))
        ranking = {"rank": rank, "rating": variants["rating"], "pareto": self._on_front(variants)}
        return self._space.records({name: variants[name] for name in self._space.index}, ranking | more)

    def _drive(self, variants: Columns, place: int, rank: int | None) -> Drive:
        one = take(variants, np.array([place]))
        points = self._pool.scale.points(penalties(self.weights, one))[:, 0].tolist()
        ranking = {
            "rank": rank,
            "rating": one["rating"].item(),
            "pareto": self._on_front(one).item(),
            "points": dict(zip(self.weights, points, strict=True)),
            "weights": self.weights,
            "ranges": self.ranges,
        }
        for _, _, figures in self._space.of_stock(one):
            return StockDrive(self.problem, figures, ranking)
        _, gearbox, ends, geometries = next(self._space.by_scheme(one))
        return Drive(self.problem, gearbox, ends, geometries, ranking)
