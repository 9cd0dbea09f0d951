"""The pile methods by a second route."""

import math
import random

import numpy as np
import pytest
from scipy.integrate import quad

from support.books import results

SEEDS = pytest.mark.parametrize("seed", range(4))
E, I, A, Z = 2e11, 2e-3, 0.03, 5e-3
ELASTIC = {"youngs_modulus": f"{E} Pa", "second_moment": f"{I} m^4"}


def test_buckling_load_falls_with_length_and_never_passes_eulers():
    lengths = np.linspace(1, 60, 15)
    loads = np.array(
        [results("pile.buckling", **ELASTIC, area=f"{A} m^2", length=f"{l} m")["buckling_load"] for l in lengths]
    )
    euler = math.pi**2 * E * I / lengths**2
    assert (np.diff(loads) < 0).all() and (loads <= euler * (1 + 1e-12)).all()
    assert loads[-1] == pytest.approx(euler[-1])


@SEEDS
def test_ground_buckling_load_is_the_least_over_all_wavelengths(seed):
    modulus = 10 ** (4 + seed)
    given = {**ELASTIC, "area": f"{A} m^2", "yield_stress": "235 MPa"}
    found = results("pile.ground_buckling", **given, soil_modulus=f"{modulus} Pa")
    halves = np.geomspace(1, 200, 20000)
    loads = E * I * (math.pi / halves) ** 2 + modulus * (halves / math.pi) ** 2
    assert found["buckling_load"] == pytest.approx(loads.min(), rel=1e-6)
    assert found["half_wavelength"] == pytest.approx(halves[loads.argmin()], rel=1e-3)
    limit = results("pile.ground_buckling", **given, soil_modulus=f"{found['required_soil_modulus']} Pa")
    assert limit["buckling_load"] == pytest.approx(limit["yield_load"])


@SEEDS
def test_adding_the_reserve_brings_a_case_to_its_limit(seed):
    draw = random.Random(seed)
    load, moment = (-1) ** seed * draw.uniform(1e5, 1e6), draw.uniform(0, 2e5)

    def stresses(moment):
        limits = {"allowable_stress": "140 MPa", "allowable_axial_stress": "90 MPa"}
        case = {"name": "a", "axial_load": f"{load} N", "moment": f"{moment} N*m", **limits}
        return results("pile.stress", area=f"{A} m^2", section_modulus=f"{Z} m^3", load_cases=[case])

    first = stresses(moment)
    assert first["max_utilization"] == pytest.approx(abs(load) / A / (9e7 if load > 0 else 1.4e8) + moment / Z / 1.4e8)
    assert stresses(-moment - first["least_reserve"] * Z)["max_utilization"] == pytest.approx(1)


@SEEDS
def test_the_allowable_pull_gives_the_allowable_stress_in_a_pile_on_springs(seed):
    draw = random.Random(seed)
    beta, depth = draw.uniform(0.15, 0.6), draw.uniform(1, 6)
    pile = {**ELASTIC, "section_modulus": f"{Z} m^3", "free_length": f"{draw.uniform(1, 20)} m"}
    supports = [{"name": "soil", "beta": f"{beta} 1/m"}, {"name": "rock", "fixity_depth": f"{depth} m"}]
    found = results("pile.correction", **pile, allowable_stress="80 MPa", supports=supports)
    for i, (length, modulus) in enumerate([(120, 4 * E * I * beta**4), (depth, 0)], 1):
        pulled = results(
            "lateral.winkler",
            **pile,
            horizontal_load=f"{found[f'allowable_load[{i}]']} N",
            head="free",
            toe="fixed",
            diameter="1 m",
            embedment=f"{length} m",
            layers=[{"thickness": f"{length} m", "subgrade_modulus": f"{modulus} N/m^3"}],
        )
        assert pulled["bending_stress"] == pytest.approx(8e7, rel=1e-9)
        assert pulled["head_deflection"] == pytest.approx(found[f"allowable_displacement[{i}]"], rel=1e-9)


@SEEDS
def test_sag_is_the_integral_of_virtual_work(seed):
    draw = random.Random(seed)
    rake, length, weight = draw.uniform(0.05, 0.7), draw.uniform(8, 30), draw.uniform(500, 4000)
    piles = [{"rake": f"{rake} rad", "length": f"{length} m"}]
    found = results("pile.sag", **ELASTIC, weight_per_length=f"{weight} N/m", piles=piles)

    def moment(s):
        return weight * s * (s * math.sin(rake) / 2)

    assert found["moment[1]"] == pytest.approx(moment(length))
    assert found["sag[1]"] == pytest.approx(quad(lambda s: moment(s) * s / (E * I), 0, length)[0])
