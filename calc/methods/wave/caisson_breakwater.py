from itertools import pairwise

from ...kit import GENERAL_THEORY, Inputs, Ref, Sheet, drawn_only, group, holds, level, method, number, ranges
from ...mechanics.cellular_caisson import Caisson, record_sizes, record_weights


class Mound(Inputs):
    """The rubble under the caisson. Its berms run from the ends of the base, and its armour lies evenly on it."""

    sea_berm = number("b_s", "m", usual=ranges.DISTANCE)
    harbour_berm = number("b_h", "m", usual=ranges.DISTANCE)
    sea_slope = number("n_s", usual=ranges.SLOPE_RUN)
    harbour_slope = number("n_h", usual=ranges.SLOPE_RUN)
    armour = number("t_a", "m", usual=ranges.LAYER_THICKNESS)


class Given(Caisson):
    crown_level = drawn_only(level("z_c"))
    seabed_level = level("z_s")
    high_water_level = drawn_only(level("z_h"))
    low_water_level = drawn_only(level("z_l"))
    mound = group(Mound)

    def validate(self) -> None:
        if holds(self.crown_level <= self.top_level):
            self.reject("crown_level", "not above the caisson", "It must be greater than `top_level`.")
        if holds(self.seabed_level >= self.base_level):
            mend = "The caisson stands on a mound, so set its base above the seabed."
            self.reject("base_level", "not above `seabed_level`", mend)
        for lower, upper in pairwise(("base_level", "low_water_level", "high_water_level", "crown_level")):
            if holds(getattr(self, upper) < getattr(self, lower)):
                self.reject(upper, f"below `{lower}`", "The tides must lie between the base and the crown.")
        if holds(self.base_level + self.mound.armour >= self.top_level):
            self.mound.reject("armour", "reaches the top of the caisson", "Give its thickness, and not its level.")
        self.validate_cells()


@method(GENERAL_THEORY)
def caisson_breakwater(sheet: Sheet, given: Given) -> None:
    """General drawing of a caisson breakwater, with the weight of its caisson and the corners of its section."""
    sizes = record_sizes(sheet, given)
    record_weights(sheet, given, sizes)
    sheet.level("slab_level", "z_f", given.base_level + given.slab)
    sheet.step("back_x", "x_0", given.footing + sizes.width, "m")
    _mound(sheet, given, sizes.base_width)


def _mound(sheet: Sheet, given: Given, B: Ref) -> None:
    """Record the corners of the mound, where x runs from the harbour end of the base toward the sea."""
    mound = given.mound
    D = sheet.step("mound_thickness", "D", given.base_level - given.seabed_level, "m")
    sheet.level("armour_level", "z_m", given.base_level + mound.armour)
    sheet.step("berm_width", "B_M", given.footing + mound.sea_berm, "m")
    x_1 = sheet.step("harbour_shoulder_x", "x_1", -mound.harbour_berm, "m")
    x_2 = sheet.step("harbour_foot_x", "x_2", x_1 - mound.harbour_slope * D, "m")
    sheet.step("harbour_armour_x", "x_3", x_2 - mound.harbour_slope * mound.armour, "m")
    x_4 = sheet.step("sea_shoulder_x", "x_4", B + mound.sea_berm, "m")
    x_5 = sheet.step("sea_foot_x", "x_5", x_4 + mound.sea_slope * D, "m")
    sheet.step("sea_armour_x", "x_6", x_5 + mound.sea_slope * mound.armour, "m")
