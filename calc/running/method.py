"""Methods, and how they are found: `fender.v_type` is the function `v_type` of `methods/fender/v_type.py`.

Any other name is looked for among those that installed packages add.
"""

import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, wraps
from importlib import import_module
from typing import Any, TypeVar, get_type_hints

from ..authoring.fields import Inputs
from ..authoring.sources import Source
from ..errors import Refusal, nearest, quoted
from . import installed_methods
from .sheet import Sheet

# The methods are found by their paths, so that nothing here names one.
_BUILT_IN = "..methods"

Body = Callable[[Sheet, Any], None]
Drawing = TypeVar("Drawing", bound=Callable[..., None])


@dataclass(frozen=True)
class Method:
    name: str
    source: Source
    inputs: type[Inputs]
    body: Body
    # Of an added method: its package with the version, and its drawings by name.
    package: str = ""
    figures: dict[str, Callable[..., None]] = field(default_factory=dict)

    @property
    def summary(self) -> str:
        return (inspect.getdoc(self.body) or "").partition("\n")[0]

    def figure(self, draw: Drawing) -> Drawing:
        """Give an added method a drawing, which takes a canvas and a view and is named after its function."""
        self.figures[draw.__name__] = draw
        return draw


def method(source: Source | str) -> Callable[[Body], Method]:
    """Make a method of a function. The annotation of `given` declares its inputs.

    A built-in method is named by its module. An added one is named by its entry point, and states its source in words.
    """
    if not isinstance(source, Source | str):
        raise TypeError('write `@method("where its formulas come from")`')

    def register(body: Body) -> Method:
        name = ".".join(body.__module__.split(".")[-2:])
        inputs = get_type_hints(body).get("given")
        if not (isinstance(inputs, type) and issubclass(inputs, Inputs)):
            raise TypeError(f"`{body.__name__}` must take `given`, annotated with a subclass of `Inputs`")
        return Method(name, source if isinstance(source, Source) else Source("added", source), inputs, body)

    return register


@cache
def method_names() -> list[str]:
    """Every built-in method. Modules whose names start with an underscore hold what a family shares."""
    folders = import_module(_BUILT_IN, __package__).__path__
    return [
        f"{family.name}.{module.name}"
        for family in pkgutil.iter_modules(folders)
        if family.ispkg
        for module in pkgutil.iter_modules([f"{path}/{family.name}" for path in folders])
        if not module.name.startswith("_")
    ]


def added_names() -> list[str]:
    """The methods that packages add. None can take the place of a built-in one."""
    return [name for name in installed_methods.entry_points() if name not in method_names()]


def is_added(name: str) -> bool:
    return name not in method_names() and name in installed_methods.entry_points()


def find_method(name: str) -> Method:
    if is_added(name):
        return _added_method(name)
    if name not in method_names():
        names = [*method_names(), *added_names()]
        ending = [known for known in names if known.partition(".")[2] == name]
        mend = nearest(ending[0] if ending else name, names, "`keisansho methods` lists them.")
        if family := [f"`{known}`" for known in names if known.partition(".")[0] == name]:
            mend = f"It is a family. Name one of its methods: {', '.join(family)}."
        raise Refusal(f"{quoted(name)} is not a method", mend)
    found: Method = getattr(import_module(f"{_BUILT_IN}.{name}", __package__), name.partition(".")[2])
    return found


@cache
def _added_method(name: str) -> Method:
    found, package = installed_methods.load(name)
    if not isinstance(found, Method):
        raise Refusal(f"`{name}` of {package} is not a method", "Point its entry point at a function under `@method`.")
    own = found.body

    @wraps(own)
    def body(sheet: Sheet, given: Inputs) -> None:
        with installed_methods.blaming(f"`{name}` of {package} failed", own.__module__):
            own(sheet, given)

    # A reader of the book is always told whose method it is.
    source = Source("added", f"{found.source.clause} ({package})".strip())
    return replace(found, name=name, source=source, body=body, package=package)
