title: 特性曲線による防舷材の反力 | Fender reaction from a tested curve
indices:
  i: 点{} | Point {}
terms:
  points: 特性曲線 | Points of the curve
  points.compression: 各点の変形量 | Compression at the point
  points.reaction: 各点の反力 | Reaction at the point
  point_energy: 各点までの吸収エネルギー | Energy up to the point
  slope: 最終区間の勾配 | Slope of the last segment
  remaining_energy: 最終区間の吸収エネルギー | Energy absorbed in the last segment
  final_reaction: 最大変形時の反力 | Reaction at the greatest compression
  reaction: 最大反力 | Greatest reaction
  equivalent_stiffness: 等価ばね定数 | Equivalent stiffness
rows:
  point: 点 | Point
tables:
  points: 特性曲線と吸収エネルギー | Points of the curve and their energies
figures:
  curve: 防舷材の特性曲線 | Curve of the fender
remarks:
  beyond_curve:
    ja: 有効接岸エネルギーが特性曲線の範囲を超えるため、求められない。曲線は外挿しない。
    en: The berthing energy lies beyond the end of the curve, which is never extrapolated.
text:
  purpose:
    ja: >-
      {{ see_figure("curve") }}の特性曲線から、有効接岸エネルギーを吸収したときの変形量と反力を求める。曲線は、原点と各点を直線で結んだものとする。
    en: >-
      This chapter reads from the curve in {{ see_figure("curve") }} the compression and reaction at which the berthing energy is
      absorbed. The curve runs straight from the origin and between its points.
  point_energy:
    ja: 曲線の下の面積を、原点から順に加える。
    en: The area under the curve is added up from the origin.
  reaction:
    ja: 座屈する防舷材では途中で反力が最大となるため、船が止まるまでの最大値をとる。
    en: A buckling fender peaks before the ship stops, so the greatest force on the way is taken.
  equivalent_stiffness:
    ja: 反力と吸収エネルギーが等しくなる線形ばねに置き換える。
    en: This is the linear spring of the same force and energy.
