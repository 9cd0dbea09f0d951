"""What a book prints of its calculation, and what it leaves to the record."""

import random
import re

import pytest

from keisansho.calc.formulas.evaluate import value_of
from keisansho.calc.formulas.expr import Ref, greatest, total
from keisansho.calc.formulas.quantities import read_quantity
from keisansho.calc.formulas.units import PURE
from keisansho.reports.compose.abridging import Abridger
from keisansho.reports.compose.book import compose_book
from keisansho.reports.compose.document import Document
from keisansho.reports.output.screen import Screen
from support.books import calculated, own, problems
from support.pages import text_of
from support.read_back import assert_page_agrees, plain, tables

PIPE = {"diameter": "900 mm", "thickness": "14 mm"}
SECTION = {"id": "section", "method": "section.pipe", "given": {**PIPE, "corrosion": "1 mm"}}
MOMENTS = {"calm": 30, "ship": 700, "quake": 1400, "wind": 250}


def stress(moments=MOMENTS, **changes):
    loads = [
        {"name": name, "axial_force": "1200 kN", "moment": f"{moment} kN*m", "adjustment_factor": 1.12}
        for name, moment in moments.items()
    ]
    given = {**PIPE, "steel": "SKK490", "buckling_length": "14 m", "loads": loads}
    given |= {"corrosion_rate": "0.02 mm/year", "service_life": "50 year"}
    return {"id": "stress", "method": "modern.pile_stress", "given": given | changes}


def bent(load="20 kN", **more):
    members = [{"youngs_modulus": "2e5 N/mm^2", "second_moment": "2e5 cm^4", "length": f"{n} m"} for n in (15, 12, 14)]
    return {
        "id": "bent",
        "method": "frame.rigid_deck_bent",
        "given": {"horizontal_load": load, "members": members},
    } | more


def page_of(*chapters, **settings):
    done = calculated({"language": "en", **settings, "chapters": list(chapters)})
    page = compose_book(done, Screen())
    assert_page_agrees(page, done.record)
    assert set(re.findall('href="#([^"]+)"', page)) <= set(re.findall(' id="([^"]+)"', page))
    return page[page.index("<main>") :]


def leads(page):
    """The headings of the steps that are worked."""
    return [text_of(lead) for lead in re.findall(r'<p class="lead">(.*?)</p>', page)]


def is_worked(label, page):
    return any(label in lead for lead in leads(page))


def label_of(chapter, name):
    done = calculated({"language": "en", "chapters": [chapter]})
    return done.naming.label(done.record.steps[f"{chapter['id']}.{name}"])


def test_a_copy_leaves_the_page_and_is_explained_where_it_is_used():
    label = label_of(SECTION, "corrosion_loss")
    page = page_of(SECTION)
    assert not is_worked(label, page)
    assert re.search(f'<td class="meaning">{label}</td><td class="value">.*?data-step="section.corrosion_loss"', page)


def test_a_copy_that_is_adopted_is_printed():
    adopted = SECTION | {"adopt": {"corrosion_loss": {"value": "2 mm", "why": "measured"}}}
    assert is_worked(label_of(SECTION, "corrosion_loss"), page_of(adopted))


def test_an_authors_own_copy_and_zero_are_printed():
    book = own({"a": "2 m", "b": "0 m", "d": "3 m"}, "a", "r1 + b + d")
    page = page_of(*book["chapters"])
    assert "(1.2)" in text_of(page)
    assert re.search(r'data-step="c.given.b"', page.rpartition("</table>")[2])


def test_the_appendix_works_what_the_chapter_leaves_out():
    label = label_of(SECTION, "corrosion_loss")
    chapters, _, appendix = page_of(SECTION, appendix=True).partition("Appendix")
    assert not is_worked(label, chapters)
    assert is_worked(label, appendix)
    assert "Appendix" not in page_of(SECTION, appendix=False)


def test_appendix_is_true_or_false():
    (problem,) = problems({"appendix": "all", "chapters": [SECTION]})
    assert "`appendix` cannot be" in problem.cause


@pytest.mark.parametrize(("thickness", "count"), [("14 mm", 1), ("14.01 mm", 2)])
def test_a_section_is_cited_only_if_its_numbers_are_the_same(thickness, count):
    page = page_of(SECTION, stress(thickness=thickness))
    assert sum(label_of(SECTION, "section_modulus") in lead for lead in leads(page)) == count
    assert page.count("<figure") == count + 1


@pytest.mark.parametrize("worst", ["calm", "wind"])
def test_the_row_that_governs_is_worked_and_named(worst):
    page = page_of(stress(MOMENTS | {worst: 1500}))
    margins = [text_of(tag) for tag in re.findall(r'<span class="tag">(.*?)</span>', page)]
    assert {name for name in MOMENTS for margin in margins if name in margin} == {worst}


def test_every_row_that_fails_is_worked():
    page = page_of(stress(MOMENTS | {"calm": 3000, "wind": 2500}))
    margins = [text_of(tag) for tag in re.findall(r'<span class="tag">(.*?)</div>', page) if "N.G." in tag]
    assert len(margins) == 2


@pytest.mark.parametrize("member", [1, 3])
def test_a_row_follows_the_check_of_a_later_chapter(member):
    later = {"id": "later", "checks": [f"bent.head_moment[{member}] <= 500[kN*m]", "bent.head_moment[2] <= 900[kN*m]"]}
    document = Document(calculated({"chapters": [bent(), later]}), Screen())
    assert document.ranked_rows["bent"][0] == (("i", member),)


def test_each_chapter_works_the_case_that_governs_it():
    chapters = [
        {"id": "load", "each": "piles", "steps": [{"id": "M", "formula": "2 * x"}]},
        {"id": "short", "each": "piles", "checks": ["x >= 0.5[m]"]},
        {"id": "long", "each": "piles", "checks": ["load.M <= 7[m]"]},
    ]
    piles = [{"x": f"{x} m"} for x in (2, 1, 3)]
    document = Document(calculated({"given": {"piles": piles}, "chapters": chapters}), Screen())
    assert document.cases_in_full == {"load": [3], "short": [2], "long": [3]}


def test_equilibrium_is_a_sentence_until_it_fails():
    label = label_of(bent(), "total_shear")
    page = page_of(bent())
    assert "is in equilibrium" in page and not is_worked(label, page)
    page = page_of(bent(adopt={"displacement": {"value": "9 cm", "why": "measured"}}))
    assert "is in equilibrium" not in page and is_worked(label, page)


def test_a_later_case_cites_what_is_the_same():
    cases = [{"name": "short", "given": {"buckling_length": "12 m"}}, {"name": "long"}]
    page = page_of(stress() | {"cases": cases, "show": "all"})
    assert sum(label_of(SECTION, "section_modulus") in lead for lead in leads(page)) == 1
    assert sum(label_of(stress(), "slenderness") in lead for lead in leads(page)) == 2


def test_the_table_of_cases_and_loads_has_every_verdict_by_name():
    cases = [{"name": "short", "given": {"buckling_length": "12 m"}}, {"name": "long"}]
    page = page_of(stress(MOMENTS | {"wind": 3000}) | {"cases": cases})
    _, *rows = list(tables(page, "numbers"))[-1]
    expected = [(case, load, "N.G." if load == "wind" else "O.K.") for case in ("short", "long") for load in MOMENTS]
    assert [(plain(row[0]), plain(row[1]), plain(row[-1])) for row in rows] == expected


def shortened(formula, values):
    figures = {str(number): read_quantity(str(value)) for number, value in enumerate(values)}
    refs = [Ref(name, PURE, figure.value) for name, figure in figures.items()]
    whole = formula(refs)
    return whole, Abridger(figures, lambda ref: not ref.value, lists_only=False).shorten(whole)


def test_zero_terms_and_equal_values_leave_a_line():
    assert shortened(lambda x: x[0] * x[1] + x[2], [0, 5, 7])[1].id == "2"
    assert shortened(greatest, [4, 4, 4])[1].id == "0"
    for formula, values in [(greatest, [4, 4, 5]), (lambda x: x[0] - x[1], [0, 5])]:
        whole, short = shortened(formula, values)
        assert short is whole


def test_a_shortened_line_keeps_its_value():
    chance = random.Random(1)

    def formula(x):
        return (x[0] - x[1] * x[2] + total(x[3:]) - (x[4] - x[0])) * greatest(x[5:]) - abs(x[1]) / 2

    for _ in range(300):
        whole, short = shortened(formula, chance.choices([0, 0, 2, 2, 2, -3], k=8))
        assert value_of(short) == value_of(whole)
