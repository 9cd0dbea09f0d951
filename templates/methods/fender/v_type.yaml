title: V型ゴム防舷材 | V-type rubber fender
terms:
  height: 防舷材の高さ | Height of the fender
  energy_coefficient: 吸収エネルギーの比例係数 | Energy coefficient
  reaction_coefficient: 反力の比例係数 | Reaction coefficient
figures:
  shape: V型ゴム防舷材 | V-type rubber fender
text:
  purpose:
    ja: >-
      有効接岸エネルギーを吸収するのに必要なV型ゴム防舷材（{{ see_figure("shape") }}）の長さと、その反力を求める。特性曲線が直線でないため、製品の比例係数を用いる。
    en: >-
      This chapter finds the length of V-type rubber fender ({{ see_figure("shape") }}) that absorbs the berthing energy, and its
      reaction. Its curve is not straight, so the maker's coefficients are used.
