"""Sets a step: what it is, its formula, ここに, the line with numbers, and ∴."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup, escape

from ...calc.record.precision import NOISE_RESIDUAL
from ...calc.record.steps import Remark, Step
from ..typeset.tex import read_tex
from ..typeset.tree import COMMA, EQUALS, QUAD, Display, Fenced, Math, Part, Scripts, Text, joined, row
from .doubts import notes_at
from .section import Section
from .stash import Block
from .where import needs_working, where_lines


class StepWriter:
    def __init__(self, section: Section) -> None:
        self.section, self.document, self.words = section, section.document, section.words
        self.symbols, self.equations = section.symbols, section.equations

    def write(self, steps: Sequence[Step], sentence: Markup, *, in_full: bool = False) -> Block:
        """One step, or the steps of a list with each formula stated once and, unless `in_full`, worked once."""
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
        reasons: dict[str, dict[str, None]] = {}
        for remark in remarks:
            reasons.setdefault(self.section.message(remark), {})[self.section.naming.absent_label(remark.id)] = None
        comma = self.words["book.comma"]
        return Block(
            "".join(
                self.document.part("absent", subject=comma.join(names), reason=reason)
                for reason, names in reasons.items()
            )
        )

    def model(self, texs: Sequence[str]) -> Block:
        """Numbered equations that a solver satisfies, or that a derivation starts from."""
        displays = (Display(row(), (Part(read_tex(tex), None, tag=self.section.tag()[0]),)) for tex in texs)
        return self._block({}, [self.document.equation(display) for display in displays])

    def _lead(self, step: Step, sentence: Markup, *, general: bool) -> dict[str, object]:
        naming = self.section.naming
        label = naming.label(step)
        if step.kind == "check" and not label:
            label = self.words["book.check"] if naming.method_of(step.chapter) else naming.check_label(step)
        # Without a heading of its own, a step would seem to belong to the one above.
        is_headed = bool(label or (self.section.counts["item"] and step.symbol and not naming.method_of(step.chapter)))
        if not (is_headed or sentence or step.notes.source):
            return {}
        self.section.counts["item"] += is_headed
        symbol = self.symbols.general(step) if general else self.symbols.of(step)
        return {
            "number": self.section.counts["item"] if is_headed else "",
            "label": label,
            "symbol": self.document.inline(symbol) if is_headed and step.symbol else "",
            "source": step.notes.source,
            "sentence": sentence
            if isinstance(sentence, Block) or not sentence
            else Markup("<p>{}</p>").format(sentence),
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
        """The doubts of `steps` end their working."""
        if notes := notes_at(self.section, steps):
            working = [*working, notes]
        return self.document.part("step", lead=lead, formula=formula, where=where, working=working, anchor=anchor)

    def _place(self, steps: Sequence[Step], name: str) -> str:
        anchor = self.document.anchor()
        for step in steps:
            self.document.places.setdefault(step.id, (anchor, name))
        return anchor

    def _single(self, step: Step, lead: dict[str, object]) -> Block:
        head, formula, where = self.symbols.of(step), self.equations.in_symbols(step), where_lines(self.section, [step])
        tag, name = self.section.tag()
        working, equation = self.equations.working(step), self.document.equation
        stated = [] if row(formula) in (row(head), row(working[0].body), row(Text("0", "number"))) else [Part(formula)]
        if not stated or len(working) == 1:
            above, below = _tagged([*stated, *working], tag), []
        elif where:
            above, below = _tagged(stated, tag), [equation(Display(head, tuple(working)))]
        else:
            above, below = (*_tagged(stated, tag), *working), []
        anchor = self._place([step], name)
        return self._block(
            lead, [equation(Display(head, above))], where, [*below, *self._adopted(step)], anchor, [step]
        )

    def _series(self, steps: Sequence[Step], lead: dict[str, object], in_full: bool) -> Iterator[Block]:
        shapes: dict[Math, list[Step]] = {}
        letters = self.symbols.letters(steps)
        for step in steps:
            shapes.setdefault(row(self.equations.in_symbols(step, general=True, letters=letters)), []).append(step)
        for formula, alike in shapes.items():
            head, (tag, name) = self.symbols.general(alike[0]), self.section.tag()
            is_given = formula == row(head)
            parts = [
                Part(Text(self.words["book.as_given"]) if is_given else formula),
                *([Part(row(QUAD, _indices(alike, steps)), None)] if len(shapes) > 1 else []),
            ]
            stated = self.document.equation(Display(head, _tagged(parts, tag)))
            example = next((step for step in alike if step.value), alike[0])
            working: list[str] = []
            for step in alike:
                lines = self.equations.working(step)
                if step.kind == "adopted" or (len(lines) > 1 and (in_full or step is example)):
                    working += [
                        self.document.equation(Display(self.symbols.of(step), tuple(lines))),
                        *self._adopted(step),
                    ]
            where = [] if is_given else where_lines(self.section, alike)
            yield self._block(lead, [stated], where, working, self._place(alike, name), alike)
            lead = {}

    def _solved(self, steps: Sequence[Step], lead: dict[str, object]) -> Block:
        where, (tag, name) = where_lines(self.section, steps), self.section.tag()
        lines: list[str] = []
        for step in steps:
            if len(steps) <= 4 or step is steps[0] or step.kind == "adopted":
                result = Part(self.equations.result(step), tag=None if lines else tag)
                lines += [self.document.equation(Display(self.symbols.of(step), (result,))), *self._adopted(step)]
        return self._block(lead, (), where, [*lines, self.evidence(steps[0])], self._place(steps, name), steps)

    def evidence(self, step: Step) -> Block:
        """Once for each run of a solver."""
        solution = step.solution
        if solution is None or solution in self.section.explained:
            return Block()
        self.section.explained.add(solution)
        self.section.printed.add(solution.run_id)
        evidence = (self._evidence(key, value) for key, value in solution.solved.evidence.items())
        return self.document.part("evidence", evidence=escape(self.words["book.comma"]).join(evidence))

    def _evidence(self, key: str, value: float) -> Markup:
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
        rule = self.equations.adoption_rule(step)
        stages = [self.symbols.of(step), *([] if rule is None else [rule]), self.equations.value(step)]
        return [
            self.document.part("adopted", statement=self.document.inline(joined(EQUALS, stages)), why=step.notes.why)
        ]


def _tagged(parts: Sequence[Part], tag: Math) -> tuple[Part, ...]:
    return (*parts[:-1], replace(parts[-1], tag=tag))


def _indices(steps: Sequence[Step], among: Sequence[Step]) -> Math:
    """`(i = 1, 3–5)`. An index that does not tell these steps from the others is left out."""
    letters, chosen = list(steps[0].index), {tuple(step.index.values()) for step in steps}
    for position, letter in enumerate(letters):
        numbers = {index[position] for index in chosen}
        if sum(step.index.get(letter) in numbers for step in among) == len(steps):
            return Fenced(row(Text(letter, "italic"), EQUALS, _runs(sorted(numbers))))
    groups: dict[tuple[int, ...], list[int]] = {}
    for index in sorted(chosen):
        groups.setdefault(index[:-1], []).append(index[-1])
    listed: list[Math] = [
        row("(", *(f"{number}; " for number in outer), _runs(last), ")") for outer, last in groups.items()
    ]
    return row(
        Fenced(joined(Text("; "), [Text(letter, "italic") for letter in letters])), EQUALS, joined(COMMA, listed)
    )


def _runs(numbers: Sequence[int]) -> Math:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return joined(
        COMMA, [Text(span) for run in runs for span in ([f"{run[0]}–{run[-1]}"] if len(run) > 2 else map(str, run))]
    )
