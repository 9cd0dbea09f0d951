title: 中間ヒンジをもつ部材の撓角法 | Slope-deflection equations of a member with a pin
indices:
  j: 集中荷重{} | Point load {}
  k: 分布荷重{} | Distributed load {}
  i: 側{} | Side {}
terms:
  length: 部材長 | Length of the member
  pin_position: A端からヒンジまでの距離 | Distance from A to the pin
  start_rotation: A端の節点角 | Rotation at A
  end_rotation: B端の節点角 | Rotation at B
  chord_rotation: 部材角 | Rotation of the chord
  pin_to_end: ヒンジからB端までの距離 | Distance from the pin to B
  cube_sum: 両側の長さの三乗の和 | Sum of the cubes of the two lengths
  start_coefficient: A端の係数 | Coefficient of end A
  end_coefficient: B端の係数 | Coefficient of end B
  cross_coefficient: 他端の節点角の係数 | Coefficient of the far end
  start_sway_coefficient: A端の部材角の係数 | Chord coefficient of end A
  end_sway_coefficient: B端の部材角の係数 | Chord coefficient of end B
  pin_shear: 荷重によるヒンジのせん断力 | Shear in the pin from the loads
  start_load_term: A端の荷重項 | Load term at A
  end_load_term: B端の荷重項 | Load term at B
  member_stiffness: 部材の剛度 | Stiffness of the member
  clockwise_start_moment: A端の材端モーメント | End moment at A
  clockwise_end_moment: B端の材端モーメント | End moment at B
  simple_moment: 単純ばりとしたときのヒンジ位置の曲げモーメント | Moment at the pin's place in a simple beam
  pin_moment: ヒンジの曲げモーメント | Moment at the pin
signs:
  member_load: 下向きを正とする | Positive downward
checks:
  balance: ヒンジの曲げモーメントが 0 であること | No moment at the pin
headings:
  coefficients: 基本式と係数 | Equations and coefficients
  terms: 荷重項 | Load terms
  moments: 材端モーメント | End moments
rows:
  side: 側 | Side
tables:
  moments: ヒンジ両側の荷重の合力とモーメント | Resultant and moments of the loads on each side
figures:
  member: 部材、荷重および曲げモーメント図（引張側に描く） | The member, its loads, and its moments on the side in tension
text:
  purpose:
    ja: >-
      中間に一つのヒンジをもつ部材AB（{{ see_figure("member") }}）について、二見の撓角法公式の係数と荷重項を求める。材端モーメントと回転角は時計回り、荷重は下向きを正とし、荷重の位置はA端から測る。
    en: >-
      This chapter finds the coefficients and load terms of Futami's slope-deflection equations for a member AB with one pin
      ({{ see_figure("member") }}). End moments and rotations are positive clockwise. Loads are positive downwards, and placed from A.
  equations:
    ja: 曲げ剛性を $EI$、両端の節点角を $\theta_A$、$\theta_B$、部材角を $R$、荷重項を $D_{AB}$、$D_{BA}$ とすると、材端モーメントは次式となる。出典の誤植は訂正してある。
    en: >-
      With bending stiffness $EI$, end rotations $\theta_A$ and $\theta_B$, chord rotation $R$ and load terms $D_{AB}$ and $D_{BA}$,
      the end moments are as follows. Misprints in the paper are corrected.
  loads:
    ja: >-
      部材をヒンジで二つの片持ちばりに分け、A側を $i = 1$、B側を $i = 2$ とする。それぞれの固定端から測った距離 $x$ について、荷重の合力と三次までのモーメント（荷重に $x$、$x^2$、$x^3$ を乗じた和）を求める。ヒンジ上の荷重はA側に含める。この方法は、出典の荷重項の表を任意の荷重に広げたものである。
    en: >-
      The pin parts the member into two cantilevers: $i = 1$ from A, and $i = 2$ from B. With $x$ measured from its own clamped end,
      the loads on each are reduced to their resultant and the sums of load times $x$, $x^2$ and $x^3$. A load on the pin counts on
      side 1. This extends the paper's table of load terms to any load.
  unloaded:
    ja: 部材に中間荷重はない。
    en: The member carries no load.
  pin_shear:
    ja: 二つの片持ちばりの先端のたわみが等しい条件から求める。
    en: The tips of the two cantilevers deflect alike.
  held:
    ja: 節点角と部材角は与えていない。曲げモーメント図と次の確認は、両端を固定したとき（材端モーメントが荷重項に等しいとき）のものである。
    en: No rotations are given. The diagram and the check below are for clamped ends, whose moments are the load terms.
