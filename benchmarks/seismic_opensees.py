"""The model of `seismic.pier_response` in OpenSeesPy, for benchmarks/seismic.py, which runs this in another Python.

It reads the record of a one-chapter book and the ground's acceleration as JSON, in SI, and prints its own results and
CPU time. It takes the properties of soil and sections from the record, but meshes, damps and integrates by itself.
"""

import json
import math
import sys
import tempfile
import time
from itertools import count, pairwise
from pathlib import Path

import openseespy.opensees as ops


class Model:
    def __init__(self, known):
        self.known, self.tags, self.masses = known, count(1), {}
        self.layers = self.numbers("given.layers[{}].bottom_level")
        self.piles = self.numbers("given.piles[{}].position")
        self.bottoms = [known[f"given.layers[{j}].bottom_level"] for j in self.layers]
        self.levels = self.mesh()
        self.seabed = self.nearest(known["given.seabed_level"])
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        self.ground = self.add_ground()
        self.nodes, self.elements = zip(*map(self.add_pile, self.piles), strict=True)
        for left, right in pairwise(self.nodes):
            section = (known[f"given.deck.{key}"] for key in ("area", "youngs_modulus", "second_moment"))
            ops.element("elasticBeamColumn", next(self.tags), left[0], right[0], *section, 1)
        for node, mass in self.masses.items():
            ops.mass(node, mass, 0.0 if node in self.ground.values() else mass, 0.0)

    def numbers(self, pattern):
        return [n for n in range(1, 100) if pattern.format(n) in self.known]

    def mesh(self):
        known = self.known
        tips = [known[f"given.piles[{i}].tip_level"] for i in self.piles]
        marks = {round(z, 9) for z in (known["given.head_level"], known["given.seabed_level"], *self.bottoms, *tips)}
        levels = [max(marks)]
        for top, bottom in pairwise(sorted(marks, reverse=True)):
            parts = math.ceil((top - bottom) / known["given.element_length"] - 1e-6)
            levels += [top - (top - bottom) * n / parts for n in range(1, parts + 1)]
        return levels

    def nearest(self, level):
        return min(range(len(self.levels)), key=lambda n: abs(self.levels[n] - level))

    def span(self, n):
        """The length and the layer of the element below a level."""
        top, bottom = self.levels[n : n + 2]
        return top - bottom, 1 + sum(z > (top + bottom) / 2 for z in self.bottoms)

    def node(self, x, n):
        ops.node(tag := next(self.tags), x, self.levels[n])
        return tag

    def weigh(self, weight, *nodes):
        for node in nodes:
            self.masses[node] = self.masses.get(node, 0) + weight / len(nodes) / self.known["given.gravity"]

    def material(self, stiffness, strength=None, part=""):
        tag, hardening = next(self.tags), self.known.get(f"given.{part}_hardening")
        if hardening:
            ops.uniaxialMaterial("Steel01", tag, strength, stiffness, hardening)
        else:
            ops.uniaxialMaterial("Elastic", tag, stiffness)
        return tag

    def add_ground(self):
        known, area, base = self.known, self.known["given.ground_area"], len(self.levels) - 1
        # A zeroLength element takes no notice of where its nodes are, so the column's stand at one point.
        ground = {n: self.node(0.0, base) for n in range(self.seabed, base + 1)}
        for n, node in ground.items():
            ops.fix(node, int(n == base), 1, 1)
        for n in range(self.seabed, base):
            length, j = self.span(n)
            law = self.material(known[f"shear_modulus[{j}]"] * area / length, known[f"cohesion[{j}]"] * area, "ground")
            ops.element(
                "zeroLength", next(self.tags), ground[n + 1], ground[n], "-mat", law, "-dir", 1, "-doRayleigh", 1
            )
            self.weigh(known[f"given.layers[{j}].unit_weight"] * area * length, ground[n], ground[n + 1])
        return ground

    def add_pile(self, i):
        known, tip = self.known, self.nearest(self.known[f"given.piles[{i}].tip_level"])
        modulus, area, inertia = known["given.youngs_modulus"], known[f"area[{i}]"], known[f"second_moment[{i}]"]
        nodes, elements = [self.node(known[f"given.piles[{i}].position"], n) for n in range(tip + 1)], []
        bending = self.material(modulus * inertia, known.get(f"plastic_moment[{i}]"), "pile")
        ops.section("Aggregator", i, self.material(modulus * area), "P", bending, "Mz")
        ops.beamIntegration("Legendre", i, i, 2)
        self.weigh(known["head_weight"], nodes[0])
        for n, ends in enumerate(pairwise(nodes)):
            elements.append(next(self.tags))
            ops.element("dispBeamColumn", elements[-1], *ends, 1, i)
            self.weigh(known[f"pile_weight[{i}]"] * self.span(n)[0], *ends)
        for n in range(self.seabed, tip + 1):
            if known["given.springs"] == "rigid" or (n == tip and known[f"given.piles[{i}].end_bearing"]):
                ops.fix(nodes[n], 0, 1, 0)
            if known["given.springs"] == "rigid":
                ops.equalDOF(self.ground[n], nodes[n], 1)
            else:
                self.add_springs(i, nodes[n], n, [self.span(m) for m in (n - 1, n) if self.seabed <= m < tip])
        return nodes, elements

    def add_springs(self, i, node, n, spans):
        """A ground node cannot move vertically, so it serves as the fixed point of the vertical spring too."""

        def lumped(name):
            known = self.known
            return sum(known.get(f"{name}[{i}][{j}]", 0) / known[f"spring_length[{i}][{j}]"] * l / 2 for l, j in spans)

        ways = ("horizontal", "vertical")
        laws = [self.material(lumped(f"{way}_stiffness"), lumped(f"{way}_yield_force"), "spring") for way in ways]
        ops.element("zeroLength", next(self.tags), self.ground[n], node, "-mat", *laws, "-dir", 1, 2)


def damp(known):
    frequencies = [math.sqrt(value) for value in ops.eigen(3)]
    periods = [known.get(f"given.damping_periods[{k}]") for k in (1, 2)]
    first, second = (2 * math.pi / period for period in periods) if periods[0] else (frequencies[0], 5 * frequencies[0])
    factor = 2 * known["given.damping_ratio"] / (first + second)
    ops.rayleigh(factor * first * second, 0.0, factor, 0.0)
    return {f"natural_period[{m}]": 2 * math.pi / omega for m, omega in enumerate(frequencies, 1)}


def shake(known, samples, system):
    ops.timeSeries("Path", 1, "-dt", known["time_step"], "-values", *samples, samples[-1])
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", 1e-8, 30, 0, 0)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    step = known["analysis_step"]
    # One call runs all the steps. The slower line search is kept for those that plain Newton fails on.
    while (left := round(known["step_count"] - ops.getTime() / step)) and ops.analyze(left, step):
        ops.algorithm("NewtonLineSearch")
        if ops.analyze(1, step):
            sys.exit(f"OpenSees does not converge at {ops.getTime():.3f} s")
        ops.algorithm("Newton")


def run(known, samples, system, folder):
    model = Model(known)
    results = damp(known)
    nodes = model.nodes[0][0], model.ground[model.seabed]
    ops.recorder("EnvelopeNode", "-file", str(folder / "0"), "-precision", 15, "-node", *nodes, "-dof", 1, "disp")
    for i, elements in enumerate(model.elements, 1):
        ops.recorder(
            "EnvelopeElement", "-file", str(folder / str(i)), "-precision", 15, "-ele", *elements, "localForce"
        )
    shake(known, samples, system)
    ops.wipe()

    def peaks(number):
        return [float(word) for word in (folder / str(number)).read_text().splitlines()[-1].split()]

    results["peak_head_displacement"], results["peak_seabed_displacement"] = peaks(0)
    for i in model.piles:
        axial, shear, top, _, _, bottom = (peaks(i)[n::6] for n in range(6))
        forces = {"max_axial": max(axial), "max_shear": max(shear), "max_moment": max(top + bottom)}
        forces |= {"seabed_axial": axial[model.seabed - 1], "seabed_moment": bottom[model.seabed - 1]}
        results |= {f"{name}[{i}]": value for name, value in {**forces, "head_moment": top[0]}.items()}
    return results


if __name__ == "__main__":
    task = json.load(sys.stdin)
    with tempfile.TemporaryDirectory() as scratch:
        start = time.process_time()
        found = run(task["known"], task["samples"], task["system"], Path(scratch))
        print(json.dumps({"seconds": time.process_time() - start, "results": found, "version": ops.version()}))
