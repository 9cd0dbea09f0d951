title: 載荷試験から推定する仮想固定点 | Virtual fixed points from load tests
terms:
  tests: 載荷試験 | Load tests
  tests.free_length: 試験杭の自由長 | Free length of the test pile
  tests.depth: 試験で得た固定点の深さ | Depth found in the test
  test_ratio: 試験値の比 | Ratio found
  test_fixed_ratio: 試験杭の理論値の比 | Ratio by theory
  test_factor: 補正係数 | Correction factor
  mean_test_depth: 試験で得た深さの平均 | Mean depth found
  mean_test_ratio: 試験値の比の平均 | Mean ratio found
  low_factor: 補正係数の最小値 | Least factor
  mean_factor: 補正係数の平均値 | Mean factor
  high_factor: 補正係数の最大値 | Greatest factor
  first_fixed_ratio: 理論値の比 | Ratio by theory
  low_ratio: 比の下限 | Low ratio
  mean_ratio: 比の平均 | Mean ratio
  high_ratio: 比の上限 | High ratio
  low_depth: 深さの下限 | Low depth
  mean_depth: 深さの平均 | Mean depth
  high_depth: 深さの上限 | High depth
headings:
  tests: 試験値と理論値の比較 | Tests against theory
  piles: 設計に用いる杭 | The piles of the design
rows:
  test: 試験 | Test
tables:
  tests: 載荷試験の結果と補正係数 | Load tests and their factors
figures:
  trend: 自由長と、深さの比の関係 | Ratio of depth against free length
  piles: 杭と仮想固定点（平均値） | Piles and their mean fixed points
labels:
  length: 自由長 | Free length
  ratio: 深さの比 | Depth ratio
  theory: Chang の理論値 | Chang's solution
  mean: 補正後（平均） | Scaled, mean
  range: 補正後（下限・上限） | Scaled, low and high
  test: 試験値 | Tests
  pile: 設計に用いる杭 | Piles of the design
remarks:
  off_the_trend:
    ja: 試験による深さと Chang の式による深さに、2倍（本書の目安）を超える開きがあり、式の傾向に沿って外挿する根拠が乏しい。β とその単位、および深さを地表面から測っていることを確かめること。
    en: >-
      The tested depth differs from Chang's by more than a factor of 2, the threshold of this book, so there is little ground for
      following his trend. Check β and its unit, and that the depth is measured from the ground.
text:
  purpose:
    ja: >-
      載荷試験で得た固定点の深さを、自由長の異なる杭に当てはめる。{{ see_figure("trend") }}のように、Chang の理論曲線（杭頭{{ value("head") }}）を試験値を通るように定数倍して用いる。文献はこれを図上で行っており、本書では定数倍になると仮定した。
    en: >-
      Depths found in load tests are carried over to piles of other free lengths. Chang's curve for a {{ value("head") }} head is
      scaled to pass through the tests, as in {{ see_figure("trend") }}. The paper does this on a graph; the scaling is a
      reconstruction.
  test_fixed_ratio:
    ja: Chang の解による第1不動点の深さと自由長の比である。逆正接はラジアンで表す。
    en: >-
      This is the depth of Chang's first zero over the free length. The arctangent is in radians.
  piles:
    ja: 各杭の理論値に、補正係数の最小値、平均値および最大値を乗じる。
    en: Each pile's theoretical ratio is multiplied by the least, the mean and the greatest factor.
