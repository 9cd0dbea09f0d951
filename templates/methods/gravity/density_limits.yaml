title: 限界比重 | Limits of the density of the wall
indices:
  j: ケース{} | Case {}
terms:
  allowable_pressures: 許容支持力 | Allowable pressure
  reference_unit_weight: 基準単位体積重量 | Reference unit weight
  toe_limit: 合力が前趾を通る比重 | Unit weight that puts the resultant at the toe
  overturning_reference: 転倒に対する基準値 | Reference for overturning
  overturning_limit: 転倒限界比重 | Limit for overturning
  middle_third_limit: ミドルサード限界比重 | Limit for the middle third
  middle_third_pressure: ミドルサード限界での前趾圧 | Toe pressure at the limit for the middle third
  uniform_unit_weight: 等分布となる比重 | Unit weight for a uniform pressure
  uniform_ratio: 等分布となる比重と裏込めの比重の比 | Its ratio to that of the backfill
  uniform_pressure: 等分布のときの底面反力 | Uniform base pressure
  bearing_reference: 支持力に対する基準値 | Reference for bearing
  bearing_limit: 支持力限界比重 | Limit for bearing
headings:
  overturning: 転倒による限界 | Limits set by overturning
  distribution: 底面反力の分布による限界 | Limits set by the shape of the base pressure
  bearing: 許容支持力による限界 | Limits set by the allowable pressure
rows:
  case: ケース | Case
tables:
  bearing: 許容支持力と限界比重 | Limit for each allowable pressure
figures:
  pressure: 壁体比重に対する底面反力と各限界 | Base pressure against the unit weight, with the limits
remarks:
  out_of_reach:
    ja: 負の値であり、実在の壁体はすべてこの限界を超える（どれほど軽くしても、この条件は満たせない）。
    en: This is negative, so every real wall exceeds it. No wall meets the condition, however light it is made.
  no_unit_weight:
    ja: どのような比重でも底面反力がその許容支持力を超えるため、該当するケースには存在しない。
    en: Where the table has a dash, no unit weight keeps the base pressure within what is allowed.
text:
  purpose:
    ja: >-
      滑動に対する安全率を一定に保つと、壁体が重いほど底幅が狭くなり、転倒と底面反力に対して不利になる。ここでは、各条件を満たす壁体の水中単位体積重量 $\varphi_1$（以下、比重という）の上限を求める。
    en: >-
      At constant safety against sliding, a heavier wall is narrower, and so worse off in overturning and base pressure. This chapter
      finds the greatest submerged unit weight $\varphi_1$ of the wall that meets each condition.
  reference_unit_weight:
    ja: 出典の各式に共通する量を一つの記号にまとめる。このまとめ方と、以下の基準値は、本書の整理による。
    en: One symbol stands for what all the paper's formulas share. It and the other references below are this book's arrangement.
  toe_limit:
    ja: これより重い壁体は転倒する。
    en: Any heavier wall overturns.
  middle_third_limit:
    ja: これより重い壁体では、合力が底幅の中央 1/3 を外れ、後趾が浮く。
    en: In a heavier wall the resultant leaves the middle third, and the heel lifts.
  uniform_unit_weight:
    ja: 合力が底面の中央を通る比重である。これより軽くすると、後趾圧が前趾圧を上回る。
    en: The resultant then passes through the middle of the base. In a lighter wall the heel pressure is the greater.
  bearing:
    ja: 前趾圧が許容支持力に等しくなる比重を求める。許容支持力が {{ symbol("middle_third_pressure") }} 以下であれば反力は台形に、これを超えれば三角形に分布する。
    en: >-
      The limit is the unit weight at which the toe pressure is just what is allowed. The pressure is a trapezoid up to
      {{ symbol("middle_third_pressure") }}, and a triangle above it.
  conclusion:
    ja: 以上より、転倒に対して所要の安全率を得るには、比重を {{ value("overturning_limit") }} 以下とする。{% if has("bearing_limit") %}あわせて、地盤の許容支持力に応じた{{ see_table("bearing") }}の限界を超えてはならない。{% endif %}
    en: >-
      For the required safety against overturning, the unit weight must therefore be at most {{ value("overturning_limit") }}.
      {% if has("bearing_limit") %}Nor may it exceed the limit in {{ see_table("bearing") }} for the ground in hand.{% endif %}
  no_wall:
    ja: 滑動だけから定めた底幅では、どのような比重でも転倒に対する所要の安全率は得られない。
    en: At the width that sliding alone calls for, no unit weight gives the required safety against overturning.
