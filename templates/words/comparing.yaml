# The 新旧対照表.
comparing:
  title: 新旧対照表 | Comparison of revisions
  subject: 対象 | Design
  old: 旧 | Old
  new: 新 | New
  share: 増減 | Change
  causes: 変更の要因 | Because of
  before_adoption: {ja: （採用前の計算値）, en: " (before adoption)"}
  numbers: 「変更の要因」の番号は、入力値または式の変更に付けた番号である。 | The numbers under “Because of” are those of the changed inputs and formulas.
  same: 二つの計算に違いはない。 | The two calculations are the same.
  kinds:
    inputs: 入力値の変更 | Inputs changed
    formulas: 式の変更 | Formulas changed
    results: 結果の変化 | Results moved
    added: 追加 | Steps added
    removed: 削除 | Steps gone
    verdicts: 判定の変化 | Verdicts flipped
  same_figures: 計算の数値に違いはない。 | The figures are the same.
  other: 記述の変更 | Texts and files
  not_compared: 比較対象外（計算記録に含まれないもの） | Not compared, since a record lacks them
  texts: 本文・名称など | texts
  files: 画像・データファイル | files
  kind: 区分 | Kind
  cover: 表紙 | Cover
  whole_book: 計算書全体 | The book
  keys:
    title: 表題 | Title
    text: 本文 | Text
    label: 名称 | Label
    symbol: 記号 | Symbol
    source: 出典 | Source
    why: 採用理由 | Reason for adoption
    confirm: 確認理由 | Reason for confirming
    digits: 有効桁数 | Digits
    decimals: 小数桁数 | Decimals
    show: 表示する内容 | What is shown
    heading: 見出し | Heading
    caption: 表題 | Caption
    solve: 方程式 | Equation
    integral: 被積分関数 | Integrand
    between: 範囲 | Range
    function: 関数 | Function
    when: 適用条件 | Condition
    total: 合計欄 | Totals
    page_break: 改ページ | Page break
    plot: グラフ | Graph
    method: 計算方法 | Method
    kind: 入力の種類 | Kind of input
    like: 単位 | Unit
    default: 既定値 | Default
    optional: 省略の可否 | Optional
    usually: 通常の範囲 | Usual range
    whole: 整数の指定 | Whole number
    above: 下限（含まない） | Lower limit, excluded
    at_least: 下限 | Lower limit
    below: 上限（含まない） | Upper limit, excluded
    at_most: 上限 | Upper limit
    choices: 選択肢 | Choices
    fewest: 最少の行数 | Fewest rows
    most: 最多の行数 | Most rows
    chapters: 章の構成 | Chapters
    logo: ロゴ | Logo
    standards: 準拠基準 | Standards
    subjects: 設計条件の区分 | Subjects
    carry: 丸めた値の引継ぎ | Carrying of rounded values
    rounding: 丸め方 | Rounding
    file: ファイル（ハッシュ値） | File (its hash)
    template: テンプレート（ハッシュ値） | Template (its hash)
    name: 名称 | Name
    facility: 施設名 | Facility
    number: 文書番号 | Number
    client: 発注者 | Client
    firm: 受注者 | Firm
    designer: 設計者 | Designer
    checker: 照査者 | Checker
    approver: 承認者 | Approver
    date: 日付 | Date
    revision: 改訂 | Revision
