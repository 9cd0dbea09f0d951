# The design conditions by subject, and the table of verdicts.
subjects:
  titles:
    ship: 対象船舶・接岸条件 | Design ship and berthing
    fender: 防舷材 | Fenders
    tide: 潮位・水深 | Water levels and depth
    structure: 構造諸元 | Dimensions
    pile: 杭 | Piles
    soil: 土質 | Soil
    load: 荷重 | Loads
    seismic: 震度・地震動 | Earthquake
    material: 材料 | Materials
    testing: 試験・打込み記録 | Tests and driving records
    safety: 安全率・許容値 | Factors and limits
    price: 単価 | Prices
    other: その他の条件 | Other conditions
    setting: 計算の設定 | Settings of the calculation
  # Other titles that an author may give to a subject, in either language.
  also:
    ship: 船舶, 対象船舶, 接岸条件, 対象船舶・接岸条件, design ship
    fender: 防舷材, 防衝工, fenders
    tide: 潮位, 水位, 潮位・水深, tides, water levels
    structure: 構造諸元, 形状寸法, 寸法, dimensions, geometry
    pile: 杭, 杭の諸元, piles
    soil: 土質, 土質条件, 地盤, 地盤条件, soils, ground
    load: 荷重, 荷重条件, 外力, loads
    seismic: 震度, 設計震度, 地震, 地震動, 震度・地震動, earthquake
    material: 材料, 使用材料, materials
    testing: 試験, 試験・打込み記録, tests
    safety: 安全率, 許容値, 安全率・許容値, factors
    price: 単価, prices
    other: その他, その他の条件
    setting: 計算の設定, settings
  owners:
    pile: 杭 | pile
    sheet_pile: 矢板 | sheet pile
    wall: 壁 | wall
    member: 部材 | member
    beam: はり | beam
    fender: 防舷材 | fender
  owned: "{owner}の{label} | {label} of the {owner}"
  between: {ja: "、", en: "; "}
  settings: {ja: ［計算の設定］, en: "Settings. "}
  standards: 準拠基準 | Standards
  source: 出典・備考 | Source or note
  one_table: "設計条件を{first}に示す。 | {first} gives the design conditions."
  tables: "設計条件を{first}～{last}に示す。 | The design conditions are given in {first} to {last}."
  computed_in: "{} による | see {}"
  to_confirm: 要確認の値 | Values to be confirmed
  confirming:
    ja: "{table}の {count} 項目は既定値である。適用する基準や資料で確認し、入力すること。"
    en: "The values in {table} are defaults. Confirm each against the governing standard, and enter it."
  customary: 既定値は慣用の値であり、基準の本文とは照合していない。 | The default is customary, and was not checked against the text of a standard.
  confirm_first:
    ja: 確認を要する既定値を {count} 項目用いている（{table}）。
    en: "Defaults that are still to be confirmed: {count} ({table})."
  check_and_condition: 照査項目と照査式 | Check and its condition
