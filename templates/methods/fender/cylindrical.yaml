title: 中空円筒型ゴム防舷材 | Hollow cylindrical rubber fender
terms:
  diameter: 防舷材の外径 | Outer diameter
  compression_ratio: 外径に対する設計変形量の比 | Design compression over diameter
  compression: 設計変形量 | Design compression
  reaction: 設計変形量における反力 | Reaction at the design compression
  working_reaction: 有効接岸エネルギーを吸収したときの反力 | Reaction when just the berthing energy is absorbed
figures:
  line: 防舷材の断面と、反力と変形量の関係 | Section of the fender, and its reaction against compression
remarks:
  bore_closed:
    ja: 外径の 55 %（本計算法の目安）を超える。中空部は外径の約半分の変形でつぶれ、その後は反力が急増するため、反力は過小となる。変形量を外径の半分までとするか、特性曲線を用いること。
    en: >-
      This is over 55 % of the diameter, this method's own threshold. The bore closes at about half, and the reaction then rises
      steeply, so it is understated. Compress the fender by half at most, or use its tested curve.
text:
  purpose:
    ja: >-
      有効接岸エネルギーを吸収するのに必要な中空円筒型ゴム防舷材の長さと、その反力を求める。反力は変形量に比例するものとする。吸収するエネルギーは、{{ see_figure("line") }}の直線の下の面積である。
    en: >-
      This chapter finds the length of hollow cylindrical rubber fender that absorbs the berthing energy, and its reaction. The
      reaction is proportional to the compression, and the energy is the area under the line in {{ see_figure("line") }}.
