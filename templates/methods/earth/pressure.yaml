title: 土圧 | Earth pressure
theory: クーロンの土圧理論、物部・岡部の地震時土圧式 | Coulomb's theory of earth pressure, and that of Mononobe and Okabe for earthquakes
to_confirm:
  shaken_clay: 粘性土の地震時土圧 | Pressure of clay in an earthquake
indices:
  j: 層{} | Layer {}
  i: 区間{} | Segment {}
terms:
  side: 土圧の種類 | Kind of pressure
  top_level: 壁面位置の地表面高 | Level of the ground at the wall
  given.bottom_level: 壁の下端高 | Level of the bottom of the wall
  layers.unit_weight: 湿潤単位体積重量 | Moist unit weight
  layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  layers.submerged_unit_weight: 水中単位体積重量 | Submerged unit weight
  layers.friction_angle: 内部摩擦角 | Friction angle
  layers.wall_friction: 壁面摩擦角 | Wall friction
  layers.cohesion: 粘着力 | Cohesion
  surcharge: 上載荷重 | Surcharge
  wall_angle: 壁面が鉛直となす角 | Angle of the face from the vertical
  ground_slope: 地表面の傾斜角 | Slope of the ground
  apparent_seismic: 見かけの震度の求め方 | Rule for the apparent seismic coefficient
  clay_failure_angle: 式で求まらないときの粘性土の崩壊角 | Failure angle of clay where its formula has no value
  segment_name: 土層名 | Layer
  top_clay_angle: 上端の崩壊角 | Failure angle at the top
  bottom_clay_angle: 下端の崩壊角 | Failure angle at the bottom
  top_clay_pressure: 上端の土圧の計算値 | Calculated pressure at the top
  bottom_clay_pressure: 下端の土圧の計算値 | Calculated pressure at the bottom
  surface_stress: 地表面の鉛直応力 | Vertical stress at the surface
  segment_height: 区間の高さ | Height of the segment
  bottom_level: 区間の下端高 | Bottom level
  effective_unit_weight: 有効単位体積重量 | Effective unit weight
  effective_stress: 有効土被り圧 | Effective overburden
  total_stress: 全土被り圧 | Total overburden
  apparent_seismic_coefficient: 見かけの震度 | Apparent seismic coefficient
  seismic_angle: 地震合成角 | Seismic angle
  coefficient: 土圧係数 | Pressure coefficient
  top_pressure: 上端の土圧強度 | Pressure at the top
  bottom_pressure: 下端の土圧強度 | Pressure at the bottom
  loaded_height: 土圧が働く高さ | Loaded height
  segment_horizontal_force: 区間の水平力 | Horizontal force
  segment_vertical_force: 区間の鉛直力 | Vertical force
  segment_level: 区間の作用高 | Level of the force
  foot_level: 土圧が働く範囲の下端高 | Level of the bottom of the loaded face
  horizontal_force: 土圧合力の水平成分 | Horizontal resultant
  vertical_force: 土圧合力の鉛直成分 | Vertical resultant
  force_level: 水平成分の作用高 | Level of the horizontal resultant
  vertical_force_level: 鉛直成分の作用高 | Level of the vertical resultant
signs:
  soil_on_top: 土が壁面に載る向きを正とする | Positive where the soil lies on top of the face
  rising_from_wall: 壁から離れて上る向きを正とする | Positive where the ground rises away from the wall
choices:
  side:
    active: 主働土圧 | active
    passive: 受働土圧 | passive
  apparent_seismic:
    layered: 土被り圧の比による | by the ratio of overburdens
    simple: 単位体積重量の比による | by the ratio of unit weights
headings:
  stress: 区間と土被り圧 | Segments and overburden
  pressure: 土圧係数と土圧強度 | Coefficients and pressures
  forces: 土圧合力 | Resultants
rows:
  layer: 層 | Layer
  segment: 区間 | Segment
tables:
  layers: 土層の諸元 | Layers of soil
  stress: 各区間の下端の土被り圧 | Overburden at the bottom of each segment
  pressure: 各区間の土圧係数と土圧強度 | Coefficient and pressures of each segment
  clay: 粘性土の崩壊角と地震時土圧 | Failure angles and pressures of the clay
  forces: 各区間の土圧合力 | Force on each segment
figures:
  diagram: 土層と土圧の分布 | Layers and the diagram of pressure
labels:
  pressure: 土圧強度の水平成分 | Horizontal pressure
remarks:
  steep_ground:
    ja: >-
      地表面の傾きが最上層の内部摩擦角より急である。土圧の式はこの斜面が限りなく続くものとするが、そのような斜面は自立しない。崩壊するくさびの範囲の平均の傾きを書くこと。
    en: >-
      The ground is steeper than the friction angle of the top layer. The formula takes the slope to have no end, and such a slope
      cannot stand. Write the mean slope over the wedge that fails.
text:
  purpose:
    ja: >-
      {{ see_table("layers") }}の土層が壁に及ぼす{{ value("side") }}を、{{ "物部・岡部の式" if has("seismic_angle") else "クーロンの式" }}により、壁の単位延長当りで求める（{{ see_figure("diagram") }}）。上載荷重と土層は十分に広いものとし、水圧は含めない。
    en: >-
      The {{ value("side") }} pressure of the layers in {{ see_table("layers") }} is found by the formula of
      {{ "Mononobe and Okabe" if has("seismic_angle") else "Coulomb" }}, per unit length of wall ({{ see_figure("diagram") }}). The layers
      and any surcharge are unlimited in extent. Water pressure is not included.
  segments:
    ja: 土層を上から順に区間 $i$ とし、水面が横切る層は二つの区間に分ける。$j$ は、区間が属する層である。地表面より上の水は、土被り圧に含めない。
    en: >-
      The segments $i$ are the layers from the top down, a layer being cut in two where the water level crosses it. The layer that
      holds a segment is $j$. Water standing above the ground is no part of the overburden.
  segments_again:
    ja: 区間の分け方と、有効土被り圧、区間の水平力およびその作用高の式は、先の計算と同じである。
    en: The segments are as before, and so are the formulas for their effective overburden, their horizontal force and its level.
  apparent_seismic_coefficient:
    ja: |-
      {%- if has("apparent_seismic") -%}
        水面下では、慣性力は間隙水を含む全重量に、重力は浮力を引いた重量に働くので、震度を両者の比で割り増す。
        {%- if has("total_stress") -%}
          比は区間の中央の土被り圧でとる。これは慣用の方法で、層の分け方によって結果が変わる。
        {%- endif -%}
      {%- elif has("seismic_angle") -%}
        水面より上では、設計震度に等しい。
      {%- else -%}
        地震は考えない。
      {%- endif -%}
    en: |-
      {%- if has("apparent_seismic") -%}
        Below the water, inertia acts on the whole mass but gravity on the buoyant weight, so the coefficient grows by their ratio.
        {%- if has("total_stress") %} The ratio is that of the overburdens at mid-height: a convention, whose result depends on how the layers are divided.
        {%- endif -%}
      {%- elif has("seismic_angle") -%}
        Above the water it is the seismic coefficient itself.
      {%- else -%}
        No earthquake acts.
      {%- endif -%}
  shaken_clay:
    ja: |-
      {%- if choice("side") == "active" -%}
        地震時の粘性土には土圧係数を用いず、区間の上端と下端で崩壊角と土圧を求めて、その間を直線で結ぶ。負の土圧は 0 とする。海底面より下で震度を低減する扱いは行わない。
      {%- else -%}
        地震時の粘性土の受働土圧には、常時と同じ式を用いる。
      {%- endif -%}
    en: |-
      {%- if choice("side") == "active" -%}
        Clay in an earthquake has no coefficient. Its failure angle and pressure are found at the top and the bottom of a segment, with a straight line between. A negative pressure counts as zero. The seismic coefficient is not reduced below the seabed.
      {%- else -%}
        Clay in an earthquake has the passive pressure of the static case.
      {%- endif -%}
  no_vertical: 壁面摩擦がなく、土圧に鉛直成分はない。 | With no wall friction, the pressure has no vertical component.
  coefficient:
    ja: 平面すべり面をもつ土くさびの釣合いによる係数を、慣用に従って区間ごとに用いる。
    en: The coefficient is that of a wedge on a plane slip surface. As is customary, each segment takes its own.
  top_pressure:
    ja: 土圧強度は、鉛直高さ当りの水平成分で表す。
    en: Pressures are horizontal components, per unit of vertical height.
  loaded_height:
    ja: 土は壁を引かないので、土圧が正となる下側の三角形だけを考える。
    en: Soil does not pull on the wall, so only the lower triangle counts, where the pressure is positive.
  segment_vertical_force:
    ja: 壁に下向きに働くときを正とする。
    en: It is positive when it acts downward on the wall.
  conclusion:
    ja: 以上より、土圧合力の水平成分は {{ value("horizontal_force") }}（作用高 {{ value("force_level") }}）、鉛直成分は {{ value("vertical_force") }} である。
    en: >-
      The earth pressure therefore adds up to {{ value("horizontal_force") }} horizontally, at level {{ value("force_level") }}, and
      {{ value("vertical_force") }} vertically.
  no_pressure: 土は粘着力で自立し、壁に土圧は働かない。 | Cohesion holds the soil up, and no pressure acts on the wall.
