# Overturning, sliding and bearing of a strip footing, for one metre of its length.
title: {ja: 安定計算, en: Stability}
source: {ja: 剛体の力の釣合い, en: Equilibrium of a rigid body}
inputs:
  B: {like: m, label: {ja: 底版の幅, en: Width of the base}, above: 0, usually: [0.3 m, 50 m]}
  loads:
    label: {ja: 作用力, en: Loads}
    columns:
      V: {like: kN/m, label: {ja: 鉛直力, en: Vertical force}}
      x: {like: m, label: {ja: つま先からの距離, en: Distance from the toe}}
      H: {like: kN/m, label: {ja: 水平力, en: Horizontal force}}
      y: {like: m, label: {ja: 底面からの高さ, en: Height above the base}}
  μ: {label: {ja: 底面の摩擦係数, en: Coefficient of friction}, above: 0, usually: [0.2, 0.8]}
  e_a: {like: m, label: {ja: 許容偏心量, en: Allowable eccentricity}, above: 0}
  F_a: {label: {ja: 滑動の所要安全率, en: Factor required against sliding}, at_least: 1, usually: [1, 3]}
  q_a: {like: kN/m^2, label: {ja: 許容支持力度, en: Allowable bearing pressure}, above: 0, usually: [20 kN/m^2, 3000 kN/m^2]}
steps:
  - heading: {ja: 作用力の集計, en: Sum of the loads}
  - id: M_r
    each: loads
    formula: V * x
    unit: kN*m/m
    total: [V, H, M_r]
    show: formula
    label: {ja: 抵抗モーメント, en: Resisting moment}
    caption: {ja: 作用力の集計, en: Sum of the loads}
  - {id: M_o, each: loads, formula: H * y, unit: kN*m/m, total: true, show: formula, label: {ja: 転倒モーメント, en: Overturning moment}}
  - heading: {ja: 転倒, en: Overturning}
  - {id: d, formula: (sum(M_r) - sum(M_o)) / sum(loads.V), label: {ja: つま先から合力の作用点までの距離, en: Distance of the resultant from the toe}}
  - {id: e, formula: B / 2 - d, label: {ja: 偏心量, en: Eccentricity}}
  - {check: abs(e) <= e_a, show: result, label: {ja: 転倒, en: Overturning}}
  - heading: {ja: 滑動, en: Sliding}
  - {id: F_s, formula: "rounddown(μ * sum(loads.V) / abs(sum(loads.H)), 2)", label: {ja: 滑動の安全率, en: Factor of safety against sliding}}
  - {check: F_s >= F_a, show: result, label: {ja: 滑動, en: Sliding}}
  - heading: {ja: 支持力, en: Bearing}
  - when: abs(e) <= B / 6
    text: {ja: 合力が底版の中央 1/3 にあるので、地盤反力は台形分布となる。, en: "The resultant lies in the middle third, so the whole base bears."}
    steps:
      - {id: q_1, formula: sum(loads.V) / B * (1 + 6 * e / B), label: &toe {ja: つま先の地盤反力度, en: Ground pressure at the toe}}
      - {id: q_2, formula: sum(loads.V) / B * (1 - 6 * e / B), label: &heel {ja: かかとの地盤反力度, en: Ground pressure at the heel}}
      - {id: B_e, formula: B, show: none, label: &width {ja: 地盤反力の作用幅, en: Width that bears}}
  # A resultant outside the base, or far towards the heel, has no pressures here, and the check below is then N.G.
  - when: B / 6 < e < B / 2
    text: {ja: 合力が底版の中央 1/3 の外にあるので、地盤反力は三角形分布となる。, en: "The resultant lies outside the middle third, so the heel lifts."}
    steps:
      - {id: B_e, formula: 3 * d, label: *width}
      - {id: q_1, formula: 2 * sum(loads.V) / B_e, label: *toe}
      - {id: q_2, formula: 0, unit: kN/m^2, show: none, label: *heel}
  - {check: "max(q_1, q_2) <= q_a", show: result, label: {ja: 支持力, en: Bearing}}
