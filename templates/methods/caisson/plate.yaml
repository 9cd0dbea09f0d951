title: ケーソンの壁の曲げ（平板理論による解） | Bending of caisson walls as plates
theory: キルヒホッフの薄板理論、リッツ法 | Kirchhoff's thin plates, by the Ritz method
terms:
  horizontal_terms: 水平方向の項数 | Terms along a wall
  vertical_terms: 鉛直方向の項数 | Terms up a wall
  trial_horizontal_terms: 各回の水平方向の項数 | Terms along, in the run
  trial_vertical_terms: 各回の鉛直方向の項数 | Terms up, in the run
  solution: リッツ法による解 | Solution by the Ritz method
  twisting_moment: ねじりモーメント | Twisting moment
  trial_max_horizontal_moment: 水平方向の最大 | Horizontal, greatest
  trial_min_horizontal_moment: 水平方向の最小 | Horizontal, least
  trial_max_vertical_moment: 鉛直方向の最大 | Vertical, greatest
  trial_min_vertical_moment: 鉛直方向の最小 | Vertical, least
  moment_change: 項数による曲げモーメントの変化 | Change of the moments with the terms
  wall_shortening: 壁の伸縮を考慮する | Allow for wall shortening
headings:
  solution: 解法と収束 | Solution and its convergence
rows:
  run: 回 | Run
tables:
  convergence: 項数と曲げモーメント | Governing moments against the number of terms
remarks:
  singular_corner:
    ja: この点は節点線の上端の特異点に近く、曲げモーメントは項数を増しても収束しない。高さの 0.95 倍以下の点の値を用いること。
    en: This point is near the singular top of a joint line, where the moments do not settle however many terms are taken. Use a point at 0.95 of the height or below.
  not_settled:
    ja: 項数を減らした解との差が 2 % を超える。項数を増して、収束を確かめること。
    en: The run with fewer terms differs by more than 2 %. Take more terms, to confirm that the moments have settled.
  far_from_settled:
    ja: >-
      項数を減らした解との差が 5 % を超え、曲げモーメントは収束していない。水平方向と鉛直方向の項数を増すこと。
    en: >-
      The run with fewer terms differs by more than 5 %, so the moments have not settled. Take more terms, along a wall and up it.
text:
  purpose:
    ja: >-
      ケーソンの壁の曲げモーメントとたわみを、ねじりとポアソン比の影響を含む薄板の理論（キルヒホッフ板）で求める。$D$ は板の曲げ剛性、$\nu$ はポアソン比、$M_{xy}$ はねじりモーメントである。
    en: >-
      This chapter finds the moments and deflections of the walls of a caisson as thin Kirchhoff plates, with twisting and the
      Poisson effect. Below, $D$ is the flexural rigidity, $\nu$ Poisson's ratio and $M_{xy}$ the twisting moment.
  ritz:
    ja: >-
      各壁のたわみを次式で表し、全ポテンシャルエネルギーが最小となるように係数 $C$ を定める（リッツ法）。$\psi$ と $\varphi$ はルジャンドル多項式を2回積分したものである。ただし最初の二つの $\psi$ は両端のたわみ角を表す3次式で、その係数は同じ節点に集まる壁で共有する。上端の自由辺の条件と節点でのモーメントの釣合いは、エネルギーの最小から満たされる。収束を確かめるため、項数を 2/3 とした計算（$n = 1$）と、所定の項数の計算（$n = 2$）を行う。
    en: >-
      Each wall deflects as below, with the coefficients $C$ that make the total potential energy least (the Ritz method).
      $\psi$ and $\varphi$ are Legendre polynomials integrated twice, except that the first two $\psi$ are cubics that turn one end
      each. Their coefficients are shared by all the walls at a joint. The free top edge and the balance of moments at the joints
      follow from the energy. To show convergence, run $n = 1$ takes two thirds of the terms, and run $n = 2$ all of them.
  convergence:
    ja: >-
      各回の、{{ wall_name("horizontal_wall") }} の $M_x$ と{{ wall_name("vertical_wall") }} の $M_y$ の極値 $M′$ を{{ see_table("convergence") }}に示す。
    en: >-
      {{ see_table("convergence") }} gives from each run the extremes $M′$ of $M_x$ in {{ wall_name("horizontal_wall") | lower }} and of
      $M_y$ in {{ wall_name("vertical_wall") | lower }}.
  moment_change:
    ja: 項数による変化 $\varepsilon$ は、すべての壁の極値と着目点の曲げモーメントについて二つの解の差をとり、その最大を、曲げモーメントの絶対値の最大で除したものである。
    en: The change $\varepsilon$ is the greatest difference between the two runs, over the extremes of all walls and the chosen points, as a share of the peak moment.
  corners:
    ja: 節点線の上端は特異点で、曲げモーメントが収束しない。このため、壁の両端の $\eta > 0.95$ の範囲は極値と収束の評価から除き、図には $\eta = 0.95$ の値を描く。
    en: >-
      The top of a joint line is singular, and the moments there never settle. The ends of a wall above $\eta = 0.95$ are therefore
      left out of the extremes and of that comparison, and the figures repeat there the value at $\eta = 0.95$.
  at_cut_off:
    ja: >-
      水平方向の最大値がある高さ {{ value("governing_level") }} は、壁の両端で値を評価する範囲の上限（$\eta = 0.95$）に当たる。これより上の両端部は評価しておらず、曲げモーメントがさらに大きいことがある。
    en: >-
      The horizontal peak lies {{ value("governing_level") }} above the base, at the cut-off $\eta = 0.95$. The ends of the walls above it
      are not evaluated, and their moments may be greater.
  conclusion:
    ja: >-
      以上より、曲げモーメントの絶対値の最大は、水平方向が{{ wall_name("horizontal_wall") }} の {{ value("peak_horizontal_moment") }}、鉛直方向が{{ wall_name("vertical_wall") }} の {{ value("peak_vertical_moment") }} である。{% if has("shortening") %}ただし、壁の伸縮は含まない。{% endif %}{% if has("shortened_vertical_moment") %}伸縮を考慮した概算では、それぞれ {{ value("shortened_horizontal_moment") }}、{{ value("shortened_vertical_moment") }} である。{% endif %}
    en: >-
      The peak moments are therefore {{ value("peak_horizontal_moment") }} horizontally, in {{ wall_name("horizontal_wall") | lower }}, and
      {{ value("peak_vertical_moment") }} vertically, in {{ wall_name("vertical_wall") | lower }}.{% if has("shortening") %}
      They leave out the shortening of the walls.{% endif %}{% if has("shortened_vertical_moment") %} With it, they are estimated at
      {{ value("shortened_horizontal_moment") }} and {{ value("shortened_vertical_moment") }}.{% endif %}
  membranes:
    ja: >-
      壁の伸縮を考慮するため、壁に沿う変位 $u$ と鉛直変位 $v$ も多項式で表し、次式の面内力 $S$ によるひずみエネルギーを加える（平面応力）。$\psi$ には両端の移動を表す二つの3次式を加え、節点線の変位は、そこに集まる壁で共有する。たわみは節点線の移動を含む。
    en: >-
      To allow for shortening, the displacements $u$ along a wall and $v$ up it are polynomials too, and the energy of the membrane
      forces $S$ below is added (plane stress). Two more cubics $\psi$ move one end each, and the walls at a joint share its
      displacement. Deflections include the movement of the joint lines.
