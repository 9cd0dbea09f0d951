"""Prints a step: what it is, its formula, the meaning of its symbols, the line with numbers, and any adoption."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup, escape

from ...calc.record.precision import NOISE_RESIDUAL
from ...calc.record.steps import Remark, Step
from ..typeset.tex import read_tex
from ..typeset.tree import EQUALS, QUAD, Display, Math, Part, Scripts, Text, joined, row
from .doubts import notes_at
from .index_ranges import index_range
from .section import Section
from .stash import Block
from .where import needs_working, where_lines

# Of a longer list of a solver's results, only the first has a line.
_MAX_SOLVED_LINES = 4


class StepWriter:
    """Prints the steps of one section, each of them once."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.document = section.document
        self.words = section.words
        self.symbols = section.symbols
        self.equations = section.equations

    def write(self, steps: Sequence[Step], sentence: Markup, *, in_full: bool = False) -> Block:
        """Print one step, or a list of them. A list states each formula once, with one example unless `in_full`."""
        steps = [step for step in steps if step.id not in self.section.printed and needs_working(step)]
        if not steps:
            return Block()
        self.section.printed.update(step.id for step in steps)
        before = self.computed_inputs([self.document.record.steps[used] for step in steps for used in step.uses])
        first = steps[0]
        self.section.explained.add((first.chapter, first.family))
        lead = self._lead(first, sentence, general=len(steps) > 1)
        if first.kind == "check":
            blocks = [self._checks(steps, lead)]
        elif first.solution and first.id == first.solution.run_id:
            blocks = [self._block(lead, working=[self.evidence(step) for step in steps], steps=steps)]
        elif first.solution:
            blocks = [self._solved(steps, lead)]
        elif len(steps) == 1:
            blocks = [self._single(first, lead)]
        else:
            blocks = list(self._series(steps, lead, in_full))
        return Block("".join([before, *blocks]))

    def computed_inputs(self, steps: Sequence[Step]) -> Block:
        """The formulas of those inputs that have one, ahead of their first use."""
        own = (step for step in steps if step.is_given and step.chapter == self.section.chapter and needs_working(step))
        families = dict.fromkeys(step.family for step in own)
        return Block("".join(self.write(self.section.families[family], Markup(), in_full=True) for family in families))

    def absent(self, remarks: Sequence[Remark]) -> Block:
        """Results that do not exist, gathered by their reason."""
        remarks = [remark for remark in remarks if remark.id not in self.section.printed]
        self.section.printed.update(remark.id for remark in remarks)
        labels: dict[str, list[str]] = {}
        for remark in remarks:
            labels.setdefault(self.section.message(remark), []).append(self.section.naming.absent_label(remark.id))
        comma = self.words["book.comma"]
        paragraphs = [
            self.document.part("absent", subject=comma.join(dict.fromkeys(names)), reason=reason)
            for reason, names in labels.items()
        ]
        return Block("".join(paragraphs))

    def model(self, texs: Sequence[str]) -> Block:
        """Numbered equations that a solver satisfies, or that a derivation starts from."""
        displays = (Display(row(), (Part(read_tex(tex), None, tag=self.section.tag()[0]),)) for tex in texs)
        return self._block({}, [self.document.equation(display) for display in displays])

    def _lead(self, step: Step, sentence: Markup, *, general: bool) -> dict[str, object]:
        """What stands above a step's formula: its number, label, symbol and source, and a sentence."""
        naming = self.section.naming
        label = naming.label(step)
        if step.kind == "check" and not label:
            label = self.words["book.check"] if naming.method_of(step.chapter) else naming.check_label(step)
        # Without a heading of its own, a step would seem to belong to the one above.
        is_headed = bool(label or (self.section.counts["item"] and step.symbol and not naming.method_of(step.chapter)))
        if not (is_headed or sentence or step.notes.source):
            return {}
        if is_headed:
            self.section.counts["item"] += 1
        if sentence and not isinstance(sentence, Block):
            sentence = Markup("<p>{}</p>").format(sentence)
        symbol = self.symbols.general(step) if general else self.symbols.of(step)
        return {
            "number": self.section.counts["item"] if is_headed else "",
            "label": label,
            "symbol": self.document.inline(symbol) if is_headed and step.symbol else "",
            "source": step.notes.source,
            "sentence": sentence,
        }

    def _block(
        self,
        lead: dict[str, object],
        formula: Sequence[str] = (),
        where: Sequence[dict[str, object]] = (),
        working: Sequence[str] = (),
        anchor: str = "",
        steps: Sequence[Step] = (),
    ) -> Block:
        """Fill in the template of a step. The doubts of `steps` follow its working."""
        if notes := notes_at(self.section, steps):
            working = [*working, notes]
        return self.document.part("step", lead=lead, formula=formula, where=where, working=working, anchor=anchor)

    def _place(self, steps: Sequence[Step], name: str) -> str:
        """A new anchor, to which links to these steps lead unless they already have one."""
        anchor = self.document.anchor()
        for step in steps:
            self.document.places.setdefault(step.id, (anchor, name))
        return anchor

    def _single(self, step: Step, lead: dict[str, object]) -> Block:
        head = self.symbols.of(step)
        formula = self.equations.in_symbols(step)
        where = where_lines(self.section, [step])
        tag, name = self.section.tag()
        working = self.equations.working(step)
        says_nothing = row(formula) in (row(head), row(working[0].body), row(Text("0", "number")))
        stated = [] if says_nothing else [Part(formula)]
        below = []
        if says_nothing or len(working) == 1:
            above = _tagged([*stated, *working], tag)
        elif where:
            # The meanings of the symbols come between the formula and its numbers.
            above = _tagged(stated, tag)
            below.append(self.document.equation(Display(head, tuple(working))))
        else:
            above = (*_tagged(stated, tag), *working)
        anchor = self._place([step], name)
        equation = self.document.equation(Display(head, above))
        return self._block(lead, [equation], where, [*below, *self._adopted(step)], anchor, [step])

    def _series(self, steps: Sequence[Step], lead: dict[str, object], in_full: bool) -> Iterator[Block]:
        """A block for each formula that the steps of a list have."""
        by_formula: dict[Math, list[Step]] = {}
        letters = self.symbols.letters(steps)
        for step in steps:
            general = row(self.equations.in_symbols(step, general=True, letters=letters))
            by_formula.setdefault(general, []).append(step)
        for formula, alike in by_formula.items():
            head = self.symbols.general(alike[0])
            tag, name = self.section.tag()
            is_given = formula == row(head)
            parts = [Part(Text(self.words["book.as_given"]) if is_given else formula)]
            if len(by_formula) > 1:
                parts.append(Part(row(QUAD, index_range(alike, steps)), None))
            stated = self.document.equation(Display(head, _tagged(parts, tag)))
            working = self._examples(alike, in_full)
            where = [] if is_given else where_lines(self.section, alike)
            yield self._block(lead, [stated], where, working, self._place(alike, name), alike)
            lead = {}

    def _examples(self, steps: Sequence[Step], in_full: bool) -> list[str]:
        """The lines with numbers of the first step that is not zero, or of all, and of any that is adopted."""
        example = next((step for step in steps if step.value), steps[0])
        lines: list[str] = []
        for step in steps:
            parts = self.equations.working(step)
            if step.kind == "adopted" or (len(parts) > 1 and (in_full or step is example)):
                lines.append(self.document.equation(Display(self.symbols.of(step), tuple(parts))))
                lines += self._adopted(step)
        return lines

    def _solved(self, steps: Sequence[Step], lead: dict[str, object]) -> Block:
        where = where_lines(self.section, steps)
        tag, name = self.section.tag()
        lines: list[str] = []
        for step in steps:
            if len(steps) <= _MAX_SOLVED_LINES or step is steps[0] or step.kind == "adopted":
                result = Part(self.equations.result(step), tag=None if lines else tag)
                lines += [self.document.equation(Display(self.symbols.of(step), (result,))), *self._adopted(step)]
        return self._block(lead, (), where, [*lines, self.evidence(steps[0])], self._place(steps, name), steps)

    def evidence(self, step: Step) -> Block:
        """How well the step's solver converged. It is printed once for each run."""
        solution = step.solution
        if solution is None or solution in self.section.explained:
            return Block()
        self.section.explained.add(solution)
        self.section.printed.add(solution.run_id)
        evidence = (self._evidence(key, value) for key, value in solution.solved.evidence.items())
        return self.document.part("evidence", evidence=escape(self.words["book.comma"]).join(evidence))

    def _evidence(self, key: str, value: float) -> Markup:
        """A count as it is, and a residual as the power of ten that bounds it."""
        if value >= 1 and value == round(value):
            return Markup("{} {}").format(self.words[f"evidence.{key}"], round(value))
        power = math.floor(math.log10(max(abs(value), NOISE_RESIDUAL / 2))) + 1
        bound = Scripts(Text("10", "number"), sup=Text(str(power).replace("-", "−"), "number"))
        return Markup("{} &lt; {}").format(self.words[f"evidence.{key}"], self.document.inline(bound))

    def _checks(self, checks: Sequence[Step], lead: dict[str, object]) -> Block:
        if reason := checks[0].judgement.undecided:
            line = self.document.part("undecided", reason=self.document.marked(self.section.message(reason), checks[0]))
            return self._block(lead, working=[line], anchor=self._place(checks, ""), steps=checks)
        tag, name = self.section.tag()
        stated = self.document.equation(self.equations.condition(checks[0], tag, general=len(checks) > 1))
        lines = [self.document.equation(display) for check in checks for display in self.equations.comparisons(check)]
        return self._block(lead, [stated], where_lines(self.section, checks), lines, self._place(checks, name), checks)

    def _adopted(self, step: Step) -> list[Block]:
        if step.kind != "adopted":
            return []
        stages = [self.symbols.of(step), self.equations.adoption_rule(step), self.equations.value(step)]
        statement = joined(EQUALS, [stage for stage in stages if stage is not None])
        return [self.document.part("adopted", statement=self.document.inline(statement), why=step.notes.why)]


def _tagged(parts: Sequence[Part], tag: Math) -> tuple[Part, ...]:
    return (*parts[:-1], replace(parts[-1], tag=tag))
