title: 斜組杭の軸力 | Axial forces in coupled batter piles
indices:
  j: 組{} | Pair {}
  n: 杭{} | Pile {}
  i: 杭{} | Pile {}
terms:
  youngs_modulus: ヤング係数 | Young's modulus
  pairs: 組杭 | Pairs of piles
  pairs.vertical_load: 鉛直荷重 | Vertical load
  pairs.piles: 杭の諸元 | Piles
  pairs.piles.rake: 傾斜角 | Rake
  pairs.piles.area: 断面積 | Area
  pairs.piles.free_length: 自由長 | Free length
  pairs.piles.embedment: 根入れ長 | Embedment
  horizontal_coefficient: 単位水平力による軸力 | Force under a unit horizontal load
  vertical_coefficient: 単位鉛直力による軸力 | Force under a unit vertical load
  effective_length: 有効杭長 | Effective length
  flexibility: 単位軸力による縮み | Axial flexibility
  pair_stiffness: 組杭の水平ばね定数 | Stiffness of the pair
  pair_drift: 鉛直力による水平変位 | Sway under the vertical load
  total_stiffness: 全ばね定数 | Total stiffness
  displacement: 水平変位 | Sway of the beam
  relative_pair_stiffness: 組杭の相対ばね定数 | Relative stiffness of the pair
  relative_pair_drift: 鉛直力による換算変位 | Scaled sway under the vertical load
  relative_total_stiffness: 相対ばね定数の合計 | Total relative stiffness
  relative_displacement: はりの換算変位 | Scaled sway of the beam
  pair_horizontal_load: 組杭の分担水平力 | Horizontal load on the pair
  axial_force: 軸力 | Axial force
  axial_stress: 軸応力度 | Axial stress
  max_axial_force: 軸力の最大値 | Greatest axial force
  min_axial_force: 軸力の最小値 | Least axial force
  settlement: 杭頭鉛直変位 | Settlement of the head
  balance_tolerance: 釣合いの許容差 | Tolerance on equilibrium
  vertical_sum: 軸力の鉛直成分の和 | Sum of the vertical components
  horizontal_sum: 軸力の水平成分の和 | Sum of the horizontal components
signs:
  toe_to_the_right: 杭先端が杭頭より図の右にあるときを正とする | Positive where the toe lies to the right of the head in the figure
checks:
  vertical_balance: 鉛直方向の釣合い | Vertical equilibrium
  horizontal_balance: 水平方向の釣合い | Horizontal equilibrium
headings:
  unit_loads: 単位荷重による軸力 | Forces under unit loads
  sharing: 水平荷重の分担 | Sharing of the horizontal load
  forces: 軸力 | Axial forces
  balance: 釣合いの検算 | Equilibrium
rows:
  pair: 組 | Pair
  pile: 杭 | Pile
  pair_and_pile: 組、杭 | Pair, pile
tables:
  piles: 杭の諸元 | Piles of each pair
  coefficients: 単位荷重による軸力 | Forces under unit loads
  pairs: 各組杭の荷重 | Loads on each pair
  forces: 各杭の軸力 | Axial force in each pile
  settlements: 各杭頭の鉛直変位 | Settlement of each head
  sums: 各杭頭の鉛直力 | Vertical forces at each head
figures:
  frame: 組杭の荷重と軸力（破線は引張、長さは模式） | Loads and axial forces, piles in tension dashed, lengths not to scale
remarks:
  tension: 引張力である。引抜き抵抗力の照査を別に要する。 | This is a tension, so the pile needs a separate check against pulling out.
  no_sections:
    ja: 杭の断面と長さが与えられていないため、変位と応力度は求めない。
    en: The piles are given no sections or lengths, so no displacement or stress is worked.
  nearly_parallel:
    ja: 相手の杭の傾斜角 {other} との差が 5°（本計算法の目安）に満たない。ほぼ平行な杭は曲げで水平力に抵抗するが、この方法は曲げを考えない。勾配（1:4 など）ではなく角度を与えていることを確かめ、正しければラーメンとして計算すること。
    en: >-
      This is within 5° of the other pile's rake of {other}, which is this method's own threshold. Nearly parallel piles resist by
      bending, which is left out. See that the rakes are angles and not gradients such as 1:4; if they are, calculate the piles as
      a frame.
  raked_alike:
    ja: 相手の杭の傾斜角 {other} と同符号で、2本が同じ側に傾いている。互いに逆向きに開く組杭では、一方の傾斜角を負とすること。
    en: >-
      This has the same sign as the other pile's rake of {other}, so both lean the same way. If they spread apart, make one rake
      negative.
text:
  purpose:
    ja: >-
      斜組杭（{{ see_figure("frame") }}）の軸力を求める。杭は両端ヒンジで軸力のみを受け、各組の2本は一つの杭頭で交わるものとする。{% if count("pair_horizontal_load") > 1 %}杭頭はヒンジで剛なはりに結ばれ、すべて同じだけ水平に変位する。{% endif %}
    en: >-
      This chapter finds the axial forces in coupled batter piles ({{ see_figure("frame") }}). Each pile is pinned at both ends, and
      the two of a pair meet at one head.{% if count("pair_horizontal_load") > 1 %} A rigid beam, hinged at the heads, makes them all sway
      alike.{% endif %}
  signs:
    ja: >-
      水平荷重と水平変位は図の右向き、鉛直荷重と鉛直変位は下向き、軸力は圧縮を正とする。傾斜角は鉛直から測り、杭先端が右にあるときを正とする。{{ see_table("piles") }}の組 $j$ の $n$ 本目の杭を、通し番号 $i = 2(j - 1) + n$ で表す。
    en: >-
      Horizontal loads and sway are positive to the right, vertical loads and settlement downward, and axial forces in compression. A
      rake is taken from the vertical, and is positive if the toe lies to the right. Pile $n$ of pair $j$ in {{ see_table("piles") }}
      has the running number $i = 2(j - 1) + n$.
  unit_loads:
    ja: 1組の杭は静定であり、杭頭の力の釣合いから軸力が定まる。
    en: One pair is determinate, so equilibrium at its head gives both forces.
  effective_length:
    ja: 地中では軸力が先端の 0 まで直線的に減るものとし、根入れ長の 1/2 を算入する。長さは杭軸に沿って測る。
    en: In the ground the force is taken to fall evenly to nothing at the tip, so half the embedment counts. Lengths are along the pile.
  single:
    ja: 組杭は1組であり、水平荷重のすべてを受ける。
    en: There is one pair, which takes all the horizontal load.
  sharing:
    ja: 各組杭の水平変位が等しくなるように、水平荷重を分ける。組 $j$ の式の中の和は、その組の2本の杭についてとる。
    en: The horizontal load is shared so that all pairs sway alike. In a formula for pair $j$, a sum is over its two piles.
  relative:
    ja: >-
      出典と同じく、単位軸力による縮みはすべての杭で等しいものとし、これを 1 とおく。ばね定数は無次元の相対値となり、変位は力の単位をもつ換算値となる。杭の長さや断面が異なる場合には、軸力も変わる。
    en: >-
      As in the paper, all piles are taken to be equally flexible along their axes, and that flexibility is set to 1. Stiffnesses are
      then pure numbers, and sways have the unit of a force. Piles that differ in length or section would carry other forces.
  pair_drift:
    ja: はりがないとき、鉛直荷重だけで杭頭に生じる水平変位である。
    en: This is how far the head would sway under its vertical load alone, without the beam.
  balance_tolerance:
    ja: 求めた軸力を荷重と比べる。数値の丸めを見込み、最大の軸力の 0.5 % までの差を許す。
    en: The forces found are held against the loads. To allow for rounding, they may differ by 0.5 % of the greatest force.
  pushed:
    ja: 以上より、軸力は最大 {{ value("max_axial_force") }} であり、引張を受ける杭はない。
    en: The greatest axial force is therefore {{ value("max_axial_force") }}, and no pile is in tension.
  pulled:
    ja: 以上より、軸力は {{ value("min_axial_force") }} から {{ value("max_axial_force") }} の範囲にある。引張を受ける杭には、引抜きの照査が必要である。
    en: >-
      The axial forces therefore range from {{ value("min_axial_force") }} to {{ value("max_axial_force") }}. The piles in tension
      need a check against pulling out.
  unbalanced:
    ja: 軸力が荷重と釣り合っていない。採用値と丸めを見直す必要がある。
    en: The axial forces do not balance the loads. Review the values adopted and the rounding.
