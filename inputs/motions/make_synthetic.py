"""Writes synthetic.csv beside this file: a made-up ground motion for examples and tests, never for design."""

import math
import random
from pathlib import Path

TIME_STEP, DURATION, PEAK = 0.01, 12.0, 300.0
WAVES, LOWEST, HIGHEST = 240, 0.2, 12.0
GROUND_FREQUENCY, GROUND_DAMPING, CORNER = 2.0, 0.6, 0.4
RISE, HOLD = 1.5, 5.0
SEED = 1

HEADER = f"""\
# SYNTHETIC MOTION. It is not a record of any earthquake, and must not be used for design.
# Made by make_synthetic.py: sines of random phase under an envelope, scaled to a peak of {PEAK:g} gal.
# time (s), acceleration (gal)
"""


def power(frequency: float) -> float:
    """The Kanai-Tajimi spectrum, with the long periods taken out."""
    ratio = (frequency / GROUND_FREQUENCY) ** 2
    damped = 4 * GROUND_DAMPING**2 * ratio
    return (1 + damped) / ((1 - ratio) ** 2 + damped) / (1 + (CORNER / frequency) ** 4)


def envelope(time: float) -> float:
    if time < HOLD:
        return math.sin(math.pi / 2 * min(1, time / RISE)) ** 2
    return math.cos(math.pi / 2 * (time - HOLD) / (DURATION - HOLD)) ** 4


def text() -> str:
    phases = random.Random(SEED)
    frequencies = [LOWEST + (HIGHEST - LOWEST) * n / (WAVES - 1) for n in range(WAVES)]
    waves = [(2 * math.pi * f, math.sqrt(power(f)), 2 * math.pi * phases.random()) for f in frequencies]
    times = [n * TIME_STEP for n in range(round(DURATION / TIME_STEP) + 1)]

    def displacement(time: float) -> float:
        return envelope(time) * sum(size / omega**2 * math.sin(omega * time + phase) for omega, size, phase in waves)

    # Taken from a displacement that starts and ends at rest, the acceleration leaves no drift.
    moved = [0.0, 0.0, *map(displacement, times[1:]), 0.0]
    samples = [moved[n] - 2 * moved[n + 1] + moved[n + 2] for n in range(len(times))]
    scale = PEAK / max(map(abs, samples))
    return HEADER + "".join(f"{time:.2f},{sample * scale:z.2f}\n" for time, sample in zip(times, samples, strict=True))


if __name__ == "__main__":
    Path(__file__).with_name("synthetic.csv").write_text(text(), "utf-8", newline="\n")
