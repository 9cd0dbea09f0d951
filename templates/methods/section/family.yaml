terms:
  corrosion: 腐食代 | Corrosion allowance
  corrosion_rate: 腐食速度 | Corrosion rate
  service_life: 耐用年数 | Service life
  unit_weight: 単位体積重量 | Unit weight
  area: 断面積 | Area
  second_moment: 断面二次モーメント | Second moment of area
  section_modulus: 断面係数 | Section modulus
  plastic_modulus: 塑性断面係数 | Plastic modulus
  radius_of_gyration: 断面二次半径 | Radius of gyration
  weight_per_length: 単位長さ当り重量 | Weight per length
  perimeter: 周長 | Perimeter
  tip_area: 先端面積 | Tip area
headings:
  net: 腐食後の寸法 | Dimensions after corrosion
  properties: 断面性能 | Section properties
  outline: 重量、周長および先端面積 | Weight, perimeter and tip area
labels:
  new: 腐食前 | As new
  corroded: 腐食後 | After corrosion
text:
  corroded:
    ja: 断面性能は腐食後の断面（破線）について、重量、周長および先端面積は腐食前の断面について求める。
    en: >-
      The section properties are those of the corroded section, which is dashed. The weight, the perimeter and the tip area are
      those of the new one.
  uncorroded:
    ja: 腐食は見込まない。
    en: No allowance is made for corrosion.
  conclusion:
    ja: >-
      以上より、設計には断面積 {{ value("area") }}、断面二次モーメント {{ value("second_moment") }}、断面係数 {{ value("section_modulus") }} を用いる。
    en: >-
      The design therefore takes an area of {{ value("area") }}, a second moment of {{ value("second_moment") }} and a section
      modulus of {{ value("section_modulus") }}.
