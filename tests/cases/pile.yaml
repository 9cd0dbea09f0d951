# Worked examples; tests/README.md explains the keys.
- id: maya-tetmajer
  source: Iijima 1964, §4 v
  method: pile.buckling
  given: {length: 15 m, length_factor: 0.7, area: 138.8 cm^2, second_moment: 41850 cm^4, youngs_modulus: 2.1e6 kgf/cm^2}
  expect: {buckling_length: 10.5000 m, radius_of_gyration: 17.3641 cm, slenderness: 60.4695, euler_stress: 5668.22 kgf/cm^2,
    buckling_stress: 2410.65 kgf/cm^2, buckling_load: 334.598 tf}
  printed: {buckling_stress: 2445 kgf/cm^2}
  wrong: [buckling_stress]

- id: maya-tetmajer-10m
  source: Iijima 1964, §4 v
  method: pile.buckling
  given: {length: 15 m, length_factor: 0.7, area: 138.8 cm^2, second_moment: 41850 cm^4, youngs_modulus: 2.1e6 kgf/cm^2}
  adopt: {buckling_length: 10 m}
  expect: {buckling_length: 10.0000 m, radius_of_gyration: 17.3641 cm, slenderness: 57.59, euler_stress: 6249.21 kgf/cm^2,
    buckling_stress: 2443.47 kgf/cm^2, buckling_load: 339.154 tf}
  printed: {buckling_stress: 2445 kgf/cm^2}

- id: slender-pile-euler
  source: constructed example
  method: pile.buckling
  given: {length: 21 m, length_factor: 1, area: 138.8 cm^2, second_moment: 41850 cm^4, youngs_modulus: 2.1e6 kgf/cm^2,
    safety_factor: 2.5, axial_load: 68 tf}
  expect: {buckling_length: 21.0000 m, radius_of_gyration: 17.3641 cm, slenderness: 120.939, euler_stress: 1417.05 kgf/cm^2,
    buckling_stress: 1417.05 kgf/cm^2, buckling_load: 196.687 tf, allowable_axial_stress: 566.822 kgf/cm^2, achieved_safety_factor: 2.89246}

- id: stocky-pile-yield
  source: constructed example
  method: pile.buckling
  given: {length: 6 m, length_factor: 0.7, area: 138.8 cm^2, second_moment: 41850 cm^4, youngs_modulus: 2.1e6 kgf/cm^2,
    yield_stress: 2400 kgf/cm^2}
  expect: {buckling_length: 4.20000 m, radius_of_gyration: 17.3641 cm, slenderness: 24.1878, euler_stress: 35426.4 kgf/cm^2,
    buckling_stress: 2400.00 kgf/cm^2, buckling_load: 333.120 tf}

- id: nanao-bjerrum
  source: Iijima 1964, §4 v
  method: pile.ground_buckling
  given: {area: 85.05 cm^2, second_moment: 21647 cm^4, youngs_modulus: 2.1e6 kgf/cm^2, yield_stress: 3000 kgf/cm^2, soil_modulus: 1
      kgf/cm^2}
  expect: {yield_load: 255.150 tf, required_soil_modulus: 0.358026 kgf/cm^2, modulus_ratio: 2.7931, buckling_load: 426.421
      tf, half_wavelength: 14.5062 m}
  printed: {required_soil_modulus: 0.36 kgf/cm^2}

- id: maya-axial-new
  source: Iijima 1964, §4 vii d
  method: pile.stress
  given:
    area: 138.8 cm^2
    load_cases:
    - {name: normal, axial_load: 68 tf, allowable_stress: 1800 kgf/cm^2}
    - {name: seismic, axial_load: 103 tf, allowable_stress: 2100 kgf/cm^2}
  expect: {'axial_stress[1]': 489.914 kgf/cm^2, 'combined_stress[1]': 489.914 kgf/cm^2, 'utilization[1]': 0.272174, 'stress_reserve[1]': 1310.09
      kgf/cm^2, 'axial_stress[2]': 742.075 kgf/cm^2, 'combined_stress[2]': 742.075 kgf/cm^2, 'utilization[2]': 0.353369,
    'stress_reserve[2]': 1357.93 kgf/cm^2, max_utilization: 0.353369, least_reserve: 1310.09 kgf/cm^2}
  printed: {'axial_stress[1]': 491 kgf/cm^2, 'axial_stress[2]': 741 kgf/cm^2}

- id: maya-axial-corroded
  source: Iijima 1964, §4 vii d
  method: pile.stress
  given:
    area: 107.5 cm^2
    load_cases:
    - {name: normal, axial_load: 68 tf, allowable_stress: 1800 kgf/cm^2}
    - {name: seismic, axial_load: 103 tf, allowable_stress: 2100 kgf/cm^2}
  adopt: {least_reserve: 1100 kgf/cm^2}
  expect: {'axial_stress[1]': 632.558 kgf/cm^2, 'combined_stress[1]': 632.558 kgf/cm^2, 'utilization[1]': 0.351421, 'stress_reserve[1]': 1167.44
      kgf/cm^2, 'axial_stress[2]': 958.140 kgf/cm^2, 'combined_stress[2]': 958.140 kgf/cm^2, 'utilization[2]': 0.456257,
    'stress_reserve[2]': 1141.86 kgf/cm^2, max_utilization: 0.456257, least_reserve: 1100.00 kgf/cm^2}
  printed: {'axial_stress[1]': 640 kgf/cm^2, 'axial_stress[2]': 962 kgf/cm^2, 'stress_reserve[1]': 1160 kgf/cm^2, 'stress_reserve[2]': 1138
      kgf/cm^2, least_reserve: 1100 kgf/cm^2}
  wrong: ['axial_stress[1]']

- id: combined-stress
  source: constructed example
  method: pile.stress
  given:
    area: 107.5 cm^2
    section_modulus: 1296 cm^3
    load_cases:
    - {name: push, axial_load: 60 tf, moment: 8 tf*m, allowable_stress: 1400 kgf/cm^2, allowable_axial_stress: 960 kgf/cm^2}
    - {name: pull, axial_load: -25 tf, moment: -12 tf*m, allowable_stress: 2100 kgf/cm^2, allowable_axial_stress: 1440
        kgf/cm^2}
  expect: {'axial_stress[1]': 558.140 kgf/cm^2, 'bending_stress[1]': 617.284 kgf/cm^2, 'combined_stress[1]': 1175.42 kgf/cm^2,
    'utilization[1]': 1.02231, 'stress_reserve[1]': -31.2374 kgf/cm^2, 'axial_stress[2]': 232.558 kgf/cm^2, 'bending_stress[2]': 925.926
      kgf/cm^2, 'combined_stress[2]': 1158.48 kgf/cm^2, 'utilization[2]': 0.551659, 'stress_reserve[2]': 941.516 kgf/cm^2,
    max_utilization: 1.02231, least_reserve: -31.2374 kgf/cm^2}

- id: maya-correction
  source: Iijima 1964, §4 vii a, b, c, d, e
  method: pile.correction
  given:
    free_length: 15 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 41850 cm^4
    section_modulus: 1674 cm^3
    allowable_stress: 1100 kgf/cm^2
    displacement: 20 cm
    supports:
    - {name: fixed at seabed, fixity_depth: 0 m}
    - {name: fixed at a third of the embedment, fixity_depth: 6 m}
    - {name: loose, beta: 2.6e-3 1/cm}
    - {name: medium, beta: 3.2e-3 1/cm}
    - {name: dense, beta: 3.8e-3 1/cm}
  adopt: {displacement_limit: 20 cm}
  expect: {'flexibility[1]': 0.0128008 cm/kgf, 'moment_arm[1]': 1500.00 cm, 'equivalent_length[1]': 15.0000 m, 'stress_per_load[1]': 0.896057
      1/cm^2, 'stress_per_displacement[1]': 70.0000 kgf/cm^3, 'allowable_load[1]': 1227.60 kgf, 'allowable_displacement[1]': 15.7143
      cm, 'correction_stress[1]': 1400.00 kgf/cm^2, 'flexibility[2]': 0.0351254 cm/kgf, 'moment_arm[2]': 21.0000 m, 'equivalent_length[2]': 21.0000
      m, 'stress_per_load[2]': 1.25448 1/cm^2, 'stress_per_displacement[2]': 35.7143 kgf/cm^3, 'allowable_load[2]': 876.857
      kgf, 'allowable_displacement[2]': 30.8000 cm, 'correction_stress[2]': 714.286 kgf/cm^2, 'flexibility[3]': 0.0254961
      cm/kgf, 'moment_arm[3]': 1520.98 cm, 'equivalent_length[3]': 18.8728 m, 'stress_per_load[3]': 0.908593 1/cm^2, 'stress_per_displacement[3]': 35.6365
      kgf/cm^3, 'allowable_load[3]': 1210.66 kgf, 'allowable_displacement[3]': 30.8672 cm, 'correction_stress[3]': 712.730
      kgf/cm^2, 'flexibility[4]': 0.0226417 cm/kgf, 'moment_arm[4]': 1514.26 cm, 'equivalent_length[4]': 18.1405 m, 'stress_per_load[4]': 0.904574
      1/cm^2, 'stress_per_displacement[4]': 39.9516 kgf/cm^3, 'allowable_load[4]': 1216.04 kgf, 'allowable_displacement[4]': 27.5333
      cm, 'correction_stress[4]': 799.033 kgf/cm^2, 'flexibility[5]': 0.0208238 cm/kgf, 'moment_arm[5]': 1510.32 cm, 'equivalent_length[5]': 17.6413
      m, 'stress_per_load[5]': 0.902219 1/cm^2, 'stress_per_displacement[5]': 43.3265 kgf/cm^3, 'allowable_load[5]': 1219.22
      kgf, 'allowable_displacement[5]': 25.3886 cm, 'correction_stress[5]': 866.529 kgf/cm^2, displacement_limit: 20.0000
      cm}
  printed: {'flexibility[1]': 0.0128 cm/kgf, 'stress_per_load[1]': 0.895 1/cm^2, 'stress_per_displacement[1]': 70.0 kgf/cm^3,
    'allowable_displacement[1]': 15.7 cm, 'allowable_load[1]': 1230 kgf, 'moment_arm[2]': 21 m, 'flexibility[2]': 0.0352
      cm/kgf, 'stress_per_displacement[2]': 35.6 kgf/cm^3, 'allowable_displacement[2]': 31.0 cm, 'allowable_load[2]': 880
      kgf, 'flexibility[3]': 0.0254 cm/kgf, 'moment_arm[3]': 1500 cm, 'stress_per_load[3]': 0.895 1/cm^2, 'stress_per_displacement[3]': 35.3
      kgf/cm^3, 'allowable_displacement[3]': 31.2 cm, 'allowable_load[3]': 1230 kgf, 'equivalent_length[3]': 18.9 m, 'flexibility[4]': 0.0226
      cm/kgf, 'moment_arm[4]': 1520 cm, 'stress_per_load[4]': 0.908 1/cm^2, 'stress_per_displacement[4]': 40.2 kgf/cm^3,
    'allowable_displacement[4]': 27.4 cm, 'allowable_load[4]': 1220 kgf, 'flexibility[5]': 0.0208 cm/kgf, 'moment_arm[5]': 1510
      cm, 'stress_per_load[5]': 0.902 1/cm^2, 'stress_per_displacement[5]': 43.4 kgf/cm^3, 'allowable_displacement[5]': 25.4
      cm, 'allowable_load[5]': 1220 kgf, 'equivalent_length[5]': 17.7 m, displacement_limit: 20 cm}
  wrong: ['moment_arm[3]', 'stress_per_load[3]', 'allowable_load[3]']

- id: maya-sag
  source: Iijima 1964, §4 vii c
  method: pile.sag
  given:
    weight_per_length: 109 kgf/m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 41850 cm^4
    section_modulus: 1674 cm^3
    piles:
    - {rake: 20 deg, length: 18 m}
    - {rake: 20 deg, length: 19 m}
    - {rake: 10 deg, length: 18 m}
    - {rake: 10 deg, length: 19 m}
    - {rake: 7 deg, length: 18 m}
    - {rake: 7 deg, length: 19 m}
  expect: {'transverse_load[1]': 0.372802 kgf/cm, 'sag[1]': 5.56626 cm, 'moment[1]': 6.03939 tf*m, 'bending_stress[1]': 360.776
      kgf/cm^2, 'transverse_load[2]': 0.372802 kgf/cm, 'sag[2]': 6.91016 cm, 'moment[2]': 6.72908 tf*m, 'bending_stress[2]': 401.976
      kgf/cm^2, 'transverse_load[3]': 0.189277 kgf/cm, 'sag[3]': 2.82606 cm, 'moment[3]': 3.06628 tf*m, 'bending_stress[3]': 183.171
      kgf/cm^2, 'transverse_load[4]': 0.189277 kgf/cm, 'sag[4]': 3.50838 cm, 'moment[4]': 3.41644 tf*m, 'bending_stress[4]': 204.088
      kgf/cm^2, 'transverse_load[5]': 0.132838 kgf/cm, 'sag[5]': 1.98338 cm, 'moment[5]': 2.15197 tf*m, 'bending_stress[5]': 128.553
      kgf/cm^2, 'transverse_load[6]': 0.132838 kgf/cm, 'sag[6]': 2.46224 cm, 'moment[6]': 2.39772 tf*m, 'bending_stress[6]': 143.233
      kgf/cm^2}
  printed: {'transverse_load[1]': 0.373 kgf/cm, 'transverse_load[3]': 0.189 kgf/cm, 'transverse_load[5]': 0.133 kgf/cm,
    'sag[1]': 5.6 cm, 'sag[2]': 6.9 cm, 'sag[3]': 2.8 cm, 'sag[4]': 3.5 cm, 'sag[5]': 2.0 cm, 'sag[6]': 2.5 cm}
