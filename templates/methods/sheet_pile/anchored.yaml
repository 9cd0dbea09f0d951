title: 控え式矢板壁 | Anchored sheet-pile wall
theory: >-
  物部・岡部の式、フリーアースサポート法、仮想ばり法、ロウの方法
  | Mononobe and Okabe; free earth support; the virtual beam; Rowe's correction
to_confirm:
  on_balance: 仮想海底面の位置 | Level of the virtual seabed
terms:
  penetration: 根入れの照査の係数 | Factors for the embedment
  penetration.adjustment_factor: 調整係数（根入れ） | Adjustment factor for the embedment
  penetration.load_factor: 荷重項の部分係数（根入れ） | Load factor for the embedment
  penetration.resistance_factor: 抵抗項の部分係数（根入れ） | Resistance factor for the embedment
  support: 仮想ばりの下側の支点 | Lower support of the beam
  rowe_modulus: 矢板壁の地盤反力係数 | Subgrade modulus of the wall
  strip_load: 帯の荷重 | Load of the strip
  strip_load_moment: 帯の荷重のモーメント | Moment of the strip's load
  summed_load: 荷重の累計 | Sum of the loads
  summed_load_moment: 荷重のモーメントの累計 | Sum of the loads' moments
  strip_resistance: 帯の受働土圧 | Passive force of the strip
  strip_resistance_moment: 帯の受働土圧のモーメント | Moment of the strip's passive force
  summed_resistance: 受働土圧の累計 | Sum of the passive forces
  summed_resistance_moment: 受働土圧のモーメントの累計 | Sum of the passive moments
  free_earth_embedment: フリーアースサポート法による根入れ長 | Embedment by free earth support
  free_earth_level: モーメントが釣り合う高さ | Level at which the moments balance
  free_earth_depth: 帯の上端から釣合い点までの深さ | Depth of the balance within its strip
  free_earth_load: 釣合い点の荷重強度 | Load at the balance
  free_earth_resistance: 釣合い点の受働土圧強度 | Passive pressure at the balance
  active_moment: 釣合い点までの荷重のモーメント | Moment of the load down to the balance
  passive_moment: 釣合い点までの受働土圧のモーメント | Passive moment down to the balance
  unfactored_embedment: 係数を乗じずにモーメントが釣り合う深さ | Depth at which the moments balance without factors
  support_level: 下側の支点の高さ | Level of the lower support
  span: 仮想ばりの支間 | Span of the beam
  support_depth: 帯の上端から支点までの深さ | Depth of the support within its strip
  support_load: 支点の荷重強度 | Load at the support
  support_resistance: 支点の受働土圧強度 | Passive pressure at the support
  total_load: 水平力の合計 | Total horizontal force
  load_moment: タイ材取付点まわりのモーメント | Moment about the tie
  support_reaction: 下側の支点の反力 | Reaction at the lower support
  beam_reaction: 仮想ばりのタイ材取付点反力 | Reaction of the beam at the tie
  strip_shear: せん断力が 0 となる帯の上端のせん断力 | Shear at the top of the strip in which it vanishes
  zero_shear_depth: 帯の上端からせん断力 0 点までの深さ | Depth of zero shear within its strip
  zero_shear_level: せん断力 0 点の高さ | Level of zero shear
  zero_shear_load: せん断力 0 点の正味の荷重強度 | Net pressure at zero shear
  upper_moment: せん断力 0 点より上の荷重のモーメント | Moment of the load above zero shear
  span_moment: 仮想ばりの最大曲げモーメント | Greatest moment in the span
  tie_moment: 張出し部の曲げモーメント | Moment of the overhang
  tie_height: 海底面からタイ材取付点までの高さ | Height of the tie above the seabed
  flexibility: フレキシビリティナンバー | Flexibility number
  similarity: シミラリティナンバー | Similarity number
  rowe_ratio: 根入れ長比 | Embedment ratio
  rowe_embedment: ロウの方法による根入れ長 | Embedment by Rowe
  moment_factor: 曲げモーメントの補正係数 | Factor on the moment
  reaction_factor: 反力の補正係数 | Factor on the reaction
  toe_level: 矢板の下端高 | Level of the toe
  toe_depth: 帯の上端から矢板の下端までの深さ | Depth of the toe within its strip
  toe_load: 矢板の下端の荷重強度 | Load at the toe
  toe_resistance: 矢板の下端の受働土圧強度 | Passive pressure at the toe
  toe_active_moment: 矢板の下端までの荷重のモーメント | Moment of the load down to the toe
  toe_passive_moment: 矢板の下端までの受働土圧のモーメント | Passive moment down to the toe
  penetration_ratio: 根入れの作用耐力比 | Ratio of the moments about the tie
choices:
  support:
    seabed: 海底面 | the seabed
    balance: 仮想海底面 | the virtual seabed
    free_earth: モーメントが釣り合う点 | where the moments balance
checks:
  penetration: 根入れ部の安定の照査 | Stability of the toe
headings:
  free_earth: フリーアースサポート法による根入れ長 | Embedment by free earth support
  beam: 仮想ばり法による断面力 | Forces in the virtual beam
  rowe: ロウの方法による補正 | Rowe's correction
tables:
  sums: 各帯の力とタイ材取付点まわりのモーメント | Forces of the strips, and their moments about the tie
figures:
  beam: 仮想ばりのせん断力と曲げモーメント（補正前） | Shear and moment in the virtual beam, before any correction
labels:
  beam: 仮想ばり | Beam
  shear: せん断力 | Shear
remarks:
  rowe_reduces:
    ja: 補正係数が 1 を下回り、仮想ばり法の値を低減する。式の適用範囲は確認できていないので、低減してよいかを確かめること。
    en: This factor is below 1, and reduces the result of the beam. The range of its formula is not confirmed, so check that a reduction is allowed.
  soft_support:
    ja: >-
      仮想ばりの支点より下に、荷重強度が受働土圧を上回る粘性土がある。この土は支点とならず、曲げモーメントとタイ材の反力は過小（危険側）となる。地盤を改良するか、支点を下げて計算すること。
    en: >-
      Below the support of the beam lies clay in which the load exceeds the passive pressure. It gives no support, so the moment and
      the reaction at the tie are too low. Improve the ground, or take a lower support.
  greater_below:
    ja: せん断力が 0 となる点がさらに下にもあり、そこでの曲げモーメントの方が大きい。軟弱な層を挟む地盤では、この方法は危険側となる。
    en: The shear is zero again further down, and the moment is greater there. With a soft layer in the embedment, this method is unsafe.
text:
  purpose:
    ja: >-
      タイ材で支えた矢板壁について、根入れ長、曲げモーメントおよびタイ材取付点反力を、壁の単位延長当りで求める。背後には主働土圧と水圧が、海底面より下の前面には受働土圧が働く（{{ see_figure("diagram") }}）。
    en: >-
      The embedment, the bending moment and the reaction at the tie are found for a unit length of anchored wall. Active pressure and
      water load it, and passive pressure resists below the seabed ({{ see_figure("diagram") }}).
  sums:
    ja: >-
      各帯の力とタイ材取付点まわりのモーメントを、上から累計する（{{ see_table("sums") }}）。取付点より上の荷重のモーメントは負である。受働土圧も同じ式による。帯の途中までの分は、用いる式の中で加える。
    en: >-
      The forces of the strips and their moments about the tie are summed from the top ({{ see_table("sums") }}). Load above the tie has
      a negative moment. The passive pressure follows by the same formulas. Part of a strip is added in the formula that needs it.
  free_earth:
    ja: タイ材取付点まわりで、荷重と受働土圧のモーメントが係数を乗じて釣り合う深さのうち、最も浅いものを求める。調整係数 $m$ は {{ value("penetration.adjustment_factor") }}、荷重項の部分係数 $\gamma_S$ は {{ value("penetration.load_factor") }}、抵抗項の部分係数 $\gamma_R$ は {{ value("penetration.resistance_factor") }} である。
    en: >-
      The embedment is the least at which the factored moments of the load and of the passive pressure balance about the tie. The
      adjustment factor $m$ is {{ value("penetration.adjustment_factor") }}, the load factor $\gamma_S$ is
      {{ value("penetration.load_factor") }}, and the resistance factor $\gamma_R$ is {{ value("penetration.resistance_factor") }}.
  root: これを解くと次のようになる。圧力は帯の中で内挿する。 | Its solution follows, with the pressures interpolated within their strip.
  on_seabed:
    ja: 矢板壁を、タイ材取付点と海底面で支えられた単純ばりとみなし、海底面より上の荷重を載せる（{{ see_figure("beam") }}）。荷重には係数を乗じない。
    en: The wall is taken as a beam on simple supports at the tie and the seabed, under the load above the seabed, without factors ({{ see_figure("beam") }}).
  on_balance:
    ja: >-
      矢板壁を、タイ材取付点と仮想海底面で支えられた単純ばりとみなし、荷重と受働土圧の差を載せる（{{ see_figure("beam") }}）。仮想海底面は、受働土圧が初めて荷重強度に達する高さとする。
    en: >-
      The wall is taken as a beam on simple supports at the tie and the virtual seabed, under the load less the passive pressure
      ({{ see_figure("beam") }}). The virtual seabed is where the passive pressure first meets the load.
  on_free_earth:
    ja: 係数を乗じずにモーメントが釣り合う深さまでの矢板壁に、荷重と受働土圧の差を載せる（{{ see_figure("beam") }}）。下端には反力が生じない。
    en: >-
      The load less the passive pressure acts on the wall, down to where the moments balance without factors ({{ see_figure("beam") }}).
      That end has no reaction.
  at_support: 支点の圧力は、帯の中で内挿する。 | The pressures at the support are interpolated within their strip.
  upper_moment: せん断力 0 点の荷重強度は、帯の中で内挿する。 | The pressure at zero shear is interpolated within its strip.
  rowe:
    ja: 矢板の剛性と地盤の硬さに応じて、根入れ長を求め、仮想ばり法の曲げモーメントと反力を補正する。式の定数は{{ "地震時" if has("active_seismic_angle") else "常時" }}のものである。剛性には、安全側となる腐食前の値を用いる。
    en: >-
      The stiffness of the wall against that of the ground gives an embedment, and corrects the moment and the reaction of the beam.
      The constants are those for {{ "an earthquake" if has("active_seismic_angle") else "the static case" }}. The wall is taken as new, which is the safe side.
  no_rowe: ロウの方法による補正は行わない。 | Rowe's correction is not applied.
  at_toe:
    ja: 根入れが長くても、下端が軟弱な層に入ると安定しないことがあるため、矢板の下端までのモーメントを比べる。
    en: A longer wall may still fail if it ends in a soft layer, so the moments are compared down to its toe.
  at_root: 矢板の下端はモーメントが釣り合う点にあるので、作用耐力比は 1 である。 | The toe is where the moments balance, so their ratio is 1.
  conclusion:
    ja: >-
      以上より、所要根入れ長は {{ value("required_embedment") }}、最大曲げモーメントは {{ value("max_moment") }}、タイ材取付点反力は {{ value("tie_reaction") }} である。
    en: >-
      The wall therefore needs an embedment of {{ value("required_embedment") }}. Its greatest moment is {{ value("max_moment") }}, and
      the reaction at its tie {{ value("tie_reaction") }}.
