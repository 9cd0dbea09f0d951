# Every kind of entry and function that an author can write, in one book.
title: 全機能
functions:
  K_a(phi): tan(45° - phi/2)^2
  f_t(f): {formula: 0.23 * f^(2/3), empirical: {f: N/mm^2}, unit: N/mm^2}
given:
  V: 100 kN
  V_c: 90 kN
  pick: {text: H-300}
  shapes: {label: 形鋼, rows: [{name: H-250, Z: {value: 860 cm^3, label: 断面係数}}, {name: H-300, Z: 1350 cm^3}, {name: H-350, Z: 2280 cm^3}]}
  chart: [{ratio: 1.2, m: 19.1}, {ratio: 1.5, m: 13.7}, {ratio: 2.0, m: 10.2}]
  betas: [0°, 10°, 20°]
  K: [{phi: 30°, values: [0.33, 0.37, 0.44]}, {phi: 35°, values: [0.27, 0.30, 0.34]}]
  allow: [{name: SS400, long: 140 N/mm^2, short: 210 N/mm^2}, {name: SM490, long: 185 N/mm^2, short: 277 N/mm^2}]
  term: {text: short}
  loads: [{name: 躯体, V: 300 kN, x: 2 m}, {name: 背面土, V: 120 kN, x: 3.5 m}, {name: 上載, V: 35.5 kN, x: 3.85 m}]
  layers:
    - {name: 盛土, soil: sand, h: 2 m, γ: 18 kN/m^3, φ: 30°}
    - {name: 沖積粘土, soil: clay, h: 3 m, γ: 16 kN/m^3, c: 20 kN/m^2}
    - {name: 砂層, soil: sand, h: 4 m, γ: 19 kN/m^3, φ: 35°}
  bays: [{each: "loads[2..]", name: "B{each-1}", span: "=x - loads[each-1].x", at: "=(each - 1) * 2[m]"}]
chapters:
  - id: a
    title: 条件と丸め
    given: {k: 0.145, L: 12.31 m, f_ck: 306 kgf/cm^2, N: 15}
    steps:
      - {heading: せん断補強筋}
      - {text: 補強筋は不要である。, when: V <= V_c}
      - when: V > V_c
        text: 補強筋を配置する。
        steps:
          - {id: V_s, formula: V - V_c, label: 補強筋が負担するせん断力}
          - {check: "V_s <= 50[kN]", label: 補強筋の負担}
      - {id: V_0, formula: V_c - V, when: V <= V_c}
      - {id: need, formula: "'要' if V > V_c else '不要'", label: 補強筋の要否}
      - {id: rest, formula: "V_0 if V <= V_c else 0", label: 余裕}
      - {heading: 丸め}
      - {id: k_h, formula: "round(k, 2)", label: 設計震度}
      - {id: L_d, formula: "roundup(L * 1.1, 0.5[m])", label: 長さ}
      - {id: W, formula: "2 * rounddown(L, 1[m])", show: formula}
      - {id: W2, formula: "2 * W", show: result, label: 二倍}
      - {id: f_t1, formula: 0.23 * f_ck^(2/3), empirical: {f_ck: N/mm^2}, unit: N/mm^2, label: 引張強度}
      - {id: f_t2, formula: f_t(f_ck) / 1.3, label: 設計引張強度}
      - {id: phi, formula: sqrt(20 * N) + 15, empirical: true, unit: deg, label: 内部摩擦角}
      - {id: K_1, formula: K_a(phi), label: 主働土圧係数}
      - {page_break: true}
      - {heading: 表}
      - {id: Z_1, formula: "shapes[pick].Z", label: 断面係数}
      - {id: n, formula: "first(shapes.Z >= 1500[cm^3])", label: 採用する行}
      - {id: Z_3, formula: "shapes[n].Z"}
      - {text: "{{ shapes[n].name }} を採用する。"}
      - {id: m, formula: "interp(1.3, chart.ratio, chart.m)", label: 係数}
      - {id: K_2, formula: "interp(phi, K.phi, 12°, betas, K.values)", label: 二元表}
      - {id: s_a, formula: "allow['SM490'][term]", label: 許容応力度}
      - {id: cnt, formula: "count(layers.soil == 'sand')", label: 砂層の数}
      - {id: mean_Z, formula: mean(shapes.Z)}
      - {check: "all(shapes.Z > 800[cm^3])", label: すべて}
  - {id: links, title: 出ない章, when: V < V_c, steps: [{id: s, formula: "a.V_0 / 2"}], checks: ["s > 0"]}
  - id: b
    title: 行ごと
    when: V > V_c
    steps:
      - {id: M, each: loads, formula: V * x, total: [M, V], label: モーメント}
      - {id: m, each: loads, formula: "interp(x / 2[m] + 0.2, chart.ratio, chart.m)", when: "x < 3.7[m]", label: 係数}
      - {check: "M <= 700[kN*m]", each: loads, label: 上限}
      - {id: d, formula: sum(M) / sum(loads.V), label: 作用位置}
      - {heading: 土圧}
      - {id: σ_t, each: layers, formula: sum_above(γ * h), label: 上端の土被り圧}
      - {id: σ_b, each: layers, formula: running_sum(γ * h), label: 下端の土被り圧}
      - {id: p, each: layers, when: "soil == 'sand'", formula: K_a(φ) * σ_b, label: 土圧強度}
      - {id: p, each: layers, when: "soil == 'clay'", formula: σ_b - 2 * c, label: 土圧強度}
      - {id: z, each: layers, formula: "h + (0 if each == 1 else z[each-1])", label: 深さ}
      - {id: share, each: layers, formula: h / sum(h), show: result, label: 割合}
  - id: c
    title: 根と積分
    given: {T: 8 s, h: 10 m}
    steps:
      - {id: L, solve: "L == 9.8[m/s^2] * T^2 / (2*pi) * tanh(2*pi*h/L)", between: [1 m, 200 m], label: 波長}
      - {id: x, solve: "F == 100[kN]", between: [0 m, =h], label: 深さ}
      - {id: F, formula: "0.5 * 18[kN/m^2] * x^2", label: 合力}
      - {id: P, integral: "18[kN/m^3] * z * interp(1.2 + 0.8 * z / h, chart.ratio, chart.m)", over: z, between: [0 m, =h], label: 合力}
