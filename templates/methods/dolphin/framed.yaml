title: ラーメン式ドルフィン | Framed dolphin
indices:
  i: 杭{} | Pile {}
terms:
  frame_count: ラーメンの数 | Number of frames
  bay_count: スパン数 | Number of bays
  span: 1スパンの長さ | Span of one bay
  beam_inertia_ratio: はりと杭の断面二次モーメントの比 | Second moment of the beam over that of a pile
  stiffness_ratio: 剛比 | Stiffness ratio
  head_rotation: 杭頭の回転角の係数 | Relative rotation of the head
  shear_sum: せん断力の係数の和 | Sum of the shear coefficients
  base_moment_arm: 単位荷重による固定点モーメント | Moment at the fixed point, per unit load
  head_moment_arm: 単位荷重による杭頭モーメント | Moment at the head, per unit load
  moment_arm: 単位荷重による最大モーメント | Greatest moment, per unit load
  axial_force: 外側の杭の軸力 | Axial force in an outer pile
headings:
  frame: 単位荷重によるモーメント | Moments under a unit load
rows:
  pile: 杭 | Pile
tables:
  piles: 各杭の回転角の係数とモーメント | Rotation and moments of each pile
figures:
  frame: 一つのラーメンと曲げモーメント図（引張側に描く、縦横の縮尺は異なる） | One frame, not to scale, with its moments on the side in tension
labels:
  unit_load: 単位荷重 | Unit load
  moment: 単位荷重による曲げモーメント | Moment per unit load
remarks:
  high_axial_force:
    ja: この荷重による杭の軸力 {force} は、許容応力度の 20 %（本計算法の目安）を超える応力度を生じるが、曲げ応力度に加えていない。許容水平力は過大である。杭間隔を確かめ、軸力と曲げを合わせて照査すること。
    en: >-
      This load puts an axial force of {force} in a pile, which takes over 20 % of the allowable stress, this method's own
      threshold. It is not added to the bending stress, so the load is too high. Check the span, and verify the pile under both
      together.
text:
  purpose:
    ja: >-
      杭の曲げ応力度が許容値に達するときの水平力と、それまでにドルフィンが吸収する弾性エネルギーを求める。ドルフィンは、等しい1層ラーメン（{{ see_figure("frame") }}）を並べたものとする。杭は仮想固定点で固定され、水平力ははりの高さに働き、部材の軸方向変形は無視する。
    en: >-
      This chapter finds the load at which a pile reaches its allowable bending stress, and the elastic energy that the dolphin has
      stored by then. The dolphin is a set of equal one-storey frames ({{ see_figure("frame") }}). The piles are clamped at their virtual
      fixed points, the load acts at the level of the beam, and axial strain is ignored.
  joints:
    ja: 杭頭 $i$ の回転角を部材角の3倍で除した値を $\tau_i$ とすると、撓角法の節点方程式は次式となる。和は、隣り合う杭頭 $j$ についてとる。出典の2スパンの式を、任意のスパン数に広げたものである。
    en: >-
      Let $\tau_i$ be the rotation of head $i$ over three times the angle of sway. By slope-deflection, each head then balances as
      follows, summing over its neighbours $j$. This extends the paper's formula for two bays to any number.
  base_moment_arm:
    ja: 一つのラーメンに単位の水平力が働くときのモーメントであり、長さの次元をもつ。
    en: These are moments under a unit load on one frame, and so are lengths.
  displacement:
    ja: 出典ははりを剛として変位を求めているが、ここでははりの曲げも考慮する。
    en: The bending of the beam is included, where the paper takes the beam as rigid.
  axial_force:
    ja: 外側のスパンのはりのせん断力に等しい。荷重を受ける側の杭で引抜き、反対側の杭で押込みとなる。
    en: It equals the shear in the outer bay of the beam. It pulls the pile on the loaded side, and pushes the far one.
