"""The boring log's chapter, against the list that the same log gives."""

import random

import pytest

from keisansho.calc.mechanics.penetration import soil_class
from support.books import book_of, calculated
from support.borings import VERSIONS, log_text
from support.data import listed, plain


@pytest.mark.parametrize("seed", range(12))
def test_the_chapter_and_the_list_agree_with_plain_arithmetic(seed, tmp_path):
    generator = random.Random(seed)
    bottoms = sorted(generator.sample(range(1, 60), 5))
    tests = [(n, generator.randint(0, 50), generator.choice([100, 300, 450])) for n in range(0, bottoms[-1], 3)]
    text = log_text(
        list(VERSIONS)[seed % 3],
        [(f"{bottom * 0.3:.2f}", "砂") for bottom in bottoms],
        [(f"{depth * 0.3:.2f}", blows, driven) for depth, blows, driven in tests],
    )
    (tmp_path / "a.xml").write_bytes(text.encode("cp932"))
    steps = calculated(book_of({"method": "soil.boring_log", "given": {"file": "a.xml"}}), tmp_path).record.steps
    layers = plain(listed("boring: a.xml", "a.xml", text))
    for i, (top, bottom, layer) in enumerate(zip([0, *bottoms], bottoms, layers, strict=False), 1):
        held = [min(50, blows * 300 / driven) for depth, blows, driven in tests if top <= depth < bottom]
        assert steps[f"c.thickness[{i}]"].value == pytest.approx(0.3 * (bottom - top))
        assert steps[f"c.bottom_level[{i}]"].value == pytest.approx(float(layer["bottom_level"].split()[0]))
        assert (f"c.mean_n_value[{i}]" in steps) == ("n_value" in layer) == bool(held)
        if held:
            assert steps[f"c.mean_n_value[{i}]"].value == pytest.approx(sum(held) / len(held))
            assert float(layer["n_value"]) == pytest.approx(sum(held) / len(held), abs=0.00501)


@pytest.mark.parametrize(
    ("expected", "names"),
    [
        ("clay", "粘土 砂利・礫混り粘土 シルト質粘土 砂質粘性土 粘土(砂混り) 有機質粘土"),
        ("silt", "砂質シルト 粘土質シルト 礫まじりシルト"),
        ("sand", "細砂 シルト混り砂 礫混じり砂質土 粘土質砂 細~中砂"),
        ("gravel", "砂礫 粘土混り礫質土 玉石混り砂礫 砂利"),
        ("rock", "砂岩 軟岩、風化岩 シルト岩 凝灰角礫岩"),
        ("fill", "埋土 盛土(砂) 盛土・砂質土 表土"),
        ("organic", "腐植土 有機質土"),
        ("other", "崩積土 砂・シルト互層 粘土~砂 砂・粘土 礫混り土砂 岩砕 Ac"),
    ],
)
def test_a_name_is_classed_by_its_last_noun(expected, names):
    assert {name: soil_class(name) for name in names.split()} == dict.fromkeys(names.split(), expected)
