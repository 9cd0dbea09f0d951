# Worked examples; tests/README.md explains the keys.
- id: goda-textbook-caisson
  source: the caisson of Goda's book, with the wave heights and results in the tests of GitHub Sander-w/breakwater
  method: wave.goda
  given:
    water_level: 0.6 m
    seabed_level: -9.5 m
    base_level: -6.5 m
    mound_level: -5.0 m
    crown_level: 4.0 m
    width: 15 m
    berm_width: 8 m
    significant_height: 5.796 m
    max_height: 8.050 m
    period: 11.4 s
    seabed_slope: 0.01
    wave_angle: 15 deg
    angle_allowance: 0 deg
    water_unit_weight: 10.1043 kN/m^3
    gravity: 9.81 m/s^2
  expect: {depth: 10.1 m, base_depth: 7.1 m, mound_depth: 5.6 m, crown_height: 3.4 m, design_height: 8.05 m,
    design_angle: 15 deg, deep_wave_length: 202.908 m, wave_length: 107.538 m, offshore_depth: 10.3898 m,
    alpha_1: 0.920575, alpha_2: 0.317545, alpha_3: 0.893155, delta_1: -1.96038, delta_2: -0.623402,
    alpha_height: 1.4375, alpha_mound: 0.224194, alpha_impulsive: 0.322279, alpha_star: 0.322279,
    pressure_height: 11.8693 m, loaded_height: 3.4 m, surface_pressure: 97.6448 kN/m^2, seabed_pressure: 82.8037 kN/m^2,
    bottom_pressure: 87.2119 kN/m^2, crown_pressure: 69.6741 kN/m^2, uplift_pressure: 65.7393 kN/m^2,
    horizontal_force: 940.684 kN/m, moment: 4849.63 kN*m/m, force_level: -1.34457 m, uplift_force: 493.045 kN/m,
    uplift_x: 10 m, uplift_moment: 4930.45 kN*m/m}
  printed: {alpha_impulsive: '0.3223', surface_pressure: 97.64484 kN/m^2, bottom_pressure: 87.21193 kN/m^2,
    crown_pressure: 69.67410 kN/m^2, uplift_pressure: 65.73931 kN/m^2}
- id: deltares-high-mound
  source: a test of GitHub Deltares-research/coastal-structures-toolbox
  method: wave.goda
  given:
    water_level: 0 m
    seabed_level: -10 m
    base_level: -6 m
    mound_level: -4 m
    crown_level: 5 m
    width: 10 m
    impulsive: False
    significant_height: 4.55 m
    max_height: 8.23 m
    period: 8 s
    seabed_slope: 0.02
    water_unit_weight: 10.05525 kN/m^3
    gravity: 9.81 m/s^2
  expect: {depth: 10 m, base_depth: 6 m, mound_depth: 4 m, crown_height: 5 m, design_height: 8.23 m,
    design_angle: 0 deg, deep_wave_length: 99.9238 m, wave_length: 70.8984 m, offshore_depth: 10.455 m,
    alpha_1: 0.792351, alpha_2: 0.871226, alpha_3: 0.822809, alpha_star: 0.871226, pressure_height: 12.345 m,
    loaded_height: 5 m, surface_pressure: 137.669 kN/m^2, seabed_pressure: 97.0126 kN/m^2,
    bottom_pressure: 113.275 kN/m^2, crown_pressure: 81.9099 kN/m^2, uplift_pressure: 53.9522 kN/m^2,
    horizontal_force: 1301.78 kN/m, moment: 6881.56 kN*m/m, force_level: -0.713725 m, uplift_force: 269.761 kN/m,
    uplift_x: 6.66667 m, uplift_moment: 1798.41 kN*m/m}
  printed: {surface_pressure: 137.64 kN/m^2, uplift_pressure: 53.947 kN/m^2, horizontal_force: 1301.5 kN/m,
    moment: 6880.0 kN*m/m, uplift_force: 269.73 kN/m, uplift_moment: 1798.226 kN*m/m}
- id: deep-breakwater-with-footings
  source: constructed
  method: wave.goda
  given:
    water_level: 1.8 m
    seabed_level: -16 m
    base_level: -12 m
    mound_level: -10.5 m
    crown_level: 5.5 m
    width: 18 m
    footing: 1.5 m
    berm_width: 10 m
    significant_height: 6.0 m
    period: 12 s
    seabed_slope: 0.02
    wave_angle: 40 deg
  expect: {depth: 17.8 m, base_depth: 13.8 m, mound_depth: 12.3 m, crown_height: 3.7 m, design_height: 10.8 m,
    design_angle: 25 deg, deep_wave_length: 224.752 m, wave_length: 145.337 m, offshore_depth: 18.4 m,
    alpha_1: 0.839705, alpha_2: 0.0851977, alpha_3: 0.81609, delta_1: -3.0475, delta_2: -1.23583,
    alpha_height: 0.878049, alpha_mound: 0.0311451, alpha_impulsive: 0.0273469, alpha_star: 0.0851977,
    pressure_height: 15.4411 m, loaded_height: 3.7 m, surface_pressure: 94.5801 kN/m^2, seabed_pressure: 72.1441 kN/m^2,
    bottom_pressure: 77.1859 kN/m^2, crown_pressure: 71.9168 kN/m^2, uplift_pressure: 71.2481 kN/m^2,
    horizontal_force: 1493.2 kN/m, moment: 13248.5 kN*m/m, force_level: -3.12749 m, uplift_force: 641.233 kN/m,
    uplift_x: 13.5 m, uplift_moment: 8656.64 kN*m/m}
- id: impulsive-wide-berm
  source: constructed
  method: wave.goda
  given:
    water_level: 0 m
    seabed_level: -12 m
    base_level: -5 m
    mound_level: -3.5 m
    crown_level: 4 m
    width: 14 m
    berm_width: 14 m
    significant_height: 4.5 m
    max_height: 7.8 m
    period: 10 s
    seabed_slope: 0.01
    wave_angle: 10 deg
  expect: {depth: 12 m, base_depth: 5 m, mound_depth: 3.5 m, crown_height: 4 m, design_height: 7.8 m,
    design_angle: 0 deg, deep_wave_length: 156.078 m, wave_length: 99.7072 m, offshore_depth: 12.225 m,
    alpha_1: 0.845446, alpha_2: 0.897436, alpha_3: 0.903895, delta_1: 0.869734, delta_2: 0.280206, alpha_height: 2,
    alpha_mound: 0.699245, alpha_impulsive: 1.39849, alpha_star: 1.39849, pressure_height: 11.7 m, loaded_height: 4 m,
    surface_pressure: 176.777 kN/m^2, seabed_pressure: 136.003 kN/m^2, bottom_pressure: 159.788 kN/m^2,
    crown_pressure: 116.341 kN/m^2, uplift_pressure: 60.2032 kN/m^2, horizontal_force: 1427.65 kN/m,
    moment: 6161.99 kN*m/m, force_level: -0.683816 m, uplift_force: 421.423 kN/m, uplift_x: 9.33333 m,
    uplift_moment: 3933.28 kN*m/m}
- id: breakwater-of-two-by-three-cells
  source: constructed, and worked by arithmetic
  method: wave.caisson_breakwater
  given: {crown_level: 4 m, top_level: 2 m, base_level: -8.5 m, seabed_level: -11.5 m, high_water_level: 1.5 m,
    low_water_level: 0 m, spans_across: [4.8 m, 4.8 m], spans_along: [4 m, 3.6 m, 4 m], outer_wall: 0.4 m, partition: 0.2 m,
    slab: 0.5 m, lid: 0.5 m, footing: 1 m, concrete_unit_weight: 24 kN/m^3, lid_unit_weight: 22 kN/m^3,
    fill_unit_weight: 20 kN/m^3, mound: {sea_berm: 7 m, harbour_berm: 5 m, sea_slope: 2, harbour_slope: 1.5, armour: 1 m}}
  expect: {width: 10 m, length: 12 m, height: 10.5 m, base_width: 12 m, clear_width: 9 m, clear_length: 10.8 m,
    empty_weight: 7200 kN, fill_weight: 19537.2 kN, mean_unit_weight: 20.841 kN/m^3, slab_level: -8 m, back_x: 11 m,
    mound_thickness: 3 m, armour_level: -7.5 m, berm_width: 8 m, harbour_shoulder_x: -5 m, harbour_foot_x: -9.5 m,
    harbour_armour_x: -11 m, sea_shoulder_x: 19 m, sea_foot_x: 25 m, sea_armour_x: 27 m}
