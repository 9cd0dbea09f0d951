"""An author's own steps and checks, as a book file writes them."""

from ...calc.book.contents import OwnCheck, OwnStep
from ...calc.book.nodes import Node, Scalar
from ...calc.errors import InputError, Problem, Problems
from ...calc.formulas.symbols import with_primes
from ...calc.running.declare import refuse_bad_name
from .keys import Keys

STEP_KEYS = ("id", "formula", "unit", "symbol", "label", "source", "text", "digits", "decimals", "confirm")
CHECK_KEYS = ("formula", "label", "confirm")
MAX_DIGITS = 12


def id_in(keys: Keys) -> str:
    """The `id` of a chapter or step, which must be a name that a formula can use."""
    scalar = keys.required("id")
    name = with_primes(scalar.word)
    refuse_bad_name(name, scalar.place, f"the id of {keys.owner}")
    return name


def own_step(node: Node, problems: Problems) -> OwnStep:
    """Read one entry of `steps`. One without a formula is kept, so that what uses it is not reported too."""
    if isinstance(node, Scalar) and "：" not in node.text:
        mend = "Write it as `- {id: y, formula: 2 * x}`."
        raise InputError(Problem(node.place, "a step needs an `id` and a `formula`", mend))
    keys = Keys(node, "a step", STEP_KEYS, problems)
    formula = None
    with problems.catching(node.place):
        formula = keys.required("formula")
    digits = keys.whole("digits", range(1, MAX_DIGITS + 1))
    decimals = keys.whole("decimals", range(MAX_DIGITS + 1))
    if digits is not None and decimals is not None:
        problems.add(keys.table.place_of("decimals"), "`digits` and `decimals` are both given", "Keep one of them.")
    symbol, label, source = map(keys.text, ("symbol", "label", "source"))
    return OwnStep(
        id_in(keys),
        node.place,
        formula,
        keys.scalar("unit"),
        symbol,
        label,
        source,
        keys.scalar("text"),
        digits,
        decimals,
        keys.text("confirm"),
    )


def own_check(node: Node, problems: Problems) -> OwnCheck:
    """Read one entry of `checks`: a bare condition, or a table with a `formula`."""
    if isinstance(node, Scalar):
        return OwnCheck(node)
    keys = Keys(node, "a check", CHECK_KEYS, problems)
    return OwnCheck(keys.required("formula"), keys.text("label"), keys.text("confirm"))
