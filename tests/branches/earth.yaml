- id: steep-overhang-under-falling-ground
  method: earth.pressure
  given:
    top_level: 102.35 m
    layers: [&sand {thickness: 4 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 35 deg,
      wall_friction: 10 deg}]
    wall_angle: -30 deg
    ground_slope: -25 deg
    surcharge: 15 kN/m^2
- id: rising-ground-behind-a-vertical-wall
  method: earth.pressure
  given: {top_level: 4 m, layers: [*sand], ground_slope: 20 deg}
- id: rough-passive-on-a-battered-face
  method: earth.pressure
  given:
    side: passive
    top_level: 0 m
    layers: [{<<: *sand, wall_friction: 20 deg}]
    wall_angle: 30 deg
    water_level: -1 m
    water_unit_weight: 1.0 tf/m^3
  warnings: [rough_passive]
  doubts: [rough_passive]
- id: passive-clay
  method: earth.pressure
  given: {side: passive, top_level: 0 m, layers: [&clay {thickness: 2 m, unit_weight: 16 kN/m^3, cohesion: 30 kN/m^2}]}
  absent: [vertical_force_level]
- id: clay-that-stands-by-itself
  method: earth.pressure
  given: {top_level: 0 m, layers: [*clay]}
  absent: [force_level, vertical_force_level]
- id: thin-layers-and-water-on-a-border
  method: earth.pressure
  given:
    top_level: 0.3 m
    layers: [{<<: *sand, thickness: 0.1 m}, {<<: *sand, thickness: 20 cm}, {<<: *sand, thickness: 0.2 m, friction_angle: 28 deg},
      {<<: *sand, thickness: 20 m}]
    water_level: 0 m
    seismic_coefficient: 0.1
  warnings: [unconfirmed]
- id: ground-that-cannot-stand
  method: earth.pressure
  given: {top_level: 0 m, layers: [*sand, {<<: *sand, friction_angle: 15 deg}], seismic_coefficient: 0.3}
  refused: "layers[2].friction_angle: the ground itself cannot stand"
- id: no-wedge
  method: earth.pressure
  given:
    top_level: 0 m
    layers: [{<<: *sand, friction_angle: 50 deg, wall_friction: 50 deg}]
    wall_angle: 30 deg
    seismic_coefficient: 0.3
  refused: no wedge of soil
- id: passive-without-bound
  method: earth.pressure
  given: {side: passive, top_level: 0 m, layers: [{<<: *sand, friction_angle: 50 deg, wall_friction: 50 deg}]}
  refused: no finite passive pressure
- id: clay-in-an-earthquake
  method: earth.pressure
  given: {top_level: 0 m, layers: [*sand, {<<: *clay, cohesion: 40 kN/m^2}], seismic_coefficient: 0.1}
  absent: ["coefficient[2]"]
- id: passive-clay-in-an-earthquake
  method: earth.pressure
  given: {side: passive, top_level: 0 m, layers: [*clay], seismic_coefficient: 0.1}
  absent: ["coefficient[1]", vertical_force_level]
- id: clay-with-no-failure-angle
  method: earth.pressure
  given: &soft {top_level: 0 m, layers: [{<<: *clay, cohesion: 3 kN/m^2}], seismic_coefficient: 0.2}
  refused: "layers[1].cohesion: too small for the clay to have a failure angle"
- id: clay-with-an-assumed-failure-angle
  method: earth.pressure
  given: {<<: *soft, clay_failure_angle: 30 deg}
  absent: ["coefficient[1]", vertical_force_level]
  warnings: [assumed_clay_angle]
- id: clay-with-friction-in-an-earthquake
  method: earth.pressure
  given: {top_level: 0 m, layers: [{<<: *clay, friction_angle: 10 deg}], seismic_coefficient: 0.1}
  refused: "layers[1].cohesion: cannot be allowed for together with friction"
- id: clay-with-wall-friction
  method: earth.pressure
  given: {top_level: 0 m, layers: [{<<: *sand, cohesion: 10 kN/m^2}]}
  refused: "layers[1].cohesion: cannot be allowed for with wall friction"
- id: clay-under-a-slope
  method: earth.pressure
  given: {top_level: 0 m, layers: [*clay], ground_slope: 5 deg}
  refused: "layers[1].cohesion: cannot be allowed for in this case"
- id: named-layers-by-level
  method: earth.pressure
  given: &by_level
    top_level: 3 m
    bottom_level: -8 m
    water_level: 0.6 m
    water_unit_weight: 10.1 kN/m^3
    seismic_coefficient: 0.1
    layers:
      - {name: Backfill, bottom_level: -5 m, replaces: true, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3,
        submerged_unit_weight: 10 kN/m^3, friction_angle: 40 deg, wall_friction: 15 deg}
      - {name: Mud, top_level: -2 m, bottom_level: -4 m}
      - {name: Sand, bottom_level: -12 m, saturated_unit_weight: 20 kN/m^3, friction_angle: 32 deg, wall_friction: 15 deg}
      - {name: Rock, bottom_level: -20 m}
- id: wall-below-the-layers
  method: earth.pressure
  given: {<<: *by_level, bottom_level: -20.01 m}
  refused: "layers: they end at -20.000 m"
- id: wall-of-no-height
  method: earth.pressure
  given: {<<: *by_level, bottom_level: 3 m}
  refused: "bottom_level: not below the ground surface"
- id: dry-without-a-weight
  method: earth.pressure
  given: {<<: *by_level, water_level: -6 m}
  refused: "layers[3].unit_weight: missing"
- id: submerged-weight-as-heavy-as-the-saturated
  method: earth.pressure
  given: {top_level: 0 m, water_level: 0 m, layers: [{<<: *sand, submerged_unit_weight: 20 kN/m^3}]}
  refused: not less than the saturated weight
- id: submerged-weight-that-does-not-agree
  method: earth.pressure
  given: {top_level: 0 m, water_level: 0 m, water_unit_weight: 10 kN/m^3, layers: [{<<: *sand, submerged_unit_weight: 8.9 kN/m^3}]}
  doubt: buoyancy_differs
  sound: {layers: [{<<: *sand, submerged_unit_weight: 9.1 kN/m^3}]}
  warnings: [buoyancy_differs]
- id: wet-without-a-saturated-weight
  method: earth.pressure
  given: {top_level: 0 m, layers: [*clay], water_level: -1 m}
  refused: "saturated_unit_weight: missing"
- id: buoyant-weight-given
  method: earth.pressure
  given: {top_level: 0 m, layers: [{<<: *sand, saturated_unit_weight: 10 kN/m^3}], water_level: -1 m}
  refused: no heavier than water
- id: wall-rougher-than-the-soil
  method: earth.pressure
  given: {top_level: 0 m, layers: [{<<: *sand, wall_friction: 36 deg}]}
  refused: greater than the friction angle

- id: level-given-on-a-dry-seabed
  method: earth.residual_water
  given: {front_level: -1 m, bottom_level: -1 m, residual_level: 2 m, water_unit_weight: 1.03 tf/m^3}
- id: no-head
  method: earth.residual_water
  given: {front_level: 0 m, bottom_level: -5 m, residual_level: 0 m}
  absent: [force_level]
  warnings: [unconfirmed]
- id: level-alone
  method: earth.residual_water
  given: {front_level: 0 m, high_water_level: 1.8 m, residual_ratio: 0.5, water_unit_weight: 10.1 kN/m^3}
- id: both-levels
  method: earth.residual_water
  given: {front_level: 0 m, bottom_level: -5 m, residual_level: 1 m, high_water_level: 2 m}
  refused: given together with `residual_level`
- id: tide-below-the-front
  method: earth.residual_water
  given: {front_level: 0 m, bottom_level: -5 m, high_water_level: -2 m}
  refused: "high_water_level: below the water in front"
- id: bottom-out-of-the-water
  method: earth.residual_water
  given: {front_level: 0 m, bottom_level: 5 m, high_water_level: 2 m}
  refused: above the water in front

- id: face-that-just-touches-the-water
  method: earth.dynamic_water
  given: {seismic_coefficient: 0.6, water_level: 1 m, seabed_level: -9 m, bottom_level: 1 m}
  warnings: [unconfirmed, unusual]
- id: no-earthquake
  method: earth.dynamic_water
  given: {seismic_coefficient: 0, water_level: 1 m, seabed_level: -9 m, water_unit_weight: 10.1 kN/m^3}
- id: dry-seabed
  method: earth.dynamic_water
  given: {seismic_coefficient: 0.1, water_level: 1 m, seabed_level: 1 m}
  refused: not below the water
- id: face-in-the-ground
  method: earth.dynamic_water
  given: {seismic_coefficient: 0.1, water_level: 1 m, seabed_level: -9 m, bottom_level: -10 m}
  refused: outside the water

# Each limit of what the methods assume, from both sides.
- id: customary-wall-friction-in-loose-sand
  method: earth.pressure
  given: {side: passive, top_level: 0 m, layers: [{<<: *sand, friction_angle: 25 deg, wall_friction: 15 deg}]}
  warnings: [rough_passive]
  doubts: []
- id: slope-at-the-friction-angle
  method: earth.pressure
  given: {top_level: 0 m, layers: [&dry {thickness: 4 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg, wall_friction: 15 deg}], ground_slope: -30 deg}
- id: slope-too-steep-to-stand
  method: earth.pressure
  given: {side: passive, top_level: 0 m, layers: [*dry], ground_slope: 31 deg}
  warnings: [steep_ground]
  doubts: [steep_ground]
- id: saturated-a-little-lighter
  method: earth.pressure
  given: {top_level: 0 m, water_level: -1 m, layers: [{<<: *dry, saturated_unit_weight: 16.3 kN/m^3}]}
  warnings: [unconfirmed]
  doubts: []
- id: saturated-much-lighter
  method: earth.pressure
  given: {top_level: 0 m, water_level: -1 m, layers: [{<<: *dry, saturated_unit_weight: 16.1 kN/m^3}]}
  warnings: [lighter_when_saturated, unconfirmed]
  doubts: [lighter_when_saturated]
