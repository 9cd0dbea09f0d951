# Other people's figures; tests/README.md explains the keys.
- id: frame-logan-5-30
  source: Logan, problem 5.30, as quoted in JWock82/Pynite (Testing/test_2D_frames.py); converted from kips and inches.
  method: frame.plane
  given:
    nodes:
    - {name: A, x: 0 m, y: 0 m}
    - {name: B, x: 0 m, y: 9.144 m}
    - {name: C, x: 4.572 m, y: 12.192 m}
    - {name: D, x: 10.668 m, y: 12.192 m}
    - {name: E, x: 15.24 m, y: 9.144 m}
    - {name: F, x: 15.24 m, y: 0 m}
    members:
    - {name: AB, start: A, end: B, youngs_modulus: 206842718.8 kN/m^2, area: 0.00774192 m^2, second_moment: 8.324628512e-05 m^4}
    - {name: BC, start: B, end: C, youngs_modulus: 206842718.8 kN/m^2, area: 0.00774192 m^2, second_moment: 8.324628512e-05 m^4}
    - {name: CD, start: C, end: D, youngs_modulus: 206842718.8 kN/m^2, area: 0.00774192 m^2, second_moment: 8.324628512e-05 m^4}
    - {name: DE, start: D, end: E, youngs_modulus: 206842718.8 kN/m^2, area: 0.00774192 m^2, second_moment: 8.324628512e-05 m^4}
    - {name: EF, start: E, end: F, youngs_modulus: 206842718.8 kN/m^2, area: 0.00774192 m^2, second_moment: 8.324628512e-05 m^4}
    supports:
    - node: A
      fixed: [x, y, rotation]
    - node: F
      fixed: [x, y, rotation]
    load_cases:
    - name: L
      node_loads:
      - {node: C, force_y: -133.446648 kN}
      - {node: D, force_y: -133.446648 kN}
  expect:
    reaction_x[1][1]: 51.9894798 kN
    reaction_y[1][1]: 133.446648 kN
    reaction_moment[1][1]: -204.510958 kN*m
    displacement_y[1][3]: -0.169335628 m
  rtol: 0.0001

- id: frame-pinned-portal
  source: The test test_XY_member_ptload of JWock82/Pynite (Testing/test_2D_frames.py).
  method: frame.plane
  given:
    nodes:
    - {name: A, x: 0 m, y: 0 m}
    - {name: B, x: 0 m, y: 2.3369016 m}
    - {name: C, x: 2.3622 m, y: 2.3369016 m}
    - {name: D, x: 2.3622 m, y: 0 m}
    members:
    - {name: AB, start: A, end: B, youngs_modulus: 199947961.5 kN/m^2, area: 0.0033935416 m^2, second_moment: 3.44223389e-05 m^4}
    - {name: BC, start: B, end: C, youngs_modulus: 199947961.5 kN/m^2, area: 0.0033935416 m^2, second_moment: 3.44223389e-05 m^4}
    - {name: DC, start: D, end: C, youngs_modulus: 199947961.5 kN/m^2, area: 0.0033935416 m^2, second_moment: 3.44223389e-05 m^4}
    supports:
    - node: A
      fixed: [x, y]
    - node: D
      fixed: [x, y]
    load_cases:
    - name: L
      point_loads:
      - {member: BC, direction: y, at: 1.1811 m, force: -22.2411081 kN}
      distributed_loads:
      - {member: BC, direction: y, intensity: -0.35025367 kN/m}
  expect: {'rotation[1][1]': 0.000227945405 rad}
  rtol: 0.0001

- id: frame-kassimali-settlement
  source: Kassimali, example 13.14, as quoted in JWock82/Pynite (Testing/test_support_settlement.py), which says that the book rounds.
  method: frame.plane
  given:
    nodes:
    - {name: A, x: 0 m, y: 0 m}
    - {name: B, x: 6.096 m, y: 0 m}
    - {name: C, x: 12.192 m, y: 0 m}
    - {name: D, x: 18.288 m, y: 0 m}
    members:
    - {name: AB, start: A, end: B, youngs_modulus: 199947961.5 kN/m^2, area: 0.0129032 m^2, second_moment: 0.00324660512 m^4}
    - {name: BC, start: B, end: C, youngs_modulus: 199947961.5 kN/m^2, area: 0.0129032 m^2, second_moment: 0.00324660512 m^4}
    - {name: CD, start: C, end: D, youngs_modulus: 199947961.5 kN/m^2, area: 0.0129032 m^2, second_moment: 0.00324660512 m^4}
    supports:
    - node: A
      fixed: [x, y]
    - node: B
      fixed: [y]
    - node: C
      fixed: [y]
    - node: D
      fixed: [y]
    load_cases:
    - name: L
      distributed_loads:
      - {member: AB, direction: y, intensity: -29.1878059 kN/m}
      - {member: BC, direction: y, intensity: -29.1878059 kN/m}
      - {member: CD, direction: y, intensity: -29.1878059 kN/m}
      settlements:
      - {node: B, displacement_y: -0.015875 m}
      - {node: C, displacement_y: -0.0381 m}
      - {node: D, displacement_y: -0.01905 m}
  expect: {'reaction_y[1][2]': 544.342224 kN, 'reaction_y[1][3]': -273.347666 kN, 'reaction_y[1][4]': 267.676184 kN}
  rtol: 0.005

- id: frame-pynite-random-0
  source: Calculated with PyNiteFEA 3.2.0, as a linear analysis of a braced bent drawn at random.
  method: frame.plane
  given:
    nodes:
    - {name: n00, x: 0.03 m, y: -11.45 m}
    - {name: n01, x: -0.29 m, y: -3.58 m}
    - {name: n02, x: 0.85 m, y: -0.24 m}
    - {name: n10, x: 7.22 m, y: -14.18 m}
    - {name: n11, x: 6.01 m, y: -3.52 m}
    - {name: n12, x: 5.35 m, y: 0.08 m}
    - {name: n20, x: 13.23 m, y: -11.47 m}
    - {name: n21, x: 13.45 m, y: -3.38 m}
    - {name: n22, x: 12.93 m, y: -0.25 m}
    members:
    - {name: m0, start: n01, end: n00, youngs_modulus: 200000000 kN/m^2, area: 0.54 m^2, second_moment: 0.02068 m^4, pinned_start: false, pinned_end: false}
    - {name: m1, start: n01, end: n02, youngs_modulus: 200000000 kN/m^2, area: 0.23 m^2, second_moment: 0.00983 m^4, pinned_start: false, pinned_end: false}
    - {name: m2, start: n10, end: n11, youngs_modulus: 200000000 kN/m^2, area: 0.58 m^2, second_moment: 0.01457 m^4, pinned_start: false, pinned_end: false}
    - {name: m3, start: n11, end: n12, youngs_modulus: 28000000 kN/m^2, area: 0.06 m^2, second_moment: 0.02759 m^4, pinned_start: false, pinned_end: false}
    - {name: m4, start: n20, end: n21, youngs_modulus: 200000000 kN/m^2, area: 0.44 m^2, second_moment: 0.01227 m^4, pinned_start: false, pinned_end: false}
    - {name: m5, start: n21, end: n22, youngs_modulus: 200000000 kN/m^2, area: 0.37 m^2, second_moment: 0.02493 m^4, pinned_start: false, pinned_end: false}
    - {name: m6, start: n12, end: n02, youngs_modulus: 28000000 kN/m^2, area: 0.43 m^2, second_moment: 0.00236 m^4, pinned_start: false, pinned_end: false}
    - {name: m7, start: n12, end: n22, youngs_modulus: 200000000 kN/m^2, area: 0.16 m^2, second_moment: 0.02904 m^4, pinned_start: false, pinned_end: false}
    - {name: m8, start: n01, end: n11, youngs_modulus: 28000000 kN/m^2, area: 0.07 m^2, second_moment: 0.0298 m^4, pinned_start: false, pinned_end: false}
    - {name: m9, start: n11, end: n22, youngs_modulus: 28000000 kN/m^2, area: 0.34 m^2, second_moment: 0.02134 m^4, pinned_start: true, pinned_end: false}
    supports:
    - node: n00
      fixed: [x, y, rotation]
    - {node: n10, spring_x: 31000 kN/m, spring_y: 82000 kN/m, spring_rotation: 75000 kN*m/rad}
    - {node: n20, spring_x: 41000 kN/m, spring_y: 61000 kN/m, spring_rotation: 16000 kN*m/rad}
    load_cases:
    - name: A
      node_loads:
      - {node: n20, force_x: -73.18 kN, force_y: -103.16 kN, moment: -126.45 kN*m}
      distributed_loads:
      - {member: m2, direction: x, intensity: -32.81 kN/m, end_intensity: 20.61 kN/m, from: 2.82 m, to: 8.48 m}
      - {member: m2, direction: x, intensity: 3.25 kN/m, end_intensity: -8.7 kN/m, from: 3.85 m, to: 10.39 m}
      - {member: m8, direction: axial, intensity: 14.36 kN/m, end_intensity: 26.02 kN/m, from: 0.59 m, to: 4.32 m}
      - {member: m6, direction: axial, intensity: 33.36 kN/m, end_intensity: 23.47 kN/m, from: 1.19 m, to: 4.49 m}
      - {member: m1, direction: axial, intensity: 27.61 kN/m, end_intensity: -20.56 kN/m, from: 0.69 m, to: 3.0 m}
    - name: B
      node_loads:
      - {node: n11, force_x: -153.15 kN, force_y: -111.82 kN, moment: 117.83 kN*m}
      point_loads:
      - {member: m9, direction: x, at: 4.83 m, force: 31.9 kN}
      - {member: m9, direction: x, at: 2.86 m, force: 144.15 kN}
      - {member: m0, direction: x, at: 7.55 m, force: 65.43 kN}
      distributed_loads:
      - {member: m5, direction: normal, intensity: 15.81 kN/m, end_intensity: -36.38 kN/m, from: 0.13 m, to: 2.09 m}
      - {member: m7, direction: y, intensity: 3.54 kN/m, end_intensity: 9.65 kN/m, from: 0.19 m, to: 6.61 m}
    combinations:
    - name: C
      factors: {A: 1.2, B: -0.7}
  expect:
    displacement_x[3][3]: -0.001370976 m
    displacement_y[3][3]: 6.096105e-05 m
    rotation[3][3]: 6.522163e-05 rad
    displacement_x[3][6]: -0.001316356 m
    displacement_y[3][6]: -0.0002474567 m
    rotation[3][6]: -6.912172e-05 rad
    displacement_x[3][9]: -0.001319194 m
    displacement_y[3][9]: -0.0008773209 m
    rotation[3][9]: -9.362118e-05 rad
    reaction_x[3][1]: 99.09546 kN
    reaction_y[3][1]: 3.795021 kN
    reaction_x[3][2]: 38.95307 kN
    reaction_y[3][2]: 16.55684 kN
    reaction_x[3][3]: 107.053 kN
    reaction_y[3][3]: 54.99009 kN
    max_abs_moment[3][1]: 296.7594 kN*m
    start_axial[3][1]: 1.626684 kN
    max_abs_moment[3][2]: 71.82327 kN*m
    start_axial[3][2]: -14.5932 kN
    max_abs_moment[3][3]: 126.6213 kN*m
    start_axial[3][3]: 12.05791 kN
    max_abs_moment[3][4]: 66.46498 kN*m
    start_axial[3][4]: 21.81022 kN
    max_abs_moment[3][5]: 147.3113 kN*m
    start_axial[3][5]: -68.25355 kN
    max_abs_moment[3][6]: 38.27901 kN*m
    start_axial[3][6]: -71.02435 kN
    max_abs_moment[3][7]: 7.864959 kN*m
    start_axial[3][7]: -131.0934 kN
    max_abs_moment[3][8]: 46.68646 kN*m
    start_axial[3][8]: -104.2119 kN
    max_abs_moment[3][9]: 67.00099 kN*m
    start_axial[3][9]: 75.268 kN
    max_abs_moment[3][10]: 64.97294 kN*m
    start_axial[3][10]: 234.3915 kN
  rtol: 0.00001

- id: frame-pynite-random-2
  source: Calculated with PyNiteFEA 3.2.0, as a linear analysis of a braced bent drawn at random.
  method: frame.plane
  given:
    nodes:
    - {name: n00, x: 0.93 m, y: -15.45 m}
    - {name: n01, x: 1.06 m, y: -3.64 m}
    - {name: n02, x: -0.75 m, y: -0.33 m}
    - {name: n10, x: 7.5 m, y: -14.73 m}
    - {name: n11, x: 6.42 m, y: -3.96 m}
    - {name: n12, x: 6.91 m, y: 0.18 m}
    members:
    - {name: m0, start: n00, end: n01, youngs_modulus: 28000000 kN/m^2, area: 0.31 m^2, second_moment: 0.02709 m^4, pinned_start: false, pinned_end: false}
    - {name: m1, start: n01, end: n02, youngs_modulus: 28000000 kN/m^2, area: 0.29 m^2, second_moment: 0.00989 m^4, pinned_start: false, pinned_end: false}
    - {name: m2, start: n11, end: n10, youngs_modulus: 200000000 kN/m^2, area: 0.35 m^2, second_moment: 0.00747 m^4, pinned_start: false, pinned_end: false}
    - {name: m3, start: n12, end: n11, youngs_modulus: 28000000 kN/m^2, area: 0.12 m^2, second_moment: 0.01555 m^4, pinned_start: false, pinned_end: false}
    - {name: m4, start: n12, end: n02, youngs_modulus: 200000000 kN/m^2, area: 0.6 m^2, second_moment: 0.01365 m^4, pinned_start: false, pinned_end: false}
    - {name: m5, start: n01, end: n12, youngs_modulus: 28000000 kN/m^2, area: 0.48 m^2, second_moment: 0.01094 m^4, pinned_start: false, pinned_end: false}
    supports:
    - node: n00
      fixed: [x, y, rotation]
    - node: n10
      fixed: [x, y, rotation]
    load_cases:
    - name: A
      node_loads:
      - {node: n10, force_x: 86.06 kN, force_y: -15.44 kN, moment: 12.14 kN*m}
      point_loads:
      - {member: m5, direction: normal, at: 1.51 m, force: 3.57 kN}
      distributed_loads:
      - {member: m3, direction: axial, intensity: -11.69 kN/m, end_intensity: 30.63 kN/m, from: 0.84 m, to: 3.88 m}
      - {member: m3, direction: axial, intensity: -1.07 kN/m, end_intensity: -22.26 kN/m, from: 1.53 m, to: 3.7 m}
      - {member: m2, direction: y, intensity: -1.62 kN/m, end_intensity: -15.74 kN/m, from: 2.67 m, to: 9.83 m}
      - {member: m5, direction: x, intensity: 25.2 kN/m, end_intensity: 39.77 kN/m, from: 0.95 m, to: 4.22 m}
    - name: B
      node_loads:
      - {node: n00, force_x: -176.5 kN, force_y: 61.16 kN, moment: -90.76 kN*m}
      point_loads:
      - {member: m0, direction: x, at: 0.88 m, force: -137.74 kN}
      - {member: m0, direction: axial, at: 9.54 m, force: -102.86 kN}
      - {member: m1, direction: x, at: 0.25 m, force: 147.0 kN}
      distributed_loads:
      - {member: m1, direction: x, intensity: 25.98 kN/m, end_intensity: 35.49 kN/m, from: 0.21 m, to: 2.66 m}
      - {member: m0, direction: normal, intensity: -11.18 kN/m, end_intensity: -20.04 kN/m, from: 3.59 m, to: 7.35 m}
    combinations:
    - name: C
      factors: {A: 1.2, B: -0.7}
  expect:
    displacement_x[3][3]: -0.006151747 m
    displacement_y[3][3]: 0.0002619997 m
    rotation[3][3]: -0.0001416556 rad
    displacement_x[3][6]: -0.006114169 m
    displacement_y[3][6]: -0.0002607042 m
    rotation[3][6]: 3.938328e-05 rad
    reaction_x[3][1]: -166.838 kN
    reaction_y[3][1]: -23.12935 kN
    reaction_x[3][2]: -85.1396 kN
    reaction_y[3][2]: 87.15306 kN
    max_abs_moment[3][1]: 215.1753 kN*m
    start_axial[3][1]: -66.41383 kN
    max_abs_moment[3][2]: 41.9648 kN*m
    start_axial[3][2]: -47.8123 kN
    max_abs_moment[3][3]: 197.1191 kN*m
    start_axial[3][3]: -7.73301 kN
    max_abs_moment[3][4]: 96.53648 kN*m
    start_axial[3][4]: -7.951906 kN
    max_abs_moment[3][5]: 100.9201 kN*m
    start_axial[3][5]: -43.31053 kN
    max_abs_moment[3][6]: 106.8134 kN*m
    start_axial[3][6]: -82.89032 kN
  rtol: 0.00001

- id: frame-pynite-random-3
  source: Calculated with PyNiteFEA 3.2.0, as a linear analysis of a braced bent drawn at random.
  method: frame.plane
  given:
    nodes:
    - {name: n00, x: -0.08 m, y: -12.44 m}
    - {name: n01, x: 0.24 m, y: -3.87 m}
    - {name: n02, x: 0.32 m, y: 0.42 m}
    - {name: n10, x: 5.08 m, y: -10.55 m}
    - {name: n11, x: 6.65 m, y: -3.53 m}
    - {name: n12, x: 6.12 m, y: 0.05 m}
    members:
    - {name: m0, start: n01, end: n00, youngs_modulus: 200000000 kN/m^2, area: 0.15 m^2, second_moment: 0.00497 m^4, pinned_start: false, pinned_end: false}
    - {name: m1, start: n01, end: n02, youngs_modulus: 28000000 kN/m^2, area: 0.45 m^2, second_moment: 0.02031 m^4, pinned_start: false, pinned_end: false}
    - {name: m2, start: n11, end: n10, youngs_modulus: 200000000 kN/m^2, area: 0.19 m^2, second_moment: 0.00141 m^4, pinned_start: false, pinned_end: false}
    - {name: m3, start: n11, end: n12, youngs_modulus: 28000000 kN/m^2, area: 0.36 m^2, second_moment: 0.02764 m^4, pinned_start: false, pinned_end: false}
    - {name: m4, start: n12, end: n02, youngs_modulus: 28000000 kN/m^2, area: 0.25 m^2, second_moment: 0.02413 m^4, pinned_start: false, pinned_end: false}
    - {name: m5, start: n01, end: n12, youngs_modulus: 200000000 kN/m^2, area: 0.53 m^2, second_moment: 0.00337 m^4, pinned_start: true, pinned_end: true}
    supports:
    - node: n00
      fixed: [x, y, rotation]
    - {node: n10, spring_x: 60000 kN/m, spring_y: 85000 kN/m, spring_rotation: 43000 kN*m/rad}
    load_cases:
    - name: A
      node_loads:
      - {node: n10, force_x: 2.9 kN, force_y: -45.65 kN, moment: -59.64 kN*m}
      point_loads:
      - {member: m5, direction: normal, at: 5.6 m, force: -26.86 kN}
      - {member: m1, direction: x, at: 3.24 m, force: 111.83 kN}
      distributed_loads:
      - {member: m4, direction: normal, intensity: 34.32 kN/m, end_intensity: 28.51 kN/m, from: 2.1 m, to: 5.07 m}
      - {member: m4, direction: y, intensity: 5.76 kN/m, end_intensity: -31.67 kN/m, from: 0.76 m, to: 4.74 m}
      - {member: m5, direction: y, intensity: -30.05 kN/m, end_intensity: -1.44 kN/m, from: 2.79 m, to: 4.99 m}
      settlements:
      - {node: n00, displacement_x: 1 cm, displacement_y: -2 cm, rotation: 0.001 rad}
  expect:
    displacement_x[1][3]: -0.0006288349 m
    displacement_y[1][3]: -0.01979357 m
    rotation[1][3]: 0.002605098 rad
    displacement_x[1][6]: 3.154549e-07 m
    displacement_y[1][6]: -0.006452156 m
    rotation[1][6]: 0.002154427 rad
    reaction_x[1][1]: -139.3096 kN
    reaction_y[1][1]: -77.04366 kN
    reaction_x[1][2]: 15.62037 kN
    reaction_y[1][2]: 324.3557 kN
    max_abs_moment[1][1]: 593.4587 kN*m
    start_axial[1][1]: -82.18814 kN
    max_abs_moment[1][2]: 575.7708 kN*m
    start_axial[1][2]: 101.3246 kN
    max_abs_moment[1][3]: 282.8726 kN*m
    start_axial[1][3]: 276.0288 kN
    max_abs_moment[1][4]: 282.8726 kN*m
    start_axial[1][4]: 272.9885 kN
    max_abs_moment[1][5]: 218.7914 kN*m
    start_axial[1][5]: 267.9608 kN
    max_abs_moment[1][6]: 64.69002 kN*m
    start_axial[1][6]: -346.058 kN
  rtol: 0.00001
