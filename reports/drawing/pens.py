"""The weights and dashes of lines and the size of labels, in points, and the greys of areas."""

THIN, MEDIUM, THICK = 0.3, 0.6, 1.1
DASHED, CHAIN, DOTTED = (3.0, 2.2), (8.0, 2.0, 0.5, 2.0), (0.6, 1.2)
WHITE, LIGHT, GREY, BLACK = 1.0, 0.9, 0.72, 0.0
LABEL_SIZE = 8.5
# A label has at least this much room above and below its baseline, as shares of its size.
LABEL_ASCENT, LABEL_DESCENT = 0.72, 0.22
