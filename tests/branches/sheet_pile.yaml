- id: u-shape-with-the-makers-ratio
  method: sheet_pile.section
  given: &u
    {shape: u, thickness: 15.5 mm, nominal_second_moment: 38600 cm^4/m, nominal_section_modulus: 2270 cm^3/m,
    second_moment_efficiency: 0.8, modulus_efficiency: 0.9, remaining_ratio: 0.8, front_corrosion_rate: 0.1 mm/year,
    back_corrosion_rate: 0.02 mm/year, service_life: 50 year, protection_efficiency: 0.9, protection_life: 30 year}
- id: hat-shape-that-does-not-corrode
  method: sheet_pile.section
  given: &hat
    {shape: hat, thickness: 10 mm, nominal_second_moment: 10500 cm^4/m, nominal_section_modulus: 902 cm^3/m,
    front_corrosion_rate: 0 mm/year, back_corrosion_rate: 0 mm/year, service_life: 50 year}
- id: estimated-ratio
  method: sheet_pile.section
  given: {<<: *hat, front_corrosion_rate: 0.1 mm/year, back_corrosion_rate: 0.099 mm/year}
  warnings: [estimated_ratio]
- id: modulus-of-a-heavier-type
  method: sheet_pile.section
  given: {<<: *hat, nominal_section_modulus: 1130 cm^3/m}
  warnings: [mixed_sections]
  doubt: mixed_sections
  sound: {nominal_section_modulus: 1120 cm^3/m}
- id: second-moment-of-a-heavier-type
  method: sheet_pile.section
  given: {<<: *hat, nominal_second_moment: 16300 cm^4/m}
  warnings: [mixed_sections]
  doubt: mixed_sections
  sound: {nominal_second_moment: 16200 cm^4/m}
- id: plate-corroded-through
  method: sheet_pile.section
  given: {<<: *hat, front_corrosion_rate: 0.1 mm/year, back_corrosion_rate: 0.1 mm/year}
  refused: "thickness: corrosion leaves no wall"
- id: pipe-that-loses-most-of-each-half
  method: sheet_pile.section
  given: &pipe
    {shape: pipe, diameter: 800 mm, thickness: 10 mm, joint_gap: 0 mm, front_corrosion_rate: 0.12 mm/year,
    back_corrosion_rate: 0.19 mm/year, service_life: 50 year}
- id: pipe-corroded-through
  method: sheet_pile.section
  given: {<<: *pipe, back_corrosion_rate: 0.2 mm/year}
  refused: "thickness: corrosion leaves no wall"
- id: key-of-another-shape
  method: sheet_pile.section
  given: {<<: *u, shape: hat}
  refused: "modulus_efficiency: given for the shape `hat`"
- id: u-shape-without-efficiencies
  method: sheet_pile.section
  given: {<<: *hat, shape: u}
  refused: "second_moment_efficiency: missing"

- id: named-layers-by-level-and-other-ground-in-front
  method: sheet_pile.anchored
  given: &wall
    top_level: 3 m
    seabed_level: -5 m
    layers:
      - &fill {name: Backfill, bottom_level: -3 m, replaces: true, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3,
        friction_angle: 35 deg, wall_friction: 15 deg}
      - {name: Mud, top_level: -1 m, bottom_level: -2 m}
      - &clay {name: Clay, bottom_level: -7 m, unit_weight: 17 kN/m^3, saturated_unit_weight: 17 kN/m^3, cohesion: 45 kN/m^2}
      - &sand {name: Sand, bottom_level: -25 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 34 deg,
        wall_friction: 15 deg}
    front_layers: [{<<: *sand, name: Rubble, bottom_level: -6 m, friction_angle: 40 deg}, *clay, *sand]
    residual_level: 1 m
    front_level: 0 m
    water_unit_weight: 10.1 kN/m^3
    surcharge: 10 kN/m^2
    seismic_coefficient: 0.1
    dynamic_step: 2.5 m
    tie_level: 1.5 m
    penetration: &factors {adjustment_factor: 1.2, load_factor: 1, resistance_factor: 1}
  absent: ["active_coefficient[3]", "active_coefficient[4]", "passive_coefficient[2]"]
- id: dry-ground-with-the-tie-at-the-top
  method: sheet_pile.anchored
  given: &dry {top_level: 0 m, seabed_level: -4 m, layers: [*sand], tie_level: 0 m, penetration: *factors}
- id: short-and-weak
  method: sheet_pile.anchored
  given: {<<: *dry, embedment: 0.6 m, section_modulus: 100 cm^3/m, bending: {allowable_stress: 140 N/mm^2}}
  failed: [bending, embedment, penetration]
- id: long-enough-but-ending-in-soft-clay
  method: sheet_pile.anchored
  given:
    <<: *dry
    layers: [{<<: *sand, bottom_level: -5.5 m}, &soft {<<: *clay, bottom_level: -25 m, cohesion: 8 kN/m^2}]
    embedment: 4 m
  failed: [penetration]
- id: limp-wall-by-rowe
  method: sheet_pile.anchored
  given: {<<: *dry, seabed_level: -9 m, rowe_modulus: 60 MN/m^3, new_second_moment: 8740 cm^4/m}
  warnings: [rowe_reduces]
- id: clay-under-sand-that-presses-less-than-at-rest
  method: sheet_pile.anchored
  given:
    <<: *dry
    layers: [{<<: *sand, bottom_level: -4 m}, {<<: *clay, bottom_level: -6 m}, {<<: *sand, bottom_level: -13 m, unit_weight: 22 kN/m^3},
      {<<: *clay, name: Deep clay, bottom_level: -16 m}, {<<: *clay, name: Deeper clay, bottom_level: -20 m}]
    seismic_coefficient: 0.1
    embedment: 13 m
  absent: ["active_coefficient[2]", "active_coefficient[4]", "active_coefficient[5]", "passive_coefficient[1]",
    "passive_coefficient[3]", "passive_coefficient[4]"]
  warnings: [below_static]
- id: sea-below-the-seabed-and-no-dynamic-water
  method: sheet_pile.anchored
  given:
    {<<: *dry, residual_level: -2 m, front_level: -5 m, water_unit_weight: 10 kN/m^3, seismic_coefficient: 0.1,
    apparent_seismic: simple, support: free_earth}
- id: greater-moment-in-a-soft-layer
  method: sheet_pile.anchored
  given:
    <<: *dry
    layers:
      - &upper {bottom_level: -4 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}
      - {bottom_level: -4.2 m, unit_weight: 18 kN/m^3, cohesion: 60 kN/m^2}
      - {bottom_level: -12 m, unit_weight: 18 kN/m^3, cohesion: 18 kN/m^2}
      - {bottom_level: -14 m, unit_weight: 18 kN/m^3, cohesion: 8 kN/m^2}
      - *sand
    support: free_earth
    section_modulus: 900 cm^3/m
    bending: {allowable_stress: 180 N/mm^2}
  warnings: [greater_below]
  doubt: greater_below
  sound: {layers: [*upper, *sand]}
- id: clay-at-the-seabed-that-gives-no-support
  method: sheet_pile.anchored
  given:
    {<<: *dry, layers: [*upper, {<<: *soft, bottom_level: -4.41 m}, *sand], section_modulus: 900 cm^3/m,
    bending: {allowable_stress: 180 N/mm^2}}
  warnings: [soft_support]
  doubt: soft_support
  sound: {layers: [*upper, {<<: *soft, bottom_level: -4.39 m}, *sand]}
- id: backfill-below-the-seabed
  method: sheet_pile.anchored
  given: {<<: *dry, layers: [{<<: *fill, bottom_level: -4.5 m}, *sand]}
  warnings: [backfill_in_front]
  doubt: backfill_in_front
  sound: {layers: [{<<: *fill, bottom_level: -4 m}, *sand]}
- id: layer-without-strength
  method: sheet_pile.anchored
  given: {<<: *dry, layers: [{bottom_level: -1 m, unit_weight: 16 kN/m^3}, *sand]}
  warnings: [no_strength]
  doubt: no_strength
  sound: {layers: [{bottom_level: -1 m, unit_weight: 16 kN/m^3, cohesion: 5 kN/m^2}, *sand]}
- id: rough-in-front
  method: sheet_pile.anchored
  given: {<<: *dry, layers: [{<<: *sand, wall_friction: 17.5 deg}]}
  warnings: [rough_passive]
  doubt: rough_passive
  sound: {layers: [{<<: *sand, wall_friction: 17 deg}]}
- id: soft-clay-without-end
  method: sheet_pile.anchored
  given: {<<: *dry, layers: [*soft]}
  refused: "layers: they do not reach down to where the moments about the tie balance"
- id: toe-below-the-layers
  method: sheet_pile.anchored
  given: {<<: *dry, embedment: 21.01 m}
  refused: "layers: they do not reach down to the toe"
- id: toe-below-the-layers-in-front
  method: sheet_pile.anchored
  given: {<<: *dry, embedment: 3 m, front_layers: [{<<: *sand, bottom_level: -6 m}]}
  refused: "front_layers: they do not reach down to the toe"
- id: layers-that-end-at-the-seabed
  method: sheet_pile.anchored
  given: {<<: *dry, seabed_level: -25 m}
  refused: "layers: they do not reach down to the toe"
- id: tie-too-low
  method: sheet_pile.anchored
  given: {<<: *dry, tie_level: -2.7 m}
  refused: "tie_level: the load above the seabed does not turn the toe seaward"
- id: tie-above-the-ground
  method: sheet_pile.anchored
  given: {<<: *dry, tie_level: 0.1 m}
  refused: "tie_level: not between the seabed and the ground"
- id: seabed-above-the-ground
  method: sheet_pile.anchored
  given: {<<: *dry, seabed_level: 4 m}
  refused: "seabed_level: not below the ground"
- id: residual-level-alone
  method: sheet_pile.anchored
  given: {<<: *dry, residual_level: -1 m}
  refused: "front_level: missing"
- id: residual-level-below-the-sea
  method: sheet_pile.anchored
  given: {<<: *wall, residual_level: -0.1 m}
  refused: "residual_level: below the water in front"
- id: sea-above-the-ground
  method: sheet_pile.anchored
  given: {<<: *dry, front_level: 0.1 m}
  refused: "front_level: above the ground behind the wall"
- id: rowe-on-another-support
  method: sheet_pile.anchored
  given: {<<: *dry, support: balance, rowe_modulus: 28 MN/m^3, new_second_moment: 24400 cm^4/m}
  refused: "rowe_modulus: given together with `support: balance`"
- id: rowe-without-a-stiffness
  method: sheet_pile.anchored
  given: {<<: *dry, rowe_modulus: 28 MN/m^3}
  refused: "new_second_moment: missing"
- id: bending-without-a-modulus
  method: sheet_pile.anchored
  given: {<<: *dry, bending: {allowable_stress: 180 N/mm^2}}
  refused: "section_modulus: missing"
- id: allowable-stress-with-a-factor
  method: sheet_pile.anchored
  given: {<<: *dry, section_modulus: 900 cm^3/m, bending: {allowable_stress: 180 N/mm^2, adjustment_factor: 1.1}}
  refused: "adjustment_factor: given together with `allowable_stress`"
- id: yield-stress-without-a-factor
  method: sheet_pile.anchored
  given: {<<: *dry, section_modulus: 900 cm^3/m, bending: {yield_stress: 295 N/mm^2}}
  refused: "adjustment_factor: missing"
- id: friction-no-more-than-the-seismic-angle
  method: sheet_pile.anchored
  given: {<<: *dry, seismic_coefficient: 0.5, layers: [{<<: *sand, friction_angle: "=atan(0.5)"}]}
  refused: "friction_angle: the ground itself cannot stand"
- id: angles-that-make-a-right-angle
  method: sheet_pile.anchored
  given: {<<: *dry, layers: [{<<: *sand, friction_angle: 45 deg, wall_friction: 45 deg}]}
  refused: makes 90° or more
- id: clay-with-no-failure-angle
  method: sheet_pile.anchored
  given: {<<: *dry, seismic_coefficient: 0.25, layers: [{<<: *soft, bottom_level: -4 m}, *sand]}
  refused: "layers[1].cohesion: too small for the clay to have a failure angle"
- id: too-many-strips-of-water
  method: sheet_pile.anchored
  given: {<<: *dry, seabed_level: -41 m, front_level: 0 m, layers: [{<<: *sand, bottom_level: -90 m}], seismic_coefficient: 0.1,
    dynamic_step: 0.1 m}
  refused: more than 400 strips

- id: clay-that-balances-at-the-seabed
  method: sheet_pile.cantilever
  given: &free
    {top_level: 0 m, seabed_level: -3 m, layers: [{<<: *clay, bottom_level: -20 m, cohesion: 18 kN/m^2}], subgrade_modulus: 8000 kN/m^3,
    second_moment: 20000 cm^4/m}
- id: soft-layer-in-the-embedment
  method: sheet_pile.cantilever
  given:
    {<<: *free, layers: [{<<: *sand, bottom_level: -5 m}, *soft], head_load: 5 kN/m, embedment: 3 m, allowable_deflection: 5 mm,
    section_modulus: 100 cm^3/m, bending: {allowable_stress: 180 N/mm^2}}
  warnings: [loaded_again]
  doubt: loaded_again
  sound: {embedment: 2 m}
  failed: [bending, deflection, embedment]
- id: soft-layer-just-below-the-toe
  method: sheet_pile.cantilever
  given: {<<: *free, layers: [{<<: *sand, bottom_level: -11 m}, *soft], embedment: 8 m}
- id: stiffer-for-its-corrosion
  method: sheet_pile.cantilever
  given: {<<: *free, new_second_moment: 19999 cm^4/m}
  refused: "new_second_moment: less than the corroded"
- id: no-balance
  method: sheet_pile.cantilever
  given: {<<: *free, layers: [*soft]}
  refused: do not reach down to where the passive pressure meets the load
- id: no-load
  method: sheet_pile.cantilever
  given: {<<: *free, layers: [{<<: *clay, bottom_level: -20 m}]}
  refused: no load acts on the wall
- id: toe-below-the-layers
  method: sheet_pile.cantilever
  given: {<<: *free, layers: [{<<: *sand, bottom_level: -6 m}]}
  refused: do not reach down to the toe

- id: skew-and-inclined-rod-that-fails
  method: sheet_pile.tie
  given: &rod
    {tie_reaction: 200 kN/m, spacing: 2 m, inclination: 10 deg, skew: 20 deg, tractive_force: 350 kN, sharing_ties: 2, diameter: 42 mm,
    corrosion: 1 mm, corrosion_rate: 0.03 mm/year, service_life: 50 year, tension: {allowable_stress: 176 N/mm^2},
    waling: {section_modulus: 195 cm^3, allowable_stress: 140 N/mm^2}}
  failed: [tension, waling]
- id: rod-corroded-through
  method: sheet_pile.tie
  given: {<<: *rod, corrosion: 19.5 mm}
  refused: corrosion leaves no rod
- id: cable-with-a-diameter
  method: sheet_pile.tie
  given: {<<: *rod, tension: {yield_load: 1000 kN, adjustment_factor: 1.67}}
  refused: "diameter: given for a cable"
- id: rod-without-a-diameter
  method: sheet_pile.tie
  given: {tie_reaction: 200 kN/m, spacing: 2 m, tension: {allowable_stress: 176 N/mm^2}}
  refused: "diameter: missing"
- id: rate-without-a-life
  method: sheet_pile.tie
  given: {tie_reaction: 200 kN/m, spacing: 2 m, diameter: 42 mm, corrosion_rate: 0.03 mm/year, tension: {allowable_stress: 176 N/mm^2}}
  refused: "service_life: missing"

- id: chang-with-everything-failing
  method: sheet_pile.anchor_pile
  given: &pile
    {top_level: 3 m, seabed_level: -5 m, layers: [*sand], tie_level: 1.5 m, horizontal_load: 250 kN, diameter: 600 mm,
    second_moment: 60000 cm^4, new_second_moment: 73000 cm^4, model: chang, subgrade_modulus: 15000 kN/m^3, embedment: 4 m,
    distance: 7 m, allowable_deflection: 5 mm, section_modulus: 500 cm^3, bending: {allowable_stress: 140 N/mm^2}}
  warnings: [unconfirmed]
  failed: [bending, deflection, distance, embedment]
- id: planes-through-clay-in-an-earthquake
  method: sheet_pile.anchor_pile
  given:
    {top_level: 3 m, seabed_level: -5 m, layers: [{<<: *fill, bottom_level: 0.5 m}, *clay, *sand], tie_level: 1.5 m,
    seismic_coefficient: 0.1, horizontal_load: 250 kN, diameter: 600 mm, second_moment: 60000 cm^4, model: phri_c,
    c_type_modulus: 2000 kN/m^2.5}
- id: passive-plane-from-clay-below-the-seabed
  method: sheet_pile.anchor_pile
  given:
    {top_level: 3 m, seabed_level: 0.5 m, layers: [{<<: *fill, bottom_level: 0.5 m}, *clay], residual_level: 1 m, tie_level: 1.5 m,
    water_unit_weight: 10 kN/m^3, seismic_coefficient: 0.1, horizontal_load: 250 kN, diameter: 600 mm, second_moment: 60000 cm^4,
    model: phri_c, c_type_modulus: 2000 kN/m^2.5}
- id: wider-for-its-corrosion
  method: sheet_pile.anchor_pile
  given: {<<: *pile, new_diameter: 599 mm}
  refused: "new_diameter: less than the corroded"
- id: modulus-of-another-model
  method: sheet_pile.anchor_pile
  given: {<<: *pile, c_type_modulus: 2000 kN/m^2.5}
  refused: "c_type_modulus: given for the model `chang`"
- id: model-without-its-modulus
  method: sheet_pile.anchor_pile
  given: {<<: *pile, model: phri_s}
  refused: "s_type_modulus: missing"
- id: layers-above-the-seabed
  method: sheet_pile.anchor_pile
  given: {<<: *pile, layers: [*fill]}
  refused: do not reach down to the seabed
- id: passive-plane-below-the-layers
  method: sheet_pile.anchor_pile
  given: {<<: *pile, seabed_level: 0 m, layers: [{<<: *sand, bottom_level: 0 m}]}
  refused: do not reach down to the foot of the failure plane

- id: clay-in-an-earthquake-from-the-ground
  method: sheet_pile.anchor_wall
  given:
    {top_level: 3 m, seabed_level: -5 m, layers: [{<<: *clay, bottom_level: 0.5 m, cohesion: 15 kN/m^2}, *sand], tie_reaction: 60 kN/m,
    spacing: 2 m, wall_top_level: 2 m, wall_bottom_level: -1 m, pulling: *factors, pressure_from: ground, seismic_coefficient: 0.1}
  absent: ["active_coefficient[1]", "passive_coefficient[1]"]
- id: far-from-the-wall
  method: sheet_pile.anchor_wall
  given: &slab
    {top_level: 3 m, seabed_level: -5 m, layers: [*sand], tie_reaction: 60 kN/m, spacing: 2 m, wall_top_level: 1 m,
    wall_bottom_level: -1 m, pulling: *factors, distance: 20 m}
- id: deep-slab-with-the-pressure-from-the-surface
  method: sheet_pile.anchor_wall
  given: {<<: *slab, wall_top_level: 0.99 m, pressure_from: ground}
  warnings: [deep_slab]
  doubt: deep_slab
  sound: {wall_top_level: 1 m}
- id: nothing-left-to-resist
  method: sheet_pile.anchor_wall
  given: {<<: *slab, distance: 2.5 m}
  absent: [pulling_ratio]
  failed: [pulling]
- id: within-the-sliding-wedge
  method: sheet_pile.anchor_wall
  given: {<<: *slab, distance: 2.3 m}
  refused: "distance: the slab stands in the wedge"
- id: slab-upside-down
  method: sheet_pile.anchor_wall
  given: {<<: *slab, wall_bottom_level: 2 m}
  refused: not below the top of the slab
- id: slab-below-the-seabed
  method: sheet_pile.anchor_wall
  given: {<<: *slab, wall_bottom_level: -5 m}
  refused: "wall_bottom_level: not between the seabed and the ground"
