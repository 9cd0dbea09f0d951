terms:
  horizontal_load: 水平力 | Horizontal load
  load_height: 水平力の作用高さ | Height of the horizontal load
  height: 壁高 | Height of the wall
  backfill_unit_weight: 裏込めの水中単位体積重量 | Submerged unit weight of the backfill
  friction_coefficient: 底面の摩擦係数 | Coefficient of friction on the base
  required_sliding: 滑動の所要安全率 | Required safety against sliding
  required_overturning: 転倒の所要安全率 | Required safety against overturning
  required_safety: 所要安全率 | Required factor of safety
  seismic_coefficient: 設計震度 | Seismic coefficient
  weight_ratio: 所要重量と水平力の比 | Required weight over the load
  weight: 所要重量 | Required weight
  resultant_shift: 水平力による合力の移動量 | Shift of the resultant by the load
  base_width: 所要底幅 | Required width
  area: 断面積 | Area
  weight_arm: 前趾から重心までの距離 | Arm of the weight from the toe
  eccentricity: 偏心量 | Eccentricity
  overturning_safety: 転倒安全率 | Safety against overturning
  toe_pressure: 前趾圧 | Toe pressure
  heel_pressure: 後趾圧 | Heel pressure
  effective_width: 有効載荷幅 | Effective width
  safety_factor: 安全率 | Factor of safety
  toe_side: 前趾の側 | Side of the toe
  loads: 荷重 | Loads
  loads.name: 名称 | Name
  loads.horizontal_load: 水平力 | Horizontal load
  loads.level: 作用高 | Level
  loads.x: 作用位置 | Position
choices:
  toe_side:
    sea: 海側 | the sea
    harbour: 港内側 | the harbour
rewording:
  toe_side:
    harbour:
      ja: 海側 > 港内側; 陸側 > 港外側; 図の左 > 図の右; 図の右 > 図の左
      en: >-
        seaward > harbourward; Seaward > Harbourward; landward > seaward; Landward > Seaward; from the sea landward > from the harbour seaward;
        to the left > to the right; to the right > to the left
rows:
  load: 荷重 | Load
  vertex: 頂点 | Vertex
labels:
  unit_weight: 壁体の水中単位体積重量 | Submerged unit weight
  area: 断面積 | Area
  pressure: 底面反力 | Base pressure
  toe_side: 海側 | Seaward
  heel_side: 陸側 | Landward
  toe: 前趾 | Toe
  heel: 後趾 | Heel
remarks:
  no_resistance: 抵抗項が正でないため、比は求められない。 | The resistance is not positive, so there is no ratio.
  overturns: 合力が底面の外に出て壁体が転倒する場合（表の —）には、存在しない。 | Where the table has a dash, the resultant falls outside the base and the wall overturns.
  lighter_when_saturated:
    ja: >-
      水面上の単位体積重量より小さく、水中単位体積重量と思われる。浮力は別に差し引くので、浮力を引く前の飽和単位体積重量を書くこと。
    en: >-
      This is less than the unit weight above water, and is probably a submerged weight. Buoyancy is taken off separately, so write
      the saturated weight before buoyancy.
  no_heavier_than_water:
    ja: >-
      水面下にあるのに水より重くなく、水中単位体積重量と思われる。浮力は別に差し引くので、浮力を引く前の値を書くこと。
    en: >-
      This lies under water and is no heavier than water, so it is probably a submerged weight. Buoyancy is taken off separately,
      so write the weight before buoyancy.
text:
  format:
    ja: >-
      荷重項と抵抗項の特性値に部分係数 $\gamma_S$、$\gamma_R$ を乗じて設計用値とし、荷重項に調整係数 $m$ を乗じて比べる。係数の値と照査式の形は、適用する基準で確認する必要がある。
    en: >-
      The characteristic action and resistance are multiplied by the partial factors $\gamma_S$ and $\gamma_R$, and the action again
      by the adjustment factor $m$. Their values and the form of the check are to be confirmed in the governing standard.
  triangle:
    ja: >-
      壁体は前面が鉛直な直角三角形で、その背後の裏込めと合わせて長方形をなし、いずれも水中にあるものとする（出典の図は確認できず、式から推定した形である）。底幅は、滑動の安全率がちょうど所要値となるように定める。計算は壁の単位延長当りで行う。
    en: >-
      The wall is a right triangle with a vertical front, the backfill on it completes the rectangle, and both are submerged. (The
      paper's figure was not seen; this shape is inferred from its formulas.) The base is always just wide enough for the required
      safety against sliding. All is per unit length of wall.
  constant_load:
    ja: なお、水平力は断面によらず一定としている。地震時には慣性力が断面とともに変わるので、選んだ断面の安定は別に照査する必要がある。
    en: The load is held constant here. In an earthquake the inertia changes with the section, so the stability of the chosen section needs a check of its own.
  toe_pressure:
    ja: 底面は引張りに抵抗しない。反力は、合力がミドルサード（底幅の中央 1/3）の中にあれば台形、外にあれば三角形に分布する。
    en: The base takes no tension. Its pressure is a trapezoid while the resultant lies in the middle third, and a triangle beyond.
  eccentricity:
    ja: 底面の中央から合力までの距離で、前趾側を正とする。
    en: It runs from the middle of the base to the resultant, and is positive towards the toe.
