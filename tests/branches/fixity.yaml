- id: seven-piles
  method: fixity.ratio
  given:
    depth_ratio: 0.5
    piles: [{free_length: 14 m}, {free_length: 12 m}, {free_length: 10 m}, {free_length: 8 m}, {free_length: 6 m},
      {free_length: 3 m}, {free_length: 0.5 m}]
  warnings: [unusual]
- id: neither-soil-nor-ratio
  method: fixity.ratio
  given: {piles: [{free_length: 14 m}]}
  refused: Give either `soil` or `depth_ratio`
- id: without-a-load
  method: fixity.well
  given: {free_length: 0.5 m, embedment: 12 m}
- id: load-without-diameter
  method: fixity.well
  given: {free_length: 6 m, embedment: 5 m, horizontal_load: 2 tf}
  refused: "diameter: missing"
- id: no-free-length
  method: fixity.chang
  given: {subgrade_modulus: 15000 kN/m^3, diameter: 800 mm, youngs_modulus: 200 GPa, second_moment: 0.0023 m^4, head: free,
    piles: [{free_length: 0 m}]}
  absent: ["first_fixed_ratio[1]"]
  warnings: [soft_column]
- id: one-test-free-head
  method: fixity.from_tests
  given: {beta: 0.3 1/m, head: free, tests: [{free_length: 5 m, depth: 3 m}], piles: [{free_length: 15 m}]}
- id: no-net-load
  method: fixity.sheet_pile
  given: &wall {subgrade_modulus: 5 kgf/cm^3, youngs_modulus: 2.1e6 kgf/cm^2, second_moment: 38600 cm^4,
    pressures: [{depth: 0 m, net_pressure: -1 tf/m^2}]}
- id: ends-in-a-jump
  method: fixity.sheet_pile
  given:
    <<: *wall
    seabed_level: +5 m
    pressures: [{depth: 0 m, net_pressure: 4 tf/m^2}, {depth: 1 m, net_pressure: 3 tf/m^2}, {depth: 1 m, net_pressure: 5 tf/m^2},
      {depth: 6 m, net_pressure: 2 tf/m^2}, {depth: 6 m, net_pressure: -2 tf/m^2}]
- id: never-balanced
  method: fixity.sheet_pile
  given: {<<: *wall, pressures: [{depth: 0 m, net_pressure: 4 tf/m^2}]}
  refused: never falls to zero
- id: starts-below-the-seabed
  method: fixity.sheet_pile
  given: {<<: *wall, pressures: [{depth: 1 m, net_pressure: -4 tf/m^2}]}
  refused: Start the list at the seabed

# The limits of what the methods assume.
- id: short-free-length
  method: fixity.chang
  given:
    subgrade_modulus: 5 kgf/cm^3
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 100533 cm^4
    diameter: 60 cm
    piles: [{free_length: 1.6 m}]
  doubt: soft_column
  sound: {piles: [{free_length: 1.8 m}]}
  warnings: [soft_column]
- id: tested-far-deeper
  method: fixity.from_tests
  given: {beta: 0.54 1/m, tests: [{free_length: 6.75 m, depth: 3.95 m}], piles: [{free_length: 9 m}]}
  doubt: off_the_trend
  sound: {tests: [{free_length: 6.75 m, depth: 3.85 m}]}
  warnings: [off_the_trend]
- id: tested-far-shallower
  method: fixity.from_tests
  given: {beta: 0.54 1/m, tests: [{free_length: 6.75 m, depth: 0.95 m}], piles: [{free_length: 9 m}]}
  doubt: off_the_trend
  sound: {tests: [{free_length: 6.75 m, depth: 1.0 m}]}
  warnings: [off_the_trend]
- id: too-slender-to-be-rigid
  method: fixity.well
  given: {free_length: 6 m, embedment: 8.1 m, horizontal_load: 2 tf, diameter: 0.4 m}
  doubt: not_rigid
  sound: {embedment: 8 m}
  warnings: [not_rigid]
- id: soft-layer-above-the-fixed-point
  method: fixity.sheet_pile
  given:
    subgrade_modulus: 5 kgf/cm^3
    youngs_modulus: 2.1e6 kgf/cm^2
    second_moment: 38600 cm^4
    pressures: [{depth: 0 m, net_pressure: -30 kPa}, {depth: 7.4 m, net_pressure: 30 kPa}]
  doubt: loaded_again
  sound: {pressures: [{depth: 0 m, net_pressure: -30 kPa}, {depth: 7.7 m, net_pressure: 30 kPa}]}
  warnings: [loaded_again]
