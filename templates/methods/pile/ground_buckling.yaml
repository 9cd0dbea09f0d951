title: 地中での杭の座屈 | Buckling of a pile in the ground
terms:
  soil_modulus: 地盤の弾性係数 | Modulus of the soil
  subgrade_modulus: 横方向地盤反力係数 | Lateral subgrade modulus
  diameter: 杭径 | Diameter of the pile
  yield_load: 降伏荷重 | Yield load
  required_soil_modulus: 地盤の所要弾性係数 | Required modulus of the soil
  modulus_ratio: 弾性係数の比 | Ratio of the moduli
  half_wavelength: 座屈半波長 | Half wavelength
checks:
  yields_first: 地中での座屈の照査 | Buckling in the ground
figures:
  wave: 地盤ばねに支えられた杭の座屈形 | Buckled shape of the pile on its springs
labels:
  springs: 地盤ばね | Soil springs
text:
  purpose:
    ja: >-
      軟弱な粘土中の杭が、座屈（{{ see_figure("wave") }}）より先に降伏するかどうかを、Bjerrum の式によって確かめる。杭はまっすぐで十分に長く、地盤は弾性であるものとする。
    en: >-
      This chapter tests, by Bjerrum's criterion, whether a pile in soft clay yields before it buckles ({{ see_figure("wave") }}).
      The pile is taken as straight and long, and the soil as elastic.
  required_soil_modulus:
    ja: 座屈荷重が降伏荷重に等しくなる弾性係数である。出典はこれを地盤反力係数と呼ぶが、杭の単位長さ当りの値である。
    en: At this modulus the buckling load equals the yield load. The paper calls it a subgrade modulus, but it is for a unit length of pile.
  passed:
    ja: 以上より、杭は座屈より先に降伏する。地中での座屈は、杭の耐力を支配しない。
    en: The pile therefore yields first, and buckling in the ground does not govern its strength.
  failed:
    ja: 杭は降伏する前に、{{ value("buckling_load") }} で地中で座屈するおそれがある。
    en: The pile may buckle in the ground under {{ value("buckling_load") }}, before it yields.
