indices:
  g: 層{} | Layer {}
  f: 層{} | Layer {}
  i: 区間{} | Segment {}
  j: 区間{} | Segment {}
  n: 帯{} | Strip {}
  u: 帯{} | Strip {}
terms:
  top_level: 背後の地表面高 | Ground level behind the wall
  seabed_level: 設計海底面高 | Level of the design seabed
  residual_level: 残留水位 | Residual water level
  front_level: 前面の水位 | Water level in front
  water_unit_weight: 水の単位体積重量 | Unit weight of water
  surcharge: 上載荷重 | Surcharge
  seismic_coefficient: 設計震度 | Seismic coefficient
  apparent_seismic: 見かけの震度の求め方 | Rule for the apparent seismic coefficient
  clay_failure_angle: 式で求まらないときの粘性土の崩壊角 | Failure angle of clay where its formula has no value
  dynamic_water: 動水圧の考慮 | Dynamic water pressure acts
  dynamic_step: 動水圧の分割間隔 | Step of the dynamic water pressure
  tie_level: タイ材の取付け高 | Level of the tie
  youngs_modulus: 鋼材のヤング係数 | Young's modulus of steel
  second_moment: 断面二次モーメント（腐食後） | Second moment, corroded
  new_second_moment: 断面二次モーメント（腐食前） | Second moment, as new
  section_modulus: 断面係数（腐食後） | Section modulus, corroded
  service_life: 設計供用期間 | Service life
  spacing: タイ材の間隔 | Spacing of the ties
  tie_reaction: タイ材取付点反力 | Reaction at the tie
  embedment: 根入れ長 | Embedment
  embedment_factor: 根入れ長の係数 | Embedment factor
  subgrade_modulus: 横方向地盤反力係数 | Lateral subgrade modulus
  allowable_deflection: 許容変位 | Allowable deflection
  front_layers: 前面の土層 | Layers in front
  front_layers.name: 土層名 | Layer
  front_layers.thickness: 層厚 | Thickness
  front_layers.top_level: 上端の標高 | Top level
  front_layers.bottom_level: 下端の標高 | Bottom level
  front_layers.replaces: 原地盤の置換え | Replaces the ground
  layers.unit_weight: 湿潤単位体積重量 | Moist unit weight
  layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  layers.submerged_unit_weight: 水中単位体積重量 | Submerged unit weight
  layers.friction_angle: 内部摩擦角 | Friction angle
  layers.wall_friction: 壁面摩擦角 | Wall friction
  layers.cohesion: 粘着力 | Cohesion
  front_layers.unit_weight: 湿潤単位体積重量 | Moist unit weight
  front_layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  front_layers.submerged_unit_weight: 水中単位体積重量 | Submerged unit weight
  front_layers.friction_angle: 内部摩擦角 | Friction angle
  front_layers.wall_friction: 壁面摩擦角 | Wall friction
  front_layers.cohesion: 粘着力 | Cohesion
  front_layer_top_level: 層の上端 | Top of the layer
  front_layer_bottom_level: 層の下端 | Bottom of the layer
  front_layer_thickness: 層厚 | Thickness
  bending: 曲げに対する強度 | Strength in bending
  bending.allowable_stress: 許容曲げ応力度 | Allowable bending stress
  bending.yield_stress: 降伏応力度 | Yield stress
  bending.adjustment_factor: 調整係数（曲げ） | Adjustment factor in bending
  bending.load_factor: 荷重項の部分係数（曲げ） | Load factor in bending
  bending.resistance_factor: 抵抗項の部分係数（曲げ） | Resistance factor in bending
  active_surface_stress: 主働側の地表面の鉛直応力 | Stress at the surface, active side
  active_segment_name: 土層名 | Layer
  active_bottom_level: 区間の下端高 | Bottom level
  active_segment_height: 区間の高さ | Height of the segment
  active_effective_unit_weight: 有効単位体積重量 | Effective unit weight
  active_effective_stress: 有効土被り圧 | Effective overburden
  active_total_stress: 全土被り圧 | Total overburden
  active_seismic_coefficient: 見かけの震度 | Apparent seismic coefficient
  active_seismic_angle: 地震合成角 | Seismic angle
  active_coefficient: 主働土圧係数 | Coefficient of active pressure
  active_top_pressure: 上端の主働土圧強度 | Active pressure at the top
  active_bottom_pressure: 下端の主働土圧強度 | Active pressure at the bottom
  active_angle: 主働崩壊角 | Angle of the active plane
  active_leg_height: 崩壊面が通る高さ | Height that the plane crosses
  active_leg_run: 区間内の水平長 | Run within the segment
  active_run: 主働崩壊面の水平長 | Run of the active plane
  passive_surface_stress: 受働側の地表面の鉛直応力 | Stress at the surface, passive side
  passive_segment_name: 土層名 | Layer
  passive_bottom_level: 区間の下端高 | Bottom level
  passive_segment_height: 区間の高さ | Height of the segment
  passive_effective_unit_weight: 有効単位体積重量 | Effective unit weight
  passive_effective_stress: 有効土被り圧 | Effective overburden
  passive_total_stress: 全土被り圧 | Total overburden
  passive_seismic_coefficient: 見かけの震度 | Apparent seismic coefficient
  passive_seismic_angle: 地震合成角 | Seismic angle
  passive_coefficient: 受働土圧係数 | Coefficient of passive pressure
  passive_top_pressure: 上端の受働土圧強度 | Passive pressure at the top
  passive_bottom_pressure: 下端の受働土圧強度 | Passive pressure at the bottom
  passive_angle: 受働崩壊角 | Angle of the passive plane
  passive_leg_height: 崩壊面が通る高さ | Height that the plane crosses
  passive_leg_run: 区間内の水平長 | Run within the segment
  passive_run: 受働崩壊面の水平長 | Run of the passive plane
  seabed_effective_stress: 海底面の高さの有効土被り圧 | Effective overburden at the level of the seabed
  seabed_total_stress: 海底面の高さの全土被り圧 | Total overburden at the level of the seabed
  active_top_clay_angle: 粘性土の上端の崩壊角 | Failure angle at the top of the clay
  active_bottom_clay_angle: 粘性土の下端の崩壊角 | Failure angle at the bottom of the clay
  active_seabed_clay_angle: 海底面の高さの崩壊角 | Failure angle at the seabed
  active_seabed_clay_pressure: 海底面の高さの地震時土圧 | Seismic pressure at the seabed
  active_faded_clay_pressure: 海底面下 10 m の土圧 | Pressure 10 m below the seabed
  active_deep_clay_pressure: 海底面下 10 m の直下の土圧 | Pressure just under 10 m below the seabed
  strip_level: 帯の下端高 | Bottom level
  strip_height: 帯の高さ | Height of the strip
  top_earth: 上端の主働土圧 | Active pressure, top
  bottom_earth: 下端の主働土圧 | Active pressure, bottom
  residual_pressure: 下端の残留水圧 | Residual water, bottom
  dynamic_pressure: 下端の動水圧 | Dynamic water, bottom
  top_load: 上端の荷重強度 | Load, top
  bottom_load: 下端の荷重強度 | Load, bottom
  top_resistance: 上端の受働土圧 | Passive pressure, top
  bottom_resistance: 下端の受働土圧 | Passive pressure, bottom
  balance_depth: 海底面から荷重と受働土圧が釣り合う点までの深さ | Depth below the seabed at which the passive pressure meets the load
  beta: 特性値（腐食後） | Characteristic value, corroded
  new_beta: 特性値（腐食前） | Characteristic value, as new
  max_moment: 最大曲げモーメント | Greatest bending moment
  required_embedment: 所要根入れ長 | Required embedment
  required_toe_level: 所要の下端高 | Required level of the toe
  bending_stress: 曲げ応力度 | Bending stress
  bending_limit: 曲げ応力度の限界値 | Limit of the bending stress
  bending_ratio: 曲げの作用耐力比 | Ratio in bending
choices:
  apparent_seismic:
    layered: 土被り圧の比による | by the ratio of overburdens
    simple: 単位体積重量の比による | by the ratio of unit weights
checks:
  embedment: 根入れ長の照査 | Embedment
  deflection: 変位の照査 | Deflection
  bending: 曲げ応力度の照査 | Bending stress
headings:
  active: 主働土圧 | Active pressure
  passive: 受働土圧 | Passive pressure
  strips: 荷重のまとめ | The diagram of load and resistance
  verification: 照査 | Checks
  distance: 矢板からの距離 | Distance from the sheet piles
rows:
  layer: 層 | Layer
  segment: 区間 | Segment
  strip: 帯 | Strip
tables:
  layers: 土層の諸元 | Layers of soil
  front_layers: 前面の土層の諸元 | Layers in front of the wall
  active: 主働側の土被り圧と土圧 | Overburden and pressure on the active side
  overburden: 各区間の土被り圧 | Overburden of each segment
  passive: 受働側の土被り圧と土圧 | Overburden and pressure on the passive side
  clay: 地震時の粘性土の崩壊角と土圧 | Failure angles and pressures of clay in the earthquake
  strips: 各帯の荷重強度と受働土圧強度 | Load and passive pressure on each strip
  active_plane: 主働崩壊面 | The active failure plane
  passive_plane: 受働崩壊面 | The passive failure plane
figures:
  diagram: 矢板壁に働く荷重と受働土圧（縮尺は左右で異なる） | Load and passive pressure on the wall, each to its own scale
labels:
  sea: 海側 | Sea
  land: 陸側 | Land
  load: 荷重強度 | Load
  resistance: 受働土圧 | Passive
  moment: 曲げモーメント | Moment
  tie: タイ材 | Tie
  sheet_piles: 矢板 | Sheet piles
remarks:
  below_static:
    ja: 地震時の粘性土の主働土圧が、常時の式による値を下回る深さがある。上に砂質土があるときに起こる。常時の照査もあわせて確かめること。
    en: >-
      At some depth the clay presses less in the earthquake than by the static formula, as it can under sand. Check the static
      case as well.
  backfill_in_front:
    ja: この置換え層は海底面より下まで続くため、前面の受働土圧にも用いている。前面も置き換えるのでなければ、下端を海底面に合わせること。
    en: This fill goes on below the seabed, so it also gives the passive pressure. Unless the ground in front is replaced too, end it at the seabed.
  no_strength:
    ja: この層には内部摩擦角も粘着力もなく、液体として扱われる。強度定数を書くこと。
    en: This layer has neither a friction angle nor a cohesion, and acts as a liquid. Give its strength.
text:
  no_residual: 背後の水位は前面の水位と等しいものとし、残留水圧は考えない。 | The water behind the wall is level with that in front, so no residual pressure acts.
  segments:
    ja: >-
      {{ see_table("layers") }}の土層を、上から計算に必要な層まで区間 $i$ に分ける。それより下の層は用いない。水面が横切る層と、海底面が横切る粘性土は、そこで区切る。壁面は鉛直、地表面は水平とし、上載荷重は十分に広いものとする。
    en: >-
      The layers of {{ see_table("layers") }} are taken from the top as segments $i$, as far down as they are needed. The water level
      cuts any layer, and the seabed cuts clay. The wall is vertical, the ground is level, and the
      surcharge has no end.
  active_seismic_coefficient:
    ja: |-
      {%- if has("active_total_stress") -%}
        水面下では、区間の中央の全土被り圧と有効土被り圧の比で震度を割り増す。これは慣用の方法で、層の分け方によって結果が変わる。
      {%- elif has("apparent_seismic") -%}
        水面下では、飽和単位体積重量と水中単位体積重量の比で震度を割り増す。
      {%- endif -%}
    en: |-
      {%- if has("active_total_stress") -%}
        Below the water the coefficient grows by the ratio of total to effective overburden at mid-height. This is a convention, whose result depends on how the layers are divided.
      {%- elif has("apparent_seismic") -%}
        Below the water the coefficient grows by the ratio of the saturated to the submerged unit weight.
      {%- endif -%}
  as_before:
    ja: 土被り圧と見かけの震度は、{{ see_earlier("active_seismic_angle") }} で求めたとおりである。
    en: The overburden and the apparent seismic coefficients are those found in {{ see_earlier("active_seismic_angle") }}.
  buried_clay:
    ja: >-
      海底面より下の粘性土は、同じ土が海底面まで続くものとして見かけの震度を求める。海底面下 10 m より深い区間の震度は 0 とする。
    en: >-
      Clay below the seabed takes the apparent coefficient that it would have if it reached up to the seabed. A segment more than
      10 m below the seabed takes none.
  shaken_clay:
    ja: 地震時の粘性土の土圧は、崩壊角から求める。負の土圧は、分布を直線で結んだ後に 0 とする。
    en: The pressure of clay in an earthquake follows from its failure angle. A negative pressure counts as zero, once the straight lines are drawn.
  active_seabed_clay_angle:
    ja: 海底面下 10 m までは、海底面の高さの地震時土圧と、10 m の深さで震度を 0 とした土圧（前者を下回らない）とを直線で結ぶ。それより下は常時の式による。
    en: >-
      Down to 10 m below the seabed, the pressure runs straight from the seismic one at the seabed to the static one at that depth,
      or stays level if that is less. Deeper, it is static.
  active_bottom_pressure:
    ja: 土圧強度は水平成分で表す。区間の上端の値も、上端の有効土被り圧から同様に求める。
    en: Pressures are horizontal components. That at the top of a segment follows in the same way from the overburden there.
  passive:
    ja: >-
      海底面より下の前面の土層を区間 $j$ に分ける。上載荷重は載せない。土被り圧{{ "と見かけの震度" if has("passive_seismic_angle") }}は、主働側と同じ式による（{{ see_table("passive") }}）。
    en: >-
      The ground in front, below the seabed, is taken as segments $j$, with no surcharge. Its
      overburden{{ " and apparent seismic coefficient follow" if has("passive_seismic_angle") else " follows" }} by the formulas of the
      active side ({{ see_table("passive") }}).
  strips:
    ja: >-
      土層の境界、水面、海底面{{ "、タイ材の取付点" if has("tie_level") }}および土圧が 0 となる点で壁を帯 $n$ に分ける。荷重強度は主働土圧と水圧の和である。帯の中の分布は直線とし、土圧は区間の上端と下端の値から内挿する（{{ see_table("strips") }}）。帯の上端の水圧は、一つ上の帯の下端の値である。
    en: >-
      The wall is cut into strips $n$ at the boundaries of the soil, the water levels, the seabed{{ ", the tie" if has("tie_level") }}
      and wherever the earth pressure passes through zero. The load is the active pressure with that of the water. All is linear within
      a strip, and earth pressures are interpolated between the ends of their segment ({{ see_table("strips") }}). The water pressure
      at the top of a strip is that at the bottom of the one above.
  residual_pressure:
    ja: 前面の水位より下では、矢板の下端まで一定とする。
    en: Below the water in front it stays constant, down to the toe.
  dynamic_pressure:
    ja: ウェスタガードの式により、前面の水位から海底面まで海側へ働かせる。放物線は {{ value("dynamic_step") }} ごとの折れ線で表す。
    en: By Westergaard's formula it acts seaward, from the water level to the seabed. The parabola is replaced by chords, one for each {{ value("dynamic_step") }}.
  passed: 以上より、すべての照査を満足する。 | All the checks are therefore satisfied.
  but_failed: この設計には、照査を満足しない項目（N.G.）がある。 | The design as given does not satisfy all its checks.
  failed: 以上より、照査を満足しない項目がある。 | Not all the checks are satisfied.
