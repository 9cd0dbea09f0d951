"""Sheet-pile walls against thin slices of a diagram that is built apart from the methods, and against trial wedges."""

import math
import random
from typing import NamedTuple

import numpy as np
import pytest
from scipy.integrate import solve_bvp
from scipy.optimize import minimize_scalar

from support.books import CASES, book_of, calculated, results

TOP, TIE, RESIDUAL, SEA, BASE = 3.0, 1.4, 1.0, 0.0, -36.0
WATER, SURCHARGE = 10e3, 15e3
SLICE = 0.001


class Soil(NamedTuple):
    bottom: float
    saturated: float
    φ: float = 0
    δ: float = 0
    c: float = 0

    @property
    def moist(self):
        return self.saturated - 1e3


class Site(NamedTuple):
    seabed: float
    k: float
    soils: list

    def given(self, datum=0):
        layers = [
            {
                "bottom_level": f"{soil.bottom + datum} m",
                "unit_weight": f"{soil.moist} N/m^3",
                "saturated_unit_weight": f"{soil.saturated} N/m^3",
                "friction_angle": f"{soil.φ} rad",
                "wall_friction": f"{soil.δ} rad",
                "cohesion": f"{soil.c} Pa",
            }
            for soil in self.soils
        ]
        levels = {"top_level": TOP, "seabed_level": self.seabed, "residual_level": RESIDUAL}
        loads = {"water_unit_weight": f"{WATER} N/m^3", "surcharge": f"{SURCHARGE} Pa", "seismic_coefficient": self.k}
        return {"layers": layers, **{key: f"{level + datum} m" for key, level in levels.items()}, **loads}


def random_site(seed):
    """Sand and clay in any order over dense sand. Every level lies on the edge of a slice."""
    draw = random.Random(seed)
    soils = []
    for bottom in sorted(draw.sample(range(-22, 2), 4), reverse=True):
        if draw.random() < 0.5:
            soils.append(Soil(bottom + 0.25, 17e3, c=draw.uniform(35e3, 70e3) - 2e3 * bottom))
        else:
            soils.append(Soil(bottom + 0.25, 20e3, draw.uniform(0.52, 0.7), draw.uniform(0, 0.25)))
    return Site(
        -draw.randrange(30, 80) / 10, seed % 2 * draw.uniform(0.05, 0.15), [*soils, Soil(BASE, 20e3, 0.7, 0.25)]
    )


def worst_wedge(s, φ, δ, θ):
    """The horizontal coefficient and the angle of the worst plane wedge, from the polygon of its forces."""

    def coefficient(ζ):
        along = math.tan(ζ - s * φ)
        return (along + s * math.tan(θ)) / math.tan(ζ) / (1 + s * math.tan(δ) * along)

    bounds = (φ - θ, math.pi / 2) if s > 0 else (1e-3, math.pi / 2 - φ - δ)
    worst = minimize_scalar(lambda ζ: -s * coefficient(ζ), bounds=bounds, options={"xatol": 1e-11})
    return -s * worst.fun, worst.x


def shaken_clay(σ, c, k):
    run = math.sqrt(1 - (σ + SURCHARGE) * k / (2 * c))
    return σ * (1 + k / run) - c * (run + 1 / run)


def earth(site, z, s):
    """The active (+1) or passive (−1) pressure at the middle `z` of each slice."""
    top, water, σ = (TOP, RESIDUAL, SURCHARGE) if s > 0 else (site.seabed, SEA, 0.0)
    σ_e = σ
    pressure = np.zeros_like(z)
    for soil in site.soils:
        cuts = {soil.bottom, water, site.seabed if soil.c else water}
        for bottom in sorted((cut for cut in cuts if soil.bottom <= cut < top), reverse=True):
            γ, γ_e = (soil.saturated, soil.saturated - WATER) if top <= water else (soil.moist, soil.moist)
            h = top - bottom
            if bottom <= site.seabed <= top:
                σ_s, σ_es = σ + γ * (top - site.seabed), σ_e + γ_e * (top - site.seabed)
            within = (z < top) & (z > bottom)
            stress = σ_e + γ_e * (top - z[within])
            k = site.k * (σ + γ * h / 2) / (σ_e + γ_e * h / 2)
            if not soil.c:
                pressure[within] = worst_wedge(s, soil.φ, soil.δ, math.atan(k))[0] * stress
            elif s < 0 or not k or top <= site.seabed - 10:
                pressure[within] = stress - 2 * s * soil.c
            elif top > site.seabed:
                ends = [shaken_clay(σ_e + γ_e * h, soil.c, k), shaken_clay(σ_e, soil.c, k)]
                pressure[within] = np.interp(z[within], [bottom, top], ends)
            else:
                reach = site.seabed - bottom
                start = shaken_clay(σ_es, soil.c, site.k * (σ_s + γ * reach / 2) / (σ_es + γ_e * reach / 2))
                depth = site.seabed - z[within]
                fading = np.interp(depth, [0, 10], [start, max(start, σ_es + 10 * γ_e - 2 * soil.c)])
                pressure[within] = np.where(depth < 10, fading, stress - 2 * soil.c)
            top, σ, σ_e = bottom, σ + γ * h, σ_e + γ_e * h
    return np.maximum(pressure, 0)


def sliced(site):
    """The middle of each slice, with its load and its resistance."""
    z = np.arange(TOP - SLICE / 2, BASE, -SLICE)
    knots = np.append(np.arange(SEA, site.seabed, -1.0), site.seabed)[::-1]
    parabola = 7 / 8 * site.k * WATER * np.sqrt((SEA - site.seabed) * (SEA - knots))
    water = WATER * np.clip(RESIDUAL - z, 0, RESIDUAL - SEA) + np.interp(z, knots, parabola, left=0)
    return z, earth(site, z, 1) + water, earth(site, z, -1)


def first_below(z, level, condition):
    return z[(z < level) & condition][0]


def anchored(site, datum=0, **more):
    levels = {"front_level": f"{SEA + datum} m", "tie_level": f"{TIE + datum} m"}
    factors = {"adjustment_factor": 1.1, "load_factor": 1.09, "resistance_factor": 0.8}
    return results("sheet_pile.anchored", **site.given(datum), **levels, penetration=factors, **more)


@pytest.mark.parametrize("seed", range(12))
def test_an_anchored_wall_is_in_equilibrium_with_its_slices(seed):
    site = random_site(seed)
    support = ("seabed", "balance", "free_earth")[seed % 3]
    found = anchored(site, support=support, embedment="20 m")
    z, load, resistance = sliced(site)
    M_a, M_p = (np.cumsum(pressure * (TIE - z)) * SLICE for pressure in (load, resistance))
    root = first_below(z, site.seabed, 1.1 * 1.09 * M_a <= 0.8 * M_p)
    assert found["free_earth_embedment"] == pytest.approx(site.seabed - root, abs=SLICE)
    toe = np.argmax(z < site.seabed - 20) - 1
    assert found["penetration_ratio"] == pytest.approx(1.1 * 1.09 * M_a[toe] / (0.8 * M_p[toe]), rel=1e-5)

    is_supported = {"seabed": z < TIE, "balance": load <= resistance, "free_earth": M_a <= M_p}[support]
    foot = first_below(z, site.seabed, is_supported)
    assert found["support_level"] == pytest.approx(foot, abs=SLICE)
    net = np.where(z > foot, load - resistance, 0) * SLICE
    reaction = np.sum(net * (z - foot)) / (TIE - foot)
    moment = reaction * np.maximum(TIE - z, 0) - (np.cumsum(net * z) - z * np.cumsum(net))
    assert found["tie_reaction"] == pytest.approx(reaction, rel=1e-3)
    assert found["max_moment"] == pytest.approx(np.abs(moment[z > foot]).max(), rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_a_cantilever_is_a_beam_on_springs_under_its_slices(seed):
    site = random_site(seed)
    EI, k_h, F = 2e11 * 2e-3, 15e6, 8e3
    wall = {"second_moment": "2e-3 m^4/m", "subgrade_modulus": f"{k_h} N/m^3", "head_load": f"{F} N/m"}
    found = results("sheet_pile.cantilever", **site.given(), front_level=f"{SEA} m", **wall)
    z, load, resistance = sliced(site)
    ground = first_below(z, site.seabed, load <= resistance) + SLICE / 2
    assert found["virtual_level"] == pytest.approx(ground, abs=SLICE)
    net = (load - resistance)[z > ground] * SLICE
    z = z[z > ground]
    free = F * (TOP - z) + np.cumsum(net * z) - z * np.cumsum(net)
    P, M = F + net.sum(), F * (TOP - ground) + np.sum(net * (z - ground))

    def ends(top, tip):
        return [top[2] - M / EI, top[3] - P / EI, tip[2], tip[3]]

    x = np.linspace(0, 50, 400)
    buried = solve_bvp(lambda _, y: [*y[1:], -k_h / EI * y[0]], ends, x, np.zeros((4, x.size)), tol=1e-7).sol
    head = buried(0)[0] - buried(0)[1] * (TOP - ground) + np.sum(free * (TOP - z)) * SLICE / EI
    assert found["head_deflection"] == pytest.approx(head, rel=1e-3)
    assert found["max_moment"] == pytest.approx(EI * buried(np.linspace(0, 5, 2000))[2].max(), rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_the_failure_planes_are_those_of_the_worst_wedges(seed):
    draw = random.Random(seed)
    φ, δ, k = draw.uniform(0.5, 0.7), draw.uniform(0, 0.3), seed % 2 * draw.uniform(0.05, 0.25)
    layer = {"thickness": "20 m", "unit_weight": "18 kN/m^3", "friction_angle": f"{φ} rad", "wall_friction": f"{δ} rad"}
    levels = {"top_level": "3 m", "tie_level": "2 m", "seabed_level": "-6 m"}
    pile = {"horizontal_load": "200 kN", "diameter": "0.6 m", "second_moment": "60000 cm^4"}
    ground = {"layers": [layer], "seismic_coefficient": k, "model": "phri_c", "c_type_modulus": "2000 kN/m^2.5"}
    found = results("sheet_pile.anchor_pile", **levels, **pile, **ground)
    active, passive = (worst_wedge(s, φ, δ, math.atan(k))[1] for s in (1, -1))
    expected = 8 / math.tan(active) + found["zero_moment_depth"] / 3 / math.tan(passive)
    assert found["required_distance"] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_the_forces_on_a_slab_are_those_of_its_slices(seed):
    site = random_site(seed)
    slab = {"tie_reaction": "60 kN/m", "spacing": "2 m", "wall_top_level": "2.2 m", "wall_bottom_level": "-1.5 m"}
    slab |= {"pulling": {"adjustment_factor": 2.5}, **site.given()}
    apart = results("sheet_pile.anchor_wall", **slab)
    z = np.arange(TOP - SLICE / 2, -1.5, -SLICE)
    assert apart["active_force"] == pytest.approx(earth(site, z, 1)[z < 2.2].sum() * SLICE, rel=1e-5, abs=1e-6)
    # At the two ends of the range of distances, the planes cross at the surface and at the bottom of the slab.
    for name, shift, level in (("required_distance", -1e-4, TOP), ("least_distance", 1e-4, -1.5)):
        near = results("sheet_pile.anchor_wall", **slab, distance=f"{apart[name] + shift} m", pressure_from="ground")
        assert near["crossing_level"] == pytest.approx(level, abs=1e-3)
    assert near["lost_force"] == pytest.approx(near["passive_force"], rel=1e-3)


def test_a_corroded_pipe_has_the_section_of_its_thin_sectors():
    rates = {"front_corrosion_rate": "0.2 mm/year", "back_corrosion_rate": "0.02 mm/year", "service_life": "30 year"}
    found = results("sheet_pile.section", shape="pipe", diameter="0.9 m", thickness="14 mm", joint_gap="0.1 m", **rates)
    angle = (np.arange(20_000) + 0.5) * 2 * math.pi / 20_000
    outer = np.where(np.sin(angle) > 0, 0.444, 0.4494)
    area, first, second = (
        np.mean((outer**n - 0.436**n) / n * np.sin(angle) ** (n - 2)) * 2 * math.pi for n in (2, 3, 4)
    )
    second -= first**2 / area
    assert found["second_moment"] == pytest.approx(second, rel=1e-6)
    assert found["section_modulus"] == pytest.approx(second / np.abs(outer * np.sin(angle) - first / area).max(), 1e-6)


@pytest.mark.parametrize(("model", "key", "power"), [("phri_c", "c_type", 0), ("phri_s", "s_type", 1)])
def test_the_constants_of_the_phri_method_solve_its_differential_equation(model, key, power):
    """With EI = H = B k = 1 the reference length is 1. The secant stiffness of the springs is iterated."""
    x = np.linspace(0, 8, 161)
    step = x[1]
    curvature = np.diff(np.eye(x.size), 2, axis=0) / step**2
    widths = np.where((x == 0) | (x == 8), step / 2, step)
    y = np.ones_like(x)
    for _ in range(30):
        springs = widths * x**power / np.sqrt(np.abs(y) + 1e-14)
        y = np.linalg.solve(step * curvature.T @ curvature + np.diag(springs), np.eye(x.size)[0])
    moment = curvature @ y
    last = np.argmax(moment < 0)
    zero = np.interp(0, moment[[last, last - 1]], x[[last + 1, last]])

    layer = {"thickness": "20 m", "unit_weight": "18 kN/m^3", "friction_angle": "30 deg"}
    site = {"top_level": "0 m", "tie_level": "0 m", "seabed_level": "-5 m", "layers": [layer], "model": model}
    pile = {"horizontal_load": "100 kN", "diameter": "1 m", "second_moment": "2e-4 m^4"}
    found = results("sheet_pile.anchor_pile", **site, **pile, **{f"{key}_modulus": f"2000 kN/m^{2.5 + power}"})
    assert found["reference_length"] == pytest.approx(1)
    assert found["max_moment"] == pytest.approx(100e3 * moment.max(), rel=3e-3)
    assert found["head_deflection"] == pytest.approx(100e3 * y[0] / 4e7, rel=3e-3)
    assert found["zero_moment_depth"] == pytest.approx(zero, rel=3e-3)


@pytest.mark.parametrize(("embedment", "foot"), [("0.5 m", -10), ("5 m", -10), ("5.01 m", -14)])
def test_pressures_are_worked_to_the_layer_of_the_toe_or_of_the_balance_and_no_further(embedment, foot):
    site = Site(-5, 0, [Soil(bottom, 20e3, 0.6, 0.2) for bottom in (-6, -10, -14, BASE)])
    found = anchored(site, embedment=embedment)
    assert min(level for name, level in found.items() if name.startswith("strip_level")) == foot
    assert found["free_earth_embedment"] == anchored(site, embedment="30 m")["free_earth_embedment"]


@pytest.mark.parametrize("seed", range(2))
def test_another_datum_changes_no_force(seed):
    here, there = (anchored(random_site(seed), datum) for datum in (0, 101.37))
    for name in ("required_embedment", "max_moment", "tie_reaction"):
        assert there[name] == pytest.approx(here[name], rel=1e-9)


@pytest.mark.parametrize("carry", ["full", "shown"])
@pytest.mark.parametrize(("adopted", "passes"), [(None, True), ("4.07 m", False), ("4.08 m", True)])
def test_a_wall_that_ends_where_the_moments_balance_passes_and_a_shorter_one_fails(carry, adopted, passes):
    (entry,) = (entry for entry in CASES if entry["id"] == "textbook-free-earth")
    if adopted:
        entry = entry | {"adopt": {"required_embedment": adopted}}
    assert [check.value for check in calculated(book_of(entry, carry=carry)).record.checks] == [passes]
