"""Running a book: names, order, adoption, absence and faults."""

import pytest

from support import audit
from support.books import calculated, own, problems, steps

FENDER = """
    units: gravitational
    given: {energy: 17.6 tf*m, l: 9 m}
    chapters:
      - id: beam
        given: {l: 2.0 m}
        steps:
          - {id: M, formula: fender.reaction * l / 4, unit: tf*m}
          - {id: span, formula: given.l}
      - id: fender
        method: fender.v_type
        given: {energy: =energy, height: 0.5 m}
        adopt: {length: ADOPTED}
"""


def fender(adopted="2.8 m"):
    return FENDER.replace("ADOPTED", adopted)


def test_record_of_a_formula():
    step = steps(fender())["beam.M"]
    assert step["value"] == pytest.approx(53.13) and step["unit"] == "tf*m"
    assert step["formula"] == "fender.reaction * beam.given.l / 4"
    assert step["uses"] == ["fender.reaction", "beam.given.l"]
    assert step["shown"] == {"result": "53.13 tf*m", "fender.reaction": "106.26 tf", "beam.given.l": "2.0 m"}


def test_a_chapter_may_use_a_later_one_and_the_nearest_name_wins():
    found = steps(fender())
    assert list(found).index("fender.reaction") < list(found).index("beam.M")
    assert found["beam.span"]["value"] == 9 and found["fender.given.energy"]["uses"] == ["given.energy"]
    assert found["fender.given.spring_modulus"]["default"] is True


@pytest.mark.parametrize(
    "adopted", ["2.8 m", "2800 mm", "{value: 2.8 m, why: 製品長}", "'=ceil(length / 0.1[m]) * 0.1[m]'"]
)
def test_an_adopted_value_replaces_the_computed_one(adopted):
    found = steps(fender(adopted))
    length = found["fender.length"]
    assert length["kind"] == "adopted" and length["value"] / length["computed"] == pytest.approx(2.8 / 2.752688)
    assert length["shown"]["result"] == "2.753 m" and found["fender.reaction"]["value"] == pytest.approx(106.26)


def test_an_adopted_value_far_from_the_computed_one_is_warned_of():
    assert "adopted_far" in [remark.key for remark in calculated(fender("2.8 cm")).record.warnings]


@pytest.mark.parametrize("adopt", ["{'depth[2]': 3 m}", "{depth: [~, 3 m]}"])
def test_one_entry_of_a_list_can_be_adopted(adopt):
    found = steps(f"""
        given:
          piles: [{{free_length: 9 m}}, {{free_length: 20 m}}]
        chapters:
          - {{id: c, method: fixity.ratio, given: {{soil: Sand, piles: =piles}}, adopt: {adopt}}}
    """)
    assert [found[f"c.column_length[{n}]"]["value"] for n in (1, 2)] == pytest.approx([9.9, 23])
    assert found["c.given.piles[2].free_length"]["formula"] == "given.piles[2].free_length"


def test_what_uses_an_absent_result_is_absent_and_no_check_passes_on_it():
    done = calculated("""
        chapters:
          - id: f
            method: fender.curve
            given: {energy: 100 kN*m, points: [{compression: 0.1 m, reaction: 100 kN}]}
          - {id: g, method: fender.friction, given: {horizontal_load: =f.reaction}}
          - id: h
            steps: [{id: y, formula: 2 * g.longitudinal_load}]
            checks: ["y < 1e9[kN]"]
    """)
    assert {"f.reaction", "g.given.horizontal_load", "h.y"} <= set(done.record.absent)
    assert [(check.id, check.value) for check in done.record.checks] == [(f"{c}.check[1]", False) for c in "fgh"]
    assert audit.faults(done.data()) == []


def test_all_faults_come_in_one_run_and_none_is_echoed():
    found = problems("""\
        titel: x
        units: SI-ish
        given: {a: 1 m, a: 2 m}
        chapters:
          - id: one
            method: fender.vtype
          - id: two
            method: fender.v_type
            given:
              energy: 17.6 m
              heigth: 0.5 m
              energy_coefficient: -1
          - id: three
            text: "{{ nothing }}"
            steps:
              - {id: x, formula: two.reaction + one.length}
              - {id: y, formula: z + 1}
              - {id: z, formula: y + 1}
              - {id: w, formula: x + tow.reaction}
              - {id: v, formula: a, unit: kN}
            checks: [a]
            adopt: {q: 1}
          - id: two
    """)
    expected = [
        *[(1, "`title`"), (2, "si"), (3, "twice"), (6, "`fender.v_type`"), (10, "kN*m"), (11, "`height`")],
        *[(12, "greater than 0"), (14, "not defined"), (18, "three.y → three.z → three.y"), (19, "`tow.reaction`")],
        *[(20, "force is needed"), (21, "true or false"), (22, "cannot be adopted"), (23, "twice")],
    ]
    assert [problem.place.line for problem in found] == [line for line, _ in expected]
    for problem, (_, words) in zip(found, expected, strict=True):
        assert words in str(problem) and str(problem).startswith(f"book.yaml:{problem.place.line}:")


def test_a_cycle_through_methods_is_named():
    (problem,) = problems("""
        chapters:
          - {id: a, method: fender.friction, given: {horizontal_load: =b.longitudinal_load}}
          - {id: b, method: fender.friction, given: {horizontal_load: =a.longitudinal_load}}
    """)
    assert "cycle" in problem.cause and "a.given.horizontal_load" in problem.cause


def test_a_misspelt_result_gets_the_nearest_one():
    (problem,) = problems(fender().replace("fender.reaction", "fender.reacton"))
    assert problem.mend == "Did you mean `fender.reaction`?"


def test_a_long_chain_of_forward_references_needs_no_recursion():
    assert steps(own({}, *(f"r{n + 1} + 1" for n in range(1, 3000)), "1"))["c.r1"]["value"] == 3000
