from ...kit import IIJIMA_1964, Inputs, Sheet, method, number, optional, ranges, rows


class Row(Inputs):
    pile_count = number("n", whole=True, at_least=1, usual=ranges.COUNT)
    second_moment = optional(number("I", "cm^4", usual=ranges.PILE_SECOND_MOMENT))
    area = optional(number("A", "cm^2", usual=ranges.PILE_AREA))


class Given(Inputs):
    frame_count = number("m", whole=True, at_least=1, usual=ranges.COUNT)
    rows = rows(Row, most=50)


@method(IIJIMA_1964.at("§5 I iii a"))
def equivalent_rows(sheet: Sheet, given: Given) -> None:
    """Sections that spread rows with different numbers of piles over equal frames."""
    for i, row in enumerate(given.rows, 1):
        γ = sheet.step("stiffness_factor", "γ", row.pile_count / given.frame_count, i=i)
        if row.second_moment is not None:
            sheet.step("equivalent_second_moment", "I_e", γ * row.second_moment, "cm^4", i=i)
        if row.area is not None:
            sheet.step("equivalent_area", "A_e", γ * row.area, "cm^2", i=i)
