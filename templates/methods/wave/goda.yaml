title: 合田式による波力 | Wave forces by Goda's formula
theory: 合田式、高橋らの衝撃砕波力係数 | Goda's formula; Takahashi's impulsive coefficient
terms:
  water_level: 設計潮位 | Design tide level
  mound_level: 被覆工・根固工の天端高 | Level of the top of the armour or foot blocks
  width: 堤体幅（フーチングを除く） | Width of the wall, without footings
  footing: 港内側のフーチングの張出し長 | Projection of the footing on the harbour side
  significant_height: 有義波高 | Significant wave height
  max_height: 最高波高 | Height of the highest wave
  period: 有義波周期 | Significant wave period
  seabed_slope: 海底勾配 | Slope of the seabed
  wave_angle: 波の入射角（壁面の垂線から） | Angle of the waves from the normal to the wall
  angle_allowance: 波向の補正角 | Allowance on the direction of the waves
  impulsive: 衝撃砕波力係数を考慮する | Impulsive pressure is allowed for
  berm_width: マウンドの前肩幅 | Width of the berm in front
  standing_factor: 重複波圧の補正係数 | Factor on the standing wave pressure
  breaking_factor: 砕波圧の補正係数 | Factor on the breaking wave pressure
  uplift_factor: 揚圧力の補正係数 | Factor on the uplift
  water_unit_weight: 海水の単位体積重量 | Unit weight of sea water
  gravity: 重力加速度 | Acceleration of gravity
  depth: 前面の水深 | Depth of water in front
  base_depth: 堤体底面の水深 | Depth of the base
  mound_depth: 被覆工・根固工上の水深 | Depth over the armour or foot blocks
  crown_height: 静水面上の天端の高さ | Height of the crown above still water
  design_height: 設計波高 | Design wave height
  design_angle: 計算に用いる入射角 | Design angle of the waves
  deep_wave_length: 沖波の波長 | Wave length in deep water
  wave_length: 前面の水深における波長 | Wave length at the wall
  offshore_depth: 壁面から有義波高の 5 倍だけ沖の水深 | Depth five significant heights offshore
  alpha_1: 重複波圧の係数 | Coefficient of the standing wave pressure
  alpha_2: 砕波圧の係数 | Coefficient of the breaking wave pressure
  alpha_3: 底面と静水面の波圧の比 | Ratio of the pressure at the base to that at still water
  delta_11: マウンド形状の第 1 変数 | First variable of the mound's shape
  delta_22: マウンド形状の第 2 変数 | Second variable of the mound's shape
  delta_1: 第 1 変数の換算値 | First variable, scaled
  delta_2: 第 2 変数の換算値 | Second variable, scaled
  alpha_mound: マウンド形状の影響係数 | Effect of the mound's shape
  alpha_height: 波高の影響係数 | Effect of the wave's height
  alpha_impulsive: 衝撃砕波力係数 | Impulsive pressure coefficient
  alpha_star: 計算に用いる砕波圧の係数 | Design coefficient of the breaking wave pressure
  pressure_height: 波圧が 0 となる静水面上の高さ | Height above still water at which the pressure is zero
  loaded_height: 静水面上で波圧を受ける壁の高さ | Loaded height of the wall above still water
  surface_pressure: 静水面の波圧強度 | Pressure at still water
  seabed_pressure: 海底面の波圧強度 | Pressure at the seabed
  bottom_pressure: 堤体底面の波圧強度 | Pressure at the base
  crown_pressure: 受圧面の上端の波圧強度 | Pressure at the top of the loaded height
  uplift_pressure: 前面下端の揚圧力強度 | Uplift pressure under the seaward face
  horizontal_force: 水平波力 | Horizontal wave force
  moment: 水平波力の底面まわりのモーメント | Moment of the wave force about the base
  force_level: 水平波力の作用高 | Level of the wave force
  uplift_force: 揚圧力 | Uplift force
  uplift_x: 港内側の底面端から揚圧力までの距離 | Arm of the uplift from the harbour end of the base
  uplift_moment: 揚圧力のモーメント | Moment of the uplift
headings:
  wave: 水深と設計波 | Depths and the design wave
  coefficients: 波圧係数 | Coefficients of pressure
  pressures: 波圧強度 | Pressures
  forces: 波力とモーメント | Forces and moments
figures:
  pressures: 波圧と揚圧力の分布 | Wave pressure and uplift
labels:
  water: 設計潮位 | Tide
  crown: 天端 | Crown
  mound: 被覆工天端 | Armour
  base: 底面 | Base
  seabed: 海底面 | Seabed
to_confirm:
  footings: フーチングに働く波圧と揚圧力の扱い | Wave pressure and uplift on the footings
  steep_seabed: 衝撃砕波圧が生じる海底勾配 | Slope of the seabed that causes impulsive pressure
remarks:
  not_impulsive:
    ja: 指定により、衝撃砕波力係数は考慮しない。
    en: The book leaves out the impulsive pressure coefficient.
  impulsive:
    ja: >-
      衝撃砕波力係数が砕波圧の係数を上回り、衝撃砕波圧が生じるおそれがある。マウンドを低く、または前肩幅を狭くするか、消波ブロックによる被覆を検討すること。
    en: >-
      The impulsive coefficient exceeds that of the breaking wave, so impulsive pressure may occur. Consider a lower mound or a
      narrower berm, or cover the wall with wave-dissipating blocks.
  steep_seabed:
    ja: 海底勾配が 1/30 以上と急であり、衝撃砕波力係数では表せない衝撃砕波圧が生じるおそれがある。
    en: >-
      A seabed of 1 in 30 or steeper can cause impulsive pressure that the coefficient does not describe.
  broken:
    ja: 有義波高の 1.8 倍が水深を超えており、この波は沖で砕ける。砕波変形を考慮した最高波高を入力すること。
    en: At 1.8 significant heights the wave is higher than the water is deep, and has broken. Give the highest wave after breaking.
  too_steep:
    ja: 設計波高 {height} が沖波の波長の 1/7 を超えており、これほど急な波は存在しない。周期と波高を確かめること。
    en: The design wave of {height} is higher than a seventh of this length, and no wave is so steep. Check the period and the height.
  low_highest_wave:
    ja: >-
      水深 {depth} は有義波高 {significant} の 3 倍を超え、砕波による波高の低下は小さいはずであるが、最高波高が有義波高の 1.6
      倍に満たない。波力が過小となるおそれがある。最高波高を確かめること。
    en: >-
      The depth of {depth} is over three times the significant height of {significant}, so breaking takes little from the waves. Yet
      this is under 1.6 significant heights, and the forces may be too small. Check it.
text:
  purpose:
    ja: >-
      波の山が直立壁に作用するときの波圧と揚圧力（{{ see_figure("pressures") }}）を、合田式により、壁の単位延長当りで求める。波高は堤体の設置位置での値とし、静水位は壁の両側で等しいとする。波の谷の作用、越波およびマウンド被覆材の安定は扱わない。式は、合田の著書に基づく公開プログラムと照合したもので、原著および基準の本文とは照合していない。
    en: >-
      Goda's formula gives the pressure and the uplift of a wave crest on an upright wall ({{ see_figure("pressures") }}), per unit
      length. The wave heights are those at the wall, and still water is the same on both sides. The trough, overtopping and the armour of the
      mound are not covered. The formulas were checked against public programs that follow Goda's book, not against the book or a standard.
  depths:
    ja: 設計潮位 {{ value("water_level") }} から測った水深と天端の高さは、次のとおりである。
    en: From the tide level of {{ value("water_level") }}, the depths and the height of the crown are as follows.
  given_height:
    ja: 設計波高 {{ symbol("design_height") }} には、最高波高 {{ value("max_height") }} を用いる。
    en: The design wave height {{ symbol("design_height") }} is that of the highest wave, {{ value("max_height") }}.
  default_height:
    ja: 設計波高は最高波高とし、砕波帯の外にあるものとして有義波高の 1.8 倍をとる。
    en: The design wave is the highest one. Outside the surf zone, as is assumed here, it is 1.8 times as high as the significant wave.
  design_angle:
    ja: '{{ "波向の不確かさを考え、入射角を壁面の垂線の側へ補正する。" if nonzero("angle_allowance") else "入射角は補正済みの値とする。" }}'
    en: '{{ "Since their direction is uncertain, the waves are turned toward the normal." if nonzero("angle_allowance") else "The angle is taken as already turned toward the normal." }}'
  dispersion:
    ja: 前面の水深における波長は、微小振幅波の分散関係式を解いて求める。
    en: The wave length at the wall is the root of the dispersion relation of small waves.
  impulsive:
    ja: 高く広いマウンドで生じる衝撃砕波圧は、高橋らの衝撃砕波力係数により考慮する。
    en: Takahashi's coefficient allows for the impulsive pressure that a high, wide mound causes.
  surface_pressure:
    ja: 波圧は静水面で最大となり、その上下では直線的に減少する。
    en: The pressure is greatest at still water, and falls linearly above and below.
  uplift_pressure:
    ja: 揚圧力は、前面の下端で最大、背面の下端で 0 の三角形分布とする。浮力は含まない。
    en: The uplift falls linearly from the seaward face to zero at the harbour face. It does not include buoyancy.
  footings:
    ja: フーチングでは、下面の揚圧力と上面の波圧が打ち消し合うものとし、いずれも考えない。
    en: On the footings, the uplift and the pressure from above are taken to cancel.
  conclusion:
    ja: 以上より、水平波力は {{ value("horizontal_force") }}（作用高 {{ value("force_level") }}）、揚圧力は {{ value("uplift_force") }} である。
    en: The wave therefore pushes with {{ value("horizontal_force") }} at level {{ value("force_level") }}, and lifts with {{ value("uplift_force") }}.
