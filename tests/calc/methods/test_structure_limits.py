"""Which warnings of the structures are doubts, and the limits of a time history from both sides."""

from functools import cache

import pytest
import yaml

from support.books import BRANCHES, CASES, ROOT, book_of, calculated, each

STILL_FAMILIES = ("gravity.", "earth.", "frame.")


@each([entry for entry in BRANCHES if "doubts" in entry])
def test_branch_raises_these_doubts_and_no_others(entry):
    assert sorted({doubt.key for doubt in calculated(book_of(entry)).record.doubts}) == sorted(entry["doubts"])


@each([entry for entry in CASES if entry["method"].startswith(STILL_FAMILIES)])
def test_worked_example_raises_no_doubt(entry):
    assert calculated(book_of(entry)).record.doubts == []


@cache
def pier():
    chapters = yaml.safe_load((ROOT / "inputs/methods/seismic.yaml").read_text("utf-8"))["chapters"]
    given = chapters[-1]["given"]
    return given | {"piles": given["piles"][:1], "deck": {"weight": "35 tf"}, "motion": {"file": "motions/knet.NS"}}


def respond(adopt=None, **changes):
    """Return the values of a short time history by name, and the keys of its doubts."""
    entry = {"method": "seismic.pier_response", "given": pier() | changes, "adopt": adopt or {}}
    record = calculated(book_of(entry)).record
    return {step.name: step.value for step in record.steps.values()}, {doubt.key for doubt in record.doubts}


@pytest.mark.parametrize(("period", "is_doubted"), [("0.101 s", False), ("0.099 s", True)])
def test_a_time_step_is_at_most_a_tenth_of_the_first_period(period, is_doubted):
    assert ("coarse_time_step" in respond({"natural_period[1]": period})[1]) == is_doubted


@pytest.mark.parametrize(("times", "is_doubted"), [(1, False), (3.7, False), (3.8, True), (1 / 3.8, True)])
def test_the_first_mode_has_at_most_twice_the_damping_asked_for(times, is_doubted):
    period = times * respond()[0]["natural_period[1]"]
    assert ("overdamped" in respond(damping_periods=[f"{period} s"] * 2)[1]) == is_doubted


@pytest.mark.parametrize(("share", "is_doubted"), [(0.24, False), (0.26, True)])
def test_the_weight_over_the_drift_is_at_most_a_quarter_of_the_moment(share, is_doubted):
    found, _ = respond()
    drift = share * found["greatest_moment"] / found["head_weight"]
    assert ("sway_moment" in respond({"peak_head_drift": f"{drift} m"})[1]) == is_doubted


@pytest.mark.parametrize(("moment", "capacity", "is_doubted"), [(0.99, 2, False), (1.01, 2, True), (1.01, 1, False)])
def test_a_pile_that_has_yielded_does_not_pass_unremarked(moment, capacity, is_doubted):
    yielding = {"pile_model": "bilinear", "yield_stress": "235 MPa"}
    plastic = respond(**yielding)[0]["plastic_moment[1]"]
    piles = [pier()["piles"][0] | {"moment_capacity": f"{capacity * plastic / 1e3} kN*m"}]
    _, doubts = respond({"max_moment[1]": f"{moment * plastic / 1e3} kN*m"}, piles=piles, **yielding)
    assert ("yields_below_capacity" in doubts) == is_doubted


@pytest.mark.parametrize(("early", "is_doubted"), [(0, False), (0.01, True)])
def test_an_analysis_lasts_until_the_peak_of_the_motion(early, is_doubted):
    duration = respond()[0]["peak_time"] - early
    assert ("ends_early" in respond(duration=f"{duration} s")[1]) == is_doubted
