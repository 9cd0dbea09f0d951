# The graphs and drawings of an author's own.
remarks:
  not_drawn:
    ja: 図中の「{formula}」は値が求まらないため、描いていない。
    en: “{formula}” has no value, and is left out of the drawing.
  not_plotted:
    ja: 「{formula}」は値が求まらないため、グラフに描いていない。
    en: “{formula}” has no value anywhere, and is left out of the graph.
  not_positive:
    ja: 「{formula}」のうち 0 以下の点は、対数軸のグラフに描いていない。
    en: Points of “{formula}” at zero or below are left out of the graph, whose axis is logarithmic.
plots:
  greatest: 最大 | max.
  least: 最小 | min.
  sheet: グラフ | Graphs
  fixed: グラフの点は計算書の値であり、入力を変えても再計算されない。 | These are the points of the book's graphs. They do not follow a changed input.
