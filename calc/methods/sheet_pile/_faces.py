"""The segments of soil behind and in front of a wall or an anchorage, with their stresses and seismic angles."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...kit import Expr, Ref, Sheet, constant, holds
from ...mechanics.soil_column import Depth, Segment, Side, SoilColumn
from ...mechanics.soil_segments import Course, Piece, is_above
from ._ground import Site

# Below the seabed, the effect of an earthquake on clay dies away over this depth.
FADING_DEPTH = constant("10 m")

_RENAMED = {"apparent_seismic_coefficient": "seismic_coefficient"}


class Soil(NamedTuple):
    """A segment with its wall friction, and its seismic angle if there is an earthquake."""

    segment: Segment
    δ: Ref
    θ: Ref | None

    def refuse_if_unstable(self) -> None:
        """Refuse sand that the earthquake leaves no friction, whose wedge has no end."""
        layer = self.segment.layer
        if self.θ is not None and holds(layer.friction_angle <= self.θ):
            mend = "Its friction angle must be greater than the seismic angle: check it and the seismic coefficient."
            layer.refuse("friction_angle", "the ground itself cannot stand", mend)


@dataclass
class Face:
    """The soil on one side. `seabed` holds the stresses at that level, if clay below it has needed them."""

    column: SoilColumn
    seabed_level: Ref
    soils: list[Soil] = field(default_factory=list)
    seabed: Depth | None = None


def behind(sheet: Sheet, given: Site, courses: Sequence[Course]) -> Face:
    """Record the active segments, from the ground surface and its surcharge down."""
    # It may serve in another case only, so it is no oversight here.
    given.clay_failure_angle  # noqa: B018
    pieces = given.pieces_behind(courses)
    side = Side(sheet, 1, "i", "active_", "a", _RENAMED)
    σ_0 = sheet.step("active_surface_stress", "σ_a,0", given.surcharge, "tf/m^2")
    face = Face(SoilColumn(side, given, pieces, Depth(given.top_level, σ_0, σ_0)), given.seabed_level)
    column = face.column
    for piece in pieces:
        segment = column.add(piece)
        if column.is_shaken_clay(segment) and not is_above(segment.top.z, given.seabed_level):
            θ = column.seismic_angle(segment, _buried_clay_coefficient(face, segment))
        else:
            θ = column.seismic_angle(segment, column.apparent_coefficient(segment))
        column.doubt_soil(segment, None)
        if not (piece.layer.is_clay or piece.layer.friction_angle.value):
            sheet.doubt("no_strength", piece.layer.friction_angle)
        face.soils.append(Soil(segment, piece.layer.wall_friction, θ))
    return face


def in_front(
    sheet: Sheet, given: Site, pieces: Sequence[Piece], surface: Ref, wall_friction: Ref | None = None
) -> Face:
    """Record the passive segments below an unloaded `surface`. A `wall_friction` takes the place of the layers'."""
    side = Side(sheet, -1, "j", "passive_", "p", _RENAMED)
    σ_0 = sheet.step("passive_surface_stress", "σ_p,0", 0, "tf/m^2")
    face = Face(SoilColumn(side, given, pieces, Depth(surface, σ_0, σ_0)), given.seabed_level)
    for piece in pieces:
        segment = face.column.add(piece)
        θ = face.column.seismic_angle(segment, face.column.apparent_coefficient(segment))
        δ = piece.layer.wall_friction if wall_friction is None else wall_friction
        face.column.doubt_soil(segment, δ)
        face.soils.append(Soil(segment, δ, θ))
    return face


def _buried_clay_coefficient(face: Face, segment: Segment) -> Expr:
    """Return k′ of clay below the seabed, which is that of the same clay carried up to the seabed."""
    column = face.column
    z_s = face.seabed_level
    if not is_above(segment.top.z, z_s - FADING_DEPTH):
        return constant("0")
    if face.seabed is None:
        face.seabed = _at_seabed(column, z_s)
    if not (column.is_layered and segment.piece.is_wet):
        return column.apparent_coefficient(segment)
    h = z_s - segment.bottom.z
    k = column.loading.seismic_coefficient
    return k * ((face.seabed.σ + segment.γ * h / 2) / (face.seabed.σ_e + segment.γ_e * h / 2))


def _at_seabed(column: SoilColumn, z_s: Ref) -> Depth:
    sheet = column.side.sheet
    segment = next(segment for segment in column.segments if not is_above(segment.bottom.z, z_s))
    z, total, effective = segment.bottom
    is_within = is_above(z_s, z)
    σ_e = sheet.step("seabed_effective_stress", "σ′_s", effective - segment.γ_e * (z_s - z) if is_within else effective)
    if not column.is_layered:
        return Depth(z_s, σ_e, σ_e)
    σ = sheet.step("seabed_total_stress", "σ_s", total - segment.γ * (z_s - z) if is_within else total)
    return Depth(z_s, σ, σ_e)
