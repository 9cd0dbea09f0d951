# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: plane
    method: frame.plane
    given:
      nodes:
        - {name: A, x: 0 m, y: 0 m}
        - {name: B, x: 6 m, y: 0 m}
        - {name: C, x: 12 m, y: 0 m}
        - {name: A0, x: 0 m, y: -13 m}
        - {name: B0, x: 6 m, y: -11 m}
        - {name: C0, x: 12 m, y: -9 m}
      members:
        - {name: AB, start: A, end: B, youngs_modulus: 2.5e5 kgf/cm^2, area: 9600 cm^2, second_moment: 1.152e7 cm^4}
        - {name: BC, start: B, end: C, youngs_modulus: 2.5e5 kgf/cm^2, area: 9600 cm^2, second_moment: 1.152e7 cm^4}
        - {name: P1, start: A, end: A0, youngs_modulus: 2.1e6 kgf/cm^2, area: 259 cm^2, second_moment: 153500 cm^4}
        - {name: P2, start: B, end: B0, youngs_modulus: 2.1e6 kgf/cm^2, area: 259 cm^2, second_moment: 153500 cm^4}
        - {name: P3, start: C, end: C0, youngs_modulus: 2.1e6 kgf/cm^2, area: 259 cm^2, second_moment: 153500 cm^4}
      supports:
        - {node: A0, fixed: [x, y, rotation]}
        - {node: B0, fixed: [x, y, rotation]}
        - {node: C0, fixed: [x, rotation], spring_y: 40000 tf/m}
      load_cases:
        - name: D
          distributed_loads:
            - {member: AB, direction: y, intensity: -10 tf/m}
            - {member: BC, direction: y, intensity: -10 tf/m}
          point_loads:
            - {member: AB, direction: y, at: 2 m, force: -20 tf}
        - name: H
          node_loads:
            - {node: A, force_x: 25 tf}
      combinations:
        - {name: D + H, factors: {D: 1.0, H: 1.0}}
  - id: rigid_deck_bent
    method: frame.rigid_deck_bent
    given:
      horizontal_load: 10 tf
      load_height: 0.8 m
      members:
        - {youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 153500 cm^4, length: 10 m, position: 0 m}
        - {youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 153500 cm^4, length: 12 m, position: 7 m}
        - youngs_modulus: 2.1e6 kgf/cm^2
          second_moment: 155000 cm^4
          length: 13 m
          distributed_loads:
            - {from: 0 m, to: 10 m, intensity: 1.5 tf/m, end_intensity: 7 tf/m}
            - {from: 10 m, to: 12 m, intensity: 7 tf/m, end_intensity: 0 tf/m}
  - id: summed_resistance
    method: frame.summed_resistance
    given:
      wall_resistance: 69.5 tf
      pile_count: 12
      pile_resistance: 5 tf
      horizontal_load: 100 tf
      sheet_pile: {youngs_modulus: 2.1e6 kgf/cm^2, second_moment_per_width: 1945 cm^4/m, length: 2.5 m, displacement: 2 cm, width: 5 m}
  - id: equivalent_rows
    method: frame.equivalent_rows
    given:
      frame_count: 7
      rows:
        - {pile_count: 7, second_moment: 76600 cm^4, area: 170 cm^2}
        - {pile_count: 13, second_moment: 76600 cm^4, area: 170 cm^2}
        - {pile_count: 13, second_moment: 76600 cm^4, area: 170 cm^2}
        - {pile_count: 7, second_moment: 76600 cm^4, area: 170 cm^2}
  - id: pinned_member
    method: frame.pinned_member
    given:
      length: 6 m
      pin_position: 2 m
      youngs_modulus: 2.1e5 kgf/cm^2
      second_moment: 5.0e6 cm^4
      start_rotation: 0.0004 rad
      point_loads:
        - {at: 4.5 m, force: 10 tf}
      distributed_loads:
        - {intensity: 3 tf/m}
  - id: block_rotation
    method: frame.block_rotation
    given:
      rows:
        - {y: 6 m, x: [-6 m, -2 m, 2 m, 6 m], stiffness: 88 tf/m}
        - {y: 3 m, x: [-6 m, -2 m, 2 m, 6 m], stiffness: 167 tf/m}
        - {y: 0 m, x: [-6 m, -2 m, 2 m, 6 m], stiffness: 297 tf/m}
      load_x: 12 tf
      load_y: -40 tf
      load_point_x: 4 m
      load_point_y: 7 m
  - id: vertical_sharing
    method: frame.vertical_sharing
    given:
      rule: elastic
      youngs_modulus: 2.1e5 kgf/cm^2
      second_moment: 1.2e7 cm^4
      piles:
        - {position: 0 m, axial_stiffness: 26000 tf/m}
        - {position: 3 m, axial_stiffness: 45000 tf/m}
        - {position: 6 m, axial_stiffness: 40000 tf/m}
      point_loads:
        - {at: 1.5 m, force: 20 tf}
      distributed_loads:
        - {from: -1 m, to: 7 m, intensity: 8 tf/m}
  - id: plastic_bent
    method: frame.plastic_bent
    given:
      youngs_modulus: 2.1e6 kgf/cm^2
      yield_stress: 2300 kgf/cm^2
      horizontal_load: 14.4 tf
      allowable_displacement: 8 cm
      piles:
        - {diameter: 60.96 cm, thickness: 0.9 cm, length: 12.0 m, axial_force: 44.15 tf}
        - {diameter: 60.96 cm, thickness: 0.9 cm, length: 9.1 m, axial_force: 48.4 tf}
