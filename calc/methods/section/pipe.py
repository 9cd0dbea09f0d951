from ...kit import GENERAL_THEORY, Inputs, Sheet, holds, method, number, pi, ranges, reject_unless_hollow
from ...mechanics.local_buckling import doubt_thin_pipe
from ...mechanics.sections import round_area, round_plastic_modulus, round_second_moment, section_modulus
from ._shared import Steel, corrosion_loss, net_thickness, record_outline, record_radius


class Size(Inputs):
    diameter = number("D_0", "mm", usual=ranges.SECTION_SIZE)
    thickness = number("t_0", "mm", usual=ranges.STEEL_THICKNESS)


class Given(Steel, Size):
    inner_corrosion = number("c_i", "mm", default=0, at_least=0, usual=ranges.CORROSION_LOSS)

    def validate(self) -> None:
        super().validate()
        reject_unless_hollow(self, self.diameter, self.thickness, ", or use `section.solid_round`")


@method(GENERAL_THEORY)
def pipe(sheet: Sheet, given: Given) -> None:
    """Section properties of a steel pipe pile, after corrosion."""
    D_0, t_0 = given.diameter, given.thickness
    c = corrosion_loss(sheet, given)
    D = sheet.step("net_diameter", "D", D_0 - 2 * c, "mm")
    wall = t_0 - c - given.inner_corrosion if given.has("inner_corrosion") else t_0 - c
    t = net_thickness(sheet, given, "thickness", "net_thickness", "t", wall)
    if holds(2 * t >= D):
        given.refuse("thickness", "the net wall leaves no bore", "Check the net diameter and thickness adopted.")
    doubt_thin_pipe(sheet, D, t)
    bore = D - 2 * t  # not a step: rounded and carried, it would move a thin wall's area by several per cent
    A = sheet.step("area", "A", round_area(D, bore), "cm^2")
    I = sheet.step("second_moment", "I", round_second_moment(D, bore), "cm^4")
    sheet.step("section_modulus", "Z", section_modulus(I, D), "cm^3")
    sheet.step("plastic_modulus", "Z_p", round_plastic_modulus(D, bore), "cm^3")
    record_radius(sheet, I, A)
    sheet.step("weight_per_length", "w", given.unit_weight * pi * t_0 * (D_0 - t_0), "kgf/m")
    record_outline(sheet, pi * D_0, round_area(D_0))
