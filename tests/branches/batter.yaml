- id: one-pair-with-a-vertical-pile
  method: batter.coupled_piles
  given:
    horizontal_load: -400 kN
    youngs_modulus: 200 GPa
    pairs: [{vertical_load: 900 kN, piles: [{rake: 25 deg, area: 200 cm^2, free_length: 12 m}, {rake: 0, area: 150 cm^2, free_length: 11 m, embedment: 20 m}]}]
  warnings: [tension]
- id: unloaded-and-nearly-flat
  method: batter.coupled_piles
  given: {youngs_modulus: 200 GPa, pairs: [{piles: [{rake: -85 deg}, {rake: 80 deg}]}]}
  absent: [displacement]
  warnings: [unused, unusual]
- id: seven-alike-that-sway-freely
  method: batter.coupled_piles
  given: {pairs: [&pair {vertical_load: 80 tf, piles: [{rake: -5 deg}, {rake: 22 deg}]}, *pair, *pair, *pair, *pair, *pair, *pair]}
  absent: [displacement]
- id: leaning-one-way-and-lifted
  method: batter.coupled_piles
  given:
    horizontal_load: 20 tf
    pairs: [{vertical_load: -30 tf, piles: [{rake: 10 deg}, {rake: 14 deg}]}, *pair, {piles: [{rake: -10 deg}, {rake: -35 deg}]}]
  absent: [displacement]
  warnings: [tension, nearly_parallel, raked_alike]
- id: adopted-out-of-balance
  method: batter.coupled_piles
  given: {horizontal_load: 5 tf, pairs: [*pair]}
  adopt: {"axial_force[2]": 40 tf}
  absent: [displacement]
  failed: [vertical_balance, horizontal_balance]
- id: parallel
  method: batter.coupled_piles
  given: {pairs: [*pair, {piles: [{rake: 15 deg}, {rake: 15 deg}]}]}
  refused: "pairs[2].piles[2].rake: the two piles are parallel"
- id: horizontal-pile
  method: batter.coupled_piles
  given: {pairs: [{piles: [{rake: -90 deg}, {rake: 15 deg}]}]}
  refused: not under 90°
- id: three-in-a-pair
  method: batter.coupled_piles
  given: {pairs: [{piles: [{rake: -9 deg}, {rake: 15 deg}, {rake: 0}]}]}
  refused: has 3 entries
- id: some-sections
  method: batter.coupled_piles
  given: {youngs_modulus: 200 GPa, pairs: [{piles: [&pile {rake: -9 deg, area: 100 cm^2, free_length: 9 m}, {rake: 15 deg}]}]}
  refused: for all piles or for none
- id: sections-without-a-modulus
  method: batter.coupled_piles
  given: {pairs: [{piles: [*pile, {rake: 15 deg, area: 100 cm^2, free_length: 9 m}]}]}
  refused: "youngs_modulus: missing"
- id: on-the-point-of-tipping-and-sliding
  method: batter.stability
  given: {horizontal_load: 50 tf, load_height: 40 m, vertical_load: 1000 tf, vertical_load_arm: 2 m, friction_coefficient: 0.05}
  failed: [overturning, sliding]
- id: low-with-four-rows
  method: batter.stability
  given:
    horizontal_load: 1500 kN
    load_height: 6 m
    vertical_load: 4000 kN
    vertical_load_arm: 10 m
    friction_coefficient: 0.4
    required_overturning_factor: 1.2
    required_sliding_factor: 1.2
    uplift_rows:
      - {pile_count: 4, diameter: 800 mm, clay_length: 7 m, cohesion: 15 kPa, arm: 24 m}
      - {pile_count: 2, diameter: 800 mm, clay_length: 5 m, cohesion: 0, arm: 5 m}
      - {pile_count: 2, diameter: 600 mm, clay_length: 5 m, cohesion: 10 kPa, arm: 22 m}
      - {pile_count: 3, diameter: 600 mm, clay_length: 5 m, cohesion: 10 kPa, arm: 16 m}
  failed: [sliding]

# The limits of what the methods assume.
- id: rakes-almost-parallel
  method: batter.coupled_piles
  given: {horizontal_load: 10 tf, pairs: [{piles: [{rake: 0 deg}, {rake: 4.9 deg}]}]}
  doubt: nearly_parallel
  sound: {pairs: [{piles: [{rake: 0 deg}, {rake: 5 deg}]}]}
  warnings: [nearly_parallel, tension]
  absent: [displacement]
- id: minus-forgotten
  method: batter.coupled_piles
  given: {horizontal_load: 10 tf, pairs: [{piles: [{rake: 7 deg}, {rake: 20 deg}]}]}
  doubt: raked_alike
  sound: {pairs: [{piles: [{rake: -7 deg}, {rake: 20 deg}]}]}
  warnings: [raked_alike, tension]
  absent: [displacement]
- id: whole-cohesion-of-stiff-clay
  method: batter.stability
  given:
    horizontal_load: 150 tf
    load_height: 31 m
    vertical_load: 888 tf
    vertical_load_arm: 9.3 m
    friction_coefficient: 0.5
    uplift_rows: [{pile_count: 4, diameter: 0.8 m, clay_length: 20 m, cohesion: 101 kPa, arm: 18 m}]
  doubt: stiff_clay
  sound: {uplift_rows: [{pile_count: 4, diameter: 0.8 m, clay_length: 20 m, cohesion: 100 kPa, arm: 18 m}]}
  warnings: [stiff_clay]
