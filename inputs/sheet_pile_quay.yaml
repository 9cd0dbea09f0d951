# A sheet-pile quay, tied to vertical anchor piles. The site is made up, and the quay is not a built one.
title: {ja: 控え直杭式矢板岸壁 設計計算書, en: A sheet-pile quay with anchor piles}
units: si

# ---- The site. All that changes from one site to another stands between this line and the next like it. ----
project:
  facility: {ja: −5.5 m 岸壁（計算例）, en: Quay in 5.5 m of water (an example)}
  date: 2026-04-01
  revision: A
standards:
  - {ja: なし（計算例。地盤、部材および係数はすべて仮定である）, en: "None (an example; the ground, the members and the factors are illustrative)"}
given:
  # 潮位・水深 Tides and depth
  high_water: {value: +1.8 m, symbol: z_h, label: {ja: 朔望平均満潮面 H.W.L., en: High water level}}
  low_water: {value: +0.0 m, symbol: z_l, label: {ja: 朔望平均干潮面 L.W.L., en: Low water level}}
  residual_ratio: =2 / 3
  seabed: {value: -5.5 m, symbol: z_s, label: {ja: 設計水深（海底面高）, en: Design depth (level of the seabed)}}
  # 土質 Soil, by level from the top down. The backfill takes the place of any ground above its bottom, in front of the wall too.
  # For `ground`, `boring:` with `properties:`, or `table:`, may replace `label:` and `rows:`. Clay takes `cohesion` and no angles.
  backfill:
    label: {ja: 裏込め, en: Backfill}
    rows:
      - {name: {ja: 裏込砂, en: Backfill}, bottom_level: -5.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3,
        submerged_unit_weight: 10 kN/m^3, friction_angle: 35 deg, wall_friction: 15 deg}
  ground:
    label: {ja: 原地盤, en: Ground}
    rows:
      - {name: {ja: 砂, en: Sand}, top_level: -3.0 m, bottom_level: -10.5 m, saturated_unit_weight: 20 kN/m^3,
        submerged_unit_weight: 10 kN/m^3, friction_angle: 32 deg, wall_friction: 15 deg}
      - {name: {ja: 砂礫, en: Gravel}, bottom_level: -20.5 m, saturated_unit_weight: 20 kN/m^3,
        submerged_unit_weight: 10 kN/m^3, friction_angle: 38 deg, wall_friction: 15 deg}
  wall_modulus: 28 MN/m^3
  # At the anchor piles the ground is S, which stiffens with depth (modulus in kN/m^3.5), or C, which does not (kN/m^2.5).
  pile_ground: {text: S, symbol: G, label: {ja: 控え杭の位置の地盤の型（港研方式）, en: Type of ground at the anchor piles (PHRI)}}
  pile_modulus: 2500 kN/m^3.5
  # 荷重・震度・安全率 A row for each design situation, in any number and order, with its loads and its factors.
  # m adjusts, S is on the load and R on the resistance: of the toe, the wall in bending, and the rods.
  situations:
    label: {ja: 設計状態ごとの荷重と係数, en: Loads and factors of each design situation}
    rows:
      - &permanent
        name: {ja: 永続状態, en: Permanent}
        surcharge: 20 kN/m^2
        pull: 0 kN
        k: 0
        slipping: {value: 1.3, symbol: F_a, label: {ja: すべりの所要安全率, en: Factor against a slip}}
        m_toe: {value: 1.00, symbol: m}
        S_toe: {value: 1.09, symbol: γ_S}
        R_toe: {value: 0.72, symbol: γ_R}
        m_wall: {value: 1.00, symbol: m_b}
        S_wall: {value: 1.18, symbol: "γ_S,b"}
        R_wall: {value: 0.84, symbol: "γ_R,b"}
        m_rod: {value: 1.00, symbol: m_t}
        S_rod: {value: 1.29, symbol: "γ_S,t"}
        R_rod: {value: 0.64, symbol: "γ_R,t"}
        m_anchor: {value: 1.67, symbol: m_a, label: {ja: 調整係数（腹起し・控え杭）, en: Adjustment factor of the waling and the piles}}
      - {name: {ja: レベル1地震動, en: Level 1 earthquake}, surcharge: 10 kN/m^2, pull: 0 kN, k: 0.12, slipping: 1.0,
        m_toe: 1.20, S_toe: 1.00, R_toe: 1.00, m_wall: 1.12, S_wall: 1.00, R_wall: 1.00, m_rod: 1.67, S_rod: 1.00, R_rod: 1.00,
        m_anchor: 1.12}
      - {<<: *permanent, name: {ja: 牽引時, en: Mooring}, pull: 350 kN, m_rod: 1.67, S_rod: 1.00, R_rod: 1.00, m_anchor: 1.12}
  S_anchor: {value: 1.00, symbol: "γ_S,a", label: {ja: 荷重項の部分係数（腹起し・控え杭）, en: Load factor of the waling and the piles}}
  R_anchor: {value: 1.00, symbol: "γ_R,a", label: {ja: 抵抗項の部分係数（腹起し・控え杭）, en: Resistance factor of the waling and the piles}}
  # 材料 Materials and corrosion
  gamma_w: 10.1 kN/m^3
  steel_modulus: 2.0e5 N/mm^2
  sheet_yield: {value: 295 N/mm^2, label: {ja: 矢板の降伏応力度, en: Yield stress of the sheet piles}}
  rod_yield: 440 N/mm^2
  waling_yield: {value: 235 N/mm^2, symbol: σ_yw}
  pile_yield: {value: 315 N/mm^2, symbol: σ_yp, label: {ja: 控え杭の降伏応力度, en: Yield stress of the anchor piles}}
  life: 50 year
  sea_corrosion: {value: 0.1 mm/year, label: {ja: 矢板の海側の腐食速度, en: Corrosion of the sheet piles in the sea}}
  land_corrosion: {value: 0.02 mm/year, label: {ja: 矢板の陸側の腐食速度, en: Corrosion of the sheet piles in the soil}}
  anchor_corrosion: {value: 0.03 mm/year, label: {ja: タイロッドと控え杭の腐食速度, en: Corrosion of the rods and the anchor piles}}
  protection: 0.9
  # 構造諸元 The structure. The sheet piles are `hat`, whose joints lose nothing, or `u`, with their two efficiencies.
  # Pipe sheet piles and cables take other inputs: for those, edit the chapters `sheet` and `tie` as well.
  crown: {value: +3.0 m, label: {ja: 天端高, en: Level of the crown}}
  tie_level: +1.5 m
  sheet_shape: {text: hat}
  sheet_thickness: 13.2 mm
  sheet_second_moment: 24400 cm^4/m
  sheet_modulus: 1610 cm^3/m
  second_moment_efficiency: 1
  modulus_efficiency: 1
  sheet_embedment: {value: 7.0 m, symbol: D_w, label: {ja: 矢板の根入れ長（海底面から）, en: Embedment of the sheet piles below the seabed}}
  tie_spacing: {value: 1.8 m, label: {ja: タイロッドと控え杭の間隔, en: Spacing of the rods and the anchor piles}}
  sharing_ties: 4
  rod_diameter: 42 mm
  waling_modulus: {value: 195 cm^3, symbol: Z_w}
  waling_count: 2
  waling_divisor: 10
  pile_diameter: {value: 600 mm, symbol: D_p, label: {ja: 控え杭の外径, en: Diameter of the anchor piles}}
  pile_thickness: {value: 9 mm, symbol: t_p, label: {ja: 控え杭の板厚, en: Thickness of the anchor piles}}
  pile_embedment: {value: 8.0 m, symbol: D_a, label: {ja: 控え杭の根入れ長（タイ材取付点から）, en: Embedment of the anchor piles below the tie}}
  pile_distance: 11.0 m
  head_room: {value: 0.5 m, symbol: a_h, label: {ja: 矢板と控え杭の取付点より上の長さ, en: Length of sheet pile and anchor pile above the tie}}
  rod_ends: {value: 1.2 m, symbol: a_t, label: {ja: タイロッドの両端の定着部の長さ, en: Length of both fixings of a rod}}
# ---- The end of the site. Nothing below needs editing. ----

subjects:
  - {title: tide, values: [high_water, low_water, residual_ratio, seabed]}
  - {title: soil, values: [backfill, ground, wall_modulus, pile_ground, pile_modulus]}
  - {title: {ja: 荷重・震度・部分係数, en: "Loads, earthquake and factors"}, values: [situations]}
  - {title: setting, values: [slip.water.step_x]}
  - title: material
    values: [gamma_w, steel_modulus, sheet_yield, rod_yield, waling_yield, pile_yield, life, sea_corrosion, land_corrosion,
      anchor_corrosion, protection]
  - title: structure
    values: [crown, tie_level, sheet_shape, sheet_thickness, sheet_second_moment, sheet_modulus, second_moment_efficiency,
      modulus_efficiency, sheet_embedment, tie_spacing, sharing_ties, rod_diameter, waling_modulus, waling_count, waling_divisor,
      pile_diameter, pile_thickness, pile_embedment, pile_distance, head_room, rod_ends]
  - {title: {ja: 共通の部分係数, en: Factors common to all situations}, values: [S_anchor, R_anchor]}

text:
  ja: >-
    タイロッドで控え直杭につないだ鋼矢板の岸壁について、矢板の根入れと応力度、タイロッド、腹起し、控え杭および円弧すべりを、各設計状態について照査し、部材の長さを定める。地震の作用は震度法による。残留水位 R.W.L. は {{ residual.residual_level }} とする。
  en: >-
    This book checks a quay of steel sheet piles, tied by rods to vertical anchor piles, in each design situation: the embedment and
    the stress of the wall, the rods, the waling, the piles and circular slip. The lengths of the members follow. An earthquake acts
    as a seismic coefficient. The residual water level is {{ residual.residual_level }}.
omissions:
  - {ja: 液状化、沈下、およびレベル2地震動と地震時の変形, en: "Liquefaction, settlement, level 2 earthquakes and seismic deformation"}
  - {ja: 船舶の接岸力と防舷材、および波力, en: "Berthing forces, fenders and waves"}
  - {ja: 浸透、ボイリング、ヒービング、洗掘および余掘り, en: "Seepage, piping, heave, scour and overdredging"}
  - {ja: 控え杭の群杭の影響と許容変位, en: The group effect of the anchor piles and a limit on their deflection}
  - {ja: 上部工、係船柱の基礎およびタイロッドの取付け金具, en: "The coping, the bollards' foundations and the fittings of the rods"}
  - {ja: 腹起しの腐食（上部工に埋め込むものとする）, en: "Corrosion of the waling, which is taken to be cast into the coping"}
  - {ja: 施工途中の安定と打込み時の応力, en: Stages of construction and stresses in driving}

chapters:
  - id: residual
    method: earth.residual_water
    title: {ja: 残留水位, en: Residual water level}
    given:
      front_level: =low_water
      high_water_level: =high_water
      residual_ratio: =given.residual_ratio
      water_unit_weight: =gamma_w

  - id: sheet
    method: sheet_pile.section
    given:
      shape: =sheet_shape
      thickness: =sheet_thickness
      nominal_second_moment: =sheet_second_moment
      nominal_section_modulus: =sheet_modulus
      second_moment_efficiency: =given.second_moment_efficiency
      modulus_efficiency: =given.modulus_efficiency
      front_corrosion_rate: =sea_corrosion
      back_corrosion_rate: =land_corrosion
      service_life: =life
      protection_efficiency: =protection

  - id: pipe
    method: section.pipe
    title: {ja: 控え杭の断面性能, en: Section of the anchor piles}
    given:
      diameter: =pile_diameter
      thickness: =pile_thickness
      corrosion_rate: =anchor_corrosion
      service_life: =life

  - id: wall
    method: sheet_pile.anchored
    each: situations
    title: {ja: 矢板壁, en: The wall}
    text:
      ja: 牽引力は上部工からタイロッドに伝わるものとし、矢板壁には働かせない。
      en: The pull on a bollard passes through the coping to the rods, and does not load the wall.
    given:
      top_level: =crown
      seabed_level: =seabed
      layers: &layers
        - {each: backfill, columns: all, replaces: true}
        - {each: ground, columns: all}
      residual_level: =residual.residual_level
      front_level: =low_water
      water_unit_weight: =gamma_w
      surcharge: =surcharge
      seismic_coefficient: =k
      tie_level: =given.tie_level
      penetration: {adjustment_factor: =m_toe, load_factor: =S_toe, resistance_factor: =R_toe}
      rowe_modulus: =wall_modulus
      new_second_moment: =sheet.new_second_moment
      youngs_modulus: =steel_modulus
      embedment: =sheet_embedment
      section_modulus: =sheet.section_modulus
      bending: {yield_stress: =sheet_yield, adjustment_factor: =m_wall, load_factor: =S_wall, resistance_factor: =R_wall}

  - id: tie
    method: sheet_pile.tie
    each: situations
    title: {ja: タイロッドと腹起し, en: Tie rods and waling}
    given:
      tie_reaction: =wall.tie_reaction
      spacing: =tie_spacing
      tractive_force: =pull
      sharing_ties: =given.sharing_ties
      diameter: =rod_diameter
      corrosion_rate: =anchor_corrosion
      service_life: =life
      tension: {yield_stress: =rod_yield, adjustment_factor: =m_rod, load_factor: =S_rod, resistance_factor: =R_rod}
      waling:
        section_modulus: =waling_modulus
        count: =waling_count
        moment_divisor: =waling_divisor
        yield_stress: =waling_yield
        adjustment_factor: =m_anchor
        load_factor: =S_anchor
        resistance_factor: =R_anchor

  # One of these two applies, since each type of ground has a modulus of its own.
  - &anchor
    id: anchor
    method: sheet_pile.anchor_pile
    when: pile_ground == 'S'
    each: situations
    text:
      ja: 控え杭は、タイロッド 1 本につき 1 本とする。
      en: Each rod has one anchor pile.
    given:
      model: phri_s
      s_type_modulus: =pile_modulus
      <<: &pile
        top_level: =crown
        seabed_level: =seabed
        layers: *layers
        residual_level: =residual.residual_level
        water_unit_weight: =gamma_w
        surcharge: =surcharge
        seismic_coefficient: =k
        tie_level: =given.tie_level
        horizontal_load: =tie.horizontal_force
        diameter: =pipe.net_diameter
        second_moment: =pipe.second_moment
        new_diameter: =pile_diameter
        new_second_moment: =pi * (pile_diameter^4 - (pile_diameter - 2 * pile_thickness)^4) / 64
        youngs_modulus: =steel_modulus
        embedment: =pile_embedment
        distance: =pile_distance
        section_modulus: =pipe.section_modulus
        bending: {yield_stress: =pile_yield, adjustment_factor: =m_anchor, load_factor: =S_anchor, resistance_factor: =R_anchor}
  - {<<: *anchor, id: anchor_c, when: "pile_ground != 'S'", given: {<<: *pile, model: phri_c, c_type_modulus: =pile_modulus}}

  - id: slip
    method: gravity.circular_slip
    each: situations
    text:
      ja: 矢板の下端より下を通る円について調べる。矢板と控え杭の抵抗は見込まない。牽引力は局所的な荷重であるため含めない。地震時には、前面の動水圧の合力を加える。
      en: >-
        The circles examined pass under the toe of the wall. Neither the wall nor the piles resist them. The pull on a bollard is
        local, and is left out. In an earthquake the dynamic pressure of the sea is added.
    given:
      surface: [{x: 0 m, level: =seabed}, {x: 0 m, level: =crown}]
      layers: *layers
      water: {front_level: =low_water, residual_level: =residual.residual_level, step_x: 0 m, unit_weight: =gamma_w}
      surcharges:
        - {name: {ja: 上載荷重, en: Surcharge}, from_x: 0 m, pressure: =surcharge}
      seismic_coefficient: =k
      loads:
        - name: {ja: 動水圧, en: Dynamic water}
          horizontal_load: {value: =7 / 12 * k * gamma_w * (low_water - seabed)^2, label: {ja: 動水圧の合力, en: Dynamic water force}}
          x: 0 m
          level: =low_water - 0.6 * (low_water - seabed)
      search:
        below: {x: 0 m, level: =wall.toe_level}
      required_safety: =slipping

  - id: lengths
    title: {ja: 部材の長さ, en: Lengths of the members}
    text:
      ja: 照査した根入れ長と距離に取付け部の長さを加える。矢板と控え杭の下端は照査した高さとし、切り上げた分は頭部に加える。
      en: >-
        Each length is the embedment or the distance that was checked, with its fixings. The toes stay at the
        levels checked, and what the rounding adds goes to the heads.
    steps:
      - id: sheet_piles
        symbol: L_w
        formula: roundup(head_room + tie_level - seabed + sheet_embedment, 0.5[m])
        label: {ja: 矢板の長さ, en: Length of the sheet piles}
      - {id: rods, symbol: L_t, formula: "roundup(pile_distance + rod_ends, 0.5[m])", label: {ja: タイロッドの長さ, en: Length of the rods}}
      - {id: piles, symbol: L_a, formula: "roundup(head_room + pile_embedment, 0.5[m])", label: {ja: 控え杭の長さ, en: Length of the anchor piles}}
    checks:
      - formula: pile_diameter < tie_spacing
        label: {ja: 控え杭が互いに重ならないこと, en: The anchor piles clear each other}
      - formula: pile_embedment <= tie_level - min(ground.bottom_level)
        label: {ja: 控え杭の下端まで地盤を確認していること, en: The ground is known down to the toes of the anchor piles}
