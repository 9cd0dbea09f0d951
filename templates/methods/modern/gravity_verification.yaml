title: 重力式係船岸の滑動・転倒照査 | Sliding and overturning of the gravity quay
theory: 部分係数法による滑動と転倒の照査式 | Checks of sliding and overturning with partial factors
to_confirm:
  forces: 浮力の扱い | Treatment of buoyancy
  format: 照査式と係数 | Form and factors of the check
indices:
  i: 鉛直力{} | Vertical force {}
  j: 水平力{} | Horizontal force {}
terms:
  width: 底面の幅 | Width of the base
  friction_coefficient: 底面の摩擦係数 | Coefficient of friction at the base
  vertical_forces: 鉛直方向の力 | Vertical forces
  vertical_forces.name: 名称 | Name
  vertical_forces.force: 鉛直方向の力 | Vertical force
  vertical_forces.arm: 前趾からの距離 | Distance from the toe
  horizontal_forces: 水平方向の力 | Horizontal forces
  horizontal_forces.name: 名称 | Name
  horizontal_forces.force: 水平方向の力 | Horizontal force
  horizontal_forces.arm: 底面からの高さ | Height above the base
  sliding: 滑動の係数 | Factors for sliding
  sliding.adjustment_factor: 滑動の調整係数 | Adjustment factor for sliding
  sliding.load_factor: 滑動の荷重項の部分係数 | Load factor for sliding
  sliding.resistance_factor: 滑動の抵抗項の部分係数 | Resistance factor for sliding
  overturning: 転倒の係数 | Factors for overturning
  overturning.adjustment_factor: 転倒の調整係数 | Adjustment factor for overturning
  overturning.load_factor: 転倒の荷重項の部分係数 | Load factor for overturning
  overturning.resistance_factor: 転倒の抵抗項の部分係数 | Resistance factor for overturning
  vertical_load: 鉛直力 | Vertical load
  horizontal_load: 水平力 | Horizontal load
  resisting_moment: 抵抗モーメント | Resisting moment
  overturning_moment: 転倒モーメント | Overturning moment
  sliding_design_action: 滑動の荷重項の設計用値 | Design action in sliding
  sliding_design_resistance: 滑動の抵抗項の設計用値 | Design resistance to sliding
  sliding_ratio: 滑動の作用耐力比 | Ratio for sliding
  overturning_design_action: 転倒の荷重項の設計用値 | Design action in overturning
  overturning_design_resistance: 転倒の抵抗項の設計用値 | Design resistance to overturning
  overturning_ratio: 転倒の作用耐力比 | Ratio for overturning
  eccentricity: 偏心量 | Eccentricity
  contact_width: 分布幅 | Width in contact
  max_pressure: 底面反力の最大値 | Greatest base pressure
  min_pressure: 底面反力の最小値 | Least base pressure
signs:
  downward_weight: 下向きを正とする（浮力は負） | Positive downward, so buoyancy is negative
  above_base: 底面から上向きを正とする | Positive above the base
checks:
  sliding: 滑動の照査 | Sliding
  landward_sliding: 陸側への滑動の照査 | Sliding landward
  overturning: 転倒の照査 | Overturning
  resultant: 合力の作用位置の照査 | Resultant within the base
headings:
  forces: 作用する力 | Forces
  sliding: 滑動 | Sliding
  overturning: 転倒 | Overturning
  base: 底面反力 | Base pressure
rows:
  force: 番号 | No.
tables:
  vertical: 鉛直方向の力 | Vertical forces
  horizontal: 水平方向の力 | Horizontal forces
figures:
  base: 合力と底面反力 | Resultant and base pressure
labels:
  toe: 前趾（海側） | Toe (sea)
  heel: 後趾 | Heel
remarks:
  topples:
    ja: 合力が底面の外にあり、壁体は転倒する。底面反力は存在しない。
    en: The resultant misses the base, so the wall topples and has no base pressure.
  landward_moment:
    ja: 転倒モーメントが陸向きであるため、海側のつま先まわりの転倒の照査は必ず満足する。水平力は海向きを正とする。符号を確かめ、実際に陸向きであれば、向きを入れ替えてかかとまわりの転倒を照査すること。
    en: >-
      The moment turns the wall landward, so the check of overturning about the seaward toe cannot fail. Horizontal forces are
      positive to seaward. Check their signs; if they do act landward, mirror the wall to verify overturning about its heel.
text:
  purpose:
    ja: >-
      別に求めた単位延長当りの力を用いて、壁体の滑動と転倒を照査し、底面反力を求める。マウンドの支持力と円弧すべりは扱わない。
    en: >-
      From forces found elsewhere, per unit length of quay, this chapter verifies the wall against sliding and overturning and finds
      its base pressure. The bearing capacity of the mound and circular slip are not covered.
  forces:
    ja: 鉛直方向の力は下向き、水平方向の力は海向きを正とし、モーメントは前趾まわりにとる。浮力は負の鉛直力として抵抗項から差し引く（この扱いは要確認）。
    en: >-
      Forces are positive downward and seaward, and moments are taken about the toe. Buoyancy is a negative vertical force, and so
      lowers the resistance; that treatment is to be confirmed.
  check:
    landward_sliding:
      ja: 水平力が陸向きであるため、その大きさについても照査する。背後の土の受働抵抗は見込まない。
      en: The horizontal load is landward, so its magnitude is verified too, with no passive resistance from the fill.
  base:
    ja: >-
      底面反力は、係数を乗じない力から求める（{{ see_figure("base") }}）。偏心量は海側を正とする。底面は引張に抵抗しないので、合力が中央の 1/3 を外れると三角形分布となる。
    en: >-
      The base pressure follows from the forces without factors ({{ see_figure("base") }}). The eccentricity is positive seaward. The base
      takes no tension, so the pressure is a triangle once the resultant leaves the middle third.
