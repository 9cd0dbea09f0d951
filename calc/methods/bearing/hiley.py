from ...kit import IIJIMA_1964, Inputs, Sheet, constant, holds, method, number, optional, ranges, rows, sometimes

# Our own threshold: below it, leaving out the rebound overstates the capacity badly.
MIN_SET_WITHOUT_REBOUND = constant("5 mm")
# Our own limit on the share of the efficiency that Hiley's further term for a light ram would take away.
MAX_LIGHT_RAM_LOSS = 0.05


class Blow(Inputs):
    set = number("S", "mm", usual=ranges.SET_PER_BLOW)
    rebound = number("C", "mm", default=0, at_least=0, usual=ranges.SET_PER_BLOW)


class Given(Inputs):
    ram_weight = number("W", "tf", usual=ranges.RAM_WEIGHT)
    pile_weight = number("P", "tf", usual=ranges.PILE_WEIGHT)
    energy = optional(number("E", "tf*m", usual=ranges.HAMMER_ENERGY))
    drop_height = sometimes(number("h", "m", usual=ranges.DROP_HEIGHT))
    efficiency = number("η", default=0.7, at_most=1, usual=ranges.SHARE)
    restitution = number("e", default=0, at_least=0, at_most=1, usual=ranges.SHARE)
    records = rows(Blow, most=200)

    def validate(self) -> None:
        self.need_one_of("energy", "drop_height")


@method(IIJIMA_1964.at("§4 i b"))
def hiley(sheet: Sheet, given: Given) -> None:
    """Ultimate capacity of a pile from its driving records, by Hiley's formula."""
    W, P = given.ram_weight, given.pile_weight
    E = sheet.step("blow_energy", "E", W * given.drop_height if given.energy is None else given.energy, "tf*m")
    η_b = sheet.step("impact_efficiency", "η_b", (W + given.restitution**2 * P) / (W + P))
    lightness = (given.restitution * P - W) / (W + P)
    if holds(lightness > 0) and holds(lightness**2 > MAX_LIGHT_RAM_LOSS * η_b):
        sheet.doubt("light_ram", η_b)
    for i, blow in enumerate(given.records, 1):
        R = sheet.step("capacity", "R", given.efficiency * η_b * E / (blow.set + blow.rebound / 2), i=i)
        if not blow.rebound.value and holds(blow.set < MIN_SET_WITHOUT_REBOUND):
            sheet.doubt("small_set", R)
