title: 接岸エネルギー | Berthing energy
terms:
  fixed_factor: 偏心係数（指定値） | Eccentricity factor, as specified
figures:
  plan: 接岸時の平面図 | Plan of the ship as it berths
labels:
  centre: 重心 G | Centre of gravity G
  length: 船長 | Ship length
  contact: 接岸点 | Contact point
text:
  purpose:
    ja: >-
      接岸する船舶の運動エネルギーのうち、係船岸が吸収すべき有効接岸エネルギーを求める。{{ see_figure("plan") }}のように接岸点が重心から離れていると、エネルギーの一部は船の回転として残る。
    en: >-
      This chapter finds the part of the ship's kinetic energy that the berth must absorb. Where the ship touches away from its
      centre of gravity, as in {{ see_figure("plan") }}, some of the energy stays in its turning.
  purpose_fixed:
    ja: 接岸する船舶（{{ see_figure("plan") }}）の運動エネルギーに指定の係数を乗じて、係船岸が吸収すべき有効接岸エネルギーを求める。
    en: The berth must absorb a specified share of the kinetic energy of the ship in {{ see_figure("plan") }}.
  conclusion:
    ja: 以上より、有効接岸エネルギーを {{ value("energy") }} とする。
    en: The berth must therefore absorb {{ value("energy") }}.
