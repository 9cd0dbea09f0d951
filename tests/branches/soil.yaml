- id: synthetic
  method: soil.boring_log
  given: {file: 'example:synthetic.xml'}
  absent: [water_level]
  warnings: [synthetic]
- id: refusal-and-untested-layers-on-another-datum
  method: soil.boring_log
  given: {file: borings/land.xml, collar_level: 3.4 m}
  absent: ['n_value[5]', 'mean_n_value[1]', 'mean_n_value[3]']
- id: thin-layers-without-tests-or-collar
  method: soil.boring_log
  given: {file: borings/untested.xml, collar_level: 120 m}
  absent: [water_level, mean_n_value]
  warnings: [inclined]
- id: many-layers-and-faulty-tests-under-water
  method: soil.boring_log
  given: {file: borings/crowded.xml}
  absent: ['mean_n_value[1]', 'mean_n_value[2]', 'mean_n_value[4]', 'mean_n_value[5]', 'mean_n_value[6]',
    'mean_n_value[7]', 'mean_n_value[8]', 'mean_n_value[9]', 'mean_n_value[10]', 'mean_n_value[11]',
    'mean_n_value[12]', 'mean_n_value[13]', 'mean_n_value[14]', 'mean_n_value[15]', 'mean_n_value[16]',
    'mean_n_value[17]', 'mean_n_value[18]', 'mean_n_value[19]', 'mean_n_value[20]', 'mean_n_value[21]',
    'mean_n_value[22]', 'mean_n_value[23]', 'mean_n_value[24]', 'mean_n_value[25]', 'mean_n_value[26]']
  warnings: [unfilled, stopped_short, log_far_short, below_layers]
- id: remarks-and-a-dry-hole-at-ninety-degrees
  method: soil.boring_log
  given: {file: borings/remarked.xml, vertical: true}
  absent: [water_level, 'n_value[5]', 'n_value[6]']
  warnings: [taken_as_vertical, dry, unfilled, half_filled, log_empty_test]
- id: no-collar
  method: soil.boring_log
  given: {file: borings/untested.xml}
  refused: does not state the level of its collar
- id: adopted-depth-above-the-layer-before
  method: soil.boring_log
  given: {file: borings/land.xml}
  adopt: {'bottom_depth[2]': 1 m}
  refused: is not below its top
- id: not-a-log
  method: soil.boring_log
  given: {file: 'example:synthetic.csv'}
  refused: not valid XML
