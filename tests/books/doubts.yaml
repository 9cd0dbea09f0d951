# A slip at each kind of place: a condition, a row of a table, an own step, a check, a case and a candidate.
title: {ja: 疑義のある計算書, en: A book with doubts}
given:
  E: {value: 2.0e5 kN/m^2, label: {ja: ヤング係数, en: Young's modulus}}
  phi: {value: 30 deg, label: {ja: 内部摩擦角, en: Angle of friction}, confirm: {ja: 三軸試験による, en: By triaxial tests}}
chapters:
  - id: own
    title: {ja: 土圧, en: Earth pressure}
    given: {M: -300 kN*m, M_a: 200 kN*m, h: 3 m}
    steps:
      - {id: K, formula: tan(45 - phi / 2)^2, label: {ja: 土圧係数, en: Coefficient}}
    checks: [K <= 1, M <= M_a, "h <= 4[m]", "K <= 0.5"]
  - id: stress
    method: pile.stress
    given:
      area: 250 cm^2
      load_cases:
        - {name: A, axial_load: 500 kN, allowable_stress: 140 N/mm^2, allowable_axial_stress: 100 N/mm^2}
        - {name: B, axial_load: 600 kN, allowable_stress: 140 kN/mm^2, allowable_axial_stress: 100 N/mm^2}
  - id: fender
    method: fender.v_type
    given: {height: 0.5 m}
    cases:
      - {name: A, given: {energy: 17.6 tf*m}}
      - {name: B, given: {energy: 12 N*m}}
  - id: size
    sizing: {vary: t, candidates: [1 m, 3 m], checks: [beam], results: [beam.d]}
  - id: beam
    title: {ja: はり, en: Beam}
    steps: [{id: d, formula: "own.K * 2[m^2] / t"}]
    checks: ["d <= 1[m]"]
  - id: pile
    method: lateral.chang
    given:
      {horizontal_load: 5 tf, head: fixed, free_length: 9.2 m, youngs_modulus: =E, second_moment: 100600 cm^4,
       subgrade_modulus: 5 kgf/cm^3, diameter: 60 cm, embedment: 15 m}
