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
