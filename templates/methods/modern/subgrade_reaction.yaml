title: 横方向地盤反力係数と仮想固定点 | Lateral subgrade modulus and virtual fixed point
theory: チャンの方法による仮想固定点 | Virtual fixed point by Chang's method
to_confirm:
  consistent: 地盤反力係数を深さ 1/β までの単純平均とすること | The simple average of the modulus down to 1/β
indices:
  i: 層{} | Layer {}
terms:
  youngs_modulus: ヤング係数 | Young's modulus
  top_level: （仮想）地表面の標高 | Level of the (virtual) ground surface
  layers.subgrade_modulus: 地盤反力係数の指定値 | Specified modulus
  subgrade_coefficient: 地盤反力係数とN値の比 | Subgrade modulus per unit N-value
  layer_modulus: 各層の地盤反力係数 | Modulus of the layer
  averaging_depth: 平均をとる深さ | Averaging depth
  layer_length: 平均に用いる層厚 | Thickness within the averaging depth
  subgrade_modulus: 横方向地盤反力係数 | Lateral subgrade modulus
  beta: 杭の特性値 | Characteristic value of the pile
  fixed_depth: 仮想固定点の深さ | Depth of the virtual fixed point
  fixed_level: 仮想固定点の標高 | Level of the virtual fixed point
  required_embedment: 所要根入れ長 | Required embedment
tables:
  layers: 土層と地盤反力係数 | Layers and their moduli
  lengths: 平均に用いる各層の厚さ | Thickness of each layer in the mean
figures:
  layers: 土層と仮想固定点（黒丸、杭の下部は省略） | Layers, and the virtual fixed point as a black dot; the pile continues below
labels:
  fixed: 仮想固定点 | Fixed point
  surface: （仮想）地表面 | (Virtual) ground surface
  profile: 地盤反力係数 | Modulus
remarks:
  soft_below:
    ja: >-
      仮想固定点から深さ {depth} までの地盤は、平均して、計算に用いた地盤反力係数 {modulus} の 1/3（本計算法の目安）より軟らかい。式は下方にも同じ地盤が続くことを前提としており、固定点は浅すぎ、所要根入れ長は短すぎるおそれがある。多層地盤のばねで支えた杭として解くか、軟らかい層の係数で計算すること。
    en: >-
      From the fixed point to a depth of {depth}, the ground has on average less than a third of the modulus of {modulus}, which is
      this method's own threshold. The formulas assume that the same ground goes on below, so the fixed point may be too high and
      the required embedment too short. Solve the pile on layered springs, or use the modulus of the soft layer.
text:
  purpose:
    ja: >-
      {{ see_figure("layers") }}の地盤について、杭の横抵抗に用いる地盤反力係数と、仮想固定点の深さを求める。深さは地表面から測る。斜面では、杭の位置での斜面の高さの 1/2 にある仮想地表面から測る。
    en: >-
      The ground of {{ see_figure("layers") }} gives the pile's lateral subgrade modulus and the depth of its virtual fixed
      point. Depths run from the surface. On a slope, the virtual ground surface is used, at half the slope's height at the pile.
  consistent:
    ja: >-
      地盤反力係数は、深さ $z = 1/\beta$ までの平均とする（単純平均とする点は要確認）。杭の特性値 $\beta$ もその平均で決まるので、両者が整合する深さを次式から求める。
    en: >-
      The modulus is the mean down to $z = 1/\beta$ (the simple average is to be confirmed). The pile's characteristic value
      $\beta$ depends on that mean in turn, and the two agree at the depth that solves:
  solved:
    ja: 杭のヤング係数 $E$ = {{ value("youngs_modulus") }}、断面二次モーメント $I$ = {{ value("second_moment") }}、外径 $D$ = {{ value("diameter") }} として解くと、$z$ = {{ value("averaging_depth") }} を得る。
    en: With the pile's $E$ = {{ value("youngs_modulus") }}, $I$ = {{ value("second_moment") }} and $D$ = {{ value("diameter") }}, the solution is $z$ = {{ value("averaging_depth") }}.
  conclusion:
    ja: この杭の仮想固定点は深さ {{ value("fixed_depth") }} にある。長い杭として扱うには、{{ value("required_embedment") }} 以上の根入れが必要である。
    en: The virtual fixed point is {{ value("fixed_depth") }} deep. A long pile needs an embedment of at least {{ value("required_embedment") }}.
  greatest:
    ja: 以上より、所要根入れ長の最大値は{{ case }}の {{ value("required_embedment") }} である。
    en: The greatest required embedment is therefore {{ value("required_embedment") }}, for {{ case }}.
