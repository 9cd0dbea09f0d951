# The three-pile steel dolphin of Showa Yokkaichi Oil, after Iijima (1964), §5 I iii b.
# `keisansho check inputs/steel_dolphin.yaml inputs/printed/steel_dolphin.yaml` holds the paper's figures against it.
title: {ja: 昭和四日市石油ドルフィンの検討, en: Allowable load of the Showa Yokkaichi Oil dolphin}
units: gravitational
project:
  facility: {ja: 四日市港 鋼管杭式ドルフィン, en: Dolphin of steel pipe piles at Yokkaichi}
  date: 2026-04-01
  revision: A
text:
  ja: |
    外径 {{ diameter }}、肉厚 {{ thickness }} の高張力鋼管杭 {{ pile_count }} 本を三角形に配置したドルフィンについて、
    許容水平力と吸収エネルギーを求める。杭どうしはつなぎ材で結ばれているが、杭頭の回転は拘束されないものとする。

    本書は飯島（1964）が紹介した設計例を計算し直したものである。同文献は杭1本当りの許容水平力を 9.0 tf としているが、
    計算では {{ dolphin.pile_load }} となる。9.0 tf は危険側の値であり、本書では用いない。
  en: |
    The dolphin stands on {{ pile_count }} pipe piles of high-tensile steel, {{ diameter }} across and {{ thickness }} thick, set in
    a triangle. This book finds the load that it bears and the energy that it absorbs. Ties join the piles, but are not
    taken to keep their heads from turning.

    It works again a design that Iijima (1964) describes. He prints 9.0 tf as the allowable load on one pile, where the
    calculation gives {{ dolphin.pile_load }}. His figure is on the unsafe side, and is not used here.

given:
  pile_count: 3
  diameter: 500 mm
  thickness: 19 mm
  height: 11.5 m
  yield_stress: 3300 kgf/cm^2
  stress_ratio: 0.9
  youngs_modulus: {value: 2.1e6 kgf/cm^2, source: {ja: 同文献 §3 の値, en: as in §3 of the paper}}

chapters:
  - id: dolphin
    method: dolphin.cantilever_piles
    given:
      pile_count: =pile_count
      diameter: =diameter
      thickness: =thickness
      height: =height
      yield_stress: =yield_stress
      stress_ratio: =stress_ratio
      youngs_modulus: =youngs_modulus
