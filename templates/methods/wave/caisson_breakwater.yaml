title: ケーソン式混成堤の構造一般 | General arrangement of a caisson breakwater
theory: 寸法からの幾何計算 | plain geometry
indices:
  u: 法線直角方向の隔室{} | Cell across {}
  v: 法線方向の隔室{} | Cell along {}
  j: 土層{} | Layer {}
  n: 検討潮位{} | Tide {}
terms:
  top_level: ケーソンの天端高 | Level of the top of the caisson
  high_water_level: 満潮位 | High water level
  low_water_level: 干潮位 | Low water level
  highest_water_level: 高潮時の潮位 | Highest water level
  checked_tides: 検討潮位 | Tides that are checked
  checked_tides.water_level: 設計潮位 | Design tide level
  spans_across: 法線直角方向の壁の中心間隔 | Span across the breakwater
  spans_along: 法線方向の壁の中心間隔 | Span along the breakwater
  outer_wall: 側壁の厚さ | Thickness of the outer walls
  partition: 隔壁の厚さ | Thickness of the partitions
  slab: 底版の厚さ | Thickness of the base slab
  lid: 蓋コンクリートの厚さ | Thickness of the lid
  footing: フーチングの張出し長 | Projection of each footing
  concrete_unit_weight: 鉄筋コンクリートの単位体積重量 | Unit weight of reinforced concrete
  lid_unit_weight: 蓋コンクリートの単位体積重量 | Unit weight of the lid
  fill_unit_weight: 中詰の飽和単位体積重量 | Saturated unit weight of the fill
  mound: 基礎マウンド | Mound
  mound.sea_berm: マウンドの港外側肩幅 | Width of the berm on the sea side
  mound.harbour_berm: マウンドの港内側肩幅 | Width of the berm on the harbour side
  mound.sea_slope: 港外側の法勾配（1:n） | Slope on the sea side (1:n)
  mound.harbour_slope: 港内側の法勾配（1:n） | Slope on the harbour side (1:n)
  mound.armour: 被覆工・根固工の厚さ | Thickness of the armour and foot blocks
  width: ケーソンの幅 | Width of the caisson
  length: ケーソンの長さ | Length of the caisson
  height: ケーソンの高さ | Height of the caisson
  base_width: 底幅 | Width of the base
  clear_width: 隔室の内法幅の合計 | Clear width of all the cells
  clear_length: 隔室の内法長の合計 | Clear length of all the cells
  wall_height: 底版上の壁の高さ | Height of the walls above the slab
  slab_weight: 底版とフーチングの重量 | Weight of the slab and footings
  wall_weight: 側壁と隔壁の重量 | Weight of the walls
  empty_weight: ケーソン 1 函の重量 | Weight of one empty caisson
  fill_weight: 中詰と蓋コンクリートの重量 | Weight of the fill and lid
  mean_unit_weight: 函体の平均単位体積重量 | Mean unit weight of the body
  slab_level: 底版上面の標高 | Level of the top of the slab
  back_x: ケーソンの港外側の面 | Seaward face of the caisson
  mound_thickness: マウンドの厚さ | Thickness of the mound
  armour_level: 被覆工・根固工の天端高 | Level of the top of the armour
  berm_width: 壁面から測った港外側の肩幅 | Width of the berm in front of the wall
  harbour_shoulder_x: マウンドの港内側法肩 | Harbour shoulder of the mound
  harbour_foot_x: マウンドの港内側法尻 | Harbour foot of the mound
  harbour_armour_x: 被覆工の港内側法尻 | Harbour foot of the armour
  sea_shoulder_x: マウンドの港外側法肩 | Seaward shoulder of the mound
  sea_foot_x: マウンドの港外側法尻 | Seaward foot of the mound
  sea_armour_x: 被覆工の港外側法尻 | Seaward foot of the armour
headings:
  sizes: 主要寸法 | Main dimensions
  weights: ケーソンの重量 | Weight of the caisson
rows:
  cell: 隔室 | Cell
  layer: 土層 | Layer
  tide: 潮位 | Tide
tables:
  across: 法線直角方向の隔室 | Cells across the breakwater
  along: 法線方向の隔室 | Cells along the breakwater
  layers: 基礎地盤 | Ground
  tides: 検討潮位 | Tides that are checked
figures:
  section: 標準断面図 | Typical section
  plan: ケーソン平面図 | Plan of one caisson
labels:
  highest_water: H.H.W.L. | H.H.W.L.
  high_water: H.W.L. | H.W.L.
  low_water: L.W.L. | L.W.L.
  crown: 天端 | Crown
  top: 函体天端 | Top
  armour: 被覆工 | Armour
  base: 底面 | Base
  seabed: 海底面 | Seabed
  down_to: 下端 | to
  lengths: 寸法・標高 | Sizes
  mound: 基礎捨石 | Rubble mound
  fill: 中詰 | Fill
  cap: 上部工 | Cap
remarks:
  no_high_tide:
    ja: 検討潮位の最高がこの値で、{level} に達しない。浮力が最も大きい状態が照査されていない。その潮位を検討潮位に加えること。
    en: This is the highest tide that is checked, but the water rises to {level}, where buoyancy is greatest. Add that tide.
  no_low_tide:
    ja: 検討潮位の最低がこの値で、干潮位 {level} より高い。砕波圧と底面反力は干潮時に最大となることがある。干潮位を検討潮位に加えること。
    en: >-
      This is the lowest tide that is checked, but the water falls to {level}, where the breaking pressure and the base pressure may
      be greatest. Add that tide.
  sunken_top:
    ja: ケーソンの天端が干潮位 {low_water} より低く、据付時に水没し、中詰、蓋および上部工が水中施工となる。標高を確かめること。
    en: >-
      The top of the caisson lies under low water, {low_water}. It would flood as it is set down, and be filled and capped under
      water. Check the level.
  long_footing:
    ja: 張出し長が底版の厚さ {slab} の 4 倍を超える。安定計算は底版の全幅を剛体とみなすため、フーチングの剛性と耐力を確かめること。
    en: >-
      The footing projects by more than four times the slab's thickness of {slab}. Stability takes the whole base as rigid, so check
      the footing's stiffness and strength.
text:
  purpose:
    ja: >-
      防波堤の標準断面を{{ see_figure("section") }}に、ケーソンの平面を{{ see_figure("plan") }}に示す。隔室の大きさは壁の中心間隔で表す。本章では、安定計算に用いる寸法と重量を求める。
    en: >-
      {{ see_figure("section") }} is the section of the breakwater, and {{ see_figure("plan") }} the plan of a caisson, whose cells are
      measured between the centres of their walls. This chapter finds the sizes and weights that a check of stability needs.
  sizes:
    ja: 図の寸法から、主要寸法は次のとおりとなる。以後の章の水平位置は、底版の港内側の端から港外側へ測る。
    en: The drawings give these dimensions. In later chapters, positions run toward the sea from the harbour end of the slab.
  clear_width:
    ja: ハンチと、ケーソン間の目地は無視する。重量はいずれも浮力を引く前の値である。
    en: Haunches, and the joints between caissons, are ignored. All weights are before buoyancy.
  mean_unit_weight:
    ja: 底版より上の部分（函体）を、壁、中詰および蓋コンクリートを均した一様な直方体とみなす。
    en: The body, which is all that stands on the slab, is taken as one uniform block of walls, fill and lid.
  conclusion:
    ja: 以上より、底幅は {{ value("base_width") }}、函体の平均単位体積重量は {{ value("mean_unit_weight") }} である。
    en: The base is therefore {{ value("base_width") }} wide, and the body has a mean unit weight of {{ value("mean_unit_weight") }}.
