title: ウェルの水平抵抗による仮想固定点 | Virtual fixed point of a rigid pile
terms:
  free_length: 自由長 | Free length
  embedment: 根入れ長 | Embedment
  horizontal_load: 杭頭の水平力 | Horizontal load at the head
  rotation_depth: 回転中心の深さ | Depth of the centre of rotation
  max_pressure: 最大抵抗土圧 | Greatest resisting pressure
figures:
  pile: 剛な杭と抵抗土圧の分布 | Rigid pile and the soil pressure on it
labels:
  pressure: 抵抗土圧 | Soil pressure
remarks:
  not_rigid:
    ja: 杭幅の 20 倍（杭幅を与えないときは 20 m。本書の目安）を超え、剛な杭とはみなせない。仮想固定点は深すぎ、杭が分担する水平力は過小となる。Chang の式による方法を用いること。
    en: >-
      This is over 20 widths, or 20 m where no width is given, which is the threshold of this book for a rigid pile. The fixed
      point comes out too deep, and the pile's share of a load too small. Use Chang's method.
text:
  purpose:
    ja: >-
      杭をウェルのような剛体とみなし、抵抗土圧が最大となる深さを仮想固定点とする（{{ see_figure("pile") }}）。この深さは根入れ長とともに増すため、短く剛な杭にのみ適用できる。文献は考え方だけを示しており、以下の式は釣合い条件から導いたものである。
    en: >-
      The pile is taken as rigid, like a well, and its fixed point is put where the soil pressure is greatest
      ({{ see_figure("pile") }}). That depth grows with the embedment, so the method suits only short, stiff piles. The paper gives
      the idea alone; the formulas are derived from equilibrium.
  pressure:
    ja: 深さ $y$ の抵抗土圧 $p$ は、最大値を $p_1$、回転中心の深さを $y_0$ とする放物線で表す。
    en: The pressure $p$ at depth $y$ is a parabola, with its crest $p_1$ and its zero at the centre of rotation $y_0$.
  rotation_depth:
    ja: 水平力とモーメントの釣合いによる。
    en: This follows from the balance of forces and of moments.
  max_pressure:
    ja: 放物線の頂点の値である。杭先端に生じる逆向きの土圧は、これより大きい。
    en: This is the crest of the parabola. The reverse pressure at the tip is larger.
