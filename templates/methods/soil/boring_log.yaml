title: ボーリング柱状図 | Boring log
indices:
  i: 層{} | Layer {}
  j: 試験{} | Test {}
theory: ボーリング交換用データ（XML）の読取り値 | Read from the boring exchange data (XML)
to_confirm:
  logged_datum: 柱状図の基準面 | the datum of the boring log
terms:
  file: ボーリング交換用データ（XML） | Boring log (XML)
  collar_level: 設計の基準面による孔口標高 | Collar level on the design datum
  vertical: 鉛直孔として扱う | Taken as a vertical hole
  reading: ファイルの読み取り | Reading of the file
  sorting: 試験の層への振り分け | Sorting of tests into layers
  name: ボーリング名 | Name of the boring
  version: 書式の版 | Format version
  logged_collar_level: 柱状図の孔口標高 | Collar level in the log
  length: 削孔長 | Length of the hole
  angle: 柱状図の削孔角度 | Angle of the hole in the log
  water_depth: 孔内水位の深度 | Depth of water in the hole
  water_level: 孔内水位の標高 | Water level in the hole
  layer_name: 土質名 | Name in the log
  soil_class: 分類 | Class
  bottom_depth: 下端深度 | Bottom depth
  bottom_level: 下端標高 | Bottom level
  thickness: 層厚 | Thickness
  test_depth: 開始深度 | Start depth
  test_level: 試験の標高 | Level of test
  blows: 打撃回数 | Blows
  penetration: 貫入量 | Penetration
  n_value: 換算N値 | Converted N-value
  capped_n_value: 平均に用いるN値 | Capped N-value
  test_layer: 属する層 | Layer
  test_count: 試験の数 | Number of tests
  mean_n_value: 平均N値 | Mean N-value
choices:
  soil_class:
    gravel: 礫質土 | gravel
    sand: 砂質土 | sand
    silt: シルト | silt
    clay: 粘性土 | clay
    organic: 有機質土 | organic soil
    rock: 岩 | rock
    fill: 表土・埋土 | topsoil or fill
    other: その他 | other
headings:
  layers: 土層と平均N値 | Layers and their mean N-values
  tests: 標準貫入試験 | Standard penetration tests
  means: 各層の平均N値 | Mean N-value of each layer
figures:
  column: ボーリング柱状図 | Boring log
tables:
  hole: ボーリングの諸元 | Particulars of the boring
  layers: 土層 | Layers
  tests: 標準貫入試験とN値 | Penetration tests and N-values
  means: 各層の平均N値 | Mean N-values
rows:
  layer: 層 | Layer
  test: 試験 | Test
labels:
  level: 標高 | Level
  depth: 深度 | Depth
  name: 土質名 | Soil
  symbol: 記号 | Symbol
  n_value: N値 | N-value
  mean: 平均 | Mean
  water: 孔内水位 | Water level
  legend: ● 各試験　○ 50を超える値・貫入不能　破線 層の平均 | ● test; ○ over 50, or refusal; dashes, mean of the layer
evidence:
  layers_read: ファイルから読んだ層の数 | layers read from the file
  tests_read: 試験の数 | tests
  tests_unfilled: 記入がなく除いた試験の数 | tests left out as unfilled
  tests_sorted: 深度により振り分けた試験の数 | tests sorted by depth
remarks:
  synthetic:
    ja: この柱状図は例示のための架空のものであり、実在の地盤ではない。設計に用いてはならない。
    en: This log is made up for illustration and describes no real ground. It must not be used for design.
  unfilled:
    ja: 打撃回数または貫入量の記入がない試験があり、表と平均から除いた。原本を確認すること。
    en: Tests without blows or penetration are left out of the table and the means. Check the original log.
  half_filled:
    ja: >-
      この層には、打撃回数か貫入量の一方しか記入のない試験があり、平均から除いた。原本を確認し、自沈または貫入不能であれば備考に記すこと。
    en: >-
      A test in this layer has only its blows or only its penetration, and is left out of the mean. Check the original log; if the
      rod sank or refused, write 自沈 or 貫入不能 as its remark.
  inclined:
    ja: >-
      削孔角度が0でないが、標高と層厚は鉛直孔として求めている。鉛直孔（90° と記す柱状図がある）であれば vertical: true
      と指定すること。斜孔であれば、これらを用いてはならない。
    en: >-
      The log gives the hole an angle, but levels and thicknesses are those of a vertical hole. If it is vertical, which some logs write
      as 90°, add vertical: true. If it is inclined, do not use them.
  taken_as_vertical: 指定により鉛直孔として扱った。 | The hole is taken as vertical, as the book states.
  dry:
    ja: 最後の水位測定は「水位なし」と記録されている。そのような測定は、深度の記入があっても孔内水位として用いていない。
    en: The last reading found no water. Such a reading is not taken as a water level, whatever depth it states.
  stopped_short:
    ja: 打撃回数が50回、貫入量が300 mmのいずれにも達していない。換算N値が過大でないか確認すること。
    en: The test reached neither 50 blows nor 300 mm. Check that its converted N-value is not too high.
  below_layers:
    ja: 最下層の下端より深い試験であり、どの層の平均にも含めない。
    en: The test is below the last layer, and enters no mean.
  no_water: 柱状図に孔内水位の記録がない。 | The log records no water level.
  no_blows:
    ja: 貫入不能とのみ記され、打撃回数の記入がない試験は換算できない。平均には上限の50を用いる。
    en: A refusal that is logged without its blows cannot be converted. It enters the mean as 50.
  no_tests: 柱状図に標準貫入試験の記録がない。 | The log records no penetration tests.
  no_tests_in_layer: 試験のない層では求められない。 | A layer without tests has none.
  no_penetration:
    ja: 貫入不能の試験（貫入量が0、または備考による）は換算できない。平均には上限の50を用いる。
    en: A refusal, shown by no penetration or by the remark, cannot be converted. It enters the mean as 50.
# For the lists that `{boring: FILE}` gives.
listed:
  source: 柱状図 {} | boring log {}
  synthetic: 架空の柱状図（設計に用いてはならない） | a fictitious boring log, not for design
  soil_source: 設計上の区分 | as classed for design
  layers_source: 柱状図の換算N値（上限50）の層内平均 | the log, as the layer's mean of converted N-values capped at 50
  tests_caption: 標準貫入試験 | Standard penetration tests
  tests_source: 打撃回数 × 300 mm ／ 貫入量 | blows × 300 mm / penetration
  layers:
    name: 土質名 | Name
    soil: 土質 | Soil
    top_level: 上端標高 | Top level
    bottom_level: 下端標高 | Bottom level
    thickness: 層厚 | Thickness
    n_value: 平均N値 | Mean N-value
  tests:
    depth: 開始深度 | Start depth
    level: 標高 | Level
    blows: 打撃回数 | Blows
    penetration: 貫入量 | Penetration
    n_value: 換算N値 | Converted N-value
    capped_n_value: 上限を50としたN値 | N-value capped at 50
text:
  purpose:
    ja: >-
      ボーリング交換用データ（{{ see_table("hole") }}）から土層と標準貫入試験の結果を読み取って柱状図（{{ see_figure("column") }}）に示し、各層の標高、層厚および平均N値を求める。
    en: >-
      This chapter reads the layers and standard penetration tests of a boring log ({{ see_table("hole") }}), draws them
      ({{ see_figure("column") }}), and finds the level, thickness and mean N-value of each layer.
  logged_datum:
    ja: 深度は孔口から下向きに測る。標高は柱状図の孔口標高 {{ value("logged_collar_level") }} による。その基準面は、設計の基準面と同じであると仮定した。
    en: >-
      Depths run down from the collar. Levels follow the log's collar level, {{ value("logged_collar_level") }}. Its
      datum is assumed to be that of the design.
  datum:
    ja: >-
      深度は孔口から下向きに測る。標高は、設計の基準面による孔口標高 {{ value("given.collar_level") }} から求める。{% if has("logged_collar_level") %}柱状図に記された孔口標高は {{ value("logged_collar_level") }} である。{% endif %}
    en: >-
      Depths run down from the collar, which is at {{ value("given.collar_level") }} on the design datum.
      {% if has("logged_collar_level") %}The log itself puts it at {{ value("logged_collar_level") }}.{% endif %}
  layers:
    ja: 各層を{{ see_table("layers") }}に示す。分類は、柱状図の土質名による。
    en: >-
      {{ see_table("layers") }} lists the layers. The class follows from the name in the log.
  n_value:
    ja: 打撃回数を貫入量300 mm当りに比例換算する。打撃回数0は、貫入不能と記されたものを除き、自沈とする。
    en: Blows are scaled in proportion to a penetration of 300 mm. With no blows, the rod sank under its own weight, unless the log notes a refusal.
  capped_n_value:
    ja: 少数の大きな換算値が平均を支配しないよう、50を上限とする。
    en: Values are capped at 50, so that a few large ones do not govern a mean.
  mean_n_value:
    ja: 試験は、その開始深度を含む層に属するものとする。層境界上の試験は下の層に、最下層の下端の試験は最下層に含める。この平均のとり方は、本書で定めたものである。
    en: >-
      A test belongs to the layer that holds its start depth. One on a boundary goes to the layer below, and one at the very
      bottom to the last layer. This way of averaging is this book's own, not that of a standard.
  conclusion:
    ja: 以上より、各層の平均N値は{{ see_table("means") }}のとおりである。
    en: The layers therefore have the mean N-values of {{ see_table("means") }}.
