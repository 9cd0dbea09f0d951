title: 鋼管杭ラーメンの塑性設計 | Plastic design of a bent of pipe piles
indices:
  i: 杭{} | Pile {}
terms:
  yield_stress: 降伏応力度 | Yield stress
  allowable_displacement: 許容変位 | Allowable displacement
  piles: 杭の諸元 | Piles
  piles.diameter: 外径 | Diameter
  piles.thickness: 肉厚 | Thickness
  piles.length: 固定点までの長さ | Length to the fixed point
  piles.axial_force: 軸力 | Axial force
  piles.count: 本数 | Number
  bore: 内径 | Bore
  area: 断面積 | Area
  plastic_modulus: 塑性断面係数 | Plastic modulus
  available_stress: 曲げに使える応力度 | Stress left for bending
  plastic_moment: 塑性モーメント | Plastic moment
  yield_displacement: 降伏変位 | Displacement at yield
  plastic_resistance: 塑性水平抵抗力 | Plastic resistance
  first_hinge_displacement: 最初の塑性ヒンジ発生時の変位 | Displacement at the first hinge
  first_hinge_moment: 最初の塑性ヒンジ発生時のモーメント | Moment at the first hinge
  first_hinge_shear: 最初の塑性ヒンジ発生時の水平力 | Shear at the first hinge
  first_hinge_resistance: 最初の塑性ヒンジ発生時の全水平抵抗力 | Resistance at the first hinge
  first_hinge_safety_factor: 最初の塑性ヒンジに対する安全率 | Safety factor against the first hinge
  collapse_displacement: 崩壊時変位 | Displacement at collapse
  collapse_resistance: 崩壊荷重 | Collapse load
  collapse_safety_factor: 崩壊安全率 | Safety factor against collapse
  limit_resistance: 許容変位時の抵抗力 | Resistance at the allowable displacement
  limit_safety_factor: 許容変位に対する安全率 | Safety factor at the allowable displacement
signs:
  compression_size_only: 圧縮を正とする（計算には絶対値を用いる） | Compression is positive, but only the size counts
checks:
  first_hinge: 最初の塑性ヒンジに対する照査 | First hinge
  collapse: 崩壊に対する照査 | Collapse
  limit: 許容変位に対する照査 | Allowable displacement
headings:
  piles: 杭1本の耐力 | Capacity of one pile
  first_hinge: 最初の塑性ヒンジ | The first hinge
  collapse: 崩壊荷重 | Collapse
tables:
  sections: 杭の断面性能 | Sections of the piles
  capacities: 杭1本の耐力 | Capacity of one pile
  first_hinge: 最初の塑性ヒンジ発生時の断面力 | Forces at the first hinge
figures:
  bent: ラーメンと崩壊機構（丸は塑性ヒンジ、杭の間隔は模式的） | The bent and its collapse, with plastic hinges as circles; spacing not to scale
  curve: 水平抵抗力と変位の関係 | Resistance against displacement
labels:
  sway: 水平変位 | Displacement
  resistance: 水平抵抗力 | Resistance
remarks:
  sway_moment:
    ja: >-
      軸力と変位による付加モーメント（P-Δ 効果）を無視しているが、これを考えると、この抵抗力は水平力を下回るか、25 % を超えて減る。各杭の「軸力 × 変位 ÷ 長さ」の合計を抵抗力から差し引いて照査すること。
    en: >-
      The moment of the axial forces over the sway (P-Δ) is left out. With it, this resistance falls below the load, or by more
      than 25 %. Check it with the sum of axial force × sway ÷ length over the piles taken off the resistance.
  thin_wall:
    ja: >-
      外径が肉厚の 100 倍を超える。このような薄肉の鋼管は、全塑性モーメントに達する前に局部座屈するおそれがある。肉厚を確かめ、正しければ弾性の範囲で照査すること。
    en: >-
      The diameter is more than 100 times this. So thin a pipe may buckle locally before it reaches its plastic moment. Confirm the
      thickness, and if it is right keep the design elastic.
text:
  purpose:
    ja: >-
      剛な床版と仮想固定点とで両端を固定された鋼管杭（{{ see_figure("bent") }}、{{ see_table("piles") }}）について、水平力による崩壊荷重を求める。各杭は、両端が同時に塑性ヒンジとなるまで弾性とする。
    en: >-
      This chapter finds the horizontal load at which the pipe piles of {{ see_figure("bent") }} and {{ see_table("piles") }} collapse.
      Each is clamped in a rigid deck and at its virtual fixed point, and stays elastic until both ends yield together.
  available_stress:
    ja: 降伏応力度から軸力による応力度を差し引き、残りを曲げに用いる。
    en: What the axial force leaves of the yield stress is used in bending.
  first_hinge_displacement:
    ja: 杭頭の変位はすべて等しいから、降伏変位の最も小さい杭が最初に降伏する。
    en: All heads move alike, so the pile that yields at the least displacement does so first.
  collapse_displacement:
    ja: すべての杭の両端が塑性ヒンジとなったときを崩壊とする。
    en: The bent collapses when every pile has a hinge at each end.
  required:
    ja: 出典は所要の安全率を示していない。ここでは、安全率が 1 を超えることだけを確認する。
    en: The paper states no required factor, so each is only checked to exceed 1.
  conclusion:
    ja: >-
      崩壊荷重は {{ value("collapse_resistance") }} で、水平力の {{ value("collapse_safety_factor") }} 倍である。出典と同じく、局部座屈、変位に伴う軸力の変化、および軸力と変位による付加モーメントは考慮していない。これらは崩壊荷重を低下させることがある。
    en: >-
      The collapse load is {{ value("collapse_resistance") }}, or {{ value("collapse_safety_factor") }} times the load. As in the paper,
      local buckling, the change of axial force with sway and the moment of the axial force over the sway are left out. Each can lower it.
