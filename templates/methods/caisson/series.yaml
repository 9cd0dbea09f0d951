title: ケーソンの壁の曲げ（級数・たわみ角法） | Bending of caisson walls by series
terms:
  terms: 級数の項数 | Number of terms
  worked_terms: 計算過程を示す項数 | Terms worked in the book
  needed_terms: 必要な項数の目安 | Terms needed
  eigenvalue: 固有値 | Eigenvalue
  wave_number: 波数 | Wave number
  mode_divisor: 係数の分母 | Divisor
  mode_sigma: 下端側の係数 | Base factor
  mode_tau: 上端側の係数 | Top factor
  typical_wall: 代表の壁 | Typical wall
  load_ratio: 載荷高さの比 | Load height ratio
  mode_curvature: 荷重上端の2階微分 | Second derivative
  mode_shear: 荷重上端の3階微分 | Third derivative
  load_term: 荷重項 | Load term
  relative_length: 無次元長さ | Relative length
  near_factor: 近端の係数 | Near-end factor
  far_factor: 遠端の係数 | Far-end factor
  load_factor: 荷重の係数 | Factor of the load
  stiffness: 近端の剛度 | Near-end stiffness
  carry_over: 遠端の剛度 | Far-end stiffness
  fixed_end_moment: 固定端モーメント | Fixed-end moment
  joint_stiffness: 剛度の和 | Sum of stiffnesses
  starting_moments: 始点側の材端モーメントの和 | Sum of the moments at wall starts
  ending_moments: 終点側の材端モーメントの和 | Sum of the moments at wall ends
  joint_load: 節点方程式の右辺 | Right-hand side
  equations: 節点方程式の解 | Solution of the joint equations
  rotation: 節点のたわみ角 | Rotation of the joint
  start_rotation: 始点のたわみ角 | Rotation at the start
  end_rotation: 終点のたわみ角 | Rotation at the end
  start_moment: 始点の材端モーメント | Moment at the start
  end_moment: 終点の材端モーメント | Moment at the end
  solution: 級数の和 | Sum of the series
  partial_max_horizontal_moment: 水平方向の最大 | Horizontal, greatest
  partial_min_horizontal_moment: 水平方向の最小 | Horizontal, least
  partial_max_vertical_moment: 鉛直方向の最大 | Vertical, greatest
  partial_min_vertical_moment: 鉛直方向の最小 | Vertical, least
headings:
  modes: 高さ方向の固有関数 | Modes up the height
  constants: 各壁のたわみ角式 | Slope-deflection constants
  equations: 節点方程式 | Joint equations
  end_moments: 材端モーメント | End moments
  sum: 級数の和と収束 | Sum of the series, and its convergence
  limits: 本解法が危険側となる場合 | Where this method is on the unsafe side
rows:
  term: 項 | Term
  term_and_wall: 項, 壁 | Term, wall
  term_and_joint: 項, 節点 | Term, joint
  terms_summed: 加えた項数 | Terms summed
tables:
  modes: 固有関数の定数 | Constants of the modes
  ratios: 載荷高さの比 | Load height ratios
  factors: 各項の荷重項と係数 | Load terms and factors
  constants: 各項の剛度と固定端モーメント | Stiffnesses and fixed-end moments
  equations: 節点方程式の係数と解 | Coefficients and solution of the joint equations
  end_moments: 各項の材端モーメント | End moments of each term
  partial_sums: 曲げモーメントの部分和 | Partial sums of the governing moments
figures:
  equations: 節点方程式の係数の配置（各項に共通、添字 m は省略） | The joint equations of any one term, its index m left out
labels:
  first_joints: 最初の節点の行と列のみを示す | Only the rows and columns of the first joints are shown
evidence:
  terms: 項数 | terms
  last_half: 後半の項の寄与（最大モーメントに対する比） | share of the peak moment from the last half of the terms
remarks:
  few_terms:
    ja: >-
      項数が必要な項数の目安より少ない。下端の鉛直方向曲げモーメントを小さく見積もるため、危険側となる。項数を {needed} 以上とすること。
    en: >-
      These are fewer terms than are needed. The vertical moment at the base comes out too small, which is unsafe. Take at least
      {needed}.
text:
  purpose:
    ja: >-
      ケーソンの壁の曲げモーメントとたわみを、平板の方程式からねじりの項を除いた次式の級数解として求める。$D$ は板の曲げ剛性である。高さ方向を固有関数で展開すると、各項は平面ラーメンのたわみ角法と同じ形で解ける。近似解であり、危険側となる場合を章末に示す。
    en: >-
      This chapter finds the moments and deflections of the walls of a caisson from the plate equation without its twisting term,
      in which $D$ is the flexural rigidity. Expanded in modes up the height, each term is solved like a plane frame by
      slope-deflection equations. It is an approximation, and the last section says where it is unsafe.
  modes:
    ja: >-
      たわみを $w = \sum \varphi_m(\eta)\,f_m(x)$ とおく。$\varphi_m$ は片持ちばりの $m$ 次の固有関数（2乗の積分が 1）、$f_m$ は壁に沿う分布である。固有関数、荷重項および以下の係数の形は出典に定義がないため導き直したもので、高次の項でも桁落ちしない形としている。
    en: >-
      The deflection is $w = \sum \varphi_m(\eta)\,f_m(x)$. Here $\varphi_m$ is mode $m$ of a cantilever, whose square integrates
      to 1, and $f_m$ is the shape along the wall. The paper does not define the modes or the load terms. They and the forms below
      are derived afresh, so that no digits are lost in the high terms.
  eigenvalue:
    ja: $\cos\beta\,\cosh\beta + 1 = 0$ の $m$ 番目の根である。
    en: This is root $m$ of $\cos\beta\,\cosh\beta + 1 = 0$.
  constants:
    ja: >-
      各項の $f_m$ は弾性床上のはりの式に従うので、材端モーメントを両端のたわみ角で表せる。以下、第 {{ value("worked_terms" if number("worked_terms") < number("terms") else "terms") }} 項までの計算を示す。残りの項も同じ式による。
    en: >-
      Each $f_m$ obeys the equation of a beam on an elastic bed, so the end moments of a wall follow from its end rotations. The
      working is shown up to term {{ value("worked_terms" if number("worked_terms") < number("terms") else "terms") }}; the rest
      follow the same formulas.
  typical_wall:
    ja: 長さ、曲げ剛性および荷重が等しい壁は、たわみ角式の定数も等しいので、番号の最も小さい壁で代表させる。
    en: Walls of one length, rigidity and load have the same slope-deflection constants, so the first of them stands for all.
  mode_curvature:
    ja: $U$ と $V$ は、荷重の上端 $\eta = c$ における $\varphi_m$ の2階および3階の微分を、$\beta_m^2$ および $\beta_m^3$ で除したものである。
    en: $U$ and $V$ are the second and third derivatives of $\varphi_m$ at the top of the load, $\eta = c$, over $\beta_m^2$ and $\beta_m^3$.
  load_term:
    ja: 圧力と固有関数の積 $p\,\varphi_m$ を、$\eta$ について積分したものである。
    en: This is the integral of $p\,\varphi_m$ over $\eta$.
  stiffness:
    ja: $\mu$ が小さいとき、$S$、$T$、$F$ ははりの値 $4D/a$、$2D/a$、$qa^2/12$ に近づく。出典の式(16)は $J_0$ と $J_1$ が入れ替わっているため、同式(10)、(11)から導いた形を用いる。
    en: >-
      For small $\mu$, $S$, $T$ and $F$ tend to a beam's $4D/a$, $2D/a$ and $qa^2/12$. Equation 16 of the paper has $J_0$ and $J_1$
      exchanged; the forms here follow from its equations 10 and 11.
  balance:
    ja: >-
      固定でない節点 $j$ ごとに、モーメントの釣合いから次式を得る。和はその節点に集まる壁 $i$ についてとり、$j′$ は壁 $i$ の他端である。係数の配置を{{ see_figure("equations") }}に示す。
    en: >-
      The moments balance at each joint $j$ that is not fixed. Sums are over the walls $i$ that meet there, and $j′$ is the other
      end of wall $i$. {{ see_figure("equations") }} lays the equations out as a table.
  starting_moments:
    ja: その節点を始点とする壁について加える。
    en: This sum is over the walls that start at the joint.
  ending_moments:
    ja: その節点を終点とする壁について加える。
    en: This sum is over the walls that end at the joint.
  end_moments:
    ja: 定数を示した壁について、材端モーメントを求める。{% if has("typical_wall") %}その他の壁も、それぞれの両端のたわみ角から同様に求める。{% endif %}
    en: >-
      The end moments are worked for the walls whose constants are shown.
      {% if has("typical_wall") %}Every other wall follows from its own end rotations in the same way.{% endif %}
  start_rotation:
    ja: 節点 $j$ は壁 $i$ の始点である。終点についても同様とする。
    en: Here $j$ is the joint at the start of wall $i$, and likewise for its end.
  sum:
    ja: >-
      壁の中の値は、次式を第 {{ value("terms") }} 項まで加えて求める。右辺の添字 $m$ は省いた。$G$ と $H$ は材端モーメントの影響を表す実関数で、$\text{i}$ は虚数単位、$\varphi″$ は $\eta$ による2階微分である。曲げモーメントにポアソン比の項は含まない。
    en: >-
      Values within a wall are sums of {{ value("terms") }} terms, whose index $m$ is left out below. The real functions $G$ and $H$
      carry an end moment along the wall, $\text{i}$ is the imaginary unit, and $\varphi″$ is the second derivative by $\eta$. The
      moments have no Poisson term.
  needed_terms:
    ja: 荷重を受ける最も短い壁で、下端のモーメントの打切り誤差がおよそ 1 % となる項数である。両側固定の板の計算から得た目安で、出典にはない。
    en: >-
      With so many terms, the base moment of the shortest loaded wall is within about 1 % of its limit. The rule is fitted to
      panels with fixed sides, and is not in the paper.
  partial_sums:
    ja: >-
      {{ see_table("partial_sums") }}は、{{ wall_name("horizontal_wall") }} の $M_x$ と{{ wall_name("vertical_wall") }} の $M_y$ が最大・最小となる位置での部分和 $M′$ である。下端のモーメントは収束が最も遅い。
    en: >-
      {{ see_table("partial_sums") }} gives the partial sums $M′$ at the places where $M_x$ of {{ wall_name("horizontal_wall") | lower }} and
      $M_y$ of {{ wall_name("vertical_wall") | lower }} are greatest and least. The moment at the base is the slowest to settle.
  limits:
    ja: |
      両側固定の板（$\nu = 0.2$、$a/b$ = 0.2～0.75、全高の三角形荷重）で平板理論の解と比べると、水平方向曲げモーメントの最大値は 7～21 % 大きく安全側であり、下端の鉛直方向曲げモーメントは −1～+6 % でほぼ等しい。次の場合は**危険側**となる。

      - 縦長の壁の、中間部の鉛直方向曲げモーメント。ポアソン比の項がないため、$a/b$ = 0.2～0.5 で 5～14 % 小さい。横長の $a/b$ = 2 でも 44 % 小さい。
      - 上端付近の、径間部の水平方向曲げモーメント。$a/b$ = 0.5 では平板の $0.0047\,p_0 a^2$ に対してほぼ 0 となる。
      - 等分布荷重（$a/b$ = 0.25～1）。側辺で最大 1 %、下端で 2～3 %、中間部の鉛直方向で 18～21 % 小さい。
      - ごく低い荷重を受ける壁の、径間部の水平方向曲げモーメント。$h/b$ = 0.1、$a/b$ = 1 で 26 % 小さい。
    en: |
      On panels with fixed sides ($\nu = 0.2$, $a/b$ from 0.2 to 0.75, a triangular load over the full height), the peak
      horizontal moments are 7 to 21 % above those of plate theory, which is safe. The vertical moment at the base is about right,
      at −1 to +6 %. The series is **unsafe** for:

      - the vertical moment in the span of a tall wall, which lacks the Poisson term: 5 to 14 % low for $a/b$ from 0.2 to 0.5. It is also 44 % low on a long wall, $a/b$ = 2;
      - the horizontal moment in the span near the top: almost none at $a/b$ = 0.5, where a plate has $0.0047\,p_0 a^2$;
      - a uniform load, with $a/b$ from 0.25 to 1: up to 1 % low at the sides, 2 to 3 % at the base, and 18 to 21 % for the vertical moment in the span;
      - the horizontal moment in the span under a very low load: 26 % low at $h/b$ = 0.1 and $a/b$ = 1.
  conclusion:
    ja: >-
      以上より、級数解による曲げモーメントの絶対値の最大は、水平方向 {{ value("peak_horizontal_moment") }}、鉛直方向 {{ value("peak_vertical_moment") }} である。配筋の設計には、壁の伸縮を考慮した平板理論による解を用いるのがよい。
    en: >-
      By the series, the peak moments are therefore {{ value("peak_horizontal_moment") }} horizontally and
      {{ value("peak_vertical_moment") }} vertically. Reinforcement is better designed from the solution as full plates
      that shorten.
