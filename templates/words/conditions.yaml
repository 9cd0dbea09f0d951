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
  and_others: "{}ほか | {}; and others"
  settings: {ja: ［計算の設定］, en: "Settings. "}
  standards: 準拠基準 | Standards
  omissions: 本書で照査していない事項 | Not checked in this book
  source: 出典・備考 | Source or note
  one_table: "設計条件を{first}に示す。 | {first} gives the design conditions."
  chapter_range: "{first}～{last} | {first}–{last}"
  many_chapters: "{names} など {count} 章 | {names} and others, {count} chapters in all"
  tables: "設計条件を{first}～{last}に示す。 | The design conditions are given in {first} to {last}."
  computed_in: "{} による | see {}"
  to_confirm: 要確認の値 | Values to be confirmed
  confirming:
    ja: "{table}の {count} 項目は、基準等による確認を要する既定値である。"
    en: "The values in {table} are defaults that need confirming against the governing standard."
  other_defaults:
    ja: 他の表の既定値は含めない。
    en: " The defaults in the other tables are not counted among them."
  starred: 既定値（指定がないため、計算方法の標準値を用いたもの） | default (no value was specified, so the method's usual one is used)
  # The mark of a text that a method declares under `to_confirm`.
  unconfirmed: 要確認 | to be confirmed
  confirming_methods:
    ja: ［要確認の計算方法 {count} 件］{methods}
    en: "Methods to be confirmed ({count}): {methods}."
  on_page: "{chapter} {topic}（{page} 頁） | {chapter} {topic} (p. {page})"
  methods_too:
    ja: 要確認の計算方法が {count} 件ある（{page} 頁）。
    en: " Methods to be confirmed: {count} (p. {page})."
  tabled: {ja: ［各章に示す設計条件］, en: "Design conditions given in the chapters. "}
  stop: {ja: 。, en: ". "}
  of_row: "{row}の{name} {value} | {name} of “{row}”, {value}"
  typed: 本表で与える値 | given in this table
  rows_typed: "{rows}は本表で与える値、他は{places} | given in this table for {rows}, otherwise {places}"
  rest_typed: "一部は{places}、他は本表で与える値 | partly {places}, the rest given in this table"
  partly: "一部は{places}、他は本章による | partly {places}, the rest from this chapter"
  balanced:
    ja: 力の釣合いの検算はすべて成り立っており、照査項目には数えない。
    en: " The checks of equilibrium all hold, and are not counted as design checks."
  others_balanced:
    ja: 力の釣合いの検算は、成り立たないもののみを数える。
    en: " Of the checks of equilibrium, only those that fail are counted."
  customary: 既定値は慣用の値であり、基準の本文とは照合していない。 | The default is customary, and was not checked against the text of a standard.
  confirm_first:
    ja: 確認を要する既定値を {count} 項目用いている（{table}）。
    en: "Defaults that are still to be confirmed: {count} ({table})."
  check_and_condition: 照査項目と照査式 | Check and its condition
