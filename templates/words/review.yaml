# What the checking reports of `check` and `proof` share.
review:
  title: 照査報告書 | Checking report
  subject: 照査対象 | Subject
  job: 業務名 | Project
  facility: 施設名 | Facility
  checker: 照査技術者 | Checker
  date: 照査日 | Date
  revision: 対象の版 | Revision
  conclusion: 照査の結論 | Conclusion
  mark: 表示 | Mark
  count: 件数 | Count
  meaning: 意味 | Meaning
  findings: 指摘事項 | Findings
  number: No.
  place: 計算書の頁 | Designer’s page
  finding: 指摘内容 | Finding
  response: 対応 | Response
  recheck: 再照査 | Recheck
  stated: 記載値 | Stated
  recomputed: 再計算値 | recomputed
  scope: 照査の範囲 | Scope
  checked: 照査した事項 | Checked
  not_checked: 照査していない事項 | Not checked
  sources: 照査に用いた資料 | Made from
  program: プログラム | Program
