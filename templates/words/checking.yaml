# The blank for a check, and the checking report.
form:
  title: 照査用紙 | Figures
  symbol: 記号 | symbol
  name: 名称 | name
  value: 提出値 | value
  unit: 単位 | unit

checking:
  title: 照査報告書 | Checking report
  subject: 照査対象 | Design
  submission: 提出値 | Figures checked
  tolerance: 許容差 | Tolerance
  counts: 照査結果の概要 | Summary
  roots: 誤りの箇所 | Errors at their source
  flipped: 判定が変わる照査 | Verdicts that change
  none_wrong: 提出値に誤りは認められない。 | No submitted figure is wrong.
  none_flipped: 提出値の誤りによって判定が変わる照査はない。 | No verdict changes through an error in the submitted figures.
  failed: 再計算で N.G. となる照査 | N.G. when recomputed
  doubts: 再計算に用いた計算書の疑義 | Doubts in the book used for the recomputation
  rests_on_doubts: 再計算は次の値に基づいている。これらに誤りがあれば、照査の結果も変わる。 | The recomputation rests on these values. If they are slips, the findings change too.
  submitted: 提出値 | Submitted
  right: 正しい値 | Right value
  recomputed: 再計算値 | Recomputed
  finding: 所見 | Finding
  theirs: 提出値による判定 | With the error
  ours: 正しい判定 | Rightly
  root: 原因となる誤り | Error
  comma: {ja: "、", en: ", "}
  space: {ja: "", en: " "}
  marks: {agrees: ○, rounding: ≒, carried: →, wrong: ×, unchecked: —}
  verdicts:
    agrees: 一致 | agrees
    rounding: 丸め差 | rounding
    carried: 波及 | carried
    wrong: 誤り | wrong
    unchecked: 未照査 | unchecked
  meanings:
    agrees: 記載の桁まで再計算値と一致する。 | Equals the recomputed value to its printed digits.
    rounding: 許容差以内、または丸めで説明でき、判定を変えない。 | Within the tolerance or explained by rounding, and changes no verdict.
    carried: 値は異なるが、先行する誤った提出値からは正しく導かれている。 | Off, but follows rightly from an earlier wrong figure.
    wrong: 値が異なり、先行する提出値からも導かれない。または、差は小さいが判定を変える。 | Off, and does not follow from the earlier figures; or only slightly off, but changes a verdict.
    unchecked: 提出されていないため、照査していない。 | Not submitted, and so not checked.
  no_such_result: 正しく計算すると、この値は存在しない。 | Worked rightly, this result does not exist.
  follows: "{roots} の誤りが波及したものである。 | It follows from the error in {roots}."
  explained: 先行する提出値からは {own} となり、その丸めで説明できる。 | The earlier figures as printed give {own}, so their rounding explains it.
  excuses:
    unit: 単位の換算による差である。 | The difference comes from the change of unit.
    zeros: 末尾の 0 は位取りとみなした。 | Its trailing zeros are taken only to fill places.
    cut: 末位の切上げまたは切捨てによる差とみなした。 | It is taken as rounded up or down in its last digit.
    between: 先行する値からは {own} となり、提出されていない途中の値の丸めで説明できる。 | The earlier values give {own}, and rounding in steps that were not submitted explains the rest.
  decides: 差は小さいが、{checks} の判定を変えるため、丸め差とはしない。 | The difference is small, but it changes the verdict of {checks}, and so is not rounding.
  decides_together: 差は小さいが、{others} の差と重なって {checks} の判定を変えるため、丸め差とはしない。 | The difference is small, but with that of {others} it changes the verdict of {checks}, and so is not rounding.
  spoils: 差は許容差以内であるが丸めでは説明できず、{step} の差が許容差を超える原因となっている。 | It is within the tolerance, but rounding does not explain it, and it puts {step} beyond the tolerance.
  from_own: 先行する提出値から計算すると {own} となる。 | The submitter's own earlier figures give {own}.
  among: 途中の {steps} は提出されていないため、誤りはそのいずれか、またはこの式にある。 | The slip lies in this step or among those not submitted, {steps}.
  stopped: "{steps} は正しい値であり、そこには波及していない。 | It did not reach {steps}, printed rightly."
  change: "{check} は、この値では {theirs}、正しくは {ours} である。 | With it, {check} is {theirs}; rightly it is {ours}."
  with_ratio: {ja: "（比 {}）", en: " (ratio {})"}
  not_made: 判定なし | not made
  in_step: {ja: "{} の計算で、", en: "In {}: "}
  causes:
    power_of_ten: 位取りの誤り（{factor} 倍）の可能性がある。 | Likely a power of ten, {factor} times the right value.
    force_unit: 重力単位と SI 単位（tf と kN）の取り違えの可能性がある。 | Likely gravitational units against SI (tf against kN).
    sign: 符号の誤りの可能性がある。 | Likely a wrong sign.
    angle_unit: 度とラジアンの取り違えの可能性がある。 | Likely degrees against radians.
    swapped_digits: 隣り合う数字の入れ違いの可能性がある。 | Likely two digits swapped.
    dropped_factor: "{part} を落とした可能性がある。 | Likely the factor {part} left out."
    dropped_power: "{part} の累乗を落とした可能性がある。 | Likely the power left off {part}."
    dropped_root: "{part} の平方根をとり忘れた可能性がある。 | Likely the root of {part} not taken."
    dropped_term: 項 {part} を落とした可能性がある。 | Likely the term {part} left out.
    sign_of_term: 項 {part} の符号の誤りの可能性がある。 | Likely a wrong sign on the term {part}.
    other_step: "{other} の値を転記した可能性がある。 | Likely the value of {other}, copied here."
    input_differs: 計算書の入力値と異なる。 | It differs from the book's input.
  sides:
    unsafe: 危険側の誤りである。 | The slip is on the unsafe side.
    safe: この計算書の照査に対しては安全側の誤りである。 | For the checks of this book, the slip is on the safe side.
    unknown: 安全側か危険側かは判定できない。 | Whether it is on the safe side cannot be told.
    none: この計算書の照査には影響しないため、安全側か危険側かは判定できない。 | No check of this book is moved, so its side cannot be told.
