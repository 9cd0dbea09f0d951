# A dolphin in the Port of Kobe with three kinds of joint between pile and ground, after Iguchi and Kiyomiya.
# The motion is synthetic. To use a record of your own, change `motion` under `given`.
title: {ja: 人工地震波によるドルフィンの応答解析, en: Earthquake response of a dolphin under a synthetic motion}
units: gravitational
project:
  facility: {ja: 神戸港 3本杭のドルフィン, en: Dolphin on three piles in the Port of Kobe}
  date: 2026-04-01
  revision: A
text:
  ja: |
    杭と地盤の結合を、剛結合、線形ばね、バイリニアのばねの 3 ケースとして、地震時の杭の断面力を比べる。

    地盤条件、材料、陸側杭の耐力、中央杭の先端の標高は、井口・清宮による。同文献からは構造の寸法が分からないため、杭径、杭間隔、
    杭頭の標高、外側の杭の長さ、上部工、地盤の平面積は仮定した。腐植土層の変形係数は、N値からは 560 kgf/cm² となるが、同文献の表の値を用いた。
    上部工のヤング係数は、表記の 1/10 の値を用いた（表記のままでは鋼より硬い）。

    **入力地震動は例題用の人工地震波であり、観測記録ではない。** 本書の応答値は、同文献の値とも実際の被害とも比べられない。
  en: |
    This book compares the forces in the piles for three kinds of joint between pile and ground: rigid ties, linear springs
    and bilinear springs.

    The ground, the materials, the capacities of the land pile and the tip of the centre pile are those of Iguchi and Kiyomiya.
    Their paper does not give the structure, so the section and spacing of the piles, the head level, the outer tips, the deck and
    the area of ground are assumed. The modulus of the peat is as they print it, though its N-value would give 560 kgf/cm².
    That of the deck is a tenth of what they print, which would be stiffer than steel.

    **The motion is synthetic, made for examples; it is not a record.** The response cannot be compared with that of the paper,
    or with the damage that was seen.

given:
  seabed_level: -4.85 m
  head_level: +3.0 m
  diameter: 812.8 mm
  thickness: 12 mm
  youngs_modulus: 2.1e6 kgf/cm^2
  yield_stress: 3150 kgf/cm^2
  ground_area: 150 m^2
  deck: {weight: 82.8 tf, youngs_modulus: 3.2e5 kgf/cm^2, area: 4.5 m^2, second_moment: 0.84375 m^4}
  motion: {file: {text: "example:synthetic.csv"}, unit: {text: gal}, target_peak: 679 Gal}

chapters:
  - id: comparison
    title: {ja: 各ケースの比較, en: The three cases side by side}
    text:
      ja: |
        以下の各章の結果を並べて示す。断面力は陸側杭のものである。

        | 項目 | 剛結合 | 線形ばね | バイリニアのばね |
        |---|---|---|---|
        | 1次固有周期 | {{ rigid.natural_period[1] }} | {{ linear.natural_period[1] }} | {{ bilinear.natural_period[1] }} |
        | 杭頭最大変位 | {{ rigid.peak_head_displacement }} | {{ linear.peak_head_displacement }} | {{ bilinear.peak_head_displacement }} |
        | 海底面に対する杭頭変位 | {{ rigid.peak_head_drift }} | {{ linear.peak_head_drift }} | {{ bilinear.peak_head_drift }} |
        | 海底面の軸力 | {{ rigid.seabed_axial[3] }} | {{ linear.seabed_axial[3] }} | {{ bilinear.seabed_axial[3] }} |
        | 海底面の曲げモーメント | {{ rigid.seabed_moment[3] }} | {{ linear.seabed_moment[3] }} | {{ bilinear.seabed_moment[3] }} |
        | 最大せん断力 | {{ rigid.max_shear[3] }} | {{ linear.max_shear[3] }} | {{ bilinear.max_shear[3] }} |
        | 最大曲げモーメント | {{ rigid.max_moment[3] }} | {{ linear.max_moment[3] }} | {{ bilinear.max_moment[3] }} |
        | その位置 | {{ rigid.max_moment_level[3] }} | {{ linear.max_moment_level[3] }} | {{ bilinear.max_moment_level[3] }} |
      en: |
        These are the results of the chapters that follow. The forces are those of the land pile.

        | Item | Rigid ties | Linear springs | Bilinear springs |
        |---|---|---|---|
        | First natural period | {{ rigid.natural_period[1] }} | {{ linear.natural_period[1] }} | {{ bilinear.natural_period[1] }} |
        | Head, from the base | {{ rigid.peak_head_displacement }} | {{ linear.peak_head_displacement }} | {{ bilinear.peak_head_displacement }} |
        | Head, from the seabed | {{ rigid.peak_head_drift }} | {{ linear.peak_head_drift }} | {{ bilinear.peak_head_drift }} |
        | Axial force at the seabed | {{ rigid.seabed_axial[3] }} | {{ linear.seabed_axial[3] }} | {{ bilinear.seabed_axial[3] }} |
        | Moment at the seabed | {{ rigid.seabed_moment[3] }} | {{ linear.seabed_moment[3] }} | {{ bilinear.seabed_moment[3] }} |
        | Greatest shear force | {{ rigid.max_shear[3] }} | {{ linear.max_shear[3] }} | {{ bilinear.max_shear[3] }} |
        | Greatest moment | {{ rigid.max_moment[3] }} | {{ linear.max_moment[3] }} | {{ bilinear.max_moment[3] }} |
        | Its level | {{ rigid.max_moment_level[3] }} | {{ linear.max_moment_level[3] }} | {{ bilinear.max_moment_level[3] }} |
    steps:
      - id: spring_effect
        symbol: r_1
        formula: linear.max_shear[3] / rigid.max_shear[3]
        label: {ja: ばねを設けることによる最大せん断力の比, en: "Greatest shear with springs, over that with ties"}
      - id: yield_effect
        symbol: r_2
        formula: bilinear.seabed_moment[3] / linear.seabed_moment[3]
        label: {ja: ばねの降伏による海底面の曲げモーメントの比, en: "Moment at the seabed if the springs yield, over that if not"}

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
      layers:
        - {name: Ac, bottom_level: -18.2 m, n_value: 1.25, unit_weight: 1.9 tf/m^3, unconfined_strength: 2.0 kgf/cm^2}
        - {name: As, bottom_level: -19.9 m, n_value: 9, unit_weight: 1.9 tf/m^3}
        - {name: Ag, bottom_level: -22.8 m, n_value: 25, unit_weight: 1.9 tf/m^3}
        - {name: Pt, bottom_level: -23.3 m, n_value: 20, unit_weight: 1.6 tf/m^3, deformation_modulus: 0.58 kgf/cm^2}
        - {name: Dc, bottom_level: -24.7 m, n_value: 30, unit_weight: 1.7 tf/m^3}
        - {name: Dsg, bottom_level: -26.6 m, n_value: 43, unit_weight: 2.0 tf/m^3}
        - {name: Dsl, bottom_level: -28.4 m, n_value: 20, unit_weight: 2.0 tf/m^3}
        - {name: Dsg1, bottom_level: -46.2 m, n_value: 50, unit_weight: 2.0 tf/m^3}
      piles:
        - {name: {ja: 海側, en: sea}, position: 0 m, tip_level: -30.0 m, diameter: =diameter, thickness: =thickness}
        - {name: {ja: 中央, en: centre}, position: 3 m, tip_level: -26.6 m, diameter: =diameter, thickness: =thickness}
        - name: {ja: 陸側, en: land}
          position: 6 m
          tip_level: -30.0 m
          diameter: =diameter
          thickness: =thickness
          axial_capacity: 432 tf
          moment_capacity: 85 tf*m
      pile_model: bilinear
      springs: rigid

  - id: linear
    method: seismic.pier_response
    title: {ja: ケース2 線形ばね, en: "Case 2: linear springs"}
    given: {<<: *dolphin, springs: linear}

  - id: bilinear
    method: seismic.pier_response
    title: {ja: ケース3 バイリニアのばね, en: "Case 3: bilinear springs"}
    given: {<<: *dolphin, springs: bilinear}
