"""Figures of the caisson methods."""

from .afloat import afloat
from .elevation import wall_contours
from .equations import series_equations
from .plan import plan, plan_moments

FIGURES = {
    "caisson.afloat": {"afloat": afloat},
    "caisson.plate": {"plan": plan, "moments": plan_moments, "contours": wall_contours},
    "caisson.series": {"plan": plan, "moments": plan_moments, "contours": wall_contours, "equations": series_equations},
}
