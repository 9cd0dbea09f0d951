title: 長柱としての杭の座屈 | Buckling of a pile as a column
terms:
  length: 部材長 | Length of the column
  length_factor: 座屈長の係数 | Factor of the buckling length
  tetmajer_intercept: テトマイヤーの式の切片 | Intercept of Tetmajer's line
  tetmajer_slope: テトマイヤーの式の勾配 | Slope of Tetmajer's line
  limit_slenderness: 限界細長比 | Limit slenderness
  safety_factor: 所要安全率 | Required safety factor
  axial_load: 軸力 | Axial load
  buckling_length: 座屈長 | Buckling length
  radius_of_gyration: 断面二次半径 | Radius of gyration
  slenderness: 細長比 | Slenderness
  euler_stress: オイラー座屈応力度 | Euler's buckling stress
  tetmajer_stress: テトマイヤーの式による応力度 | Stress by Tetmajer's line
  buckling_stress: 長柱限界強度 | Buckling stress
  allowable_axial_stress: 許容軸圧縮応力度 | Allowable compressive stress
  achieved_safety_factor: 安全率 | Safety factor
checks:
  buckling: 座屈の照査 | Buckling
headings:
  slenderness: 細長比 | Slenderness
  strength: 座屈強度 | Strength against buckling
figures:
  curve: 細長比と長柱限界強度 | Buckling stress against slenderness
labels:
  slenderness: 細長比 | Slenderness
  stress: 応力度 | Stress
  strength: 長柱限界強度 | Buckling stress
  euler: オイラーの曲線 | Euler's curve
  tetmajer: テトマイヤーの直線 | Tetmajer's line
remarks:
  not_steel:
    ja: テトマイヤーの式の既定の係数は軟鋼のものであるが、ヤング係数 {modulus} は鋼のものではない。その材料の係数と限界細長比を与えること。
    en: >-
      The default constants of Tetmajer's line are those of mild steel, but a Young's modulus of {modulus} is not. Give the
      constants and the limit slenderness of the pile's material.
  beyond_yield:
    ja: 軟鋼の降伏応力度（2,400 kgf/cm²）を 10 % 以上上回る。短い柱は、テトマイヤーの式の値に達する前に降伏する。降伏応力度を与えること。
    en: >-
      This is over 10 % above the yield stress of mild steel, 2,400 kgf/cm². A stocky pile yields before it reaches Tetmajer's
      line. Give the yield stress.
  unchecked_buckling:
    ja: 安全率が 1.5（本計算法の目安）に満たないが、所要の安全率が与えられていないため照査していない。所要の安全率を与えること。
    en: >-
      This is under 1.5, this method's own threshold, but nothing is checked because no factor of safety is required. Give the
      required factor.
text:
  purpose:
    ja: >-
      杭を中心圧縮を受けるまっすぐな柱とみなし、テトマイヤーの直線とオイラーの曲線（{{ see_figure("curve") }}）から座屈荷重を求める。出典は式の名を挙げるだけであり、本書では慣用の式の形を用いた。既定の定数は軟鋼の慣用値である。
    en: >-
      The pile is taken as a straight column under a central load, and its buckling load comes from Tetmajer's line and Euler's curve
      ({{ see_figure("curve") }}). The paper only names the formula; its customary form is used here. The default constants
      are those customary for mild steel.
  radius_of_gyration:
    ja: 断面二次モーメントは、弱軸まわりの値とする。
    en: The second moment is that about the weak axis.
  stocky:
    ja: 細長比が限界細長比 {{ symbol("limit_slenderness") }} = {{ value("limit_slenderness") }} より小さいので、テトマイヤーの式を適用する。
    en: The slenderness is below its limit, {{ symbol("limit_slenderness") }} = {{ value("limit_slenderness") }}, so Tetmajer's line applies.
  slender:
    ja: 細長比が限界細長比 {{ symbol("limit_slenderness") }} = {{ value("limit_slenderness") }} 以上であるから、テトマイヤーの式は適用しない。
    en: The slenderness reaches its limit, {{ symbol("limit_slenderness") }} = {{ value("limit_slenderness") }}, so Tetmajer's line does not apply.
  conclusion:
    ja: >-
      以上より、座屈荷重は {{ value("buckling_load") }} である。{{ "" if has("yield_stress") else "降伏応力度による上限は考慮していない。" }}
    en: >-
      The pile therefore buckles under {{ value("buckling_load") }}. {{ "" if has("yield_stress") else "No yield stress caps this figure." }}
  failed:
    ja: 軸力 {{ value("axial_load") }} に対して、所要の安全率は得られない。
    en: That leaves less than the required safety factor under {{ value("axial_load") }}.
