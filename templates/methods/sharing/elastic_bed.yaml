title: 弾性床上のはりによる配分 | Sharing by a beam on an elastic bed
terms:
  length: はりの長さ | Length of the beam
  second_moment: 断面二次モーメント（水平曲げ） | Second moment, in plan
  bed_modulus: 弾性床の係数（ラーメンのばね定数／間隔） | Modulus of the bed (bent stiffness over spacing)
  bent_spacing: ラーメンの間隔 | Spacing of the bents
  load_position: 始端から載荷点までの距離 | Distance of the load from the start
  beta: 特性値 | Characteristic value
  relative_length: 無次元長さ | Relative length
  reference_deflection: 基準たわみ | Reference deflection
  relative_position: 始端から載荷点までの無次元長さ | Relative length from the start to the load
  relative_remainder: 載荷点から終端までの無次元長さ | Relative length from the load to the end
  start_deflection: 始端のたわみ | Deflection at the start
  end_deflection: 終端のたわみ | Deflection at the end
  start_slope: 始端のたわみ角を特性値で除した値 | Slope at the start, over the characteristic value
  load_deflection: 載荷点のたわみ | Deflection under the load
  max_position: たわみが最大となる位置 | Position of the greatest deflection
  max_deflection: 最大たわみ | Greatest deflection
  load_moment: 載荷点の曲げモーメント | Bending moment under the load
  start_force: 始端の反力 | Force at the start
  end_force: 終端の反力 | Force at the end
  load_force: 載荷点の反力 | Force under the load
  max_force: 最大反力 | Greatest force
  mean_force: 平均反力 | Mean force
  peak_factor: 割増率 | Greatest force over the mean
  centre_to_end: 中央と端部の反力の比 | Force at the centre over that at an end
headings:
  deflection: はりのたわみ | Deflection of the beam
  forces: 1ラーメン当りの反力 | Force on one bent
figures:
  beam: 弾性床上のはりとたわみ | Beam on its bed, and its deflection
remarks:
  sparse_bents:
    ja: ラーメン間隔 {spacing} との積が π/2（本計算法の目安）を超え、ラーメンを連続した弾性床とはみなせない。反力と曲げモーメントは正しくないおそれがある。はりの剛性と単位を確かめ、正しければ個々のばねに支持されたはりとして計算すること。
    en: >-
      Times the spacing of {spacing}, this exceeds π/2, this method's own threshold, so the bents are too far apart to act as a
      continuous bed. The forces and the moment may be wrong. Check the beam's stiffness and its unit; if it is right, calculate a
      beam on separate springs.
text:
  purpose:
    ja: >-
      床版の前面部分を、背後のラーメンに連続的に支えられた両端自由のはり（{{ see_figure("beam") }}）とみなし、床版が水平に曲がることを考慮して、水平力を各ラーメンに配分する。
    en: >-
      The front strip of the deck is taken as a free-ended beam that bends in plan, bedded on the bents behind it
      ({{ see_figure("beam") }}). Its deflection shares the load among the bents.
  central:
    ja: 荷重ははりの中央に働くので、たわみは左右対称で、中央で最大となる。
    en: The load is central, so the deflection is symmetric and greatest at the centre.
  anywhere:
    ja: 両端で曲げモーメントとせん断力が 0 となる条件から、以下の式を得る。
    en: With no moment or shear at either end, the beam deflects as follows.
  max_position:
    ja: たわみ角が 0 となる点と両端のうちから、たわみの最も大きい点をとる。
    en: The greatest deflection is sought among the two ends and the points of zero slope.
  forces:
    ja: 各ラーメンは、その間隔に等しい長さの弾性床の反力を受け持つ。荷重の向きを正とする。
    en: Each bent takes the bed's reaction over one spacing. Forces are positive the way of the load.
  conclusion:
    ja: 以上より、1ラーメン当りの反力の最大値は {{ value("max_force") }} で、平均の {{ value("peak_factor") }} 倍である。
    en: One bent therefore takes at most {{ value("max_force") }}, which is {{ value("peak_factor") }} times the mean.
  mildest:
    ja: なお、荷重がはりの端部に寄ると、最大反力はこれより大きくなる。
    en: A load near an end of the beam would give a greater force.
