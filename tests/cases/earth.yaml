# Worked examples; tests/README.md explains the keys.
- id: quay-active-static
  source: constructed
  method: earth.pressure
  given:
    top_level: 3.5 m
    layers:
    - {thickness: 2 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 30 deg, wall_friction: 15
        deg}
    - {thickness: 11.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 40 deg, wall_friction: 15
        deg}
    water_level: 0.6 m
    water_unit_weight: 10.1 kN/m^3
    surcharge: 20 kN/m^2
  expect: {'bottom_level[1]': 1.50000 m, 'bottom_level[2]': 0.600000 m, 'bottom_level[3]': -10.0000 m, 'effective_stress[1]': 56.0000
      kN/m^2, 'effective_stress[2]': 72.2000 kN/m^2, 'effective_stress[3]': 177.140 kN/m^2, 'coefficient[1]': 0.301417,
    'coefficient[2]': 0.20105, 'coefficient[3]': 0.20105, 'top_pressure[1]': 5.82292 kN/m^2, 'top_pressure[2]': 10.8752
      kN/m^2, 'top_pressure[3]': 14.0212 kN/m^2, 'bottom_pressure[1]': 16.3042 kN/m^2, 'bottom_pressure[2]': 14.0212 kN/m^2,
    'bottom_pressure[3]': 34.4006 kN/m^2, 'segment_horizontal_force[1]': 22.1271 kN/m, 'segment_horizontal_force[2]': 11.2034
      kN/m, 'segment_horizontal_force[3]': 256.636 kN/m, 'segment_vertical_force[1]': 5.92894 kN/m, 'segment_vertical_force[2]': 3.00194
      kN/m, 'segment_vertical_force[3]': 68.7653 kN/m, 'segment_level[1]': 2.34211 m, 'segment_level[2]': 1.03105 m, 'segment_level[3]': -5.44354
      m, horizontal_force: 289.966 kN/m, vertical_force: 77.6962 kN/m, moment: 1566.03 kN*m/m, force_level: -4.59926 m,
    vertical_force_level: -4.59926 m}

- id: quay-active-seismic
  source: constructed
  method: earth.pressure
  given:
    top_level: 3.5 m
    layers:
    - {thickness: 2 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 30 deg, wall_friction: 15
        deg}
    - {thickness: 11.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 40 deg, wall_friction: 15
        deg}
    water_level: 0.6 m
    water_unit_weight: 10.1 kN/m^3
    surcharge: 10 kN/m^2
    seismic_coefficient: 0.12
  expect: {'bottom_level[1]': 1.50000 m, 'bottom_level[2]': 0.600000 m, 'bottom_level[3]': -10.0000 m, 'effective_stress[1]': 46.0000
      kN/m^2, 'effective_stress[2]': 62.2000 kN/m^2, 'effective_stress[3]': 167.140 kN/m^2, 'apparent_seismic_coefficient[1]': 0.12,
    'apparent_seismic_coefficient[2]': 0.12, 'apparent_seismic_coefficient[3]': 0.176018, 'coefficient[1]': 0.383111,
    'coefficient[2]': 0.264776, 'coefficient[3]': 0.300284, 'top_pressure[1]': 3.70056 kN/m^2, 'top_pressure[2]': 11.7647
      kN/m^2, 'top_pressure[3]': 18.0413 kN/m^2, 'bottom_pressure[1]': 17.0226 kN/m^2, 'bottom_pressure[2]': 15.9079 kN/m^2,
    'bottom_pressure[3]': 48.4794 kN/m^2, 'segment_horizontal_force[1]': 20.7232 kN/m, 'segment_horizontal_force[2]': 12.4526
      kN/m, 'segment_horizontal_force[3]': 352.559 kN/m, 'segment_vertical_force[1]': 5.55275 kN/m, 'segment_vertical_force[2]': 3.33668
      kN/m, 'segment_vertical_force[3]': 94.4680 kN/m, 'segment_level[1]': 2.28571 m, 'segment_level[2]': 1.02754 m, 'segment_level[3]': -5.50838
      m, horizontal_force: 385.735 kN/m, vertical_force: 103.357 kN/m, moment: 1975.48 kN*m/m, force_level: -4.87865 m,
    vertical_force_level: -4.87865 m}

- id: quay-residual-water
  source: constructed
  method: earth.residual_water
  given: {front_level: 0 m, bottom_level: -10 m, high_water_level: 1.8 m}
  expect: {residual_level: 0.600000 m, head: 0.600000 m, pressure: 6.06000 kN/m^2, horizontal_force: 62.4180 kN/m, moment: 321.544
      kN*m/m, force_level: -4.84854 m}

- id: quay-dynamic-water
  source: constructed
  method: earth.dynamic_water
  given: {seismic_coefficient: 0.12, water_level: 0 m, seabed_level: -10 m}
  expect: {depth: 10.0000 m, bottom_pressure: 10.6050 kN/m^2, horizontal_force: 70.7000 kN/m, force_level: -6.00000 m,
    moment: 282.800 kN*m/m}

- id: battered-wall-sloping-fill
  source: constructed
  method: earth.pressure
  given:
    top_level: 6 m
    layers:
    - {thickness: 6 m, unit_weight: 1.8 tf/m^3, friction_angle: 35 deg, wall_friction: 15 deg}
    surcharge: 1 tf/m^2
    wall_angle: 10 deg
    ground_slope: 8 deg
    seismic_coefficient: 0.15
  expect: {'effective_stress[1]': 11.7758 tf/m^2, 'apparent_seismic_coefficient[1]': 0.15, 'coefficient[1]': 0.485179,
    'top_pressure[1]': 0.429088 tf/m^2, 'bottom_pressure[1]': 5.17808 tf/m^2, 'segment_horizontal_force[1]': 16.8215 tf/m,
    'segment_vertical_force[1]': 7.84400 tf/m, 'segment_level[1]': 2.15305 m, horizontal_force: 16.8215 tf/m, vertical_force: 7.84400
      tf/m, moment: 36.2176 tf*m/m, force_level: 2.15305 m, vertical_force_level: 2.15305 m}

- id: passive-submerged
  source: constructed
  method: earth.pressure
  given:
    side: passive
    top_level: -10 m
    layers:
    - {thickness: 1.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 30 deg, wall_friction: 15
        deg}
    - {thickness: 2 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction: 15
        deg}
    water_level: 0 m
    seismic_coefficient: 0.1
    apparent_seismic: simple
  expect: {'bottom_level[1]': -11.5000 m, 'bottom_level[2]': -13.5000 m, 'effective_stress[1]': 14.8500 kN/m^2, 'effective_stress[2]': 34.6500
      kN/m^2, 'apparent_seismic_coefficient[1]': 0.20202, 'apparent_seismic_coefficient[2]': 0.20202, 'coefficient[1]': 4.11996,
    'coefficient[2]': 5.55483, 'top_pressure[2]': 79.6784 kN/m^2, 'bottom_pressure[1]': 59.0967 kN/m^2, 'bottom_pressure[2]': 185.916
      kN/m^2, 'segment_horizontal_force[1]': 44.3225 kN/m, 'segment_horizontal_force[2]': 265.595 kN/m, 'segment_vertical_force[1]': -11.8762
      kN/m, 'segment_vertical_force[2]': -71.1659 kN/m, 'segment_level[1]': -11.0000 m, 'segment_level[2]': -12.6333 m,
    horizontal_force: 309.917 kN/m, vertical_force: -83.0421 kN/m, moment: 340.988 kN*m/m, force_level: -12.3997 m, vertical_force_level: -12.3997
      m}

- id: clay-with-tension-zone
  source: constructed
  method: earth.pressure
  given:
    top_level: 3 m
    layers:
    - {thickness: 4 m, unit_weight: 16 kN/m^3, saturated_unit_weight: 16.5 kN/m^3, cohesion: 15 kN/m^2}
    - {thickness: 3 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 30 deg, wall_friction: 15
        deg}
    water_level: 0 m
    surcharge: 10 kN/m^2
  expect: {'bottom_level[2]': -1.00000 m, 'bottom_level[3]': -4.00000 m, 'effective_stress[1]': 58.0000 kN/m^2, 'effective_stress[2]': 64.4000
      kN/m^2, 'effective_stress[3]': 94.1000 kN/m^2, 'coefficient[1]': 1.0, 'coefficient[2]': 1.0, 'coefficient[3]': 0.301417,
    'top_pressure[2]': 28.0000 kN/m^2, 'top_pressure[3]': 18.7498 kN/m^2, 'bottom_pressure[1]': 28.0000 kN/m^2, 'bottom_pressure[2]': 34.4000
      kN/m^2, 'bottom_pressure[3]': 27.3969 kN/m^2, 'segment_horizontal_force[1]': 24.5000 kN/m, 'segment_horizontal_force[2]': 31.2000
      kN/m, 'segment_horizontal_force[3]': 69.2200 kN/m, 'segment_vertical_force[3]': 18.5474 kN/m, 'segment_level[1]': 0.583333
      m, 'segment_level[2]': -0.517094 m, 'segment_level[3]': -2.59369 m, horizontal_force: 124.920 kN/m, vertical_force: 18.5474
      kN/m, moment: 318.303 kN*m/m, force_level: -1.45194 m, vertical_force_level: -2.59369 m}

- id: dynamic-water-both-faces
  source: constructed
  method: earth.dynamic_water
  given: {seismic_coefficient: 0.15, water_level: 2 m, seabed_level: -12 m, bottom_level: -9 m, faces: 2}
  expect: {depth: 14.0000 m, bottom_pressure: 16.4506 kN/m^2, horizontal_force: 241.275 kN/m, force_level: -4.60000 m,
    moment: 1061.61 kN*m/m}
