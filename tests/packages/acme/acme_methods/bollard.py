from keisansho.kit import Canvas, Inputs, Sheet, View, cos, method, number


class Given(Inputs):
    pull = number("T", "kN")
    angle = number("θ", "deg", default="30 deg", at_least=0, below="90 deg")
    height = number("h", "m")
    allowable_moment = number("M_a", "kN*m")


@method("statics")
def bollard(sheet: Sheet, given: Given) -> None:
    """Moment at the foot of a bollard."""
    H = sheet.step("horizontal_pull", "H", given.pull * cos(given.angle))
    M = sheet.step("moment", "M", H * given.height)
    sheet.check("moment", M <= given.allowable_moment)


@bollard.figure
def elevation(canvas: Canvas, view: View) -> None:
    canvas.rectangle((0, 0), (8, 20))
    canvas.arrow((8, 20), (28, 20))
    canvas.label(view.tag("horizontal_pull"), (28, 20), "e")
    canvas.dimension((0, 0), (0, 20), 5, view.tag("height"))
