"""Slips in an author's formulas raise a doubt, and the sound formulas that resemble them raise none."""

import math
import random

import pytest

from keisansho.calc.record.checks import verdict_word
from support.books import calculated, own, problems

GIVEN = {
    "phi": "30 deg", "tilt": "0.8 deg", "turn": "0.004 rad", "bare": 30, "N": 15, "k": 0.2, "bx": 5, "n": "4 本",
    "p": "2.5 %", "q": "0.8 %", "usage": "85 %", "i": "5 ‰", "f": "2 Hz", "w": "10 rad/s", "t": "3 s",
    "beta": "2 1/m", "x": "3 m", "d": "600 mm", "R": "200 kN", "K": "900 kN/m", "mass": "40 t", "Z": "4500 cm^3",
    "M": "-300 kN*m", "M_a": "200 kN*m", "M_b": "150 kN*m", "A": "200 cm^2", "H": "-300 kN", "U": "900 kN",
    "delta": "-30 mm", "e": "-2 m", "tip": "-30 m", "crown": "+3 m", "bearing": "-28 m", "y1": "-9 m", "y2": "2 m",
    "dT": "-30 °C", "sigma_ta": "-1.5 MPa", "sigma": "1 MPa", "M_na": "-200 kN*m", "Cc": 0.8,
    "EL1": "-5 m", "gap": "-0.05 m",
    "rows": [{"M": "100 kN*m"}, {"M": "-300 kN*m"}],
}  # fmt: skip


def doubts(book):
    return [doubt.key for doubt in calculated(book).record.doubts]


def book_of(text):
    """Steps are parted by `;`, and one may end in `@ unit`. What compares is a check."""
    parts = [part.strip() for part in text.split(";")]
    checks = [part for part in parts if "<" in part or ">" in part]
    book = own({key: value for key, value in GIVEN.items() if key in text}, checks=checks)
    for number, part in enumerate((part for part in parts if part not in checks), 1):
        formula, _, unit = part.partition(" @ ")
        book["chapters"][0]["steps"].append(
            {"id": f"r{number}", "formula": formula, **({"unit": unit} if unit else {})}
        )
    return book


SLIPS = {
    "angle_beside_number": [
        *("tan(45 - phi/2)^2", "90 - phi", "phi - 2", "max(phi, 25)", "phi <= 30", "30 >= abs(phi)", "tilt <= 0.5"),
        *("phi <= bare", "tan(45° - bare/2)", "atan(k) <= 15", "phi/2; r1 + 45", "turn <= 30", "phi + sqrt(20*N)"),
    ],
    "bare_angle": [
        *("sin(30)", "cos(bare)", "cot(bare/2)", "sqrt(20*N) + 15; tan(r1)", "tan(pi/4 - bare/2)", "sin(3)"),
        *("sqrt(20*N) + 15 @ deg", "tan(25 + 3.2*sqrt(100*N*1[m]/x))", "exp(pi*tan(bare))", "sin(360/N)"),
    ],
    "angle_converted": [
        *("sin(phi*pi/180)", "sin(pi/180*phi)", "cos(phi/180*3.14)", "tan(phi/57.3)", "sin(0.01745*phi)"),
        *("atan(k)*180/pi", "atan(0.01)*57.3 @ deg", "pi/180; sin(phi*r1)", "pi*x^2*phi/360", "atan(k)*180/pi <= phi"),
        "sin(asin(k)*180/pi)",
    ],
    "angle_over_number": ["(1 - phi/90)^2"],
    "angle_rounded": ["floor(phi)"],
    "share_beside_number": [
        *("p <= 2.0", "q <= 0.5", "p <= 1", "usage <= 80", "100 - p", "(usage - 10)/18", "min(p, 2)", "i <= 3"),
        *("p + q; r1 <= 3", "1.1*p <= 2", "bare <= 20%"),
    ],
    "share_divided": ["p/100", "R*(1 - p/100)", "0.01*p*R", "x*i/1000"],
    "share_multiplied": ["d/x*100 @ %", "100*d/x <= 30%", "100*d/x; r1 <= p", "1000*d/x @ ‰", "p*100 @ %"],
    "share_rounded": ["ceil(p)"],
    "bare_share": ["bare @ %"],
    "angular_as_cycles": ["w @ Hz", "sqrt(K/mass) @ Hz", "sqrt(K/mass); r1 @ Hz", "2*pi*f @ Hz", "2*pi/t @ Hz"],
    "cycles_as_angular": ["f @ rad/s", "1/t @ rad/s", "sin(f*t)"],
    "frequencies_mixed": ["w >= f", "w/f", "sqrt(K/mass) >= 3[Hz]"],
    "two_pi_twice": ["2*pi*w", "2*pi/f", "f/(2*pi)", "sin(2*pi*w*t)", "2*pi*f; 6.28*r1"],
    "negative_demand": [
        *("M <= M_a", "M_a >= M", "M/M_a <= 1", "M/M_a; r1 < 1.0", "max(M, M_b) <= M_a", "max(rows.M) <= M_a"),
        *("max(rows.M); r1/Z <= 50[MPa]", "R >= 1.2*H", "R/A/(140[MPa]) + M/M_a <= 1", "not M > M_a", "M <= M_na"),
        *("U/A + M/Z <= 100[MPa]", "delta <= 20[mm]", "e <= x/6", "-U*x/12; r1 <= M_a", "M_b - 3*M_a <= M_a"),
        *(
            "-1.2; k >= r1",
            "M_b/M_na <= 0.5",
            "gap <= 0.03[m]",
            "min(rows.M); r1 <= M_a",
            "M <= M_a and R > 0",
            "phi <= 20° or M <= M_a",
        ),
    ],
    "negative_action": ["U/H >= 1.2", "U/H; r1 >= 1.2", "R - U; 0.6*r1/H; 1.2 <= r2"],
    "exponent_unbracketed": ["N^1/2", "3*N^1/3", "N^-1/2"],
    "two_pi_unbracketed": ["w/2*pi", "1/2*pi*sqrt(K/mass) @ Hz"],
    "natural_logarithm": ["Cc*x/(1 + k)*log(U/R)"],
    "mass_for_force": ["17.6[t*m]; r1/Z", "mass*x/4; r1/Z", "mass/A"],
    "bare_gravity": ["mass*9.8", "R/9.81"],
    "converted_by_hand": ["M_b*1000/Z @ N/mm^2", "x*1000 @ mm", "d/1000 @ m", "M_b*1e6/Z", "R*10^3/d^2 @ N/mm^2"],
}
SOUND = [
    *("tan(pi/4 - phi/2)^2", "tan(45° - phi/2)", "exp(-beta*x)*cos(beta*x)", "exp(-bx)*cos(bx)", "sin(k)", "cos(2.9)"),
    *("sin(bare*pi/180)", "sin(bare*1°)", "cos(3.14)", "phi - sin(phi)", "pi + 2 - 2*phi", "2 + 2*phi", "phi + beta*x"),
    *("tilt <= 1/200", "tilt <= 0.1", "phi <= 0.6", "turn <= 0.01", "phi <= pi/2", "phi >= 0", "cos(beta*x - 0.785)"),
    *(
        "atan(k)*180/pi <= 15",
        "atan(k)*180/pi @ -",
        "phi/1°*pi/180",
        "phi/90°",
        "x*phi",
        "floor(phi/1°)*1°",
        "d/x @ deg",
    ),
    *("(sqrt(20*N) + 15)*1°; tan(r1)", "sin(2*pi*N/4)", "turn*x/d <= 1", "atan(k)*180/pi*1°", "phi/N", "sin(1.57)"),
    *("(1 - p)*R", "1 + p", "p <= 0.02", "q <= 0.1", "usage <= 1", "usage <= 1.2", "p <= 2%", "min(p, 1)", "p*100"),
    *("100*d/x <= 30", "p*100 <= 2", "d/x <= 30%", "d/x @ %", "usage*N >= 10", "bare*p <= 5", "ceil(usage*N)", "p/1%"),
    *("bare*1% <= usage", "k <= usage", "p <= 0.3", "100*d/x*1% @ %", "p*x/1000"),
    *("w/(2*pi) @ Hz", "2*pi*f @ rad/s", "1/t @ Hz", "2*pi/w", "1/f", "sin(w*t)", "sin(2*pi*f*t)", "w/(2*pi) >= f"),
    *(
        "sqrt(K/mass)/(2*pi) @ Hz",
        "0.56*sqrt(K/mass) @ Hz",
        "2*pi*f; r1/w",
        "w/(2*pi); 1/r1",
        "2*pi*f*x",
        "w*x",
        "pi*w*x",
    ),
    *("abs(M) <= M_a", "M <= 2*M_a", "M >= M_a", "-M_a <= M <= M_a", "M <= M_a; M >= -2*M_a", "max(M, 0) <= M_a"),
    *("M <= 0", "-M_b <= M_b/2", "R >= -U", "R - U <= R", "-U; r1 <= R", "M <= M_a; -M <= 2*M_a", "sigma >= sigma_ta"),
    *("tip <= bearing", "tip <= crown", "tip <= 0.5[m]", "y1 <= y2", "tip + x <= crown - d", "dT <= 20[°C]"),
    *("max(rows.M) <= M_a; min(rows.M) >= -2*M_a", "max(abs(rows.M)) <= 2*M_a", "M + 2*M_a <= M_a", "M/H <= 2[m]"),
    *("M^2/M_a^2 <= 3", "U/A + abs(M)/Z <= 140[MPa]", "M <= -100[kN*m]", "k - 1 <= 0.05"),
    *("mass*x; r1/mass", "mass*x; r1*9.8[m/s^2]", "mass/x^2", "7.85[t/m^3]*d", "mass*(x/t)^2/2", "17.6[tf*m]/Z"),
    *("x/1000 @ mm", "d/1000", "1000*sigma", "9.8*x", "9.8*N*1[kPa]", "2.1*10^6*1[kgf/cm^2]", "n*R"),
    *("U/abs(H) >= 1.2", "M/M_na >= 1.2", "(R - U)/U >= 1.2", "EL1 <= y2", "k^2/3", "N^(1/2)", "x/2*pi", "log(U/R)"),
    *("pi/2*sqrt(K/mass) @ Hz", "Cc*x*log10(U/R)", "Cc*x*ln(U/R)/2.303", "Cc*x*ln(U/R)/ln(10)"),
]


@pytest.mark.parametrize(("key", "text"), [(key, text) for key, texts in SLIPS.items() for text in texts])
def test_a_slip_raises_its_doubt(key, text):
    done = calculated(book_of(text))
    assert key in [doubt.key for doubt in done.record.doubts]
    assert all("{" not in warning["message"] for warning in done.data()["warnings"])


@pytest.mark.parametrize("text", SOUND)
def test_a_sound_formula_raises_none(text):
    assert doubts(book_of(text)) == []


def test_a_check_is_doubted_exactly_where_the_sign_decides_it():
    chance = random.Random(1)
    for _ in range(40):
        moment = chance.choice([-201, -200, chance.randint(-400, 400)])
        check = chance.choice(["M <= M_a", "M_a >= M", "M / M_a <= 1", "max(M, M_a / 2) <= M_a"])
        found = doubts(own({"M": f"{moment} kN*m", "M_a": "200 kN*m"}, checks=[check]))
        assert found == (["negative_demand"] if moment < -200 else [])


def test_a_period_of_one_over_omega_is_doubted_but_not_a_time_constant():
    steps = [{"id": "T", "formula": "1 / w"}, {"id": "tau", "formula": "1 / w"}]
    record = calculated({"chapters": [{"id": "c", "given": {"w": "10 rad/s"}, "steps": steps}]}).record
    assert [doubt.id for doubt in record.doubts] == ["c.T"]


@pytest.mark.parametrize(("formula", "unit"), [("2*pi*f", "rad/s"), ("w/(2*pi)", "Hz"), ("2*f", "Hz")])
def test_two_pi_changes_the_unit_that_a_frequency_is_shown_in(formula, unit):
    assert calculated(book_of(formula)).step("c.r1").unit.text == unit


@pytest.mark.parametrize(
    ("other", "formula", "expected"),
    [
        ("T.P.+2.0 m", "b - a", ["datums_mixed"]),
        ("G.L.-2.0 m", "max(a, b)", ["datums_mixed"]),
        ("T.P.+2.0 m", "b + 1.1[m] - a", []),
        ("C.D.L.+2.0 m", "b - a", []),
        ("+2.0 m", "b - a", []),
    ],
)
def test_levels_from_two_datums(other, formula, expected):
    assert doubts(own({"a": "D.L.-10.0 m", "b": other}, formula)) == expected


def test_a_mass_for_a_force_is_doubted_once_and_only_in_an_si_book():
    given = {"M": "17.6 t*m", "Z": "4500 cm^3"}
    assert [doubt.id for doubt in calculated(own(given, "M / Z")).record.doubts] == ["c.given.M"]
    assert doubts(own(given, "M / Z", units="gravitational")) == []


@pytest.mark.parametrize(
    ("friction", "expected"),
    [
        ("=tan(phi)", []),
        ("=10 * p", []),
        ("=phi", ["angle_for_number"]),
        ("=tan(phi * pi / 180)", ["angle_converted"]),
        ("=p / 100", ["share_divided"]),
        ("=100 * q", ["share_multiplied"]),
    ],
)
def test_a_slip_on_the_way_into_a_method(friction, expected):
    chapter = {
        "id": "c",
        "method": "fender.friction",
        "given": {"horizontal_load": "100 kN", "friction_coefficient": friction},
    }
    record = calculated({"given": {key: GIVEN[key] for key in ("phi", "p", "q")}, "chapters": [chapter]}).record
    assert [doubt.key for doubt in record.doubts if doubt.key in (*SLIPS, "angle_for_number")] == expected


def test_adopted_formulas_and_the_results_of_a_sweep_are_searched_too():
    book = own({"phi": "30 deg"}, "phi / 2")
    book["chapters"][0]["adopt"] = {"r1": "=floor(r1)"}
    assert "angle_rounded" in doubts(book)
    sweep = {"vary": "phi", "values": ["30 deg", "35 deg"], "results": ["tan(45 - phi/2)"]}
    assert (
        doubts({"given": {"phi": "30 deg"}, "chapters": [{"id": "s", "sweep": sweep}]}) == ["angle_beside_number"] * 2
    )


def test_a_reason_clears_the_doubt_of_a_check():
    assert doubts(own(GIVEN, checks=[{"formula": "M <= M_a", "confirm": "sagging only"}])) == []


FAILING = {"V": "800 kN", "V_max": "745 kN", "b": "2 m"}


@pytest.mark.parametrize(
    ("formula", "key"),
    [
        *[(formula, "no_real_value") for formula in ("asin(V/V_max)", "√(V_max - V)", "ln(1 - V/V_max)")],
        ("V / max(V_max - V, 0)", "division_by_zero"),
        ("tan(min(V/V_max, 1) * 90°)", "right_angle"),
    ],
)
def test_a_step_without_a_real_value_is_absent_from_a_failing_design(formula, key):
    done = calculated(own(FAILING, formula, "2 * r1", checks=["V <= V_max", "r2 >= 0", f"{formula} >= 0", "b > 0"]))
    assert {name: remark.key for name, remark in done.record.absent.items()} == {"c.r1": key, "c.r2": "uses_absent"}
    assert [verdict_word(check.value) for check in done.record.checks] == ["N.G.", "N.G.", "N.G.", "O.K."]
    assert all("{" not in remark["message"] for remark in done.data()["absent"])


@pytest.mark.parametrize("checks", [[], ["b > 0"], ["b < 0"], ["V <= 2 * V_max"]])
def test_it_is_refused_where_no_check_on_its_values_fails(checks):
    (problem,) = problems(own(FAILING, "asin(V/V_max)", checks=checks))
    assert "asin has no real value" in problem.cause and problem.place.line


def test_a_check_that_needs_it_is_enough():
    record = calculated(own(FAILING, "asin(V/V_max)", "acos(V/V_max)", "r1 + r2", checks=["r3 <= 90°"])).record
    assert len(record.absent) == 3 and record.checks[0].value is False


def test_at_its_limit_it_has_a_value_and_just_beyond_the_reason_shows_why_not():
    assert calculated(own({"x": 1}, "asin(x)", checks=["r1 > 0"])).step("c.r1").value == math.pi / 2
    assert "1.00001" in calculated(own({"x": 1.00001}, "asin(x)", checks=["r1 > 0"])).data()["absent"][0]["message"]


def test_no_trial_passes_without_it():
    book = own({"V": "800 kN"}, "asin(V/V_max)", checks=["V > 0"])
    book["chapters"].append({"id": "s", "sizing": {"vary": "V_max", "candidates": ["700 kN", "900 kN"]}})
    assert calculated(book).step("given.V_max").value == 900e3


def test_a_book_with_a_sweep_is_made_for_a_failing_design_too():
    book = own({}, "asin(V/V_max)", checks=["V <= V_max"]) | {"given": FAILING}
    book["chapters"].append({"id": "s", "sweep": {"vary": "V", "values": ["700 kN", "900 kN"], "results": ["c.r1"]}})
    record = calculated(book).record
    assert [record.steps[f"s.verdict[{number}]"].value for number in (1, 2)] == ["O.K.", "N.G."]
    assert set(record.absent) == {"c.r1", "s.r1[2]"}
