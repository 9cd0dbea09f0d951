# Worked examples; tests/README.md explains the keys.
- id: ofunato-stability
  source: Iijima 1964, §5 II b (a)
  method: batter.stability
  given: {horizontal_load: 150 tf, load_height: 31 m, vertical_load: 888 tf, vertical_load_arm: 9.3 m, friction_coefficient: 0.5}
  expect: {weight_moment: 8258.40 tf*m, resisting_moment: 8258.40 tf*m, overturning_moment: 4650.00 tf*m, overturning_safety_factor: 1.776,
    sliding_resistance: 444.000 tf, sliding_safety_factor: 2.96}
  printed: {overturning_moment: 4650 tf*m, resisting_moment: 8250 tf*m, overturning_safety_factor: '1.8', sliding_safety_factor: '3.0'}

- id: ofunato-stability-with-clay
  source: Iijima 1964, §5 II b (b)
  method: batter.stability
  given:
    horizontal_load: 150 tf
    load_height: 31 m
    vertical_load: 888 tf
    vertical_load_arm: 9.3 m
    friction_coefficient: 0.5
    uplift_rows:
    - {pile_count: 4, diameter: 0.8 m, clay_length: 20 m, cohesion: 0.5 tf/m^2, arm: 18 m}
  expect: {'contact_area[1]': 201.062 m^2, 'adhesion_force[1]': 100.531 tf, weight_moment: 8258.40 tf*m, resisting_moment: 10068.0
      tf*m, overturning_moment: 4650.00 tf*m, overturning_safety_factor: 2.16515, sliding_resistance: 444.000 tf, sliding_safety_factor: 2.96}
  printed: {'contact_area[1]': 190 m^2, 'adhesion_force[1]': 95 tf, resisting_moment: 9950 tf*m, overturning_safety_factor: '2.1'}
  wrong: ['contact_area[1]', 'adhesion_force[1]', resisting_moment]

- id: ofunato-stability-with-clay-adopted
  source: Iijima 1964, §5 II b (b)
  method: batter.stability
  given:
    horizontal_load: 150 tf
    load_height: 31 m
    vertical_load: 888 tf
    vertical_load_arm: 9.3 m
    friction_coefficient: 0.5
    uplift_rows:
    - {pile_count: 4, diameter: 0.8 m, clay_length: 20 m, cohesion: 0.5 tf/m^2, arm: 18 m}
  adopt: {'contact_area[1]': 190 m^2}
  expect: {'contact_area[1]': 190.000 m^2, 'adhesion_force[1]': 95.0000 tf, weight_moment: 8258.40 tf*m, resisting_moment: 9968.40
      tf*m, overturning_moment: 4650.00 tf*m, overturning_safety_factor: 2.14374, sliding_resistance: 444.000 tf, sliding_safety_factor: 2.96}
  printed: {'contact_area[1]': 190 m^2, 'adhesion_force[1]': 95 tf, resisting_moment: 9950 tf*m, overturning_safety_factor: '2.1'}

- id: ofunato-one-pair
  source: Iijima 1964, §5 II b (axial forces mentioned, not printed)
  method: batter.coupled_piles
  given:
    horizontal_load: 37.5 tf
    pairs:
    - vertical_load: 222 tf
      piles:
      - {rake: -16.7 deg}
      - {rake: 16.7 deg}
  expect: {'horizontal_coefficient[1]': -1.73997, 'horizontal_coefficient[2]': 1.73997, 'vertical_coefficient[1]': 0.522017,
    'vertical_coefficient[2]': 0.522017, 'pair_horizontal_load[1]': 37.5000 tf, 'axial_force[1]': 50.6388 tf, 'axial_force[2]': 181.137
      tf}

- id: maya-unit-first-vertical
  source: Iijima 1964, §5 III, equations (5) and (6)
  method: batter.coupled_piles
  given:
    pairs:
    - vertical_load: 1 tf
      piles:
      - {rake: -7 deg}
      - {rake: 20 deg}
    - piles:
      - {rake: -20 deg}
      - {rake: 10 deg}
  expect: {'horizontal_coefficient[1]': -2.06985, 'horizontal_coefficient[2]': 2.18627, 'horizontal_coefficient[3]': -1.96962,
    'horizontal_coefficient[4]': 1.87939, 'vertical_coefficient[1]': 0.753364, 'vertical_coefficient[2]': 0.26844, 'vertical_coefficient[3]': 0.347296,
    'vertical_coefficient[4]': 0.68404, 'pair_horizontal_load[1]': 0.0590250 tf, 'pair_horizontal_load[2]': -0.0590250
      tf, 'axial_force[1]': 0.631191 tf, 'axial_force[2]': 0.397485 tf, 'axial_force[3]': 0.116257 tf, 'axial_force[4]': -0.110931
      tf}
  printed: {'horizontal_coefficient[1]': '-2.0699', 'horizontal_coefficient[2]': '2.1861', 'horizontal_coefficient[3]': '-1.9696',
    'horizontal_coefficient[4]': '1.8794', 'axial_force[1]': 0.632 tf, 'axial_force[2]': 0.397 tf, 'axial_force[3]': 0.116
      tf, 'axial_force[4]': 0.111 tf}
  wrong: ['axial_force[4]']

- id: maya-unit-second-vertical
  source: Iijima 1964, §5 III, equation (6)
  method: batter.coupled_piles
  given:
    pairs:
    - piles:
      - {rake: -7 deg}
      - {rake: 20 deg}
    - vertical_load: 1 tf
      piles:
      - {rake: -20 deg}
      - {rake: 10 deg}
  expect: {'pair_horizontal_load[1]': 0.0365108 tf, 'pair_horizontal_load[2]': -0.0365108 tf, 'axial_force[1]': -0.0755719
      tf, 'axial_force[2]': 0.0798225 tf, 'axial_force[3]': 0.419209 tf, 'axial_force[4]': 0.615422 tf}
  printed: {'axial_force[1]': -0.076 tf, 'axial_force[2]': 0.080 tf, 'axial_force[3]': 0.419 tf, 'axial_force[4]': 0.613
      tf}

- id: maya-unit-horizontal
  source: Iijima 1964, §5 III, equation (6)
  method: batter.coupled_piles
  given:
    horizontal_load: 1 tf
    pairs:
    - piles:
      - {rake: -7 deg}
      - {rake: 20 deg}
    - piles:
      - {rake: -20 deg}
      - {rake: 10 deg}
  expect: {'pair_horizontal_load[1]': 0.449847 tf, 'pair_horizontal_load[2]': 0.550153 tf, 'axial_force[1]': -0.931117
      tf, 'axial_force[2]': 0.983488 tf, 'axial_force[3]': -1.08359 tf, 'axial_force[4]': 1.03395 tf}
  printed: {'axial_force[1]': -0.931 tf, 'axial_force[2]': 0.983 tf, 'axial_force[3]': -1.084 tf, 'axial_force[4]': 1.034
      tf}

- id: maya-with-lengths
  source: Iijima 1964, §5 III (no figures printed)
  method: batter.coupled_piles
  given:
    horizontal_load: 30 tf
    youngs_modulus: 2.1e6 kgf/cm^2
    pairs:
    - vertical_load: 110 tf
      piles:
      - {rake: -7 deg, area: 139 cm^2, free_length: 15 m, embedment: 18 m}
      - {rake: 20 deg, area: 139 cm^2, free_length: 14 m, embedment: 18 m}
    - vertical_load: 95 tf
      piles:
      - {rake: -20 deg, area: 139 cm^2, free_length: 13 m, embedment: 18 m}
      - {rake: 10 deg, area: 139 cm^2, free_length: 9 m, embedment: 18 m}
  expect: {'horizontal_coefficient[1]': -2.06985, 'horizontal_coefficient[2]': 2.18627, 'horizontal_coefficient[3]': -1.96962,
    'horizontal_coefficient[4]': 1.87939, 'vertical_coefficient[1]': 0.753364, 'vertical_coefficient[2]': 0.26844, 'vertical_coefficient[3]': 0.347296,
    'vertical_coefficient[4]': 0.68404, 'effective_length[1]': 24.0000 m, 'effective_length[2]': 23.0000 m, 'effective_length[3]': 22.0000
      m, 'effective_length[4]': 18.0000 m, 'pair_stiffness[1]': 1371.98 tf/m, 'pair_stiffness[2]': 1960.06 tf/m, 'pair_drift[1]': -0.901635
      cm, 'pair_drift[2]': 0.263340 cm, total_stiffness: 3332.04 tf/m, displacement: 0.684005 cm, 'pair_horizontal_load[1]': 21.7547
      tf, 'pair_horizontal_load[2]': 8.24528 tf, 'axial_force[1]': 37.8410 tf, 'axial_force[2]': 77.0901 tf, 'axial_force[3]': 16.7531
      tf, 'axial_force[4]': 80.4799 tf, 'settlement[1]': 0.397451 cm, 'settlement[2]': 0.383326 cm, 'axial_stress[1]': 272.238
      kgf/cm^2, 'axial_stress[2]': 554.605 kgf/cm^2, 'axial_stress[3]': 120.526 kgf/cm^2, 'axial_stress[4]': 578.992 kgf/cm^2}
