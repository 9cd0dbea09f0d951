"""Checks that forces balance."""

from ..formulas.expr import Expr
from ..running.sheet import Sheet

# A balance may be out by this share of the forces in it, which leaves room for figures carried as printed.
OUT_OF_BALANCE = 0.005


def check_balance(sheet: Sheet, kind: str, scale: Expr, **differences: Expr) -> None:
    """Check that each difference is nil within a tolerance, which is a share of `scale`.

    `kind` is `force` or `moment`, and each difference is named by the term of its check.
    """
    ε = sheet.step(f"{kind}_tolerance", f"ε_{kind[0].upper()}", OUT_OF_BALANCE * scale)
    for term, difference in differences.items():
        sheet.balance(term, abs(difference) <= ε)
