terms:
  horizontal_load: 水平荷重 | Horizontal load
