# How far the driven piles of the Maya pier may be pulled into place, after Iijima (1964), §4 vii.
# The paper's printed figures are in printed/maya.yaml.
title: {ja: 摩耶埠頭 鋼管杭の杭頭位置の補正の検討, en: Pulling the piles of the Maya pier into place}
units: gravitational
project:
  facility: {ja: 摩耶埠頭 桟橋, en: Maya pier}
  date: 2026-04-01
  revision: A
text:
  ja: |
    打込み後に位置のずれた鋼管杭を、どこまで引き寄せてよいかを検討する。腐食後の断面で軸力に対する応力度の余裕を求め、
    これを補正による曲げに充てる。杭の支持条件には、片持ちばり2通りと、締まり具合の異なる砂質地盤3通りを仮定する。
    海底面で固定とする仮定だけは、{{ pull }} の補正に対して N.G. となる。

    本書は飯島（1964）が紹介した検討例を計算し直したものである。同文献は杭径を記していないため、そこに示された重量と
    変位に整合する {{ diameter }} を用いた。
  en: |
    This book finds how far a steel pipe pile that was driven out of place may be pulled back. The stress that the axial load
    leaves in the corroded section is set aside for the bending. Five supports are compared: two cantilevers, and sand of three
    densities. Only the pile fixed at the seabed is N.G. for a pull of {{ pull }}.

    It works again a study that Iijima (1964) describes. He gives no diameter; {{ diameter }} is used here, because the weight
    and sway that he prints need it.

given:
  diameter: {value: 500 mm, source: {ja: 推定, en: inferred}}
  thickness: 9 mm
  youngs_modulus: {value: 2.1e6 kgf/cm^2, source: {ja: 推定, en: inferred}}
  free_length: 15 m
  embedment: {value: 18 m, source: {ja: 推定, en: inferred}}
  unit_load: {value: 1 tf, label: {ja: 単位水平力, en: Unit load}}
  pull: 20 cm

chapters:
  - id: pipe
    method: section.pipe
    title: {ja: 打込み時の断面, en: Section as driven}
    given: &pipe
      diameter: =diameter
      thickness: =thickness

  - id: corroded
    method: section.pipe
    title: {ja: 腐食後の断面, en: Section after corrosion}
    text: {ja: 腐食は外面に生じるものとする。, en: The loss is taken on the outer face.}
    given:
      <<: *pipe
      corrosion_rate: 0.04 mm/year
      service_life: 50 year

  - id: new_stress
    method: pile.stress
    title: {ja: 腐食前の応力度, en: Stress before corrosion}
    given:
      area: =pipe.area
      load_cases:
        - {name: {ja: 常時, en: normal}, axial_load: 68 tf, allowable_stress: 1800 kgf/cm^2}
        - {name: {ja: 地震時, en: seismic}, axial_load: 103 tf, allowable_stress: 2100 kgf/cm^2}

  - id: stress
    method: pile.stress
    title: {ja: 腐食後の応力度と余裕, en: Stress and reserve after corrosion}
    given:
      area: =corroded.area
      load_cases: =new_stress.given.load_cases
    adopt:
      least_reserve:
        value: =floor(least_reserve / 100[kgf/cm^2]) * 100[kgf/cm^2]
        why: {ja: 切捨て, en: rounded down}

  - id: loose
    method: lateral.chang
    title: {ja: 緩い砂地盤中の杭, en: The pile in loose sand}
    text:
      ja: 本章と続く2章では、単位水平力を与えて特性値を求める。変位と断面力は、この水平力に対する値であり、水平力に比例する。
      en: This chapter and the next two find the characteristic value. Their sway and forces are for a unit load, and scale with it.
    given: &in_sand
      horizontal_load: =unit_load
      head: free
      free_length: =free_length
      embedment: =embedment
      youngs_modulus: =youngs_modulus
      second_moment: =pipe.second_moment
      subgrade_gradient: 0.13 kgf/cm^3

  - id: medium
    method: lateral.chang
    title: {ja: 中位の砂地盤中の杭, en: The pile in medium sand}
    given: {<<: *in_sand, subgrade_gradient: 0.45 kgf/cm^3}

  - id: dense
    method: lateral.chang
    title: {ja: 密な砂地盤中の杭, en: The pile in dense sand}
    given: {<<: *in_sand, subgrade_gradient: 1.06 kgf/cm^3}

  - id: correction
    method: pile.correction
    text:
      ja: 補正が杭に残すのは力ではなく曲率であるから、曲げは打込み時の断面で計算する。
      en: The pull locks a curvature into the pile, not a force, so the bending is worked on the section as driven.
    given:
      free_length: =free_length
      youngs_modulus: =youngs_modulus
      second_moment: =pipe.second_moment
      section_modulus: =pipe.section_modulus
      allowable_stress: =stress.least_reserve
      displacement: =pull
      supports:
        - {name: {ja: 海底面で固定, en: fixed at the seabed}, fixity_depth: 0 m}
        - {name: {ja: 根入れの1/3で固定, en: fixed a third down}, fixity_depth: =embedment / 3}
        - {name: {ja: 緩い砂, en: loose sand}, beta: =loose.beta}
        - {name: {ja: 中位の砂, en: medium sand}, beta: =medium.beta}
        - {name: {ja: 密な砂, en: dense sand}, beta: =dense.beta}

  - id: sag
    method: pile.sag
    text:
      ja: 片持ちばりの長さには、密な砂と緩い砂の等価片持ちばり長を 1 m 単位に切り上げて用いる。ここで求める曲げ応力度は、前章の補正に充てる応力度から差し引いていない。
      en: >-
        The lengths are the equivalent ones in dense and in loose sand, rounded up to the metre. The bending stress found here was
        not deducted from the stress set aside in the chapter before.
    given:
      weight_per_length: =pipe.weight_per_length
      youngs_modulus: =youngs_modulus
      second_moment: =pipe.second_moment
      section_modulus: =pipe.section_modulus
      piles:
        - {rake: 20 deg, length: "=ceil(correction.equivalent_length[5] / 1[m]) * 1[m]"}
        - {rake: 20 deg, length: "=ceil(correction.equivalent_length[3] / 1[m]) * 1[m]"}
        - {rake: 10 deg, length: &short "=sag.given.piles[1].length"}
        - {rake: 10 deg, length: &long "=sag.given.piles[2].length"}
        - {rake: 7 deg, length: *short}
        - {rake: 7 deg, length: *long}
