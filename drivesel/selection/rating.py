"""Criteria, their weights, and the rating from 0 to 10."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics.arrays import Array
from drivesel.table import Columns

TOP_POINTS = 10.0
COLUMNS = {
    "motor_speed": "motor_speed_rpm",
    "efficiency": "efficiency",
    "volume": "volume_l",
    "temperature": "oil_temperature_c",
    "immersion_difference": "immersion_difference_mm",
    "mass": "mass_kg",
    "cost": "cost",
}
HIGHER_IS_BETTER = ("motor_speed", "efficiency")


def rank_sum_weights(degrees: Mapping[str, int]) -> dict[str, float]:
    """Of k criteria, priority p weighs k + 1 − p.

    >>> rank_sum_weights({"volume": 1, "mass": 1, "efficiency": 2})
    {'volume': 3.0, 'mass': 3.0, 'efficiency': 2.0}
    """
    return {name: len(degrees) + 1.0 - degree for name, degree in degrees.items()}


def weights_of(requirements: Requirements) -> dict[str, float]:
    """Each named criterion's weight; together they make 1."""
    weights = requirements.stated_weights or rank_sum_weights(requirements.degrees or {})
    return {name: weight / sum(weights.values()) for name, weight in weights.items()}


def penalties(criteria: Mapping[str, float], variants: Columns) -> Array:
    """A row for each criterion and a column for each variant, signed so that less is better."""
    return np.stack(
        [-variants[COLUMNS[n]] if n in HIGHER_IS_BETTER else variants[COLUMNS[n]] for n in criteria]
    )


@dataclass(frozen=True)
class Scale:
    """Weights, with the best and the worst penalty of each criterion among all feasible variants."""

    weights: Mapping[str, float]
    best: Array
    worst: Array

    @property
    def slopes(self) -> Array:
        """The rating that one unit of each penalty costs."""
        span = self.worst - self.best
        return TOP_POINTS * np.array(list(self.weights.values())) / np.where(span > 0, span, 1)

    def points(self, penalty: Array) -> Array:
        """10 for the best, 0 for the worst, linear between; 10 for all if all are equal."""
        span = (self.worst - self.best)[:, None]
        return TOP_POINTS * (1 - (penalty - self.best[:, None]) / np.where(span > 0, span, 1))

    def rating(self, penalty: Array) -> Array:
        """R = Σ aᵢ xᵢ, summed in one order so that equal variants rate exactly alike."""
        total = np.zeros(penalty.shape[1])
        for weight, points in zip(self.weights.values(), self.points(penalty), strict=True):
            total += weight * points
        return np.minimum(total, TOP_POINTS)

    def ranges(self) -> dict[str, tuple[float, float]]:
        """The best and the worst value of each criterion, in its own unit."""
        signs = [-1.0 if name in HIGHER_IS_BETTER else 1.0 for name in self.weights]
        ends = zip(self.weights, signs, self.best.tolist(), self.worst.tolist(), strict=True)
        return {name: (sign * best, sign * worst) for name, sign, best, worst in ends}
