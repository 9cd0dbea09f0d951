# Remarks on values that are unused, hidden or replaced.
remarks:
  unused: 入力されているが、この条件の計算には用いていない。 | This is given, but the case in hand does not use it.
  not_passed_on:
    ja: "この値はどの計算にも用いていない。章 {chapter} の入力 {name} には、名前が対応していても自動では渡らない。用いるときは、その章の given に「{name}: ={value}」と書くこと。"
    en: >-
      Nothing uses this value. It does not reach the input {name} of the chapter {chapter} merely by having its name. To pass it on,
      write “{name}: ={value}” in that chapter's given.

  adopted_far:
    ja: 採用値が計算値と大きく異なる（2倍超、1/2 未満、または符号が逆）。値と単位を確認すること。
    en: The adopted value is more than twice or less than half the computed one, or has the other sign. Confirm its value and unit.
  adopted_absent: この値は存在しないため、採用値は用いていない。 | This result does not exist, so its adopted value is not used.
  adopted_below_required:
    ja: 採用値が必要値（計算値）を下回っており、危険側である。計算値以上の値を採用するか、why に根拠を書くこと。
    en: The adopted value is less than the one required, which is unsafe. Adopt at least the computed value, or give the reason in why.
  adopted_above_allowed:
    ja: 採用値が上限値（計算値）を上回っており、危険側である。計算値以下の値を採用するか、why に根拠を書くこと。
    en: The adopted value is more than the one allowed, which is unsafe. Adopt at most the computed value, or give the reason in why.
  adopted_passes:
    ja: 計算値のままでは N.G. となる照査が、この採用値によって O.K. となっている。値を確認し、正しければ why に根拠を書くこと。
    en: A check that is N.G. with the computed value is O.K. with this adopted one. Check the value, and if it is right give the reason in why.

  shadowed:
    ja: 式中の {name} は本章の入力を指し、同名の設計条件（値が異なる）ではない。設計条件であれば {hidden}、本章の入力であれば {taken} と書くこと。
    en: >-
      In the formula {name} stands for this chapter's input, and not for the design condition, whose value differs. Write {hidden}
      for the condition, or {taken} for the input.
  step_hides:
    ja: 式中の {name} はこの計算値を指し、同名の入力値 {hidden} は用いていない。どちらかの名前を変えること。
    en: In formulas {name} stands for this step, and not for the input {hidden}, whose value differs. Rename one of them.
  input_hides:
    ja: 式中の {name} は本章のこの入力を指し、同名の設計条件 {hidden}（値が異なる）はどの計算にも用いていない。不要な方を削除するか、名前を変えること。
    en: >-
      In formulas {name} stands for this input, and nothing uses the design condition {hidden}, whose value differs. Remove or rename
      one of them.
  input_hides_case:
    ja: 式中の {name} は本章のこの入力を指し、ケースごとの値 {hidden} は用いていない。ケースの値を使うときは、この入力を削除するか、式に {hidden} と書くこと。
    en: >-
      In formulas {name} stands for this input, and not for the value of the case. To use that, remove this input or write {hidden}.
  row_hides:
    ja: each の式中の {name} はこの行の値を指し、同名の {hidden} は用いていない。後者を使うときは式に {hidden} と書き、そうでなければ名前を変えること。
    en: In the entry with each, {name} stands for this row's value, and not for {hidden}. Write that in full, or rename one of them.
  group_hides:
    ja: 式中の {hidden} はこの設計条件を指し、同名の章の計算結果（値が異なる）ではない。設計条件か章の名前を変えること。
    en: In formulas {hidden} stands for this design condition, and not for the chapter's result, whose value differs. Rename one of them.
  own_key_unseen:
    ja: 式中の {name} は設計条件を指し、同じ行やグループの {name} ではない。後者であれば {own}、設計条件であれば given.{name} と書くこと。
    en: >-
      In the formula {name} is the design condition, and not the {name} beside it. Write {own} for that one, or given.{name} for
      the condition.
  not_for_each_case:
    ja: "この値は共通の {name} で一度だけ計算され、別の {name} をもつケースにも使われている。ケースごとに計算するときは「each: {list}」の章に置き、共通の値でよければ given.{name} と書くこと。"
    en: >-
      This is calculated once with the common {name}, and then used in a case that has its own. Put it in a chapter with
      “each: {list}”, or write given.{name} if the common value is meant.

  key_misspelt:
    ja: "{typed} はどの計算にも用いておらず、{meant} には共通の値を用いている。{meant} の誤記であれば、名前を直すこと。"
    en: Nothing uses {typed}, and the common value of {meant} is taken. If it was meant to be {meant}, correct its name.
  key_bypassed:
    ja: この {typed} はどの計算にも用いておらず、設計条件の {typed} を用いている。{typed} を使う式は、この値を与えた章またはケースの中に書くこと。
    en: >-
      Nothing uses this {typed}; the design condition of that name is taken. Put the formula that uses {typed} in the chapter that
      has this value or repeats over it.
  case_key_unread:
    ja: このケースだけに与えた {typed} を、どの式も用いていない。名前を確認すること。
    en: The case is given {typed}, but no formula uses it. Check its name.
  list_not_repeated:
    ja: "この行の {typed} はどの計算にも用いておらず、共通の {typed} だけで計算している。行ごとに計算するときは、章に「each: {list}」と書くこと。"
    en: >-
      Nothing uses this row's {typed}; only the common {typed} is calculated with. To calculate each row, write “each: {list}” in the chapter.
  row_misspelt:
    ja: 行 {row} には {meant} がないため、合計・最大・最小から除かれている。{typed} が {meant} の誤記であれば、名前を直すこと。
    en: The row {row} lacks {meant}, so a sum, maximum or minimum leaves it out. If {typed} was meant to be {meant}, correct its name.
  row_passed_over:
    ja: 行 {rows} には {key} がないため、合計・最大・最小から除かれている。その行にも {key} を（0 であれば 0 と）書くこと。
    en: The sum, maximum or minimum leaves out {rows}, for lack of {key}. Give {key} in every row, even where it is zero.
  column_not_taken:
    ja: 列 {name} は {chapter} の計算方法の入力ではなく、ほかでも用いていない。土質定数であれば、計算方法の入力の名前（cohesion など）に改めること。
    en: The column {name} is no input of the method in {chapter}, and nothing else reads it. If it is a soil constant, give it the name of the input, such as cohesion.
  mispaired:
    ja: 番号で対応させているため、「{own}」に「{other}」の値を組み合わせている。ケースや行の名前と順序をそろえること。
    en: Paired by their numbers, “{own}” is combined with the value of “{other}”. Give the cases or rows the same names in the same order.
  range_from_zero:
    ja: 行の番号は 1 から数えるため、{range} は意図より 1 行少ないおそれがある。1 から始まる番号で書くこと。
    en: Rows are numbered from 1, so {range} may hold one row fewer than was meant. Count from 1.
  ranges_misjoined:
    ja: 範囲は両端の行を含むため、{before} と {range} では 1 行が重複するか抜ける。後の範囲は、前の範囲の次の行から始めること。
    en: A range holds both its ends, so {before} and {range} repeat or skip a row. Start the second at the row after the first.
  range_beside_values:
    ja: values があるため、from、to、count は用いていない。どちらか一方だけを書くこと。
    en: The sweep takes its values, and does not use from, to or count. Give one or the other.

  condition_unchecked:
    ja: この条件は成り立たないが、照査ではないため N.G. とは判定されない。照査であれば checks に書くこと。
    en: This condition does not hold, but it is no check and so gives no N.G. If it is meant as one, put it under checks.
  compared_with_itself:
    ja: 両辺が同じものであるため、この照査は常に O.K. となる。比べる値の名前を確認すること。
    en: Both sides are the same thing, so this check can never fail. Check the names that it compares.
  or_for_and:
    ja: or で結んだ二つの条件は、どの値でも一方が成り立つため、この照査は常に O.K. となる。範囲内であることの照査には and を使うこと。
    en: Every value meets one of the two conditions joined by or, so this check can never fail. To hold a value within a range, use and.
  key_under_given:
    ja: "{key} が given の中にあるため、単なる入力値として扱われ、計算されていない。章の given と同じ字下げにすること。"
    en: Here {key} stands inside given, where it is only an input and has no effect. Indent it as far as the chapter's given.
  sizing_unchecked:
    ja: 対象とする照査のどれも {name} に依存しないため、候補は照査によって選ばれていない。sizing の vary と checks を確認すること。
    en: None of the checks that count depends on {name}, so no check has chosen the candidate. Check vary and checks of the sizing.
  sweep_unread:
    ja: "{name} はどの計算にも用いていないため、値を変えても結果は変わらない。sweep の vary を確認すること。"
    en: Nothing uses {name}, so varying it changes no result. Check vary of the sweep.
  trial_doubted:
    ja: この値で計算すると、「{about}」に疑義が生じる。内容は、この値を入力して計算すると表示される。
    en: With this value, “{about}” is in doubt. Give the book this value to see why.
