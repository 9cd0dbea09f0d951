title: 杭式桟橋の動的応答解析 | Earthquake response of a piled pier
terms:
  layers.unit_weight: 単位体積重量 | Unit weight
  layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  layers.poissons_ratio: ポアソン比 | Poisson's ratio
  layers.shear_wave_velocity: せん断波速度 | Shear wave velocity
  base_level: 基盤の標高 | Level of the base
  head_level: 杭頭（上部工の軸線）の標高 | Level of the pile heads, on the deck's axis
  piles: 杭の諸元 | Piles
  piles.name: 杭名 | Name
  piles.position: 位置 | Position
  piles.tip_level: 先端の標高 | Level of the tip
  piles.diameter: 外径 | Diameter
  piles.thickness: 肉厚 | Wall thickness
  piles.end_bearing: 先端支持 | End bearing
  piles.axial_capacity: 軸方向耐力 | Axial capacity
  piles.moment_capacity: 曲げ耐力 | Moment capacity
  steel_unit_weight: 鋼の単位体積重量 | Unit weight of steel
  yield_stress: 鋼の降伏応力度 | Yield stress of steel
  deck: 上部工 | Deck
  deck.weight: この杭列が受け持つ上部工の重量 | Weight of the deck on this row
  deck.youngs_modulus: 上部工のヤング係数 | Young's modulus of the deck
  deck.area: 上部工の断面積 | Area of the deck's section
  deck.second_moment: 上部工の断面二次モーメント | Second moment of the deck's section
  ground_area: 杭列とともに動く地盤の平面積 | Plan area of the ground that moves with the row
  springs: 杭と地盤の結合 | Joint between pile and ground
  ground_model: 地盤のモデル | Model of the ground
  pile_model: 杭のモデル | Model of the piles
  ground_hardening: 地盤の降伏後の剛性比 | Hardening ratio of the ground
  spring_hardening: 地盤ばねの降伏後の剛性比 | Hardening ratio of the springs
  pile_hardening: 杭の降伏後の剛性比 | Hardening ratio of the piles
  damping_periods: 減衰を定める周期 | Period at which the damping is set
  motion: 入力地震動 | Ground motion
  motion.file: 地震波 | Motion
  motion.component: 成分 | Component
  motion.unit: 地震波の単位 | Unit of the motion
  motion.time_step: 時間刻み | Time step of the record
  motion.column: 加速度の列 | Column of the acceleration
  motion.skip_lines: 見出しの行数 | Header lines
  motion.scale: 倍率の指定値 | Specified scale factor
  motion.target_peak: 目標最大加速度 | Target peak acceleration
  given.duration: 解析時間 | Duration of the analysis
  substeps: 時間刻みの分割数 | Divisions of the record's time step
  element_length: 要素長の上限 | Greatest length of an element
  gravity: 重力加速度 | Acceleration of gravity
  check_shear: せん断の照査 | Check of shear
  shear_modulus: せん断弾性係数 | Shear modulus
  implied_velocity: 換算せん断波速度 | Implied shear wave velocity
  pile_length: 杭長 | Length
  pile_spacing: 次の杭との間隔 | Spacing to the next pile
  pile_weight: 単位長さの重量 | Weight per length
  plastic_moment: 全塑性モーメント | Plastic moment
  head_weight: 杭 1 本当りの上部工の重量 | Weight of the deck on each pile
  recorded_peak: 原波形の最大加速度 | Peak acceleration before scaling
  modes: 固有値解析 | Modal analysis
  pile_elements: 杭の要素数（全杭） | Elements of all the piles
  ground_elements: 地盤の要素数 | Elements of the ground
  natural_period: 固有周期 | Natural period
  first_frequency: 減衰を定める第1の円振動数 | First circular frequency of the damping
  second_frequency: 減衰を定める第2の円振動数 | Second circular frequency of the damping
  mass_damping: レーリー減衰の質量項の係数 | Rayleigh's factor on the mass
  stiffness_damping: レーリー減衰の剛性項の係数 | Rayleigh's factor on the stiffness
  analysis_step: 積分の時間刻み | Time step of the integration
  step_count: ステップ数 | Number of steps
  integration: 時刻歴応答解析 | Time-history analysis
  peak_head_displacement: 杭頭最大変位 | Peak displacement of the head
  peak_head_time: 杭頭最大変位の発生時刻 | Time of the peak at the head
  peak_head_drift: 海底面に対する杭頭変位の最大値 | Peak displacement of the head from the seabed
  peak_seabed_displacement: 海底面最大変位 | Peak displacement of the seabed
  peak_head_acceleration: 杭頭の最大応答加速度 | Peak acceleration of the head
  peak_seabed_acceleration: 海底面の最大応答加速度 | Peak acceleration of the seabed
  ground_ductility: 地盤の塑性率 | Ductility of the ground
  ground_ductility_level: 地盤の塑性率が最大となる標高 | Level of that ductility
  curvature_ductility: 曲率の塑性率 | Curvature ductility
  seabed_axial: 海底面の最大軸力 | Axial force at the seabed
  seabed_axial_time: 最大軸力の発生時刻 | Time of the peak axial force
  seabed_moment: 海底面の最大曲げモーメント | Moment at the seabed
  seabed_moment_time: 最大曲げモーメントの発生時刻 | Time of the peak moment
  head_moment: 杭頭の曲げモーメント | Moment at the head
  instant_axial: 軸力 | Axial force
  instant_shear: せん断力 | Shear force
  instant_moment: 曲げモーメント | Bending moment
  instant_moment_level: 杭頭変位最大時の曲げの発生標高 | Level of the moment at peak displacement
  max_axial: 最大軸力 | Greatest axial force
  max_shear: 最大せん断力 | Greatest shear force
  max_moment: 最大曲げモーメント | Greatest moment
  max_moment_level: 最大曲げの発生標高 | Level of the greatest moment
  total_axial: 上部工重量を加えた軸力 | Axial force with the deck's weight
  greatest_moment: 全杭の最大曲げモーメント | Greatest moment in any pile
  input_energy: 入力エネルギー | Input energy
  kinetic_energy: 運動エネルギー | Kinetic energy
  strain_energy: 弾性ひずみエネルギー | Elastic strain energy
  damping_energy: 粘性減衰による消費エネルギー | Energy lost in viscous damping
  ground_hysteresis: 地盤の履歴エネルギー | Plastic work in the ground
  spring_hysteresis: 地盤ばねの履歴エネルギー | Plastic work in the springs
  pile_hysteresis: 杭の履歴エネルギー | Plastic work in the piles
  energy_ratio: エネルギーの収支 | Balance of energy
  axial_ratio: 軸力の作用耐力比 | Axial force over capacity
  moment_ratio: 曲げの作用耐力比 | Moment over capacity
  plastic_shear: 全塑性せん断力 | Fully plastic shear
  shear_ratio: せん断の作用耐力比 | Shear over capacity
choices:
  check_shear:
    "true": 行う | made
    "false": 行わない | not made
  end_bearing:
    "true": あり | yes
    "false": なし | no
  springs:
    rigid: 剛結合 | rigid ties
    linear: 線形ばね | linear springs
    bilinear: バイリニアのばね | bilinear springs
  ground_model:
    elastic: 弾性 | elastic
    bilinear: バイリニア | bilinear
  pile_model:
    elastic: 弾性 | elastic
    bilinear: バイリニア | bilinear
checks:
  axial: 軸力による座屈の照査 | Buckling under axial force
  moment: 曲げによる座屈の照査 | Buckling in bending
  shear: せん断の照査 | Shear
headings:
  model: 解析モデル | The model
  constants: 地盤と杭の定数 | Constants of the ground and the piles
  springs: 地盤ばね | Soil springs
  motion: 入力地震動 | Ground motion
  damping: 固有周期と減衰 | Natural periods and damping
  history: 時刻歴応答 | Response in time
  forces: 杭の断面力 | Forces in the piles
  energy: エネルギーの収支 | Balance of energy
rows:
  pile: 杭 | Pile
  mode: 次数 | Mode
tables:
  periods: 固有周期 | Natural periods
  poissons_ratio: 各層のポアソン比 | Poisson's ratio of each layer
  piles: 杭の諸元 | Piles
  sections: 杭の断面性能 | Sections of the piles
  widths: 各杭の特性値と換算載荷幅 | Characteristic value and loading width of each pile
  damping: 減衰を定める周期 | Periods at which the damping is set
  seabed: 海底面と杭頭の断面力の最大値 | Peak forces at the seabed and the head
  instant: 杭頭変位最大時の断面力（杭に沿う最大値） | Greatest forces along each pile when the head is farthest out
  envelopes: 全時刻を通じた最大断面力 | Greatest forces at any time
  ratios: 耐力と作用耐力比 | Capacities, and the ratios to them
  axial: 軸方向耐力と作用耐力比 | Axial capacities, and the ratios to them
  moment: 曲げ耐力と作用耐力比 | Moment capacities, and the ratios to them
  shear: 最大せん断力と全塑性せん断力 | Greatest and fully plastic shear
figures:
  model: 解析モデル（模式図。薄い層は厚く描き、地盤との結合は一部のみ示す） | The model, not to scale, with only a few of the joints to the ground
  motion: 入力地震動の波形と加速度応答スペクトル | Ground motion and its spectrum
  sway: 水平変位の時刻歴 | Displacements against time
  seabed: 海底面における断面力の時刻歴 | Forces at the seabed against time
  instant: 杭頭変位最大時の断面力と変位の分布 | Forces and displacements when the head is farthest out
  envelopes: 断面力の包絡線 | Envelopes of the forces
labels:
  shaking: 基盤の加振 | Shaking of the base,
  column: 地盤柱 | Ground
  pile: 杭 | Pile
  head_displacement: 杭頭 | Head
  seabed_displacement: 海底面 | Seabed
  axial: 軸力 | Axial force
  total_axial: 軸力＋上部工重量 | Axial force with weight
  shear: せん断力 | Shear force
  moment: 曲げモーメント | Bending moment
  short_axial: 軸力 | Axial force
  short_shear: せん断力 | Shear force
  short_moment: 曲げ | Moment
  displacement: 変位 | Displacement
  ground: 地盤 | Ground
  capacity: 耐力 | Capacity
  other_piles: 他の杭 | Other piles
  plastic: 全塑性の値 | Fully plastic
  hidden: 他の杭の線は、太線と重なる所では見えない。図の下の値は、太線の杭のものである。 | The heavy line hides others that coincide with it. The values beneath are those of its pile.
evidence:
  steps: ステップ数 | steps
  most_iterations: 1 ステップの最大反復回数 | most iterations in a step
remarks:
  assumed: 出典に記載がないため、本書で仮定した値である。 | The paper gives none, so the value is assumed here.
  no_axial_force: 軸力が生じない杭では定まらない。 | There is none for a pile that takes no axial force.
  rigid_ties:
    ja: 剛結合では、杭が地盤変位の折れ曲がりにそのまま従うため、層の境界のせん断力は要素長に大きく左右される。このため、剛結合のせん断力は参考値である。
    en: >-
      Rigid ties force the pile through every kink in the ground's displacement, so the shear at a boundary between layers depends
      greatly on the mesh. It is for reference only.
  static_modulus:
    ja: せん断波速度を与えていない層では、せん断弾性係数を静的な変形係数から求めており、地盤を柔らかく見積もっている。設計には、せん断波速度の調査を要する。
    en: >-
      Where a layer has no shear wave velocity, its shear modulus comes from a static modulus, which makes the ground too soft.
      A design needs measured velocities.
  shear_unchecked:
    ja: 杭のせん断力は照査していない。せん断降伏も考慮していないため、最大せん断力はせん断耐力を超えていることがある。
    en: Shear in the piles is not checked. Nor do they yield in shear, so the greatest shear force may exceed a pile's strength.
  piles_unchecked:
    ja: 耐力を定めていない杭の軸力と曲げ、および支持力、引抜き、変位は照査していない。
    en: Bearing, uplift and displacement are not checked, nor are axial force and bending where a pile has no capacity.
  foundation_unchecked: 支持力、引抜き、変位は照査していない。 | Bearing, uplift and displacement are not checked.
  shear_with_bending:
    ja: せん断力が全塑性せん断力の 1/2 を超える杭がある。曲げと同時に働くと耐力は下がるため、両者の組合せについて別に照査を要する。
    en: The shear in a pile exceeds half its fully plastic shear. With bending it can carry less, so the two need a check together.
  ends_early:
    ja: >-
      解析は、地震動が最大加速度に達する前に終わり、最大応答を見落とす。解析時間を延ばすか、その指定を除くこと。
    en: >-
      The analysis ends before the motion reaches its peak, and so misses the greatest response. Lengthen the duration, or remove
      it.
  coarse_time_step:
    ja: >-
      1次固有周期 {period} の 1/10 より長く、応答を正しく追えない。地震動の時間刻みを確かめ、その分割数（substeps）を増すこと。
    en: >-
      This is more than a tenth of the first period, {period}, and too long to follow the response. Confirm the time step of the
      motion, and take more substeps.
  overdamped:
    ja: >-
      減衰を定める二つの周期が1次固有周期 {period} から遠く、1次モードの減衰が指定の 2 倍を超えて、応答を小さく見積もる。1次固有周期を挟む周期（振動数ではない）を書くこと。
    en: >-
      The two periods are far from the first natural period, {period}. That mode has over twice the damping asked for, which
      understates the response. Write them as periods, not frequencies, on either side of it.
  sway_moment:
    ja: >-
      上部工の重量とこの変位の積が、最大曲げモーメントの 25 % を超える。本解析はこの付加モーメント（P-Δ 効果）を考えないため、危険側となる。重量と地震動を確かめ、正しければこれを考慮できる解析によること。
    en: >-
      The deck's weight times this drift is more than 25 % of the greatest moment. The model leaves out that moment (P-Δ), which is
      unsafe. Confirm the weight and the motion; if they are right, use an analysis that includes it.
  yields_below_capacity:
    ja: >-
      杭は全塑性モーメント {plastic} で降伏しており、曲げモーメントはそれ以上ほとんど増えない。これより大きい耐力との比較は、損傷の大きさによらず O.K. となる。曲げ耐力と降伏応力度を確かめること。
    en: >-
      The pile has yielded at its plastic moment, {plastic}, and its moment can hardly grow. A greater capacity passes however far
      the pile bends. Confirm the capacity in bending and the yield stress.
text:
  purpose:
    ja: >-
      上部工で結ばれた直杭の 1 列と地盤を一体の平面モデル（{{ see_figure("model") }}）とし、基盤を水平に加振したときの杭の変位と断面力を求める。地盤を{{ see_table("layers") }}に、杭を{{ see_table("piles") }}に示す。地盤とばねの定数の定め方は出典による。要素分割、減衰、降伏後の剛性は出典に記載がないため、本書で仮定した。したがって、出典の応答値を再現するものではない。
    en: >-
      One row of vertical piles, its deck and the ground form one plane model ({{ see_figure("model") }}), whose base is shaken
      horizontally. {{ see_table("layers") }} gives the ground and {{ see_table("piles") }} the piles. The constants of the soil
      and its springs follow the paper. It gives no mesh, damping or hardening, so these are assumed here, and the model does
      not reproduce the paper's response.
  purpose_again:
    ja: >-
      {{ see_earlier("head_weight") }} と同じ方法で、杭の変位と断面力を求める。解析モデルは{{ see_figure("model") }}、地盤は{{ see_table("layers") }}、杭は{{ see_table("piles") }}のとおりである。地盤と杭の定数、運動方程式とその積分法、および考慮しない事項は、{{ see_earlier("head_weight") }} と同じである。
    en: >-
      The displacements and forces are found by the method of {{ see_earlier("head_weight") }}. {{ see_figure("model") }} shows the model,
      {{ see_table("layers") }} the ground and {{ see_table("piles") }} the piles. Their constants, the equation of motion, its
      integration and what the model leaves out are as in {{ see_earlier("head_weight") }}.
  purpose_same:
    ja: >-
      {{ see_earlier("head_weight") }} と同じ方法で、杭の変位と断面力を求める（{{ see_figure("model") }}）。各層の地盤定数、杭の断面・長さ・間隔、運動方程式とその積分法、および考慮しない事項は、{{ see_earlier("head_weight") }} と同じである。杭の先端支持は考えない。
    en: >-
      The displacements and forces are found by the method of {{ see_earlier("head_weight") }} ({{ see_figure("model") }}). The
      constants of the layers, the sections, lengths and spacings of the piles, the equation of motion, its integration and what the
      model leaves out are all the same as there. No pile is end-bearing.
  same_parts:
    ja: 地盤柱の平面積は $A_g$ = {{ value("ground_area") }}、要素長は {{ value("element_length") }} 以下とする。
    en: The column of ground has a plan area of $A_g$ = {{ value("ground_area") }}, and no element is longer than {{ value("element_length") }}.
  parts:
    ja: >-
      地盤は、剛な基盤の上に立つ平面積 $A_g$ = {{ value("ground_area") }} のせん断柱とする。杭はベルヌーイ・オイラーのはり{% if has("piles[2].position") %}、上部工は杭頭に剛結した弾性のはり{% endif %}とする。杭頭、海底面、層の境界、杭先端に節点を置き、その間を
      {{ value("element_length") }} 以下に等分する。質量は節点に集中させ、杭は鋼材の分だけを考える。{% if has("layers.saturated_unit_weight") %}地盤の質量は、飽和単位体積重量のある層ではそれによる。{% endif %}
    en: >-
      The ground is a shear column of plan area $A_g$ = {{ value("ground_area") }} on a rigid base. The piles are Euler-Bernoulli
      beams{% if has("piles[2].position") %}, rigidly jointed to an elastic beam for the deck{% endif %}. Nodes stand at the head, the
      seabed, every boundary and every tip, and divide the rest equally into lengths of at most {{ value("element_length") }}. Mass
      is lumped at the nodes; a pile has that of its steel alone.{% if has("layers.saturated_unit_weight") %}
      The mass of a layer comes from its saturated unit weight, where it has one.{% endif %}
  rigid:
    ja: 海底面以深の杭の節点は、同じ標高の地盤とともに水平に動き、鉛直には動かないものとする（剛結合）。回転は自由とする。
    en: From the seabed down, each node of a pile is tied to the ground at its level and cannot move vertically. It is free to turn.
  sprung:
    ja: >-
      海底面以深の杭の節点は、水平ばねで同じ標高の地盤に、鉛直ばねで不動点に結ぶ。各層のばねは、要素の長さに比例して節点に配分する。{% if nonzero("piles.end_bearing") %}先端支持の杭は、先端の鉛直変位を拘束する。{% endif %}
    en: >-
      From the seabed down, each node of a pile has a horizontal spring to the ground at its level, and a vertical one to a fixed
      point. A layer's springs are shared among its nodes by length.{% if nonzero("piles.end_bearing") %}
      An end-bearing pile is also held vertically at its tip.{% endif %}
  law:
    ja: >-
      降伏は、移動硬化のバイリニア則で表す。剛性 $k$、降伏値 $F_y$、降伏後の剛性比 $b$ の要素の力 $F$ は、直前のステップの変形 $e_0$
      と力 $F_0$ から変形 $e$ に応じて弾性的に変わり、第 2 式の範囲で頭打ちとなる。
    en: >-
      Yielding is bilinear, with kinematic hardening. A part has a stiffness $k$, a yield value $F_y$ and a hardening ratio $b$.
      Its force $F$ follows its deformation $e$ elastically from $F_0$ and $e_0$ of the step before, but is held within the bound below.
  yielding:
    ja: |-
      {% if again is defined and again %}降伏は、{{ see_earlier("plastic_moment") }} と同じバイリニア則で表す。{% endif %}地盤は
      {%- if choice("ground_model") == "bilinear" -%}
        せん断応力が粘着力に達すると降伏する（$b_g$ = {{ value("ground_hardening") }}）
      {%- else -%}
        弾性とする
      {%- endif -%}
      。
      {%- if choice("springs") == "bilinear" -%}
        地盤ばねは水平・鉛直それぞれの降伏力で降伏する（$b_s$ = {{ value("spring_hardening") }}）。
      {%- elif choice("springs") == "linear" -%}
        地盤ばねは降伏しない。
      {%- endif -%}
      杭は
      {%- if choice("pile_model") == "bilinear" -%}
        、各要素の 2 つのガウス点で曲げモーメントが全塑性モーメントに達すると降伏する（$b_p$ = {{ value("pile_hardening") }}）{% if again is undefined or not again %}。要素端の曲げモーメントは 2 点の値を直線で延長したもので、全塑性モーメントを超えることがある{% endif %}
      {%- else -%}
        弾性とする
      {%- endif -%}
      。
    en: >-
      {% if again is defined and again %}Yielding follows the bilinear law of {{ see_earlier("plastic_moment") }}. {% endif %}The
      ground {% if choice("ground_model") == "bilinear" %}yields when its shear stress reaches the cohesion
      ($b_g$ = {{ value("ground_hardening") }}){% else %}stays elastic{% endif %}.
      {% if choice("springs") == "bilinear" %}Each spring yields on its own, at its yield force ($b_s$ = {{ value("spring_hardening") }}).
      {% elif choice("springs") == "linear" %}The springs never yield. {% endif %}The piles
      {% if choice("pile_model") == "bilinear" %}yield in bending at the plastic moment, at two Gauss points of each element
      ($b_p$ = {{ value("pile_hardening") }}){% if again is undefined or not again %}. End moments lie on the line through those two, and so may exceed
      it{% endif %}{% else %}stay elastic{% endif %}.
  elastic:
    ja: すべての要素を弾性とする。
    en: Every part stays elastic.
  omitted:
    ja: >-
      杭のせん断変形とせん断降伏は考慮しないため、せん断力は杭のせん断耐力を超えても頭打ちとならない。また、自重による初期応力、P-Δ 効果、軸力と曲げの相互作用、水の付加質量、斜杭、斜面、杭と地盤の剥離、液状化、上下動、基盤への逸散減衰は考慮しない。基盤が剛であるため、入力地震動は地中波（E+F）として扱われ、露頭波（2E）ではない。
    en: >-
      The piles neither deform nor yield in shear, so a shear force may grow beyond their strength.
      The model also leaves out stresses from dead load, P-Δ effects, the interaction of axial force and moment, the mass of the water,
      raked piles, slopes, gaps between pile and soil, liquefaction, vertical shaking and radiation through the base. Since the base
      is rigid, the record is taken as a motion within the ground (E+F), not at an outcrop (2E).
  shear_modulus:
    ja: '{% if has("layers.shear_wave_velocity") %}せん断波速度のある層ではそれにより、その他の層では変形係数による。{% endif %}'
    en: >-
      {% if has("layers.shear_wave_velocity") %}This comes from the shear wave velocity where one is given, and otherwise from the
      deformation modulus.{% endif %}
  # The call of `see_table` prints nothing here. It keeps the table from getting an opening sentence of its own.
  springs_of:
    ja: 杭 {{ piles }} の地盤ばねは、{% if several %}いずれも{% endif %}次表のとおりである。{% set _ = see_table("springs") %}
    en: The next table gives the springs of {% if several %}each of piles{% else %}pile{% endif %} {{ piles }}.{% set _ = see_table("springs") %}
  one_poissons_ratio:
    ja: 地盤のポアソン比は、全層で {{ value(name) }} とする。
    en: Poisson's ratio of the ground is {{ value(name) }} in every layer.
  springs_of_shorter:
    ja: >-
      {{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}の地盤ばねも、その先端（{{ value("piles[%d].tip_level" % i) }}）より上の層では上表と同じである。先端より下の層には、ばねを設けない。
    en: >-
      The table above also holds for {{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}, down to its tip at
      {{ value("piles[%d].tip_level" % i) }}. It has no springs in the layers below.
  springs_of_named:
    ja: >-
      {% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}{% if not loop.last %}・{% endif %}{% endfor %}の地盤ばねは、{% if piles | length > 1 %}いずれも{% endif %}次表のとおりである。{% set _ = see_table("springs") %}
    en: >-
      The next table gives the springs of {% if piles | length > 1 %}each of these piles{% else %}this pile{% endif %}:
      {% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}{% if not loop.last %}, {% endif %}{% endfor %}.{% set _ = see_table("springs") %}
  motion:
    ja: >-
      {{ value("motion.file") }}（最大 {{ value("recorded_peak") }}、継続時間 {{ value("duration") }}）を{% if number("scale_factor") != 1 %}、最大加速度 {{ value("peak_acceleration") }} に調整して{% endif %}基盤に入力する。その波形と応答スペクトルを、モデルの固有周期とともに{{ see_figure("motion") }}に示す。
    en: >-
      The base is shaken by a motion ({{ value("motion.file") }}) that lasts {{ value("duration") }} and peaks at
      {{ value("recorded_peak") }}{% if number("scale_factor") != 1 %}, scaled to {{ value("peak_acceleration") }}{% endif %}.
      {{ see_figure("motion") }} shows it and its spectrum, with the natural periods of the model.
  samples:
    ja: >-
      {% if choice("motion.file") == "example:synthetic.csv" %}この波形は、金井・田治見型のスペクトルに従う正弦波（0.2～12 Hz、位相は乱数）を重ね、包絡関数を乗じて作ったもので、観測記録ではない。{% endif %}波形の時間刻みは
      {{ value("time_step") }} である。{% if not has("motion.unit") %}K-NET・KiK-net の記録では、全体の平均値（オフセット）を差し引く。{% endif %}
    en: >-
      {% if choice("motion.file") == "example:synthetic.csv" %}It is not a record, but a sum of sines from 0.2 Hz to 12 Hz, with random
      phases and a Kanai-Tajimi spectrum, under an envelope. {% endif %}Its samples are {{ value("time_step") }}
      apart.{% if not has("motion.unit") %} From a K-NET or KiK-net record the offset, the mean of the whole, is subtracted.{% endif %}
  motion_peaks:
    ja: >-
      加速度は時刻 {{ value("peak_time") }} に最大となり、台形則で積分した速度の最大値は {{ value("peak_velocity") }}
      である。加速度応答スペクトル（0.05～10 s）は、周期 {{ value("spectrum_peak_period") }} で最大値 {{ value("spectrum_peak") }} をとる。
    en: >-
      The acceleration peaks at {{ value("peak_time") }}, and the velocity, by the trapezoidal rule, reaches {{ value("peak_velocity") }}.
      Between 0.05 s and 10 s the spectrum is greatest at {{ value("spectrum_peak_period") }}, with {{ value("spectrum_peak") }}.
  periods:
    ja: >-
      地盤を含むモデル全体を弾性として、固有周期を長いものから 3 つ求める（{{ see_table("periods") }}）。{% if again is defined and again %}減衰は {{ see_earlier("head_weight") }} と同じくレーリー減衰とし、{% if has("damping_periods") %}指定した 2 つの周期{% else %}1 次固有周期とその 1/5 {% endif %}で係数を定める。{% endif %}
    en: >-
      The three longest periods are found for the whole model, ground included, while it is elastic
      ({{ see_table("periods") }}).{% if again is defined and again %} The damping is Rayleigh's, as in {{ see_earlier("head_weight") }}, and is set at
      {% if has("damping_periods") %}the two periods given{% else %}the first natural period and at a fifth of it{% endif %}.{% endif %}
  rayleigh:
    ja: >-
      減衰行列 $[C]$ は、質量行列 $[M]$ と初期剛性行列 $[K_0]$ によるレーリー減衰とし、解析中は一定とする。$[K_0]$
      は地盤、杭、上部工のもので、地盤ばねを含まない。{% if has("damping_periods") %}指定した 2 つの周期{% else %}1 次固有周期 $T_1$ = {{ value("natural_period[1]") }} とその 1/5 {% endif %}で、減衰定数が $h$ となるように係数を定める。
    en: >-
      The damping matrix $[C]$ is Rayleigh's, and constant. It joins the mass matrix $[M]$ and the initial stiffness $[K_0]$ of the
      ground, piles and deck, without the soil springs. Its factors give the damping ratio $h$ at
      {% if has("damping_periods") %}the two periods given{% else %}the first natural period, $T_1$ = {{ value("natural_period[1]") }}, and at a fifth of it{% endif %}.
  equation:
    ja: >-
      基盤に対する節点の変位を $u$、復元力を $R(u)$、基盤の加速度を $a$ とすると、運動方程式は次のとおりである。点は時間による微分を表し、$\{1\}$
      は水平変位の成分が 1、その他が 0 のベクトルである。
    en: >-
      The nodes' displacements $u$ from the base obey the equation below. $R(u)$ holds the restoring forces, $a$ is the
      acceleration of the base, $\{1\}$ is 1 for each horizontal displacement and 0 for the rest, and a dot is a derivative in time.
  sway:
    ja: >-
      {{ value("piles[1].name") if has("piles[1].name") else "杭 1 " }}の杭頭と海底面の、基盤に対する変位を{{ see_figure("sway") }}に示す。最大値はすべて絶対値で、加速度は絶対加速度である。
    en: >-
      {{ see_figure("sway") }} shows how the head of the first pile{% if has("piles[1].name") %} ({{ value("piles[1].name") }}){% endif %}
      and the seabed move relative to the base. Every peak is a magnitude, and accelerations are absolute.
  seabed:
    ja: >-
      {% if again is undefined or not again %}断面力は地震による要素の復元力で、減衰力、慣性力、自重の分を含まない。{% endif %}海底面の直上での断面力の時刻歴を{{ see_figure("seabed") }}に、最大値を{{ see_table("seabed") }}に示す。図の軸力は引張を正とする。
    en: >-
      {% if again is undefined or not again %}The forces are the elements' restoring forces under the earthquake, without damping, inertia or dead load.
      {% endif %}{{ see_figure("seabed") }} follows the forces just above the seabed, with tension positive, and {{ see_table("seabed") }} lists their peaks.
  instant:
    ja: 杭頭変位が最大となる時刻 {{ value("peak_head_time") }} での分布を{{ see_figure("instant") }}に、その最大値を{{ see_table("instant") }}に示す。
    en: >-
      {{ see_figure("instant") }} shows the piles at {{ value("peak_head_time") }}, when the head is farthest out, and
      {{ see_table("instant") }} lists the greatest forces at that instant.
  envelopes:
    ja: >-
      断面力の最大値は、その時刻に生じるとは限らない。全時刻を通じた絶対値の包絡線を{{ see_figure("envelopes") }}に、その最大値を{{ see_table("envelopes") }}に示す。{% if has("plastic_moment") %}曲率の塑性率 $\mu_\varphi$ は、最大の曲率を $M_p/EI$ で除した値で、要素長に左右される。{% endif %}図の軸力には、上部工の重量を加えてある。{% if choice("springs") == "rigid" %}剛結合では海底面以深の地震時の軸力は求まらず、図のその範囲は上部工の重量だけを示す。{% endif %}
    en: >-
      The forces need not peak at that instant. {{ see_figure("envelopes") }} shows their greatest magnitudes at any time, and
      {{ see_table("envelopes") }} lists the peaks.{% if has("plastic_moment") %} The curvature ductility $\mu_\varphi$ is the
      greatest curvature over $M_p/EI$, and depends on the length of the elements.{% endif %}
      The axial force is drawn with the deck's weight added.{% if choice("springs") == "rigid" %}
      Rigid ties cannot give the earthquake's axial force below the seabed, so there the figure shows that weight alone.{% endif %}
  energy:
    ja: 積分の検証として、解析の終了時に、地震動がした仕事と、モデルが蓄えまたは消費したエネルギーを比べる。両者の比 $\eta$ は 1 となるべきである。いずれも地盤の分を含む。
    en: >-
      As a test of the integration, the work done by the shaking is compared with what the model, ground included, has stored or
      lost by the end. Their ratio $\eta$ should be 1.
  checks:
    ja: >-
      耐力を定めた杭について、出典と同じく軸力と曲げを別々に照査する。両者の相互作用は考慮しない。耐力は、座屈が生じる断面力として与えた値であり、本章では算定しない。
    en: >-
      As in the paper, axial force and bending are checked apart, with no interaction, and only for piles that have a capacity.
      A capacity is given as the force at which the pile buckles; it is not calculated here from the section.
  shear:
    ja: >-
      せん断は、すべての杭について、最大せん断力を薄肉円管の全塑性せん断力と比べる。出典にはない照査であり、安全率、腐食代、せん断座屈、曲げとの相互作用は考慮しない。
    en: >-
      The greatest shear in every pile is compared with the fully plastic shear of a thin tube. The paper has no such check. It
      has no factor of safety, and leaves out corrosion, buckling in shear and the interaction with bending.
  conclusion:
    ja: >-
      以上より、杭頭の最大変位は {{ value("peak_head_displacement") }}、地震による曲げモーメントは全杭を通じて最大
      {{ value("greatest_moment") }} である。{% if not (has("axial_ratio") or has("moment_ratio") or has("shear_ratio")) %}耐力を定めていないため、照査は行わない。{% elif passed() %}照査した断面力は、いずれも耐力以下である。{% endif %}
    en: >-
      The head therefore moves by up to {{ value("peak_head_displacement") }}, and the earthquake bends a pile with up to
      {{ value("greatest_moment") }}.
      {% if not (has("axial_ratio") or has("moment_ratio") or has("shear_ratio")) %}No capacity is given, so nothing is checked.{% elif passed() %}Every
      force that is checked is within its capacity.{% endif %}
  axial_fails:
    ja: >-
      {{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}の軸力は耐力の {{ value("axial_ratio[%d]" % i) }} 倍となり、照査を満足しない。
    en: >-
      The check of axial force fails ({{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}):
      the force is {{ value("axial_ratio[%d]" % i) }} times the capacity.
  moment_fails:
    ja: >-
      {{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}の曲げモーメントは、標高 {{ value("max_moment_level[%d]" % i) }} で耐力の {{ value("moment_ratio[%d]" % i) }} 倍となり、照査を満足しない。
    en: >-
      The check of bending fails ({{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}):
      at {{ value("max_moment_level[%d]" % i) }} the moment is {{ value("moment_ratio[%d]" % i) }} times the capacity.
  shear_fails:
    ja: >-
      {% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}{% if not loop.last %}・{% endif %}{% endfor %}のせん断力は全塑性せん断力を超え、照査を満足しない。解析ではせん断降伏を考えていないため、これは杭が実際に負担できる値ではない。
    en: >-
      The check of shear fails ({% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}{% if not loop.last %}, {% endif %}{% endfor %}).
      The model does not yield in shear, so this is more than the pile could carry.
  yielded:
    ja: >-
      {% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}{% if not loop.last %}・{% endif %}{% endfor %}は全塑性モーメント $M_p$ に達しており、曲げモーメントは頭打ちである。このため、曲げモーメントやその耐力との比は、地震動の強さや損傷の程度を表さない。降伏の程度は、曲率の塑性率（{{ see_table("envelopes") }}）が示す。
    en: >-
      The plastic moment $M_p$ is reached ({% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}{% if not loop.last %}, {% endif %}{% endfor %}),
      and the moment can hardly grow beyond it. So neither the moment nor its ratio to a capacity measures the shaking or the damage.
      The curvature ductility ({{ see_table("envelopes") }}) shows how far the pile has yielded.
  unchecked:
    ja: >-
      {% for force, piles in groups if piles %}{% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "杭 %d " % i }}{% if not loop.last %}・{% endif %}{% endfor %}の{{ {"both": "軸力と曲げ", "axial": "軸力", "moment": "曲げ"}[force] }}{{ "は、耐力を定めていないため照査していない。" if loop.last else "、および" }}{% endfor %}
    en: >-
      {% for force, piles in groups if piles %}{% if loop.first %}Not checked, for want of a capacity: {% endif %}{{ {"both": "axial force and bending", "axial": "axial force", "moment": "bending"}[force] }}
      ({% for i in piles %}{{ value("piles[%d].name" % i) if has("piles[%d].name" % i) else "pile %d" % i }}{% if not loop.last %}, {% endif %}{% endfor %}){{ "." if loop.last else ", " }}{% endfor %}
  same_shear:
    ja: せん断は、{{ see_earlier("plastic_shear") }} と同じく全塑性せん断力と比べる。
    en: Shear is compared with the fully plastic shear, as in {{ see_earlier("plastic_shear") }}.
  same_energy:
    ja: 積分の検証として {{ see_earlier("head_weight") }} と同じく求めたエネルギーの収支は、$\eta$ = {{ value("energy_ratio") }} である。
    en: The balance of energy, which tests the integration as in {{ see_earlier("head_weight") }}, is $\eta$ = {{ value("energy_ratio") }}.
  same_springs:
    ja: 杭径、換算載荷幅、地盤反力係数およびばね定数は、{{ see_earlier("horizontal_stiffness") }} のとおりである。
    en: The diameters, loading widths, subgrade moduli and spring constants are as in {{ see_earlier("horizontal_stiffness") }}.
  same_motion:
    ja: 入力地震動は {{ see_earlier("spectrum_peak") }} と同じで、最大加速度は {{ value("peak_acceleration") }} である。
    en: The ground motion is that of {{ see_earlier("spectrum_peak") }}, with a peak of {{ value("peak_acceleration") }}.
  solved_widths:
    ja: 解と、それによる値を{{ see_table("widths") }}に示す。
    en: >-
      {{ see_table("widths") }} gives the root and what follows from it.
  time_steps:
    ja: >-
      {% if again is undefined or not again %}静止の状態から、ニューマークの平均加速度法で積分し、各ステップで力が釣り合うまでニュートン法で反復する。{% endif %}時間刻みは
      {{ value("analysis_step") }}、解析時間は {{ value("given.duration" if has("given.duration") else "duration") }} とする。
    en: >-
      {% if again is undefined or not again %}Newmark's method of average acceleration starts from rest, and Newton's method brings each step into
      equilibrium. {% endif %}The time step is {{ value("analysis_step") }}, and the analysis covers
      {{ value("given.duration" if has("given.duration") else "duration") }}.
  greatest:
    ja: >-
      杭頭の変位は、時刻 {{ value("peak_head_time") }} に最大の $\delta_h$ = {{ value("peak_head_displacement") }} となる。海底面の最大変位は
      $\delta_g$ = {{ value("peak_seabed_displacement") }}、海底面に対する杭頭の最大変位は $\delta_r$ = {{ value("peak_head_drift") }}
      である。最大応答加速度は、杭頭で {{ value("peak_head_acceleration") }}、海底面で {{ value("peak_seabed_acceleration") }} である。


      地盤の塑性率（せん断ひずみと降伏ひずみ $c/G$ の比）は、標高 {{ value("ground_ductility_level") }} で最大の $\mu$ = {{ value("ground_ductility") }}
      となり、地盤は降伏点{{ "を超える" if number("ground_ductility") > 1 else "を超えない" }}。
    en: >-
      The head moves farthest at {{ value("peak_head_time") }}, by $\delta_h$ = {{ value("peak_head_displacement") }}. The seabed moves by
      up to $\delta_g$ = {{ value("peak_seabed_displacement") }}, and the head by up to $\delta_r$ = {{ value("peak_head_drift") }} from it.
      The acceleration reaches {{ value("peak_head_acceleration") }} at the head and {{ value("peak_seabed_acceleration") }} at the seabed.


      The ductility of the ground, its shear strain over the yield strain $c/G$, is greatest at {{ value("ground_ductility_level") }}, with
      $\mu$ = {{ value("ground_ductility") }}. The ground {{ "passes" if number("ground_ductility") > 1 else "stays within" }} its yield point.
  # The built-in template no longer says these, but an author's copy of an earlier one may.
  same_law:
    ja: 降伏は、{{ see_earlier("plastic_moment") }} と同じバイリニア則で表す。
    en: Yielding follows the bilinear law of {{ see_earlier("plastic_moment") }}.
  same_omitted:
    ja: 杭のせん断降伏など、考慮しない事項は {{ see_earlier("head_weight") }} と同じである。
    en: The model leaves out the same as in {{ see_earlier("head_weight") }}, including the yielding of piles in shear.
  same_equation:
    ja: 運動方程式は {{ see_earlier("head_weight") }} と同じである。
    en: The equation of motion is that of {{ see_earlier("head_weight") }}.
  same_constants:
    ja: 地盤と杭の定数は、{{ see_earlier("shear_modulus") }} で求めたとおりである。
    en: The constants of the ground and the piles are as in {{ see_earlier("shear_modulus") }}.
  modes:
    ja: 地盤を含むモデル全体を弾性として、固有周期を長いものから 3 つ求める。
    en: The three longest periods are found for the whole model, ground included, while it is elastic.
  responses:
    ja: 応答の最大値は次のとおりである。{% if has("ground_ductility") %}地盤の塑性率は、せん断ひずみと降伏ひずみ $c/G$ の比の最大値で、1 以下であれば地盤は降伏しない。{% endif %}
    en: >-
      These are the peaks of the response.{% if has("ground_ductility") %} The ductility of the ground is the greatest shear strain over the
      yield strain $c/G$; up to 1, the ground has not yielded.{% endif %}
