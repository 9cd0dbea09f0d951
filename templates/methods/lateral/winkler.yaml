title: 多層地盤中の有限長の杭の横抵抗 | A pile of finite length on layered springs
theory: 弾性床上のはりの理論 | Beam on an elastic foundation
terms:
  applied_moment: 杭頭に加えるモーメント | Moment applied at the head
  toe: 杭先端の条件 | Toe of the pile
  top_level: 地表面の標高 | Level of the ground surface
  cut_subgrade_modulus: 掘削面の地盤反力係数 | Subgrade modulus at the cut
  layers.subgrade_modulus: 横方向地盤反力係数 | Lateral subgrade modulus
  layers.bottom_subgrade_modulus: 層の下面の地盤反力係数 | Subgrade modulus at the bottom
  layer_top: 層の上面の深さ | Depth of the top
  bottom_soil_modulus: 層の下面の弾性係数 | Modulus at the bottom
  local_modulus: 地盤の弾性係数 | Modulus of the soil
  solution: 方程式の解法 | Solution of the equation
  toe_deflection: 杭先端の変位 | Deflection of the toe
  max_deflection: 最大変位 | Greatest deflection
  peak_shear: 正の最大せん断力 | Greatest forward shear
  toe_moment: 杭先端の曲げモーメント | Moment at the toe
  toe_shear: 杭先端のせん断力 | Shear at the toe
signs:
  bending_as_load: 水平力と同じ側へ杭を曲げる向きを正とする | Positive where it bends the pile the same way as the horizontal load
choices:
  toe:
    free: 自由 | free
    pinned: ヒンジ | pinned
    fixed: 固定 | fixed
evidence:
  pieces: 区間の数 | pieces
headings:
  springs: 地盤ばね | Soil springs
  equation: 基礎方程式と境界条件 | Equation and end conditions
rows:
  layer: 層 | Layer
tables:
  layers: 土層と地盤反力係数 | Layers and their subgrade moduli
  springs: 各層の地盤ばね | Springs of each layer
figures:
  springs: 杭と地盤ばね | The pile and its springs
labels:
  modulus: 地盤反力係数 | Subgrade modulus
remarks:
  no_sway: 杭頭が変位しないため、定義されない。 | This is not defined, because the head does not move.
  no_fixed_point: 地表面と杭先端の間に、変位の符号が変わる点はない。 | The deflection does not change its sign between the ground and the toe.
  no_peak: 地表面と杭先端の間に、せん断力の符号が変わる点はない。 | The shear does not change its sign between the ground and the toe.
text:
  purpose:
    ja: >-
      層ごとに硬さの異なる地盤ばねに支えられた有限長の杭（{{ see_figure("springs") }}）について、杭頭の荷重による変位と断面力を求める。Chang の方法を一般化したものであり、杭も地盤も弾性とする。地盤の降伏は考慮しない。
    en: >-
      This chapter finds the sway and forces of a pile of finite length, on springs that differ from layer to layer
      ({{ see_figure("springs") }}). It generalises Chang's method. Pile and soil are elastic; the soil never yields.
  springs:
    ja: >-
      {{ see_table("layers") }}の地盤反力係数に杭径を乗じて、{{ see_table("springs") }}の弾性係数とする。{% if has("bottom_soil_modulus") %}下面の値をもつ層では、杭が層の途中で終わる場合も、層の上面から下面まで直線的に変化するものとする。{% endif %}
    en: >-
      The subgrade moduli of {{ see_table("layers") }}, times the diameter, give the moduli of {{ see_table("springs") }}.
      {% if has("bottom_soil_modulus") %}Where a layer has a value at its bottom, the modulus varies linearly over its whole
      thickness, even if the pile ends inside it.{% endif %}
  cut_subgrade_modulus:
    ja: 上部を掘削または置換した層では、元の上端と下端の値から直線補間する。
    en: Where the top of a layer is dredged or replaced, the modulus is interpolated between its original top and its bottom.
  equation:
    ja: 深さ $x$ の地盤の弾性係数を $E_x$（地表面より上では 0）、杭の曲げ剛性を $E\,I$ とすると、変位は次式を満たす。
    en: With $E_x$ the modulus of the soil at depth $x$, zero above the ground, and $E\,I$ the bending stiffness, the deflection obeys
  ends:
    ja: >-
      杭頭（$x = -h$）は{{ value("head") }}、杭先端（$x = L$）は{{ value("toe") }}とする。$H$ は水平力{% if choice("head") == "free" %}、$M_0$ は杭頭に加えるモーメント{% endif %}である。
    en: >-
      The head ($x = -h$) is {{ value("head") }} and the toe ($x = L$) is {{ value("toe") }}. $H$ is the horizontal
      load{% if choice("head") == "free" %}, and $M_0$ the applied moment{% endif %}.
  solution:
    ja: 杭を層の境界で、さらに短い区間に分け、各区間のべき級数解を接続して解く。解は、地盤反力を積分し、力とモーメントの釣合いによって確かめる。
    en: >-
      The pile is cut at the layer boundaries and into short pieces, and their power series are joined. As a test, the reaction is
      integrated and held against the balance of forces and of moments.
  results:
    ja: 解を{{ see_figure("diagrams") }}に示す。以下の値のうち、式のないものはこの解から読み取った値である。
    en: "{{ see_figure('diagrams') }} shows the solution. Below, a value without a formula is read from it."
  head_stiffness:
    ja: >-
      {% if has("applied_moment") and number("applied_moment") %}杭頭に加えたモーメントによる変位を含むので、この荷重の組合せに限った値である。{% endif %}
    en: >-
      {% if has("applied_moment") and number("applied_moment") %}The deflection includes that from the applied moment, so the value holds for this pair of loads alone.{% endif %}
  peak_moment_depth:
    ja: 地中部最大曲げモーメントの位置は、地中でせん断力が 0 となる点のうち、曲げモーメントの絶対値が最も大きい点である。
    en: The peak moment in the ground is the greatest at any point where the shear is zero.
  profile:
    ja: 指定した深さの値を{{ see_table("profile") }}に示す。層の境界では下の層の、杭先端では杭が達している層の弾性係数を用いる。
    en: >-
      {{ see_table("profile") }} gives the values at the depths asked for. A boundary takes the modulus of the layer below it, and
      the toe that of the last layer which the pile enters.
