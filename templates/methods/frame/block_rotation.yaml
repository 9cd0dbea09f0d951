title: ブロックの回転を考慮した水平力の配分 | Sharing of a load by a block that turns in plan
indices:
  j: 杭列{} | Row {}
  p: 杭{} | Pile {}
  i: 杭{} | Pile {}
  m: ラーメン{} | Bent {}
terms:
  rows: 杭列 | Rows
  rows.y: 杭列の位置 | Position of the row
  rows.x: 列内の杭の位置 | Positions of its piles
  rows.stiffness: 杭1本の水平ばね定数 | Stiffness of one pile
  load_x: 水平力（x 方向） | Load in x
  load_y: 水平力（y 方向） | Load in y
  load_point_x: 作用点の x 座標 | Point of the load, in x
  load_point_y: 作用点の y 座標 | Point of the load, in y
  pile_x: 杭の x 座標 | Position of the pile, in x
  pile_y: 杭の y 座標 | Position of the pile, in y
  pile_stiffness: 杭のばね定数 | Stiffness of the pile
  centre_x: 剛心の x 座標 | Centre of stiffness, in x
  centre_y: 剛心の y 座標 | Centre of stiffness, in y
  pile_polar_stiffness: 杭1本によるねじり剛性 | Stiffness in rotation from one pile
  polar_stiffness: ねじり剛性 | Stiffness in rotation
  eccentricity_x: 偏心距離（x 方向） | Eccentricity in x
  eccentricity_y: 偏心距離（y 方向） | Eccentricity in y
  torque: ねじりモーメント | Torque
  rotation: 回転角 | Rotation
  twist_x: 回転による変位（x 方向） | Movement from the rotation, in x
  twist_y: 回転による変位（y 方向） | Movement from the rotation, in y
  translation_x: 並進変位（x 方向） | Translation in x
  translation_y: 並進変位（y 方向） | Translation in y
  force_x: 杭の水平力（x 方向） | Force on the pile, in x
  force_y: 杭の水平力（y 方向） | Force on the pile, in y
  pile_force: 杭の水平力の合力 | Resultant on the pile
  max_pile_force: 最大水平力 | Greatest force on a pile
  row_force: 各列の反力 | Force on the row
  line_position: ラーメンの位置 | Position of the bent
  line_force: 各ラーメンの反力 | Force on the bent
checks:
  balance_x: 水平力の釣合い（x 方向） | Balance in x
  balance_y: 水平力の釣合い（y 方向） | Balance in y
headings:
  centre: 剛心とねじり剛性 | Centre of stiffness
  motion: ブロックの変位 | Movement of the block
  forces: 杭の水平力 | Forces on the piles
rows:
  line: ラーメン | Bent
tables:
  rows: 杭列の諸元 | Rows of piles
  places: 各杭の位置と剛性 | Position and stiffness of each pile
  piles: 各杭の変位と水平力 | Movement and force of each pile
  row_forces: 各列の反力 | Forces on the rows
  line_forces: 各ラーメンの反力 | Forces on the bents
figures:
  plan: 杭の配置、剛心および荷重（平面） | Plan of the piles, their centre of stiffness and the load
  forces: 各杭に働く水平力 | Force on each pile
labels:
  centre: 剛心 | Centre
  pile_force: 数値は合力 | Figures are resultants
text:
  purpose:
    ja: >-
      剛心を外れて働く水平力を、ブロックの回転を考慮して各杭に配分する（{{ see_figure("plan") }}、{{ see_table("rows") }}）。床版は平面内で剛、杭のばね定数は方向によらず一定とし、杭自身のねじり抵抗は無視する。$x$ 軸を右向き、$y$ 軸を上向きにとり、ねじりモーメントと回転角は時計回りを正とする。
    en: >-
      A load that misses the centre of stiffness turns the block as well as moving it ({{ see_figure("plan") }},
      {{ see_table("rows") }}). The deck is rigid in plan, each pile is equally stiff in every direction, and the piles' own torsion is
      ignored. With $x$ to the right and $y$ up, torque and rotation are positive clockwise.
  numbering:
    ja: 杭列 $j$ の $p$ 番目の杭に、列の順に通し番号 $i$ を付ける（{{ see_table("places") }}）。
    en: Pile $p$ of row $j$ takes a running number $i$, row by row ({{ see_table("places") }}).
  twist_x:
    ja: 回転角は微小とする。
    en: The rotation is taken as small.
  translation_x:
    ja: 和の項は真の剛心については 0 であるが、丸めた剛心を採用したときにも力が釣り合うように残す。
    en: The sum is zero about the true centre. It is kept so that the forces still balance if a rounded centre is adopted.
  row_force:
    ja: 和は、杭列 $j$ の杭についてとる。
    en: The sum is over the piles of row $j$.
  line_position:
    ja: $x$ 座標の等しい杭を一つのラーメン $m$ とし、その杭について $y$ 方向の力を合計する。
    en: Piles of equal $x$ form a bent $m$, over which the forces in $y$ are summed.
  conclusion:
    ja: 以上より、杭1本に働く水平力は最大 {{ value("max_pile_force") }} であり、各列と各ラーメンの反力は{{ see_table("row_forces") }}、{{ see_table("line_forces") }}のとおりとなる。
    en: >-
      One pile therefore takes at most {{ value("max_pile_force") }}. {{ see_table("row_forces") }} and {{ see_table("line_forces") }} give
      the forces on the rows and on the bents.
