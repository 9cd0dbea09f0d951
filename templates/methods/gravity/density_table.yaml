title: 壁体比重と安定条件 | Density of the wall and its stability
indices:
  i: ケース{} | Case {}
terms:
  wall_unit_weights: 壁体の水中単位体積重量 | Submerged unit weight of the wall
  eccentricity_ratio: 偏心率 | Eccentricity ratio
  mean_pressure: 平均反力 | Mean pressure
headings:
  size: 滑動から定まる断面 | The section that sliding calls for
  overturning: 転倒と合力の位置 | Overturning, and the place of the resultant
  pressure: 底面反力 | Base pressure
rows:
  case: ケース | Case
tables:
  size: 各比重の断面と合力の位置 | Section and resultant for each unit weight
  pressure: 各比重の底面反力 | Base pressure for each unit weight
figures:
  section: 壁体と作用する力（1ケースを縮尺どおりに示す） | Wall and its forces, to scale for one case
  size: 壁体比重と所要底幅・断面積 | Width and area against the unit weight
  pressure: 壁体比重と底面反力（転倒しない範囲） | Base pressure against the unit weight, where the wall stands
labels:
  base_width: 所要底幅 | Width
text:
  purpose:
    ja: >-
      滑動に対する安全率を一定に保ったまま壁体の比重を変え、所要底幅、転倒に対する安全率および底面反力の変化を調べる。{{ see_figure("section") }}の $R$ は、重量 $W$ と水平力 $P$ の合力である。
    en: >-
      The density of the wall is varied at constant safety against sliding, to see what becomes of its width, its safety against
      overturning and its base pressure. In {{ see_figure("section") }}, $R$ is the resultant of the weight $W$ and the load $P$.
  size:
    ja: 所要重量は比重によらないので、軽い壁体ほど底幅と断面積が大きくなる（{{ see_figure("size") }}）。
    en: The required weight does not depend on the density, so a lighter wall is wider and larger ({{ see_figure("size") }}).
  eccentricity_ratio:
    ja: 絶対値が 1 以下であれば、合力はミドルサードの中にある。
    en: Between −1 and 1, the resultant lies in the middle third.
  effective_width:
    ja: 出典に従い、偏心量の符号を残す。転倒する壁体では負となり、合力が後趾側にあれば底幅を超える。
    en: As in the paper, the eccentricity keeps its sign. The width is negative for a wall that overturns, and exceeds the base when the resultant lies towards the heel.
  conclusion:
    ja: 滑動の安全率が同じであれば、壁体が軽いほど転倒に対して安全となり、前趾圧は小さくなる。ただし、偏心量が負となるまで軽くすると、後趾圧が前趾圧を上回る。
    en: >-
      At equal safety against sliding, a lighter wall is safer against overturning and presses less on its toe. Once it is so light
      that the eccentricity is negative, however, the heel pressure is the greater.
