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


@bollard.figure
def moments(canvas: Canvas, view: View) -> None:
    heights = [0.1, 0.2, 0.5, 1, 2]
    moments = [view["horizontal_pull"] * height / 1000 for height in heights]
    axes = canvas.axes((0, 0), (90, 42))
    axes.loglog(heights, moments, label=canvas.text(view.tag("horizontal_pull")))
    axes.axhline(view["allowable_moment"] / 1000, linestyle="--", label=canvas.text(view.tag("allowable_moment")))
    axes.set_xlabel(canvas.text(view.symbol("height"), " (m)"))
    axes.set_ylabel(canvas.text(view.word("moment"), " ", view.symbol("moment"), " (kN·m)"))
    axes.grid(which="both")
    axes.legend()
