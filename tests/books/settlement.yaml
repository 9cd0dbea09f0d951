# Consolidation under a fill: the final settlement of each clay, and how long it takes.
title: 盛土による圧密沈下の計算
given:
  q: {value: 60 kN/m^2, label: 盛土荷重}
  c_v: {value: 80 cm^2/day, label: 圧密係数}
  S_a: {value: 30 cm, label: 許容残留沈下量}
  t_w: {value: 2 year, label: 放置期間}
  layers:
    label: 土層
    rows:
      - {name: 表土, soil: 砂, H: 2.0 m, γ': 9 kN/m^3}
      - {name: 上部粘土, soil: 粘土, H: 4.0 m, γ': 5.5 kN/m^3, e_0: 2.1, C_c: 0.85}
      - {name: 下部粘土, soil: 粘土, H: 3.5 m, γ': 6.5 kN/m^3, e_0: 1.6, C_c: 0.60}
  degrees:
    label: 圧密度と時間係数
    rows: [{U: 0 %, T: 0}, {U: 30 %, T: 0.071}, {U: 50 %, T: 0.197}, {U: 70 %, T: 0.403}, {U: 80 %, T: 0.567}, {U: 90 %, T: 0.848}]
chapters:
  - id: final
    title: 最終沈下量
    steps:
      - {id: p_0, each: layers, formula: sum_above(γ' * H) + γ' * H / 2, label: 層中央の有効土被り圧}
      - {id: S, each: layers, when: "soil == '粘土'", formula: C_c / (1 + e_0) * H * log10((p_0 + q) / p_0), unit: cm, total: true, label: 沈下量}
  - id: time
    title: 沈下時間
    when: count(layers.soil == '粘土') > 0
    steps:
      - {id: H_d, formula: "sum(layers.H if layers.soil == '粘土' else 0) / 2", label: 排水距離（両面排水）}
      - {id: T, formula: c_v * t_w / H_d^2, label: 時間係数}
      - {id: U, formula: "interp(T, degrees.T, degrees.U)", label: 圧密度}
      - {id: S_r, formula: (1 - U) * sum(final.S), label: 残留沈下量}
      - {check: S_r <= S_a, label: 残留沈下量}
      - {text: "残留沈下量 {{ S_r }} は許容値以下であり、地盤改良は要しない。", when: S_r <= S_a}
      - when: S_r > S_a
        text: 許容値を超えるので、必要な放置期間を求める。
        steps:
          - {id: t_r, formula: "roundup(interp(1 - S_a / sum(final.S), degrees.U, degrees.T) * H_d^2 / c_v, 0.5[year])", label: 所要放置期間}
