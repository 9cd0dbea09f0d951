indices:
  i: 杭{} | Pile {}
  j: 試験{} | Test {}
terms:
  piles: 杭の自由長 | Piles
  piles.free_length: 自由長 | Free length
  subgrade_modulus: 横方向地盤反力係数 | Lateral subgrade modulus
  youngs_modulus: ヤング係数 | Young's modulus
  second_moment: 断面二次モーメント | Second moment of area
  diameter: 杭径 | Diameter of the pile
  head: 杭頭の条件 | Head of the pile
  beta: 特性値 | Characteristic value
  ratio: 自由長に対する深さの比 | Depth over free length
  depth: 仮想固定点の深さ | Depth of the fixed point
  column_length: 部材長 | Column length
  first_fixed_depth: 第1不動点の深さ | Depth of first zero
  first_fixed_ratio: 第1不動点の比 | Ratio of first zero
choices:
  head:
    fixed: 固定 | fixed
    free: 自由 | free
rows:
  pile: 杭 | Pile
tables:
  depths: 各杭の仮想固定点 | Fixed point of each pile
figures:
  piles: 杭と仮想固定点 | Piles and their virtual fixed points
labels:
  shape: 破線：たわみ形（拡大） | Dashed, its deflection
  ground: 地表面 | Ground
  virtual_ground: 仮想地表面 | Virtual ground
  fixed: 仮想固定点 | Virtual fixed point
  girder: 桁の軸線 | Axis of the girder
  lengths: 寸法 | Lengths
text:
  column_length:
    ja: ラーメン計算には、桁の軸線から仮想固定点までの長さを用いる。
    en: The frame calculation takes the length from the axis of the girder to the fixed point.
