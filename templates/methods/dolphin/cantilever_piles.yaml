title: 単杭式ドルフィン | Dolphin of cantilever piles
terms:
  pile_count: 杭の本数 | Number of piles
  pile_load: 杭1本当りの許容水平力 | Allowable load on one pile
  pile_energy: 杭1本当りの吸収エネルギー | Energy absorbed by one pile
remarks:
  beyond_piles:
    ja: 採用値が、杭1本当りの許容水平力の合計を超えている。曲げ応力度の照査は、この採用値に対するものではない。
    en: The adopted load exceeds the sum of the piles' allowable loads. The check of stress does not cover it.
figures:
  piles: 杭の配置（模式図）と杭1本のたわみ | The piles in outline, and the deflection of one
labels:
  plan: 平面 | Plan
  fixed_point: 仮想固定点 | Virtual fixed point
text:
  purpose:
    ja: >-
      杭の曲げ応力度が許容値に達するときの水平力と、それまでにドルフィンが吸収する弾性エネルギーを求める。各杭は、仮想固定点で固定された頭部自由の等断面片持ちばり（{{ see_figure("piles") }}）とし、水平力を等しく分担するものとする。
    en: >-
      This chapter finds the load at which the piles reach their allowable bending stress, and the elastic energy that the dolphin has
      stored by then. Each pile is a free-headed cantilever of constant section, clamped at its virtual fixed point
      ({{ see_figure("piles") }}), and all share the load equally.
  pile_load:
    ja: 固定点の曲げモーメントが抵抗モーメントに等しくなる水平力である。
    en: This load brings the moment at the fixed point to the allowable moment.
