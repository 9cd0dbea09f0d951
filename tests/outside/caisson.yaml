# Other people's figures; tests/README.md explains the keys.
- id: plate-square
  source: Calculated with scikit-fem 12.0.2 on 1152 Argyris triangles.
  method: caisson.plate
  given:
    height: 6 m
    youngs_modulus: 25 GPa
    poisson_ratio: 0.16666667
    joints:
    - {name: A, x: 0 m, y: 0 m, restraint: fixed}
    - {name: B, x: 6 m, y: 0 m, restraint: fixed}
    walls:
    - {start: A, end: B, thickness: 0.4 m, pressure: 80 kN/m^2, top_pressure: 0 kN/m^2}
    points:
    - {wall: 1, along: 0, up: 0.5}
    - {wall: 1, along: 0.5, up: 0}
    - {wall: 1, along: 0.5, up: 0.5}
    - {wall: 1, along: 0.5, up: 1}
  expect:
    horizontal_moment[1]: -85.798 kN*m/m
    vertical_moment[2]: -100.77 kN*m/m
    horizontal_moment[3]: 37.25 kN*m/m
    vertical_moment[3]: 25.554 kN*m/m
    deflection[3]: 0.00060464 m
    deflection[4]: 0.00041507 m
  rtol: 0.002

- id: plate-tall-uniform
  source: Calculated with scikit-fem 12.0.2 on 1152 Argyris triangles.
  method: caisson.plate
  given:
    height: 10 m
    youngs_modulus: 25 GPa
    poisson_ratio: 0.2
    joints:
    - {name: A, x: 0 m, y: 0 m, restraint: fixed}
    - {name: B, x: 4 m, y: 0 m, restraint: fixed}
    walls:
    - {start: A, end: B, thickness: 0.4 m, pressure: 80 kN/m^2, top_pressure: 80 kN/m^2}
    points:
    - {wall: 1, along: 0, up: 0.5}
    - {wall: 1, along: 0.5, up: 0}
    - {wall: 1, along: 0.5, up: 0.5}
    - {wall: 1, along: 0.5, up: 1}
  expect:
    horizontal_moment[1]: -107.05 kN*m/m
    vertical_moment[2]: -72.814 kN*m/m
    horizontal_moment[3]: 53.431 kN*m/m
    vertical_moment[3]: 11.348 kN*m/m
    deflection[3]: 0.00038436 m
    deflection[4]: 0.00041049 m
  rtol: 0.002

- id: plate-4x3-shell-joints-held
  source: Calculated with PyNiteFEA 3.2.0 on rectangular shell elements of 0.5 m, with the joint lines held still.
  method: caisson.plate
  given:
    height: 10 m
    youngs_modulus: 25 GPa
    grid:
      x_spans: [4 m, 4 m, 4 m, 4 m]
      y_spans: [4 m, 4 m, 4 m]
      outer: {thickness: 0.4 m, pressure: 100 kN/m^2}
      partitions: {thickness: 0.2 m}
    points:
    - {wall: 1, along: 0, up: 0.3}
    - {wall: 1, along: 1, up: 0.3}
    - {wall: 1, along: 0.5, up: 0.3}
    - {wall: 2, along: 0.5, up: 0}
    - {wall: 1, along: 0.5, up: 0}
  expect:
    horizontal_moment[1]: -86.849 kN*m/m
    horizontal_moment[2]: -86.849 kN*m/m
    horizontal_moment[3]: 44.065 kN*m/m
    vertical_moment[4]: -74.461 kN*m/m
    vertical_moment[5]: -74.461 kN*m/m
  rtol: 0.04
