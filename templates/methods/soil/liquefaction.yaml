title: 液状化の判定（FL 法） | Liquefaction by the FL method
theory: 道路橋示方書 V 耐震設計編の簡易判定法、岩崎らの液状化指数 | the simple method of the highway bridge specification; Iwasaki's index
indices:
  i: 層{} | Layer {}
  j: 試験{} | Test {}
terms:
  edition: 判定式の年版 | Edition of the formulas
  motion: 地震動 | Earthquake motion
  seismic_coefficient: 液状化の判定に用いる設計水平震度 | Seismic coefficient for liquefaction
  top_level: 地表面（海底面）の標高 | Level of the ground or seabed
  water_level: 水位 | Water level
  water_unit_weight: 水の単位体積重量 | Unit weight of water
  layers.unit_weight: 湿潤単位体積重量 | Moist unit weight
  layers.saturated_unit_weight: 飽和単位体積重量 | Saturated unit weight
  layers.fines_content: 細粒分含有率 | Fines content
  layers.plasticity_index: 塑性指数 | Plasticity index
  layers.grain_size_50: 50 % 粒径 | Mean grain size
  layers.grain_size_10: 10 % 粒径 | 10 % grain size
  layers.assess: 判定する | Assessed
  tests: 標準貫入試験 | Penetration tests
  tests.name: 試験名 | Name of the test
  tests.level: 試験の標高 | Level of the test
  tests.n_value: N値 | N-value
  tests.capped_n_value: 上限を50としたN値 | N-value capped at 50
  tests.fines_content: 試料の細粒分含有率 | Fines content of the sample
  tests.plasticity_index: 試料の塑性指数 | Plasticity index of the sample
  tests.grain_size_50: 試料の 50 % 粒径 | Mean grain size of the sample
  tests.grain_size_10: 試料の 10 % 粒径 | 10 % grain size of the sample
  required_safety: 所要の液状化抵抗率 | Required factor against liquefaction
  allowable_index: 液状化指数の許容値 | Allowable liquefaction index
  water_depth: 地下水位の深さ | Depth of the water table
  layer_top: 層の上端の深さ | Depth of the top of the layer
  layer_bottom: 層の下端の深さ | Depth of the bottom of the layer
  layer_stress: 層の上端の全上載圧 | Total overburden on the layer
  test_depth: 試験の深さ | Depth of the test
  test_stratum: 土層 | Layer
  finding: 判定 | Finding
  total_stress: 全上載圧 | Total overburden
  effective_stress: 有効上載圧 | Effective overburden
  depth_factor: 深さ方向の低減係数 | Reduction with depth
  stress_ratio: 地震時せん断応力比 | Seismic shear stress ratio
  test_n_value: N値 | N-value
  overburden_n_value: 換算N値 | N-value at a standard overburden
  test_fines_content: 細粒分含有率 | Fines content
  test_plasticity_index: 塑性指数 | Plasticity index
  test_grain_size_50: 50 % 粒径 | Mean grain size
  test_grain_size_10: 10 % 粒径 | 10 % grain size
  fines_factor: 細粒分によるN値の補正係数 | Factor for fines
  fines_increment: 細粒分によるN値の増分 | Increment for fines
  corrected_n_value: 補正N値 | N-value corrected for grading
  triaxial_strength: 繰返し三軸強度比 | Cyclic triaxial strength ratio
  motion_factor: 地震動特性による補正係数 | Factor for the kind of motion
  strength_ratio: 動的せん断強度比 | Dynamic shear strength ratio
  safety_factor: 液状化に対する抵抗率 | Factor against liquefaction
  reduction_factor: 土質定数の低減係数 | Factor on the soil's constants
  slice_top: 区間の上端の深さ | Depth of the top of the slice
  slice_bottom: 区間の下端の深さ | Depth of the bottom of the slice
  slice_thickness: 区間の厚さ | Thickness of the slice
  slice_weight: 深さによる重み | Weight for depth
  index_part: 区間の液状化指数 | Index of the slice
  liquefaction_index: 液状化指数 | Liquefaction index
  liquefied_thickness: 液状化層厚 | Thickness that liquefies
  least_safety_factor: 液状化に対する抵抗率の最小値 | Least factor against liquefaction
heads:
  given.layers.unit_weight: 湿潤重量 | Moist
  given.layers.saturated_unit_weight: 飽和重量 | Saturated
  test_fines_content: 細粒分 | Fines
  test_plasticity_index: 塑性 | Plasticity
  given.tests.level: 標高 | Level
  test_depth: 深さ | Depth
choices:
  edition:
    "2017": 2017 年版 | 2017 edition
    "2012": 2012 年版 | 2012 edition
  motion:
    level_1: レベル 1 | level 1
    type_1: レベル 2（タイプ I） | level 2, type I
    type_2: レベル 2（タイプ II） | level 2, type II
  finding:
    liquefies: 液状化する | liquefies
    stands: 液状化しない | does not liquefy
    dredged: 対象外（地表面より上） | left out (above the ground)
    replaced: 対象外（置換え） | left out (ground replaced)
    low_water: 対象外（水位が深い） | left out (deep water table)
    dry: 対象外（水位より上） | left out (above the water)
    deep: 対象外（20 m 以深） | left out (below 20 m)
    judged_safe: 対象外（設計者の判断） | left out (by the engineer)
    clay: 対象外（粘性土） | left out (clay)
    plastic: 対象外（塑性が高い） | left out (plastic)
    coarse: 対象外（粒径が大きい） | left out (coarse)
checks:
  safety: 液状化に対する抵抗率の照査 | Factor against liquefaction
  index: 液状化指数の照査 | Liquefaction index
headings:
  ground: 地盤条件 | The ground
  screening: 判定の対象と結果 | Tests that are assessed, and their findings
  stress: 地震時せん断応力比 | Seismic shear stress
  safety: 液状化に対する抵抗率 | Factor against liquefaction
  index: 液状化指数 | Liquefaction index
  verdict: まとめ | Conclusion
figures:
  profile: N値と液状化に対する抵抗率の深さ分布 | N-values and factors against liquefaction, by depth
tables:
  layers: 液状化の判定に用いる土層 | Layers for the assessment
  gradings: 各層の粒度と塑性 | Grading and plasticity of each layer
  n_values: N値の補正 | Corrections of the N-values
  samples: 試験ごとの入力値 | Further values given for each test
  stress: 地震時せん断応力比の計算 | Seismic shear stress at each test
  stresses: 各層の深さと全上載圧 | Depth of each layer, and the overburden on it
  tests: 各試験の判定 | Finding of each test
  safety: 液状化に対する抵抗率の計算 | Factor against liquefaction of each test
  index: 液状化指数の計算 | Liquefaction index of each slice
rows:
  layer: 層 | Layer
  test: 試験 | Test
labels:
  level: 標高 | Level
  depth: 深さ | Depth
  n_value: N値 | N-value
  safety: 抵抗率 | Factor
  water: 水位 | Water level
  legend: ● 判定した試験　○ 対象外　網掛けは液状化する区間。目盛を超える値は右端に示す。 | ● assessed; ○ left out; shading liquefies. Values off the scale stand at its end.
to_confirm:
  reduction: 液状化する層の土質定数の低減係数 | Factor on the constants of a soil that liquefies
  reading: 液状化指数による危険度の区分 | Grades of the liquefaction index
remarks:
  not_assessed: 判定の対象外の試験では求めない。 | A test that is left out has none.
  nothing_assessed: 判定の対象となる試験がない。 | No test is assessed.
  no_plasticity:
    ja: 細粒分含有率が 35 % を超えるが、塑性指数が与えられていないため、安全側に判定の対象とした。
    en: The fines exceed 35 % but no plasticity index is given, so on the safe side the soil is assessed.
  dredged:
    ja: >-
      地表面より上の試験は、浚渫・掘削される部分のものとして除いた。残る試験のN値は掘削前の大きい上載圧のもとで得たものであり、掘削後の上載圧で換算すると強度を過大に見込むことがある。
    en: >-
      Tests above the ground surface are left out, since that soil is dredged or dug away. The others were made under the heavier
      overburden of the original ground, so correcting them for the lighter one may overstate the strength.
  short_boring:
    ja: 土層が深さ 20 m に達していない。それより下に液状化する層があれば、液状化指数は過小である。
    en: The layers end above a depth of 20 m. If any soil below them liquefies, the index is too low.
  untested:
    ja: この層は判定の範囲にあるが、試験がなく判定していない。液状化すれば、液状化指数は過小である。
    en: This layer lies in range but has no test, and is not assessed. If it liquefies, the index is too low.
  passes_over_sand:
    ja: >-
      液状化しうる層のうち厚さ 2 m を超える部分に試験がなく、この結果に含まれていない。その層の試験を加えるか、液状化しないと判断できる層には assess: false
      を指定すること。
    en: >-
      Over 2 m of soil that may liquefy has no test, and is not in this result. Add tests for those layers, or give assess: false
      to any that you judge safe.
  seems_submerged:
    ja: 飽和単位体積重量が湿潤単位体積重量の 9 割に満たない。水中単位体積重量ではなく、浮力を引く前の値を与えること。
    en: This is under nine tenths of the moist unit weight. Give the weight before buoyancy, and not the submerged one.
text:
  purpose:
    ja: >-
      {{ value("motion") }}の地震動に対する地盤の液状化を、道路橋示方書（{{ value("edition") }}）の FL 法により、N値と粒度から判定する（{{ see_figure("profile") }}）。**これは、港湾の基準の方法（粒度と等価N値・等価加速度による判定）ではない。** 式は公開プログラムと照合したもので、示方書の本文とは照合していない。調査後の盛土や上載荷重、側方流動および沈下は扱わない。
    en: >-
      This chapter judges from N-values and grading whether the ground liquefies in a motion of {{ value("motion") }}, by the FL method of
      the Japanese highway bridge specification, {{ value("edition") }} ({{ see_figure("profile") }}). **It is not the method of the port
      standard, which uses equivalent N-values and accelerations.** The formulas were checked against public programs, not against the
      specification. Fill or load placed after the boring, lateral spreading and settlement are not covered.
  ground:
    ja: >-
      土層を{{ see_table("layers") }}に示す。深さは地表面（海底面）{{ value("top_level") }} から測り、水位は {{ value("water_level") }} とする。
    en: >-
      {{ see_table("layers") }} lists the layers. Depths run from the ground or seabed at {{ value("top_level") }}, and the water stands
      at {{ value("water_level") }}.
  stresses:
    ja: >-
      各層の上端の全上載圧（{{ see_table("stresses") }}）は、それより上の層の単位体積重量と層厚の積の和である。水位より上は湿潤、下は飽和の単位体積重量を用い、地表面より上の水の重量は含めない。
    en: >-
      The total overburden on a layer ({{ see_table("stresses") }}) is the sum of unit weight times thickness for those above it: moist above
      the water level, and saturated below. Water that stands above the ground is not counted.
  screening:
    ja: |
      次のすべてに該当する試験を判定の対象とする。層境界上の試験は、下の層に属するものとする。

      1. 地下水位が地表面から 10 m 以内にあり、試験が水位以下、かつ深さ 20 m 以内にある。
      2. 細粒分含有率が 35 % 以下であるか、塑性指数が 15 以下である。不明の粘性土は除く。
      3. 50 % 粒径が 10 mm 以下、かつ 10 % 粒径が 1 mm 以下である（与えられた場合）。

      抵抗率 $F_L$ が 1 以下の土は液状化すると判定する。結果を{{ see_table("tests") }}に示す。
    en: |
      A test is assessed if all of these hold. One on a boundary belongs to the layer below.

      1. The water table is within 10 m of the surface, and the test lies below it and within 20 m of the surface.
      2. The fines are 35 % or less, or the plasticity index is 15 or less. A clay for which they are not known is left out.
      3. The mean grain size is 10 mm or less and the 10 % size 1 mm or less, where they are given.

      The soil liquefies if its factor $F_L$ is 1 or less. {{ see_table("tests") }} has the findings.
  overburden_n_value:
    ja: N値は上限を設けずに用いる。{{ "柱状図で貫入不能の試験は 50 とする。" if count("tests.n_value") < count("tests.level") else "" }}
    en: N-values have no cap. {{ "A test that the log shows as a refusal counts as 50." if count("tests.n_value") < count("tests.level") else "" }}
  strength_ratio:
    ja: '{{ "" if choice("motion") == "type_2" else "この地震動では、地震動特性による補正係数は 1 である。" }}'
    en: '{{ "" if choice("motion") == "type_2" else "In this motion, the factor for the kind of motion is 1." }}'
  worked:
    ja: 各式に代表の試験の数値を示し、対象としたすべての試験の値を{{ see_table("stress") }}、{{ see_table("n_values") }}および{{ see_table("safety") }}にまとめる。
    en: Each formula is worked for one test, and {{ see_table("stress") }}, {{ see_table("n_values") }} and {{ see_table("safety") }} have all that are assessed.
  no_index:
    ja: 抵抗率が 1 以下の試験はないため、液状化指数と液状化層厚は 0 である。
    en: No test has a factor of 1 or less, so the liquefaction index and the thickness that liquefies are zero.
  slices:
    ja: >-
      各試験は、同じ層の上下の試験との中点（なければ層の境界、水位または深さ 20 m）までの区間を代表するものとし、区間ごとの値（{{ see_table("index") }}）を合計する。{{ "土質定数がすべて等しい隣接層は、一つの層とみなす。" if has("layer_top_level") else "" }}この区切り方は本計算書の定めである。
    en: >-
      Each test stands for a slice that reaches midway to its neighbours in the same layer, or else to the layer's boundary, the water
      table or a depth of 20 m. The index is the sum over the slices ({{ see_table("index") }}).
      {{ "Neighbouring layers whose properties are all alike count as one." if has("layer_top_level") else "" }} This way of slicing is this book's own.
  liquefied_thickness:
    ja: 抵抗率が 1 以下の区間の厚さを合計する。
    en: It is the sum of the slices whose factor is 1 or less.
  reduction:
    ja: >-
      {{ see_table("index") }}の低減係数 $D_E$ は、抵抗率が 1/3 以下、2/3 以下、1 以下の順に、深さ 10 m 以内で $R$ が 0.3 以下の土では 0、1/3、2/3、$R$ が 0.3 を超える土では 1/6、2/3、1 とし、10 m より深い土では 1/3、2/3、1 とする。本章は値を示すのみで、地盤反力係数や周面摩擦力には乗じていない。
    en: >-
      The factor $D_E$ of {{ see_table("index") }} goes by whether $F_L$ is up to 1/3, up to 2/3 or up to 1. Down to 10 m it is then 0, 1/3
      or 2/3 where $R$ is 0.3 or less, and 1/6, 2/3 or 1 where it is more. Below 10 m it is 1/3, 2/3 or 1. This chapter only reports it,
      and reduces no modulus or friction.
  check.safety:
    ja: '{{ "" if has("safety_factor") else "判定の対象となる試験がなく抵抗率が定まらないため、液状化層厚が 0 であることをもって照査に代える。" }}'
    en: '{{ "" if has("safety_factor") else "No test is assessed, so there is no factor. The check is that nothing is found to liquefy." }}'
  nothing_assessed:
    ja: 以上より、判定の対象となる試験はなく、液状化すると判定される土層はない。
    en: No test is assessed, so no soil is found to liquefy.
  stands:
    ja: 以上より、抵抗率は最小でも {{ value("least_safety_factor") }} であり、判定の対象とした土層は液状化しない。
    en: The least factor is {{ value("least_safety_factor") }}, so none of the soil that is assessed liquefies.
  liquefies:
    ja: >-
      以上より、抵抗率の最小値は {{ value("least_safety_factor") }} で、合計 {{ value("liquefied_thickness") }} の土層が**液状化する**と判定される。
    en: The least factor is {{ value("least_safety_factor") }}, and {{ value("liquefied_thickness") }} of the ground **liquefies**.
  reading:
    ja: >-
      液状化指数は {{ value("liquefaction_index") }} で、慣用の区分（0、5、15 を境とする）によれば、液状化の危険度は「{{ ["かなり低い", "低い", "高い", "極めて高い"][grade] }}」である。
    en: >-
      The index is {{ value("liquefaction_index") }}. By the customary grades, which part at 0, 5 and 15, the risk is
      {{ ["very low", "low", "high", "very high"][grade] }}.
