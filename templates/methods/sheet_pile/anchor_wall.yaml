title: 控え版 | Anchor slab
theory: クーロンおよび物部・岡部の土圧と崩壊面 | Pressures and failure planes by Coulomb and by Mononobe and Okabe
to_confirm:
  rules: 控え版の計算法 | The method for an anchor slab
terms:
  wall_top_level: 控え版の天端高 | Level of the top of the slab
  wall_bottom_level: 控え版の下端高 | Level of the bottom of the slab
  pulling: 控え版の照査の係数 | Factors for the slab
  pulling.adjustment_factor: 調整係数（控え版） | Adjustment factor of the slab
  pulling.load_factor: 荷重項の部分係数（控え版） | Load factor of the slab
  pulling.resistance_factor: 抵抗項の部分係数（控え版） | Resistance factor of the slab
  pressure_from: 土圧を考える範囲の上端 | Top of the pressures that count
  distance: 矢板から控え版までの距離 | Distance from the sheet piles to the slab
  passive_wall_friction: 受働側の壁面摩擦角 | Wall friction on the passive side
  active_part_height: 土圧が働く高さ | Loaded height
  active_part_top_pressure: 上端の土圧強度 | Pressure at the top
  active_part_bottom_pressure: 下端の土圧強度 | Pressure at the bottom
  active_part_force: 区間の主働土圧 | Active force of the segment
  passive_part_height: 土圧が働く高さ | Loaded height
  passive_part_top_pressure: 上端の土圧強度 | Pressure at the top
  passive_part_bottom_pressure: 下端の土圧強度 | Pressure at the bottom
  passive_part_force: 区間の受働土圧 | Passive force of the segment
  lost_part_height: 土圧が働く高さ | Loaded height
  lost_part_top_pressure: 上端の土圧強度 | Pressure at the top
  lost_part_bottom_pressure: 下端の土圧強度 | Pressure at the bottom
  lost_part_force: 区間の失われる受働土圧 | Lost passive force of the segment
  active_force: 主働土圧合力 | Active force
  passive_force: 受働土圧合力 | Passive force
  required_distance: 崩壊面が交わらない距離 | Distance at which the planes do not cross
  least_distance: 控え版が主働崩壊面の外に出る距離 | Distance at which the slab leaves the active wedge
  crossing_depth: 崩壊面の交点の深さ | Depth at which the planes cross
  crossing_level: 崩壊面の交点の高さ | Level at which the planes cross
  lost_force: 受働土圧の低減量 | Passive force that is lost
  pulling_ratio: 控え版の作用耐力比 | Ratio of the slab
  horizontal_moment: 水平方向の曲げモーメント（全高当り） | Horizontal moment, on the whole height
  vertical_moment: 鉛直方向の曲げモーメント | Vertical moment
choices:
  pressure_from:
    wall: 控え版の天端 | the top of the slab
    ground: 地表面 | the ground surface
checks:
  pulling: 控え版の安定の照査 | Stability of the slab
headings:
  moments: 控え版の曲げモーメント | Moments in the slab
tables:
  active_parts: 控え版に働く主働土圧 | Active force on the slab
  passive_parts: 控え版に働く受働土圧 | Passive force on the slab
  lost_parts: 交点より上の受働土圧 | Passive force above the crossing
figures:
  section: 控え版の土圧と崩壊面 | Pressures on the slab, and the failure planes
labels:
  anchor: 控え版 | Anchor slab
remarks:
  deep_slab:
    ja: 控え版の土被りがその高さより大きい。地表面からの受働土圧は見込めないので、土圧は控え版の天端から考えること。
    en: The slab lies under more soil than its own height, and cannot raise the passive pressure up to the surface. Count it from the top of the slab.
  no_resistance: 受働土圧が残らないため、比は求められない。 | No passive force is left, so there is no ratio.
text:
  purpose:
    ja: 連続したコンクリートの控え版について、タイ材に引かれたときの安定を、単位延長当りで照査する（{{ see_figure("section") }}）。
    en: A unit length of a continuous concrete slab is checked against the pull of the ties ({{ see_figure("section") }}).
  rules:
    ja: 背面の主働土圧には上載荷重を考え、前面の受働土圧には上載荷重も壁面摩擦も考えない。両側の水圧は打ち消し合う。
    en: The active pressure behind it includes the surcharge. The passive pressure ahead has neither surcharge nor wall friction. The water pressures cancel.
  from_wall: 土圧は、控え版の天端から下端までを考える。両端の土圧強度は、区間の中で内挿する。 | The pressures count from the top of the slab to its bottom, where they are interpolated within their segments.
  from_ground: 土圧は、地表面から控え版の下端までを考える。下端の土圧強度は、区間の中で内挿する。 | The pressures count from the ground surface to the bottom of the slab, where they are interpolated within their segment.
  passive:
    ja: 控え版の前面の土層を、地表面から区間 $j$ に分ける。土被り圧{{ "と見かけの震度" if has("passive_seismic_angle") }}は、上載荷重を除いて主働側と同じ式による（{{ see_table("passive") }}）。
    en: >-
      The ground ahead of the slab is taken from the surface as segments $j$. Without the surcharge, its
      overburden{{ " and apparent seismic coefficient follow" if has("passive_seismic_angle") else " follows" }} by the formulas of the
      active side ({{ see_table("passive") }}).
  planes:
    ja: 海底面から矢板の主働崩壊面を、控え版の下端から受働崩壊面を、それぞれ地表面まで引く。
    en: The active plane rises from the wall at the seabed, and the passive plane from the bottom of the slab, each to the ground surface.
  crossing:
    ja: 控え版は矢板から {{ value("distance") }} の位置にあり、二つの崩壊面は地中で交わる。地表面から交点までの受働土圧を、抵抗から差し引く。
    en: The slab stands {{ value("distance") }} from the sheet piles, so the planes cross below the surface. The passive pressure from the surface to the crossing is deducted.
  apart:
    ja: 控え版は矢板から {{ value("distance") }} の位置にあり、崩壊面は地中で交わらないので、受働土圧は低減しない。
    en: The slab stands {{ value("distance") }} from the sheet piles, so the planes do not cross and no passive pressure is lost.
  taken_apart:
    ja: 控え版は矢板から {{ value("required_distance") }} 以上離すものとし、受働土圧は低減しない。
    en: The slab is to stand at least {{ value("required_distance") }} from the sheet piles, so that no passive pressure is lost.
  horizontal_moment:
    ja: 配筋の計算に用いる。水平方向はタイ材を支点とする連続ばり、鉛直方向は高さの中央で支えた片持ちばりとみなす。
    en: These are for the reinforcement. Horizontally the slab is continuous over the ties, and vertically it is a cantilever from its middle.
