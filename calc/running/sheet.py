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
    """What a method writes its steps, checks and warnings on, in the order in which they are calculated.

    A step's `name` is its id within the chapter, by which books and the wording refer to it. `symbol` is how it prints,
    such as `M_max`. A keyword argument such as `i=2` makes it the entry `name[2]` of a list, with the index i.
    """

    def __init__(self, chapter: Chapter, context: Context) -> None:
        self._chapter = chapter
        self._context = context
        self._record = context.record
        self._check_count = 0

    def step(self, name: str, symbol: str, formula: Operand, unit: str | None = None, **index: int) -> Ref:
        """Calculate and record a formula, and return the step for use in later ones.

        `unit` is the unit to print it in, and must fit the formula's dimension. It is needed only where kN (or tf), m
        and s would not do. If the author adopts a value for the step, the step returned has that value.
        """
        return self._formula(self._blank(name, symbol, index), formula, unit)

    def required(self, name: str, symbol: str, formula: Expr, unit: str | None = None, **index: int) -> Ref:
        """Like `step`, for the least size that will do. `carry: shown` rounds it up, and adopting less is doubted."""
        return self._formula(self._blank(name, symbol, index), formula, unit, toward="up")

    def allowed(self, name: str, symbol: str, formula: Expr, unit: str | None = None, **index: int) -> Ref:
        """Like `step`, for the greatest value that will do. `carry: shown` rounds it down; adopting more is doubted."""
        return self._formula(self._blank(name, symbol, index), formula, unit, toward="down")

    def rounded(self, name: str, symbol: str, formula: Expr, unit: str | None = None, *, toward: Toward) -> Ref:
        """A step that `carry: shown` rounds `toward` one side, although it is no limit and has no safe side."""
        step = self._blank(name, symbol, {})
        return self._formula(step, formula, unit, toward=toward, is_limit=False)

    def level(self, name: str, symbol: str, formula: Expr, **index: int) -> Ref:
        """Like `step`, for a height above datum, which prints in metres with its sign."""
        step = self._blank(name, symbol, index)
        step.display = Display(is_level=True)
        return self._formula(step, formula, "m")

    def count(self, name: str, symbol: str, formula: Operand, **index: int) -> Ref:
        """Like `step`, for a count, which prints without decimals. Make it whole with `ceil` or `floor`."""
        return self._formula(self._blank(name, symbol, index), formula, None, decimals=0)

    def solve(self, function: Callable[..., Solved], *arguments: Any, name: str = "", **index: int) -> Solution:
        """Call a solver: a pure function that returns `Solved`, for what no formula can give.

        Steps among `arguments`, in lists and dicts too, reach it as floats in SI. Record each of its results with
        `solved`. Give a `name` to a run with many inputs and results: the run is then a step itself, the only one that
        its results use.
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
        """Record the result that a solver returned under this name, indices included, and return the step.

        It prints in `unit`, with `decimals` places if given, and with its sign if `is_level`. `toward` is its safe
        side, `"up"` as for `required` or `"down"` as for `allowed`.
        """
        step = self._result_of(solution, name, symbol, index)
        step.value = float(solution.solved.values[step.name])
        step.unit = self._printed_unit(unit)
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
        """Record a check such as `σ <= σ_a`, and return whether it passes. `term` is the key of its name in the
        wording.
        """
        return record_check(self._next_check(term, index), condition, self._context)

    def balance(self, term: str, condition: Expr, **index: int) -> bool:
        """Like `check`, for a check of equilibrium. It never governs while it passes, and has no safe side."""
        step = self._next_check(term, index)
        step.judgement = Judgement(is_balance=True)
        return record_check(step, condition, self._context)

    def warn(self, key: str, about: Ref | None = None) -> None:
        """Print the warning `remarks.KEY` of the wording, about one step or else about the chapter."""
        self._record.warnings.append(Remark(about.id if about is not None else self._chapter.id_of(), key))

    def doubt(self, key: str, about: Ref, **figures: Ref) -> None:
        """Warn that a step is probably a slip, or outside what the method assumes, until the author confirms it.

        The text is `remarks.KEY` of the wording, which may cite each of `figures` by its name in braces.
        """
        shown = {name: self._record.steps[ref.id].shown for name, ref in figures.items()}
        cited = {name: figure for name, figure in shown.items() if figure}
        # A doubt about one result of a solver's run bears on its other results, even those recorded earlier.
        solution = self._record.steps[about.id].solution
        affects = (solution.run_id,) if solution and solution.run_id else ()
        self._record.warnings.append(Remark(about.id, key, figures=cited, is_doubt=True, affects=affects))

    def absent(self, reason: str, *names: str, **index: int) -> None:
        """Record that the results `names` do not exist in this design. `reason` is a key under `remarks` in the
        wording.
        """
        for name in names:
            full = self._chapter.id_of(indexed(name, index))
            self._record.absent[full] = Remark(full, reason)

    def series(self, name: str, values: Iterable[float], unit: str) -> None:
        """Keep samples for a figure. `values` are in SI, and `unit` is the one in which they are shown."""
        self._record.series[self._chapter.id_of(name)] = Series(vouched_samples(values), self._printed_unit(unit))

    def _blank(self, name: str, symbol: str, index: Index) -> Step:
        full = self._chapter.id_of(indexed(name, index))
        return Step(
            full, "formula", 0.0, symbol=symbol, index=index, case=self._chapter.case, place=self._chapter.place
        )

    def _next_check(self, term: str, index: Index) -> Step:
        self._check_count += 1
        step = self._blank(f"check[{self._check_count}]", "", {})
        step.kind = "check"
        step.term = term
        step.index = index
        return step

    def _result_of(self, solution: Solution, name: str, symbol: str, index: Index) -> Step:
        step = self._blank(name, symbol, index)
        step.kind = "solver"
        step.solution = solution
        step.uses = [solution.run_id] if solution.run_id else solution.uses
        return step

    def _printed_unit(self, unit: str) -> Unit:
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
        printed_unit = None if unit is None else self._printed_unit(unit)
        with refusing_at(step.place, step.id):
            compute(step, lift(formula), printed_unit, self._context, decimals=decimals, toward=toward)
        if not is_limit:
            self._context.safe_sides.pop(step.id, None)
        return record_result(step, self._chapter, self._context)
