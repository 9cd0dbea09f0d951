# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: si
chapters:
  - id: pressure
    method: earth.pressure
    given:
      top_level: 3.0 m
      layers:
        - {thickness: 1.5 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg, wall_friction: 15 deg}
        - {thickness: 9.0 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 40 deg, wall_friction: 15 deg}
      water_level: 0.5 m
      surcharge: 10 kN/m^2
      seismic_coefficient: 0.10
  - id: residual_water
    method: earth.residual_water
    given:
      front_level: 0.0 m
      bottom_level: -7.5 m
      high_water_level: 1.5 m
  - id: dynamic_water
    method: earth.dynamic_water
    given:
      seismic_coefficient: 0.10
      water_level: 0.0 m
      seabed_level: -7.5 m
