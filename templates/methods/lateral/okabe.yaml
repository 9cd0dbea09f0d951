title: 岡部公式による根入れ長 | Embedment of a pile by Okabe's formula
terms:
  active_coefficient: 主働土圧係数 | Coefficient of active pressure
  resistance_gradient: 抵抗土圧係数 | Growth of the net resistance with depth
  line_load: 単位幅当り水平力 | Load on a unit width
  rotation_depth: 不動点の深さ | Depth of the stationary point
  length_ratio: 不動点の上下の長さの比 | Ratio of the lengths above and below it
  lower_length: 不動点より下の長さ | Length below the stationary point
headings:
  pressures: 抵抗土圧 | Resisting pressures
figures:
  pressures: 所要根入れ長と抵抗土圧の分布 | Required embedment and the pressures on it
text:
  purpose:
    ja: >-
      砂質地盤中の杭が水平力に抵抗するのに必要な根入れ長を、岡部公式によって求める（{{ see_figure("pressures") }}）。文献の図は確認できなかったため、本書では、式中の長さを自由長、荷重を単位幅当りの水平力と仮定した。
    en: >-
      This chapter finds, by Okabe's formula, the embedment that a pile in sand needs against a horizontal load
      ({{ see_figure("pressures") }}). The paper's figure could not be seen, so it is an inference that the length in the formula is
      the free length, and that the load is for a unit width.
  resistance_gradient:
    ja: 受働土圧と主働土圧の差の、深さ方向の増加率である。単位体積重量には入力値をそのまま用い、浮力は差し引かない。
    en: This is how fast the passive less the active pressure grows. The unit weight is used as given, with no buoyancy taken off.
  cubic:
    ja: 不動点の深さ $X_0$ は、自由長を $h$ として、次の3次方程式のただ一つの正の根である。
    en: With $h$ the free length, the depth $X_0$ of the stationary point is the one positive root of
  blocks:
    ja: >-
      公式は、深さ $x$ の前面の土圧を $K\,x\,(1 - x^2/X_0^2)$、背面の土圧を不動点から先端までの三角形分布とし、その先端の値と腕の長さに $Y_0 = X_0/4$ を仮定すると導かれる。この分布は文献の式から復元したものであり、次の値は参考値である。
    en: >-
      The formula follows if the pressure on the front at depth $x$ is $K\,x\,(1 - x^2/X_0^2)$, and that on the back a triangle from
      the stationary point to the toe, whose height and lever arm are taken at a trial $Y_0 = X_0/4$. This model is reconstructed
      from the printed equations, and the values below are for information.
