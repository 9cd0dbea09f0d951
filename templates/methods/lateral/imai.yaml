title: 放物線分布の地盤反力による杭の断面力 | Forces in a rigid pile under a parabolic reaction
terms:
  quadratic_coefficient: 地盤反力の2次の係数 | Quadratic coefficient of the reaction
  linear_coefficient: 地盤反力の1次の係数 | Linear coefficient of the reaction
  peak_reaction_depth: 前面の地盤反力が最大となる深さ | Depth of the greatest reaction on the front
  toe_reaction: 先端の地盤反力 | Reaction at the toe
  height_factor: 載荷高さの係数 | Factor for the height of the load
  peak_moment_depth: 最大曲げモーメントの深さ | Depth of the greatest moment
headings:
  reaction: 地盤反力 | Soil reaction
  forces: 最大断面力 | Greatest forces
figures:
  diagrams: 地盤反力と断面力の分布 | Soil reaction and forces along the pile
remarks:
  too_long:
    ja: この方法は剛な杭を前提とするが、20 m（本書の目安）を超える根入れで剛体とみなせるのは、幅が数 m の基礎に限られる。通常の杭は、Chang の方法か弾性床上のはりとして計算すること。
    en: >-
      The method is for a rigid pile, and beyond 20 m, its own threshold, only a foundation several metres wide is rigid.
      Calculate an ordinary pile by Chang's method, or as a beam on springs.
text:
  purpose:
    ja: >-
      杭頭が自由な剛な杭について、地盤反力を放物線分布と仮定し、釣合い条件だけから曲げモーメントとせん断力を求める（{{ see_figure("diagrams") }}）。この方法では曲げモーメントが根入れ長とともに増すため、短く剛な杭にのみ適用できる。
    en: >-
      The reaction on a rigid pile with a free head is taken as a parabola, so that statics alone gives the moment and shear
      ({{ see_figure("diagrams") }}). The moment so found grows with the embedment, and the method suits only short, stiff piles.
  parabola:
    ja: >-
      地表面からの深さ $x$ における単位長さ当りの地盤反力 $p$ は、水平力 $H$ に抵抗する向きを正とする（文献は逆向きを正とし、係数を $A$、$B$ と書く）。係数 $a$、$b$ は、自由長 $h$、根入れ長 $l$ の杭の、水平力とモーメントの釣合いから定まる。
    en: >-
      The reaction $p$, a force per length at the depth $x$, is positive where it opposes the load $H$. (The paper has the opposite
      sign, and writes $A$ and $B$.) The coefficients $a$ and $b$ follow from the balance of forces and of moments on a pile of free
      length $h$ and embedment $l$.
  toe_reaction:
    ja: 杭の背面に働き、その大きさは常に前面の最大値を上回る。
    en: It acts on the back of the pile, and is always greater in size than the reaction on the front.
  forces:
    ja: 曲げモーメント $M$ は水平力が杭頭の下に生じさせる向きを正とし、せん断力は $S = dM/dx$ とする。
    en: The moment $M$ is positive in the sense that the load causes below the head, and the shear is $S = dM/dx$.
  peak_moment_depth:
    ja: せん断力が 0 となる深さである。
    en: This is where the shear is zero.
  reverse_shear:
    ja: 回転中心に生じる。その大きさは水平力を上回ることがある。
    en: It arises at the centre of rotation, and can be greater in size than the load.
  profile:
    ja: 指定した深さの値を{{ see_table("profile") }}に示す。杭先端のせん断力と曲げモーメントは、釣合い条件により 0 である。
    en: "{{ see_table('profile') }} gives the values at the depths asked for. At the toe, equilibrium makes the shear and the moment zero."
  conclusion:
    ja: 以上より、最大曲げモーメントは深さ {{ value("peak_moment_depth") }} に生じる {{ value("max_moment") }} である。地盤がこの反力に耐えるかどうかは、本章では照査していない。
    en: >-
      The greatest moment is therefore {{ value("max_moment") }}, at a depth of {{ value("peak_moment_depth") }}. This chapter does
      not check that the soil can bear the reaction.
