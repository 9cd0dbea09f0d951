# Storm drains along an apron: runoff by the rational formula, and a pipe for each reach by Manning's.
title: エプロン 雨水排水管の計算
functions:
  r(t): {formula: 5000 / (t + 40), empirical: {t: min}, unit: mm/h}
  v(R, I): {formula: R^(2/3) * I^(1/2) / n, empirical: {R: m}, unit: m/s}
given:
  n: {value: 0.013, label: 粗度係数}
  t_0: {value: 5 min, label: 流入時間}
  runoff: {label: 流出係数, rows: [{name: 舗装, C: 0.85}, {name: 屋根, C: 0.90}, {name: 緑地, C: 0.25}]}
  pipes: {label: 管径, rows: [{name: φ300, D: 300 mm}, {name: φ400, D: 400 mm}, {name: φ500, D: 500 mm}, {name: φ600, D: 600 mm}]}
  reaches:
    label: 区間
    rows:
      - {name: No.1, surface: 屋根, A: 1200 m^2, L: 40 m, I: 5 ‰}
      - {name: No.2, surface: 舗装, A: 3500 m^2, L: 60 m, I: 4 ‰}
      - {name: No.3, surface: 緑地, A: 2000 m^2, L: 55 m, I: 3 ‰}
      - {name: No.4, surface: 舗装, A: 2800 m^2, L: 70 m, I: 3 ‰}
chapters:
  - id: flow
    title: 流出量と管径
    steps:
      - heading: 流出量
      - {id: t, each: reaches, formula: "t_0 + running_sum(L) / 1.0[m/s]", label: 流達時間}
      - {id: A_e, each: reaches, formula: "running_sum(runoff[surface].C * A)", label: 有効面積の累計}
      - {id: Q, each: reaches, formula: r(t) * A_e, unit: m^3/s, label: 雨水流出量}
      - heading: 管径
      - {id: k, each: reaches, formula: "first(pi * pipes.D^2 / 4 * v(pipes.D / 4, I) >= 1.2 * Q)", show: none}
      - {id: D, each: reaches, formula: "pipes[k].D", label: 管径, show: result}
      - {id: V, each: reaches, formula: "v(D / 4, I)", label: 満流の流速}
      - {id: Q_f, each: reaches, formula: pi * D^2 / 4 * V, unit: m^3/s, label: 流下能力}
      - {check: 1.2 * Q <= Q_f, each: reaches, label: 流下能力}
      - {check: "0.8[m/s] <= V <= 3.0[m/s]", each: reaches, label: 流速}
      - heading: 最下流の水深
      - {id: θ, solve: "Q[-1] == a * v(a / s, reaches[-1].I)", between: [10 deg, 300 deg], label: 水面の中心角}
      - {id: a, formula: "D[-1]^2 / 8 * (θ - sin(θ))", unit: m^2, label: 流積}
      - {id: s, formula: "D[-1] * θ / 2", label: 潤辺}
      - {id: h, formula: "D[-1] / 2 * (1 - cos(θ / 2))", label: 水深}
