title: 剛床版ラーメン | Bent under a rigid deck
indices:
  i: 部材{} | Member {}
  k: 分布荷重{} | Distributed load {}
terms:
  load_height: 杭頭から水平力の作用点までの高さ | Height of the load above the heads
  members: 部材の諸元 | Members
  members.youngs_modulus: ヤング係数 | Young's modulus
  members.second_moment: 断面二次モーメント | Second moment
  members.length: 部材長 | Length
  members.count: 本数 | Number
  members.head: 杭頭の条件 | Head
  members.position: 位置 | Position
  members.point_loads: 集中荷重 | Point loads
  members.point_loads.at: 杭頭からの深さ | Depth below the head
  members.point_loads.force: 荷重 | Force
  members.distributed_loads: 分布荷重 | Distributed loads
  members.distributed_loads.from: 始点の深さ | From depth
  members.distributed_loads.to: 終点の深さ | To depth
  members.distributed_loads.intensity: 始点の荷重強度 | Intensity at its start
  members.distributed_loads.end_intensity: 終点の荷重強度 | Intensity at its end
  stiffness: 水平ばね定数 | Sway stiffness
  load_shear: せん断力の荷重項 | Load term of the shear
  load_moment: モーメントの荷重項 | Load term of the moment
  displacement: 水平変位 | Sway
  head_shear: 杭頭せん断力 | Shear at the head
  head_moment: 杭頭モーメント | Moment at the head
  base_shear: 固定点せん断力 | Shear at the fixed point
  base_moment: 固定点モーメント | Moment at the fixed point
  deck_moment: 床版に働くモーメント | Moment on the deck
  axial_force: 水平力による軸力 | Axial force from horizontal load
  total_shear: 杭頭せん断力の合計 | Sum of the shears at the heads
signs:
  toward_greater_x: 位置 x の大きい側（図の右）へ向かう向きを正とする | Positive toward greater x, which is to the right in the figure
  member_load: 位置 x の大きい側（図の右）へ向かう向きを正とする | Positive toward greater x, which is to the right in the figure
  above_heads: 杭頭から上向きを正とする | Positive above the heads
choices:
  head:
    fixed: 固定 | fixed
    pinned: ヒンジ | pinned
checks:
  balance: 水平力の釣合い | Horizontal balance
remarks:
  no_position: 位置を与えていない部材（矢板）は、軸力を受け持たないものとする。 | A member without a position, such as a sheet pile, is taken to carry none.
  no_lever:
    ja: 位置の異なる部材が2本以上ないため、床版に働くモーメントを軸力に換算できない。床版の回転は、ほかの手段で拘束されている必要がある。
    en: No two members stand at different positions, so axial forces cannot resist the moment on the deck. Something else must keep it from turning.
  single_row:
    ja: >-
      部材がすべて同じ位置にあり、床版の回転を止められない。床版が回転すると、変位は最大 4 倍、固定点のモーメントは最大 2 倍となる。各部材の位置を確かめ、1 列の杭であれば杭頭をピンとすること。
    en: >-
      All members stand at one position, so they cannot keep the deck from turning. If it turns, the sway is up to 4 times this and
      the moment at the fixed point up to twice. Confirm each position, or give a single row pinned heads.
headings:
  terms: 荷重項とばね定数 | Load terms and stiffness
  forces: 変位と断面力 | Sway and member forces
tables:
  members: 部材の諸元 | Data of the members
  moments: 各部材の荷重の合力とモーメント | Resultant and moments of the loads on each member
  terms: 荷重項とばね定数 | Load terms and stiffnesses
  forces: 1本当りの断面力 | Forces in one member
figures:
  bent: ラーメンと荷重（部材の間隔は模式的） | The bent and its loads, spacing not to scale
  moments: 曲げモーメント図（引張側に描く） | Bending moments, drawn on the side in tension
text:
  purpose:
    ja: >-
      {{ see_figure("bent") }}のラーメンについて、水平変位と断面力を求める。床版は剛で回転せず、{{ see_table("members") }}の各部材は仮想固定点で固定されているものとする。荷重と変位は $x$ の正の向き（図の右向き）を正とし、断面、荷重および断面力は部材1本当りの値とする。
    en: >-
      This chapter finds the sway and the forces of the bent in {{ see_figure("bent") }}. The deck is rigid and does not turn, and
      each member of {{ see_table("members") }} is clamped at its virtual fixed point. Loads and sway are positive towards greater
      $x$, to the right. Sections, loads and forces are those of one member.
  loads:
    ja: 荷重項は、杭頭からの深さ $s$ の三次式を影響線とする。そこで部材ごとに、荷重の合力と、杭頭まわりの三次までのモーメント（荷重に $s$、$s^2$、$s^3$ を乗じた和）を求める。
    en: >-
      The influence line of each load term is a cubic in the depth $s$ below the head. So the loads on a member are first reduced
      to their resultant and three moments: the sums of load times $s$, $s^2$ and $s^3$.
  load_shear:
    ja: 荷重項は、床版の変位を止めたときに、部材上の荷重によって杭頭に生じるせん断力とモーメントである。
    en: The load terms are the shear and the moment that a member's own loads put on its head while the deck is held still.
  head_moment:
    ja: 杭頭と固定点のモーメントは、正の水平変位によって生じる向きを正とする。
    en: At both ends, a moment is positive in the sense that a positive sway causes.
  axial_force:
    ja: 床版に働くモーメントは、{% if count("members.position") < count("stiffness") %}位置を与えた{% else %}各{% endif %}部材の軸力（圧縮を正）で受ける。軸方向のばねはすべて等しいものとする。
    en: The members{% if count("members.position") < count("stiffness") %} that have a position{% endif %} resist the moment on the deck, as equal axial springs. Compression is positive.
  same_at_base:
    ja: 仮想固定点のせん断力と曲げモーメントは、杭頭の値に等しい。
    en: The shear and the moment at the fixed point equal those at the head.
  results:
    ja: 以上より、床版の水平変位は {{ value("displacement") }} であり、断面力は{{ see_table("forces") }}と{{ see_figure("moments") }}のとおりとなる。
    en: The deck therefore sways by {{ value("displacement") }}, with the forces of {{ see_table("forces") }} and {{ see_figure("moments") }}.
