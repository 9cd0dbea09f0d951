title: 隣接ブロックを考慮した再配分 | Sharing of the impact over deck blocks
indices:
  i: ラーメン{} | Bent {}
  k: 荷重{} | Load {}
  j: ブロック{} | Block {}
  omitted_alone: j k
  joints.j: 目地{} | Joint {}
  free_left.j: 目地{} | Joint {}
  free_right.j: 目地{} | Joint {}
  influence_left.j: 目地{} | Joint {}
  influence_right.j: 目地{} | Joint {}
  influence_next.j: 目地{} | Joint {}
  joint_shear.j: 目地{} | Joint {}
follows:
  j: nothing
terms:
  bents: ラーメンの諸元 | Bents
  bents.position: ラーメンの位置 | Position of the bent
  bents.stiffness: ラーメンのばね定数 | Stiffness of the bent
  joints: 目地の位置 | Joints
  joints.position: 目地の位置 | Position of the joint
  loads: 荷重 | Loads
  loads.position: 荷重の位置 | Position of the load
  loads.horizontal_load: 水平力 | Horizontal load
  mean_stiffness: 平均ばね定数 | Mean stiffness
  block_stiffness: ばね定数の和 | Stiffness of the block
  block_centre: 剛心 | Centre of stiffness
  block_rotation_stiffness: 回転剛性 | Stiffness in rotation
  own_load: 荷重の合力 | Load on the block
  own_moment: 荷重のモーメント | Moment of the load
  free_left: 左側の自由変位 | Free movement, left
  free_right: 右側の自由変位 | Free movement, right
  influence_left: 左側の影響係数 | Influence, left
  influence_right: 右側の影響係数 | Influence, right
  influence_next: 次の目地との影響係数 | Influence of next joint
  joint_shear: 隣接ブロックの抵抗力 | Shear in the joint
  net_load: ブロックに働く力 | Net force on the block
  net_moment: ブロックに働くモーメント | Net moment on the block
  mean_force: ラーメン反力の平均 | Mean force per bent
  force_gradient: ラーメン反力の勾配 | Gradient of the force
  bent_force: ラーメン反力 | Force in the bent
  max_force: 最大反力 | Greatest force
  max_displacement: 最大変位 | Greatest displacement
signs:
  along_face: 法線に沿って、図の x 軸の向きを正とする | Positive along the face, as the figure's x axis points
  same_way: 法線に直角に、図の上向きを正とする | Positive across the face, up the figure
headings:
  blocks: 各ブロックの剛性と荷重 | Stiffness and load of each block
  joints: 目地のせん断力 | Shear in the joints
  bents: ラーメン反力 | Forces in the bents
rows:
  load: 荷重 | Load
  block: ブロック | Block
  joint: 目地 | Joint
  bent: ラーメン | Bent
tables:
  loads: 荷重 | Loads
  blocks: 各ブロックの剛性と荷重 | Stiffness and load of each block
  joints: 各目地の係数とせん断力 | Coefficients and shear of each joint
  net: 各ブロックに働く力 | Net actions on each block
  bents: 各ラーメンの諸元と反力 | Bents and their forces
figures:
  plan: ブロックの変位とラーメン反力（平面、変位は拡大） | Plan of the blocks and the forces in their bents, displacements enlarged
labels:
  force: ラーメン反力 | Forces in the bents
  bent: ラーメン番号 | Bent
  block: ブロック | Block
remarks:
  off_the_deck:
    ja: 端のラーメンから、最大のラーメン間隔よりも遠く外側にあり、上部工を外れているとみられる。荷重、ラーメンおよび目地の位置を同じ原点から測ること。
    en: >-
      This lies further beyond the end bent than the longest span, and so probably off the deck. Measure the loads, the bents and
      the joints from one origin.
text:
  purpose:
    ja: >-
      {{ see_table("loads") }}の水平力を、隣接するブロックの抵抗を考慮して各ラーメンに配分する（{{ see_figure("plan") }}）。床版は剛体、ラーメンは線形ばねとする。目地はせん断力のみを伝え、遊びはないものとする。位置は、法線に沿う一つの座標で表す。
    en: >-
      The loads of {{ see_table("loads") }} are shared among the bents, with the help of the neighbouring blocks
      ({{ see_figure("plan") }}). Each block is rigid and each bent is a linear spring. A joint passes shear but no moment, and
      has no play. Positions lie on one axis along the face.
  purpose_alone:
    ja: >-
      {{ see_table("loads") }}の水平力を、一つのブロックの各ラーメンに配分する（{{ see_figure("plan") }}）。床版は剛体、ラーメンは線形ばねとし、隣接するブロックの抵抗は考えない。位置は、法線に沿う座標で表す。
    en: >-
      The loads of {{ see_table("loads") }} are shared among the bents of one rigid block ({{ see_figure("plan") }}), with no help
      from its neighbours. Each bent is a linear spring. Positions lie on an axis along the face.
  blocks:
    ja: 平均ばね定数は全ラーメンについて求める。その他の和は、ブロック $j$ のラーメンまたは荷重についてとり、モーメントは剛心まわりとする。
    en: >-
      The mean stiffness is over all bents. Every other sum is over the bents or loads of block $j$, with moments about its centre
      of stiffness.
  centred:
    ja: 剛心は、位置の原点に一致する。
    en: The centre of stiffness lies at the origin.
  joints:
    ja: 目地 $j$ は、ブロック $j$（左側）とブロック $j+1$（右側）の間にある。その両側について、荷重だけによる変位（自由変位）と、単位のせん断力による変位（影響係数）を求める。出典に従い、変位には $\bar{K}$ を乗じて力に換算する。
    en: >-
      Joint $j$ lies between block $j$, on its left, and block $j+1$. Each side has a free movement under its own loads, and an
      influence: its movement under a unit shear. As in the paper, movements are multiplied by $\bar{K}$ to give forces.
  compatibility:
    ja: 目地の両側の変位が等しい条件から、せん断力を求める。左側のブロックが右側のブロックを荷重の向きに押すときを正とする。
    en: Both sides of a joint move alike, which fixes its shear. That is positive when the left block pushes the right one the way of the loads.
  bent_force:
    ja: '{% if has("joint_shear") %}$j$ は、ラーメン $i$ が属するブロックである。{% else %}隣接ブロックの抵抗がないため、荷重の合力とモーメントが、そのままブロックに働く $N$、$M$ となる。{% endif %}'
    en: '{% if has("joint_shear") %}Here $j$ is the block that holds bent $i$.{% else %}With no neighbours, $N$ and $M$ are the force and moment of the loads alone.{% endif %}'
  conclusion:
    ja: 以上より、1ラーメンに働く水平力の最大値は {{ value("max_force") }} である。
    en: The most heavily loaded bent therefore takes {{ value("max_force") }}.
