title: 残留水圧 | Residual water pressure
theory: 壁の両側の静水圧の差 | The difference of the hydrostatic pressures on the two sides
terms:
  front_level: 前面の水位 | Water level in front
  bottom_level: 壁の下端高 | Level of the bottom of the wall
  residual_level: 残留水位 | Residual water level
  high_water_level: 満潮位 | High water level
  residual_ratio: 潮位差に対する残留水位差の比 | Residual head as a share of the tidal range
  head: 残留水位差 | Residual head
  depth: 前面の水位から下端までの深さ | Depth of the bottom below the water in front
  pressure: 残留水圧強度 | Residual pressure
  horizontal_force: 残留水圧の合力 | Resultant of the residual pressure
figures:
  diagram: 水位と残留水圧の分布 | Water levels and the residual pressure
text:
  purpose:
    ja: >-
      壁の背後の水位が前面より高いとき、両側の静水圧の差が海側へ働く。この差は残留水位で 0、前面の水位より下では一定である（{{ see_figure("diagram") }}）。浸透流は考えず、壁の単位延長当りで計算する。
    en: >-
      When the water behind the wall stands above the sea, the difference of the two hydrostatic pressures pushes the wall seaward.
      It is zero at the residual level, and constant below the level in front ({{ see_figure("diagram") }}). Seepage is ignored, and
      all is per unit length of wall.
  conclusion:
    ja: 以上より、残留水圧の合力は {{ value("horizontal_force") }} で、標高 {{ value("force_level") }} に海側へ働く。
    en: The residual pressure therefore adds up to {{ value("horizontal_force") }}, acting seaward at level {{ value("force_level") }}.
  level_only:
    ja: 以上より、残留水位は {{ value("residual_level") }} である。
    en: The residual water level is therefore {{ value("residual_level") }}.
  no_head: 水位差がないため、残留水圧は働かない。 | With no difference of level, no residual pressure acts.
