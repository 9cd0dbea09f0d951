# Why a line is not read, is queried or is wrong, and what was assumed.
assumed_units: 結果の単位から、単位の換算（×{factor}）を仮定した。 | A change of unit (×{factor}) is assumed from the unit of the result.
from_symbols: 前出の値（{values}）を代入して計算した。 | It is worked with the earlier values {values}.
round_figure: 切りのよい値に丸めたものとみなした。 | It is taken as rounded to a convenient figure.
equal_figures: 表示された桁では両辺が等しい。 | The two sides are equal to the digits printed.

not_the_sum: "{count} 個の値の和と一致しない。 | It is not the sum of its {count} figures."
radians: 度の角度をラジアンとして計算した値になっている。 | The angle in degrees was worked as if it were in radians.
passed_but_fails: 比較は条件を満たさないが、O.K. とされている。 | It is marked O.K., but the comparison fails.
failed_but_holds: 比較は成り立つが、N.G. とされている。 | It is marked N.G., but the comparison holds.

other_value: "{symbol} に {put} を代入しているが、前出の値は {found}（{place}）である。 | {symbol} is put in as {put}, but was {found} ({place})."
power_of_ten: 単位では説明できない倍率（×{factor}）を掛けないと一致しない。 | It holds only with a factor of {factor}, which the units do not explain.
sign: 符号が逆である。 | It holds only with the opposite sign.
last_digit: 末位の数字だけが合わない。途中で丸めた可能性がある。 | Only its last digit is off, perhaps from rounding on the way.
swapped_digits: 丸め差の範囲内だが、隣り合う数字が入れ替わった値になっている。 | Rounding could explain it, but two of its digits seem to be exchanged.
restates_wrong: 誤りのある値を書き直したものである。 | It restates a figure that is wrong.
does_not_hold: 判定の記載はないが、不等号の向きが値と合わない。 | It has no verdict, but the figures contradict its sign.
next_cell: 隣の欄の値がこの式の結果であれば、一致しない。 | If the next cell holds its result, the two do not agree.
coarse_figures: 桁数の少ない値が丸められたものでなければ一致しない。 | It holds only if its short figures hide further digits.

symbols_only: 数値を代入した式がなく、値の分からない記号がある。 | No figures are put in, and a symbol has no known value.
symbols_unclear: 数値を代入した式がなく、記号の値を一つに定められない。 | No figures are put in, and it is not clear which values the symbols have.
not_parsed: 式の全体を読み取れない。 | The calculation could not be read as a whole.
unknown_sign: 読み取れない文字・図形・記号を含む。 | It holds a character, picture or sign that could not be read.
too_long: 行が長すぎる。 | The row is too long to be read.
fragment: 式の始まりまたは終わりを特定できない。 | It is not clear where the calculation starts or ends.
two_readings: 式に二通りの読み方があり、一方でのみ一致する。 | It can be read in two ways, and may hold in one of them.
unknown_unit: 単位を換算できない。 | Its units could not be converted.
no_value: 式の値が求まらない（0 による除算など）。 | The calculation has no value, as with a division by zero.
restated: 直前の値と異なる（切上げや採用値の可能性がある）。 | It differs from the figure before it, and may be rounded up or adopted.
test: 比較は成り立たないが判定がなく、場合分けとみなした。 | The comparison does not hold and has no verdict, so it is taken for a test.
no_comparison: 判定の根拠となる比較を読み取れない。 | The comparison behind the verdict could not be read.
no_column: 合計の対象となる値を特定できない。 | It is not clear which figures are summed.
not_a_sum: 和ではなく、平均値や作用位置などの可能性がある。 | It may be no sum, but a mean or a lever arm.
earlier_page: 表が前のページから続いている可能性がある。 | Its table may start on an earlier page.
