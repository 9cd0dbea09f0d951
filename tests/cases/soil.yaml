# Worked examples; tests/README.md explains the keys.
- id: made-up-log-on-land
  source: a made-up log, worked by arithmetic
  method: soil.boring_log
  given: {file: borings/land.xml}
  expect: {water_level: 1.3 m, 'bottom_level[3]': -1.9 m, 'thickness[3]': 0.4 m, 'n_value[1]': 0, 'n_value[2]': 2.5,
    'n_value[4]': 125, 'capped_n_value[4]': 50, 'capped_n_value[5]': 50, 'mean_n_value[2]': 3.5, 'mean_n_value[4]': 45,
    'soil_class[2]': silt, 'layer_name[2]': 砂質シルト}
- id: open-boring-2017
  source: the first test boring of GitHub yuda-lyu/w-geo, whose N-values it divides by 1.2, and its results
  method: soil.liquefaction
  given:
    edition: 2017
    motion: type_1
    seismic_coefficient: 0.32
    top_level: 0 m
    water_level: 0 m
    water_unit_weight: 9.81 kN/m^3
    layers:
      - {thickness: 2.025 m, saturated_unit_weight: 19.52 kN/m^3, soil: sand, fines_content: 83 %, plasticity_index: 5}
      - {thickness: 1.5 m, saturated_unit_weight: 18.64 kN/m^3, soil: clay}
      - {thickness: 1.5 m, saturated_unit_weight: 19.03 kN/m^3, soil: sand, fines_content: 14 %}
      - {thickness: 1.5 m, saturated_unit_weight: 18.54 kN/m^3, soil: sand, fines_content: 12 %}
      - {thickness: 1.5 m, saturated_unit_weight: 19.18 kN/m^3, soil: sand, fines_content: 15 %}
      - {thickness: 1.5 m, saturated_unit_weight: 18.84 kN/m^3, soil: sand, fines_content: 13 %}
      - {thickness: 1.5 m, saturated_unit_weight: 18.39 kN/m^3, soil: sand, fines_content: 52 %}
      - {thickness: 1.5 m, saturated_unit_weight: 19.28 kN/m^3, soil: sand, fines_content: 54 %}
      - {thickness: 1.5 m, saturated_unit_weight: 17.85 kN/m^3, soil: sand, fines_content: 57 %}
      - {thickness: 1.5 m, saturated_unit_weight: 19.42 kN/m^3, soil: sand, fines_content: 45 %}
      - {thickness: 1.5 m, saturated_unit_weight: 18.64 kN/m^3, soil: clay}
      - {thickness: 1.5 m, saturated_unit_weight: 19.03 kN/m^3, soil: clay}
      - {thickness: 1.475 m, saturated_unit_weight: 18.34 kN/m^3, soil: clay}
    tests:
      - {level: -1.0125 m, n_value: 8}
      - {level: -2.775 m, n_value: 9}
      - {level: -4.275 m, n_value: 20}
      - {level: -5.775 m, n_value: 23}
      - {level: -7.275 m, n_value: 16}
      - {level: -8.775 m, n_value: 15}
      - {level: -10.275 m, n_value: 7}
      - {level: -11.775 m, n_value: 8}
      - {level: -13.275 m, n_value: 9}
      - {level: -14.775 m, n_value: 8}
      - {level: -16.275 m, n_value: 6}
      - {level: -17.775 m, n_value: 6}
      - {level: -19.2625 m, n_value: 7}
  expect: {water_depth: 0 m, 'effective_stress[1]': 9.83137 kN/m^2, 'stress_ratio[1]': 0.633526,
    'fines_factor[1]': 5.58333, 'corrected_n_value[1]': 106.438, 'triaxial_strength[1]': 1123.87,
    'safety_factor[1]': 1774, 'reduction_factor[1]': 1, 'slice_top[1]': 0 m, 'slice_bottom[1]': 2.025 m,
    'index_part[1]': 0, 'effective_stress[3]': 39.8227 kN/m^2, 'stress_ratio[3]': 0.614865, 'fines_factor[3]': 1.13333,
    'corrected_n_value[3]': 35.4162, 'triaxial_strength[3]': 1.96018, 'safety_factor[3]': 3.18799,
    'reduction_factor[3]': 1, 'slice_top[3]': 3.525 m, 'slice_bottom[3]': 5.025 m, 'index_part[3]': 0,
    'effective_stress[4]': 53.2853 kN/m^2, 'stress_ratio[4]': 0.603031, 'fines_factor[4]': 1.06667,
    'corrected_n_value[4]': 33.9941, 'triaxial_strength[4]': 1.53775, 'safety_factor[4]': 2.55003,
    'reduction_factor[4]': 1, 'slice_top[4]': 5.025 m, 'slice_bottom[4]': 6.525 m, 'index_part[4]': 0,
    'effective_stress[5]': 66.8603 kN/m^2, 'stress_ratio[5]': 0.589379, 'fines_factor[5]': 1.16667,
    'corrected_n_value[5]': 23.5983, 'triaxial_strength[5]': 0.370686, 'safety_factor[5]': 0.628943,
    'reduction_factor[5]': 0.666667, 'slice_top[5]': 6.525 m, 'slice_bottom[5]': 8.025 m, 'index_part[5]': 3.54128,
    'effective_stress[6]': 80.6603 kN/m^2, 'stress_ratio[6]': 0.574441, 'fines_factor[6]': 1.1,
    'corrected_n_value[6]': 18.865, 'triaxial_strength[6]': 0.295791, 'safety_factor[6]': 0.514921,
    'reduction_factor[6]': 0.333333, 'slice_top[6]': 8.025 m, 'slice_bottom[6]': 9.525 m, 'index_part[6]': 4.08376,
    'effective_stress[7]': 93.8678 kN/m^2, 'stress_ratio[7]': 0.561344, 'fines_factor[7]': 3,
    'corrected_n_value[7]': 26.7259, 'triaxial_strength[7]': 0.499408, 'safety_factor[7]': 0.889666,
    'reduction_factor[7]': 1, 'slice_top[7]': 9.525 m, 'slice_bottom[7]': 11.025 m, 'index_part[7]': 0.804749,
    'effective_stress[8]': 107.405 kN/m^2, 'stress_ratio[8]': 0.546849, 'fines_factor[8]': 3.16667,
    'corrected_n_value[8]': 29.6275, 'triaxial_strength[8]': 0.745455, 'safety_factor[8]': 1.36318,
    'reduction_factor[8]': 1, 'slice_top[8]': 11.025 m, 'slice_bottom[8]': 12.525 m, 'index_part[8]': 0,
    'effective_stress[9]': 120.538 kN/m^2, 'stress_ratio[9]': 0.533162, 'fines_factor[9]': 3.41667,
    'corrected_n_value[9]': 33.4047, 'triaxial_strength[9]': 1.39028, 'safety_factor[9]': 2.60761,
    'reduction_factor[9]': 1, 'slice_top[9]': 12.525 m, 'slice_bottom[9]': 14.025 m, 'index_part[9]': 0,
    'effective_stress[10]': 133.775 kN/m^2, 'stress_ratio[10]': 0.518953, 'fines_factor[10]': 2.41667,
    'corrected_n_value[10]': 19.628, 'triaxial_strength[10]': 0.303505, 'safety_factor[10]': 0.584842,
    'reduction_factor[10]': 0.666667, 'slice_top[10]': 14.025 m, 'slice_bottom[10]': 15.525 m, 'index_part[10]': 1.6269,
    least_safety_factor: 0.514921, liquefied_thickness: 6 m, liquefaction_index: 10.0567}
  printed: {'safety_factor[4]': '2.5500', 'safety_factor[5]': '0.6289', 'safety_factor[6]': '0.5149',
    'safety_factor[7]': '0.8897', 'safety_factor[8]': '1.3632', 'safety_factor[9]': '2.6076',
    'safety_factor[10]': '0.5848', liquefaction_index: '10.057'}
- id: quay-backfill-level-1
  source: constructed
  method: soil.liquefaction
  given:
    motion: level_1
    seismic_coefficient: 0.18
    top_level: 3.5 m
    water_level: 0.6 m
    layers:
      - {name: fill, thickness: 7.5 m, soil: sand, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, fines_content: 8 %}
      - {name: clay, thickness: 4 m, soil: clay, saturated_unit_weight: 16 kN/m^3}
      - {name: silty sand, thickness: 11 m, soil: sand, saturated_unit_weight: 19 kN/m^3, fines_content: 25 %}
    tests:
      - {level: 1.2 m, n_value: 5}
      - {level: -0.8 m, n_value: 6}
      - {level: -2.8 m, n_value: 9, fines_content: 15 %}
      - {level: -5.8 m, n_value: 2}
      - {level: -9.8 m, n_value: 8}
      - {level: -13.8 m, n_value: 24}
      - {level: -17.8 m, n_value: 12}
  expect: {water_depth: 2.9 m, 'effective_stress[2]': 66.06 kN/m^2, 'stress_ratio[2]': 0.204434, 'fines_factor[2]': 1,
    'corrected_n_value[2]': 7.49669, 'triaxial_strength[2]': 0.196898, 'safety_factor[2]': 0.963141,
    'reduction_factor[2]': 0.666667, 'slice_top[2]': 2.9 m, 'slice_bottom[2]': 5.3 m, 'index_part[2]': 0.703271,
    'effective_stress[3]': 85.86 kN/m^2, 'stress_ratio[3]': 0.228178, 'fines_factor[3]': 1.16667,
    'corrected_n_value[3]': 11.8643, 'triaxial_strength[3]': 0.236129, 'safety_factor[3]': 1.03485,
    'reduction_factor[3]': 1, 'slice_top[3]': 5.3 m, 'slice_bottom[3]': 7.5 m, 'index_part[3]': 0,
    'effective_stress[5]': 137.36 kN/m^2, 'stress_ratio[5]': 0.254276, 'fines_factor[5]': 1.5,
    'corrected_n_value[5]': 11.073, 'triaxial_strength[5]': 0.22952, 'safety_factor[5]': 0.902638,
    'reduction_factor[5]': 1, 'slice_top[5]': 11.5 m, 'slice_bottom[5]': 15.3 m, 'index_part[5]': 1.22092,
    'effective_stress[6]': 172.96 kN/m^2, 'stress_ratio[6]': 0.245372, 'fines_factor[6]': 1.5,
    'corrected_n_value[6]': 26.4243, 'triaxial_strength[6]': 0.482118, 'safety_factor[6]': 1.96484,
    'reduction_factor[6]': 1, 'slice_top[6]': 15.3 m, 'slice_bottom[6]': 20 m, 'index_part[6]': 0,
    least_safety_factor: 0.902638, liquefied_thickness: 6.2 m, liquefaction_index: 1.92419}
- id: seabed-type-2
  source: constructed
  method: soil.liquefaction
  given:
    motion: type_2
    seismic_coefficient: 0.6
    top_level: -10 m
    water_level: 0 m
    layers:
      - {thickness: 5 m, soil: sand, saturated_unit_weight: 19 kN/m^3, fines_content: 12 %}
      - {thickness: 4 m, soil: clay, saturated_unit_weight: 17.5 kN/m^3, fines_content: 55 %, plasticity_index: 12}
      - {thickness: 11 m, soil: sand, saturated_unit_weight: 21 kN/m^3, fines_content: 5 %, grain_size_50: 4 mm, grain_size_10: 0.3 mm}
    tests:
      - {level: -11.3 m, n_value: 3}
      - {level: -13.3 m, n_value: 10}
      - {level: -17.3 m, n_value: 3}
      - {level: -22.3 m, n_value: 22}
      - {level: -27.3 m, n_value: 45}
  expect: {water_depth: 0 m, 'effective_stress[1]': 11.57 kN/m^2, 'stress_ratio[1]': 1.25592,
    'fines_factor[1]': 1.06667, 'corrected_n_value[1]': 6.83379, 'triaxial_strength[1]': 0.190238,
    'safety_factor[1]': 0.196579, 'reduction_factor[1]': 0, 'slice_top[1]': 0 m, 'slice_bottom[1]': 2.3 m,
    'index_part[1]': 17.4162, 'effective_stress[2]': 29.37 kN/m^2, 'stress_ratio[2]': 1.21749,
    'fines_factor[2]': 1.06667, 'corrected_n_value[2]': 18.413, 'triaxial_strength[2]': 0.291547,
    'safety_factor[2]': 0.390832, 'reduction_factor[2]': 0.666667, 'slice_top[2]': 2.3 m, 'slice_bottom[2]': 5 m,
    'index_part[2]': 13.4459, 'effective_stress[3]': 61.52 kN/m^2, 'stress_ratio[3]': 1.17464, 'fines_factor[3]': 3.25,
    'corrected_n_value[3]': 18.1601, 'triaxial_strength[3]': 0.28925, 'safety_factor[3]': 0.400032,
    'reduction_factor[3]': 0.666667, 'slice_top[3]': 5 m, 'slice_bottom[3]': 9 m, 'index_part[3]': 15.5992,
    'effective_stress[4]': 110.07 kN/m^2, 'stress_ratio[4]': 1.04155, 'corrected_n_value[4]': 18.5189,
    'triaxial_strength[4]': 0.292524, 'safety_factor[4]': 0.459292, 'reduction_factor[4]': 0.666667,
    'slice_top[4]': 9 m, 'slice_bottom[4]': 14.8 m, 'index_part[4]': 12.7012, 'effective_stress[5]': 164.57 kN/m^2,
    'stress_ratio[5]': 0.91603, 'corrected_n_value[5]': 29.0786, 'triaxial_strength[5]': 0.685955,
    'safety_factor[5]': 1.49767, 'reduction_factor[5]': 1, 'slice_top[5]': 14.8 m, 'slice_bottom[5]': 20 m,
    'index_part[5]': 0, least_safety_factor: 0.196579, liquefied_thickness: 14.8 m, liquefaction_index: 59.1624}
- id: loose-fill-2012
  source: constructed
  method: soil.liquefaction
  given:
    edition: 2012
    motion: type_1
    seismic_coefficient: 0.4
    top_level: 2 m
    water_level: 1 m
    water_unit_weight: 10 kN/m^3
    layers:
      - {thickness: 8 m, soil: sand, unit_weight: 17.5 kN/m^3, saturated_unit_weight: 19.5 kN/m^3, fines_content: 20 %}
      - {thickness: 12 m, soil: sand, saturated_unit_weight: 20 kN/m^3, fines_content: 6 %, assess: false}
    tests:
      - {level: -0.3 m, n_value: 4}
      - {level: -2.3 m, n_value: 15}
      - {level: -4.3 m, n_value: 5, fines_content: 70 %, plasticity_index: 8}
      - {level: -8.3 m, n_value: 18}
  expect: {water_depth: 1 m, 'effective_stress[1]': 29.85 kN/m^2, 'stress_ratio[1]': 0.554394, 'fines_factor[1]': 1.2,
    'fines_increment[1]': 0.555556, 'corrected_n_value[1]': 8.72781, 'triaxial_strength[1]': 0.199847,
    'safety_factor[1]': 0.360477, 'reduction_factor[1]': 0.333333, 'slice_top[1]': 1 m, 'slice_bottom[1]': 3.3 m,
    'index_part[1]': 13.1278, 'effective_stress[2]': 48.85 kN/m^2, 'stress_ratio[2]': 0.626986, 'fines_factor[2]': 1.2,
    'fines_increment[2]': 0.555556, 'corrected_n_value[2]': 26.3023, 'triaxial_strength[2]': 0.475475,
    'safety_factor[2]': 0.75835, 'reduction_factor[2]': 1, 'slice_top[2]': 3.3 m, 'slice_bottom[2]': 5.3 m,
    'index_part[2]': 3.7939, 'effective_stress[3]': 67.85 kN/m^2, 'stress_ratio[3]': 0.645127, 'fines_factor[3]': 2.5,
    'fines_increment[3]': 3.33333, 'corrected_n_value[3]': 18.7486, 'triaxial_strength[3]': 0.294679,
    'safety_factor[3]': 0.456777, 'reduction_factor[3]': 0.333333, 'slice_top[3]': 5.3 m, 'slice_bottom[3]': 8 m,
    'index_part[3]': 9.79023, least_safety_factor: 0.360477, liquefied_thickness: 7 m, liquefaction_index: 26.7119}
