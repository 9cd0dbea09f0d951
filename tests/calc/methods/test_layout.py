"""`layout.pier` on seeded slopes."""

import random

import numpy as np
import pytest

from support.books import results


@pytest.mark.parametrize("seed", range(4))
def test_the_parts_add_up_and_the_ground_follows_the_slope(seed):
    rng = random.Random(seed)
    seabed, toe, gradient = rng.uniform(-14, -5), rng.uniform(-3, 6), rng.uniform(1.5, 3)
    places = np.cumsum([rng.uniform(1, 6) for _ in range(2 + seed)])
    found = results(
        "layout.pier",
        deck_level="+350 cm",
        deck_width=f"{places[-1] + 1} m",
        girder_depth="1200 mm",
        bent_spacing="5 m",
        bent_count=3,
        seabed_level=f"{seabed} m",
        slope={"gradient": gradient, "toe": f"{toe} m", "top_level": "-2 m"},
        pile_diameter="0.8 m",
        piles=[{"position": f"{x} m", "tip_level": "-30 m"} for x in places],
    )
    ground = np.interp(places, [toe, toe + (-2 - seabed) * gradient], [seabed, -2])
    for i, level in enumerate(ground, 1):
        assert found[f"ground_level[{i}]"] == pytest.approx(level)
        assert found[f"free_length[{i}]"] == pytest.approx(2.9 - seabed - (level - seabed) / 2)
        assert found[f"free_length[{i}]"] + found[f"embedment[{i}]"] == pytest.approx(found[f"pile_length[{i}]"])
    spans = sum(found[f"span[{i}]"] for i in range(1, len(places)))
    assert places[0] + spans + found["rear_overhang"] == pytest.approx(found["given.deck_width"])
