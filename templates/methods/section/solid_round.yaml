title: 円形断面の杭の断面諸元 | Section of a solid round pile
theory: 材料力学の断面公式 | Section formulas of elementary mechanics
terms:
  diameter: 直径 | Diameter
figures:
  section: 杭の断面 | Section of the pile
remarks:
  no_unit_weight: 単位体積重量が与えられていないため、求めない。 | No unit weight is given.
text:
  purpose:
    ja: 直径 {{ value("diameter") }} の中実円形断面（{{ see_figure("section") }}）の断面諸元を求める。材料は一様とし、断面の欠損は見込まない。
    en: >-
      This chapter finds the properties of a solid round section of diameter {{ value("diameter") }} ({{ see_figure("section") }}).
      It is of one material, and loses nothing to decay.
