argument:
  left_out:
    ja: 値の転記、個数や番号、累計、補間や釣合いなどの補助的な計算、0 の項、および用いなかった設定は記載を省く。これらは計算記録に残り、付録として出力できる。
    en: >-
      Copies, counts, running sums, side work such as interpolation and equilibrium, terms that are zero and settings that
      are not used are not printed. They are in the record of the calculation, and can be printed as an appendix.
  in_appendix:
    ja: 値の転記、個数や番号、累計、補間や釣合いなどの補助的な計算、および 0 の項は本文では省き、付録に示す。
    en: >-
      Copies, counts, running sums, side work such as interpolation and equilibrium, and terms that are zero are left
      out of the chapters, and printed in the appendix.
  appendix: "付録　本文で省いた計算 | Appendix: working left out of the chapters"
  appendix_purpose: 本文で記載を省いた計算を、章ごとに示す。 | This is the working that the chapters leave out, chapter by chapter.
  appendix_number: 付{} | X{}
  worked_before: 次の値は、先に求めたとおりである。 | These have been calculated above.
  same_as: "{caption}は、{name}と同じである。 | {caption}: as in {name}."
  case: ケース | Case
  governing_row: 太字の比が最も厳しい。 | The ratio in bold governs.
  situation: 設計状態 | Situation
  other_rows: "他の比と判定は、{} である。 | The other ratios and verdicts are: {}."
  other_rows_tabled: "その他は、{}のとおり照査を満足する。 | The others pass, as {} shows."
  semicolon: {ja: "、", en: "; "}
  solved: 数値計算の結果は、次のとおりである。 | The numerical solution gives these results.
  equilibrium: "解は釣合いを満たす（{}）。 | The solution is in equilibrium ({})."
  notes_again:
    ja: 照査結果一覧の注意事項のうち、{chapter} と記したものは本章にも当てはまる。
    en: The notes under the table of verdicts that are marked {chapter} apply to this chapter too.
  balanced: "{check}：誤差 {outcome}、{verdict} | {check}: error {outcome}, {verdict}"
