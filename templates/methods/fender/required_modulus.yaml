title: 防舷材群の所要ばね定数 | Required modulus of a group of fenders
indices:
  i: 防舷材{} | Fender {}
terms:
  fenders.compression: 平均変形量 | Mean compression
  energy_term: ばね定数当りの吸収エネルギー | Energy per unit modulus
  energy_term_sum: ばね定数当りの吸収エネルギーの合計 | Total energy per unit modulus
  spring_modulus: 所要ばね定数（単位長さ当り） | Required spring modulus, per length
tables:
  terms: 各防舷材の変形量と吸収エネルギー | Compression and energy of each fender
figures:
  plan: 仮定した各防舷材の変形量 | Compressions assumed
text:
  purpose:
    ja: >-
      船形と接岸方法から各防舷材の変形量を{{ see_figure("plan") }}のように仮定し、この変形で有効接岸エネルギーをちょうど吸収するばね定数を求める。反力は変形量に比例するものとする。
    en: >-
      The hull's shape and approach give the compressions in {{ see_figure("plan") }}. This chapter finds the modulus at which
      linear fenders so compressed just absorb the berthing energy.
  conclusion:
    ja: したがって、ばね定数 {{ value("spring_modulus") }} の防舷材を要する。
    en: The fenders therefore need a modulus of {{ value("spring_modulus") }}.
