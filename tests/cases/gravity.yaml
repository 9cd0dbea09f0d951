# Worked examples; tests/README.md explains the keys.
- id: density-table-1
  source: gravity-wall-density, §3, table 1
  method: gravity.density_table
  given:
    horizontal_load: 50 tf/m
    load_height: 4 m
    height: 10 m
    backfill_unit_weight: 1.0 tf/m^3
    friction_coefficient: 0.6
    required_sliding: 1.2
    wall_unit_weights: [18.5 tf/m^3, 9.5 tf/m^3, 6.8 tf/m^3, 4.0 tf/m^3, 3.14 tf/m^3, 2.56 tf/m^3, 1.8 tf/m^3, 1.6 tf/m^3,
      1.5 tf/m^3, 1.4 tf/m^3, 1.3 tf/m^3, 1.2 tf/m^3, 1.1 tf/m^3, 1.0 tf/m^3, 0.9 tf/m^3, 0.83 tf/m^3, 0.7 tf/m^3, 0.6
        tf/m^3, 0.5 tf/m^3, 0.4 tf/m^3, 0.3 tf/m^3, 0.175 tf/m^3, 0.1 tf/m^3, 0 tf/m^3]
  expect: {weight_ratio: 2.0, weight: 100.000 tf/m, resultant_shift: 2.00000 m, 'base_width[1]': 1.02564 m, 'weight_arm[1]': 0.359413
      m, 'eccentricity[1]': 2.15341 m, 'area[1]': 5.12821 m^2, 'base_width[2]': 1.90476 m, 'weight_arm[2]': 0.695389 m,
    'eccentricity[2]': 2.25699 m, 'area[2]': 9.52381 m^2, 'base_width[3]': 2.56410 m, 'weight_arm[3]': 0.964278 m, 'eccentricity[3]': 2.31777
      m, 'area[3]': 12.8205 m^2, 'base_width[4]': 4.00000 m, 'weight_arm[4]': 1.60000 m, 'eccentricity[4]': 2.40000 m,
    'area[4]': 20.0000 m^2, 'base_width[5]': 4.83092 m, 'weight_arm[5]': 1.99927 m, 'eccentricity[5]': 2.41619 m, 'effective_width[5]': -0.00146250
      m, 'eccentricity_ratio[5]': 3.00091, 'mean_pressure[5]': 20.7000 tf/m^2, 'area[5]': 24.1546 m^2, 'base_width[6]': 5.61798
      m, 'weight_arm[6]': 2.39869 m, 'eccentricity[6]': 2.41030 m, 'effective_width[6]': 0.797374 m, 'eccentricity_ratio[6]': 2.5742,
    'mean_pressure[6]': 17.8000 tf/m^2, 'toe_pressure[6]': 167.216 tf/m^2, 'area[6]': 28.0899 m^2, 'base_width[7]': 7.14286
      m, 'weight_arm[7]': 3.23129 m, 'eccentricity[7]': 2.34014 m, 'effective_width[7]': 2.46259 m, 'eccentricity_ratio[7]': 1.96571,
    'mean_pressure[7]': 14.0000 tf/m^2, 'toe_pressure[7]': 54.1436 tf/m^2, 'area[7]': 35.7143 m^2, 'base_width[8]': 7.69231
      m, 'weight_arm[8]': 3.55030 m, 'eccentricity[8]': 2.29586 m, 'effective_width[8]': 3.10059 m, 'eccentricity_ratio[8]': 1.79077,
    'mean_pressure[8]': 13.0000 tf/m^2, 'toe_pressure[8]': 43.0025 tf/m^2, 'area[8]': 38.4615 m^2, 'base_width[9]': 8.00000
      m, 'weight_arm[9]': 3.73333 m, 'eccentricity[9]': 2.26667 m, 'effective_width[9]': 3.46667 m, 'eccentricity_ratio[9]': 1.7,
    'mean_pressure[9]': 12.5000 tf/m^2, 'toe_pressure[9]': 38.4615 tf/m^2, 'area[9]': 40.0000 m^2, 'base_width[10]': 8.33333
      m, 'weight_arm[10]': 3.93519 m, 'eccentricity[10]': 2.23148 m, 'effective_width[10]': 3.87037 m, 'eccentricity_ratio[10]': 1.60667,
    'mean_pressure[10]': 12.0000 tf/m^2, 'toe_pressure[10]': 34.4498 tf/m^2, 'area[10]': 41.6667 m^2, 'base_width[11]': 8.69565
      m, 'weight_arm[11]': 4.15879 m, 'eccentricity[11]': 2.18904 m, 'effective_width[11]': 4.31758 m, 'eccentricity_ratio[11]': 1.51043,
    'mean_pressure[11]': 11.5000 tf/m^2, 'toe_pressure[11]': 30.8815 tf/m^2, 'area[11]': 43.4783 m^2, 'base_width[12]': 9.09091
      m, 'weight_arm[12]': 4.40771 m, 'eccentricity[12]': 2.13774 m, 'effective_width[12]': 4.81543 m, 'eccentricity_ratio[12]': 1.41091,
    'mean_pressure[12]': 11.0000 tf/m^2, 'toe_pressure[12]': 27.6888 tf/m^2, 'area[12]': 45.4545 m^2, 'base_width[13]': 9.52381
      m, 'weight_arm[13]': 4.68632 m, 'eccentricity[13]': 2.07559 m, 'effective_width[13]': 5.37264 m, 'eccentricity_ratio[13]': 1.30762,
    'mean_pressure[13]': 10.5000 tf/m^2, 'toe_pressure[13]': 24.8171 tf/m^2, 'area[13]': 47.6190 m^2, 'base_width[14]': 10.0000
      m, 'weight_arm[14]': 5.00000 m, 'eccentricity[14]': 2.00000 m, 'effective_width[14]': 6.00000 m, 'eccentricity_ratio[14]': 1.2,
    'mean_pressure[14]': 10.0000 tf/m^2, 'toe_pressure[14]': 22.2222 tf/m^2, 'area[14]': 50.0000 m^2, 'base_width[15]': 10.5263
      m, 'weight_arm[15]': 5.35549 m, 'eccentricity[15]': 1.90766 m, 'effective_width[15]': 6.71099 m, 'eccentricity_ratio[15]': 1.08737,
    'mean_pressure[15]': 9.50000 tf/m^2, 'toe_pressure[15]': 19.8679 tf/m^2, 'area[15]': 52.6316 m^2, 'base_width[16]': 10.9290
      m, 'weight_arm[16]': 5.63369 m, 'eccentricity[16]': 1.83079 m, 'effective_width[16]': 7.26738 m, 'eccentricity_ratio[16]': 1.0051,
    'mean_pressure[16]': 9.15000 tf/m^2, 'toe_pressure[16]': 18.3468 tf/m^2, 'heel_pressure[16]': 0.00000 tf/m^2, 'area[16]': 54.6448
      m^2, 'base_width[17]': 11.7647 m, 'weight_arm[17]': 6.22837 m, 'eccentricity[17]': 1.65398 m, 'effective_width[17]': 8.45675
      m, 'eccentricity_ratio[17]': 0.843529, 'mean_pressure[17]': 8.50000 tf/m^2, 'toe_pressure[17]': 15.6700 tf/m^2,
    'heel_pressure[17]': 1.33000 tf/m^2, 'area[17]': 58.8235 m^2, 'base_width[18]': 12.5000 m, 'weight_arm[18]': 6.77083
      m, 'eccentricity[18]': 1.47917 m, 'effective_width[18]': 9.54167 m, 'eccentricity_ratio[18]': 0.71, 'mean_pressure[18]': 8.00000
      tf/m^2, 'toe_pressure[18]': 13.6800 tf/m^2, 'heel_pressure[18]': 2.32000 tf/m^2, 'area[18]': 62.5000 m^2, 'base_width[19]': 13.3333
      m, 'weight_arm[19]': 7.40741 m, 'eccentricity[19]': 1.25926 m, 'effective_width[19]': 10.8148 m, 'eccentricity_ratio[19]': 0.566667,
    'mean_pressure[19]': 7.50000 tf/m^2, 'toe_pressure[19]': 11.7500 tf/m^2, 'heel_pressure[19]': 3.25000 tf/m^2, 'area[19]': 66.6667
      m^2, 'base_width[20]': 14.2857 m, 'weight_arm[20]': 8.16327 m, 'eccentricity[20]': 0.979592 m, 'effective_width[20]': 12.3265
      m, 'eccentricity_ratio[20]': 0.411429, 'mean_pressure[20]': 7.00000 tf/m^2, 'toe_pressure[20]': 9.88000 tf/m^2,
    'heel_pressure[20]': 4.12000 tf/m^2, 'area[20]': 71.4286 m^2, 'base_width[21]': 15.3846 m, 'weight_arm[21]': 9.07298
      m, 'eccentricity[21]': 0.619329 m, 'effective_width[21]': 14.1460 m, 'eccentricity_ratio[21]': 0.241538, 'mean_pressure[21]': 6.50000
      tf/m^2, 'toe_pressure[21]': 8.07000 tf/m^2, 'heel_pressure[21]': 4.93000 tf/m^2, 'area[21]': 76.9231 m^2, 'base_width[22]': 17.0213
      m, 'weight_arm[22]': 10.5025 m, 'eccentricity[22]': 0.00814848 m, 'effective_width[22]': 17.0050 m, 'eccentricity_ratio[22]': 0.00287234,
    'mean_pressure[22]': 5.87500 tf/m^2, 'toe_pressure[22]': 5.89187 tf/m^2, 'heel_pressure[22]': 5.85813 tf/m^2, 'area[22]': 85.1064
      m^2, 'base_width[23]': 18.1818 m, 'weight_arm[23]': 11.5702 m, 'eccentricity[23]': -0.479339 m, 'effective_width[23]': 19.1405
      m, 'eccentricity_ratio[23]': -0.158182, 'mean_pressure[23]': 5.50000 tf/m^2, 'toe_pressure[23]': 4.63000 tf/m^2,
    'heel_pressure[23]': 6.37000 tf/m^2, 'area[23]': 90.9091 m^2, 'base_width[24]': 20.0000 m, 'weight_arm[24]': 13.3333
      m, 'eccentricity[24]': -1.33333 m, 'effective_width[24]': 22.6667 m, 'eccentricity_ratio[24]': -0.4, 'mean_pressure[24]': 5.00000
      tf/m^2, 'toe_pressure[24]': 3.00000 tf/m^2, 'heel_pressure[24]': 7.00000 tf/m^2, 'area[24]': 100.000 m^2, 'overturning_safety[6]': 1.19934,
    'overturning_safety[10]': 1.96759}
  printed: {weight_ratio: '2', weight: 100 tf/m, resultant_shift: 2 m, 'base_width[1]': 1.02 m, 'weight_arm[1]': 0.36
      m, 'eccentricity[1]': 2.15 m, 'area[1]': 5.10 m^2, 'base_width[2]': 1.90 m, 'weight_arm[2]': 0.70 m, 'eccentricity[2]': 2.25
      m, 'area[2]': 9.50 m^2, 'base_width[3]': 2.56 m, 'weight_arm[3]': 0.97 m, 'eccentricity[3]': 2.31 m, 'area[3]': 12.80
      m^2, 'base_width[4]': 4.00 m, 'weight_arm[4]': 1.60 m, 'eccentricity[4]': 2.40 m, 'area[4]': 20.00 m^2, 'base_width[5]': 4.84
      m, 'weight_arm[5]': 2.00 m, 'eccentricity[5]': 2.42 m, 'effective_width[5]': 0 m, 'eccentricity_ratio[5]': '3.00',
    'mean_pressure[5]': 2.06 tf/m^2, 'area[5]': 24.20 m^2, 'base_width[6]': 5.62 m, 'weight_arm[6]': 2.33 m, 'eccentricity[6]': 2.48
      m, 'effective_width[6]': 0.66 m, 'eccentricity_ratio[6]': '2.65', 'mean_pressure[6]': 17.8 tf/m^2, 'toe_pressure[6]': 202.0
      tf/m^2, 'area[6]': 28.10 m^2, 'base_width[7]': 7.14 m, 'weight_arm[7]': 3.23 m, 'eccentricity[7]': 2.34 m, 'effective_width[7]': 2.46
      m, 'eccentricity_ratio[7]': '1.96', 'mean_pressure[7]': 14.0 tf/m^2, 'toe_pressure[7]': 54.2 tf/m^2, 'area[7]': 35.70
      m^2, 'base_width[8]': 7.70 m, 'weight_arm[8]': 3.55 m, 'eccentricity[8]': 2.30 m, 'effective_width[8]': 3.10 m,
    'eccentricity_ratio[8]': '1.79', 'mean_pressure[8]': 13.0 tf/m^2, 'toe_pressure[8]': 43.0 tf/m^2, 'area[8]': 38.50
      m^2, 'base_width[9]': 8.00 m, 'weight_arm[9]': 3.73 m, 'eccentricity[9]': 2.27 m, 'effective_width[9]': 3.46 m,
    'eccentricity_ratio[9]': '1.70', 'mean_pressure[9]': 12.5 tf/m^2, 'toe_pressure[9]': 38.6 tf/m^2, 'area[9]': 40.00
      m^2, 'base_width[10]': 8.34 m, 'weight_arm[10]': 3.94 m, 'eccentricity[10]': 2.23 m, 'effective_width[10]': 3.88
      m, 'eccentricity_ratio[10]': '1.61', 'mean_pressure[10]': 12.0 tf/m^2, 'toe_pressure[10]': 34.4 tf/m^2, 'area[10]': 41.70
      m^2, 'base_width[11]': 8.70 m, 'weight_arm[11]': 4.16 m, 'eccentricity[11]': 2.19 m, 'effective_width[11]': 4.32
      m, 'eccentricity_ratio[11]': '1.51', 'mean_pressure[11]': 11.5 tf/m^2, 'toe_pressure[11]': 30.9 tf/m^2, 'area[11]': 43.50
      m^2, 'base_width[12]': 9.10 m, 'weight_arm[12]': 4.41 m, 'eccentricity[12]': 2.14 m, 'effective_width[12]': 4.82
      m, 'eccentricity_ratio[12]': '1.41', 'mean_pressure[12]': 11.0 tf/m^2, 'toe_pressure[12]': 27.7 tf/m^2, 'area[12]': 45.50
      m^2, 'base_width[13]': 9.53 m, 'weight_arm[13]': 4.68 m, 'eccentricity[13]': 2.08 m, 'effective_width[13]': 5.37
      m, 'eccentricity_ratio[13]': '1.31', 'mean_pressure[13]': 10.5 tf/m^2, 'toe_pressure[13]': 24.8 tf/m^2, 'area[13]': 47.65
      m^2, 'base_width[14]': 10.00 m, 'weight_arm[14]': 5.00 m, 'eccentricity[14]': 2.00 m, 'effective_width[14]': 6.00
      m, 'eccentricity_ratio[14]': '1.20', 'mean_pressure[14]': 10.0 tf/m^2, 'toe_pressure[14]': 22.2 tf/m^2, 'area[14]': 50.00
      m^2, 'base_width[15]': 10.52 m, 'weight_arm[15]': 5.36 m, 'eccentricity[15]': 1.90 m, 'effective_width[15]': 6.72
      m, 'eccentricity_ratio[15]': '1.08', 'mean_pressure[15]': 9.5 tf/m^2, 'toe_pressure[15]': 19.9 tf/m^2, 'area[15]': 52.60
      m^2, 'base_width[16]': 10.93 m, 'weight_arm[16]': 5.63 m, 'eccentricity[16]': 1.83 m, 'effective_width[16]': 7.27
      m, 'eccentricity_ratio[16]': '1.00', 'mean_pressure[16]': 9.1 tf/m^2, 'toe_pressure[16]': 18.2 tf/m^2, 'heel_pressure[16]': 0
      tf/m^2, 'area[16]': 54.65 m^2, 'base_width[17]': 11.76 m, 'weight_arm[17]': 6.13 m, 'eccentricity[17]': 1.75 m,
    'effective_width[17]': 8.26 m, 'eccentricity_ratio[17]': '0.89', 'mean_pressure[17]': 8.5 tf/m^2, 'toe_pressure[17]': 16.1
      tf/m^2, 'heel_pressure[17]': 0.9 tf/m^2, 'area[17]': 58.80 m^2, 'base_width[18]': 12.48 m, 'weight_arm[18]': 6.77
      m, 'eccentricity[18]': 1.47 m, 'effective_width[18]': 9.54 m, 'eccentricity_ratio[18]': '0.71', 'mean_pressure[18]': 8.0
      tf/m^2, 'toe_pressure[18]': 13.7 tf/m^2, 'heel_pressure[18]': 2.3 tf/m^2, 'area[18]': 62.40 m^2, 'base_width[19]': 13.33
      m, 'weight_arm[19]': 7.41 m, 'eccentricity[19]': 1.26 m, 'effective_width[19]': 10.81 m, 'eccentricity_ratio[19]': '0.57',
    'mean_pressure[19]': 7.5 tf/m^2, 'toe_pressure[19]': 11.8 tf/m^2, 'heel_pressure[19]': 3.2 tf/m^2, 'area[19]': 66.67
      m^2, 'base_width[20]': 14.28 m, 'weight_arm[20]': 8.16 m, 'eccentricity[20]': 0.98 m, 'effective_width[20]': 12.32
      m, 'eccentricity_ratio[20]': '0.41', 'mean_pressure[20]': 7.0 tf/m^2, 'toe_pressure[20]': 9.9 tf/m^2, 'heel_pressure[20]': 4.1
      tf/m^2, 'area[20]': 71.40 m^2, 'base_width[21]': 15.38 m, 'weight_arm[21]': 9.08 m, 'eccentricity[21]': 0.61 m,
    'effective_width[21]': 14.16 m, 'eccentricity_ratio[21]': '0.24', 'mean_pressure[21]': 6.5 tf/m^2, 'toe_pressure[21]': 8.1
      tf/m^2, 'heel_pressure[21]': 4.9 tf/m^2, 'area[21]': 76.90 m^2, 'base_width[22]': 17.02 m, 'weight_arm[22]': 10.59
      m, 'eccentricity[22]': 0 m, 'effective_width[22]': 17.02 m, 'eccentricity_ratio[22]': '0', 'mean_pressure[22]': 5.9
      tf/m^2, 'toe_pressure[22]': 5.9 tf/m^2, 'heel_pressure[22]': 5.9 tf/m^2, 'area[22]': 85.10 m^2, 'base_width[23]': 18.18
      m, 'weight_arm[23]': 11.56 m, 'eccentricity[23]': -0.47 m, 'effective_width[23]': 19.12 m, 'eccentricity_ratio[23]': '-0.16',
    'mean_pressure[23]': 5.5 tf/m^2, 'toe_pressure[23]': 4.6 tf/m^2, 'heel_pressure[23]': 6.4 tf/m^2, 'area[23]': 90.90
      m^2, 'base_width[24]': 20.00 m, 'weight_arm[24]': 13.33 m, 'eccentricity[24]': -1.33 m, 'effective_width[24]': 22.67
      m, 'eccentricity_ratio[24]': '-0.40', 'mean_pressure[24]': 5.0 tf/m^2, 'toe_pressure[24]': 3.0 tf/m^2, 'heel_pressure[24]': 7.0
      tf/m^2, 'area[24]': 100.00 m^2}
  wrong: ['mean_pressure[5]', 'weight_arm[6]', 'eccentricity[6]', 'effective_width[6]', 'eccentricity_ratio[6]', 'toe_pressure[6]',
    'weight_arm[17]', 'eccentricity[17]', 'effective_width[17]', 'eccentricity_ratio[17]', 'toe_pressure[17]', 'heel_pressure[17]']

- id: density-limits
  source: gravity-wall-density, §3, notes to table 1
  method: gravity.density_limits
  given:
    horizontal_load: 50 tf/m
    load_height: 4 m
    height: 10 m
    backfill_unit_weight: 1.0 tf/m^3
    friction_coefficient: 0.6
    required_sliding: 1.2
    required_overturning: 1.2
    allowable_pressures: [25 tf/m^2, 20 tf/m^2, 40 tf/m^2, 35 tf/m^2, 15 tf/m^2]
  expect: {toe_limit: 3.13873 tf/m^3, overturning_limit: 2.55840 tf/m^3, middle_third_limit: 0.825742 tf/m^3, middle_third_pressure: 18.2574
      tf/m^2, uniform_unit_weight: 0.173599 tf/m^3, uniform_ratio: 0.173599, uniform_pressure: 5.86800 tf/m^2, 'bearing_limit[1]': 1.10668
      tf/m^3, 'bearing_limit[2]': 0.905869 tf/m^3, 'bearing_limit[3]': 1.53532 tf/m^3, 'bearing_limit[4]': 1.41444 tf/m^3,
    'bearing_limit[5]': 0.666667 tf/m^3}
  printed: {toe_limit: 3.14 tf/m^3, overturning_limit: 2.56 tf/m^3, middle_third_limit: 0.83 tf/m^3, uniform_unit_weight: 0.175
      tf/m^3, middle_third_pressure: 18.2 tf/m^2, uniform_pressure: 5.9 tf/m^2, 'bearing_limit[1]': 1.12 tf/m^3, 'bearing_limit[2]': 0.90
      tf/m^3, 'bearing_limit[3]': 1.53 tf/m^3}

- id: voids-table-2
  source: gravity-wall-density, §4 (3)-(4), table 2
  method: gravity.voids
  given:
    horizontal_load: 50 tf/m
    load_height: 4 m
    height: 10 m
    backfill_unit_weight: 1.0 tf/m^3
    friction_coefficient: 0.6
    required_sliding: 1.2
    concrete_unit_weight: 2.4 tf/m^3
    concrete_submerged_unit_weight: 1.4 tf/m^3
    options:
    - {apparent_unit_weight: 1.4 tf/m^3}
    - {apparent_unit_weight: 1.3 tf/m^3}
    - {apparent_unit_weight: 1.2 tf/m^3}
    - {apparent_unit_weight: 1.1 tf/m^3}
    - {apparent_unit_weight: 1.0 tf/m^3}
    - {apparent_unit_weight: 0.9 tf/m^3}
    - {apparent_unit_weight: 0.83 tf/m^3}
    - {apparent_unit_weight: 0.7 tf/m^3}
    - {apparent_unit_weight: 0.6 tf/m^3}
    - {apparent_unit_weight: 0.5 tf/m^3}
    - {apparent_unit_weight: 0.4 tf/m^3}
    - {apparent_unit_weight: 0.3 tf/m^3}
    - {apparent_unit_weight: 0.175 tf/m^3}
    - {apparent_unit_weight: 0.1 tf/m^3}
  expect: {'void_ratio[1]': 0.0, 'solid_ratio[1]': 1.0, 'area[1]': 41.6667 m^2, 'concrete_area[1]': 41.6667 m^2, 'weight_in_air[1]': 100.000
      tf/m, 'void_ratio[2]': 0.0714286, 'solid_ratio[2]': 0.928571, 'area[2]': 43.4783 m^2, 'concrete_area[2]': 40.3727
      m^2, 'weight_in_air[2]': 96.8944 tf/m, 'void_ratio[3]': 0.142857, 'solid_ratio[3]': 0.857143, 'area[3]': 45.4545
      m^2, 'concrete_area[3]': 38.9610 m^2, 'weight_in_air[3]': 93.5065 tf/m, 'void_ratio[4]': 0.214286, 'solid_ratio[4]': 0.785714,
    'area[4]': 47.6190 m^2, 'concrete_area[4]': 37.4150 m^2, 'weight_in_air[4]': 89.7959 tf/m, 'void_ratio[5]': 0.285714,
    'solid_ratio[5]': 0.714286, 'area[5]': 50.0000 m^2, 'concrete_area[5]': 35.7143 m^2, 'weight_in_air[5]': 85.7143 tf/m,
    'void_ratio[6]': 0.357143, 'solid_ratio[6]': 0.642857, 'area[6]': 52.6316 m^2, 'concrete_area[6]': 33.8346 m^2, 'weight_in_air[6]': 81.2030
      tf/m, 'void_ratio[7]': 0.407143, 'solid_ratio[7]': 0.592857, 'area[7]': 54.6448 m^2, 'concrete_area[7]': 32.3966
      m^2, 'weight_in_air[7]': 77.7518 tf/m, 'void_ratio[8]': 0.5, 'solid_ratio[8]': 0.5, 'area[8]': 58.8235 m^2, 'concrete_area[8]': 29.4118
      m^2, 'weight_in_air[8]': 70.5882 tf/m, 'void_ratio[9]': 0.571429, 'solid_ratio[9]': 0.428571, 'area[9]': 62.5000
      m^2, 'concrete_area[9]': 26.7857 m^2, 'weight_in_air[9]': 64.2857 tf/m, 'void_ratio[10]': 0.642857, 'solid_ratio[10]': 0.357143,
    'area[10]': 66.6667 m^2, 'concrete_area[10]': 23.8095 m^2, 'weight_in_air[10]': 57.1429 tf/m, 'void_ratio[11]': 0.714286,
    'solid_ratio[11]': 0.285714, 'area[11]': 71.4286 m^2, 'concrete_area[11]': 20.4082 m^2, 'weight_in_air[11]': 48.9796
      tf/m, 'void_ratio[12]': 0.785714, 'solid_ratio[12]': 0.214286, 'area[12]': 76.9231 m^2, 'concrete_area[12]': 16.4835
      m^2, 'weight_in_air[12]': 39.5604 tf/m, 'void_ratio[13]': 0.875, 'solid_ratio[13]': 0.125, 'area[13]': 85.1064 m^2,
    'concrete_area[13]': 10.6383 m^2, 'weight_in_air[13]': 25.5319 tf/m, 'void_ratio[14]': 0.928571, 'solid_ratio[14]': 0.0714286,
    'area[14]': 90.9091 m^2, 'concrete_area[14]': 6.49351 m^2, 'weight_in_air[14]': 15.5844 tf/m, 'concrete_saving[3]': 2.70563
      m^2, 'concrete_saving[8]': 12.2549 m^2}
  printed: {'void_ratio[1]': '0.000', 'solid_ratio[1]': '1.000', 'area[1]': 41.70 m^2, 'concrete_area[1]': 41.70 m^2,
    'weight_in_air[1]': 100.0 tf/m, 'void_ratio[2]': '0.071', 'solid_ratio[2]': '0.929', 'area[2]': 43.50 m^2, 'concrete_area[2]': 40.30
      m^2, 'weight_in_air[2]': 96.8 tf/m, 'void_ratio[3]': '0.142', 'solid_ratio[3]': '0.858', 'area[3]': 45.50 m^2, 'concrete_area[3]': 39.00
      m^2, 'weight_in_air[3]': 93.6 tf/m, 'void_ratio[4]': '0.214', 'solid_ratio[4]': '0.786', 'area[4]': 47.65 m^2, 'concrete_area[4]': 37.40
      m^2, 'weight_in_air[4]': 89.8 tf/m, 'void_ratio[5]': '0.286', 'solid_ratio[5]': '0.714', 'area[5]': 50.00 m^2, 'concrete_area[5]': 35.70
      m^2, 'weight_in_air[5]': 85.7 tf/m, 'void_ratio[6]': '0.357', 'solid_ratio[6]': '0.643', 'area[6]': 52.60 m^2, 'concrete_area[6]': 33.80
      m^2, 'weight_in_air[6]': 81.2 tf/m, 'void_ratio[7]': '0.408', 'solid_ratio[7]': '0.592', 'area[7]': 54.65 m^2, 'concrete_area[7]': 32.30
      m^2, 'weight_in_air[7]': 77.5 tf/m, 'void_ratio[8]': '0.500', 'solid_ratio[8]': '0.500', 'area[8]': 58.80 m^2, 'concrete_area[8]': 29.40
      m^2, 'weight_in_air[8]': 70.6 tf/m, 'void_ratio[9]': '0.572', 'solid_ratio[9]': '0.428', 'area[9]': 62.40 m^2, 'concrete_area[9]': 26.70
      m^2, 'weight_in_air[9]': 64.1 tf/m, 'void_ratio[10]': '0.643', 'solid_ratio[10]': '0.357', 'area[10]': 66.67 m^2,
    'concrete_area[10]': 23.80 m^2, 'weight_in_air[10]': 57.2 tf/m, 'void_ratio[11]': '0.713', 'solid_ratio[11]': '0.287',
    'area[11]': 71.40 m^2, 'concrete_area[11]': 20.50 m^2, 'weight_in_air[11]': 49.2 tf/m, 'void_ratio[12]': '0.786',
    'solid_ratio[12]': '0.214', 'area[12]': 76.90 m^2, 'concrete_area[12]': 16.40 m^2, 'weight_in_air[12]': 39.4 tf/m,
    'void_ratio[13]': '0.875', 'solid_ratio[13]': '0.125', 'area[13]': 85.10 m^2, 'concrete_area[13]': 10.60 m^2, 'weight_in_air[13]': 25.5
      tf/m, 'void_ratio[14]': '0.929', 'solid_ratio[14]': '0.071', 'area[14]': 90.90 m^2, 'concrete_area[14]': 6.40 m^2,
    'weight_in_air[14]': 15.3 tf/m, 'concrete_saving[3]': 2.7 m^2, 'concrete_saving[8]': 12.3 m^2}
  wrong: ['concrete_area[14]', 'weight_in_air[14]']

- id: voids-cost
  source: gravity-wall-density, §4 (5)
  method: gravity.voids
  given:
    horizontal_load: 50 tf/m
    load_height: 4 m
    height: 10 m
    backfill_unit_weight: 1.0 tf/m^3
    friction_coefficient: 0.6
    required_sliding: 1.2
    concrete_unit_weight: 2.4 tf/m^3
    concrete_submerged_unit_weight: 1.4 tf/m^3
    options:
    - {void_ratio: 0.15, extra_cost: 30000 m^-1}
    - {void_ratio: 0.5, concrete_price: 24000 m^-3, extra_cost: 180000 m^-1}
    prices: {concrete: 20000 m^-3, handling: 1500 tf^-1, fill: 2500 m^-3, formwork: 4000 m^-3, base: 18000 m^-2}
  expect: {solid_area: 41.6667 m^2, 'apparent_unit_weight[1]': 1.19000 tf/m^3, 'apparent_unit_weight[2]': 0.700000 tf/m^3,
    'void_ratio[1]': 0.15, 'void_ratio[2]': 0.5, 'solid_ratio[1]': 0.85, 'solid_ratio[2]': 0.5, 'base_width[1]': 9.13242
      m, 'base_width[2]': 11.7647 m, 'area[1]': 45.6621 m^2, 'area[2]': 58.8235 m^2, 'toe_pressure[1]': 27.3880 tf/m^2,
    'toe_pressure[2]': 15.6700 tf/m^2, 'concrete_area[1]': 38.8128 m^2, 'concrete_area[2]': 29.4118 m^2, 'weight_in_air[1]': 93.1507
      tf/m, 'weight_in_air[2]': 70.5882 tf/m, 'concrete_saving[1]': 2.85388 m^2, 'concrete_saving[2]': 12.2549 m^2, 'cost_change[1]': -16974.9
      m^-1, 'cost_change[2]': 95931.4 m^-1}

- id: quay-stability-static
  source: constructed
  method: gravity.stability
  given:
    base_width: 11 m
    base_level: -10 m
    blocks:
    - name: caisson
      points:
      - {x: 0 m, level: -10 m}
      - {x: 11 m, level: -10 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 1 m, level: 1.5 m}
      - {x: 1 m, level: -8.8 m}
      - {x: 0 m, level: -9.2 m}
      unit_weight: 21 kN/m^3
    - name: crown
      points:
      - {x: 1 m, level: 1.5 m}
      - {x: 4 m, level: 1.5 m}
      - {x: 3 m, level: 3.5 m}
      - {x: 1 m, level: 3.5 m}
      unit_weight: 22.6 kN/m^3
    - name: soil on wall
      points:
      - {x: 4 m, level: 1.5 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 11 m, level: 3.5 m}
      - {x: 3 m, level: 3.5 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
    water_level: 0.6 m
    friction_coefficient: 0.6
    loads:
    - {name: earth, horizontal_load: 290.0 kN/m, level: -4.599 m, vertical_load: 77.7 kN/m, x: 11 m}
    - {name: residual water, horizontal_load: 62.4 kN/m, level: -4.849 m}
    - {name: bollard, horizontal_load: 25.0 kN/m, level: 3.9 m}
    allowable_pressure: 500 kN/m^2
  expect: {'block_area[1]': 105.500 m^2, 'block_area[2]': 5.00000 m^2, 'block_area[3]': 25.5000 m^2, 'block_weight[1]': 2215.50
      kN/m, 'block_weight[2]': 113.000 kN/m, 'block_weight[3]': 478.200 kN/m, weight: 2806.70 kN/m, buoyancy: 1080.70
      kN/m, vertical_force: 1803.70 kN/m, horizontal_force: 377.400 kN/m, resisting_moment: 11009.9 kN*m/m, overturning_moment: 2235.21
      kN*m/m, sliding_safety: 2.86757, overturning_safety: 4.92565, resultant_distance: 4.86481 m, eccentricity: 0.635194
      m, toe_pressure: 220.784 kN/m^2, heel_pressure: 107.161 kN/m^2, contact_width: 11.0000 m, effective_width: 9.72961
      m, equivalent_pressure: 185.383 kN/m^2}

- id: quay-stability-seismic
  source: constructed
  method: gravity.stability
  given:
    base_width: 11 m
    base_level: -10 m
    blocks:
    - name: caisson
      points:
      - {x: 0 m, level: -10 m}
      - {x: 11 m, level: -10 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 1 m, level: 1.5 m}
      - {x: 1 m, level: -8.8 m}
      - {x: 0 m, level: -9.2 m}
      unit_weight: 21 kN/m^3
    - name: crown
      points:
      - {x: 1 m, level: 1.5 m}
      - {x: 4 m, level: 1.5 m}
      - {x: 3 m, level: 3.5 m}
      - {x: 1 m, level: 3.5 m}
      unit_weight: 22.6 kN/m^3
    - name: soil on wall
      points:
      - {x: 4 m, level: 1.5 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 11 m, level: 3.5 m}
      - {x: 3 m, level: 3.5 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
    water_level: 0.6 m
    friction_coefficient: 0.6
    seismic_coefficient: 0.12
    loads:
    - {name: earth, horizontal_load: 385.7 kN/m, level: -4.879 m, vertical_load: 103.4 kN/m, x: 11 m}
    - {name: residual water, horizontal_load: 62.4 kN/m, level: -4.849 m}
    - {name: dynamic water, horizontal_load: 70.7 kN/m, level: -6 m}
    required_sliding: 1.0
    required_overturning: 1.1
  expect: {'block_area[1]': 105.500 m^2, 'block_area[2]': 5.00000 m^2, 'block_area[3]': 25.5000 m^2, 'block_weight[1]': 2215.50
      kN/m, 'block_weight[2]': 113.000 kN/m, 'block_weight[3]': 478.200 kN/m, weight: 2806.70 kN/m, buoyancy: 1080.70
      kN/m, inertia_force: 336.804 kN/m, vertical_force: 1829.40 kN/m, horizontal_force: 855.604 kN/m, resisting_moment: 11292.6
      kN*m/m, overturning_moment: 4811.07 kN*m/m, sliding_safety: 1.28288, overturning_safety: 2.3472, resultant_distance: 3.54296
      m, eccentricity: 1.95704 m, toe_pressure: 344.232 kN/m^2, contact_width: 10.6289 m, effective_width: 7.08592 m,
    equivalent_pressure: 258.174 kN/m^2}

- id: quay-bearing
  source: constructed
  method: gravity.bearing
  given: {vertical_load: 1829.4 kN/m, horizontal_load: 855.6 kN/m, effective_width: 7.09 m, mound_thickness: 3 m, mound_unit_weight: 10
      kN/m^3, unit_weight: 10 kN/m^3, friction_angle: 36 deg, overburden: 30 kN/m^2, required_safety: 1.0}
  expect: {inclination: 25.0652 deg, spread_width: 11.6439 m, ground_pressure: 187.113 kN/m^2, cohesion_factor: 50.5855,
    overburden_factor: 37.7525, weight_factor: 44.4261, bearing_capacity: 828.199 kN/m^2, safety_factor: 4.4262}

- id: quay-slip-fellenius
  source: constructed
  method: gravity.circular_slip
  given:
    regions:
    - name: caisson
      points:
      - {x: 0 m, level: -10 m}
      - {x: 11 m, level: -10 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 1 m, level: 1.5 m}
      - {x: 1 m, level: -8.8 m}
      - {x: 0 m, level: -9.2 m}
      unit_weight: 21 kN/m^3
      rigid: true
    - name: crown
      points:
      - {x: 1 m, level: 1.5 m}
      - {x: 4 m, level: 1.5 m}
      - {x: 3 m, level: 3.5 m}
      - {x: 1 m, level: 3.5 m}
      unit_weight: 22.6 kN/m^3
      rigid: true
    - name: backfill
      points:
      - {x: 4 m, level: 1.5 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 11 m, level: -10 m}
      - {x: 15 m, level: -10 m}
      - {x: 19 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: 3.5 m}
      - {x: 3 m, level: 3.5 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      friction_angle: 35 deg
    - name: mound
      points:
      - {x: -11 m, level: -13 m}
      - {x: 19 m, level: -13 m}
      - {x: 15 m, level: -10 m}
      - {x: -5 m, level: -10 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      friction_angle: 40 deg
    - name: clay
      points:
      - {x: -80 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: -50 m}
      - {x: -80 m, level: -50 m}
      unit_weight: 16 kN/m^3
      cohesion: 55 kN/m^2
      cohesion_gradient: 2 kN/m^3
      cohesion_level: -13 m
    water: {front_level: 0 m, residual_level: 0.6 m, step_x: 1 m}
    surcharges:
    - {from_x: 1 m, to_x: 90 m, pressure: 20 kN/m^2}
    circle: {x: 0 m, level: 7 m, radius: 29 m}
    required_safety: 1.3
  rtol: 0.001
  expect: {safety_factor: 1.36995, driving_moment: 75482.6 kN*m/m, resisting_moment: 103407 kN*m/m, exit_x: -21.0000 m,
    entry_x: 28.7880 m}

- id: quay-slip-bishop-seismic
  source: constructed
  method: gravity.circular_slip
  given:
    regions:
    - name: caisson
      points:
      - {x: 0 m, level: -10 m}
      - {x: 11 m, level: -10 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 1 m, level: 1.5 m}
      - {x: 1 m, level: -8.8 m}
      - {x: 0 m, level: -9.2 m}
      unit_weight: 21 kN/m^3
      rigid: true
    - name: crown
      points:
      - {x: 1 m, level: 1.5 m}
      - {x: 4 m, level: 1.5 m}
      - {x: 3 m, level: 3.5 m}
      - {x: 1 m, level: 3.5 m}
      unit_weight: 22.6 kN/m^3
      rigid: true
    - name: backfill
      points:
      - {x: 4 m, level: 1.5 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 11 m, level: -10 m}
      - {x: 15 m, level: -10 m}
      - {x: 19 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: 3.5 m}
      - {x: 3 m, level: 3.5 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      friction_angle: 35 deg
    - name: mound
      points:
      - {x: -11 m, level: -13 m}
      - {x: 19 m, level: -13 m}
      - {x: 15 m, level: -10 m}
      - {x: -5 m, level: -10 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      friction_angle: 40 deg
    - name: clay
      points:
      - {x: -80 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: -50 m}
      - {x: -80 m, level: -50 m}
      unit_weight: 16 kN/m^3
      cohesion: 55 kN/m^2
      cohesion_gradient: 2 kN/m^3
      cohesion_level: -13 m
    water: {front_level: 0 m, residual_level: 0.6 m, step_x: 1 m}
    surcharges:
    - {from_x: 1 m, to_x: 90 m, pressure: 20 kN/m^2}
    slice_method: bishop
    seismic_coefficient: 0.05
    loads:
    - {name: bollard, horizontal_load: 25.0 kN/m, x: 2 m, level: 3.9 m}
    circle: {x: 0 m, level: 12 m, radius: 34 m}
  rtol: 0.001
  expect: {safety_factor: 1.34063, driving_moment: 110835 kN*m/m, resisting_moment: 148588 kN*m/m, exit_x: -23.0434 m,
    entry_x: 32.9204 m}

- id: quay-slip-search
  source: constructed
  method: gravity.circular_slip
  given:
    regions:
    - name: caisson
      points:
      - {x: 0 m, level: -10 m}
      - {x: 11 m, level: -10 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 1 m, level: 1.5 m}
      - {x: 1 m, level: -8.8 m}
      - {x: 0 m, level: -9.2 m}
      unit_weight: 21 kN/m^3
      rigid: true
    - name: crown
      points:
      - {x: 1 m, level: 1.5 m}
      - {x: 4 m, level: 1.5 m}
      - {x: 3 m, level: 3.5 m}
      - {x: 1 m, level: 3.5 m}
      unit_weight: 22.6 kN/m^3
      rigid: true
    - name: backfill
      points:
      - {x: 4 m, level: 1.5 m}
      - {x: 10 m, level: 1.5 m}
      - {x: 10 m, level: -8.8 m}
      - {x: 11 m, level: -9.2 m}
      - {x: 11 m, level: -10 m}
      - {x: 15 m, level: -10 m}
      - {x: 19 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: 3.5 m}
      - {x: 3 m, level: 3.5 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      friction_angle: 35 deg
    - name: mound
      points:
      - {x: -11 m, level: -13 m}
      - {x: 19 m, level: -13 m}
      - {x: 15 m, level: -10 m}
      - {x: -5 m, level: -10 m}
      unit_weight: 18 kN/m^3
      saturated_unit_weight: 20 kN/m^3
      friction_angle: 40 deg
    - name: clay
      points:
      - {x: -80 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: -50 m}
      - {x: -80 m, level: -50 m}
      unit_weight: 16 kN/m^3
      cohesion: 55 kN/m^2
      cohesion_gradient: 2 kN/m^3
      cohesion_level: -13 m
    water: {front_level: 0 m, residual_level: 0.6 m, step_x: 1 m}
    surcharges:
    - {from_x: 1 m, to_x: 90 m, pressure: 20 kN/m^2}
    search:
      centres: {from_x: -9 m, to_x: 9 m, columns: 7, from_level: 4 m, to_level: 16 m, rows: 5}
      tangent_levels: [-15 m, -18 m, -21 m, -24 m, -27 m, -30 m]
  rtol: 0.001
  expect: {safety_factor: 1.23004}

- id: quay-mound-bishop-search
  source: constructed
  method: gravity.circular_slip
  given:
    slice_method: bishop
    regions:
    - name: mound
      points:
      - {x: -11 m, level: -13 m}
      - {x: 19 m, level: -13 m}
      - {x: 15 m, level: -10 m}
      - {x: -5 m, level: -10 m}
      unit_weight: 20 kN/m^3
      friction_angle: 35 deg
      cohesion: 20 kN/m^2
    - name: sand
      points:
      - {x: -80 m, level: -13 m}
      - {x: 90 m, level: -13 m}
      - {x: 90 m, level: -50 m}
      - {x: -80 m, level: -50 m}
      unit_weight: 20 kN/m^3
      friction_angle: 40 deg
    water: {front_level: 0 m}
    surcharges:
    - {from_x: 0 m, to_x: 7.09 m, pressure: 258 kN/m^2}
    loads:
    - {name: base shear, horizontal_load: 855.6 kN/m, x: 3.545 m, level: -10 m}
    search:
      centres: {from_x: -16 m, to_x: 0 m, columns: 9, from_level: -6 m, to_level: 22 m, rows: 8}
      through: {x: 7.09 m, level: -10 m}
    required_safety: 1.0
  rtol: 0.001
  expect: {safety_factor: 1.01834}

- id: paper-wall-as-polygons
  source: gravity-wall-density, §3, table 1, row 1.4
  method: gravity.stability
  given:
    base_width: 8.33333 m
    base_level: 0 m
    blocks:
    - name: wall
      points:
      - {x: 0 m, level: 0 m}
      - {x: 8.33333 m, level: 0 m}
      - {x: 0 m, level: 10 m}
      unit_weight: 2.4 tf/m^3
    - name: backfill
      points:
      - {x: 8.33333 m, level: 0 m}
      - {x: 8.33333 m, level: 10 m}
      - {x: 0 m, level: 10 m}
      unit_weight: 2.0 tf/m^3
    water_level: 10 m
    water_unit_weight: 1.0 tf/m^3
    friction_coefficient: 0.6
    loads:
    - {name: P, horizontal_load: 50 tf/m, level: 4 m}
    allowable_pressure: 35 tf/m^2
  expect: {'block_area[1]': 41.6667 m^2, 'block_area[2]': 41.6667 m^2, 'block_weight[1]': 100.000 tf/m, 'block_weight[2]': 83.3333
      tf/m, weight: 183.333 tf/m, buoyancy: 83.3333 tf/m, vertical_force: 100.000 tf/m, horizontal_force: 50.0000 tf/m,
    resisting_moment: 393.518 tf*m/m, overturning_moment: 200.000 tf*m/m, sliding_safety: 1.2, overturning_safety: 1.96759,
    resultant_distance: 1.93518 m, eccentricity: 2.23148 m, toe_pressure: 34.4498 tf/m^2, contact_width: 5.80555 m, effective_width: 3.87037
      m, equivalent_pressure: 25.8373 tf/m^2}
  printed: {vertical_force: 100 tf/m, sliding_safety: '1.2', eccentricity: 2.23 m, toe_pressure: 34.4 tf/m^2}

- id: strip-on-clay
  source: constructed
  method: gravity.circular_slip
  given:
    regions:
    - name: clay
      points:
      - {x: -40 m, level: 0 m}
      - {x: 40 m, level: 0 m}
      - {x: 40 m, level: -20 m}
      - {x: -40 m, level: -20 m}
      unit_weight: 16 kN/m^3
      cohesion: 20 kN/m^2
    surcharges:
    - {from_x: 0 m, to_x: 5 m, pressure: 100 kN/m^2}
    circle: {x: 0 m, level: 2.145 m, radius: 5.441 m}
  rtol: 0.001
  expect: {safety_factor: 1.10412}
- id: caisson-of-two-cells-by-three
  source: Plain geometry
  method: gravity.caisson_quay
  given:
    crown_level: 3.5 m
    top_level: 1.5 m
    base_level: -10 m
    high_water_level: 1.8 m
    low_water_level: 0 m
    spans_across: [4.5 m, 5 m]
    spans_along: [4 m, 3.5 m, 4 m]
    outer_wall: 0.5 m
    partition: 0.2 m
    slab: 0.5 m
    lid: 0.4 m
    footing: 1.2 m
    crown_width: 4 m
    concrete_unit_weight: 24 kN/m^3
    lid_unit_weight: 22.5 kN/m^3
    fill_unit_weight: 20 kN/m^3
    mound: {thickness: 3 m, front_berm: 6 m, rear_berm: 4 m, front_slope: 2, rear_slope: 1.5}
    backfill: {top_width: 5 m, slope: 1.2}
  expect: {width: 10 m, length: 12 m, height: 11.5 m, base_width: 12.4 m, clear_width: 8.8 m, clear_length: 10.6 m,
    slab_weight: 1785.6 kN, wall_weight: 7054.08 kN, empty_weight: 8839.68 kN, fill_weight: 20614.88 kN,
    mean_unit_weight: 20.9613 kN/m^3, slab_level: -9.5 m, ground_level: -13 m, shoulder_x: -6 m, mound_toe_x: -12 m,
    rear_shoulder_x: 16.4 m, mound_heel_x: 20.9 m, crown_back_x: 5.2 m, back_x: 11.2 m, backfill_top_x: 16.2 m,
    backfill_foot_x: 33.6 m}
