"""How a method declares its inputs."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Generic, Literal, NamedTuple, NoReturn, Protocol, Self, TypeVar, cast, overload

from ..errors import Blocked
from ..formulas.evaluate import compare
from ..formulas.expr import Ref
from ..formulas.quantities import read_quantity, read_unit
from ..formulas.units import ONE, Dimension, Unit
from .ranges import LEVEL
from .usual import Limit, Usual

T = TypeVar("T")
Row = TypeVar("Row", bound="Inputs")

# For a list whose method names no limit of its own.
MAX_LISTED = 1000
# A name with this prefix is one of the motions or boring logs that come with the program.
EXAMPLE = "example:"

_BOUND_WORDS = {">": "greater than", ">=": "at least", "<": "less than", "<=": "at most"}


@dataclass(eq=False)
class Field(Generic[T]):
    """One input. Read from an `Inputs` object, it gives the recorded value."""

    shape: Literal["number", "choice", "flag", "word", "file", "group", "list", "keyed"]
    symbol: str = ""
    unit: Unit = ONE
    default: str | None = None
    presence: Literal["required", "optional", "sometimes"] = "required"
    bounds: Mapping[str, Limit] = field(default_factory=dict)
    whole: bool = False
    is_level: bool = False
    is_drawn_only: bool = False
    usual: Usual | None = None
    # The narrower range that the method's source recommends. A value outside it gets a note, and no doubt.
    customary: tuple[Limit, Limit] | None = None
    # Which way is positive, as a key under `signs` in the wording.
    sign: str = ""
    default_remark: str = ""
    options: tuple[str, ...] = ()
    group: type["Inputs"] | None = None
    item: "Field[Any] | None" = None
    letter: str = "i"
    fewest: int = 1
    most: int | None = None
    key: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.key = name.removesuffix("_")  # `from_` stands for the key `from`

    @overload
    def __get__(self, holder: "Inputs", owner: type) -> T: ...

    @overload
    def __get__(self, holder: object, owner: type) -> Self: ...

    def __get__(self, holder: object, owner: type) -> object:
        return holder._reader.get(self) if isinstance(holder, Inputs) else self

    @property
    def is_required(self) -> bool:
        return self.presence == "required" and self.default is None and (self.item is None or self.fewest > 0)

    @property
    def is_signed(self) -> bool:
        """Whether it is a number that may be negative."""
        if self.shape != "number" or ">" in self.bounds:
            return False
        return ">=" not in self.bounds or self.limit(self.bounds[">="]) < 0

    def limit(self, limit: Limit) -> float:
        return _limit_value(str(limit), self.unit.dimension)

    def describe_range(self) -> str:
        words = [f"{_BOUND_WORDS[relation]} {limit}" for relation, limit in self.bounds.items()]
        return ", ".join([*(["a whole number"] if self.whole else []), *filter(None, [" and ".join(words)])])

    def allows(self, value: float) -> bool:
        if self.whole and not compare("==", value, round(value)):
            return False
        return all(compare(relation, value, self.limit(limit)) for relation, limit in self.bounds.items())


@cache
def _limit_value(limit: str, dimension: Dimension) -> float:
    return read_quantity(limit, dimension).value


class DataFile(NamedTuple):
    """A file that a book names. `step` records its name, and `path` is how a message should name it."""

    step: Ref
    path: str
    content: bytes

    @property
    def is_example(self) -> bool:
        return str(self.step.content).startswith(EXAMPLE)


class Reader(Protocol):
    """Where an `Inputs` object gets its values, and reports their faults."""

    def get(self, wanted: Field[Any]) -> object: ...

    def is_typed(self, key: str) -> bool: ...

    def reject(self, key: str, cause: str, mend: str) -> None: ...


class Inputs:
    """The inputs of a method, or one entry of a list of them."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader

    @classmethod
    def fields(cls) -> dict[str, Field[Any]]:
        declared = (item for base in reversed(cls.__mro__) for item in vars(base).values())
        return {item.key: item for item in declared if isinstance(item, Field)}

    def validate(self) -> None:
        """Rules that join several inputs. They run even when other inputs are faulty."""

    def has(self, key: str) -> bool:
        """Whether the book gives this input, rather than leaving it to its default."""
        return self._reader.is_typed(key)

    def value_or(self, key: str, default: str) -> Ref:
        """A number whose default depends on other inputs."""
        return cast(Ref, self._reader.get(replace(self.fields()[key], default=default)))

    def reject(self, key: str, cause: str, mend: str) -> None:
        self._reader.reject(key, cause, mend)

    def refuse(self, key: str, cause: str, mend: str) -> NoReturn:
        """Reject an input, and go no further."""
        self.reject(key, cause, mend)
        raise Blocked

    def need(self, *keys: str, because: str) -> None:
        for key in keys:
            if not self.has(key):
                self.reject(key, "missing", f"Add it: {because}.")

    def need_one_of(self, *keys: str) -> None:
        given = [key for key in keys if self.has(key)]
        if len(given) != 1:
            names = " or ".join(f"`{key}`" for key in keys)
            cause = f"given together with `{given[0]}`" if given else "missing"
            self.reject(given[1] if given else keys[0], cause, f"Give either {names}.")


def number(
    symbol: str,
    unit: str = "",
    *,
    default: Limit | None = None,
    signed: bool | str = False,
    at_least: Limit | None = None,
    at_most: Limit | None = None,
    below: Limit | None = None,
    whole: bool = False,
    usual: Usual | tuple[Limit, Limit] | None = None,
    default_remark: str = "",
) -> Field[Ref]:
    """A quantity of the dimension of `unit`, positive unless it is `signed` or has `at_least`.

    `signed` may name the entry under `signs` in the wording that says which way is positive. A value outside `usual`
    raises a doubt, and the use of a default that has a `default_remark` is warned of.
    """
    if usual and not isinstance(usual, Usual):
        low, high = usual
        usual = Usual(low, high, is_literal=True)
    limits = {">": None if signed or at_least is not None else 0, ">=": at_least, "<": below, "<=": at_most}
    return Field(
        "number",
        symbol,
        read_unit(unit),
        None if default is None else str(default),
        bounds={relation: limit for relation, limit in limits.items() if limit is not None},
        whole=whole,
        usual=usual,
        sign=signed if isinstance(signed, str) else "",
        default_remark=default_remark,
    )


def level(symbol: str) -> Field[Ref]:
    """A height above datum, which prints with its sign."""
    return replace(number(symbol, "m", signed="level", usual=LEVEL), is_level=True)


def choice(*options: str, default: str | None = None) -> Field[str]:
    return Field("choice", options=options, default=default)


def flag(*, default: bool) -> Field[bool]:
    return Field("flag", default=str(default).lower())


def word(*, default: str | None = None) -> Field[str]:
    """Free text, such as a name."""
    return Field("word", default=default)


def data_file() -> Field[DataFile]:
    return Field("file")


def group(inputs: type[Row]) -> Field[Row]:
    """Inputs nested under one key."""
    return Field("group", group=inputs)


def listed(item: Field[T], letter: str = "i", *, fewest: int = 1, most: int | None = None) -> Field[list[T]]:
    """A list, whose symbols carry the index `letter`. With `fewest=0` it may be left out."""
    return Field("list", item=item, letter=letter, fewest=fewest, most=most)


def rows(inputs: type[Row], letter: str = "i", *, fewest: int = 1, most: int | None = None) -> Field[list[Row]]:
    return listed(group(inputs), letter, fewest=fewest, most=most)


def keyed(item: Field[T], letter: str = "k") -> Field[dict[str, T]]:
    """Values under names of the author's choosing. They are recorded as a list, each labelled with its name."""
    return Field("keyed", item=item, letter=letter)


def optional(declared: Field[T]) -> Field[T | None]:
    """An input that reads as None when the book leaves it out."""
    return cast(Field[T | None], replace(declared, presence="optional"))


def sometimes(declared: Field[T]) -> Field[T]:
    """An input that only some cases take; `validate` says which, with `need`."""
    return replace(declared, presence="sometimes")


def customary(declared: Field[T], low: Limit, high: Limit) -> Field[T]:
    """An input for which the method's source recommends a range. Sound designs may leave it, and get a note."""
    return replace(declared, customary=(low, high))


def drawn_only(declared: Field[T]) -> Field[T]:
    """An input that a drawing shows and no step uses, which is therefore not warned of as unused."""
    return replace(declared, is_drawn_only=True)
