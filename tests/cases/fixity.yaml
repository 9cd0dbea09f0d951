# Worked examples; tests/README.md explains the keys.
- id: handbook-sand
  source: Iijima 1964, §3 i
  method: fixity.ratio
  given:
    soil: sand
    piles:
    - {free_length: 9.0 m}
    - {free_length: 4.5 m}
  expect: {ratio: 0.1, 'depth[1]': 0.900000 m, 'depth[2]': 0.450000 m, 'column_length[1]': 9.90000 m, 'column_length[2]': 4.95000
      m}
  printed: {ratio: '0.1'}

- id: handbook-clay
  source: Iijima 1964, §3 i
  method: fixity.ratio
  given:
    soil: clay
    piles:
    - {free_length: 12.6 m}
    - {free_length: 9.2 m}
    - {free_length: 8.0 m}
  expect: {ratio: 0.25, 'depth[1]': 3.15000 m, 'depth[2]': 2.30000 m, 'depth[3]': 2.00000 m, 'column_length[1]': 15.7500
      m, 'column_length[2]': 11.5000 m, 'column_length[3]': 10.0000 m}
  printed: {ratio: '0.25'}

- id: chosen-ratio
  source: Iijima 1964, §3 i
  method: fixity.ratio
  given:
    depth_ratio: 0.35
    piles:
    - {free_length: 6.0 m}
  expect: {ratio: 0.35, 'depth[1]': 2.10000 m, 'column_length[1]': 8.10000 m}

- id: well-illustration
  source: Iijima 1964, §3 ii
  method: fixity.well
  given: {free_length: 6.0 m, embedment: 5.2 m, horizontal_load: 2 tf, diameter: 0.4 m}
  expect: {rotation_depth: 3.62535 m, depth: 1.81268 m, ratio: 0.302113, column_length: 7.81268 m, max_pressure: 7.65767
      tf/m^2}

- id: onahama-chang
  source: Iijima 1964, §3 iii
  method: fixity.chang
  given:
    subgrade_modulus: 5.0 kgf/cm^3
    diameter: 60 cm
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100533 cm^4
    minimum_ratio: 0.1
    piles:
    - {free_length: 9.0 m}
    - {free_length: 4.5 m}
  expect: {soil_modulus: 300.000 kgf/cm^2, beta: 0.434144 1/m, inverse_beta: 2.30339 m, 'first_fixed_depth[1]': 2.38620
      m, 'first_fixed_depth[2]': 2.89879 m, 'first_fixed_ratio[1]': 0.265133, 'first_fixed_ratio[2]': 0.644176, 'equal_stiffness_depth[1]': 2.36680
      m, 'equal_stiffness_depth[2]': 2.47504 m, 'depth[1]': 2.38620 m, 'depth[2]': 2.89879 m, 'column_length[1]': 11.3862
      m, 'column_length[2]': 7.39879 m, 'stiffness_ratio[1]': 0.994897, 'stiffness_ratio[2]': 0.837833}
  printed: {soil_modulus: 30 kgf/cm^2, beta: 4.35e-1 1/m, 'first_fixed_ratio[1]': '0.265', 'first_fixed_ratio[2]': '0.650'}
  wrong: [soil_modulus]

- id: onahama-inverse-beta
  source: later practice, with the pile of Iijima 1964, §3 iii
  method: fixity.chang
  given:
    subgrade_modulus: 5.0 kgf/cm^3
    diameter: 60 cm
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100533 cm^4
    rule: inverse_beta
    minimum_ratio: 0.25
    piles:
    - {free_length: 12.0 m}
    - {free_length: 9.0 m}
    - {free_length: 4.5 m}
    - {free_length: 0 m}
  expect: {soil_modulus: 3000.00 tf/m^2, beta: 0.434144 1/m, inverse_beta: 2.30339 m, 'first_fixed_depth[1]': 2.24589
      m, 'first_fixed_depth[2]': 2.38620 m, 'first_fixed_depth[3]': 2.89879 m, 'first_fixed_depth[4]': 5.42722 m, 'first_fixed_ratio[1]': 0.187158,
    'first_fixed_ratio[2]': 0.265133, 'first_fixed_ratio[3]': 0.644176, 'equal_stiffness_depth[1]': 2.34310 m, 'equal_stiffness_depth[2]': 2.36680
      m, 'equal_stiffness_depth[3]': 2.47504 m, 'equal_stiffness_depth[4]': 3.32206 m, 'depth[1]': 3.00000 m, 'depth[2]': 2.30339
      m, 'depth[3]': 2.30339 m, 'depth[4]': 2.30339 m, 'column_length[1]': 15.0000 m, 'column_length[2]': 11.3034 m, 'column_length[3]': 6.80339
      m, 'column_length[4]': 2.30339 m, 'stiffness_ratio[1]': 0.874289, 'stiffness_ratio[2]': 1.01692, 'stiffness_ratio[3]': 1.07762,
    'stiffness_ratio[4]': 3.0}

- id: onahama-free-head
  source: Chang's solution, with the pile of Iijima 1964, §3 iii
  method: fixity.chang
  given:
    subgrade_modulus: 5.0 kgf/cm^3
    diameter: 60 cm
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100533 cm^4
    head: free
    rule: equal_stiffness
    piles:
    - {free_length: 9.0 m}
  expect: {soil_modulus: 3000.00 tf/m^2, beta: 0.434144 1/m, inverse_beta: 2.30339 m, 'first_fixed_depth[1]': 2.06928
      m, 'first_fixed_ratio[1]': 0.22992, 'equal_stiffness_depth[1]': 2.31930 m, 'depth[1]': 2.31930 m, 'column_length[1]': 11.3193
      m, 'stiffness_ratio[1]': 1.0}

- id: yamashita-load-tests
  source: Iijima 1964, §3 iii
  method: fixity.from_tests
  given:
    beta: 0.54 1/m
    tests:
    - {free_length: 6.75 m, depth: 2.76 m}
    - {free_length: 6.75 m, depth: 3.20 m}
    piles:
    - {free_length: 12.6 m}
    - {free_length: 9.2 m}
    - {free_length: 8.0 m}
  expect: {'test_ratio[1]': 0.408889, 'test_ratio[2]': 0.474074, mean_test_depth: 2.98000 m, mean_test_ratio: 0.441481,
    'test_factor[1]': 1.41517, 'test_factor[2]': 1.64078, 'first_fixed_ratio[1]': 0.136879, 'first_fixed_ratio[2]': 0.198074,
    'first_fixed_ratio[3]': 0.234461, 'low_ratio[1]': 0.193707, 'low_ratio[2]': 0.280309, 'low_ratio[3]': 0.331803, 'low_depth[1]': 2.44071
      m, 'low_depth[2]': 2.57884 m, 'low_depth[3]': 2.65442 m, 'mean_ratio[1]': 0.209148, 'mean_ratio[2]': 0.302652, 'mean_ratio[3]': 0.358251,
    'mean_depth[1]': 2.63526 m, 'mean_depth[2]': 2.78440 m, 'mean_depth[3]': 2.86601 m, 'high_ratio[1]': 0.224588, 'high_ratio[2]': 0.324996,
    'high_ratio[3]': 0.384699, 'high_depth[1]': 2.82981 m, 'high_depth[2]': 2.98996 m, 'high_depth[3]': 3.07759 m}
  printed: {'test_ratio[1]': '0.41', 'test_ratio[2]': '0.47', mean_test_depth: 2.89 m, mean_test_ratio: '0.43', 'first_fixed_ratio[1]': '0.14',
    'first_fixed_ratio[2]': '0.20', 'first_fixed_ratio[3]': '0.23', 'low_ratio[1]': '0.19', 'high_ratio[1]': '0.23', 'low_ratio[2]': '0.26',
    'high_ratio[2]': '0.31', 'low_ratio[3]': '0.31', 'high_ratio[3]': '0.37'}
  wrong: [mean_test_depth, mean_test_ratio, 'low_ratio[2]', 'high_ratio[2]', 'low_ratio[3]', 'high_ratio[3]']

- id: sheet-pile-illustration
  source: Iijima 1964, §3 iii a
  method: fixity.sheet_pile
  given:
    subgrade_modulus: 5 kgf/cm^3
    width: 100 cm
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 38600 cm^4
    seabed_level: -10.0 m
    pressures:
    - {depth: 0 m, net_pressure: 4.8 tf/m^2}
    - {depth: 2 m, net_pressure: -3.2 tf/m^2}
  expect: {balance_depth: 1.20000 m, net_load: 2.88000 tf, head_depth: 0.400000 m, beta: 0.626651 1/m, first_fixed_depth: 3.75998
      m, depth: 4.15998 m, head_level: -10.4000 m, fixed_level: -14.1600 m}
