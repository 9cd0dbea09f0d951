"""Batter piles against the stiffness matrix of a pin-jointed truss."""

import random

import numpy as np
import pytest

from support.books import results

E = 2.0e11


def truss(horizontal_load, vertical_loads, rakes, stiffnesses):
    """The unknowns are the common sway and each head's settlement. A pile shortens as its head nears its toe."""
    shortening = np.zeros((len(rakes), 1 + len(vertical_loads)))
    for pile, rake in enumerate(rakes):
        shortening[pile, [0, 1 + pile // 2]] = np.sin(rake), np.cos(rake)
    forces = np.diag(stiffnesses) @ shortening
    movements = np.linalg.solve(shortening.T @ forces, [horizontal_load, *vertical_loads])
    return movements, forces @ movements


@pytest.mark.parametrize("has_sections", [True, False])
@pytest.mark.parametrize("count", [1, 2, 3, 6])
def test_coupled_piles_act_as_a_truss(count, has_sections):
    draw = random.Random(count).uniform
    H, V = draw(-5e5, 5e5), [draw(-2e5, 2e6) for _ in range(count)]
    piles = [(draw(-0.6, 0.6), draw(0.01, 0.04), draw(5, 20), draw(0, 30)) for _ in range(2 * count)]
    typed = [
        {"rake": f"{rake} rad"}
        | ({"area": f"{A} m^2", "free_length": f"{L} m", "embedment": f"{D} m"} if has_sections else {})
        for rake, A, L, D in piles
    ]
    pairs = [{"vertical_load": f"{load} N", "piles": typed[2 * j : 2 * j + 2]} for j, load in enumerate(V)]
    found = results("batter.coupled_piles", horizontal_load=f"{H} N", youngs_modulus=f"{E} Pa", pairs=pairs)

    stiffnesses = [E * A / (L + D / 2) if has_sections else 1 for _, A, L, D in piles]
    movements, forces = truss(H, V, [pile[0] for pile in piles], stiffnesses)
    assert [found[f"axial_force[{i + 1}]"] for i in range(2 * count)] == pytest.approx(forces, rel=1e-9)
    names = ["displacement", *(f"settlement[{j + 1}]" for j in range(count))]
    if has_sections:
        assert [found[name] for name in names] == pytest.approx(movements, rel=1e-9)
    else:
        assert found.keys().isdisjoint([*names, "total_stiffness", "pair_stiffness[1]", "pair_drift[1]"])


def test_a_pair_on_the_point_of_overturning_has_an_unloaded_pile():
    """The rigid body and the truss describe one frame, so they agree on when its heel lifts."""
    height, arm, weight = 20, 7, 3000
    loads = {"horizontal_load": f"{weight * arm / height} kN"}
    rakes = [{"rake": f"=atan({side * arm} / {height})"} for side in (-1, 1)]
    pair = results("batter.coupled_piles", **loads, pairs=[{"vertical_load": f"{weight} kN", "piles": rakes}])
    body = results(
        "batter.stability",
        **loads,
        load_height=f"{height} m",
        vertical_load=f"{weight} kN",
        vertical_load_arm=f"{100 * arm} cm",
        friction_coefficient=0.7,
    )
    assert pair["axial_force[1]"] == 0
    assert (body["overturning_safety_factor"], body["sliding_safety_factor"]) == pytest.approx((1, 2))
