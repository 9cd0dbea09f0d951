# One chapter for each method of the family. `keisansho new METHOD` starts from these.
chapters:
  - id: series
    method: caisson.series
    given:
      height: 6 m
      youngs_modulus: 25 GPa
      joints:
        - {name: A, x: 0 m, y: 0 m}
        - {name: B, x: 0 m, y: 4 m}
        - {name: C, x: 3 m, y: 4 m}
        - {name: D, x: 5 m, y: 0 m}
      walls:
        - {start: A, end: B, thickness: 0.35 m, pressure: 60 kN/m^2}
        - {start: B, end: C, thickness: 0.35 m, pressure: 60 kN/m^2}
        - {start: C, end: D, thickness: 0.35 m, pressure: 60 kN/m^2}
        - {start: D, end: A, thickness: 0.40 m, pressure: 60 kN/m^2}
      points:
        - {wall: 4, along: 0.5, up: 0.5}
  - id: plate
    method: caisson.plate
    given:
      height: 10 m
      youngs_modulus: 25 GPa
      grid:
        x_spans: [4 m, 4 m, 4 m]
        y_spans: [4.5 m, 4.5 m]
        front: bottom
        outer: {thickness: 0.4 m, pressure: 80 kN/m^2, load_height: 8 m}
        partitions: {thickness: 0.2 m}
      points:
        - {wall: 1, along: 0.5, up: 0.3}
  - id: afloat
    method: caisson.afloat
    given:
      spans_across: [4.8 m, 4.8 m]
      spans_along: [4.0 m, 4.0 m, 4.0 m]
      height: 11.5 m
      outer_wall: 0.4 m
      partition: 0.2 m
      slab: 0.6 m
      footing: 1.0 m
      concrete_unit_weight: 24.0 kN/m^3
      water_unit_weight: 10.1 kN/m^3
      ballast: water
