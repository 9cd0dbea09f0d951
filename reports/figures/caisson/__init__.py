"""Figures of the caisson methods, which draw the same model and the same results."""

from .elevation import wall_contours
from .equations import series_equations
from .plan import plan, plan_moments

series_plan = plate_plan = plan
series_moments = plate_moments = plan_moments
series_contours = plate_contours = wall_contours

__all__ = [
    "plate_contours", "plate_moments", "plate_plan", "series_contours", "series_equations", "series_moments",
    "series_plan",
]  # fmt: skip
