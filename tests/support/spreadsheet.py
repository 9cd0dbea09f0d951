"""Works out formulas by Excel's rules: a sign binds before `^`, `^` runs from the left, ATAN2 takes x first."""

import io
import math
import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fnmatch import fnmatchcase

from openpyxl import load_workbook

from keisansho.reports.spreadsheets.workbook import workbook_bytes

TOKEN = re.compile(r'"[^"]*"|[A-Z]+\d+:[A-Z]+\d+|[A-Z][A-Z0-9]*\(?|[\d.]+(?:E[-+]?\d+)?|<=|>=|<>|.')
LEVELS = [
    {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
    {"^": lambda base, power: math.pow(base, power) if base or power else 1 / 0},
]
PLAIN = "sqrt exp log10 sin cos tan asin acos atan sinh cosh tanh radians degrees"
FUNCTIONS = {
    **{name.upper(): getattr(math, name) for name in PLAIN.split()},
    "LN": math.log,
    "ABS": abs,
    "INT": math.floor,
    "MOD": operator.mod,
    "NOT": operator.not_,
    "PI": lambda: math.pi,
    "ATAN2": lambda x, y: math.atan2(y, x) if x or y else 1 / 0,
    "ROUND": lambda x, places: float(
        Decimal(repr(x)).quantize(Decimal(1).scaleb(-int(places)), ROUND_HALF_UP, Context(prec=400))
    ),
    "ROUNDUP": lambda x, places: math.copysign(math.ceil(abs(x)), x) if not places else 1 / 0,
    "ROUNDDOWN": lambda x, places: math.copysign(math.floor(abs(x)), x) if not places else 1 / 0,
    "EXACT": operator.eq,
    "NA": lambda: math.nan,
    "COUNTIF": lambda cells, sought: cells.count(sought),
    "COUNTIFS": lambda cells, sought, names, like: sum(
        cell == sought and fnmatchcase(name or "", like.replace("[", "[[]"))
        for cell, name in zip(cells, names, strict=True)
    ),
}
OVER_RANGES = {"SUM": sum, "MAX": max, "MIN": min, "AND": all, "OR": any}


class Spreadsheet:
    def __init__(self, calculated):
        self.content = workbook_bytes(calculated)
        self.sheet = load_workbook(io.BytesIO(self.content)).active
        self.rows = {}
        for cell in self.sheet["A"]:
            self.rows.setdefault(cell.value, cell.row)
        self.known = {}

    def cell(self, name, column="D"):
        return self.sheet[f"{column}{self.rows[name]}"]

    def value(self, name, column="D"):
        return self.at(self.cell(name, column).coordinate)

    def change(self, name, value):
        self.cell(name).value, self.known = value, {}

    def at(self, address):
        if address not in self.known:
            cell = self.sheet[address]
            self.known[address] = self.work(cell.value[1:]) if cell.data_type == "f" else cell.value
        return self.known[address]

    def work(self, formula):
        assert len(formula) < 8192
        tokens = ["", *reversed(TOKEN.findall(formula))]
        result = self.binary(tokens, 0, 0)
        assert tokens == [""], formula
        return result()

    def binary(self, tokens, level, depth):
        """A function that gives the value, so that IF need not work out both branches."""
        if level == len(LEVELS):
            return self.operand(tokens, depth)
        first, rest = self.binary(tokens, level + 1, depth), []
        while tokens[-1] in LEVELS[level]:
            rest.append((LEVELS[level][tokens.pop()], self.binary(tokens, level + 1, depth)))

        def chained():
            result = first()
            for apply, other in rest:
                result = apply(result, other())
            return result

        return chained if rest else first

    def operand(self, tokens, depth):
        token = tokens.pop()
        if token == "-":
            inner = self.operand(tokens, depth)
            return lambda: -inner()
        if token.endswith("("):
            return self.call(token[:-1], tokens, depth + (token != "("))
        if token.startswith('"'):
            return lambda: token[1:-1]
        if token in ("TRUE", "FALSE"):
            return lambda: token == "TRUE"
        if ":" in token:
            return lambda: [self.at(cell.coordinate) for (cell,) in self.sheet[token]]
        return lambda: self.at(token) if token[0].isalpha() else float(token)

    def call(self, name, tokens, depth):
        args = []
        while tokens[-1] != ")":
            args.append(self.binary(tokens, 0, depth))
            if tokens[-1] == ",":
                tokens.pop()
        tokens.pop()
        assert len(args) <= 255 and depth <= 64
        if not name:
            return args[0]
        if name == "IF":
            return lambda: args[1]() if args[0]() else args[2]()
        if name in OVER_RANGES:
            return lambda: OVER_RANGES[name]([item for arg in args for item in listed(arg())])
        return lambda: FUNCTIONS[name](*(arg() for arg in args))


def listed(value):
    return value if isinstance(value, list) else [value]
