"""Figures of the caisson methods."""

from .afloat import afloat
from .elevation import wall_contours
from .equations import series_equations
from .plan import plan, plan_moments
from .pressures import pressures

_WALLS = {"plan": plan, "pressures": pressures, "moments": plan_moments, "contours": wall_contours}

FIGURES = {
    "caisson.afloat": {"afloat": afloat},
    "caisson.plate": _WALLS,
    "caisson.series": {**_WALLS, "equations": series_equations},
}
