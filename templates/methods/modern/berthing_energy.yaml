title: 船舶の接岸エネルギー | Berthing energy of the ship
theory: 運動エネルギー法 | The kinetic energy method
terms:
  displacement: 船舶の質量（排水量） | Displacement
  ship_length: 垂線間長 | Length between perpendiculars
  ship_breadth: 型幅 | Breadth
  draught: 喫水 | Draught
  velocity: 接岸速度 | Berthing velocity
  contact_offset: 重心から接岸点までの船長方向の距離 | Distance from centre of mass to contact point
  water_density: 海水の密度 | Density of the water
  added_mass_formula: 仮想質量係数の算定式 | Formula for the added mass
  keel_clearance: 余裕水深 | Under-keel clearance
  eccentricity_formula: 偏心係数の算定式 | Formula for the eccentricity
  berthing_angle: 接岸角度 | Berthing angle
  softness_factor: 柔軟性係数 | Softness factor
  berth_factor: バースの形状係数 | Berth configuration factor
  abnormal_factor: 異常接岸に対する係数 | Factor for abnormal berthing
  block_coefficient: ブロック係数 | Block coefficient
  added_mass_factor: 仮想質量係数 | Added mass factor
  gyration_radius: 回転半径 | Radius of gyration
  contact_distance: 接岸点距離 | Distance to the contact
  velocity_angle: 速度ベクトル角 | Angle of the velocity
  eccentricity_factor: 偏心係数 | Eccentricity factor
  energy: 接岸エネルギー | Berthing energy
  design_energy: 設計接岸エネルギー | Design berthing energy
choices:
  added_mass_formula:
    ueda: 上田の式 | Ueda's formula
    vasco_costa: Vasco Costa の式 | Vasco Costa's formula
    pianc: PIANC（2002）の式 | the PIANC (2002) formula
  eccentricity_formula:
    simple: 接岸角度を考えない式 | without the berthing angle
    angle: 接岸角度を考える式 | with the berthing angle
figures:
  plan: 接岸時の船舶（平面、船形は模式） | Plan of the ship as it berths, its hull sketched
labels:
  contact: 接岸点 | Contact
  centre: 重心 | Centre of mass
remarks:
  fine_hull:
    ja: ブロック係数が 0.35 未満で、通常の船型より小さい。質量に載貨重量や総トン数を入力していないか確認すること。
    en: This is below 0.35, finer than usual hulls. Confirm that the mass is the displacement, not the deadweight or the gross tonnage.
text:
  purpose:
    ja: >-
      {{ see_figure("plan") }}のように法線に直角な速度で接岸する船舶について、防舷材が吸収すべきエネルギーを求める。
    en: >-
      This chapter finds the energy that the fenders must absorb when the ship of {{ see_figure("plan") }} berths with a velocity
      normal to the face line.
  added_mass_factor:
    ja: 船とともに動く水の質量を、{{ value("added_mass_formula") }}で考慮する。
    en: The water that moves with the ship is allowed for by {{ value("added_mass_formula") }}.
  velocity_angle:
    ja: 重心と接岸点を結ぶ線が、速度の向きとなす角である。
    en: This is the angle between the velocity and the line from the centre of mass to the contact.
  eccentricity_factor:
    ja: 重心から離れた点で接岸すると船は回転し、エネルギーの一部は船に残る。
    en: A ship that strikes away from its centre of mass turns, and keeps a part of its energy.
  conclusion:
    ja: 以上より、防舷材の設計に用いる接岸エネルギーは {{ value("design_energy") }} である。
    en: The fenders are therefore designed for {{ value("design_energy") }}.
