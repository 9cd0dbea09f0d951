indices:
  i: 点{} | Point {}
  j: 層{} | Layer {}
terms:
  horizontal_load: 杭頭の水平力 | Horizontal load at the head
  free_length: 自由長 | Free length
  embedment: 根入れ長 | Embedment
  diameter: 杭径（載荷幅） | Diameter (loaded width)
  head: 杭頭の条件 | Head of the pile
  youngs_modulus: ヤング係数 | Young's modulus
  second_moment: 断面二次モーメント | Second moment of area
  section_modulus: 断面係数 | Section modulus
  allowable_stress: 許容応力度 | Allowable stress
  unit_weight: 土の単位体積重量 | Unit weight of the soil
  friction_angle: 内部摩擦角 | Friction angle
  depths: 深さ | Depth
  soil_modulus: 地盤の弾性係数 | Modulus of the soil
  head_deflection: 杭頭変位 | Deflection of the head
  head_rotation: 杭頭傾斜角 | Rotation of the head
  head_stiffness: 杭頭ばね定数 | Stiffness at the head
  head_moment: 杭頭曲げモーメント | Moment at the head
  ground_deflection: 地表面変位 | Deflection at the ground
  ground_moment: 地表面の曲げモーメント | Moment at the ground
  first_fixed_depth: 第1不動点の深さ | Depth of the first zero of deflection
  rotation_depth: 回転中心の深さ | Depth of the centre of rotation
  peak_moment_depth: 地中部最大曲げモーメントの深さ | Depth of the peak moment
  peak_moment: 地中部最大曲げモーメント | Peak moment in the ground
  max_moment: 最大曲げモーメント | Greatest moment
  reverse_shear: 負の最大せん断力 | Greatest reverse shear
  peak_reaction: 前面の最大地盤反力 | Greatest reaction on the front
  reverse_reaction: 背面の最大地盤反力 | Greatest reaction on the back
  deflection: 変位 | Deflection
  moment: 曲げモーメント | Bending moment
  shear: せん断力 | Shear force
  reaction: 地盤反力 | Soil reaction
  bending_stress: 曲げ応力度 | Bending stress
  resisting_moment: 抵抗モーメント | Resisting moment
  allowable_load: 許容水平力 | Allowable horizontal load
  passive_coefficient: 受働土圧係数 | Coefficient of passive pressure
  required_embedment: 所要根入れ長 | Required embedment
  peak_pressure: 最大抵抗土圧 | Greatest resisting pressure
  toe_pressure: 先端の抵抗土圧 | Pressure at the toe
signs:
  below_ground: 地表面から下向きを正とする（地表面より上は負） | Positive below the ground, and negative above it
choices:
  head:
    fixed: 固定 | fixed
    free: 自由 | free
checks:
  load: 水平力の照査 | Horizontal load
  embedment: 根入れ長の照査 | Embedment
headings:
  sway: 変位 | Deflection
  forces: 断面力と地盤反力 | Forces and reaction
  profile: 深さ方向の分布 | Values along the pile
  strength: 杭体の強度 | Strength of the pile
  soil: 地盤の抵抗 | Resistance of the soil
  embedment: 所要根入れ長 | Required embedment
rows:
  point: 点 | Point
tables:
  profile: 各深さの計算値 | Values at each depth
figures:
  diagrams: 変位、断面力および地盤反力の分布 | Deflection, forces and soil reaction along the pile
labels:
  deflection: 変位 | Deflection
  moment: 曲げモーメント | Moment
  shear: せん断力 | Shear
  reaction: 地盤反力 | Reaction
remarks:
  soil_yields:
    ja: この荷重による地表面変位 {deflection} は、杭幅の 1/10（本書の目安）を超える。地盤は降伏しているとみられ、線形ばねによる変位と曲げモーメントは過小のおそれがある。荷重、根入れ長、地盤反力係数とそれらの単位を確かめること。
    en: >-
      This load moves the pile {deflection} at the ground, over a tenth of its width, which is the threshold of this book. The
      soil has probably yielded, so linear springs may understate the sway and the moment. Check the load, the embedment and the
      subgrade modulus, and their units.
  heavy_soil:
    ja: 水中の有効重量としては大きい。水面下の地盤であれば、浮力を差し引いた値であることを確認すること。
    en: >-
      This is high for a submerged weight. If the ground lies under water, confirm that buoyancy has been taken off.
  not_rigid:
    ja: 杭幅 {width} の 20 倍（本書の目安）を超える。これほど細長い杭は剛体として回転せず、深い部分の地盤は抵抗しない。杭幅を大きくするか、弾性床上のはりとして計算すること。
    en: >-
      This is over 20 times the pile's width of {width}, which is the threshold of this book. So slender a pile does not turn as
      a rigid body, and the deep soil does not help it. Take a wider pile, or calculate it as a beam on springs.
text:
  signs:
    ja: >-
      深さ $x$ は地表面から下向きにとる。変位 $y$ は水平力の向きを、曲げモーメント $M$ は水平力が自由な杭頭の下に生じさせる向きを正とする。せん断力は $S = dM/dx$ であり、単位長さ当りの地盤反力 $p$ は水平力に抵抗する向きを正とする。
    en: >-
      The depth $x$ runs down from the ground. The deflection $y$ is positive along the load, and the moment $M$ in the sense that
      the load causes below a free head. The shear is $S = dM/dx$. The soil reaction $p$, a force per length, is positive where it
      opposes the load.
  allowable_load:
    ja: >-
      断面力は荷重に比例するので、最大曲げモーメントが抵抗モーメントに達する水平力は次のとおりである。{% if has("applied_moment") and number("applied_moment") %}杭頭に加えるモーメントも、水平力と同じ比で増減するものとする。{% endif %}軸力は考慮していない。
    en: >-
      The forces grow in proportion to the load, so this load brings the greatest moment to the resisting one.
      {% if has("applied_moment") and number("applied_moment") %}The applied moment is scaled with it. {% endif %}No axial load is counted.
  failed:
    ja: この杭には、満足しない照査（N.G.）がある。
    en: The pile does not pass every check; see the line marked N.G.
  response:
    ja: 以上より、杭頭変位は {{ value("head_deflection") }}、最大曲げモーメントは {{ value("max_moment") }} である。
    en: The head therefore moves {{ value("head_deflection") }}, and the greatest moment is {{ value("max_moment") }}.
  verdict:
    required:
      ja: 以上より、根入れ長は {{ value("required_embedment") }} 以上とする。
      en: The pile must therefore go at least {{ value("required_embedment") }} into the ground.
    passed:
      ja: 以上より、根入れ長 {{ value("embedment") }} は所要根入れ長 {{ value("required_embedment") }} を満足する。
      en: The embedment of {{ value("embedment") }} therefore meets the {{ value("required_embedment") }} required.
    failed:
      ja: 根入れ長 {{ value("embedment") }} は、所要根入れ長 {{ value("required_embedment") }} に満たない。
      en: The embedment of {{ value("embedment") }} falls short of the {{ value("required_embedment") }} required.
