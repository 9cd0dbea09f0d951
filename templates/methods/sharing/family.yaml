terms:
  horizontal_load: 水平力 | Horizontal load
  youngs_modulus: ヤング係数 | Young's modulus
