title: 桟橋の一般図と杭の長さ | General arrangement and pile lengths
theory: 形状からの算定、仮想地表面は慣用による | Geometry, with the customary virtual ground surface
to_confirm:
  surface:
    half_height: 仮想地表面のとり方 | the height of the virtual ground surface
indices:
  m: 係船柱{} | Bollard {}
  i: 杭{} | Pile {}
  j: 層{} | Layer {}
  k: 防舷材{} | Fender {}
  span.i: 支間{} | Span {}
terms:
  deck_level: 天端高 | Crown level
  deck_width: 上部工の幅 | Width of the deck
  girder_depth: 桁高 | Depth of the girder
  bent_spacing: ラーメンの間隔 | Spacing of the bents
  bent_count: 1ブロックのラーメン数 | Bents in a block
  end_distance: ブロック端の張出し長 | Overhang at each end of the block
  slope: 斜面 | Slope
  slope.gradient: 斜面の勾配（高さ1に対する水平距離） | Run of the slope for a rise of 1
  slope.toe: 法線から法尻までの距離 | Toe of the slope from the face line
  slope.top_level: 法肩の標高 | Top of the slope
  virtual_surface: 仮想地表面のとり方 | Virtual ground surface
  pile_diameter: 杭径 | Diameter of the piles
  piles: 杭の配置 | Piles
  piles.name: 名称 | Name
  piles.position: 法線からの距離 | Distance from the face line
  piles.tip_level: 杭先端の標高 | Level of the tip
  piles.ground_level: 地盤高の指定値 | Specified ground level
  fender: 防舷材 | Fender
  fender.height: 防舷材の高さ | Height of the fender
  fender.bents: ラーメンの番号 | Number of the bent
  bollards: 係船柱の位置 | Bollards
  bollards.position: 法線からの距離 | Distance from the face line
  bollards.offset: ブロック中央からの距離 | Distance from the middle of the block
  block_length: ブロック長 | Length of the block
  pile_count: 1ラーメンの杭本数 | Piles in a bent
  span: 杭間隔 | Pile spacing
  rear_overhang: 陸側の張出し長 | Landward overhang
  axis_level: 桁の軸線の標高 | Level of the girder's axis
  ground_level: 杭位置の地盤高 | Ground level at the pile
  virtual_level: 仮想地表面の標高 | Level of the virtual surface
  free_length: 自由長 | Free length
  embedment: 根入れ長 | Embedment
  pile_length: 杭長 | Length of the pile
signs:
  landward_of_face: 法線から陸側を正とする | Positive landward of the face line
  along_block: ラーメンの番号が増す向きを正とする | Positive towards the bents with higher numbers
choices:
  virtual_surface:
    half_height: 斜面の高さの1/2 | half the slope's height
    ground: 実際の地盤面 | the ground itself
rows:
  pile: 杭 | Pile
  fender: 防舷材 | Fender
  bollard: 係船柱 | Bollard
tables:
  bollards: 係船柱の位置 | Bollard positions
  fenders: 防舷材の取付け位置 | Fender positions
  piles: 杭の配置 | Pile layout
  lengths: 各杭の仮想地表面と長さ | Virtual surface and lengths of each pile
figures:
  section: 標準断面図 | Cross-section
  plan: 1ブロックの平面図 | Plan of one block
labels:
  crown: 天端 | Crown
  axis: 桁の軸線 | Girder axis
  soffit: 桁下 | Soffit
  shoulder: 法肩 | Top of slope
  seabed: 海底面 | Seabed
  surface: 仮想地表面 | Virtual surface
  fixed: 仮想固定点 | Fixed point
  tip: 杭先端 | Tip
  length: 杭長 | Length
  level: 標高 | Level
  soil: 土質 | Soil
  log: 記号 | Log
  n_value: 各層のN値 | Layer N-value
  bent: ラーメン | Bent
  piles: 杭 | Piles
  fender: 防舷材 | Fender
  bollard_key: 係船柱　ブロック中央から | Bollards, from the middle of the block
  sea: 海側 | Sea
  pile: 杭 | Pile
remarks:
  pile_group:
    ja: 杭径 {diameter} の2倍（本書の目安）に満たない。これほど近い杭は群杭として働くが、支持力と横抵抗の計算法は単杭を前提とする。間隔を確かめ、正しければ群杭の影響を別に検討すること。
    en: >-
      This is under twice the diameter of {diameter}, which is the threshold of this book. Piles so close act as a group, whereas
      the methods for bearing and lateral resistance take a single pile. Check the spacing; if it is right, study the group effect
      separately.
text:
  purpose:
    ja: >-
      桟橋の断面を{{ see_figure("section") }}に、1ブロックの平面を{{ see_figure("plan") }}に示す。法線に直角な1列の杭と桁をラーメンと呼び、杭には海側から番号を付ける。本章では、後の計算に用いる標高と長さを定める。
    en: >-
      {{ see_figure("section") }} shows the pier in section, and {{ see_figure("plan") }} one block of it in plan. A bent is one row
      of piles across the pier, with its girder; its piles are numbered from the sea. This chapter fixes the levels and lengths
      that the calculation uses.
  piles:
    ja: 杭の位置と先端の標高を{{ see_table("piles") }}に示す。
    en: '{{ see_table("piles") }} gives the position and tip level of each pile.'
  surface:
    half_height:
      ja: >-
        斜面は水平な地盤ほど横抵抗を発揮しない。そこで慣用に従い、各杭の位置で、設計水深の海底面と地盤面との中間の高さを仮想地表面とし、それより上の土の抵抗を無視する。地盤面が設計水深より深い杭では、地盤面をそのまま用いる。
      en: >-
        A slope resists a pile less than level ground does. By custom, the virtual ground surface at each pile therefore lies halfway
        between the design depth and the ground, and the soil above it is ignored. Ground below the design depth is taken as it is.
    ground:
      ja: 各杭の位置の地盤面を、そのまま仮想地表面とする。斜面による横抵抗の低下は考えない。
      en: The ground at each pile is taken as its virtual surface, with no allowance for the lower resistance of a slope.
    level:
      ja: 海底面は水平であるから、仮想地表面は海底面に一致する。
      en: The seabed is level, so the virtual ground surface lies on it.
  pile_length:
    ja: 杭長は桁の軸線から測る。杭頭の埋込みや切断の余裕は、製作時に別に調整する。
    en: The length runs from the girder's axis. Allowances for the head joint and for cutting off are added when the piles are ordered.
  conclusion:
    ja: 各杭の値を{{ see_table("lengths") }}にまとめる。
    en: '{{ see_table("lengths") }} gathers the values of every pile.'
