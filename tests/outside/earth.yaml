# Other people's figures; tests/README.md explains the keys.
- id: earth-budhu-active
  source: Budhu, as quoted in snakesonabrain/groundhog (tests/excavations/test_basic.py).
  method: earth.pressure
  given:
    side: active
    top_level: 0 m
    layers:
    - {thickness: 5 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg, wall_friction: 20 deg}
    wall_angle: 5 deg
    ground_slope: 5 deg
  expect: {'coefficient[1]': 0.358}
  rtol: 0.0014

- id: earth-fhwa-gec11-e7
  source: FHWA GEC-11, example E7, as quoted in soconnell345-geotech/GeotechStaffEngineer (validation_examples/INVENTORY.md), V-011.
  method: earth.pressure
  given:
    top_level: 0 m
    layers:
    - {thickness: 7.815072 m, unit_weight: 19.635933 kN/m^3, friction_angle: 30 deg, wall_friction: 30 deg}
    seismic_coefficient: 0.206
  expect: {'coefficient[1]': 0.4785, horizontal_force: 248.388 kN/m, vertical_force: 143.385 kN/m}
  rtol: 0.001

- id: earth-caltrans-7-2
  source: Caltrans Trenching and Shoring Manual, example 7-2, as quoted in soconnell345-geotech/GeotechStaffEngineer (validation_examples/INVENTORY.md),
    V-025. It rounds Ka to three digits.
  method: earth.pressure
  given:
    top_level: 0 m
    layers:
    - {thickness: 1.2192 m, unit_weight: 20.42137 kN/m^3, friction_angle: 37 deg, wall_friction: 0 deg}
    - {thickness: 7.9248 m, unit_weight: 16.085756 kN/m^3, friction_angle: 30 deg, wall_friction: 0 deg, saturated_unit_weight: 16.085756 kN/m^3}
    water_level: -3.048 m
    water_unit_weight: 9.8022578 kN/m^3
  expect:
    bottom_pressure[1]: 6.19954 kN/m^2
    top_pressure[2]: 8.29095 kN/m^2
    bottom_pressure[2]: 18.0872 kN/m^2
    bottom_pressure[3]: 30.8425 kN/m^2
    horizontal_force: 177.037 kN/m
  rtol: 0.002

- id: earth-mononobe-okabe-1
  source: Calculated with geotech-staff-engineer 5.33.0 (seismic_geotech), which takes the wall's angle with the opposite sign.
  method: earth.pressure
  given:
    side: passive
    top_level: 0 m
    layers:
    - {thickness: 6 m, unit_weight: 18 kN/m^3, friction_angle: 40 deg, wall_friction: 14 deg}
    wall_angle: 15 deg
    ground_slope: 4 deg
    seismic_coefficient: 0.15
  expect: {'coefficient[1]': 5.558097}
  rtol: 0.00001

- id: earth-mononobe-okabe-2
  source: Calculated with geotech-staff-engineer 5.33.0 (seismic_geotech), which takes the wall's angle with the opposite sign.
  method: earth.pressure
  given:
    side: active
    top_level: 0 m
    layers:
    - {thickness: 6 m, unit_weight: 18 kN/m^3, friction_angle: 29 deg, wall_friction: 7 deg}
    wall_angle: -14 deg
    ground_slope: 4 deg
    seismic_coefficient: 0.25
  expect: {'coefficient[1]': 0.4674025}
  rtol: 0.00001

- id: earth-groundhog-0
  source: Calculated with groundhog 0.15.0 (earthpressurecoefficients_poncelet).
  method: earth.pressure
  given:
    side: active
    top_level: 0 m
    layers:
    - {thickness: 6 m, unit_weight: 18 kN/m^3, friction_angle: 36 deg, wall_friction: 16 deg}
    wall_angle: 12 deg
    ground_slope: 10 deg
  expect: {'coefficient[1]': 0.3738064}
  rtol: 0.00001

- id: earth-groundhog-1
  source: Calculated with groundhog 0.15.0 (earthpressurecoefficients_poncelet).
  method: earth.pressure
  given:
    side: passive
    top_level: 0 m
    layers:
    - {thickness: 6 m, unit_weight: 18 kN/m^3, friction_angle: 36 deg, wall_friction: 16 deg}
    wall_angle: 12 deg
    ground_slope: 10 deg
  expect: {'coefficient[1]': 7.754384}
  rtol: 0.00001

- id: dynamic-water
  source: No printed example, but the formulas (7/12) k w h² at 0.4 h and (7/8) k w √(h y), as public files on GitHub quote them, evaluated by a model.
  method: earth.dynamic_water
  given: {seismic_coefficient: 0.2, water_level: 0 m, seabed_level: -12 m, water_unit_weight: 9.81 kN/m^3}
  expect: {horizontal_force: 164.808 kN/m, force_level: -7.2 m, bottom_pressure: 20.601 kN/m^2}
  rtol: 0.00001
