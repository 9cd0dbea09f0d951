# The words of layers of soil, which all families share. A family or a method may give its own in their place.
terms:
  layers: 土層 | Layers
  layers.name: 土層名 | Layer
  layers.thickness: 層厚 | Thickness
  layers.top_level: 上端の標高 | Top level
  layers.bottom_level: 下端の標高 | Bottom level
  layers.replaces: 原地盤の置換え | Replaces the ground
  layers.soil: 土質区分 | Soil class
  layers.n_value: N値 | N-value
  layers.unit_weight: 湿潤単位体積重量 | Moist unit weight
  layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  layers.submerged_unit_weight: 水中単位体積重量 | Submerged unit weight
  layers.friction_angle: 内部摩擦角 | Friction angle
  layers.wall_friction: 壁面摩擦角 | Wall friction
  layers.cohesion: 粘着力 | Cohesion
  layers.subgrade_modulus: 地盤反力係数 | Subgrade modulus
  layers.fines_content: 細粒分含有率 | Fines content
  layers.plasticity_index: 塑性指数 | Plasticity index
  layers.grain_size_50: 50 % 粒径 | Mean grain size
  layers.grain_size_10: 10 % 粒径 | 10 % grain size
  layer_top_level: 層の上端 | Top of the layer
  layer_bottom_level: 層の下端 | Bottom of the layer
  layer_thickness: 層厚 | Thickness
  tip_level: 杭先端の標高 | Level of the tip
choices:
  soil:
    sand: 砂質土 | sandy
    clay: 粘性土 | cohesive
    fill: 埋土・盛土 | fill
    organic: 有機質土 | organic
    rock: 岩 | rock
    other: その他 | other
rows:
  layer: 層 | Layer
tables:
  layers: 土層 | Layers
labels:
  level_head: 標高 | Level
remarks:
  ground_ends:
    ja: 土層は杭先端の下方、杭径の3倍の深さまで確認されていない。その範囲に弱い層はないものと仮定した。
    en: The layers end less than three diameters below the tip. No weak layer is assumed to lie within that depth.
  rough_passive:
    ja: >-
      壁面摩擦角が内部摩擦角の 1/2 を超える。平面すべり面による受働土圧は過大（危険側）となるので、壁面摩擦角は内部摩擦角の 1/2 以下とするのがよい。
    en: >-
      This exceeds half the friction angle. A plane wedge then overestimates the passive resistance, which is unsafe, so keep the
      wall friction to that half.
  lighter_when_saturated:
    ja: >-
      水面上の単位体積重量より小さく、水中単位体積重量と思われる。浮力は別に差し引くので、浮力を引く前の飽和単位体積重量を書くこと。
    en: >-
      This is less than the unit weight above water, and is probably a submerged weight. Buoyancy is taken off separately, so write
      the saturated weight before buoyancy.
  buoyancy_differs:
    ja: 飽和単位体積重量から水の単位体積重量を引いた値と合わない。二つの単位体積重量を確かめること。
    en: This is not the saturated weight less that of water. Check both unit weights.
  shaken_clay: 地震時の粘性土には土圧係数を用いない。 | Clay in an earthquake takes no coefficient of pressure.
  assumed_clay_angle:
    ja: 粘着力が小さく崩壊角の式の根号内が正とならないため、与えられた崩壊角を用いた。角度が大きいほど土圧は小さく、45° は最も危険側である。
    en: >-
      The cohesion is too small for the formula of the failure angle to have a value, so the angle given is used. A steeper angle
      gives less pressure, and 45° is the least safe.
