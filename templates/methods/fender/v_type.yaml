title: V型ゴム防舷材 | V-type rubber fender
terms:
  height: 防舷材の高さ | Height of the fender
  energy_coefficient: 吸収エネルギーの比例係数 | Energy coefficient
  reaction_coefficient: 反力の比例係数 | Reaction coefficient
figures:
  shape: V型ゴム防舷材 | V-type rubber fender
remarks:
  too_much_energy:
    ja: 反力の係数 {reaction} の 0.6 倍（本計算法の目安）を超える。高さの半分ほどしか変形しない防舷材は、この反力でこれだけのエネルギーを吸収できない。二つの係数を取り違えていないか、同じ製品の値であるかを確かめること。
    en: >-
      This is over 0.6 times the reaction coefficient of {reaction}, which is this method's own threshold. A fender that is
      compressed by about half its height cannot absorb so much at that reaction. See that the two coefficients are not exchanged,
      and belong to one product.
text:
  reaction:
    ja: 以下の $L$ は、用いる防舷材の長さ {{ value("length") }} である。
    en: From here on, $L$ is the length of the fender that is used, {{ value("length") }}.
  purpose:
    ja: >-
      有効接岸エネルギーを吸収するのに必要なV型ゴム防舷材（{{ see_figure("shape") }}）の長さと、その反力を求める。特性曲線が直線でないため、製品の比例係数を用いる。
    en: >-
      This chapter finds the length of V-type rubber fender ({{ see_figure("shape") }}) that absorbs the berthing energy, and its
      reaction. Its curve is not straight, so the maker's coefficients are used.
