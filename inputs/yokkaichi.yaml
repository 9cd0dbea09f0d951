# The fender of the Daikyo Oil dolphin at Yokkaichi, after Iijima (1964), §2 iii c.
title: {ja: 四日市港 大協石油ドルフィン 防舷材の検討, en: Fender of the Daikyo Oil dolphin at Yokkaichi}
units: gravitational
project:
  facility: {ja: 四日市港 −12 m ドルフィン, en: Dolphin in 12 m of water}
  date: 2026-04-01
  revision: A
text:
  ja: |
    載貨重量 {{ deadweight }} のタンカーが船長の1/4点で接岸するとき、ドルフィンに働く衝撃力を
    許容水平力以下に抑える防舷材を定める。防舷材がない場合の N.G. は、防舷材の必要性を示すものである。

    本書は飯島（1964）が紹介した設計例を計算し直したものである。同文献の船体の断面二次モーメントは
    1.5 m⁴ と記されているが、そこに示された弾性定数と整合する 15 m⁴ を用いた。
  en: |
    A tanker of {{ deadweight }} deadweight berths at its quarter point. This book finds the fender that keeps the
    impact within what the dolphin bears. The N.G. of the case without a fender is what shows that one is needed.

    It works again a design that Iijima (1964) describes. He prints 1.5 m⁴ for the second moment of the hull; 15 m⁴ is
    used here, because the stiffness that he prints needs it.

given:
  deadweight: 33000 tf
  ship_length: 210 m
  velocity: 15 cm/s
  allowable_load: {value: 125.5 tf, source: {ja: 主構造の計算による, en: frame calculation}}
  allowable_deflection: {value: 0.198 m, source: {ja: 主構造の計算による, en: frame calculation}}

chapters:
  - id: ship
    method: berthing.virtual_weight
    given:
      basis: deadweight
      deadweight: =deadweight
    adopt:
      virtual_weight: {value: 43000 tf, why: {ja: 切上げ, en: rounded up}}

  - id: berthing
    method: berthing.energy
    text: {ja: 船舶は質量の一様な棒とみなす。, en: The ship is taken as a uniform bar.}
    given:
      virtual_weight: =ship.virtual_weight
      velocity: =velocity
      gravity: {value: 10 m/s^2, source: {ja: 原設計の値と推定, en: inferred from the original}}
      gyration_ratio: =1 / sqrt(12)

  - id: hull
    method: berthing.hull_stiffness
    given:
      youngs_modulus: 2.1e7 tf/m^2
      second_moment: 15 m^4
      ship_length: =ship_length
      contact_factor: 4

  - id: bare
    method: berthing.springs
    title: {ja: 防舷材がない場合の衝撃力, en: Impact without a fender}
    given:
      total_energy: =berthing.total_energy
      energy_factor: =berthing.energy_factor
      hull_stiffness: =hull.hull_stiffness
      structure_stiffness: =allowable_load / allowable_deflection
      allowable_load: =allowable_load

  - id: required
    method: berthing.required_fender
    text:
      ja: 防舷材がなければ衝撃力は {{ bare.impact_force }} となり、許容水平力を超えるため、防舷材を設ける。
      en: Without a fender the impact is {{ bare.impact_force }}, more than the dolphin bears.
    given:
      total_energy: =berthing.total_energy
      energy_factor: =berthing.energy_factor
      hull_stiffness: =hull.hull_stiffness
      allowable_load: =allowable_load
      allowable_deflection: =allowable_deflection
    adopt:
      fender_stiffness:
        value: =floor(fender_stiffness / 10[tf/m]) * 10[tf/m]
        why: {ja: 上限値であるため切捨て, en: an upper limit and so rounded down}

  - id: fendered
    method: berthing.springs
    title: {ja: 防舷材を設けた場合の衝撃力, en: Impact with the fender}
    given:
      total_energy: =berthing.total_energy
      energy_factor: =berthing.energy_factor
      hull_stiffness: =hull.hull_stiffness
      structure_stiffness: =required.structure_stiffness
      fender_stiffness: =required.fender_stiffness
      allowable_load: =allowable_load
