title: 防舷材の所要ばね定数 | Required stiffness of the fender
terms:
  allowable_deflection: 許容水平力による構造物の変位 | Deflection of the structure under that load
  combined_stiffness: 所要の合成ばね定数 | Required combined stiffness
  fender_stiffness: 防舷材の所要ばね定数 | Required stiffness of the fender
figures:
  model: 直列ばねモデル | Model of springs in series
remarks:
  hull_suffices:
    ja: 船体の弾性だけで衝撃力は許容水平力以下となるため、防舷材は不要である。
    en: No fender is needed, because the hull alone is soft enough to keep the impact within the allowable load.
  structure_suffices:
    ja: 防舷材がなくても衝撃力は許容水平力以下となるため、防舷材は不要である。
    en: No fender is needed, because the impact is within the allowable load without one.
text:
  purpose:
    ja: >-
      {{ see_figure("model") }}の直列ばねにおいて、船舶衝撃力が構造物の許容水平力を超えないための、防舷材のばね定数の上限を求める。構造物の質量は無視する。
    en: >-
      This chapter finds the stiffest fender for which the impact on the springs of {{ see_figure("model") }} stays within the
      allowable load. The mass of the structure is neglected.
  combined_stiffness:
    ja: 衝撃力が許容水平力に等しいとき、ばね全体が有効接岸エネルギーを吸収する条件による。
    en: At the allowable load, the springs together must hold the effective energy.
  conclusion:
    ja: したがって、ばね定数が {{ value("fender_stiffness") }} 以下の防舷材を用いる。
    en: The fender must therefore be no stiffer than {{ value("fender_stiffness") }}.
