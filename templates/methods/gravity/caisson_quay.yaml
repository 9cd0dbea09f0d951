title: ケーソン式岸壁の構造一般 | General arrangement of a caisson quay
theory: 断面の寸法からの計算 | The geometry of the section
indices:
  j: 土層{} | Layer {}
  u: 法線直角方向の隔室{} | Cell across {}
  v: 法線方向の隔室{} | Cell along {}
terms:
  crown_level: 天端高 | Level of the crown
  top_level: ケーソンの天端高 | Level of the top of the caisson
  base_level: 底面の標高 | Level of the base
  high_water_level: 満潮位 | High water level
  low_water_level: 干潮位 | Low water level
  spans_across: 法線直角方向の壁の中心間隔 | Span across the berth
  spans_along: 法線方向の壁の中心間隔 | Span along the berth
  outer_wall: 側壁の厚さ | Thickness of the outer walls
  partition: 隔壁の厚さ | Thickness of the partitions
  slab: 底版の厚さ | Thickness of the base slab
  lid: 蓋コンクリートの厚さ | Thickness of the lid
  footing: フーチングの張出し長 | Projection of each footing
  crown_width: 上部工の幅 | Width of the superstructure
  concrete_unit_weight: 鉄筋コンクリートの単位体積重量 | Unit weight of reinforced concrete
  lid_unit_weight: 蓋コンクリートの単位体積重量 | Unit weight of the lid
  fill_unit_weight: 中詰の飽和単位体積重量 | Saturated unit weight of the fill
  mound: 基礎マウンド | Mound
  mound.thickness: マウンドの厚さ | Thickness of the mound
  mound.front_berm: マウンドの海側肩幅 | Width of the front berm
  mound.rear_berm: マウンドの陸側肩幅 | Width of the rear berm
  mound.front_slope: マウンドの海側法勾配（1:n） | Front slope (1:n)
  mound.rear_slope: マウンドの陸側法勾配（1:n） | Rear slope (1:n)
  backfill: 裏込石 | Rubble backfill
  backfill.top_width: 裏込石の天端幅 | Top width of the rubble backfill
  backfill.slope: 裏込石の法勾配（1:n） | Slope of the rubble backfill (1:n)
  surcharge: 上載荷重 | Surcharge
  layers.friction_angle: 内部摩擦角 | Friction angle
  layers.cohesion: 粘着力 | Cohesion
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
  ground_level: マウンド下面の標高 | Level of the ground under the mound
  shoulder_x: マウンドの海側法肩 | Front shoulder of the mound
  mound_toe_x: マウンドの海側法尻 | Front foot of the mound
  rear_shoulder_x: マウンドの陸側法肩 | Rear shoulder of the mound
  mound_heel_x: マウンドの陸側法尻 | Rear foot of the mound
  crown_back_x: 上部工の背面 | Back of the superstructure
  back_x: ケーソンの背面 | Back of the caisson
  backfill_top_x: 裏込石の法肩 | Shoulder of the rubble backfill
  backfill_foot_x: 裏込石の法尻 | Foot of the rubble backfill
headings:
  sizes: ケーソンの寸法 | Size of the caisson
  weights: ケーソンの重量 | Weight of the caisson
  corners: 断面の座標 | Corners of the section
rows:
  cell: 隔室 | Cell
  layer: 土層 | Layer
tables:
  layers: 壁体背後の土層 | Layers behind the wall
  across: 法線直角方向の隔室 | Cells across the berth
  along: 法線方向の隔室 | Cells along the berth
figures:
  section: 標準断面図 | Typical section
  plan: ケーソン平面図 | Plan of one caisson
labels:
  high_water: H.W.L. | H.W.L.
  low_water: L.W.L. | L.W.L.
  residual_water: R.W.L. | R.W.L.
  crown_level: 天端 | Crown
  top_level: 函体天端 | Top
  base_level: 底面 | Base
  ground_level: 地盤面 | Ground
  lengths: 寸法・標高 | Sizes
  mound: 基礎捨石 | Rubble mound
  rubble: 裏込石 | Rubble backfill
  soil: 裏埋土 | Reclaimed soil
  fill: 中詰 | Fill
  crown: 上部工 | Cap
  layer: 土層{} | Layer {}
  sea_side: 海側 | Sea side
text:
  purpose:
    ja: >-
      岸壁の標準断面を{{ see_figure("section") }}に、ケーソンの平面を{{ see_figure("plan") }}に示す。潮位は、満潮位 {{ value("high_water_level") }}、干潮位 {{ value("low_water_level") }} である。本章では、安定計算に用いる重量と断面の座標を求める。
    en: >-
      {{ see_figure("section") }} is the section of the quay, and {{ see_figure("plan") }} the plan of a caisson. The tide ranges from
      {{ value("low_water_level") }} to {{ value("high_water_level") }}. This chapter finds the weights and the corners that a check of stability needs.
  layers:
    ja: 壁体の背後の土層は、天端から下へ{{ see_table("layers") }}のとおりである。
    en: "{{ see_table('layers') }} lists the layers behind the wall, from the crown down."
  spans:
    ja: 隔室の大きさは、壁の中心間隔で{{ see_table("across") }}と{{ see_table("along") }}に示す。
    en: "{{ see_table('across') }} and {{ see_table('along') }} give the cells, by the spans between the centres of their walls."
  clear_width:
    ja: ハンチと、ケーソン間の目地は無視する。重量はいずれも浮力を引く前の値である。
    en: Haunches, and the joints between caissons, are ignored. All weights are before buoyancy.
  mean_unit_weight:
    ja: 底版より上の部分（函体）を、壁、中詰および蓋コンクリートを均した一様な直方体とみなす。
    en: The body, which is all that stands on the slab, is taken as one uniform block of walls, fill and lid.
  corners:
    ja: 標準断面図の寸法と法勾配から、各点の位置は次のとおりとなる。水平位置は、前趾（底版の海側端）から陸側へ測る。
    en: The sizes and slopes of the section put the corners here. Positions run landward from the toe, the seaward edge of the slab.
  conclusion:
    ja: 以上より、底幅は {{ value("base_width") }}、函体の平均単位体積重量は {{ value("mean_unit_weight") }} である。
    en: The base is therefore {{ value("base_width") }} wide, and the body has a mean unit weight of {{ value("mean_unit_weight") }}.
