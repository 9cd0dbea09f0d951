- id: truss-with-a-tie
  method: frame.plane
  given:
    nodes: [{name: L, x: 0 m, y: 0 m}, {name: T, x: 3 m, y: 4 m}, {name: R, x: 7 m, y: 0 m}]
    members:
      - {<<: &steel {youngs_modulus: 200 GPa, area: 120 cm^2, second_moment: 40000 cm^4}, name: left, start: L, end: T,
        pinned_start: true, pinned_end: true}
      - {<<: *steel, name: right, start: T, end: R, pinned_start: true, pinned_end: true}
      - {<<: *steel, name: tie, start: L, end: R, pinned_start: true, pinned_end: true}
    supports: [{node: L, fixed: [x, y]}, {node: R, fixed: [y], spring_x: 5000 kN/m}]
    load_cases:
      - {name: apex, node_loads: [{node: T, force_x: 30 kN, force_y: -80 kN}]}
      - name: along
        point_loads: [{member: left, direction: axial, at: 2 m, force: 12 kN}]
        distributed_loads: [{member: right, direction: axial, intensity: 3 kN/m, end_intensity: -1 kN/m}]
- id: beam-with-a-suspended-span
  method: frame.plane
  given:
    nodes: &ends [{name: A, x: 0 m, y: 0 m}, {name: B, x: 9 m, y: 0 m}]
    members: [{<<: *steel, name: AB, start: A, end: B, pins: [6.5 m, 2 m]}]
    supports: &clamped [{node: A, fixed: [x, y, rotation]}, {node: B, fixed: [x, y, rotation]}]
    load_cases:
      - {name: on the pin, point_loads: [{member: AB, direction: normal, at: 2 m, force: -40 kN}]}
      - {name: sinking, settlements: [{node: B, displacement_y: -3 cm, rotation: 0.002 rad}]}
      - {name: nothing}
      - {name: pulled, settlements: [{node: B, displacement_x: 1 mm}]}
      - {name: a load case whose name is far too long for its panel, distributed_loads: [{member: AB, direction: y, intensity: -5 kN/m}]}
    combinations: [{name: reversed, factors: {on the pin: -1.5, sinking: 1}}]
  warnings: [case_left_out]
- id: column-far-from-the-origin-with-an-adopted-reaction
  method: frame.plane
  given:
    nodes: [{name: foot, x: 1200 m, y: -14 m}, {name: head, x: 1200 m, y: 3 m}]
    members: [{<<: *steel, name: pile, start: foot, end: head}]
    supports: [{node: foot, spring_x: 9e4 kN/m, spring_y: 2e5 kN/m, spring_rotation: 3e5 kN*m/rad}, {node: head, fixed: [rotation]}]
    load_cases:
      - name: push
        node_loads: [{node: head, force_x: 25 kN, moment: -10 kN*m}]
        distributed_loads: [{member: pile, direction: y, intensity: -1 kN/m}]
  adopt: {"reaction_x[1][1]": -20 kN}
  failed: [balance]
  warnings: [unusual_unit]
- id: case-named-twice
  method: frame.plane
  given:
    <<: &beam
      nodes: *ends
      members: [&span {<<: *steel, name: AB, start: A, end: B}]
      supports: *clamped
      load_cases: [{name: dead, distributed_loads: [{member: AB, direction: y, intensity: -10 kN/m}]}]
    load_cases: [{name: dead}, {name: dead}]
  refused: "`dead` is repeated"
- id: sliding-beam
  method: frame.plane
  given: {<<: *beam, supports: [{node: A, fixed: [y]}, {node: B, fixed: [y]}]}
  refused: "mechanism: node `A` (member `AB`) is free to move in x"
- id: pin-in-a-simple-beam
  method: frame.plane
  given: {<<: *beam, members: [{<<: *span, pins: [4 m]}], supports: [{node: A, fixed: [x, y]}, {node: B, fixed: [y]}]}
  refused: (member `AB`) is free to turn
- id: three-pins-in-a-line
  method: frame.plane
  given: {<<: *beam, members: [{<<: *span, pins: [4 m], pinned_start: true, pinned_end: true}]}
  refused: "mechanism: member `AB` has 3 pins"
- id: loose-node
  method: frame.plane
  given: {<<: *beam, nodes: [{name: A, x: 0 m, y: 0 m}, {name: B, x: 9 m, y: 0 m}, {name: C, x: 4 m, y: 4 m}]}
  refused: node `C`, which no member reaches
- id: moment-on-a-pin
  method: frame.plane
  given:
    <<: *beam
    members: [{<<: *span, pinned_end: true}]
    supports: [{node: A, fixed: [x, y, rotation]}]
    load_cases: [{name: turn, node_loads: [{node: B, moment: 1 kN*m}]}]
  refused: moment on node `B`, whose rotation nothing holds
- id: spring-too-soft-to-count
  method: frame.plane
  given: {<<: *beam, supports: [{node: A, fixed: [y], spring_x: 1e-12 kN/m}, {node: B, fixed: [y]}]}
  refused: differ too widely
- id: unknown-node
  method: frame.plane
  given: {<<: *beam, members: [{<<: *span, end: C}]}
  refused: "`C` is not a node"
- id: unknown-member
  method: frame.plane
  given: {<<: *beam, load_cases: [{name: dead, point_loads: [{member: BA, direction: y, at: 1 m, force: 1 kN}]}]}
  refused: "`BA` is not a member"
- id: unknown-load-case
  method: frame.plane
  given: {<<: *beam, combinations: [{name: all, factors: {live: 1}}]}
  refused: "`live` is not a load case"
- id: support-twice
  method: frame.plane
  given: {<<: *beam, supports: [{node: A, fixed: [x, y]}, {node: A, fixed: [rotation]}]}
  refused: "`A` is repeated"
- id: member-of-no-length
  method: frame.plane
  given: {<<: *beam, members: [{<<: *span, end: A}]}
  refused: has no length
- id: pin-twice
  method: frame.plane
  given: {<<: *beam, members: [{<<: *span, pins: [2 m, 200 cm]}]}
  refused: a pin is repeated
- id: point-load-at-an-end
  method: frame.plane
  given: {<<: *beam, load_cases: [{name: dead, point_loads: [{member: AB, direction: y, at: 9 m, force: 1 kN}]}]}
- id: point-load-beyond-an-end
  method: frame.plane
  given: {<<: *beam, load_cases: [{name: dead, point_loads: [{member: AB, direction: y, at: 9.001 m, force: 1 kN}]}]}
  refused: beyond the end of the member
- id: moments-within-a-member-and-at-its-end
  method: frame.plane
  given:
    <<: *beam
    load_cases: [{name: bracket, point_moments: [{member: AB, at: 3 m, moment: 40 kN*m}, {member: AB, at: 9 m, moment: -9 kN*m}]}]
- id: moment-beyond-an-end
  method: frame.plane
  given: {<<: *beam, load_cases: [{name: bracket, point_moments: [{member: AB, at: 9.001 m, moment: 1 kN*m}]}]}
  refused: beyond the end of the member
- id: moment-on-no-member
  method: frame.plane
  given: {<<: *beam, load_cases: [{name: bracket, point_moments: [{member: BA, at: 1 m, moment: 1 kN*m}]}]}
  refused: is not a member
- id: moment-on-a-pin
  method: frame.plane
  given:
    <<: *beam
    members: [{<<: *span, pins: [2 m]}]
    load_cases: [{name: bracket, point_moments: [{member: AB, at: 200 cm, moment: 1 kN*m}]}]
  refused: on a pin
- id: spring-where-fixed
  method: frame.plane
  given: {<<: *beam, supports: [{node: A, fixed: [x, y, rotation], spring_y: 9 kN/m}]}
  refused: "`y` is also fixed"
- id: settlement-of-a-free-node
  method: frame.plane
  given:
    <<: *beam
    supports: [{node: A, fixed: [x, y, rotation]}]
    load_cases: [{name: sinking, settlements: [{node: B, displacement_y: -1 cm}]}]
  refused: is not fixed in `y`

- id: pinned-heads-and-mixed-loads
  method: frame.rigid_deck_bent
  given:
    horizontal_load: -150 kN
    load_height: 1.5 m
    members:
      - {<<: &pile {youngs_modulus: 200 GPa, second_moment: 150000 cm^4, length: 12 m}, position: 8 m, count: 3, head: pinned,
        point_loads: [{at: 3 m, force: -40 kN}], distributed_loads: [{intensity: 4 kN/m}]}
      - {<<: *pile, position: 0 m, length: 7 m, point_loads: [{at: 7 m, force: 25 kN}]}
      - {<<: *pile, position: 4 m, count: 2}
- id: sheet-pile-alone
  method: frame.rigid_deck_bent
  given: {members: [{<<: *pile, distributed_loads: [{intensity: 30 kN/m, end_intensity: -20 kN/m}]}]}
  absent: ["axial_force[1]"]
- id: piles-in-one-place
  method: frame.rigid_deck_bent
  given: {horizontal_load: 90 kN, members: [{<<: *pile, position: 2 m}, {<<: *pile, position: 2 m}]}
  adopt: {displacement: 3 cm}
  absent: ["axial_force[1]", "axial_force[2]"]
  failed: [balance]
  warnings: [single_row]
- id: load-below-the-fixed-point
  method: frame.rigid_deck_bent
  given: {members: [{<<: *pile, distributed_loads: [{intensity: 3 kN/m, to: 13 m}]}]}
  refused: beyond the end of the member
- id: load-that-ends-before-it-starts
  method: frame.rigid_deck_bent
  given: {members: [{<<: *pile, distributed_loads: [{intensity: 3 kN/m, from: 5 m, to: 4 m}]}]}
  refused: not before the end of the load

- id: piles-alone-fall-short
  method: frame.summed_resistance
  given: {pile_count: 4, pile_resistance: 50 kN, horizontal_load: 250 kN}
  failed: [safety]
- id: wall-that-pushes
  method: frame.summed_resistance
  given: {wall_resistance: -30 kN, pile_count: 4, pile_resistance: 50 kN}

- id: sections-for-some-rows
  method: frame.equivalent_rows
  given: {frame_count: 1, rows: [{pile_count: 1, area: 170 cm^2}, {pile_count: 250, second_moment: 76600 cm^4}]}

- id: load-terms-alone
  method: frame.pinned_member
  given:
    length: 8 m
    pin_position: 7.6 m
    distributed_loads: [{from: 1 m, intensity: 20 kN/m, end_intensity: -6 kN/m}]
- id: rotations-alone
  method: frame.pinned_member
  given: {length: 8 m, pin_position: 3 m, youngs_modulus: 25 GPa, second_moment: 0.05 m^4, end_rotation: 0.1 deg}
- id: pin-at-the-end
  method: frame.pinned_member
  given: {length: 8 m, pin_position: 8 m}
  refused: not inside the member
- id: rotation-without-a-section
  method: frame.pinned_member
  given: {length: 8 m, pin_position: 3 m, chord_rotation: 0.001 rad}
  refused: "youngs_modulus: missing"
- id: point-load-off-the-member
  method: frame.pinned_member
  given: {length: 8 m, pin_position: 3 m, point_loads: [{at: 9 m, force: 1 kN}]}
  refused: beyond the end of the member

- id: one-row-loaded-from-afar
  method: frame.block_rotation
  given: {rows: [{y: 0 m, x: [9 m, 0 m, 4 m], stiffness: 900 kN/m}], load_y: -200 kN, load_point_x: 30 m, load_point_y: 2 m}
- id: one-pile
  method: frame.block_rotation
  given: {rows: [{y: 0 m, x: [1 m, 1 m], stiffness: 900 kN/m}], load_x: 9 kN, load_point_x: 0 m, load_point_y: 2 m}
  refused: the block can turn freely
- id: no-load
  method: frame.block_rotation
  given: {rows: [{y: 0 m, x: [0 m, 1 m], stiffness: 900 kN/m}], load_point_x: 0 m, load_point_y: 2 m}
  refused: "load_x: missing"

- id: tributary-friction-piles-and-a-load-on-a-midpoint
  method: frame.vertical_sharing
  given:
    rule: tributary
    piles:
      - {<<: &friction {youngs_modulus: 200 GPa, area: 170 cm^2, free_length: 10 m, perimeter: 1.9 m, cohesion: 20 kPa}, position: -2 m}
      - {<<: *friction, position: 2 m, embedment: 30 m}
      - {<<: *friction, position: 9 m}
    point_loads: [{at: 0 m, force: 200 kN}, {at: -4 m, force: 50 kN}]
    distributed_loads: [{from: -3 m, to: 4 m, intensity: 10 kN/m, end_intensity: 80 kN/m}]
- id: moment-alone-on-mixed-springs
  method: frame.vertical_sharing
  given:
    rule: linear
    moment: -900 kN*m
    piles: [{<<: *friction, position: 0 m, embedment: 2 m}, {position: 3 m, axial_stiffness: 2e5 kN/m}, {<<: *friction, position: 7 m}]
  warnings: [tension, tip_loaded]
- id: soft-beam-lifts-off
  method: frame.vertical_sharing
  given:
    rule: elastic
    youngs_modulus: 25 GPa
    second_moment: 0.002 m^4
    piles: &springs [{position: 0 m, axial_stiffness: 3e5 kN/m}, {position: 5 m, axial_stiffness: 3e5 kN/m}, {position: 10 m, axial_stiffness: 3e5 kN/m}]
    point_loads: [{at: 2.5 m, force: 100 kN}]
  warnings: [tension]
- id: piles-out-of-order
  method: frame.vertical_sharing
  given: {rule: linear, piles: [{position: 3 m}, {position: 3 m}]}
  refused: not greater than the pile before
- id: moment-under-the-wrong-rule
  method: frame.vertical_sharing
  given: {rule: tributary, moment: 5 kN*m, piles: *springs}
  refused: the rule `tributary` takes none
- id: elastic-without-a-beam
  method: frame.vertical_sharing
  given: {rule: elastic, piles: *springs}
  refused: "second_moment: missing"
- id: one-pile-left-bare
  method: frame.vertical_sharing
  given: {rule: linear, piles: [{position: 0 m}, {position: 3 m, axial_stiffness: 9 kN/m}]}
  refused: "piles[1].axial_stiffness: missing"
- id: two-kinds-of-spring
  method: frame.vertical_sharing
  given: {rule: linear, piles: [{<<: *friction, position: 0 m, axial_stiffness: 9 kN/m}, {<<: *friction, position: 3 m}]}
  refused: given together with a friction pile's data
- id: load-of-no-length
  method: frame.vertical_sharing
  given: {rule: linear, piles: *springs, distributed_loads: [{from: 2 m, to: 2 m, intensity: 1 kN/m}]}
  refused: not before the end of the load
- id: spring-adopted-as-nothing
  method: frame.vertical_sharing
  given: {rule: elastic, youngs_modulus: 25 GPa, second_moment: 1 m^4, piles: *springs}
  adopt: {"axial_stiffness[2]": 0 kN/m}
  refused: spring is not positive

- id: short-of-the-first-hinge
  method: frame.plastic_bent
  given:
    youngs_modulus: 200 GPa
    yield_stress: 235 MPa
    horizontal_load: 900 kN
    allowable_displacement: 2 cm
    piles:
      - {<<: &pipe {diameter: 700 mm, thickness: 12 mm, length: 14 m}, axial_force: -300 kN, count: 2}
      - {<<: *pipe, length: 11 m, axial_force: 0 kN, count: 2}
      - {<<: *pipe, length: 7 m, axial_force: 900 kN}
  failed: [first_hinge, limit]
- id: squashed-pile
  method: frame.plastic_bent
  given: {youngs_modulus: 200 GPa, yield_stress: 235 MPa, horizontal_load: 9 kN, piles: [{<<: *pipe, axial_force: 7000 kN}]}
  refused: yields the pile by itself
- id: solid-pile
  method: frame.plastic_bent
  given: {youngs_modulus: 200 GPa, yield_stress: 235 MPa, horizontal_load: 9 kN, piles: [{<<: *pipe, thickness: 350 mm, axial_force: 0 kN}]}
  refused: leaves no bore
- id: combinations-alone
  method: frame.plane
  given:
    nodes: *ends
    members: [{<<: *steel, name: AB, start: A, end: B}]
    supports: *clamped
    load_cases: &spread [{name: w, distributed_loads: [{member: AB, direction: y, intensity: -5 kN/m}]}]
    combinations: [{name: light, factors: {w: 0.9}}, {name: heavy, factors: {w: 1.2}}]
    results: brief
- id: combinations-alone-but-none
  method: frame.plane
  given: {nodes: *ends, members: [{<<: *steel, name: AB, start: A, end: B}], supports: *clamped, load_cases: *spread,
    results: brief}
  refused: and there are none

# Each limit of what the methods assume, from both sides.
- id: cantilever-within-first-order
  method: frame.plane
  given:
    <<: &cantilever {<<: *beam, supports: [{node: A, fixed: [x, y, rotation]}]}
    load_cases: [{name: top, node_loads: [{node: B, force_x: -9700 kN, force_y: -290 kN}]}]
- id: cantilever-beyond-first-order
  method: frame.plane
  given: {<<: *cantilever, load_cases: [{name: top, node_loads: [{node: B, force_x: -9800 kN, force_y: -300 kN}]}]}
  warnings: [beyond_euler, large_displacement]
  doubts: [beyond_euler, large_displacement]
- id: post-just-clear-of-a-beam
  method: frame.plane
  given:
    <<: &propped
      <<: *beam
      members: [*span, {<<: *steel, name: post, start: C, end: D}]
      supports: [{node: A, fixed: [x, y, rotation]}, {node: B, fixed: [y]}, {node: D, fixed: [x, y, rotation]}]
    nodes: [{name: A, x: 0 m, y: 0 m}, {name: B, x: 9 m, y: 0 m}, {name: C, x: 4 m, y: -0.01 m}, {name: D, x: 4 m, y: -5 m}]
- id: post-that-touches-a-beam
  method: frame.plane
  given:
    <<: *propped
    nodes: [{name: A, x: 0 m, y: 0 m}, {name: B, x: 9 m, y: 0 m}, {name: C, x: 4 m, y: 0 m}, {name: D, x: 4 m, y: -5 m}]
  warnings: [node_on_member]
  doubts: [node_on_member]
- id: case-left-out-by-a-factor-of-zero
  method: frame.plane
  given:
    <<: *beam
    load_cases: [{name: a, node_loads: &push [{node: B, force_x: 5 kN}]}, {name: b, node_loads: *push}]
    combinations: [{name: first, factors: {a: 1, b: 0}}]
- id: one-pinned-row-within-first-order
  method: frame.rigid_deck_bent
  given: {horizontal_load: 620 kN, members: &row [{<<: *pile, position: 0 m, head: pinned}]}
  absent: ["axial_force[1]"]
- id: one-pinned-row-beyond-first-order
  method: frame.rigid_deck_bent
  given: {horizontal_load: 630 kN, members: *row}
  absent: ["axial_force[1]"]
  warnings: [large_displacement]
  doubts: [large_displacement]
- id: sheet-pile-pushed-a-tenth
  method: frame.summed_resistance
  given:
    <<: &piled {pile_count: 4, pile_resistance: 50 kN}
    sheet_pile: &sheet {youngs_modulus: 200 GPa, second_moment_per_width: 8740 cm^4/m, length: 2.5 m, displacement: 24 cm, width: 5 m}
- id: sheet-pile-pushed-further
  method: frame.summed_resistance
  given: {<<: *piled, sheet_pile: {<<: *sheet, displacement: 26 cm}}
  warnings: [large_displacement]
  doubts: [large_displacement]
- id: short-overhangs
  method: frame.vertical_sharing
  given:
    <<: &deck {rule: tributary, piles: [{position: 0 m}, {position: 4 m}]}
    distributed_loads: [{from: -3.2 m, to: 7.2 m, intensity: 10 kN/m}]
- id: long-overhang
  method: frame.vertical_sharing
  given: {<<: *deck, distributed_loads: [{from: -3.3 m, to: 4 m, intensity: 10 kN/m}]}
  warnings: [long_overhang]
  doubts: [long_overhang]
- id: load-far-out-on-an-overhang
  method: frame.vertical_sharing
  given: {<<: *deck, point_loads: [{at: 5.1 m, force: 100 kN}]}
  warnings: [long_overhang]
  doubts: [long_overhang]
- id: enough-even-with-the-sway-moment
  method: frame.plastic_bent
  given:
    <<: &bent
      youngs_modulus: 200 GPa
      yield_stress: 235 MPa
      piles: [{<<: *pipe, axial_force: 1000 kN}]
    horizontal_load: 150 kN
- id: enough-only-without-the-sway-moment
  method: frame.plastic_bent
  given: {<<: *bent, horizontal_load: 152 kN}
  warnings: [sway_moment]
  doubts: [sway_moment]
- id: pipe-and-sway-at-their-limits
  method: frame.plastic_bent
  given: {<<: *bent, horizontal_load: 10 kN, piles: [{diameter: 700 mm, thickness: 7 mm, length: 22 m, axial_force: 1120 kN}]}
- id: pipe-and-sway-beyond-their-limits
  method: frame.plastic_bent
  given: {<<: *bent, horizontal_load: 10 kN, piles: [{diameter: 700 mm, thickness: 6.9 mm, length: 22 m, axial_force: 1130 kN}]}
  warnings: [sway_moment, thin_wall]
  doubts: [sway_moment, thin_wall]
