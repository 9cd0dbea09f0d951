# Each method's results with their symbols: those of its example, and further ones that other inputs give.

goda:
  example:
    depth: h
