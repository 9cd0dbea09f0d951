title: 中空円筒型ゴム防舷材 | Hollow cylindrical rubber fender
terms:
  diameter: 防舷材の外径 | Outer diameter
  compression_ratio: 外径に対する設計変形量の比 | Design compression over diameter
  compression: 設計変形量 | Design compression
  reaction: 設計変形量における反力 | Reaction at the design compression
  working_reaction: 有効接岸エネルギーを吸収したときの反力 | Reaction when just the berthing energy is absorbed
figures:
  line: 防舷材の断面と、反力と変形量の関係 | Section of the fender, and its reaction against compression
text:
  purpose:
    ja: >-
      有効接岸エネルギーを吸収するのに必要な中空円筒型ゴム防舷材の長さと、その反力を求める。反力は変形量に比例するものとする。吸収するエネルギーは、{{ see_figure("line") }}の直線の下の面積である。
    en: >-
      This chapter finds the length of hollow cylindrical rubber fender that absorbs the berthing energy, and its reaction. The
      reaction is proportional to the compression, and the energy is the area under the line in {{ see_figure("line") }}.
