"""The sheet on which a method writes its steps."""

from collections.abc import Callable, Iterable
from typing import Any

from ..book.contents import Chapter
from ..errors import refusing_at
from ..formulas.expr import Expr, Operand, Ref, lift
from ..formulas.quantities import read_unit
from ..formulas.rounding import Toward
from ..formulas.units import Unit, counterpart
from ..record.ids import Index, indexed
from ..record.precision import vouched_samples
from ..record.steps import Display, Judgement, Remark, Series, Solution, Solved, Step
from .context import Context
from .results import compute, record_check, record_result
from .solving import plain_arguments, run_solver, steps_among


class Sheet:
    """Keyword arguments such as `i=2` number a step within its list, and name the index of its symbol."""

    def __init__(self, chapter: Chapter, context: Context) -> None:
        self._chapter, self._context, self._record = chapter, context, context.record
        self._check_count = 0

    def step(self, name: str, symbol: str, formula: Operand, unit: str | None = None, **index: int) -> Ref:
        """Record a formula. `unit` is needed only where tf (or kN), m and s would not do."""
        return self._formula(self._blank(name, symbol, index), formula, unit)

    def required(self, name: str, symbol: str, formula: Expr, unit: str | None = None, **index: int) -> Ref:
        """A step for the least size that will do, which `carry: shown` therefore rounds up."""
        return self._formula(self._blank(name, symbol, index), formula, unit, toward="up")

    def allowed(self, name: str, symbol: str, formula: Expr, unit: str | None = None, **index: int) -> Ref:
        """A step for the greatest value that will do, which `carry: shown` therefore rounds down."""
        return self._formula(self._blank(name, symbol, index), formula, unit, toward="down")

    def rounded(self, name: str, symbol: str, formula: Expr, unit: str | None = None, *, toward: Toward) -> Ref:
        """A step that `carry: shown` rounds `toward` one side, although it is no limit and has no safe side."""
        step = self._blank(name, symbol, {})
        return self._formula(step, formula, unit, toward=toward, is_limit=False)

    def level(self, name: str, symbol: str, formula: Expr, **index: int) -> Ref:
        """A height above datum, which prints with its sign."""
        step = self._blank(name, symbol, index)
        step.display = Display(is_level=True)
        return self._formula(step, formula, "m")

    def count(self, name: str, symbol: str, formula: Operand, **index: int) -> Ref:
        """A step that prints as a whole number."""
        return self._formula(self._blank(name, symbol, index), formula, None, decimals=0)

    def solve(self, function: Callable[..., Solved], *arguments: Any, name: str = "", **index: int) -> Solution:
        """Run a solver, a pure function. Steps among its arguments, in lists and dicts too, reach it as SI floats.

        Give a `name` to a run with many inputs and results. It is then a step, the only one that its results use.
        """
        uses = list(dict.fromkeys(ref.id for ref in steps_among(arguments)))
        solved = run_solver(function, plain_arguments(arguments, {}), self._context)
        run = self._blank(name, "", index) if name else None
        solution = Solution(function.__name__, function, arguments, uses, solved, run.id if run else "")
        if run:
            run.kind = "solver"
            run.value = True
            run.solution = solution
            run.uses = uses
            self._record.add(run)
        return solution

    def solved(
        self,
        name: str,
        symbol: str,
        solution: Solution,
        unit: str,
        *,
        is_level: bool = False,
        decimals: int | None = None,
        toward: Toward = None,
        **index: int,
    ) -> Ref:
        """Record the result that a solver returned under this name, indices included."""
        step = self._result_of(solution, name, symbol, index)
        step.value, step.unit = float(solution.solved.values[step.name]), self._display(unit)
        step.roundoff = solution.solved.last_digits[step.name]
        step.display = Display(is_level=is_level)
        self._context.show(step, decimals=decimals, toward=toward)
        return record_result(step, self._chapter, self._context)

    def solved_text(self, name: str, solution: Solution, text: str, **index: int) -> None:
        """Record words that a solver read, such as a name in a file."""
        step = self._result_of(solution, name, "", index)
        step.value = text
        self._context.keep(step)

    def check(self, term: str, condition: Expr, **index: int) -> bool:
        """Record a check, which `term` names in the wording."""
        return record_check(self._next_check(term, index), condition, self._context)

    def balance(self, term: str, condition: Expr, **index: int) -> bool:
        """A check of equilibrium. It does not govern while it passes, and gives a slip no safe or unsafe side."""
        step = self._next_check(term, index)
        step.judgement = Judgement(is_balance=True)
        return record_check(step, condition, self._context)

    def warn(self, key: str, about: Ref | None = None) -> None:
        self._record.warnings.append(Remark(about.id if about is not None else self._chapter.id_of(), key))

    def doubt(self, key: str, about: Ref, **figures: Ref) -> None:
        """Record that a step is probably a slip, or outside what the method assumes. The wording may cite `figures`."""
        shown = {name: self._record.steps[ref.id].shown for name, ref in figures.items()}
        cited = {name: figure for name, figure in shown.items() if figure}
        # A doubt about one result of a solver's run bears on its other results, even those recorded earlier.
        solution = self._record.steps[about.id].solution
        affects = (solution.run_id,) if solution and solution.run_id else ()
        self._record.warnings.append(Remark(about.id, key, figures=cited, is_doubt=True, affects=affects))

    def absent(self, reason: str, *names: str, **index: int) -> None:
        """Record that results do not exist, and the key of the reason."""
        for name in names:
            full = self._chapter.id_of(indexed(name, index))
            self._record.absent[full] = Remark(full, reason)

    def series(self, name: str, values: Iterable[float], unit: str) -> None:
        """Keep samples, in SI, for a figure."""
        self._record.series[self._chapter.id_of(name)] = Series(vouched_samples(values), self._display(unit))

    def _blank(self, name: str, symbol: str, index: Index) -> Step:
        full = self._chapter.id_of(indexed(name, index))
        return Step(
            full, "formula", 0.0, symbol=symbol, index=index, case=self._chapter.case, place=self._chapter.place
        )

    def _next_check(self, term: str, index: Index) -> Step:
        self._check_count += 1
        step = self._blank(f"check[{self._check_count}]", "", {})
        step.kind, step.term, step.index = "check", term, index
        return step

    def _result_of(self, solution: Solution, name: str, symbol: str, index: Index) -> Step:
        step = self._blank(name, symbol, index)
        step.kind, step.solution, step.uses = (
            "solver",
            solution,
            [solution.run_id] if solution.run_id else solution.uses,
        )
        return step

    def _display(self, unit: str) -> Unit:
        return counterpart(read_unit(unit), self._context.system)

    def _formula(
        self,
        step: Step,
        formula: Operand,
        unit: str | None,
        decimals: int | None = None,
        *,
        toward: Toward = None,
        is_limit: bool = True,
    ) -> Ref:
        display = None if unit is None else self._display(unit)
        with refusing_at(step.place, step.id):
            compute(step, lift(formula), display, self._context, decimals=decimals, toward=toward)
        if not is_limit:
            self._context.safe_sides.pop(step.id, None)
        return record_result(step, self._chapter, self._context)
