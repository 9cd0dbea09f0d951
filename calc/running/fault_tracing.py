"""Moves a fault from the formulas that met it to the line where its cause was typed."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from ..errors import MAX_PROBLEMS, Problem, Refusal, quoted
from ..formulas.dimensions import Kind, describe, dimension_mend, settle
from ..formulas.evaluate import value_of
from ..formulas.expr import Expr, Op, Ref, references, walk
from ..formulas.units import FORCE, LENGTH, MASS, PURE, TIME, Dimension, Unit, counterpart, usual_unit
from ..record.ids import parse_id, without_given, without_indices
from ..record.steps import Step
from .context import Context, Failure

# The terms of formulas that may be settled again in one search, so that a large book still fails quickly.
MAX_TERMS_TRIED = 300_000
MAX_SUSPECTS = 30
MAX_SUSPECTS_OF_COLUMN = 3
MAX_LINES_CITED = 5

# What a physical input may be: lengths and forces per length to some power, and what goes with mass and time.
_PLAUSIBLE = (
    *(LENGTH.to_power(power) for power in range(-1, 5)),
    *(FORCE.times(LENGTH.to_power(power)) for power in range(-4, 3)),
    *(LENGTH.times(TIME.to_power(power)) for power in (-1, -2)),
    TIME,
    TIME.to_power(-1),
    MASS,
    MASS.times(LENGTH.to_power(-3)),
)
# In `k * L <= 3`, the constant lacks a unit, although `k` per metre would also do.
_CURES_OF_BARE_CONSTANTS = (PURE, LENGTH.to_power(-1), TIME.to_power(-1))
_GRAVITY = FORCE.times(MASS.to_power(-1))


class _Cure(NamedTuple):
    """A dimension for some typed values that mends a formula, and how many other formulas it leaves at fault."""

    values: list[Step]
    dimension: Dimension
    misfits: int


def trace_faults(context: Context) -> None:
    """Rewrite the faults of a run, so that one slip is one fault, at its own line."""
    if not context.failures:
        return
    found = context.problems.found
    met = {failure.problem for failure in context.failures}
    others = [problem for problem in found[:MAX_PROBLEMS] if problem not in met]
    traced = _merged(_Tracer(context).problems()) + others
    if len(found) <= MAX_PROBLEMS or len(traced) < MAX_PROBLEMS:
        found[:] = traced


def unit_fault(typed: Step, example: Unit, use: str, context: Context) -> Problem:
    """That a typed value has no unit, or the wrong one, for the `use` that is made of it."""
    present = typed.unit.dimension
    wanted = example.dimension
    mend = f"Write it with a unit such as `{counterpart(example, context.system).text}`."
    if not example.factors:
        mend = "Write it without a unit."
    elif _is_mass_for_force(present, wanted):
        mend = dimension_mend(present, wanted)
    cause = f"{quoted(str(typed.entry.typed))} is {describe(present)}, where {describe(wanted)} is needed {use}"
    return Problem(typed.place, f"{typed.id}: {cause}", mend)


def _few_of_each_column(steps: list[Step]) -> list[Step]:
    """The rows of a long column are alike, and a few show whether the fault lies in one of them or in all."""
    counts: Counter[str] = Counter()
    few = []
    for step in steps:
        column = without_indices(step.id)
        counts[column] += 1
        if counts[column] <= MAX_SUSPECTS_OF_COLUMN:
            few.append(step)
    return few


def _is_mass_for_force(first: Dimension, second: Dimension) -> bool:
    return first.times(_GRAVITY) == second or second.times(_GRAVITY) == first


def _merged(problems: Iterable[Problem]) -> list[Problem]:
    """One fault for a line that is written out for several cases or rows, or repeated through an anchor."""
    first: dict[Problem, Problem] = {}
    for problem in problems:
        # Each row that lacks a key must be mended by itself.
        cause = problem.cause
        if not cause.endswith(": missing"):
            cause = without_indices(cause.partition(": ")[2] or cause)
        first.setdefault(replace(problem, cause=cause), problem)
    return list(first.values())


class _Tracer:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._steps = context.record.steps
        self._formulas = context.names.formulas | context.names.outlines
        self._order = {name: number for number, name in enumerate(self._formulas)}
        self._terms_left = MAX_TERMS_TRIED
        self._users: dict[str, list[str]] = defaultdict(list)
        for user, formula in self._formulas.items():
            for used in references(formula):
                self._users[used].append(user)
        self._columns: dict[str, list[Step]] = defaultdict(list)
        self._dimensions: dict[str, Counter[Dimension]] = defaultdict(Counter)
        for step in self._steps.values():
            if step.kind == "input" and step.entry.typed:
                self._columns[without_indices(step.id)].append(step)
                self._dimensions[without_indices(step.id)][step.unit.dimension] += 1

    def problems(self) -> list[Problem]:
        """Values taken as they are come first, since they leave no doubt about the cause."""
        problems = []
        untraced = []
        # A value is blamed either for its dimension or for its size, and answers only for faults of that kind.
        blamed: set[tuple[str, bool]] = set()
        for failure in sorted(self._context.failures, key=lambda failure: self._repeated(failure.user) is None):
            sources = self._sources(failure.user)
            is_misfit = failure.user in self._context.names.formulas and self._kind(failure.user, {}) is None
            suspects = {(source.id, is_misfit) for source in sources}
            if suspects & blamed:
                continue
            if is_misfit:
                culprits, problem = self._trace_unit(failure, sources)
            else:
                culprits, problem = self._trace_value(failure, sources)
            if culprits:
                blamed.update((step.id, is_misfit) for step in culprits)
                problems.append(problem)
            else:
                untraced.append((problem, suspects))
        return problems + [problem for problem, suspects in untraced if not suspects & blamed]

    def _repeated(self, user: str) -> Step | None:
        """The typed value that a formula merely names."""
        formula = self._formulas.get(user)
        if not isinstance(formula, Ref) or formula.id not in self._steps:
            return None
        origin = self._context.record.origin(self._steps[formula.id])
        return origin if origin.kind == "input" and not origin.entry.is_default else None

    def _sources(self, user: str) -> list[Step]:
        """The typed values from which the author's own formulas work out a step, nearest first."""
        sources = []
        reached = [user]
        seen = {user}
        for name in reached:
            step = self._steps.get(name)
            if name in self._formulas and (name == user or (step and step.kind == "formula")):
                used = [other for other in references(self._formulas[name]) if other not in seen]
                self._terms_left -= len(used)
                if name == user or self._terms_left > 0 or (step and step.is_alias):
                    seen.update(used)
                    reached += used
            elif name != user and step and step.kind == "input" and not step.entry.is_default:
                sources.append(step)
        return sources

    def _trace_value(self, failure: Failure, sources: list[Step]) -> tuple[list[Step], Problem]:
        """A value that is out of range, is not one of the choices, or breaks a rule of its method."""
        problem = failure.problem
        culprit = self._repeated(failure.user) if parse_id(failure.user).is_input else None
        if "division by zero" in problem.cause:
            zeros = [source for source in sources if source.is_number and not source.value]
            culprit = zeros[0] if len(zeros) == 1 else None
        if culprit is None and "out of range" in problem.cause and (negative := self._negative_factor(failure.user)):
            cause = f"{quoted(str(negative.entry.typed))} is not positive, which puts the value needed"
            cause += f" {self._use(failure, negative)} out of range"
            return self._copies(negative), Problem(negative.place, f"{negative.id}: {cause}", "Check its sign.")
        if culprit is None:
            return [], self._with_sources(problem, sources)
        cause = problem.cause.removeprefix(f"{failure.user}: ")
        return self._copies(culprit), Problem(
            culprit.place, f"{culprit.id}: {cause}, as used {self._use(failure, culprit)}", problem.mend
        )

    def _negative_factor(self, user: str) -> Step | None:
        """The one typed value that makes a product negative or zero. In a sum, a negative term may well be right."""
        waiting = [self._formulas[user]] if user in self._formulas else []
        while waiting:
            expr = waiting.pop()
            if isinstance(expr, Op) and expr.name in ("*", "/"):
                factors = [arg for arg in expr.args if value_of(arg) <= 0]
                waiting += factors if len(factors) == 1 else []
            elif isinstance(expr, Ref) and expr.value <= 0:
                step = self._steps[expr.id]
                if step.kind == "input":
                    return None if step.entry.is_default else step
                if step.kind == "formula" and step.id in self._formulas:
                    waiting.append(self._formulas[step.id])
        return None

    def _trace_unit(self, failure: Failure, sources: list[Step]) -> tuple[list[Step], Problem]:
        """The one value that, given another dimension, would put the formula right."""
        repeated = self._repeated(failure.user)
        is_input = parse_id(failure.user).is_input and failure.user in self._context.wanted
        if repeated and repeated.entry.typed and is_input:
            return self._unit_fault(self._with_column(repeated), self._context.wanted[failure.user], failure)
        cures = self._likeliest(self._cures(failure.user, [source for source in sources if source.entry.typed]))
        if len(cures) != 1 or not (is_input or self._is_evident(cures[0], sources)):
            suspects = [cure.values[0] for cure in cures]
            return [], self._with_sources(failure.problem, suspects or sources)
        culprits, problem = self._unit_fault(cures[0].values, usual_unit(cures[0].dimension, "si"), failure)
        return culprits, replace(problem, mend=f"{problem.mend} If it is right as it is, check that formula.")

    def _unit_fault(self, culprits: list[Step], example: Unit, failure: Failure) -> tuple[list[Step], Problem]:
        problem = unit_fault(culprits[0], example, self._use(failure, culprits[0]), self._context)
        if len({culprit.place for culprit in culprits}) > 1:
            problem = replace(problem, mend=f"{problem.mend} The other rows have the same fault.")
        return culprits, problem

    def _cures(self, user: str, sources: list[Step]) -> list[_Cure]:
        suspects: dict[frozenset[str], list[Step]] = {}
        ranked = sorted(sources, key=self._suspicion, reverse=True)
        # A value unlike the rest of its column is suspect enough that no others need be tried.
        odd = list(takewhile(self._is_odd_one_out, ranked))
        for source in _few_of_each_column(odd or ranked)[:MAX_SUSPECTS]:
            self._terms_left -= len(self._columns[without_indices(source.id)])
            if self._terms_left <= 0:
                return []
            for group in (self._copies(source), self._column(source)):
                suspects.setdefault(frozenset(step.id for step in group), group)
        cures = []
        for names, group in suspects.items():
            reached = self._reached(names)
            for dimension in _PLAUSIBLE:
                misfits = self._misfits_after(dict.fromkeys(names, dimension), reached, user)
                if misfits is not None:
                    cures.append(_Cure(group, dimension, misfits))
        return cures if self._terms_left > 0 else []

    def _likeliest(self, cures: list[_Cure]) -> list[_Cure]:
        def rank(cure: _Cure) -> tuple[int, ...]:
            first = cure.values[0]
            is_mass = _is_mass_for_force(first.unit.dimension, cure.dimension) and first.unit.dimension.time > 0
            is_bare = not first.unit.factors
            is_one_line = all(step.place == first.place for step in cure.values)
            return self._is_odd_one_out(first), -cure.misfits, is_mass, is_bare, is_one_line

        ranks = [rank(cure) for cure in cures]
        best = max(ranks, default=None)
        return [cure for cure, its_rank in zip(cures, ranks, strict=True) if its_rank == best]

    def _is_evident(self, cure: _Cure, sources: list[Step]) -> bool:
        """Otherwise the author's formula is as likely to be at fault as the value."""
        first = cure.values[0]
        if self._is_odd_one_out(first) or _is_mass_for_force(first.unit.dimension, cure.dimension):
            return True
        if cure.dimension in _CURES_OF_BARE_CONSTANTS:
            return False
        return not first.unit.factors or (len(sources) > 1 and not cure.misfits)

    def _suspicion(self, source: Step) -> tuple[bool, bool]:
        return self._is_odd_one_out(source), not source.unit.factors

    def _is_odd_one_out(self, typed: Step) -> bool:
        """Whether more rows of its column have some other dimension, or as many have a unit where it has none."""
        counts = self._dimensions[without_indices(typed.id)].copy()
        own = counts.pop(typed.unit.dimension, 0)
        most = max(counts.values(), default=0)
        return most > own or (most == own and not typed.unit.factors)

    def _copies(self, typed: Step) -> list[Step]:
        """The steps that one line is written out to, in cases and rows."""
        column = self._columns[without_indices(typed.id)]
        return [typed, *(step for step in column if step.place == typed.place and step is not typed)]

    def _column(self, typed: Step) -> list[Step]:
        column = self._columns[without_indices(typed.id)]
        return [step for step in column if step.unit.dimension == typed.unit.dimension]

    def _with_column(self, typed: Step) -> list[Step]:
        """A heading without its unit is one slip, although every row of the file then lacks it."""
        is_from_table = not typed.place.file.lower().endswith((".yaml", ".yml"))
        if is_from_table and typed.place.file != self._context.book.place.file:
            return self._column(typed)
        return self._copies(typed)

    def _reached(self, names: Iterable[str]) -> list[str]:
        """The formulas whose dimensions follow from these values, in the order in which they were run."""
        waiting = list(names)
        reached: set[str] = set()
        while waiting and self._terms_left > 0:
            users = [user for user in self._users.get(waiting.pop(), ()) if user not in reached]
            self._terms_left -= len(users)
            reached.update(users)
            waiting += users
        return sorted(reached, key=self._order.__getitem__)

    def _misfits_after(self, changed: dict[str, Dimension], reached: list[str], user: str) -> int | None:
        """How many formulas a change leaves at fault. None if that of `user` is one, or if it breaks a sound one."""
        misfits = 0
        for name in reached:
            if self._terms_left <= 0:
                return None
            uses = references(self._formulas[name])
            self._terms_left -= len(uses)
            if any(used not in self._steps and used not in changed for used in uses):
                continue
            kind = self._kind(name, changed)
            if kind is None and (name == user or name in self._steps):
                return None
            if kind is None:
                misfits += 1
            elif isinstance(kind, Dimension):
                changed[name] = kind
        return misfits

    def _kind(self, user: str, changed: Mapping[str, Dimension]) -> Kind | None:
        """What a formula gives. None if its dimensions disagree, with each other or with what is wanted of it."""
        formula = self._formulas[user]
        self._terms_left -= sum(1 for _ in walk(formula))
        unit = self._context.wanted.get(user)
        wanted = unit.dimension if unit else None
        try:
            kind = settle(_with_dimensions(formula, changed), wanted)[1]
        except Refusal:
            return None
        return kind if wanted in (None, kind) else None

    def _use(self, failure: Failure, culprit: Step) -> str:
        place = failure.problem.place
        where = f"line {place.line}" if place.file == culprit.place.file else f"{place.file}:{place.line}"
        return f"by {quoted(failure.user)} ({where})"

    def _with_sources(self, problem: Problem, sources: list[Step]) -> Problem:
        """Where no one value is the cause, the mend says where those that may be are typed."""
        lines: dict[str, str] = {}
        for source in sources:
            if source.place.line != problem.place.line or source.place.file != problem.place.file:
                where = f"line {source.place.line}"
                if source.place.file != problem.place.file:
                    where = f"{source.place.file}:{source.place.line}"
                lines.setdefault(without_given(without_indices(source.id)), where)
        if not 0 < len(lines) <= MAX_LINES_CITED:
            return problem
        listed = ", ".join(f"{quoted(name)} ({where})" for name, where in lines.items())
        return replace(problem, mend=f"{problem.mend} The cause may lie in {listed}.")


def _with_dimensions(expr: Expr, changed: Mapping[str, Dimension]) -> Expr:
    if isinstance(expr, Ref) and expr.id in changed:
        return replace(expr, dimension=changed[expr.id])
    if isinstance(expr, Op):
        return replace(expr, args=tuple(_with_dimensions(arg, changed) for arg in expr.args))
    return expr
