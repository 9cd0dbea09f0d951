# The sections, moduli and factors are sample inputs, and not confirmed values of a standard or a catalogue.
- id: sample-pipe-section
  source: Arise Solution, sample calculation book of a pipe sheet-pile quay
  method: sheet_pile.section
  given: {shape: pipe, diameter: 1100 mm, thickness: 22 mm, joint_gap: 78.09 mm, front_corrosion_rate: 0.1 mm/year, back_corrosion_rate: 0.02
      mm/year, service_life: 50 year, protection_efficiency: 0.9}
  expect: {front_loss: 0.50000 mm, back_loss: 1.00000 mm, new_second_moment: 919054 cm^4/m, new_section_modulus: 16710.1
      cm^3/m, second_moment: 885747 cm^4/m, section_modulus: 16011.5 cm^3/m, pitch: 1178.09 mm, pile_area: 719.162 cm^2,
    centroid_shift: 4.19482 mm}
  printed: {front_loss: 0.50 mm, back_loss: 1.00 mm, new_second_moment: 919060 cm^4/m, new_section_modulus: 16710 cm^3/m,
    second_moment: 885747 cm^4/m, section_modulus: 16011 cm^3/m}
- id: sample-wall-permanent
  source: Arise Solution, sample calculation book of a pipe sheet-pile quay
  method: sheet_pile.anchored
  given:
    top_level: 3 m
    seabed_level: -12.6 m
    residual_level: 1 m
    layers: &sample_ground
    - {thickness: 11.1 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 40
        deg, wall_friction: 15 deg}
    - {thickness: 2.9 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 38
        deg, wall_friction: 15 deg}
    - {thickness: 6.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 38
        deg, wall_friction: 15 deg}
    - {thickness: 7 m, unit_weight: 16.3 kN/m^3, saturated_unit_weight: 16.3 kN/m^3, submerged_unit_weight: 6.3 kN/m^3,
      cohesion: 60 kN/m^2}
    - {thickness: 25.5 m, unit_weight: 17.7 kN/m^3, saturated_unit_weight: 17.7 kN/m^3, submerged_unit_weight: 7.7 kN/m^3,
      cohesion: 150 kN/m^2}
    tie_level: 1 m
    front_level: 0 m
    rowe_modulus: 28 MN/m^3
    new_second_moment: 919060 cm^4/m
    section_modulus: 16011 cm^3/m
    embedment: 16.4 m
    surcharge: 30 kN/m^2
    penetration: {adjustment_factor: 1, load_factor: 1.11, resistance_factor: 0.77}
    bending: {yield_stress: 315 N/mm^2, adjustment_factor: 1, load_factor: 1.18, resistance_factor: 0.84}
  expect: {'active_coefficient[1]': 0.20105, 'passive_coefficient[1]': 7.83013, 'strip_level[1]': 1.00000 m, 'top_load[1]': 5.82600
      kN/m^2, 'bottom_load[1]': 12.8172 kN/m^2, 'strip_level[3]': -8.10000 m, 'top_load[3]': 24.8592 kN/m^2, 'bottom_load[3]': 40.5894
      kN/m^2, 'strip_level[5]': -12.6000 m, 'top_load[5]': 49.4393 kN/m^2, 'bottom_load[5]': 52.8233 kN/m^2, 'strip_level[7]': -24.5000
      m, 'top_load[7]': 141.100 kN/m^2, 'bottom_load[7]': 185.200 kN/m^2, 'strip_level[8]': -25.1364 m, 'top_load[8]': 10.1000
      kN/m^2, 'bottom_load[8]': 10.1000 kN/m^2, 'top_resistance[6]': 0 kN/m^2, 'bottom_resistance[6]': 370.603 kN/m^2, 'top_resistance[7]': 169.000
      kN/m^2, 'bottom_resistance[7]': 213.100 kN/m^2, free_earth_embedment: 4.23155 m, active_moment: 7713.46 kN*m/m, passive_moment: 11119.4
      kN*m/m, support_level: -12.6000 m, span: 13.6000 m, total_load: 518.838 kN/m, load_moment: 3889.66 kN*m/m, support_reaction: 286.004
      kN/m, beam_reaction: 232.834 kN/m, zero_shear_level: -6.30542 m, span_moment: 845.923 kN*m/m, tie_moment: 16.3128
      kN*m/m, flexibility: 18.6115 m^3/MN, similarity: 521.122, rowe_ratio: 1.16819, moment_factor: 1.3308, reaction_factor: 1.1457,
    rowe_embedment: 15.8874 m, required_embedment: 15.8874 m, required_toe_level: -28.4874 m, max_moment: 1125.76 kN*m/m,
    tie_reaction: 266.759 kN/m, penetration_ratio: 0.549629, bending_stress: 70.3114 N/mm^2, bending_ratio: 0.313558}
  printed: {'top_load[1]': 5.826 kN/m^2, 'bottom_load[3]': 40.589 kN/m^2, 'bottom_load[5]': 52.823 kN/m^2, 'top_load[7]': 141.100
      kN/m^2, 'strip_level[8]': -25.14 m, 'bottom_resistance[6]': 370.602 kN/m^2, 'top_resistance[7]': 169.000 kN/m^2, free_earth_embedment: 4.231
      m, total_load: 518.835 kN/m, load_moment: 3889.634 kN*m/m, support_reaction: 286.002 kN/m, beam_reaction: 232.833
      kN/m, zero_shear_level: -6.305 m, span_moment: 845.910 kN*m/m, tie_moment: 16.315 kN*m/m, flexibility: 18.612 m^3/MN,
    similarity: '521.136', rowe_ratio: '1.1682', moment_factor: '1.3308', reaction_factor: '1.1457', required_embedment: 15.888
      m, required_toe_level: -28.488 m, max_moment: 1125.737 kN*m/m, tie_reaction: 266.757 kN/m, bending_ratio: '0.314'}
- id: sample-wall-seismic
  source: Arise Solution, sample calculation book of a pipe sheet-pile quay
  method: sheet_pile.anchored
  given:
    top_level: 3 m
    seabed_level: -12.6 m
    residual_level: 1 m
    layers: *sample_ground
    tie_level: 1 m
    front_level: 0 m
    rowe_modulus: 28 MN/m^3
    new_second_moment: 919060 cm^4/m
    section_modulus: 16011 cm^3/m
    embedment: 16.4 m
    surcharge: 15 kN/m^2
    seismic_coefficient: 0.14
    penetration: {adjustment_factor: 1.2}
    bending: {yield_stress: 315 N/mm^2, adjustment_factor: 1.12}
  adopt: {'active_seismic_coefficient[2]': 0.21, 'active_seismic_coefficient[3]': 0.23, 'active_seismic_coefficient[4]': 0.24,
    'active_seismic_coefficient[5]': 0.26}
  expect: {'active_coefficient[2]': 0.323952, 'passive_seismic_coefficient[1]': 0.28, 'passive_coefficient[1]': 6.26965,
    'strip_level[3]': -1.00000 m, 'top_load[3]': 29.1877 kN/m^2, 'bottom_load[3]': 36.7086 kN/m^2, 'strip_level[11]': -8.10000
      m, 'top_load[11]': 66.6426 kN/m^2, 'bottom_load[11]': 67.0330 kN/m^2, 'strip_level[16]': -12.6000 m, 'top_load[16]': 90.3441
      kN/m^2, 'bottom_load[16]': 92.8755 kN/m^2, 'strip_level[17]': -17.5000 m, 'top_load[17]': 77.2861 kN/m^2, 'bottom_load[17]': 94.8911
      kN/m^2, 'strip_level[18]': -22.6000 m, 'top_load[18]': 138.484 kN/m^2, 'bottom_load[18]': 140.100 kN/m^2, 'strip_level[19]': -24.5000
      m, 'top_load[19]': 158.230 kN/m^2, 'bottom_load[19]': 170.200 kN/m^2, 'strip_level[20]': -27.0844 m, 'top_load[20]': 10.1000
      kN/m^2, 'bottom_load[20]': 10.1000 kN/m^2, 'top_resistance[17]': 0 kN/m^2, 'bottom_resistance[17]': 296.745 kN/m^2,
    free_earth_embedment: 12.0270 m, active_moment: 35951.5 kN*m/m, passive_moment: 43141.8 kN*m/m, support_level: -12.6000
      m, span: 13.6000 m, total_load: 817.263 kN/m, load_moment: 6492.44 kN*m/m, support_reaction: 477.386 kN/m, beam_reaction: 339.878
      kN/m, zero_shear_level: -6.43637 m, span_moment: 1364.34 kN*m/m, tie_moment: 14.4474 kN*m/m, flexibility: 18.6115
      m^3/MN, similarity: 521.122, rowe_ratio: 1.19792, moment_factor: 1.43914, reaction_factor: 1.21455, rowe_embedment: 16.2917
      m, required_embedment: 16.2917 m, required_toe_level: -28.8917 m, max_moment: 1963.48 kN*m/m, tie_reaction: 412.799
      kN/m, penetration_ratio: 0.484185, bending_stress: 122.633 N/mm^2, bending_ratio: 0.436029}
  printed: {'passive_seismic_coefficient[1]': '0.28', 'bottom_load[3]': 36.743 kN/m^2, 'bottom_load[11]': 67.102 kN/m^2,
    'bottom_load[16]': 92.878 kN/m^2, 'top_load[17]': 77.289 kN/m^2, 'top_load[18]': 138.581 kN/m^2, 'bottom_load[18]': 140.100
      kN/m^2, 'top_load[19]': 158.230 kN/m^2, 'strip_level[20]': -27.08 m, 'bottom_resistance[17]': 296.964 kN/m^2, free_earth_embedment: 12.027
      m, total_load: 818.043 kN/m, load_moment: 6498.185 kN*m/m, support_reaction: 477.808 kN/m, beam_reaction: 340.235
      kN/m, zero_shear_level: -6.437 m, span_moment: 1365.796 kN*m/m, rowe_ratio: '1.1979', moment_factor: '1.4391', reaction_factor: '1.2145',
    required_embedment: 16.291 m, max_moment: 1965.517 kN*m/m, tie_reaction: 413.215 kN/m, bending_ratio: '0.436'}
- id: sample-tie-mooring
  source: Arise Solution, sample calculation book of a pipe sheet-pile quay
  method: sheet_pile.tie
  given:
    tie_reaction: 266.757 kN/m
    spacing: 2.356 m
    tractive_force: 700 kN
    tension: {yield_load: 1748 kN, adjustment_factor: 1.67}
    waling: {section_modulus: 763 cm^3, yield_stress: 235 N/mm^2, adjustment_factor: 1.12}
  expect: {horizontal_force: 803.479 kN, tie_force: 803.479 kN, allowable_force: 1046.71 kN, tension_ratio: 0.767626, waling_moment: 189.300
      kN*m, waling_stress: 124.050 N/mm^2, waling_ratio: 0.591215}
  printed: {tie_force: 803.479 kN, tension_ratio: '0.768', waling_moment: 189.300 kN*m, waling_ratio: '0.591'}
- id: sample-anchor-pile-seismic
  source: Arise Solution, sample calculation book of a pipe sheet-pile quay
  method: sheet_pile.anchor_pile
  given:
    top_level: 3 m
    seabed_level: -12.6 m
    residual_level: 1 m
    layers: *sample_ground
    tie_level: 1 m
    model: phri_c
    c_type_modulus: 4459.6 kN/m^2.5
    diameter: 998 mm
    new_diameter: 1000 mm
    second_moment: 378770 cm^4
    new_second_moment: 418000 cm^4
    section_modulus: 7591 cm^3
    surcharge: 15 kN/m^2
    seismic_coefficient: 0.14
    horizontal_load: 973.535 kN
    bending: {yield_stress: 315 N/mm^2, adjustment_factor: 1.12}
    distance: 19.5 m
  adopt: {'active_seismic_coefficient[2]': 0.21, 'active_seismic_coefficient[3]': 0.23, 'active_seismic_coefficient[4]': 0.24}
  expect: {reference_length: 2.06149 m, new_reference_length: 2.10084 m, 'active_angle[2]': 53.4226 deg, 'active_angle[3]': 50.7203
      deg, 'active_angle[4]': 50.1540 deg, 'passive_angle[2]': 15.5309 deg, max_moment: 1032.93 kN*m, head_deflection: 14.6138
      mm, zero_moment_depth: 7.48929 m, required_embedment: 11.2339 m, required_toe_level: -10.2339 m, plane_level: -1.49643
      m, active_run: 10.4599 m, passive_run: 8.98303 m, required_distance: 19.4429 m, bending_stress: 136.073 N/mm^2, bending_ratio: 0.483814}
  printed: {'active_angle[2]': 53.4 deg, 'active_angle[3]': 50.7 deg, 'active_angle[4]': 50.1 deg, 'passive_angle[2]': 15.5
      deg, max_moment: 1032.934 kN*m, head_deflection: 14.61 mm, zero_moment_depth: 7.489 m, required_embedment: 11.234
      m, plane_level: -1.496 m, active_run: 10.471 m, passive_run: 9.000 m, required_distance: 19.471 m, bending_ratio: '0.484'}
- id: textbook-free-earth
  source: Das, Principles of Foundation Engineering, 8th ed., example 14.7, as recomputed in the tests of GitHub xcfem/xc
  method: sheet_pile.anchored
  given:
    top_level: 0 m
    seabed_level: -9.15 m
    front_level: -3.05 m
    water_unit_weight: 9.80665 kN/m^3
    layers:
    - {thickness: 20 m, unit_weight: 16 kN/m^3, saturated_unit_weight: 19.5 kN/m^3, friction_angle: 30 deg}
    tie_level: -1.52 m
    support: free_earth
    penetration: {adjustment_factor: 1}
  expect: {'strip_level[3]': -9.15000 m, 'top_load[3]': 16.2667 kN/m^2, 'bottom_load[3]': 35.9765 kN/m^2, free_earth_embedment: 4.07542
      m, active_moment: 2498.75 kN*m/m, passive_moment: 2498.75 kN*m/m, support_level: -13.2254 m, total_load: 116.104 kN/m,
    beam_reaction: 116.104 kN/m, zero_shear_level: -7.06308 m, span_moment: 353.014 kN*m/m, tie_moment: 3.12161 kN*m/m,
    required_embedment: 4.07542 m, required_toe_level: -13.2254 m, max_moment: 353.014 kN*m/m, tie_reaction: 116.104 kN/m,
    penetration_ratio: 1.0}
  printed: {'bottom_load[3]': 35.976 kN/m^2, free_earth_embedment: 4.0754 m, tie_reaction: 116.104 kN/m, zero_shear_level: -7.0631
      m, max_moment: 353.014 kN*m/m}
- id: textbook-cantilever
  source: Das, Principles of Foundation Engineering, 8th ed., example 14.1, as recomputed in the tests of GitHub xcfem/xc
  method: sheet_pile.cantilever
  given:
    top_level: 0 m
    seabed_level: -5 m
    front_level: -2 m
    water_unit_weight: 9.80665 kN/m^3
    layers:
    - {thickness: 20 m, unit_weight: 15.9 kN/m^3, saturated_unit_weight: 19.33 kN/m^3, friction_angle: 32 deg}
    subgrade_modulus: 15000 kN/m^3
    second_moment: 38600 cm^4/m
  expect: {'strip_level[1]': -2.00000 m, 'top_load[1]': 0 kN/m^2, 'bottom_load[1]': 9.77082 kN/m^2, 'strip_level[2]': -5.00000
      m, 'top_load[2]': 9.77082 kN/m^2, 'bottom_load[2]': 18.5492 kN/m^2, balance_depth: 0.660856 m, virtual_level: -5.66086
      m, free_length: 5.66086 m, net_load: 58.3801 kN/m, ground_moment: 130.193 kN*m/m, load_height: 2.23010 m, beta: 0.469465
      1/m, new_beta: 0.469465 1/m, peak_moment_depth: 0.665901 m, max_moment: 147.893 kN*m/m, ground_deflection: 7.48023
      mm, tilt_deflection: 30.0469 mm, bending_deflection: 11.3086 mm, head_deflection: 48.8357 mm, required_embedment: 7.05110
      m, required_toe_level: -12.0511 m}
  printed: {'bottom_load[1]': 9.7708 kN/m^2, 'bottom_load[2]': 18.549 kN/m^2, balance_depth: 0.66086 m, net_load: 58.380
      kN/m}
- id: catalogue-rod-allowable
  source: Tie-rod catalogue of 日鉄神鋼建材 (2023), as quoted in the tests of GitHub 009_sheet-pile-quaywall
  method: sheet_pile.tie
  given:
    tie_reaction: 150 kN/m
    spacing: 2 m
    diameter: 48 mm
    tension: {allowable_stress: 176 N/mm^2}
  expect: {horizontal_force: 300.000 kN, tie_force: 300.000 kN, corrosion_loss: 0 mm, net_diameter: 48.0000 mm, area: 18.0956
      cm^2, tensile_stress: 165.786 N/mm^2, allowable_force: 318.482 kN, required_diameter: 46.5864 mm, tension_ratio: 0.941968}
  printed: {allowable_force: 318 kN}
- id: quay-section
  source: constructed
  method: sheet_pile.section
  given: {shape: hat, nominal_second_moment: 24400 cm^4/m, nominal_section_modulus: 1610 cm^3/m, thickness: 13.2 mm, front_corrosion_rate: 0.1
      mm/year, back_corrosion_rate: 0.02 mm/year, service_life: 50 year, protection_efficiency: 0.9}
  expect: {front_loss: 0.50000 mm, back_loss: 1.00000 mm, new_second_moment: 24400.0 cm^4/m, new_section_modulus: 1610.00
      cm^3/m, second_moment: 21627.3 cm^4/m, section_modulus: 1427.05 cm^3/m, remaining_ratio: 0.886364}
- id: quay-wall-seismic
  source: constructed
  method: sheet_pile.anchored
  given:
    top_level: 3 m
    seabed_level: -5.5 m
    residual_level: 1.2 m
    layers: &quay_ground
    - {thickness: 8.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 35
        deg, wall_friction: 15 deg}
    - {thickness: 5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 32
        deg, wall_friction: 15 deg}
    - {thickness: 10 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 38
        deg, wall_friction: 15 deg}
    front_level: 0 m
    surcharge: 10 kN/m^2
    seismic_coefficient: 0.12
    tie_level: 1.5 m
    rowe_modulus: 28 MN/m^3
    new_second_moment: 24400 cm^4/m
    section_modulus: 1427 cm^3/m
    embedment: 7 m
    penetration: {adjustment_factor: 1.2}
    bending: {yield_stress: 295 N/mm^2, adjustment_factor: 1.12}
  expect: {'active_seismic_coefficient[2]': 0.172964, 'active_seismic_coefficient[3]': 0.202143, 'passive_seismic_coefficient[1]': 0.24,
    'strip_level[1]': 1.50000 m, 'top_load[1]': 3.08885 kN/m^2, 'bottom_load[1]': 11.4288 kN/m^2, 'strip_level[4]': -1.00000
      m, 'top_load[4]': 30.9293 kN/m^2, 'bottom_load[4]': 36.8740 kN/m^2, 'strip_level[9]': -5.50000 m, 'top_load[9]': 53.7785
      kN/m^2, 'bottom_load[9]': 55.7788 kN/m^2, 'strip_level[10]': -10.5000 m, 'top_load[10]': 56.8652 kN/m^2, 'bottom_load[10]': 77.3154
      kN/m^2, 'top_resistance[10]': 0 kN/m^2, 'bottom_resistance[10]': 215.094 kN/m^2, free_earth_embedment: 4.75463 m,
    active_moment: 4120.88 kN*m/m, passive_moment: 4945.06 kN*m/m, support_level: -5.50000 m, span: 7.00000 m, total_load: 285.243
      kN/m, load_moment: 1115.35 kN*m/m, support_reaction: 159.336 kN/m, beam_reaction: 125.907 kN/m, zero_shear_level: -2.26163
      m, span_moment: 246.384 kN*m/m, tie_moment: 6.60243 kN*m/m, flexibility: 49.2008 m^3/MN, similarity: 1377.62, rowe_ratio: 0.940477,
    moment_factor: 1.20834, reaction_factor: 1.09738, rowe_embedment: 6.58334 m, required_embedment: 6.58334 m, required_toe_level: -12.0833
      m, max_moment: 297.716 kN*m/m, tie_reaction: 138.168 kN/m, penetration_ratio: 0.480406, bending_stress: 208.631 N/mm^2,
    bending_ratio: 0.79209}
- id: quay-tie-seismic
  source: constructed
  method: sheet_pile.tie
  given:
    tie_reaction: 138.2 kN/m
    spacing: 1.8 m
    diameter: 42 mm
    corrosion_rate: 0.03 mm/year
    service_life: 50 year
    tension: {yield_stress: 440 N/mm^2, adjustment_factor: 1.67}
    waling: {section_modulus: 195 cm^3, yield_stress: 235 N/mm^2, adjustment_factor: 1.12}
  expect: {horizontal_force: 248.760 kN, tie_force: 248.760 kN, corrosion_loss: 1.50000 mm, net_diameter: 39.0000 mm, area: 11.9459
      cm^2, tensile_stress: 208.239 N/mm^2, allowable_force: 314.742 kN, required_diameter: 37.6719 mm, tension_ratio: 0.790361,
    waling_moment: 44.7768 kN*m, waling_stress: 114.812 N/mm^2, waling_ratio: 0.547191}
- id: quay-anchor-pile-seismic
  source: constructed
  method: sheet_pile.anchor_pile
  given:
    top_level: 3 m
    seabed_level: -5.5 m
    residual_level: 1.2 m
    layers: *quay_ground
    surcharge: 10 kN/m^2
    seismic_coefficient: 0.12
    tie_level: 1.5 m
    horizontal_load: 248.8 kN
    model: phri_s
    s_type_modulus: 2500 kN/m^3.5
    diameter: 597 mm
    new_diameter: 600 mm
    second_moment: 60340 cm^4
    new_second_moment: 72980 cm^4
    section_modulus: 2021 cm^3
    bending: {yield_stress: 315 N/mm^2, adjustment_factor: 1.12}
    embedment: 8 m
    distance: 11 m
  expect: {reference_length: 1.45004 m, new_reference_length: 1.48784 m, 'active_angle[1]': 54.3244 deg, 'active_angle[2]': 51.4519
      deg, 'passive_angle[1]': 17.8710 deg, 'passive_angle[2]': 17.4549 deg, max_moment: 315.486 kN*m, head_deflection: 15.4144
      mm, zero_moment_depth: 5.09661 m, required_embedment: 7.64491 m, required_toe_level: -6.14491 m, plane_level: -0.19887
      m, active_run: 5.55399 m, passive_run: 5.37928 m, required_distance: 10.9333 m, bending_stress: 156.104 N/mm^2, bending_ratio: 0.555036}
- id: clay-wall-virtual-seabed
  source: constructed
  method: sheet_pile.anchored
  given:
    top_level: 2.5 m
    seabed_level: -4 m
    front_level: 0 m
    residual_level: 1 m
    layers:
    - {thickness: 4.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 30 deg, wall_friction: 15
        deg}
    - {thickness: 3 m, unit_weight: 16 kN/m^3, saturated_unit_weight: 16 kN/m^3, cohesion: 20 kN/m^2}
    - {thickness: 12 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 33 deg, wall_friction: 15
        deg}
    surcharge: 5 kN/m^2
    seismic_coefficient: 0.1
    tie_level: 1.3 m
    support: balance
    penetration: {adjustment_factor: 1.2}
    section_modulus: 1340 cm^3/m
    bending: {allowable_stress: 270 N/mm^2}
  expect: {'active_seismic_coefficient[3]': 0.159763, 'active_seismic_coefficient[4]': 0.172662, 'active_seismic_coefficient[5]': 0.18732,
    'strip_level[6]': -3.00000 m, 'top_load[6]': 45.3277 kN/m^2, 'bottom_load[6]': 53.0070 kN/m^2, 'strip_level[7]': -4.00000
      m, 'top_load[7]': 53.0070 kN/m^2, 'bottom_load[7]': 60.5981 kN/m^2, 'strip_level[8]': -5.00000 m, 'top_load[8]': 58.3484
      kN/m^2, 'bottom_load[8]': 62.7736 kN/m^2, 'strip_level[9]': -17.0000 m, 'top_load[9]': 40.4861 kN/m^2, 'bottom_load[9]': 85.9505
      kN/m^2, 'top_resistance[8]': 40.0000 kN/m^2, 'bottom_resistance[8]': 45.9000 kN/m^2, 'top_resistance[9]': 27.8557
      kN/m^2, 'bottom_resistance[9]': 588.746 kN/m^2, free_earth_embedment: 3.81626 m, active_moment: 1975.06 kN*m/m, passive_moment: 2370.07
      kN*m/m, support_level: -5.29406 m, span: 6.59406 m, total_load: 216.902 kN/m, load_moment: 735.595 kN*m/m, support_reaction: 111.554
      kN/m, beam_reaction: 105.348 kN/m, zero_shear_level: -2.29874 m, span_moment: 208.839 kN*m/m, tie_moment: 3.12155
      kN*m/m, required_embedment: 3.81626 m, required_toe_level: -7.81626 m, max_moment: 208.839 kN*m/m, tie_reaction: 105.348
      kN/m, penetration_ratio: 1.0, bending_stress: 155.850 N/mm^2, bending_ratio: 0.577222}
- id: cantilever-seismic
  source: constructed
  method: sheet_pile.cantilever
  given:
    top_level: 2 m
    seabed_level: -1.5 m
    front_level: 0 m
    residual_level: 0.8 m
    layers:
    - {thickness: 3.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 35
        deg, wall_friction: 15 deg}
    - {thickness: 14 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 30
        deg, wall_friction: 15 deg}
    surcharge: 5 kN/m^2
    seismic_coefficient: 0.1
    head_load: 2.5 kN/m
    subgrade_modulus: 15000 kN/m^3
    second_moment: 20700 cm^4/m
    new_second_moment: 24400 cm^4/m
    section_modulus: 1360 cm^3/m
    bending: {allowable_stress: 270 N/mm^2}
    allowable_deflection: 75 mm
    embedment: 7 m
  expect: {'strip_level[4]': -1.50000 m, 'top_load[4]': 23.2401 kN/m^2, 'bottom_load[4]': 25.0615 kN/m^2, 'strip_level[5]': -15.5000
      m, 'top_load[5]': 28.7500 kN/m^2, 'bottom_load[5]': 87.0927 kN/m^2, 'top_resistance[5]': 0 kN/m^2, 'bottom_resistance[5]': 558.354
      kN/m^2, balance_depth: 0.804982 m, virtual_level: -2.30498 m, free_length: 4.30498 m, net_load: 63.8395 kN/m, ground_moment: 116.550
      kN*m/m, load_height: 1.82566 m, beta: 0.548602 1/m, new_beta: 0.526505 1/m, peak_moment_depth: 0.585922 m, max_moment: 133.540
      kN*m/m, ground_deflection: 9.34664 mm, tilt_deflection: 33.1199 mm, bending_deflection: 11.4098 mm, head_deflection: 53.8763
      mm, required_embedment: 6.50293 m, required_toe_level: -8.00293 m, bending_stress: 98.1910 N/mm^2, bending_ratio: 0.36367}
- id: anchor-wall-planes-cross
  source: constructed
  method: sheet_pile.anchor_wall
  given:
    top_level: 3 m
    seabed_level: -5.5 m
    residual_level: 1.2 m
    layers: *quay_ground
    surcharge: 20 kN/m^2
    tie_reaction: 70 kN/m
    spacing: 1.8 m
    wall_top_level: 2.5 m
    wall_bottom_level: -0.5 m
    distance: 9.5 m
    pulling: {adjustment_factor: 2.5}
  expect: {'active_angle[1]': 60.0906 deg, 'passive_angle[1]': 27.5000 deg, 'passive_coefficient[1]': 3.69017, crossing_level: 2.15352
      m, active_force: 37.4396 kN/m, passive_force: 355.880 kN/m, active_run: 4.88957 m, passive_run: 6.72344 m, required_distance: 11.6130
      m, least_distance: 2.87622 m, lost_force: 23.7970 kN/m, pulling_ratio: 0.808831, horizontal_moment: 18.9000 kN*m,
    vertical_moment: 26.2500 kN*m/m}
- id: chang-pile-in-smooth-dry-sand
  source: constructed; with no wall friction the planes are Rankine's
  method: sheet_pile.anchor_pile
  given:
    top_level: 3 m
    seabed_level: -5 m
    layers: [{thickness: 12 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}]
    tie_level: 1.5 m
    horizontal_load: 250 kN
    diameter: 600 mm
    second_moment: 60000 cm^4
    model: chang
    subgrade_modulus: 15000 kN/m^3
  expect: {beta: 0.370041 1/m, max_moment: 217.811 kN*m, head_deflection: 20.5579 mm, zero_moment_depth: 8.48984 m,
    required_embedment: 8.10720 m, 'active_angle[1]': 60 deg, 'passive_angle[1]': 30 deg, required_distance: 8.6544 m}
