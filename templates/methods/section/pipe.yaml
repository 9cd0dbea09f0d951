title: 鋼管杭の断面諸元 | Section of a steel pipe pile
theory: 材料力学の断面公式 | Section formulas of elementary mechanics
terms:
  diameter: 外径 | Outer diameter
  thickness: 肉厚 | Wall thickness
  unit_weight: 鋼材の単位体積重量 | Unit weight of steel
  inner_corrosion: 内面の腐食代 | Corrosion loss of the inner face
  corrosion_loss: 外面の腐食代 | Corrosion loss of the outer face
  net_diameter: 腐食後の外径 | Diameter after corrosion
  net_thickness: 腐食後の肉厚 | Thickness after corrosion
figures:
  section: 鋼管杭の断面（肉厚と腐食代は拡大） | Section of the pipe, wall and corrosion enlarged
remarks:
  thin_wall:
    ja: 外径 {diameter} の 1/140（本計算法の目安）より薄い。降伏より先に局部座屈が生じるおそれがあるが、その照査は含まれていない。肉厚と腐食量を確かめ、厚くするか、局部座屈を別に照査すること。
    en: >-
      This is thinner than 1/140 of the diameter of {diameter}, which is this method's own threshold. The wall may buckle locally
      before it yields, and nothing here checks that. Check the thickness and any corrosion; then thicken the wall, or verify
      local buckling separately.
text:
  purpose:
    ja: 外径 {{ value("diameter") }}、肉厚 {{ value("thickness") }} の鋼管杭（{{ see_figure("section") }}）の断面諸元を求める。
    en: >-
      This chapter finds the properties of a steel pipe pile of diameter {{ value("diameter") }} and wall {{ value("thickness") }}
      ({{ see_figure("section") }}).
  corroded_only:
    ja: 断面性能は、腐食後の断面（破線）について求める。
    en: The section properties are those of the corroded section, which is dashed.
  tip_area:
    ja: 先端が完全に閉塞するものとした面積で、閉塞率を乗じる前の値である。
    en: This is the area of a fully plugged tip, before it is multiplied by any plug ratio.
