# The worked example of Imai (1991), §5. Its printed figures are in printed/imai.yaml.
title: {ja: 横荷重を受ける杭の曲げモーメントとせん断力, en: Moment and shear in a pile under a lateral load}
units: gravitational
project:
  date: 2026-04-01
  revision: A
text:
  ja: |
    地表面から {{ free_length }} の高さに {{ horizontal_load }} の水平力を受ける短い杭について、地中の曲げモーメントと
    せん断力を求める。

    本書は今井（1991）の計算例を計算し直したものである。同文献の根入れ長は 5.168 m と読めるが、そこに示された
    4乗の値と2つの表に整合する {{ embedment }} を用いた。
  en: |
    A short pile takes a horizontal load of {{ horizontal_load }}, {{ free_length }} above the ground. This book finds the
    moment and shear along its buried part.

    It works again the example of Imai (1991). His embedment reads 5.168 m; {{ embedment }} is used here, because its fourth
    power and both of his tables need it.

given:
  horizontal_load: 12.5 tf
  free_length: 1.67 m
  embedment: 5.68 m

chapters:
  - id: pile
    method: lateral.imai
    text:
      ja: 計算する深さは、同文献の表 5.1 と表 5.2 の深さを合わせたものである。
      en: The depths are those of the paper's tables 5.1 and 5.2 together.
    given:
      horizontal_load: =horizontal_load
      free_length: =free_length
      embedment: =embedment
      depths: [0 m, 0.5 m, 1.0 m, 1.5 m, 2.0 m, 2.5 m, 3.0 m, 4.0 m, 5.0 m, =embedment]
