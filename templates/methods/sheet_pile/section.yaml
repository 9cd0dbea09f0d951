title: 矢板壁の断面性能 | Section of the sheet-pile wall
theory: 腐食速度と防食率による腐食代、はりの断面性能 | Losses from rates of corrosion and protection; section properties of a beam
terms:
  shape: 矢板の形式 | Kind of sheet pile
  thickness: 矢板の板厚 | Thickness of the sheet pile
  nominal_second_moment: 矢板壁の公称断面二次モーメント | Nominal second moment of the wall
  nominal_section_modulus: 矢板壁の公称断面係数 | Nominal section modulus of the wall
  remaining_ratio: 断面性能の残存率 | Share of the section that remains
  second_moment_efficiency: 継手効率（断面二次モーメント） | Efficiency of the joints, for the second moment
  modulus_efficiency: 継手効率（断面係数） | Efficiency of the joints, for the section modulus
  diameter: 鋼管矢板の外径 | Diameter of the pipes
  joint_gap: 継手部の幅 | Width that a joint adds
  front_corrosion_rate: 海側の腐食速度 | Rate of corrosion, sea side
  back_corrosion_rate: 陸側の腐食速度 | Rate of corrosion, land side
  protection_efficiency: 電気防食の防食率 | Efficiency of the cathodic protection
  protection_life: 電気防食の耐用年数 | Life of the cathodic protection
  front_loss: 海側の腐食代 | Loss on the sea side
  back_loss: 陸側の腐食代 | Loss on the land side
  pitch: 有効幅 | Pitch of the pipes
  outer_radius: 鋼管の外半径 | Outer radius
  new_section_modulus: 断面係数（腐食前） | Section modulus, as new
  pile_area: 鋼管 1 本の断面積（腐食後） | Area of one corroded pipe
  centroid_shift: 図心の偏心（海側を正） | Shift of the centroid, seaward
  central_second_moment: 管の中心まわりの断面二次モーメント（腐食後） | Second moment of one corroded pipe about its centre
choices:
  shape:
    u: U形鋼矢板 | U-shaped sheet piles
    hat: ハット形鋼矢板 | hat-shaped sheet piles
    pipe: 鋼管矢板 | pipe sheet piles
figures:
  plan: 矢板壁の断面と腐食代 | Section of the wall and its losses
labels:
  not_to_scale: 形状は模式図。破線は腐食後 | Not to scale. The corroded outline is dashed.
  exaggerated: 板厚と腐食代は誇張。破線は腐食後 | Thickness and losses are exaggerated. The corroded outline is dashed.
remarks:
  mixed_sections:
    ja: 板厚、断面二次モーメントおよび断面係数が、一つの型式の値としては釣り合わない。三つとも同じ型式の、壁 1 m 当りの値かを確かめること。
    en: The thickness, the second moment and the section modulus do not fit one sheet pile. Check that all are of one type, and per metre of wall.
  estimated_ratio:
    ja: 残存率は板厚の減少率から推定した。ウェブがフランジより薄い矢板では過大（危険側）となるので、製造者の資料で確かめること。
    en: This share is estimated from the loss of thickness, and is too high where the web is thinner than the flange. Check it against the maker's chart.
text:
  purpose:
    ja: >-
      {{ value("shape") }}の壁について、腐食前と腐食後の断面性能を、壁の単位延長当りで求める（{{ see_figure("plan") }}）。腐食速度は曲げモーメントが最大となる高さのものとする。{{ "電気防食は海側にだけ効くものとする。" if nonzero("protection_efficiency") }}
    en: >-
      The section properties of a unit length of wall of {{ value("shape") }} are found before and after corrosion
      ({{ see_figure("plan") }}). The rates are those at the level of the greatest
      moment.{{ " Cathodic protection acts on the sea side alone." if nonzero("protection_efficiency") }}
  pile_area:
    ja: 外周の海側の半分と陸側の半分が、それぞれの腐食代だけ減るものとする。継手は断面に含めない。
    en: Each half of the outside loses its own thickness. The joints add nothing.
  conclusion:
    ja: 以上より、腐食後の断面二次モーメントは {{ value("second_moment") }}、断面係数は {{ value("section_modulus") }} である。
    en: After corrosion the wall therefore has a second moment of {{ value("second_moment") }} and a section modulus of {{ value("section_modulus") }}.
