terms:
  youngs_modulus: ヤング係数 | Young's modulus
  second_moment: 断面二次モーメント | Second moment of area
  area: 断面積 | Area
  section_modulus: 断面係数 | Section modulus
  yield_stress: 降伏応力度 | Yield stress
  buckling_load: 座屈荷重 | Buckling load
  bending_stress: 曲げ応力度 | Bending stress
