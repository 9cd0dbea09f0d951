title: Chang の式による仮想固定点 | Virtual fixed points by Chang's solution
terms:
  rule: 仮想固定点のとり方 | Rule for the fixed point
  minimum_ratio: 自由長に対する深さの比の下限 | Least depth over free length
  soil_modulus: 地盤の弾性係数 | Modulus of the soil
  inverse_beta: 特性値の逆数 | Inverse of the characteristic value
  equal_stiffness_depth: 剛性が等しくなる深さ | Depth of equal stiffness
  stiffness_ratio: 剛性の比 | Stiffness ratio
choices:
  rule:
    first_fixed_point: 第1不動点 | first zero of deflection
    inverse_beta: 1/β | 1/β
    equal_stiffness: 剛性が等しくなる深さ | equal stiffness
headings:
  beta: 杭の特性値 | Characteristic value of the pile
  depths: 仮想固定点 | Virtual fixed points
remarks:
  no_free_length: 自由長が 0 の杭では定義されない。 | This is not defined for a pile with no free length.
  soft_column:
    ja: この深さで固定した柱の剛性は実際の杭の {ratio} 倍で、半分（本書の目安）に満たない。この杭が分担する水平力は大幅に過小となる。剛性が等しくなる深さを用いること。
    en: >-
      A column clamped at this depth is {ratio} times as stiff as the pile, which is under the threshold of this book of a half.
      The pile's share of a load is then much too small. Take the depth of equal stiffness.
  stiff_column:
    ja: 柱の剛性が実際の杭の2倍を超えるため、この柱で求める変位は過小となる。
    en: >-
      The column is over twice as stiff as the pile, so it understates the sway.
text:
  purpose:
    ja: >-
      ラーメン計算に用いる仮想固定点（{{ see_figure("piles") }}）を、一様な地盤中の弾性杭についての Chang の解から求める。杭頭は{{ value("head") }}とする。杭は十分に長く、根入れ長は $\pi/\beta$（およそ $3/\beta$）以上あるものとする。
    en: >-
      The virtual fixed points for the frame calculation ({{ see_figure("piles") }}) come from Chang's solution for an elastic pile
      in uniform soil. The head is {{ value("head") }}. The pile is assumed to be long, with an embedment of at least $\pi/\beta$, or about $3/\beta$.
  first_fixed_depth:
    ja: たわみが初めて 0 となる深さである。逆正接はラジアンで表す。
    en: >-
      This is where the deflection first becomes zero. The arctangent is in radians.
  equal_stiffness_depth:
    ja: この深さで固定した柱は、杭頭変位が地盤中の杭と等しくなる。この式は文献にはなく、Chang の解から導いたものである。
    en: A column clamped at this depth sways like the real pile. The formula is derived from Chang's solution, and is not in the paper.
  rule:
    first_fixed_point:
      ja: 仮想固定点には、第1不動点をとる。
      en: The fixed point is taken at the first zero of the deflection.
    inverse_beta:
      ja: 仮想固定点には、深さ $1/\beta$ の点をとる。これは文献にはなく、その後の港湾設計の慣用による。
      en: The fixed point is taken at the depth $1/\beta$. That is later port practice, and is not in the paper.
    equal_stiffness:
      ja: 仮想固定点には、剛性が等しくなる深さをとる。
      en: The fixed point is taken at the depth of equal stiffness.
  deeper:
    ja: ただし、自由長の {{ value("minimum_ratio") }} 倍より浅くはとらない。
    en: It is not taken shallower than {{ value("minimum_ratio") }} times the free length.
  stiffness_ratio:
    ja: 仮想固定点で固定した柱の剛性の、地盤中の杭の剛性に対する比である。固定点を深くとると、与えた荷重による曲げモーメントには安全側となるが、剛性、したがってその杭が分担する荷重は小さく見積もられる。
    en: >-
      This is the stiffness of the clamped column over that of the real pile. A deeper point is safe for the moment under a given
      load, but understates the stiffness, and with it the share of a load that the pile draws.
