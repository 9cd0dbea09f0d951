indices:
  u: x方向の隔室{} | Cell along x {}
  v: y方向の隔室{} | Cell along y {}
  k: 点{} | Point {}
  i: 壁{} | Wall {}
  j: 節点{} | Joint {}
  n: 試算{} | Run {}
  m: 項{} | Term {}
  walls.i: 個別指定{} | Exception {}
  joints.j: 個別指定{} | Exception {}
follows:
  i: nothing
  j: nothing
terms:
  height: 壁の高さ | Height of the walls
  youngs_modulus: ヤング係数 | Young's modulus
  poisson_ratio: ポアソン比 | Poisson's ratio
  grid: 格子状の隔室 | Rectangular grid of cells
  grid.x_spans: X 方向の隔室の長さ | Spans along X
  grid.y_spans: Y 方向の隔室の長さ | Spans along Y
  grid.front: 前壁の位置 | Side of the front wall
  grid.outer: 側壁 | Outer walls
  grid.outer.thickness: 側壁の厚さ | Thickness of the outer walls
  grid.outer.pressure: 側壁の下端の圧力 | Base pressure on the outer walls
  grid.outer.top_pressure: 側壁の載荷範囲上端の圧力 | Top pressure on the outer walls
  grid.outer.load_height: 側壁の載荷高さ | Load height on the outer walls
  grid.partitions: 隔壁 | Partitions
  grid.partitions.thickness: 隔壁の厚さ | Thickness of the partitions
  grid.partitions.pressure: 隔壁の下端の圧力 | Base pressure on the partitions
  grid.partitions.top_pressure: 隔壁の載荷範囲上端の圧力 | Top pressure on the partitions
  grid.partitions.load_height: 隔壁の載荷高さ | Load height on the partitions
  grid.exceptions: 個別に定める壁 | Walls that differ from the rest
  grid.exceptions.first: 最初の壁 | First wall
  grid.exceptions.last: 最後の壁 | Last wall
  grid.exceptions.wall: 壁の厚さと荷重 | Thickness and load
  grid.exceptions.wall.thickness: 厚さ | Thickness
  grid.exceptions.wall.pressure: 下端の圧力 | Base pressure
  grid.exceptions.wall.top_pressure: 載荷範囲上端の圧力 | Top pressure
  grid.exceptions.wall.load_height: 載荷高さ | Load height
  joints: 節点 | Joints
  joints.name: 名称 | Name
  joints.x: X 座標 | X coordinate
  joints.y: Y 座標 | Y coordinate
  joints.restraint: 拘束 | Restraint
  walls: 壁 | Walls
  walls.start: 始点 | Start
  walls.end: 終点 | End
  walls.thickness: 厚さ | Thickness
  walls.pressure: 下端の圧力 | Base pressure
  walls.top_pressure: 載荷範囲上端の圧力 | Top pressure
  walls.load_height: 載荷高さ | Load height
  points: 着目点 | Points to report
  points.wall: 壁 | Wall
  points.along: 水平位置 | Position along the wall
  points.up: 高さ位置 | Position up the wall
  start_x: 始点の X 座標 | X of the start
  start_y: 始点の Y 座標 | Y of the start
  end_x: 終点の X 座標 | X of the end
  end_y: 終点の Y 座標 | Y of the end
  length: 壁の長さ | Length
  thickness: 厚さ | Thickness
  pressure: 下端の圧力 | Base pressure
  top_pressure: 載荷範囲上端の圧力 | Top pressure
  load_height: 載荷高さ | Load height
  rigidity: 板の曲げ剛性 | Flexural rigidity
  max_horizontal_moment: 水平方向の最大曲げモーメント | Greatest horizontal moment
  min_horizontal_moment: 水平方向の最小曲げモーメント | Least horizontal moment
  max_vertical_moment: 鉛直方向の最大曲げモーメント | Greatest vertical moment
  min_vertical_moment: 鉛直方向の最小曲げモーメント | Least vertical moment
  max_deflection: 最大たわみ | Greatest deflection
  deflection: たわみ | Deflection
  horizontal_moment: 水平方向曲げモーメント | Horizontal moment
  vertical_moment: 鉛直方向曲げモーメント | Vertical moment
  top_rotation: 節点のたわみ角（上端） | Rotation at the top
  horizontal_wall: 水平方向曲げモーメントが最大となる壁 | Wall with the peak horizontal moment
  vertical_wall: 鉛直方向曲げモーメントが最大となる壁 | Wall with the peak vertical moment
  peak_horizontal_moment: 水平方向曲げモーメントの絶対値の最大 | Peak horizontal moment
  peak_vertical_moment: 鉛直方向曲げモーメントの絶対値の最大 | Peak vertical moment
  governing_level: 水平方向曲げモーメントが最大となる高さ | Level of the peak horizontal moment
  shortening: 壁の伸縮を考慮した概算 | Estimate with walls that shorten
  shortened_horizontal_moment: 伸縮を考慮した水平方向の最大値 | Peak horizontal moment with shortening
  shortened_vertical_moment: 伸縮を考慮した鉛直方向の最大値 | Peak vertical moment with shortening
  shortened_horizontal_moment_ratio: 本章の値に対する比（水平方向） | Ratio to this chapter, horizontal
  shortened_vertical_moment_ratio: 本章の値に対する比（鉛直方向） | Ratio to this chapter, vertical
signs:
  wall_pressure:
    ja: 壁の始点から終点を見て左から右へ押す向きを正とする（grid の側壁では外からの圧力が正、中詰の圧力が負）
    en: Positive from left to right, seen from the start of the wall; on the outer walls of a grid, the sea is positive and the fill negative
choices:
  front:
    bottom: 平面図の下 | Bottom of the plan
    top: 平面図の上 | Top of the plan
    left: 平面図の左 | Left of the plan
    right: 平面図の右 | Right of the plan
  restraint:
    none: なし | none
    pinned: ピン | pinned
    fixed: 固定 | fixed
headings:
  model: 解析モデル | Model
  results: 曲げモーメントとたわみ | Moments and deflections
  shortening: 壁の伸縮を無視することの影響 | Effect of leaving out the walls' shortening
rows:
  joint: 節点 | Joint
  wall: 壁 | Wall
  point: 点 | Point
  cell: 隔室 | Cell
  exception: 番号 | No.
tables:
  x_spans: X 方向の隔室の長さ | Spans along X
  y_spans: Y 方向の隔室の長さ | Spans along Y
  exceptions: 個別に定める壁 | Walls that differ from the rest
  joints: 節点の位置と拘束 | Positions and restraints of the joints
  listed_walls: 各壁の厚さと荷重 | Thickness and load of each wall
  lengths: 各壁の長さと曲げ剛性 | Length and rigidity of each wall
  grid_walls: 各壁の寸法、荷重と曲げ剛性 | Size, load and rigidity of each wall
  extremes: 各壁の曲げモーメントとたわみの極値 | Extreme moments and deflection of each wall
  points: 着目点の曲げモーメントとたわみ | Moments and deflections at the chosen points
  top_rotations: 各節点の上端のたわみ角 | Rotation of each joint at the top
figures:
  plan: 壁の配置と圧力の向き（平面） | Plan of the walls, and the direction of their pressure
  pressures: 壁に働く圧力（壁の始点側から見た断面） | Pressures on the walls, seen from the start of each
  moments: 水平方向曲げモーメント（平面、引張側に描く） | Horizontal moments in plan, drawn on the tension face
  contours: 曲げモーメントの等値線（正面、破線は負） | Contours of the moments in elevation, negative ones dashed
labels:
  horizontal: 水平方向 | Horizontal moment
  vertical: 鉛直方向 | Vertical moment
  interval: 等値線の間隔 | Contour interval
  pressure: 圧力 | Pressure
  front_wall: 前壁 | Front wall
  back_wall: 後壁 | Back wall
  end_wall: 妻壁 | End wall
  outer_wall: 側壁 | Outer wall
  partition: 隔壁 | Partition
  in_case: "{case}（{walls}） | {case}: {walls}"
  numbered_wall: 壁 {} | Wall {}
remarks:
  thick_wall:
    ja: 壁の厚さが、長さと高さの小さい方の 1/5 を超える。薄板の理論はせん断変形を考えないため、精度が落ちる。
    en: The wall is thicker than a fifth of its length or height. Thin-plate theory leaves out shear deformation, and loses accuracy.
  joints_held_still:
    ja: >-
      壁の伸縮を無視した解は、曲げモーメント（特に下端）を小さく見積もることがあり、それだけでは危険側となる。断面の照査には、伸縮を考慮した値と比べて大きい方を用いる必要がある。
    en: >-
      A solution that leaves out the walls' shortening can understate the moments, above all at the base, and is unsafe on its own.
      A section needs to be checked under the greater of its moments and those that allow for the shortening.
  not_estimated:
    ja: >-
      壁の数が多すぎるか、寸法が極端なため、概算できない。平面の一部を取り出して確かめること。
    en: >-
      The plan has too many walls for this estimate, or sizes that are too extreme. Try it on a part of the plan.
  not_a_plate:
    ja: >-
      壁の厚さが、長さと高さの小さい方の 1/3 を超え、薄板の理論は成り立たない。厚さ、長さ、高さとその単位を確かめること。
    en: >-
      The wall is thicker than a third of its length or height, where thin-plate theory does not hold. Confirm those three and
      their units.
text:
  model:
    ja: >-
      壁はすべて高さ $b$ = {{ value("height") }} の薄い板で、下端は底版に固定、上端は自由とする。壁どうしは鉛直な節点線で剛結され、{% if has("wall_shortening") and choice("wall_shortening") %}節点線は回転し、壁の面内の変形に従って移動する（ピンまたは固定とした節点は移動しない）。せん断力と面内力の値、{% else %}節点線は回転するが移動しない。せん断力、面内力、{% endif %}ハンチおよび底版の変形は扱わない。{{ see_figure("plan") }}で、数字は壁の番号、{% if has("joints.name") or has("eigenvalue") %}括弧内は節点{% if has("joints.restraint") %}（拘束が固定の節点は黒丸）{% endif %}、{% endif %}白い三角は壁の始点から終点への向き、矢印は下端の圧力の向きである。
    en: >-
      The walls are thin plates of one height $b$ = {{ value("height") }}, fixed to the base slab and free at the top. They are joined rigidly on vertical
      lines that {% if has("wall_shortening") and choice("wall_shortening") %}rotate, and that move as the walls strain in their own planes,
      unless they are pinned or fixed. Shear and membrane forces are not reported. Haunches{% else %}rotate but do not move. Shear,
      membrane forces, haunches{% endif %} and bending of the base slab are not covered. In
      {{ see_figure("plan") }}, plain figures number the walls{% if has("joints.name") or has("eigenvalue") %} and brackets name the joints{% endif %}{% if has("joints.restraint") %}, of which any that are fixed are black{% endif %}. A white
      triangle points from the start of a wall to its end, and arrows show the direction of the pressure at the base.
  signs:
    ja: >-
      壁の始点から終点に向かって $x = \xi a$、下端から上へ $y = \eta b$ をとる（$a$ は壁の長さ）。圧力 $p$ とたわみ $w$ は左から右への向きを正、曲げモーメントは右側の面が引張となるものを正、たわみ角 $\theta$ は上から見て時計回りを正とする。圧力は下端の $p_0$ から高さ $h$ の $p_1$ まで直線的に変化し、それより上では 0 である。曲げモーメントは単位幅当りで、$M_x$ は水平鉄筋、$M_y$ は鉛直鉄筋が受け持つ。
    en: >-
      In a wall of length $a$, $x = \xi a$ runs from its start to its end and $y = \eta b$ up from the base. Looking along $x$, the
      pressure $p$ and the deflection $w$ are positive to the right, and a positive moment stretches the right face. The rotation
      $\theta$ is clockwise from above. The pressure runs straight from $p_0$ at the base to $p_1$ at the height $h$, and is zero
      above. Moments are per unit width: $M_x$ is for the horizontal bars, and $M_y$ for the vertical ones.
  grid:
    ja: >-
      壁の長さは、壁の中心間隔とする。側壁は平面図で時計回りの向きにとるため、外からの圧力が正、中詰の圧力が負であり、正の曲げモーメントは内面の引張を表す。表では、値が等しい壁を 1 行にまとめる。
    en: >-
      A wall's length runs between the centres of the walls that cross it. The outer walls run clockwise in plan, so pressure from outside is
      positive, that of the fill is negative, and a positive moment stretches the inner face. In the tables, walls with equal values share a row.
  start_x:
    ja: 節点 $j$ は壁 $i$ の始点である。以下、終点についても同様とする。
    en: Here $j$ is the joint at the start of wall $i$, and likewise below for its end.
  extremes:
    ja: 各壁を長さ方向に 20 等分、高さ方向に 40 等分した格子点で値を求め、その最大と最小を{{ see_table("extremes") }}に示す。たわみは絶対値の最大である。
    en: >-
      {{ see_table("extremes") }} gives the greatest and least values of each wall, over a grid of 20 divisions along it and 40 up it.
      The deflection is the greatest in magnitude.
  distribution:
    ja: >-
      高さ {{ value("governing_level") }} の水平方向曲げモーメントを{{ see_figure("moments") }}に示す。{{ see_figure("contours") }}は、{{ wall_name("horizontal_wall") }} の圧力と $M_x$、および{{ wall_name("vertical_wall") }} の $M_y$ で、いずれも左が始点である。
    en: >-
      {{ see_figure("moments") }} shows the horizontal moments {{ value("governing_level") }} above the base.
      {{ see_figure("contours") }} shows the pressure and $M_x$ of {{ wall_name("horizontal_wall") | lower }}, and $M_y$ of
      {{ wall_name("vertical_wall") | lower }}, each with its start on the left.
  joints_held_still:
    ja: >-
      本章は節点線が移動しないものとした。実際には、側壁を支える壁が軸力で伸縮して節点線が動き、側壁の下端などの曲げモーメントが増える。**これを無視することは危険側である。** 影響の大きさを示すため、このケーソンを、面内の変形も含む板の集合（シェル）として少ない項数で解く。
    en: >-
      This chapter holds the joint lines still. In truth the walls that support an outer wall shorten or stretch under their axial
      force. The joint lines then move, and moments grow, above all at the base. **Leaving this out is unsafe.** To show by how
      much, this caisson is solved with few terms as a shell, whose plates also strain in their own planes.
  shortening_effect:
    ja: >-
      壁の伸縮を考慮すると、曲げモーメントの絶対値の最大は、水平方向で本章の値の {{ value("shortened_horizontal_moment_ratio") }} 倍、鉛直方向で {{ value("shortened_vertical_moment_ratio") }} 倍となる。個々の壁では、これより大きく変わることがある。
    en: >-
      With the shortening, the peak moment is {{ value("shortened_horizontal_moment_ratio") }} times that of this chapter
      horizontally, and {{ value("shortened_vertical_moment_ratio") }} times vertically. A single wall may change by more.
  peaks:
    ja: '{{ see_table("extremes") }}のうち絶対値が最大のものは、水平方向が{{ wall_name("horizontal_wall") }}、鉛直方向が{{ wall_name("vertical_wall") }} に生じる。'
    en: The greatest magnitudes in {{ see_table("extremes") }} are in {{ wall_name("horizontal_wall") | lower }} horizontally, and in {{ wall_name("vertical_wall") | lower }} vertically.
