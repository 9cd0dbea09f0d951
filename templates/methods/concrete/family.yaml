indices:
  u: 下側 {} 段目 | Bottom row {}
  v: 上側 {} 段目 | Top row {}
  i: 荷重{} | Load {}
  k: 荷重{} | Load {}
signs:
  sagging: 下側が引張となる向きを正とする | Positive when it stretches the bottom
terms:
  width: 部材の幅 | Width of the section
  height: 部材の高さ | Height of the section
  bottom_bars: 下側鉄筋 | Bottom bars
  bottom_bars.size: 呼び名 | Bar size
  bottom_bars.count: 本数 | Number of bars
  bottom_bars.spacing: 中心間隔 | Spacing
  bottom_bars.distance: 下縁から鉄筋中心まで | Bottom face to bar centre
  top_bars: 上側鉄筋 | Top bars
  top_bars.size: 呼び名 | Bar size
  top_bars.count: 本数 | Number of bars
  top_bars.spacing: 中心間隔 | Spacing
  top_bars.distance: 上縁から鉄筋中心まで | Top face to bar centre
  stirrups: スターラップ | Stirrups
  stirrups.size: スターラップの呼び名 | Bar size of the stirrups
  stirrups.legs: スターラップ 1 組の脚数 | Legs in one set of stirrups
  stirrups.spacing: スターラップの間隔 | Spacing of the stirrups
  loads: 断面力 | Forces in the section
  loads.name: 名称 | Name
  loads.moment: 曲げモーメント | Moment
  loads.axial_force: 軸力 | Axial force
  loads.shear_force: せん断力 | Shear force
  loads.increase: 割増し係数 | Increase factor
  loads.structure_factor: 構造物係数 | Structure factor
  modular_ratio: ヤング係数比 | Modular ratio
  concrete_strength: コンクリートの設計基準強度 | Specified strength of the concrete
  concrete_factor: コンクリートの材料係数 | Material factor of the concrete
  design_concrete_strength: コンクリートの設計圧縮強度 | Design strength of the concrete
  bottom_bar_area: 1 本の断面積 | Area of one bar
  bottom_row_area: 1 段の鉄筋量 | Area of the row
  bottom_area: 下側の鉄筋量 | Area of the bottom bars
  bottom_distance: 下縁から下側鉄筋の図心まで | Bottom face to the centroid of its bars
  top_bar_area: 1 本の断面積 | Area of one bar
  top_row_area: 1 段の鉄筋量 | Area of the row
  top_area: 上側の鉄筋量 | Area of the top bars
  top_distance: 上縁から上側鉄筋の図心まで | Top face to the centroid of its bars
  stirrup_bar_area: スターラップ 1 本の断面積 | Area of one leg
  stirrup_area: スターラップ 1 組の断面積 | Area of one set of stirrups
  whole_area: 全断面有効の換算断面積 | Transformed area of the whole section
  whole_centroid: 上縁から換算断面の図心まで | Top face to the centroid of the whole section
  whole_second_moment: 全断面有効の換算断面二次モーメント | Second moment of the whole section
  bars_area: 鉄筋のみの換算断面積 | Transformed area of the bars alone
  bars_centroid: 上縁から全鉄筋の図心まで | Top face to the centroid of all the bars
  bars_second_moment: 鉄筋のみの換算断面二次モーメント | Second moment of the bars alone
  tension_face: 引張側 | Tension face
  tension_area: 引張鉄筋量 | Tension steel
  effective_depth: 有効高さ | Effective depth
  compression_area: 圧縮鉄筋量 | Compression steel
  compression_depth: 圧縮鉄筋の深さ | Depth of the compression steel
  lever_arm: 応力中心間距離 | Lever arm
  steel_ratio: 引張鉄筋比 | Tension steel ratio
  neutral_axis: 中立軸の深さ | Depth of the neutral axis
  depth_factor: 有効高さの係数 | Depth factor
  steel_ratio_factor: 鉄筋比の係数 | Steel ratio factor
choices:
  tension_face:
    bottom: 下側 | Bottom
    top: 上側 | Top
rows:
  row: 段 | Row
  load: 荷重 | Load
  situation: 設計状態 | Situation
headings:
  section: 断面と配筋 | Section and bars
tables:
  bottom: 下側鉄筋 | Bottom bars
  top: 上側鉄筋 | Top bars
labels:
  stirrups: "{size}（{legs} 脚） | {size}, {legs} legs"
  stresses: 応力度 | Stresses
  millimetres: 寸法 (mm) | Dimensions in mm
  not_to_scale: 寸法 (mm)、縦横で縮尺が異なる | Dimensions in mm, not to scale
remarks:
  bars_overlap:
    ja: 鉄筋のあきが鉄筋の径より小さくなり、1 段には配置できない。本数、間隔と部材の幅を確かめること。
    en: The clear space between the bars would be less than their diameter, so they do not fit in one row. Check their number, their spacing and the width.
  count_and_spacing:
    ja: この本数と中心間隔 {spacing} は、部材の幅 {width} に見合わない。鉄筋量は本数から求めている。本数と間隔を確かめること。
    en: At a spacing of {spacing}, this number of bars does not suit the width of {width}. The area of steel follows the number of bars. Check both.
  wholly_compressed: 全断面が圧縮となる荷重では、断面内にない。 | It lies outside the section under a load that compresses the whole of it.
  wholly_stretched: 全断面が引張となる荷重では、断面内にない。 | It lies outside the section under a load that stretches the whole of it.
  no_shear_force: せん断力を与えていない荷重については求めない。 | These are not found for a load without a shear force.
text:
  bars:
    ja: >-
      断面を{{ see_figure("section") }}に、配筋を{{ see_table("bottom") if has("bottom_area") else "" }}{{ "と" if has("bottom_area") and has("top_area") else "" }}{{ see_table("top") if has("top_area") else "" }}に示す。鉄筋の断面積は JIS G 3112 の公称値とする。{% if count("bottom_bars.count") < count("bottom_bars.size") or count("top_bars.count") < count("top_bars.size") %}本数を示さない段の本数は、部材の幅を中心間隔で除した値である。{% endif %}{% if count("bottom_row_area") > 1 or count("top_row_area") > 1 %}同じ側の鉄筋は、その図心に集中するものとして扱う。{% endif %}
    en: >-
      {{ see_figure("section") }} shows the section, whose bars are listed in
      {{ see_table("bottom") if has("bottom_area") else "" }}{{ " and " if has("bottom_area") and has("top_area") else "" }}{{ see_table("top") if has("top_area") else "" }}.
      They have the nominal areas of JIS G 3112.{% if count("bottom_bars.count") < count("bottom_bars.size") or count("top_bars.count") < count("top_bars.size") %}
      Where no number of bars is listed, it is the width over the spacing.{% endif %}{% if count("bottom_row_area") > 1 or count("top_row_area") > 1 %}
      The rows of one face act together at their centroid.{% endif %}
  depths:
    ja: 深さは、引張側と反対の縁から測る。有効高さは、引張鉄筋の図心の深さである（{{ see_table("bars") }}）。
    en: Depths run from the face opposite the tension face. The effective depth is that of the centroid of the tension bars ({{ see_table("bars") }}).
  cracked:
    ja: 軸力を受けてひび割れた断面の中立軸は、力とモーメントの釣合いを表す次式の根である。ここでの曲げモーメントは、引張側を引っ張る向きを正とする。
    en: >-
      Under an axial force, the neutral axis of a cracked section is the root of this equation, which balances both the force and the moment.
      Here the moment is positive when it stretches the tension face.
  passed: 以上より、すべての照査を満足する。 | All the checks are therefore satisfied.
  failed: 以上より、照査を満足しない項目がある。 | Not all the checks are satisfied.
  axial:
    ja: 軸力は部材の高さの中央に働く。引張側は、換算断面の図心まわりの曲げモーメントの向きで決まる。
    en: The axial force acts at mid-height. The moment about the centroid of the transformed section decides which face is stretched.
