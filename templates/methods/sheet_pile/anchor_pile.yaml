title: 控え直杭 | Vertical anchor pile
theory: 港研方式またはチャンの式、クーロンおよび物部・岡部の崩壊面 | The PHRI method or Chang's formulas; failure planes by Coulomb and by Mononobe and Okabe
to_confirm:
  phri_s: 港研方式（S型地盤）の係数 | Constants of the PHRI method for S-type ground
terms:
  horizontal_load: 杭 1 本に働く水平力 | Horizontal load on one pile
  diameter: 杭の幅（腐食後） | Width of the pile, corroded
  new_diameter: 杭の幅（腐食前） | Width of the pile, as new
  model: 横抵抗の計算法 | Model of the lateral resistance
  c_type_modulus: C型地盤の横抵抗定数 | Modulus of C-type ground
  s_type_modulus: S型地盤の横抵抗定数 | Modulus of S-type ground
  embedment: タイ材取付点からの根入れ長 | Embedment below the tie
  distance: 矢板から控え杭までの距離 | Distance from the sheet piles to the pile
  reference_length: 基準長（腐食後） | Reference length, corroded
  new_reference_length: 基準長（腐食前） | Reference length, as new
  head_deflection: タイ材取付点の変位 | Deflection at the tie
  zero_moment_depth: 曲げモーメント第一零点の深さ | Depth of the first zero of the moment
  plane_level: 受働崩壊面の起点の高さ | Level of the foot of the passive plane
  required_distance: 矢板からの所要距離 | Required distance from the sheet piles
choices:
  model:
    phri_c: 港研方式（C型地盤） | the PHRI method, C-type ground
    phri_s: 港研方式（S型地盤） | the PHRI method, S-type ground
    chang: チャンの式 | Chang's formulas
checks:
  distance: 矢板からの距離の照査 | Distance from the sheet piles
headings:
  pile: 杭の曲げモーメント、変位と根入れ長 | Moment, deflection and embedment
figures:
  section: 控え直杭の位置と崩壊面 | The anchor pile and the failure planes
labels:
  anchor: 控え杭 | Anchor pile
text:
  purpose:
    ja: >-
      控え直杭を、タイ材取付点を地表面とする頭部自由の杭とみなす（{{ see_figure("section") }}）。曲げモーメントと変位には腐食後の断面を、根入れ長と位置には腐食前の断面を用いる。群杭の影響は考えない。
    en: >-
      The anchor pile has a free head at the tie, where the ground is taken to start ({{ see_figure("section") }}). Its moment and
      deflection are those of the corroded pile, and its embedment and distance those of the new one. Neighbouring piles do not interact.
  phri_c: 港研方式による。地盤反力は変位の平方根に比例し、深さによらないものとする（C型地盤）。 | By the PHRI method for C-type ground, the reaction grows with the square root of the deflection, and not with depth.
  phri_s: 港研方式による。地盤反力は、深さに比例し、かつ変位の平方根に比例するものとする（S型地盤）。 | By the PHRI method for S-type ground, the reaction grows with depth and with the square root of the deflection.
  chang: チャンの式による。地盤反力は変位に比例し、深さによらないものとする。 | By Chang's formulas, the reaction grows with the deflection, and not with depth.
  planes:
    ja: 海底面から引いた矢板の主働崩壊面と、杭の $l_{m1}/3$ の深さから引いた受働崩壊面とが、タイ材取付点より下で交わらないようにする。
    en: The active plane from the wall at the seabed, and the passive plane from the pile at the depth $l_{m1}/3$, must not meet below the tie.
  conclusion:
    ja: 以上より、杭の所要根入れ長は {{ value("required_embedment") }}、矢板からの所要距離は {{ value("required_distance") }} である。
    en: The pile therefore needs an embedment of {{ value("required_embedment") }}, and must stand {{ value("required_distance") }} from the sheet piles.
