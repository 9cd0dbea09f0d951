title: 限界状態設計法による断面照査 | Concrete section by limit states
theory: 等価応力ブロック、棒部材のせん断耐力式、曲げひび割れ幅の算定式 | equivalent stress block; empirical formulas for shear and crack width
to_confirm:
  pure: せん断耐力の軸力の係数 | axial force factor in shear
indices:
  j: 使用時の荷重{} | Service load {}
terms:
  yield_stress: 鉄筋の降伏強度 | Yield stress of the bars
  stirrups.yield_stress: スターラップの降伏強度 | Yield stress of the stirrups
  youngs_modulus: 鉄筋のヤング係数 | Young's modulus of the bars
  steel_factor: 鉄筋の材料係数 | Material factor of the bars
  bending_factor: 曲げの部材係数 | Member factor in bending
  concrete_shear_factor: コンクリートのせん断の部材係数 | Member factor of concrete in shear
  stirrup_factor: スターラップの部材係数 | Member factor of stirrups
  stirrup_stress_limit: スターラップの設計降伏強度の上限 | Limit on the design strength of stirrups
  least_steel_ratio: 最小鉄筋比 | Least steel ratio
  balanced_fraction: 最大鉄筋比の釣合鉄筋比に対する割合 | Greatest steel ratio over the balanced one
  concrete_modulus: コンクリートのヤング係数 | Young's modulus of the concrete
  shrinkage_strain: 収縮・クリープの影響を表すひずみ | Strain that allows for shrinkage and creep
  crack_limit_ratio: ひび割れ幅の限界値のかぶりに対する比 | Limit on the crack width over the cover
  loads: 終局時の設計断面力 | Design forces at the ultimate limit state
  loads.moment: 設計曲げモーメント | Design moment
  loads.axial_force: 設計軸力 | Design axial force
  loads.shear_force: 設計せん断力 | Design shear force
  service_loads: 使用時の断面力 | Forces in service
  service_loads.name: 名称 | Name
  service_loads.moment: 曲げモーメント | Moment
  service_loads.axial_force: 軸力 | Axial force
  design_yield_stress: 鉄筋の設計降伏強度 | Design yield stress of the bars
  block_stress_ratio: 等価応力ブロックの応力度の比 | Stress ratio of the block
  ultimate_strain: コンクリートの終局ひずみ | Ultimate strain of the concrete
  block_depth_ratio: 等価応力ブロックの高さの比 | Depth ratio of the block
  mean_stress_ratio: 圧縮域の平均応力度の比 | Mean stress ratio of the compression zone
  balanced_steel_ratio: 釣合鉄筋比 | Balanced steel ratio
  concrete_force: コンクリートの圧縮合力 | Force in the concrete
  steel_stress: 引張鉄筋の応力度 | Stress in the tension steel
  compression_steel_stress: 圧縮鉄筋の応力度 | Stress in the compression steel
  ultimate_moment: 曲げ耐力 | Ultimate moment
  bending_capacity: 設計曲げ耐力 | Design capacity in bending
  bending_ratio: 曲げの作用耐力比 | Ratio in bending
  reversed_effective_depth: 逆向きの曲げの有効高さ | Effective depth in reverse
  reversed_compression_depth: 逆向きの曲げの圧縮鉄筋の深さ | Depth of the compression steel in reverse
  reversed_neutral_axis: 逆向きの曲げの中立軸の深さ | Neutral axis in reverse
  reversed_concrete_force: 逆向きの曲げの圧縮合力 | Force in the concrete in reverse
  reversed_steel_stress: 逆向きの曲げの引張鉄筋の応力度 | Stress in the tension steel in reverse
  reversed_compression_steel_stress: 逆向きの曲げの圧縮鉄筋の応力度 | Stress in the compression steel in reverse
  reversed_moment: 逆向きの曲げ耐力 | Ultimate moment in reverse
  least_moment: 軸引張力を支えるのに要する曲げモーメント | Least moment that holds the pull
  stirrup_yield_stress: スターラップの設計降伏強度 | Design yield stress of the stirrups
  shear_strength: コンクリートの設計せん断強度 | Design shear strength of the concrete
  web_strength: 腹部コンクリートの設計斜め圧縮強度 | Design crushing strength of the web
  decompression_moment: デコンプレッションモーメント | Decompression moment
  pure_neutral_axis: 純曲げの中立軸の深さ | Neutral axis in pure bending
  pure_concrete_force: 純曲げの圧縮合力 | Force in the concrete in pure bending
  pure_steel_stress: 純曲げの引張鉄筋の応力度 | Stress in the tension steel in pure bending
  pure_compression_steel_stress: 純曲げの圧縮鉄筋の応力度 | Stress in the compression steel in pure bending
  pure_moment: 純曲げ耐力 | Ultimate moment in pure bending
  axial_factor: 軸力の係数 | Axial force factor
  concrete_shear: コンクリートが受け持つせん断耐力 | Shear carried by the concrete
  stirrup_shear: スターラップが受け持つせん断耐力 | Shear carried by the stirrups
  shear_capacity: 設計せん断耐力 | Design capacity in shear
  web_capacity: 設計斜め圧縮破壊耐力 | Design capacity against web crushing
  shear_ratio: せん断の作用耐力比 | Ratio in shear
  web_ratio: 斜め圧縮の作用耐力比 | Ratio in web crushing
  quality_factor: コンクリートの品質の係数 | Factor for the quality of the concrete
  service_centroid_moment: 図心まわりの曲げモーメント | Moment about the centroid
  service_tension_face: 引張側 | Tension face
  service_tension_area: 引張鉄筋量 | Tension steel
  service_effective_depth: 有効高さ | Effective depth
  service_compression_area: 圧縮鉄筋量 | Compression steel
  service_compression_depth: 圧縮鉄筋の深さ | Depth of the compression steel
  service_trial_stress: ひび割れ判定用の縁応力度 | Trial stress at the face
  service_neutral_axis: 使用時の中立軸の深さ | Neutral axis in service
  service_second_moment: 中立軸まわりの換算断面二次モーメント | Second moment about the neutral axis
  service_axis_moment: 中立軸まわりの曲げモーメント | Moment about the neutral axis
  service_outer_depth: 最外縁の引張鉄筋の深さ | Depth of the outermost tension bars
  service_steel_stress: 最外縁鉄筋の引張応力度 | Stress in the outermost bars
  bar_diameter: 鉄筋の径 | Bar diameter
  outer_distance: 引張縁から最外縁の鉄筋中心まで | Tension face to the outermost bars
  cover: かぶり | Cover
  bar_spacing: 鉄筋の中心間隔 | Spacing of the bars
  row_count: 引張鉄筋の段数 | Rows of tension bars
  row_factor: 段数の係数 | Factor for the rows
  crack_width: 曲げひび割れ幅 | Crack width
  allowable_crack_width: ひび割れ幅の限界値 | Limit on the crack width
  crack_ratio: ひび割れ幅の比 | Ratio of the crack width
choices:
  service_tension_face:
    bottom: 下側 | Bottom
    top: 上側 | Top
checks:
  bending: 曲げ耐力の照査 | Bending
  least_moment: 軸引張力に対する照査 | Least moment under a pull
  least_steel: 最小鉄筋量の照査 | Least steel
  most_steel: 最大鉄筋量の照査 | Greatest steel
  shear: せん断耐力の照査 | Shear
  web: 斜め圧縮破壊の照査 | Web crushing
  crack: ひび割れ幅の照査 | Crack width
headings:
  materials: 設計強度 | Design strengths
  bending: 曲げ耐力 | Capacity in bending
  pull: 軸引張力に対する検討 | Axial tension
  steel: 鉄筋量 | Amount of steel
  shear: せん断耐力 | Capacity in shear
  cracks: ひび割れ幅 | Crack width
tables:
  forces: 設計断面力 | Design forces
  bars: 各荷重の引張鉄筋と圧縮鉄筋 | Tension and compression steel under each load
  bending: 曲げ耐力 | Capacity in bending
  reversed: 逆向きの曲げ耐力 | Ultimate moment in reverse
  pure: 純曲げ耐力 | Ultimate moment in pure bending
  factors: せん断耐力の係数 | Factors of the capacity in shear
  shear: せん断耐力 | Capacity in shear
  service_forces: 使用時の断面力 | Forces in service
  service_stresses: 使用時の応力度 | Stresses in service
  cracks: ひび割れ幅 | Crack width
  summary: 設計断面力、曲げ耐力および照査結果の一覧 | Design forces, capacities and verdicts in bending of all cases
figures:
  section: 断面と配筋 | Section and bars
  failure: 曲げで決まる荷重の終局時の状態 | State at failure under the load that governs bending
labels:
  strains: ひずみ | Strains
remarks:
  pulled_apart:
    ja: 軸引張力が全鉄筋の降伏耐力以上となる荷重では曲げ耐力がなく、曲げの照査は N.G. とする。
    en: A pull that yields all the bars leaves no capacity in bending, and that check is N.G.
  no_moment_capacity:
    ja: 軸力のために曲げ耐力が正とならない荷重では求められず、曲げの照査は N.G. とする。
    en: Where the axial force leaves no positive ultimate moment these do not exist, and bending is N.G.
  no_shear_capacity: 軸引張力のためにせん断耐力が 0 となる荷重では、求められない。 | There is no ratio where the pull leaves no capacity in shear.
  wide_stirrups: スターラップの間隔が有効高さの 1/2 を超える。斜めひび割れと交わらないおそれがある。 | The stirrups stand more than half the effective depth apart, so a diagonal crack may miss them.
  deep_cover:
    ja: かぶりが 100 mm を超える。限界値をかぶりに比例させるのは、かぶり 100 mm 以下に限るとされる。適用する基準で確かめること。
    en: The cover is over 100 mm. The limit on the crack width is understood to grow with the cover only up to that; check the governing standard.
  yields_in_service: 使用時の鉄筋の応力度が降伏強度を超える。弾性を仮定したひび割れ幅の式は成り立たない。 | The bars yield in service, so the elastic formula for the crack width does not hold.
text:
  purpose:
    ja: >-
      鉄筋コンクリートの長方形断面を、限界状態設計法で照査する。コンクリートの引張応力は無視し、鉄筋の断面積はコンクリートから差し引かない。疲労、ねじり、ディープビーム、塩害およびスターラップの最小量は扱わない。
    en: >-
      This chapter checks a rectangular reinforced-concrete section by limit states. The concrete takes no tension, and the concrete
      that the bars displace is not deducted. Fatigue, torsion, deep beams, chloride ingress and the least amount of stirrups are not covered.
  forces:
    ja: >-
      荷重係数を乗じた設計断面力を{{ see_table("forces") }}に示す。{% if nonzero("loads.axial_force") %}軸力は部材の高さの中央に働かせ、その値のもとで曲げ耐力を求める。軸力には構造物係数も部材係数も乗じない。{% endif %}
    en: >-
      {{ see_table("forces") }} gives the design forces, which include the load factors.{% if nonzero("loads.axial_force") %}
      The axial force acts at mid-height. It is held
      as given, and neither the structure factor nor the member factor applies to it.{% endif %}
  block:
    ja: 圧縮縁のひずみが終局ひずみに達したときの中立軸は、等価応力ブロックと鉄筋の力が軸力と釣り合う次式から定まる。
    en: When the compressed face reaches its ultimate strain, the neutral axis is where the stress block and the bars balance the axial force.
  pull:
    ja: >-
      両側の鉄筋量が異なる断面は、鉄筋の多い側を引っ張る曲げモーメントがなければ、大きな軸引張力を支えられない。引張側と圧縮側を入れ替えて同じ方法で曲げ耐力を求め（{{ see_table("reversed") }}）、それが負のときは、その絶対値以上の曲げモーメントが働いていることを確かめる。
    en: >-
      Unequal faces can hold a large pull only with some moment on the stronger of them. The ultimate moment is found in the same way
      with the faces exchanged ({{ see_table("reversed") }}). If it is negative, the moment that acts must be at least as great in size.
  pure:
    ja: >-
      軸力の係数には、軸力を 0 として同じ方法で求めた曲げ耐力（{{ see_table("pure") }}）を、部材係数で除さずに用いる。この係数の式は基準の版によって異なる（要確認）。
    en: >-
      The axial force factor takes the ultimate moment without that force ({{ see_table("pure") }}), found in the same way and not divided
      by the member factor. Editions of the standard differ on this factor, which is to be confirmed.
  service:
    ja: >-
      使用時の断面力（{{ see_table("service_forces") }}）による鉄筋の応力度を弾性計算で求め、引張側の最外縁の鉄筋についてひび割れ幅を照査する。鉄筋は異形鉄筋とする。
    en: >-
      The forces in service ({{ see_table("service_forces") }}) give elastic stresses in the bars, and the crack width is checked at the outermost
      row of the tension face. The bars are deformed bars.
  service_trial_stress:
    ja: 圧縮力のもとで引張側の縁応力度が 0 以上なら全断面圧縮、引張力のもとで圧縮側の縁応力度が 0 以下なら全断面引張であり、それ以外はひび割れ断面とする。
    en: >-
      The whole section is compressed if this is not negative at the tension face under a thrust, and stretched if it is not positive
      at the other face under a pull. Otherwise the section is cracked.
  closed: 鉄筋が引張とならない荷重では、ひび割れ幅を 0 とする。 | The crack width is zero under a load that does not stretch the bars.
