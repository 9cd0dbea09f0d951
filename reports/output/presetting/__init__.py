"""The fast layout: lays out steps, tables and the contents ahead of WeasyPrint, and leaves it an empty box for each.

WeasyPrint's time grows with the number of its boxes. The measures are read from the style sheets. Markup that is not
known here is left to WeasyPrint, and so is the whole of a book whose house style goes beyond `house_style.py`.
"""
