"""Values as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from keisansho.calc.errors import Refusal
from keisansho.calc.formulas.quantities import read_quantity, read_unit
from keisansho.calc.formulas.units import ATOMS, COUNTERS, Unit, counterpart
from support import audit
from support.books import calculated, own, problems, results, steps


def typed(value):
    return f"units: gravitational\nchapters:\n  - id: c\n    given:\n      x: {value}\n"


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        *[(f"{minus}3 m", "-3 m") for minus in "-−－‐–▲△"],
        ("－３．５ ｍ", "-3.5 m"),
        ("+2.50m", "2.5 m"),
        ("12 ㎜", "12 mm"),
        ("3　㎝", "3 cm"),
        *[
            (f"{number} kg/cm2", "2.1e6 kgf/cm^2")
            for number in ("2.1e6", "2.1E+06", "2.1x10^6", "2.1*10**6", "2,100,000")
        ],
        ("2.1×10^6 kg/cm²", "2.1e6 kgf/cm^2"),
        ("2.1 × 10⁶ kgf/㎠", "2.1e6 kgf/cm^2"),
        ("4.9×10⁻⁴ cm⁻¹", "4.9e-4 1/cm"),
        ("10⁶", "1e6"),
        ("1,400 t", "1400 tf"),
        ("１，４００ｔ", "1400 tf"),
        ("12.5 ton", "12.5 tf"),
        *[(f"17.6 {unit}", "17.6 tf*m") for unit in ("t-m", "t・m", "t·m", "t.m", "tfm", "tm", "tf m", "t･m")],
        ("5 kNm", "5 kN*m"),
        ("5 KN-m", "5 kN*m"),
        ("5 Nmm", "5 N*mm"),
        ("10 kN/㎡", "10 kN/m^2"),
        ("165 t/m/m", "165 tf/m^2"),
        ("3 kN*m/m", "3 kN"),
        ("3 kN/(m*s)", "3 kN/m/s"),
        ("0.54 /m", "0.54 1/m"),
        ("0.54 m-1", "0.54 1/m"),
        ("15 cm/sec", "15 cm/s"),
        ("679 gal", "6.79 m/s^2"),
        ("0.1 mm/年", "0.1 mm/year"),
        ("35°", "35 deg"),
        ("35度", "35 deg"),
        ("20 ℃", "20 delta_degC"),
        ("40 %", "0.4"),
        ("1e-4", "0.0001"),
        ("010", "10"),
        (".5", "0.5"),
        *[(zero, "0 m") for zero in ("±0.00 m", "± 0 m", "D.L.±0.00m")],
        *[
            (f"{datum}-10.0 m", "-10 m")
            for datum in ("D.L.", "DL", "D.L ", "C.D.L.", "T.P.", "Ｇ．Ｌ．", "EL=", "標高")
        ],
        ("T.P.+2.5 m", "2.5 m"),
        *[(f"4 {counter}", "4") for counter in ("本", "枚", "基", "ヶ所", "層")],
        ("4本", "4"),
        ("500 kN/本", "500 kN"),
        ("50 t/本", "50 tf"),
        ("2 本/m", "2 1/m"),
        *[(angle, "35.5 deg") for angle in ("35°30'", "35°30′", "３５°３０’", "35度30分", "35° 30' 00\"")],
        ("35°30′36″", "35.51 deg"),
        ("-0°30'", "-0.5 deg"),
        ("5 ‰", "0.005"),
        ("10 kips", "10 kip"),
        ("3 kip-ft", "3000 lbf*ft"),
        ("36 ksi", "36000 psi"),
        ("144 psf", "1 psi"),
        ("1728 PCF", "1 lbf/inch^3"),
    ],
)
def test_reads_what_is_meant(text, meaning):
    value, wanted = audit.value_of(steps(typed(text))["c.given.x"]), audit.quantity(meaning)
    assert value.m_as(wanted.units) == pytest.approx(wanted.m, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        *("1,5 m", "0,400 m", "1.400,5 m", "12,34,567", "1 400 t", "1 m 20 cm", "35°60'", "1:3", "1：3", "4/7", "2 3"),
        *("3 furlongz", "3 nm", "3 mPa", ".nan", ".inf", "nan", "1e999", "0x10", "1_000", "2026-04-01", "1.2.3"),
        *("--3", "no", "3 kN/m*s", "3 m^99", "3 m/", "3～5 m", "~", "±3 m", "½", "1½ m", "3 m³²"),
        *("H.W.L.+2.0 m", "TP-1", "D.L.-10 kN", "XY-3 m", "D.L.±3 m", "35°30", "35°30'70\"", "1層", "3 lb"),
    ],
)
def test_refuses_what_could_be_misread(text):
    (problem,) = problems(typed(text))
    assert problem.place.line == 5 and "c.given.x" in problem.cause and problem.mend


def test_typed_digits_are_kept():
    assert steps(typed("2.750 m"))["c.given.x"]["shown"] == {"result": "2.750 m"}


def test_a_tonne_is_a_force_where_one_is_wanted_and_in_a_gravitational_book():
    assert results("fender.friction", horizontal_load="1 t")["given.horizontal_load"] == pytest.approx(9806.65)
    assert steps(own({"x": "1 t"}))["c.given.x"]["unit"] == "t"
    assert steps(own({"x": "1 t"}, units="gravitational"))["c.given.x"]["unit"] == "tf"
    (problem,) = problems(own({"x": "1 t", "y": "1 kN"}, "x + y"))
    assert "write a weight as `tf`" in problem.mend


def test_a_display_option_changes_no_value():
    book = own({"x": "1 t"}, "x * 2[t]", units="gravitational")
    assert calculated(book, units="si").step("c.r1").value == calculated(book).step("c.r1").value


@pytest.mark.parametrize(("text", "shown"), [("36 ksi", "248.2 N/mm^2"), ("120 pcf", "18.85 kN/m^3"), ("4 本", "4")])
def test_the_record_has_a_value_in_the_units_of_its_book(text, shown):
    assert steps(own({"x": text}))["c.given.x"]["shown"] == {"result": shown}


def test_minutes_that_are_no_finite_decimal_keep_six_places():
    assert str(read_quantity("35°20'")) == "35.333333 deg"


@pytest.mark.parametrize("name", [name for name in ATOMS if name not in COUNTERS])
def test_each_unit_agrees_with_pint(name):
    atom, base = ATOMS[name], audit.quantity(f"1 {name}")
    force, length, time, temperature = atom.dimension
    assert base.m_as(f"N**{force} * m**{length} * s**{time} * K**{temperature}") == pytest.approx(atom.scale, rel=1e-14)


units = st.dictionaries(st.sampled_from(list(ATOMS)), st.sampled_from([-3, -2, -1, 1, 2, 4]), max_size=3).map(
    lambda powers: Unit(tuple(powers.items()))
)


@given(units)
def test_a_unit_reads_back_from_its_text_and_converts_within_its_dimension(unit):
    again = read_unit(unit.text)
    assert again.dimension == unit.dimension and again.scale == pytest.approx(unit.scale)
    for system in ("si", "gravitational"):
        other = counterpart(unit, system)
        assert other.dimension == unit.dimension and other.belongs_to(system)


@given(st.text("0123456789.,-+eEx×^*/() mtkNcgf%°²⁻・:", max_size=14) | st.text(max_size=8))
def test_any_text_gives_a_finite_value_or_a_refusal(text):
    try:
        quantity = read_quantity(text)
    except Refusal as refusal:
        assert refusal.cause and refusal.mend
    else:
        assert read_quantity(str(quantity)).value == pytest.approx(quantity.value)
