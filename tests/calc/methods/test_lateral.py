"""The lateral methods against each other, and against the equations that they stand for."""

import math
import random

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

from support.books import results

SEEDS = pytest.mark.parametrize("seed", range(4))
HEADS = pytest.mark.parametrize("head", ["free", "fixed"])
H, E, I, B = 1e5, 2e11, 2e-3, 0.8
PILE = {"horizontal_load": f"{H} N", "youngs_modulus": f"{E} Pa", "second_moment": f"{I} m^4", "diameter": f"{B} m"}
CURVES = ("deflection", "moment", "shear", "reaction")


def metres(values):
    return [f"{value} m" for value in values]


def layer(thickness, top, bottom=None):
    varying = {} if bottom is None else {"bottom_subgrade_modulus": f"{bottom} N/m^3"}
    return {"thickness": f"{thickness} m", "subgrade_modulus": f"{top} N/m^3", **varying}


def column(found, name, count):
    return np.array([found[f"{name}[{i}]"] for i in range(1, count + 1)])


def assert_close(found, expected, share):
    assert np.abs(found - expected).max() <= share * np.abs(expected).max()


@SEEDS
@HEADS
def test_a_long_pile_on_springs_is_changs(seed, head):
    draw = random.Random(seed)
    h, k = seed * draw.uniform(0.5, 6), draw.uniform(5e6, 9e7)
    depths = [-h, -h / 3, 0, *(draw.uniform(0, 12) for _ in range(3))]
    given = {**PILE, "head": head, "free_length": f"{h} m", "depths": metres(depths), "embedment": "150 m"}
    chang = results("lateral.chang", **given, subgrade_modulus=f"{k} N/m^3")
    springs = results("lateral.winkler", **given, layers=[layer(150, k)])
    common = [name for name in chang if name in springs and not name.startswith(("given.", "check"))]
    assert len(common) == 12 + len(CURVES) * len(depths)
    for name in common:
        assert springs[name] == pytest.approx(chang[name], rel=1e-7), name


def integrated(h, layers, toe_depth, ends, depths):
    """y, M and S at the depths, by Runge and Kutta from the head down."""
    head, toe, applied = ends
    beds, top = [(-h, 0, 0, 0)], 0
    for thickness, upper, lower in layers:
        beds.append((top, min(top + thickness, toe_depth), upper * B, (lower - upper) * B / thickness))
        top += thickness
    transfer, at = np.eye(4), {}
    for top, bottom, modulus, gradient in beds:

        def slope(x, flat, top=top, modulus=modulus, gradient=gradient):
            state = flat.reshape(4, 4)
            return np.vstack([state[1:], -(modulus + gradient * (x - top)) / (E * I) * state[0]]).ravel()

        run = solve_ivp(slope, (top, bottom), transfer.ravel(), "DOP853", dense_output=True, rtol=1e-11, atol=1e-14)
        at |= {x: run.sol(x).reshape(4, 4) for x in depths if top <= x <= bottom}
        transfer = run.y[:, -1].reshape(4, 4)
    zeros = {"free": [2, 3], "pinned": [0, 2], "fixed": [0, 1]}[toe]
    conditions = np.vstack([np.eye(4)[[3, 1 if head == "fixed" else 2]], transfer[zeros]])
    start = np.linalg.solve(conditions, np.array([H, applied, 0, 0]) / (E * I))
    states = np.array([at[x] @ start for x in depths])
    return states[:, 0], E * I * states[:, 2], E * I * states[:, 3]


@pytest.mark.parametrize("seed", range(2))
@HEADS
@pytest.mark.parametrize("toe", ["free", "pinned", "fixed"])
def test_layered_springs_agree_with_direct_integration(seed, head, toe):
    draw = random.Random(f"{seed}{head}{toe}")
    h, applied = draw.uniform(1, 9), draw.uniform(-4e5, 4e5) * (head == "free")
    layers = [(draw.uniform(1, 5), draw.uniform(0, 6e7), draw.uniform(0, 6e7)) for _ in range(3)]
    layers.insert(seed, (1.5, 0, 0))
    L = sum(thickness for thickness, _, _ in layers) - 0.6
    depths = [-h, *np.linspace(0, L, 40).tolist()]
    found = results(
        "lateral.winkler",
        **PILE,
        head=head,
        toe=toe,
        free_length=f"{h} m",
        embedment=f"{L} m",
        applied_moment=f"{applied} N*m",
        layers=[layer(*entry) for entry in layers],
        depths=metres(depths),
    )
    expected = integrated(h, layers, L, (head, toe, applied), depths)
    for name, values in zip(CURVES, expected, strict=False):
        assert_close(column(found, name, len(depths)), values, 1e-7)
    assert 1 - 1e-7 <= found["max_moment"] / np.abs(expected[1]).max() < 1.01
    assert found["peak_reaction"] >= column(found, "reaction", len(depths)).max() * (1 - 1e-9)


@SEEDS
def test_a_rigid_pile_on_stiffening_springs_takes_the_parabola(seed):
    draw = random.Random(seed)
    h, l = draw.uniform(0.5, 12), draw.uniform(2, 9)
    given = {"horizontal_load": f"{H} N", "free_length": f"{h} m", "embedment": f"{l} m"}
    depths = metres(np.linspace(0, l, 7))
    imai = results("lateral.imai", **given, depths=depths)
    rigid = {**PILE, **given, "second_moment": "1e12 m^4", "head": "free"}
    springs = results("lateral.winkler", **rigid, layers=[layer(l, 0, 3e7)], depths=depths)
    for name in CURVES[1:]:
        assert_close(column(springs, name, 7), column(imai, name, 7), 1e-9)
    for name in ("max_moment", "peak_moment_depth", "reverse_shear", "peak_reaction"):
        assert springs[name] == pytest.approx(imai[name], rel=1e-9)
    assert springs["first_fixed_depth"] == pytest.approx(imai["rotation_depth"], rel=1e-9)
    assert imai["moment[7]"] == imai["shear[7]"] == 0

    well = results("lateral.well", **given, diameter=f"{B} m", unit_weight="10 kN/m^3")
    fixity = results("fixity.well", **given, diameter=f"{B} m")
    assert well["peak_pressure"] == fixity["max_pressure"] == pytest.approx(imai["peak_reaction"] / B)
    assert well["peak_reaction_depth"] == fixity["depth"] == pytest.approx(imai["peak_reaction_depth"])
    assert well["toe_pressure"] == pytest.approx(-imai["toe_reaction"] / B)


def test_cutting_a_layer_in_two_changes_nothing_however_thin_the_slice():
    given = {**PILE, "head": "free", "free_length": "1e-7 m", "embedment": "10 m"}
    whole = results("lateral.winkler", **given, layers=[layer(10, 2e7)])
    sliced = results("lateral.winkler", **given, layers=[layer(3, 2e7), layer(1e-9, 2e7), layer(8, 2e7)])
    for name in ("head_deflection", "toe_deflection", "peak_moment", "first_fixed_depth"):
        assert sliced[name] == pytest.approx(whole[name], rel=1e-9)


def test_a_boundary_takes_the_layer_below_and_the_toe_the_layer_above():
    layers = [layer(0.1, 1e6), layer(0.2, 2e6), layer(7.7, 3e7), layer(5, 9e8)]
    found = results("lateral.winkler", **PILE, head="free", embedment="8 m", layers=layers, depths=["0.3 m", "8 m"])
    assert column(found, "reaction", 2) == pytest.approx(3e7 * B * column(found, "deflection", 2))


@SEEDS
@HEADS
@pytest.mark.usefixtures("all_digits")
def test_the_modulus_of_sand_returns_its_own_fixed_depth(seed, head):
    n_h, h = 10 ** (4 + seed), seed**3
    pile = {key: value for key, value in PILE.items() if key != "diameter"}
    found = results("lateral.chang", **pile, head=head, free_length=f"{h} m", subgrade_gradient=f"{n_h} N/m^3")
    assert found["soil_modulus"] == pytest.approx(n_h * found["first_fixed_depth"] / 3, rel=1e-12)


def test_the_units_of_the_inputs_do_not_matter():
    common = {"head": "fixed", "youngs_modulus": "2.1e6 kgf/cm^2"}
    metric = {"horizontal_load": "5 tf", "free_length": "4 m", "second_moment": "1e5 cm^4", "diameter": "60 cm"}
    si = {"horizontal_load": "49.03325 kN", "free_length": "4000 mm", "second_moment": "1e-3 m^4", "diameter": "0.6 m"}
    first = results("lateral.chang", **common, **metric, subgrade_modulus="2 kgf/cm^3")
    assert results("lateral.chang", **common, **si, subgrade_modulus="19613.3 kN/m^3") == pytest.approx(first)


def soil(draw):
    return {
        "horizontal_load": f"{draw.uniform(10, 900)} kN",
        "free_length": f"{draw.uniform(0, 20)} m",
        "diameter": f"{B} m",
        "unit_weight": f"{draw.uniform(6, 19)} kN/m^3",
        "friction_angle": f"{draw.uniform(10, 45)} deg",
    }


@SEEDS
@pytest.mark.usefixtures("all_digits")
def test_the_required_embedment_of_a_well_just_gives_the_safety_factor(seed):
    found = results(
        "lateral.well", **soil(random.Random(seed)), cohesion=f"{15 * seed} kPa", safety_factor=1 + seed / 3
    )
    assert found["achieved_safety_factor"] == pytest.approx(1 + seed / 3, rel=1e-12)


@SEEDS
def test_okabes_pressures_balance_the_load(seed):
    found = results("lateral.okabe", **soil(random.Random(seed)))
    K, P, X, Y = (found[name] for name in ("resistance_gradient", "line_load", "rotation_depth", "lower_length"))
    h = found["given.free_length"]
    front, turn = (quad(lambda x, n=n: K * x * (1 - (x / X) ** 2) * x**n, 0, X)[0] for n in (0, 1))
    back, arm = K * (X + X / 4) * Y / 2, X + 2 / 3 * X / 4
    assert front - back == pytest.approx(P)
    assert back * arm - turn == pytest.approx(P * h)
    assert found["peak_pressure"] == pytest.approx(K * X / math.sqrt(3) * (1 - 1 / 3))


@SEEDS
def test_a_load_test_is_read_both_ways_along_one_curve(seed):
    draw = random.Random(seed)
    loads, sways = (np.cumsum([0, *(draw.uniform(0.1, 1) for _ in range(5))]) for _ in range(2))
    readings = [{"load": f"{P} N", "displacement": f"{d} m"} for P, d in zip(loads[1:], sways[1:], strict=True)]
    load = loads[-1] * (seed + 0.1) / 4
    sway = np.interp(load, loads, sways)
    found = results(
        "lateral.load_test", readings=readings, horizontal_load=f"{load} N", allowable_displacement=f"{sway} m"
    )
    assert (found["head_deflection"], found["allowable_load"]) == pytest.approx((sway, load))


@pytest.mark.parametrize("length", [2, 3, 3.9, 4])
def test_a_stub_loaded_at_the_ground_turns_as_a_rigid_body(length):
    found = results(
        "lateral.winkler",
        horizontal_load="10 kN",
        head="free",
        youngs_modulus="2.0e5 N/mm^2",
        second_moment="250000 cm^4",
        diameter="0.8 m",
        embedment=f"{length} m",
        layers=[{"thickness": "5 m", "subgrade_modulus": "2000 kN/m^3"}],
    )
    assert found["head_deflection"] == pytest.approx(4 * 10 / (2000 * 0.8 * length), rel=3e-3)
    assert found["max_moment"] == pytest.approx(4 / 27 * 10e3 * length, rel=3e-3)
