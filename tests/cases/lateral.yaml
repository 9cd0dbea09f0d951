# Worked examples; tests/README.md explains the keys.
- id: maya-chang-loose
  source: Iijima 1964, §4 vii b
  method: lateral.chang
  given: {horizontal_load: 1 kgf, head: free, free_length: 15 m, youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 41850
      cm^4, section_modulus: 1674 cm^3, subgrade_gradient: 0.13 kgf/cm^3}
  expect: {soil_modulus: 15.2060 kgf/cm^2, beta: 0.00256455 1/cm, ground_moment: 0.0150000 tf*m, ground_deflection: 0.00163486
      cm, head_deflection: 0.0257161 cm, head_rotation: 2.03211e-05 rad, head_stiffness: 3.88861 tf/m, equivalent_length: 18.9270
      m, peak_moment_depth: 0.446564 m, peak_moment: 0.0152152 tf*m, first_fixed_depth: 3.50909 m, zero_slope_depth: 6.57161
      m, max_moment: 0.0152152 tf*m, bending_stress: 0.908914 kgf/cm^2}
  printed: {beta: 2.6e-3 1/cm}

- id: maya-chang-medium
  source: Iijima 1964, §4 vii b
  method: lateral.chang
  given: {horizontal_load: 1 kgf, head: free, free_length: 15 m, youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 41850
      cm^4, section_modulus: 1674 cm^3, subgrade_gradient: 0.45 kgf/cm^3}
  expect: {soil_modulus: 40.2450 kgf/cm^2, beta: 0.00327103 1/cm, ground_moment: 0.0150000 tf*m, ground_deflection: 0.000960143
      cm, head_deflection: 0.0223853 cm, head_rotation: 1.85504e-05 rad, head_stiffness: 4.46721 tf/m, equivalent_length: 18.0717
      m, peak_moment_depth: 0.281924 m, peak_moment: 0.0151368 tf*m, first_fixed_depth: 2.68300 m, zero_slope_depth: 5.08407
      m, max_moment: 0.0151368 tf*m, bending_stress: 0.904231 kgf/cm^2}
  printed: {beta: 3.2e-3 1/cm}

- id: maya-chang-dense
  source: Iijima 1964, §4 vii b
  method: lateral.chang
  given: {horizontal_load: 1 kgf, head: free, free_length: 15 m, youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 41850
      cm^4, section_modulus: 1674 cm^3, subgrade_gradient: 1.06 kgf/cm^3}
  expect: {soil_modulus: 78.9156 kgf/cm^2, beta: 0.00387077 1/cm, ground_moment: 0.0150000 tf*m, ground_deflection: 0.000667676
      cm, head_deflection: 0.0206522 cm, head_rotation: 1.75899e-05 rad, head_stiffness: 4.84211 tf/m, equivalent_length: 17.5928
      m, peak_moment_depth: 0.204410 m, peak_moment: 0.0150996 tf*m, first_fixed_depth: 2.23346 m, zero_slope_depth: 4.26251
      m, max_moment: 0.0150996 tf*m, bending_stress: 0.902008 kgf/cm^2}
  printed: {beta: 3.8e-3 1/cm}

- id: maya-chang-dense-adopted
  source: Iijima 1964, §4 vii b, d
  method: lateral.chang
  given: {horizontal_load: 1 kgf, head: free, free_length: 15 m, youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 41850
      cm^4, section_modulus: 1674 cm^3, subgrade_gradient: 1.06 kgf/cm^3, allowable_stress: 1100 kgf/cm^2, embedment: 18
      m}
  adopt: {beta: 3.8e-3 1/cm}
  expect: {soil_modulus: 78.9156 kgf/cm^2, beta: 0.380000 1/m, ground_moment: 0.0150000 tf*m, ground_deflection: 0.000694671
      cm, head_deflection: 0.0208238 cm, head_rotation: 1.76863e-05 rad, head_stiffness: 4.80221 tf/m, equivalent_length: 17.6413
      m, peak_moment_depth: 0.211766 m, peak_moment: 0.0151032 tf*m, first_fixed_depth: 2.27860 m, zero_slope_depth: 4.34544
      m, relative_embedment: 6.84, max_moment: 1510.32 kgf*cm, bending_stress: 0.902219 kgf/cm^2, resisting_moment: 18.4140
      tf*m, allowable_load: 1219.22 kgf}
  printed: {head_deflection: 0.0208 cm, max_moment: 1510 kgf*cm, bending_stress: 0.902 kgf/cm^2, allowable_load: 1220
      kgf, equivalent_length: 17.7 m}

- id: chang-fixed-head-allowable-load
  source: constructed example after Iijima 1964, §4 iv b
  method: lateral.chang
  given:
    horizontal_load: 5 tf
    head: fixed
    free_length: 9.2 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100600 cm^4
    section_modulus: 3300 cm^3
    allowable_stress: 1400 kgf/cm^2
    subgrade_modulus: 5 kgf/cm^3
    diameter: 60 cm
    embedment: 15 m
    depths: [-4 m, 1 m, 3 m, 6 m]
  expect: {soil_modulus: 300.000 kgf/cm^2, beta: 0.434071 1/m, ground_moment: 17.2406 tf*m, head_moment: -28.7594 tf*m,
    moment_factor: 0.625205, ground_deflection: 0.361253 cm, head_deflection: 3.05079 cm, head_stiffness: 163.892 tf/m,
    equivalent_length: 11.5650 m, peak_moment_depth: 0.565263 m, peak_moment: 18.5513 tf*m, first_fixed_depth: 2.37464
      m, zero_slope_depth: 4.18402 m, relative_embedment: 6.51107, max_moment: 28.7594 tf*m, bending_stress: 871.498 kgf/cm^2,
    resisting_moment: 46.2000 tf*m, allowable_load: 8.03215 tf, 'deflection[1]': 1.76492 cm, 'moment[1]': -2.75942 tf*m,
    'shear[1]': 5.00000 tf, 'deflection[2]': 0.153331 cm, 'moment[2]': 17.9699 tf*m, 'shear[2]': -2.50160 tf, 'reaction[2]': 4.59994
      tf/m, 'deflection[3]': -0.0307101 cm, 'moment[3]': 8.78423 tf*m, 'shear[3]': -4.87422 tf, 'reaction[3]': -0.921302
      tf/m, 'deflection[4]': -0.0311451 cm, 'moment[4]': -0.00711268 tf*m, 'shear[4]': -1.07318 tf, 'reaction[4]': -0.934353
      tf/m}

- id: chang-fixed-head-at-ground
  source: constructed example
  method: lateral.chang
  given:
    horizontal_load: 5 tf
    head: fixed
    free_length: 0 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100600 cm^4
    section_modulus: 3300 cm^3
    allowable_stress: 1400 kgf/cm^2
    subgrade_modulus: 5 kgf/cm^3
    diameter: 60 cm
    embedment: 15 m
    depths: [1 m, 4 m]
  expect: {soil_modulus: 300.000 kgf/cm^2, beta: 0.434071 1/m, ground_moment: -5.75942 tf*m, head_moment: -5.75942 tf*m,
    ground_deflection: 0.0723452 cm, head_deflection: 0.0723452 cm, head_stiffness: 6911.31 tf/m, equivalent_length: 3.32261
      m, peak_moment_depth: 3.61875 m, peak_moment: 1.19727 tf*m, first_fixed_depth: 5.42813 m, zero_slope_depth: 7.23750
      m, relative_embedment: 6.51107, max_moment: 5.75942 tf*m, bending_stress: 174.528 kgf/cm^2, resisting_moment: 46.2000
      tf*m, allowable_load: 40.1082 tf, 'deflection[1]': 0.0622354 cm, 'moment[1]': -1.81602 tf*m, 'shear[1]': 2.93892
      tf, 'reaction[1]': 1.86706 tf/m, 'deflection[2]': 0.0104716 cm, 'moment[2]': 1.16795 tf*m, 'shear[2]': -0.145109
      tf, 'reaction[2]': 0.314148 tf/m}

- id: chang-free-head-at-ground
  source: constructed example
  method: lateral.chang
  given:
    horizontal_load: 5 tf
    head: free
    free_length: 0 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100600 cm^4
    section_modulus: 3300 cm^3
    allowable_stress: 1400 kgf/cm^2
    subgrade_modulus: 5 kgf/cm^3
    diameter: 60 cm
    embedment: 15 m
    depths: [1 m, 4 m]
  expect: {soil_modulus: 300.000 kgf/cm^2, beta: 0.434071 1/m, ground_deflection: 0.144690 cm, head_deflection: 0.144690
      cm, head_rotation: 0.000628059 rad, head_stiffness: 3455.65 tf/m, equivalent_length: 2.63716 m, peak_moment_depth: 1.80938
      m, peak_moment: 3.71364 tf*m, first_fixed_depth: 3.61875 m, zero_slope_depth: 5.42813 m, relative_embedment: 6.51107,
    max_moment: 3.71364 tf*m, bending_stress: 112.535 kgf/cm^2, resisting_moment: 46.2000 tf*m, allowable_load: 62.2031
      tf, 'deflection[1]': 0.0850467 cm, 'moment[1]': 3.13856 tf*m, 'shear[1]': 1.57656 tf, 'reaction[1]': 2.55140 tf/m,
    'deflection[2]': -0.00419918 cm, 'moment[2]': 2.00159 tf*m, 'shear[2]': -1.01394 tf, 'reaction[2]': -0.125975 tf/m}

- id: winkler-long-uniform
  source: constructed example
  method: lateral.winkler
  given:
    horizontal_load: 5 tf
    head: fixed
    free_length: 9.2 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100600 cm^4
    section_modulus: 3300 cm^3
    allowable_stress: 1400 kgf/cm^2
    diameter: 60 cm
    embedment: 25 m
    layers:
    - {thickness: 30 m, subgrade_modulus: 5 kgf/cm^3}
    depths: [-4 m, 1 m, 3 m, 6 m]
  rtol: 0.001
  expect: {head_deflection: 3.05079 cm, head_stiffness: 163.892 tf/m, head_moment: -28.7594 tf*m, ground_deflection: 0.361253
      cm, ground_moment: 17.2406 tf*m, peak_moment_depth: 0.565260 m, peak_moment: 18.5513 tf*m, first_fixed_depth: 2.37464
      m, max_moment: 28.7594 tf*m, bending_stress: 871.498 kgf/cm^2, resisting_moment: 46.2000 tf*m, allowable_load: 8.03215
      tf, 'deflection[1]': 1.76492 cm, 'moment[1]': -2.75942 tf*m, 'shear[1]': 5.00000 tf, 'deflection[2]': 0.153331 cm,
    'moment[2]': 17.9699 tf*m, 'shear[2]': -2.50160 tf, 'reaction[2]': 4.59994 tf/m, 'deflection[3]': -0.0307101 cm, 'moment[3]': 8.78423
      tf*m, 'shear[3]': -4.87422 tf, 'reaction[3]': -0.921302 tf/m, 'deflection[4]': -0.0311451 cm, 'moment[4]': -0.00711242
      tf*m, 'shear[4]': -1.07318 tf, 'reaction[4]': -0.934353 tf/m}

- id: winkler-maya-linear-ground
  source: constructed example after Iijima 1964, §4 vii b
  method: lateral.winkler
  given:
    horizontal_load: 1 tf
    head: free
    free_length: 15 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 41850 cm^4
    diameter: 50 cm
    embedment: 18 m
    layers:
    - {thickness: 18 m, subgrade_modulus: 0 kgf/cm^3, bottom_subgrade_modulus: 4.68 kgf/cm^3}
    depths: [1 m, 4 m]
  rtol: 0.001
  expect: {head_deflection: 26.5167 cm, head_rotation: 0.0207197 rad, head_stiffness: 3.77121 tf/m, ground_deflection: 1.83751
      cm, ground_moment: 15.0000 tf*m, peak_moment_depth: 1.08050 m, peak_moment: 15.6869 tf*m, first_fixed_depth: 4.23499
      m, max_moment: 15.6869 tf*m, 'deflection[1]': 1.13265 cm, 'moment[1]': 15.6820 tf*m, 'shear[1]': 0.120583 tf, 'reaction[1]': 1.47245
      tf/m, 'deflection[2]': 0.0328308 cm, 'moment[2]': 9.67883 tf*m, 'shear[2]': -3.35239 tf, 'reaction[2]': 0.170720
      tf/m}

- id: winkler-short-layered
  source: constructed example
  method: lateral.winkler
  given:
    horizontal_load: 4 tf
    applied_moment: 6 tf*m
    head: free
    toe: pinned
    free_length: 5 m
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100600 cm^4
    diameter: 60 cm
    embedment: 6 m
    layers:
    - {thickness: 2.5 m, subgrade_modulus: 0.5 kgf/cm^3}
    - {thickness: 7 m, subgrade_modulus: 2 kgf/cm^3, bottom_subgrade_modulus: 6 kgf/cm^3}
    depths: [-2 m, 2.5 m, 5 m]
  rtol: 0.001
  expect: {head_deflection: 5.64044 cm, head_rotation: 0.00978428 rad, head_stiffness: 70.9164 tf/m, head_moment: 6.00000
      tf*m, ground_deflection: 1.49777 cm, ground_moment: 26.0000 tf*m, toe_shear: -9.38876 tf, peak_moment_depth: 1.12245
      m, peak_moment: 28.0582 tf*m, max_moment: 28.0582 tf*m, 'deflection[1]': 2.91817 cm, 'moment[1]': 18.0000 tf*m,
    'shear[1]': 4.00000 tf, 'deflection[2]': 0.404006 cm, 'moment[2]': 26.0155 tf*m, 'shear[2]': -2.62069 tf, 'reaction[2]': 4.84808
      tf/m, 'deflection[3]': 0.0369379 cm, 'moment[3]': 9.27094 tf*m, 'shear[3]': -9.02857 tf, 'reaction[3]': 0.759865
      tf/m}

- id: imai-moments
  source: Imai 1991, §5, table 5.1
  method: lateral.imai
  given:
    horizontal_load: 12.5 tf
    free_length: 1.67 m
    embedment: 5.68 m
    depths: [0 m, 1 m, 2 m, 3 m, 4 m, 5 m, 5.68 m]
  expect: {quadratic_coefficient: 2.35910 tf/m^3, linear_coefficient: 9.70803 tf/m^2, rotation_depth: 4.11514 m, peak_reaction_depth: 2.05757
      m, peak_reaction: 9.98747 tf/m, toe_reaction: -20.9687 tf/m, reverse_shear: -14.8999 tf, peak_moment_depth: 1.93729
      m, max_moment: 36.0960 tf*m, 'moment[1]': 20.8750 tf*m, 'moment[2]': 31.9536 tf*m, 'reaction[2]': 7.34892 tf/m,
    'moment[3]': 36.0764 tf*m, 'reaction[3]': 9.97965 tf/m, 'moment[4]': 30.6128 tf*m, 'reaction[4]': 7.89217 tf/m, 'moment[5]': 17.6502
      tf*m, 'reaction[5]': 1.08648 tf/m, 'moment[6]': 3.99431 tf*m, 'reaction[6]': -10.4374 tf/m, 'moment[7]': 0.00000
      tf*m, 'reaction[7]': -20.9687 tf/m}
  printed: {quadratic_coefficient: 2.3591 tf/m^3, linear_coefficient: 9.70803 tf/m^2, 'moment[1]': 20.87 tf*m, 'moment[2]': 32.0
      tf*m, 'moment[3]': 35.91 tf*m, 'moment[4]': 30.64 tf*m, 'moment[5]': 17.7 tf*m, 'moment[6]': 4.2 tf*m, 'moment[7]': 0
      tf*m}
  wrong: ['moment[6]']

- id: imai-shears
  source: Imai 1991, §5, table 5.2
  method: lateral.imai
  given:
    horizontal_load: 12.5 tf
    free_length: 1.67 m
    embedment: 5.68 m
    depths: [0 m, 0.5 m, 1 m, 1.5 m, 2 m, 2.5 m, 3 m, 4 m, 5 m, 5.68 m]
  expect: {quadratic_coefficient: 2.35910 tf/m^3, linear_coefficient: 9.70803 tf/m^2, rotation_depth: 4.11514 m, peak_reaction_depth: 2.05757
      m, peak_reaction: 9.98747 tf/m, toe_reaction: -20.9687 tf/m, reverse_shear: -14.8999 tf, peak_moment_depth: 1.93729
      m, max_moment: 36.0960 tf*m, 'shear[1]': 12.5000 tf, 'shear[2]': 11.3848 tf, 'shear[3]': 8.43235 tf, 'shear[4]': 4.23246
      tf, 'shear[5]': -0.625116 tf, 'shear[6]': -5.55060 tf, 'shear[7]': -9.95421 tf, 'shear[8]': -14.8367 tf, 'shear[9]': -10.5544
      tf, 'shear[10]': 0.00000 tf}
  printed: {'shear[1]': 12.5 tf, 'shear[2]': 11.39 tf, 'shear[3]': 8.44 tf, 'shear[4]': 4.23 tf, 'shear[5]': -0.625 tf,
    'shear[6]': -5.55 tf, 'shear[7]': -9.96 tf, 'shear[8]': -14.8 tf, 'shear[9]': -10.5 tf, 'shear[10]': 0.06 tf}
  wrong: ['shear[10]']

- id: well-sand
  source: constructed example after Iijima 1964, §4 vi
  method: lateral.well
  given: {horizontal_load: 3 tf, free_length: 6 m, diameter: 0.5 m, unit_weight: 1.0 tf/m^3, friction_angle: 30 deg}
  expect: {passive_coefficient: 3.0, required_embedment: 6.37178 m, peak_reaction_depth: 2.23398 m, passive_pressure: 6.70193
      tf/m^2, peak_pressure: 6.70193 tf/m^2, achieved_safety_factor: 1.0, toe_pressure: 16.2904 tf/m^2}

- id: well-cohesive-given-embedment
  source: constructed example after Iijima 1964, §3 ii
  method: lateral.well
  given: {horizontal_load: 2 tf, free_length: 6 m, diameter: 0.4 m, unit_weight: 0.8 tf/m^3, friction_angle: 20 deg, cohesion: 2
      tf/m^2, safety_factor: 1.2, embedment: 6 m}
  expect: {passive_coefficient: 2.03961, required_embedment: 5.35909 m, peak_reaction_depth: 2.10000 m, passive_pressure: 9.13913
      tf/m^2, peak_pressure: 6.12500 tf/m^2, achieved_safety_factor: 1.4921, toe_pressure: 15.0000 tf/m^2}

- id: kamaishi-okabe
  source: constructed example after Iijima 1964, §4 vi
  method: lateral.okabe
  given: {horizontal_load: 5 tf, free_length: 10 m, diameter: 0.6 m, unit_weight: 2 tf/m^3, friction_angle: 25 deg}
  expect: {passive_coefficient: 2.46391, active_coefficient: 0.405859, resistance_gradient: 4.11611 tf/m^3, line_load: 8.33333
      tf/m, rotation_depth: 6.01472 m, length_ratio: 3.22103, lower_length: 1.86733 m, required_embedment: 7.88205 m}

- id: muroran-lateral-test
  source: Iijima 1964, §4 iv a
  method: lateral.load_test
  given:
    readings:
    - {load: 8 tf, displacement: 11 cm}
    horizontal_load: 3 tf
    allowable_displacement: 3 cm
  expect: {head_deflection: 4.12500 cm, head_stiffness: 72.7273 tf/m, allowable_load: 2.18182 tf}
  printed: {head_deflection: 3 cm}
  wrong: [head_deflection]

- id: lateral-test-curve
  source: constructed example
  method: lateral.load_test
  given:
    readings:
    - {load: 2 tf, displacement: 1.8 cm}
    - {load: 4 tf, displacement: 4.1 cm}
    - {load: 8 tf, displacement: 11 cm}
    horizontal_load: 3 tf
    allowable_displacement: 5 cm
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 41850 cm^4
  expect: {head_deflection: 2.95000 cm, head_stiffness: 101.695 tf/m, allowable_load: 4.52174 tf, equivalent_length: 6.37645
      m}
