"""Runs templates in Jinja's sandbox. What a template prints with `{{ }}` is never read as Markdown or HTML."""

import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, Template, TemplateSyntaxError, pass_eval_context
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from ...calc.errors import InputError, Problem, Refusal
from ..template_files import TemplateFiles
from .stash import Stash

_LONGEST_REPEAT = 10_000


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        numbers = [side for side in (left, right) if isinstance(side, int)]
        if operator == "**" or (len(numbers) == 1 and numbers[0] > _LONGEST_REPEAT and not isinstance(left, float)):
            raise SecurityError("a template may not take powers or repeat text at such length")
        return super().call_binop(context, operator, left, right)


class Engine:
    def __init__(self, templates: TemplateFiles, stash: Stash) -> None:
        @pass_eval_context
        def keep(_: object, value: object) -> Markup:
            return stash.keep(value if isinstance(value, Markup) else escape(value))

        def load(name: str) -> tuple[str, str, None] | None:
            text = templates.text(name)
            return None if text is None else (text, name, None)

        self.templates = templates
        options: dict[str, Any] = {
            "autoescape": True,
            "undefined": StrictUndefined,
            "trim_blocks": True,
            "lstrip_blocks": True,
        }
        self._html = _Sandbox(loader=FunctionLoader(load), **options)
        self._markdown = _Sandbox(loader=FunctionLoader(load), finalize=keep, **options)
        self._sentences: dict[str, Template] = {}

    def render(self, name: str, values: Mapping[str, object]) -> Markup:
        with self._blaming_overrides():
            return Markup((self._markdown if name.endswith(".md") else self._html).get_template(name).render(values))

    def sentence(self, text: str, values: Mapping[str, object]) -> str:
        """A piece of wording, which is a template too."""
        if "{" not in text:
            return text
        if text not in self._sentences:
            self._sentences[text] = self._markdown.from_string(text)
        return self._sentences[text].render(values)

    @contextmanager
    def _blaming_overrides(self) -> Iterator[None]:
        """A fault inside an author's template is an input error. One inside ours is a bug, and stays loud."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            frames = [(frame.filename, frame.lineno or 0) for frame in traceback.extract_tb(error.__traceback__)]
            if isinstance(error, TemplateSyntaxError):
                frames.append((error.filename or "", error.lineno))
            overridden = self.templates.overridden
            theirs = [frame for frame in frames if frame[0] in overridden] or [
                (name, 0) for name in overridden if name.endswith(".yaml")
            ]
            if not theirs:
                raise
            place = self.templates.place(*theirs[-1])
            if isinstance(error, Refusal):
                raise InputError(error.at(place)) from None
            cause = f"the template cannot be used: {type(error).__name__}: {error}"
            raise InputError(Problem(place, cause, "Compare it with the built-in template of the same name.")) from None
