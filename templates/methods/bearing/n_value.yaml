title: N値による土質定数の推定 | Soil strength from the N-value
terms:
  soil: 土質 | Soil
  n_value: N値 | SPT N-value
  unconfined_strength: 一軸圧縮強さ（試験の平均） | Unconfined strength, mean of tests
  friction_angle_peck: Peck による内部摩擦角 | Friction angle after Peck
  friction_angle_meyerhof: Meyerhof による内部摩擦角 | Friction angle after Meyerhof
  friction_angle: 内部摩擦角 | Friction angle
  cohesion_terzaghi_peck: Terzaghi–Peck による粘着力 | Cohesion after Terzaghi and Peck
  cohesion_from_tests: 一軸圧縮試験による粘着力 | Cohesion from the tests
  cohesion: 粘着力 | Cohesion
choices:
  soil:
    sand: 砂質土 | sand
    clay: 粘性土 | clay
figures:
  lines: N値と土の強さの関係 | Strength of the soil against its N-value
labels:
  count: N値 | Blow count
  friction_angle: 内部摩擦角 | Friction angle
  cohesion: 粘着力 | Cohesion
  peck: Peck | Peck
  meyerhof: Meyerhof | Meyerhof
  terzaghi_peck: Terzaghi–Peck | Terzaghi–Peck
remarks:
  outside_sand_range:
    ja: 砂質土の関係式の適用範囲（4 ～ 50）の外にある。50 を超えるN値は 50 とし、4 未満では試験により内部摩擦角を定めること。
    en: >-
      This lies outside the range of the relations for sand, 4 to 50. Take a greater N-value as 50; below 4, find the friction
      angle by tests.
  soft_clay:
    ja: N値が 4 未満の軟弱な粘性土では、N値による推定は信頼できない。試験により粘着力を定めること。
    en: Below 4, the N-value says little about a clay. Find its cohesion by tests.
  hard_clay:
    ja: 粘性土の関係式の適用範囲（30 まで）を超える。土質の指定を確かめ、粘性土であれば試験による一軸圧縮強さを与えること。
    en: >-
      This lies beyond 30, where the relation for clay ends. Check the kind of soil; if it is a clay, give its tested unconfined
      strength.
text:
  purpose_sand:
    ja: >-
      砂質土の内部摩擦角を、N値との二つの経験的な関係（{{ see_figure("lines") }}）から推定する。文献は推定結果のみを示しており、関係式は二次資料による。
    en: >-
      This chapter estimates the friction angle of a sand from two empirical relations to its N-value ({{ see_figure("lines") }}).
      The paper prints only their results; the relations come from secondary sources.
  purpose_clay:
    ja: 粘性土の粘着力を、N値との経験的な関係（{{ see_figure("lines") }}）から推定する。文献は推定結果のみを示しており、関係式は二次資料による。
    en: >-
      This chapter estimates the cohesion of a clay from an empirical relation to its N-value ({{ see_figure("lines") }}). The paper
      prints only its result; the relation comes from secondary sources.
  friction_angle_meyerhof:
    ja: N値 4、10、30、50 に対する 30°、35°、40°、45° をもとに、本書ではその間を直線と仮定した。
    en: His table gives 30°, 35°, 40° and 45° for N-values of 4, 10, 30 and 50. Straight lines between them are assumed here.
  friction_angle:
    ja: 小さいほうをとる。
    en: The lesser is taken.
  cohesion_terzaghi_peck:
    ja: 一軸圧縮強さを $N/8$ kgf/cm² とし、その 1/2 をとる。
    en: The unconfined strength is taken as $N/8$ kgf/cm², and halved.
  conclusion_sand:
    ja: 以上より、設計には内部摩擦角 {{ value("friction_angle") }} を用いる。
    en: The design therefore takes a friction angle of {{ value("friction_angle") }}.
  conclusion_clay:
    ja: 以上より、設計には粘着力 {{ value("cohesion") }} を用いる。
    en: The design therefore takes a cohesion of {{ value("cohesion") }}.
