from ...kit import IIJIMA_1964, Inputs, Sheet, choice, customary, method, number, optional, ranges, rows, sometimes
from ._shared import Pile

# The depth over the free length, by the port handbook's rule as Iijima (1964), §3 i, quotes it.
HANDBOOK_RATIOS = {"sand": 0.1, "clay": 0.25}


class Given(Inputs):
    soil = sometimes(choice(*HANDBOOK_RATIOS))
    depth_ratio = optional(customary(number("α", usual=ranges.DEPTH_RATIO), 0.1, 0.35))
    piles = rows(Pile)

    def validate(self) -> None:
        self.need_one_of("soil", "depth_ratio")


@method(IIJIMA_1964.at("§3 i"))
def ratio(sheet: Sheet, given: Given) -> None:
    """Virtual fixed points at a set ratio of the free length."""
    α = sheet.step("ratio", "α", HANDBOOK_RATIOS[given.soil] if given.depth_ratio is None else given.depth_ratio)
    for i, pile in enumerate(given.piles, 1):
        d = sheet.step("depth", "d", α * pile.free_length, i=i)
        sheet.step("column_length", "l", pile.free_length + d, i=i)
