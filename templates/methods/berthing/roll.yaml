title: ローリングを考慮した衝撃力 | Impact of a ship that rolls
terms:
  stiffness: 船体・防舷材・構造物の合成ばね定数 | Stiffness of hull, fender and structure together
  contact_height: 防舷材から重心までの鉛直距離 | Fender to centre of gravity, vertically
  metacentric_height: メタセンター高さ | Metacentric height
  roll_radius: ローリングの回転半径 | Radius of gyration in roll
  model: 運動方程式 | Equations of motion
  mass: 仮想質量 | Virtual mass
  yaw_term: ヨーイングの項 | Yaw term
  roll_term: ローリングの項 | Roll term
  spring_coefficient: ばね力の係数 | Coefficient of the spring force
  coupling_coefficient: 連成係数 | Coupling coefficient
  sway_frequency: 並進の円振動数 | Circular frequency in sway
  roll_frequency: ローリングの円振動数 | Circular frequency in roll
  frequency_spread: 固有値の差 | Difference of the eigenvalues
  fast_frequency: 高次の固有円振動数 | Higher natural frequency
  slow_frequency: 低次の固有円振動数 | Lower natural frequency
  fast_share: 初速度のうち高次成分の割合 | Share of the higher mode in the velocity
  fast_amplitude: 高次成分の振幅 | Amplitude of the higher mode
  slow_amplitude: 低次成分の振幅 | Amplitude of the lower mode
  contact_time: 接触時間 | Duration of contact
  peak_time: 変形量が最大となる時刻 | Time of the greatest compression
  deflection: 最大変形量 | Greatest compression
  roll_angle: 最大変形時の横傾斜角 | Roll angle at the greatest compression
  energy: ばねの吸収エネルギー | Energy held by the spring
  energy_factor: 接岸エネルギーに対する比 | Ratio to the berthing energy
choices:
  model:
    rigid_body: 剛体の運動方程式 | of a rigid body
    iijima: 出典の式（照査用） | as in the paper, for checking
headings:
  equations: 運動方程式 | Equations of motion
  modes: 固有振動と振幅 | Frequencies and amplitudes
  force: 船舶衝撃力 | Impact force
figures:
  section: 船体の横断面と防舷材 | Cross-section of the hull at the fender
  history: 衝撃力の時間変化 | Impact force against time
labels:
  centre: 重心 G | G
  metacentre: メタセンター M | M
  time: 時間 | Time
  force: 衝撃力 | Force
remarks:
  iijima_model:
    ja: 出典の運動方程式は、偶力である復原力を並進とヨーイングにも作用させており、エネルギーが保存されない。衝撃力を過小に評価することがあるため、既往の計算書の照査にのみ用いること。
    en: >-
      The paper's equations apply the righting couple to sway and yaw too, and do not conserve energy. They can understate the
      impact; use them only to check old calculations.
  second_impact:
    ja: 船は傾くことで防舷材から離れるが、なお岸壁に近づいている。揺れ戻しによる2回目の衝撃はこの値より大きくなりうるが、計算していない。接触点の高さと回転半径を確かめ、正しければローリングを無視して計算すること。
    en: >-
      The ship rolls off the fender while it is still closing on the berth. It strikes again as it rolls back, perhaps harder, and
      that impact is not calculated. Check the height of the contact and the radius of roll; if they are right, calculate the
      impact without roll.
text:
  purpose:
    ja: >-
      {{ see_figure("section") }}のように防舷材と重心の高さが異なると、接岸した船は傾く。船を剛体とし、並進、ヨーイング（鉛直軸まわりの回転）およびローリングを考えて、一つの線形ばねに働く衝撃力を求める。減衰は無視する。
    en: >-
      A ship heels when the fender is not level with its centre of gravity ({{ see_figure("section") }}). This chapter finds the
      force on one linear spring from a rigid ship that sways, yaws and rolls, without damping.
  equations:
    ja: ばねの変形量を $y$、船の傾きを $\varphi$ とし、並進とヨーイングを消去すると次式を得る。係数は以下に求める。
    en: >-
      With $y$ the compression of the spring and $\varphi$ the angle of roll, eliminating sway and yaw leaves two equations.
      Their coefficients follow.
  model:
    rigid_body:
      ja: 浮力による復原力は偶力であるから、ローリングの式にのみ作用させる（この点は出典の式と異なる）。
      en: The righting moment is a pure couple, so it acts on roll alone. In this the equations differ from the paper's.
    iijima:
      ja: 出典に従い、復原力を並進とヨーイングにも作用させる（章末の注意を参照）。
      en: As in the paper, the righting couple acts on sway and yaw too; see the note that ends this chapter.
  solution:
    ja: 接触の瞬間（時刻 $t = 0$）に変形量と傾きは 0、速度は $V$ であるから、解は次の形となる。
    en: At the time of contact, $t = 0$, there is no compression or roll and the velocity is $V$, so the solution has this form.
  contact_time:
    ja: $y(t)$ が初めて 0 に戻る時刻とする。2回目以降の接触は考えない。
    en: This is when $y(t)$ first returns to zero. Later contacts are not followed.
  peak_time:
    ja: 接触時間内で $y(t)$ が極大となる時刻のうち、変形量の最も大きいものをとる。
    en: Of the crests of $y(t)$ during the contact, the highest is taken.
