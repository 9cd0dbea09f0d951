# A steel beam chosen from a table of sections, written with own formulas and a YAML method. No built-in method is used.
title: {ja: 連絡橋 主桁 設計計算書, en: Main girder of an access bridge}
project:
  facility: {ja: ドルフィン連絡橋, en: Access bridge to a dolphin}
  date: 2026-04-01
  revision: A
text:
  ja: |
    支間 {{ l }} の単純桁に用いるＨ形鋼を、断面表から選定する。荷重は主桁 1 本当りとし、曲げ、せん断およびたわみを許容応力度法で照査する。

    ![主桁の荷重と採用断面](library/steel_beam.svg)

    荷重、許容応力度およびたわみの制限は、本例のために仮定した値である。腐食、疲労、支点の補剛および継手は扱わない。
  en: |
    This book chooses a rolled H section for a simply supported girder of {{ l }} span. It checks bending, shear and
    deflection by allowable stresses, with the loads on one girder.

    ![Loads on the girder, and the section adopted](library/steel_beam.svg)

    The loads, the allowable stresses and the limit of deflection are assumed for this example. Corrosion, fatigue,
    stiffeners and joints are not covered.

subjects:
  - {title: load, values: [g]}
  - {title: safety, values: [σ_a0, τ_a, n_δ]}

given:
  l: {value: 9.00 m, label: {ja: 支間, en: Span}}
  a: {value: 1.20 m, label: {ja: 主桁 1 本の負担幅, en: Width that one girder carries}}
  l_b: {value: 3.00 m, label: {ja: 圧縮フランジの固定間距離, en: Distance between braces of the top flange}}
  P: {value: 20 kN, label: {ja: 集中荷重（機器）, en: Point load of equipment}}
  E: {value: 2.0e5 N/mm^2, label: {ja: 鋼材のヤング係数, en: Young's modulus of steel}}
  g: {value: 9.81 m/s^2, label: {ja: 重力加速度, en: Acceleration of gravity}}
  σ_a0: {value: 140 N/mm^2, label: {ja: 許容曲げ応力度の上限, en: Greatest allowable bending stress}}
  τ_a: {value: 80 N/mm^2, label: {ja: 許容せん断応力度, en: Allowable shear stress}}
  n_δ: {value: 300, label: {ja: 支間と許容たわみの比, en: Span over allowable deflection}}
  loads:
    label: {ja: 床面の荷重, en: Loads on the deck}
    rows:
      - {name: {ja: 床版（グレーチング）, en: Grating}, q: {value: 0.60 kN/m^2, label: {ja: 荷重強度, en: Intensity}}}
      - {name: {ja: 高欄・配管, en: Railing and pipes}, q: 0.90 kN/m^2}
      - {name: {ja: 群集荷重, en: Crowd}, q: 5.00 kN/m^2}
  sections:
    label: {ja: Ｈ形鋼の断面表, en: Rolled H sections}
    rows:
      table: library/h_sections.csv
      labels:
        h: {ja: 高さ, en: Depth}
        b: {ja: 幅, en: Width}
        t_w: {ja: ウェブ厚, en: Web}
        t_f: {ja: フランジ厚, en: Flange}
        m: {ja: 単位質量, en: Mass}
        I: {ja: 断面二次モーメント, en: Second moment}
        Z: {ja: 断面係数, en: Section modulus}

chapters:
  - id: size
    title: {ja: 断面の選定, en: Choice of the section}
    text:
      ja: すべての照査を満足する最も軽い断面は {{ shape.name }} である。
      en: The lightest section that passes every check is {{ shape.name }}.
    sizing: {vary: shape, candidates: =sections, order_by: m, results: [stress.σ, beam.δ]}

  - id: load
    title: {ja: 荷重, en: Loads}
    steps:
      - {id: w_f, each: loads, formula: q * a, total: true, label: {ja: 床面からの荷重, en: Load from the deck}}
      - {id: w_s, formula: shape.m * g, unit: kN/m, label: {ja: 主桁の自重, en: Weight of the girder}}
      - {id: w, formula: sum(w_f) + w_s, label: {ja: 等分布荷重, en: Uniform load}}

  - id: beam
    method: library/simple_beam.yaml
    given: {l: =l, w: =load.w, P: =P, E: =E, I: =shape.I}

  - id: stress
    title: {ja: 応力度とたわみの照査, en: Stresses and deflection}
    steps:
      - heading: {ja: 曲げ, en: Bending}
      - {id: λ, formula: l_b / shape.b, label: {ja: 固定間距離とフランジ幅の比, en: Distance between braces over the width of the flange}}
      - {check: λ <= 30, show: result, label: {ja: 固定間距離, en: Distance between braces}}
      - when: λ <= 4.5
        text: {ja: 横倒れ座屈による許容応力度の低減は要しない。, en: Lateral buckling does not lower the allowable stress.}
        steps:
          - {id: σ_a, formula: σ_a0, label: &allowable {ja: 許容曲げ応力度, en: Allowable bending stress}}
      - when: λ > 4.5
        text: {ja: 横倒れ座屈を考慮して、許容応力度を低減する。, en: The allowable stress is lowered for lateral buckling.}
        steps:
          - {id: σ_a, formula: σ_a0 - 2.4 * (λ - 4.5), empirical: {σ_a0: N/mm^2}, unit: N/mm^2, label: *allowable}
      - {id: σ, formula: beam.M / shape.Z, unit: N/mm^2, label: {ja: 曲げ応力度, en: Bending stress}}
      - {check: σ <= σ_a, show: result, label: {ja: 曲げ, en: Bending}}
      - heading: {ja: せん断, en: Shear}
      - {id: τ, formula: beam.S / ((shape.h - 2 * shape.t_f) * shape.t_w), unit: N/mm^2, label: {ja: ウェブの平均せん断応力度, en: Mean shear stress in the web}}
      - {check: τ <= τ_a, show: result, label: {ja: せん断, en: Shear}}
      - heading: {ja: たわみ, en: Deflection}
      - {id: δ_a, formula: l / n_δ, unit: mm, label: {ja: 許容たわみ, en: Allowable deflection}}
      - {check: beam.δ <= δ_a, show: result, label: {ja: たわみ, en: Deflection}}
