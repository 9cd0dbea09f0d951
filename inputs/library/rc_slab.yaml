# Stresses in one metre of a singly reinforced slab, by the cracked elastic section.
title: {ja: 応力度の照査, en: Stresses}
source: {ja: 単鉄筋長方形断面の弾性理論, en: Elastic theory of a singly reinforced rectangular section}
inputs:
  M: {like: kN*m/m, label: {ja: 曲げモーメント, en: Bending moment}, at_least: 0}
  S: {like: kN/m, label: {ja: せん断力, en: Shear force}}
  h: {like: mm, label: {ja: 部材厚, en: Thickness}, above: 0, usually: [80 mm, 5000 mm]}
  c: {like: mm, label: {ja: 縁から鉄筋中心までの距離, en: Cover to the centre of the bars}, above: 0, usually: [20 mm, 300 mm]}
  bar: {symbol: D, label: {ja: 鉄筋の呼び名, en: Bar}, choices: [D13, D16, D19, D22, D25, D29, D32]}
  s: {like: mm, label: {ja: 鉄筋の間隔, en: Spacing of the bars}, above: 0, usually: [50 mm, 500 mm]}
  n: {label: {ja: ヤング係数比, en: Modular ratio}, default: 15, above: 0}
  σ_ca: {like: N/mm^2, label: {ja: コンクリートの許容曲げ圧縮応力度, en: Allowable stress of the concrete}, above: 0, usually: [3 N/mm^2, 30 N/mm^2]}
  σ_sa: {like: N/mm^2, label: {ja: 鉄筋の許容引張応力度, en: Allowable stress of the bars}, above: 0, usually: [80 N/mm^2, 450 N/mm^2]}
  τ_a: {like: N/mm^2, label: {ja: コンクリートの許容せん断応力度, en: Allowable shear stress}, above: 0, usually: [0.1 N/mm^2, 3 N/mm^2]}
given:
  bars:
    label: {ja: 異形棒鋼の公称断面積, en: Nominal areas of deformed bars}
    rows:
      - {name: D13, a: {value: 126.7 mm^2, label: {ja: 鉄筋 1 本の断面積, en: Area of one bar}}}
      - {name: D16, a: 198.6 mm^2}
      - {name: D19, a: 286.5 mm^2}
      - {name: D22, a: 387.1 mm^2}
      - {name: D25, a: 506.7 mm^2}
      - {name: D29, a: 642.4 mm^2}
      - {name: D32, a: 794.2 mm^2}
steps:
  - {id: d, formula: h - c, unit: mm, label: {ja: 有効高さ, en: Effective depth}}
  - {id: p, formula: "bars[bar].a / (s * d)", label: {ja: 引張鉄筋比, en: Ratio of reinforcement}}
  - {id: k, formula: sqrt(2 * n * p + (n * p)^2) - n * p, label: {ja: 中立軸比, en: Depth of the neutral axis over d}}
  - {id: j, formula: 1 - k / 3, label: {ja: 応力中心距離比, en: Lever arm over d}}
  - {id: σ_c, formula: 2 * M / (k * j * d^2), unit: N/mm^2, label: {ja: コンクリートの圧縮応力度, en: Stress in the concrete}}
  - {id: σ_s, formula: M / (p * j * d^2), unit: N/mm^2, label: {ja: 鉄筋の引張応力度, en: Stress in the bars}}
  - {id: τ, formula: abs(S) / d, unit: N/mm^2, label: {ja: 平均せん断応力度, en: Mean shear stress}}
checks:
  - {formula: σ_c <= σ_ca, show: result, label: {ja: コンクリートの圧縮, en: Compression of the concrete}}
  - {formula: σ_s <= σ_sa, show: result, label: {ja: 鉄筋の引張, en: Tension in the bars}}
  - {formula: τ <= τ_a, show: result, label: {ja: せん断, en: Shear}}
