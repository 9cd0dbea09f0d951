from ...kit import (
    IIJIMA_1964,
    Inputs,
    Sheet,
    choice,
    greatest,
    holds,
    least,
    lift,
    method,
    number,
    ranges,
    rows,
    total,
    value_of,
)
from ...mechanics.long_pile import first_fixed_depth
from ...solvers.sampling import spaced
from ._shared import Pile

# Our own limit on the factor between a tested depth and Chang's, whose trend is then followed.
MAX_TEST_FACTOR = 2

# The intervals of the figure's curve.
SAMPLES = 40


class LoadTest(Inputs):
    free_length = number("h_t", "m", usual=ranges.FREE_LENGTH)
    depth = number("d_t", "m", usual=ranges.FREE_LENGTH)


class Given(Inputs):
    beta = number("β", "1/m", usual=ranges.PILE_CHARACTERISTIC_VALUE)
    head = choice("fixed", "free", default="fixed")
    tests = rows(LoadTest, "j")
    piles = rows(Pile)


@method(IIJIMA_1964.at("§3 iii"))
def from_tests(sheet: Sheet, given: Given) -> None:
    """Carries fixed points found in load tests over to other free lengths, along Chang's trend."""
    β = given.beta
    count = len(given.tests)
    ratios = []
    factors = []
    for j, test in enumerate(given.tests, 1):
        h = test.free_length
        ratios.append(sheet.step("test_ratio", "α_t", test.depth / h, j=j))
        theory = sheet.step("test_fixed_ratio", "α_c", first_fixed_depth(β, h, given.head) / h, j=j)
        factors.append(sheet.step("test_factor", "f", ratios[-1] / theory, j=j))
        if holds(factors[-1] > MAX_TEST_FACTOR) or holds(factors[-1] < 1 / MAX_TEST_FACTOR):
            sheet.doubt("off_the_trend", factors[-1])
    sheet.step("mean_test_depth", "d̄_t", total(test.depth for test in given.tests) / count)
    sheet.step("mean_test_ratio", "ᾱ_t", total(ratios) / count)
    scales = {
        ("low", "min"): sheet.step("low_factor", "f_min", least(factors)),
        ("mean", "m"): sheet.step("mean_factor", "f_m", total(factors) / count),
        ("high", "max"): sheet.step("high_factor", "f_max", greatest(factors)),
    }
    for i, pile in enumerate(given.piles, 1):
        h = pile.free_length
        α_0 = sheet.step("first_fixed_ratio", "α_0", first_fixed_depth(β, h, given.head) / h, i=i)
        for (name, subscript), factor in scales.items():
            α = sheet.step(f"{name}_ratio", f"α_{subscript}", factor * α_0, i=i)
            sheet.step(f"{name}_depth", f"d_{subscript}", α * h, i=i)

    lengths = [item.free_length.value for item in given.tests] + [item.free_length.value for item in given.piles]
    curve = spaced(0.8 * min(lengths), 1.15 * max(lengths), SAMPLES)
    sheet.series("free_length", curve, "m")
    sheet.series("theory", (value_of(first_fixed_depth(β, lift(h), given.head)) / h for h in curve), "")
