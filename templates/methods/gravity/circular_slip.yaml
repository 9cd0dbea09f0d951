title: 円弧すべり | Circular slip
indices:
  i: 領域{} | Region {}
  j: 頂点{} | Vertex {}
  s: 上載荷重{} | Surcharge {}
  n: 荷重{} | Load {}
  m: 帯{} | Band {}
  t: 接線{} | Tangent {}
terms:
  regions: 地盤と構造物の領域 | Regions of ground and structure
  regions.name: 名称 | Name
  regions.points: 領域の頂点 | Vertices of the region
  regions.points.x: 水平位置 | Position
  regions.points.level: 標高 | Level
  regions.unit_weight: 単位体積重量 | Unit weight
  regions.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  regions.friction_angle: 内部摩擦角 | Friction angle
  regions.cohesion: 粘着力 | Cohesion
  regions.cohesion_gradient: 粘着力の増加率 | Growth of cohesion
  regions.cohesion_level: 増加の基準高 | Level where it starts
  regions.rigid: 剛体 | Rigid
  water: 水位 | Water
  water.front_level: 前面の水位 | Water level in front
  water.residual_level: 残留水位 | Residual water level
  water.step_x: 残留水位が始まる位置 | Position where the residual level starts
  water.unit_weight: 水の単位体積重量 | Unit weight of water
  surcharges: 上載荷重 | Surcharges
  surcharges.from_x: 始点 | From
  surcharges.to_x: 終点 | To
  surcharges.pressure: 荷重強度 | Pressure
  seismic_coefficient: すべり土塊に働かせる震度 | Seismic coefficient on the sliding mass
  slice_method: 計算法 | Method of slices
  failure: 照査の対象 | Purpose of the check
  slices: 円弧の最小分割数 | Least number of slices
  circle: すべり円 | Slip circle
  circle.x: 円の中心の水平位置 | Position of the centre
  circle.level: 円の中心の標高 | Level of the centre
  circle.radius: 円の半径 | Radius of the circle
  search: すべり円の探索 | Search for the worst circle
  search.centres: 中心の格子 | Grid of centres
  search.centres.from_x: 格子の最初の列の位置 | Position of the first column of centres
  search.centres.to_x: 格子の最後の列の位置 | Position of the last column of centres
  search.centres.columns: 格子の列数 | Columns of centres
  search.centres.from_level: 格子の最初の行の標高 | Level of the first row of centres
  search.centres.to_level: 格子の最後の行の標高 | Level of the last row of centres
  search.centres.rows: 格子の行数 | Rows of centres
  search.through: 円が通る点 | Point on every circle
  search.through.x: 円が通る点の水平位置 | Position of the point on every circle
  search.through.level: 円が通る点の標高 | Level of the point on every circle
  search.radii: 試行半径 | Trial radius
  search.tangent_levels: 円が接する標高 | Level that the circle touches
  searching: 安全率が最小となる円の探索 | Search for the least factor of safety
  centre_x: 円の中心の水平位置 | Position of the centre
  centre_level: 円の中心の標高 | Level of the centre
  radius: 円の半径 | Radius of the circle
  slicing: すべり土塊の分割 | Slicing of the sliding mass
  exit_x: すべり面の海側の端 A | Seaward end A of the slip surface
  entry_x: すべり面の陸側の端 B | Landward end B of the slip surface
  band_end: 陸側の端 | Landward side
  band_angle: 底面の傾き | Slope of the base
  band_length: 弧長 | Length of arc
  band_weight: 全重量 | Weight
  band_effective_weight: 有効重量 | Effective weight
  band_moment: 重量のモーメント | Moment of the weight
  band_inertia: 震度 1 当りのモーメント | Moment per unit of seismic coefficient
  band_friction: 底面の内部摩擦角 | Friction angle at the base
  band_cohesion: 粘着抵抗 | Cohesive resistance
  band_normal: 有効垂直力 | Effective normal force
  band_strength: せん断抵抗 | Shear strength
  driving_moment: 起動モーメント | Driving moment
  resisting_moment: 抵抗モーメント | Resisting moment
  balance: モーメントの釣合い | Balance of moments
  weakest: 分母が最小となるスライスの探索 | Search for the slice with the least divisor
  weakest_angle: 分母が最小のスライスの底面の傾き | Base slope of the slice with the least divisor
  least_m_alpha: ビショップ法の分母の最小値 | Least divisor of Bishop's method
  outside_safety_factor: 探索範囲の外で見つかった安全率 | Factor found outside the search
  landward_safety_factor: 陸側へのすべりの安全率 | Factor against a slip landward
signs:
  section_x: 陸側を正とする | Positive landward
choices:
  slice_method:
    modified_fellenius: 修正フェレニウス法 | modified Fellenius method
    bishop: 簡易ビショップ法 | simplified Bishop method
  failure:
    slip: 円弧すべり | circular slip
    bearing: 支持力 | bearing capacity
checks:
  bearing: 支持力の照査 | Bearing
  slip: 円弧すべりの照査 | Circular slip
evidence:
  slices: スライスの数 | slices
  refinement: 分割数を2倍にしたときの安全率の相対変化 | relative change of the factor of safety with twice the slices
  circles: 試した円の数 | circles tried
  admissible: すべり面となりうる円の数 | admissible circles
  landward: 陸側へ回る円の数 | circles that turn landward
headings:
  circle: すべり円 | The circle
  slices: スライスと起動モーメント | Slices and the driving moment
  safety: 抵抗モーメントと安全率 | Resisting moment and factor of safety
rows:
  region: 領域 | Region
  surcharge: 荷重 | Surcharge
  size: 番号 | Number
  band: 帯 | Band
tables:
  regions: 各領域の土質定数 | Properties of the regions
  gradients: 粘着力の深さ方向の増加 | Growth of cohesion with depth
  points: 領域の頂点 | Vertices of the regions
  surcharges: 地表面の上載荷重 | Surcharges on the surface
  loads: 水平荷重（海側向きを正） | Horizontal loads, positive seaward
  sizes: 各中心で試す円 | Circles tried at each centre
  weights: 各帯の重量とモーメント | Weights and moments of each band
  strengths: 各帯のせん断抵抗 | Shear strength of each band
figures:
  section: 断面とすべり円（縦線は帯、円弧上の目盛はスライスの境界） | Section and slip circle; lines part the bands, and ticks the slices
  grid: 各中心の安全率 | Factor of safety at each centre
labels:
  centre_beyond: 中心 O は図の外 | O lies beyond the drawing
  grid_x: 中心の水平位置 (m) | Position of the centre (m)
  grid_level: 中心の標高 (m) | Level of the centre (m)
remarks:
  on_border:
    ja: >-
      安全率が最小の円は、探索範囲（中心の格子、または円の大きさ）の端にある。そのすぐ外で試した円には、より小さい安全率はなかった。
    en: >-
      The worst circle lies on the border of the search, in its centre or its size. None of the circles tried just beyond it has a
      lower factor.
  small_m_alpha:
    ja: >-
      0.2 を下回る。円弧の端がほぼ鉛直なためで、摩擦のある土を円弧がせり上がる場合と違い、安全率への影響は小さいのが普通である。
    en: >-
      This is below 0.2, because an end of the arc is nearly vertical. It usually matters less than where the arc climbs out
      through soil with friction.
  off_the_mass: すべり土塊の外に働くため、算入していない。 | This acts outside the sliding mass, and is not counted.
  no_strength: すべり面にせん断抵抗がなく、安全率が 0 であるため、存在しない。 | The slip surface has no strength and the factor of safety is zero, so this does not exist.
  search_seaward:
    ja: >-
      探索範囲が足りない。中心を格子より海側（x の小さい側）に置いた円の安全率はさらに小さい（範囲の外で試した円の最小は {factor}）。中心の格子を海側へ広げること。
    en: >-
      The search stops short: a centre further seaward, at a smaller x, has a lower factor. The least of those tried outside it is
      {factor}. Extend the grid of centres seaward.
  search_landward:
    ja: >-
      探索範囲が足りない。中心を格子より陸側（x の大きい側）に置いた円の安全率はさらに小さい（範囲の外で試した円の最小は {factor}）。中心の格子を陸側へ広げること。
    en: >-
      The search stops short: a centre further landward, at a greater x, has a lower factor. The least of those tried outside it is
      {factor}. Extend the grid of centres landward.
  search_lower:
    ja: >-
      探索範囲が足りない。中心を格子より低く置いた円の安全率はさらに小さい（範囲の外で試した円の最小は {factor}）。中心の格子を下へ広げること。
    en: >-
      The search stops short: a lower centre has a lower factor. The least of those tried outside it is {factor}. Extend the grid
      of centres downward.
  search_higher:
    ja: >-
      探索範囲が足りない。中心を格子より高く置いた円の安全率はさらに小さい（範囲の外で試した円の最小は {factor}）。中心の格子を上へ広げること。
    en: >-
      The search stops short: a higher centre has a lower factor. The least of those tried outside it is {factor}. Extend the grid
      of centres upward.
  search_shallower:
    ja: >-
      探索範囲が足りない。これより浅い円の安全率はさらに小さい（範囲の外で試した円の最小は {factor}）。円が接する標高により高いものを（半径で与える場合はより小さいものを）加えること。
    en: >-
      The search stops short: a shallower circle has a lower factor. The least of those tried outside it is {factor}. Add higher
      levels for the circles to touch, or smaller radii.
  search_deeper:
    ja: >-
      探索範囲が足りない。これより深い円の安全率はさらに小さい（範囲の外で試した円の最小は {factor}）。円が接する標高に、下の各層の下端など、より低いものを与えて探索すること。
    en: >-
      The search stops short: a deeper circle has a lower factor. The least of those tried outside it is {factor}. Search with
      circles that touch lower levels, among them the bottom of each layer below.
  ground_bottom:
    ja: >-
      安全率が下がり続けたまま、円が入力した地盤の下端（または領域のすき間）に達している。領域を下へ広げること。下が岩盤などですべらない場合は、それを剛体の領域として加える。
    en: >-
      The factor is still falling where the circles reach the bottom of the ground as drawn, or a gap in it. Extend the regions
      downward. If rock or the like lies below, add it as a rigid region.
  ground_seaward:
    ja: >-
      安全率が下がり続けたまま、円が入力した地盤の海側の端に達している。その先へ出る円は試していないので、領域を海側へ広げること。
    en: >-
      The factor is still falling where the circles reach the seaward end of the ground as drawn. No circle that passes it was
      tried, so extend the regions seaward.
  ground_landward:
    ja: >-
      安全率が下がり続けたまま、円が入力した地盤の陸側の端に達している。その先へ出る円は試していないので、領域を陸側へ広げること。
    en: >-
      The factor is still falling where the circles reach the landward end of the ground as drawn. No circle that passes it was
      tried, so extend the regions landward.
  slides_landward:
    ja: >-
      陸側（図の右）へすべる円の安全率は {landward} で、これより小さい。本章が照査するのは海側へのすべりだけである。反対側の斜面は、すべての x の符号を反転した断面で照査すること。
    en: >-
      A circle that slides landward, to the right, has a lower factor, {landward}. This chapter checks only a slip seaward. Check
      the other face on a section with the sign of every x changed.
  steep_exit:
    ja: >-
      ビショップ法の分母の最小値 {divisor} が 0.2 を下回る。円弧が急角度で地表へ抜けるスライスの垂直力が過大となり、この安全率は信頼できない。中心を高くするか、修正フェレニウス法の結果と比べること。
    en: >-
      The least divisor of Bishop's method, {divisor}, is below 0.2. The normal force is unrealistic where the arc climbs steeply
      out of the ground, so this factor cannot be trusted. Raise the centre, or compare with the modified Fellenius method.
  grows_from_datum:
    ja: >-
      増加の基準高の入力がないため、粘着力はこの領域の上面ではなく標高 0 m から増加しており、上面ですでに入力値より大きい。増加の基準高を書くこと（0 m でよい場合も同じ）。
    en: >-
      No level is given where the growth starts. The cohesion grows from level 0 m, so that at the top of this region it already
      exceeds the value given. Write the level where the growth starts, even if that is 0 m.
text:
  purpose:
    ja: >-
      {{ see_figure("section") }}の断面が、O を中心とする円弧に沿って海側（図の左）へすべることに対する安全率を、{{ value("slice_method") }}により、単位延長当りで求める。地盤と構造物は、図と{{ see_table("regions") }}の領域で表す（頂点の座標は計算記録による）。水平位置は陸側を正とする。{% if nonzero("regions.rigid") %}円弧は、剛体とした領域を切らない。{% endif %}
    en: >-
      The section of {{ see_figure("section") }} may slide seaward, to the left, on an arc about O. Its factor of safety is found by the
      {{ value("slice_method") }}, per unit length. Ground and structure are the regions of the figure and
      {{ see_table("regions") }}, whose vertices are in the record. Positions increase landward.{% if nonzero("regions.rigid") %} No arc cuts a rigid region.{% endif %}
  gradient:
    ja: 増加率のある領域（{{ see_table("gradients") }}）では、標高 $z$ の粘着力を $c = c_0 + g \max(z_0 - z,\, 0)$ とする。
    en: Where a region's cohesion grows with depth ({{ see_table("gradients") }}), it is $c = c_0 + g \max(z_0 - z,\, 0)$ at level $z$.
  searching:
    ja: >-
      等間隔の格子の各点を中心とし、{% if has("search.through.x") %}所定の点を通る円（中心ごとに一つ）{% else %}{{ see_table("sizes") }}の各円{% endif %}について安全率を求め、最小のものをとる（{{ see_figure("grid") }}{% if not has("search.through.x") %}は中心ごとの最小値{% endif %}）。格子点の間は調べない。地盤に掛からない円、中心の高さでなお地中にある円、領域の外に出る円および剛体を切る円は除く。
    en: >-
      About each point of an even grid, {% if has("search.through.x") %}the one circle through the given point{% else %}every circle of
      {{ see_table("sizes") }}{% endif %} is tried, and the least factor is taken ({{ see_figure("grid") }}{% if not has("search.through.x") %} has the least at each centre{% endif %}). Nothing between the points is
      tried. A circle is skipped if it misses the ground, is still underground at the level of its centre, leaves the regions or cuts a
      rigid one.
  slicing:
    ja: 円弧のうち、地表面より下にある最も陸側の一続きの部分をすべり面とする。これを領域の境界と頂点、荷重の端および水位の変わる位置で区切り、さらに等しい角度で鉛直なスライスに分ける。
    en: >-
      The slip surface is the most landward unbroken part of the arc below the ground. It is cut at the borders and vertices of the
      regions, the ends of surcharges and any step in the water, and then at equal angles, into vertical slices.
  weights:
    ja: >-
      スライスの中央の位置を $x$、上載荷重を含む全重量を $W$ とし、摩擦を生む有効重量 $W'$ と、中心まわりのモーメント $M_w$ を次式で求める。{% if has("water.front_level") %}$A_r$ はスライスのうちその位置の水位より下の面積、$A_f$ は前面の水位より下の面積、$\gamma_w$ は水の単位体積重量である。地表面より上の水は $W$ に含めない。海水の重量と水圧は、$A_f$ の項で過不足なく考慮される。{% endif %}
    en: >-
      A slice at $x$ has the weight $W$, surcharge included. Its effective weight $W'$ makes friction, and $M_w$ is its moment about the
      centre.{% if has("water.front_level") %} Of its area, $A_r$ lies below the local water level and $A_f$ below the level in front;
      $\gamma_w$ is the unit weight of water. Free water is no part of $W$: the term in $A_f$ accounts exactly for the weight and thrust
      of the sea.{% endif %}
  inertia:
    ja: 地震力は、全重量の重心（標高 $z_G$）に海側へ働く。震度 1 当りのモーメントは次式となる。
    en: Inertia acts seaward at the centre of the whole weight, at level $z_G$. Per unit of seismic coefficient, its moment is as follows.
  bands:
    ja: >-
      {{ see_table("weights") }}は、底面が同じ領域にある隣り合うスライスを帯 $m$ にまとめ、海側から順にその合計（傾きは平均）を示す。
    en: >-
      {{ see_table("weights") }} gathers neighbouring slices whose bases lie in one region into bands $m$, from the sea landward, and
      gives their sums and their mean slope.
  fellenius:
    ja: 各スライスの底面について、弧長 $l$、傾き $\alpha$、粘着力 $c$ および設計震度 $k$ から、粘着抵抗 $C$ と有効垂直力 $N$ を求め、帯ごとに合計する。スライス間の力は考えない。
    en: >-
      The base of a slice has the length $l$, the slope $\alpha$ and the cohesion $c$, and $k$ is the seismic coefficient. Its force of
      cohesion $C$ and effective normal force $N$ are summed over each band. Forces between slices are ignored.
  bishop:
    ja: >-
      スライス間の力は水平とする。幅 $b$、底面の傾き $\alpha$、粘着力 $c$、内部摩擦角 $\varphi_b$ のスライスのせん断抵抗 $T$ は安全率 $F$ を含むので、すべての分母が正となる範囲で、モーメントの釣合いを $F$ について解く。この範囲に解は一つしかない。
    en: >-
      Forces between slices are horizontal. A slice of width $b$, whose base has the slope $\alpha$, cohesion $c$ and friction angle
      $\varphi_b$, has a strength $T$ that depends on the factor of safety $F$. The balance of moments is solved for $F$ where every divisor
      is positive, and there it has only one root.
  bishop_bands:
    ja: >-
      {{ see_table("strengths") }}の $T$ は、スライスごとの値を帯について合計したものである。帯の幅 $b$ を隣り合う $x_e$ の差（最初の帯は $x_A$ から）、$c$ を底面がある領域の粘着力（{{ see_table("regions") }}）として上式に入れると、帯の $T$ を近似的に確かめられる。
    en: >-
      In {{ see_table("strengths") }}, $T$ is summed over the slices of each band. The formula gives nearly the same for a whole band, with
      $b$ as the step in $x_e$ (from $x_A$ for the first) and $c$ as the cohesion of the region at its base ({{ see_table("regions") }}).
  bishop_root:
    ja: 両式をともに満たす解は次のとおりである。せん断抵抗の合計 $\sum T$ は{{ see_figure("section") }}に示す。
    en: These values satisfy both equations. The total strength $\sum T$ stands in {{ see_figure("section") }}.
  least_m_alpha:
    ja: >-
      {{ "分母が 0.2 を下回るスライスがあると解は信頼できないため、その最小値を確かめる。" if has("balance") }}$\varphi$ の添字は、そのスライスの底面がある領域の番号である。
    en: >-
      {{ "The solution is unreliable if the divisor of any slice is below 0.2, so the least is found." if has("balance") }}
      The subscript of $\varphi$ is the region at the base of that slice.
  divisor_holds:
    ja: '{{ symbol("least_m_alpha") }} = {{ value("least_m_alpha") }} ≧ 0.2 であり、分母は十分に大きい。'
    en: '{{ symbol("least_m_alpha") }} = {{ value("least_m_alpha") }} ≥ 0.2, so every divisor is large enough.'
  band_friction:
    ja: $i$ は、帯の底面がある領域である。
    en: Here $i$ is the region in which the base of the band lies.
  weakest:
    ja: >-
      {{ "分母が 0.2 を下回るスライスがあると、解は信頼できない。" if has("balance") else "参考として、この安全率に対する簡易ビショップ法の分母を示す。上の安全率には影響しない。" }}
    en: >-
      {{ "The solution is unreliable if the divisor of any slice is below 0.2." if has("balance") else "For reference only, this is the divisor that Bishop's method would have at this factor. It plays no part in the result." }}
  conclusion:
    ja: |-
      以上より、{{ "所定の点を通る円として" if has("search.through.x") }}{{ "探索した円のうち、海側へのすべりに対する最小の安全率" if has("searching") else "この円の安全率" }}は {{ value("safety_factor") }} である。
      {%- if not passed() -%}
        これは所要の値に満たない。
      {%- endif -%}
      {%- if has("landward_safety_factor") -%}
        陸側へのすべりの安全率は、これより小さい {{ value("landward_safety_factor") }} である。
      {%- endif -%}
      {%- if not has("searching") -%}
        ほかの円では、これより小さいことがある。
      {%- endif -%}
    en: >-
      {{ "The least factor of safety against a slip seaward, of the circles searched" if has("searching") else "The factor of safety of this circle" }}{{ " through the given point" if has("search.through.x") }}{{ "," if has("searching") }} is therefore
      {{ value("safety_factor") }}{{ "" if passed() else ", which is less than required" }}.{% if has("landward_safety_factor") %}
      That against a slip landward is lower, at {{ value("landward_safety_factor") }}.{% endif %}{% if not has("searching") %} Another circle may have a lower one.{% endif %}
  outside_safety_factor:
    ja: >-
      探索範囲の端の外側と、より深い層の下端に接する円を、いくつか試した結果である。
    en: >-
      A few circles were also tried beyond the edges of the search, and at the bottom of each deeper layer.
  landward_safety_factor:
    ja: >-
      重量と荷重によって陸側へ回る円の安全率（探索ではその最小値）である。地震力は陸側へ働かせ、水平荷重は入力の向きのままとする。
    en: >-
      This is the least factor of the circles that the weights and loads turn landward. Inertia then acts landward, and horizontal
      loads act as they are given.
