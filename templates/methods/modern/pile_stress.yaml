title: 鋼管杭の応力照査 | Stress in the steel pipe pile
theory: 軸力と曲げを受ける鋼管の応力度の照査式 | The check of a steel pipe under axial force and bending
to_confirm:
  compressive_yield_stress: 座屈曲線の形 | Form of the column curve
  combined_stress: 軸応力度と曲げ応力度の合成 | Combination of axial and bending stress
  format: 照査式と係数 | Form and factors of the check
indices:
  i: 荷重{} | Load {}
terms:
  thickness: 肉厚 | Wall thickness
  buckling_length: 有効座屈長 | Buckling length
  steel: 鋼種 | Grade of steel
  corrosion_rate: 腐食速度（外面） | Corrosion rate of the outer face
  service_life: 供用期間 | Service life
  protection_efficiency: 防食率 | Protection efficiency
  loads.moment: 曲げモーメント | Moment
  loads.cross_moment: 面外の曲げモーメント | Out-of-plane moment
  yield_stress: 降伏応力度 | Yield stress
  plateau_slenderness: 低減が始まる細長比 | Slenderness at which the reduction starts
  elastic_slenderness: 弾性座屈に移る細長比 | Slenderness at which buckling turns elastic
  column_slope: 座屈曲線の直線部の勾配 | Slope of the column curve
  column_numerator: 座屈曲線の曲線部の係数 | Numerator of the column curve
  column_offset: 座屈曲線の曲線部の定数 | Constant of the column curve
  corrosion_loss: 腐食代 | Corrosion allowance
  net_diameter: 腐食後の外径 | Diameter after corrosion
  net_thickness: 腐食後の肉厚 | Thickness after corrosion
  area: 断面積 | Area
  section_modulus: 断面係数 | Section modulus
  gyration_radius: 断面二次半径 | Radius of gyration
  slenderness: 細長比 | Slenderness
  compressive_yield_stress: 軸方向圧縮降伏応力度 | Yield stress in axial compression
  reduction_factor: 低減係数 | Reduction factor
  axial_stress: 軸応力度 | Axial stress
  bending_stress: 曲げ応力度 | Bending stress
  combined_stress: 合成応力度 | Combined stress
checks:
  stress: 応力度の照査 | Stress
headings:
  section: 腐食後の断面 | Section after corrosion
  column: 座屈による低減 | Reduction for buckling
  stresses: 応力度 | Stresses
tables:
  loads: 断面力と応力度 | Forces and stresses in the section
  summary: 断面力、応力度および照査結果の一覧 | Forces, stresses and verdicts
  stresses: 各荷重の応力度 | Stresses under each load
figures:
  section: 杭の断面（肉厚と腐食代は拡大） | Section of the pile, its wall and corrosion enlarged
  curve: 細長比と軸方向圧縮降伏応力度 | Column curve, with the slenderness of the pile
labels:
  new: 腐食前 | As new
  corroded: 腐食後 | After corrosion
  slenderness: 細長比 | Slenderness
  stress: 応力度 | Stress
remarks:
  above_yield:
    ja: 軸方向圧縮降伏応力度が降伏応力度を超えている。降伏応力度を変えたときは、曲線の係数もそれに合わせること。
    en: The column curve lies above the yield stress. If the yield stress was changed, change the constants of the curve to suit it.
  thin_wall:
    ja: 外径 {diameter} の 1/140（本計算法の目安）より薄い。降伏より先に局部座屈が生じるおそれがあるが、その照査は含まれていない。肉厚と腐食量を確かめ、厚くするか、局部座屈を別に照査すること。
    en: >-
      This is thinner than 1/140 of the diameter of {diameter}, which is this method's own threshold. The wall may buckle locally
      before it yields, and nothing here checks that. Check the thickness and any corrosion; then thicken the wall, or verify
      local buckling separately.
  near_buckling:
    ja: 細長比が {slenderness} で、軸力はオイラー座屈荷重の 1/4（本計算法の目安）を超える。変位による付加曲げは式に含まれず、これを加えると照査を満足しない。付加曲げを含む曲げモーメントを与えるか、断面を大きくすること。
    en: >-
      At a slenderness of {slenderness}, the axial force is over a quarter of Euler's load, which is this method's own threshold.
      The formula leaves out the bending that deflection adds, and with it the check would fail. Give a moment that includes it,
      or take a larger section.
text:
  purpose:
    ja: >-
      軸力と曲げを受ける鋼管杭（{{ value("steel") }}）の応力度を、腐食後の断面で照査する。局部座屈、せん断およびレベル2地震動は扱わない。
    en: >-
      The pipe pile, of {{ value("steel") }} steel, is verified under axial force and bending, on its section after corrosion.
      Local buckling, shear and level 2 earthquakes are not covered.
  same_section:
    ja: 断面は {{ see_earlier("area") }} で求めたものと同じである。
    en: The section is that of {{ see_earlier("area") }}.
  compressive_yield_stress:
    ja: 座屈を考慮し、細長比に応じて降伏応力度を低減する（{{ see_figure("curve") }}）。曲線の形は要確認である。
    en: Buckling lowers the yield stress with the slenderness, as in {{ see_figure("curve") }}. The form of the curve is to be confirmed.
  loads:
    ja: >-
      断面力の特性値を{{ see_table("loads") }}に示す。軸力は圧縮を正とする。
    en: >-
      {{ see_table("loads") }} gives the characteristic forces. Compression is positive.
  combined_stress:
    ja: 軸力が圧縮のときは、軸応力度を低減係数で除してから加える（合成の方法は要確認）。
    en: In compression, the axial stress is first divided by the reduction factor. This rule is to be confirmed.
