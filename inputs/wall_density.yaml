# The study of 重力式岸壁々体の比重について, §3 and §4. printed/wall_density.yaml holds its two tables as printed.
title: {ja: 重力式岸壁の壁体比重の検討, en: Density of a gravity quay wall}
units: gravitational
project:
  facility: {ja: 重力式岸壁（三角形断面）, en: Gravity quay wall of triangular section}
  date: 2026-04-01
  revision: A
text:
  ja: |
    高さ {{ height }} の重力式岸壁が水平力 {{ horizontal_load }} を受けるとき、滑動に対する安全率を一定に保って壁体の比重を変え、
    断面、底面反力、コンクリート量および工費がどう変わるかを調べる。

    本書は「重力式岸壁々体の比重について」の計算例（表-1、表-2）を計算し直したものである。同文献は単価を示していないので、
    工費の比較に用いる単価は、計算の方法を示すための仮の値である。
  en: |
    A gravity quay wall {{ height }} high takes a horizontal load of {{ horizontal_load }}. This book varies the density of the wall at
    constant safety against sliding, and follows its section, base pressure, concrete and cost.

    It works again Tables 1 and 2 of the paper *On the density of gravity quay walls*. The paper gives no prices, so those in the
    comparison of cost are assumed, only to show the method.

given:
  horizontal_load: 50 tf/m
  load_height: 4 m
  height: 10 m
  backfill_unit_weight: 1.0 tf/m^3
  friction_coefficient: 0.6
  required_sliding: 1.2
  concrete_unit_weight: 2.4 tf/m^3
  concrete_submerged_unit_weight: 1.4 tf/m^3

chapters:
  - id: table
    method: gravity.density_table
    given:
      <<: &wall
        horizontal_load: =horizontal_load
        load_height: =load_height
        height: =height
        backfill_unit_weight: =backfill_unit_weight
        friction_coefficient: =friction_coefficient
        required_sliding: =required_sliding
      wall_unit_weights: [
        18.5 tf/m^3, 9.5 tf/m^3, 6.8 tf/m^3, 4.0 tf/m^3, 3.14 tf/m^3, 2.56 tf/m^3, 1.8 tf/m^3, 1.6 tf/m^3,
        1.5 tf/m^3, 1.4 tf/m^3, 1.3 tf/m^3, 1.2 tf/m^3, 1.1 tf/m^3, 1.0 tf/m^3, 0.9 tf/m^3, 0.83 tf/m^3,
        0.7 tf/m^3, 0.6 tf/m^3, 0.5 tf/m^3, 0.4 tf/m^3, 0.3 tf/m^3, 0.175 tf/m^3, 0.1 tf/m^3, 0 tf/m^3]

  - id: limits
    method: gravity.density_limits
    text:
      ja: 普通の鉄筋コンクリート（{{ concrete_submerged_unit_weight }}）では、前趾圧は {{ table.toe_pressure[10] }} となる。地盤がこれに耐えなければ、壁体を軽くする。
      en: >-
        Ordinary reinforced concrete, at {{ concrete_submerged_unit_weight }}, puts {{ table.toe_pressure[10] }} on the toe. Weaker ground
        calls for a lighter wall.
    given:
      <<: *wall
      required_overturning: 1.2
      allowable_pressures: [25 tf/m^2, 20 tf/m^2, 40 tf/m^2, 35 tf/m^2]

  - id: voids
    method: gravity.voids
    title: {ja: 空隙による比重の低減, en: Lightening the wall by voids}
    given:
      <<: *wall
      concrete_unit_weight: =concrete_unit_weight
      concrete_submerged_unit_weight: =concrete_submerged_unit_weight
      options:
        - {apparent_unit_weight: 1.4 tf/m^3}
        - {apparent_unit_weight: 1.3 tf/m^3}
        - {apparent_unit_weight: 1.2 tf/m^3}
        - {apparent_unit_weight: 1.1 tf/m^3}
        - {apparent_unit_weight: 1.0 tf/m^3}
        - {apparent_unit_weight: 0.9 tf/m^3}
        - {apparent_unit_weight: 0.83 tf/m^3}
        - {apparent_unit_weight: 0.7 tf/m^3}
        - {apparent_unit_weight: 0.6 tf/m^3}
        - {apparent_unit_weight: 0.5 tf/m^3}
        - {apparent_unit_weight: 0.4 tf/m^3}
        - {apparent_unit_weight: 0.3 tf/m^3}
        - {apparent_unit_weight: 0.175 tf/m^3}
        - {apparent_unit_weight: 0.1 tf/m^3}

  - id: cost
    method: gravity.voids
    title: {ja: 工費の比較, en: Comparison of cost}
    text:
      ja: 空隙の多い案ほど鉄筋と内型枠が増え、空隙率 0.5 の案では配合も良くするものと仮定する。
      en: More voids are assumed to need more reinforcement and inner forms, and a void ratio of 0.5 a richer mix as well.
    given:
      <<: *wall
      concrete_unit_weight: =concrete_unit_weight
      concrete_submerged_unit_weight: =concrete_submerged_unit_weight
      options:
        - {void_ratio: 0.15, extra_cost: 30000 m^-1}
        - {void_ratio: 0.30, extra_cost: 80000 m^-1}
        - {void_ratio: 0.50, extra_cost: 180000 m^-1, concrete_price: 24000 m^-3}
      prices: {concrete: 20000 m^-3, handling: 1500 tf^-1, formwork: 4000 m^-3, fill: 2500 m^-3, base: 18000 m^-2}
