"""The seismic methods on random ground by level, and what a pier's piles are checked for."""

import random
from itertools import accumulate
from math import sqrt

import pytest

from support.books import book_of, calculated

SPRINGS = "seismic.soil_springs"
RESPONSE = "seismic.pier_response"
PIPE = {"diameter": "700 mm", "thickness": "12 mm"}
# The time history is good to fewer digits than a formula.
CLOSE = 1e-5

on_random_sites = pytest.mark.parametrize(
    ("method", "seed"), [*((SPRINGS, seed) for seed in range(5)), *((RESPONSE, seed) for seed in range(2))]
)


def metres(centimetres):
    return f"{centimetres / 100:.2f} m"


def close_to(results):
    return pytest.approx(results, rel=CLOSE, abs=1e-9)


class Site:
    """Random layers below a seabed. All lengths are in whole centimetres."""

    def __init__(self, method, seed):
        draw = random.Random(seed)
        self.method = method
        self.seabed = -draw.randint(300, 900)
        self.thicknesses = [draw.randint(150, 500) for _ in range(draw.randint(2, 4))]
        self.thicknesses.append(900)
        self.bottoms = [self.seabed - depth for depth in accumulate(self.thicknesses)]
        self.soils = [self._soil(draw) for _ in self.thicknesses]

    def _soil(self, draw):
        soil = {"n_value": draw.randint(3, 40)}
        if draw.random() < 0.4:
            soil["cohesion"] = f"{draw.randint(20, 90)} kPa"
        if self.method == RESPONSE:
            soil["unit_weight"] = f"{draw.randint(15, 20)} kN/m^3"
        return soil

    def by_level(self, shift=0):
        return [soil | {"bottom_level": metres(z + shift)} for soil, z in zip(self.soils, self.bottoms, strict=True)]

    def by_thickness(self):
        return [soil | {"thickness": metres(h)} for soil, h in zip(self.soils, self.thicknesses, strict=True)]

    def record(self, layers, shift=0, **changes):
        tip = {"tip_level": metres(self.bottoms[-1] + 300 + shift)}
        given = {"seabed_level": metres(self.seabed + shift), "layers": layers, "youngs_modulus": "200 GPa"}
        if self.method == SPRINGS:
            given |= PIPE | tip
        else:
            given |= {
                "head_level": metres(200 + shift),
                "piles": [{"position": "0 m", **PIPE, **tip}],
                "deck": {"weight": "200 kN"},
                "motion": {"file": "motions/knet.NS", "target_peak": "600 Gal"},
                "element_length": "2 m",
            }
        return calculated(book_of({"method": self.method, "given": given | changes})).record

    def results(self, layers, shift=0, offset=0, **changes):
        """The results, with levels on the site's own datum and `offset` taken from the numbers of the layers."""
        found = {}
        for step in self.record(layers, shift, **changes).steps.values():
            if step.is_given or not step.is_number or step.family == "layer_bottom_level":
                continue
            index = [number - offset if letter == "j" else number for letter, number in step.index.items()]
            found[step.family, *index] = step.value - shift / 100 if step.display.is_level else step.value
        return found


@on_random_sites
def test_layers_by_level_give_what_layers_by_thickness_do(method, seed):
    site = Site(method, seed)
    assert site.results(site.by_thickness()) == close_to(site.results(site.by_level()))


@on_random_sites
def test_shifting_the_datum_moves_the_levels_and_changes_nothing_else(method, seed):
    site = Site(method, seed)
    assert site.results(site.by_level(2437), shift=2437) == close_to(site.results(site.by_level()))


@on_random_sites
def test_ground_above_the_seabed_is_dredged_away_and_needs_no_properties(method, seed):
    site = Site(method, seed)
    dredged = [{"bottom_level": metres(site.seabed + height)} for height in (250, 100)]
    assert site.results([*dredged, *site.by_level()], offset=2) == close_to(site.results(site.by_level()))


@pytest.mark.parametrize("seed", range(5))
def test_splitting_a_layer_leaves_its_springs_the_same_in_sum(seed):
    site = Site(SPRINGS, seed)
    layers = site.by_level()
    whole = site.results(layers)
    split = site.results([layers[0] | {"bottom_level": metres(site.seabed - 70)}, *layers])
    assert split["loading_width",] == pytest.approx(whole["loading_width",])
    for name in ("horizontal_stiffness", "vertical_stiffness", "horizontal_yield_force", "vertical_yield_force"):
        assert split[name, 1] + split[name, 2] == pytest.approx(whole[name, 1])
        assert split[name, 3] == pytest.approx(whole[name, 2])


@pytest.mark.parametrize("way", [Site.by_level, Site.by_thickness])
def test_a_base_within_the_log_cuts_off_what_lies_below_it(way):
    site = Site(RESPONSE, 3)
    expected = site.results(site.by_level())
    base = metres(site.bottoms[-1])
    deeper = Site(RESPONSE, 3)
    deeper.thicknesses = [*site.thicknesses[:-1], 1500, 400]
    deeper.bottoms = [site.seabed - depth for depth in accumulate(deeper.thicknesses)]
    deeper.soils.append(site.soils[0])
    assert site.results(way(deeper), base_level=base) == close_to(expected)


def test_a_cohesion_is_the_strength_and_only_one_of_zero_is_estimated():
    layers = [{"thickness": "9 m", "n_value": 5, "cohesion": c} for c in ("20 kPa", "0 kPa", "0 kPa")]
    found = Site(SPRINGS, 0).results(layers)
    assert found["cohesion", 1] == pytest.approx(20e3)
    assert found["cohesion", 2] == pytest.approx(98066.5)


def test_the_saturated_weight_gives_the_mass_where_a_layer_has_both():
    site = Site(RESPONSE, 4)
    layers = site.by_level()
    both = [layer | {"unit_weight": "12 kN/m^3", "saturated_unit_weight": layer["unit_weight"]} for layer in layers]
    assert site.results(both) == site.results(layers)


def test_checks_of_shear_come_after_the_others_and_change_no_result():
    site = Site(RESPONSE, 0)
    pile = {**PIPE, "tip_level": metres(site.bottoms[-1] + 300), "moment_capacity": "900 kN*m"}
    pier = {
        "piles": [pile | {"position": "0 m"}, pile | {"position": "4 m"}],
        "deck": {"weight": "400 kN", "youngs_modulus": "28 GPa", "area": "1 m^2", "second_moment": "0.1 m^4"},
    }
    before = site.record(site.by_level(), **pier)
    after = site.record(site.by_level(), **pier, check_shear=True, yield_stress="235 MPa")
    assert [check.term for check in after.checks] == ["moment", "moment", "shear", "shear"]
    assert all(after.steps[name].value == step.value for name, step in before.steps.items())


@pytest.mark.parametrize(("ratio", "is_warned"), [(0.49, False), (0.51, True), (1.01, False)])
def test_a_shear_that_passes_above_half_its_limit_is_warned_of(ratio, is_warned):
    site = Site(RESPONSE, 0)
    shear = site.results(site.by_level())["max_shear", 1]
    stress = sqrt(3) * shear / (2 * 0.688 * 0.012) / ratio
    record = site.record(site.by_level(), check_shear=True, yield_stress=f"{stress:.6f} Pa")
    assert ("shear_with_bending" in {remark.key for remark in record.warnings}) is is_warned


@pytest.mark.parametrize(("stress", "has_yielded"), [("900 MPa", False), ("5 MPa", True)])
def test_the_curvature_ductility_leads_back_to_the_greatest_moment(stress, has_yielded):
    site = Site(RESPONSE, 0)
    yielding = {"pile_model": "bilinear", "yield_stress": stress, "pile_hardening": 0.1, "element_length": "0.2 m"}
    found = site.results(site.by_level(), **yielding)
    ductility = found["curvature_ductility", 1]
    assert (ductility > 1) is has_yielded
    # The moment is read at the ends of an element and the curvature within it, so the two differ a little.
    share = 1 + 0.1 * (ductility - 1) if has_yielded else ductility
    assert found["max_moment", 1] == pytest.approx(share * found["plastic_moment", 1], rel=0.05)


def test_the_ground_is_most_strained_in_its_weakest_layer():
    site = Site(RESPONSE, 1)
    layers = site.by_level()
    layers[1] |= {"cohesion": "3 kPa"}
    top, bottom = site.bottoms[:2]
    assert bottom < 100 * site.results(layers)["ground_ductility_level",] < top
