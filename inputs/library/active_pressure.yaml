# Active earth pressure of a level sand on a vertical face, with or without an earthquake.
title: {ja: 主働土圧, en: Active earth pressure}
source: {ja: クーロンの土圧式および物部・岡部の式, en: "Coulomb's formula, and that of Mononobe and Okabe"}
inputs:
  H: {like: m, label: {ja: 土圧の作用する高さ, en: Height of the face}, above: 0, usually: [0.3 m, 30 m]}
  γ: {like: kN/m^3, label: {ja: 土の単位体積重量, en: Unit weight of the soil}, above: 0, usually: [5 kN/m^3, 25 kN/m^3]}
  φ: {like: deg, label: {ja: せん断抵抗角, en: Angle of shearing resistance}, above: 0 deg, below: 60 deg, usually: [15 deg, 50 deg]}
  δ: {like: deg, label: {ja: 壁面摩擦角, en: Angle of wall friction}, at_least: 0 deg, below: 45 deg}
  q: {like: kN/m^2, label: {ja: 上載荷重, en: Surcharge}, at_least: 0, usually: [0 kN/m^2, 200 kN/m^2]}
  k_h: {label: {ja: 設計水平震度, en: Horizontal seismic coefficient}, at_least: 0, below: 1}
steps:
  - {id: θ, formula: atan(k_h), unit: deg, label: {ja: 地震合成角, en: Seismic angle}}
  - id: K_A
    formula: cos(φ - θ)^2 / (cos(θ) * cos(δ + θ) * (1 + sqrt(sin(φ + δ) * sin(φ - θ) / cos(δ + θ)))^2)
    label: {ja: 主働土圧係数, en: Coefficient of active pressure}
  - {id: p_1, formula: K_A * q, label: {ja: 上端の土圧強度, en: Pressure at the top}}
  - {id: p_2, formula: K_A * (q + γ * H), label: {ja: 下端の土圧強度, en: Pressure at the foot}}
  - {id: P, formula: (p_1 + p_2) / 2 * H, label: {ja: 土圧合力, en: Resultant}}
  - {id: P_H, formula: P * cos(δ), label: {ja: 土圧の水平成分, en: Horizontal component}}
  - {id: P_V, formula: P * sin(δ), label: {ja: 土圧の鉛直成分, en: Vertical component}}
  - {id: y_P, formula: H / 3 * (2 * p_1 + p_2) / (p_1 + p_2), label: {ja: 土圧の作用高さ, en: Height of the resultant}}
