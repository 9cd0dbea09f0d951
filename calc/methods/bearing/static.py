from functools import partial

from ...kit import IIJIMA_1964, Sheet, method, number, optional, ranges
from ._capacity import check_safety, record_capacity
from ._ground import PileInGround, record_friction, record_strata
from ._tip import recorder, tip_factors


class Given(PileInGround):
    embedment = number("L", "m", usual=ranges.PILE_LENGTH)
    vertical_load = optional(number("V", "tf", usual=ranges.PILE_FORCE))

    def validate(self) -> None:
        super().validate()
        if not self.reaches(self.embedment):
            self.reject("embedment", "the tip lies below the last layer", "Give the layers down to the tip.")


@method(IIJIMA_1964.at("§4, §4 ii"))
def static(sheet: Sheet, given: Given) -> None:
    """Ultimate capacity of a pile in layered ground, by Dörr's or Terzaghi's static formula."""
    strata = record_strata(sheet, given)
    friction_of = partial(record_friction, sheet, given)
    factors_of = partial(tip_factors, recorder(sheet), given)
    R_u = record_capacity(sheet, given, strata, given.embedment, friction_of, factors_of)
    if given.vertical_load is not None:
        check_safety(sheet, given, R_u, given.vertical_load)
