# Worked examples; tests/README.md explains the keys.
- id: fixed-panel-series
  source: constructed
  method: caisson.series
  given:
    height: 8 m
    youngs_modulus: 25 GPa
    poisson_ratio: 0.2
    joints:
    - {name: A, x: 0 m, y: 0 m, restraint: fixed}
    - {name: B, x: 4 m, y: 0 m, restraint: fixed}
    walls:
    - {start: A, end: B, thickness: 0.4 m, pressure: 80 kN/m^2}
    points:
    - {wall: 1, along: 0, up: 0.25}
    - {wall: 1, along: 0.5, up: 0}
    - {wall: 1, along: 0.5, up: 0.5}
    - {wall: 1, along: 0.25, up: 0.1}
  expect: {'length[1]': 4.00000 m, 'rigidity[1]': 138889 kN*m, 'max_horizontal_moment[1]': 35.1452 kN*m/m, 'min_horizontal_moment[1]': -70.5874
      kN*m/m, 'max_vertical_moment[1]': 15.6917 kN*m/m, 'min_vertical_moment[1]': -60.1124 kN*m/m, 'max_deflection[1]': 0.253298
      mm, 'horizontal_moment[1]': -66.9139 kN*m/m, 'vertical_moment[2]': -60.1124 kN*m/m, 'deflection[3]': 0.207815 mm,
    'horizontal_moment[3]': 29.0198 kN*m/m, 'vertical_moment[3]': 1.67647 kN*m/m, 'deflection[4]': 0.0514090 mm, 'horizontal_moment[4]': 4.67522
      kN*m/m}

- id: fixed-panel-plate
  source: constructed
  method: caisson.plate
  given:
    height: 8 m
    youngs_modulus: 25 GPa
    poisson_ratio: 0.2
    joints:
    - {name: A, x: 0 m, y: 0 m, restraint: fixed}
    - {name: B, x: 4 m, y: 0 m, restraint: fixed}
    walls:
    - {start: A, end: B, thickness: 0.4 m, pressure: 80 kN/m^2}
    points:
    - {wall: 1, along: 0, up: 0.25}
    - {wall: 1, along: 0.5, up: 0}
    - {wall: 1, along: 0.5, up: 0.5}
    - {wall: 1, along: 0.25, up: 0.1}
  rtol: 0.002
  expect: {'length[1]': 4.00000 m, 'rigidity[1]': 138889 kN*m, 'max_horizontal_moment[1]': 30.2486 kN*m/m, 'min_horizontal_moment[1]': -63.8634
      kN*m/m, 'max_vertical_moment[1]': 16.5098 kN*m/m, 'min_vertical_moment[1]': -58.6450 kN*m/m, 'max_deflection[1]': 0.214752
      mm, 'horizontal_moment[1]': -61.0738 kN*m/m, 'vertical_moment[1]': -12.2148 kN*m/m, 'horizontal_moment[2]': -11.7290
      kN*m/m, 'vertical_moment[2]': -58.6450 kN*m/m, 'deflection[3]': 0.187746 mm, 'horizontal_moment[3]': 26.2119 kN*m/m,
    'vertical_moment[3]': 7.24504 kN*m/m, 'deflection[4]': 0.0453921 mm, 'horizontal_moment[4]': 4.28542 kN*m/m, 'vertical_moment[4]': 1.69091
      kN*m/m, 'twisting_moment[4]': -10.8276 kN*m/m}

- id: fixed-panel-three-terms
  source: constructed
  method: caisson.series
  given:
    height: 8 m
    youngs_modulus: 25 GPa
    poisson_ratio: 0.2
    joints:
    - {name: A, x: 0 m, y: 0 m, restraint: fixed}
    - {name: B, x: 4 m, y: 0 m, restraint: fixed}
    walls:
    - {start: A, end: B, thickness: 0.4 m, pressure: 80 kN/m^2}
    points:
    - {wall: 1, along: 0, up: 0.25}
    - {wall: 1, along: 0.5, up: 0}
    - {wall: 1, along: 0.5, up: 0.5}
    - {wall: 1, along: 0.25, up: 0.1}
    terms: 3
  expect: {'horizontal_moment[1]': -57.8445 kN*m/m, 'vertical_moment[2]': -28.5158 kN*m/m, 'deflection[3]': 0.235233 mm}

- id: one-cell-series
  source: constructed
  method: caisson.series
  given:
    height: 6 m
    youngs_modulus: 25 GPa
    joints:
    - {name: A1, x: 0 m, y: 0 m}
    - {name: A2, x: 3 m, y: 0 m}
    - {name: B1, x: 0 m, y: 5 m}
    - {name: B2, x: 3 m, y: 5 m}
    walls:
    - {start: A1, end: B1, thickness: 0.35 m, pressure: 60 kN/m^2}
    - {start: B1, end: B2, thickness: 0.35 m, pressure: 60 kN/m^2}
    - {start: B2, end: A2, thickness: 0.35 m, pressure: 60 kN/m^2}
    - {start: A2, end: A1, thickness: 0.35 m, pressure: 60 kN/m^2}
    points:
    - {wall: 1, along: 0.5, up: 1}
    - {wall: 1, along: 1, up: 0.5}
    - {wall: 2, along: 0.5, up: 0.5}
  expect: {'length[1]': 5.00000 m, 'rigidity[1]': 93044.7 kN*m, 'max_horizontal_moment[1]': 34.3400 kN*m/m, 'min_horizontal_moment[1]': -43.9510
      kN*m/m, 'max_vertical_moment[1]': 21.6721 kN*m/m, 'min_vertical_moment[1]': -74.5765 kN*m/m, 'max_deflection[1]': 0.741188
      mm, 'max_horizontal_moment[2]': 6.95241 kN*m/m, 'min_horizontal_moment[2]': -43.9510 kN*m/m, 'max_vertical_moment[2]': 8.65022
      kN*m/m, 'min_vertical_moment[2]': -14.9117 kN*m/m, 'max_deflection[2]': 0.146553 mm, 'deflection[1]': 0.290886 mm,
    'horizontal_moment[1]': 12.2453 kN*m/m, 'horizontal_moment[2]': -41.9910 kN*m/m, 'deflection[3]': -0.108510 mm, 'horizontal_moment[3]': -2.18521
      kN*m/m, 'vertical_moment[3]': -4.09942 kN*m/m, 'top_rotation[1]': 0.000144358 rad, 'top_rotation[2]': -0.000144358
      rad}

- id: one-cell-plate
  source: constructed
  method: caisson.plate
  given:
    height: 6 m
    youngs_modulus: 25 GPa
    joints:
    - {name: A1, x: 0 m, y: 0 m}
    - {name: A2, x: 3 m, y: 0 m}
    - {name: B1, x: 0 m, y: 5 m}
    - {name: B2, x: 3 m, y: 5 m}
    walls:
    - {start: A1, end: B1, thickness: 0.35 m, pressure: 60 kN/m^2}
    - {start: B1, end: B2, thickness: 0.35 m, pressure: 60 kN/m^2}
    - {start: B2, end: A2, thickness: 0.35 m, pressure: 60 kN/m^2}
    - {start: A2, end: A1, thickness: 0.35 m, pressure: 60 kN/m^2}
    points:
    - {wall: 1, along: 0.5, up: 1}
    - {wall: 1, along: 1, up: 0.5}
    - {wall: 2, along: 0.5, up: 0.5}
  rtol: 0.002
  expect: {'length[1]': 5.00000 m, 'rigidity[1]': 93044.7 kN*m, 'max_horizontal_moment[1]': 28.1219 kN*m/m, 'min_horizontal_moment[1]': -39.4551
      kN*m/m, 'max_vertical_moment[1]': 19.0765 kN*m/m, 'min_vertical_moment[1]': -67.4397 kN*m/m, 'max_deflection[1]': 0.573152
      mm, 'max_horizontal_moment[2]': 7.20653 kN*m/m, 'min_horizontal_moment[2]': -39.4531 kN*m/m, 'max_vertical_moment[2]': 6.96648
      kN*m/m, 'min_vertical_moment[2]': -15.0505 kN*m/m, 'max_deflection[2]': 0.142509 mm, 'deflection[1]': 0.453119 mm,
    'horizontal_moment[1]': 19.9612 kN*m/m, 'horizontal_moment[2]': -37.6762 kN*m/m, 'vertical_moment[2]': -7.53525 kN*m/m,
    'twisting_moment[2]': 2.59241 kN*m/m, 'deflection[3]': -0.0597395 mm, 'top_rotation[1]': 0.000196404 rad, 'top_rotation[2]': -0.000196404
      rad}

- id: ten-cells-afloat-series
  source: constructed
  method: caisson.series
  given:
    height: 12 m
    youngs_modulus: 25 GPa
    joints:
    - {name: A1, x: 0 m, y: 0 m}
    - {name: A2, x: 4 m, y: 0 m}
    - {name: A3, x: 8 m, y: 0 m}
    - {name: A4, x: 12 m, y: 0 m}
    - {name: A5, x: 16 m, y: 0 m}
    - {name: A6, x: 20 m, y: 0 m}
    - {name: B1, x: 0 m, y: 4.5 m}
    - {name: B2, x: 4 m, y: 4.5 m}
    - {name: B3, x: 8 m, y: 4.5 m}
    - {name: B4, x: 12 m, y: 4.5 m}
    - {name: B5, x: 16 m, y: 4.5 m}
    - {name: B6, x: 20 m, y: 4.5 m}
    - {name: C1, x: 0 m, y: 9 m}
    - {name: C2, x: 4 m, y: 9 m}
    - {name: C3, x: 8 m, y: 9 m}
    - {name: C4, x: 12 m, y: 9 m}
    - {name: C5, x: 16 m, y: 9 m}
    - {name: C6, x: 20 m, y: 9 m}
    walls:
    - {start: A1, end: B1, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: B1, end: C1, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C1, end: C2, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C2, end: C3, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C3, end: C4, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C4, end: C5, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C5, end: C6, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C6, end: B6, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: B6, end: A6, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A6, end: A5, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A5, end: A4, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A4, end: A3, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A3, end: A2, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A2, end: A1, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A2, end: B2, thickness: 0.2 m}
    - {start: B2, end: C2, thickness: 0.2 m}
    - {start: A3, end: B3, thickness: 0.2 m}
    - {start: B3, end: C3, thickness: 0.2 m}
    - {start: A4, end: B4, thickness: 0.2 m}
    - {start: B4, end: C4, thickness: 0.2 m}
    - {start: A5, end: B5, thickness: 0.2 m}
    - {start: B5, end: C5, thickness: 0.2 m}
    - {start: B1, end: B2, thickness: 0.2 m}
    - {start: B2, end: B3, thickness: 0.2 m}
    - {start: B3, end: B4, thickness: 0.2 m}
    - {start: B4, end: B5, thickness: 0.2 m}
    - {start: B5, end: B6, thickness: 0.2 m}
    points:
    - {wall: 1, along: 1, up: 0.25}
    - {wall: 3, along: 0.5, up: 0}
    - {wall: 4, along: 0.3, up: 0.2}
  expect: {'length[1]': 4.50000 m, 'rigidity[1]': 138889 kN*m, 'max_horizontal_moment[1]': 52.1194 kN*m/m, 'min_horizontal_moment[1]': -104.724
      kN*m/m, 'max_vertical_moment[1]': 22.8660 kN*m/m, 'min_vertical_moment[1]': -88.7619 kN*m/m, 'max_deflection[1]': 0.493737
      mm, 'max_horizontal_moment[3]': 40.1277 kN*m/m, 'min_horizontal_moment[3]': -92.7500 kN*m/m, 'max_vertical_moment[3]': 17.7555
      kN*m/m, 'min_vertical_moment[3]': -67.0854 kN*m/m, 'max_deflection[3]': 0.271194 mm, 'max_horizontal_moment[5]': 41.9853
      kN*m/m, 'min_horizontal_moment[5]': -84.7187 kN*m/m, 'max_vertical_moment[5]': 17.8239 kN*m/m, 'min_vertical_moment[5]': -69.4773
      kN*m/m, 'max_deflection[5]': 0.300938 mm, 'horizontal_moment[1]': -104.724 kN*m/m, 'vertical_moment[2]': -67.0854
      kN*m/m, 'deflection[3]': 0.217440 mm, 'horizontal_moment[3]': 22.4532 kN*m/m, 'vertical_moment[3]': 10.2038 kN*m/m,
    'top_rotation[1]': -6.16559e-06 rad, 'top_rotation[14]': -2.48994e-06 rad}

- id: ten-cells-afloat-plate
  source: constructed
  method: caisson.plate
  given:
    height: 12 m
    youngs_modulus: 25 GPa
    joints:
    - {name: A1, x: 0 m, y: 0 m}
    - {name: A2, x: 4 m, y: 0 m}
    - {name: A3, x: 8 m, y: 0 m}
    - {name: A4, x: 12 m, y: 0 m}
    - {name: A5, x: 16 m, y: 0 m}
    - {name: A6, x: 20 m, y: 0 m}
    - {name: B1, x: 0 m, y: 4.5 m}
    - {name: B2, x: 4 m, y: 4.5 m}
    - {name: B3, x: 8 m, y: 4.5 m}
    - {name: B4, x: 12 m, y: 4.5 m}
    - {name: B5, x: 16 m, y: 4.5 m}
    - {name: B6, x: 20 m, y: 4.5 m}
    - {name: C1, x: 0 m, y: 9 m}
    - {name: C2, x: 4 m, y: 9 m}
    - {name: C3, x: 8 m, y: 9 m}
    - {name: C4, x: 12 m, y: 9 m}
    - {name: C5, x: 16 m, y: 9 m}
    - {name: C6, x: 20 m, y: 9 m}
    walls:
    - {start: A1, end: B1, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: B1, end: C1, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C1, end: C2, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C2, end: C3, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C3, end: C4, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C4, end: C5, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C5, end: C6, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: C6, end: B6, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: B6, end: A6, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A6, end: A5, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A5, end: A4, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A4, end: A3, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A3, end: A2, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A2, end: A1, thickness: 0.4 m, pressure: 90.9 kN/m^2, load_height: 9 m}
    - {start: A2, end: B2, thickness: 0.2 m}
    - {start: B2, end: C2, thickness: 0.2 m}
    - {start: A3, end: B3, thickness: 0.2 m}
    - {start: B3, end: C3, thickness: 0.2 m}
    - {start: A4, end: B4, thickness: 0.2 m}
    - {start: B4, end: C4, thickness: 0.2 m}
    - {start: A5, end: B5, thickness: 0.2 m}
    - {start: B5, end: C5, thickness: 0.2 m}
    - {start: B1, end: B2, thickness: 0.2 m}
    - {start: B2, end: B3, thickness: 0.2 m}
    - {start: B3, end: B4, thickness: 0.2 m}
    - {start: B4, end: B5, thickness: 0.2 m}
    - {start: B5, end: B6, thickness: 0.2 m}
    points:
    - {wall: 1, along: 1, up: 0.25}
    - {wall: 3, along: 0.5, up: 0}
    - {wall: 4, along: 0.3, up: 0.2}
  rtol: 0.002
  expect: {'length[1]': 4.50000 m, 'rigidity[1]': 138889 kN*m, 'max_horizontal_moment[1]': 44.5280 kN*m/m, 'min_horizontal_moment[1]': -94.1086
      kN*m/m, 'max_vertical_moment[1]': 24.1480 kN*m/m, 'min_vertical_moment[1]': -86.2793 kN*m/m, 'max_deflection[1]': 0.413498
      mm, 'max_horizontal_moment[3]': 35.1899 kN*m/m, 'min_horizontal_moment[3]': -84.2206 kN*m/m, 'max_vertical_moment[3]': 18.7048
      kN*m/m, 'min_vertical_moment[3]': -66.1736 kN*m/m, 'max_deflection[3]': 0.237535 mm, 'max_horizontal_moment[5]': 36.5083
      kN*m/m, 'min_horizontal_moment[5]': -76.9958 kN*m/m, 'max_vertical_moment[5]': 19.0150 kN*m/m, 'min_vertical_moment[5]': -68.2921
      kN*m/m, 'max_deflection[5]': 0.258950 mm, 'horizontal_moment[1]': -94.1086 kN*m/m, 'vertical_moment[1]': -18.8217
      kN*m/m, 'horizontal_moment[2]': -13.2347 kN*m/m, 'vertical_moment[2]': -66.1736 kN*m/m, 'deflection[3]': 0.184801
      mm, 'horizontal_moment[3]': 21.0412 kN*m/m, 'vertical_moment[3]': 11.4687 kN*m/m, 'twisting_moment[3]': -2.80368
      kN*m/m, 'top_rotation[1]': 1.85066e-06 rad, 'top_rotation[14]': 1.51308e-06 rad}

- id: handbook-panel
  source: Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, table 45, b/a = 0.6, as quoted in the Pynite
    examples
  method: caisson.plate
  given:
    height: 0.6 m
    youngs_modulus: 11666.667 kN/m^2
    poisson_ratio: 0.1666667
    joints:
    - {name: A, x: 0 m, y: 0 m, restraint: fixed}
    - {name: B, x: 1 m, y: 0 m, restraint: fixed}
    walls:
    - {start: A, end: B, thickness: 0.1 m, pressure: 1 kN/m^2}
    points:
    - {wall: 1, along: 0.5, up: 1}
    - {wall: 1, along: 0, up: 0.5}
    - {wall: 1, along: 0.5, up: 0}
  rtol: 0.002
  expect: {'deflection[1]': 0.000564334 m, 'horizontal_moment[2]': -0.0163432 kN*m/m, 'vertical_moment[3]': -0.0248794
      kN*m/m}
  printed: {'deflection[1]': 0.00069 m, 'horizontal_moment[2]': -0.0131 kN*m/m, 'vertical_moment[3]': -0.0242 kN*m/m}
  wrong: ['deflection[1]', 'horizontal_moment[2]', 'vertical_moment[3]']

- id: one-square-cell-afloat
  source: constructed
  method: caisson.afloat
  given: {spans_across: [9.5 m], spans_along: [9.5 m], height: 10 m, outer_wall: 0.5 m, slab: 1 m, concrete_unit_weight: 25 kN/m^3,
    water_unit_weight: 10 kN/m^3}
  expect: {empty_weight: 6775 kN, draught: 6.775 m, freeboard: 3.225 m, gravity_height: 3.65498 m, buoyancy_height: 3.3875 m,
    metacentric_height: 0.962530 m}
