- id: grid-with-exceptions
  method: caisson.series
  given:
    height: 10 m
    youngs_modulus: 2.5e5 kgf/cm^2
    worked_terms: 1
    grid:
      x_spans: [4 m, 3.5 m]
      y_spans: [5 m]
      outer: &outer {thickness: 40 cm, pressure: -6 tf/m^2, top_pressure: -1 tf/m^2}
      partitions: {thickness: 20 cm}
      exceptions:
        - {first: 2, last: 3, wall: {thickness: 45 cm, pressure: 8 tf/m^2, top_pressure: -2 tf/m^2, load_height: 6 m}}
        - {first: 5, wall: {thickness: 25 cm, pressure: 1 tf/m^2, load_height: 9 m}}
  warnings: [joints_held_still]
- id: one-term-of-a-thick-wall
  method: caisson.series
  given:
    <<: &panel
      height: 6 m
      youngs_modulus: 25 GPa
      joints: [&A {name: A, x: 0 m, y: 0 m, restraint: fixed}, &B {name: B, x: 2 m, y: 1 m, restraint: pinned}]
    walls: [{start: A, end: B, thickness: 0.6 m, pressure: 50 kPa}]
    terms: 1
  warnings: [few_terms, thick_wall]
  doubts: [few_terms]
- id: long-and-low
  method: caisson.series
  given:
    height: 1 m
    youngs_modulus: 25 GPa
    joints: [*A, {name: 防波堤の先端の節点, x: 0 m, y: 90 m, restraint: fixed}]
    walls: [{start: A, end: 防波堤の先端の節点, thickness: 0.15 m, top_pressure: 10 kPa}]
    worked_terms: 1
- id: unloaded
  method: caisson.series
  given: {<<: *panel, walls: [&bare {start: A, end: B, thickness: 0.2 m}], worked_terms: 1}
- id: unstable-adoption
  method: caisson.series
  given: &cell {height: 6 m, youngs_modulus: 25 GPa, grid: {x_spans: [3 m], y_spans: [5 m], outer: *outer}}
  adopt: {"carry_over[1][1]": 9e9 kN}
  refused: no stable solution
- id: joint-without-stiffness
  method: caisson.series
  given: *cell
  adopt: {"joint_stiffness[1][1]": 0 kN}
  refused: no stiffness against rotation
- id: negative-eigenvalue
  method: caisson.series
  given: *cell
  adopt: {"eigenvalue[5]": -14}
  refused: not positive
- id: negative-relative-length
  method: caisson.series
  given: *cell
  adopt: {"relative_length[1][1]": -1, "near_factor[1][1]": 0.7, "far_factor[1][1]": -0.17}
  refused: μ is not positive
- id: no-such-typical-wall
  method: caisson.series
  given: *cell
  adopt: {"typical_wall[3]": 9}
  refused: typical wall of wall 3 does not exist
- id: corner-and-few-terms
  method: caisson.plate
  given: {<<: *cell, horizontal_terms: 4, vertical_terms: 4, points: [{wall: 1, along: 1, up: 1}]}
  warnings: [far_from_settled, joints_held_still, singular_corner]
  doubts: [far_from_settled, singular_corner]
- id: unloaded
  method: caisson.plate
  given: {<<: *panel, walls: [*bare], horizontal_terms: 6, vertical_terms: 6}
- id: adopted-terms-without-bound
  method: caisson.plate
  given: *cell
  adopt: {"trial_vertical_terms[2]": 4000}
  refused: a term count is out of range
- id: adopted-rigidity-of-zero
  method: caisson.plate
  given: *cell
  adopt: {"rigidity[2]": 0 kN*m}
  refused: wall 2 cannot exist
- id: no-plan
  method: caisson.plate
  given: {height: 6 m, youngs_modulus: 25 GPa}
  refused: "Give `joints` and `walls`, or a `grid`"
- id: two-plans
  method: caisson.plate
  given: {<<: *cell, walls: [*bare]}
  refused: given together with `grid`
- id: no-such-joint
  method: caisson.plate
  given: {<<: *panel, walls: [{start: A, end: C, thickness: 0.2 m}]}
  refused: "`C` is not a joint"
- id: name-twice
  method: caisson.plate
  given: {<<: *panel, joints: [*A, *B, *B], walls: [*bare]}
  refused: used twice
- id: wall-twice
  method: caisson.plate
  given: {<<: *panel, walls: [*bare, {start: B, end: A, thickness: 0.2 m}]}
  refused: an earlier wall joins the same joints
- id: no-length
  method: caisson.plate
  given: {<<: *panel, joints: [*A, {name: B, x: 0 m, y: 0 m}], walls: [*bare]}
  refused: the wall has no length
- id: joint-without-a-wall
  method: caisson.plate
  given: {<<: *panel, joints: [*A, *B, {name: C, x: 9 m, y: 0 m}], walls: [*bare]}
  refused: no wall meets `C`
- id: nothing-holds-a-joint
  method: caisson.series
  given:
    <<: *panel
    joints: [*A, {name: B, x: 3 m, y: 1 m}, {name: C, x: 5 m, y: 1.667 m, restraint: fixed}]
    walls: [*bare, {start: C, end: B, thickness: 0.2 m}]
  refused: nothing holds `B`
- id: load-above-the-top
  method: caisson.plate
  given: {<<: *panel, walls: [{start: A, end: B, thickness: 0.2 m, load_height: 7 m}]}
  refused: above the top of the wall
- id: point-on-no-wall
  method: caisson.plate
  given: {<<: *cell, points: [{wall: 5, along: 0, up: 0}]}
  refused: numbered from 1 to 4
- id: cells-without-partitions
  method: caisson.plate
  given: {<<: *cell, grid: {x_spans: [3 m, 3 m], y_spans: [5 m], outer: *outer}}
  refused: more than one cell
- id: exception-beyond-the-grid
  method: caisson.plate
  given: {<<: *cell, grid: {x_spans: [3 m], y_spans: [5 m], outer: *outer, exceptions: [{first: 5, wall: *outer}]}}
  refused: The grid has 4 walls
- id: exception-backwards
  method: caisson.plate
  given: {<<: *cell, grid: {x_spans: [3 m], y_spans: [5 m], outer: *outer, exceptions: [{first: 3, last: 2, wall: *outer}]}}
  refused: before `first`
- id: exceptions-overlap
  method: caisson.plate
  given:
    <<: *cell
    grid: {x_spans: [3 m], y_spans: [5 m], outer: *outer, exceptions: [{first: 1, last: 2, wall: *outer}, {first: 2, wall: *outer}]}
  refused: overlaps an earlier exception

# Each limit of what the methods assume, from both sides.
- id: walls-that-shorten
  method: caisson.plate
  given: {<<: *cell, wall_shortening: true, horizontal_terms: 12, vertical_terms: 16}
- id: thickest-plate
  method: caisson.plate
  given:
    <<: &clamped
      <<: *panel
      joints: [*A, {name: B, x: 3 m, y: 0 m, restraint: fixed}]
      horizontal_terms: 12
      vertical_terms: 18
    walls: [{start: A, end: B, thickness: 1 m, pressure: 50 kPa}]
  warnings: [thick_wall]
  doubts: []
- id: too-thick-for-a-plate
  method: caisson.plate
  given: {<<: *clamped, walls: [{start: A, end: B, thickness: 1.01 m, pressure: 50 kPa}]}
  warnings: [not_a_plate]
  doubts: [not_a_plate]
- id: nearly-settled
  method: caisson.plate
  given: {<<: *clamped, walls: [{start: A, end: B, thickness: 0.3 m, pressure: 50 kPa}], vertical_terms: 11, height: 6.8 m}
  warnings: [not_settled]
  doubts: []
- id: ends-adopted-into-one
  method: caisson.plate
  given: {<<: *clamped, walls: [*bare], wall_shortening: true}
  adopt: {"end_x[1]": 0 m, "length[1]": 3 m}
  refused: a wall has no direction

- id: afloat-with-given-sand
  method: caisson.afloat
  given:
    <<: &afloat
      spans_across: [4.8 m, 4.8 m]
      spans_along: [4 m, 4 m, 4 m]
      height: 11.5 m
      outer_wall: 0.5 m
      partition: 0.2 m
      slab: 0.6 m
      concrete_unit_weight: 24 kN/m^3
      water_unit_weight: 10.1 kN/m^3
    footing: 2 m
    footing_thickness: 1 m
    ballast: solid
    ballast_unit_weight: 18 kN/m^3
    ballast_depth: 2.5 m
  warnings: [unconfirmed]
  failed: [freeboard]
- id: afloat-too-narrow-for-any-water
  method: caisson.afloat
  given: {<<: *afloat, spans_across: [7 m], outer_wall: 0.7 m, stability_ratio: 0.2, ballast: water}
  absent: [required_ballast_depth]
  warnings: [unconfirmed]
  failed: [stability]
- id: afloat-wide-enough-without-water
  method: caisson.afloat
  given: {<<: *afloat, spans_across: [4 m, 4 m, 4 m, 4 m], spans_along: [5 m, 5 m, 5 m, 5 m, 5 m, 5 m], ballast: water}
  warnings: [unconfirmed]
- id: afloat-and-sunk
  method: caisson.afloat
  given: {<<: *afloat, ballast: water, ballast_unit_weight: 9.8 kN/m^3, ballast_depth: 9 m}
  absent: [buoyancy_height, metacentric_height]
  warnings: [unconfirmed]
  failed: [freeboard]
- id: afloat-with-unequal-cells
  method: caisson.afloat
  given: {<<: *afloat, spans_across: [4 m, 5 m, 4.5 m]}
  doubt: floats_tilted
  sound: {spans_across: [4 m, 5 m, 400 cm]}
  warnings: [floats_tilted, unconfirmed]
- id: afloat-with-a-depth-of-no-ballast
  method: caisson.afloat
  given: {<<: *afloat, ballast_depth: 1 m}
  refused: given without `ballast`
- id: afloat-with-sand-of-no-weight
  method: caisson.afloat
  given: {<<: *afloat, ballast: solid}
  refused: "ballast_unit_weight: missing"
- id: afloat-and-overflowing
  method: caisson.afloat
  given: {<<: *afloat, ballast: water, ballast_depth: 11 m}
  refused: more than the cells hold
- id: afloat-without-room-in-a-cell
  method: caisson.afloat
  given: {<<: *afloat, spans_along: [0.35 m, 4 m]}
  refused: the walls leave a cell no room
- id: afloat-without-walls
  method: caisson.afloat
  given: {<<: *afloat, height: 0.6 m}
  refused: not more than `slab`
- id: afloat-on-footings-out-of-the-water
  method: caisson.afloat
  given: {<<: *afloat, footing: 0.1 m, footing_thickness: 9 m}
  refused: the footings stand out of the water
