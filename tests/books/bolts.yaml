# A group of bolts under an eccentric load, by the elastic method.
title: ブラケットのボルト群の計算
given:
  P: {value: 120 kN, label: 鉛直荷重}
  e: {value: 250 mm, label: 荷重の偏心量}
  size: {text: M22, label: ボルトの呼び}
  term: {text: 長期, label: 荷重の区分}
  capacity:
    label: ボルト 1 本の許容せん断力
    rows: [{name: M20, 長期: 47 kN, 短期: 70 kN}, {name: M22, 長期: 57 kN, 短期: 85 kN}, {name: M24, 長期: 68 kN, 短期: 102 kN}]
  n: {value: 8, label: ボルトの本数}
  bolts: [{each: n, name: "B{each}", x: "=mod(each - 1, 2) * 100[mm]", y: "=floor((each - 1) / 2) * 90[mm]"}]
chapters:
  - id: group
    title: ボルトの作用力
    steps:
      - {id: x_0, formula: mean(bolts.x), label: 図心}
      - {id: y_0, formula: mean(bolts.y)}
      - {id: J, formula: sum((bolts.x - x_0)^2 + (bolts.y - y_0)^2), label: 極二次モーメント}
      - {id: R_x, each: bolts, formula: P * e * (y - y_0) / J, label: 水平成分}
      - {id: R_y, each: bolts, formula: P / n + P * e * (x - x_0) / J, label: 鉛直成分}
      - {id: R, each: bolts, formula: sqrt(R_x^2 + R_y^2), label: 合力}
      - {id: R_max, formula: max(R), label: 最大の作用力}
      - {text: "最も厳しいのは {{ bolts[first(R == R_max)].name }} である。"}
      - {id: R_a, formula: "capacity[size][term]", label: 許容せん断力}
      - {check: R_max <= R_a, label: せん断}
