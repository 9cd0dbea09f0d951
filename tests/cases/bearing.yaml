# Worked examples; tests/README.md explains the keys.
- id: nanao-sand
  source: Iijima 1964, §4 ii
  method: bearing.n_value
  given: {soil: sand, n_value: 30}
  adopt: {friction_angle: 35 deg}
  expect: {friction_angle_peck: 36.0000 deg, friction_angle_meyerhof: 40.0000 deg, friction_angle: 35.0000 deg}
  printed: {friction_angle_peck: 36 deg, friction_angle_meyerhof: 40 deg, friction_angle: 35 deg}

- id: nanao-clay
  source: Iijima 1964, §4 ii
  method: bearing.n_value
  given: {soil: clay, n_value: 10, unconfined_strength: 1.4 kgf/cm^2}
  adopt: {cohesion: 6.5 tf/m^2}
  expect: {cohesion_terzaghi_peck: 6.25000 tf/m^2, cohesion_from_tests: 7.00000 tf/m^2, cohesion: 6.50000 tf/m^2}
  printed: {cohesion_terzaghi_peck: 6 tf/m^2, cohesion_from_tests: 7 tf/m^2, cohesion: 6.5 tf/m^2}

- id: nanao-soils-local-shear
  source: constructed example after Iijima 1964, §4 ii
  method: bearing.static
  given:
    formula: terzaghi_local
    embedment: 14 m
    tip_area: 0.1963 m^2
    perimeter: 1.571 m
    diameter: 0.5 m
    shaft_start: 3 m
    vertical_load: 60 tf
    layers:
    - {thickness: 9 m, unit_weight: 0.7 tf/m^3, cohesion: 6.5 tf/m^2}
    - {thickness: 10 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}
  expect: {'shaft_length[1]': 6.00000 m, 'mean_overburden[1]': 4.20000 tf/m^2, 'shaft_resistance[1]': 6.50000 tf/m^2,
    'layer_capacity[1]': 61.2690 tf, 'shaft_length[2]': 5.00000 m, 'mean_overburden[2]': 8.80000 tf/m^2, 'shaft_resistance[2]': 1.61868
      tf/m^2, 'layer_capacity[2]': 12.7147 tf, shaft_capacity: 73.9837 tf, tip_overburden: 11.3000 tf/m^2, tip_friction_angle: 25.0234
      deg, cohesion_factor: 25.1781, weight_factor: 9.2123, overburden_factor: 12.7533, tip_pressure: 145.494 tf/m^2,
    tip_capacity: 28.5604 tf, ultimate_capacity: 102.544 tf, allowable_capacity: 68.3628 tf, achieved_safety_factor: 1.70907}

- id: nanao-soils-general-shear
  source: constructed example
  method: bearing.static
  given:
    formula: terzaghi_general
    embedment: 14 m
    tip_area: 0.1963 m^2
    perimeter: 1.571 m
    diameter: 0.5 m
    shaft_start: 3 m
    vertical_load: 60 tf
    layers:
    - {thickness: 9 m, unit_weight: 0.7 tf/m^3, cohesion: 6.5 tf/m^2}
    - {thickness: 10 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}
  expect: {'shaft_length[1]': 6.00000 m, 'mean_overburden[1]': 4.20000 tf/m^2, 'shaft_resistance[1]': 6.50000 tf/m^2,
    'layer_capacity[1]': 61.2690 tf, 'shaft_length[2]': 5.00000 m, 'mean_overburden[2]': 8.80000 tf/m^2, 'shaft_resistance[2]': 1.61868
      tf/m^2, 'layer_capacity[2]': 12.7147 tf, shaft_capacity: 73.9837 tf, tip_overburden: 11.3000 tf/m^2, tip_friction_angle: 35.0000
      deg, cohesion_factor: 57.7539, weight_factor: 47.2775, overburden_factor: 41.4397, tip_pressure: 475.361 tf/m^2,
    tip_capacity: 93.3133 tf, ultimate_capacity: 167.297 tf, allowable_capacity: 111.531 tf, achieved_safety_factor: 2.78828}

- id: nanao-soils-dorr
  source: constructed example
  method: bearing.static
  given:
    formula: dorr
    embedment: 14 m
    tip_area: 0.1963 m^2
    perimeter: 1.571 m
    diameter: 0.5 m
    shaft_start: 3 m
    vertical_load: 60 tf
    layers:
    - {thickness: 9 m, unit_weight: 0.7 tf/m^3, cohesion: 6.5 tf/m^2}
    - {thickness: 10 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}
  expect: {'shaft_length[1]': 6.00000 m, 'mean_overburden[1]': 4.20000 tf/m^2, 'shaft_resistance[1]': 6.50000 tf/m^2,
    'layer_capacity[1]': 61.2690 tf, 'shaft_length[2]': 5.00000 m, 'mean_overburden[2]': 8.80000 tf/m^2, 'shaft_resistance[2]': 5.65707
      tf/m^2, 'layer_capacity[2]': 44.4363 tf, shaft_capacity: 105.705 tf, tip_overburden: 11.3000 tf/m^2, overburden_factor: 3.69017,
    tip_pressure: 41.6989 tf/m^2, tip_capacity: 8.18550 tf, ultimate_capacity: 113.891 tf, allowable_capacity: 75.9272
      tf, achieved_safety_factor: 1.89818}

- id: clay-tip-square
  source: constructed example
  method: bearing.static
  given:
    formula: terzaghi_general
    embedment: 8 m
    tip_area: 0.25 m^2
    perimeter: 2 m
    diameter: 0.5 m
    shaft_start: 3 m
    vertical_load: 40 tf
    layers:
    - {thickness: 9 m, unit_weight: 0.7 tf/m^3, cohesion: 6.5 tf/m^2}
    - {thickness: 10 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}
    tip_shape: square
    surcharge: 1 tf/m^2
  expect: {'shaft_length[1]': 5.00000 m, 'mean_overburden[1]': 4.85000 tf/m^2, 'shaft_resistance[1]': 6.50000 tf/m^2,
    'layer_capacity[1]': 65.0000 tf, shaft_capacity: 65.0000 tf, tip_overburden: 6.60000 tf/m^2, tip_cohesion: 6.50000
      tf/m^2, cohesion_factor: 5.71239, overburden_factor: 1.0, tip_pressure: 54.8697 tf/m^2, tip_capacity: 13.7174 tf,
    ultimate_capacity: 78.7174 tf, allowable_capacity: 52.4783 tf, achieved_safety_factor: 1.96794}

- id: pull-out
  source: constructed example
  method: bearing.static
  given:
    formula: terzaghi_local
    embedment: 14 m
    tip_area: 0.1963 m^2
    perimeter: 1.571 m
    diameter: 0.5 m
    shaft_start: 3 m
    vertical_load: 20 tf
    layers:
    - {thickness: 9 m, unit_weight: 0.7 tf/m^3, cohesion: 6.5 tf/m^2}
    - {thickness: 10 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}
    direction: tension
    safety_factor: 3
  expect: {'shaft_length[1]': 6.00000 m, 'mean_overburden[1]': 4.20000 tf/m^2, 'shaft_resistance[1]': 6.50000 tf/m^2,
    'layer_capacity[1]': 61.2690 tf, 'shaft_length[2]': 5.00000 m, 'mean_overburden[2]': 8.80000 tf/m^2, 'shaft_resistance[2]': 1.61868
      tf/m^2, 'layer_capacity[2]': 12.7147 tf, shaft_capacity: 73.9837 tf, ultimate_capacity: 73.9837 tf, allowable_capacity: 24.6612
      tf, achieved_safety_factor: 3.69919}

- id: shiogama-embedment
  source: Iijima 1964, §4 i
  method: bearing.embedment
  given:
    formula: terzaghi_local
    tip_area: 0.1 m^2
    perimeter: 1.2 m
    diameter: 0.3 m
    vertical_load: 80 tf
    safety_factor: 1.5
    layers:
    - {thickness: 6 m, unit_weight: 1.0 tf/m^3, adhesion: 30 tf/m^2, tip_resistance: 400 tf/m^2}
  expect: {required_capacity: 120.000 tf, required_embedment: 2.22222 m, embedment: 2.22222 m, 'shaft_length[1]': 2.22222
      m, 'mean_overburden[1]': 1.11111 tf/m^2, 'shaft_resistance[1]': 30.0000 tf/m^2, 'layer_capacity[1]': 80.0000 tf,
    shaft_capacity: 80.0000 tf, tip_overburden: 2.22222 tf/m^2, tip_pressure: 400.000 tf/m^2, tip_capacity: 40.0000 tf,
    ultimate_capacity: 120.000 tf, allowable_capacity: 80.0000 tf, achieved_safety_factor: 1.5}
  printed: {tip_capacity: 40 tf}

- id: embedment-stops-on-bearing-layer
  source: constructed example
  method: bearing.embedment
  given:
    formula: terzaghi_general
    tip_area: 0.1963 m^2
    perimeter: 1.571 m
    diameter: 0.5 m
    vertical_load: 50 tf
    extra_length: 1.5 m
    layers:
    - {thickness: 12 m, unit_weight: 0.6 tf/m^3, cohesion: 2 tf/m^2}
    - {thickness: 8 m, unit_weight: 1.0 tf/m^3, friction_angle: 35 deg}
  expect: {required_capacity: 75.0000 tf, required_embedment: 12.0000 m, embedment: 13.5000 m, 'shaft_length[1]': 12.0000
      m, 'mean_overburden[1]': 3.60000 tf/m^2, 'shaft_resistance[1]': 2.00000 tf/m^2, 'layer_capacity[1]': 37.7040 tf,
    'shaft_length[2]': 1.50000 m, 'mean_overburden[2]': 7.95000 tf/m^2, 'shaft_resistance[2]': 1.46233 tf/m^2, 'layer_capacity[2]': 3.44599
      tf, shaft_capacity: 41.1500 tf, tip_overburden: 8.70000 tf/m^2, tip_friction_angle: 35.0000 deg, cohesion_factor: 57.7539,
    weight_factor: 47.2775, overburden_factor: 41.4397, tip_pressure: 367.617 tf/m^2, tip_capacity: 72.1633 tf, ultimate_capacity: 113.313
      tf, allowable_capacity: 75.5422 tf, achieved_safety_factor: 2.26627}

- id: hiley-paper-form
  source: constructed example after Iijima 1964, §4 i b
  method: bearing.hiley
  given:
    ram_weight: 2 tf
    pile_weight: 1 tf
    drop_height: 1.5 m
    records:
    - {set: 14 mm}
    - {set: 11 mm}
    - {set: 10 mm}
  expect: {blow_energy: 3.00000 tf*m, impact_efficiency: 0.666667, 'capacity[1]': 100.000 tf, 'capacity[2]': 127.273 tf,
    'capacity[3]': 140.000 tf}

- id: hiley-with-rebound
  source: constructed example
  method: bearing.hiley
  given:
    ram_weight: 2.2 tf
    pile_weight: 3.3 tf
    energy: 5.5 tf*m
    efficiency: 0.8
    restitution: 0.5
    records:
    - {set: 0.4 cm, rebound: 1.6 cm}
  expect: {blow_energy: 5.50000 tf*m, impact_efficiency: 0.55, 'capacity[1]': 201.667 tf}

- id: shiogama-adhesion
  source: Iijima 1964, §4 i c, d
  method: bearing.adhesion
  given:
    tip_resistance: 400 tf/m^2
    tip_area: 0.1 m^2
    perimeter: 1.2 m
    tests:
    - {embedment: 1.5 m, capacity: 100 tf}
    - {embedment: 2.0 m, capacity: 130 tf}
    - {embedment: 2.5 m, capacity: 140 tf}
  adopt: {design_adhesion: 30 tf/m^2}
  expect: {tip_capacity: 40.0000 tf, 'axial_capacity[1]': 100.000 tf, 'shaft_area[1]': 1.80000 m^2, 'adhesion[1]': 33.3333
      tf/m^2, 'axial_capacity[2]': 130.000 tf, 'shaft_area[2]': 2.40000 m^2, 'adhesion[2]': 37.5000 tf/m^2, 'axial_capacity[3]': 140.000
      tf, 'shaft_area[3]': 3.00000 m^2, 'adhesion[3]': 33.3333 tf/m^2, mean_adhesion: 34.7222 tf/m^2, design_adhesion: 30.0000
      tf/m^2}
  printed: {tip_capacity: 40 tf, 'shaft_area[1]': 1.8 m^2, 'adhesion[1]': 33 tf/m^2, 'adhesion[2]': 38 tf/m^2, 'adhesion[3]': 33
      tf/m^2, design_adhesion: 30 tf/m^2}

- id: adhesion-from-raked-pair
  source: constructed example after Iijima 1964, §4 i a
  method: bearing.adhesion
  given:
    perimeter: 1.2 m
    tests:
    - {embedment: 2.5 m, horizontal_load: 35 tf, rake: 15 deg, partner_rake: 25 deg}
  expect: {'axial_capacity[1]': 49.3488 tf, 'shaft_area[1]': 3.00000 m^2, 'adhesion[1]': 16.4496 tf/m^2, mean_adhesion: 16.4496
      tf/m^2, design_adhesion: 16.4496 tf/m^2}

- id: load-test-six-criteria
  source: constructed example after Iijima 1964, §4 iii b
  method: bearing.load_test
  given:
    readings:
    - {load: 30 tf, settlement: 1.7 mm}
    - {load: 60 tf, settlement: 3.6 mm, residual_settlement: 0.3 mm}
    - {load: 90 tf, settlement: 5.9 mm, residual_settlement: 0.8 mm}
    - {load: 110 tf, settlement: 7.9 mm}
    - {load: 120 tf, settlement: 9.3 mm, residual_settlement: 2.3 mm}
    - {load: 130 tf, settlement: 11.6 mm}
    - {load: 140 tf, settlement: 18.0 mm, residual_settlement: 9.4 mm}
    - {load: 150 tf, settlement: 27.5 mm}
  expect: {initial_slope: 0.0600000 mm/tf, final_slope: 0.950000 mm/tf, elastic_slope: 0.0591028 mm/tf, load_at_tangent_intersection: 129.176
      tf, load_at_knee: 120.000 tf, load_at_total_settlement: 135.313 tf, load_at_residual_settlement: 130.423 tf, load_at_settlement_rate: 125.488
      tf, load_at_slope_ratio: 125.156 tf, ultimate_capacity: 127.593 tf}

- id: load-test-no-failure
  source: constructed example
  method: bearing.load_test
  given:
    readings:
    - {load: 40 tf, settlement: 2.0 mm}
    - {load: 80 tf, settlement: 4.2 mm}
    - {load: 120 tf, settlement: 6.7 mm}
    - {load: 160 tf, settlement: 9.8 mm}
  expect: {initial_slope: 0.0525000 mm/tf, final_slope: 0.0775000 mm/tf, elastic_slope: 0.0525000 mm/tf, ultimate_capacity: 160.000
      tf}

- id: muroran-allowable
  source: Iijima 1964, §4 iii a
  method: bearing.allowable
  given:
    estimates:
    - {name: load-settlement curve, capacity: 120 tf}
    safety_factor: 2.6
    limits:
    - {name: settlement 15 mm, load: 100 tf, safety_factor: 2}
  expect: {lowest_estimate: 120.000 tf, mean_estimate: 120.000 tf, ultimate_capacity: 120.000 tf, allowable_from_ultimate: 46.1538
      tf, 'allowable_from_limit[1]': 50.0000 tf, allowable_capacity: 46.1538 tf}
  printed: {allowable_from_ultimate: 50 tf, 'allowable_from_limit[1]': 50 tf, allowable_capacity: 50 tf}
  wrong: [allowable_from_ultimate, allowable_capacity]

- id: maya-ultimate
  source: Iijima 1964, §4 iii b
  method: bearing.allowable
  given:
    combine: mean
    safety_factor: 2.0
    estimates:
    - {name: tangent intersection, capacity: 128 tf}
    - {name: knee, capacity: 125 tf}
    - {name: total settlement, capacity: 135 tf}
    - {name: residual settlement, capacity: 135 tf}
    - {name: settlement rate, capacity: 130 tf}
    - {name: slope ratio, capacity: 130 tf}
  adopt: {ultimate_capacity: 130 tf}
  expect: {lowest_estimate: 125.000 tf, mean_estimate: 130.500 tf, ultimate_capacity: 130.000 tf, allowable_from_ultimate: 65.0000
      tf, allowable_capacity: 65.0000 tf}
  printed: {ultimate_capacity: 130 tf}

- id: maizuru-ultimate
  source: Iijima 1964, §4 iii c
  method: bearing.allowable
  given:
    estimates:
    - {name: static formula, capacity: 180 tf}
    - {name: driving formula, capacity: 200 tf}
    - {name: second load test, capacity: 160 tf}
  expect: {lowest_estimate: 160.000 tf, mean_estimate: 180.000 tf, ultimate_capacity: 160.000 tf, allowable_from_ultimate: 106.667
      tf, allowable_capacity: 106.667 tf}
  printed: {ultimate_capacity: 160 tf}
