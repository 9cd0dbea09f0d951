# Remarks on an author's own formulas.
remarks:
  bare_angle:
    ja: 単位のない「{number}」をラジアンの角度として計算している。度であれば、30° のように単位を付けるか、1° を掛けること。
    en: “{number}” has no unit, and is taken as an angle in radians. If it is in degrees, give it the unit, as in 30°, or multiply it by 1°.
  angle_beside_number:
    ja: 角度「{angle}」に対し、単位のない「{number}」をラジアンとして計算している。度であれば 45° のように単位を付けること（ラジアンであれば rad）。
    en: Beside the angle “{angle}”, “{number}” has no unit and is taken as radians. If it is in degrees, write it like 45°; if in radians, give it the unit rad.
  angle_converted:
    ja: 「{angle}」で度とラジアンの換算が二重になっている。角度は自動で換算されるので、π/180 や 180/π は掛けないこと。度の数値が必要なときは 1° で割る。
    en: “{angle}” is converted between degrees and radians twice. Angles are converted for you, so leave out π/180 or 180/π. For the plain number of degrees, divide by 1°.
  angle_over_number:
    ja: 角度「{angle}」をラジアンの値のまま、単位のない 90、180 または 360 で割っている。90° のように単位を付けること。
    en: The angle “{angle}” is divided, as radians, by a plain 90, 180 or 360. Give the divisor its unit, as in 90°.
  angle_rounded:
    ja: 角度「{angle}」を 1 ラジアン刻みに丸めている。1° 刻みであれば floor(x / 1°) * 1° のように書くこと。
    en: The angle “{angle}” is rounded to whole radians. For whole degrees, write it like floor(x / 1°) * 1°.
  angle_for_number:
    ja: 角度ではない入力に角度「{angle}」を与えており、ラジアンの値がそのまま使われる。摩擦係数や勾配であれば tan をとること。
    en: This input is not an angle, but is given the angle “{angle}”, whose radians are used as they stand. For a coefficient of friction or a slope, take its tangent.
  share_beside_number:
    ja: 百分率（千分率）の「{share}」に対し、「{number}」には単位がなく、1 を 100 % として計算している。百分率であれば 2.0% のように単位を付けること。
    en: “{share}” is in per cent or per mille, but “{number}” has no unit, so 1 counts as 100 %. If it is a percentage, write it like 2.0%.
  share_divided:
    ja: 「{share}」は % または ‰ の単位により既に割合になっているが、さらに 100（1000）で割っている。この割り算は除くこと。
    en: “{share}” is a fraction already, by its unit % or ‰, and is divided by 100 or 1000 again. Leave out that division.
  share_multiplied:
    ja: 「{share}」は 100 倍（1000 倍）した値であるが、これをさらに割合として扱っている。% や ‰ には自動で換算されるので、この掛け算は除くこと。
    en: “{share}” is multiplied by 100 or 1000, and then taken as a fraction. Fractions are converted to % or ‰ for you, so leave out that factor.
  share_rounded:
    ja: 割合「{share}」を 100 % 刻みに丸めている。1 % 刻みであれば floor(x / 1%) * 1% のように書くこと。
    en: The share “{share}” is rounded to a multiple of 100 %. For whole per cent, write it like floor(x / 1%) * 1%.
  bare_share:
    ja: 単位のない「{number}」を、1 を 100 % として換算している。百分率であれば 2.5% のように単位を付けること。
    en: “{number}” has no unit, so 1 counts as 100 %. If it is a percentage, write it like 2.5%.
  angular_as_cycles:
    ja: 角振動数（rad/s）である「{frequency}」を振動数（Hz）として扱っている。f = ω / (2π)、T = 2π / ω である。
    en: “{frequency}” is an angular frequency (rad/s), but is taken as a frequency (Hz). Use f = ω / (2π) and T = 2π / ω.
  cycles_as_angular:
    ja: 振動数（Hz）である「{frequency}」を角振動数（rad/s）として扱っている。ω = 2πf であるから、2π を掛けること。
    en: “{frequency}” is a frequency (Hz), but is taken as an angular frequency (rad/s). Multiply it by 2π, since ω = 2πf.
  frequencies_mixed:
    ja: 振動数（Hz）の「{cycles}」と角振動数（rad/s）の「{angular}」を、換算せずに併用している。ω = 2πf により一方にそろえること。
    en: The frequency “{cycles}” (Hz) meets the angular frequency “{angular}” (rad/s) with no conversion. Bring both to one kind by ω = 2πf.
  two_pi_twice:
    ja: 「{frequency}」に対する 2π の換算が二重、または逆向きである。ω（rad/s）= 2πf（Hz）、T = 1 / f = 2π / ω である。
    en: 2π is applied to “{frequency}” twice, or the wrong way round. Use ω (rad/s) = 2πf (Hz), and T = 1 / f = 2π / ω.
  negative_demand:
    ja: 「{value}」が負であるために条件を満たしており、絶対値で比べると満たさない。大きさの照査であれば abs(…) を、正の側だけの照査であれば max(…, 0) を用いること。
    en: This holds only because “{value}” is negative, and would fail on its size. To check the size, write abs(…); if only the positive side counts, write max(…, 0).
  negative_action:
    ja: 安全率の分母「{value}」が負であるため、判定が符号で決まっている。作用の大きさであれば abs(…) を用いること。
    en: The divisor “{value}” of this factor of safety is negative, so its sign decides the verdict. For the size of the action, write abs(…).
  exponent_unbracketed:
    ja: 「{part}」は、累乗してから割る計算になっている。分数の指数であれば x^(1/3) のように括弧で囲み、そうでなければ 1/3 * x^2 のように書くこと。
    en: “{part}” raises to a power and then divides. For a fractional power, use brackets, as in x^(1/3); otherwise write it like 1/3 * x^2.
  two_pi_unbracketed:
    ja: 「{part}」は、2 で割ってから π を掛ける計算になっている。2π で割るのであれば / (2 * pi) と書くこと。
    en: “{part}” divides by 2 and then multiplies by π. To divide by 2π, write / (2 * pi).
  natural_logarithm:
    ja: 「{part}」は自然対数であるが、圧縮指数や 10 の累乗とともに用いるのは常用対数である。常用対数であれば log10 と書くこと。
    en: “{part}” is a natural logarithm, but a compression index or a power of 10 goes with the base 10. For that, write log10.
  mass_for_force:
    ja: 単位 {unit} の t や kg は質量であり、力ではない。モーメントや応力度であれば、元の値を tf、kgf または kN で書くこと。
    en: In the unit {unit}, t or kg is a mass and not a force. If this is a moment or a stress, write the values that it comes from in tf, kgf or kN.
  root_of_unit:
    ja: 結果に単位の累乗根が残っている。数値だけを代入する経験式であれば、代入する単位を empirical に、結果の単位を unit に書くこと。
    en: The result is left with the root of a unit. If this is an empirical formula, list the units of its values under `empirical`, and give that of the result as `unit`.
  bare_gravity:
    ja: 「{number}」に単位がないため、質量と力の換算になっていない。重力加速度であれば 9.8[m/s^2] と書くこと。tf と kN は自動で換算される。
    en: “{number}” has no unit, so it does not convert between mass and force. For gravity, write 9.8[m/s^2]. Between tf and kN, values are converted for you.
  converted_by_hand:
    ja: 「{number}」は単位の換算係数と思われる。単位は自動で換算されるので、換算が二重になる。換算のための係数であれば除くこと。
    en: “{number}” looks like a factor between units. Units are converted for you, so this converts them twice. If that is its purpose, leave it out.
  datums_mixed:
    ja: 基準面の異なる高さ（{first} と {second}）を、換算せずに併用している。同じ基準面からの高さにそろえること。
    en: Levels from different datums ({first} and {second}) are used together with no conversion. Give them all from one datum.
  levels_added:
    ja: 符号付きの高さ「{first}」と「{second}」を足している。両者の高低差であれば、高い方から低い方を引くこと。
    en: The signed levels “{first}” and “{second}” are added. For the height between them, subtract the lower from the upper.
  degrees_twice:
    ja: 「{angle}」は既に角度であるが、さらに 1° を掛けている。この掛け算は除くこと。
    en: “{angle}” is an angle already, and is multiplied by 1° again. Leave out that factor.
  degrees_as_radians:
    ja: 1 回転を超える角度がラジアンで与えられている。度であれば、単位を ° とすること。
    en: This angle is given in radians, and is more than a full turn. If it is in degrees, give it the unit °.
  tangent_left_out:
    ja: 摩擦角「{angle}」をラジアンの値のまま力や応力に掛けている。摩擦係数であれば tan をとること。
    en: A force or stress is multiplied by the angle of friction “{angle}” itself, in radians. For the coefficient of friction, take its tangent.
  power_inside_function:
    ja: 「{part}」は角度そのものを累乗している。三角関数の値の累乗であれば tan(x)^2 のように書くこと。
    en: “{part}” raises the angle itself to a power. For a power of the function's value, write it like tan(x)^2.
  reciprocal_for_inverse:
    ja: 「{part}」は逆数であり、逆三角関数ではない。角度を求めるのであれば atan、asin、acos を用いること。
    en: “{part}” is a reciprocal, and not the inverse function. To find an angle, use atan, asin or acos.
  check_reversed:
    ja: 「{greater}」が「{lesser}」を上回るために条件を満たしているが、名前からは不等号の向き、または分子と分母が逆と思われる。式を確認すること。
    en: This holds because “{greater}” exceeds “{lesser}”, but by their names the inequality or the ratio seems to be the wrong way round. Check the formula.
  limit_too_large:
    ja: 制限値「{limit}」が、応力度や変位の制限値としては大きすぎる。kN と N、m と mm などの単位を確認すること。
    en: The limit “{limit}” is too large for an allowable stress or displacement. Check its unit, such as kN for N or m for mm.
  term_left_out:
    ja: 「{term}」は和「{total}」に含まれず、他のどこでも使われていない。加えるべき項であれば、和に加えること。
    en: “{term}” is missing from the sum “{total}”, and is used nowhere else. If it belongs there, add it.
  odd_unit_weight:
    ja: 単位体積重量としては、実在する材料の範囲（0.1 ～ 120 kN/m³）の外にある。kN と N、tf、m と cm などの単位を確認すること。
    en: No material has this unit weight, which lies outside 0.1 to 120 kN/m³. Check its unit, such as N or tf for kN, or cm for m.
  odd_modulus:
    ja: 部材のヤング係数としては、実在する材料の範囲（500 ～ 1,200,000 N/mm²）の外にある。N/mm² と kN/m² などの単位を確認すること。
    en: No member has this Young's modulus, which lies outside 500 to 1,200,000 N/mm². Check its unit, such as kN/m² for N/mm².
  odd_size:
    ja: 径や板厚としては大きすぎる。mm を m と書いていないか確認すること。
    en: This is too large for a diameter or the thickness of a plate. Check that m is not written for mm.
  odd_unit_in_column:
    ja: 数値は他の行と同程度であるが、この行だけ単位が異なり、値が 100 倍以上違う。単位を確認すること。
    en: The figure is like those of the other rows, but this row alone has another unit, which differs a hundredfold or more. Check the unit.
  odd_gravity:
    ja: 重力加速度（9.8 m/s²、980 Gal）と一致しない。値と単位を確認すること。
    en: This is not the acceleration of gravity, 9.8 m/s² or 980 Gal. Check the value and its unit.
  no_real_value:
    ja: この条件では、{operation} の引数（{value}）が定義域の外にあり、実数の値が存在しない。
    en: With these inputs there is no real value, since {operation} has none for {value}.
  division_by_zero: この条件では、0 で割ることになり、値が存在しない。 | With these inputs there is no value, since the formula divides by zero.
  right_angle: この条件では、直角の tan となり、値が存在しない。 | With these inputs there is no value, since the formula takes the tangent of a right angle.
