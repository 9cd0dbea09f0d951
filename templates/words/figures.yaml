# The graphs and drawings of an author's own.
remarks:
  not_drawn:
    ja: 図中の「{formula}」は値が求まらないため、描いていない。
    en: “{formula}” has no value, and is left out of the drawing.
