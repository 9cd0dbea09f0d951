book:
  untitled: 設計計算書 | Design calculations
  untitled_chapter: 計算 | Calculation
  contents: 目　次 | Contents
  conditions: 設計条件 | Design conditions
  common_conditions: 共通の設計条件 | Conditions common to all chapters
  chapter_conditions: 各章の計算条件 | Inputs of each chapter
  conventions: 単位と数値の扱い | Units and rounding
  verdicts: 照査結果一覧 | Summary of checks
  references: 参考文献 | References
  designer: 設計 | Designed
  checker: 照査 | Checked
  approver: 承認 | Approved
  fingerprint: 照合コード | Fingerprint
  revision: 改訂 | Revision
  date_form: "{year}年{month}月{day}日 | {day} {name} {year}"
  equation: 式({}) | Eq. ({})
  figure: 図-{} | Figure {}
  table: 表-{} | Table {}
  shows: "{caption}を{name}に示す。 | {name} shows the {caption}."
  list: "「{}」の値 | Values of {}"
  taken_from: "{symbol}：{origin} | {symbol}: {origin}"
  sources_note: 出典 | Sources
  signs_note: 符号 | Signs
  symbols_note: 記号 | Symbols
  where: ここに、 | where
  comma: {ja: "、", en: ", "}
  colon: {ja: "：", en: ": "}
  aside: {ja: "（{}）", en: " ({})"}
  source: {ja: "出典：", en: "Source: "}
  solved: {ja: "数値解：", en: "Solved numerically: "}
  default: 既定値 | default
  source_with_theory: "{paper}、{theory} | {paper}; {theory}"
  unconfirmed: 既定値（要確認） | default, to be confirmed
  typed: 入力値 {} | entered as {}
  adopted: 採用値 | adopted
  as_given: 入力値 | as given
  none: （値なし） | (no value)
  "true": はい | yes
  "false": いいえ | no
  name: 名称 | Name
  number: 番号 | No.
  numbered_row: No.{} | No. {}
  item: 項目 | Item
  symbol: 記号 | Symbol
  value: 値 | Value
  note: 備考 | Note
  check: 照査 | Check
  check_item: 照査項目 | Check
  condition: 照査式 | Condition
  outcome: 計算結果 | Result
  ratio: 比 | Ratio
  verdict: 判定 | Verdict
  page: 頁 | Page
  undecided: 判定できない | cannot be made
  warning: 注意 | Note
  warnings: 注意事項 | Notes
  confirmed: {ja: "（確認済み：{}）", en: " (Confirmed: {})"}
  no_checks: 本計算書に照査項目はない。 | This book makes no checks.
  all_passed:
    ja: 照査結果を[table]に示す。全 {total} 項目が照査を満足する。比は、作用側の値を限界側の値で除したものである。
    en: "[table] lists the checks; {total} of {total} pass. The ratio is the demand divided by its limit."
  governing_only:
    ja: ケースや行ごとに繰り返す照査は、最も厳しいものと N.G. のもののみを示し、他は各章の表に示す。
    en: " A check that repeats is listed for its governing case and any that fails; its chapter has the others."
  some_failed:
    ja: 照査結果を[table]に示す。全 {total} 項目のうち {failed} 項目が照査を満足しない（N.G.）。比は、作用側の値を限界側の値で除したものである。
    en: "[table] lists the checks. Not satisfied (N.G.): {failed} of {total}. The ratio is the demand divided by its limit."

doubts:
  marks:
    one: "［疑義\_{}］ | [Doubt\_{}]"
    several: "［疑義\_{}］ | [Doubts\_{}]"
    many: "［疑義\_{}…］ | [Doubts\_{}, …]"
  title: 疑義一覧 | Doubts
  number: 番号 | No.
  subject: 対象 | Subject
  message: 内容 | Why it is doubted
  counted:
    ja: 疑義が {count} 件あり、照査 {total} 項目のうち {resting} 項目の判定は、疑義のある値に基づく。
    en: "Doubts: {count}. Verdicts that rest on a doubted value: {resting} of {total}."
  counted_alone: "疑義が {count} 件ある。 | Doubts: {count}."
  cases_too: {ja: 他と異なる疑義に基づくケースも示す。, en: " A case that rests on other doubts is listed too."}
  clearing:
    ja: 疑義は、誤記と思われる値や式である。誤りであれば入力を直し、正しければ、その値に confirm で理由を書くと解消する（理由は本書に印字される）。
    en: >-
      A doubt marks a value or formula that is probably a slip. To clear it, correct the input or, if it is right,
      give the reason with “confirm”; the reason is then printed.
  resting:
    ja: 以上の結果には、疑義のある値に基づくものがある。疑義を解消するまで、その判定と結論は確定しない。
    en: Results above rest on a doubted value. Their verdicts and conclusions do not stand until the doubt is cleared.
  confirmed: "確認済み（{}） | Confirmed ({})"

preview:
  close: 閉じる | Close
  back: 戻る | Back
  uses: この値の根拠 | Comes from
  used_by: この値を使う計算 | Used by
  inputs: もとになる入力値 | Inputs that it rests on
  checks: この値が影響する照査 | Checks that depend on it
  unused: この値を使う計算はない。 | No step uses this value.
  more: 残り {} 件を表示 | Show {} more
  show: 本文へ | Show in the book
  computed: 計算値 | Computed
  rule: 採用の式 | Adopted as
  line: "{file} の {line} 行目 | {file}, line {line}"
  source: 出典 | Source
  hint: 数値をクリックすると、その根拠と影響先を表示します。 | Click any value to see where it comes from and what depends on it.
  input: 入力値 | Input
  default: 既定値 | Default
  formula: 計算式 | Formula
  adopted: 採用値 | Adopted
  solver: 数値解 | Solved numerically
  check: 照査 | Check
  working: 再計算中… | Updating…
  current: 最新 | Up to date
  failed_count: "N.G. {} 件 | N.G.: {}"
  doubt_count: "疑義 {} 件 | Doubts: {}"
  faulty: 入力に誤りがあります。 | The input has errors.
  outdated: 表示中の計算書は、誤りのなかった最後の版です。 | The book shown is the last one without any.
  stopped: プレビューが停止しています。表示中の計算書は最新とは限りません。 | The preview has stopped. The book shown may be out of date.

cases:
  one_worked:
    ja: 本章は {count} ケース（{names}）について計算する。{worked}の計算過程を示し、全ケースの結果を{table}にまとめる。
    en: "This chapter has {count} cases: {names}. It works through “{worked}”, and {table} sets all of them side by side."
  and_worked: {ja: と, en: "” and “"}
  all_worked:
    ja: 本章は {count} ケース（{names}）について計算し、結果を{table}にまとめる。
    en: "This chapter works through {count} cases: {names}. {table} sets them side by side."
  case: "{}"
  lettered_case: ケース{} | Case {}
  comparison: "各{kind}の比較 | Comparison by {kind}"
  table: "各{kind}の計算結果 | Results of each {kind}"
  ratio: 比 | ratio
  ratio_explained: 比は作用側の値を限界側の値で除したもので、1 以下であれば照査を満足する。 | The ratio is the demand divided by its limit, and passes at 1 or less.
  alike_left_out: 全ケースで等しい値は省略した。 | Values that are the same in every case are left out.
  same_as: "{name}は、{first}とすべて同じである。 | “{name}” is the same as “{first}” throughout."
  lists_left_out: 層や部材ごとの値は省略した。 | Values for each layer or member are left out.
  governing: 最も厳しいのは、{name}の「{check}」{ratio}である。 | The governing case is “{name}”, for “{check}”{ratio}.

trials:
  sweep: パラメータスタディ | Parameter study
  sizing: 諸元の選定 | Sizing
  sweep_purpose:
    ja: "{subject} だけを変えて本書の全体を計算し直した。結果を{table}に示す。"
    en: "The whole book is worked again with only this changed: {subject}. {table} shows the results."
  sizing_purpose:
    ja: "{subject} の候補を順に用いて本書の全体を計算し、照査を満足する最初の候補を採用する。試算の結果を{table}に示す。他の章は、採用した候補による計算である。"
    en: >-
      The whole book is worked for each candidate in turn, and the first that passes its checks is adopted: {subject}.
      {table} shows the trials. The other chapters use the candidate adopted.
  from_table: 用いる値は、{source}の {count} 行である。 | The values are the {count} rows of {source}.
  ascending: "{column} の小さい順に並べる。 | They are taken in rising order of {column}."
  descending: "{column} の大きい順に並べる。 | They are taken in falling order of {column}."
  earlier_left_out: 候補 1～{last} はいずれも照査を満足しないため、表では省略する。 | Candidates 1 to {last} all fail, and are left out of the table.
  later_left_out: 残りの候補（{count} 件）は試算していない。 | The remaining candidates ({count}) were not tried.
  sweep_table: 計算結果 | Results of the study
  sizing_table: 候補と試算の結果 | Candidates and their trials
  figure: "{}の変化 | {} in each trial"
  trial: 試算 | Trial
  trial_ratio: 照査の比の最大値 | Greatest ratio of a check
  trial_governing: 最も厳しい照査 | Governing check
  trial_verdict: 判定 | Verdict
  first_to_pass: 候補 {} | candidate {}
  none_passes: 照査を満足する候補がないため、最後の候補 {} | the last candidate, {}, since none passes

conventions:
  units:
    si: 単位は SI による。 | Units are SI.
    gravitational: 単位は重力単位系による（1 tf = 9.80665 kN）。 | Units are gravitational (1 tf = 9.80665 kN).
  rounding:
    half_up: 数値は、表示する桁の次の位を四捨五入する。 | Figures are rounded to the digits shown, with halves rounded away from zero.
    half_even:
      ja: 数値は表示する桁に丸め、ちょうど中間の値は末位が偶数となる側をとる。
      en: Figures are rounded to the digits shown, with halves rounded to the even digit.
  carry:
    full:
      ja: 以後の計算と表の値には、丸める前の値を用いる。代入式には、電卓で結果を末位 ±1 まで再現できる桁数を示す。
      en: >-
        Later steps, and the cells of tables, use unrounded values. Each line with numbers has digits enough
        for a calculator to reproduce its result to within one in the last place.
    shown:
      ja: 以後の計算には、表示した値をそのまま用いる。丸めによって N.G. が隠れる場合は、桁数を増やす。
      en: Later steps use each result as printed. Where rounding would hide an N.G., more digits are kept.

examples:
  csv: 例題用の人工地震波 | synthetic example motion
  xml: 例示用の架空の柱状図 | fictitious example log

unit_words:
  year: 年 | yr
  day: 日 | day

numbering:
  section: §{}
  chapter: "{}章 | Chapter\_{}"

notation:
  "<": <
  ">": ">"
  "<=": ≦ | ≤
  ">=": ≧ | ≥
  "==": "="
  "!=": ≠
  and: かつ | and
  or: または | or
  not: ¬ | not
  otherwise: それ以外 | otherwise
  ratio: 比 | ratio
  computed: 計算値 | computed

evidence:
  equilibrium: 力の釣合いの相対誤差 | relative error of equilibrium
  unknowns: 未知数の数 | unknowns
  iterations: 反復回数 | iterations
  residual: 相対残差 | relative residual

checks:
  not_calculated: 本章の計算 | Calculation of this chapter

headings:
  checks: 照査 | Checks

remarks:
  uses_absent: 「{about}」が存在しないため、求められない。 | This cannot be worked, because “{about}” does not exist.
  carry_drift:
    ja: 丸めた値で計算を進めた影響が 1 % を超える。丸めずに計算すると {full} となる。
    en: Carrying rounded values moves this by more than 1 %. Without rounding it is {full}.
  no_candidate: 照査を満足する候補はない。 | No candidate passes the checks.
  trial_failed: この値では計算できない。 | The book cannot be worked with this value.
  trial_absent: この値では、その結果は存在しない。 | With this value, that result does not exist.
  fails_unrounded: 丸めずに計算すると N.G. となる。 | Without rounding, this check is N.G.

papers:
  added:
    short: "追加された計算方法（keisansho の組込みではない）： | an added method, not one of keisansho's own:"
  iijima_1964:
    short: 飯島（1964） | Iijima (1964)
    full:
      ja: 飯島昭美：杭式けい船岸の設計計算の現状について，港湾技研資料 No. 8，運輸省港湾技術研究所，1964.
      en: >-
        Iijima, A.: 杭式けい船岸の設計計算の現状について (The present state of design calculations for piled berths).
        Technical Note No. 8, Port and Harbour Technical Research Institute, 1964. In Japanese.
  imai_1991:
    short: 今井（1991） | Imai (1991)
    full:
      ja: 今井芳雄：横荷重を受けるパイル等の曲げ moment とせん断力，1991.
      en: >-
        Imai, Y.: 横荷重を受けるパイル等の曲げ moment とせん断力 (Bending moment and shear in piles under lateral load),
        1991. In Japanese.
  wall_density:
    short: 「重力式岸壁々体の比重について」 | On the density of gravity quay walls
    full:
      ja: 重力式岸壁々体の比重について（著者・発行年は未確認）.
      en: 重力式岸壁々体の比重について (On the density of gravity quay walls). In Japanese; author and year not confirmed.
  nomachi_ishikura:
    short: 能町・石倉 | Nomachi and Ishikura
    full:
      ja: 能町純雄，石倉建治：平板性を考慮したケーソン構造物の解法.
      en: >-
        Nomachi, S. and Ishikura, K.: 平板性を考慮したケーソン構造物の解法 (A solution for caissons that allows for plate
        action). In Japanese.
  iguchi_kiyomiya:
    short: 井口・清宮 | Iguchi and Kiyomiya
    full:
      ja: 井口重信，清宮理（早稲田大学）：神戸港西側歩廊橋ドルフィンの動的応答解析の報告（キーワード：杭式桟橋，F.E.M，動的解析。参照した写しでは、表題・掲載誌・発表年は未確認）.
      en: >-
        Iguchi, S. and Kiyomiya, O. (Waseda University): a report on the dynamic response of a dolphin in the Port of Kobe.
        In Japanese, with the keywords piled pier, F.E.M and dynamic analysis. The copy used shows no title, journal or year.
  general_theory:
    short: 一般的な理論による（特定の文献・基準にはよらない） | general theory, not a particular paper or standard
    with_theory: "{theory}"
  current_practice:
    short: 現行の設計実務による（基準の本文とは照合していない） | current practice, not checked against the text of a standard
    with_theory: "{theory}（基準の本文とは照合していない） | {theory} (not checked against the text of a standard)"
