title: 地盤ばね | Soil springs
terms:
  diameter: 杭の外径 | Diameter of the pile
  thickness: 杭の肉厚 | Wall thickness
  tip_level: 杭先端の標高 | Level of the tip
headings:
  soil: 地盤定数 | Constants of the ground
  width: 杭の特性値と換算載荷幅 | Characteristic value and loading width
  springs: ばね定数と降伏力 | Stiffness and yield force
figures:
  column: 土層構成と地盤反力係数（薄い層は厚く描く） | Layers and their subgrade moduli, with thin layers drawn thicker
labels:
  n_value: N値 | N-value
  subgrade_modulus: 地盤反力係数 | Subgrade modulus
text:
  purpose:
    ja: >-
      {{ see_table("layers") }}の地盤について、鋼管杭と各層を結ぶ水平・鉛直方向のばね（{{ see_figure("column") }}）のばね定数と降伏力を求める。
    en: >-
      A steel pipe pile is joined to each layer of {{ see_table("layers") }} by a horizontal and a vertical spring
      ({{ see_figure("column") }}). This chapter finds their stiffness, and the force at which they yield.
  root:
    ja: 解は $\beta$ = {{ value("characteristic_value") }} である。
    en: The root is $\beta$ = {{ value("characteristic_value") }}.
  whole_depth:
    ja: 杭は最下層の下端まで達するものとし、層内の杭の長さには層厚を用いる。
    en: The pile reaches the bottom of the last layer, so its length in each layer is that layer's thickness.
  conclusion:
    ja: >-
      以上より、換算載荷幅は {{ value("loading_width") }} となり、各層の地盤ばねは{{ see_table("springs") }}のとおりとなる。表の値は、杭 1 本についての層全体の値である。
    en: >-
      With a loading width of {{ value("loading_width") }}, the springs are those of {{ see_table("springs") }}. Each stands for the
      whole of its layer, on one pile.
