# A dolphin in the Port of Kobe with three kinds of joint between pile and ground, after Iguchi and Kiyomiya.
# The motion is synthetic. To use a record of your own, change `motion` under `given`, and revise the texts.
title: {ja: 人工地震波によるドルフィンの応答解析, en: Earthquake response of a dolphin under a synthetic motion}
units: gravitational
project:
  facility:
    ja: 神戸港 3本杭のドルフィン（寸法・地震動を仮定した計算例）
    en: Dolphin on three piles in the Port of Kobe (an example with assumed dimensions and motion)
  date: 2026-04-01
  revision: A
text:
  ja: |
    杭と地盤の結合を、剛結合、線形ばね、バイリニアのばねの 3 ケースとして、地震時の杭の断面力を比べる。

    地盤条件、材料、陸側杭の耐力、中央杭の先端の標高は、井口・清宮（以下「文献」）による。文献からは構造の寸法が分からないため、杭径、肉厚、杭間隔、
    杭頭の標高、外側の杭の長さ、上部工、地盤の平面積は仮定した。潮位と腐食代は考慮しない。

    **入力地震動は例題用の人工地震波であり、観測記録ではない。** 最大加速度だけを、文献が用いたポートアイランドの観測波の 679 Gal に合わせた。
    本書の応答値は、文献の値とも実際の被害とも比べられない。

    **照査するのは、陸側杭の軸力と曲げ、および全杭のせん断である。** 海側杭と中央杭の軸力と曲げ、支持力、引抜き、変位は照査していない。

    次の値は結果を左右するが、根拠に疑問が残るため確認を要する。これらを変えた解析は、本書には含まない。

    1. 陸側杭の耐力は、文献が座屈の生じる断面力として示す値である。算定方法、座屈の種類、杭の断面は文献から分からず、仮定した断面の耐力であるとは限らない。曲げ耐力は、仮定した断面の全塑性モーメントの約 35 % である。
    2. 腐植土 Pt の変形係数は、文献の表の 0.58 kgf/cm² とした。N値 20 からは 560 kgf/cm² となり、約 1,000 倍の開きがある。最大せん断力はこの層で生じており、せん断の判定はこの値に左右される。
    3. 杭列とともに動く地盤の平面積は仮定である。地盤柱の質量と剛性はこれに比例する。
    4. 沖積粘土 Ac の N値 1.25 と一軸圧縮強さ 2.0 kgf/cm² はともに文献の値であるが、他の層に用いる推定式とは合わない。また、変形係数から求まるこの層のせん断波速度は約 25 m/s と小さい。
    5. 砂層と砂礫層にも、文献にならい、N値から求めた粘着力を降伏応力として与えた。
    6. 上部工のヤング係数は、文献の表記の 1/10 とした（表記のままでは鋼より硬い）。
  en: |
    This book compares the forces in the piles for three kinds of joint between pile and ground: rigid ties, linear springs
    and bilinear springs.

    The ground, the materials, the capacities of the land pile and the tip of the centre pile are those of Iguchi and Kiyomiya ("the paper").
    It does not give the structure, so the section and spacing of the piles, the head level, the outer tips, the deck and
    the area of ground are assumed. Tides and corrosion are left out.

    **The motion is synthetic, made for examples; it is not a record.** Only its peak, 679 Gal, is that of the Port Island record which the
    paper uses. The response cannot be compared with that of the paper, or with the damage that was seen.

    **The land pile is checked for axial force and bending, and every pile for shear.** The axial force and bending of the sea and
    centre piles, bearing, uplift and displacement are not checked.

    These values bear on the results, and their grounds need confirming. This book holds no analysis that varies them.

    1. The capacities are the forces at which the paper says the land pile buckles. It gives no method, kind of buckling or section, so they
       may not be those of the section assumed here. That in bending is about 35 % of this section's plastic moment.
    2. The modulus of the peat, Pt, is the paper's 0.58 kgf/cm². Its N-value of 20 would give 560 kgf/cm², about 1,000 times as much.
       The greatest shear lies in this layer, so the verdict in shear rests on that value.
    3. The plan area of the ground that moves with the piles is assumed. The mass and stiffness of the ground are in proportion to it.
    4. The clay, Ac, has the paper's N-value of 1.25 and strength of 2.0 kgf/cm², which do not fit the estimate used for the other layers.
       Its modulus gives a shear wave velocity of only about 25 m/s.
    5. As in the paper, sand and gravel also yield at a cohesion found from the N-value.
    6. Young's modulus of the deck is a tenth of what the paper prints, which would be stiffer than steel.

given:
  seabed_level: {value: -4.85 m, source: &paper {ja: 文献, en: the paper}}
  head_level: {value: +3.0 m, source: &assumed {ja: 仮定, en: assumed}}
  diameter: {value: 812.8 mm, source: *assumed}
  thickness: {value: 12 mm, source: *assumed}
  outer_tip: {value: -30.0 m, source: *assumed, label: {ja: 海側杭・陸側杭の先端の標高, en: Level of the tips of the outer piles}}
  centre_tip: {value: -26.6 m, source: *paper, label: {ja: 中央杭の先端の標高, en: Level of the tip of the centre pile}}
  axial_capacity: {value: 432 tf, source: *paper, label: {ja: 陸側杭の軸方向耐力（座屈）, en: Axial capacity of the land pile (buckling)}}
  moment_capacity: {value: 85 tf*m, source: *paper, label: {ja: 陸側杭の曲げ耐力（座屈）, en: Moment capacity of the land pile (buckling)}}
  steel: {text: SKK490, label: {ja: 鋼種, en: Grade of steel}, source: *paper}
  youngs_modulus: {value: 2.1e6 kgf/cm^2, source: *paper}
  yield_stress: {value: 3150 kgf/cm^2, source: *paper}
  ground_area: {value: 150 m^2, source: *assumed}
  deck:
    weight: {value: 82.8 tf, source: *assumed}
    youngs_modulus: {value: 3.2e5 kgf/cm^2, source: {ja: 文献の 1/10, en: a tenth of the paper's}}
    area: {value: 4.5 m^2, source: *assumed}
    second_moment: {value: 0.84375 m^4, source: *assumed}
  motion: {file: {text: "example:synthetic.csv"}, unit: {text: gal}, target_peak: {value: 679 Gal, source: *paper}}
  ground:
    label: {ja: 地盤条件（文献の表-1 による）, en: "Layers, from the paper's table 1"}
    rows:
      - name: {ja: 沖積粘土 Ac, en: Ac clay}
        bottom_level: -18.2 m
        n_value: {value: 1.25, symbol: N}
        unit_weight: 1.9 tf/m^3
        unconfined_strength: 2.0 kgf/cm^2
      - {name: {ja: 沖積砂 As, en: As sand}, bottom_level: -19.9 m, n_value: 9, unit_weight: 1.9 tf/m^3}
      - {name: {ja: 沖積砂礫 Ag, en: Ag gravel}, bottom_level: -22.8 m, n_value: 25, unit_weight: 1.9 tf/m^3}
      - {name: {ja: 腐植土 Pt, en: Pt peat}, bottom_level: -23.3 m, n_value: 20, unit_weight: 1.6 tf/m^3, deformation_modulus: 0.58 kgf/cm^2}
      - {name: {ja: 洪積粘土 Dc, en: Dc clay}, bottom_level: -24.7 m, n_value: 30, unit_weight: 1.7 tf/m^3}
      - {name: {ja: 上部砂礫 Dsg, en: Dsg upper gravel}, bottom_level: -26.6 m, n_value: 43, unit_weight: 2.0 tf/m^3}
      - {name: {ja: 洪積砂 Dsl, en: Dsl sand}, bottom_level: -28.4 m, n_value: 20, unit_weight: 2.0 tf/m^3}
      - {name: {ja: 下部砂礫 Dsg1, en: Dsg1 lower gravel}, bottom_level: -46.2 m, n_value: 50, unit_weight: 2.0 tf/m^3}

chapters:
  - id: comparison
    title: {ja: 各ケースの比較, en: The three cases side by side}
    text:
      ja: |
        以下の各章の結果を並べて示す。断面力は陸側杭のものである。

        陸側杭は、3 ケースとも軸力の照査を満足し、曲げの照査を満足しない。ただし、杭は全塑性に達して曲げモーメントが頭打ちであるため、
        曲げの作用耐力比から、結合の違いの影響は読み取れない。降伏の程度は、曲率の塑性率が示す。

        最大せん断力は、ばねを設けると小さくなり、ばねの降伏を考えるとさらに小さくなる。それでも全ケースで全塑性せん断力を超え、
        せん断の照査を満足しない。

        海側杭と陸側杭では、地震による軸力が上部工の重量を上回って引抜き力が生じるが、これは照査していない。
      en: |
        These are the results of the chapters that follow. The forces are those of the land pile.

        In all three cases the land pile passes the check of axial force and fails that of bending. But it reaches its plastic moment,
        which caps the moment, so the ratios in bending do not show the effect of the joint. The curvature ductility shows how far it yields.

        The greatest shear is less with springs, and less again if they yield. Yet in every case it exceeds the fully plastic shear,
        and fails the check.

        In the outer piles the earthquake's axial force exceeds the weight of the deck, and so pulls them up. That is not checked.
    given:
      response:
        label: {ja: 各ケースの応答, en: Response in each case}
        rows:
          - name: {ja: 剛結合, en: Rigid ties}
            period: {value: "=rigid.natural_period[1]", symbol: T, label: {ja: 1次固有周期, en: "First period"}}
            head: {value: "=rigid.peak_head_displacement", symbol: δ_h, label: {ja: 杭頭最大変位, en: "Head, from the base"}}
            drift: {value: "=rigid.peak_head_drift", symbol: δ_r, label: {ja: 海底面に対する杭頭変位, en: "Head, from the seabed"}}
            axial: {value: "=rigid.seabed_axial[3]", symbol: N_s, label: {ja: 海底面の軸力, en: "Axial force"}}
            moment: {value: "=rigid.seabed_moment[3]", symbol: M_s, label: {ja: 海底面の曲げモーメント, en: "Moment at the seabed"}}
            ductility: {value: "=rigid.curvature_ductility[3]", symbol: μ_φ, label: {ja: 曲率の塑性率, en: "Curvature ductility"}}
          - name: {ja: 線形ばね, en: Linear springs}
            period: =linear.natural_period[1]
            head: =linear.peak_head_displacement
            drift: =linear.peak_head_drift
            axial: =linear.seabed_axial[3]
            moment: =linear.seabed_moment[3]
            ductility: =linear.curvature_ductility[3]
          - name: {ja: バイリニアのばね, en: Bilinear springs}
            period: =bilinear.natural_period[1]
            head: =bilinear.peak_head_displacement
            drift: =bilinear.peak_head_drift
            axial: =bilinear.seabed_axial[3]
            moment: =bilinear.seabed_moment[3]
            ductility: =bilinear.curvature_ductility[3]
      forces:
        label: {ja: 各ケースの最大断面力と作用耐力比, en: "Greatest forces, and their ratios to the capacities"}
        rows:
          - name: {ja: 剛結合, en: Rigid ties}
            shear: {value: "=rigid.max_shear[3]", symbol: Q, label: {ja: 最大せん断力, en: "Greatest shear"}}
            moment: {value: "=rigid.max_moment[3]", symbol: M, label: {ja: 最大曲げモーメント, en: "Greatest moment"}}
            level: {value: "=rigid.max_moment_level[3]", symbol: z_M, label: {ja: 最大曲げの発生標高, en: "Level of that moment"}}
            axial_ratio: {value: "=rigid.axial_ratio[3]", symbol: ρ_N, label: {ja: 軸力の作用耐力比, en: "Axial force over capacity"}}
            moment_ratio: {value: "=rigid.moment_ratio[3]", symbol: ρ_M, label: {ja: 曲げの作用耐力比, en: "Moment over capacity"}}
            shear_ratio: {value: "=rigid.shear_ratio[3]", symbol: ρ_Q, label: {ja: せん断の作用耐力比, en: "Shear over capacity"}}
          - name: {ja: 線形ばね, en: Linear springs}
            shear: =linear.max_shear[3]
            moment: =linear.max_moment[3]
            level: =linear.max_moment_level[3]
            axial_ratio: =linear.axial_ratio[3]
            moment_ratio: =linear.moment_ratio[3]
            shear_ratio: =linear.shear_ratio[3]
          - name: {ja: バイリニアのばね, en: Bilinear springs}
            shear: =bilinear.max_shear[3]
            moment: =bilinear.max_moment[3]
            level: =bilinear.max_moment_level[3]
            axial_ratio: =bilinear.axial_ratio[3]
            moment_ratio: =bilinear.moment_ratio[3]
            shear_ratio: =bilinear.shear_ratio[3]
    steps:
      - id: spring_effect
        show: none
        formula: forces[2].shear / forces[1].shear
        label: {ja: 最大せん断力の比（線形ばね／剛結合）, en: "Greatest shear with linear springs, over that with ties"}
      - id: yield_effect
        show: none
        formula: response[3].moment / response[2].moment
        label: {ja: 海底面の曲げモーメントの比（バイリニアのばね／線形ばね）, en: "Moment at the seabed if the springs yield, over that if not"}
      - id: plastic_shear
        show: none
        formula: 2 * rigid.area[3] / pi * yield_stress / sqrt(3)
        unit: tf
        label: {ja: 薄肉円管の全塑性せん断力, en: Fully plastic shear of a thin tube}

  - id: rigid
    method: seismic.pier_response
    title: {ja: ケース1 剛結合, en: "Case 1: rigid ties"}
    given: &dolphin
      seabed_level: =seabed_level
      head_level: =head_level
      youngs_modulus: =youngs_modulus
      yield_stress: =yield_stress
      deck: =deck
      ground_area: =ground_area
      motion: =motion
      layers: =ground
      piles:
        - {name: {ja: 海側杭, en: Sea pile}, position: 0 m, tip_level: =outer_tip, diameter: =diameter, thickness: =thickness}
        - {name: {ja: 中央杭, en: Centre pile}, position: 3 m, tip_level: =centre_tip, diameter: =diameter, thickness: =thickness}
        - name: {ja: 陸側杭, en: Land pile}
          position: 6 m
          tip_level: =outer_tip
          diameter: =diameter
          thickness: =thickness
          axial_capacity: =axial_capacity
          moment_capacity: =moment_capacity
      pile_model: bilinear
      check_shear: true
      springs: rigid

  - id: linear
    method: seismic.pier_response
    title: {ja: ケース2 線形ばね, en: "Case 2: linear springs"}
    given: {<<: *dolphin, springs: linear}

  - id: bilinear
    method: seismic.pier_response
    title: {ja: ケース3 バイリニアのばね, en: "Case 3: bilinear springs"}
    given: {<<: *dolphin, springs: bilinear}
