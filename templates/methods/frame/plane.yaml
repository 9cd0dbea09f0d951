title: 平面骨組の解析 | Analysis of a plane frame
indices:
  n: 節点{} | Node {}
  m: 部材{} | Member {}
  r: 支点{} | Support {}
  p: 拘束{} | Restraint {}
  c: ケース{} | Case {}
  load_cases.c: 荷重ケース{} | Load case {}
  k: 組合せ{} | Combination {}
  j: 荷重{} | Load {}
heads:
  start_axial: 始端の軸力 | Axial, start
  start_shear: 始端のせん断力 | Shear, start
  start_moment: 始端の曲げ | Moment, start
  end_axial: 終端の軸力 | Axial, end
  end_shear: 終端のせん断力 | Shear, end
  end_moment: 終端の曲げ | Moment, end
  max_moment: 曲げの最大値 | Moment, max.
  min_moment: 曲げの最小値 | Moment, min.
  max_abs_moment: 絶対値の最大 | Moment, peak
follows:
  c: load_cases, combinations
terms:
  nodes: 節点 | Nodes
  nodes.name: 名称 | Name
  nodes.x: 水平座標 | Horizontal coordinate
  nodes.y: 鉛直座標 | Vertical coordinate
  members: 部材 | Members
  members.name: 名称 | Name
  members.start: 始端 | Start
  members.end: 終端 | End
  members.youngs_modulus: ヤング係数 | Young's modulus
  members.area: 断面積 | Area
  members.second_moment: 断面二次モーメント | Second moment
  members.pinned_start: 始端のヒンジ | Pinned at the start
  members.pinned_end: 終端のヒンジ | Pinned at the end
  members.pins: 中間ヒンジの位置 | Pins, from the start
  supports: 支点 | Supports
  supports.node: 節点 | Node
  supports.fixed: 拘束する方向 | Restraints
  supports.spring_x: 水平ばね | Horizontal spring
  supports.spring_y: 鉛直ばね | Vertical spring
  supports.spring_rotation: 回転ばね | Rotational spring
  load_cases: 荷重ケース | Load cases
  load_cases.name: 名称 | Name
  load_cases.node_loads: 節点荷重 | Loads on nodes
  load_cases.node_loads.node: 節点 | Node
  load_cases.node_loads.force_x: 水平力 | Horizontal force
  load_cases.node_loads.force_y: 鉛直力 | Vertical force
  load_cases.node_loads.moment: モーメント | Moment
  load_cases.point_loads: 集中荷重 | Point loads
  load_cases.point_loads.member: 部材 | Member
  load_cases.point_loads.direction: 方向 | Direction
  load_cases.point_loads.at: 位置 | Position
  load_cases.point_loads.force: 荷重 | Force
  load_cases.point_moments: 部材に働くモーメント | Moments on members
  load_cases.point_moments.member: 部材 | Member
  load_cases.point_moments.at: 位置 | Position
  load_cases.point_moments.moment: モーメント | Moment
  load_cases.distributed_loads: 分布荷重 | Distributed loads
  load_cases.distributed_loads.member: 部材 | Member
  load_cases.distributed_loads.direction: 方向 | Direction
  load_cases.distributed_loads.from: 始点 | From
  load_cases.distributed_loads.to: 終点 | To
  load_cases.distributed_loads.intensity: 荷重強度 | Intensity
  load_cases.distributed_loads.end_intensity: 終点の荷重強度 | Intensity at its end
  load_cases.settlements: 支点の強制変位 | Settlements
  load_cases.settlements.node: 節点 | Node
  load_cases.settlements.displacement_x: 水平変位 | Horizontal
  load_cases.settlements.displacement_y: 鉛直変位 | Vertical
  load_cases.settlements.rotation: 回転角 | Rotation
  combinations: 荷重の組合せ | Combinations
  combinations.name: 名称 | Name
  combinations.factors: 荷重ケースと係数 | Load cases and factors
  results: 結果を示す範囲 | Results given for
  greatest_sway: 節点の最大水平変位 | Greatest sway of a node
  start_x: 始端の水平座標 | Start, horizontal
  start_y: 始端の鉛直座標 | Start, vertical
  end_x: 終端の水平座標 | End, horizontal
  end_y: 終端の鉛直座標 | End, vertical
  member_length: 部材長 | Length of the member
  analysis: 剛性法による解析 | Analysis by the stiffness method
  displacement_x: 節点の水平変位 | Horizontal displacement
  displacement_y: 節点の鉛直変位 | Vertical displacement
  rotation: 節点回転角 | Rotation of the node
  reaction_x: 水平反力 | Horizontal reaction
  reaction_y: 鉛直反力 | Vertical reaction
  reaction_moment: 反力モーメント | Reaction moment
  start_axial: 始端の軸力 | Axial force at the start
  start_shear: 始端のせん断力 | Shear at the start
  start_moment: 始端の曲げモーメント | Moment at the start
  end_axial: 終端の軸力 | Axial force at the end
  end_shear: 終端のせん断力 | Shear at the end
  end_moment: 終端の曲げモーメント | Moment at the end
  max_moment: 最大曲げモーメント | Greatest moment
  min_moment: 最小曲げモーメント | Least moment
  max_abs_moment: 曲げモーメントの絶対最大値 | Maximum absolute moment
  envelope_max_moment: 最大曲げモーメントの包絡値 | Envelope of the greatest moment
  envelope_min_moment: 最小曲げモーメントの包絡値 | Envelope of the least moment
  total_load_x: 荷重の水平合力 | Horizontal resultant of the loads
  total_load_y: 荷重の鉛直合力 | Vertical resultant of the loads
  total_load_moment: 荷重のモーメント | Moment of the loads
  residual_x: 水平力の残差 | Horizontal residual
  residual_y: 鉛直力の残差 | Vertical residual
  residual_moment: モーメントの残差の換算力 | Residual moment, as a force
  reach: 原点から最も遠い節点までの距離 | Distance of the furthest node from the origin
  reaction_size: 反力の大きさ | Size of the reactions
  imbalance: 釣合いの相対誤差 | Relative imbalance
signs:
  upward_load: 上向きを正とする（重量は負） | Positive upward, so a weight is negative
  upward_displacement: 上向きを正とする（沈下は負） | Positive upward, so a settlement is negative
  member_load:
    ja: x 方向は右向き、y 方向は上向き（重量は負）、部材軸方向は始端から終端へ、部材直角方向はそれを反時計回りに 90° 回した向きを正とする
    en: Positive to the right along x, upward along y (so a weight is negative), from start to end along the axis, and 90° anticlockwise of that across it
  as_the_case: 荷重ケースどおりの向きを正とし、負の値は向きを反転する | Positive keeps the direction of the load case, and negative reverses it
choices:
  results:
    full: 各荷重ケースと組合せ | each load case and combination
    brief: 荷重の組合せのみ | the combinations only
  fixed:
    rotation: 回転 | rotation
  direction:
    axial: 部材軸方向 | axial
    normal: 部材直角方向 | normal
checks:
  balance: 荷重と反力の釣合い | Balance of loads and reactions
headings:
  model: 骨組モデル | The frame
  loads: 荷重 | Loads
  analysis: 解析方法 | Method of analysis
  results: 解析結果 | Results
  envelope: 曲げモーメントの包絡値 | Envelope of the moments
rows:
  node: 節点 | Node
  support: 支点 | Support
  case: ケース | Case
  combination: 組合せ | Combination
tables:
  nodes: 節点の座標 | Coordinates of the nodes
  members: 部材の配置 | Layout of the members
  sections: 部材の諸元 | Data of the members
  supports: 支点の条件 | Supports
  cases: 荷重ケース | Load cases
  node_loads: 節点荷重 | Loads on the nodes
  point_moments: 部材に働くモーメント | Moments on the members
  settlements: 支点の強制変位 | Settlements of the supports
  combinations: 荷重の組合せ | Combinations
  forces: 断面力 | Member forces
  displacements: 節点変位 | Displacements
  reactions: 支点反力 | Reactions
  sway: 最大水平変位 | Greatest sway
  envelope: 曲げモーメントの包絡値 | Envelope of the moments
  totals: 荷重の合力 | Resultants of the loads
  balance: 荷重と反力の釣合い | Balance of loads and reactions
figures:
  model: 骨組モデル（矢印は部材の始端から終端の向き） | The frame, with each member arrowed from start to end
  loads: 荷重図 | Loads
  moments: 曲げモーメント図 | Bending moments
  forces: 軸力図（圧縮を正）とせん断力図 | Axial forces, positive in compression, and shears
  diagrams: 断面力図と変形図 | Forces and deflected shape
labels:
  levels: 寸法・標高 (m) | Lengths and levels (m)
  heights: 寸法・y 座標 (m) | Lengths and y (m)
  case: "{}：{} | {}: {}"
  governs: "○ 曲げの照査で最も厳しい部材 {}： | ○ Governs in bending, {}:"
  greatest: "○ 全組合せの最大 {}： | ○ Greatest of all, {}:"
  envelope: 全組合せの包絡 | Envelope of all combinations
  lifted: 図が重ならないよう、桁を柱から離して描く | The girder is drawn clear of the columns, to part their diagrams
  shear: せん断力 | Shear
  axial: 軸力 | Axial force
  deflection: 変位 | Deflection
remarks:
  node_on_member:
    ja: >-
      この節点は部材の途中にあるが、その部材とはつながっていない。部材は両端でのみ結合される。つなぐ場合は、部材をこの節点で二つに分けること。
    en: >-
      This node lies inside a member but is not joined to it, since members are joined only at their ends. To join them, divide the
      member in two at the node.
  case_left_out:
    ja: >-
      この荷重の荷重ケースは、どの組合せにも含まれず、組合せの結果と包絡値に入っていない。組合せの係数に加えること（除く場合は係数を 0 と書く）。
    en: >-
      The load case of this load is in no combination, so the combined results and the envelope leave it out. Add it to the factors
      of a combination, with 0 if it is not to count.
  beyond_euler:
    ja: >-
      圧縮力が、この部材を両端ピンとしたオイラーの座屈荷重を超える。本解析は軸力による付加曲げと座屈を考えないため、曲げモーメントと変位を大きく見誤る。断面二次モーメントと荷重を確かめ、座屈を別に照査すること。
    en: >-
      This compression exceeds Euler's load for the member between two pins. The analysis leaves out buckling and the moment of the
      axial force, so it may be far out. Confirm the second moment and the loads, and check buckling separately.
text:
  purpose:
    ja: >-
      {{ see_figure("model") }}の平面骨組について、節点変位、支点反力および断面力を求める。部材は等断面の線形弾性体とし、曲げ変形と軸方向変形を考慮する。せん断変形と、変形による付加的な曲げは考えない。自重は、荷重として与えたものだけを考える。
    en: >-
      This chapter finds the displacements, reactions and member forces of the plane frame of {{ see_figure("model") }}. Members are
      prismatic and linear elastic, and flexural and axial deformation are included. Shear strain and second-order effects are left out, and so is any
      self weight that is not given as a load.
  inputs:
    ja: >-
      $x$ 軸を右向き、$y$ 軸を上向きにとり、回転角と節点のモーメントは反時計回りを正とする。節点を{{ see_table("nodes") }}に、支点を{{ see_table("supports") }}に、部材を{{ see_table("members") }}と{{ see_table("sections") }}に示す。
    en: >-
      The $x$ axis points right and the $y$ axis up; rotations and moments on nodes are positive anticlockwise.
      {{ see_table("nodes") }} lists the nodes, {{ see_table("supports") }} the supports, and
      {{ see_table("members") }} and {{ see_table("sections") }} the members.
  start_x:
    ja: $n$ は、部材 $m$ のその端の節点である。
    en: Here $n$ is the node at that end of member $m$.
  loads:
    ja: >-
      荷重ケースを{{ see_figure("loads") }}に{% if has("load_cases.node_loads.node") %}、節点荷重を{{ see_table("node_loads") }}に{% endif %}{% if has("load_cases.point_loads.at") %}、集中荷重を{{ see_table("point_loads") }}に{% endif %}示す。図の矢印は実際の向きで、数値はその大きさである。{% if has("load_cases.point_loads.at") or has("load_cases.point_moments.at") or nonzero("load_cases.distributed_loads.from", "load_cases.distributed_loads.to") %}部材上の位置は始端から測る。{% endif %}{% if has("load_cases.distributed_loads.member") %}分布荷重は部材の長さ当りの値とする。{% endif %}
    en: >-
      {{ see_figure("loads") }} shows the load cases{% if has("load_cases.node_loads.node") %}, and {{ see_table("node_loads") }} lists the loads on nodes{% endif %}.{% if has("load_cases.point_loads.at") %}
      {{ see_table("point_loads") }} lists the point loads.{% endif %} Arrows show the direction of each load, and values are
      magnitudes.{% if has("load_cases.point_loads.at") or has("load_cases.point_moments.at") or nonzero("load_cases.distributed_loads.from", "load_cases.distributed_loads.to") %}
      Positions run from a member's start.{% endif %}{% if has("load_cases.distributed_loads.member") %}
      Intensities are per length of the member.{% endif %}
  uniform:
    ja: 分布荷重（{{ see_table("distributed_loads") }}）は、部材の全長にわたる等分布荷重である。
    en: Each load of {{ see_table("distributed_loads") }} is uniform over the whole of its member.
  combinations:
    ja: >-
      荷重の組合せを{{ see_table("combinations") }}に示す。{% if has("load_cases.settlements.node") %}係数は強制変位にも乗じる。{% endif %}以下の結果は、各荷重ケース、各組合せの順に示す。
    en: >-
      {{ see_table("combinations") }} lists the combinations{% if has("load_cases.settlements.node") %}, whose factors apply to settlements too{% endif %}. The results below
      are those of each load case, and then of each combination.
  combinations_alone:
    ja: >-
      荷重の組合せを{{ see_table("combinations") }}に示す。{% if has("load_cases.settlements.node") %}係数は強制変位にも乗じる。{% endif %}以下の結果は、この組合せごとに示す。
    en: >-
      {{ see_table("combinations") }} lists the combinations{% if has("load_cases.settlements.node") %}, whose factors apply to settlements too{% endif %}. The results below
      are given for each of them.
  brief_results:
    ja: >-
      {{ see_figure("moments") }}に、曲げモーメントを引張側に描く。組合せごとの断面力を{{ see_table("forces") }}{{ "以降" if needed("end_axial", "max_moment", "min_moment") else "" }}に、{% if not has_reactions is defined or has_reactions %}支点反力を{{ see_table("reactions") }}に、{% endif %}水平変位の絶対値の最大を{{ see_table("sway") }}に示す。
    en: >-
      {{ see_figure("moments") }} draws each moment on the tension side. The member forces of each combination are in
      {{ see_table("forces") }}{{ " and those after it" if needed("end_axial", "max_moment", "min_moment") else "" }}. {% if not has_reactions is defined or has_reactions %}{{ see_table("reactions") }} has the reactions, and {{ see_table("sway") }}{% else %}{{ see_table("sway") }} has{% endif %} the largest sway of either sign.
  brief_inputs:
    ja: >-
      $x$ 軸を右向き、$y$ 軸を上向きにとり、節点のモーメントは反時計回りを正とする。節点を{{ see_table("nodes") }}に、支点を{{ see_table("supports") }}に、部材を{{ see_table("sections") }}に示す。
    en: >-
      The $x$ axis points right and the $y$ axis up; moments on nodes are positive anticlockwise. {{ see_table("nodes") }} lists the
      nodes, {{ see_table("supports") }} the supports, and {{ see_table("sections") }} the members.
  brief_symbols:
    ja: >-
      結果の表で、添字 $a$ は部材 $m$ の始端、$b$ は終端を表す。曲げモーメントの最大値は、部材の中間も含めて求める。支点反力は、支点から骨組に働く力{% if nonzero("supports.spring_x", "supports.spring_y", "supports.spring_rotation") %}（ばねの力を含む）{% endif %}である。
    en: >-
      In the results, $a$ marks the start of member $m$ and $b$ its end. Its greatest moment is sought along its whole length.
      The reactions act on the frame{% if nonzero("supports.spring_x", "supports.spring_y", "supports.spring_rotation") %}, and include the forces of springs{% endif %}.
  members:
    ja: >-
      出典の文献は撓角法によるが、本書では剛性法で解く。軸力 $N$ は圧縮を正、曲げモーメント $M$ は始端から終端を見て右側が引張となるものを正とし、せん断力を $Q$ とする。始端からの距離を $s$、部材軸方向と部材直角方向の荷重強度を $p$、$q$、変位を $\xi$、$\eta$ とすると、各部材は次式に{% if nonzero("members.pinned_start", "members.pinned_end") or has("members.pins") %}従い、ヒンジでは $M = 0$ となる{% else %}従う{% endif %}。
    en: >-
      The paper cited uses hand methods; here the stiffness method is used. The axial force $N$ is positive in
      compression, the moment $M$ is positive with tension on the right-hand side, seen from start to end, and $Q$ is the shear.
      At a distance $s$ from its start, under axial and normal loads $p$ and $q$, a member moves by $\xi$ along and $\eta$ across
      itself. It obeys these equations{% if nonzero("members.pinned_start", "members.pinned_end") or has("members.pins") %}, with $M = 0$ at each pin{% endif %}.
  assembly:
    ja: >-
      これを厳密に積分して部材の剛性と等価節点荷重を求め、{% if nonzero("supports.spring_x", "supports.spring_y", "supports.spring_rotation") %}支点ばねを含む{% endif %}全体剛性行列 $K$ と荷重ベクトル $f$ を組み立てて、節点変位 $d$ について解く。
    en: >-
      Their exact integrals give each member's stiffness and equivalent loads. These are assembled{% if nonzero("supports.spring_x", "supports.spring_y", "supports.spring_rotation") %}, with the springs,{% endif %} into the
      stiffness matrix $K$ and the load vector $f$, and solved for the displacements $d$ of the nodes.
  symbols:
    ja: >-
      結果の表で、$m$ は部材番号、添字 $a$ は部材の始端、$b$ は終端を表す。$M_{\text{max}}$ と $M_{\text{min}}$ は部材内の最大・最小曲げモーメントで、両端、荷重の変わる点、および $Q = 0$ となる点から求める。{{ symbol("max_abs_moment") }} はその絶対値の大きい方である。$u$、$v$、$\theta$ は節点の $x$、$y$ 方向の変位と回転角、$R_x$、$R_y$、$R_\theta$ は骨組に働く支点反力{% if nonzero("supports.spring_x", "supports.spring_y", "supports.spring_rotation") %}（ばねの力を含む）{% endif %}である。{% if nonzero("members.pinned_start", "members.pinned_end") or has("members.pins") %}部材端がすべてヒンジで、回転の拘束もない節点では $\theta = 0$ と記す。{% endif %}
    en: >-
      In the results, $a$ marks the start of member $m$ and $b$ its end. $M_{\text{max}}$ and $M_{\text{min}}$ are its greatest and least
      moments, sought at its ends, where its load changes and where $Q = 0$; {{ symbol("max_abs_moment") }} is the larger in size. A node moves by $u$ in $x$ and $v$ in $y$, and turns by
      $\theta${% if nonzero("members.pinned_start", "members.pinned_end") or has("members.pins") %}, which reads 0 if nothing holds the node in rotation{% endif %}. The reactions $R_x$, $R_y$ and $R_\theta$ act on the frame{% if nonzero("supports.spring_x", "supports.spring_y", "supports.spring_rotation") %}, and
      include the forces of springs{% endif %}.
  results:
    ja: >-
      ケースごとに、断面力、節点変位および支点反力を示す（{{ see_table("forces") }}、{{ see_table("displacements") }}、{{ see_table("reactions") }}以降）。断面力図（{{ see_figure("diagrams") }}以降）では、曲げモーメントを引張側に、正のせん断力と軸力を始端から見て左側に描く。変形図は拡大してある。
    en: >-
      Each case has its member forces, displacements and reactions, from {{ see_table("forces") }}, {{ see_table("displacements") }} and
      {{ see_table("reactions") }} on. In diagrams such as {{ see_figure("diagrams") }}, a moment stands on the tension side,
      and a positive shear or axial force on the left as seen from the start. Deflections are enlarged.
  case:
    ja: <b style="display:block;break-after:avoid">{{ "組合せ" if is_combined else "荷重ケース" }}：{{ name }}</b>
    en: '<b style="display:block;break-after:avoid">{{ "Combination" if is_combined else "Load case" }}: {{ name }}</b>'
  envelope:
    ja: 各部材について、すべての組合せを通じた最大値と最小値をとる（{{ see_table("envelope") }}）。個々の荷重ケースは含めない。
    en: For each member, {{ see_table("envelope") }} takes the extremes over the combinations. The single load cases are not included.
  envelope_of_cases:
    ja: 各部材について、すべての荷重ケースを通じた最大値と最小値をとる（{{ see_table("envelope") }}）。
    en: For each member, {{ see_table("envelope") }} takes the extremes over the load cases.
  balance:
    ja: >-
      {{ see_table("totals") }}は、解とは別に荷重だけから集計した合力である。これに支点反力を加えた残差を{{ see_table("balance") }}に示す。モーメントは原点まわりとし、$n$ は支点 $r$ の節点である。
    en: >-
      The resultants of {{ see_table("totals") }} are summed from the loads alone, apart from the solution. Adding the reactions
      leaves the residuals of {{ see_table("balance") }}. Moments are about the origin, and $n$ is the node of support $r$.
