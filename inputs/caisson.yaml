# A caisson of ten cells afloat, by the series of Nomachi and Ishikura and as full plates. The design is invented.
title: {ja: 10室ケーソン 浮遊時の壁の曲げモーメント, en: Wall moments of a ten-cell caisson afloat}
project:
  facility: {ja: ケーソン 20 m × 9 m × 12 m, en: Caisson of 20 m × 9 m × 12 m}
  date: 2026-04-01
  revision: A
text:
  ja: |
    中詰のないケーソンが喫水 {{ draught }} で浮かぶとき、静水圧によって壁に生じる曲げモーメントを求める。
    能町・石倉の級数解と平板理論による解の二通りで計算し、最後に両者を比べる。寸法と荷重は例として仮定したものである。
  en: |
    An empty caisson floats at a draught of {{ draught }}. This book finds the moments that the water puts into its walls,
    first by the series of Nomachi and Ishikura and then as full plates, and sets the two side by side. The sizes and the
    load are assumed for the example.

given:
  height: 12 m
  youngs_modulus: 25 GPa
  draught: {value: 9 m, symbol: d, label: {ja: 喫水, en: Draught}}
  sea_water: {value: 10.1 kN/m^3, symbol: γ_w, label: {ja: 海水の単位体積重量, en: Unit weight of sea water}}

chapters:
  - id: water
    title: {ja: 静水圧, en: Water pressure}
    steps:
      - id: pressure
        symbol: p_w
        label: {ja: 下端の静水圧, en: Pressure at the base}
        formula: sea_water * draught

  - id: series
    method: caisson.series
    given:
      height: =height
      youngs_modulus: =youngs_modulus
      grid:
        x_spans: [4 m, 4 m, 4 m, 4 m, 4 m]
        y_spans: [4.5 m, 4.5 m]
        outer: {thickness: 0.4 m, pressure: =water.pressure, load_height: =draught}
        partitions: {thickness: 0.2 m}
      points:
        - {wall: 1, along: 1, up: 0.25}
        - {wall: 1, along: 0.5, up: 0.75}
        - {wall: 4, along: 0.3, up: 0.2}

  - id: plate
    method: caisson.plate
    given:
      height: =height
      youngs_modulus: =youngs_modulus
      grid: =series.given.grid
      points: =series.given.points

  - id: comparison
    title: {ja: 級数解と平板理論の比較, en: Series beside plates}
    text:
      ja: |
        曲げモーメントが最も大きい壁 1 について比べる。比は級数解を平板理論の解で除したもので、1 未満は級数解が危険側であることを示す。

        | 位置 | 級数解 | 平板理論 | 比 |
        |---|---|---|---|
        | 水平方向、側辺 | {{ series.min_horizontal_moment[1] }} | {{ plate.min_horizontal_moment[1] }} | {{ side }} |
        | 水平方向、径間 | {{ series.max_horizontal_moment[1] }} | {{ plate.max_horizontal_moment[1] }} | {{ span }} |
        | 鉛直方向、下端 | {{ series.min_vertical_moment[1] }} | {{ plate.min_vertical_moment[1] }} | {{ base }} |
        | 鉛直方向、中間部 | {{ series.max_vertical_moment[1] }} | {{ plate.max_vertical_moment[1] }} | {{ rise }} |

        級数解は水平方向では安全側、下端ではほぼ等しく、鉛直方向の中間部では危険側である。配筋には平板理論の値を用いる。
      en: |
        Wall 1 has the greatest moments. Each ratio is the series over the plates, so that one below 1 shows the series to be unsafe.

        | Place | Series | Plates | Ratio |
        |---|---|---|---|
        | Horizontal, side | {{ series.min_horizontal_moment[1] }} | {{ plate.min_horizontal_moment[1] }} | {{ side }} |
        | Horizontal, span | {{ series.max_horizontal_moment[1] }} | {{ plate.max_horizontal_moment[1] }} | {{ span }} |
        | Vertical, base | {{ series.min_vertical_moment[1] }} | {{ plate.min_vertical_moment[1] }} | {{ base }} |
        | Vertical, span | {{ series.max_vertical_moment[1] }} | {{ plate.max_vertical_moment[1] }} | {{ rise }} |

        The series is safe horizontally, about right at the base, and unsafe for the vertical moment in the span. The
        reinforcement is to follow the plates.
    steps:
      - id: side
        symbol: r_1
        label: {ja: 水平方向・側辺の比, en: "Ratio, horizontal at the side"}
        formula: series.min_horizontal_moment[1] / plate.min_horizontal_moment[1]
      - id: span
        symbol: r_2
        label: {ja: 水平方向・径間の比, en: "Ratio, horizontal in the span"}
        formula: series.max_horizontal_moment[1] / plate.max_horizontal_moment[1]
      - id: base
        symbol: r_3
        label: {ja: 鉛直方向・下端の比, en: "Ratio, vertical at the base"}
        formula: series.min_vertical_moment[1] / plate.min_vertical_moment[1]
      - id: rise
        symbol: r_4
        label: {ja: 鉛直方向・中間部の比, en: "Ratio, vertical in the span"}
        formula: series.max_vertical_moment[1] / plate.max_vertical_moment[1]
