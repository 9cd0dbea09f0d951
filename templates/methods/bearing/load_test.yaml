title: 鉛直載荷試験による極限支持力 | Ultimate capacity from a load test
indices:
  i: 測点{} | Reading {}
  j: 直線{} | Line {}
terms:
  readings: 測定値 | Readings
  readings.load: 荷重 | Load
  readings.settlement: 総沈下量 | Settlement
  readings.residual_settlement: 塑性沈下量 | Residual settlement
  total_settlement_limit: 総沈下量の限界値 | Limit of the total settlement
  residual_settlement_limit: 塑性沈下量の限界値 | Limit of the residual settlement
  settlement_rate_limit: 沈下率の限界値 | Limit of the settlement rate
  slope_ratio: 弾性沈下の勾配に対する倍率 | Multiple of the elastic slope
  initial_points: 初期の直線に用いる点の数 | Points in the initial line
  final_points: 終期の直線に用いる点の数 | Points in the final line
  mean_load: 荷重の平均 | Mean load
  mean_settlement: 沈下量の平均 | Mean settlement
  load_squares: 荷重の偏差平方和 | Sum of squares
  load_products: 荷重と沈下量の偏差積和 | Sum of products
  initial_slope: 初期の直線の勾配 | Slope of the initial line
  initial_intercept: 初期の直線の切片 | Intercept of the initial line
  final_slope: 終期の直線の勾配 | Slope of the final line
  final_intercept: 終期の直線の切片 | Intercept of the final line
  elastic_slope: 弾性沈下の勾配 | Elastic slope
  slope_limit: 勾配比による沈下率の限界値 | Rate that the slope ratio allows
  middle_load: 荷重段階の中央の荷重 | Middle load of the step
  settlement_rate: 沈下率 | Settlement rate
  last_load: 最大荷重 | Greatest load
  last_settlement: 最大荷重での沈下量 | Settlement at the greatest load
  chord_offset: 弦からの離れ | Offset from the chord
  load_at_tangent_intersection: 接線の交点の荷重 | Load where the tangents meet
  load_at_knee: 勾配の急変点の荷重 | Load at the knee
  load_at_total_settlement: 総沈下量による荷重 | Load at the total settlement limit
  load_at_residual_settlement: 塑性沈下量による荷重 | Load at the residual settlement limit
  load_at_settlement_rate: 沈下率による荷重 | Load at the settlement rate limit
  load_at_slope_ratio: 勾配比による荷重 | Load at the slope ratio
headings:
  slopes: 荷重–沈下曲線の勾配 | Slopes of the curve
  criteria: 各判定法による荷重 | The load by each criterion
  ultimate: 極限支持力 | Ultimate capacity
rows:
  reading: 測点 | Reading
  line: 直線 | Line
tables:
  readings: 載荷試験の測定値 | Readings of the test
  lines: 最小二乗法に用いる和 | Sums for the least-squares lines
  rates: 各荷重段階の沈下率 | Settlement rate in each step
figures:
  curve: 荷重–沈下曲線と各判定法による荷重 | Load–settlement curve and the load by each criterion
labels:
  load: 荷重 | Load
  settlement: 沈下量 | Settlement
  residual: 塑性沈下量 | Residual settlement
  fitted: 初期・終期の直線 | Initial and final lines
remarks:
  no_bend:
    ja: 終期の勾配が初期の勾配の2倍に満たず、曲線に明らかな折れがないため、求めない。
    en: The final slope is less than twice the initial one, so the curve has no clear bend.
  no_intersection: 2本の直線が正の荷重で交わらないため、求めない。 | The two lines do not meet at a positive load.
  scattered:
    ja: 判定法による荷重の最大が最小の 1.5 倍（本書の目安）を超える。平均を用いてよいか、曲線を見て判断すること。
    en: >-
      The greatest load read is more than 1.5 times the least, the threshold of this book. Judge from the curve whether their mean
      will do.
  no_knee:
    ja: どの測点も、原点と最後の測点を結ぶ弦より沈下が小さい側にないため、求めない。
    en: No reading has settled less than the chord from the origin to the last one.
  no_residuals: 除荷後の沈下量が測定されていないため、求めない。 | No settlement was read after unloading.
  not_reached: 試験の範囲では限界値に達しない。 | The limit is not reached within the test.
  outside_test:
    ja: 試験した荷重の範囲の外にあるが、平均には含めている。直線に用いる点の数を見直すこと。
    en: This lies outside the loads tested, yet counts towards the mean. Review the number of points in the two lines.
  lower_bound:
    ja: どの判定法の限界にも達していない。この値は最大の試験荷重であり、極限支持力はこれ以上である。
    en: No criterion is met. This is the greatest load tested, and the ultimate capacity is at least as much.
text:
  purpose:
    ja: >-
      鉛直載荷試験の測定値（{{ see_table("readings") }}、{{ see_figure("curve") }}）から、6通りの判定法で極限支持力を読み取る。曲線は、原点と各測点を直線で結んだものとする。文献は判定法の名称と限界値のみを示しており、数値的な読み取り方と、平均をとることは本書で定めた。
    en: >-
      Six criteria read the ultimate capacity from a vertical load test ({{ see_table("readings") }}, {{ see_figure("curve") }}). The
      curve runs straight from the origin and between the readings. The paper gives only the names and limits of the criteria; the
      numerical rules, and the taking of their mean, are this book's own.
  lines:
    ja: >-
      原点も1点と数え、最初の {{ value("initial_points") }} 点（$j = 1$）と最後の {{ value("final_points") }} 点（$j = 2$）に、最小二乗法で直線 $s = m_j P + c_j$ を当てはめる（{{ see_table("lines") }}）。和はその直線に用いる測点についてとり、原点の項は和の外に書く。
    en: >-
      Counting the origin as a point, lines $s = m_j P + c_j$ are fitted by least squares to the first {{ value("initial_points") }}
      points ($j = 1$) and to the last {{ value("final_points") }} ($j = 2$); see {{ see_table("lines") }}. Each sum is over the readings
      of that line, and the term of the origin is written before it.
  elastic_slope:
    ja: >-
      {% if has("readings.residual_settlement") %}除荷した測点について、戻った沈下量に原点を通る直線を当てはめる。{% else %}除荷の測定がないため、初期の勾配で代える。{% endif %}
    en: >-
      {% if has("readings.residual_settlement") %}A line through the origin is fitted to the settlement recovered, over the readings
      that were unloaded.{% else %}The pile was never unloaded, so the initial slope stands in.{% endif %}
  settlement_rate:
    ja: 各荷重段階の勾配であり、その段階の中央の荷重での値とする。
    en: This is the slope of each step, and is placed at the middle load of that step.
  chord_offset:
    ja: 原点と最後の測点を結ぶ弦から、各測点がどれだけ離れているかを表す。
    en: This measures how far each reading lies from the chord between the origin and the last one.
  criteria:
    ja: 限界値に達する荷重は、初めてこれに達する区間を直線で補間して求める。最初の段階の沈下率がすでに限界値に達していれば、その中央の荷重とする。
    en: >-
      The load at a limit is interpolated where the limit is first reached. If the rate is already there in the first step, the middle
      load of that step is taken.
  load_at_knee:
    ja: 弦からの離れが最大となる測点の荷重とする。
    en: This is the load of the reading with the greatest offset from the chord.
  mean:
    ja: 求められた荷重の平均をとる。
    en: The loads found are averaged.
  none:
    ja: どの判定法でも荷重が定まらないため、最大の試験荷重をとる。
    en: No criterion gives a load, so the greatest load tested is taken.
  conclusion:
    ja: 以上より、極限支持力を {{ value("ultimate_capacity") }} とする。
    en: The ultimate capacity is therefore {{ value("ultimate_capacity") }}.
  at_least:
    ja: 以上より、極限支持力は {{ value("ultimate_capacity") }} 以上である。
    en: The ultimate capacity is therefore at least {{ value("ultimate_capacity") }}.
