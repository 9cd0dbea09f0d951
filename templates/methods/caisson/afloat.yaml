title: ケーソンの浮遊時の安定 | Stability of the caisson afloat
theory: 浮体の静水力学（傾心） | hydrostatics of a floating body (the metacentre)
indices:
  u: 幅方向の隔室{} | Cell across {}
  v: 長さ方向の隔室{} | Cell along {}
terms:
  spans_across: 壁の中心間隔（幅方向） | Span across
  spans_along: 壁の中心間隔（長さ方向） | Span along
  height: ケーソンの高さ | Height of the caisson
  outer_wall: 側壁の厚さ | Thickness of the outer walls
  partition: 隔壁の厚さ | Thickness of the partitions
  slab: 底版の厚さ | Thickness of the base slab
  footing: フーチングの張出し長 | Projection of each footing
  footing_thickness: フーチングの厚さ | Thickness of the footings
  concrete_unit_weight: 鉄筋コンクリートの単位体積重量 | Unit weight of reinforced concrete
  water_unit_weight: 海水の単位体積重量 | Unit weight of sea water
  ballast: バラストの種類 | Kind of ballast
  ballast_unit_weight: バラストの単位体積重量 | Unit weight of the ballast
  ballast_depth: バラストの厚さ | Depth of the ballast
  ballast_step: バラストの厚さを切り上げる単位 | Step to which the ballast is rounded up
  stability_ratio: 傾心高の喫水に対する所要の比 | Required metacentric height over the draught
  least_freeboard: 所要乾舷 | Required freeboard
  width: ケーソンの幅 | Width of the caisson
  length: ケーソンの長さ | Length of the caisson
  clear_across: 隔室の内法（幅方向） | Clear size across
  clear_along: 隔室の内法（長さ方向） | Clear size along
  cell_area: 隔室の平面積の合計 | Plan area of all the cells
  outer_area: 喫水面の面積 | Area of the waterplane
  footing_volume: フーチングの体積 | Volume of the footings
  slab_weight: 底版の重量 | Weight of the base slab
  wall_weight: 側壁と隔壁の重量 | Weight of the walls
  footing_weight: フーチングの重量 | Weight of the footings
  empty_weight: ケーソンの自重 | Weight of the empty caisson
  empty_gravity_height: 自重の重心の高さ | Centre of gravity when empty
  second_moment_across: 喫水面の断面二次モーメント（幅方向） | Second moment of the waterplane (across)
  second_moment_along: 喫水面の断面二次モーメント（長さ方向） | Second moment of the waterplane (along)
  free_surface_across: 自由水面の断面二次モーメント（幅方向） | Second moment of the free surfaces (across)
  free_surface_along: 自由水面の断面二次モーメント（長さ方向） | Second moment of the free surfaces (along)
  required_ballast_depth: バラストの所要厚さ | Required depth of ballast
  ballast_weight: バラストの重量 | Weight of the ballast
  weight: 浮遊時の重量 | Weight afloat
  gravity_height: 重心の高さ | Height of the centre of gravity
  displacement: 排水容積 | Displaced volume
  draught: 喫水 | Draught
  freeboard: 乾舷 | Freeboard
  second_moment: 弱軸まわりの断面二次モーメント | Second moment about the weaker axis
  buoyancy_height: 浮心の高さ | Height of the centre of buoyancy
  metacentre_height: 傾心の高さ | Height of the metacentre
  metacentric_height: 傾心高 | Metacentric height
choices:
  ballast:
    none: なし | None
    solid: 砂・石など | Solid
    water: 水 | Water
checks:
  freeboard: 乾舷の照査 | Freeboard
  stability: 浮遊時の安定の照査 | Stability afloat
headings:
  empty: 形状と自重 | Shape and weight
  waterplane: 喫水面 | Waterplane
  ballast: バラスト | Ballast
  draught: 喫水と乾舷 | Draught and freeboard
  stability: 傾心高 | Metacentric height
tables:
  across: 幅方向の隔室 | Cells across the caisson
  along: 長さ方向の隔室 | Cells along the caisson
figures:
  afloat: 浮遊時のケーソン（高さは底面から） | The caisson afloat, with heights above its base
labels:
  section: 断面 | Section
  plan: 平面 | Plan
  top: 天端 | Top
  ballast: バラスト | Ballast
  gravity: 重心 | Gravity
  buoyancy: 浮心 | Buoyancy
  metacentre: 傾心 | Metacentre
remarks:
  floats_tilted:
    ja: 隔室の配置が対称でないため、重心が偏り、ケーソンは傾いて浮かぶ。本章の喫水と乾舷は平均の値であり、傾きは別に検討すること。
    en: The cells are not symmetric, so the centre of gravity is off centre and the caisson floats tilted. The draught and freeboard here are mean values; study the tilt separately.
  sinks: 喫水がケーソンの高さを超え、ケーソンは浮かない。 | The draught exceeds the height, so the caisson does not float.
  no_ballast_suffices:
    ja: このバラストでは、ケーソンが浮いたまま所要の傾心高を得ることはできない。
    en: No depth of this ballast gives the required metacentric height while the caisson still floats.
text:
  purpose:
    ja: >-
      静水に浮かぶケーソン（{{ see_figure("afloat") }}）の喫水を求め、乾舷と、小さな傾きに対する安定を照査する。高さは底面から測る。ハンチ、仮蓋や艤装品の重量、曳航時の波と曳航力は考慮しない。
    en: >-
      This chapter finds the draught of the caisson in still water ({{ see_figure("afloat") }}), and checks its freeboard and its stability
      against a small heel. Heights run from the base. Haunches, the weight of covers and fittings, waves and the pull of the tow are left out.
  cell_area:
    ja: 隔室の内法は、壁の中心間隔から両側の壁の厚さの半分ずつを引いたものである（{{ see_table("across") }}、{{ see_table("along") }}）。
    en: The clear size of a cell is its span less half of the wall on each side ({{ see_table("across") }} and {{ see_table("along") }}).
  waterplane: 喫水面の断面二次モーメントを、幅方向に傾く場合と長さ方向に傾く場合について求める。 | The second moment of the waterplane is found for a heel across the caisson, and for one along it.
  free_surface_across:
    ja: 水バラストは傾きとともに動き、復原力を減らす。隔壁は水密で、水は隔室の間を行き来しないものとする。
    en: Water ballast shifts as the caisson heels, and lessens its stability. The partitions are taken as watertight, so that no water passes between cells.
  required_ballast_depth:
    ja: すべての隔室に同じ厚さで入れたときに、傾心高が喫水の {{ value("stability_ratio") }} 倍に達する最小の厚さである。
    en: This is the least depth, alike in all the cells, at which the metacentric height reaches {{ value("stability_ratio") }} times the draught.
  no_ballast: バラストは用いない。 | The caisson carries no ballast.
  not_needed: 自重だけで所要の傾心高が得られるため、バラストは用いない。 | The empty caisson has the required metacentric height, and carries no ballast.
  passed: 以上より、ケーソンは喫水 {{ value("draught") }} で安定して浮かぶ。 | The caisson therefore floats stably at a draught of {{ value("draught") }}.
  failed: 以上より、浮遊時の照査を満足しない項目がある。 | Not all the checks afloat are satisfied.
