# Worked examples; tests/README.md explains the keys.
- id: half-portal
  source: Iijima 1964, §5 I i (no figures printed)
  method: frame.plane
  given:
    nodes:
    - {name: toe, x: 0 m, y: -11 m}
    - {name: head, x: 0 m, y: 0 m}
    - {name: wall, x: 6 m, y: 0 m}
    members:
    - {name: pile, start: toe, end: head, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    - {name: beam, start: head, end: wall, youngs_modulus: 2.1e5 kgf/cm^2, area: 6000 cm^2, second_moment: 5.0e6 cm^4}
    supports:
    - node: toe
      fixed: [x, y, rotation]
    - node: wall
      fixed: [x, y]
    load_cases:
    - name: deck
      distributed_loads:
      - {member: beam, direction: y, intensity: -12 tf/m}
    - name: berthing
      node_loads:
      - {node: head, force_x: 20 tf}
    combinations:
    - name: deck and berthing
      factors: {deck: 1.0, berthing: 1.0}
  expect: {'member_length[1]': 11.0000 m, 'member_length[2]': 6.00000 m, 'reaction_x[1][1]': 0.602414 tf, 'reaction_x[1][2]': -0.602414
      tf, 'reaction_y[1][1]': 36.7364 tf, 'reaction_y[1][2]': 35.2636 tf, 'rotation[1][2]': -0.000755755 rad, 'rotation[1][3]': 0.00117515
      rad, 'reaction_moment[1][1]': -2.20809 tf*m, 'start_axial[1][1]': 36.7364 tf, 'start_moment[1][1]': 2.20809 tf*m,
    'end_moment[1][1]': -4.41846 tf*m, 'max_moment[1][1]': 2.20809 tf*m, 'min_moment[1][1]': -4.41846 tf*m, 'start_axial[1][2]': 0.602414
      tf, 'start_moment[1][2]': -4.41846 tf*m, 'max_moment[1][2]': 51.8134 tf*m, 'min_moment[1][2]': -4.41846 tf*m, 'start_axial[2][2]': 19.9873
      tf, 'reaction_x[3][1]': 0.589690 tf, 'reaction_x[3][2]': -20.5897 tf, 'reaction_y[3][1]': 36.7251 tf, 'reaction_y[3][2]': 35.2749
      tf, 'rotation[3][2]': -0.000757108 rad, 'rotation[3][3]': 0.00117574 rad, 'reaction_moment[3][1]': -2.13613 tf*m,
    'start_axial[3][1]': 36.7251 tf, 'start_moment[3][1]': 2.13613 tf*m, 'end_moment[3][1]': -4.35046 tf*m, 'max_moment[3][1]': 2.13613
      tf*m, 'min_moment[3][1]': -4.35046 tf*m, 'start_axial[3][2]': 20.5897 tf, 'start_moment[3][2]': -4.35046 tf*m, 'max_moment[3][2]': 51.8467
      tf*m, 'min_moment[3][2]': -4.35046 tf*m, 'envelope_max_moment[1]': 2.13613 tf*m, 'envelope_max_moment[2]': 51.8467
      tf*m, 'envelope_min_moment[1]': -4.35046 tf*m, 'envelope_min_moment[2]': -4.35046 tf*m}

- id: two-storey-frame
  source: Iijima 1964, §5 I i and iii (no figures printed)
  method: frame.plane
  given:
    nodes:
    - {name: A0, x: 0 m, y: -13 m}
    - {name: A1, x: 0 m, y: -3 m}
    - {name: A2, x: 0 m, y: 0 m}
    - {name: B0, x: 5 m, y: -11 m}
    - {name: B1, x: 5 m, y: -3 m}
    - {name: B2, x: 5 m, y: 0 m}
    members:
    - {name: A lower, start: A0, end: A1, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    - {name: A upper, start: A1, end: A2, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    - {name: B lower, start: B0, end: B1, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    - {name: B upper, start: B1, end: B2, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    - {name: tie, start: A1, end: B1, youngs_modulus: 2.1e6 kgf/cm^2, area: 110 cm^2, second_moment: 22000 cm^4}
    - {name: deck, start: A2, end: B2, youngs_modulus: 2.1e5 kgf/cm^2, area: 6000 cm^2, second_moment: 5.0e6 cm^4}
    supports:
    - node: A0
      fixed: [x, y, rotation]
    - node: B0
      fixed: [x, y, rotation]
    load_cases:
    - name: earthquake
      node_loads:
      - {node: A2, force_x: 9 tf}
      distributed_loads:
      - {member: deck, direction: y, intensity: -9 tf/m}
  expect: {'displacement_x[1][2]': 2.56645 cm, 'displacement_x[1][3]': 2.99878 cm, 'displacement_x[1][5]': 2.56467 cm,
    'displacement_x[1][6]': 2.99676 cm, 'reaction_x[1][1]': -3.10116 tf, 'reaction_x[1][2]': -5.89884 tf, 'reaction_y[1][1]': 10.9028
      tf, 'reaction_y[1][2]': 34.0972 tf, 'reaction_moment[1][1]': 18.5940 tf*m, 'reaction_moment[1][2]': 28.6225 tf*m,
    'start_axial[1][1]': 10.9028 tf, 'start_moment[1][1]': -18.5940 tf*m, 'end_moment[1][1]': 12.4176 tf*m, 'max_moment[1][1]': 12.4176
      tf*m, 'start_axial[1][2]': 15.6002 tf, 'start_moment[1][2]': 1.21045 tf*m, 'end_moment[1][2]': 12.9795 tf*m, 'max_moment[1][2]': 12.9795
      tf*m, 'start_axial[1][3]': 34.0972 tf, 'start_moment[1][3]': -28.6225 tf*m, 'end_moment[1][3]': 18.5682 tf*m, 'max_moment[1][3]': 18.5682
      tf*m, 'start_axial[1][4]': 29.3998 tf, 'start_moment[1][4]': 6.28854 tf*m, 'end_moment[1][4]': 21.5195 tf*m, 'max_moment[1][4]': 21.5195
      tf*m, 'start_axial[1][5]': 0.821857 tf, 'start_moment[1][5]': 11.2072 tf*m, 'end_moment[1][5]': -12.2797 tf*m, 'max_moment[1][5]': 11.2072
      tf*m, 'start_axial[1][6]': 5.07698 tf, 'start_moment[1][6]': 12.9795 tf*m, 'end_moment[1][6]': -21.5195 tf*m, 'max_moment[1][6]': 26.4998
      tf*m, 'envelope_max_moment[1]': 12.4176 tf*m, 'envelope_max_moment[2]': 12.9795 tf*m, 'envelope_max_moment[3]': 18.5682
      tf*m, 'envelope_max_moment[4]': 21.5195 tf*m, 'envelope_max_moment[5]': 11.2072 tf*m, 'envelope_max_moment[6]': 26.4998
      tf*m}

- id: hinged-deck-with-springs
  source: Iijima 1964, §5 I iii c and e (no figures printed)
  method: frame.plane
  given:
    nodes:
    - {name: A, x: 0 m, y: 0 m}
    - {name: B, x: 5 m, y: 0 m}
    - {name: C, x: 11 m, y: 0 m}
    - {name: A toe, x: 0 m, y: -12 m}
    - {name: B toe, x: 8 m, y: -10 m}
    - {name: C toe, x: 11 m, y: -8 m}
    members:
    - {name: AB, start: A, end: B, youngs_modulus: 2.1e5 kgf/cm^2, area: 6000 cm^2, second_moment: 5.0e6 cm^4}
    - name: BC
      start: B
      end: C
      youngs_modulus: 2.1e5 kgf/cm^2
      area: 6000 cm^2
      second_moment: 5.0e6 cm^4
      pins: [1.5 m]
    - {name: front, start: A toe, end: A, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    - {name: batter, start: B toe, end: B, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4,
      pinned_end: true}
    - {name: rear, start: C, end: C toe, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, second_moment: 76600 cm^4}
    supports:
    - node: A toe
      fixed: [x, rotation]
      spring_y: 400 tf/cm
    - node: B toe
      fixed: [x, y]
      spring_rotation: 8000 tf*m/rad
    - node: C toe
      fixed: [x, y, rotation]
    load_cases:
    - name: deck
      distributed_loads:
      - {member: AB, direction: y, intensity: -10 tf/m}
      - {member: BC, direction: y, intensity: -10 tf/m}
      point_loads:
      - {member: BC, direction: y, at: 3.5 m, force: -15 tf}
    - name: earth
      node_loads:
      - {node: A, force_x: -5 tf, moment: 4 tf*m}
      distributed_loads:
      - {member: rear, direction: x, from: 2 m, to: 7 m, intensity: -0.5 tf/m, end_intensity: -3 tf/m}
      - {member: batter, direction: normal, intensity: 0.2 tf/m}
    - name: settlement
      settlements:
      - {node: C toe, displacement_y: -2 cm}
    combinations:
    - name: service
      factors: {deck: 1.0, earth: 1.0}
    - name: settled
      factors: {deck: 1.2, earth: 1.0, settlement: 1.0}
  expect: {'reaction_y[1][1]': 23.1734 tf, 'reaction_y[1][2]': 80.6926 tf, 'reaction_y[1][3]': 21.1340 tf, 'reaction_y[2][1]': 3.78308
      tf, 'reaction_y[2][2]': -1.07150 tf, 'reaction_y[2][3]': -2.11158 tf, 'reaction_y[3][1]': -3.10389 tf, 'reaction_y[3][2]': 8.68015
      tf, 'reaction_y[3][3]': -5.57625 tf, 'reaction_y[4][1]': 26.9565 tf, 'reaction_y[4][2]': 79.6211 tf, 'reaction_y[4][3]': 19.0225
      tf, 'displacement_x[5][1]': -9.06940 cm, 'displacement_x[5][2]': -9.07256 cm, 'displacement_x[5][3]': -9.06236 cm,
    'reaction_x[5][1]': 12.9612 tf, 'reaction_x[5][2]': -27.3848 tf, 'reaction_x[5][3]': 30.1736 tf, 'displacement_y[5][1]': -0.166974
      cm, 'displacement_y[5][2]': -3.05122 cm, 'displacement_y[5][3]': -2.03960 cm, 'displacement_y[5][4]': -0.0712181
      cm, 'displacement_y[5][6]': -2.00000 cm, 'reaction_y[5][1]': 28.4872 tf, 'reaction_y[5][2]': 104.440 tf, 'reaction_y[5][3]': 17.6730
      tf, 'rotation[5][1]': -0.00422212 rad, 'rotation[5][2]': -0.00737491 rad, 'rotation[5][3]': 0.00660592 rad, 'rotation[5][5]': 0.00357146
      rad, 'reaction_moment[5][1]': -72.1072 tf*m, 'reaction_moment[5][2]': -28.5717 tf*m, 'reaction_moment[5][3]': -118.834
      tf*m, 'start_axial[5][1]': 7.96115 tf, 'start_shear[5][1]': 28.4872 tf, 'start_moment[5][1]': -87.4267 tf*m, 'end_axial[5][1]': 7.96115
      tf, 'end_shear[5][1]': -31.5128 tf, 'end_moment[5][1]': -94.9905 tf*m, 'max_moment[5][1]': -53.6132 tf*m, 'min_moment[5][1]': -94.9905
      tf*m, 'start_axial[5][2]': -21.4236 tf, 'start_shear[5][2]': 72.3270 tf, 'start_moment[5][2]': -94.9905 tf*m, 'end_axial[5][2]': -21.4236
      tf, 'end_shear[5][2]': -17.6730 tf, 'end_moment[5][2]': 77.9714 tf*m, 'max_moment[5][2]': 90.9854 tf*m, 'min_moment[5][2]': -94.9905
      tf*m, 'start_axial[5][3]': 28.4872 tf, 'start_shear[5][3]': -12.9612 tf, 'start_moment[5][3]': 72.1072 tf*m, 'end_axial[5][3]': 28.4872
      tf, 'end_shear[5][3]': -12.9612 tf, 'end_moment[5][3]': -83.4267 tf*m, 'max_moment[5][3]': 72.1072 tf*m, 'min_moment[5][3]': -83.4267
      tf*m, 'start_axial[5][4]': 107.904 tf, 'start_shear[5][4]': -3.78071 tf, 'start_moment[5][4]': 28.5717 tf*m, 'end_axial[5][4]': 107.904
      tf, 'end_shear[5][4]': -1.69264 tf, 'max_moment[5][4]': 28.5717 tf*m, 'start_axial[5][5]': 17.6730 tf, 'start_shear[5][5]': -21.4236
      tf, 'start_moment[5][5]': 77.9714 tf*m, 'end_axial[5][5]': 17.6730 tf, 'end_shear[5][5]': -30.1736 tf, 'end_moment[5][5]': -118.834
      tf*m, 'max_moment[5][5]': 77.9714 tf*m, 'min_moment[5][5]': -118.834 tf*m, 'envelope_max_moment[1]': -46.1661 tf*m,
    'envelope_max_moment[2]': 90.9854 tf*m, 'envelope_max_moment[3]': 72.1072 tf*m, 'envelope_max_moment[4]': 28.5717
      tf*m, 'envelope_max_moment[5]': 77.9714 tf*m, 'envelope_min_moment[1]': -94.9905 tf*m, 'envelope_min_moment[2]': -94.9905
      tf*m, 'envelope_min_moment[3]': -83.4267 tf*m, 'envelope_min_moment[5]': -118.834 tf*m}

- id: sheet-pile-bent
  source: Iijima 1964, §5 I ii a (Shimizu; no figures printed)
  method: frame.rigid_deck_bent
  given:
    horizontal_load: 12 tf
    members:
    - youngs_modulus: 2.1e6 kgf/cm^2
      second_moment: 220000 cm^4
      length: 14 m
      distributed_loads:
      - {from: 0 m, to: 11 m, intensity: 2 tf/m, end_intensity: 9 tf/m}
      - {from: 11 m, to: 13 m, intensity: 9 tf/m, end_intensity: 0 tf/m}
    - {youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 190000 cm^4, length: 13 m, position: -1.5 m}
    - {youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 190000 cm^4, length: 10 m, position: -9.5 m}
  expect: {'stiffness[1]': 202.041 tf/m, 'stiffness[2]': 217.934 tf/m, 'stiffness[3]': 478.800 tf/m, 'load_shear[1]': 32.2295
      tf, 'load_moment[1]': 88.7403 tf*m, total_stiffness: 898.774 tf/m, displacement: 4.92109 cm, 'head_shear[1]': -22.2869
      tf, 'head_shear[2]': 10.7247 tf, 'head_shear[3]': 23.5622 tf, 'head_moment[1]': -19.1421 tf*m, 'head_moment[2]': 69.7106
      tf*m, 'head_moment[3]': 117.811 tf*m, 'base_shear[1]': 47.2131 tf, 'base_shear[2]': 10.7247 tf, 'base_shear[3]': 23.5622
      tf, 'base_moment[1]': 171.792 tf*m, 'base_moment[2]': 69.7106 tf*m, 'base_moment[3]': 117.811 tf*m, deck_moment: 168.379
      tf*m, 'axial_force[2]': 21.0474 tf, 'axial_force[3]': -21.0474 tf}

- id: nanao-summed-resistance
  source: Iijima 1964, §5 I ii b
  method: frame.summed_resistance
  given:
    wall_resistance: 69.5 tf
    pile_count: 12
    pile_resistance: 5 tf
    sheet_pile: {youngs_modulus: 2.1e6 kgf/cm^2, second_moment_per_width: 1945 cm^4/m, length: 2.5 m, displacement: 2
        cm, width: 5 m}
  expect: {sheet_unit_resistance: 1.56845 tf/m, sheet_resistance: 7.84224 tf, pile_group_resistance: 60.0000 tf, total_resistance: 137.342
      tf}
  printed: {pile_group_resistance: 60 tf, sheet_unit_resistance: 1.57 tf/m, sheet_resistance: 7.8 tf, total_resistance: 137.3
      tf}

- id: hiroshima-equivalent-rows
  source: Iijima 1964, §5 I iii a (second example)
  method: frame.equivalent_rows
  given:
    frame_count: 7
    rows:
    - {pile_count: 7}
    - {pile_count: 13}
    - {pile_count: 13}
    - {pile_count: 7}
  expect: {'stiffness_factor[1]': 1.0, 'stiffness_factor[2]': 1.85714, 'stiffness_factor[3]': 1.85714, 'stiffness_factor[4]': 1.0}
  printed: {'stiffness_factor[2]': '1.857'}

- id: futami-member
  source: Iijima 1964, §5 I iii c (no figures printed)
  method: frame.pinned_member
  given:
    length: 6 m
    pin_position: 2 m
    youngs_modulus: 2.1e5 kgf/cm^2
    second_moment: 5.0e6 cm^4
    start_rotation: 0.001 rad
    end_rotation: -0.0004 rad
    chord_rotation: 0.0015 rad
    point_loads:
    - {at: 1 m, force: 8 tf}
    - {at: 2 m, force: 5 tf}
    - {at: 4.5 m, force: 10 tf}
    distributed_loads:
    - {intensity: 3 tf/m}
    - {to: 2 m, intensity: 2 tf/m}
    - {from: 2 m, intensity: 1 tf/m}
  expect: {start_coefficient: 0.5, end_coefficient: 2.0, cross_coefficient: 1.0, start_sway_coefficient: 0.5, end_sway_coefficient: 1.0,
    start_load_term: -39.4479 tf*m, end_load_term: 24.1042 tf*m, clockwise_start_moment: -114.698 tf*m, clockwise_end_moment: -126.396
      tf*m}

- id: maizuru-centre-of-rigidity
  source: Iijima 1964, §5 I iii d
  method: frame.block_rotation
  given:
    rows:
    - y: 6 m
      x: [0 m]
      stiffness: 3.48 tf/m
    - y: 3 m
      x: [0 m]
      stiffness: 6.62 tf/m
    - y: 0 m
      x: [0 m]
      stiffness: 11.65 tf/m
    load_x: 1 tf
    load_point_x: 0 m
    load_point_y: 2.5 m
  expect: {total_stiffness: 21.7500 tf/m, centre_y: 1.87310 m}
  printed: {centre_y: 1.87 m}

- id: maizuru-block-rotation
  source: Iijima 1964, §5 I iii d
  method: frame.block_rotation
  given:
    rows:
    - y: 6 m
      x: [-8 m, -4 m, 0 m, 4 m, 8 m]
      stiffness: 880 kgf/cm
    - y: 3 m
      x: [-8 m, -4 m, 0 m, 4 m, 8 m]
      stiffness: 1670 kgf/cm
    - y: 0 m
      x: [-8 m, -4 m, 0 m, 4 m, 8 m]
      stiffness: 2970 kgf/cm
    load_x: 60 tf
    load_point_x: 0 m
    load_point_y: 2.5 m
  adopt: {centre_y: 1.9 m}
  expect: {total_stiffness: 2760.00 tf/m, centre_y: 1.90000 m, polar_stiffness: 102088 tf*m/rad, eccentricity_y: 0.600000
      m, torque: 36.0000 tf*m, rotation: 0.000352638 rad, 'twist_x[1]': 0.144582 cm, 'twist_x[2]': 0.144582 cm, 'twist_x[3]': 0.144582
      cm, 'twist_x[6]': 0.0387902 cm, 'twist_x[7]': 0.0387902 cm, 'twist_x[8]': 0.0387902 cm, 'twist_x[11]': -0.0670013
      cm, 'twist_x[12]': -0.0670013 cm, 'twist_x[13]': -0.0670013 cm, 'twist_y[1]': 0.282111 cm, 'twist_y[6]': 0.282111
      cm, 'twist_y[11]': 0.282111 cm, translation_x: 2.17518 cm, 'force_x[1]': 2.04139 tf, 'force_x[6]': 3.69733 tf, 'force_x[11]': 6.26128
      tf, 'force_y[1]': 0.248257 tf, 'force_y[6]': 0.471125 tf, 'force_y[11]': 0.837869 tf, 'row_force[1]': 10206.9 kgf,
    'row_force[2]': 18486.6 kgf, 'row_force[3]': 31306.4 kgf, 'line_force[1]': 1.55725 tf, 'line_force[2]': 0.778625 tf,
    'line_force[4]': -0.778625 tf, 'line_force[5]': -1.55725 tf, max_pile_force: 6.31710 tf}
  printed: {centre_y: 1.9 m, eccentricity_y: 0.6 m, torque: 36 tf*m, translation_x: 2.175 cm, 'twist_x[1]': 0.1445 cm,
    'twist_x[2]': 0.1443 cm, 'twist_x[3]': 0.1435 cm, 'twist_x[6]': 0.0387 cm, 'twist_x[7]': 0.0386 cm, 'twist_x[8]': 0.0385
      cm, 'twist_x[11]': -0.0676 cm, 'twist_x[12]': -0.0671 cm, 'twist_x[13]': -0.0665 cm, 'twist_y[1]': 0.2815 cm, 'twist_y[6]': 0.2818
      cm, 'twist_y[11]': 0.2812 cm, 'row_force[1]': 10204 kgf, 'row_force[2]': 18484 kgf, 'row_force[3]': 31300 kgf, 'line_force[1]': 1.6
      tf}

- id: maizuru-axial-redistribution
  source: Iijima 1964, §5 I iii e
  method: frame.vertical_sharing
  given:
    rule: elastic
    youngs_modulus: 2.1e5 kgf/cm^2
    second_moment: 1.2e7 cm^4
    piles:
    - {position: 0 m, axial_stiffness: 2.6e5 kgf/cm}
    - {position: 3 m, axial_stiffness: 4.5e5 kgf/cm}
    - {position: 6 m, axial_stiffness: 4.0e5 kgf/cm}
    point_loads:
    - {at: 0 m, force: 37.75 tf}
    - {at: 6 m, force: 37.75 tf}
  expect: {total_load: 75.5000 tf, span_stiffness: 560000 kgf/cm, 'axial_force[1]': 27.0445 tf, 'axial_force[2]': 21.4111
      tf, 'axial_force[3]': 27.0445 tf, 'axial_stiffness[1]': 26000.0 tf/m, 'axial_stiffness[2]': 45000.0 tf/m, 'axial_stiffness[3]': 40000.0
      tf/m, 'settlement[1]': 0.104017 cm, 'settlement[2]': 0.0475801 cm, 'settlement[3]': 0.0676112 cm}
  printed: {span_stiffness: 5.6e5 kgf/cm, 'settlement[1]': 0.104 cm, 'axial_force[1]': 27 tf, 'settlement[2]': 0.0418
      cm}
  wrong: ['settlement[2]']

- id: friction-pile-springs
  source: Iijima 1964, §5 I iii e (spring formula; no figures printed)
  method: frame.vertical_sharing
  given:
    rule: elastic
    youngs_modulus: 2.1e5 kgf/cm^2
    second_moment: 1.2e7 cm^4
    piles:
    - {position: 0 m, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, perimeter: 1.915 m, cohesion: 2 tf/m^2, free_length: 13
        m}
    - {position: 3 m, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, perimeter: 1.915 m, cohesion: 2 tf/m^2, free_length: 11
        m}
    - {position: 6 m, youngs_modulus: 2.1e6 kgf/cm^2, area: 170 cm^2, perimeter: 1.915 m, cohesion: 2 tf/m^2, free_length: 9
        m, embedment: 5 m}
    distributed_loads:
    - {from: -1.5 m, to: 7.5 m, intensity: 8 tf/m}
  expect: {total_load: 72.0000 tf, span_stiffness: 56000.0 tf/m, 'axial_force[1]': 24.3240 tf, 'axial_force[2]': 23.3520
      tf, 'axial_force[3]': 24.3240 tf, 'axial_stiffness[1]': 22070.5 tf/m, 'axial_stiffness[2]': 25411.8 tf/m, 'axial_stiffness[3]': 29671.4
      tf/m, 'settlement[1]': 0.110211 cm, 'settlement[2]': 0.0918942 cm, 'settlement[3]': 0.0819779 cm, 'friction_length[1]': 6.35091
      m, 'friction_length[2]': 6.09713 m, 'friction_length[3]': 5.00000 m}

- id: tributary-sharing
  source: Iijima 1964, §5 I iii and II (no figures printed)
  method: frame.vertical_sharing
  given:
    rule: tributary
    piles:
    - {position: 0 m}
    - {position: 4 m}
    - {position: 9 m}
    point_loads:
    - {at: 1 m, force: 30 tf}
    distributed_loads:
    - {from: -1 m, to: 10.5 m, intensity: 12 tf/m}
  expect: {total_load: 168.000 tf, 'axial_force[1]': 66.0000 tf, 'axial_force[2]': 54.0000 tf, 'axial_force[3]': 48.0000
      tf}

- id: linear-sharing
  source: Iijima 1964, §5 II (no figures printed)
  method: frame.vertical_sharing
  given:
    rule: linear
    piles:
    - {position: 0 m}
    - {position: 4 m}
    - {position: 9 m}
    point_loads:
    - {at: 1 m, force: 30 tf}
    distributed_loads:
    - {from: -1 m, to: 10.5 m, intensity: 12 tf/m}
    moment: 90 tf*m
  expect: {total_load: 168.000 tf, 'axial_force[1]': 50.9385 tf, 'axial_force[2]': 55.6107 tf, 'axial_force[3]': 61.4508
      tf}

- id: plastic-two-pile-bent
  source: Iijima 1964, §5 I iii (last example; its heading is lost)
  method: frame.plastic_bent
  given:
    youngs_modulus: 2.1e6 kgf/cm^2
    yield_stress: 2300 kgf/cm^2
    horizontal_load: 14.40 tf
    piles:
    - {diameter: 60.96 cm, thickness: 0.9 cm, length: 12.0 m, axial_force: 44.15 tf}
    - {diameter: 60.96 cm, thickness: 0.9 cm, length: 9.1 m, axial_force: 48.4 tf}
  expect: {'area[1]': 169.816 cm^2, 'area[2]': 169.816 cm^2, 'second_moment[1]': 76587.1 cm^4, 'second_moment[2]': 76587.1
      cm^4, 'plastic_modulus[1]': 3246.73 cm^3, 'plastic_modulus[2]': 3246.73 cm^3, 'available_stress[1]': 2040.01 kgf/cm^2,
    'available_stress[2]': 2014.99 kgf/cm^2, 'plastic_moment[1]': 66.2336 tf*m, 'plastic_moment[2]': 65.4210 tf*m, 'yield_displacement[1]': 9.88358
      cm, 'yield_displacement[2]': 5.61402 cm, 'plastic_resistance[1]': 11.0389 tf, 'plastic_resistance[2]': 14.3783 tf,
    first_hinge_displacement: 5.61402 cm, 'first_hinge_moment[1]': 37.6216 tf*m, 'first_hinge_moment[2]': 65.4210 tf*m,
    'first_hinge_shear[1]': 6.27027 tf, 'first_hinge_shear[2]': 14.3783 tf, first_hinge_resistance: 20.6485 tf, first_hinge_safety_factor: 1.43393,
    collapse_displacement: 9.88358 cm, collapse_resistance: 25.4172 tf, collapse_safety_factor: 1.76508}
  printed: {'plastic_modulus[1]': 3247 cm^3, 'available_stress[1]': 2040 kgf/cm^2, 'available_stress[2]': 2015 kgf/cm^2,
    first_hinge_displacement: 5.62 cm, 'first_hinge_shear[2]': 14.4 tf, 'first_hinge_moment[1]': 37.7 tf*m, 'first_hinge_shear[1]': 6.28
      tf, first_hinge_resistance: 20.68 tf, first_hinge_safety_factor: '1.44', collapse_displacement: 9.90 cm, 'plastic_resistance[1]': 11.0
      tf, collapse_resistance: 25.4 tf, collapse_safety_factor: '1.76'}
