title: ウェルの方式による根入れ長 | Embedment of a rigid pile by the well method
terms:
  cohesion: 粘着力 | Cohesion
  safety_factor: 所要安全率 | Required safety factor
  peak_reaction_depth: 最大抵抗土圧の深さ | Depth of the greatest pressure
  passive_pressure: 最大抵抗土圧の深さの受働土圧 | Passive pressure at the depth of the peak
  achieved_safety_factor: 安全率 | Safety factor
headings:
  pressures: 抵抗土圧と受働土圧 | Resisting and passive pressures
figures:
  pressures: 抵抗土圧の分布と受働土圧 | Resisting pressure and the passive line
labels:
  passive: 受働土圧 | Passive pressure
remarks:
  below_one: 1 より小さいため、受働土圧を超える抵抗土圧を許すことになる。 | Being less than 1, this lets the pressure exceed the passive one.
  pressure_of_long_pile:
    ja: 根入れ長 {embedment} は杭幅の 20 倍（本書の目安）を超え、杭の全長を剛体とはみなせない。この土圧は過小で、安全率は過大である。根入れ長の照査には影響しない。根入れ長には、剛体とみなせる長さだけを与えること。
    en: >-
      The embedment of {embedment} is over 20 widths, the threshold of this book, so the whole pile is not rigid. This pressure
      is too low and the factor of safety too high, though the check of the embedment stands. Give as the embedment only the
      length that acts as a rigid body.
text:
  purpose:
    ja: >-
      杭をウェルのような剛体とみなし、放物線分布の抵抗土圧（{{ see_figure("pressures") }}）の最大値が、同じ深さの受働土圧に対して所要の安全率をもつ根入れ長を求める。文献は方法の名を挙げるだけで、式を示していない。抵抗土圧の式は釣合い条件から導いた。判定条件は物部の方法として一般に知られているものであるが、原典は確認していない。
    en: >-
      The pile is taken as rigid, like a well, under a parabolic pressure ({{ see_figure("pressures") }}). This chapter finds the
      embedment at which the crest of that pressure has the required margin against the passive pressure at the same depth. The paper
      names the method but gives no formula. The pressures are derived from equilibrium; the criterion is Mononobe's as generally
      known, and no source for it was confirmed.
  passive_coefficient:
    ja: Rankine の土圧による。
    en: The pressure is Rankine's.
  criterion:
    ja: 根入れ長が増すと、最大抵抗土圧 $p_1$ は減り、その深さの受働土圧 $p_p$ は増す（式は次節に示す）。したがって、所要安全率を $F$ として、次式を満たす根入れ長がただ一つ定まる。
    en: >-
      As the embedment grows, the crest pressure $p_1$ falls and the passive pressure $p_p$ at its depth rises; the next section has
      their formulas. With $F$ the required safety factor, just one embedment therefore satisfies
  at_given:
    ja: 以下は、根入れ長 {{ value("embedment") }} における値である。
    en: The values below are for the embedment of {{ value("embedment") }}.
  at_required:
    ja: 以下は、所要根入れ長における値である。
    en: The values below are for the required embedment.
  achieved_safety_factor:
    ja: 放物線の頂点で比べた値である。粘着力がなく安全率が 2 未満の場合、地表面の近くでは抵抗土圧が受働土圧を上回る。
    en: This compares the two at the crest. With no cohesion and a factor below 2, the parabola exceeds the passive line near the surface.
  toe_pressure:
    ja: 杭の背面に働く土圧の大きさである。参考値であり、照査には用いない。
    en: This is the size of the pressure on the back of the pile. It is for information, and is not checked.
