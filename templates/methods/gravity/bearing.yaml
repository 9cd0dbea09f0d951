title: 地盤の支持力 | Bearing capacity of the ground
theory: マイヤーホフの支持力式、マウンド内の荷重分散 | Meyerhof's bearing capacity, with the load spread through the mound
terms:
  vertical_load: 鉛直力 | Vertical load
  mound_thickness: マウンドの厚さ | Thickness of the mound
  mound_unit_weight: マウンドの有効単位体積重量 | Effective unit weight of the mound
  spread_angle: 荷重の分散角 | Angle of spread
  unit_weight: 地盤の有効単位体積重量 | Effective unit weight of the ground
  friction_angle: 地盤の内部摩擦角 | Friction angle of the ground
  cohesion: 地盤の粘着力 | Cohesion of the ground
  overburden: 載荷面の側方の有効土被り圧 | Effective overburden beside the strip
  inclination: 荷重傾斜角 | Inclination of the load
  spread_width: 分散幅 | Loaded width of the ground
  ground_pressure: 地盤反力 | Pressure on the ground
  overburden_factor: 土被りの支持力係数 | Bearing factor for overburden
  cohesion_factor: 粘着力の支持力係数 | Bearing factor for cohesion
  weight_factor: 自重の支持力係数 | Bearing factor for weight
  inclination_factor: 粘着力と土被りの項の傾斜補正係数 | Inclination factor for cohesion and overburden
  weight_inclination_factor: 自重の項の傾斜補正係数 | Inclination factor for weight
  bearing_capacity: 極限支持力 | Ultimate bearing capacity
checks:
  bearing: 支持力の照査 | Bearing capacity
headings:
  pressure: 地盤に働く圧力 | Pressure on the ground
  capacity: 極限支持力 | Ultimate bearing capacity
figures:
  spread: 荷重の分散と地盤反力 | Spread of the load, and the pressure on the ground
labels:
  mound: マウンド | Mound
remarks:
  mound_slope:
    ja: >-
      マウンドの法面を通る破壊は考慮していない。その安全率はこれよりはるかに小さいことがあるので、偏心傾斜荷重に対する支持力を、簡易ビショップ法の円弧すべりで別に照査すること。
    en: >-
      Failure through the slope of the mound is not covered, and can govern by far. Check the mound under its eccentric, inclined load
      separately, as a circular slip by Bishop's method.
  slides_on_ground:
    ja: >-
      水平力が、載荷幅の地盤のせん断抵抗（粘着力と摩擦の和）を超える。支持力の式はこの滑動を表せず、安全率を過大に与える。水平力と地盤の強度を確かめ、地盤面での滑動を照査すること。
    en: >-
      The horizontal load exceeds what cohesion and friction can carry over the loaded width. The bearing formula does not see this
      sliding, and overstates the safety. Confirm the load and the strengths, and check sliding on the ground.
  weightless_mound:
    ja: >-
      マウンドに厚さがあるのに重量がなく、地盤反力を小さく見積もる。マウンドの有効単位体積重量を書くこと（無視する場合は 0 と書く）。
    en: >-
      The mound has a thickness but no weight, which understates the pressure on the ground. Write its effective unit weight, or 0
      to leave it out.
text:
  purpose:
    ja: >-
      壁体底面の荷重は、その傾斜の向きを中心としてマウンドの中を直線的に広がり、一様な地盤に帯状に働くものとする（{{ see_figure("spread") }}）。この地盤の支持力を、壁の単位延長当りで検討する。分散の扱いは慣用の方法である。
    en: >-
      The load of the wall spreads through the mound along straight lines either side of its own direction, which is a convention of
      practice, and bears as a strip on uniform ground ({{ see_figure("spread") }}). That ground is examined per unit length of wall.
  purpose_bare:
    ja: 壁体底面の荷重は、一様な地盤に直接、帯状に働く（{{ see_figure("spread") }}）。この地盤の支持力を、壁の単位延長当りで検討する。
    en: The load of the wall bears directly on uniform ground, as a strip ({{ see_figure("spread") }}). That ground is examined per unit length of wall.
  factors:
    ja: 支持力係数と傾斜補正係数は、マイヤーホフの式による。形状と根入れによる割増しは行わない。
    en: The factors for bearing and for inclination are Meyerhof's. Nothing is added for shape or embedment.
  conclusion:
    ja: 以上より、地盤の支持力に対する安全率は {{ value("safety_factor") }} である。{% if not passed() %}これは所要の値に満たない。{% endif %}
    en: The ground therefore has a factor of safety of {{ value("safety_factor") }} in bearing{{ "" if passed() else ", which is less than required" }}.
