"""The laws that the methods for ship impact and fixed points must keep, on inputs drawn at random."""

import random

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from support.books import results

seeds = pytest.mark.parametrize("seed", range(6))


def column(found, name):
    return np.array([value for key, value in found.items() if key.startswith(f"{name}[")])


@seeds
def test_a_group_of_fenders_absorbs_the_energy(seed):
    draw = random.Random(seed).uniform
    fenders = [
        {"length": f"{draw(1, 3)} m", "gap": f"{draw(0, 0.8)} m", "position": f"{draw(-4, 4)} m", "block": n % 3 + 1}
        for n in range(7)
    ]
    found = results("fender.group", energy=f"{draw(20, 400)} kJ", spring_modulus="800 kPa", fenders=fenders)
    assert found["total_absorbed"] == pytest.approx(found["given.energy"], rel=1e-12)
    assert column(found, "block_load").sum() == pytest.approx(found["total_reaction"], rel=1e-12)


@seeds
def test_the_required_fender_gives_just_the_allowable_load(seed):
    draw = random.Random(seed).uniform
    impact = {
        "total_energy": f"{draw(400, 900)} kJ",
        "hull_stiffness": f"{draw(5e4, 2e5)} kN/m",
        "allowable_load": "1200 kN",
    }
    needed = results("berthing.required_fender", **impact, allowable_deflection=f"{draw(0.05, 0.2)} m")
    springs = {key: f"{needed[key]} N/m" for key in ("structure_stiffness", "fender_stiffness")}
    found = results("berthing.springs", **impact, **springs)
    assert found["impact_force"] == pytest.approx(1.2e6, rel=1e-12) and found["check[1]"]
    assert sum(found[f"{part}_share"] for part in ("hull", "fender", "structure")) == pytest.approx(4 / 7)


@seeds
def test_roll_agrees_with_the_three_equations_of_motion(seed):
    draw = random.Random(seed).uniform
    mass, spring, height, radius, righting, e = (
        5e7,
        draw(5e6, 3e8),
        draw(1, 9),
        draw(3, 7),
        4e8 * draw(1, 4),
        draw(0, 0.4),
    )
    found = results(
        "berthing.roll",
        virtual_weight="5e8 N",
        gravity="10 m/s^2",
        velocity="0.1 m/s",
        stiffness=f"{spring} N/m",
        displacement_weight="4e8 N",
        metacentric_height=f"{righting / 4e8} m",
        contact_height=f"{height} m",
        roll_radius=f"{radius} m",
        eccentricity_ratio=e,
        gyration_ratio=0.25,
    )

    def compression(_, state):
        return state[0] + e * state[1] + height * state[2]

    def motion(time, state):
        force = spring * compression(time, state)
        return [
            *state[3:],
            -force / mass,
            -force * e / (mass * 0.25**2),
            -(force * height + righting * state[2]) / (mass * radius**2),
        ]

    compression.terminal, compression.direction = True, -1
    run = solve_ivp(
        motion, (0, 60), [0, 0, 0, 0.1, 0, 0], "DOP853", events=compression, dense_output=True, rtol=1e-10, atol=1e-13
    )
    assert found["contact_time"] == pytest.approx(run.t[-1], rel=1e-7)
    assert found["deflection"] == pytest.approx(
        compression(0, run.sol(np.linspace(0, run.t[-1], 4000))).max(), rel=1e-6
    )
    assert found["roll_angle"] == pytest.approx(abs(run.sol(found["peak_time"])[2]), rel=1e-6)


@seeds
def test_bents_balance_the_loads_and_both_sides_of_a_joint_move_alike(seed):
    draw, joints = random.Random(seed).uniform, [20 * n for n in range(1, seed + 1)]
    bents = [(20 * block + draw(1, 19), draw(3e6, 9e6)) for block in range(seed + 1) for _ in range(3)]
    loads = [(draw(0, 20 * seed + 20), draw(-5e5, 1e6)) for _ in range(3)]
    found = results(
        "sharing.blocks",
        bents=[{"position": f"{x} m", "stiffness": f"{k} N/m"} for x, k in bents],
        joints=[{"position": f"{z} m"} for z in joints],
        loads=[{"position": f"{a} m", "horizontal_load": f"{p} N"} for a, p in loads],
    )
    forces, (x, k) = column(found, "bent_force"), np.array(bents).T
    assert forces.sum() == pytest.approx(sum(p for _, p in loads))
    assert forces @ x == pytest.approx(sum(a * p for a, p in loads))
    lines = [np.polyfit(x[n : n + 3], (forces / k)[n : n + 3], 1) for n in range(0, len(x), 3)]
    for z, left, right in zip(joints, lines, lines[1:], strict=False):
        assert np.polyval(left, z) == pytest.approx(np.polyval(right, z))


@pytest.mark.parametrize(("length", "at"), [(27, 13.5), (27, 5.5), (90, 0), (90, 90), (150, 40), (290, 200)])
def test_the_elastic_bed_agrees_with_beam_elements(length, at):
    rigidity, bed, load, count = 1.5e11, 3.6e6, 1e6, 4 * length
    h = length / count
    bending = np.array(
        [
            [12, 6 * h, -12, 6 * h],
            [6 * h, 4 * h * h, -6 * h, 2 * h * h],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, 2 * h * h, -6 * h, 4 * h * h],
        ]
    )
    matrix, forces = np.zeros((2 * count + 2,) * 2), np.zeros(2 * count + 2)
    for n in range(0, 2 * count, 2):
        matrix[n : n + 4, n : n + 4] += rigidity / h**3 * bending + np.diag([1, 0, 1, 0]) * bed * h / 2
    forces[2 * round(at / h)] = load
    y = np.linalg.solve(matrix, forces)[::2]
    given = {"horizontal_load": "1 MN", "youngs_modulus": "25 GPa", "second_moment": "6 m^4", "bed_modulus": "3.6 MPa"}
    found = results("sharing.elastic_bed", **given, length=f"{length} m", load_position=f"{at} m", bent_spacing="4 m")
    expected = {"start": y[0], "end": y[-1], "load": y[round(at / h)], "max": y.max()}
    assert {name: found[f"{name}_deflection"] for name in expected} == pytest.approx(expected, abs=3e-4 * y.max())
    places = np.linspace(0, length, count + 1)
    moment = np.trapezoid(bed * y * np.maximum(at - places, 0), places)
    assert found["load_moment"] == pytest.approx(moment, abs=1e-3 * load * 20)


@seeds
def test_the_head_of_a_sheet_pile_is_the_centroid_of_its_net_pressure(seed):
    draw = random.Random(seed).uniform
    depths, pressures = (
        np.cumsum([0, draw(0.2, 1), draw(0.2, 1), draw(1, 2)]),
        [draw(10, 50), draw(10, 50), draw(1, 20), -30],
    )
    points = [{"depth": f"{z} m", "net_pressure": f"{p} kPa"} for z, p in zip(depths, pressures, strict=True)]
    wall = {"subgrade_modulus": "5 kgf/cm^3", "youngs_modulus": "200 GPa", "second_moment": "38600 cm^4"}
    found = results("fixity.sheet_pile", **wall, pressures=points)
    z = np.linspace(0, depths[-1], 20001)
    p = np.maximum(np.interp(z, depths, pressures), 0) * 1e3
    assert found["net_load"] == pytest.approx(np.trapezoid(p, z), rel=1e-6)
    assert found["head_depth"] == pytest.approx(np.trapezoid(p * z, z) / np.trapezoid(p, z), rel=1e-6)
