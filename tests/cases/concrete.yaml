- id: footing-bottom-bars
  source: FORUM8 UC-1 基礎の設計, sample Kui_8, 7.5, as quoted in the tests of a public pile-design program (GitHub, qua2psy10-web)
  method: concrete.allowable_stress
  given:
    width: 12.0 m
    height: 2.5 m
    bottom_bars: [{size: D25, count: 94, distance: 200 mm}]
    allowable_concrete_stress: 8 N/mm^2
    allowable_steel_stress: 180 N/mm^2
    loads: [{moment: 12963.75 kN*m}]
  expect:
    bottom_area: 47629.8 mm^2
    bottom_distance: 200 mm
    effective_depth[1]: 2300 mm
    bending_axis[1]: 467.166 mm
    lever_arm[1]: 2144.28 mm
    neutral_axis[1]: 467.166 mm
    concrete_stress[1]: 2.15689 N/mm^2
    steel_stress[1]: 126.932 N/mm^2
    outer_steel_stress[1]: 126.932 N/mm^2
    concrete_ratio[1]: 0.269611
    steel_stress_ratio[1]: 0.705177
  printed: {bottom_area: 47629.8 mm^2, "neutral_axis[1]": 467.2 mm, "concrete_stress[1]": 2.16 N/mm^2, "steel_stress[1]": 126.93 N/mm^2}
- id: footing-mean-shear
  source: FORUM8 UC-1 基礎の設計, sample Kui_8, 7.6, as quoted in the tests of a public pile-design program (GitHub, qua2psy10-web)
  method: concrete.allowable_stress
  given:
    width: 14.4 m
    height: 2.5 m
    bottom_bars: [{size: D25, count: 114, distance: 200 mm}]
    allowable_concrete_stress: 8 N/mm^2
    allowable_steel_stress: 180 N/mm^2
    allowable_shear_stress: 0.842 N/mm^2
    shear_formula: mean
    loads: [{moment: 5000 kN*m, shear_force: 9132.81 kN}]
  expect:
    bottom_area: 57763.8 mm^2
    bottom_distance: 200 mm
    effective_depth[1]: 2300 mm
    bending_axis[1]: 469.363 mm
    lever_arm[1]: 2143.55 mm
    neutral_axis[1]: 469.363 mm
    concrete_stress[1]: 0.690234 N/mm^2
    steel_stress[1]: 40.3814 N/mm^2
    outer_steel_stress[1]: 40.3814 N/mm^2
    concrete_ratio[1]: 0.0862792
    steel_stress_ratio[1]: 0.224341
    shear_stress[1]: 0.275749 N/mm^2
    shear_ratio[1]: 0.327493
  printed: {"shear_stress[1]": 0.276 N/mm^2}
- id: pier-girder-stresses
  source: constructed
  method: concrete.allowable_stress
  given:
    width: 1.2 m
    height: 1.5 m
    bottom_bars: [{size: D29, count: 8, distance: 110 mm}]
    top_bars: [{size: D29, count: 8, distance: 110 mm}, {size: D25, count: 6, distance: 210 mm}]
    stirrups: {size: D16, legs: 4, spacing: 200 mm}
    allowable_concrete_stress: 9 N/mm^2
    allowable_steel_stress: 176 N/mm^2
    allowable_shear_stress: 0.45 N/mm^2
    greatest_shear_stress: 2.0 N/mm^2
    loads:
    - {name: span, moment: 900 kN*m, shear_force: 300 kN}
    - {name: support, moment: -1500 kN*m, shear_force: -950 kN}
    - {name: quake, moment: -2400 kN*m, axial_force: 400 kN, shear_force: 1300 kN, increase: 1.5}
  expect:
    bottom_area: 5139.2 mm^2
    bottom_distance: 110 mm
    top_area: 8179.4 mm^2
    top_distance: 147.169 mm
    stirrup_area: 794.4 mm^2
    effective_depth[1]: 1390 mm
    bending_axis[1]: 319.725 mm
    lever_arm[1]: 1273.01 mm
    neutral_axis[1]: 319.725 mm
    concrete_stress[1]: 2.73971 N/mm^2
    steel_stress[1]: 137.567 N/mm^2
    outer_steel_stress[1]: 137.567 N/mm^2
    compression_steel_stress[1]: 22.1794 N/mm^2
    concrete_ratio[1]: 0.304413
    steel_stress_ratio[1]: 0.781633
    shear_stress[1]: 0.196385 N/mm^2
    shear_ratio[1]: 0.0981926
    effective_depth[2]: 1352.83 mm
    bending_axis[2]: 397.86 mm
    lever_arm[2]: 1224.5 mm
    neutral_axis[2]: 397.86 mm
    concrete_stress[2]: 4.1597 N/mm^2
    steel_stress[2]: 149.766 N/mm^2
    outer_steel_stress[2]: 155.595 N/mm^2
    compression_steel_stress[2]: 45.1445 N/mm^2
    concrete_ratio[2]: 0.462189
    steel_stress_ratio[2]: 0.884062
    shear_stress[2]: 0.646525 N/mm^2
    shear_ratio[2]: 0.323263
    stirrup_stress[2]: 127.349 N/mm^2
    effective_depth[3]: 1352.83 mm
    bending_axis[3]: 397.86 mm
    lever_arm[3]: 1224.5 mm
    neutral_axis[3]: 434.198 mm
    concrete_stress[3]: 6.83756 N/mm^2
    steel_stress[3]: 216.993 N/mm^2
    outer_steel_stress[3]: 225.773 N/mm^2
    compression_steel_stress[3]: 76.58 N/mm^2
    concrete_ratio[3]: 0.506486
    steel_stress_ratio[3]: 0.855201
    shear_stress[3]: 0.884718 N/mm^2
    shear_ratio[3]: 0.294906
    stirrup_stress[3]: 165.323 N/mm^2
- id: caisson-wall-in-tension
  source: constructed
  method: concrete.allowable_stress
  given:
    width: 1 m
    height: 500 mm
    bottom_bars: [{size: D25, spacing: 125 mm, distance: 100 mm}]
    top_bars: [{size: D19, spacing: 125 mm, distance: 80 mm}]
    allowable_concrete_stress: 10 N/mm^2
    allowable_steel_stress: 176 N/mm^2
    loads:
    - {name: cracked, moment: 160 kN*m, axial_force: -220 kN}
    - {name: stretched, moment: 30 kN*m, axial_force: -600 kN}
    - {name: compressed, moment: 100 kN*m, axial_force: 2500 kN}
  expect:
    bottom_area: 4053.6 mm^2
    bottom_distance: 100 mm
    top_area: 2292 mm^2
    top_distance: 80 mm
    effective_depth[1]: 400 mm
    bending_axis[1]: 156.22 mm
    lever_arm[1]: 342.99 mm
    neutral_axis[1]: 130.233 mm
    concrete_stress[1]: 4.62437 N/mm^2
    steel_stress[1]: 143.686 N/mm^2
    outer_steel_stress[1]: 143.686 N/mm^2
    compression_steel_stress[1]: 26.7552 N/mm^2
    concrete_ratio[1]: 0.462437
    steel_stress_ratio[1]: 0.816396
    effective_depth[2]: 400 mm
    bending_axis[2]: 156.22 mm
    lever_arm[2]: 342.99 mm
    concrete_stress[2]: 0 N/mm^2
    steel_stress[2]: 101.761 N/mm^2
    outer_steel_stress[2]: 101.761 N/mm^2
    compression_steel_stress[2]: -81.8063 N/mm^2
    concrete_ratio[2]: 0
    steel_stress_ratio[2]: 0.57819
    effective_depth[3]: 400 mm
    bending_axis[3]: 156.22 mm
    lever_arm[3]: 342.99 mm
    concrete_stress[3]: 6.47825 N/mm^2
    steel_stress[3]: -43.6826 N/mm^2
    outer_steel_stress[3]: -43.6826 N/mm^2
    compression_steel_stress[3]: 86.4755 N/mm^2
    concrete_ratio[3]: 0.647825
    steel_stress_ratio[3]: 0.491338
- id: old-slab-gravitational
  source: constructed
  method: concrete.allowable_stress
  given:
    width: 100 cm
    height: 30 cm
    bottom_bars: [{size: D16, spacing: 15 cm, distance: 6 cm}]
    allowable_concrete_stress: 80 kgf/cm^2
    allowable_steel_stress: 1600 kgf/cm^2
    allowable_shear_stress: 4.5 kgf/cm^2
    loads: [{moment: 5.0 tf*m, shear_force: 8 tf}]
  expect:
    bottom_area: 1324 mm^2
    bottom_distance: 60 mm
    effective_depth[1]: 240 mm
    bending_axis[1]: 79.7754 mm
    lever_arm[1]: 213.408 mm
    neutral_axis[1]: 79.7754 mm
    concrete_stress[1]: 5.76024 N/mm^2
    steel_stress[1]: 173.537 N/mm^2
    outer_steel_stress[1]: 173.537 N/mm^2
    concrete_ratio[1]: 0.734226
    steel_stress_ratio[1]: 1.10599
    shear_stress[1]: 0.36762 N/mm^2
    shear_ratio[1]: 0.833041
- id: slab-shear-without-stirrups
  source: a question on the JSCE forum jsce.jp, worked to the 2002 Standard Specifications, 6.3.3
  method: concrete.limit_state
  given:
    width: 1000 mm
    height: 600 mm
    bottom_bars: [{size: D19, count: 5, distance: 95.5 mm}]
    concrete_strength: 24 N/mm^2
    yield_stress: 345 N/mm^2
    loads: [{moment: 150 kN*m, shear_force: 120 kN, structure_factor: 1.1}]
  expect:
    bottom_area: 1432.5 mm^2
    bottom_distance: 95.5 mm
    design_concrete_strength: 18.4615 N/mm^2
    design_yield_stress: 345 N/mm^2
    block_stress_ratio: 0.85
    ultimate_strain: 0.0035
    block_depth_ratio: 0.8
    balanced_steel_ratio: 0.0243747
    shear_strength: 0.52859 N/mm^2
    web_strength: 5.37086 N/mm^2
    effective_depth[1]: 504.5 mm
    steel_ratio[1]: 0.00283944
    neutral_axis[1]: 39.3674 mm
    steel_stress[1]: 345 N/mm^2
    ultimate_moment[1]: 241.548 kN*m
    bending_capacity[1]: 219.589 kN*m
    bending_ratio[1]: 0.751404
    depth_factor[1]: 1.18655
    steel_ratio_factor[1]: 0.657271
    axial_factor[1]: 1
    concrete_shear[1]: 159.98 kN
    shear_capacity[1]: 159.98 kN
    web_capacity[1]: 2084.31 kN
    shear_ratio[1]: 0.825102
    web_ratio[1]: 0.0633304
  printed: {"depth_factor[1]": "1.187", "steel_ratio_factor[1]": "0.658", shear_strength: 0.529 N/mm^2, "shear_capacity[1]": 160.3 kN}
- id: footing-ultimate-moment
  source: FORUM8 UC-1 基礎の設計, sample Kui_8, 7.5, as quoted in the tests of a public pile-design program (GitHub, qua2psy10-web)
  method: concrete.limit_state
  given:
    width: 12.0 m
    height: 2.5 m
    bottom_bars: [{size: D25, count: 94, distance: 200 mm}]
    concrete_strength: 24 N/mm^2
    yield_stress: 345 N/mm^2
    concrete_factor: 1.0
    bending_factor: 1.0
    loads: [{moment: 12963.75 kN*m, structure_factor: 1.0}]
  expect:
    bottom_area: 47629.8 mm^2
    bottom_distance: 200 mm
    design_concrete_strength: 24 N/mm^2
    design_yield_stress: 345 N/mm^2
    block_stress_ratio: 0.85
    ultimate_strain: 0.0035
    block_depth_ratio: 0.8
    balanced_steel_ratio: 0.0316871
    effective_depth[1]: 2300 mm
    steel_ratio[1]: 0.00172572
    neutral_axis[1]: 83.9067 mm
    steel_stress[1]: 345 N/mm^2
    ultimate_moment[1]: 37242.7 kN*m
    bending_capacity[1]: 37242.7 kN*m
    bending_ratio[1]: 0.348088
  printed: {"ultimate_moment[1]": 37228.61 kN*m}
- id: pier-girder-limit-states
  source: constructed
  method: concrete.limit_state
  given:
    width: 1.2 m
    height: 1.5 m
    bottom_bars: [{size: D29, count: 8, spacing: 140 mm, distance: 110 mm}]
    top_bars: [{size: D29, count: 8, distance: 110 mm}, {size: D25, count: 6, distance: 210 mm}]
    stirrups: {size: D16, legs: 4, spacing: 200 mm}
    concrete_strength: 30 N/mm^2
    yield_stress: 345 N/mm^2
    concrete_modulus: 28 kN/mm^2
    shrinkage_strain: 0.00015
    crack_limit_ratio: 0.0035
    loads:
    - {name: span, moment: 1500 kN*m, shear_force: 500 kN, structure_factor: 1.1}
    - {name: quake, moment: -3000 kN*m, axial_force: 400 kN, shear_force: -1600 kN, structure_factor: 1.0}
    service_loads:
    - {name: span, moment: 600 kN*m}
    - {name: support, moment: -1100 kN*m}
  expect:
    bottom_area: 5139.2 mm^2
    bottom_distance: 110 mm
    top_area: 8179.4 mm^2
    top_distance: 147.169 mm
    design_concrete_strength: 23.0769 N/mm^2
    design_yield_stress: 345 N/mm^2
    block_stress_ratio: 0.85
    ultimate_strain: 0.0035
    block_depth_ratio: 0.8
    balanced_steel_ratio: 0.0304684
    shear_strength: 0.569407 N/mm^2
    web_strength: 6.00481 N/mm^2
    stirrup_area: 794.4 mm^2
    stirrup_yield_stress: 345 N/mm^2
    effective_depth[1]: 1390 mm
    steel_ratio[1]: 0.00308106
    neutral_axis[1]: 131.19 mm
    steel_stress[1]: 345 N/mm^2
    compression_steel_stress[1]: -85.2609 N/mm^2
    ultimate_moment[1]: 2437.5 kN*m
    bending_capacity[1]: 2215.91 kN*m
    bending_ratio[1]: 0.744616
    depth_factor[1]: 0.920972
    steel_ratio_factor[1]: 0.675408
    axial_factor[1]: 1
    concrete_shear[1]: 454.452 kN
    stirrup_shear[1]: 1505.75 kN
    shear_capacity[1]: 1960.2 kN
    web_capacity[1]: 7704.63 kN
    shear_ratio[1]: 0.280583
    web_ratio[1]: 0.0713857
    effective_depth[2]: 1352.83 mm
    steel_ratio[2]: 0.00503845
    neutral_axis[2]: 135.335 mm
    steel_stress[2]: 345 N/mm^2
    compression_steel_stress[2]: 131.04 N/mm^2
    ultimate_moment[2]: 3905.51 kN*m
    bending_capacity[2]: 3550.46 kN*m
    bending_ratio[2]: 0.84496
    decompression_moment[2]: 100 kN*m
    pure_moment[2]: 3648.52 kN*m
    depth_factor[2]: 0.927233
    steel_ratio_factor[2]: 0.79573
    axial_factor[2]: 1.05482
    concrete_shear[2]: 553.396 kN
    stirrup_shear[2]: 1465.48 kN
    shear_capacity[2]: 2018.88 kN
    web_capacity[2]: 7498.6 kN
    shear_ratio[2]: 0.792518
    web_ratio[2]: 0.213373
    modular_ratio: 7.14286
    quality_factor: 1
    service_neutral_axis[1]: 245.772 mm
    service_steel_stress[1]: 89.8678 N/mm^2
    cover[1]: 95.5 mm
    bar_spacing[1]: 140 mm
    row_factor[1]: 1
    crack_width[1]: 0.303068 mm
    allowable_crack_width[1]: 0.33425 mm
    crack_ratio[1]: 0.906709
    service_neutral_axis[2]: 301.176 mm
    service_steel_stress[2]: 111.27 N/mm^2
    cover[2]: 95.5 mm
    bar_spacing[2]: 150 mm
    row_factor[2]: 0.909091
    crack_width[2]: 0.329655 mm
    allowable_crack_width[2]: 0.33425 mm
    crack_ratio[2]: 0.986252
- id: caisson-wall-limit-states
  source: constructed
  method: concrete.limit_state
  given:
    width: 1 m
    height: 500 mm
    bottom_bars: [{size: D25, spacing: 125 mm, distance: 100 mm}]
    top_bars: [{size: D19, spacing: 125 mm, distance: 80 mm}]
    concrete_strength: 30 N/mm^2
    yield_stress: 345 N/mm^2
    concrete_modulus: 28 kN/mm^2
    shrinkage_strain: 0
    crack_limit_ratio: 0.004
    loads:
    - {moment: 220 kN*m, axial_force: -260 kN, shear_force: 200 kN, structure_factor: 1.1}
    - {moment: 300 kN*m, axial_force: 4500 kN, shear_force: 200 kN, structure_factor: 1.1}
    service_loads: [{moment: 160 kN*m, axial_force: -220 kN}]
  expect:
    bottom_area: 4053.6 mm^2
    bottom_distance: 100 mm
    top_area: 2292 mm^2
    top_distance: 80 mm
    design_concrete_strength: 23.0769 N/mm^2
    design_yield_stress: 345 N/mm^2
    block_stress_ratio: 0.85
    ultimate_strain: 0.0035
    block_depth_ratio: 0.8
    balanced_steel_ratio: 0.0304684
    shear_strength: 0.569407 N/mm^2
    web_strength: 6.00481 N/mm^2
    effective_depth[1]: 400 mm
    steel_ratio[1]: 0.010134
    neutral_axis[1]: 76.8046 mm
    steel_stress[1]: 345 N/mm^2
    compression_steel_stress[1]: -29.1229 N/mm^2
    ultimate_moment[1]: 462.71 kN*m
    bending_capacity[1]: 420.645 kN*m
    bending_ratio[1]: 0.575307
    least_moment[1]: 0 kN*m
    decompression_moment[1]: -21.6667 kN*m
    pure_moment[1]: 508.703 kN*m
    depth_factor[1]: 1.25743
    steel_ratio_factor[1]: 1.00445
    axial_factor[1]: 0.829632
    concrete_shear[1]: 183.585 kN
    shear_capacity[1]: 183.585 kN
    web_capacity[1]: 1847.63 kN
    shear_ratio[1]: 1.19836
    web_ratio[1]: 0.119071
    effective_depth[2]: 400 mm
    steel_ratio[2]: 0.010134
    neutral_axis[2]: 298.147 mm
    steel_stress[2]: 239.134 N/mm^2
    compression_steel_stress[2]: 345 N/mm^2
    ultimate_moment[2]: 891.517 kN*m
    bending_capacity[2]: 810.47 kN*m
    bending_ratio[2]: 0.407171
    decompression_moment[2]: 375 kN*m
    pure_moment[2]: 508.703 kN*m
    depth_factor[2]: 1.25743
    steel_ratio_factor[2]: 1.00445
    axial_factor[2]: 2
    concrete_shear[2]: 442.569 kN
    shear_capacity[2]: 442.569 kN
    web_capacity[2]: 1847.63 kN
    shear_ratio[2]: 0.497097
    web_ratio[2]: 0.119071
    modular_ratio: 7.14286
    quality_factor: 1
    service_neutral_axis[1]: 100.007 mm
    service_steel_stress[1]: 140.393 N/mm^2
    cover[1]: 87.5 mm
    bar_spacing[1]: 125 mm
    row_factor[1]: 1
    crack_width[1]: 0.324308 mm
    allowable_crack_width[1]: 0.35 mm
    crack_ratio[1]: 0.926594
- id: footing-embedded-pile
  source: FORUM8 UC-1 基礎の設計, sample Kui_5, 6.2, as quoted in the tests of a public pile-design program (GitHub, qua2psy10-web)
  method: concrete.pile_head
  given:
    format: allowable_stress
    diameter: 600 mm
    embedment: 600 mm
    height: 1.2 m
    edge_depth: 2.45 m
    allowable_bearing_stress: 7.2 N/mm^2
    allowable_punching_stress: 0.9 N/mm^2
    loads: [{axial_force: 1040.9 kN, moment: 90.0 kN*m, shear_force: 100.3 kN, increase: 1.5}]
  expect:
    punching_perimeter: 3769.91 mm
    bearing_stress[1]: 2.77861 N/mm^2
    bearing_ratio[1]: 0.257279
    required_embedment[1]: 296.518 mm
    end_stress[1]: 3.68143 N/mm^2
    end_ratio[1]: 0.340873
    punching_stress[1]: 0.460179 N/mm^2
    punching_ratio[1]: 0.51131
    edge_stress[1]: 0.00611027 N/mm^2
    edge_ratio[1]: 0.00678918
  printed: {"bearing_stress[1]": 2.78 N/mm^2, "edge_stress[1]": 0.006 N/mm^2}
- id: pier-pile-head
  source: constructed
  method: concrete.pile_head
  given:
    format: limit_state
    diameter: 900 mm
    embedment: 900 mm
    height: 1.8 m
    width: 1.6 m
    punching_depth: 790 mm
    pull_depth: 600 mm
    edge_depth: 800 mm
    concrete_strength: 30 N/mm^2
    steel_ratio: 0.5 %
    loads:
    - {name: working, axial_force: 2100 kN, moment: 250 kN*m, shear_force: 40 kN, structure_factor: 1.1}
    - {name: quake, axial_force: 1500 kN, moment: -1600 kN*m, cross_moment: 600 kN*m, shear_force: 310 kN, structure_factor: 1.0}
    - {name: pull, axial_force: -350 kN, moment: 900 kN*m, shear_force: -180 kN, structure_factor: 1.0}
  expect:
    punching_perimeter: 4201.25 mm
    pull_perimeter: 4712.39 mm
    design_concrete_strength: 23.0769 N/mm^2
    bearing_strength: 20.0669 N/mm^2
    bending_capacity: 2438.13 kN*m
    perimeter_factor: 1.52777
    punching_strength: 0.95057 N/mm^2
    punching_capacity: 3154.93 kN
    pull_strength: 0.666491 N/mm^2
    edge_strength: 0.62024 N/mm^2
    bearing_stress[1]: 2.107 N/mm^2
    bearing_ratio[1]: 0.115498
    required_embedment[1]: 303.481 mm
    end_stress[1]: 3.30099 N/mm^2
    end_ratio[1]: 0.180949
    punching_stress[1]: 0.632723 N/mm^2
    punching_ratio[1]: 0.732187
    edge_stress[1]: 0.0116279 N/mm^2
    edge_ratio[1]: 0.0206222
    bearing_stress[2]: 14.4469 N/mm^2
    bearing_ratio[2]: 0.719938
    required_embedment[2]: 762.091 mm
    end_stress[2]: 2.35785 N/mm^2
    end_ratio[2]: 0.1175
    punching_stress[2]: 0.451945 N/mm^2
    punching_ratio[2]: 0.475446
    edge_stress[2]: 0.0901163 N/mm^2
    edge_ratio[2]: 0.145293
    bearing_stress[3]: 7.62963 N/mm^2
    bearing_ratio[3]: 0.38021
    required_embedment[3]: 551.815 mm
    punching_stress[3]: 0.123787 N/mm^2
    punching_ratio[3]: 0.18573
    edge_stress[3]: 0.0523256 N/mm^2
    edge_ratio[3]: 0.0843634
