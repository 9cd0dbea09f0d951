- id: very-loose
  method: bearing.n_value
  given: {soil: sand, n_value: 0, unconfined_strength: 1 kgf/cm^2}
  warnings: [outside_sand_range, unused]
- id: very-dense
  method: bearing.n_value
  given: {soil: sand, n_value: 85}
  warnings: [outside_sand_range]
- id: soft-clay
  method: bearing.n_value
  given: {soil: clay, n_value: 2}
  warnings: [soft_clay]

- id: dorr-without-buoyancy-on-a-boundary
  method: bearing.static
  given:
    formula: dorr
    unit_weights: total
    embedment: 3.3 m
    tip_area: 0.2 m^2
    perimeter: 1.6 m
    layers:
      - {thickness: 1.1 m, unit_weight: 17 kN/m^3, cohesion: 25 kPa, friction_angle: 10 deg}
      - {thickness: 2.2 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg, earth_pressure_coefficient: 1, friction_coefficient: 0.3}
      - {thickness: 40 m, unit_weight: 20 kN/m^3, friction_angle: 45 deg, adhesion: 0}
  warnings: [no_buoyancy, recalled_formula, unconfirmed]
- id: pulled-with-no-shaft
  method: bearing.static
  given:
    formula: terzaghi_local
    direction: tension
    embedment: 4 m
    shaft_start: 5 m
    perimeter: 1.6 m
    vertical_load: 10 tf
    layers: [{thickness: 4 m, unit_weight: 1.8 tf/m^3, cohesion: 2 tf/m^2}]
  warnings: [heavy_soil, unused]
  failed: [capacity]
- id: many-thin-layers-onto-rock
  method: bearing.static
  given:
    formula: terzaghi_general
    embedment: 25 m
    tip_area: 0.5 m^2
    perimeter: 2.5 m
    shaft_start: 0.7 m
    vertical_load: 100 tf
    layers:
      [&clay {thickness: 0.4 m, unit_weight: 0.6 tf/m^3, cohesion: 2.5 tf/m^2}, &sand {thickness: 0.6 m, unit_weight: 1 tf/m^3, friction_angle: 32 deg},
       *clay, *sand, *clay, *sand, *clay, *sand, *clay, *sand,
       {thickness: 20 m, unit_weight: 0.7 tf/m^3, cohesion: 4 tf/m^2}, {thickness: 1 m, unit_weight: 1.2 tf/m^3, tip_resistance: 600 tf/m^2}]
  warnings: [unconfirmed, shallow_tip]
- id: below-the-layers
  method: bearing.static
  given: {formula: dorr, embedment: 1.01 m, tip_area: 0.2 m^2, perimeter: 1.6 m, layers: [*clay, *sand]}
  refused: below the last layer
- id: terzaghi-without-a-diameter
  method: bearing.static
  given: {formula: terzaghi_local, embedment: 1 m, tip_area: 0.2 m^2, perimeter: 1.6 m, layers: [*clay, *sand]}
  refused: "diameter: missing"
- id: pushed-without-a-tip
  method: bearing.static
  given: {formula: dorr, embedment: 1 m, perimeter: 1.6 m, layers: [*clay, *sand]}
  refused: "tip_area: missing"
- id: too-much-friction
  method: bearing.static
  given: {formula: dorr, embedment: 1 m, tip_area: 0.2 m^2, perimeter: 1.6 m, layers: [{thickness: 2 m, unit_weight: 1 tf/m^3, friction_angle: 46 deg}]}
  refused: at most 45 deg

- id: extra-length-enters-soft-clay
  method: bearing.embedment
  given:
    <<: &pile {formula: terzaghi_general, tip_area: 0.2 m^2, perimeter: 1.6 m, diameter: 0.5 m}
    vertical_load: 40 tf
    shaft_start: 2 m
    extra_length: 1.5 m
    layers: &crust [{thickness: 7 m, unit_weight: 1 tf/m^3, friction_angle: 35 deg}, {thickness: 9 m, unit_weight: 0.6 tf/m^3, cohesion: 1.5 tf/m^2}]
  warnings: [unconfirmed]
  failed: [capacity]
- id: tip-suffices-above-the-shaft
  method: bearing.embedment
  given: {<<: *pile, vertical_load: 20 tf, shaft_start: 5 m, extra_length: 0.2 m, layers: *crust}
  warnings: [unconfirmed]
- id: rock-at-the-surface
  method: bearing.embedment
  given: {formula: dorr, tip_area: 0.2 m^2, perimeter: 1.6 m, vertical_load: 20 tf, layers: [{thickness: 3 m, unit_weight: 1.2 tf/m^3, tip_resistance: 500 tf/m^2}]}
  warnings: [no_embedment, recalled_formula]
- id: pulled-from-sand
  method: bearing.embedment
  given: {formula: dorr, direction: tension, perimeter: 1.6 m, vertical_load: 10 tf, shaft_start: 1 m, extra_length: 0.5 m, layers: *crust}
  warnings: [recalled_formula, unconfirmed]
- id: no-depth-suffices
  method: bearing.embedment
  given: {<<: *pile, vertical_load: 500 tf, layers: *crust}
  refused: no depth within them
- id: extra-length-leaves-the-layers
  method: bearing.embedment
  given: {<<: *pile, vertical_load: 40 tf, extra_length: 12 m, layers: *crust}
  refused: the tip lies outside them

- id: small-set
  method: bearing.hiley
  given: {ram_weight: 25 kN, pile_weight: 30 kN, energy: 60 kJ, records: [{set: 2 mm}, {set: 5 mm}, {set: 2 mm, rebound: 14 mm}]}
  warnings: [small_set]
- id: energy-twice
  method: bearing.hiley
  given: {ram_weight: 2 tf, pile_weight: 1 tf, energy: 3 tf*m, drop_height: 1.5 m, records: [{set: 9 mm}]}
  refused: given together with

- id: both-kinds-of-test-and-no-tip-area
  method: bearing.adhesion
  given:
    perimeter: 2 m
    tip_resistance: 3 MPa
    tests: [{embedment: 18 m, capacity: 1500 kN}, {embedment: 18 m, horizontal_load: 500 kN, rake: 0, partner_rake: 20 deg}]
  warnings: [tip_half_given]
- id: tip-bears-it-all
  method: bearing.adhesion
  given: {perimeter: 1.2 m, tip_resistance: 400 tf/m^2, tip_area: 0.1 m^2, tests: [{embedment: 2 m, capacity: 40 tf}]}
  refused: "tests[1].capacity: the tip alone"
- id: pair-without-rakes
  method: bearing.adhesion
  given: {perimeter: 1.2 m, tests: [{embedment: 2 m, horizontal_load: 40 tf, rake: 10 deg}]}
  refused: "partner_rake: missing"
- id: vertical-pair
  method: bearing.adhesion
  given: {perimeter: 1.2 m, tests: [{embedment: 2 m, horizontal_load: 40 tf, rake: 0, partner_rake: 0}]}
  refused: both piles are vertical

- id: soft-from-the-first-step
  method: bearing.load_test
  given:
    initial_points: 2
    final_points: 4
    readings: &soft
      - {load: 100 kN, settlement: 16 mm, residual_settlement: 14 mm}
      - {load: 200 kN, settlement: 30 mm}
      - {load: 300 kN, settlement: 30 mm}
  absent: [load_at_knee, load_at_tangent_intersection]
  warnings: [scattered]
- id: stiff-to-the-end
  method: bearing.load_test
  given:
    readings: [{load: 50 tf, settlement: 2 mm, residual_settlement: 0}, {load: 100 tf, settlement: 4 mm}, {load: 150 tf, settlement: 6 mm}]
  absent: [load_at_knee, load_at_tangent_intersection, load_at_total_settlement, load_at_residual_settlement, load_at_settlement_rate, load_at_slope_ratio]
  warnings: [lower_bound]
- id: seated-and-without-a-knee
  method: bearing.load_test
  given:
    initial_points: 6
    readings:
      - {load: 1 tf, settlement: 8 mm}
      - {load: 2 tf, settlement: 8 mm}
      - {load: 3 tf, settlement: 8 mm}
      - {load: 60 tf, settlement: 8 mm}
      - {load: 80 tf, settlement: 8.2 mm}
      - {load: 100 tf, settlement: 10 mm}
  absent: [load_at_knee, load_at_total_settlement, load_at_residual_settlement]
  warnings: [scattered]
- id: tangents-meet-below-zero
  method: bearing.load_test
  given:
    readings:
      - {load: 20 tf, settlement: 1 mm}
      - {load: 40 tf, settlement: 2 mm}
      - {load: 60 tf, settlement: 40 mm}
      - {load: 80 tf, settlement: 44 mm}
  absent: [load_at_tangent_intersection, load_at_residual_settlement]
- id: read-beyond-the-test
  method: bearing.load_test
  given: {readings: [{load: 40 tf, settlement: 2 mm}, {load: 80 tf, settlement: 4 mm}, {load: 90 tf, settlement: 14 mm}]}
  adopt: {load_at_knee: 120 tf}
  absent: [load_at_total_settlement, load_at_residual_settlement]
  warnings: [outside_test, scattered]
- id: out-of-order
  method: bearing.load_test
  given: {readings: [{load: 50 tf, settlement: 2 mm}, {load: 50 tf, settlement: 4 mm}, {load: 90 tf, settlement: 6 mm}]}
  refused: "readings[2].load: not greater"
- id: rising-pile
  method: bearing.load_test
  given: {readings: [{load: 50 tf, settlement: 2 mm}, {load: 60 tf, settlement: 1 mm}, {load: 90 tf, settlement: 6 mm}]}
  refused: "readings[2].settlement: less than"
- id: residual-too-great
  method: bearing.load_test
  given: {readings: [{load: 50 tf, settlement: 2 mm, residual_settlement: 1 cm}, {load: 60 tf, settlement: 3 mm}, {load: 90 tf, settlement: 6 mm}]}
  refused: more than the settlement
- id: too-many-points
  method: bearing.load_test
  given: {final_points: 5, readings: *soft}
  refused: more than the curve has

- id: a-limit-governs-and-names-are-long
  method: bearing.allowable
  given:
    vertical_load: 700 kN
    estimates:
      - {name: the second load test on the pile driven one metre further and left for a month, capacity: 1600 kN}
      - {name: 第二回載荷試験（更に打ち込んで約一か月放置した後に行ったもの）, capacity: 170 tf}
    limits: [{name: settlement, load: 1300 kN, safety_factor: 2}, {name: pile section, load: 2500 kN, safety_factor: 1}]
  failed: [load]

# The limits of what the methods assume.
- id: tip-above-soft-clay
  method: bearing.static
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    embedment: 12.25 m
    vertical_load: 500 kN
    layers:
      - {thickness: 10 m, unit_weight: 6 kN/m^3, cohesion: 20 kPa}
      - {thickness: 4 m, unit_weight: 10 kN/m^3, friction_angle: 38 deg}
      - {thickness: 10 m, unit_weight: 6 kN/m^3, cohesion: 20 kPa}
  doubt: weak_layer_below
  sound: {embedment: 12.2 m}
  warnings: [unconfirmed, weak_layer_below]
- id: tip-barely-into-sand
  method: bearing.static
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    embedment: 10.55 m
    vertical_load: 500 kN
    layers:
      - {thickness: 10 m, unit_weight: 6 kN/m^3, cohesion: 20 kPa}
      - {thickness: 4 m, unit_weight: 10 kN/m^3, friction_angle: 38 deg}
  doubt: shallow_tip
  sound: {embedment: 10.6 m}
  warnings: [shallow_tip, unconfirmed]
- id: extra-length-nears-soft-clay
  method: bearing.embedment
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    extra_length: 2.25 m
    vertical_load: 500 kN
    layers:
      - {thickness: 10 m, unit_weight: 6 kN/m^3, cohesion: 20 kPa}
      - {thickness: 4 m, unit_weight: 10 kN/m^3, friction_angle: 38 deg}
      - {thickness: 10 m, unit_weight: 6 kN/m^3, cohesion: 20 kPa}
  doubt: weak_layer_below
  sound: {extra_length: 2.2 m}
  warnings: [unconfirmed, weak_layer_below]
- id: stops-on-top-of-the-sand
  method: bearing.embedment
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    vertical_load: 500 kN
    layers:
      - {thickness: 10 m, unit_weight: 6 kN/m^3, cohesion: 20 kPa}
      - {thickness: 4 m, unit_weight: 10 kN/m^3, friction_angle: 38 deg}
  doubt: shallow_tip
  sound: {extra_length: 0.6 m}
  warnings: [shallow_tip, unconfirmed]
- id: buoyancy-forgotten
  method: bearing.static
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    embedment: 9 m
    vertical_load: 500 kN
    layers: [{thickness: 20 m, unit_weight: 1.51 tf/m^3, friction_angle: 30 deg}]
  doubt: heavy_under_water
  sound: {layers: [{thickness: 20 m, unit_weight: 1.5 tf/m^3, friction_angle: 30 deg}]}
  warnings: [heavy_under_water, unconfirmed]
- id: deep-in-dense-sand
  method: bearing.static
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    embedment: 18.5 m
    vertical_load: 500 kN
    layers: [{thickness: 30 m, unit_weight: 10 kN/m^3, friction_angle: 40 deg}]
  doubt: high_tip_pressure
  sound: {embedment: 18 m}
  warnings: [high_tip_pressure, unconfirmed]
- id: whole-cohesion-of-stiff-clay
  method: bearing.static
  given:
    formula: terzaghi_general
    diameter: 0.6 m
    perimeter: 1.885 m
    tip_area: 0.283 m^2
    embedment: 9 m
    vertical_load: 500 kN
    layers: [{thickness: 20 m, unit_weight: 8 kN/m^3, cohesion: 101 kPa}]
  doubt: stiff_clay
  sound: {layers: [{thickness: 20 m, unit_weight: 8 kN/m^3, cohesion: 100 kPa}]}
  warnings: [stiff_clay]
- id: just-beyond-the-sands
  method: bearing.n_value
  given: {soil: sand, n_value: 51}
  doubt: outside_sand_range
  sound: {n_value: 50}
  warnings: [outside_sand_range]
- id: just-short-of-the-sands
  method: bearing.n_value
  given: {soil: sand, n_value: 3.9}
  doubt: outside_sand_range
  sound: {n_value: 4}
  warnings: [outside_sand_range]
- id: just-short-of-the-clays
  method: bearing.n_value
  given: {soil: clay, n_value: 3.9}
  doubt: soft_clay
  sound: {n_value: 4}
  warnings: [soft_clay]
- id: just-beyond-the-clays
  method: bearing.n_value
  given: {soil: clay, n_value: 31}
  doubt: hard_clay
  sound: {n_value: 30}
  warnings: [hard_clay]
- id: set-just-too-small
  method: bearing.hiley
  given: {ram_weight: 2 tf, pile_weight: 1 tf, drop_height: 1.5 m, records: [{set: 4.9 mm}]}
  doubt: small_set
  sound: {records: [{set: 5 mm}]}
  warnings: [small_set]
- id: light-ram
  method: bearing.hiley
  given: {ram_weight: 2 tf, pile_weight: 6.5 tf, restitution: 0.5, drop_height: 1.5 m, records: [{set: 6 mm, rebound: 10 mm}]}
  doubt: light_ram
  sound: {pile_weight: 6.4 tf}
  warnings: [light_ram]
- id: tip-area-alone
  method: bearing.adhesion
  given: {perimeter: 1.2 m, tip_area: 0.09 m^2, tests: [{embedment: 2 m, capacity: 130 tf}]}
  doubt: tip_half_given
  sound: {tip_resistance: 0 kPa}
  warnings: [tip_half_given]
- id: mean-of-scattered-estimates
  method: bearing.allowable
  given: {combine: mean, vertical_load: 60 tf, estimates: [{name: A, capacity: 100 tf}, {name: B, capacity: 202 tf}]}
  doubt: scattered_estimates
  sound: {estimates: [{name: A, capacity: 100 tf}, {name: B, capacity: 200 tf}]}
  warnings: [scattered_estimates]
- id: tip-alone-just-suffices
  method: bearing.embedment
  given:
    formula: dorr
    tip_area: 0.2 m^2
    perimeter: 1.6 m
    vertical_load: 66 tf
    layers: [{thickness: 3 m, unit_weight: 1.2 tf/m^3, adhesion: 10 tf/m^2, tip_resistance: 500 tf/m^2}]
  doubt: no_embedment
  sound: {vertical_load: 67 tf}
  warnings: [no_embedment, recalled_formula]
- id: criteria-just-too-far-apart
  method: bearing.load_test
  given:
    total_settlement_limit: 2.6 mm
    readings:
      - {load: 40 tf, settlement: 2 mm}
      - {load: 80 tf, settlement: 4 mm}
      - {load: 120 tf, settlement: 24 mm}
  doubt: scattered
  sound: {total_settlement_limit: 2.7 mm}
  warnings: [scattered]
  absent: [load_at_residual_settlement]

- id: dredged-by-level
  method: bearing.static
  given: &by_level
    formula: terzaghi_general
    top_level: -9 m
    tip_level: -21 m
    tip_area: 0.28 m^2
    perimeter: 1.9 m
    diameter: 0.6 m
    vertical_load: 600 kN
    layers: &log
      - {name: Rubble, bottom_level: -10 m, replaces: true, submerged_unit_weight: 10 kN/m^3, cohesion: 0}
      - {name: Mud, bottom_level: -9.5 m}
      - {name: Clay, bottom_level: -15 m, unit_weight: 15 kN/m^3, saturated_unit_weight: 16 kN/m^3, cohesion: 30 kPa}
      - {name: Sand, bottom_level: -24 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 35 deg}
      - {name: Rock, bottom_level: -30 m}
  warnings: [unconfirmed]
- id: layer-without-strength
  method: bearing.static
  given: {<<: *by_level, vertical_load: 20 kN, layers: [{bottom_level: -15 m, unit_weight: 6 kN/m^3}, {bottom_level: -30 m, unit_weight: 6 kN/m^3, cohesion: 30 kPa}]}
  warnings: [no_strength]
  doubt: no_strength
  sound: {layers: [{bottom_level: -15 m, unit_weight: 6 kN/m^3, cohesion: 0}, {bottom_level: -30 m, unit_weight: 6 kN/m^3, cohesion: 30 kPa}]}
- id: saturated-yet-floating
  method: bearing.static
  given: {<<: *by_level, layers: [{bottom_level: -30 m, saturated_unit_weight: 10.1 kN/m^3, cohesion: 30 kPa}]}
  refused: no heavier than water
- id: total-of-a-submerged-layer
  method: bearing.static
  given: {<<: *by_level, unit_weights: total}
  refused: "`unit_weights` is `total`"
- id: tip-level-found
  method: bearing.embedment
  given: &sought {formula: terzaghi_general, top_level: -9 m, tip_area: 0.28 m^2, perimeter: 1.9 m, diameter: 0.6 m, vertical_load: 900 kN, layers: *log}
  warnings: [unconfirmed]
- id: must-enter-untested-rock
  method: bearing.embedment
  given: {<<: *sought, vertical_load: 9000 kN}
  refused: "layers[5].unit_weight: missing"
