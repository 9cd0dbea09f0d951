title: 許容支持力の決定 | Allowable capacity of a pile
indices:
  i: 推定値{} | Estimate {}
  j: 制限{} | Limit {}
terms:
  estimates: 極限支持力の推定値 | Estimates of the ultimate capacity
  estimates.name: 推定の方法 | Basis
  estimates.capacity: 推定値 | Estimate
  combine: 推定値のとり方 | Estimate taken
  limits: その他の制限 | Other limits
  limits.name: 制限の内容 | Limit
  limits.load: 荷重 | Load
  limits.safety_factor: 安全率 | Safety factor
  lowest_estimate: 推定値の最小 | Lowest estimate
  mean_estimate: 推定値の平均 | Mean estimate
  allowable_from_ultimate: 極限支持力による許容値 | Allowed by the ultimate capacity
  allowable_from_limit: 制限による許容値 | Allowed by the limit
choices:
  combine:
    minimum: 最小値 | lowest
    mean: 平均値 | mean
checks:
  load: 支持力の照査 | Axial capacity
rows:
  number: 番号 | No.
tables:
  estimates: 極限支持力の推定値 | Estimates of the ultimate capacity
  limits: その他の制限による許容値 | Loads that the other limits allow
figures:
  bars: 推定値と許容支持力 | Estimates and the allowable capacity
labels:
  ultimate: 極限支持力 | Ultimate capacity
  factored: 極限支持力／安全率 | Ultimate over its factor
  allowable: 許容支持力 | Allowable capacity
  load: 軸方向荷重 | Axial load
remarks:
  scattered_estimates:
    ja: 推定値の平均が、最小値 {lowest} の 1.5 倍（本書の目安）を超える。かけ離れた推定値とその単位を確かめるか、最小値を用いること。
    en: >-
      The mean is more than 1.5 times the lowest estimate, {lowest}; that is the threshold of this book. Check the outlying
      estimate and its unit, or take the minimum.
text:
  purpose:
    ja: '{{ see_table("estimates") }}の推定値から極限支持力を定め、許容支持力を求める（{{ see_figure("bars") }}）。'
    en: >-
      This chapter settles the ultimate capacity from the estimates in {{ see_table("estimates") }}, and from it the allowable
      capacity ({{ see_figure("bars") }}).
  ultimate_capacity:
    ja: 推定値の{{ value("combine") }}をとる。
    en: The {{ value("combine") }} of the estimates is taken.
  conclusion:
    ja: 以上より、許容支持力を {{ value("allowable_capacity") }} とする。
    en: The allowable capacity is therefore {{ value("allowable_capacity") }}.
  failed:
    ja: 荷重 {{ value("vertical_load") }} は、許容支持力 {{ value("allowable_capacity") }} を超える。
    en: The load of {{ value("vertical_load") }} exceeds the allowable capacity of {{ value("allowable_capacity") }}.
