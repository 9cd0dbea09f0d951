# A caisson quay, from its general drawing to the steel in its walls. The quay is made up, not a built one.
title: {ja: ケーソン式岸壁（−10 m）設計計算書, en: A caisson quay}
units: si
project:
  facility: {ja: −10 m 岸壁（計算例）, en: Quay in 10 m of water (an example)}
  date: 2026-04-01
  revision: A
text:
  ja: |
    砂地盤上のケーソン式岸壁について、土圧と水圧を求め、滑動、転倒、基礎の支持力、円弧すべりの四つの安定条件を、常時と地震時（震度法）について安全率法で照査する。ケーソンの幅は、すべての照査を満足する最小の候補とする。続いて、側壁の曲げモーメントを、壁の伸縮を無視した場合と考慮した場合について求め、大きい方で応力度を照査する。残留水位 R.W.L. は {{ residual.residual_level }} とする。

    上載荷重は、壁体の背後には常に載せる。壁体の上の上載荷重は、滑動と転倒には有利に、支持力には不利に働くことがあるため、載せない場合と載せる場合（壁上載荷）の両方を検討する。

    **寸法、土質定数、荷重、所要安全率および許容応力度は、計算の流れを示すために仮定した値であり、特定の地点や基準によるものではない。** 船舶の牽引力と接岸力、波力、液状化、沈下、地震時の変形、浮遊時の復原性、底版・フーチング・隔壁・上部工の配筋、せん断とひび割れ幅は、本書では扱わない。
  en: |
    This book finds the earth and water pressures on a caisson quay on sand, and checks its four conditions of stability (sliding,
    overturning, bearing and circular slip) with global factors of safety, in the normal state and under a seismic coefficient.
    The caisson is the narrowest candidate that passes every check. The moments in its outer walls follow, without and with
    the shortening of the walls, and the stresses are checked under the greater. The residual water level is {{ residual.residual_level }}.

    The surcharge always stands behind the wall. On the wall itself it can help against sliding and overturning but harm the bearing,
    so each state is checked both without it there and with it (“loaded”).

    **The sizes, soils, loads, required factors and allowable stresses are illustrative, and follow no particular site or standard.**
    The book leaves out mooring, berthing and wave forces; liquefaction, settlement and seismic deformation; stability afloat; the steel
    of the slab, footings, partitions and superstructure; and shear and crack widths.

standards:
  - {ja: なし（計算例）, en: None (an example)}
subjects:
  - {title: tide, values: [high_water, low_water, base_level]}
  - {title: structure, values: [cells]}
  - {title: soil, values: [phi_bearing, c_bearing]}
  - {title: load, values: [pressure.allowance]}
  - {title: material, values: [cap_material, fill_material, bar_grade, concrete_strength]}
  - {title: {ja: 支持力と円弧すべりの計算範囲, en: Extent of the ground for bearing and slip}, values: [seaward, landward, deepest]}

given:
  crown_level: {value: +3.5 m, symbol: z_0, label: {ja: 天端高, en: Level of the crown}}
  caisson_top: {value: +1.5 m, symbol: z_t, label: {ja: ケーソンの天端高, en: Level of the top of the caisson}}
  base_level: {value: -10.0 m, symbol: z_b, label: {ja: 設計水深（底面の標高）, en: Design depth (level of the base)}}
  high_water: {value: +1.8 m, symbol: z_h, label: {ja: 満潮位 H.W.L., en: High water level}}
  low_water: {value: +0.0 m, symbol: z_l, label: {ja: 干潮位 L.W.L., en: Low water level}}
  footing: {value: 1.0 m, symbol: b_t, label: {ja: フーチングの張出し長, en: Projection of each footing}}
  cells: {text: {ja: 2 室 × 3 室, en: 2 × 3}, label: {ja: 隔室（幅 × 長さ方向）, en: Cells across and along}}
  cap_material: {text: {ja: 無筋コンクリート, en: Plain concrete}, label: {ja: 上部工と蓋, en: Cap and lid}}
  fill_material: {text: {ja: 砂（飽和）, en: Saturated sand}, label: {ja: 中詰, en: Fill}}
  bar_grade: {text: SD295, label: {ja: 鉄筋の種類, en: Grade of the bars}}
  concrete_strength: {value: 30 N/mm^2, symbol: f_ck, label: {ja: コンクリートの設計基準強度, en: Specified strength of the concrete}}
  gamma_w: {value: 10.1 kN/m^3, label: {ja: 海水の単位体積重量, en: Unit weight of sea water}}
  gamma_c: {value: 24.0 kN/m^3, label: {ja: 鉄筋コンクリートの単位体積重量, en: Unit weight of reinforced concrete}}
  gamma_p: {value: 22.6 kN/m^3, label: {ja: 無筋コンクリートの単位体積重量, en: Unit weight of plain concrete}}
  gamma_t: {value: 18 kN/m^3, label: {ja: 土と石の湿潤単位体積重量, en: Moist unit weight of soil and rubble}}
  gamma_sat: {value: 20 kN/m^3, label: {ja: 土、石と中詰の飽和単位体積重量, en: "Saturated unit weight of soil, rubble and fill"}}
  phi_f: {value: 30 deg, label: {ja: 裏埋土の内部摩擦角, en: Friction angle of the reclaimed soil}}
  phi_r: {value: 40 deg, label: {ja: 裏込石と基礎捨石の内部摩擦角（土圧・円弧すべり用）, en: Friction angle of the rubble (earth pressure and slip)}}
  phi_s: {value: 38 deg, label: {ja: 基礎地盤（密な砂）の内部摩擦角, en: Friction angle of the dense sand below}}
  delta: {value: 15 deg, label: {ja: 壁面摩擦角, en: Angle of wall friction}}
  phi_bearing: {value: 35 deg, symbol: φ_rb, label: {ja: 基礎捨石の内部摩擦角（支持力用）, en: Friction angle of the mound (bearing)}}
  c_bearing: {value: 20 kN/m^2, symbol: c_rb, label: {ja: 基礎捨石の見かけの粘着力（支持力用）, en: Apparent cohesion of the mound (bearing)}}
  seaward: {value: -90 m, symbol: x_s, label: {ja: 地盤の海側の端, en: Seaward end of the ground}}
  landward: {value: 90 m, symbol: x_l, label: {ja: 地盤の陸側の端, en: Landward end of the ground}}
  deepest: {value: -45 m, symbol: z_m, label: {ja: 地盤の下端, en: Bottom of the ground}}
  states:
    label: {ja: 荷重ケースと所要安全率, en: Load cases and their factors of safety}
    rows:
      - &normal
        name: {ja: 常時, en: Normal}
        k: {value: 0, label: {ja: 設計震度, en: Seismic coefficient}}
        surcharge: {value: 20 kN/m^2, symbol: ω, label: {ja: 上載荷重, en: Surcharge}}
        on_wall: {value: 0, symbol: λ, label: {ja: 壁体上の載荷率, en: Share on the wall}}
        sliding: {value: 1.2, symbol: k_s, label: {ja: 滑動の所要安全率, en: Against sliding}}
        overturning: {value: 1.2, symbol: k_o, label: {ja: 転倒の所要安全率, en: Against overturning}}
        bearing: {value: 1.2, symbol: k_b, label: {ja: 支持力の所要安全率, en: In bearing}}
        slipping: {value: 1.3, symbol: k_c, label: {ja: すべりの所要安全率, en: Against a slip}}
      - {<<: *normal, name: {ja: 常時・壁上載荷, en: Normal loaded}, on_wall: 1}
      - &seismic
        <<: *normal
        name: {ja: 地震時, en: Seismic}
        k: 0.12
        surcharge: 10 kN/m^2
        sliding: 1.0
        overturning: 1.1
        bearing: 1.0
        slipping: 1.0
      - {<<: *seismic, name: {ja: 地震時・壁上載荷, en: Seismic loaded}, on_wall: 1}

chapters:
  - id: quay
    method: gravity.caisson_quay
    given:
      crown_level: =crown_level
      top_level: =caisson_top
      base_level: =base_level
      high_water_level: =high_water
      low_water_level: =low_water
      spans_across: [=span, =span]
      spans_along: [4.0 m, 4.0 m, 4.0 m]
      outer_wall: 0.50 m
      partition: 0.20 m
      slab: 0.60 m
      lid: 0.30 m
      footing: =footing
      crown_width: 4.0 m
      concrete_unit_weight: =gamma_c
      lid_unit_weight: =gamma_p
      fill_unit_weight: =gamma_sat
      mound: {thickness: 3.0 m, front_berm: 6.0 m, rear_berm: 4.0 m, front_slope: 2, rear_slope: 1.5}
      backfill: {top_width: 5.0 m, slope: 1.2}

  - id: size
    title: {ja: ケーソン幅の選定, en: Choice of the width}
    text:
      ja: 法線直角方向は 2 室とし、その大きさでケーソンの幅を調整する。
      en: The caisson has two cells across, whose span sets its width.
    sizing:
      vary: span
      candidates:
        - {value: 3.2 m, symbol: l_B, label: {ja: 壁の中心間隔, en: Span of a cell}}
        - 4.0 m
        - 4.8 m
        - 5.6 m
      results:
        - quay.width
        - {id: F_s, formula: min(wall.sliding_safety), label: {ja: 滑動安全率の最小値, en: Least safety in sliding}}
        - {id: F_b, formula: min(mound.safety_factor), label: {ja: 支持力安全率の最小値, en: Least safety in bearing}}

  - id: residual
    method: earth.residual_water
    given:
      front_level: =low_water
      bottom_level: =base_level
      high_water_level: =high_water
      residual_ratio: =1 / 3
      water_unit_weight: =gamma_w

  - id: earth
    method: earth.pressure
    each: states
    text:
      ja: 土圧は、後趾を通る鉛直面に働かせる。ケーソンの天端より上は裏埋土（層 1）、下は裏込石（層 2）とし、裏込石は主働崩壊面の大半を覆うものとしてその定数を用いる。
      en: >-
        The pressure acts on the vertical plane through the heel. Reclaimed soil (layer 1) lies above the top of the caisson, and below it
        rubble (layer 2), which is taken to be wide enough for its own friction angle to hold.
    given:
      top_level: =crown_level
      layers:
        - {thickness: =crown_level - caisson_top, unit_weight: =gamma_t, friction_angle: =phi_f, wall_friction: =delta}
        - {thickness: =quay.height, unit_weight: =gamma_t, saturated_unit_weight: =gamma_sat, friction_angle: =phi_r, wall_friction: =delta}
      water_level: =residual.residual_level
      water_unit_weight: =gamma_w
      surcharge: =surcharge
      seismic_coefficient: =k

  - id: dynamic
    method: earth.dynamic_water
    each: states
    given:
      seismic_coefficient: =k
      water_level: =low_water
      seabed_level: =base_level
      bottom_level: =base_level
      faces: 1
      water_unit_weight: =gamma_w

  - id: wall
    method: gravity.stability
    each: states
    text:
      ja: 浮力は、残留水位 R.W.L. 以下の部分について求める。壁上載荷のケースでは、岸壁の前面から後趾までの天端に上載荷重を載せ、地震時にはその慣性力も働かせる。
      en: >-
        Buoyancy acts below the residual water level. In the loaded cases the surcharge covers the crown from the face to the heel,
        and an earthquake acts on it too.
    given:
      base_width: =quay.base_width
      base_level: =base_level
      blocks:
        - &slab
          name: {ja: 底版, en: Slab}
          unit_weight: =gamma_c
          points:
            - &toe {x: 0 m, level: =base_level}
            - &heel {x: =quay.base_width, level: =base_level}
            - &heel_top {x: =quay.base_width, level: =quay.slab_level}
            - {x: 0 m, level: =quay.slab_level}
        - &body
          name: {ja: 函体, en: Body}
          unit_weight: =quay.mean_unit_weight
          points:
            - {x: =footing, level: =quay.slab_level}
            - &back_foot {x: =quay.back_x, level: =quay.slab_level}
            - &back_top {x: =quay.back_x, level: =caisson_top}
            - &face_top {x: =footing, level: =caisson_top}
        - &cap
          name: {ja: 上部工, en: Cap}
          unit_weight: =gamma_p
          points:
            - *face_top
            - &cap_foot {x: =quay.crown_back_x, level: =caisson_top}
            - &cap_top {x: =quay.crown_back_x, level: =crown_level}
            - {x: =footing, level: =crown_level}
        - name: {ja: 函体上の土, en: Soil on the body}
          unit_weight: =gamma_t
          points: [*cap_foot, *back_top, &back_crown {x: =quay.back_x, level: =crown_level}, *cap_top]
        - name: {ja: フーチング上の土石, en: Soil on the heel}
          unit_weight: =gamma_t
          saturated_unit_weight: =gamma_sat
          points: [*back_foot, *heel_top, {x: =quay.base_width, level: =crown_level}, *back_crown]
      water_level: =residual.residual_level
      water_unit_weight: =gamma_w
      seismic_coefficient: =k
      loads:
        - name: {ja: 土圧, en: Earth}
          horizontal_load: =earth.horizontal_force
          level: =earth.force_level
          vertical_load: =earth.vertical_force
          x: =quay.base_width
        - {name: {ja: 残留水圧, en: Residual water}, horizontal_load: =residual.horizontal_force, level: =residual.force_level}
        - {name: {ja: 動水圧, en: Dynamic water}, horizontal_load: =dynamic.horizontal_force, level: =dynamic.force_level}
        - name: {ja: 上載荷重, en: Surcharge}
          vertical_load: {value: =on_wall * surcharge * (quay.base_width - footing), label: {ja: 壁体上の上載荷重, en: Surcharge on the wall}}
          x: =(footing + quay.base_width) / 2
          horizontal_load: {value: "=k * loads[4].vertical_load", label: {ja: 上載荷重の慣性力, en: Inertia of the surcharge}}
          level: =crown_level
      friction_coefficient: 0.6
      required_sliding: =sliding
      required_overturning: =overturning
      allowable_pressure: 500 kN/m^2

  - id: mound
    method: gravity.circular_slip
    each: states
    title: {ja: 偏心傾斜荷重に対する基礎の支持力, en: Bearing under the eccentric and inclined load}
    text:
      ja: >-
        壁体と背後の土を除き、底面の換算等分布荷重と水平力をマウンドの天端に与える。円は載荷幅の陸側の端を通るものとする。捨石の強度は拘束圧とともに変わるため、高い圧力を受けるこの照査では、見かけの粘着力と小さめの内部摩擦角で表す。地盤自体には地震力を働かせない。
      en: >-
        The wall and the soil behind it are taken away, and the equivalent pressure and the shear of its base act on the mound. Every circle
        passes through the landward end of the load. The strength of rubble depends on its confinement, so under this high pressure
        it is given as an apparent cohesion with a lower friction angle. No earthquake acts on the ground itself.
    given:
      slice_method: bishop
      regions:
        - name: {ja: 基礎捨石, en: Mound}
          unit_weight: =gamma_sat
          friction_angle: =phi_bearing
          cohesion: =c_bearing
          points:
            - &shoulder {x: =quay.shoulder_x, level: =base_level}
            - &mound_toe {x: =quay.mound_toe_x, level: =quay.ground_level}
            - {x: =quay.mound_heel_x, level: =quay.ground_level}
            - {x: =quay.rear_shoulder_x, level: =base_level}
        - &sand
          name: {ja: 砂, en: Sand}
          unit_weight: =gamma_sat
          friction_angle: =phi_s
          points:
            - {x: =seaward, level: =deepest}
            - {x: =landward, level: =deepest}
            - &far_ground {x: =landward, level: =quay.ground_level}
            - {x: =seaward, level: =quay.ground_level}
      water: {front_level: =low_water, unit_weight: =gamma_w}
      surcharges:
        - {from_x: 0 m, to_x: =wall.effective_width, pressure: =wall.equivalent_pressure}
      loads:
        - {name: {ja: 底面の水平力, en: Shear on the base}, horizontal_load: =wall.horizontal_force, x: =wall.resultant_distance, level: =base_level}
      search:
        centres: {from_x: -14 m, to_x: 2 m, columns: 9, from_level: 1 m, to_level: 19 m, rows: 7}
        through: {x: =wall.effective_width, level: =base_level}
      required_safety: =bearing
      failure: bearing

  - id: slip
    method: gravity.circular_slip
    each: states
    title: {ja: 円弧すべり（後趾を通る円）, en: Circular slip through the heel}
    text:
      ja: 基礎地盤は深部まで密な砂で、軟弱な層を挟まないため、壁体の後趾を通る円について調べる。上載荷重は、荷重 1 が壁体上、荷重 2 が背後のものである。
      en: >-
        The ground is dense sand throughout, with no weak layer, so the circles examined are those through the heel. Surcharge 1 stands
        on the wall, and surcharge 2 behind it.
    given:
      regions:
        - {<<: *slab, rigid: true}
        - {<<: *body, rigid: true}
        - {<<: *cap, rigid: true}
        - name: {ja: 捨石・裏込石, en: Rubble}
          unit_weight: =gamma_t
          saturated_unit_weight: =gamma_sat
          friction_angle: =phi_r
          points:
            - *shoulder
            - *mound_toe
            - &rubble_foot {x: =quay.backfill_foot_x, level: =quay.ground_level}
            - &rubble_top {x: =quay.backfill_top_x, level: =caisson_top}
            - *back_top
            - *back_foot
            - *heel_top
            - *heel
        - name: {ja: 裏埋土, en: Soil}
          unit_weight: =gamma_t
          saturated_unit_weight: =gamma_sat
          friction_angle: =phi_f
          points: [*cap_foot, *rubble_top, *rubble_foot, *far_ground, {x: =landward, level: =crown_level}, *cap_top]
        - *sand
      water: {front_level: =low_water, residual_level: =residual.residual_level, step_x: =footing, unit_weight: =gamma_w}
      surcharges:
        - {from_x: =footing, to_x: =quay.base_width, pressure: =on_wall * surcharge}
        - {from_x: =quay.base_width, to_x: =landward, pressure: =surcharge}
      seismic_coefficient: =k
      loads:
        - {name: {ja: 動水圧, en: Dynamic water}, horizontal_load: =dynamic.horizontal_force, x: =footing, level: =dynamic.force_level}
      search:
        centres: {from_x: -12 m, to_x: 4 m, columns: 9, from_level: 3.5 m, to_level: 17.5 m, rows: 8}
        through: *heel
      required_safety: =slipping

  - id: pressure
    title: {ja: 側壁に働く荷重, en: Loads on the outer walls}
    text:
      ja: 側壁は、曳航のため空で浮かべたとき（浮遊時）に外から水圧を受け、完成後には中詰土圧と内水圧を受ける。荷重のとり方は本計算例の仮定であり、特定の基準によるものではない。
      en: >-
        The outer walls are pressed inward by the sea while the empty caisson is towed, and outward by the fill and its water once it is
        in service. The rules for these loads are this example's own, and follow no particular standard.
    given:
      allowance: {value: 1.0 m, symbol: Δd, label: {ja: 動揺に対する喫水の割増し, en: Allowance on the draught for motion}}
      least_freeboard: {value: 1.0 m, symbol: h_a, label: {ja: 所要乾舷, en: Required freeboard}}
      K: {value: 0.6, symbol: K_f, label: {ja: 中詰の土圧係数, en: Pressure coefficient of the fill}}
    steps:
      - id: draught
        symbol: d
        formula: (quay.empty_weight / (gamma_w * quay.length) - 2 * footing * quay.given.slab) / quay.width
        label: {ja: 浮遊時の喫水, en: Draught afloat}
      - {id: head, symbol: h_w, formula: draught + allowance - quay.given.slab, label: {ja: 壁の下端の水頭, en: Head at the foot of the walls}}
      - {id: afloat, symbol: p_w, formula: gamma_w * head, unit: kN/m^2, label: {ja: 壁の下端の水圧, en: Water pressure at the foot}}
      - id: overburden
        symbol: σ_v
        formula: "states[1].surcharge + gamma_p * (crown_level - caisson_top + quay.given.lid)"
        unit: kN/m^2
        label: {ja: 中詰の上面に働く圧力, en: Pressure on top of the fill}
      - id: cell
        symbol: l_c
        formula: max(max(quay.given.spans_along), span)
        label: {ja: 隔室の最大の辺長, en: Longest side of a cell}
      - id: filled
        symbol: p_f
        formula: K * (overburden + (gamma_sat - gamma_w) * cell) + gamma_w * (caisson_top - low_water)
        unit: kN/m^2
        label: {ja: 完成時の内圧, en: Pressure of the fill and its water}
        text:
          ja: 中詰の土圧は隔室の辺長に等しい深さまで増え、それより下では一定とする。内部の水位はケーソンの天端とする。安全側に、この最大値を全高に働かせ、背面の土圧は差し引かない。
          en: >-
            The pressure of the fill grows down to a depth of one cell's side, and the cells are full of water. On the safe side,
            this greatest value acts over the whole height, and the backfill gives no relief.
    checks:
      - {formula: quay.height - draught >= least_freeboard, label: {ja: 浮遊時の乾舷の照査, en: Freeboard afloat}}

  - id: bending
    method: caisson.plate
    title: {ja: 壁の曲げモーメント, en: Moments in the walls}
    text:
      ja: 平面図の下を海側とする。壁 8～10 が前壁、壁 3～5 が後壁、壁 1、2、6、7 が妻壁、壁 11～17 が隔壁である。
      en: The sea lies below the plan. Walls 8–10 are the front, 3–5 the back, 1, 2, 6 and 7 the ends, and 11–17 the partitions.
    show: 完成時
    given:
      height: =quay.wall_height
      youngs_modulus: 28 kN/mm^2
      grid:
        x_spans: =quay.given.spans_along
        y_spans: =quay.given.spans_across
        outer: {thickness: =quay.given.outer_wall}
        partitions: {thickness: =quay.given.partition}
    cases:
      - name: {ja: 浮遊時, en: Afloat}
        given: {grid: {outer: {pressure: =pressure.afloat, load_height: =pressure.head}}}
      - name: {ja: 完成時, en: In service}
        given: {grid: {outer: {pressure: =-pressure.filled, top_pressure: =-pressure.filled}}}

  - id: steel
    title: {ja: 側壁の応力度, en: Stresses in the outer walls}
    text:
      ja: 両面・両方向に同じ鉄筋を配置し、すべての側壁と荷重状態を通じて最大の曲げモーメントに対し、単鉄筋の長方形断面として許容応力度法で照査する。内圧による軸引張力は、両面の鉄筋が等分に受け持つ。
      en: >-
        Both faces have the same bars both ways. They are checked as a singly reinforced section, by allowable stresses, under the greatest
        moment of any outer wall at either stage. The two faces share equally the tension from the pressure of the fill.
    given:
      bar: {value: 506.7 mm^2, symbol: a_s, label: {ja: 鉄筋 1 本（D25）の断面積, en: Area of one D25 bar}}
      pitch: {value: 125 mm, symbol: s, label: {ja: 鉄筋の間隔, en: Spacing of the bars}}
      cover: {value: 100 mm, symbol: c, label: {ja: 引張縁から鉄筋中心までの距離, en: Tension face to the centre of the bars}}
      n: {value: 15, label: {ja: ヤング係数比, en: Modular ratio}}
      sigma_sa: {value: 176 N/mm^2, label: {ja: 鉄筋の許容引張応力度, en: Allowable stress of the steel}}
      sigma_ca: {value: 10 N/mm^2, label: {ja: コンクリートの許容曲げ圧縮応力度, en: Allowable stress of the concrete}}
    steps:
      - id: M
        formula: >-
          max(max(bending.peak_horizontal_moment), max(bending.peak_vertical_moment),
          max(bending.shortened_horizontal_moment), max(bending.shortened_vertical_moment))
        unit: kN*m/m
        label: {ja: 設計曲げモーメント, en: Design moment}
        text:
          ja: 壁の伸縮を無視すると危険側となりうるため、伸縮を考慮した値も含めて最大をとる。
          en: Leaving out the shortening of the walls can be unsafe, so the moments that allow for it are among those compared.
      - id: M_beam
        symbol: M_b
        formula: pressure.filled * pressure.cell^2 / 12
        unit: kN*m/m
        label: {ja: 両端固定ばりの端モーメント（参考）, en: End moment of a fixed beam (for comparison)}
        text:
          ja: >-
            平板の解は、壁の両端の上部 5 % を除いた範囲の最大である。除いた範囲は壁厚と同程度の大きさで、薄板の理論では応力を評価できないため、同じ配筋を天端まで続けるものとする。設計曲げモーメントの目安として、最も長い側壁を両端固定ばりとみなした値を示す。
          en: >-
            The plates' peak leaves out the top 5 % of each end of a wall. That zone is about as deep as the wall is thick, too small for
            thin-plate theory to give its stresses, and the same bars are carried up through it. As a yardstick for the design moment,
            the longest outer wall is taken here as a beam with fixed ends.
      - {id: T, formula: pressure.filled * pressure.cell / 2, unit: kN/m, label: {ja: 軸引張力, en: Tension in a wall}}
      - {id: d, formula: quay.given.outer_wall - cover, unit: mm, label: {ja: 有効高さ, en: Effective depth}}
      - {id: p, formula: bar / (pitch * d), label: {ja: 鉄筋比, en: Steel ratio}}
      - {id: k, symbol: κ, formula: sqrt(2 * n * p + (n * p)^2) - n * p, label: {ja: 中立軸比, en: Depth ratio of the neutral axis}}
      - {id: j, formula: 1 - k / 3, label: {ja: 応力中心距離比, en: Lever arm ratio}}
      - {id: sigma_s, formula: (M / (j * d) + T / 2) * pitch / bar, unit: N/mm^2, label: {ja: 鉄筋の応力度, en: Stress in the steel}}
      - {id: sigma_c, formula: 2 * M / (k * j * d^2), unit: N/mm^2, label: {ja: コンクリートの応力度, en: Stress in the concrete}}
    checks:
      - {formula: sigma_s <= sigma_sa, label: {ja: 鉄筋の応力度の照査, en: Stress in the steel}}
      - {formula: sigma_c <= sigma_ca, label: {ja: コンクリートの応力度の照査, en: Stress in the concrete}}
