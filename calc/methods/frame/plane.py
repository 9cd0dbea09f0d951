from typing import Any, NamedTuple

from ...kit import IIJIMA_1964, Ref, Sheet, greatest, least, maximum, method, sqrt, total
from ...mechanics.equilibrium import OUT_OF_BALANCE
from ...mechanics.polygons import distance
from ...record.steps import Solution
from ...solvers import frame_model as model
from ...solvers.frame_model import FREEDOMS
from ._first_order import doubt_large_displacement
from ._plane_doubts import doubt_buckling, doubt_cases_left_out, doubt_loose_nodes, frame_size
from ._plane_inputs import Given, LoadCase, places

# The results of each case: name, symbol and unit.
AT_NODES = (("displacement_x", "u", "cm"), ("displacement_y", "v", "cm"), ("rotation", "θ", "rad"))
AT_SUPPORTS = (("reaction_x", "R_x", "tf"), ("reaction_y", "R_y", "tf"), ("reaction_moment", "R_θ", "tf*m"))
IN_MEMBERS = (
    ("start_axial", "N_a", "tf"),
    ("start_shear", "Q_a", "tf"),
    ("start_moment", "M_a", "tf*m"),
    ("end_axial", "N_b", "tf"),
    ("end_shear", "Q_b", "tf"),
    ("end_moment", "M_b", "tf*m"),
    ("max_moment", "M_max", "tf*m"),
    ("min_moment", "M_min", "tf*m"),
)
OF_LOADS = (("total_load_x", "W_x", "tf"), ("total_load_y", "W_y", "tf"), ("total_load_moment", "W_θ", "tf*m"))
# The units of the fields of `Diagrams`, in their order.
SERIES_UNITS = ("", "m", "tf", "tf", "tf*m", "cm", "cm")


class MemberForces(NamedTuple):
    axial: list[Ref]
    max_moment: Ref
    min_moment: Ref


@method(IIJIMA_1964.at("§5 I i, iii"))
def plane(sheet: Sheet, given: Given) -> None:
    """Displacements, reactions and member forces of any plane frame, under load cases and their combinations."""
    from ...solvers.plane_frame import stiffness_method

    frame = _frame(given)
    case_places = places(given.load_cases)
    is_full = not given.is_brief
    if is_full:
        _member_lengths(sheet, frame)
    cases = [_load_case(case, given) for case in given.load_cases]
    combinations = [
        model.Combination(each.name, [(γ, case_places[name]) for name, γ in each.factors.items()])
        for each in given.combinations
    ]
    doubt_loose_nodes(sheet, given)
    doubt_cases_left_out(sheet, given)
    solution = sheet.solve(stiffness_method, frame, cases, combinations, is_full, name="analysis")
    L = sheet.step("reach", "L", greatest(sqrt(node.x**2 + node.y**2) for node in given.nodes))

    # The envelope and the diagrams are of the combinations, or else of the load cases.
    first_designed = len(cases) + 1 if combinations and is_full else 1
    extremes = []
    errors = []
    translations: list[Ref] = []
    axial_forces: list[list[Ref]] = [[] for _ in frame.members]
    for c, diagrams in enumerate(solution.solved.details, 1):
        moved = _displacements(sheet, solution, len(frame.nodes), is_full, c)
        reactions = [_record(sheet, solution, AT_SUPPORTS, c=c, r=r) for r in range(1, len(frame.supports) + 1)]
        forces = [_member_forces(sheet, solution, c, m) for m in range(1, len(frame.members) + 1)]
        errors.append(_imbalance(sheet, frame, _record(sheet, solution, OF_LOADS, c=c), reactions, L, c))
        if c >= first_designed:
            extremes.append([(member.max_moment, member.min_moment) for member in forces])
            translations += moved
            for of_member, member in zip(axial_forces, forces, strict=True):
                of_member += member.axial
            for (name, samples), unit in zip(diagrams._asdict().items(), SERIES_UNITS, strict=True):
                sheet.series(f"diagram_{name}[{c}]", samples, unit)

    doubt_large_displacement(sheet, max(translations, key=lambda step: abs(step.value)), frame_size(given))
    doubt_buckling(sheet, given, axial_forces)
    if is_full:
        _envelope(sheet, extremes)
    sheet.balance("balance", greatest(errors) <= OUT_OF_BALANCE)


def _member_lengths(sheet: Sheet, frame: model.Frame) -> None:
    for m, member in enumerate(frame.members, 1):
        start = _place(sheet, frame.nodes[member.start], "start", "a", m)
        end = _place(sheet, frame.nodes[member.end], "end", "b", m)
        sheet.step("member_length", "l", distance(start, end), m=m)


def _envelope(sheet: Sheet, extremes: list[list[tuple[Ref, Ref]]]) -> None:
    for m, by_case in enumerate(zip(*extremes, strict=True), 1):
        sheet.step("envelope_max_moment", "M^+", greatest(high for high, _ in by_case), m=m)
        sheet.step("envelope_min_moment", "M^−", least(low for _, low in by_case), m=m)


def _record(sheet: Sheet, solution: Solution, results: tuple[tuple[str, str, str], ...], **index: Any) -> list[Ref]:
    return [sheet.solved(name, symbol, solution, unit, **index) for name, symbol, unit in results]


def _place(sheet: Sheet, node: model.Node, end: str, letter: str, m: int) -> tuple[Ref, Ref]:
    """Record the coordinates of a member's end under the member's number, so that one formula gives every length."""
    return sheet.step(f"{end}_x", f"x_{letter}", node.x, m=m), sheet.step(f"{end}_y", f"y_{letter}", node.y, m=m)


def _displacements(sheet: Sheet, solution: Solution, node_count: int, is_full: bool, c: int) -> list[Ref]:
    """Record the displacements of one case, and return those that are lengths."""
    if not is_full:
        return [sheet.solved("greatest_sway", "u_max", solution, "cm", c=c)]
    translations = []
    for n in range(1, node_count + 1):
        u, v, _ = _record(sheet, solution, AT_NODES, c=c, n=n)
        translations += [u, v]
    return translations


def _member_forces(sheet: Sheet, solution: Solution, c: int, m: int) -> MemberForces:
    N_a, _, _, N_b, _, _, high, low = _record(sheet, solution, IN_MEMBERS, c=c, m=m)
    sheet.step("max_abs_moment", "M_abs", maximum(abs(high), abs(low)), c=c, m=m)
    return MemberForces([N_a, N_b], high, low)


def _imbalance(sheet: Sheet, frame: model.Frame, loads: list[Ref], reactions: list[list[Ref]], L: Ref, c: int) -> Ref:
    """Record what is left of the loads and reactions together, as a share of their size."""
    W_x, W_y, W_θ = loads
    nodes = [frame.nodes[support.node] for support in frame.supports]
    turning = (R_θ + node.x * R_y - node.y * R_x for node, (R_x, R_y, R_θ) in zip(nodes, reactions, strict=True))
    Δ_x = sheet.step("residual_x", "Δ_x", W_x + total(R_x for R_x, _, _ in reactions), c=c)
    Δ_y = sheet.step("residual_y", "Δ_y", W_y + total(R_y for _, R_y, _ in reactions), c=c)
    Δ_θ = sheet.step("residual_moment", "Δ_θ", (W_θ + total(turning)) / L, c=c)
    left = maximum(abs(Δ_x), abs(Δ_y), abs(Δ_θ))
    size = total(abs(R_x) + abs(R_y) + abs(R_θ) / L for R_x, R_y, R_θ in reactions)
    R = sheet.step("reaction_size", "R", size, c=c)
    if R.value:
        return sheet.step("imbalance", "ε", left / R, c=c)
    # Without reactions, the loads must balance among themselves.
    is_unbalanced = any(residual.value for residual in (Δ_x, Δ_y, Δ_θ))
    return sheet.step("imbalance", "ε", int(is_unbalanced), c=c)


def _frame(given: Given) -> model.Frame:
    nodes = places(given.nodes)
    members = [
        model.Member(
            member.name,
            nodes[member.start],
            nodes[member.end],
            member.youngs_modulus,
            member.area,
            member.second_moment,
            member.is_pinned("start"),
            member.is_pinned("end"),
            member.pins,
        )
        for member in given.members
    ]
    supports = [
        model.Support(
            nodes[support.node],
            [freedom in support.fixed for freedom in FREEDOMS],
            [0.0 if k is None else k for k in (support.spring_x, support.spring_y, support.spring_rotation)],
        )
        for support in given.supports
    ]
    return model.Frame([model.Node(node.name, node.x, node.y) for node in given.nodes], members, supports)


def _load_case(case: LoadCase, given: Given) -> model.LoadCase:
    nodes = places(given.nodes)
    members = places(given.members)
    on_members = [
        model.MemberLoad(members[load.member], load.direction, [load.at], [load.force]) for load in case.point_loads
    ]
    on_members += [
        model.MemberLoad(members[load.member], "rotation", [load.at], [load.moment]) for load in case.point_moments
    ]
    on_members += [
        model.MemberLoad(members[load.member], load.direction, [load.from_, load.to], [load.intensity, load.last])
        for load in case.distributed_loads
    ]
    return model.LoadCase(
        case.name,
        [model.NodeAction(nodes[load.node], [load.force_x, load.force_y, load.moment]) for load in case.node_loads],
        on_members,
        [
            model.NodeAction(nodes[shift.node], [shift.displacement_x, shift.displacement_y, shift.rotation])
            for shift in case.settlements
        ],
    )
