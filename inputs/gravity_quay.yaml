# A caisson quay in an earthquake, from its earth pressure to its circular slip. The quay is made up, not a built one.
title: {ja: ケーソン式岸壁（−10 m）地震時の安定計算, en: Stability of a caisson quay in an earthquake}
units: si
project:
  facility: {ja: −10 m 岸壁（計算例）, en: Quay in 10 m of water (an example)}
  date: 2026-04-01
  revision: A
text:
  ja: |
    設計震度 {{ k }} の地震時について、土圧と水圧を求め、壁体の滑動、転倒、基礎の支持力を照査する。円弧すべりは常時について照査する。
    断面、土質定数および所要安全率は、計算の流れを示すために仮定した値であり、特定の基準によるものではない。
  en: |
    This book finds the earth and water pressures under a seismic coefficient of {{ k }}, and checks the wall for sliding, overturning
    and bearing. Circular slip is checked without the earthquake. The section, the soils and the required factors of safety are
    assumed in order to show the calculation, and follow no particular standard.

given:
  k: 0.12
  crown_level: +3.5 m
  base_level: -10.0 m
  low_water: {value: 0.0 m, label: {ja: 干潮位, en: Low water level}}
  base_width: 11.0 m
  gamma_w: 10.1 kN/m^3
  gamma_t: {value: 18 kN/m^3, label: {ja: 裏込めの単位体積重量, en: Unit weight of the backfill}}
  gamma_sat: {value: 20 kN/m^3, label: {ja: 裏込め・捨石・砂の飽和単位体積重量, en: "Saturated unit weight of backfill, rubble and sand"}}

chapters:
  - id: residual
    method: earth.residual_water
    given:
      front_level: =low_water
      bottom_level: =base_level
      high_water_level: +1.8 m
      water_unit_weight: =gamma_w

  - id: earth
    method: earth.pressure
    given:
      top_level: =crown_level
      layers:
        - {thickness: 2.0 m, unit_weight: =gamma_t, friction_angle: 30 deg, wall_friction: 15 deg}
        - {thickness: 11.5 m, unit_weight: =gamma_t, saturated_unit_weight: =gamma_sat, friction_angle: 40 deg, wall_friction: 15 deg}
      water_level: =residual.residual_level
      water_unit_weight: =gamma_w
      surcharge: 10 kN/m^2
      seismic_coefficient: =k

  - id: dynamic
    method: earth.dynamic_water
    given:
      seismic_coefficient: =k
      water_level: =low_water
      seabed_level: =base_level
      water_unit_weight: =gamma_w

  - id: wall
    method: gravity.stability
    given:
      base_width: =base_width
      base_level: =base_level
      blocks:
        - name: {ja: ケーソン, en: Caisson}
          unit_weight: 21 kN/m^3
          points: &caisson [
            {x: 0.0 m, level: -10.0 m}, {x: 11.0 m, level: -10.0 m}, {x: 11.0 m, level: -9.2 m}, {x: 10.0 m, level: -8.8 m},
            {x: 10.0 m, level: 1.5 m}, {x: 1.0 m, level: 1.5 m}, {x: 1.0 m, level: -8.8 m}, {x: 0.0 m, level: -9.2 m}]
        - name: {ja: 上部工, en: Crown}
          unit_weight: 22.6 kN/m^3
          points: &crown [{x: 1.0 m, level: 1.5 m}, {x: 4.0 m, level: 1.5 m}, {x: 3.0 m, level: 3.5 m}, {x: 1.0 m, level: 3.5 m}]
        - name: {ja: 壁体上の土, en: Soil on the wall}
          unit_weight: =gamma_t
          saturated_unit_weight: =gamma_sat
          points: [
            {x: 4.0 m, level: 1.5 m}, {x: 10.0 m, level: 1.5 m}, {x: 10.0 m, level: -8.8 m}, {x: 11.0 m, level: -9.2 m},
            {x: 11.0 m, level: 3.5 m}, {x: 3.0 m, level: 3.5 m}]
      water_level: =residual.residual_level
      water_unit_weight: =gamma_w
      seismic_coefficient: =k
      loads:
        - name: {ja: 土圧, en: Earth}
          horizontal_load: =earth.horizontal_force
          level: =earth.force_level
          vertical_load: =earth.vertical_force
          x: =base_width
        - {name: {ja: 残留水圧, en: Residual water}, horizontal_load: =residual.horizontal_force, level: =residual.force_level}
        - {name: {ja: 動水圧, en: Dynamic water}, horizontal_load: =dynamic.horizontal_force, level: =dynamic.force_level}
      friction_coefficient: 0.6
      required_sliding: 1.0
      required_overturning: 1.1
      allowable_pressure: 500 kN/m^2

  - id: ground
    method: gravity.bearing
    given:
      vertical_load: =wall.vertical_force
      horizontal_load: =wall.horizontal_force
      effective_width: =wall.effective_width
      mound_thickness: 3.0 m
      mound_unit_weight: =gamma_sat - gamma_w
      unit_weight: =gamma_sat - gamma_w
      friction_angle: &sand 40 deg
      overburden: =mound_unit_weight * mound_thickness
      required_safety: 1.0

  - id: mound
    method: gravity.circular_slip
    title: {ja: 偏心傾斜荷重に対するマウンドの支持力, en: Bearing of the mound under the eccentric and inclined load}
    text:
      ja: 壁体と裏込めを除き、換算等分布荷重 {{ wall.equivalent_pressure }} と水平力をマウンドの天端に与える。円は載荷幅の陸側の端を通るものとする。
      en: >-
        The wall and its backfill are left out. The equivalent pressure of {{ wall.equivalent_pressure }} and the horizontal force act on
        top of the mound, and every circle passes through the landward end of the load.
    given:
      slice_method: bishop
      regions:
        - name: {ja: 捨石マウンド, en: Mound}
          unit_weight: =gamma_sat
          friction_angle: 35 deg
          cohesion: 20 kN/m^2
          points: &mound [{x: -11.0 m, level: -13.0 m}, {x: 19.0 m, level: -13.0 m}, {x: 15.0 m, level: -10.0 m}, {x: -5.0 m, level: -10.0 m}]
        - &seabed
          name: {ja: 砂質土, en: Sand}
          unit_weight: =gamma_sat
          friction_angle: *sand
          points: [{x: -80.0 m, level: -50.0 m}, {x: 90.0 m, level: -50.0 m}, {x: 90.0 m, level: -13.0 m}, {x: -80.0 m, level: -13.0 m}]
      water: {front_level: =low_water, unit_weight: =gamma_w}
      surcharges:
        - {from_x: 0 m, to_x: =wall.effective_width, pressure: =wall.equivalent_pressure}
      loads:
        - {name: {ja: 底面の水平力, en: Shear on the base}, horizontal_load: =wall.horizontal_force, x: =wall.resultant_distance, level: =base_level}
      search:
        centres: {from_x: -16 m, to_x: 0 m, columns: 9, from_level: -6 m, to_level: 22 m, rows: 8}
        through: {x: =wall.effective_width, level: =base_level}
      required_safety: 1.0

  - id: slip
    method: gravity.circular_slip
    title: {ja: 常時の円弧すべり, en: Circular slip without the earthquake}
    given:
      regions:
        - {name: {ja: ケーソン, en: Caisson}, unit_weight: "=wall.given.blocks[1].unit_weight", points: *caisson, rigid: true}
        - {name: {ja: 上部工, en: Crown}, unit_weight: "=wall.given.blocks[2].unit_weight", points: *crown, rigid: true}
        - name: {ja: 裏込め, en: Backfill}
          unit_weight: =gamma_t
          saturated_unit_weight: =gamma_sat
          friction_angle: 30 deg
          points: [
            {x: 4.0 m, level: 1.5 m}, {x: 10.0 m, level: 1.5 m}, {x: 10.0 m, level: -8.8 m}, {x: 11.0 m, level: -9.2 m},
            {x: 11.0 m, level: -10.0 m}, {x: 15.0 m, level: -10.0 m}, {x: 19.0 m, level: -13.0 m}, {x: 90.0 m, level: -13.0 m},
            {x: 90.0 m, level: 3.5 m}, {x: 3.0 m, level: 3.5 m}]
        - {name: {ja: 捨石マウンド, en: Mound}, unit_weight: =gamma_sat, friction_angle: 40 deg, points: *mound}
        - *seabed
      water: {front_level: =low_water, residual_level: =residual.residual_level, step_x: 1.0 m, unit_weight: =gamma_w}
      surcharges:
        - {from_x: 1.0 m, to_x: 90.0 m, pressure: 20 kN/m^2}
      search:
        centres: {from_x: -12 m, to_x: 6 m, columns: 10, from_level: 4 m, to_level: 18 m, rows: 8}
        through: {x: =base_width, level: =base_level}
      required_safety: 1.3
