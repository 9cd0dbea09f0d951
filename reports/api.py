"""The public functions. Each command is a thin call of one of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Literal

from ..calc.book import Language
from ..calc.errors import InputError, Place, Problem, Refusal, quoted, refusing_at
from ..calc.method import method_names
from ..calc.quantities import read_unit
from ..calc.units import System
from .catalogue import method_text, methods_text, starter
from .json_text import json_text
from .output.saving import save
from .reading.files import read_named
from .terminal import explanation_text, results_text
from .worked import PathLike, Worked, work


class Calculation:
    """The results of a book."""

    def __init__(self, worked: Worked) -> None:
        self._worked = worked

    def value(self, id: str, unit: str | None = None) -> float | bool | str:
        """The value of a step, in `unit` or else in the unit that the book prints."""
        with refusing_at(Place(self._worked.file)):
            step = self._worked.step(id)
            wanted = step.unit if unit is None else read_unit(unit, step.unit.dimension)
            if wanted.dimension != step.unit.dimension:
                raise Refusal(
                    f"`{step.id}` cannot be given in {quoted(str(unit))}", f"It is {step.unit.dimension.describe()}."
                )
        return float(step.value) / wanted.scale if step.is_number else step.value

    @property
    def failed_checks(self) -> list[str]:
        """The ids of the checks that are N.G."""
        return [check.id for check in self._worked.record.checks if not check.value]

    @property
    def warnings(self) -> list[str]:
        return [f"{remark.id}: {self._worked.naming.message(remark)}" for remark in self._worked.record.warnings]

    def record(self) -> dict[str, Any]:
        """The record, as `calc --json` prints it."""
        return self._worked.data()

    def __str__(self) -> str:
        return results_text(self._worked)


@dataclass(frozen=True)
class Built:
    """A book that has been written. `warnings` are those of its making, such as a character that no font has."""

    path: Path
    calculation: Calculation
    warnings: list[str]


@dataclass(frozen=True)
class Outcome:
    """Of a check, a verification or a comparison. The command prints `text`, or `data` as JSON."""

    is_clean: bool
    data: dict[str, Any]
    text: str
    warnings: list[str]


def calculate(book: PathLike, *, language: Language | None = None, units: System | None = None) -> Calculation:
    """Run a book file. Raises `InputError` with every fault in it."""
    return Calculation(work(book, language, units))


def explain(book: PathLike, id: str, *, language: Language | None = None, units: System | None = None) -> str:
    """Where one figure comes from, down to the inputs."""
    worked = work(book, language, units)
    with refusing_at(Place(worked.file)):
        return explanation_text(worked, worked.step(id))


def build(
    book: PathLike,
    output: PathLike | None = None,
    *,
    language: Language | None = None,
    units: System | None = None,
    templates: PathLike | None = None,
) -> Built:
    """Write a book as PDF, HTML or JSON, by the suffix of `output`; by default as `output/NAME.pdf`."""
    path = Path("output", f"{Path(book).stem}.pdf") if output is None else Path(output)
    suffix = _output_suffix(path, (".pdf", ".html", ".json"), book)
    worked = work(book, language, units, templates)
    warnings: list[str] = []
    if suffix == ".json":
        content = json_text(worked.data()).encode()
    else:
        from .publish import book_html, book_pdf

        content = book_pdf(worked, warnings) if suffix == ".pdf" else book_html(worked, warnings).encode()
    save(path, content)
    return Built(path, Calculation(worked), warnings)


def _output_suffix(path: Path, known: Sequence[str], *inputs: PathLike) -> str:
    if path.suffix.lower() not in known:
        raise InputError(
            Problem(Place(str(path)), "the kind of output is not known", f"End its name in {' or '.join(known)}.")
        )
    if any(path.exists() and Path(other).exists() and path.samefile(other) for other in inputs):
        raise InputError(Problem(Place(str(path)), "the output would replace its own input", "Name another with `-o`."))
    return path.suffix.lower()


def check(
    book: PathLike,
    submitted: PathLike,
    report: PathLike | None = None,
    *,
    tolerance: float = 0.01,
    decimal: Literal["point", "comma"] | None = None,
    language: Language | None = None,
    units: System | None = None,
) -> Outcome:
    """Check a designer's figures against a book, and write the report if one is named. 0.01 is a tolerance of 1 %."""
    from .checked import Checked

    if not 0 <= tolerance < 1:
        raise InputError(Problem(Place(), "the tolerance is out of range", "Give one from 0 to below 100 %."))
    suffix = "" if report is None else _output_suffix(Path(report), (".pdf", ".html", ".json"), book, submitted)
    worked, warnings = work(book, language, units), list[str]()
    checked = Checked(worked, read_named(Path(submitted)), str(submitted), tolerance, decimal)
    if report is not None:
        from .compose.check_report import compose_check_report
        from .publish import as_html, as_pdf

        publish = as_pdf if suffix == ".pdf" else as_html
        save(
            Path(report),
            json_text(checked.data()).encode()
            if suffix == ".json"
            else publish(worked, partial(compose_check_report, checked), warnings),
        )
    return Outcome(not any(finding.is_off for finding in checked.findings), checked.data(), checked.text(), warnings)


def form(book: PathLike, output: PathLike, *, language: Language | None = None, units: System | None = None) -> None:
    """Write the blank for `check`, as .xlsx or .csv."""
    from .form import write_form

    write_form(work(book, language, units), Path(output))


def methods() -> list[str]:
    """The names of the built-in methods."""
    return list(method_names())


def describe(method: str | None = None, *, language: Language = "en") -> str:
    """A method's inputs and results; or, without one, the list of methods and examples."""
    with refusing_at(Place()):
        return methods_text(language) if method is None else method_text(method, language)


def new(name: str, output: PathLike | None = None, *, language: Language = "ja") -> str:
    """A commented book file for a method or an example. It is also written to `output`, which must not exist."""
    with refusing_at(Place()):
        text = starter(name, language)
    if output is not None:
        if Path(output).exists():
            raise InputError(
                Problem(Place(str(output)), "the file already exists", "Name another, or remove it first.")
            )
        save(Path(output), text.encode())
    return text
