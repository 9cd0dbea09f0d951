title: 斜杭の自重によるたわみ | Sag of raked piles under their own weight
indices:
  i: 杭{} | Pile {}
terms:
  weight_per_length: 単位長さ当り重量 | Weight per length
  piles: 斜杭 | Raked piles
  piles.rake: 鉛直からの傾斜角 | Rake from the vertical
  piles.length: 片持ちばりの長さ | Length of the cantilever
  transverse_load: 杭直角方向の分力 | Load across the pile
  sag: たわみ | Sag
  moment: 固定端モーメント | Moment at the fixed end
  max_sag: 最大たわみ | Greatest sag
rows:
  pile: 杭 | Pile
tables:
  piles: 各斜杭のたわみと曲げ | Sag and bending of each pile
figures:
  pile: たわみが最大の斜杭（たわみは拡大） | The pile that sags most, its sag enlarged
remarks:
  own_weight_buckles:
    ja: この長さでは、自重の軸方向成分が自重による座屈荷重の 1/5（本計算法の目安）を超える。式はその影響を含まず、撓みと曲げモーメントは過小である。長さと断面を確かめ、杭を仮受けするか、付加曲げを別に求めること。
    en: >-
      At this length, the weight along the pile is over a fifth of what would buckle it, which is this method's own threshold. The
      formula leaves that out, so the sag and the moment are too low. Check the length and the section; then prop the pile, or
      find the added bending separately.
text:
  purpose:
    ja: >-
      上部工に固定される前の斜杭を片持ちばりとみなし（{{ see_figure("pile") }}）、自重による杭頭のたわみを求める。長さは杭軸に沿って測る。浮力は考慮しない。
    en: >-
      Until the deck holds it, a raked pile is a cantilever ({{ see_figure("pile") }}), and its head sags under its own weight. Lengths
      run along the pile. Buoyancy is ignored.
  moment:
    ja: 出典はたわみだけを求めており、曲げは本書で加えたものである。
    en: The paper finds the sag alone; the bending is this method's addition.
  conclusion:
    ja: 以上より、杭頭は自重によって杭直角方向に最大 {{ value("max_sag") }} たわむ。
    en: A head therefore sags by up to {{ value("max_sag") }}, square to its pile.
