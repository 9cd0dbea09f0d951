title: H形鋼杭の断面諸元 | Section of a steel H-pile
theory: 材料力学の断面公式 | Section formulas of elementary mechanics
terms:
  height: 高さ | Height
  flange_width: フランジ幅 | Flange width
  web_thickness: ウェブ厚 | Web thickness
  flange_thickness: フランジ厚 | Flange thickness
  fillet_radius: フィレット半径 | Fillet radius
  axis: 曲げの軸 | Axis of bending
  corrosion_loss: 片面当りの腐食代 | Corrosion loss of each face
  net_height: 腐食後の高さ | Net height
  net_flange_width: 腐食後のフランジ幅 | Net flange width
  net_web_thickness: 腐食後のウェブ厚 | Net web thickness
  net_flange_thickness: 腐食後のフランジ厚 | Net flange thickness
  clear_web: フランジの内法間隔 | Clear height between the flanges
  net_fillet_radius: 腐食後のフィレット半径 | Net fillet radius
  fillet_area: フィレット1個の面積 | Area of one fillet
  fillet_centroid: 板の面からフィレットの図心までの距離 | Centroid of a fillet, from either plate
  fillet_second_moment: フィレットの図心まわりの断面二次モーメント | Second moment of a fillet about its centroid
  fillet_arm: 曲げの軸からフィレットの図心までの距離 | Centroid of a fillet, from the axis of bending
  new_area: 腐食前の断面積 | Area as new
choices:
  axis:
    strong: 強軸 | strong
    weak: 弱軸 | weak
headings:
  fillets: フィレット | Fillets
figures:
  section: H形鋼杭の断面（模式図、板厚と腐食代は拡大） | Section of the H-pile, not to scale
labels:
  axis: 曲げの軸 | Axis of bending
remarks:
  thin_flange:
    ja: フランジの突出幅の 1/20（本計算法の目安）より薄く、降伏より先に局部座屈が生じるおそれがある。板厚と腐食量を確かめ、局部座屈を別に照査すること。
    en: >-
      This is thinner than 1/20 of the flange's outstand, this method's own threshold, so it may buckle locally before it yields.
      Check the thickness and the corrosion, and verify local buckling separately.
  thin_web:
    ja: ウェブの内法高さの 1/80（本計算法の目安）より薄く、降伏より先に局部座屈が生じるおそれがある。板厚と腐食量を確かめ、局部座屈を別に照査すること。
    en: >-
      This is thinner than 1/80 of the web's clear height, this method's own threshold, so it may buckle locally before it yields.
      Check the thickness and the corrosion, and verify local buckling separately.
text:
  purpose:
    ja: H形鋼杭（{{ see_figure("section") }}）の、{{ value("axis") }}まわりの断面諸元を求める。
    en: This chapter finds the properties of a steel H-pile ({{ see_figure("section") }}) about its {{ value("axis") }} axis.
  fillets:
    ja: ウェブとフランジの間の4個のフィレットを断面に算入する。凹面であるため、その半径は腐食代だけ大きくなる。
    en: The four fillets between web and flanges count towards the section. Being concave, they gain in radius what corrosion takes.
  perimeter:
    ja: フランジの間の土は杭と一体に動くものとし、周長と先端面積は外接する長方形についてとる。
    en: The soil between the flanges is taken to move with the pile, so the perimeter and tip area are those of the enclosing rectangle.
