# A cantilever retaining wall, written with own formulas and the YAML methods in library/. No built-in method is used.
title: {ja: 逆Ｔ型擁壁 設計計算書, en: Design of a cantilever retaining wall}
project:
  facility: {ja: 臨港道路 擁壁, en: Retaining wall of a port road}
  date: 2026-04-01
  revision: A
text:
  ja: |
    高さ {{ H }} の鉄筋コンクリート造逆Ｔ型擁壁について、安定と各部材の応力度を許容応力度法で照査する。計算は延長 1 m 当りで行う。
    背面は水平な砂質土とし、地下水はないものとする。つま先の上の土と前面の受働土圧は見込まない。

    ![擁壁の断面](library/retaining_wall.svg)

    土質定数、安全率および許容応力度は、本例のために仮定した値である。全体の円弧すべり、沈下および鉄筋の定着は扱わない。
  en: |
    This book checks the stability and the stresses of a reinforced-concrete cantilever wall {{ H }} high, by allowable
    stresses and for one metre of its length. The backfill is a level, dry sand. Neither the soil on the toe nor any
    passive pressure is counted.

    ![Section of the wall](library/retaining_wall.svg)

    The soil's constants, the factors and the allowable stresses are assumed for this example. Overall slip, settlement
    and the anchorage of the bars are not covered.

subjects:
  - {title: soil, values: [γ_s, φ, μ]}
  - {title: safety, values: [limits]}

given:
  H: {value: 5.00 m, label: {ja: 擁壁の高さ, en: Height of the wall}}
  B: {value: 3.20 m, label: {ja: 底版の幅, en: Width of the base}}
  t_b: {value: 0.60 m, label: {ja: 底版の厚さ, en: Thickness of the base}}
  l_t: {value: 0.70 m, label: {ja: つま先版の長さ, en: Length of the toe}}
  t_1: {value: 0.30 m, label: {ja: たて壁の天端の厚さ, en: Thickness of the stem at its top}}
  t_2: {value: 0.55 m, label: {ja: たて壁の基部の厚さ, en: Thickness of the stem at its foot}}
  γ_c: {value: 24.5 kN/m^3, label: {ja: 鉄筋コンクリートの単位体積重量, en: Unit weight of reinforced concrete}}
  γ_s: {value: 19.0 kN/m^3, label: {ja: 背面土の単位体積重量, en: Unit weight of the backfill}}
  φ: {value: 35 deg, label: {ja: 背面土のせん断抵抗角, en: Angle of shearing resistance of the backfill}}
  μ: {value: 0.6, label: {ja: 底面の摩擦係数, en: Coefficient of friction under the base}}
  c: {value: 100 mm, label: {ja: 縁から鉄筋中心までの距離, en: Cover to the centre of the bars}}
  situations:
    label: {ja: 設計状態と荷重, en: Design situations}
    rows:
      - name: {ja: 常時・全面載荷, en: "Normal, surcharge everywhere"}
        term: {text: &long {ja: 長期, en: long-term}, label: {ja: 許容値の区分, en: Limits}, symbol: T}
        q: {value: 10 kN/m^2, label: {ja: 背後の上載荷重, en: Surcharge behind}}
        q_h: {value: 10 kN/m^2, label: {ja: かかと上の上載荷重, en: Surcharge on the heel}}
        k_h: {value: 0, label: {ja: 設計水平震度, en: Seismic coefficient}}
        δ_s: {value: 0 deg, label: {ja: 仮想背面の摩擦角, en: Friction on the virtual back}}
        δ_w: {value: 23.3 deg, label: {ja: たて壁の摩擦角, en: Friction on the stem}}
      - {name: {ja: 常時・背後載荷, en: "Normal, surcharge behind the heel"}, term: {text: *long}, q: 10 kN/m^2, q_h: 0 kN/m^2, k_h: 0, δ_s: 0 deg, δ_w: 23.3 deg}
      - {name: {ja: 地震時, en: Earthquake}, term: {text: &short {ja: 短期, en: short-term}}, q: 0 kN/m^2, q_h: 0 kN/m^2, k_h: 0.15, δ_s: 17.5 deg, δ_w: 17.5 deg}
  limits:
    label: {ja: 安全率と許容値, en: Factors and allowable values}
    rows:
      - name: *long
        n_e: {value: 6, label: {ja: 底版幅と許容偏心量の比, en: Base over allowable eccentricity}}
        F_a: {value: 1.5, label: {ja: 滑動の所要安全率, en: Factor against sliding}}
        q_a: {value: 200 kN/m^2, label: {ja: 許容支持力度, en: Bearing pressure}}
        σ_ca: {value: 8.0 N/mm^2, label: {ja: コンクリートの圧縮, en: Concrete}}
        σ_sa: {value: 160 N/mm^2, label: {ja: 鉄筋の引張, en: Bars}}
        τ_a: {value: 0.23 N/mm^2, label: {ja: せん断, en: Shear}}
      - {name: *short, n_e: 3, F_a: 1.2, q_a: 300 kN/m^2, σ_ca: 12.0 N/mm^2, σ_sa: 300 N/mm^2, τ_a: 0.35 N/mm^2}

chapters:
  - id: body
    title: {ja: 自重と重心, en: Weight and centre of gravity}
    text:
      ja: たて壁、底版およびかかと版の上の土を、一体の擁壁とみなす。位置は、つま先の下端から測る。
      en: The stem, the base and the soil on the heel act as one body. Positions are measured from the bottom of the toe.
    given:
      parts:
        label: {ja: 各部の寸法と重心, en: Sizes and centres of the parts}
        rows:
          - name: {ja: たて壁の長方形部, en: "Stem, rectangle"}
            α: {value: 1.0, label: {ja: 形状係数, en: Share of b h}}
            b: {value: =t_1, label: {ja: 幅, en: Width}}
            h: {value: =h_w, label: {ja: 高さ, en: Height}}
            γ: {value: =γ_c, label: {ja: 単位体積重量, en: Unit weight}}
            x: {value: =B - l_h - t_1 / 2, label: {ja: 重心の位置, en: Distance of the centre}}
            y: {value: =t_b + h_w / 2, label: {ja: 重心の高さ, en: Height of the centre}}
          - {name: {ja: たて壁の三角形部, en: "Stem, triangle"}, α: 0.5, b: =t_2 - t_1, h: =h_w, γ: =γ_c, x: =l_t + 2 * (t_2 - t_1) / 3, y: =t_b + h_w / 3}
          - {name: {ja: 底版, en: Base}, α: 1.0, b: =B, h: =t_b, γ: =γ_c, x: =B / 2, y: =t_b / 2}
          - {name: {ja: かかと版上の土, en: Soil on the heel}, α: 1.0, b: =l_h, h: =h_w, γ: =γ_s, x: =B - l_h / 2, y: =t_b + h_w / 2}
    steps:
      - {id: h_w, formula: H - t_b, label: {ja: たて壁の高さ, en: Height of the stem}}
      - {id: l_h, formula: B - l_t - t_2, label: {ja: かかと版の長さ, en: Length of the heel}}
      - id: W
        each: parts
        formula: α * γ * b * h
        total: true
        label: {ja: 重量, en: Weight}
        caption: {ja: 各部の重量とモーメント, en: Weights and moments of the parts}
      - {id: M_x, each: parts, formula: W * x, unit: kN*m/m, total: true, show: formula, label: {ja: つま先まわり, en: About the toe}}
      - {id: M_y, each: parts, formula: W * y, unit: kN*m/m, total: true, show: formula, label: {ja: 底面まわり, en: About the base}}
      - {id: x_G, formula: sum(M_x) / sum(W), label: {ja: 重心の位置, en: Distance of the centre of gravity}}
      - {id: y_G, formula: sum(M_y) / sum(W), label: {ja: 重心の高さ, en: Height of the centre of gravity}}

  - id: earth
    method: library/active_pressure.yaml
    title: {ja: 仮想背面に働く土圧, en: Earth pressure on the virtual back}
    text:
      ja: 安定計算の土圧は、かかとを通る鉛直面（仮想背面）に作用させる。
      en: For stability, the earth pressure acts on the vertical plane through the heel.
    each: situations
    given: {H: =H, γ: =γ_s, φ: =φ, δ: =δ_s, q: =q, k_h: =k_h}

  - id: stability
    method: library/strip_footing.yaml
    each: situations
    given:
      B: =B
      μ: =μ
      e_a: "=B / limits[term].n_e"
      F_a: "=limits[term].F_a"
      q_a: "=limits[term].q_a"
      loads:
        - {name: {ja: 自重・慣性力, en: Weight and inertia}, V: =body.W.total, x: =body.x_G, H: =k_h * body.W.total, y: =body.y_G}
        - {name: {ja: 上載荷重, en: Surcharge}, V: =q_h * body.l_h, x: =B - body.l_h / 2, H: 0, y: 0}
        - {name: {ja: 土圧, en: Earth pressure}, V: =earth.P_V, x: =B, H: =earth.P_H, y: =earth.y_P}

  - id: stem
    title: {ja: たて壁の設計, en: The stem}
    text:
      ja: たて壁は、底版に固定された片持ちばりとして、その基部で照査する。
      en: The stem is a cantilever from the base, and is checked at its foot.
    each: situations
    steps:
      - id: soil
        method: library/active_pressure.yaml
        label: {ja: たて壁に働く土圧, en: Earth pressure on the stem}
        given: {H: =body.h_w, γ: =γ_s, φ: =φ, δ: =δ_w, q: =q, k_h: =k_h}
      - heading: {ja: 断面力, en: Forces}
      - {id: H_w, formula: "k_h * (body.W[1] + body.W[2])", label: {ja: たて壁の慣性力, en: Inertia of the stem}}
      - {id: y_w, formula: body.h_w / 3 * (2 * t_1 + t_2) / (t_1 + t_2), label: {ja: 慣性力の作用高さ, en: Height of the inertia}}
      - {id: S, formula: soil.P_H + H_w, label: {ja: せん断力, en: Shear force}}
      - {id: M, formula: soil.P_H * soil.y_P + H_w * y_w, unit: kN*m/m, label: {ja: 曲げモーメント, en: Bending moment}}
      - id: section
        method: library/rc_slab.yaml
        given:
          <<: &allowable {M: =M, S: =S, c: =c, σ_ca: "=limits[term].σ_ca", σ_sa: "=limits[term].σ_sa", τ_a: "=limits[term].τ_a"}
          h: =t_2
          bar: D16
          s: 125 mm

  - id: toe
    title: {ja: つま先版の設計, en: The toe}
    text:
      ja: つま先版は、地盤反力から自重を差し引いた荷重を受ける片持ちばりとして、その付け根で照査する。
      en: The toe is a cantilever under the ground pressure less its own weight, and is checked at its root.
    each: situations
    steps:
      - heading: {ja: 断面力, en: Forces}
      - {id: q_3, formula: ground(l_t), label: {ja: 付け根の地盤反力度, en: Ground pressure at the root}}
      - {id: S, formula: ((stability.q_1 + q_3) / 2 - γ_c * t_b) * l_t, label: {ja: せん断力, en: Shear force}}
      - {id: M, formula: ((2 * stability.q_1 + q_3) / 6 - γ_c * t_b / 2) * l_t^2, unit: kN*m/m, label: {ja: 曲げモーメント, en: Bending moment}}
      - {id: section, method: library/rc_slab.yaml, given: {<<: *allowable, h: =t_b, bar: D19, s: 250 mm}}

  - id: heel
    title: {ja: かかと版の設計, en: The heel}
    text:
      ja: かかと版は、自重、土の重量、上載荷重および土圧の鉛直成分から地盤反力を差し引いた荷重を受ける片持ちばりとして、その付け根で照査する。土圧の鉛直成分は、先端で最大となる三角形分布とする。
      en: >-
        The heel is a cantilever under its own weight, the soil, the surcharge and the vertical earth pressure, less the
        ground pressure. It is checked at its root. The vertical earth pressure rises linearly to the end of the heel.
    each: situations
    steps:
      - heading: {ja: 断面力, en: Forces}
      - {id: w, formula: γ_c * t_b + γ_s * body.h_w + q_h, label: {ja: 下向きの等分布荷重, en: Uniform downward load}}
      - {id: l_e, formula: "max(stability.B_e - l_t - t_2, 0)", label: {ja: 地盤反力を受ける長さ, en: Length that bears}}
      - {id: q_4, formula: ground(l_t + t_2), label: {ja: 付け根の地盤反力度, en: Ground pressure at the root}}
      - {id: S, formula: w * body.l_h + earth.P_V - (q_4 + stability.q_2) / 2 * l_e, label: {ja: せん断力, en: Shear force}}
      - id: M
        formula: w * body.l_h^2 / 2 + 2 / 3 * earth.P_V * body.l_h - (q_4 + 2 * stability.q_2) / 6 * l_e^2
        unit: kN*m/m
        label: {ja: 曲げモーメント, en: Bending moment}
      - {id: section, method: library/rc_slab.yaml, given: {<<: *allowable, h: =t_b, bar: D19, s: 125 mm}}

functions:
  # The ground pressure at a distance from the toe.
  ground(x): max(stability.q_1 - (stability.q_1 - stability.q_2) * x / stability.B_e, 0)
