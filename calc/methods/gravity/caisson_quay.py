from itertools import pairwise

from ...kit import (
    GENERAL_THEORY,
    Expr,
    Inputs,
    Ref,
    Sheet,
    drawn_only,
    group,
    holds,
    level,
    listed,
    method,
    number,
    ranges,
    total,
)

MAX_CELLS = 20


class Mound(Inputs):
    thickness = number("D", "m", usual=ranges.LAYER_THICKNESS)
    front_berm = number("b_f", "m", usual=ranges.DISTANCE)
    rear_berm = number("b_r", "m", usual=ranges.DISTANCE)
    front_slope = number("n_f", usual=ranges.SLOPE_RUN)
    rear_slope = number("n_r", usual=ranges.SLOPE_RUN)


class Backfill(Inputs):
    """The rubble behind the caisson, whose top is level with the caisson's."""

    top_width = number("b_s", "m", usual=ranges.DISTANCE)
    slope = number("n_s", usual=ranges.SLOPE_RUN)


class Given(Inputs):
    crown_level = drawn_only(level("z_0"))
    top_level = level("z_t")
    base_level = level("z_b")
    high_water_level = drawn_only(level("z_h"))
    low_water_level = drawn_only(level("z_l"))
    spans_across = listed(number("l_B", "m", usual=ranges.SPAN), "u", most=MAX_CELLS)
    spans_along = listed(number("l_L", "m", usual=ranges.SPAN), "v", most=MAX_CELLS)
    outer_wall = number("t_o", "m", usual=ranges.CONCRETE_THICKNESS)
    partition = number("t_p", "m", usual=ranges.CONCRETE_THICKNESS)
    slab = number("t_b", "m", usual=ranges.CONCRETE_THICKNESS)
    lid = number("t_l", "m", at_least=0, usual=ranges.CONCRETE_THICKNESS)
    footing = number("b_t", "m", at_least=0, usual=ranges.DISTANCE)
    crown_width = number("b_c", "m", usual=ranges.STRUCTURE_SIZE)
    concrete_unit_weight = number("γ_c", "tf/m^3", usual=ranges.CONCRETE_UNIT_WEIGHT)
    lid_unit_weight = number("γ_l", "tf/m^3", usual=ranges.CONCRETE_UNIT_WEIGHT)
    fill_unit_weight = number("γ_f", "tf/m^3", usual=ranges.SOIL_UNIT_WEIGHT)
    mound = group(Mound)
    backfill = group(Backfill)

    def validate(self) -> None:
        if holds(self.crown_level <= self.top_level):
            self.reject("crown_level", "not above the caisson", "It must be greater than `top_level`.")
        if holds(self.top_level - self.base_level <= self.slab + self.lid):
            self.reject("top_level", "leaves no room for the fill", "Check `base_level`, `slab` and `lid`.")
        for lower, upper in pairwise(("base_level", "low_water_level", "high_water_level", "crown_level")):
            if holds(getattr(self, upper) < getattr(self, lower)):
                self.reject(upper, f"below `{lower}`", "The tides must lie between the base and the crown.")
        for key in ("spans_across", "spans_along"):
            spans: list[Ref] = getattr(self, key)
            walls = [self.outer_wall, *[self.partition] * (len(spans) - 1), self.outer_wall]
            if any(holds(2 * span <= near + far) for span, (near, far) in zip(spans, pairwise(walls), strict=True)):
                self.reject(key, "the walls leave a cell no room", "A span runs between the centres of two walls.")


@method(GENERAL_THEORY)
def caisson_quay(sheet: Sheet, given: Given) -> None:
    """General drawing of a caisson quay, with the weight of its caisson and the corners of its section."""
    B_c = sheet.step("width", "B_c", total(given.spans_across) + given.outer_wall, "m")
    L = sheet.step("length", "L", total(given.spans_along) + given.outer_wall, "m")
    H = sheet.step("height", "H", given.top_level - given.base_level, "m")
    B = sheet.step("base_width", "B", B_c + 2 * given.footing, "m")
    if holds(given.crown_width > B_c):
        given.refuse("crown_width", "wider than the caisson", "Narrow the superstructure, or lengthen `spans_across`.")
    _weights(sheet, given, B_c, L, H, B)
    _corners(sheet, given, B_c, B)


def _clear(given: Given, outside: Ref, cells: int) -> Expr:
    """Return an outside length less the two outer walls and the partitions between so many cells."""
    inside = outside - 2 * given.outer_wall
    t_p = given.partition
    if cells == 1:
        return inside
    if cells == 2:
        return inside - t_p
    return inside - (cells - 1) * t_p


def _weights(sheet: Sheet, given: Given, B_c: Ref, L: Ref, H: Ref, B: Ref) -> None:
    t_b, t_l, γ_c = given.slab, given.lid, given.concrete_unit_weight
    b = sheet.step("clear_width", "b", _clear(given, B_c, len(given.spans_across)), "m")
    l = sheet.step("clear_length", "l", _clear(given, L, len(given.spans_along)), "m")
    h = sheet.step("wall_height", "h", H - t_b, "m")
    W_b = sheet.step("slab_weight", "W_b", γ_c * B * L * t_b)
    W_w = sheet.step("wall_weight", "W_w", γ_c * (B_c * L - b * l) * h)
    sheet.step("empty_weight", "W_c", W_b + W_w)
    W_f = sheet.step("fill_weight", "W_f", b * l * (given.fill_unit_weight * (h - t_l) + given.lid_unit_weight * t_l))
    sheet.step("mean_unit_weight", "γ_m", (W_w + W_f) / (B_c * L * h), "tf/m^3")


def _corners(sheet: Sheet, given: Given, B_c: Ref, B: Ref) -> None:
    mound, backfill = given.mound, given.backfill
    sheet.level("slab_level", "z_f", given.base_level + given.slab)
    z_g = sheet.level("ground_level", "z_g", given.base_level - mound.thickness)
    x_1 = sheet.step("shoulder_x", "x_1", -mound.front_berm, "m")
    sheet.step("mound_toe_x", "x_2", x_1 - mound.front_slope * mound.thickness, "m")
    x_3 = sheet.step("rear_shoulder_x", "x_3", B + mound.rear_berm, "m")
    x_4 = sheet.step("mound_heel_x", "x_4", x_3 + mound.rear_slope * mound.thickness, "m")
    sheet.step("crown_back_x", "x_5", given.footing + given.crown_width, "m")
    x_6 = sheet.step("back_x", "x_6", given.footing + B_c, "m")
    x_7 = sheet.step("backfill_top_x", "x_7", x_6 + backfill.top_width, "m")
    x_8 = sheet.step("backfill_foot_x", "x_8", x_7 + backfill.slope * (given.top_level - z_g), "m")
    if holds(x_8 < x_4) or holds(x_8 - backfill.slope * mound.thickness < x_3):
        backfill.refuse("slope", "the rubble does not cover the rear of the mound", "Widen it, or flatten its slope.")
