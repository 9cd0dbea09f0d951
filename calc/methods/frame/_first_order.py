"""The limit of first-order theory, which every method of the family uses."""

from ...kit import Ref, Sheet

# A displacement above this share of the structure's size is not small.
MAX_DISPLACEMENT_SHARE = 0.1


def doubt_large_displacement(sheet: Sheet, displacement: Ref, size: float) -> None:
    """Doubt a displacement that is not small beside the structure's `size`, in metres."""
    if abs(displacement.value) > MAX_DISPLACEMENT_SHARE * size:
        sheet.doubt("large_displacement", displacement)
