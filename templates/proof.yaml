# Proofreading a submitted document. The reasons for single marks are in proof_reasons.yaml.
proof:
  comma: {ja: "、", en: ", "}
  colon: {ja: "：", en: ": "}
  space: {ja: "", en: " "}
  page: p.{} | p. {}
  body: 本文 | The text
  tag: No.{}
  findings: 指摘事項 | Findings
  not_read: 未検算の箇所 | Not read
  verdicts:
    agrees: 一致 | agrees
    rounding: 丸め差 | rounding
    wrong: 誤り | wrong
    query: 要確認 | query
    unread: 未検算 | unread
  recomputed_as: 再計算値は {} である。 | Recomputed, it is {}.
  carries: "{} の誤った値を用いている。 | It uses the wrong figure of {}."
  conclusion:
    wrong:
      ja: "検算した {checked} 件のうち、{wrong} 件に誤りがある。未検算の箇所（{gaps}）は、別途確認を要する。"
      en: "Wrong: {wrong} of the {checked} lines recomputed. Not read, and left to check by hand: {gaps}."
    sound:
      ja: "検算した {checked} 件の範囲では、計算の誤りは認められない。未検算の箇所（{gaps}）は、この結論に含まない。"
      en: "No slip was found among the lines recomputed ({checked}). That says nothing of what was not read: {gaps}."
    nothing:
      ja: "検算できた計算式は 1 件もなく、計算の正否は確認していない（未検算：{gaps}）。"
      en: "Nothing was checked, since no worked line could be recomputed. Not read: {gaps}."
    scan:
      ja: "文字情報のない文書（スキャン画像など）のため、検算していない（未検算：{gaps}）。作成元のソフトから直接出力した PDF、または Word・Excel のファイルが必要である。"
      en: "Nothing was checked: the document has no text, and may be a scan. Not read: {gaps}. Ask for a PDF printed straight from the program, or for the Word or Excel file."
    carried: "誤った値は、後続の {} 件の計算に用いられている。 | Later lines that use a wrong figure: {}."
    queries: "設計者への確認を要する箇所が {} 件ある。 | Questions for the designer: {}."
  gaps:
    lines: 計算式 {} 件 | lines {}
    pages: 全 {all} 頁のうち {unread} 頁 | whole pages {unread} of {all}
    sheets: 全 {all} シートのうち {unread} シート | whole sheets {unread} of {all}
    pictures: 図・画像 {} 点 | pictures {}
  unread:
    no_text: 全体（文字情報がない。スキャン画像または図面） | all of it (no text; a scan or a drawing)
    unknown_glyphs: 全体（文字を判読できないフォント） | all of it (its fonts do not say what their letters are)
    too_large: 全体（読み取れる大きさを超える） | all of it (too large to read)
    broken: 全体（データが壊れている） | all of it (damaged)
    hidden: 全体（非表示） | all of it (hidden)
    other: 全体（読み取れない） | all of it (unreadable)
  not_checked:
    ja: 設計条件、準拠基準、計算方法および式の選択の適否は、照査していない。式そのものが誤っていても、計算が合っていれば「一致」となる。
    en: The choice of conditions, standards, methods and formulas was not checked. Sound arithmetic on a wrong formula is marked as agreeing.
