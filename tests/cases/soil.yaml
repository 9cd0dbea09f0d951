# Worked examples; tests/README.md explains the keys.
- id: made-up-log-on-land
  source: a made-up log, worked by arithmetic
  method: soil.boring_log
  given: {file: borings/land.xml}
  expect: {water_level: 1.3 m, 'bottom_level[3]': -1.9 m, 'thickness[3]': 0.4 m, 'n_value[1]': 0, 'n_value[2]': 2.5,
    'n_value[4]': 125, 'capped_n_value[4]': 50, 'capped_n_value[5]': 50, 'mean_n_value[2]': 3.5, 'mean_n_value[4]': 45,
    'soil_class[2]': silt, 'layer_name[2]': 砂質シルト}
