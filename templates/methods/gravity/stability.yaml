title: 滑動・転倒・底面反力 | Sliding, overturning and base pressure
theory: 剛体の力とモーメントの釣合い | The equilibrium of a rigid body
to_confirm:
  format: 部分係数による照査式 | The verification with partial factors
indices:
  i: ブロック{} | Block {}
  j: 頂点{} | Vertex {}
  m: 頂点{} | Vertex {}
  n: 荷重{} | Load {}
terms:
  base_width: 底幅 | Width of the base
  base_level: 底面の標高 | Level of the base
  blocks: 壁体のブロック | Blocks of the wall
  blocks.name: 名称 | Name
  blocks.points: ブロックの頂点 | Vertices of the block
  blocks.points.x: 前趾からの距離 | Distance from the toe
  blocks.points.level: 標高 | Level
  blocks.unit_weight: 単位体積重量 | Unit weight
  blocks.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  water_level: 浮力を考える水位 | Water level for buoyancy
  water_unit_weight: 水の単位体積重量 | Unit weight of water
  loads.vertical_load: 鉛直力 | Vertical load
  allowable_pressure: 許容底面反力 | Allowable base pressure
  sliding: 滑動の係数 | Factors for sliding
  sliding.adjustment_factor: 滑動の調整係数 | Adjustment factor for sliding
  sliding.load_factor: 滑動の荷重項の部分係数 | Load factor for sliding
  sliding.resistance_factor: 滑動の抵抗項の部分係数 | Resistance factor for sliding
  overturning: 転倒の係数 | Factors for overturning
  overturning.adjustment_factor: 転倒の調整係数 | Adjustment factor for overturning
  overturning.load_factor: 転倒の荷重項の部分係数 | Load factor for overturning
  overturning.resistance_factor: 転倒の抵抗項の部分係数 | Resistance factor for overturning
  sliding_design_action: 滑動の荷重項の設計用値 | Design action in sliding
  sliding_design_resistance: 滑動の抵抗項の設計用値 | Design resistance to sliding
  sliding_ratio: 滑動の作用耐力比 | Ratio for sliding
  overturning_design_action: 転倒の荷重項の設計用値 | Design action in overturning
  overturning_design_resistance: 転倒の抵抗項の設計用値 | Design resistance to overturning
  overturning_ratio: 転倒の作用耐力比 | Ratio for overturning
  water_height: 底面から水面までの高さ | Height of the water above the base
  front_x: 海側の辺の距離 | Distance of the seaward side
  back_x: 陸側の辺の距離 | Distance of the landward side
  bottom_height: 下辺の高さ | Height of the bottom
  top_height: 上辺の高さ | Height of the top
  vertex_x: 頂点の距離 | Distance of the vertex
  vertex_height: 頂点の高さ | Height of the vertex
  cross_product: 倍面積 | Cross product
  block_area: 断面積 | Area
  centroid_x: 図心の距離 | Distance of the centroid
  centroid_height: 図心の高さ | Height of the centroid
  wet_vertex_height: 水中部の頂点の高さ | Height of the vertex, submerged part
  wet_cross_product: 水中部の倍面積 | Cross product, submerged part
  wet_area: 水中部の断面積 | Submerged area
  wet_centroid_x: 水中部の図心の距離 | Distance of the submerged centroid
  wet_centroid_height: 水中部の図心の高さ | Height of the submerged centroid
  block_weight: ブロックの重量 | Weight of the block
  block_arm: 重心の距離 | Arm of the weight
  block_height: 重心の高さ | Height of the weight
  weight: 壁体重量 | Weight of the wall
  weight_height: 底面から重心までの高さ | Height of the weight above the base
  buoyancy: 浮力 | Buoyancy
  buoyancy_arm: 前趾から浮心までの距離 | Arm of the buoyancy from the toe
  inertia_force: 地震力 | Inertia force
  load_height: 底面からの高さ | Height above the base
  vertical_force: 鉛直力の合計 | Vertical force
  horizontal_force: 水平力の合計 | Horizontal force
  resisting_moment: 抵抗モーメント | Resisting moment
  overturning_moment: 転倒モーメント | Overturning moment
  sliding_safety: 滑動安全率 | Safety against sliding
  resultant_distance: 前趾から合力までの距離 | Distance of the resultant from the toe
  toe_pressure: 前趾の底面反力 | Toe pressure
  heel_pressure: 後趾の底面反力 | Heel pressure
  contact_width: 分布幅 | Width in contact
  equivalent_pressure: 換算等分布荷重 | Equivalent uniform pressure
signs:
  section_x: 前趾から陸側を正とする | Positive landward of the toe
checks:
  sliding: 滑動の照査 | Sliding
  overturning: 転倒の照査 | Overturning
  resultant: 合力の位置の照査 | Resultant within the base
  pressure: 底面反力の照査 | Base pressure
headings:
  areas: 断面積と図心 | Areas and centroids
  weight: 重量・浮力・地震力 | Weight, buoyancy and inertia
  still_weight: 重量と浮力 | Weight and buoyancy
  sums: 力とモーメントの集計 | Sums of forces and moments
  safety: 滑動と転倒 | Sliding and overturning
  pressure: 底面反力 | Base pressure
rows:
  block: ブロック | Block
tables:
  sums: 荷重とモーメントの集計 | Forces on the wall, and their moments about the toe
  blocks: ブロックの単位体積重量 | Unit weights of the blocks
  points: ブロックの頂点（入力値） | Vertices of the blocks, as given
  sides: 各ブロックの辺の位置 | Sides of each block
  vertices: 座標法の計算 | Terms of the shoelace formulas
  areas: 各ブロックの断面積と図心 | Area and centroid of each block
  weights: 各ブロックの重量と重心 | Weight and centre of each block
  loads: 壁体に働く荷重 | Loads on the wall
figures:
  section: 断面、作用する力および底面反力（括弧内はブロックの番号） | Section with its forces and base pressure; blocks are numbered in brackets
labels:
  forces: 力 | Forces
  residual_water: R.W.L. | R.W.L.
  low_water: L.W.L. | L.W.L.
  resultant_beyond: 合力は図の外 | R lies beyond the drawing
remarks:
  overturns: 合力が底面の外に出て壁体が転倒するため、存在しない。 | The resultant falls outside the base, so the wall overturns and this has no value.
  nothing_slides: 水平力の合計が 0 で、壁体は滑動しない。 | The horizontal forces add up to zero, so nothing makes the wall slide.
  nothing_overturns: 壁体を海側へ倒すモーメントが働かない。 | No moment turns the wall over its toe.
  base_misfit:
    ja: >-
      ブロックの最も低い辺が、前趾（x = 0）から後趾までの底面と一致しない。偏心量と底面反力は底幅から求めるので、底幅、底面の標高および頂点の座標をそろえること。
    en: >-
      The lowest edge of the blocks is not the base, from the toe at x = 0 to the heel. The eccentricity and the pressures come
      from its width, so make its width and level agree with the vertices.
  load_behind_wall:
    ja: >-
      鉛直荷重が壁体より後ろにあり、抵抗モーメントを過大にする。作用位置は前趾からの距離である。壁体の背後の上載荷重は、土圧に含めること。
    en: >-
      The vertical load stands behind the wall, which inflates the resisting moment. Its position is measured from the toe. A
      surcharge behind the wall belongs in the earth pressure.
  load_below_wall:
    ja: >-
      水平荷重が壁体より下にあり、転倒モーメントを減らしている。作用高には、底面からの高さではなく標高を書くこと。
    en: >-
      The horizontal load acts below the wall, and so lessens the overturning moment. Write its level as an elevation, not as a
      height above the base.
  inertia_relieves:
    ja: >-
      水平荷重の合計が陸側向きであるのに、地震力は海側へ働かせており、両者が打ち消し合う。水平荷重は海側向きが正である。陸側へ押される壁は、左右を反転した断面で照査すること。
    en: >-
      The horizontal loads add up landward while inertia acts seaward, so that they cancel. Seaward loads are positive. Check a
      wall that is pushed landward on its mirrored section.
  tips_over_heel:
    ja: >-
      壁体を陸側へ倒すモーメントであり、後趾まわりの転倒安全率は所要の値に満たない。本章が照査するのは前趾まわりの転倒だけである。荷重の符号（海側向きが正）を確かめ、正しければ左右を反転した断面で照査すること。
    en: >-
      This turns the wall landward, and the factor against overturning about the heel is less than required. This chapter checks
      only about the toe. Seaward loads are positive; if the signs are right, check the mirrored section.
text:
  purpose:
    ja: >-
      {{ see_figure("section") }}の壁体について、滑動、転倒および底面反力を、壁の単位延長当り、{{ "部分係数法" if has("sliding_design_action") else "安全率法" }}で照査する。壁体は、これと一体に動く土を含めて、{{ see_table("blocks") }}のブロックからなる剛体とする。距離は前趾から陸側へ測る。図の $R$ は、すべての力の合力である。
    en: >-
      The wall of {{ see_figure("section") }} is checked for sliding, overturning and base pressure, per unit length and with
      {{ "partial factors" if has("sliding_design_action") else "global factors of safety" }}. With the soil that moves with it, it is one rigid body, made of the blocks in {{ see_table("blocks") }}.
      Distances run landward from the toe. In the figure, $R$ is the resultant of all the forces.
  rectangles:
    ja: ブロック $i$ はいずれも長方形で、その頂点 $j$ から四辺の位置を定める。高さは底面から測る。
    en: Every block $i$ is a rectangle, whose sides follow from its vertices $j$. Heights are above the base.
  outline:
    ja: >-
      断面積と図心は座標法で求める。ブロック $i$ の頂点 $j$ を反時計回りにたどり、最初の頂点に戻るまで番号 $m$ を付け直す。{% if has("water_height") %}辺が水面を横切る点も頂点に加える。{% endif %}高さは底面から測り、和はブロックの各辺についてとる。
    en: >-
      Areas and centroids come from the shoelace formulas. The vertices $j$ of block $i$ are numbered afresh as $m$, anticlockwise and
      back to the first{% if has("water_height") %}, with one more wherever an edge passes through the water level{% endif %}. Heights are
      above the base, and each sum is over the edges of a block.
  wet_vertex_height:
    ja: 水面より上の頂点を水面まで下げると、ブロックの水中部の輪郭が得られる。
    en: Lowering every vertex above the water onto it leaves the outline of the submerged part.
  block_weight:
    ja: 浮力は差し引かず、後で別に求める。
    en: Buoyancy is not taken off here, but found separately.
  inertia_force:
    ja: >-
      {{ "浮力を引かない壁体重量に震度を乗じ、その重心に海側へ働かせる。" if number("seismic_coefficient") else "地震は考えない。" }}
    en: >-
      {{ "It acts seaward at the centre of the weight, from which no buoyancy is taken." if number("seismic_coefficient") else "No earthquake acts." }}
  loads:
    ja: 荷重を{{ see_table("loads") }}に示す。水平力は海側向きを、鉛直力は下向きを正とする。
    en: The loads are those of {{ see_table("loads") }}. Horizontal ones are positive seaward, and vertical ones downward.
  resisting_moment:
    ja: すべての鉛直力の前趾まわりのモーメントで、浮力は負として含める。
    en: It is the moment of all the vertical forces about the toe, buoyancy counting against it.
  effective_width:
    ja: 合力を中心とする幅で、支持力の検討に用いる。
    en: This width is centred on the resultant, and serves in checks of bearing capacity.
  greatest_pressure:
    ja: >-
      前趾の底面反力が最大となるのは{{ case }}である。このケースの鉛直力は $V$ = {{ value("vertical_force") }}、前趾から合力までの距離は $x_R = (M_r - M_o)/V$ = ({{ value("resisting_moment") }} − {{ value("overturning_moment") }}) / {{ value("vertical_force") }} = {{ value("resultant_distance") }}、偏心量は $e$ = {{ value("eccentricity") }} で、
      {%- if number("toe_pressure") == 0 -%}$p_1$ = 0
      {%- elif number("heel_pressure") == 0 -%}$p_1 = 2V/(3x_R)$ = 2 × {{ value("vertical_force") }} / (3 × {{ value("resultant_distance") }}) = {{ value("toe_pressure") }}
      {%- else -%}$p_1 = (V/B)(1 + 6e/B)$ = ({{ value("vertical_force") }} / {{ value("base_width") }}) × (1 + 6 × {{ value("eccentricity") }} / {{ value("base_width") }}) = {{ value("toe_pressure") }}
      {%- endif %} となる。
    en: >-
      The toe pressure is greatest in the case “{{ case }}”. There $V$ = {{ value("vertical_force") }}, the resultant lies at
      $x_R = (M_r - M_o)/V$ = ({{ value("resisting_moment") }} − {{ value("overturning_moment") }}) / {{ value("vertical_force") }} = {{ value("resultant_distance") }},
      and $e$ = {{ value("eccentricity") }}, so that
      {% if number("toe_pressure") == 0 -%}$p_1$ = 0
      {%- elif number("heel_pressure") == 0 -%}$p_1 = 2V/(3x_R)$ = 2 × {{ value("vertical_force") }} / (3 × {{ value("resultant_distance") }}) = {{ value("toe_pressure") }}
      {%- else -%}$p_1 = (V/B)(1 + 6e/B)$ = ({{ value("vertical_force") }} / {{ value("base_width") }}) × (1 + 6 × {{ value("eccentricity") }} / {{ value("base_width") }}) = {{ value("toe_pressure") }}
      {%- endif %}.
  passed:
    ja: 以上より、壁体はこの荷重状態の照査をすべて満足する。地盤の支持力と円弧すべりは、別に検討する。
    en: The wall therefore passes every check of this load case. Bearing capacity and circular slip need checks of their own.
  failed:
    ja: 壁体は、この荷重状態の照査を満足しない。
    en: The wall does not satisfy the checks of this load case.
  overturned:
    ja: 合力が底面の外に出るため、壁体は転倒する。底面反力は存在せず、その照査も行えない。
    en: The resultant falls outside the base, so the wall overturns. There is no base pressure to check.
  rectangle_tables:
    ja: >-
      ブロックはいずれも長方形である。四辺の位置を{{ see_table("sides") }}に、断面積と図心を{{ see_table("areas") }}に示す。高さは底面から測る。{% if has("wet_area") %}浮力は、水位 {{ value("water_level") }}（底面から {{ value("water_height") }}）以下の水中部について求める。{% endif %}
    en: >-
      Every block is a rectangle. {{ see_table("sides") }} gives its sides, and {{ see_table("areas") }} its area and centroid. Heights are
      above the base.{% if has("wet_area") %} Buoyancy acts on the part below level {{ value("water_level") }}, which is {{ value("water_height") }} above the base.{% endif %}
  sums:
    ja: >-
      すべての力と前趾まわりのモーメントを{{ see_table("sums") }}に集計する。距離は前趾から、高さは底面から測り、浮力は負とする。$V \cdot x$ の合計が抵抗モーメント {{ symbol("resisting_moment") }}、$H \cdot y$ の合計が転倒モーメント {{ symbol("overturning_moment") }} である。
    en: >-
      {{ see_table("sums") }} adds up all the forces, and their moments about the toe. Arms are from the toe, heights are above the base, and
      buoyancy is negative. The total of $V \cdot x$ is the resisting moment {{ symbol("resisting_moment") }}, and that of $H \cdot y$ the
      overturning moment {{ symbol("overturning_moment") }}.
