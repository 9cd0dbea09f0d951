title: 船舶の仮想重量 | Virtual weight of the ship
terms:
  basis: 仮想重量の求め方 | Basis of the weight
  deadweight: 載貨重量トン数 | Deadweight tonnage
  weight_factor: 仮想重量と載貨重量トン数の比 | Virtual weight over deadweight
  ship_breadth: 船幅 | Breadth of the ship
  draught: 喫水 | Draught
  block_coefficient: 方形係数 | Block coefficient
  water_unit_weight: 海水の単位体積重量 | Unit weight of sea water
  known_gross_tonnage: 総トン数 | Gross tonnage
  gross_tonnage: 総トン数 | Gross tonnage
  deadweight_per_gross_ton: 1総トン当りの載貨重量 | Deadweight per gross ton
  loading: 載荷状態 | Loading
  known_displacement: 排水トン数 | Displacement
  added_water: 付加重量 | Added water
  added_weight: 付加重量 | Weight of added water
choices:
  basis:
    deadweight: 載貨重量トン数から | from the deadweight
    dimensions: 船舶の寸法から | from the dimensions
    gross_tonnage: 総トン数から | from the gross tonnage
    displacement: 排水トン数から | from the displacement
  loading:
    full: 満載 | fully laden
    half: 半載 | half laden
    light: 空船 | light
  added_water:
    "true": 考慮する | included
    "false": 考慮しない | left out
figures:
  section: 船体の横断面 | Cross-section of the hull
labels:
  ship_length: 船長 | Length
  added: 付加水（直径 = 喫水） | Added water (diameter = draught)
remarks:
  dated_ships:
    ja: 総トン数と排水トン数の関係式は、1960年代の貨物船の統計による。
    en: The line from gross tonnage to displacement fits cargo ships of the 1960s.
text:
  purpose:
    deadweight:
      ja: 接岸エネルギーの算定に用いる仮想重量を、載貨重量トン数に係数を乗じて求める。船体の自重と、船とともに動く水の重量は、この係数に含める。
      en: >-
        The virtual weight for the berthing energy is taken as a multiple of the deadweight. The factor stands for the
        hull's own weight and for the water that moves with the ship.
    dimensions:
      ja: 接岸エネルギーの算定に用いる仮想重量を求める。排水トン数は、喫水線下の船体の寸法から推定する。
      en: This chapter finds the virtual weight for the berthing energy. The displacement is estimated from the hull's dimensions.
    gross_tonnage:
      ja: 接岸エネルギーの算定に用いる仮想重量を求める。排水トン数は、総トン数から推定する。
      en: This chapter finds the virtual weight for the berthing energy. The displacement is estimated from the gross tonnage.
    displacement:
      ja: 接岸エネルギーの算定に用いる仮想重量を、既知の排水トン数から求める。
      en: This chapter finds the virtual weight for the berthing energy from a known displacement.
  line:
    ja: 排水トン数には、{{ value("loading") }}時の貨物船についての統計式を用いる。
    en: The displacement follows the statistical line for a cargo ship that is {{ value("loading") }}.
  added_weight:
    ja: 喫水を直径、船長を長さとする円筒と等しい体積の水が、船とともに動くものとする。
    en: The water that moves with the ship is taken as a cylinder as long as the ship, with the draught as its diameter.
  conclusion:
    ja: 以上より、仮想重量を {{ value("virtual_weight") }} とする。
    en: The virtual weight is therefore {{ value("virtual_weight") }}.
