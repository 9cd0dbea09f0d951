"""Which way a method's input is positive, for the tables of inputs."""

from functools import cache
from typing import Any

from ...calc.authoring.fields import Field
from ...calc.record.steps import Step
from ...calc.running.method import find_method
from ..catalogue.inputs import fields_of, sign_convention
from .section import Section


@cache
def _fields(method: str) -> dict[str, Field[Any]]:
    return {f"given.{path}": field for path, field in fields_of(find_method(method).inputs)}


def field_of(section: Section, step: Step) -> Field[Any] | None:
    """The declaration of a method's input."""
    method = section.naming.method_of(step.chapter)
    return _fields(method).get(step.family) if method else None


def sign_of(section: Section, step: Step) -> str:
    """The sign convention of an input, if it has one. A level needs none, since it prints with its sign."""
    field = field_of(section, step)
    return sign_convention(field, section.words) if field and not step.display.is_level else ""
