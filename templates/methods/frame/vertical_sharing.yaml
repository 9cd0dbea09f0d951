title: 鉛直荷重の杭への分配 | Sharing of vertical load among piles
indices:
  i: 杭{} | Pile {}
  k: 分布荷重{} | Distributed load {}
  j: 集中荷重{} | Point load {}
  omitted_alone: k
terms:
  rule: 分配の方法 | Rule of sharing
  youngs_modulus: はりのヤング係数 | Young's modulus of the beam
  second_moment: はりの断面二次モーメント | Second moment of the beam
  moment: はりに働くモーメント | Moment on the beam
  piles: 杭の諸元 | Piles
  piles.position: 位置 | Position
  piles.axial_stiffness: 軸方向ばね定数 | Axial stiffness
  piles.youngs_modulus: ヤング係数 | Young's modulus
  piles.area: 断面積 | Area
  piles.free_length: 自由長 | Free length
  piles.perimeter: 周長 | Perimeter
  piles.cohesion: 粘着力 | Cohesion
  piles.embedment: 根入れ長 | Embedment
  axial_force: 鉛直荷重による軸力 | Axial force from vertical load
  total_load: 全鉛直荷重 | Total load
  load_first_moment: 原点まわりの荷重のモーメント | Moment of the loads about the origin
  trial_force: ばね定数を定める軸力 | Axial force that sets the spring
  needed_length: 軸力を支えるのに必要な摩擦長 | Length of shaft that the force needs
  friction_length: 摩擦の働く長さ | Length in friction
  axial_stiffness: 軸方向ばね定数 | Axial stiffness
  boundary: 次の杭との中点 | Midpoint to the next pile
  part_load: 区間の荷重 | Load on the part
  centre_moment: 図心まわりのモーメント | Moment about the centroid
  settlement: 沈下量 | Settlement
  outer_span: 両端の杭の間隔 | Distance between the outer piles
  span_stiffness: はりのばね定数 | Stiffness of the beam
  total_axial_force: 軸力の合計 | Sum of the axial forces
  pile_moment: 原点まわりの軸力のモーメント | Moment of the force about the origin
  axial_force_moment: 軸力のモーメントの合計 | Sum of the moments of the axial forces
signs:
  member_load: 下向きを正とする | Positive downward
  on_the_piles_axis: 杭の位置と同じ座標で、図の右向きを正とする | Positive to the right in the figure, from the same origin as the piles
  pressing_greater_x: 位置 x の大きい側の杭を押し込む向きを正とする | Positive where it presses on the piles of greater x
choices:
  rule:
    tributary: 分担幅による | tributary lengths
    linear: 剛なはり | rigid beam
    elastic: 弾性ばり | elastic beam
checks:
  balance_force: 鉛直力の釣合い | Vertical balance
  balance_moment: モーメントの釣合い | Balance of moments
remarks:
  tension: 杭に引抜き力が生じる。引抜き抵抗と杭頭の結合を確認すること。 | The pile is in tension. Confirm its resistance to pulling, and the joint at its head.
  tip_loaded:
    ja: 周面摩擦だけでは軸力を支えられない。残りは、沈下しない杭先端が受けるものとした（出典にはない拡張）。
    en: The shaft alone cannot carry the force. The rest is put on a tip that does not move, which extends the paper's formula.
  long_overhang:
    ja: >-
      張出し部の荷重のてこ作用は、この軸力の 25 % を超えるが、負担幅による分配はこれを考えない。弾性はり（elastic）または剛なはり（linear）として分配すること。
    en: >-
      The leverage of the loads on the overhang is more than 25 % of this force, and the tributary rule leaves it out. Use the
      elastic or the linear rule.
evidence:
  change: 最後の反復での軸力の相対変化 | relative change in the last iteration
headings:
  loads: 荷重 | Loads
  springs: 杭の軸方向ばね | Axial springs of the piles
  forces: 軸力 | Axial forces
tables:
  shares: 各杭の受け持つ区間と軸力 | Length of beam and axial force of each pile
  pile_moments: 各杭の軸力のモーメント | Moment of the force in each pile
  springs: 各杭のばね定数 | Spring of each pile
  forces: 各杭の軸力 | Axial force in each pile
figures:
  beam: はり、荷重および杭の軸力 | The beam, its loads and the forces in its piles
labels:
  axial_force: 軸力 | Force
  position: 位置 | Position
  settlement: 沈下量 | Settlement
text:
  purpose:
    ja: >-
      一本のはりに働く鉛直荷重を、その下の杭（{{ see_figure("beam") }}{% if is_plain is undefined or not is_plain %}、{{ see_table("piles") }}{% endif %}）に分配する。この分配に限り、杭頭の曲げは無視する。荷重{% if has("settlement") %}と沈下{% endif %}は下向き、軸力は圧縮を正とし、杭と荷重の位置は同じ座標で表す。{% if nonzero("moment") %}軸力には、はりに働くモーメントによる分を含む。{% endif %}
    en: >-
      The vertical loads on one beam are shared among the piles beneath it ({{ see_figure("beam") }}{% if is_plain is undefined or not is_plain %}, {{ see_table("piles") }}{% endif %}). For this sharing alone, the bending of the heads is ignored.
      Loads{% if has("settlement") %} and settlements{% endif %} are positive downwards, and axial forces in compression. Piles and loads are placed on the same axis.{% if nonzero("moment") %} The axial forces include those due to the moment on the beam.{% endif %}
  strips:
    ja: 分布荷重（{{ see_table("distributed_loads") }}）は、始点の荷重強度から終点の荷重強度まで直線的に変化する。終点の荷重強度の記載がないものは等分布とする。
    en: Each load of {{ see_table("distributed_loads") }} varies linearly from its start to its end. Without an end intensity it is uniform.
  uniform:
    ja: 荷重（{{ see_table("distributed_loads") }}）は等分布とする。
    en: Each load of {{ see_table("distributed_loads") }} is uniform.
  one_part:
    ja: 区間の荷重が、そのまま各杭の軸力となる（{{ see_table("shares") }}）。
    en: The load on each part is the axial force in its pile ({{ see_table("shares") }}).
  friction:
    ja: 摩擦杭の軸力は、地表面から深さとともに、粘着力によって一定の割合で減少するものとする。杭の縮み量からばね定数を求めるので、ばね定数は軸力によって変わる。
    en: >-
      Below the ground, cohesion takes the force out of a friction pile at a steady rate. Its spring follows from its shortening,
      and so depends on the force.
  trial_force:
    ja: 荷重を等分した値から始め、以下の式によるばね定数と軸力の計算を、軸力の変化が全荷重の $10^{-9}$ 未満となるまで繰り返す。
    en: From equal shares, the springs and the forces below are worked in turn until no force changes by $10^{-9}$ of the load.
  tributary:
    ja: 各杭 $i$ は、両隣の杭との中点の間にある荷重を受け持つ。端の杭はその外側の荷重もすべて受け持つ。{% if has("point_loads.at") %}中点上の集中荷重は二等分する。{% endif %}
    en: >-
      Each pile $i$ takes the load between the midpoints to its neighbours, and an outer pile all that lies beyond it too.{% if has("point_loads.at") %} A point
      load on a midpoint is halved.{% endif %}
  linear:
    ja: >-
      はりを剛体とすると、沈下量は直線分布となる。{% if not has("axial_stiffness") %}杭のばね定数はすべて等しいものとする。{% endif %}モーメントは、$x$ の大きい側の杭を押し込む向きを正とする。{% if number("moment") %}なお、斜杭の組杭では、この方法による軸力がトラスとして求めた値を下回ることがある。{% endif %}
    en: >-
      A rigid beam settles along a straight line{% if not has("axial_stiffness") %}, here on equal springs{% endif %}. A moment is
      positive when it presses on the piles of greater $x$.{% if number("moment") %} For coupled raked piles, this rule can give less
      than the forces of a truss.{% endif %}
  elastic:
    ja: >-
      各杭の沈下量は、その位置でのはりのたわみに等しい。これと力の釣合いから、軸力 $N_{V,i}$ と、はりの剛体的な沈下 $\delta_0$、傾き $\varphi$ を求める。$\langle a \rangle$ は $a$ が正のとき $a$、それ以外は 0 を表す。分子の第1項は位置 $s$ の荷重 $P$ についての和（分布荷重は積分）、第2項は杭 $n$ についての和である。荷重は、両端の杭に置き換えず、実際の位置に載せる。
    en: >-
      Each pile settles as far as the beam above it. With equilibrium, that fixes the forces $N_{V,i}$ and the settlement $\delta_0$ and
      tilt $\varphi$ of the unbent beam. Here $\langle a \rangle$ is $a$ if that is positive and otherwise 0. The first sum is over
      each load $P$ at its place $s$, integrating a distributed one, and the second is over the piles $n$. The loads act where they
      stand, and are not moved to the outer piles as in the paper.
  span_stiffness:
    ja: 手計算との比較のために示す。両端の杭を支点とする単純ばりの、支間中央でのばね定数である。
    en: For comparison with hand work, this is the stiffness at midspan of a simple beam between the outer piles.
  no_moment:
    ja: この方法は荷重を最寄りの杭に移すため、$M_N$ は一般に $S_1$ と一致しない。確認は鉛直力についてのみ行う。
    en: This rule moves each load to its nearest pile, so $M_N$ need not equal $S_1$. Only the vertical balance is checked.
