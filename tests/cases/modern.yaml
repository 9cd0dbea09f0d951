# Worked examples; tests/README.md explains the keys.
- id: coaster-allowable-speed
  source: wareraumizoku.com, 岸壁強度と係留力
  method: modern.berthing_energy
  given: {displacement: 10974 tonne, ship_length: 122.9 m, ship_breadth: 19.6 m, draught: 5.63 m, velocity: 13.9 cm/s,
    contact_offset: 30.725 m, water_density: 1.025 tonne/m^3}
  expect: {block_coefficient: 0.78945, added_mass_factor: 1.57154, gyration_radius: 31.9535 m, eccentricity_factor: 0.519592,
    energy: 86.567 kN*m, design_energy: 86.567 kN*m}
  printed: {energy: 8.826 tf*m}

- id: pianc-39000t
  source: PIANC 2002 case study, as quoted in the tests of GitHub Mbeed/fender-calculator
  method: modern.berthing_energy
  given: {displacement: 39000 tonne, ship_length: 170 m, ship_breadth: 26.4 m, draught: 10.9 m, velocity: 0.1 m/s, contact_offset: 42.5
      m, eccentricity_formula: angle, berthing_angle: 5 deg, abnormal_factor: 1.75}
  expect: {block_coefficient: 0.774013, added_mass_factor: 1.8379, gyration_radius: 43.7006 m, contact_distance: 44.5027
      m, velocity_angle: 67.7458 deg, eccentricity_factor: 0.563924, energy: 202.106 kN*m, design_energy: 353.685 kN*m}
  printed: {block_coefficient: '0.77', added_mass_factor: '1.84', design_energy: 351 kN*m}

- id: pianc-39000t-keel-clearance
  source: tests of GitHub Mbeed/fender-calculator
  method: modern.berthing_energy
  given: {displacement: 39000 tonne, ship_length: 170 m, ship_breadth: 26.4 m, draught: 10.9 m, velocity: 0.1 m/s, contact_offset: 42.5
      m, added_mass_formula: pianc, keel_clearance: 3 m}
  expect: {block_coefficient: 0.774013, added_mass_factor: 1.66858, gyration_radius: 43.7006 m, eccentricity_factor: 0.513925,
    energy: 167.217 kN*m, design_energy: 167.217 kN*m}
  printed: {added_mass_factor: '1.67'}

- id: bulk-carrier-third-point
  source: ShibataFenderTeam Design Manual, as quoted in the tests of GitHub Mbeed/fender-calculator
  method: modern.berthing_energy
  given: {displacement: 125000 tonne, ship_length: 236 m, ship_breadth: 43 m, draught: 15.1 m, velocity: 0.1 m/s, water_density: 1.025
      tonne/m^3, contact_offset: 39.333 m, eccentricity_formula: angle, berthing_angle: 5 deg}
  expect: {block_coefficient: 0.795845, added_mass_factor: 1.69311, gyration_radius: 61.6457 m, contact_distance: 44.8256
      m, velocity_angle: 56.3383 deg, eccentricity_factor: 0.760394, energy: 804.642 kN*m, design_energy: 804.642 kN*m}
  printed: {block_coefficient: '0.796', eccentricity_factor: '0.761'}

- id: vizhinjam-as-submitted
  source: Calculation of berthing energy for Vizhinjam Port, 12,000 TEU ship (Scribd document 156710787)
  method: modern.berthing_energy
  given: {displacement: 208000 tonne, ship_length: 376 m, ship_breadth: 57 m, draught: 15.5 m, velocity: 0.1 m/s, water_density: 1.025
      tonne/m^3, contact_offset: 94 m, added_mass_formula: vasco_costa, eccentricity_formula: angle, berthing_angle: 6
      deg, softness_factor: 0.9, abnormal_factor: 1.5}
  expect: {block_coefficient: 0.610865, added_mass_factor: 1.54386, gyration_radius: 85.0002 m, contact_distance: 98.2255
      m, velocity_angle: 67.1331 deg, eccentricity_factor: 0.514538, energy: 743.535 kN*m, design_energy: 1115.3 kN*m}
  printed: {block_coefficient: '0.61', added_mass_factor: '1.54', gyration_radius: 85.00 m, contact_distance: 74.52 m,
    velocity_angle: 61.52 deg, eccentricity_factor: '0.66', energy: 960 kN*m, design_energy: 1440 kN*m}
  wrong: [contact_distance, velocity_angle, eccentricity_factor, energy, design_energy]

- id: vizhinjam-adopted
  source: Calculation of berthing energy for Vizhinjam Port, 12,000 TEU ship (Scribd document 156710787)
  method: modern.berthing_energy
  given: {displacement: 208000 tonne, ship_length: 376 m, ship_breadth: 57 m, draught: 15.5 m, velocity: 0.1 m/s, water_density: 1.025
      tonne/m^3, contact_offset: 94 m, added_mass_formula: vasco_costa, eccentricity_formula: angle, berthing_angle: 6
      deg, softness_factor: 0.9, abnormal_factor: 1.5}
  adopt: {contact_distance: 74.52 m}
  expect: {block_coefficient: 0.610865, added_mass_factor: 1.54386, gyration_radius: 85.0002 m, velocity_angle: 61.5146
      deg, eccentricity_factor: 0.664269, energy: 959.904 kN*m, design_energy: 1439.86 kN*m}
  printed: {velocity_angle: 61.52 deg, eccentricity_factor: '0.66', energy: 960 kN*m, design_energy: 1440 kN*m}

- id: cone-fender
  source: project example; SCN grade F1.1 ratings and curve as tabulated in GitHub Mbeed/fender-calculator
  method: modern.fender_selection
  given:
    energy: 353.7 kN*m
    allowable_reaction: 900 kN
    curve:
    - {deflection: 0, reaction: 0, energy: 0}
    - {deflection: 0.05, reaction: 0.2, energy: 0.01}
    - {deflection: 0.1, reaction: 0.39, energy: 0.04}
    - {deflection: 0.15, reaction: 0.58, energy: 0.08}
    - {deflection: 0.2, reaction: 0.76, energy: 0.15}
    - {deflection: 0.25, reaction: 0.9, energy: 0.22}
    - {deflection: 0.3, reaction: 0.98, energy: 0.31}
    - {deflection: 0.35, reaction: 1.0, energy: 0.4}
    - {deflection: 0.4, reaction: 0.98, energy: 0.5}
    - {deflection: 0.45, reaction: 0.94, energy: 0.59}
    - {deflection: 0.5, reaction: 0.9, energy: 0.67}
    - {deflection: 0.55, reaction: 0.88, energy: 0.75}
    - {deflection: 0.6, reaction: 0.88, energy: 0.82}
    - {deflection: 0.65, reaction: 0.9, energy: 0.89}
    - {deflection: 0.7, reaction: 0.96, energy: 0.96}
    - {deflection: 0.72, reaction: 1.0, energy: 1.0}
    - {deflection: 0.75, reaction: 1.1, energy: 1.06}
    candidates:
    - {name: SCN1000, height: 1000 mm, rated_energy: 385.0 kN*m, rated_reaction: 647.0 kN}
    - {name: SCN1050, height: 1050 mm, rated_energy: 446.6 kN*m, rated_reaction: 713.4 kN}
    - {name: SCN1100, height: 1100 mm, rated_energy: 513.6 kN*m, rated_reaction: 781.6 kN}
  expect: {rated_deflection: 0.72, 'capacity[1]': 346.5 kN*m, 'capacity[2]': 401.94 kN*m, 'capacity[3]': 462.24 kN*m,
    'peak_reaction[1]': 711.7 kN, 'peak_reaction[2]': 784.74 kN, 'peak_reaction[3]': 859.76 kN, selected: 2, energy_ratio: 0.879982,
    deflection: 0.674987 m, working_reaction: 784.74 kN, reaction: 784.74 kN, shear_force: 156.948 kN}

- id: fender-none-passes
  source: project example; invented curve and ratings
  method: modern.fender_selection
  given:
    energy: 120 kN*m
    curve:
    - {deflection: 0, reaction: 0, energy: 0}
    - {deflection: 0.2, reaction: 1.0, energy: 0.25}
    - {deflection: 0.5, reaction: 1.0, energy: 1.0}
    candidates:
    - {name: V400, height: 400 mm, rated_energy: 64 kN*m, rated_reaction: 400 kN}
    - {name: V500, height: 500 mm, rated_energy: 100 kN*m, rated_reaction: 500 kN}
  expect: {rated_deflection: 0.5, 'capacity[1]': 57.6 kN*m, 'capacity[2]': 90 kN*m, 'peak_reaction[1]': 440 kN, 'peak_reaction[2]': 550
      kN, selected: 2, energy_ratio: 1.33333, deflection: 0.25 m, working_reaction: 550 kN, reaction: 550 kN, shear_force: 110
      kN}

- id: layered-fixed-point
  source: project example
  method: modern.subgrade_reaction
  given:
    diameter: 900 mm
    second_moment: 330000 cm^4
    layers:
    - {thickness: 2.5 m, n_value: 3}
    - {thickness: 2 m, n_value: 10}
    - {thickness: 15 m, n_value: 25}
  expect: {'layer_modulus[1]': 4500 kN/m^3, 'layer_modulus[2]': 15000 kN/m^3, 'layer_modulus[3]': 37500 kN/m^3, subgrade_modulus: 8848.19
      kN/m^3, beta: 0.234355 1/m, fixed_depth: 4.26704 m, required_embedment: 12.8011 m}

- id: uchiura-pile
  source: project example on the boring data/borings/BED0002.XML
  method: modern.pile_bearing
  given:
    diameter: 800 mm
    embedment: 17 m
    plug_ratio: 0.6
    pile_weight: 60 kN
    layers:
    - {name: 砂質シルト, thickness: 2.6 m, soil: clay, cohesion: 0 kN/m^2}
    - {name: 粘土, thickness: 6.0 m, soil: clay, cohesion: 10 kN/m^2}
    - {name: 砂利・礫混り粘土, thickness: 1.1 m, soil: clay, cohesion: 20 kN/m^2, n_value: 2}
    - {name: 粘土質シルト, thickness: 0.8 m, soil: clay, cohesion: 110 kN/m^2, n_value: 16}
    - {name: 礫質土, thickness: 2.2 m, soil: sand, n_value: 19}
    - {name: 粘土混り砂礫, thickness: 3.1 m, soil: sand, n_value: 27.67}
    - {name: 軟岩、風化岩, thickness: 2.6 m, soil: sand, n_value: 50}
    loads:
    - {name: 常時 押込み, axial_force: 1800 kN, adjustment_factor: 2.5}
    - {name: 地震時 引抜き, axial_force: -350 kN, adjustment_factor: 2.5}
  expect: {tip_area: 0.502655 m^2, mean_n_above_tip: 36.0438, tip_n_value: 43.0219, tip_resistance: 3892.53 kN, 'layer_resistance[1]': 0
      kN, 'layer_resistance[2]': 150.796 kN, 'layer_resistance[3]': 55.292 kN, 'layer_resistance[4]': 201.062 kN, 'layer_resistance[5]': 210.11
      kN, 'layer_resistance[6]': 431.162 kN, 'layer_resistance[7]': 301.593 kN, shaft_resistance: 1350.02 kN, push_resistance: 5242.54
      kN, pull_resistance: 1410.02 kN, 'ratio[1]': 0.858362, 'ratio[2]': 0.620561}

- id: friction-pile-in-clay
  source: project example
  method: modern.pile_bearing
  given:
    diameter: 600 mm
    embedment: 20 m
    plug_ratio: 1
    layers:
    - {thickness: 5 m, soil: sand, n_value: 8}
    - {thickness: 15 m, soil: clay, cohesion: 60 kN/m^2}
    - {thickness: 5 m, soil: sand, n_value: 40}
    loads:
    - {name: 常時, axial_force: 850 kN, adjustment_factor: 2.5}
  expect: {tip_area: 0.282743 m^2, tip_resistance: 101.788 kN, 'layer_resistance[1]': 150.796 kN, 'layer_resistance[2]': 1696.46
      kN, 'layer_resistance[3]': 0 kN, shaft_resistance: 1847.26 kN, push_resistance: 1949.04 kN, pull_resistance: 1847.26
      kN, 'ratio[1]': 1.09028}

- id: stk-267-section
  source: hg-s.co.jp, 杭本体の強さと基礎について, table of sections with 1 mm of outer corrosion
  method: modern.pile_stress
  given:
    diameter: 267.4 mm
    thickness: 8 mm
    steel: SKK400
    buckling_length: 1.5 m
    corrosion_rate: 0.02 mm/year
    service_life: 50 year
    loads:
    - {name: 常時, axial_force: 500 kN, moment: 10 kN*m, adjustment_factor: 1.67}
  expect: {corrosion_loss: 1 mm, area: 56.8251 cm^2, second_moment: 4746.29 cm^4, section_modulus: 357.671 cm^3, gyration_radius: 9.13917
      cm, slenderness: 16.4129, compressive_yield_stress: 235 N/mm^2, reduction_factor: 1, 'axial_stress[1]': 87.9892
      N/mm^2, 'bending_stress[1]': 27.9587 N/mm^2, 'combined_stress[1]': 115.948 N/mm^2, 'ratio[1]': 0.82397}
  printed: {area: 56.8 cm^2, second_moment: 4746 cm^4, section_modulus: 358 cm^3}

- id: wharf-pile-head
  source: project example
  method: modern.pile_stress
  given:
    diameter: 900 mm
    thickness: 12 mm
    steel: SKK490
    buckling_length: 18 m
    corrosion_rate: 0.2 mm/year
    service_life: 50 year
    protection_efficiency: 0.9
    loads:
    - {name: 作業時, axial_force: 1800 kN, moment: 300 kN*m, adjustment_factor: 1.67}
    - {name: 接岸時, axial_force: 1200 kN, moment: 1100 kN*m, cross_moment: 220 kN*m, load_factor: 1.3, resistance_factor: 0.97,
      adjustment_factor: 1}
    - {name: 地震時, axial_force: -300 kN, moment: -1900 kN*m, adjustment_factor: 1.12}
  expect: {corrosion_loss: 1 mm, area: 306.525 cm^2, second_moment: 301502 cm^4, section_modulus: 6714.97 cm^3, gyration_radius: 31.3626
      cm, slenderness: 57.3932, compressive_yield_stress: 228.074 N/mm^2, reduction_factor: 0.724045, 'axial_stress[1]': 58.7227
      N/mm^2, 'bending_stress[1]': 44.6763 N/mm^2, 'combined_stress[1]': 125.78 N/mm^2, 'ratio[1]': 0.666834, 'axial_stress[2]': 39.1485
      N/mm^2, 'bending_stress[2]': 167.057 N/mm^2, 'combined_stress[2]': 221.126 N/mm^2, 'ratio[2]': 0.94081, 'axial_stress[3]': 9.78712
      N/mm^2, 'bending_stress[3]': 282.95 N/mm^2, 'combined_stress[3]': 292.737 N/mm^2, 'ratio[3]': 1.04084}

- id: caisson-quay-permanent
  source: project example
  method: modern.gravity_verification
  given:
    width: 8 m
    friction_coefficient: 0.6
    vertical_forces:
    - {name: 壁体重量, force: 2100 kN/m, arm: 4.1 m}
    - {name: 浮力, force: -860 kN/m, arm: 4 m}
    - {name: 土圧の鉛直成分, force: 75 kN/m, arm: 8 m}
    horizontal_forces:
    - {name: 土圧, force: 280 kN/m, arm: 5.1 m}
    - {name: 残留水圧, force: 62 kN/m, arm: 5.2 m}
    sliding: {load_factor: 1.06, resistance_factor: 0.87, adjustment_factor: 1}
    overturning: {load_factor: 1.23, resistance_factor: 0.99, adjustment_factor: 1}
  expect: {vertical_load: 1315 kN/m, horizontal_load: 342 kN/m, resisting_moment: 5770 kN*m/m, overturning_moment: 1750.4
      kN*m/m, sliding_ratio: 0.528124, overturning_ratio: 0.376905, eccentricity: 0.94327 m, contact_width: 8 m, max_pressure: 280.663
      kN/m^2, min_pressure: 48.0875 kN/m^2}
