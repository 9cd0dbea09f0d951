title: 自由長との比による仮想固定点 | Virtual fixed points by a ratio of the free length
terms:
  soil: 土質 | Soil
  depth_ratio: 自由長に対する深さの比 | Depth over free length
choices:
  soil:
    sand: 砂質土 | sand
    clay: 粘性土 | clay
text:
  purpose:
    ja: >-
      ラーメン計算では、杭は地中のある深さで固定されているものとみなす（{{ see_figure("piles") }}）。この仮想固定点の深さを、自由長に一定の比を乗じて求める。
    en: >-
      The frame calculation takes each pile as clamped at some depth ({{ see_figure("piles") }}). Here that depth is a set ratio of
      the free length.
  soil:
    sand:
      ja: 比には、文献が引用する設計要覧の砂質土の値を用いる。
      en: The ratio is the value for sand from the design handbook that the paper cites.
    clay:
      ja: 比には、文献が引用する設計要覧の粘性土の値を用いる。砂質粘土、または粘着力が 0.3 kgf/cm²（29 kN/m²）以上の粘土が対象であり、より軟弱な粘土には適用しない。
      en: >-
        The ratio is the value for clay from the design handbook that the paper cites. It holds for sandy clay, or for a cohesion
        of at least 0.3 kgf/cm² (29 kN/m²), and not for softer clay.
