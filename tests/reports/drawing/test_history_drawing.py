"""Long records are thinned for drawing."""

import random

from keisansho.reports.drawing.graphs.history import thinned


def test_thinning_bounds_the_points_and_keeps_the_ends_and_every_spike():
    draw = random.Random(1)
    values = [draw.gauss(0, 1) for _ in range(30_001)]
    spikes = range(17, 30_000, 1234)
    for n in spikes:
        values[n] = draw.choice([-9, 9])
    kept = thinned(values, 500)
    assert len(kept) <= 2 * 500 + 2
    assert kept == sorted(kept) and {0, 30_000, *spikes} <= set(kept)


def test_a_short_record_is_kept_whole():
    assert thinned([3.0, 1.0, 2.0, 2.0], 500) == [0, 1, 2, 3]
