"""Formulas as text: read into the tree, and written from it. The text is never executed."""

import re
from collections.abc import Callable
from typing import NamedTuple

from .errors import Refusal, nearest, quoted
from .evaluate import FUNCTIONS
from .expr import COMPARISONS, Expr, Name, Number, Op, Ref, added, pi
from .quantities import Quantity, plain_text, read_quantity

# A record writes a sum over a list term by term, so its formulas are far longer than any that is typed.
MAX_LENGTH = 1_000_000
MAX_DEPTH = 60
KEYWORDS = ("and", "or", "not", "if", "else", "pi")

WORD = r"[^\W\d]\w*"
_INDICES = r"(?:\[(?:[0-9]{1,9}|all|case)\])*"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^\]]*)\])?
    | (?P<name>{WORD}{_INDICES}(?:\.{WORD}{_INDICES})*)
    | (?P<sign>\*\*|[<>=!]=|[-+*/^(),<>]))""",
    re.VERBOSE,
)
_SIGNS = str.maketrans({"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "≠": "!=", "√": " sqrt"})
_SYNTAX = "A formula has numbers, names, + - * / ^, brackets and functions; a constant with a unit is `1400[tf]`."

# How tightly each operator binds.
CONDITIONAL, OR, AND, NOT, RELATION, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)
_BINDING = {
    "if": CONDITIONAL,
    "or": OR,
    "and": AND,
    "not": NOT,
    "+": SUM,
    "*": PRODUCT,
    "/": PRODUCT,
    "-": SIGN,
    "neg": SIGN,
    "^": POWER,
    **dict.fromkeys(COMPARISONS, RELATION),
}


class _Token(NamedTuple):
    text: str
    leaf: Expr | None = None


def read_formula(text: str, *, weights: bool = False) -> Expr:
    """The tree of a formula, its names not yet bound. With `weights`, `t` and `kg` are forces."""
    if len(text) > MAX_LENGTH:
        raise Refusal(f"the formula is longer than {MAX_LENGTH:,} characters", "Split it into steps.")
    expr = _Parser(_tokens(plain_text(text).translate(_SIGNS), weights)).whole()
    level, size = [expr], 0
    for _ in range(MAX_DEPTH):
        level = [arg for node in level if isinstance(node, Op) for arg in node.args]
        size += len(level)
        if not level:
            return expr
        if size > 10 * len(text):  # `a < b < c` holds `b` twice, so chains within chains double and double
            raise Refusal("the formula has comparisons within comparisons", "Join them with `and`.")
    raise _too_deep()


def _too_deep() -> Refusal:
    return Refusal(f"the formula is nested more than {MAX_DEPTH} deep", "Split it into steps.")


def _tokens(text: str, weights: bool) -> list[_Token]:
    tokens, position = [], 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found:
            rest = text[position:].lstrip()
            mend = "Write only the right-hand side, or `==` to compare." if rest[0] == "=" else _SYNTAX
            raise Refusal(f"the formula cannot be read from {quoted(rest)}", mend)
        position = found.end()
        if found["number"]:
            if re.match(r",[0-9]{3}(?![0-9])", text[position : position + 5]):
                mend = "Write numbers in a formula without commas, and put a space after a comma between arguments."
                raise Refusal(f"the comma after {quoted(found['number'])} could group thousands", mend)
            quantity = read_quantity(f"{found['number']} {found['unit'] or ''}", weights=weights)
            tokens.append(_Token(found[0].strip(), Number(quantity)))
        elif (word := found["name"]) in ("pi", "π"):
            tokens.append(_Token(word, pi))
        elif word and word not in KEYWORDS:
            tokens.append(_Token(word, Name(word)))
        else:
            tokens.append(_Token(found[0].strip().replace("**", "^")))
    return tokens


def _signed(sign: str, term: Expr) -> Expr:
    return term if sign == "+" else Op("-", (term,))


class _Parser:
    """Precedence climbing, with Python's precedence."""

    def __init__(self, tokens: list[_Token]) -> None:
        self.waiting = [_Token(""), *reversed(tokens)]
        self.depth = 0

    def whole(self) -> Expr:
        expr = self.expression(CONDITIONAL)
        self.expect("")
        return expr

    def take(self, text: str) -> bool:
        found = self.waiting[-1].text == text
        if found:
            self.waiting.pop()
        return found

    def expect(self, text: str) -> None:
        token = self.waiting[-1]
        if self.take(text):
            return
        if token.leaf is not None or token.text == "(":
            mend = "Write `*` to multiply; a constant with a unit is `1400[tf]`."
            raise Refusal(f"an operator is missing before {quoted(token.text)}", mend)
        if text:
            raise Refusal(f"{quoted(text)} is missing", "Close every bracket, and give every `if` its `else`.")
        raise Refusal(f"{quoted(token.text)} is out of place", _SYNTAX)

    def expression(self, floor: int) -> Expr:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise _too_deep()
        left = self.operand()
        compared: Expr | None = None
        while True:
            sign = self.waiting[-1].text
            binding = -1 if sign in ("not", "neg") else _BINDING.get("+" if sign == "-" else sign, -1)
            if binding < floor:
                break
            self.waiting.pop()
            if sign == "if":
                condition = self.expression(OR)
                self.expect("else")
                left = Op("if", (condition, left, self.expression(CONDITIONAL)))
                continue
            right = self.expression(SIGN if sign == "^" else binding + 1)
            if binding == SUM:
                left = self.sum(added(left, _signed(sign, right)))
            elif binding == RELATION and compared is not None:
                left = Op("and", (left, Op(sign, (compared, right))))
            else:
                left = Op(sign, (left, right))
            compared = right if binding == RELATION else None
        self.depth -= 1
        return left

    def sum(self, start: Expr) -> Expr:
        """The remaining terms at once, since adding them one by one would copy the sum each time."""
        assert isinstance(start, Op)
        terms = list(start.args)
        while self.waiting[-1].text in ("+", "-"):
            terms.append(_signed(self.waiting.pop().text, self.expression(SUM + 1)))
        return Op("+", tuple(terms))

    def operand(self) -> Expr:
        token = self.waiting.pop()
        if isinstance(token.leaf, Name) and self.take("("):
            return self.call(token.text)
        if token.leaf is not None:
            return token.leaf
        if token.text in ("-", "+"):
            inner = self.expression(SIGN)
            return -inner if token.text == "-" else inner
        if token.text == "not":
            return Op("not", (self.expression(NOT),))
        if token.text == "(":
            inner = self.expression(CONDITIONAL)
            self.expect(")")
            return inner
        raise Refusal(f"a value is missing {f'before {quoted(token.text)}' if token.text else 'at the end'}", _SYNTAX)

    def call(self, name: str) -> Expr:
        if name not in (*FUNCTIONS, "sum"):
            mend = f"Write `*` to multiply. The functions are {', '.join(FUNCTIONS)}."
            raise Refusal(
                f"{quoted(name)} is not a function", nearest("log" if name == "ln" else name, FUNCTIONS, mend)
            )
        args = [self.expression(CONDITIONAL)]
        while self.take(","):
            args.append(self.expression(CONDITIONAL))
        self.expect(")")
        count = 2 if name == "atan2" else len(args) if name in ("min", "max") else 1
        if len(args) != count:
            raise Refusal(f"`{name}` takes {count} value{'s' * (count > 1)}, not {len(args)}", "Check its brackets.")
        return Op(name, tuple(args))


def binding_of(expr: Expr) -> int:
    return _BINDING.get(expr.name, ATOM) if isinstance(expr, Op) else ATOM


def write_formula(expr: Expr, spell: Callable[[str], str] = str) -> str:
    """The text that reads back as this tree. `spell` gives the text for a step's id."""

    def write(node: Expr, floor: int = CONDITIONAL) -> str:
        if isinstance(node, Op) and node.over_list and len(node.args) == 1:
            return write(node.args[0], floor)
        text = bare(node)
        return f"({text})" if binding_of(node) < floor else text

    def term(node: Expr) -> str:
        if isinstance(node, Op) and node.name == "-":
            return f" - {write(node.args[0], PRODUCT)}"
        return f" + {write(node, PRODUCT)}"

    def bare(node: Expr) -> str:
        match node:
            case Ref():
                return spell(node.id)
            case Name():
                return node.text
            case Number():
                return write_constant(node.quantity)
            case Op("pi"):
                return "pi"
            case Op("+", (first, *rest)):
                return write(first, SUM) + "".join(map(term, rest))
            case Op("neg" | "-", (operand,)):
                return f"-{write(operand, POWER)}"
            case Op("not", (operand,)):
                return f"not {write(operand, NOT)}"
            case Op("^", (base, exponent)):
                return f"{write(base, ATOM)}^{write(exponent, ATOM)}"
            case Op("if", (condition, then, otherwise)):
                return f"{write(then, OR)} if {write(condition, OR)} else {write(otherwise)}"
            case Op(name, (left, right)) if name in _BINDING:
                binding = _BINDING[name]
                return f"{write(left, binding + (binding == RELATION))} {name} {write(right, binding + 1)}"
        assert isinstance(node, Op)
        return f"{node.name}({', '.join(map(write, node.args))})"

    return write(expr)


def write_constant(quantity: Quantity) -> str:
    return f"{quantity.digits}[{quantity.unit.text}]" if quantity.unit.factors else quantity.digits
