# Other people's figures; tests/README.md explains the keys.
- id: slip-fredlund-krahn-ordinary
  source: Fredlund and Krahn (1977), the dry slope, as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification
    manual; mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: soil
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0 m, level: 18.288 m}
      - {x: -18.288 m, level: 18.288 m}
      - {x: -42.672 m, level: 6.096 m}
      - {x: -54.864 m, level: 6.096 m}
      - {x: -54.864 m, level: 0 m}
      unit_weight: 18.850496 kN/m^3
      saturated_unit_weight: 18.850496 kN/m^3
      cohesion: 28.728155 kN/m^2
      friction_angle: 20 deg
    slice_method: modified_fellenius
    circle: {x: -36.576 m, level: 27.432 m, radius: 24.384 m}
  expect: {safety_factor: 1.928}
  rtol: 0.002

- id: slip-acads-1a
  source: ACADS problem 1(a), as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual, no. 1.
  method: gravity.circular_slip
  given:
    regions:
    - name: soil
      points:
      - {x: 20 m, level: 20 m}
      - {x: 20 m, level: 25 m}
      - {x: 30 m, level: 25 m}
      - {x: 50 m, level: 35 m}
      - {x: 70 m, level: 35 m}
      - {x: 70 m, level: 20 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 3 kN/m^2
      friction_angle: 19.6 deg
    slice_method: bishop
    search:
      centres: {from_x: 24 m, to_x: 38 m, columns: 15, from_level: 42 m, to_level: 63 m, rows: 15}
      through: {x: 30 m, level: 25 m}
  expect: {safety_factor: 0.987}
  rtol: 0.004

- id: slip-acads-1d-seismic
  source: ACADS problem 1(d), as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual, no. 4.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 30 m, level: 25 m}
      - {x: 50 m, level: 35 m}
      - {x: 70 m, level: 35 m}
      - {x: 70 m, level: 31 m}
      - {x: 54 m, level: 31 m}
      - {x: 50 m, level: 29 m}
      - {x: 40 m, level: 27 m}
      unit_weight: 19.5 kN/m^3
      saturated_unit_weight: 19.5 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 38 deg
    - name: '2'
      points:
      - {x: 40 m, level: 27 m}
      - {x: 50 m, level: 29 m}
      - {x: 54 m, level: 31 m}
      - {x: 70 m, level: 31 m}
      - {x: 70 m, level: 24 m}
      - {x: 52 m, level: 24 m}
      unit_weight: 19.5 kN/m^3
      saturated_unit_weight: 19.5 kN/m^3
      cohesion: 5.3 kN/m^2
      friction_angle: 23 deg
    - name: '3'
      points:
      - {x: 20 m, level: 20 m}
      - {x: 20 m, level: 25 m}
      - {x: 30 m, level: 25 m}
      - {x: 40 m, level: 27 m}
      - {x: 52 m, level: 24 m}
      - {x: 70 m, level: 24 m}
      - {x: 70 m, level: 20 m}
      unit_weight: 19.5 kN/m^3
      saturated_unit_weight: 19.5 kN/m^3
      cohesion: 7.2 kN/m^2
      friction_angle: 20 deg
    slice_method: bishop
    search:
      centres: {from_x: 31 m, to_x: 38 m, columns: 15, from_level: 38 m, to_level: 52 m, rows: 15}
      through: {x: 30 m, level: 25 m}
    seismic_coefficient: 0.15
  expect: {safety_factor: 1.016}
  rtol: 0.004

- id: slip-acads-2b-talbingo
  source: ACADS problem 2(b), as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual, no. 6.
  method: gravity.circular_slip
  given:
    regions:
    - name: z0
      points:
      - {x: 0 m, level: 0 m}
      - {x: 315.5 m, level: 162 m}
      - {x: 302.2 m, level: 130.6 m}
      - {x: 168.1 m, level: 0 m}
      unit_weight: 20.4 kN/m^3
      saturated_unit_weight: 20.4 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 45 deg
    - name: z1
      points:
      - {x: 315.5 m, level: 162 m}
      - {x: 319.5 m, level: 162 m}
      - {x: 311.9 m, level: 130.6 m}
      - {x: 200.7 m, level: 0 m}
      - {x: 168.1 m, level: 0 m}
      - {x: 302.2 m, level: 130.6 m}
      unit_weight: 20.4 kN/m^3
      saturated_unit_weight: 20.4 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 45 deg
    - name: z2
      points:
      - {x: 319.5 m, level: 162 m}
      - {x: 321.6 m, level: 162 m}
      - {x: 328.8 m, level: 146.1 m}
      - {x: 331.3 m, level: 130.6 m}
      - {x: 307.1 m, level: 0 m}
      - {x: 200.7 m, level: 0 m}
      - {x: 311.9 m, level: 130.6 m}
      unit_weight: 18.1 kN/m^3
      saturated_unit_weight: 18.1 kN/m^3
      cohesion: 85 kN/m^2
      friction_angle: 23 deg
    - name: z3
      points:
      - {x: 321.6 m, level: 162 m}
      - {x: 327.6 m, level: 162 m}
      - {x: 331.3 m, level: 146.1 m}
      - {x: 333.7 m, level: 130.6 m}
      - {x: 310.7 m, level: 0 m}
      - {x: 307.1 m, level: 0 m}
      - {x: 331.3 m, level: 130.6 m}
      - {x: 328.8 m, level: 146.1 m}
      unit_weight: 20.4 kN/m^3
      saturated_unit_weight: 20.4 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 45 deg
    - name: z4
      points:
      - {x: 327.6 m, level: 162 m}
      - {x: 347 m, level: 130.6 m}
      - {x: 372.4 m, level: 0 m}
      - {x: 310.7 m, level: 0 m}
      - {x: 333.7 m, level: 130.6 m}
      - {x: 331.3 m, level: 146.1 m}
      unit_weight: 20.4 kN/m^3
      saturated_unit_weight: 20.4 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 45 deg
    - name: z5
      points:
      - {x: 327.6 m, level: 162 m}
      - {x: 386.9 m, level: 130.6 m}
      - {x: 394.1 m, level: 130.6 m}
      - {x: 453.4 m, level: 97.9 m}
      - {x: 460.6 m, level: 97.9 m}
      - {x: 515 m, level: 65.3 m}
      - {x: 521.1 m, level: 65.3 m}
      - {x: 577.9 m, level: 31.4 m}
      - {x: 585.1 m, level: 31.4 m}
      - {x: 648 m, level: 0 m}
      - {x: 372.4 m, level: 0 m}
      - {x: 347 m, level: 130.6 m}
      unit_weight: 20.4 kN/m^3
      saturated_unit_weight: 20.4 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 45 deg
    slice_method: bishop
    circle: {x: 100.3 m, level: 291 m, radius: 278.8 m}
  expect: {safety_factor: 2.208}
  rtol: 0.002

- id: slip-arai-tagyo-2
  source: Arai and Tagyo (1985), example 2, as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual,
    no. 15.
  method: gravity.circular_slip
  given:
    regions:
    - name: u
      points:
      - {x: 24 m, level: 19 m}
      - {x: 48 m, level: 35 m}
      - {x: 72 m, level: 35 m}
      unit_weight: 18.82 kN/m^3
      saturated_unit_weight: 18.82 kN/m^3
      cohesion: 29.4 kN/m^2
      friction_angle: 12 deg
    - name: m
      points:
      - {x: 0 m, level: 3 m}
      - {x: 0 m, level: 15 m}
      - {x: 18 m, level: 15 m}
      - {x: 24 m, level: 19 m}
      - {x: 72 m, level: 35 m}
      - {x: 96 m, level: 35 m}
      unit_weight: 18.82 kN/m^3
      saturated_unit_weight: 18.82 kN/m^3
      cohesion: 9.8 kN/m^2
      friction_angle: 5 deg
    - name: l
      points:
      - {x: 0 m, level: 3 m}
      - {x: 96 m, level: 35 m}
      - {x: 96 m, level: 3 m}
      unit_weight: 18.82 kN/m^3
      saturated_unit_weight: 18.82 kN/m^3
      cohesion: 294 kN/m^2
      friction_angle: 40 deg
    slice_method: bishop
    search:
      centres: {from_x: 22 m, to_x: 34 m, columns: 21, from_level: 36 m, to_level: 56 m, rows: 21}
      through: {x: 18 m, level: 15 m}
  expect: {safety_factor: 0.42}
  rtol: 0.01

- id: slip-yamagami-ueta-bishop
  source: Yamagami and Ueta (1988), as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual, no. 17.
  method: gravity.circular_slip
  given:
    regions:
    - name: soil
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0 m, level: 5 m}
      - {x: 5 m, level: 5 m}
      - {x: 15 m, level: 10 m}
      - {x: 25 m, level: 10 m}
      - {x: 25 m, level: 0 m}
      unit_weight: 17.64 kN/m^3
      saturated_unit_weight: 17.64 kN/m^3
      cohesion: 9.8 kN/m^2
      friction_angle: 10 deg
    slice_method: bishop
    search:
      centres: {from_x: 7 m, to_x: 11 m, columns: 9, from_level: 11 m, to_level: 17 m, rows: 9}
      tangent_levels: [3.6 m, 3.9 m, 4.1 m, 4.3 m, 4.5 m]
  expect: {safety_factor: 1.344}
  rtol: 0.005

- id: slip-low-gradient-bishop
  source: Low (1989), as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual, no. 23; the circle is
    the one that xslope finds.
  method: gravity.circular_slip
  given:
    regions:
    - name: u
      points:
      - {x: 10 m, level: 8 m}
      - {x: 26 m, level: 16 m}
      - {x: 40 m, level: 16 m}
      - {x: 40 m, level: 8 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 95 kN/m^2
      friction_angle: 15 deg
    - name: m
      points:
      - {x: 0 m, level: 4 m}
      - {x: 0 m, level: 8 m}
      - {x: 40 m, level: 8 m}
      - {x: 40 m, level: 4 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 15 kN/m^2
      friction_angle: 0 deg
    - name: l
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0 m, level: 4 m}
      - {x: 40 m, level: 4 m}
      - {x: 40 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 15 kN/m^2
      friction_angle: 0 deg
      cohesion_gradient: 3.75 kN/m^3
      cohesion_level: 4 m
    slice_method: bishop
    circle: {x: 19 m, level: 18.5 m, radius: 18 m}
  expect: {safety_factor: 1.192}
  rtol: 0.01

- id: slip-low-three-clays
  source: Low (1989), as quoted in njones61/xslope (benchmarks/rocscience, docs/verification) from the Slide2 verification manual, no. 24; mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: u
      points:
      - {x: 0 m, level: 9 m}
      - {x: 0 m, level: 13.5 m}
      - {x: -20 m, level: 13.5 m}
      - {x: -33.5 m, level: 9 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 30 kN/m^2
      friction_angle: 0 deg
    - name: m
      points:
      - {x: 0 m, level: 4.5 m}
      - {x: 0 m, level: 9 m}
      - {x: -33.5 m, level: 9 m}
      - {x: -38 m, level: 7.5 m}
      - {x: -60 m, level: 7.5 m}
      - {x: -60 m, level: 4.5 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 20 kN/m^2
      friction_angle: 0 deg
    - name: l
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0 m, level: 4.5 m}
      - {x: -60 m, level: 4.5 m}
      - {x: -60 m, level: 0 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 150 kN/m^2
      friction_angle: 0 deg
    slice_method: bishop
    search:
      centres: {from_x: -34 m, to_x: -26 m, columns: 15, from_level: 15 m, to_level: 27 m, rows: 15}
      tangent_levels: [4.5 m]
  expect: {safety_factor: 1.439}
  rtol: 0.005

- id: slip-duncan-wright-submerged-75
  source: Duncan and Wright (2005), figure 6.27, which is no. 70 of the Slide2 verification manual, as quoted in soconnell345-geotech/GeotechStaffEngineer
    (validation_examples/INVENTORY.md).
  method: gravity.circular_slip
  given:
    regions:
    - name: soil
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0 m, level: 4.572 m}
      - {x: 9.144 m, level: 4.572 m}
      - {x: 32.004 m, level: 13.716 m}
      - {x: 42.672 m, level: 13.716 m}
      - {x: 42.672 m, level: 0 m}
      unit_weight: 20.107195 kN/m^3
      saturated_unit_weight: 20.107195 kN/m^3
      cohesion: 4.7880259 kN/m^2
      friction_angle: 20 deg
    slice_method: bishop
    search:
      centres: {from_x: 11.5824 m, to_x: 18.288 m, columns: 15, from_level: 21.336 m, to_level: 35.052 m, rows: 15}
      through: {x: 9.144 m, level: 4.572 m}
    water: {front_level: 22.86 m, unit_weight: 9.8022578 kN/m^3}
  expect: {safety_factor: 1.6}
  rtol: 0.005

- id: slip-duncan-wright-submerged-105
  source: Duncan and Wright (2005), figure 6.27, which is no. 70 of the Slide2 verification manual, as quoted in soconnell345-geotech/GeotechStaffEngineer
    (validation_examples/INVENTORY.md).
  method: gravity.circular_slip
  given:
    regions:
    - name: soil
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0 m, level: 4.572 m}
      - {x: 9.144 m, level: 4.572 m}
      - {x: 32.004 m, level: 13.716 m}
      - {x: 42.672 m, level: 13.716 m}
      - {x: 42.672 m, level: 0 m}
      unit_weight: 20.107195 kN/m^3
      saturated_unit_weight: 20.107195 kN/m^3
      cohesion: 4.7880259 kN/m^2
      friction_angle: 20 deg
    slice_method: bishop
    search:
      centres: {from_x: 11.5824 m, to_x: 18.288 m, columns: 15, from_level: 21.336 m, to_level: 35.052 m, rows: 15}
      through: {x: 9.144 m, level: 4.572 m}
    water: {front_level: 32.004 m, unit_weight: 9.8022578 kN/m^3}
  expect: {safety_factor: 1.6}
  rtol: 0.005

- id: slip-pyslope-a-r2
  source: A result of Slide, as quoted in JesseBonanno/PySlope (pyslope/tests/test_validation_examples.py); mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 2 m}
  expect: {safety_factor: 1.272}
  rtol: 0.005

- id: slip-pyslope-a-r3
  source: A result of Slide, as quoted in JesseBonanno/PySlope (pyslope/tests/test_validation_examples.py); mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 3 m}
  expect: {safety_factor: 2.18}
  rtol: 0.005

- id: slip-pyslope-b-r3
  source: A result of Slide, as quoted in JesseBonanno/PySlope (pyslope/tests/test_validation_examples.py); mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 2 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 3 m}
  expect: {safety_factor: 2.266}
  rtol: 0.005

- id: slip-pyslope-b-r5
  source: A result of Slide, as quoted in JesseBonanno/PySlope (pyslope/tests/test_validation_examples.py); mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 2 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 5 m}
  expect: {safety_factor: 5.759}
  rtol: 0.005

- id: slip-pyslope-d-strip-r5
  source: A result of Slide, as quoted in JesseBonanno/PySlope (pyslope/tests/test_validation_examples.py); mirrored here.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 2 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 5 m}
    surcharges:
    - {from_x: 1.5 m, to_x: 3.5 m, pressure: 20 kN/m^2}
  expect: {safety_factor: 4.266}
  rtol: 0.005

- id: slip-pyslope-e-line-r3
  source: A result of Slide, as quoted in JesseBonanno/PySlope (pyslope/tests/test_validation_examples.py); mirrored here, with a strip 2 cm wide for the
    line load.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 2 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 3 m}
    surcharges:
    - {from_x: 1.99 m, to_x: 2.01 m, pressure: 250 kN/m^2}
  expect: {safety_factor: 2.036}
  rtol: 0.005

- id: slip-revetment-sea
  source: Calculated with geotech-staff-engineer 5.33.0 (slope_stability) by Bishop's method, with 2000 slices and the sea as a load.
  method: gravity.circular_slip
  given:
    regions:
    - name: fill
      points:
      - {x: 0 m, level: -8 m}
      - {x: 18 m, level: 4 m}
      - {x: 60 m, level: 4 m}
      - {x: 60 m, level: -8 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: clay
      points:
      - {x: -40 m, level: -25 m}
      - {x: -40 m, level: -8 m}
      - {x: 60 m, level: -8 m}
      - {x: 60 m, level: -25 m}
      unit_weight: 17 kN/m^3
      saturated_unit_weight: 17 kN/m^3
      cohesion: 30 kN/m^2
      friction_angle: 10 deg
    slice_method: bishop
    seismic_coefficient: 0
    water: {front_level: 0 m, unit_weight: 9.81 kN/m^3}
    circle: {x: 7 m, level: 10 m, radius: 25 m}
  expect: {safety_factor: 1.697}
  rtol: 0.0005

- id: slip-revetment-residual
  source: Calculated with geotech-staff-engineer 5.33.0 (slope_stability) by Bishop's method, with 2000 slices and the sea as a load.
  method: gravity.circular_slip
  given:
    regions:
    - name: fill
      points:
      - {x: 0 m, level: -8 m}
      - {x: 18 m, level: 4 m}
      - {x: 60 m, level: 4 m}
      - {x: 60 m, level: -8 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: clay
      points:
      - {x: -40 m, level: -25 m}
      - {x: -40 m, level: -8 m}
      - {x: 60 m, level: -8 m}
      - {x: 60 m, level: -25 m}
      unit_weight: 17 kN/m^3
      saturated_unit_weight: 17 kN/m^3
      cohesion: 30 kN/m^2
      friction_angle: 10 deg
    slice_method: bishop
    seismic_coefficient: 0
    water: {front_level: 0 m, unit_weight: 9.81 kN/m^3, residual_level: 1.5 m, step_x: 16 m}
    circle: {x: 7 m, level: 10 m, radius: 25 m}
  expect: {safety_factor: 1.6041}
  rtol: 0.0005

- id: slip-revetment-residual-seismic
  source: Calculated with geotech-staff-engineer 5.33.0 (slope_stability) by Bishop's method, with 2000 slices and the sea as a load. The soil has one unit
    weight, because that library puts a slice's inertia at half its height.
  method: gravity.circular_slip
  given:
    regions:
    - name: fill
      points:
      - {x: 0 m, level: -8 m}
      - {x: 18 m, level: 4 m}
      - {x: 60 m, level: 4 m}
      - {x: 60 m, level: -8 m}
      unit_weight: 19 kN/m^3
      saturated_unit_weight: 19 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: clay
      points:
      - {x: -40 m, level: -25 m}
      - {x: -40 m, level: -8 m}
      - {x: 60 m, level: -8 m}
      - {x: 60 m, level: -25 m}
      unit_weight: 19 kN/m^3
      saturated_unit_weight: 19 kN/m^3
      cohesion: 30 kN/m^2
      friction_angle: 10 deg
    slice_method: bishop
    seismic_coefficient: 0.15
    water: {front_level: 0 m, unit_weight: 9.81 kN/m^3, residual_level: 1.5 m, step_x: 16 m}
    circle: {x: 7 m, level: 10 m, radius: 25 m}
  expect: {safety_factor: 1.0538}
  rtol: 0.0005

- id: bearing-factors-35
  source: Nq and Meyerhof's Nγ are calculated with groundhog 0.15.0; Nc and the factors of inclination with geotech-staff-engineer 5.33.0.
  method: gravity.bearing
  given: {vertical_load: 1000 kN/m, horizontal_load: 200 kN/m, effective_width: 8 m, unit_weight: 10 kN/m^3, friction_angle: 35 deg, cohesion: 5 kN/m^2}
  expect:
    overburden_factor: 33.29609
    weight_factor: 37.1524
    cohesion_factor: 46.1236
    inclination_factor: 0.76446
    weight_inclination_factor: 0.458138
  rtol: 0.0001

- id: slip-pyslope-c-water-r4-full-head
  source: Calculated with pyslope 1.4.0, with 500 slices and the full head of water (H = 1). Its water table follows the face, where ours steps.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 2 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 4 m}
    water: {front_level: 0 m, residual_level: 0.3 m, step_x: 0.15 m, unit_weight: 9.81 kN/m^3}
  expect: {safety_factor: 2.279}
  rtol: 0.005

- id: slip-pyslope-c-water-r5-full-head
  source: Calculated with pyslope 1.4.0, with 500 slices and the full head of water (H = 1). Its water table follows the face, where ours steps.
  method: gravity.circular_slip
  given:
    regions:
    - name: '1'
      points:
      - {x: 0.5 m, level: 0.5 m}
      - {x: 1 m, level: 1 m}
      - {x: 9 m, level: 1 m}
      - {x: 9 m, level: 0.5 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 35 deg
    - name: '2'
      points:
      - {x: 0 m, level: 0 m}
      - {x: 0.5 m, level: 0.5 m}
      - {x: 9 m, level: 0.5 m}
      - {x: 9 m, level: 0 m}
      unit_weight: 20 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      cohesion: 2 kN/m^2
      friction_angle: 35 deg
    - name: '3'
      points:
      - {x: -9 m, level: -4 m}
      - {x: -9 m, level: 0 m}
      - {x: 9 m, level: 0 m}
      - {x: 9 m, level: -4 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 18 kN/m^3
      cohesion: 0 kN/m^2
      friction_angle: 30 deg
    slice_method: bishop
    circle: {x: 0 m, level: 2.5 m, radius: 5 m}
    water: {front_level: 0 m, residual_level: 0.3 m, step_x: 0.15 m, unit_weight: 9.81 kN/m^3}
  expect: {safety_factor: 3.1196}
  rtol: 0.005

- id: slip-fredlund-krahn-wet-bishop
  source: Fredlund and Krahn (1977), the slope with a piezometric line, as quoted in njones61/xslope (docs/verification) from the Slide2
    verification manual, no. 21.
  method: gravity.circular_slip
  given: &fredlund_wet
    surface: [{x: 18.288 m, level: 18.288 m}, {x: 42.672 m, level: 6.096 m}]
    layers: [{name: soil, bottom_level: 0 m, unit_weight: 18.850496 kN/m^3, cohesion: 28.728155 kN/m^2, friction_angle: 20 deg}]
    water: {front_level: 6.096 m, unit_weight: 9.802258 kN/m^3, line: [{x: 0 m, level: 12.192 m}, {x: 42.672 m, level: 6.096 m}]}
    direction: landward
    slice_method: bishop
    circle: {x: 36.576 m, level: 27.432 m, radius: 24.384 m}
  expect: {safety_factor: 1.834}
  rtol: 0.004

- id: slip-fredlund-krahn-wet-ordinary
  source: Slide, on the same slope of Fredlund and Krahn, as quoted in njones61/xslope (docs/verification).
  method: gravity.circular_slip
  given: {<<: *fredlund_wet, slice_method: modified_fellenius}
  expect: {safety_factor: 1.716}
  rtol: 0.004

- id: slip-arai-tagyo-3-wet
  source: Slide, on example 3 of Arai and Tagyo (1985), as quoted in njones61/xslope (benchmarks/rocscience) from the Slide2 verification
    manual, no. 16. Their own search found 1.138.
  method: gravity.circular_slip
  given:
    surface: [{x: 18 m, level: 15 m}, {x: 48 m, level: 35 m}]
    layers: [{name: soil, bottom_level: 0 m, unit_weight: 18.82 kN/m^3, cohesion: 41.65 kN/m^2, friction_angle: 15 deg}]
    water:
      front_level: 15 m
      unit_weight: 9.81 kN/m^3
      line: [{x: 18 m, level: 15 m}, {x: 30 m, level: 23 m}, {x: 48 m, level: 29 m}, {x: 66 m, level: 32 m}]
    slice_method: bishop
  expect: {safety_factor: 1.118}
  rtol: 0.005
