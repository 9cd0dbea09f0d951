"""The frame methods against each other, and `frame.plane` against a mesh of ordinary beam elements."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from support.books import results

E, A, I = 2e11, 0.02, 1e-3
SECTION = {"youngs_modulus": f"{E} Pa", "second_moment": f"{I} m^4"}
FIXED = ["x", "y", "rotation"]
SEEDS = pytest.mark.parametrize("seed", range(3))


def near(expected, rel=1e-7):
    """Relative to the largest of a list, so that a zero among them can be matched."""
    return pytest.approx(expected, rel=0, abs=rel * np.abs(expected).max())


def column(found, name, count):
    return [found[f"{name}[{n}]"] for n in range(1, count + 1)]


def plane(nodes, members, supports, **loads):
    """`members` are (start, end, other keys), and each is named by its place."""
    return results(
        "frame.plane",
        nodes=[{"name": name, "x": f"{x} m", "y": f"{y} m"} for name, (x, y) in nodes.items()],
        members=[
            {"name": f"m{m}", "start": start, "end": end, "area": f"{A} m^2", **SECTION, **keys}
            for m, (start, end, keys) in enumerate(members)
        ],
        supports=supports,
        **({"load_cases": [{"name": "only", **loads}]} if "load_cases" not in loads else loads),
    )


def load_lists(rng, length, sign=1, **keys):
    """The same seed gives the same loads, times `sign`."""
    start, end = sorted(rng.uniform(0, length) for _ in range(2))
    sizes = [f"{sign * rng.uniform(-2e4, 5e4)} N" for _ in range(5)]
    return {
        "point_loads": [{"at": f"{rng.uniform(0, length)} m", "force": size, **keys} for size in sizes[:2]],
        "distributed_loads": [
            {
                "from": f"{start} m",
                "to": f"{end} m",
                "intensity": f"{sizes[2]}/m",
                "end_intensity": f"{sizes[3]}/m",
                **keys,
            },
            {"from": "0 m", "to": f"{length} m", "intensity": f"{sizes[4]}/m", **keys},
        ],
    }


def meshed(nodes, members, clamped):
    """Displacements and end forces from cubic elements, cut at each pin. A member is (start, end, pins, p, q).

    Its axial load p and normal load q vary linearly over its length.
    """
    numbers, pieces = {}, []

    def freedom(*key):
        return numbers.setdefault(key, len(numbers))

    for m, (start, end, pins, p, q) in enumerate(members):
        (dx, dy), l = np.subtract(nodes[end], nodes[start]), math.dist(nodes[start], nodes[end])
        turn = np.kron(np.eye(2), [[dx / l, dy / l, 0], [-dy / l, dx / l, 0], [0, 0, 1]])
        for a, b in pairwise([0, *pins, l]):
            ends = [start if a == 0 else (m, a), end if b == l else (m, b)]
            own = [(m, a) if isinstance(node, tuple) else () for node in ends]
            at = [freedom(node, part, own[n] if part == 2 else ()) for n, node in enumerate(ends) for part in range(3)]
            h, k = b - a, np.zeros((6, 6))
            (p1, p2), (q1, q2) = (np.interp([a, b], [0, l], load) for load in (p, q))
            k[np.ix_([0, 3], [0, 3])] = E * A / h * np.array([[1, -1], [-1, 1]])
            shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
            k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = E * I / h**3 * shape * np.outer([1, h, 1, h], [1, h, 1, h])
            near_end = [(2 * p1 + p2) / 6, (7 * q1 + 3 * q2) / 20, h * (3 * q1 + 2 * q2) / 60]
            far_end = [(p1 + 2 * p2) / 6, (3 * q1 + 7 * q2) / 20, -h * (2 * q1 + 3 * q2) / 60]
            pieces.append((m, at, turn, k, h * np.array(near_end + far_end)))
    matrix, loads, moved = np.zeros((len(numbers),) * 2), np.zeros(len(numbers)), np.zeros(len(numbers))
    for _, at, turn, k, equivalent in pieces:
        matrix[np.ix_(at, at)] += turn.T @ k @ turn
        loads[at] += turn.T @ equivalent
    free = [number for key, number in numbers.items() if key[0] not in clamped]
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    forces = {}
    for m, at, turn, k, equivalent in pieces:
        f = k @ turn @ moved[at] - equivalent
        forces[m] = [*forces.get(m, [f[0], f[1], -f[2]])[:3], -f[3], -f[4], f[5]]
    return {name: [moved[numbers[name, part, ()]] for part in range(3)] for name in nodes}, forces


@SEEDS
def test_plane_frame_agrees_with_a_mesh_cut_at_its_pins(seed):
    rng = random.Random(seed)
    corners = {"A": (0, -12), "B": (0, 0), "C": (6, 0), "D": (12, 0), "E": (12, -9), "F": (6, -10)}
    nodes = {name: (x + rng.uniform(-2, 2), y + rng.uniform(-1, 1)) for name, (x, y) in corners.items()}
    layout = [("A", "B", []), ("B", "C", [0.7]), ("D", "C", []), ("D", "E", [2, 5]), ("F", "C", [4])]
    members = [(*member, *([rng.uniform(-9e3, 9e3) for _ in "ab"] for _ in "pq")) for member in layout]
    found = plane(
        nodes,
        [(start, end, {"pins": [f"{pin} m" for pin in pins]}) for start, end, pins in layout],
        [{"node": node, "fixed": FIXED} for node in "AEF"],
        distributed_loads=[
            {"member": f"m{m}", "direction": way, "intensity": f"{first} N/m", "end_intensity": f"{last} N/m"}
            for m, member in enumerate(members)
            for way, (first, last) in zip(("axial", "normal"), member[3:], strict=True)
        ],
    )
    moved, forces = meshed(nodes, members, ("A", "E", "F"))
    for part, name in enumerate(("displacement_x", "displacement_y", "rotation")):
        assert column(found, f"{name}[1]", 6) == near([shifts[part] for shifts in moved.values()])
    names = [f"{end}_{force}" for end in ("start", "end") for force in ("axial", "shear", "moment")]
    for part, name in enumerate(names):
        assert column(found, f"{name}[1]", 5) == near([ends[part] for ends in forces.values()])
    assert found["imbalance[1]"] < 1e-12


def test_extreme_moment_is_solved_for_and_belongs_to_the_combined_load():
    ends, simple = {"A": (0, 0), "B": (9, 0)}, [{"node": "A", "fixed": ["x", "y"]}, {"node": "B", "fixed": ["y"]}]
    rising = {"member": "m0", "direction": "y", "intensity": 0, "end_intensity": "-6 kN/m"}
    falling = {**rising, "intensity": "-6 kN/m", "end_intensity": 0}
    cases = [{"name": "up", "distributed_loads": [rising]}, {"name": "down", "distributed_loads": [falling]}]
    combinations = [{"name": "lift", "factors": {"up": -2, "down": -2}}]
    found = plane(ends, [("A", "B", {})], simple, load_cases=cases, combinations=combinations)
    assert found["max_moment[1][1]"] == near(6e3 * 81 / (9 * math.sqrt(3)))
    assert found["max_abs_moment[3][1]"] == -found["envelope_min_moment[1]"] == near(12e3 * 81 / 8)
    assert found["envelope_max_moment[1]"] == 0
    alone = plane(ends, [("A", "B", {})], simple, load_cases=cases, combinations=combinations, results="brief")
    assert alone["min_moment[1][1]"] == found["min_moment[3][1]"]
    assert "min_moment[2][1]" not in alone


def test_brief_results_keep_the_largest_sway_of_either_sign():
    cases = [{"name": "push", "node_loads": [{"node": "B", "force_x": "1 kN"}]}]
    combinations = [{"name": "pull", "factors": {"push": -2}}]
    post = {"A": (0, 0), "B": (0, 6)}, [("A", "B", {})], [{"node": "A", "fixed": FIXED}]
    found = plane(*post, load_cases=cases, combinations=combinations, results="brief")
    assert found["greatest_sway[1]"] == near(2e3 * 6**3 / (3 * E * I))


@pytest.mark.parametrize("gap", [1e-3, 1e-7])
def test_pin_and_load_close_to_an_end_cost_no_digits(gap):
    found = plane(
        {"A": (0, 0), "B": (8, 0)},
        [("A", "B", {"pins": [f"{gap} m"]})],
        [{"node": node, "fixed": FIXED} for node in "AB"],
        point_loads=[{"member": "m0", "direction": "y", "at": f"{gap} m", "force": "-1 kN"}],
    )
    share = (8 - gap) ** 3 / (gap**3 + (8 - gap) ** 3)
    assert found["start_moment[1][1]"] == near(-1e3 * gap * share, 1e-6)


def portal(rng):
    """A skew portal, whose beam runs from B to C."""
    corners = {"A": (0, -7), "B": (0, 0), "C": (8, 1), "D": (9, -5)}
    nodes = {name: (x + rng.uniform(-1, 1), y + rng.uniform(-1, 1)) for name, (x, y) in corners.items()}
    return nodes, [{"node": node, "fixed": FIXED} for node in "AD"]


def assert_same_response(found, expected):
    for name in ("displacement_x", "displacement_y", "rotation"):
        assert column(found, f"{name}[1]", 4) == near(column(expected, f"{name}[1]", 4))
    for name in ("reaction_x", "reaction_y", "reaction_moment"):
        assert column(found, f"{name}[1]", 2) == near(column(expected, f"{name}[1]", 2))
    assert found["imbalance[1]"] < 1e-9


@SEEDS
def test_loads_at_the_ends_of_a_member_are_loads_on_its_nodes(seed):
    rng = random.Random(seed)
    nodes, supports = portal(rng)
    members = [("A", "B", {}), ("B", "C", {"pins": ["3 m"]}), ("D", "C", {})]
    on_nodes, forces, moments = [], [], []
    for node, at in (("B", "0 m"), ("C", f"{math.dist(nodes['B'], nodes['C']):.12g} m")):
        x, y, turn = (rng.uniform(-9e4, 9e4) for _ in range(3))
        on_nodes.append({"node": node, "force_x": f"{x} N", "force_y": f"{y} N", "moment": f"{turn} N*m"})
        forces += [{"member": "m1", "at": at, "direction": way, "force": f"{P} N"} for way, P in (("x", x), ("y", y))]
        moments.append({"member": "m1", "at": at, "moment": f"{turn} N*m"})
    found = plane(nodes, members, supports, point_loads=forces, point_moments=moments)
    expected = plane(nodes, members, supports, node_loads=on_nodes)
    assert_same_response(found, expected)
    names = [f"{end}_{force}" for end in ("start", "end") for force in ("axial", "shear", "moment")]
    for name in (*names, "max_moment", "min_moment"):
        assert column(found, f"{name}[1]", 3) == near(column(expected, f"{name}[1]", 3))


@SEEDS
@pytest.mark.parametrize("is_pinned", [False, True])
def test_moment_within_a_member_is_a_moment_on_a_node_that_divides_it(seed, is_pinned):
    rng = random.Random(seed)
    nodes, supports = portal(rng)
    share, moment = rng.uniform(0.1, 0.9), f"{rng.uniform(-9e4, 9e4)} N*m"
    legs, far_end = [("A", "B", {}), ("D", "C", {})], {"pinned_end": is_pinned}
    load = {"member": "m2", "at": f"{share * math.dist(nodes['B'], nodes['C'])} m", "moment": moment}
    found = plane(nodes, [*legs, ("B", "C", far_end)], supports, point_moments=[load])
    nodes["M"] = np.add(nodes["B"], share * np.subtract(nodes["C"], nodes["B"]))
    halves = [("B", "M", {}), ("M", "C", far_end)]
    divided = plane(nodes, legs + halves, supports, node_loads=[{"node": "M", "moment": moment}])
    assert_same_response(found, divided)
    assert found["max_moment[1][3]"] == near(max(column(divided, "max_moment[1]", 4)[2:]))
    assert found["min_moment[1][3]"] == near(min(column(divided, "min_moment[1]", 4)[2:]))


@pytest.mark.parametrize(("at", "greatest", "least"), [(0, 0, -80e3), (2, 20e3, -60e3), (8, 80e3, 0)])
def test_moment_on_a_simple_beam_acts_inside_the_pins_at_its_ends(at, greatest, least):
    found = plane(
        {"A": (0, 0), "B": (8, 0)},
        [("A", "B", {"pinned_start": True, "pinned_end": True})],
        [{"node": node, "fixed": FIXED} for node in "AB"],
        load_cases=[{"name": "turn", "point_moments": [{"member": "m0", "at": f"{at} m", "moment": "40 kN*m"}]}],
        combinations=[{"name": "twice", "factors": {"turn": 2}}],
    )
    assert column(found, "reaction_y[2]", 2) == near([10e3, -10e3])
    assert column(found, "reaction_moment[2]", 2) == [0, 0]
    assert [found["max_moment[2][1]"], found["min_moment[2][1]"]] == near([greatest, least])


def test_settlement_that_strains_nothing_gives_exact_zeros():
    sinking = [{"node": node, "displacement_y": "-5 cm"} for node in "AC"]
    nodes, supports = {"A": (0, 0), "B": (2.3, 7.1), "C": (9, 1)}, [{"node": node, "fixed": FIXED} for node in "AC"]
    found = plane(nodes, [("A", "B", {}), ("B", "C", {})], supports, settlements=sinking)
    assert column(found, "max_abs_moment[1]", 2) == column(found, "reaction_y[1]", 2) == [0, 0]
    assert found["displacement_y[1][2]"] == near(-0.05)


@SEEDS
def test_rigid_deck_bent_is_a_plane_frame_with_a_stiff_deck(seed):
    rng = random.Random(seed)
    lengths, places, heads = [rng.uniform(7, 15) for _ in range(3)], [0, 3, 8], ["fixed", "pinned", "fixed"]
    members = [
        {**SECTION, "length": f"{l} m", "position": f"{x} m", "head": head, **load_lists(random.Random(l), l)}
        for l, x, head in zip(lengths, places, heads, strict=True)
    ]
    bent = results("frame.rigid_deck_bent", horizontal_load="90 kN", load_height="2 m", members=members)
    loads = [load_lists(random.Random(l), l, member=f"m{m}", direction="x") for m, l in enumerate(lengths)]
    stiff = {"youngs_modulus": f"{E * 1e11} Pa"}
    frame = plane(
        {f"{end}{n}": (x, -lengths[n] * (end == "foot")) for end in ("head", "foot") for n, x in enumerate(places)},
        [
            *(
                (f"head{n}", f"foot{n}", {"area": f"{1e4 * l} m^2", "pinned_start": n == 1})
                for n, l in enumerate(lengths)
            ),
            *(
                (f"head{n}", f"head{n + 1}", {**stiff, "area": "1e-5 m^2", "second_moment": "0.1 m^4"})
                for n in range(2)
            ),
        ],
        [{"node": f"foot{n}", "fixed": FIXED} for n in range(3)],
        node_loads=[{"node": "head0", "force_x": "90 kN", "moment": "-180 kN*m"}],
        **{key: [load for listed in loads for load in listed[key]] for key in loads[0]},
    )
    assert bent["displacement"] == near(frame["displacement_x[1][1]"], 1e-4)
    for ours, theirs, sign in (
        ("head_moment", "start_moment", -1),
        ("base_moment", "end_moment", 1),
        ("base_shear", "end_shear", 1),
        ("axial_force", "start_axial", 1),
    ):
        assert column(bent, ours, 3) == near([sign * value for value in column(frame, f"{theirs}[1]", 3)], 1e-4)


@SEEDS
def test_pinned_member_is_a_plane_frame_of_one_member(seed):
    rng = random.Random(seed)
    pin, (turn_a, turn_b, chord) = rng.uniform(0.5, 6.5), (rng.uniform(-1e-3, 1e-3) for _ in range(3))
    turns = {"start_rotation": f"{turn_a} rad", "end_rotation": f"{turn_b} rad", "chord_rotation": f"{chord} rad"}
    member = results(
        "frame.pinned_member",
        length="7 m",
        pin_position=f"{pin} m",
        **SECTION,
        **turns,
        **load_lists(random.Random(seed), 7),
    )
    frame = plane(
        {"A": (0, 0), "B": (7, 0)},
        [("A", "B", {"pins": [f"{pin} m"]})],
        [{"node": node, "fixed": FIXED} for node in "AB"],
        settlements=[
            {"node": "A", "rotation": f"{-turn_a} rad"},
            {"node": "B", "rotation": f"{-turn_b} rad", "displacement_y": f"{-7 * chord} m"},
        ],
        **load_lists(random.Random(seed), 7, -1, member="m0", direction="y"),
    )
    moments = [member["clockwise_start_moment"], member["clockwise_end_moment"]]
    assert moments == near([frame["start_moment[1][1]"], -frame["end_moment[1][1]"]])


@SEEDS
@pytest.mark.parametrize(("rule", "stiffening"), [("elastic", 1), ("linear", 1e8)])
def test_vertical_sharing_is_a_beam_on_its_own_springs(seed, rule, stiffening):
    rng, places = random.Random(seed), [1, 4, 6.5, 10]
    shaft = {"youngs_modulus": "200 GPa", "area": "90 cm^2", "perimeter": "1.5 m", "cohesion": "5 kPa"}
    piles = [{"position": f"{x} m", **shaft, "free_length": f"{rng.uniform(0.5, 9)} m"} for x in places]
    piles[1]["embedment"], piles[2] = "1 m", {"position": "6.5 m", "axial_stiffness": "1e5 kN/m"}
    shared = results("frame.vertical_sharing", rule=rule, piles=piles, **SECTION, **load_lists(random.Random(seed), 1))
    nodes = {f"n{n}": (x, 0) for n, x in enumerate([0, *places])}
    springs = enumerate(column(shared, "axial_stiffness", 4), 1)
    frame = plane(
        nodes,
        [(start, end, {"second_moment": f"{I * stiffening} m^4"}) for start, end in pairwise(nodes)],
        [{"node": f"n{n}", "fixed": ["x"], "spring_y": f"{spring} N/m"} for n, spring in springs],
        **load_lists(random.Random(seed), 1, -1, member="m0", direction="y"),
    )
    assert column(shared, "axial_force", 4) == near(column(frame, "reaction_y[1]", 4), 1e-5)
    assert column(shared, "axial_force", 4) == near(column(shared, "trial_force", 4))


@SEEDS
def test_tributary_shares_add_up_to_the_load(seed):
    piles = [{"position": f"{x} m"} for x in (1, 4, 6.5, 10)]
    found = results("frame.vertical_sharing", rule="tributary", piles=piles, **load_lists(random.Random(seed), 12))
    assert sum(column(found, "axial_force", 4)) == near(found["total_load"])


@SEEDS
def test_pile_forces_of_a_block_balance_the_load_and_its_moment(seed):
    rng = random.Random(seed)
    rows = [
        {"y": f"{y} m", "x": [f"{rng.uniform(-9, 9)} m" for _ in range(3)], "stiffness": f"{rng.uniform(1, 9)} MN/m"}
        for y in (0, 3, 7)
    ]
    load = {"load_x": "70 kN", "load_y": "-200 kN", "load_point_x": "5 m", "load_point_y": "8 m"}
    found = results("frame.block_rotation", rows=rows, **load)
    x, y, H_x, H_y = (np.array(column(found, name, 9)) for name in ("pile_x", "pile_y", "force_x", "force_y"))
    assert [H_x.sum(), H_y.sum(), x @ H_y - y @ H_x] == near([70e3, -200e3, -5 * 200e3 - 8 * 70e3])


def test_first_hinge_of_a_plastic_bent_is_where_the_elastic_bent_reaches_a_plastic_moment():
    lengths = ["13 m", "8 m", "10 m"]
    piles = [
        {"diameter": "0.8 m", "thickness": "14 mm", "length": l, "axial_force": "-400 kN", "count": 2} for l in lengths
    ]
    material = {"youngs_modulus": "200 GPa", "yield_stress": "315 MPa"}
    plastic = results(
        "frame.plastic_bent", **material, horizontal_load="1 kN", allowable_displacement="9 m", piles=piles
    )
    section = {"youngs_modulus": "200 GPa", "second_moment": f"{plastic['second_moment[1]']} m^4", "count": 2}
    load = f"{plastic['first_hinge_resistance']} N"
    elastic = results(
        "frame.rigid_deck_bent", horizontal_load=load, members=[{**section, "length": l} for l in lengths]
    )
    assert column(elastic, "head_moment", 3) == near(column(plastic, "first_hinge_moment", 3))
    assert elastic["head_moment[2]"] == near(plastic["plastic_moment[2]"])
    assert plastic["limit_resistance"] == near(plastic["collapse_resistance"])
