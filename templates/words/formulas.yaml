# Remarks on an author's own formulas.
remarks:
  bare_angle:
    ja: 単位のない角度をラジアンとして計算している。度であれば単位 deg を付けること。
    en: An angle without a unit is taken as radians. If degrees are meant, give it the unit deg.
