"""Prints the results that a template names: worked, listed, cited from an earlier chapter, or left to the record."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Literal

from markupsafe import Markup

from ...calc.book.nodes import Scalar
from ...calc.record.ids import parse_id
from ...calc.record.steps import Remark, Step
from .bookkeeping import is_bookkeeping, may_leave, set_aside
from .results import write_cited, write_equilibrium, write_list, write_solved
from .section import Section
from .stash import Block
from .steps import StepWriter


class NamedSteps:
    """Answers a template's calls for steps. `own_texts` holds the author's sentence for a step, by its name."""

    def __init__(self, writer: StepWriter, absent: Sequence[Remark], own_texts: Mapping[str, Scalar | None]) -> None:
        self._writer = writer
        self._section: Section = writer.section
        self._document = writer.document
        self._absent = absent
        self._own_texts = own_texts

    def write(self, names: Sequence[str]) -> Block:
        """Each of these results that is still to be printed, in the manner that suits it."""
        blocks: list[str] = []
        for manner, run in groupby(self._unprinted(names), key=self._manner):
            families = list(run)
            steps = [step for family in families for step in family]
            if manner == "cited":
                blocks += [self._inputs_of(steps), write_cited(self._section, steps)]
            elif manner == "solved" and len(steps) > 1:
                sentences = [self._sentence(step.family) for step in steps]
                evidence = [self._writer.evidence(step) for step in steps]
                blocks += [self._inputs_of(steps), write_solved(self._section, steps, sentences, evidence)]
            else:
                blocks += [self._writer.write(family, self._sentence(family[0].family)) for family in families]
        lacking = [remark for remark in self._absent if parse_id(remark.id).family in names]
        return Block("".join([*blocks, self._writer.absent(lacking)]))

    def leave_out(self, names: Sequence[str]) -> Block:
        """Set these results aside, and print only those that must not go."""
        steps = self._leaving(names)
        set_aside(self._section, steps)
        # One that is on the page already is only kept out of the table of cases.
        named = (step for name in names for step in self._section.named(name))
        self._section.set_aside.update(step.id for step in named if may_leave(self._section, step))
        self._leave_out_inputs(names)
        self._leave_out_zeros(names)
        self._leave_out_absences(names)
        return Block(self._inputs_of(steps) + self.write(names))

    def _leave_out_zeros(self, names: Sequence[str]) -> None:
        """An input in a list that comes to zero, such as a load that this case lacks, needs no working."""
        section = self._section
        for step in (step for name in names for step in section.named(name)):
            is_zero = step.is_given and step.index and step.is_number and not step.value
            if is_zero and not section.is_appendix and not section.naming.doubts.at(step.id):
                section.printed.add(step.id)

    def _leave_out_absences(self, names: Sequence[str]) -> None:
        """That a result which is left out does not exist needs no saying, if the chapter has given the same reason."""
        printed = self._section.printed
        given = {remark.key for remark in self._absent if remark.id in printed}
        printed.update(each.id for each in self._absent if each.key in given and parse_id(each.id).family in names)

    def _leave_out_inputs(self, names: Sequence[str]) -> None:
        """A list of inputs needs no table if no formula uses it and all its figures stand in another."""
        section = self._section
        inputs = [step for name in names for step in section.families.get(f"given.{name}", ())]
        for step in inputs:
            is_typed_here = step.is_number and not step.is_alias
            if is_typed_here or step.id in section.used or section.naming.doubts.at(step.id):
                return
        section.unworked.update(step.id for step in inputs)
        section.tabled.update(step.id for step in inputs)

    def write_values(self, names: Sequence[str], sentence: Block) -> Block:
        """The single results as one list without their working, and then any others in full."""
        steps = [step for step in self._leaving(names) if not step.index]
        if not steps:
            return Block(sentence + self.write(names))
        inputs = self._inputs_of(steps)
        self._section.printed.update(step.id for step in steps)
        self._section.unworked.update(step.id for step in steps)
        repeated = self._document.repeated
        self._document.abridged += [step.id for step in steps if not step.solution and step.id not in repeated]
        evidence = [self._writer.evidence(step) for step in steps]
        return Block(inputs + write_list(self._section, steps, sentence, evidence) + self.write(names))

    def write_balanced(self, checks: Sequence[Step], names: Sequence[str]) -> Block:
        """A sentence for checks of equilibrium that hold, after any of the results behind them that must not go."""
        sentence = write_equilibrium(self._section, checks, self._leaving(names))
        return Block(self.write(names) + sentence)

    def _unprinted(self, names: Sequence[str]) -> list[list[Step]]:
        """The steps of each name that are still to be printed."""
        section = self._section
        families = (section.families.get(name, ()) for name in dict.fromkeys(names))
        waiting = ([step for step in family if step.id not in section.printed] for family in families)
        return list(filter(None, waiting))

    def _leaving(self, names: Sequence[str]) -> list[Step]:
        """The steps of these names that are still to be printed, and need not be."""
        return [step for steps in self._unprinted(names) for step in steps if may_leave(self._section, step)]

    def _manner(self, steps: list[Step]) -> Literal["worked", "cited", "solved"]:
        first = steps[0]
        is_whole_run = first.solution and first.id == first.solution.run_id
        if is_whole_run or not all(may_leave(self._section, step) for step in steps):
            return "worked"
        if first.id in self._document.repeated and not all(is_bookkeeping(self._section, step) for step in steps):
            return "cited"
        return "solved" if first.solution and not first.index else "worked"

    def _sentence(self, name: str) -> Markup:
        own_text = self._own_texts.get(name)
        return self._section.prose(own_text) if own_text else self._section.say(name)

    def _inputs_of(self, steps: Sequence[Step]) -> Block:
        operands = [self._document.record.steps[name] for step in steps for name in step.uses]
        return self._writer.computed_inputs(operands)
