"""Mathematical typesetting: from a formula to notation, and from notation to boxes or MathML."""
