# A piled berth worked as in 1964, from the ship to the piles. The berth is made up, not a built one.
title: {ja: 直杭式横桟橋（−9 m）設計計算書, en: A piled berth in the manner of 1964}
units: gravitational
project:
  facility: {ja: −9 m 桟橋（1964 年の方法による計算例）, en: Berth in 9 m of water (an example)}
  date: 2026-04-01
  revision: A
text:
  ja: |
    1 万重量トン級の貨物船を対象とする鋼管直杭式の横桟橋を、飯島（1964）がまとめた方法により、重力単位系と許容応力度法で設計する。船の接岸エネルギーから防舷材とその反力を定め、水平力を各ラーメンに配分し、仮想固定点で固定した杭の応力度、座屈、支持力および根入れ長を照査する。

    上部工の 1 ブロックを取り出し、隣接ブロックの抵抗は考えない。水平力は法線直角方向のもので、陸向きを正とする。接岸時、牽引時および地震時には、許容応力度を割り増す。

    **船舶、寸法、土質定数、荷重および許容値は、計算の流れを示すために仮定した値である。** 杭の先端は完全閉塞（閉塞率 1.0）と仮定しており、実際の設計では確認を要する。当時の方法によるため、現行の基準への適合を示すものではない。腐食速度は、防食を施した杭を想定した値である。
  en: |
    This book designs a berth on vertical steel pipe piles for a cargo ship of the 10,000 t class, by the methods that Iijima (1964)
    gathers, in gravitational units and with allowable stresses. The ship's energy decides the fender and its reaction. The horizontal
    loads are shared among the bents, and the piles, fixed at virtual points, are checked for stress, buckling, bearing and embedment.

    One block of the deck stands alone, with no help from its neighbours. Horizontal loads act across the berth, and are positive landward.
    The allowable stresses are increased for berthing, mooring and earthquakes.

    **The ship, sizes, soils, loads and allowable values are illustrative.** The pile tips are assumed fully plugged, which a real design
    must confirm. The methods are those of their day, and show no conformity
    to a present standard. The rate of corrosion assumes that the piles are protected.

standards:
  - ja: 飯島昭美：杭式けい船岸の設計計算の現状について，港湾技研資料 No. 8，1964（基準ではなく、当時の設計法をまとめた資料）
    en: Iijima (1964), Technical Note No. 8 of the Port and Harbour Research Institute, a survey of practice and not a standard

given:
  cargo_ship: {text: {ja: "10,000 DWT 級貨物船", en: "Cargo ship of 10,000 DWT"}, label: {ja: 対象船舶, en: Design ship}}
  seabed: {value: -9.0 m, symbol: z_s, label: {ja: 設計水深, en: Design depth}}
  crown: {value: +3.0 m, symbol: z_d, label: {ja: 天端高, en: Level of the deck}}
  width: {value: 14.0 m, symbol: B, label: {ja: 桟橋の幅, en: Width of the deck}}
  girder: {value: 1.2 m, symbol: h_g, label: {ja: 桁高, en: Depth of the girders}}
  spacing: {value: 5.0 m, symbol: s, label: {ja: ラーメンの間隔, en: Spacing of the bents}}
  bents: {value: 5, symbol: n, label: {ja: 1ブロックのラーメン数, en: Bents in a block}}
  slope_run: {value: 2, symbol: m, label: {ja: 斜面の勾配（高さ1に対する水平距離）, en: Run of the slope for a rise of 1}}
  tip: {value: -26.0 m, symbol: z_t, label: {ja: 杭先端の標高, en: Level of the pile tips}}
  pile_size: {value: 700 mm, symbol: D, label: {ja: 鋼管杭の外径, en: Diameter of the piles}}
  fender_size: {value: 0.5 m, symbol: H_f, label: {ja: 防舷材の高さ, en: Height of the fender}}
  steel: {text: {ja: STK41 相当, en: STK41 or equal}, label: {ja: 鋼種, en: Grade of steel}}
  modulus: {value: 2.1e6 kgf/cm^2, symbol: E, label: {ja: 鋼のヤング係数, en: Young's modulus of steel}}
  sigma_a: {value: 1400 kgf/cm^2, label: {ja: 鋼管杭の許容応力度（常時）, en: Allowable stress of the piles in the normal case}}
  deck_weight: {value: 2.0 tf/m^2, symbol: w_d, label: {ja: 上部工の自重（桁を含む平均）, en: Mean weight of the deck and its beams}}
  soils:
    label: {ja: 土層と土質定数（砂の下端は確認した範囲）, en: "Layers and soil constants, as deep as the sand is proved"}
    rows:
      - {name: {ja: 捨石, en: Rubble}, bottom_level: {value: =seabed, symbol: z_b, label: {ja: 下端の標高, en: Bottom level}}}
      - name: {ja: 粘土, en: Clay}
        soil: {text: clay}
        bottom_level: -20.00 m
        submerged_unit_weight: {value: 0.7 tf/m^3, symbol: γ′, label: {ja: 水中単位体積重量, en: Submerged unit weight}}
        cohesion: {value: 4.0 tf/m^2, symbol: c, label: {ja: 粘着力, en: Cohesion}}
        subgrade_modulus: {value: 1.0 kgf/cm^3, symbol: k, label: {ja: 横方向地盤反力係数, en: Subgrade modulus}}
      - name: {ja: 砂, en: Sand}
        soil: {text: sand}
        bottom_level: -32.00 m
        submerged_unit_weight: 1.0 tf/m^3
        n_value: {value: 30, symbol: N, label: {ja: N値, en: N-value}}
  rows_of_piles:
    label: {ja: 杭の配置, en: Piles of a bent}
    rows:
      - {name: {ja: 海側杭, en: Front}, x: {value: 1.5 m, label: {ja: 法線からの距離, en: Distance from the face}}}
      - {name: {ja: 中央杭, en: Middle}, x: 7.0 m}
      - {name: {ja: 陸側杭, en: Rear}, x: 12.5 m}
  states:
    label: {ja: 設計状態, en: Design situations}
    rows:
      - &normal
        name: {ja: 常時, en: Normal}
        surcharge: {value: 2.0 tf/m^2, symbol: q, label: {ja: 上載荷重, en: Surcharge}}
        k: {value: 0, symbol: k_h, label: {ja: 水平震度, en: Seismic coefficient}}
        ship_load: {value: 0 tf, symbol: P_s, label: {ja: 船舶による外力, en: Load from the ship}}
        offset: {value: 0 m, symbol: a, label: {ja: ブロック中央からの偏心距離, en: Offset from the middle}}
        sense: {value: 1, symbol: η, label: {ja: 向き（陸が正）, en: Sense (landward is +)}}
        increase: {value: 1.0, symbol: α, label: {ja: 割増し係数, en: Increase of stress}}
      - &brief {<<: *normal, name: {ja: 接岸時, en: Berthing}, ship_load: =fender.reaction, offset: =spacing, increase: 1.5}
      - {<<: *brief, name: {ja: 牽引時, en: Mooring}, ship_load: 35 tf, offset: 0 m, sense: -1}
      - &seismic {<<: *brief, name: {ja: 地震時（海→陸）, en: Seismic landward}, ship_load: 0 tf, offset: 0 m, surcharge: 1.0 tf/m^2, k: 0.10}
      - {<<: *seismic, name: {ja: 地震時（陸→海）, en: Seismic seaward}, sense: -1}

omissions:
  - {ja: 法線方向の力（防舷材の摩擦力と法線方向の地震力）, en: "Forces along the berth: fender friction, and an earthquake in that direction"}
  - {ja: クレーンなどの集中荷重、波の揚圧力, en: "Cranes and other point loads, and wave uplift"}
  - {ja: 上載荷重がない状態での杭の引抜き, en: Tension in the piles when the deck has no surcharge}
  - {ja: 防舷材の性能の公差, en: The tolerance on the fender's performance}
  - {ja: 捨石の重量による粘土の圧密と、杭の負の周面摩擦, en: "Consolidation of the clay under the rubble, and its drag on the piles"}
  - {ja: 上部工と杭頭結合部の設計、土留護岸と斜面の安定, en: "The deck and the pile heads, and the stability of the slope and the wall behind it"}

chapters:
  - id: layout
    method: layout.pier
    text:
      ja: 防舷材は両端から 2 番目のラーメンに、係船柱は中央のラーメンに設ける。
      en: The fenders stand at the second bent from each end, and the bollard at the middle one.
    given:
      deck_level: =crown
      deck_width: =width
      girder_depth: =girder
      bent_spacing: =spacing
      bent_count: =bents
      high_water_level: +1.7 m
      low_water_level: 0.0 m
      seabed_level: =seabed
      slope: {gradient: =slope_run}
      pile_diameter: =pile_size
      piles: [{each: rows_of_piles, position: =x, tip_level: =tip}]
      layers: =soils
      fender: {height: =fender_size, bents: [2, 4]}
      bollards: [{position: 0.7 m, offset: 0 m}]

  - id: ship
    method: berthing.virtual_weight
    given: {basis: dimensions, ship_length: 140 m, ship_breadth: 18.7 m, draught: 8.2 m}

  - id: berthing
    method: berthing.energy
    text:
      ja: 船は引船に押されてほぼ平行に近づき、船長の 1/4 点で 1 基の防舷材に当たるものとする。
      en: Tugs bring the ship in nearly parallel to the berth, and it meets one fender at its quarter point.
    given: {virtual_weight: =ship.virtual_weight, velocity: 12 cm/s}

  - id: fender
    method: fender.v_type
    text:
      ja: 船体と桟橋の変形が吸収するエネルギーは無視し、全量を防舷材に受け持たせる。
      en: The fender takes all the energy, and none is credited to the hull or the piles.
    given: {energy: =berthing.energy, height: =fender_size}
    adopt:
      length: {value: "=ceil(length / 0.5[m]) * 0.5[m]", why: {ja: 製品の規格長, en: a stock length}}

  - id: section
    method: section.pipe
    given: {diameter: =pile_size, thickness: 16 mm, corrosion_rate: 0.04 mm/year, service_life: 50 year}

  - id: fix
    method: fixity.chang
    text:
      ja: 横方向の地盤反力係数は、捨石と粘土を通じて、粘土の値で代表させる。
      en: The subgrade modulus of the clay stands for the rubble too.
    given:
      subgrade_modulus: "=soils['粘土'].subgrade_modulus"
      youngs_modulus: =modulus
      second_moment: =section.second_moment
      diameter: =pile_size
      piles: [{each: rows_of_piles, free_length: "=layout.free_length[each]"}]

  - id: loads
    title: {ja: ブロックに働く荷重, en: Loads on a block}
    each: states
    show: 地震時（海→陸）
    text:
      ja: 接岸時にはラーメン2 の防舷材の反力が、牽引時には係船柱の牽引力が働く。地震力は、上部工の自重と上載荷重に震度を乗じて求め、杭の慣性力は無視する。
      en: >-
        A berthing ship presses on the fender of bent 2, and a moored one pulls on the bollard. An earthquake acts on the deck and its surcharge;
        the inertia of the piles is ignored.
    steps:
      - {id: w, formula: (deck_weight + surcharge) * spacing, unit: tf/m, label: {ja: 1 ラーメンの鉛直荷重, en: Vertical load on a bent}}
      - {id: W, formula: (deck_weight + surcharge) * width * layout.block_length, unit: tf, label: {ja: ブロックの重量, en: Weight of the block}}
      - {id: P, formula: sense * (ship_load + k * W), unit: tf, label: {ja: ブロックの水平力, en: Horizontal load on the block}}

  - id: spring
    title: {ja: ラーメンのばね定数, en: Stiffness of a bent}
    text:
      ja: 杭は上部工と仮想固定点で固定され、上部工は回転せずに水平に動くものとする。
      en: Each pile is fixed in the deck and at its virtual fixed point, and the deck sways without turning.
    steps:
      - id: K
        symbol: K_t
        formula: 12 * modulus * section.second_moment * sum(1 / fix.column_length^3)
        unit: tf/m
        label: {ja: 水平ばね定数, en: Horizontal stiffness}

  - id: sharing
    method: sharing.blocks
    title: {ja: 水平力の各ラーメンへの配分, en: Sharing among the bents}
    each: states
    text:
      ja: 位置はブロック中央から、ラーメン1 の側を正として測る。図の向きは §1 の平面図と同じで、下が海側である。
      en: Positions are measured from the middle of the block towards bent 1. As in the plan of §1, the sea is at the foot of the figure.
    given:
      bents:  # from the end nearer the ship; positions are from the middle of the block
        - {each: bents, position: "=((bents + 1) / 2 - each) * spacing", stiffness: =spring.K}
      loads: [{position: =offset, horizontal_load: =loads.P}]

  - id: bent
    method: frame.rigid_deck_bent
    each: states
    text:
      ja: 最も大きな水平力を受ける端のラーメンを解く。水平力は桁の軸線の高さに働くものとする。§8 のばね定数を杭ごとに分け、その比で水平力を配分する。
      en: >-
        The end bent takes the greatest share and is the one solved. The load acts at the axis of its girder, and each pile takes it
        in proportion to its part of the stiffness of §8.
    given:
      horizontal_load: "=sharing.bent_force[1]"
      members:
        - each: rows_of_piles
          youngs_modulus: =modulus
          second_moment: =section.second_moment
          length: "=fix.column_length[each]"
          position: =x

  - id: vertical
    method: frame.vertical_sharing
    each: states
    text:
      ja: 鉛直荷重は分担幅によって杭に配分し、それによる杭の曲げは無視する。
      en: Each pile takes the load on its own length of the girder, and the bending of the piles by that load is ignored.
    given:
      rule: tributary
      piles: [{each: rows_of_piles, position: =x}]
      distributed_loads: [{from: 0 m, to: =width, intensity: =loads.w}]

  - id: axial
    title: {ja: 杭の軸力, en: Axial forces in the piles}
    each: states
    show: 地震時（海→陸）
    text:
      ja: 軸力は鉛直荷重によるものと水平力によるものの和で、圧縮を正とする。3 本の杭のうちの最大と最小を求める。
      en: A pile's axial force is the sum of those from the vertical and the horizontal loads, and compression is positive.
    steps:
      - {id: N_max, formula: max(vertical.axial_force + bent.axial_force), decimals: 1, label: {ja: 最大の軸力, en: Greatest axial force}}
      - {id: N_min, formula: min(vertical.axial_force + bent.axial_force), decimals: 1, label: {ja: 最小の軸力, en: Least axial force}}

  - id: buckling
    method: pile.buckling
    text:
      ja: 杭頭は回転を拘束されたまま水平に動けるので、座屈長は仮想固定点までの長さに等しい。最も長い杭に、すべての杭と設計状態を通じて最大の軸力を組み合わせる。
      en: >-
        The heads can sway but not turn, so the buckling length is the length to the virtual fixed point. The longest pile is given the
        greatest axial force of any pile in any situation.
    given:
      length: =max(fix.column_length)
      length_factor: 1.0
      area: =section.area
      second_moment: =section.second_moment
      youngs_modulus: =modulus
      yield_stress: 2400 kgf/cm^2
      safety_factor: 2.5
      axial_load: =max(axial.N_max)

  - id: stress
    method: pile.stress
    each: states
    text:
      ja: 各設計状態で、3 本の杭の杭頭を順に照査する。軸圧縮の許容応力度には、前章で最も長い杭について求めた値を、すべての杭に用いる。
      en: >-
        The heads of the three piles are checked in turn, in each situation. Every pile has the allowable axial stress that
        the previous chapter found for the longest.
    given:
      area: =section.area
      section_modulus: =section.section_modulus
      load_cases:
        - each: rows_of_piles
          name: =name
          axial_load: "=vertical.axial_force[each] + bent.axial_force[each]"
          moment: "=bent.head_moment[each]"
          allowable_stress: =increase * sigma_a
          allowable_axial_stress: =increase * buckling.allowable_axial_stress

  - id: sand
    method: bearing.n_value
    title: {ja: 支持層の内部摩擦角, en: Friction angle of the bearing layer}
    given: {soil: "=soils['砂'].soil", n_value: "=soils['砂'].n_value"}

  - id: bearing
    method: bearing.static
    text:
      ja: 設計水深より上の捨石の摩擦と重量は無視し、本章の根入れ長は設計水深から測る。支持力式は杭の自重を含まないので、これをすべての設計状態を通じて最大の軸力に加えて荷重とし、常時の安全率を用いる。
      en: >-
        The rubble above the design depth adds neither friction nor weight, so embedment is here measured from that depth. The load is the greatest
        axial force of any situation plus the pile's own weight, which the formula leaves out, and the factor of safety is that of the normal case.
    given:
      formula: terzaghi_general
      top_level: =seabed
      tip_level: =tip
      tip_area: =section.tip_area
      perimeter: =section.perimeter
      diameter: =pile_size
      layers:
        - name: {ja: 粘土, en: Clay}
          bottom_level: =soils['粘土'].bottom_level
          unit_weight: =soils['粘土'].submerged_unit_weight
          cohesion: =soils['粘土'].cohesion
        - name: {ja: 砂, en: Sand}
          bottom_level: =soils['砂'].bottom_level
          unit_weight: =soils['砂'].submerged_unit_weight
          friction_angle: =sand.friction_angle
      safety_factor: 2.5
      vertical_load: =buckling.given.axial_load + section.weight_per_length * max(layout.pile_length)

  - id: embedment
    title: {ja: 根入れ長と変位, en: Embedment and sway}
    text:
      ja: 仮想固定点の計算は杭が十分に長いことを、支持力の計算は先端が砂層に十分に入り、杭が引き抜かれないことを前提としている。最後にこれらと、ラーメンの位置での上部工の変位を確かめる。最小の軸力は、各設計状態の上載荷重を全面に載せたときの値である。
      en: >-
        The fixed points assume long piles, and the bearing capacity assumes that the tips are well into the sand and that no pile is
        pulled. This chapter confirms those assumptions, and the sway of the deck at its bents. The least axial force is that
        with each situation's surcharge over the whole deck.
    given:
      sand_top: {value: "=soils['粘土'].bottom_level", symbol: z_c, label: {ja: 砂層の上端, en: Top of the sand}}
      n: {value: 5, symbol: n_D, label: {ja: 支持層への所要根入れ長と杭径の比, en: Required penetration in diameters}}
      delta_a: {value: 10 cm, label: {ja: 許容水平変位, en: Allowable sway}}
    steps:
      - {id: L_r, symbol: L_req, formula: pi / fix.beta, unit: m, label: {ja: 横抵抗に必要な根入れ長, en: Embedment of a long pile}}
      - {id: L_e, formula: min(layout.embedment), label: {ja: 仮想地表面からの最小の根入れ長, en: Least embedment below the virtual surface}}
      - {id: L_s, formula: sand_top - tip, decimals: 2, label: {ja: 支持層への根入れ長, en: Penetration into the sand}}
      - {id: N_least, symbol: N, formula: min(axial.N_min), decimals: 1, label: {ja: 最小の軸力, en: Least axial force}}
      - {id: delta, formula: max(sharing.max_displacement), unit: cm, show: formula, label: {ja: ラーメンの最大の水平変位, en: Greatest sway of a bent}}
    checks:
      - {formula: L_e >= L_r, label: {ja: 横抵抗に対する根入れ長の照査, en: Embedment for lateral load}}
      - {formula: L_s >= n * pile_size, label: {ja: 支持層への根入れ長の照査, en: Penetration into the sand}}
      - {formula: N_least >= 0, label: {ja: 引抜き力が生じないことの照査, en: No pile in tension}}
      - {formula: delta <= delta_a, label: {ja: 水平変位の照査, en: Sway}}
