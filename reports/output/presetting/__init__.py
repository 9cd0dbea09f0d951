"""Sets steps and tables ahead of WeasyPrint, whose time goes by the box, and leaves it one empty box for each.

The measures here are those of `templates/style.css`. Markup that is not known here, and any book with a style sheet of
its own, is left for WeasyPrint to set.
"""
