"""The seismic methods against closed forms, second routes and their own balances."""

import math
import random

import numpy as np
import pytest
from scipy import signal, sparse

from keisansho.calc.errors import Refusal
from keisansho.calc.running.progress import listener
from keisansho.calc.solvers import spring_system
from keisansho.calc.solvers.motion import Motion, response_spectra
from keisansho.calc.solvers.spring_system import SpringSystem, integrate
from support.books import CASES, book_of, calculated, problems, results

JETTY = next(entry["given"] for entry in CASES if entry["id"] == "jetty-with-every-part-yielding")
PILE = {"position": "0 m", "tip_level": "-8 m", "diameter": "600 mm", "thickness": "12 mm"}
LONE = {
    "seabed_level": "0 m",
    "layers": [{"bottom_level": "-20 m", "n_value": 10, "unit_weight": "18 kN/m^3", "shear_wave_velocity": "100 m/s"}],
    "head_level": "4 m",
    "piles": [PILE],
    "youngs_modulus": "200 GPa",
    "deck": {"weight": "10 kN"},
    "motion": {"file": "motions/knet.NS"},
}


def pier(given, **changes):
    return results("seismic.pier_response", **(given | changes))


def pier_book(given, **changes):
    return book_of({"method": "seismic.pier_response", "given": given | changes})


@pytest.mark.parametrize("seed", range(8))
def test_beta_is_that_of_plain_iteration_in_kgf_and_cm(seed):
    draw = random.Random(seed)
    thicknesses = [draw.randint(30, 400) for _ in range(draw.randint(1, 5))]
    blows, D, t = [draw.randint(1, 50) for _ in thicknesses], draw.randint(40, 150), draw.randint(1, 3)
    bottoms = np.cumsum(thicknesses)
    layers = [{"bottom_level": f"-{z} cm", "n_value": N} for z, N in zip(bottoms, blows, strict=True)]
    pipe = {"diameter": f"{D} cm", "thickness": f"{t} cm", "youngs_modulus": "2.1e6 kgf/cm^2"}
    found = results("seismic.soil_springs", seabed_level="0 m", layers=layers, **pipe)

    beta, stiffness = 0.002, 2.1e6 * math.pi * (D**4 - (D - 2 * t) ** 4) / 64
    for _ in range(500):
        within = np.diff([0, *np.minimum(bottoms[:-1], 1 / beta), 1 / beta])
        k = 28 * within @ blows * beta / 30 * (math.sqrt(D / beta) / 30) ** -0.75
        beta = math.sqrt(beta * (k * D / 4 / stiffness) ** 0.25)
    assert found["characteristic_value"] == pytest.approx(100 * beta, rel=1e-9)
    assert found["recomputed_value"] == pytest.approx(100 * beta, rel=1e-9)


def spectra(samples, step, period, damping):
    found = response_spectra(Motion("", np.array(samples), step, 1), [period], damping).values
    return [found[f"spectral_{name}[1]"] for name in ("displacement", "velocity", "acceleration")]


def test_a_sudden_steady_acceleration_overshoots_as_in_closed_form():
    h, damped_period = 0.1, 1.0
    omega = 2 * math.pi / damped_period / math.sqrt(1 - h**2)
    overshoot = 1 + math.exp(-math.pi * h / math.sqrt(1 - h**2))
    assert spectra([3.0] * 200, 0.01, 2 * math.pi / omega, h)[0] == pytest.approx(3 / omega**2 * overshoot, rel=1e-12)
    assert spectra([3.0] * 200, 0.01, 1, 0) == pytest.approx([6 / (2 * math.pi) ** 2, 3 / (2 * math.pi), 6], rel=1e-12)


@pytest.mark.parametrize(("period", "h"), [(0.003, 0.05), (0.13, 0), (0.7, 0.02), (4, 0.999), (3000, 0.3)])
def test_spectra_are_those_of_scipys_simulation(period, h):
    samples, omega = np.random.default_rng(1).normal(size=300), 2 * math.pi / period
    motion = [[0, 1], [-(omega**2), -2 * h * omega]]
    oscillator = (motion, [[0], [-1]], [[1, 0], *motion], [[0]] * 3)
    expected = np.abs(signal.lsim(oscillator, samples, np.arange(300) * 0.01)[1]).max(axis=0)
    assert spectra(samples, 0.01, period, h) == pytest.approx(expected, rel=1e-8)


def oscillator(stiffness, strength, hardening, ground, step):
    """The displacements of a unit mass on one undamped spring."""
    laws = (np.array([value]) for value in (stiffness, strength, hardening, True, 1.0, 1.0))
    system = SpringSystem(sparse.csr_array([[1.0]]), *laws)
    blocks = integrate(system, system.damping(0, 0), np.array(ground), step)
    return np.concatenate([block.displacement[1:, 0] for block in blocks])


def test_an_elastic_oscillator_follows_its_closed_form_under_a_ramp():
    times, omega = np.arange(1, 2001) * 0.001, 2 * math.pi
    expected = -(times - np.sin(omega * times) / omega) / omega**2
    assert oscillator(omega**2, math.inf, 0, times, 0.001) == pytest.approx(expected, abs=2e-7)


@pytest.mark.parametrize("hardening", [0.001, 0.3])
def test_a_yielding_oscillator_stops_where_the_work_done_equals_that_stored(hardening):
    k, strength, load = 100.0, 1.0, 0.8
    first = strength / k
    beyond = max(np.roots([hardening * k / 2, strength - load, (strength / 2 - load) * first]))
    moved = oscillator(k, strength, hardening, [-load] * 2000, 0.0005)
    assert moved.max() == pytest.approx(first + beyond, rel=1e-4)
    # It then unloads elastically, and swings about the point where the spring balances the load.
    swing = 2 * (strength + hardening * k * beyond - load) / k
    assert moved[moved.argmax() :].min() == pytest.approx(first + beyond - swing, rel=1e-3)


def test_the_line_search_ends_a_cycle_that_newton_alone_does_not(monkeypatch):
    arguments = (1e6, 1.0, 1e-4, 1.2 * np.sin(np.arange(1, 60) * 0.2), 0.1)
    assert np.isfinite(oscillator(*arguments)).all()
    monkeypatch.setattr(spring_system, "_UNSEARCHED_ITERATIONS", spring_system.MAX_ITERATIONS)
    with pytest.raises(Refusal, match="does not converge"):
        oscillator(*arguments)


def test_a_step_that_does_not_converge_is_an_error_with_its_time(monkeypatch):
    monkeypatch.setattr(spring_system, "MAX_ITERATIONS", 1)
    (problem,) = problems(pier_book(JETTY))
    assert "the step to t = " in problem.cause and "substeps" in problem.mend


def test_a_uniform_column_has_the_period_4h_over_vs():
    found = pier(LONE, ground_area="1e6 m^2", element_length="0.25 m")
    assert found["natural_period[1]"] == pytest.approx(4 * 20 / 100, rel=1e-4)
    assert found["natural_period[2]"] == pytest.approx(4 * 20 / 100 / 3, rel=1e-3)


def test_a_light_pile_tied_to_rock_is_a_single_oscillator():
    rock = [{"bottom_level": "-0.1 m", "n_value": 50, "unit_weight": "18 kN/m^3", "shear_wave_velocity": "9000 m/s"}]
    changes = {"layers": rock, "piles": [PILE | {"tip_level": "-0.01 m"}], "steel_unit_weight": "1e-6 kN/m^3"}
    found = pier(LONE, **changes, deck={"weight": "400 kN"}, springs="rigid", ground_area="1e8 m^2", substeps=10)
    # A beam on two pins 0.01 m apart, with an overhang of 4 m.
    stiffness = 3 * 200e9 * found["second_moment[1]"] / (4**2 * 4.01)
    period = 2 * math.pi * math.sqrt(400e3 / 9.80665 / stiffness)
    assert found["natural_period[1]"] == pytest.approx(period, rel=1e-6)
    exact = results("seismic.record", file="motions/knet.NS", periods=[f"{period} s"])
    assert found["peak_head_displacement"] == pytest.approx(exact["spectral_displacement[1]"], rel=2e-3)
    assert found["seabed_moment[1]"] == pytest.approx(4 * stiffness * found["peak_head_displacement"], rel=1e-5)
    assert found["head_moment[1]"] == 0


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.usefixtures("all_digits")
def test_energy_and_forces_balance_in_yielding_piers(seed):
    draw = random.Random(seed)
    changes = {f"{part}_hardening": 10 ** draw.uniform(-4, -1) for part in ("ground", "spring", "pile")}
    changes |= {"motion": {"file": "motions/peer.AT2", "scale": draw.uniform(2, 6)}, "substeps": 1}
    record = calculated(pier_book(JETTY, **changes, damping_ratio=draw.choice([0, 0.05]))).record
    assert record.steps["c.energy_ratio"].value == pytest.approx(1, abs=1e-8)
    assert record.steps["c.integration"].solution.solved.evidence["equilibrium"] < 1e-8
    assert record.steps["c.ground_hysteresis"].value > 0 and record.steps["c.ground_ductility"].value > 1


@pytest.mark.usefixtures("all_digits")
def test_a_weak_motion_leaves_bilinear_parts_elastic_and_the_response_in_proportion():
    weak = pier(JETTY, motion={"file": "motions/peer.AT2", "scale": 0.01})
    elastic = {key: value for key, value in JETTY.items() if key != "yield_stress"}
    laws = {"springs": "linear", "ground_model": "elastic", "pile_model": "elastic"}
    strong = pier(elastic, **laws, motion={"file": "motions/peer.AT2", "scale": -2})
    assert weak["pile_hysteresis"] == weak["spring_hysteresis"] == weak["ground_hysteresis"] == 0
    for name in ("peak_head_displacement", "peak_head_acceleration", "max_axial[1]", "instant_shear[2]"):
        assert strong[name] == pytest.approx(200 * weak[name], rel=1e-8)


def test_mirroring_the_row_and_its_motion_swaps_the_piles():
    first, second = JETTY["piles"]
    piles = [second | {"position": "-450 cm"}, first | {"tip_level": "-16000 mm"}]
    found, mirrored = pier(JETTY), pier(JETTY, piles=piles, motion=JETTY["motion"] | {"scale": -1.5})
    for name in ("max_axial", "max_shear", "max_moment", "max_moment_level", "seabed_moment", "head_moment"):
        assert [mirrored[f"{name}[{i}]"] for i in (2, 1)] == pytest.approx([found[f"{name}[{i}]"] for i in (1, 2)])


def test_the_shortest_element_allowed_costs_no_accuracy():
    first, second = JETTY["piles"]
    near = pier(JETTY, piles=[first, second | {"tip_level": "-15.995 m"}])
    level = pier(JETTY, piles=[first, second | {"tip_level": "-16 m"}])
    assert near["energy_ratio"] == pytest.approx(1, abs=1e-6)
    for name in ("peak_head_displacement", "max_moment[1]", "max_shear[1]"):
        assert near[name] == pytest.approx(level[name], rel=2e-3)


def test_blocks_leave_no_seam_and_progress_runs_to_one(monkeypatch):
    whole, heard = pier(JETTY), []
    monkeypatch.setattr(spring_system, "_BLOCK", 1)
    token = listener.set(heard.append)
    try:
        in_parts = pier(JETTY)
    finally:
        listener.reset(token)
    for name in (name for name in whole if not name.startswith("given.")):
        assert float(in_parts[name]) == pytest.approx(float(whole[name]), rel=1e-9), name
    assert len(heard) > 10 and heard == sorted(heard) and heard[-1] == 1


@pytest.mark.usefixtures("all_digits")
def test_series_of_one_prefix_form_a_table_that_holds_the_peaks():
    record = calculated(pier_book(JETTY)).record
    lengths = {(name.partition("_")[0], len(series.values)) for name, series in record.series.items()}
    assert sorted(name for name, _ in lengths) == [
        f"c.{table}" for table in ("ground", "history", "motion", "pile1", "pile2", "spectrum")
    ]
    peaks = {
        "history_moment2": "seabed_moment[2]",
        "pile1_shear": "instant_shear[1]",
        "pile2_max_axial": "max_axial[2]",
    }
    for series, peak in peaks.items():
        assert max(map(abs, record.series[f"c.{series}"].values)) == record.steps[f"c.{peak}"].value
