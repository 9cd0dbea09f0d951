- id: one-load-on-a-wall
  method: concrete.allowable_stress
  given: &wall
    width: 1 m
    height: 500 mm
    bottom_bars: [&bars {size: D25, spacing: 125 mm, distance: 100 mm}]
    top_bars: [*bars]
    allowable_concrete_stress: 10 N/mm^2
    allowable_steel_stress: 176 N/mm^2
    loads: [{moment: 160 kN*m, axial_force: -200 kN}]
- id: every-state-hogging-with-shear
  method: concrete.allowable_stress
  given:
    <<: *wall
    allowable_shear_stress: 0.5 N/mm^2
    loads:
      - {moment: -100 kN*m, axial_force: -200 kN, shear_force: 100 kN}
      - {moment: -10 kN*m, axial_force: -900 kN}
      - {moment: -20 kN*m, axial_force: 5000 kN, shear_force: -300 kN}
  absent: ["neutral_axis[2]", "neutral_axis[3]", "shear_stress[2]", "shear_ratio[2]"]
  warnings: [shear_in_tension]
  failed: [shear]
- id: two-top-rows-alone-and-no-moment
  method: concrete.allowable_stress
  given: &beam
    width: 400 mm
    height: 900 mm
    top_bars: [{size: D25, count: 4, distance: 80 mm}, {size: D22, count: 2, distance: 150 mm}]
    stirrups: {size: D13, spacing: 250 mm}
    allowable_concrete_stress: 8 N/mm^2
    allowable_steel_stress: 180 N/mm^2
    allowable_shear_stress: 0.4 N/mm^2
    greatest_shear_stress: 1.7 N/mm^2
    shear_formula: mean
    loads: [{moment: 0, shear_force: 50 kN}, {moment: -400 kN*m, shear_force: 400 kN}]
  absent: ["stirrup_stress[1]"]
  warnings: [unconfirmed]
  failed: [concrete, steel_stress, stirrup]
- id: pull-along-the-only-bars
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [], loads: [{moment: 30 kN*m, axial_force: -200 kN}]}
- id: bars-that-overlap
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{size: D25, count: 21, distance: 100 mm}]}
  doubt: bars_overlap
  sound: {top_bars: [{size: D25, count: 20, distance: 100 mm}]}
  warnings: [bars_overlap]
- id: more-bars-than-their-spacing-allows
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{<<: *bars, count: 9}]}
  doubt: count_and_spacing
  sound: {top_bars: [{<<: *bars, count: 8}]}
  warnings: [count_and_spacing]
- id: bars-over-less-than-half-the-width
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{<<: *bars, count: 3}]}
  doubt: count_and_spacing
  sound: {top_bars: [{<<: *bars, count: 4}]}
  warnings: [count_and_spacing]
- id: no-bars
  method: concrete.allowable_stress
  given: {<<: *wall, bottom_bars: [], top_bars: []}
  refused: Give a row of bars
- id: no-such-bar
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{<<: *bars, size: D24}]}
  refused: D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51
- id: neither-count-nor-spacing
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{size: D25, distance: 100 mm}]}
  refused: Give `count` or `spacing`
- id: no-cover
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{<<: *bars, distance: 12.5 mm}]}
  refused: leaves the bars no cover
- id: beyond-mid-height
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [{<<: *bars, distance: 251 mm}]}
  refused: over half of `height`
- id: both-faces-at-mid-height
  method: concrete.allowable_stress
  given: {<<: *wall, bottom_bars: [&middle {<<: *bars, distance: 250 mm}], top_bars: [*middle]}
  refused: both faces have a row at mid-height
- id: rows-out-of-order
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [*middle, *bars]}
  refused: from the face inward
- id: tension-face-without-bars
  method: concrete.allowable_stress
  given: {<<: *beam, loads: [{name: midspan, moment: 1 kN*m}]}
  refused: "`midspan` stretches the bottom face, which has no bars"
- id: pull-turns-the-bare-face-to-tension
  method: concrete.allowable_stress
  given: {<<: *wall, top_bars: [], loads: [{moment: 29 kN*m, axial_force: -200 kN}]}
  refused: stretches the top face
- id: shear-without-its-limit
  method: concrete.allowable_stress
  given: {<<: *wall, loads: [{moment: 0, shear_force: 10 kN}]}
  refused: "allowable_shear_stress: missing"
- id: stirrups-without-their-limit
  method: concrete.allowable_stress
  given: {<<: *wall, stirrups: {size: D13, spacing: 200 mm}, allowable_shear_stress: 0.4 MPa, loads: [{moment: 0, shear_force: 10 kN}]}
  refused: "greatest_shear_stress: missing"
- id: limits-of-shear-exchanged
  method: concrete.allowable_stress
  given: {<<: *beam, greatest_shear_stress: 0.39 N/mm^2}
  refused: less than `allowable_shear_stress`

- id: pulled-and-pulled-apart
  method: concrete.limit_state
  given: &tie
    width: 1 m
    height: 500 mm
    bottom_bars: [*bars]
    top_bars: [{size: D16, spacing: 200 mm, distance: 100 mm}]
    concrete_strength: 30 N/mm^2
    yield_stress: 345 N/mm^2
    loads:
      - {name: too little moment, moment: 20 kN*m, axial_force: -1500 kN, structure_factor: 1}
      - {name: hogging, moment: -5 kN*m, axial_force: -1500 kN, shear_force: 10 kN, structure_factor: 1}
      - {name: apart, moment: 150 kN*m, axial_force: -1800 kN, structure_factor: 1}
  absent: [
    "shear_capacity[1]", "web_capacity[1]", "shear_ratio[1]", "web_ratio[1]", "bending_capacity[2]", "bending_ratio[2]", "shear_ratio[2]",
    "neutral_axis[3]", "steel_stress[3]", "compression_steel_stress[3]", "ultimate_moment[3]", "bending_capacity[3]", "bending_ratio[3]",
    "least_moment[3]", "shear_capacity[3]", "web_capacity[3]", "shear_ratio[3]", "web_ratio[3]",
  ]
  warnings: [unconfirmed]
  failed: [bending, bending, least_moment, shear]
- id: one-face-that-does-not-yield
  method: concrete.limit_state
  given:
    <<: *tie
    bottom_bars: [{size: D41, spacing: 100 mm, distance: 100 mm}]
    top_bars: []
    stirrups: {size: D13, spacing: 201 mm, yield_stress: 490 N/mm^2}
    loads:
      - {moment: 600 kN*m, shear_force: 2000 kN, structure_factor: 1.1}
      - {moment: 300 kN*m, axial_force: -900 kN, shear_force: 100 kN, structure_factor: 1.1}
  warnings: [unconfirmed, wide_stirrups]
  failed: [most_steel, most_steel, shear, web]
- id: one-face-that-yields-until-it-is-compressed
  method: concrete.limit_state
  given:
    <<: *tie
    top_bars: []
    loads:
      - {moment: 200 kN*m, structure_factor: 1}
      - {moment: 200 kN*m, axial_force: 4000 kN, structure_factor: 1}
      - {moment: 200 kN*m, axial_force: -1400 kN, structure_factor: 1}
  absent: ["neutral_axis[3]", "steel_stress[3]", "ultimate_moment[3]", "bending_capacity[3]", "bending_ratio[3]", "least_moment[3]"]
  warnings: [unconfirmed]
  failed: [bending]
- id: service-alone-in-every-state
  method: concrete.limit_state
  given: &service
    <<: *tie
    bottom_bars: [{size: D25, count: 8, distance: 113 mm}, {size: D16, count: 4, distance: 200 mm}]
    concrete_modulus: 28 kN/mm^2
    shrinkage_strain: 0.00015
    crack_limit_ratio: 0.004
    loads: []
    service_loads:
      - {moment: 20 kN*m, axial_force: 3000 kN}
      - {moment: -170 kN*m, axial_force: 50 kN}
      - {moment: 40 kN*m, axial_force: -500 kN}
  absent: ["service_neutral_axis[1]", "service_neutral_axis[3]"]
  warnings: [deep_cover, yields_in_service]
  failed: [crack]
- id: a-column
  method: concrete.limit_state
  given: {<<: *tie, loads: [{moment: 0, axial_force: 7850 kN, structure_factor: 1}]}
  refused: This member is a column
- id: no-loads
  method: concrete.limit_state
  given: {<<: *tie, loads: []}
  refused: Give `loads` or `service_loads`
- id: cracks-without-their-inputs
  method: concrete.limit_state
  given: {<<: *tie, service_loads: [{moment: 10 kN*m}]}
  refused: "crack_limit_ratio: missing"
- id: concrete-beyond-the-formulas
  method: concrete.limit_state
  given: {<<: *tie, concrete_strength: 81 N/mm^2}
  refused: at most 80 N/mm^2

- id: shallow-in-a-narrow-beam-and-pulled
  method: concrete.pile_head
  given: &head
    format: allowable_stress
    diameter: 800 mm
    embedment: 500 mm
    height: 1.2 m
    width: 1.1 m
    pull_depth: 300 mm
    allowable_bearing_stress: 7.2 N/mm^2
    allowable_punching_stress: 0.9 N/mm^2
    loads: [{axial_force: -1000 kN, moment: 400 kN*m}]
  absent: ["end_stress[1]", "end_ratio[1]"]
  warnings: [narrow_beam, short_embedment]
  failed: [bearing, punching]
- id: under-a-wide-slab
  method: concrete.pile_head
  given: &slab
    format: limit_state
    diameter: 600 mm
    embedment: 600 mm
    height: 1 m
    concrete_strength: 40 N/mm^2
    steel_ratio: 0.004
    loads: [{axial_force: 900 kN, moment: 0, structure_factor: 1.1}]
  warnings: [unconfirmed, wide_slab]
- id: pushed-toward-the-end-of-a-narrow-beam
  method: concrete.pile_head
  given:
    format: allowable_stress
    diameter: 800 mm
    embedment: 800 mm
    height: 1000 mm
    width: 1000 mm
    edge_depth: 400 mm
    allowable_bearing_stress: 9 N/mm^2
    allowable_punching_stress: 1 N/mm^2
    loads: [{moment: 0, shear_force: 401 kN}]
  doubt: edge_outside_beam
  sound: {loads: [{moment: 0, shear_force: 399 kN}]}
  warnings: [edge_outside_beam]
- id: input-of-the-other-format
  method: concrete.pile_head
  given: {<<: *head, punching_factor: 1.3}
  refused: "only for `format: limit_state`"
- id: increase-at-a-limit-state
  method: concrete.pile_head
  given: {<<: *slab, loads: [{moment: 0, structure_factor: 1, increase: 1.5}]}
  refused: "only for `format: allowable_stress`"
- id: no-structure-factor
  method: concrete.pile_head
  given: {<<: *slab, loads: [{moment: 0}]}
  refused: "structure_factor: missing"
- id: through-the-beam
  method: concrete.pile_head
  given: {<<: *slab, height: 600 mm}
  refused: not more than `embedment`
- id: punching-above-the-beam
  method: concrete.pile_head
  given: {<<: *slab, punching_depth: 401 mm}
  refused: more than the concrete above the pile
- id: beam-narrower-than-the-pile
  method: concrete.pile_head
  given: {<<: *slab, width: 600 mm}
  refused: not more than `diameter`
- id: anchor-above-the-pile
  method: concrete.pile_head
  given: {<<: *head, pull_depth: 501 mm}
  refused: more than `embedment`
- id: pulled-without-an-anchor
  method: concrete.pile_head
  given: {<<: *slab, loads: [{axial_force: -10 kN, moment: 0, structure_factor: 1}]}
  refused: "pull_depth: missing"
