title: Chang の方法による杭の横抵抗 | A long pile under horizontal load, by Chang's method
terms:
  subgrade_modulus: 横方向地盤反力係数 | Lateral subgrade modulus
  subgrade_gradient: 地盤の弾性係数の深さ方向の増加率 | Growth of the soil modulus with depth
  assumed_fixed_depth: 第1不動点の収束値 | Settled depth of the first zero
  beta: 特性値 | Characteristic value
  relative_embedment: 無次元根入れ長 | Relative embedment
  moment_factor: 杭頭曲げモーメントの係数 | Factor of the head moment
  ground_slope: 地表面のたわみ角 | Slope at the ground
  equivalent_length: 等価長 | Equivalent length
  zero_slope_depth: 第1たわみ角零点の深さ | Depth of the first zero of slope
  ground_reaction: 地表面の地盤反力 | Reaction at the ground
checks:
  long_pile: 長い杭とみなせることの照査 | Length enough for a long pile
headings:
  beta: 杭の特性値 | Characteristic value of the pile
remarks:
  short_pile:
    ja: βL = {relative} は π に満たず、半無限長の杭とはみなせない。変位は過小で、断面力も正しくないおそれがある。根入れを長くするか、有限長の弾性床上のはりとして計算すること。
    en: >-
      βL is {relative}, which is less than π, so the pile is not a long one. Its sway may be understated and its forces wrong.
      Lengthen it, or calculate it as a beam of finite length on springs.
text:
  purpose:
    ja: >-
      一様な弾性地盤中の十分に長い杭について、杭頭の水平力による変位と断面力を Chang の解から求める（{{ see_figure("diagrams") }}）。杭頭は{{ "回転しないが水平には動ける" if choice("head") == "fixed" else "自由に回転できる" }}ものとする。
    en: >-
      This chapter finds the sway and forces of a long pile in uniform elastic soil, by Chang's solution
      ({{ see_figure("diagrams") }}). The head is {{ "held against rotation but free to sway" if choice("head") == "fixed" else "free to rotate" }}.
  assumed_fixed_depth:
    ja: >-
      砂質地盤の弾性係数は深さに比例するので、第1不動点の 1/3 の深さの値で代表させる。第1不動点はその弾性係数によって変わるため、仮定した深さと計算した深さが一致する値を求める。この置換えは近似であり、変位と曲げモーメントをやや小さく与えることがある。
    en: >-
      The modulus of sand grows with depth, and its value at a third of the depth of the first zero of deflection stands for all of
      it. That depth depends on the modulus in turn, so the one is sought that returns itself. The rule is approximate, and may
      understate the sway and the moment.
  check:
    long_pile:
      ja: この限界は文献にはなく、本書で定めたものである。これより短い杭は、有限長の弾性床上のはりとして計算する。
      en: The limit is this method's own, not the paper's. A shorter pile must be worked as a beam of finite length on springs.
  equivalent_length:
    ja: 下端を固定し、杭頭の条件を同じくした柱で、杭頭変位が等しくなるものの長さである。
    en: This is the length of a column, clamped at its foot and with the same head, that sways as much.
  first_fixed_depth:
    ja: 変位が初めて 0 となる深さである。逆正接はラジアンで表す。
    en: >-
      This is where the deflection first becomes zero. The arctangent is in radians.
  zero_slope_depth:
    ja: 文献は、この深さを根入れ長の目安の一つに挙げている。
    en: The paper mentions this depth as one rule for the embedment.
  moment_factor:
    ja: 杭頭曲げモーメントの大きさを $H\,h\,\varphi$ と表したときの係数である。
    en: With this factor, the size of the head moment is $H\,h\,\varphi$.
  peak_moment_depth:
    ja: 地中でせん断力が初めて 0 となる深さである。
    en: This is where the shear in the ground first becomes zero.
  reverse_shear:
    ja: 地盤反力の向きが変わる第1不動点に生じる。
    en: It arises at the first zero of deflection, where the reaction changes its sign.
  reverse_reaction:
    ja: 変位が逆向きに最大となる第1たわみ角零点に生じる。
    en: It arises at the first zero of slope, where the pile moves furthest against the load.
  profile:
    ja: 指定した深さの値を{{ see_table("profile") }}に示す。深さが負の点は地表面より上にあり、地盤反力を受けない。
    en: "{{ see_table('profile') }} gives the values at the depths asked for. A negative depth lies above the ground, and has no reaction."
  assumed_long:
    ja: この結果は、根入れ長が $\pi/\beta$ 以上あることを前提とする。
    en: These results assume an embedment of at least $\pi/\beta$.
  too_short:
    ja: ただし、この杭は長い杭とみなせないため、これらの値をそのまま設計に用いることはできない。
    en: The pile is too short to count as long, however, so these values cannot be used for design as they stand.
