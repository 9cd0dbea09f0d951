# A built-in method followed by the engineer's own formulas.
# The fender is that of Iijima (1964), §2 iii b; the beam is illustrative.
title: 室蘭港 −10 m 桟橋 設計計算書
language: ja               # ja | en
units: gravitational       # gravitational | si
carry: full                # full | shown: later steps use the full value, or the value as printed
project:                   # all optional: name, facility, number, client, firm, designer, checker, approver
  date: 2026-04-01
  revision: A

given:                     # design conditions, which any chapter may use
  energy: 17.6 tf*m
  sigma_a: {value: 1400 kgf/cm^2, label: 許容応力度}

chapters:
  - id: fender
    method: fender.v_type  # `keisansho methods` lists them
    given:
      energy: =energy      # "=" starts a formula
      height: 0.5 m
    adopt:
      length: {value: 2.8 m, why: 製品長}

  - id: beam               # no method: the engineer's own calculation
    title: 受けばりの検討
    text: 防舷材反力 {{ fender.reaction }} を、支間中央の集中荷重として単純ばりで受ける。
    given:
      l: {value: 2.0 m, label: 支間}
      Z: {value: 4500 cm^3, label: 断面係数}
    steps:
      - id: M
        label: 曲げモーメント
        formula: fender.reaction * l / 4
        unit: tf*m
      - id: sigma
        label: 曲げ応力度
        formula: M / Z
        unit: kgf/cm^2
    checks:
      - {formula: sigma <= sigma_a, label: 曲げ応力度の照査}
