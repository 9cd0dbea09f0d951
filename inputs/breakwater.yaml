# A caisson breakwater under Goda's wave pressures. The site is made up, and the breakwater is not a built one.
title: {ja: ケーソン式混成堤 設計計算書, en: A caisson breakwater}
units: si

# ---- The site. All that changes from one site to another stands between this line and the next like it. ----
project:
  facility: {ja: 防波堤（計算例）, en: Breakwater (an example)}
  date: 2026-04-01
  revision: A
standards:
  - {ja: なし（計算例。値はすべて仮定である）, en: None (an example; all values are illustrative)}
given:
  # 潮位・水深 Tides and depth. Stability is checked at each row of `tides`, in any number and order.
  # A row may have its own `wave_height`, `highest_ratio`, `period` or `wave_angle`.
  # Where no storm surge is allowed for, write `=high_water` for the highest water, and remove its row.
  highest_water: {value: +2.6 m, symbol: z_hh, label: {ja: 高潮時の潮位 H.H.W.L., en: Highest water level}}
  high_water: {value: +1.8 m, symbol: z_h, label: {ja: 朔望平均満潮面 H.W.L., en: High water level}}
  low_water: {value: +0.0 m, symbol: z_l, label: {ja: 朔望平均干潮面 L.W.L., en: Low water level}}
  seabed: -14.0 m
  seabed_slope: 0.01
  tides:
    label: {ja: 検討潮位, en: Tide levels that are checked}
    rows:
      - {name: H.H.W.L., tide: =highest_water}
      - {name: H.W.L., tide: =high_water}
      - {name: L.W.L., tide: =low_water}
  # 土質 Soil, by level from the top down. `boring:` with `properties:`, or `table:`, may replace `label:` and `rows:`.
  ground:
    label: {ja: 基礎地盤, en: Ground}
    rows:
      - {name: {ja: 砂, en: Sand}, top_level: -14.0 m, bottom_level: -24.0 m, saturated_unit_weight: 20.0 kN/m^3, friction_angle: 35 deg}
      - {name: {ja: 粘土, en: Clay}, bottom_level: -30.0 m, saturated_unit_weight: 17.0 kN/m^3, cohesion: 75 kN/m^2}
      - {name: {ja: 砂礫, en: Gravel}, bottom_level: -60.0 m, saturated_unit_weight: 21.0 kN/m^3, friction_angle: 40 deg}
  phi_r: {value: 40 deg, label: {ja: 捨石の内部摩擦角（円弧すべり用）, en: Friction angle of the rubble (slip)}}
  phi_rb: {value: 35 deg, label: {ja: 捨石の内部摩擦角（支持力用）, en: Friction angle of the rubble (bearing)}}
  c_rb: {value: 20 kN/m^2, label: {ja: 捨石の見かけの粘着力（支持力用）, en: Apparent cohesion of the rubble (bearing)}}
  # 荷重 The design wave at the breakwater. Within the surf zone, lower the ratio to that of the broken wave.
  wave_height: 5.5 m
  highest_ratio: {value: 1.8, symbol: r_H, label: {ja: 最高波高と有義波高の比, en: Highest wave over significant wave}}
  period: 12.0 s
  wave_angle: 20 deg
  # 材料 Materials
  gamma_w: 10.1 kN/m^3
  gamma_c: 24.0 kN/m^3
  gamma_p: {value: 22.6 kN/m^3, symbol: γ_l, label: {ja: 上部工と蓋の単位体積重量, en: Unit weight of the cap and lid}}
  gamma_f: 20.0 kN/m^3
  gamma_r: {value: 20.0 kN/m^3, label: {ja: 捨石と被覆工の飽和単位体積重量, en: Saturated unit weight of rubble and armour}}
  gamma_a: {value: 18.0 kN/m^3, label: {ja: バラスト（砂）の単位体積重量, en: Unit weight of the sand ballast}}
  friction: {value: 0.6, symbol: f, label: {ja: 底版と捨石の摩擦係数, en: Friction between slab and rubble}}
  # 構造諸元 The structure. A span runs between the centres of two walls, and each list has one for each cell.
  crown: +5.2 m
  caisson_top: +2.5 m
  base: -10.5 m
  spans_across: [4.2 m, 4.2 m, 4.2 m, 4.2 m]
  spans_along: [4.9 m, 4.9 m, 4.9 m, 4.9 m]
  outer_wall: 0.40 m
  partition: 0.20 m
  slab: 0.70 m
  lid: 0.50 m
  footing: 1.5 m
  mound: {sea_berm: 10.0 m, harbour_berm: 7.0 m, sea_slope: 2, harbour_slope: 2, armour: 1.5 m}
  # 安全率 Factors and limits
  crown_ratio: {value: 0.6, symbol: r_c, label: {ja: 満潮面上の天端の高さと有義波高の所要の比, en: Required crown height in significant waves}}
  sliding: {value: 1.2, symbol: F_sa, label: {ja: 滑動の所要安全率, en: Factor against sliding}}
  overturning: {value: 1.2, symbol: F_oa, label: {ja: 転倒の所要安全率, en: Factor against overturning}}
  bearing: {value: 1.0, symbol: F_ba, label: {ja: 支持力の所要安全率（波圧時）, en: Factor in bearing under the wave}}
  slipping: {value: 1.3, symbol: F_ca, label: {ja: 円弧すべりの所要安全率（常時）, en: Factor against a slip in still water}}
  freeboard: 1.0 m
  stability_ratio: 0.05
  keel_clearance: {value: 0.5 m, symbol: s_a, label: {ja: 据付時の底面下の所要余裕, en: Clearance required over the mound}}
# ---- The end of the site. Nothing below needs editing. ----

subjects:
  - {title: tide, values: [highest_water, high_water, low_water, seabed, seabed_slope, tides]}
  - {title: soil, values: [ground, phi_r, phi_rb, c_rb]}
  - {title: {ja: 設計波, en: Design wave}, values: [wave_height, highest_ratio, period, wave_angle, wave]}
  - {title: material, values: [gamma_w, gamma_c, gamma_p, gamma_f, gamma_r, gamma_a, afloat.ballast, friction]}
  - {title: structure, values: [crown, caisson_top, base, spans_across, spans_along, outer_wall, partition, slab, lid, footing, mound]}
  - {title: safety, values: [crown_ratio, sliding, overturning, bearing, slipping, freeboard, stability_ratio, keel_clearance]}

text:
  ja: |
    捨石マウンド上のケーソン式混成堤について、合田式により波力を求め、天端高を確かめたうえで、滑動、転倒および基礎の支持力を、各検討潮位について安全率法で照査する。続いて、港内側と港外側への円弧すべりと、ケーソンを浮かべて曳航するときの安定と据付時の水深を照査する。

    波高は、堤体の設置位置での値である。
  en: |
    This book finds Goda's wave forces on a caisson breakwater on a rubble mound. It checks the crown level, and then sliding,
    overturning and bearing at each tide level, with global factors of safety. Circular slips toward the harbour and the sea follow, and
    the stability of a caisson under tow, with its clearance over the mound.

    The wave heights are those at the breakwater.

omissions:
  - ja: 波の変形計算、波の谷の作用（港外側への滑動・転倒）、越波と伝達波
    en: Transformation of the waves; the trough, which draws the caisson toward the sea; overtopping and transmission
  - {ja: 被覆工・根固工の所要質量、洗掘、堤頭部, en: "The size of the armour and foot blocks, scour, and the head of the breakwater"}
  - {ja: 津波、地震時の安定と液状化, en: "Tsunamis, earthquakes and liquefaction"}
  - ja: 沈下、施工途中の安定、曳航経路の水深、ケーソン各部の配筋
    en: Settlement, stages of construction, the depth along the tow, and the reinforcement of the caisson

chapters:
  - id: layout
    method: wave.caisson_breakwater
    given:
      crown_level: =crown
      top_level: =caisson_top
      base_level: =base
      seabed_level: =seabed
      high_water_level: =high_water
      low_water_level: =low_water
      highest_water_level: =highest_water
      checked_tides: [{each: tides, water_level: =tide}]
      layers: =ground
      spans_across: =given.spans_across
      spans_along: =given.spans_along
      outer_wall: =given.outer_wall
      partition: =given.partition
      slab: =given.slab
      lid: =given.lid
      footing: =given.footing
      concrete_unit_weight: =gamma_c
      lid_unit_weight: =gamma_p
      fill_unit_weight: =gamma_f
      mound: =given.mound

  - id: wave
    method: wave.goda
    each: tides
    given:
      water_level: =tide
      seabed_level: =seabed
      base_level: =base
      mound_level: =layout.armour_level
      crown_level: =crown
      width: =layout.width
      footing: =given.footing
      berm_width: =layout.berm_width
      significant_height: =wave_height
      max_height: =highest_ratio * wave_height
      period: =period
      seabed_slope: =seabed_slope
      wave_angle: =wave_angle
      water_unit_weight: =gamma_w

  - id: height
    title: {ja: 天端高, en: Level of the crown}
    text:
      ja: 天端は、朔望平均満潮面から有義波高に比例する高さ以上とする。この比は港内の静穏度と背後の利用に応じて定めるもので、越波量は求めていない。
      en: >-
        The crown stands above high water by at least a share of the significant wave height. That share depends on how calm the
        harbour must be; the overtopping itself is not calculated.
    steps:
      - id: required
        symbol: h_req
        formula: crown_ratio * max(wave.given.significant_height)
        label: {ja: 満潮面上の所要の高さ, en: Height required above high water}
      - {id: provided, symbol: h_0, formula: crown - high_water, label: {ja: 満潮面上の天端の高さ, en: Height of the crown above high water}}
    checks:
      - {formula: provided >= required, label: {ja: 天端高の照査, en: Level of the crown}}

  - id: wall
    method: gravity.stability
    each: tides
    title: {ja: 堤体の滑動と転倒, en: Sliding and overturning of the caisson}
    text:
      ja: 波の山が作用し、堤体が港内側へ滑動・転倒しようとする状態を照査する。浮力は静水面以下の部分について求める。フーチング上の被覆工の重量は見込まない。
      en: >-
        The crest of the wave pushes the caisson toward the harbour. Buoyancy acts below still water, and no armour is counted on
        the footings.
    given:
      toe_side: harbour
      base_width: =layout.base_width
      base_level: =base
      blocks:
        - &slab
          name: {ja: 底版, en: Slab}
          unit_weight: =gamma_c
          points:
            - &toe {x: 0 m, level: =base}
            - &heel {x: =layout.base_width, level: =base}
            - {x: =layout.base_width, level: =layout.slab_level}
            - {x: 0 m, level: =layout.slab_level}
        - &body
          name: {ja: 函体, en: Body}
          unit_weight: =layout.mean_unit_weight
          points:
            - {x: =footing, level: =layout.slab_level}
            - {x: =layout.back_x, level: =layout.slab_level}
            - &sea_top {x: =layout.back_x, level: =caisson_top}
            - &harbour_top {x: =footing, level: =caisson_top}
        - &cap
          name: {ja: 上部工, en: Cap}
          unit_weight: =gamma_p
          points: [*harbour_top, *sea_top, {x: =layout.back_x, level: =crown}, {x: =footing, level: =crown}]
      water_level: =tide
      water_unit_weight: =gamma_w
      loads:
        - {name: {ja: 水平波力, en: Wave}, horizontal_load: =wave.horizontal_force, level: =wave.force_level}
        - {name: {ja: 揚圧力, en: Uplift}, vertical_load: =-wave.uplift_force, x: =wave.uplift_x}
      friction_coefficient: =friction
      required_sliding: =sliding
      required_overturning: =overturning

  - id: foundation
    method: gravity.circular_slip
    each: tides
    title: {ja: 偏心傾斜荷重に対する基礎の支持力, en: Bearing under the eccentric and inclined load}
    text:
      ja: >-
        堤体を除き、底面の換算等分布荷重と水平力をマウンドの天端に与える。円は載荷幅の港外側の端を通るものとする。捨石の強度は拘束圧とともに変わるため、高い圧力を受けるこの照査では、見かけの粘着力と小さめの内部摩擦角で表す。被覆工による押えは見込まない。
      en: >-
        The caisson is taken away, and the equivalent pressure and the shear of its base act on the mound. Every circle passes through
        the seaward end of the load. The strength of rubble depends on its confinement, so under this high pressure it is given as an
        apparent cohesion with a lower friction angle. The armour is not counted as a counterweight.
    given:
      toe_side: harbour
      slice_method: bishop
      surface: &seabed [{x: 0 m, level: =seabed}]
      layers: =ground
      regions:
        - name: {ja: 基礎捨石, en: Mound}
          unit_weight: =gamma_r
          friction_angle: =phi_rb
          cohesion: =c_rb
          points:
            - {x: =layout.harbour_shoulder_x, level: =base}
            - {x: =layout.harbour_foot_x, level: =seabed}
            - {x: =layout.sea_foot_x, level: =seabed}
            - {x: =layout.sea_shoulder_x, level: =base}
      water: {front_level: =tide, unit_weight: =gamma_w}
      surcharges:
        - {name: {ja: 底面反力, en: Base pressure}, from_x: 0 m, to_x: =wall.effective_width, pressure: =wall.equivalent_pressure}
      loads:
        - {name: {ja: 底面の水平力, en: Shear on the base}, horizontal_load: =wall.horizontal_force, x: =wall.resultant_distance, level: =base}
      search:
        through: {x: =wall.effective_width, level: =base}
      required_safety: =bearing
      failure: bearing

  - id: slip
    method: gravity.circular_slip
    title: {ja: 円弧すべり, en: Circular slip}
    text:
      ja: 波のない状態で、堤体とマウンドの自重による円弧すべりを調べる。潮位は、浮力が最も小さくなるよう、干潮面と検討潮位のうち最も低いものとする。被覆工は捨石と同じ定数で扱う。
      en: >-
        Slips are examined under the weight of the caisson and its mound, without waves.
        The tide is low water or any lower one that is checked, which gives the least buoyancy. The armour has the constants of the rubble.
    given:
      toe_side: harbour
      surface: *seabed
      layers: =ground
      regions:
        - {<<: *slab, rigid: true}
        - {<<: *body, rigid: true}
        - {<<: *cap, rigid: true}
        - name: {ja: 捨石・被覆工, en: Mound and armour}
          unit_weight: =gamma_r
          friction_angle: =phi_r
          points:
            - *toe
            - {x: 0 m, level: =layout.armour_level}
            - {x: =layout.harbour_shoulder_x, level: =layout.armour_level}
            - {x: =layout.harbour_armour_x, level: =seabed}
            - {x: =layout.sea_armour_x, level: =seabed}
            - {x: =layout.sea_shoulder_x, level: =layout.armour_level}
            - {x: =layout.base_width, level: =layout.armour_level}
            - *heel
      water: {front_level: "=min(low_water, min(tides.tide))", unit_weight: =gamma_w}
      direction: both
      required_safety: =slipping

  - id: afloat
    method: caisson.afloat
    given:
      spans_across: =given.spans_across
      spans_along: =given.spans_along
      height: =layout.height
      outer_wall: =given.outer_wall
      partition: =given.partition
      slab: =given.slab
      footing: =given.footing
      concrete_unit_weight: =gamma_c
      water_unit_weight: =gamma_w
      ballast: solid
      ballast_unit_weight: =gamma_a
      least_freeboard: =given.freeboard
      stability_ratio: =given.stability_ratio

  - id: placing
    title: {ja: 据付時の水深, en: Depth for placing the caisson}
    text:
      ja: ケーソンは、満潮時にマウンドの上へ引き入れるものとする。被覆工は据付の後に施工する。
      en: The caisson is floated over the mound at high water. The armour is laid afterwards.
    steps:
      - id: required
        symbol: h_n
        formula: afloat.draught + keel_clearance
        label: {ja: 据付に必要な水深, en: Depth that is needed}
      - {id: provided, symbol: h_m, formula: high_water - base, label: {ja: 満潮時のマウンド上の水深, en: Depth over the mound at high water}}
    checks:
      - {formula: provided >= required, label: {ja: 据付時の水深の照査, en: Depth for placing}}
