title: 水平抵抗力の合算 | Sum of the horizontal resistances
terms:
  wall_resistance: 壁体の抵抗力（受働土圧と主働土圧の差） | Resistance of the wall (passive less active thrust)
  pile_count: 杭の本数 | Number of piles
  pile_resistance: 杭1本当りの水平抵抗力 | Resistance of one pile
  sheet_pile: 矢板 | Sheet pile
  sheet_pile.youngs_modulus: 矢板のヤング係数 | Young's modulus of the sheet pile
  sheet_pile.second_moment_per_width: 矢板の単位幅当りの断面二次モーメント | Second moment of the sheet pile, per width
  sheet_pile.length: 矢板の片持ちばりとしての長さ | Length of the sheet pile as a cantilever
  sheet_pile.displacement: 矢板頭部の仮定変位 | Assumed displacement of its head
  sheet_pile.width: 抵抗する矢板の幅 | Width of sheet pile that resists
  pile_group_resistance: 杭の水平抵抗力 | Resistance of the piles
  sheet_unit_resistance: 矢板の単位幅当りの抵抗力 | Resistance of the sheet pile, per width
  sheet_resistance: 矢板の抵抗力 | Resistance of the sheet pile
  total_resistance: 全水平抵抗力 | Total resistance
  safety_factor: 安全率 | Safety factor
signs:
  resisting: 水平力に抵抗する向きを正とする | Positive where it resists the load
checks:
  safety: 水平抵抗力の照査 | Horizontal resistance
figures:
  section: 水平力に抵抗する各部（模式図） | The parts that resist the load, in outline
labels:
  piles: 杭 | Piles
  sheet_pile: 矢板 | Sheet pile
  load: 水平力 | Load
  wall_resistance: 壁体 | Wall
  pile_group_resistance: 杭 | Piles
  sheet_resistance: 矢板 | Sheet pile
text:
  purpose:
    ja: 構造物の水平抵抗力を、{{ see_figure("section") }}に示す各部の抵抗力の和として求める。壁体と杭1本の抵抗力は、別に求めた値を用いる。
    en: >-
      The horizontal resistance of the structure is taken as the sum of the parts in {{ see_figure("section") }}. The resistances
      of the wall and of one pile are found elsewhere.
  sheet_unit_resistance:
    ja: 矢板を片持ちばりとみなし、その頭部に仮定した変位を生じさせる力を抵抗力とする。
    en: The sheet pile is a cantilever, and resists with the force that moves its head by the assumed displacement.
  conclusion:
    ja: 以上より、全水平抵抗力は {{ value("total_resistance") }} である。ただし、各部の抵抗力が同じ変位で同時に発揮されることは確かめていないため、この和は過大となるおそれがある。
    en: >-
      The total resistance is therefore {{ value("total_resistance") }}. The parts are not shown to reach their resistances at the same
      displacement, so their sum may overstate it.
