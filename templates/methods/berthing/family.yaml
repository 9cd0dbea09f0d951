terms:
  virtual_weight: 仮想重量 | Virtual weight
  displacement_weight: 排水トン数 | Displacement
  ship_length: 船長 | Length of the ship
  velocity: 接岸速度 | Berthing velocity
  gravity: 重力加速度 | Acceleration of gravity
  eccentricity_ratio: 接岸点から重心までの距離と船長の比 | Contact point to centre of gravity, over ship length
  gyration_ratio: 鉛直軸まわりの回転半径と船長の比 | Radius of gyration in yaw, over ship length
  total_energy: 接岸エネルギー | Berthing energy
  energy_factor: 偏心係数 | Eccentricity factor
  energy: 有効接岸エネルギー | Effective berthing energy
  hull_stiffness: 船舶の弾性定数 | Stiffness of the hull
  structure_stiffness: 構造物の弾性定数 | Stiffness of the structure
  fender_stiffness: 防舷材のばね定数 | Stiffness of the fender
  berth_stiffness: 防舷材と構造物の合成ばね定数 | Stiffness of fender and structure together
  combined_stiffness: 合成ばね定数 | Combined stiffness
  impact_force: 船舶衝撃力 | Impact force
  allowable_load: 構造物の許容水平力 | Allowable load on the structure
checks:
  impact: 船舶衝撃力の照査 | Impact force
labels:
  ship: 船舶 | Ship
  hull: 船体 | Hull
  fender: 防舷材 | Fender
  structure: 構造物 | Structure
  rigid: 剛 | rigid
  face: 岸壁法線 | Face line
  water: 水面 | Water level
