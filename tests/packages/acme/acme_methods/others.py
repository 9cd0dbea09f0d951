from keisansho.kit import Inputs, Sheet, Solved, listed, method, number, total


class Given(Inputs):
    spans = listed(number("l", "m"))


def _halved(length):
    return Solved({"half_length": length / 2}, {"passes_made": 1})


@method("geometry")
def bare(sheet: Sheet, given: Given) -> None:
    """Length of a row of spans."""
    L = sheet.step("total_length", "L", total(given.spans))
    sheet.solved("half_length", "c", sheet.solve(_halved, L), "m")
    sheet.check("first_span", given.spans[0] <= L)
    sheet.warn("rather_long", L)
    sheet.absent("no_overhang", "overhang")


@method("geometry")
def drawn(sheet: Sheet, given: Given) -> None:
    sheet.step("total_length", "L", total(given.spans))


@drawn.figure
def side_view(canvas, view):
    canvas.dimension((0, 0), (60, 0), 5, view.tag("spans[2]"))


@method("geometry")
def pictured(sheet: Sheet, given: Given) -> None:
    sheet.step("total_length", "L", total(given.spans))


@pictured.figure
def picture(canvas, view):
    canvas.axes().imshow([view.values("spans")])


@method("geometry")
def faulty(sheet: Sheet, given: Given) -> None:
    sheet.step("total_length", "L", given.span)


@method("geometry")
def miswritten(sheet: Sheet, given: Given) -> None:
    sheet.step("total_length", "L", total(given.spans))
