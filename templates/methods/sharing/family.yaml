terms:
  horizontal_load: 水平力 | Horizontal load
  youngs_modulus: ヤング係数 | Young's modulus
  second_moment: 断面二次モーメント | Second moment of area
