# An open-type pier on vertical steel pipe piles. Every input is illustrative: none describes a real site or product.
# To try another ship, edit the line `ship`: the fender, the frame and the verdicts follow. Review `pull` with it.
title: {ja: 直杭式横桟橋 設計計算書, en: Open-type pier on vertical steel piles}
units: si
project:
  name: {ja: 計算例（条件はすべて例示）, en: Worked example with illustrative inputs}
  facility: {ja: 一般貨物船バース, en: General cargo berth}
  date: 2026-04-01
  revision: A
text:
  ja: |
    本書は、鋼管杭を用いた直杭式横桟橋の1ブロックについて、防舷材を選び、杭の応力、支持力および根入れ長を照査する。
    まず形状と地盤を定め、船舶の接岸エネルギーから防舷材反力を求める。次に杭を仮想固定点で固定された柱に置き換え、
    法線に直角なラーメンを設計状態ごとに解いて、その断面力で各杭を照査する。

    設計状態は、作業時、接岸時、牽引時と、レベル1地震動が海向き、陸向き、法線に平行に働く場合の6つとする。自重は常に考え、
    その他の荷重には設計状態ごとの倍率を乗じる。法線に直角方向の地震力は、陸向きを正とする。

    **入力値はすべて例示である**。船舶、防舷材、柱状図、震度は実在のものではない。各係数は慣用の値にならったもので、
    基準の本文とは照合していない。実際の設計では、調査結果、メーカーの資料および適用する基準の値に置き換えること。
    防舷材の性能曲線と定格値は、「防舷材の選定」の章に示す。

    次の事項は本書に含まれず、別に検討を要する。

    - 上部工の配筋、杭頭の結合部、渡版、土留部
    - 斜面の円弧すべり、粘土層の圧密沈下とそれによる負の周面摩擦・側方移動、液状化
    - レベル2地震動、杭に働く動水圧、波の揚圧力、荷役機械と車両の集中荷重、温度変化
    - 杭の局部座屈、せん断、打込み時の応力、水平変位による付加曲げ
    - 法線方向の水平力による杭の軸力の増減（ブロック端のラーメンで大きく、応力、支持力および引抜きの照査に影響する）
    - 牽引力の鉛直成分と法線方向の成分、係船柱の取付け部、船体に働く面圧
  en: |
    This book chooses the fender for one block of an open-type pier on steel pipe piles, and verifies the stress, bearing and
    embedment of the piles. It fixes the geometry and the ground, and finds the fender's reaction from the ship's energy. Each
    pile is then replaced by a column clamped at a virtual fixed point, a bent is solved in each design situation, and its forces
    are used to verify every pile.

    There are six situations: operating, berthing, mooring, and a seaward, landward or longitudinal level 1 earthquake. Dead weight
    always acts, and each other load is multiplied as tabulated. The transverse seismic force is positive to landward.

    **All inputs are illustrative.** The ship, fenders, boring log and seismic coefficient are not real. The factors follow custom
    and have not been checked against the text of a standard. For a real design, take them from the survey, the maker and the
    governing standard. The curve and ratings of the fenders are in the chapter that selects one.

    These are left out, and need studies of their own:

    - reinforcement of the deck, the pile head joints, the access slab and the retaining wall;
    - circular slip of the slope, consolidation of the clay with its negative friction and lateral flow, and liquefaction;
    - level 2 earthquakes, dynamic water pressure on the piles, wave uplift, crane and wheel loads, and temperature;
    - local buckling, shear and driving stresses in the piles, and the added bending due to sway;
    - the axial forces that longitudinal loads add to the piles, which are greatest at the end bents and bear on stress, bearing and uplift;
    - the vertical and longitudinal parts of the mooring force, the bollard's fixing, and the fender's pressure on the hull.

given:
  ship: {displacement: 16000 tonne, length: 135 m, breadth: 21 m, draught: 8.5 m}
  pull: {value: 500 kN, symbol: F_T, label: {ja: 船舶の牽引力, en: Mooring force of the ship}}
  pipe: {diameter: 900 mm, thickness: 14 mm, tip_level: -36.0 m}
  corrosion: {rate: 0.2 mm/year, life: 50 year, protection: 0.9}
  E_s: {value: 2.0e5 N/mm^2, label: {ja: 鋼材のヤング係数, en: Young's modulus of steel}}
  E_c: {value: 2.8e4 N/mm^2, label: {ja: コンクリートのヤング係数, en: Young's modulus of concrete}}
  psi: {value: 0.5, label: {ja: 地震時に見込む上載荷重の割合, en: Share of the surcharge in an earthquake}}
  piles:
    label: {ja: 杭の配置, en: Pile layout}
    rows:
      - {name: {ja: 杭1, en: Pile 1}, position: 1.75 m}
      - {name: {ja: 杭2, en: Pile 2}, position: 7.25 m}
      - {name: {ja: 杭3, en: Pile 3}, position: 12.75 m}
      - {name: {ja: 杭4, en: Pile 4}, position: 18.25 m}
  # A chapter with the method `soil.boring_log` would draw this log and work its mean N-values.
  layers: {boring: "example:synthetic.xml", columns: [soil, top_level, bottom_level, thickness, n_value]}
  seabed: {value: "=layers[1].top_level", symbol: z_s, label: {ja: 設計水深, en: Design depth}}
  rubble_modulus:
    value: 3500 kN/m^3
    symbol: k_R
    label: {ja: 捨石の横方向地盤反力係数, en: Subgrade modulus of the rubble}
    source: {ja: 例示の値, en: Illustrative}
  gamma_S: {value: 1, label: {ja: 荷重項の部分係数, en: Load factor}}
  gamma_R: {value: 1, label: {ja: 抵抗項の部分係数, en: Resistance factor}}
  # What the log lacks, layer by layer: a name in both languages, and the cohesion of the clays.
  soils:
    label: {ja: 各層の名称と粘着力, en: Soil names and cohesion}
    rows:
      - {name: {ja: シルト質粘土, en: Silty clay}, cohesion: 20 kN/m^2}
      - {name: {ja: 粘土, en: Clay}, cohesion: 35 kN/m^2}
      - {name: {ja: シルト混り砂, en: Silty sand}}
      - {name: {ja: 中砂, en: Medium sand}}
      - {name: {ja: 砂礫, en: Sandy gravel}}
  situations:
    label: {ja: 設計状態ごとの荷重の倍率と調整係数, en: Load multipliers and adjustment factors by situation}
    rows:
      - name: {ja: 作業時, en: Operating}
        S: {value: 1, symbol: f_S, label: {ja: 上載荷重の倍率, en: Surcharge multiplier}}
        B: {value: 0, symbol: f_B, label: {ja: 接岸力の倍率, en: Berthing multiplier}}
        T: {value: 0, symbol: f_T, label: {ja: 牽引力の倍率, en: Mooring multiplier}}
        E: {value: 0, symbol: f_E, label: {ja: 直角方向の地震力の倍率, en: Transverse seismic multiplier}}
        L: {value: 0, symbol: f_L, label: {ja: 法線方向の地震力の倍率, en: Longitudinal seismic multiplier}}
        m_s: {value: 1.67, label: {ja: 応力の調整係数, en: Factor on stress}}
        m_b: {value: 2.5, label: {ja: 支持力の調整係数, en: Factor on bearing}}
      - {name: {ja: 接岸時, en: Berthing}, S: 1, B: 1, T: 0, E: 0, L: 0, m_s: 1.67, m_b: 2.5}
      - {name: {ja: 牽引時, en: Mooring}, S: 1, B: 0, T: 1, E: 0, L: 0, m_s: 1.67, m_b: 2.5}
      - {name: {ja: 地震時（陸→海）, en: Seismic seaward}, S: =psi, B: 0, T: 0, E: -1, L: 0, m_s: 1.12, m_b: 1.5}
      - {name: {ja: 地震時（海→陸）, en: Seismic landward}, S: =psi, B: 0, T: 0, E: 1, L: 0, m_s: 1.12, m_b: 1.5}
      - {name: {ja: 地震時（法線方向）, en: Seismic longitudinal}, S: =psi, B: 0, T: 0, E: =block.lambda, L: 1, m_s: 1.12, m_b: 1.5}

chapters:
  - id: layout
    method: layout.pier
    text:
      ja: 柱状図の孔口を設計水深の海底面とし、その上に捨石の斜面を築く。防舷材は各ラーメンの前面に、桁の軸線の高さで取り付ける。
      en: The top of the boring log is the seabed at the design depth, and a rubble slope is built on it. Each bent has a fender at the level of its girder's axis.
    given:
      deck_level: +3.5 m
      deck_width: 20 m
      girder_depth: 1.5 m
      bent_spacing: 5 m
      bent_count: 5
      high_water_level: +2.0 m
      low_water_level: 0.0 m
      seabed_level: =seabed
      slope: {gradient: 2, top_level: 0.0 m}
      pile_diameter: =pipe.diameter
      piles: [{each: piles, position: =position, tip_level: =pipe.tip_level}]
      layers:
        - {name: &rubble {ja: 捨石, en: Rubble}, bottom_level: "=layers[1].top_level"}
        - {each: layers, name: "=soils[each].name", bottom_level: =bottom_level}
      fender: {height: =fender.height}

  - id: berthing
    method: modern.berthing_energy
    text:
      ja: 対象船舶は満載の一般貨物船で、船長の1/4点で1基の防舷材に接岸するものとする。
      en: The design ship is a laden general cargo ship, which meets one fender at its quarter point.
    given:
      displacement: =ship.displacement
      ship_length: =ship.length
      ship_breadth: =ship.breadth
      draught: =ship.draught
      velocity: 0.12 m/s
      contact_offset: =ship.length / 4

  - id: fender
    method: modern.fender_selection
    text:
      ja: 性能曲線と候補は架空の製品のものである。杭のたわみが吸収するエネルギーは見込まない。
      en: The curve and the candidates are of a fictitious product. The energy that the piles absorb by bending is not counted.
    given:
      energy: =berthing.design_energy
      curve:
        - {deflection: 0, reaction: 0, energy: 0}
        - {deflection: 0.1, reaction: 0.55, energy: 0.07}
        - {deflection: 0.2, reaction: 0.92, energy: 0.25}
        - {deflection: 0.3, reaction: 1.00, energy: 0.49}
        - {deflection: 0.4, reaction: 0.93, energy: 0.73}
        - {deflection: 0.5, reaction: 0.96, energy: 0.96}
        - {deflection: 0.55, reaction: 1.10, energy: 1.09}
      candidates:
        - {name: H630, height: 630 mm, rated_energy: 81 kN*m, rated_reaction: 316 kN}
        - {name: H800, height: 800 mm, rated_energy: 165 kN*m, rated_reaction: 510 kN}
        - {name: H1000, height: 1000 mm, rated_energy: 322 kN*m, rated_reaction: 797 kN}
        - {name: H1250, height: 1250 mm, rated_energy: 629 kN*m, rated_reaction: 1245 kN}

  - id: section
    method: section.pipe
    text:
      ja: 干潮面の下 1 m より上は被覆で防食し、それより下は電気防食とする。電気防食のもとでの海中部の腐食量を、杭の全長に見込む。
      en: The piles are coated down to 1 m below low water, and cathodically protected beneath. The loss under water with that protection is taken over their whole length.
    given:
      diameter: =pipe.diameter
      thickness: =pipe.thickness
      corrosion: =corrosion.rate * corrosion.life * (1 - corrosion.protection)

  - id: subgrade
    method: modern.subgrade_reaction
    each: piles
    text:
      ja: 仮想地表面から元の海底面までは捨石で、その厚さが杭ごとに異なる。したがって仮想固定点と所要根入れ長も杭ごとに求め、次章ですべての杭の根入れ長を照査する。
      en: Rubble lies between the virtual surface and the old seabed, to a different thickness at each pile. So each pile has its own fixed point and required embedment, and the next chapter checks them all.
    given:
      diameter: =pipe.diameter
      second_moment: =section.second_moment
      youngs_modulus: =E_s
      layers:
        - {name: *rubble, thickness: "=layout.virtual_level[case] - layout.given.seabed_level", subgrade_modulus: =rubble_modulus}
        - {each: "layers[..3]", name: "=soils[each].name", thickness: =thickness, n_value: =n_value}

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
      - id: z_f
        formula: layout.axis_level - l
        label: {ja: 仮想固定点の標高, en: Level of the fixed point}
      - id: K
        formula: 12 * E_s * section.second_moment / l^3
        unit: kN/m
        label: {ja: 杭の水平ばね定数, en: Lateral stiffness of the pile}
    checks:
      - formula: subgrade.required_embedment <= layout.embedment[case]
        label: {ja: 根入れ長, en: Embedment}

  - id: loads
    title: {ja: 上部工と荷重, en: The deck and its loads}
    text:
      ja: 1ラーメンが受け持つ荷重を求める。上部工は、横桁、各杭列の上の同じ断面の縦桁、および床版からなる。
      en: These are the loads on one bent. The deck has cross girders, a girder of the same section along each line of piles, and a slab.
    given:
      b: {value: 1.2 m, label: {ja: 桁の幅, en: Width of a girder}}
      t: {value: 0.4 m, label: {ja: 床版の厚さ（舗装を含む）, en: Thickness of slab and paving}}
      gamma_c: {value: 24 kN/m^3, label: {ja: 鉄筋コンクリートの単位体積重量, en: Unit weight of reinforced concrete}}
      q: {value: 30 kN/m^2, label: {ja: 上載荷重, en: Surcharge}}
      k_h: {value: 0.15, label: {ja: 照査用震度（レベル1）, en: Seismic coefficient (level 1)}}
    steps:
      - id: A_g
        formula: b * layout.given.girder_depth
        label: {ja: 桁の断面積, en: Area of a girder}
      - id: I_g
        formula: b * layout.given.girder_depth^3 / 12
        label: {ja: 桁の断面二次モーメント, en: Second moment of a girder}
      - id: w_d
        formula: >-
          gamma_c * (A_g + (layout.given.bent_spacing - b)
          * (t + layout.pile_count * (A_g - b * t) / layout.given.deck_width))
        unit: kN/m
        label: {ja: 上部工の自重, en: Weight of the deck}
        text: {ja: 縦桁の重量は、幅全体にならす。, en: The longitudinal girders are spread over the width.}
      - id: W_p
        formula: section.weight_per_length * max(layout.pile_length)
        unit: kN
        label: {ja: 杭1本の自重, en: Weight of a pile}
        text: {ja: 浮力を差し引かず、全長分を杭頭に載せる。, en: "The whole weight is applied at the head, and buoyancy is ignored."}
      - id: w_s
        formula: q * layout.given.bent_spacing
        unit: kN/m
        label: {ja: 桁に載る上載荷重, en: Surcharge on the girder}
      - id: W
        formula: (w_d + psi * w_s) * layout.given.deck_width + section.weight_per_length * sum(column.l) / 2
        unit: kN
        label: {ja: 地震時の重量, en: Seismic weight}
        text: {ja: 杭は、仮想固定点までの長さの上半分が上部工とともに動くものとする。, en: The upper half of each pile above its fixed point moves with the deck.}
      - id: P_E
        formula: k_h * W
        label: {ja: 地震時の慣性力, en: Seismic force}

  - id: block
    title: {ja: 水平力の分担, en: Sharing of the horizontal forces}
    text:
      ja: >-
        上部工は平面内で剛とし、ブロック間の力の伝達は見込まない。剛心を外れた力はブロックを回転させるので、最も不利な端のラーメンに働く力を求める。
      en: >-
        The deck is rigid in plan, and no force passes between blocks. A force that misses the centre of stiffness turns the block,
        so the forces are found for an end bent, which is critical.
    steps:
      - id: K_B
        formula: sum(column.K)
        unit: kN/m
        label: {ja: ラーメンのばね定数, en: Stiffness of a bent}
      - id: T_n
        formula: 2 * pi * sqrt(loads.W / (9.81[m/s^2] * K_B))
        label: {ja: 固有周期, en: Natural period}
        text:
          ja: 実際の設計では、この周期に対する応答加速度から照査用震度を定める。
          en: A real design takes its seismic coefficient from the response at this period.
      - id: x_R
        formula: sum(column.K * piles.position) / K_B
        label: {ja: 法線から剛心までの距離, en: Centre of stiffness from the face line}
      - id: y_e
        formula: (layout.given.bent_count - 1) * layout.given.bent_spacing / 2
        label: {ja: 中央から端のラーメンまでの距離, en: End bent from the middle of the block}
      - id: J
        formula: >-
          layout.given.bent_count * (K_B * y_e * (y_e + layout.given.bent_spacing) / 3
          + sum(column.K * (piles.position - x_R)^2))
        unit: kN*m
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
        formula: fender.reaction / layout.given.bent_count + K_B * y_e * theta_B
        unit: kN
        label: {ja: ラーメンに働く接岸力, en: Berthing force on the bent}
      - id: P_T
        formula: pull / layout.given.bent_count
        label: {ja: ラーメンに働く牽引力, en: Mooring force on the bent}
        text:
          ja: 係船柱はブロックの中央に1基とし、法線に直角に、海向きに引くものとする。
          en: One bollard stands at the middle of the block, and is pulled straight out to sea.
      - id: theta_E
        formula: layout.given.bent_count * loads.P_E * (x_R - layout.given.deck_width / 2) / J
        unit: rad
        label: {ja: 法線に平行な地震による回転角, en: Rotation in a longitudinal earthquake}
      - id: lambda
        formula: K_B * y_e * theta_E / loads.P_E
        label: {ja: 回転による直角方向の力の倍率, en: Transverse share of the seismic force}
        text:
          ja: この回転は、端のラーメンを法線に直角にも押す。最も短い杭に不利な陸向きの力として、慣性力に対する倍率で表す。
          en: That rotation also pushes an end bent across the pier. The push is taken landward, which is worse for the shortest pile.

  - id: frame
    method: frame.plane
    text:
      ja: >-
        F は仮想固定点、H は桁の節点、P は杭、G は桁を表し、海側を左にとる。荷重は、自重 D、上載荷重 S、接岸力 B、牽引力 T および陸向きの慣性力 E である。
      en: >-
        Nodes F are the fixed points and nodes H lie on the girder; members P are piles and G girders, with the sea on the left. The
        loads are dead weight D, surcharge S, berthing B, mooring T and the landward seismic force E.
    given:
      # `piles[-1..]` is the last pile, from which the girder overhangs to landward.
      nodes:
        - {each: piles, name: "F{each}", x: =position, y: "=column.z_f[each]"}
        - {name: H0, x: 0 m, y: =layout.axis_level}
        - {each: piles, name: "H{each}", x: =position, y: =layout.axis_level}
        - {each: "piles[-1..]", name: "H{each+1}", x: =layout.given.deck_width, y: =layout.axis_level}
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
        - {name: B, node_loads: [{node: H0, force_x: =block.P_B}]}
        - {name: T, node_loads: [{node: H0, force_x: =-block.P_T}]}
        - {name: E, node_loads: [{node: H0, force_x: =loads.P_E}]}
      combinations: [{each: situations, name: =name, factors: {D: 1, S: =S, B: =B, T: =T, E: =E}}]
      results: brief

  - id: along
    title: {ja: 法線方向の曲げモーメント, en: Bending along the pier}
    each: piles
    text:
      ja: 縦桁が杭頭の回転を拘束するものとし、法線方向の変位からラーメンの面外の曲げモーメントを求める。これに伴う軸力の増減は無視する。
      en: The longitudinal girders clamp the heads, so the sway along the pier gives the moment out of the bent's plane. The axial forces that go with it are ignored.
    steps:
      - id: M_B
        formula: >-
          column.K * column.l / 2 * (fender.shear_force / (layout.given.bent_count * block.K_B)
          + block.theta_B * abs(block.x_R - position))
        unit: kN*m
        label: {ja: 接岸時の面外モーメント, en: Moment in berthing}
        text:
          ja: 回転による変位は、安全側に絶対値で加える。
          en: The sway due to rotation is added as a magnitude, which is on the safe side.
      - id: M_L
        formula: column.K * column.l / 2 * (loads.P_E / block.K_B + block.theta_E * (block.x_R - position))
        unit: kN*m
        label: {ja: 法線に平行な地震による面外モーメント, en: Moment in a longitudinal earthquake}

  - id: stress
    method: modern.pile_stress
    each: piles
    text:
      ja: 杭頭と仮想固定点のうち大きい方の曲げモーメントに、面外のモーメントと軸力を組み合わせる。面外のモーメントは、接岸時と法線方向の地震時のほかは 0 である。部分係数は 1 とし、余裕はすべて調整係数で見込む。
      en: The larger of the moments at the head and the fixed point is combined with the moment out of plane and the axial force. The moment out of plane is zero except in berthing and in the longitudinal earthquake. The partial factors are 1, so the whole margin is in the adjustment factor.
    given:
      diameter: =pipe.diameter
      thickness: =pipe.thickness
      steel: SKK490
      buckling_length: =column.l
      corrosion_rate: =corrosion.rate
      service_life: =corrosion.life
      protection_efficiency: =corrosion.protection
      loads:
        - each: situations
          name: =name
          axial_force: =frame.start_axial[each][case]
          moment: =frame.max_abs_moment[each][case]
          cross_moment: =B * along.M_B + L * along.M_L
          adjustment_factor: =m_s
          <<: &unfactored {load_factor: =gamma_S, resistance_factor: =gamma_R}

  - id: bearing
    method: modern.pile_bearing
    text:
      ja: 杭先端はすべて同じ標高で、捨石の周面抵抗は見込まないから、抵抗力は各杭に共通である。設計状態ごとに最大の鉛直反力と比べる。引抜きは次章で確認する。
      en: All tips are at one level and the rubble's friction is not counted, so every pile has the same resistance. It is compared with the greatest reaction of each situation. Uplift is checked in the next chapter.
    given:
      diameter: =pipe.diameter
      embedment: =layout.given.seabed_level - pipe.tip_level
      plug_ratio: 0.5
      layers:
        - each: layers[..2]
          cohesion: =soils[each].cohesion
          <<: &layer {name: "=soils[each].name", thickness: =thickness, soil: =soil, n_value: =n_value}
        - {each: "layers[3..]", <<: *layer}
      loads:
        - {each: situations, name: =name, axial_force: "=max(frame.reaction_y[each])", adjustment_factor: =m_b, <<: *unfactored}

  - id: closing
    title: {ja: 引抜きと水深の確認, en: Uplift and depth of water}
    given:
      c_k: {value: 0.1, label: {ja: 喫水に対する余裕水深の比, en: Under-keel clearance ratio}}
    steps:
      - id: N_min
        # Situations 4 and 5 are the transverse earthquakes.
        formula: min(min(frame.reaction_y[4]), min(frame.reaction_y[5])) - psi * loads.w_s * max(layout.span)
        unit: kN
        label: {ja: 法線直角方向の地震時の最小軸力, en: Least axial force in a transverse earthquake}
        text:
          ja: 海向きと陸向きの地震時で最小の反力をとる。上載荷重は引抜き力を減じるので、1支間分を差し引く。残りが圧縮なら、この方向の地震に対する引抜き抵抗力の照査は不要である。法線方向の地震時の引抜きは、別に検討を要する。
          en: The least reaction is taken in the seaward and landward earthquakes. The surcharge relieves uplift, so one span of it is taken off. If compression remains, these two situations need no check of pull-out. Uplift in a longitudinal earthquake needs a study of its own.
    checks:
      - formula: N_min > 0
        label: {ja: 法線直角方向の地震時に引抜きが生じないこと, en: No pile in tension in a transverse earthquake}
      - formula: (1 + c_k) * ship.draught <= layout.given.low_water_level - layout.given.seabed_level
        label: {ja: バースの水深, en: Depth at the berth}
