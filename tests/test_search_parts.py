"""The small parts on which the exactness of the search rests."""

import numpy as np
import pytest

from drivesel.api.problem import load_problem
from drivesel.members.checks import Check
from drivesel.members.sieve import Offer, Pages
from drivesel.search.intervals import Interval
from drivesel.search.tally import Tally
from drivesel.trains.motors import motor_choices


def test_a_widened_interval_holds_its_ends_strictly():
    wider = Interval.of(2.0, 3.0).widened()
    assert 1.999999 < wider.low < 2 and 3 < wider.high < 3.000001


@pytest.mark.parametrize(("weights", "counts"), [(None, (2, 1)), (np.array([1, 10, 100, 1000]), (1100, 1))])
def test_a_row_is_counted_under_the_first_check_that_it_fails(weights, counts):
    tally, values = Tally(), np.array([1.0, 2.0, 3.0, 4.0])
    kept = tally.sift([Check("most", values, 2.5), Check("least", values, 1.5, at_least=True)], 4, weights)
    assert kept.tolist() == [1] and (tally.rejections["most"], tally.rejections["least"]) == counts


def test_the_sieve_keeps_every_entry_that_meets_a_demand_and_few_others():
    offered = np.append(np.geomspace(3, 700, 40), np.inf)
    offer = Offer(Pages([np.arange(len(offered))]), offered)
    demands = np.concatenate([offered[:-1], np.geomspace(1, 2000, 500)])
    kept = (offer.meeting(np.array(0), demands)[:, None] >> np.arange(len(offered))) & 1 == 1
    assert kept[offered >= demands[:, None]].all()
    assert not kept[1.016 * offered < demands[:, None]].any()


@pytest.mark.parametrize("steps", [0, 1, 2])
def test_a_motor_is_oversize_where_one_so_many_sizes_smaller_would_do(steps):
    motors = {"poles": 4, "oversize_steps": steps}
    problem = load_problem({"output": {"power_kw": 1, "speed_rpm": 50}, "motors": motors})
    choices = motor_choices(problem.motors, problem.requirements, problem.catalog)
    sizes_kw = np.unique(choices.most_kw).tolist()
    below_kw = dict(zip(sizes_kw, [0.0] * (steps + 1) + sizes_kw, strict=False))
    assert choices.least_kw.tolist() == [below_kw[size] for size in choices.most_kw]
