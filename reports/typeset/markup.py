"""Notation as MathML, and as plain HTML where running text can carry it."""

from collections.abc import Callable
from html import escape

from .tree import BAR, Accent, Cases, Fenced, Fraction, Math, Root, Row, Scripts, Sign, Space, Strut, Text, row

_GAPS = {"relation": " {} ", "sum": " {} ", "product": " {} ", "comma": "{} ", "large": "{}"}
_TALL = ("<mfrac", "<msqrt", "<mroot", "<mtable", "∑")


def step_attribute(step: str) -> str:
    return f' data-step="{escape(step)}"' if step else ""


def mathml(math: Math) -> str:
    def tag(name: str, *children: Math) -> str:
        return f"<{name}>{''.join(map(mathml, children))}</{name}>"

    match math:
        case Text(text, "italic"):
            return "<mrow>" + "".join(f"<mi>{escape(char)}</mi>" for char in text) + "</mrow>"
        case Text(text, "number", step):
            return f"<mn{step_attribute(step)}>{escape(text)}</mn>"
        case Text(text, style, step):
            shown, bold = escape(text).replace(" ", "\xa0"), ' class="bold"' * (style == "bold")
            return f"<mtext{bold}{step_attribute(step)}>{shown}</mtext>"
        case Sign(text, role):
            form = ' form="prefix"' if role == "prefix" else ' form="infix"' if role in ("sum", "relation") else ""
            return f"<mo{form}>{escape(text)}</mo>" if text else '<mspace width="0.1em"></mspace>'
        case Space(em):
            return f'<mspace width="{em}em"></mspace>'
        case Row(items):
            return tag("mrow", *items)
        case Fraction(above, below):
            return tag("mfrac", above, below)
        case Root(body, degree):
            return tag("mroot", body, Text(degree, "number")) if degree else tag("msqrt", body)
        case Scripts(base, sub, sup):
            name = "msubsup" if sub and sup else "msub" if sub else "msup"
            return tag(name, base, *(part for part in (sub, sup) if part))
        case Fenced(body, left, right):
            # A browser gives a bracket that may stretch the width of its largest form.
            inside = mathml(body)
            sign = "<mo>" if any(tall in inside for tall in _TALL) else '<mo stretchy="false">'
            return f"<mrow>{sign}{escape(left)}</mo>{inside}{sign}{escape(right)}</mo></mrow>"
        case Strut(like):
            return f'<mpadded width="0">{tag("mphantom", like)}</mpadded>'
        case Accent(base, mark):
            return f'<mover accent="true">{mathml(base)}<mo>{"‾" if mark == BAR else escape(mark)}</mo></mover>'
        case Cases(cases):
            rows = "".join(f"<mtr>{tag('mtd', value)}{tag('mtd', condition)}</mtr>" for value, condition in cases)
            return f'<mrow><mo>{{</mo><mtable displaystyle="true">{rows}</mtable></mrow>'


def inline_html(math: Math, stacked: Callable[[Math], str]) -> str:
    """`stacked` sets what has one thing above another, which text cannot."""
    match math:
        case Text(text, style):
            name = {"italic": "i", "bold": "b"}.get(style)
            return f"<{name}>{escape(text)}</{name}>" if name else escape(text)
        case Sign(text, role):
            return _GAPS.get(role, "{}").format(escape(text)) if text else ""
        case Space(em):
            return "\u2003" if em >= 1 else "\xa0"
        case Row(items):
            return "".join(inline_html(item, stacked) for item in items)
        case Scripts(base, sub, sup) if not (sub and sup):
            script = inline_html(sub or sup or Row(()), stacked).replace(" ", "")
            return inline_html(base, stacked) + (f"<sub>{script}</sub>" if sub else f"<sup>{script}</sup>")
        case Fenced(body, left, right) if not any(isinstance(item, Fraction) for item in row(body).items):
            return escape(left) + inline_html(body, stacked) + escape(right)
    return stacked(math)
