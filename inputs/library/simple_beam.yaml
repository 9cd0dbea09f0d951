# A simply supported beam under a uniform load and a point load at midspan.
title: {ja: 断面力とたわみ, en: Forces and deflection}
source: {ja: 単純ばりの公式, en: Formulas of a simply supported beam}
inputs:
  l: {like: m, label: {ja: 支間, en: Span}, above: 0, usually: [0.5 m, 60 m]}
  w: {like: kN/m, label: {ja: 等分布荷重, en: Uniform load}, at_least: 0}
  P: {like: kN, label: {ja: 支間中央の集中荷重, en: Point load at midspan}, at_least: 0}
  E: {like: N/mm^2, label: {ja: ヤング係数, en: Young's modulus}, above: 0, usually: [5000 N/mm^2, 300000 N/mm^2]}
  I: {like: cm^4, label: {ja: 断面二次モーメント, en: Second moment of area}, above: 0}
steps:
  - {id: S, formula: w * l / 2 + P / 2, label: {ja: 支点のせん断力, en: Shear force at a support}}
  - {id: M, formula: w * l^2 / 8 + P * l / 4, label: {ja: 支間中央の曲げモーメント, en: Bending moment at midspan}}
  - {id: δ, formula: 5 * w * l^4 / (384 * E * I) + P * l^3 / (48 * E * I), unit: mm, label: {ja: 支間中央のたわみ, en: Deflection at midspan}}
  - plot:
      x: {from: 0 m, to: =l, label: {ja: 支点からの距離, en: Distance from a support}}
      y: {formula: "w * x * (l - x) / 2 + P / 2 * min(x, l - x)", symbol: M_x, label: {ja: 曲げモーメント, en: Bending moment}}
      down: true
    label: {ja: 曲げモーメント図, en: Bending moments}
