"""The pier at other sites, each made by editing the top block of the example alone."""

import copy
import os
import random
import runpy
from decimal import Decimal

import pytest
import yaml

from support.audit import faults
from support.books import ROOT, calculated, results

MARK = "# ---- Nothing below this line changes with the site. ----"
TOP, REST = (ROOT / "inputs/pier.yaml").read_text("utf-8").split(MARK)
EXAMPLE = yaml.safe_load(TOP)
log_text = runpy.run_path(str(ROOT / "inputs/borings/make_synthetic.py"))["log"]
SEEDS = range(int(os.environ.get("PIER_SITES", "1")))
KN = 1e3
# The results of each situation, and those that the whole design ends in.
BY_SITUATION = ("closing.N_min[{}]", "bearing.ratio[{}]", "stress.ratio[1][{}]", "head.bearing_ratio[{}]")
OVERALL = (
    *("bearing.push_resistance", "bearing.pull_resistance", "loads.T_n", "loads.k_h", "column.l[1]"),
    *("girder.steel_stress[1]", "girder.steel_stress[2]", "girder.shear_stress[1]", "liquefaction.least_safety_factor"),
)
LEVELS = (("tides", "high"), ("tides", "low"), ("deck", "level"), ("pipe", "tip_level"), ("bank", "top_level"))


class Pier:
    """The book with these design conditions. `log` is the text of a boring log to use in place of theirs."""

    def __init__(self, given, folder, log=None):
        given = copy.deepcopy(given)
        ground = given["ground"]
        if log is not None:
            (folder / "site.xml").write_text(log, "utf-8")
            ground["boring"] = "site.xml"
        self.situations = [row["name"]["en"] for row in given["situations"]["rows"]]
        top = yaml.safe_dump({**EXAMPLE, "given": given}, allow_unicode=True, sort_keys=False)
        self.book = calculated(top + REST, folder)
        self.steps = self.book.record.steps

    def __getitem__(self, name):
        return self.steps[name].value

    def of(self, pattern, situation):
        return self[pattern.format(self.situations.index(situation) + 1)]

    def failed(self):
        """The chapter of each check that fails."""
        return sorted(step.chapter for step in self.steps.values() if step.kind == "check" and not step.value)

    def summary(self):
        """Results by names that do not depend on any order."""
        found = {name: self[name] for name in OVERALL if name in self.steps}
        return found | {(pattern, name): self.of(pattern, name) for pattern in BY_SITUATION for name in self.situations}


def situation(name, **multipliers):
    factors = {"m_s": 1.67, "m_b": 2.5, "m_t": 3.0, "a": 1.0}
    return {"name": {"ja": name, "en": name}, **dict.fromkeys("SVBTEL", 0), **factors, **multipliers}


def soft_site():
    """The ground and the structure of the first pier: soft clay from −10 m, with no rubble below the seabed."""
    given = copy.deepcopy(EXAMPLE["given"])
    sand = {"saturated_unit_weight": "20 kN/m^3", "friction_angle": "35°", "fines_content": "20 %"}
    given["ground"]["boring"] = "example:synthetic.xml"
    given["ground"]["properties"] = [
        {"name": "粘土", "saturated_unit_weight": "16 kN/m^3", "cohesion": "35 kN/m^2"},
        *({"name": name, **sand} for name in ("砂礫", "シルト混り砂", "中砂")),
        {"name": "シルト質粘土", "saturated_unit_weight": "16 kN/m^3", "cohesion": "20 kN/m^2"},
    ]
    given["bank"]["t_R"] = "0 m"
    given["pipe"].update(thickness="14 mm", tip_level="-36 m")
    given["deck"]["girder_depth"] = "1.5 m"
    given["b"] = "1.2 m"
    return given


def random_site(rng):
    """Design conditions, and the layers and collar of their log. A layer has one N-value, so it can be split."""
    given = copy.deepcopy(EXAMPLE["given"])
    names = rng.sample(["シルト", "細砂", "粘土", "中砂"], 4)
    layers = []
    depth = 0
    for name, thickness in zip([*names, "砂礫"], [*(rng.randint(3, 6) for _ in names), 16], strict=True):
        depth += thickness
        layers.append((depth, name, [50 if name == "砂礫" else rng.randint(6, 35)] * thickness))
    collar = -rng.randint(5, 11)
    given["seabed"] = f"{collar + rng.uniform(-3, 2):.1f} m"
    given["pipe"]["tip_level"] = f"{collar - depth + rng.randint(4, 10)} m"
    places = [1.5]
    for _ in range(rng.randint(1, 4)):
        places.append(places[-1] + rng.randint(8, 13) / 2)
    given["piles"] = [{"name": f"P{n}", "position": f"{x} m"} for n, x in enumerate(places, 1)]
    given["deck"].update(width=f"{places[-1] + 2} m", bent_count=rng.randint(2, 7))
    given["q"] = f"{rng.randint(10, 50)} kN/m^2"
    rows = given["situations"]["rows"]
    rows[:] = [*rng.sample(rows, 3), situation("Added", S=0.3, T=1, E=-0.5, L=0.3)]
    return given, layers, collar


def shifted(given, collar, rise):
    """The same site on a datum that lies `rise` metres lower."""
    given = copy.deepcopy(given)
    for holder, key in [(given, "seabed"), *((given[group], key) for group, key in LEVELS)]:
        holder[key] = f"{Decimal(holder[key].split()[0]) + rise} m"
    given["ground"]["collar_level"] = f"{collar + rise} m"
    return given


def split(layers):
    halves = []
    for bottom, name, blows in layers:
        halves += [(bottom - 2, name, blows[:-2]), (bottom, name, blows[-2:])]
    return halves


@pytest.fixture(scope="module")
def example():
    return Pier(EXAMPLE["given"], ROOT)


def test_the_example_passes_with_no_doubt(example):
    assert example.failed() == []
    assert not example.book.record.doubts
    assert faults(example.book.data()) == []
    checked = {step.chapter for step in example.steps.values() if step.kind == "check"}
    assert checked >= {"site", "liquefaction", "slope", "column", "stress", "bearing", "closing", "girder", "head"}


def test_the_seismic_coefficient_is_the_spectrum_at_the_period_of_the_frame(example):
    sways = [example.of("frame.greatest_sway[{}]", f"Seismic {way}") for way in ("seaward", "landward")]
    from_sway = 2 * 3.14159 * (sum(sways) / 2 / (example["loads.k_h"] * 9.81)) ** 0.5
    period = example["loads.T_n"]
    assert period < from_sway < 1.03 * period
    assert 0 <= example["loads.k_h"] - (2.1 - 0.6 * (period - 1) / 0.5) / 9.81 < 0.01


@pytest.mark.parametrize("bents", [2, 3, 4, 5, 9])
def test_the_axial_force_of_an_end_bent_bounds_that_of_a_frame_along_the_pier(example, bents):
    """The frame is one line of piles under its longitudinal girder, with the shear that gives each head M_L."""
    length = example["column.l[4]"]
    moment = example["along.M_L[4]"]
    pile = {"youngs_modulus": "200 GPa", "area": "10 m^2", "second_moment": f"{example['section.second_moment']} m^4"}
    girder = {"youngs_modulus": "28 GPa", "area": "2 m^2", "second_moment": f"{example['loads.I_g']} m^4"}
    line = range(bents)
    frame = results(
        "frame.plane",
        nodes=[
            {"name": f"{end}{n}", "x": f"{5 * n} m", "y": f"{y} m"}
            for end, y in (("F", 0), ("H", length))
            for n in line
        ],
        members=[
            *({"name": f"P{n}", "start": f"F{n}", "end": f"H{n}", **pile} for n in line),
            *({"name": f"G{n}", "start": f"H{n - 1}", "end": f"H{n}", **girder} for n in line[1:]),
        ],
        supports=[{"node": f"F{n}", "fixed": ["x", "y", "rotation"]} for n in line],
        load_cases=[
            {"name": "E", "node_loads": [{"node": f"H{n}", "force_x": f"{2 * moment / length} N"} for n in line]}
        ],
    )
    bound = example["along.N_L[4]"] if bents > 2 else 2 * moment / 5
    assert 0.85 * bound < -frame["start_axial[1][1]"] < bound


def test_the_longitudinal_earthquake_pulls_a_pile_that_the_transverse_one_does_not(example):
    assert example.of("closing.N_min[{}]", "Seismic seaward") > 0
    assert example.of("closing.P_t[{}]", "Seismic along −") > 0


def test_another_depth_leaves_the_ground_where_it_is(tmp_path):
    """The tip then stops in the medium sand, 0.5 m short of the gravel."""
    given = soft_site()
    given.update(seabed="-7.5 m", q="45 kN/m^2")
    given["pipe"]["tip_level"] = "-33.5 m"
    given["ship"].update(draught="6.5 m", displacement="12000 tonne")
    pier = Pier(given, tmp_path)
    assert pier["bearing.push_resistance"] == pytest.approx(4797 * KN, abs=0.5 * KN)
    failing = {name for name in pier.situations if pier.of("bearing.ratio[{}]", name) > 1}
    assert failing == {"Operating", "Berthing", "Mooring"}
    assert "slope" in pier.failed()


def test_more_situations_do_not_switch_off_the_check_of_uplift(tmp_path):
    given = soft_site()
    given["spectrum"] = [{"period": f"{period} s", "response": "245 Gal"} for period in (0, 5)]
    given["situations"]["rows"][1:1] = [situation("Crane", S=1.2), situation("Storm", T=1)]
    # No pile could hold a pull with so great a factor.
    for row in given["situations"]["rows"]:
        row["m_t"] = 1000
    pier = Pier(given, tmp_path)
    assert pier["loads.k_h"] == 0.25
    # The first pier took one span of surcharge off this reaction, and found −34.4 kN with its inertia at the front.
    least = pier.of("frame.reaction_y[{}][4]", "Seismic seaward") - 0.5 * 150 * KN * 5.5
    assert least == pytest.approx(-34.6 * KN, abs=0.1 * KN)
    assert pier.of("closing.N_min[{}]", "Seismic seaward") < least
    pulled = [name for name in pier.situations if pier.of("closing.P_t[{}]", name) > 0]
    assert pulled == ["Seismic seaward", "Seismic along +", "Seismic along −"]
    assert pier.failed().count("closing") == len(pulled)
    assert {"liquefaction", "slope"} <= set(pier.failed())


def test_dredging_keeps_each_cohesion_with_its_layer_and_a_larger_ship_pulls_harder(tmp_path):
    """The silty clay is all dredged, and 4 m of the clay are left."""
    given = soft_site()
    given["seabed"] = "-15 m"
    given["ship"].update(displacement="27000 tonne", length="165 m", breadth="25 m", draught="9 m")
    pier = Pier(given, tmp_path)
    shaft = 4 * 35 + 2 * (7 * 11.57 + 8 * 26.25 + 2 * 48.91)
    assert pier["bearing.shaft_resistance"] == pytest.approx(3.14159 * 0.9 * shaft * KN, rel=1e-5)
    assert pier["loads.F_T"] == 700 * KN
    assert pier["fender.height"] == 1.0


def test_a_load_that_no_situation_applies_is_not_passed(tmp_path):
    """The surcharge, the vehicle, berthing, mooring and two of the four earthquakes are missing."""
    given = copy.deepcopy(EXAMPLE["given"])
    given["situations"]["rows"] = [
        situation("Landward", E=1, m_s=1.12, a=1.5),
        situation("Along", L=1, m_s=1.12, a=1.5),
    ]
    assert Pier(given, tmp_path).failed() == ["loads"] * 6


def test_conditions_that_contradict_each_other_are_not_passed(tmp_path):
    """The three slips in the loads are a table out of order, a late spectrum and a surcharge with no inertia."""
    given = copy.deepcopy(EXAMPLE["given"])
    bollards = given["bollards"]["rows"]
    bollards.insert(3, bollards.pop())
    given["spectrum"]["rows"][0]["period"] = "0.1 s"
    given["situations"]["rows"][3]["S"] = 0.6
    given["tides"]["high"] = "+2.6 m"
    assert Pier(given, tmp_path).failed() == ["loads", "loads", "loads", "site"]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_site_keeps_its_results_when_it_is_written_another_way(seed, tmp_path):
    """Its datum is shifted, its situations and properties are reordered, and each of its layers is split."""
    rng = random.Random(seed)
    given, layers, collar = random_site(rng)
    first = Pier(given, tmp_path, log_text(layers, collar))

    rewritten = shifted(given, collar, Decimal("12.35"))
    rewritten["situations"]["rows"].reverse()
    rng.shuffle(rewritten["ground"]["properties"])
    second = Pier(rewritten, tmp_path, log_text(split(layers), collar))
    assert second.summary() == pytest.approx(first.summary(), rel=1e-7)
    assert second["slope.safety_factor"] == pytest.approx(first["slope.safety_factor"], rel=5e-3)
    assert second.failed() == first.failed()
