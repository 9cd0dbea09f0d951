"""Methods, and how they are found: `fender.v_type` is the function `v_type` of `methods/fender/v_type.py`."""

import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, get_type_hints

from . import methods
from .errors import Refusal, nearest, quoted
from .fields import Inputs
from .sheet import Sheet
from .sources import Source

Body = Callable[[Sheet, Any], None]


@dataclass(frozen=True)
class Method:
    name: str
    source: Source
    inputs: type[Inputs]
    body: Body

    @property
    def summary(self) -> str:
        return (inspect.getdoc(self.body) or "").partition("\n")[0]


def method(source: Source) -> Callable[[Body], Method]:
    """Make a method of a function. Its module names it, and the annotation of `given` declares its inputs."""

    def register(body: Body) -> Method:
        name = ".".join(body.__module__.split(".")[-2:])
        return Method(name, source, get_type_hints(body)["given"], body)

    return register


@cache
def method_names() -> list[str]:
    """Every built-in method. Modules whose names start with an underscore hold what a family shares."""
    return [
        f"{family.name}.{module.name}"
        for family in pkgutil.iter_modules(methods.__path__)
        if family.ispkg
        for module in pkgutil.iter_modules([f"{path}/{family.name}" for path in methods.__path__])
        if not module.name.startswith("_")
    ]


def find_method(name: str) -> Method:
    if name not in method_names():
        ending = [known for known in method_names() if known.partition(".")[2] == name]
        mend = nearest(ending[0] if ending else name, method_names(), "`keisansho methods` lists them.")
        raise Refusal(f"{quoted(name)} is not a method", mend)
    found: Method = getattr(import_module(f"{methods.__name__}.{name}"), name.partition(".")[2])
    return found
