indices:
  j: 層{} | Layer {}
  i: 杭{} | Pile {}
  m: モード{} | Mode {}
  k: 周期{} | Period {}
terms:
  seabed_level: 海底面の標高 | Level of the seabed
  youngs_modulus: 杭のヤング係数 | Young's modulus of the pile
  modulus_factor: 地盤反力係数の換算係数 | Factor on the soil modulus
  vertical_stiffness_ratio: 鉛直・水平のばね定数の比 | Ratio of vertical to horizontal stiffness
  bearing_factor: 水平方向の支持力係数 | Lateral bearing factor
  layers: 地盤条件 | Layers of the ground
  layers.n_value: N値 | SPT N-value
  layers.cohesion: 粘着力 | Cohesion
  layers.unconfined_strength: 一軸圧縮強さ | Unconfined strength
  layers.deformation_modulus: 変形係数 | Deformation modulus
  top_level: 上端の標高 | Top level
  layer_bottom_level: 下端の標高 | Bottom level
  unconfined_strength: 一軸圧縮強さ | Unconfined strength
  cohesion: 粘着力 | Cohesion
  deformation_modulus: 変形係数 | Deformation modulus
  bore: 内径 | Bore
  area: 断面積 | Area
  second_moment: 断面二次モーメント | Second moment of area
  characteristic_value: 杭の特性値 | Characteristic value of the pile
  averaging_level: 平均をとる範囲の下端 | Level down to which the modulus is averaged
  averaged_thickness: 平均に用いる層厚 | Thickness averaged
  mean_modulus: 平均変形係数 | Mean deformation modulus
  loading_width: 換算載荷幅 | Equivalent loading width
  mean_subgrade_modulus: 平均の地盤反力係数 | Mean subgrade modulus
  recomputed_value: 特性値の検算 | Characteristic value, recalculated
  subgrade_modulus: 水平方向の地盤反力係数 | Lateral subgrade modulus
  spring_length: 層内の杭の長さ | Length of pile in the layer
  horizontal_stiffness: 水平方向の地盤ばね定数 | Horizontal stiffness
  vertical_stiffness: 鉛直方向の地盤ばね定数 | Vertical stiffness
  horizontal_yield_force: 水平方向の降伏力 | Horizontal yield force
  vertical_yield_force: 鉛直方向の降伏力 | Vertical yield force
  samples_per_line: 1 行のデータ数 | Samples on each line
  sample_count: 読み込むデータ数 | Samples to read
  motion.samples_per_line: 1 行のデータ数 | Samples on each line
  motion.sample_count: 読み込むデータ数 | Samples to read
  points: データ数 | Number of samples
  time_step: 時間刻み | Time step of the record
  recorded_peak: 記録の最大加速度 | Peak acceleration as recorded
  duration: 継続時間 | Duration of the record
  scale_factor: 倍率 | Scale factor
  peak_acceleration: 最大加速度 | Peak acceleration
  peak_time: 最大加速度の発生時刻 | Time of the peak acceleration
  peak_velocity: 最大速度 | Peak velocity
  spectrum_peak: 加速度応答スペクトルの最大値 | Peak of the acceleration spectrum
  spectrum_peak_period: 卓越周期 | Predominant period
  damping_ratio: 減衰定数 | Damping ratio
signs:
  as_recorded: 記録どおりの向きを正とし、負の値は向きを反転する | Positive keeps the direction of the record, and negative reverses it
choices:
  component:
    NS: NS（南北） | NS (north-south)
    EW: EW（東西） | EW (east-west)
    UD: UD（上下） | UD (up-down)
    NS1: NS1（地中・南北） | NS1 (borehole, north-south)
    EW1: EW1（地中・東西） | EW1 (borehole, east-west)
    UD1: UD1（地中・上下） | UD1 (borehole, up-down)
    NS2: NS2（地表・南北） | NS2 (surface, north-south)
    EW2: EW2（地表・東西） | EW2 (surface, east-west)
    UD2: UD2（地表・上下） | UD2 (surface, up-down)
  unit:
    gal: Gal
    g: g (9.80665 m/s²)
    m/s^2: m/s²
rows:
  layer: 層 | Layer
tables:
  layers: 地盤条件 | Layers of the ground
  soil: 各層の地盤定数 | Constants of each layer
  springs: 各層の地盤ばね | Springs of each layer
labels:
  time: 時刻 | Time
  acceleration: 加速度 | Acceleration
  period: 固有周期 | Period
  response: 絶対加速度応答 | Response acceleration
evidence:
  samples_read: ファイルから読んだデータ数 | samples read from the file
  trapezoids: 台形則の区間数 | intervals of the trapezoidal rule
  oscillators: 計算した固有周期の数 | periods worked
to_confirm:
  subgrade_modulus: 地盤反力係数と換算載荷幅の式 | Formulas of the subgrade modulus and the loading width
remarks:
  two_strengths:
    ja: 粘着力 {cohesion} の 2 倍と一致しない。計算には一軸圧縮強さを用いた。どちらの値が正しいか確かめること。
    en: This is not twice the cohesion of {cohesion}. The unconfined strength is the one used. Confirm which of the two is right.
  synthetic: 入力地震動は例題用の人工地震波であり、設計に用いてはならない。 | The motion is synthetic, made for examples. It must not be used for design.
  header_peak:
    ja: 読んだ波形の最大加速度が、ファイルのヘッダの値と一致しない。ファイルが加工されていないか確認すること。
    en: The peak of the samples differs from that in the file's header. Confirm that the file has not been altered.
  only_rises:
    ja: 読んだ値が単調に増加しており、時刻の列とみられる。「加速度の列」を指定すること。
    en: The values read only ever rise, as a column of times does. Give the column of the acceleration.
  several_columns:
    ja: >-
      1 行に複数の数値があるが、各行の 1 個だけを読んだ。連続するデータであれば「1 行のデータ数」を、別々の成分であれば「加速度の列」を指定すること。小数点がコンマであれば、ピリオドに直すこと。
    en: >-
      Only one of the figures on each line is read. If they are successive samples, give the number of samples on each line; if they
      are separate series, give the column of the acceleration. Change decimal commas to points.
  stray_end:
    ja: >-
      先頭または末尾の値が他のすべての 2 倍を超え、データ数や終了記号を加速度として読んだ可能性がある。「読み飛ばす行数」と「読み込むデータ数」を指定すること。
    en: >-
      A value at the very start or end is more than twice all the others, and may be a count or an end mark. Give the number of lines
      to pass over and of samples to read.
  whole_times:
    ja: 1 列目を秒として読むと時間刻みが 1 s 以上になる。番号やミリ秒の列であれば、「時間刻み」と「加速度の列」を指定すること。
    en: >-
      Read as seconds, column 1 gives a step of 1 s or more. If it numbers the lines or is in milliseconds, give the time step and the
      column of the acceleration.
  other_time_step:
    ja: 1 列目は時刻とみられるが、その間隔が指定の「時間刻み」と合わない。指定の値を確認すること。
    en: Column 1 seems to hold times, at a step other than the one given. Check the time step.
  read_as_plain:
    ja: >-
      防災科研の CSV を一般のテキストとして読んでおり、オフセットを除いていない。日付と時刻も別の列に数えている。unit、column
      などに代えて component を指定すること。
    en: >-
      NIED's CSV is read as plain text, so its offset stays in, and the date and time count as two columns. Give component in place of
      unit, column and the like.
  trailer: 波形の後にある、文字で始まる行は読み飛ばした。 | Lines of text that follow the samples are passed over.
  vertical_component:
    ja: 上下動の記録を水平動として入力している。水平成分（NS または EW）の記録を用いること。
    en: The record is of vertical motion, but shakes the structure horizontally. Use a horizontal component, NS or EW.
  faint:
    ja: 10 Gal に満たない。ファイルの単位が g または m/s² でないか、unit と倍率を確認すること。
    en: This is below 10 Gal. Check unit and the scale, since the file may be in g or m/s².
  violent:
    ja: 3000 Gal を超える。記録の単位と倍率を確認すること。
    en: This is above 3000 Gal. Confirm the unit and the scale of the record.
  soft_layer:
    ja: >-
      N値が 2 未満の軟弱な層である。N値からの式は 1 kgf/cm²（98 kN/m²）以上の一軸圧縮強さを与え、過大となりやすい。一軸圧縮強さの試験値を書くこと。
    en: >-
      With an N-value below 2 the layer is very soft. The formula gives an unconfined strength of at least 1 kgf/cm² (98 kN/m²),
      which is probably too high. Write a measured unconfined strength.
  short_pile:
    ja: >-
      杭の先端（{tip}）より深い。根入れが 1/β に満たない杭は剛体に近く、曲がる杭を前提とする換算載荷幅の式は当てはまらない。先端の標高と、地層が先端まで入力されていることを確かめること。
    en: >-
      This is below the tip, at {tip}. A pile embedded by less than 1/β is nearly rigid, while the loading width is that of a pile
      that bends. Confirm the level of the tip, and that the layers reach it.
text:
  layers_used:
    ja: >-
      海底面 {{ value("seabed_level") }} より下{% if has("base_level") %}、基盤 {{ value("base_level") }} より上{% endif %}にある部分だけを用いる。{% if nonzero("layers.replaces") %}置き換えた範囲の原地盤は除く。{% endif %}
    en: >-
      Only what lies below the seabed at {{ value("seabed_level") }}{% if has("base_level") %} and above the base at
      {{ value("base_level") }}{% endif %} is used.{% if nonzero("layers.replaces") %} Ground that has been replaced is left out.{% endif %}
  soil:
    ja: >-
      一軸圧縮強さと変形係数は、値を与えた層ではそれを用い、その他の層では N値から推定する。{% if nonzero("layers.cohesion") %}粘着力を与えた層では、その 2 倍を一軸圧縮強さとする。{% endif %}推定式と粘着力の式は井口・清宮による（変形係数の式は、同文献が道路橋示方書から引いたもの）。
    en: >-
      A layer's unconfined strength and deformation modulus are estimated from its N-value, unless they are given.{% if nonzero("layers.cohesion") %}
      A cohesion that is given is half the strength.{% endif %} The estimates and
      the cohesion follow Iguchi and Kiyomiya, who take that of the modulus from the specification for road bridges.
  horizontal_yield_force:
    ja: 水平・鉛直方向の降伏力の式は、井口・清宮による。同文献は $N_c$ を 9 としている。
    en: The horizontal and vertical yield forces follow Iguchi and Kiyomiya, who take $N_c$ as 9.
  width:
    ja: >-
      地盤反力係数は換算載荷幅 $B_H$ により、$B_H$ は杭の特性値 $\beta$ による。そこで、海底面から深さ $1/\beta$
      までの平均変形係数を $\bar{E}$、杭径を $D$、杭の曲げ剛性を $EI$ として、次式を満たす $\beta$
      を求める。この計算では換算係数 $\alpha$ を乗じず、杭の先端は考えず、最下層は下方に続くものとする。
    en: >-
      The subgrade modulus depends on the loading width $B_H$, and that on the pile's characteristic value $\beta$. So $\beta$ is
      found as the root of the equation below, where $\bar{E}$ is the mean modulus to a depth of $1/\beta$, $D$ the pile's diameter
      and $EI$ its bending stiffness. Here the factor $\alpha$ is not applied, the tip is ignored, and the last layer continues downward.
  recomputed_value:
    ja: 以上の値から特性値を求め直すと、はじめの値に戻る。
    en: These figures should lead back to the value that they started from.
  subgrade_modulus:
    ja: >-
      出典は道路橋示方書（1990）によるとのみ記す。本式と換算載荷幅の求め方は慣用のものであり、同示方書の本文とは照合していない。換算係数は、常時で 1、地震時で 2 とするのが通例である。
    en: >-
      The paper only names the 1990 specification for road bridges. This formula and the loading width are as commonly used, and
      were not checked against that text. The factor is customarily 1 in the normal condition and 2 in an earthquake.
  scaling:
    ja: 以下の値はすべて、倍率を乗じた波形による。最初のデータを時刻 0 とし、フィルター処理や基線補正は行わない。
    en: All that follows uses the scaled record. Its first sample is at time 0, and it is neither filtered nor corrected for baseline.
  points:
    ja: >-
      波形はファイルから読む。{% if not (has("unit") or has("motion.unit")) %}K-NET・KiK-net の記録では、全体の平均値（オフセット）を差し引く。{% endif %}
    en: >-
      The samples are read from the file.{% if not (has("unit") or has("motion.unit")) %} From a K-NET or KiK-net record the offset,
      the mean of the whole, is subtracted.{% endif %}
  peak_velocity:
    ja: 加速度を台形則で積分して求める。基線補正をしないため、未補正の記録では速度が一方にずれることがある。
    en: The acceleration is integrated by the trapezoidal rule. With no baseline correction, the velocity of a raw record may drift.
  spectrum_peak:
    ja: 0.05～10 s を対数で等分した 93 の周期と、指定した周期があればそれを含めたうちの最大値である。
    en: This is the greatest at 93 periods, evenly spaced in logarithm from 0.05 s to 10 s, and at any that are asked for.
  peaks:
    ja: >-
      速度は加速度を台形則で積分して求める（基線補正をしないため、未補正の記録では一方にずれることがある）。スペクトルの最大値は、0.05～10 s を対数で等分した 93 の周期と、指定した周期のうちでとる。
    en: >-
      The velocity is the integral of the acceleration by the trapezoidal rule, and that of a raw record may drift. The peak of the spectrum is
      the greatest at 93 periods, evenly spaced in logarithm from 0.05 s to 10 s, and at any that are asked for.
