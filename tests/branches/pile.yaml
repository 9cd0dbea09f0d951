- id: overloaded-timber
  method: pile.buckling
  given: &timber {length: 12 m, length_factor: 2, area: 707 cm^2, second_moment: 39760 cm^4, youngs_modulus: 10 GPa,
    tetmajer_intercept: 29.3 MPa, tetmajer_slope: 0.194 MPa, limit_slenderness: 100, yield_stress: 24 MPa, safety_factor: 3,
    axial_load: 100 kN}
  failed: [buckling]
- id: stub-with-a-load-alone
  method: pile.buckling
  given: {length: 0.3 m, area: 138.8 cm^2, second_moment: 41850 cm^4, youngs_modulus: 200 GPa, axial_load: 500 kN}
  warnings: [unconfirmed, unusual, beyond_yield]
- id: line-below-zero
  method: pile.buckling
  given: {<<: *timber, limit_slenderness: 400}
  refused: leaves no strength
- id: factor-out-of-range
  method: pile.buckling
  given: {<<: *timber, length_factor: 2.5}
  refused: out of range

- id: buckles-first
  method: pile.ground_buckling
  given: &rail {area: 64 cm^2, second_moment: 320 cm^4, youngs_modulus: 200 GPa, yield_stress: 400 MPa,
    subgrade_modulus: 1500 kN/m^3, diameter: 0.13 m}
  failed: [yields_first]
- id: two-moduli
  method: pile.ground_buckling
  given: {<<: *rail, soil_modulus: 1 MPa}
  refused: Give either `soil_modulus` or `subgrade_modulus`
- id: modulus-without-width
  method: pile.ground_buckling
  given: {area: 64 cm^2, second_moment: 320 cm^4, youngs_modulus: 200 GPa, yield_stress: 400 MPa, subgrade_modulus: 1500 kN/m^3}
  refused: "diameter: missing"

- id: many-cases
  method: pile.stress
  given:
    area: 220 cm^2
    section_modulus: 3200 cm^3
    load_cases:
      - &idle {name: idle, axial_load: 0 kN, allowable_stress: 140 MPa}
      - {<<: *idle, name: berthing with the crane at the front of the deck, axial_load: 9000 kN, moment: 900 kN*m}
      - {<<: *idle, name: c, axial_load: 900 kN, allowable_axial_stress: 150 MPa}
      - {<<: *idle, name: d, moment: -300 kN*m}
      - {<<: *idle, name: e, axial_load: -800 kN}
      - {<<: *idle, name: f, axial_load: 100 kN}
      - {<<: *idle, name: g, axial_load: 200 kN}
      - {<<: *idle, name: h, axial_load: 300 kN}
      - {<<: *idle, name: i, axial_load: 400 kN}
      - {<<: *idle, name: j, axial_load: 500 kN}
      - {<<: *idle, name: k, axial_load: 600 kN}
      - {<<: *idle, name: l, axial_load: 700 kN}
      - {<<: *idle, name: m, axial_load: 3080 kN}
  warnings: [above_allowable]
  failed: [stress]
- id: unloaded
  method: pile.stress
  given: {area: 220 cm^2, load_cases: [{<<: *idle, moment: 0 kN*m}]}
- id: moment-without-modulus
  method: pile.stress
  given: {area: 220 cm^2, load_cases: [{<<: *idle, moment: 1 kN*m}]}
  refused: "section_modulus: missing"

- id: limit-alone
  method: pile.correction
  given: &driven {free_length: 8 m, youngs_modulus: 200 GPa, second_moment: 0.0023 m^4, section_modulus: 5700 cm^3,
    allowable_stress: 60 MPa, supports: [{name: rock, fixity_depth: 0 m}]}
- id: six-soils
  method: pile.correction
  given: {<<: *driven, free_length: 0.5 m, displacement: 0.5 mm, supports: [{name: a, beta: 0.1 1/m}, {name: b, beta: 0.15 1/m},
    {name: c, beta: 0.2 1/m}, {name: d, beta: 0.3 1/m}, {name: e, beta: 0.4 1/m}, {name: f, beta: 0.45 1/m}]}
  warnings: [unusual_unit]
- id: both-kinds-of-support
  method: pile.correction
  given: {<<: *driven, supports: [{name: a, fixity_depth: 2 m, beta: 0.3 1/m}]}
  refused: Give either `fixity_depth` or `beta`

- id: vertical
  method: pile.sag
  given: &raked {weight_per_length: 2.3 kN/m, youngs_modulus: 200 GPa, second_moment: 0.0023 m^4,
    piles: [{rake: 0 deg, length: 20 m}]}
- id: steepest
  method: pile.sag
  given: {<<: *raked, piles: [{rake: 0 deg, length: 20 m}, {rake: 45 deg, length: 32 m}]}
- id: too-flat
  method: pile.sag
  given: {<<: *raked, piles: [{rake: 50 deg, length: 20 m}]}
  refused: out of range

# The limits of what the methods assume.
- id: timber-on-the-line-of-steel
  method: pile.buckling
  given:
    length: 4 m
    area: 491 cm^2
    second_moment: 19175 cm^4
    youngs_modulus: 1.0e5 kgf/cm^2
    safety_factor: 2.5
    axial_load: 30 tf
  doubt: not_steel
  sound: {tetmajer_intercept: 293 kgf/cm^2, tetmajer_slope: 1.94 kgf/cm^2, limit_slenderness: 100}
  warnings: [not_steel, unconfirmed]
- id: passes-only-beyond-yield
  method: pile.buckling
  given:
    length: 6.9 m
    area: 138.8 cm^2
    second_moment: 41850 cm^4
    youngs_modulus: 2.0e5 N/mm^2
    safety_factor: 2.5
    axial_load: 140 tf
  doubt: beyond_yield
  sound: {length: 7.1 m}
  warnings: [beyond_yield, unconfirmed]
- id: near-its-load-with-no-check
  method: pile.buckling
  given: {length: 15 m, area: 138.8 cm^2, second_moment: 41850 cm^4, youngs_modulus: 2.0e5 N/mm^2, axial_load: 197 tf}
  doubt: unchecked_buckling
  sound: {axial_load: 195 tf}
  warnings: [unchecked_buckling, unconfirmed]
- id: allowables-exchanged
  method: pile.stress
  given:
    area: 107.5 cm^2
    load_cases: [{name: A, axial_load: 50 tf, allowable_stress: 140 MPa, allowable_axial_stress: 141 MPa}]
  doubt: above_allowable
  sound: {load_cases: [{name: A, axial_load: 50 tf, allowable_stress: 140 MPa, allowable_axial_stress: 140 MPa}]}
  warnings: [above_allowable]
- id: long-enough-to-lean-over
  method: pile.sag
  given:
    weight_per_length: 109 kgf/m
    youngs_modulus: 2.0e5 N/mm^2
    second_moment: 41850 cm^4
    piles: [{rake: 5 deg, length: 50 m}]
  doubt: own_weight_buckles
  sound: {piles: [{rake: 5 deg, length: 49.5 m}]}
  warnings: [own_weight_buckles]
