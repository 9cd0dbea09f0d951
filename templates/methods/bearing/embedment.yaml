title: 杭の所要根入れ長 | Required embedment of a pile
indices:
  i: 層{} | Layer {}
terms:
  extra_length: 余裕長 | Extra length
  required_capacity: 所要支持力 | Required capacity
  idle_length: 周面抵抗を考慮しない長さ | Length without shaft resistance
  shaft_gain: 1次の係数 | Linear coefficient
  shaft_growth: 2次の係数 | Quadratic coefficient
  whole_layer_capacity: 層全体の周面抵抗力 | Shaft capacity of the whole layer
  shaft_above: 上面までの周面抵抗力 | Shaft capacity above the layer
  layer_tip_friction_angle: 計算用の摩擦角 | Friction angle taken
  layer_tip_cohesion: 計算用の粘着力 | Cohesion taken
  layer_overburden_factor: 上載圧の係数 | Factor for overburden
  layer_cohesion_factor: 粘着力の係数 | Factor for cohesion
  layer_weight_factor: 自重の係数 | Factor for soil weight
  top_pressure: 上面の先端支持力度 | Tip pressure at the top
  tip_gain: 先端支持力の増加率 | Gain of the tip with depth
  top_capacity: 上面での極限支持力 | Capacity at the top
  bottom_capacity: 下面での極限支持力 | Capacity at the bottom
  shortfall: 不足する支持力 | Shortfall of capacity
  further_depth: 不足を補う貫入長 | Further penetration needed
  required_embedment: 所要根入れ長 | Required embedment
headings:
  shaft_profile: 深さによる周面抵抗力の増加 | Shaft capacity against depth
  tip_profile: 各層の先端支持力度 | Tip pressure in each layer
  search: 根入れ長の決定 | The embedment
  at_embedment: 決定した根入れ長での支持力 | Capacity at that embedment
tables:
  shaft_profile: 層ごとの周面抵抗力の増加 | Growth of the shaft capacity through the layers
  tip_profile: 各層の先端支持力度 | Tip pressure in each layer
  profile: 先端が各層の上面と下面にあるときの極限支持力 | Capacity with the tip at the top and at the bottom of each layer
figures:
  curve: 先端の深さと極限支持力（点線は層の境界） | Ultimate capacity against depth, boundaries dotted
labels:
  depth: 深さ | Depth
remarks:
  no_embedment:
    ja: 先端支持力だけで足りるため、根入れ長が 0 となる。横抵抗と施工から必要な根入れ長を別に定めること。
    en: The tip alone suffices at the surface, so the embedment is nil. Set it from lateral resistance and from construction.
text:
  purpose:
    ja: >-
      単杭（{{ see_figure("pile") }}）が{{ value("direction") }}荷重 {{ value("vertical_load") }} を所要安全率で支持できる最小の根入れ長を、{{ value("formula") }}により求める。
    en: >-
      This chapter finds the least embedment at which a single pile ({{ see_figure("pile") }}) carries {{ value("vertical_load") }} in
      {{ value("direction") }} with its safety factor, by {{ value("formula") }}.
  shaft_profile:
    ja: 周面抵抗力度は上載圧とともに直線的に増すので、層 $i$ の中で長さ $y$ の区間が受け持つ周面抵抗力は $b_i y + a_i y^2$ となる。
    en: The shaft resistance rises linearly with the overburden, so a working length $y$ within layer $i$ carries $b_i y + a_i y^2$.
  tip_gain:
    ja: 先端が層の中を下がるにつれて、上載圧の項がこの割合で増す。
    en: As the tip goes down through a layer, the term for overburden adds this much for each unit of depth.
  search:
    ja: >-
      極限支持力は層の中では深さとともに増すが、層の境界では不連続に増減する（{{ see_figure("curve") }}）。そこで{{ see_table("profile") }}を上の層から順に調べ、初めて所要支持力に達する深さをとる。境界にある先端には、下の層の定数を用いる。
    en: >-
      The capacity rises within a layer, but may jump up or down at a boundary ({{ see_figure("curve") }}).
      So {{ see_table("profile") }} is read from the top, to the first depth that gives the required capacity. A tip on a boundary
      takes the soil below it.
  within:
    ja: 所要支持力 {{ value("required_capacity") }} には、層の途中で達する。
    en: The required {{ value("required_capacity") }} is reached within a layer.
  on_boundary:
    ja: 先端が層の上面に達した時点で、所要支持力 {{ value("required_capacity") }} が得られる。
    en: The required {{ value("required_capacity") }} is there as soon as the tip stands on the top of a layer.
  passed:
    ja: 以上より、根入れ長を {{ value("embedment") }} とする。このときの許容支持力は {{ value("allowable_capacity") }} である。
    en: The pile is therefore embedded {{ value("embedment") }}, where its allowable capacity is {{ value("allowable_capacity") }}.
  failed:
    ja: 根入れ長 {{ value("embedment") }} では所要安全率を満足しない。先端が弱い層に入っていないかを確かめ、余裕長または採用値を見直す必要がある。
    en: >-
      An embedment of {{ value("embedment") }} does not give the safety factor. See whether the tip has entered a weaker layer, and
      revise the extra length or the values adopted.
