title: 円弧すべり | Circular slip
theory: 分割法（修正フェレニウス法、簡易ビショップ法） | The method of slices, after Fellenius (modified) and Bishop (simplified)
to_confirm:
  format: 部分係数による照査式 | The verification with partial factors
indices:
  i: 領域{} | Region {}
  j: 頂点{} | Vertex {}
  s: 上載荷重{} | Surcharge {}
  n: 荷重{} | Load {}
  m: 帯{} | Band {}
  t: 接線{} | Tangent {}
  v: 土層{} | Layer {}
  p: 地表面の点{} | Surface point {}
  w: 水位線の点{} | Water point {}
  d: 深さ{} | Depth {}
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
  surface: 地表面 | Ground surface
  surface.x: 水平位置 | Position
  surface.level: 標高 | Level
  layers.unit_weight: 湿潤単位体積重量 | Moist unit weight
  layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  layers.submerged_unit_weight: 水中単位体積重量 | Submerged unit weight
  layers.friction_angle: 内部摩擦角 | Friction angle
  layers.cohesion: 粘着力 | Cohesion
  layers.cohesion_gradient: 粘着力の増加率 | Growth of cohesion
  layers.cohesion_level: 増加の基準高 | Level where it starts
  layers.rigid: 剛体 | Rigid
  layer_saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  water: 水位 | Water
  water.line: 地盤内の水位線 | Water line in the ground
  water.line.x: 水平位置 | Position
  water.line.level: 標高 | Level
  water.front_level: 前面の水位 | Water level in front
  water.residual_level: 残留水位 | Residual water level
  water.step_x: 残留水位が始まる位置 | Position where the residual level starts
  water.unit_weight: 水の単位体積重量 | Unit weight of water
  surcharges: 上載荷重 | Surcharges
  surcharges.name: 名称 | Name
  surcharges.from_x: 始点 | From
  surcharges.to_x: 終点 | To
  surcharges.pressure: 荷重強度 | Pressure
  seismic_coefficient: すべり土塊に働かせる震度 | Seismic coefficient on the sliding mass
  slice_method: 計算法 | Method of slices
  failure: 照査の対象 | Purpose of the check
  direction: すべりの向き | Direction of the slip
  factors: 照査の係数 | Factors of the verification
  factors.adjustment_factor: 調整係数 | Adjustment factor
  factors.load_factor: 荷重項の部分係数 | Load factor
  factors.resistance_factor: 抵抗項の部分係数 | Resistance factor
  design_action: 荷重項の設計用値 | Design action
  design_resistance: 抵抗項の設計用値 | Design resistance
  ratio: 作用耐力比 | Ratio of action to resistance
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
  search.below: 円が下を通る点 | Point that every circle passes under
  search.below.x: 円が下を通る点の水平位置 | Position of the point that circles pass under
  search.below.level: 円が下を通る点の標高 | Level of the point that circles pass under
  search.least_depth: すべり土塊の最小深さ | Least depth of the sliding mass
  sense: すべりの向き（海側を正とする） | Sense of the slip, positive seaward
  tangent_level: 円の最下点の標高 | Level of the bottom of the circle
  corner_x: 円が通る点の水平位置 | Position of the point on the circle
  corner_level: 円が通る点の標高 | Level of the point on the circle
  depth_level: 円の最下点の標高 | Bottom of the circle
  depth_centre_x: 中心の水平位置 | Position of the centre
  depth_centre_level: 中心の標高 | Level of the centre
  depth_radius: 半径 | Radius
  depth_factor: 安全率 | Factor of safety
  searching: 安全率が最小となる円の探索 | Search for the least factor of safety
  centre_x: 円の中心の水平位置 | Position of the centre
  centre_level: 円の中心の標高 | Level of the centre
  radius: 円の半径 | Radius of the circle
  slicing: すべり土塊の分割 | Slicing of the sliding mass
  exit_x: すべり面の海側の端 A | Seaward end A of the slip surface
  entry_x: すべり面の陸側の端 B | Landward end B of the slip surface
  band_end: 陸側の端 | Landward side
  band_angle: 底面の傾き | Slope of the base
  band_width: 幅 | Width
  band_unit_cohesion: 底面の粘着力 | Cohesion at the base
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
  total_moment: 重量のモーメントの合計 | Total moment of the weights
  total_inertia: 震度 1 当りのモーメントの合計 | Total moment per unit of seismic coefficient
  total_strength: せん断抵抗の合計 | Total shear strength
  sample_strength: せん断抵抗の検算 | Check of one band's strength
  summed_driving_moment: 起動モーメント | Driving moment
  summed_resisting_moment: 抵抗モーメント | Resisting moment
  summed_safety_factor: 安全率 | Factor of safety
  balance: モーメントの釣合い | Balance of moments
  weakest: 分母が最小となるスライスの探索 | Search for the slice with the least divisor
  weakest_angle: 分母が最小のスライスの底面の傾き | Base slope of the slice with the least divisor
  least_m_alpha: ビショップ法の分母の最小値 | Least divisor of Bishop's method
  outside_safety_factor: 探索範囲の外で見つかった安全率 | Factor found outside the search
  landward_safety_factor: 陸側へのすべりの安全率 | Factor against a slip landward
  seaward_safety_factor: 海側へのすべりの安全率 | Factor against a slip seaward
signs:
  section_x: 陸側を正とする | Positive landward
choices:
  slice_method:
    modified_fellenius: 修正フェレニウス法 | modified Fellenius method
    bishop: 簡易ビショップ法 | simplified Bishop method
  direction:
    seaward: 海側 | seaward
    landward: 陸側 | landward
    both: 両方向 | both ways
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
  seaward: 海側へ回る円の数 | circles that turn seaward
  directions: すべりうる向きの数 | directions in which it can slide
headings:
  circle: すべり円 | The circle
  slices: スライスと起動モーメント | Slices and the driving moment
  safety: 抵抗モーメントと安全率 | Resisting moment and factor of safety
rows:
  region: 領域 | Region
  surcharge: 荷重 | Surcharge
  size: 番号 | Number
  band: 帯 | Band
  layer: 土層 | Layer
  point: 点 | Point
tables:
  layers: 各土層の土質定数 | Properties of the layers
  layer_gradients: 土層の粘着力の深さ方向の増加 | Growth of the layers' cohesion with depth
  rigid: 剛体とする土層 | Rigid layers
  surface: 地表面の座標 | Points of the surface
  water_line: 水位線の座標 | Points of the water line
  depths: すべり面の深さごとの最小安全率 | Least factor of safety at each depth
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
  water_line: 水位線 | Water line
  layer: 土層{} | Layer {}
  down_to: 下端 | down to
  centre_beyond: 中心 O は図の外 | O lies beyond the drawing
  grid_x: 中心の水平位置 (m) | Position of the centre (m)
  grid_level: 中心の標高 (m) | Level of the centre (m)
remarks:
  on_least_depth:
    ja: 安全率が最小の円は、対象とした最も浅いすべり土塊である。これより浅い表層のすべりは、本章では照査していない。
    en: The worst circle cuts the thinnest mass that the search allows. Thinner slides of the surface are not checked here.
  low_slope:
    ja: 斜面が低く、深さの下限（既定値 1 m）より浅い円の安全率はさらに小さいと思われる。すべり土塊の最小深さを斜面に合わせて書くこと。
    en: The slope is low, and masses thinner than the default of 1 m probably have lower factors. Give the search a least depth that suits it.
  void_under_region:
    ja: 領域の下に、どの土層にも属さないすき間がある。そこを通る円は試せないため、安全率を過大に見積もるおそれがある。領域の下端と地表面の標高をそろえること。
    en: >-
      A gap that belongs to no layer lies under a region. No circle through it can be tried, so the factor may be too high. Make
      the bottom of the region meet the surface.
  line_off_the_water:
    ja: >-
      地表面より上で、水位線と前面の水位が一致しない。地表の水の重量と水圧は前面の水位から求めるので、水面のある範囲では両者をそろえ、それ以外では水位線を地表面以下とすること。
    en: >-
      Above the ground, the water line and the level in front disagree. The weight and thrust of open water come from the level in
      front, so make the line follow it there, and keep the line at or under the surface elsewhere.
  slides_seaward:
    ja: >-
      海側（図の左）へすべる円の安全率は {seaward} で、これより小さい。本章が照査するのは陸側へのすべりだけである。すべりの向きを「両方向」として照査すること。
    en: >-
      A circle that slides seaward, to the left, has a lower factor, {seaward}. This chapter checks only a slip landward. Set its
      direction to both.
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
      安全率が下がり続けたまま、円が入力した地盤の下端（または領域のすき間）に達している。土層または領域を下へ加えること。下が岩盤などですべらない場合は、それを剛体（rigid）として加える。
    en: >-
      The factor is still falling where the circles reach the bottom of the ground as drawn, or a gap in it. Extend the layers
      or regions downward. If rock or the like lies below, add it as rigid.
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
      陸側（図の右）へすべる円の安全率は {landward} で、これより小さい。本章が照査するのは海側へのすべりだけである。すべりの向きを「両方向」として照査すること。
    en: >-
      A circle that slides landward, to the right, has a lower factor, {landward}. This chapter checks only a slip seaward. Set
      its direction to both.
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
      {{ see_figure("section") }}の断面が、O を中心とする円弧に沿って{% if landward %}陸側（図の右）{% else %}海側（図の左）{% endif %}へすべることに対する安全率を、{{ value("slice_method") }}により、単位延長当りで求める。{% if has("sense") %}すべりは両方向について調べ、安全率の小さい向きを示す。{% endif %}水平位置は陸側を正とする。
    en: >-
      The section of {{ see_figure("section") }} may slide {% if landward %}landward, to the right,{% else %}seaward, to the left,{% endif %} on an arc about O.
      Its factor of safety is found by the {{ value("slice_method") }}, per unit length.{% if has("sense") %} Both directions were
      tried, and this is the worse.{% endif %} Positions increase landward.
  layers:
    ja: 地表面より下の地盤は、{{ see_table("layers") }}の水平な土層とする。{% if has("layers.submerged_unit_weight") %}水中単位体積重量には水の単位体積重量を加え、飽和単位体積重量として用いる。{% endif %}{% if nonzero("layers.rigid") %}強度を示さない土層は剛体とし、円弧はこれを切らない。{% endif %}
    en: >-
      Below its surface, the ground lies in the horizontal layers of {{ see_table("layers") }}.{% if has("layers.submerged_unit_weight") %}
      The weight of water is added to a submerged weight, to give the saturated one.{% endif %}{% if nonzero("layers.rigid") %} A layer
      without a strength is rigid, and no arc cuts it.{% endif %}
  regions:
    ja: >-
      {% if has("layer_thickness") %}構造物などは{{ see_table("regions") }}の領域で表し、土層と重なる部分は領域の定数を用いる。{% else %}地盤と構造物は、図と{{ see_table("regions") }}の領域で表す。{% endif %}{% if nonzero("regions.rigid") %}強度を示さない領域（図の濃い部分）は剛体とし、円弧はこれを切らない。{% endif %}
    en: >-
      {% if has("layer_thickness") %}The regions of {{ see_table("regions") }} stand on them, or take their place.{% else %}Ground and
      structure are the regions of the figure and {{ see_table("regions") }}.{% endif %}{% if nonzero("regions.rigid") %} Those without
      a strength, dark in the figure, are rigid, and no arc cuts them.{% endif %}
  gradient:
    ja: 粘着力の増加率 $g$ のある土では、標高 $z$ の粘着力を $c = c_0 + g \max(z_0 - z,\, 0)$ とする。
    en: Where a soil's cohesion grows with depth at the rate $g$, it is $c = c_0 + g \max(z_0 - z,\, 0)$ at level $z$.
  water_line:
    ja: 地盤内の水位は{{ see_table("water_line") }}の点を結ぶ線とし、間隙水圧はその線からの静水圧とする。
    en: The water in the ground follows the line through the points of {{ see_table("water_line") }}, with hydrostatic pressure below it.
  surcharges:
    ja: 地表面の上載荷重を{{ see_table("surcharges") }}に示す。{% if count("surcharges.to_x") < count("surcharges.from_x") %}終点のない荷重は、陸側へ限りなく続くものとする。{% endif %}
    en: >-
      {{ see_table("surcharges") }} gives the surcharges on the surface.{% if count("surcharges.to_x") < count("surcharges.from_x") %}
      One that has no end runs on landward.{% endif %}
  refined:
    ja: >-
      {% if has("search.through.x") %}所定の点を通る円について、中心を断面の全体にわたって粗く試した後、安全率の下がる向きへ間隔を狭めながら動かす。{% else %}各層の下端、その間の標高および法尻などの角を通る円について、中心を粗く試した後、中心と深さを安全率の下がる向きへ間隔を狭めながら動かす。{% endif %}{% if has("search.below.x") %}円は、所定の点またはその下を通るものに限るため、その点を通る円が最小のときは、図の片側に値がないことがある。{% endif %}深さが {% if has("search.least_depth") %}{{ value("search.least_depth") }}{% else %}1 m{% endif %} に満たないすべり土塊は除く。{% if has("depth_level") %}安全率の小さい深さについて、その最小値（最小の円のほかは概略値）を{{ see_table("depths") }}に、{% endif %}最小となる円の周りの安全率を{{ see_figure("grid") }}に示す。
    en: >-
      {% if has("search.through.x") %}Circles through the given point are tried coarsely over the whole section, and the centre then moves
      downhill in shrinking steps.{% else %}Circles that touch the bottom of each soil or a level between, or pass through a corner such as
      the toe, are tried coarsely. Centre and depth then move downhill in shrinking steps.{% endif %}{% if has("search.below.x") %} Every
      circle passes through or under the given point, so the map may be empty on one side of a circle through it.{% endif %} A mass less than {% if has("search.least_depth") %}{{ value("search.least_depth") }}{% else %}1 m{% endif %}
      deep is left out.{% if has("depth_level") %} {{ see_table("depths") }} gives the least factor at each of the weaker depths, roughly except for the worst.{% endif %}
      {{ see_figure("grid") }} maps the factors around the worst circle.
  worst:
    ja: 安全率が最小となる円は、次のとおりである。
    en: The circle with the least factor is this.
  ends:
    ja: すべり面の両端は、次のとおりである。
    en: The slip surface ends at these points.
  searching:
    ja: >-
      等間隔の格子の各点を中心とし、{% if has("search.through.x") %}所定の点を通る円（中心ごとに一つ）{% else %}{{ see_table("sizes") }}の各円{% endif %}について安全率を求め、最小のものをとる（{{ see_figure("grid") }}{% if not has("search.through.x") %}は中心ごとの最小値{% endif %}）。格子点の間は調べない。
    en: >-
      About each point of an even grid, {% if has("search.through.x") %}the one circle through the given point{% else %}every circle of
      {{ see_table("sizes") }}{% endif %} is tried, and the least factor is taken ({{ see_figure("grid") }}{% if not has("search.through.x") %} has the least at each centre{% endif %}). Nothing between the points is
      tried.
  slicing:
    ja: >-
      円弧のうち、地表面より下にある一続きの部分をすべり面とする。これを土の境界、断面の折れ点および荷重の端で区切り、さらに等しい角度で鉛直なスライスに分ける。{% if landward %}底面の傾き $\alpha$ は、陸側へ下る向きを正とする。{% endif %}
    en: >-
      The slip surface is an unbroken part of the arc below the ground. It is cut at the borders of the soils, the corners of the section
      and the ends of loads, and then at equal angles, into vertical slices.{% if landward %} The slope $\alpha$ of a base is positive where it falls landward.{% endif %}
  weights:
    ja: >-
      スライスの中央の位置を $x$、上載荷重を含む全重量を $W$ とし、摩擦を生む有効重量 $W'$ と、中心まわりのモーメント $M_w$ を次式で求める。{% if has("water.front_level") %}$A_r$ はスライスのうちその位置の水位より下の面積、$A_l$ は前面の水位より下の面積、$\gamma_w$ は水の単位体積重量である。地表面より上の水は $W$ に含めない。海水の重量と水圧は、$A_l$ の項で過不足なく考慮される。{% endif %}
    en: >-
      A slice at $x$ has the weight $W$, surcharge included. Its effective weight $W'$ makes friction, and $M_w$ is its moment about the
      centre.{% if has("water.front_level") %} Of its area, $A_r$ lies below the local water level and $A_l$ below the level in front;
      $\gamma_w$ is the unit weight of water. Free water is no part of $W$: the term in $A_l$ accounts exactly for the weight and thrust
      of the sea.{% endif %}
  inertia:
    ja: 地震力は、全重量の重心（標高 $z_G$）に、すべりの向きへ働く。震度 1 当りのモーメントは次式となる。
    en: Inertia acts the way of the slip, at the centre of the whole weight, at level $z_G$. Per unit of seismic coefficient, its moment is as follows.
  bands:
    ja: >-
      {{ see_table("weights") }}は、底面が同じ土にある隣り合うスライスを帯 $m$ にまとめ、海側から順にその合計を示す。
    en: >-
      {{ see_table("weights") }} gathers neighbouring slices whose bases lie in one soil into bands $m$, from the sea landward, and
      gives their sums.
  fellenius:
    ja: >-
      スライス間の力は考えない。弧長 $l$、傾き $\alpha$、粘着力 $c$、内部摩擦角 $\varphi_b$ の底面について、有効垂直力 $N$ とせん断抵抗 $T$ を次式で求め{% if has("band_inertia") %}（$k$ は震度）{% endif %}、帯ごとに合計する（{{ see_table("strengths") }}。$\alpha$ と $c$ は帯の平均）。
    en: >-
      Forces between slices are ignored. A base of length $l$, slope $\alpha$, cohesion $c$ and friction angle $\varphi_b$ has this
      effective normal force $N$ and strength $T${% if has("band_inertia") %}, under the seismic coefficient $k${% endif %}. {{ see_table("strengths") }} sums them over each band,
      and gives the means of $\alpha$ and $c$.
  bishop:
    ja: >-
      スライス間の力は水平とする。幅 $b$、底面の傾き $\alpha$、粘着力 $c$、内部摩擦角 $\varphi_b$ のスライスのせん断抵抗 $T$ は、安全率 $F$ を含む次式で表される。
    en: >-
      Forces between slices are horizontal. A slice of width $b$, whose base has the slope $\alpha$, cohesion $c$ and friction angle
      $\varphi_b$, has a strength $T$ that depends on the factor of safety $F$.
  bishop_root:
    ja: >-
      モーメントの釣合い $F = R \sum T / M_d$ を繰返し計算で解くと、$F$ = {{ value("safety_factor") }} となる。このときの $T$ を帯ごとに合計して{{ see_table("strengths") }}に示す（$\alpha$ と $c$ は帯の平均）。
    en: >-
      Solving the balance of moments, $F = R \sum T / M_d$, by iteration gives $F$ = {{ value("safety_factor") }}.
      {{ see_table("strengths") }} sums $T$ at this factor over each band, and gives the means of $\alpha$ and $c$.
  sample_strength:
    ja: 代表の帯を、一つのスライスとみなして検算する。表の値はスライスごとの計算の合計であるため、わずかに異なることがある。
    en: One band is worked here as a single slice. The table adds up its slices one by one, and so may differ a little.
  summed_safety_factor:
    ja: 繰返し計算で得た値と一致する。
    en: This agrees with the factor that the iteration found.
  least_m_alpha:
    ja: >-
      {{ "分母が 0.2 を下回るスライスがあると解は信頼できないため、その最小値を確かめる。" if has("balance") }}$\varphi$ は、そのスライスの底面がある土の内部摩擦角である。
    en: >-
      {{ "The solution is unreliable if the divisor of any slice is below 0.2, so the least is found." if has("balance") }}
      Here $\varphi$ is that of the soil at the base of that slice.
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
      以上より、{{ "所定の点を通る円として" if has("search.through.x") }}
      {%- if not has("searching") -%}この円の安全率
      {%- elif has("sense") -%}探索した円の最小の安全率
      {%- else -%}探索した円のうち、{% if landward %}陸側{% else %}海側{% endif %}へのすべりに対する最小の安全率
      {%- endif -%}は {{ value("safety_factor") }} である。
      {%- if not passed() -%}
        これは所要の値に満たない。
      {%- endif -%}
      {%- if has("landward_safety_factor") and not has("sense") -%}
        陸側へのすべりの安全率は、これより小さい {{ value("landward_safety_factor") }} である。
      {%- endif -%}
      {%- if has("seaward_safety_factor") and not has("sense") -%}
        海側へのすべりの安全率は、これより小さい {{ value("seaward_safety_factor") }} である。
      {%- endif -%}
      {%- if has("landward_safety_factor") and has("sense") -%}
        これは海側へのすべりで、陸側へのすべりの安全率は {{ value("landward_safety_factor") }} である。
      {%- endif -%}
      {%- if has("seaward_safety_factor") and has("sense") -%}
        これは陸側へのすべりで、海側へのすべりの安全率は {{ value("seaward_safety_factor") }} である。
      {%- endif -%}
      {%- if not has("searching") -%}
        ほかの円では、これより小さいことがある。
      {%- endif -%}
    en: >-
      {% if has("searching") %}The least factor of safety{% if not has("sense") %} against a slip {% if landward %}landward{% else %}seaward{% endif %}{% endif %},
      of the circles searched{{ " through the given point" if has("search.through.x") }},{% else %}The factor of safety of this circle{% endif %} is therefore
      {{ value("safety_factor") }}{{ "" if passed() else ", which is less than required" }}.{% if has("landward_safety_factor") and not has("sense") %}
      That against a slip landward is lower, at {{ value("landward_safety_factor") }}.{% endif %}{% if has("seaward_safety_factor") and not has("sense") %}
      That against a slip seaward is lower, at {{ value("seaward_safety_factor") }}.{% endif %}{% if has("landward_safety_factor") and has("sense") %}
      That slip is seaward; landward the factor is {{ value("landward_safety_factor") }}.{% endif %}{% if has("seaward_safety_factor") and has("sense") %}
      That slip is landward; seaward the factor is {{ value("seaward_safety_factor") }}.{% endif %}{% if not has("searching") %} Another circle may have a lower one.{% endif %}
  seaward_safety_factor:
    ja: >-
      重量と荷重によって海側へ回る円の安全率（探索ではその最小値）である。地震力は海側へ働かせ、水平荷重は入力の向きのままとする。
    en: >-
      This is the least factor of the circles that the weights and loads turn seaward. Inertia then acts seaward, and horizontal
      loads act as they are given.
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
