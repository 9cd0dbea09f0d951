title: 地震時動水圧 | Dynamic water pressure
theory: ウェスタガードの近似式 | Westergaard's approximation
terms:
  water_level: 前面の水位 | Water level in front
  seabed_level: 海底面の標高 | Level of the seabed
  bottom_level: 壁面の下端高 | Level of the bottom of the face
  faces: 自由水に接する面の数 | Number of faces in free water
  depth: 水深 | Depth of water
  face_depth: 水面から壁面の下端までの深さ | Depth of the bottom of the face
  bottom_pressure: 下端の動水圧強度（片面） | Pressure at the bottom, on one face
  horizontal_force: 動水圧合力 | Resultant of the dynamic pressure
figures:
  diagram: 動水圧の分布と合力 | Dynamic water pressure and its resultant
text:
  purpose:
    ja: >-
      地震時に鉛直な壁面へ働く動水圧を、ウェスタガードの近似式により、壁の単位延長当りで求める。動水圧は水面からの深さの平方根に比例する（{{ see_figure("diagram") }}）。
    en: >-
      The pressure of the water on a vertical face in an earthquake is found by Westergaard's approximation, per unit length of wall.
      It grows with the square root of the depth ({{ see_figure("diagram") }}).
  conclusion:
    ja: 以上より、動水圧合力は {{ value("horizontal_force") }} で、標高 {{ value("force_level") }} に働く。
    en: The dynamic pressure therefore adds up to {{ value("horizontal_force") }}, acting at level {{ value("force_level") }}.
  no_earthquake: 地震を考えないので、動水圧は働かない。 | No earthquake acts, so there is no dynamic pressure.
  one_face:
    ja: 岸壁では、これを前面に海側へ働かせる。背後の間隙水の慣性は、土圧の見かけの震度に含まれている。
    en: On a quay it acts seaward, on the front alone. The inertia of the pore water behind is in the apparent seismic coefficient of the earth pressure.
  both_faces:
    ja: 一方の面の圧力増加と他方の面の圧力減少は同じ向きに働くので、合力は両面の和である。
    en: The push on one face and the suction on the other act the same way, so the resultant is that of both.
