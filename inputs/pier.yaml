# An open-type pier on vertical steel pipe piles. Every input is illustrative: none describes a real site or product.
# For another site, edit `project`, `standards` and `given`. Nothing under `chapters` belongs to the site.
title: {ja: 直杭式横桟橋 設計計算書, en: Open-type pier on vertical steel piles}
units: si
project:
  name: {ja: 計算例（条件はすべて例示）, en: Worked example with illustrative inputs}
  facility: {ja: 一般貨物船バース, en: General cargo berth}
  date: 2026-04-01
  revision: A
standards:
  - ja: 計算例のため、特定の基準には準拠していない。船舶、防舷材、柱状図および地震動は架空のもので、各係数は慣用の値である。
    en: None, as this is a worked example. The ship, fenders, boring log and earthquake are fictitious, and the factors are customary ones.

given:
  # 船舶 Ship. Its fender and its mooring force are the first in each table that will do, so list the rows from the smallest.
  ship: {displacement: 16000 tonne, length: 135 m, breadth: 21 m, draught: 8.5 m}
  velocity: 0.12 m/s
  gross_ratio: {value: 0.45, symbol: c_G, label: {ja: 船舶の排水トン数に対する総トン数の比, en: Gross tonnage of the ship per tonne of displacement}}
  bollards:
    label: {ja: 船舶の総トン数と牽引力, en: Mooring force by gross tonnage of the ship}
    rows:
      - tonnage: {value: 2000, symbol: G_u, label: {ja: 総トン数の上限, en: Gross tonnage up to}}
        pull: {value: 250 kN, symbol: F_u, label: {ja: 牽引力, en: Mooring force}}
      - {tonnage: 5000, pull: 350 kN}
      - {tonnage: 10000, pull: 500 kN}
      - {tonnage: 20000, pull: 700 kN}
      - {tonnage: 100000, pull: 1000 kN}
  fenders:
    label: {ja: 防舷材の候補, en: Candidate fenders}
    rows:
      - {name: H630, height: 630 mm, rated_energy: 81 kN*m, rated_reaction: 316 kN}
      - {name: H800, height: 800 mm, rated_energy: 165 kN*m, rated_reaction: 510 kN}
      - {name: H1000, height: 1000 mm, rated_energy: 322 kN*m, rated_reaction: 797 kN}
      - {name: H1250, height: 1250 mm, rated_energy: 629 kN*m, rated_reaction: 1245 kN}
  fender_curve:
    - {deflection: 0, reaction: 0, energy: 0}
    - {deflection: 0.1, reaction: 0.55, energy: 0.07}
    - {deflection: 0.2, reaction: 0.92, energy: 0.25}
    - {deflection: 0.3, reaction: 1.00, energy: 0.49}
    - {deflection: 0.4, reaction: 0.93, energy: 0.73}
    - {deflection: 0.5, reaction: 0.96, energy: 0.96}
    - {deflection: 0.55, reaction: 1.10, energy: 1.09}

  # 潮位・水深 Tides and depth. The depth cuts the ground, and does not move it.
  tides: {high: +2.0 m, low: 0.0 m}
  seabed: {value: -10.0 m, symbol: z_s, label: {ja: 設計水深, en: Design depth}}
  c_k: {value: 0.1, label: {ja: 喫水に対する余裕水深の比, en: Under-keel clearance ratio}}
  h_c: {value: 1.0 m, label: {ja: 満潮面から天端までの所要の高さ, en: Required height of the deck above high water}}

  # 土質 Soil. Give each layer of the log its properties by name. Add `collar_level` if the log is not on the port's datum.
  ground:
    boring: example:synthetic_firm.xml
    properties:
      - {name: {ja: シルト, en: Silt}, saturated_unit_weight: 16 kN/m^3, cohesion: 15 kN/m^2}
      - {name: {ja: 細砂, en: Fine sand}, saturated_unit_weight: 19 kN/m^3, friction_angle: 33°, fines_content: 15 %}
      - {name: {ja: 粘土, en: Clay}, saturated_unit_weight: 18 kN/m^3, cohesion: 80 kN/m^2}
      - {name: {ja: 中砂, en: Medium sand}, saturated_unit_weight: 20 kN/m^3, friction_angle: 36°, fines_content: 8 %}
      - {name: {ja: 砂礫, en: Sandy gravel}, saturated_unit_weight: 20 kN/m^3, friction_angle: 40°, fines_content: 5 %}
  rubble:
    gamma_t: {value: 18 kN/m^3, label: {ja: 捨石の単位体積重量, en: Unit weight of the rubble}}
    gamma_sat: {value: 20 kN/m^3, label: {ja: 捨石の飽和単位体積重量, en: Saturated unit weight of the rubble}}
    phi: {value: 40°, label: {ja: 捨石の内部摩擦角, en: Friction angle of the rubble}}
    k_R: {value: 3500 kN/m^3, label: {ja: 捨石の横方向地盤反力係数, en: Subgrade modulus of the rubble}}

  # 荷重 Loads
  q: {value: 30 kN/m^2, label: {ja: 上載荷重, en: Surcharge}}
  psi: {value: 0.5, symbol: r_q, label: {ja: 地震時に見込む上載荷重の割合, en: Share of the surcharge in an earthquake}}
  vehicle:
    P_0: {value: 200 kN, label: {ja: 車両の軸荷重, en: Axle load of the vehicle}}
    i_v: {value: 0.3, label: {ja: 車両荷重の衝撃係数, en: Impact factor of the vehicle load}}

  # 震度 Earthquake. The spectrum starts at a period of 0, with the peak acceleration of the ground.
  spectrum:
    label: {ja: レベル1地震動の加速度応答スペクトル, en: Response spectrum of the level 1 earthquake}
    rows:
      - period: {value: 0 s, symbol: T, label: {ja: 周期, en: Period}}
        response: {value: 150 Gal, symbol: S_a, label: {ja: 応答加速度, en: Response acceleration}}
      - {period: 0.2 s, response: 250 Gal}
      - {period: 0.7 s, response: 250 Gal}
      - {period: 1.0 s, response: 210 Gal}
      - {period: 1.5 s, response: 150 Gal}
      - {period: 2.5 s, response: 90 Gal}
      - {period: 5.0 s, response: 40 Gal}
  k_min: {value: 0.05, label: {ja: 照査用震度の下限値, en: Least seismic coefficient}}

  # 材料 Materials
  steel: {text: SKK490}
  corrosion: {rate: 0.2 mm/year, life: 50 year, protection: 0.9}
  E_s: {value: 2.0e5 N/mm^2, label: {ja: 鋼材のヤング係数, en: Young's modulus of steel}}
  E_c: {value: 2.8e4 N/mm^2, label: {ja: コンクリートのヤング係数, en: Young's modulus of concrete}}
  gamma_c: {value: 24 kN/m^3, label: {ja: 鉄筋コンクリートの単位体積重量, en: Unit weight of reinforced concrete}}
  allowable: {concrete: 10 N/mm^2, bars: 180 N/mm^2, shear: 0.45 N/mm^2, greatest_shear: 1.9 N/mm^2, bearing: 9 N/mm^2, punching: 1.0 N/mm^2}

  # 構造諸元 Structure. List the piles from the face line landward.
  deck: {level: +3.5 m, width: 20 m, bent_spacing: 5 m, bent_count: 5, girder_depth: 1.7 m}
  x_T: {value: 0.8 m, label: {ja: 法線から係船柱までの距離, en: Bollard from the face line}}
  b: {value: 1.4 m, symbol: b_g, label: {ja: 桁の幅, en: Width of a girder}}
  t_s: {value: 0.4 m, label: {ja: 床版の厚さ, en: Thickness of the slab}}
  bars:
    top: [{size: {text: D32}, count: 8, distance: 120 mm}]
    bottom: [{size: {text: D32}, count: 8, distance: 120 mm}]
    stirrups: {size: {text: D16}, legs: 4, spacing: {value: 200 mm, symbol: s_w}}
  pipe: {diameter: 900 mm, thickness: 16 mm, tip_level: -30.0 m, plug_ratio: 0.5, head_embedment: 1.0 m, anchor_depth: 0.8 m}
  piles:
    label: {ja: 杭の配置, en: Pile layout}
    rows:
      - {name: {ja: 杭1, en: Pile 1}, position: 1.75 m}
      - {name: {ja: 杭2, en: Pile 2}, position: 7.25 m}
      - {name: {ja: 杭3, en: Pile 3}, position: 12.75 m}
      - {name: {ja: 杭4, en: Pile 4}, position: 18.25 m}
  bank:
    gradient: 2
    top_level: 0.0 m
    t_R: {value: 1.5 m, label: {ja: 設計水深より下の捨石の厚さ, en: Thickness of rubble below the design depth}}
    b_0: {value: 3 m, label: {ja: 土留壁の前の小段の幅, en: Width of the berm before the retaining wall}}
    b_w: {value: 4 m, label: {ja: 土留壁の幅, en: Width of the retaining wall}}

  # 安全率 Factors. Situations may be added, in any order. A load's multiplier is 0 where it does not act.
  # The factors on bearing are for piles that reach a bearing layer. Friction piles need larger ones in an earthquake.
  gamma_S: {value: 1, label: {ja: 荷重項の部分係数, en: Load factor}}
  gamma_R: {value: 1, label: {ja: 抵抗項の部分係数, en: Resistance factor}}
  safety:
    slip: {value: 1.3, label: {ja: 円弧すべりの所要安全率, en: Required factor against circular slip}}
    liquefaction: 1.0
  situations:
    label: {ja: 設計状態ごとの荷重の倍率と係数, en: Load multipliers and factors by situation}
    rows:
      - name: {ja: 作業時, en: Operating}
        S: {value: 1, symbol: f_S, label: {ja: 上載荷重の倍率, en: Surcharge multiplier}}
        V: {value: 1, symbol: f_V, label: {ja: 車両荷重の倍率, en: Vehicle multiplier}}
        B: {value: 0, symbol: f_B, label: {ja: 接岸力の倍率, en: Berthing multiplier}}
        T: {value: 0, symbol: f_T, label: {ja: 牽引力の倍率, en: Mooring multiplier}}
        E: {value: 0, symbol: f_E, label: {ja: 直角方向の地震力の倍率, en: Transverse seismic multiplier}}
        L: {value: 0, symbol: f_L, label: {ja: 法線方向の地震力の倍率, en: Longitudinal seismic multiplier}}
        m_s: {value: 1.67, label: {ja: 応力の調整係数, en: Factor on stress}}
        m_b: {value: 2.5, label: {ja: 押込みの調整係数, en: Factor on bearing}}
        m_t: {value: 3.0, label: {ja: 引抜きの調整係数, en: Factor on uplift}}
        a: {value: 1.0, symbol: k_a, label: {ja: 許容応力度の割増し, en: Increase of allowable stress}}
      - {name: {ja: 接岸時, en: Berthing}, S: 1, V: 0, B: 1, T: 0, E: 0, L: 0, m_s: 1.67, m_b: 2.5, m_t: 3.0, a: 1.0}
      - {name: {ja: 牽引時, en: Mooring}, S: 1, V: 0, B: 0, T: 1, E: 0, L: 0, m_s: 1.67, m_b: 2.5, m_t: 3.0, a: 1.0}
      - {name: {ja: 地震時（陸→海）, en: Seismic seaward}, S: =psi, V: 0, B: 0, T: 0, E: -1, L: 0, m_s: 1.12, m_b: 1.5, m_t: 2.5, a: 1.5}
      - {name: {ja: 地震時（海→陸）, en: Seismic landward}, S: =psi, V: 0, B: 0, T: 0, E: 1, L: 0, m_s: 1.12, m_b: 1.5, m_t: 2.5, a: 1.5}
      - {name: {ja: 地震時（法線＋）, en: Seismic along +}, S: =psi, V: 0, B: 0, T: 0, E: 0, L: 1, m_s: 1.12, m_b: 1.5, m_t: 2.5, a: 1.5}
      - {name: {ja: 地震時（法線－）, en: Seismic along −}, S: =psi, V: 0, B: 0, T: 0, E: 0, L: -1, m_s: 1.12, m_b: 1.5, m_t: 2.5, a: 1.5}

# ---- Nothing below this line changes with the site. ----

subjects:
  - {title: ship, values: [ship, velocity, gross_ratio, bollards]}
  - {title: fender, values: [fenders, fender_curve]}
  - {title: tide, values: [tides, seabed, c_k, h_c]}
  - {title: soil, values: [ground, rubble]}
  - {title: load, values: [q, psi, vehicle]}
  - {title: seismic, values: [spectrum, k_min]}
  - {title: material, values: [steel, corrosion, E_s, E_c, gamma_c, allowable]}
  - {title: structure, values: [deck, x_T, b, t_s, bars, bank]}
  - {title: pile, values: [pipe, piles]}
  - {title: safety, values: [gamma_S, gamma_R, safety, situations]}
  - {title: setting, values: [head.format]}

text:
  ja: |
    本書は、鋼管杭を用いた直杭式横桟橋の1ブロックについて、地盤の液状化と斜面の安定、防舷材、杭の根入れ長・応力・支持力・引抜き、横桁の配筋および杭頭の結合部を照査する。
    杭は仮想固定点で固定された柱に置き換え、法線に直角なラーメンを設計状態ごとに解く。

    自重は常に考え、その他の荷重には設計状態ごとの倍率を乗じる。法線に直角方向の地震力は、陸向きを正とする。
    法線方向の地震力は、ブロックの回転によって端のラーメンが陸側へ押される向きを正（法線＋）とする。
  en: |
    This book verifies one block of an open-type pier on steel pipe piles: liquefaction and the stability of the slope; the fender; the
    embedment, stress, bearing and uplift of the piles; the reinforcement of the cross girder; and the pile heads. Each pile is replaced by
    a column clamped at a virtual fixed point, and a bent is solved in each design situation.

    Dead weight always acts, and each other load is multiplied as tabulated. The transverse seismic force is positive landward. The
    longitudinal one is positive (along +) when the rotation of the block pushes the end bent landward.

omissions:
  - ja: 縦桁と床版の配筋、鉄筋の定着、ひび割れ幅、疲労、渡版とその反力、土留壁の安定、被覆石
    en: Reinforcement of the longitudinal girders and the slab, anchorage, crack widths, fatigue, the access slab and its reaction, the retaining wall and the armour
  - ja: 地震時の斜面の安定と変形、残留水圧、粘性土の圧密沈下とそれによる負の周面摩擦・側方移動
    en: Stability and movement of the slope in an earthquake, residual water, and consolidation with its negative friction and lateral flow
  - ja: レベル2地震動、杭に働く動水圧、上部工に働く浮力と波の揚圧力、舗装と荷役機械の荷重、温度変化
    en: Level 2 earthquakes, dynamic water pressure on the piles, buoyancy and wave uplift on the deck, paving, crane loads and temperature
  - ja: 杭の局部座屈、せん断、打込み時の応力、水平変位による付加曲げ
    en: Local buckling, shear and driving stresses in the piles, and the added bending due to sway
  - ja: 牽引力の鉛直・法線方向の成分と作用高さによるモーメント、係船柱の取付け部、船体に働く面圧
    en: The vertical and longitudinal parts of the mooring force and the moment from its height, the bollard's fixing, and the fender's pressure on the hull

chapters:
  - id: layout
    method: layout.pier
    text:
      ja: 設計水深の海底面から捨石の斜面を築く。防舷材は各ラーメンの前面に、桁の軸線の高さで取り付ける。
      en: A rubble slope rises from the seabed at the design depth. Each bent has a fender at the level of its girder's axis.
    given:
      deck_level: =deck.level
      deck_width: =deck.width
      girder_depth: =deck.girder_depth
      bent_spacing: =deck.bent_spacing
      bent_count: =deck.bent_count
      high_water_level: =tides.high
      low_water_level: =tides.low
      seabed_level: =seabed
      slope: {gradient: =bank.gradient, top_level: =bank.top_level}
      pile_diameter: =pipe.diameter
      piles: [{each: piles, position: =position, tip_level: =pipe.tip_level}]
      layers:
        - &rubble {name: {ja: 捨石, en: Rubble}, bottom_level: =site.z_R, replaces: true}
        - &ground {each: ground, columns: all}
      fender: {height: =fender.height}
      bollards: [{position: =x_T}]

  - id: boring
    method: soil.boring_log
    given: {file: =ground}

  - id: site
    title: {ja: 水深、天端高および捨石の範囲, en: "Depth, deck level and extent of the rubble"}
    steps:
      - check: (1 + c_k) * ship.draught <= tides.low - seabed
        label: {ja: バースの水深, en: Depth at the berth}
      - check: h_c <= deck.level - tides.high
        label: {ja: 天端高, en: Level of the deck}
      - id: z_R
        formula: min(seabed - bank.t_R, ground[1].top_level)
        label: {ja: 捨石の下端の標高, en: Level of the base of the rubble}
        text:
          ja: これより上の原地盤は、斜面と土留壁の背後も含めて掘削し、捨石に置き換える。原地盤が低いときは、その上から捨石で埋める。
          en: The ground above this level is dug out and replaced by rubble, under the slope and behind the wall too. Ground that lies lower is filled with rubble.
      - id: x_u
        formula: bank.gradient * (bank.top_level - seabed)
        label: {ja: 法線から法肩までの距離, en: Crest of the slope from the face line}
      - id: x_w
        formula: max(x_u, deck.width) + bank.b_0
        label: {ja: 法線から土留壁の前面までの距離, en: Front of the wall from the face line}
      - id: x_b
        formula: x_w + bank.b_w
        label: {ja: 法線から土留壁の背面までの距離, en: Back of the wall from the face line}

  - id: liquefaction
    method: soil.liquefaction
    text:
      ja: 上載圧が最も小さいバースの前面で判定する。震度は、応答スペクトルの周期 0 の値による。以下の章は液状化しない地盤を前提とするので、液状化する層があれば地盤改良を要する。
      en: The ground is assessed in front of the berth, where the overburden is least, for the spectrum's value at a period of 0. The later chapters assume that nothing liquefies, so a layer that does must be improved.
    given:
      motion: level_1
      seismic_coefficient: "=spectrum[1].response / 9.81[m/s^2]"
      top_level: =seabed
      water_level: =tides.low
      layers:
        - {<<: *rubble, soil: sand, saturated_unit_weight: =rubble.gamma_sat, assess: false}
        - *ground
      tests: {boring: =ground, list: tests}
      required_safety: =safety.liquefaction

  - id: slope
    method: gravity.circular_slip
    title: {ja: 斜面の円弧すべり, en: Circular slip of the slope}
    text:
      ja: 干潮時に、土留壁の上と背後に上載荷重が載る状態を照査する。杭の抵抗は見込まない。土留壁は、円弧が通らない鉄筋コンクリートの塊とみなす。
      en: The slope is verified at low water, with the surcharge on and behind the retaining wall. The resistance of the piles is not counted. The wall is taken as a block of concrete that no circle cuts.
    given:
      surface:
        - {x: 0 m, level: =seabed}
        - {x: =site.x_u, level: =bank.top_level}
        - {x: =site.x_w, level: =bank.top_level}
        - {x: =site.x_w, level: =deck.level}
      layers:
        - {<<: *rubble, unit_weight: =rubble.gamma_t, saturated_unit_weight: =rubble.gamma_sat, friction_angle: =rubble.phi}
        - *ground
      regions:
        - name: {ja: 土留壁, en: Wall}
          unit_weight: =gamma_c
          rigid: true
          points:
            - {x: =site.x_w, level: =bank.top_level}
            - {x: =site.x_b, level: =bank.top_level}
            - {x: =site.x_b, level: =deck.level}
            - {x: =site.x_w, level: =deck.level}
      water: {front_level: =tides.low}
      surcharges: [{from_x: =site.x_w, pressure: =q}]
      required_safety: =safety.slip

  - id: berthing
    method: modern.berthing_energy
    text:
      ja: 対象船舶は満載で、船長の1/4点で1基の防舷材に接岸するものとする。
      en: The design ship is laden, and meets one fender at its quarter point.
    given:
      displacement: =ship.displacement
      ship_length: =ship.length
      ship_breadth: =ship.breadth
      draught: =ship.draught
      velocity: =given.velocity
      contact_offset: =ship.length / 4

  - id: fender
    method: modern.fender_selection
    text:
      ja: 杭のたわみが吸収するエネルギーは見込まない。
      en: The energy that the piles absorb by bending is not counted.
    given: {energy: =berthing.design_energy, curve: =fender_curve, candidates: =fenders}

  - id: section
    method: section.pipe
    text:
      ja: 海中部の腐食量を、杭の全長に見込む。干満帯と飛沫帯は、被覆で防食するものとする。
      en: The loss under water is taken over the whole length of the piles. Their tidal and splash zones are assumed to be coated.
    given:
      diameter: =pipe.diameter
      thickness: =pipe.thickness
      corrosion: =given.corrosion.rate * given.corrosion.life * (1 - given.corrosion.protection)

  - id: subgrade
    method: modern.subgrade_reaction
    each: piles
    text:
      ja: 仮想地表面より下の捨石の厚さは、杭ごとに異なる。したがって仮想固定点と所要根入れ長も杭ごとに求め、次章ですべての杭の根入れ長を照査する。
      en: The rubble below the virtual surface has a different thickness at each pile. So each pile has its own fixed point and required embedment, and the next chapter checks them all.
    given:
      diameter: =pipe.diameter
      second_moment: =section.second_moment
      youngs_modulus: =E_s
      top_level: =layout.virtual_level[case]
      layers:
        - {<<: *rubble, subgrade_modulus: =rubble.k_R}
        - *ground

  - id: column
    title: {ja: 杭のばね定数と根入れ長, en: Stiffness and embedment of the piles}
    each: piles
    text:
      ja: 各杭を、桁と仮想固定点とで両端を固定された柱とみなす。この扱いには、長い杭といえるだけの根入れが要る。
      en: Each pile is taken as a column clamped at the girder and at its fixed point. That needs the embedment of a long pile.
    steps:
      - id: l
        formula: layout.free_length[case] + subgrade.fixed_depth
        label: {ja: 仮想固定点までの杭長, en: Length to the fixed point}
      - id: K
        formula: 12 * E_s * section.second_moment / l^3
        unit: kN/m
        label: {ja: 杭の水平ばね定数, en: Lateral stiffness of the pile}
    checks:
      - formula: subgrade.required_embedment <= layout.embedment[case]
        label: {ja: 根入れ長, en: Embedment}

  - id: loads
    title: {ja: 荷重と照査用震度, en: Loads and the seismic coefficient}
    text:
      ja: 1ラーメンが受け持つ荷重を求める。上部工は、横桁、各杭列の上の同じ断面の縦桁、および床版からなる。
      en: These are the loads on one bent. The deck has cross girders, a girder of the same section along each line of piles, and a slab.
    steps:
      - heading: {ja: 鉛直荷重, en: Vertical loads}
      - id: A_g
        formula: b * deck.girder_depth
        label: {ja: 桁の断面積, en: Area of a girder}
      - id: I_g
        formula: b * deck.girder_depth^3 / 12
        label: {ja: 桁の断面二次モーメント, en: Second moment of a girder}
      - id: A_l
        formula: layout.pile_count * (A_g - b * t_s) / deck.width
        symbol: t_l
        unit: m
        label: {ja: 縦桁の換算厚さ, en: Equivalent thickness of the longitudinal girders}
        text: {ja: 床版より下の縦桁を、上部工の幅全体にならした厚さである。, en: "Their part below the slab is spread over the width of the deck."}
      - id: w_d
        formula: gamma_c * (A_g + (deck.bent_spacing - b) * (t_s + A_l))
        unit: kN/m
        label: {ja: 上部工の自重, en: Weight of the deck}
        text: {ja: 横桁に、横桁の間の床版と縦桁を加える。, en: The slab and the longitudinal girders between two bents are added to the cross girder.}
      - id: W_p
        formula: section.weight_per_length * max(layout.pile_length)
        unit: kN
        label: {ja: 杭1本の自重, en: Weight of a pile}
        text: {ja: 浮力を差し引かず、全長分を杭頭に載せる。, en: "The whole weight is applied at the head, and buoyancy is ignored."}
      - id: w_s
        formula: q * deck.bent_spacing
        unit: kN/m
        label: {ja: 桁に載る上載荷重, en: Surcharge on the girder}
      - id: P_V
        formula: vehicle.P_0 * (1 + vehicle.i_v)
        label: {ja: 車両荷重, en: Vehicle load}
        text:
          ja: 1軸を1個の集中荷重とし、横桁の各支間の中央と、両側の張出しの先端に載せる。
          en: An axle is taken as one point load. One stands at the middle of each span of the cross girder, and at the tip of each overhang.
      - id: s_V
        each: piles[2..]
        formula: "layout.span[each-1] / 2"
        show: none
        label: {ja: 杭から支間の中央までの距離, en: Middle of the span from the pile}
      - heading: {ja: 牽引力, en: Mooring force}
      - id: G_T
        formula: gross_ratio * ship.displacement / 1[tonne]
        label: {ja: 総トン数, en: Gross tonnage}
      - when: tonnage <= bollards[each-1].tonnage
        each: bollards[2..]
        check: tonnage > bollards[each-1].tonnage
        label: {ja: 牽引力の表の並び（総トン数の小さい順）, en: Mooring forces listed by rising tonnage}
      - id: F_T
        formula: "bollards[first(bollards.tonnage >= G_T)].pull"
        show: formula
        label: {ja: 船舶の牽引力, en: Mooring force of the ship}
        text: {ja: 総トン数が上限を超えない最初の行をとる。, en: The first row whose limit covers the gross tonnage is taken.}
      - heading: {ja: 照査用震度と慣性力, en: Seismic coefficient and force}
      - when: spectrum[1].period > 0
        check: spectrum[1].period <= 0
        label: {ja: 応答スペクトルの先頭の周期（液状化の判定に用いる）, en: "First period of the spectrum, which serves for liquefaction"}
      - id: W
        formula: (w_d + psi * w_s) * deck.width + section.weight_per_length * sum(column.l) / 2
        symbol: W_E
        unit: kN
        label: {ja: 地震時の重量, en: Seismic weight}
        text: {ja: 杭は、仮想固定点までの長さの上半分が上部工とともに動くものとする。, en: The upper half of each pile above its fixed point moves with the deck.}
      - id: T_n
        formula: 2 * pi * sqrt(W / (9.81[m/s^2] * sum(column.K)))
        label: {ja: 固有周期, en: Natural period}
        text:
          ja: ばね定数は、腐食後の断面と、割り増さない地盤反力係数による。杭頭は両方向とも桁に固定されるので、周期は法線方向にも同じとする。
          en: >-
            The stiffness is that of the corroded section, with no increase of the subgrade modulus for an earthquake.
            The girders clamp the heads both ways, so the period is the same along the pier as across it.
      - id: S_n
        formula: interp(T_n, spectrum.period, spectrum.response)
        unit: Gal
        label: {ja: 固有周期での応答加速度, en: Response at the natural period}
      - label: {ja: 加速度応答スペクトルと桟橋の固有周期, en: Response spectrum and the pier's natural period}
        plot:
          x: {formula: spectrum.period, limit: T_n}
          y: spectrum.response
          limit: S_n
          mark: false
      - id: k_h
        formula: max(roundup(S_n / 9.81[m/s^2], 2), k_min)
        decimals: 2
        label: {ja: 照査用震度, en: Seismic coefficient}
      - id: P_E
        formula: k_h * W
        label: {ja: 地震時の慣性力, en: Seismic force}
      - id: P_H
        formula: P_E / layout.pile_count
        label: {ja: 杭頭1箇所当りの慣性力, en: Seismic force on each head}
      # These are printed only if the situations leave out a load, or carry more surcharge than the seismic weight has.
      - when: (E != 0 or L != 0) and S > psi
        each: situations
        check: S <= psi
        label: {ja: 地震時の重量に見込んだ上載荷重, en: Surcharge counted in the seismic weight}
      - when: q > 0 and max(situations.S) <= 0
        check: max(situations.S) > 0
        label: {ja: 上載荷重を載せる設計状態の有無, en: A situation with the surcharge}
      - when: P_V > 0 and max(situations.V) <= 0
        check: max(situations.V) > 0
        label: {ja: 車両荷重を載せる設計状態の有無, en: A situation with the vehicle}
      - when: max(situations.B) <= 0
        check: max(situations.B) > 0
        label: {ja: 接岸時の設計状態の有無, en: A situation with berthing}
      - when: max(situations.T) <= 0
        check: max(situations.T) > 0
        label: {ja: 牽引時の設計状態の有無, en: A situation with mooring}
      - when: min(situations.E) >= 0
        check: min(situations.E) < 0
        label: {ja: 地震時（陸→海）の設計状態の有無, en: A situation with the earthquake seaward}
      - when: max(situations.E) <= 0
        check: max(situations.E) > 0
        label: {ja: 地震時（海→陸）の設計状態の有無, en: A situation with the earthquake landward}
      - when: max(situations.L) <= 0
        check: max(situations.L) > 0
        label: {ja: 地震時（法線＋）の設計状態の有無, en: A situation with the earthquake along +}
      - when: min(situations.L) >= 0
        check: min(situations.L) < 0
        label: {ja: 地震時（法線－）の設計状態の有無, en: A situation with the earthquake along −}

  - id: block
    title: {ja: 水平力の分担, en: Sharing of the horizontal forces}
    text:
      ja: >-
        上部工は平面内で剛とし、ブロック間の力の伝達は見込まない。剛心を外れた力はブロックを回転させるので、最も不利な端のラーメンに働く力を求める。
      en: >-
        The deck is rigid in plan, and no force passes between blocks. A force that misses the centre of stiffness turns the block,
        so the forces are found for an end bent, which is critical.
    steps:
      - when: deck.bent_count < 2
        check: deck.bent_count >= 2
        label: {ja: 縦桁が杭頭を固定するためのラーメン数, en: Bents enough for the longitudinal girders to clamp the heads}
      - id: K_B
        formula: sum(column.K)
        unit: kN/m
        label: {ja: ラーメンのばね定数, en: Stiffness of a bent}
      - id: x_R
        formula: sum(column.K * piles.position) / K_B
        label: {ja: 法線から剛心までの距離, en: Centre of stiffness from the face line}
      - id: y_e
        formula: (deck.bent_count - 1) * deck.bent_spacing / 2
        label: {ja: 中央から端のラーメンまでの距離, en: End bent from the middle of the block}
      - id: J
        formula: >-
          deck.bent_count * (K_B * y_e * (y_e + deck.bent_spacing) / 3
          + sum(column.K * (piles.position - x_R)^2))
        unit: kN*m/rad
        label: {ja: ブロックの回転ばね定数, en: Stiffness of the block in rotation}
        text:
          ja: $y_e (y_e + s) / 3$ は、中央から各ラーメンまでの距離の2乗の平均である。
          en: Here $y_e (y_e + s) / 3$ is the mean square of the bents' distances from the middle.
      - id: theta_B
        formula: (fender.reaction * y_e + fender.shear_force * x_R) / J
        unit: rad
        label: {ja: 接岸時の回転角, en: Rotation in berthing}
        text:
          ja: 端の防舷材に、反力と法線方向のせん断力とが、回転を強め合う向きに働くものとする。
          en: The end fender takes the reaction and a shear along the face line, both turning the block the same way.
      - id: P_B
        formula: fender.reaction / deck.bent_count + K_B * y_e * theta_B
        unit: kN
        label: {ja: ラーメンに働く接岸力, en: Berthing force on the bent}
      - id: P_T
        formula: loads.F_T / deck.bent_count
        label: {ja: ラーメンに働く牽引力, en: Mooring force on the bent}
        text:
          ja: 係船柱はブロックの中央に1基とし、法線に直角に、海向きに引くものとする。
          en: One bollard stands at the middle of the block, and is pulled straight out to sea.
      - id: theta_E
        formula: deck.bent_count * loads.P_E * (x_R - deck.width / 2) / J
        unit: rad
        label: {ja: 法線方向の地震による回転角, en: Rotation in a longitudinal earthquake}
      - id: lambda
        formula: K_B * y_e * abs(theta_E) / loads.P_E
        symbol: κ
        label: {ja: 回転による直角方向の力の倍率, en: Transverse share of the seismic force}
        text:
          ja: この回転は、一方の端のラーメンを陸側へ、他方を海側へ押す。その力を慣性力に対する倍率で表し、骨組解析では、慣性力に $f_E + f_L κ$ を乗じる。
          en: That rotation pushes one end bent landward and the other seaward. The push is given as a share of the seismic force, which the frame therefore takes $f_E + f_L κ$ times.
      - id: f_X
        each: situations
        formula: E + L * lambda
        show: none
        label: {ja: ラーメンに働く慣性力の倍率, en: Multiplier of the seismic force on the bent}
      - id: c_N
        formula: 5/3 if deck.bent_count > 2 else 2
        label: {ja: 端のラーメンの軸力の係数, en: Factor on the axial force of an end bent}
        text:
          ja: 法線方向に並ぶ杭頭に等しいモーメント $M$ が働くと、縦桁の端の支間のせん断力 $c_N M / s$ が、端の杭の軸力になる。$c_N$ は、沈下しない支点上の連続ばりでの上限値である。
          en: Equal moments $M$ at the heads along the pier give the end span of the longitudinal girder a shear of $c_N M / s$, which the end pile takes as an axial force. Here $c_N$ is the upper bound for a continuous beam on rigid supports.

  - id: frame
    method: frame.plane
    text:
      ja: >-
        F は仮想固定点、H は桁の節点、P は杭、G は横桁を表し、海側を左にとる。荷重は、自重 D、上載荷重 S、車両荷重 V、接岸力 B、牽引力 T および陸向きの慣性力 E である。慣性力は各杭頭に等分する。最後の組合せは、引抜きの照査で上載荷重の分を除くために用いる。
      en: >-
        Nodes F are the fixed points and nodes H lie on the girder; members P are piles and G the cross girder, with the sea on the left. The
        loads are dead weight D, surcharge S, vehicles V, berthing B, mooring T and the landward seismic force E, which is shared equally among the heads.
        The last combination serves to take the surcharge off in the check of uplift.
    given:
      # `piles[-1..]` is the landward pile, from which the girder overhangs. The layout refuses piles that are out of order.
      nodes:
        - {each: piles, name: "F{each}", x: =position, y: "=subgrade.fixed_level[each]"}
        - {name: H0, x: 0 m, y: =layout.axis_level}
        - {each: piles, name: "H{each}", x: =position, y: =layout.axis_level}
        - {each: "piles[-1..]", name: "H{each+1}", x: =deck.width, y: =layout.axis_level}
      members:
        - each: piles
          name: P{each}
          start: F{each}
          end: H{each}
          youngs_modulus: =E_s
          area: =section.area
          second_moment: =section.second_moment
        - each: piles
          name: G{each}
          start: H{each-1}
          end: H{each}
          <<: &girder {youngs_modulus: =E_c, area: =loads.A_g, second_moment: =loads.I_g}
        - {each: "piles[-1..]", name: "G{each+1}", start: "H{each}", end: "H{each+1}", <<: *girder}
      supports: [{each: piles, node: "F{each}", fixed: [x, y, rotation]}]
      load_cases:
        - name: D
          node_loads: [{each: piles, node: "H{each}", force_y: =-loads.W_p}]
          distributed_loads:
            - {each: piles, member: "G{each}", direction: y, intensity: =-loads.w_d}
            - {each: "piles[-1..]", member: "G{each+1}", direction: y, intensity: =-loads.w_d}
        - name: S
          distributed_loads:
            - {each: piles, member: "G{each}", direction: y, intensity: =-loads.w_s}
            - {each: "piles[-1..]", member: "G{each+1}", direction: y, intensity: =-loads.w_s}
        - name: V
          point_loads:
            - {member: G1, at: 0 m, <<: &axle {direction: y, force: =-loads.P_V}}
            - {each: "piles[2..]", member: "G{each}", at: "=loads.s_V[each]", <<: *axle}
            - {each: "piles[-1..]", member: "G{each+1}", at: =layout.rear_overhang, <<: *axle}
        - {name: B, node_loads: [{node: H0, force_x: =block.P_B}]}
        - {name: T, node_loads: [{node: H0, force_x: =-block.P_T}]}
        - {name: E, node_loads: [{each: piles, node: "H{each}", force_x: =loads.P_H}]}
      combinations:
        - {each: situations, name: =name, factors: {D: 1, S: =S, V: =V, B: =B, T: =T, E: "=block.f_X[each]"}}
        - {name: {ja: 上載荷重のみ, en: Surcharge alone}, factors: {S: 1}}
      results: brief

  - id: along
    title: {ja: 法線方向の力を加えた杭の断面力, en: "Pile forces, with the loads along the pier"}
    each: piles
    text:
      ja: 縦桁が杭頭の回転を拘束するものとし、法線方向の変位から、ラーメンの面外の断面力と、それに伴う軸力の増減を求める。
      en: The longitudinal girders clamp the heads. So the sway along the pier gives the forces out of the bent's plane, and the axial force that goes with them.
    steps:
      - id: M_B
        formula: >-
          column.K * column.l / 2 * (fender.shear_force / (deck.bent_count * block.K_B)
          + block.theta_B * abs(block.x_R - position))
        unit: kN*m
        label: {ja: 接岸時の面外モーメント, en: Out-of-plane moment in berthing}
        text:
          ja: 回転の向きは接岸する位置によって変わるので、回転による変位は絶対値で加える。
          en: The sense of the rotation depends on where the ship strikes, so its sway is added as a magnitude.
      - id: M_L
        formula: column.K * column.l / 2 * (loads.P_E / block.K_B + block.theta_E * (block.x_R - position))
        unit: kN*m
        label: {ja: 法線方向の地震による面外モーメント, en: Out-of-plane moment in a longitudinal earthquake}
        text:
          ja: 回転は慣性力の偏心で決まるので、その変位は符号を付けたまま加える。
          en: Here the eccentricity of the inertia fixes the sense of the rotation, so its sway keeps its sign.
      - id: N_B
        formula: block.c_N * M_B / deck.bent_spacing
        symbol: ΔN_B
        unit: kN
        label: {ja: 接岸時の軸力の増減, en: Axial force added in berthing}
      - id: N_L
        formula: block.c_N * M_L / deck.bent_spacing
        symbol: ΔN_L
        unit: kN
        label: {ja: 法線方向の地震による軸力の増減, en: Axial force added by a longitudinal earthquake}
      - id: N_S
        formula: "frame.start_axial[count(situations) + 1][case]"
        label: {ja: 上載荷重のみによる軸力, en: Axial force from the surcharge alone}
      - id: M_y
        each: situations
        formula: abs(B) * M_B + abs(L) * M_L
        caption: {ja: 設計状態ごとの断面力, en: Forces in each situation}
        unit: kN*m
        label: {ja: 面外のモーメント, en: Out-of-plane moment}
      - id: N_max
        each: situations
        formula: "frame.start_axial[each][case] + abs(B) * N_B + abs(L) * N_L"
        label: {ja: 最大軸力, en: Greatest axial force}
      - id: N_min
        each: situations
        formula: "frame.start_axial[each][case] - abs(B) * N_B - abs(L) * N_L - max(S * N_S, 0) - loads.W_p"
        label: {ja: 杭頭の最小軸力, en: Least axial force at the head}
        text:
          ja: 上載荷重は載っていないことがあるので、その分の圧縮力を除く。杭の自重も引抜き抵抗に見込まない。
          en: The surcharge may be absent, so its compression is taken off. Nor does the pile's own weight count against uplift.
      - id: M_h
        each: situations
        formula: "sqrt(frame.end_moment[each][case]^2 + M_y^2)"
        label: {ja: 杭頭の曲げモーメント, en: Moment at the head}
      - id: Q_h
        each: situations
        formula: "sqrt(frame.end_shear[each][case]^2 + (2 * M_y / column.l)^2)"
        unit: kN
        label: {ja: 杭頭のせん断力, en: Shear at the head}

  - id: stress
    method: modern.pile_stress
    each: piles
    text:
      ja: 杭頭と仮想固定点のうち大きい方の曲げモーメントに、面外のモーメントと最大軸力を組み合わせる。引抜き力の方が大きいときは、安全側にその大きさを圧縮力とみなす。
      en: The larger of the moments at the head and the fixed point is combined with the out-of-plane moment and the greatest axial force. A pull that is greater still is taken as a compression, which is on the safe side.
    given:
      diameter: =pipe.diameter
      thickness: =pipe.thickness
      steel: =given.steel
      buckling_length: =column.l
      corrosion_rate: =corrosion.rate
      service_life: =corrosion.life
      protection_efficiency: =corrosion.protection
      loads:
        - each: situations
          name: =name
          axial_force: =max(along.N_max[case][each], -along.N_min[case][each])
          moment: =frame.max_abs_moment[each][case]
          cross_moment: =along.M_y[case][each]
          adjustment_factor: =m_s
          <<: &factors {load_factor: =gamma_S, resistance_factor: =gamma_R}

  - id: bearing
    method: modern.pile_bearing
    text:
      ja: 杭先端はすべて同じ標高で、捨石の周面抵抗は見込まないから、抵抗力は各杭に共通である。設計状態ごとに、最大の軸力と比べる。引抜きは次章で照査する。
      en: All tips are at one level and the rubble's friction is not counted, so every pile has the same resistance. It is compared with the greatest axial force of each situation. Uplift is checked in the next chapter.
    given:
      diameter: =pipe.diameter
      top_level: =site.z_R
      tip_level: =pipe.tip_level
      plug_ratio: =pipe.plug_ratio
      layers: =ground
      loads:
        - {each: situations, name: =name, axial_force: "=max(along.N_max[all][each])", adjustment_factor: =m_b, <<: *factors}

  - id: closing
    title: {ja: 杭の引抜き, en: Uplift of the piles}
    text:
      ja: 設計状態ごとに、すべての杭の最小軸力から引抜き力を求め、周面抵抗と比べる。
      en: In each situation, the least axial force of all the piles gives the pull, which is compared with the resistance of the shaft.
    steps:
      - id: N_min
        each: situations
        formula: "min(along.N_min[all][each])"
        symbol: N_t
        caption: {ja: 設計状態ごとの引抜き力, en: Pull in each situation}
        label: {ja: 最小軸力, en: Least axial force}
      - id: P_t
        each: situations
        formula: max(-N_min, 0)
        unit: kN
        label: {ja: 引抜き力, en: Pull}
      - check: m_t * gamma_S * P_t <= gamma_R * bearing.pull_resistance
        each: situations
        label: {ja: 引抜きの照査, en: Uplift}

  - id: envelope
    title: {ja: 横桁の設計断面力, en: Design forces of the cross girder}
    each: situations
    text:
      ja: 横桁は全長を同じ配筋とするので、設計状態ごとに、すべての部材を通じた最大の断面力をとる。各杭の両側の部材の値は、骨組解析の断面力の表による。支点上のモーメントは杭の中心での値とし、軸力は無視する。
      en: The cross girder has the same bars throughout, so each situation takes the greatest forces of all its members. The values beside each pile are from the frame's tables of forces. Moments over the piles are those at their centres, and the axial force is ignored.
    steps:
      # The girder's members follow the piles in the frame. These are the two that meet over each pile.
      - id: M_p
        each: piles
        formula: "max(frame.max_moment[case][count(piles) + each], frame.max_moment[case][count(piles) + each + 1])"
        show: none
        label: {ja: 杭の両側の最大曲げモーメント, en: Greatest moment beside the pile}
      - id: M_n
        each: piles
        formula: "min(frame.min_moment[case][count(piles) + each], frame.min_moment[case][count(piles) + each + 1])"
        show: none
        label: {ja: 杭の両側の最小曲げモーメント, en: Least moment beside the pile}
      - id: Q_p
        each: piles
        formula: "max(abs(frame.end_shear[case][count(piles) + each]), abs(frame.start_shear[case][count(piles) + each + 1]))"
        show: none
        label: {ja: 杭の両側の最大せん断力, en: Greatest shear beside the pile}
      - id: M_0
        formula: (loads.w_d + S * loads.w_s) * max(layout.span)^2 / 8 + V * loads.P_V * max(layout.span) / 4
        unit: kN*m
        label: {ja: 単純ばりとしての曲げモーメント, en: Moment as a simple beam}
        text:
          ja: 1支間だけに載荷した場合を見込み、正の曲げモーメントはこの値以上とする。
          en: To allow for one span being loaded alone, the sagging moment is taken as no less than this.
      - id: M_pos
        formula: max(max(M_p), M_0)
        symbol: M^+
        label: {ja: 正の曲げモーメント, en: Sagging moment}
      - id: M_neg
        formula: min(M_n)
        symbol: M^−
        label: {ja: 負の曲げモーメント, en: Hogging moment}
      - id: Q_g
        formula: max(Q_p) + V * loads.P_V / 2
        label: {ja: せん断力, en: Shear}
        text:
          ja: 車両が支間の中央から杭の脇へ寄ったときの増分を加える。
          en: The addition is that of a vehicle which moves from the middle of a span to beside a pile.
      - id: M_e
        formula: M_pos / a
        symbol: M_e^+
        label: {ja: 正の曲げモーメントの常時換算値, en: Equivalent sagging moment}
        text:
          ja: 応力度は断面力に比例するので、許容応力度の割増し係数で除して、設計状態どうしを比べる。
          en: Stresses are proportional to the forces, so dividing by the increase of the allowable stress lets the situations be compared.
      - id: M_f
        formula: M_neg / a
        symbol: M_e^−
        label: {ja: 負の曲げモーメントの常時換算値, en: Equivalent hogging moment}
      - id: Q_e
        formula: Q_g / a
        label: {ja: せん断力の常時換算値, en: Equivalent shear}

  - id: girder
    method: concrete.allowable_stress
    title: {ja: 横桁の応力度, en: Stresses in the cross girder}
    text:
      ja: すべての設計状態を通じて最大の常時換算値を、割増しのない許容応力度で照査する。
      en: The greatest equivalent forces of all the situations are verified against the allowable stresses without increase.
    given:
      width: =b
      height: =deck.girder_depth
      top_bars: =bars.top
      bottom_bars: =bars.bottom
      stirrups: =bars.stirrups
      allowable_concrete_stress: =allowable.concrete
      allowable_steel_stress: =allowable.bars
      allowable_shear_stress: =allowable.shear
      greatest_shear_stress: =allowable.greatest_shear
      loads:
        - {name: {ja: 負の曲げ, en: Hogging}, moment: =min(envelope.M_f), shear_force: =max(envelope.Q_e)}
        - {name: {ja: 正の曲げ, en: Sagging}, moment: =max(envelope.M_e)}

  - id: head
    method: concrete.pile_head
    text:
      ja: 杭頭はすべて同じ構造とするので、設計状態ごとに、すべての杭を通じた最大の断面力を組み合わせる。引抜きは、すべての設計状態を通じた最小軸力で照査する。横桁自体のせん断は、前章で照査した。
      en: All the heads are alike, so each situation combines the greatest forces of all the piles. Uplift is verified with the least axial force of any situation. The cross girder's own shear was verified in the last chapter.
    given:
      format: allowable_stress
      diameter: =pipe.diameter
      embedment: =pipe.head_embedment
      pull_depth: =pipe.anchor_depth
      height: =deck.girder_depth
      width: =b
      edge_depth: =min(min(piles.position), layout.rear_overhang, deck.bent_spacing / 2) - pipe.diameter / 2
      allowable_bearing_stress: =allowable.bearing
      allowable_punching_stress: =allowable.punching
      loads:
        - each: situations
          name: =name
          axial_force: =bearing.given.loads[each].axial_force
          moment: =max(along.M_h[all][each])
          shear_force: =max(along.Q_h[all][each])
          increase: =a
        - {name: {ja: 最小軸力, en: Least axial force}, axial_force: =min(closing.N_min), moment: 0 kN*m}
