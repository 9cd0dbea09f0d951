- id: mixed-members
  method: sharing.by_stiffness
  given:
    horizontal_load: 400 kN
    youngs_modulus: 200 GPa
    members:
      - {second_moment: 100533 cm^4, length: 14 m, count: 3}
      - {second_moment: 100533 cm^4, length: 6 m, head: free}
      - {stiffness: 900 kN/m}
- id: stiffness-twice
  method: sharing.by_stiffness
  given: {horizontal_load: 4 tf, members: [{stiffness: 9 tf/m, second_moment: 1 m^4, length: 1 m}]}
  refused: given together with `stiffness`
- id: no-modulus
  method: sharing.by_stiffness
  given: {horizontal_load: 4 tf, members: [{second_moment: 1 m^4, length: 1 m}]}
  refused: "youngs_modulus: missing"
- id: opposed-loads-on-four-blocks
  method: sharing.blocks
  given:
    bents: [{position: 0 m, stiffness: 500 tf/m}, {position: 8 m, stiffness: 700 tf/m}, {position: 11 m, stiffness: 700 tf/m},
      {position: 19 m, stiffness: 900 tf/m}, {position: 22 m, stiffness: 700 tf/m}, {position: 28 m, stiffness: 700 tf/m},
      {position: 31 m, stiffness: 300 tf/m}, {position: 45 m, stiffness: 700 tf/m}]
    joints: [{position: 10 m}, {position: 20 m}, {position: 30 m}]
    loads: [{position: -2 m, horizontal_load: 50 tf}, {position: 24 m, horizontal_load: -30 tf}]
  adopt: {joint_shear: [~, 1 tf]}
  warnings: [adopted_far]
- id: no-load
  method: sharing.blocks
  given:
    bents: &two [{position: 0 m, stiffness: 500 tf/m}, {position: 8 m, stiffness: 700 tf/m}]
    loads: [{position: 2 m, horizontal_load: 0 tf}]
- id: block-on-one-bent
  method: sharing.blocks
  given: {bents: *two, joints: [{position: 4 m}], loads: [{position: 2 m, horizontal_load: 1 tf}]}
  refused: block 2 can turn freely
- id: load-on-a-joint
  method: sharing.blocks
  given: {bents: *two, joints: [{position: 0.3 m}], loads: [{position: 30 cm, horizontal_load: 1 tf}]}
  refused: "loads[1].position: on a joint"
- id: joints-out-of-order
  method: sharing.blocks
  given: {bents: *two, joints: [{position: 4 m}, {position: 3 m}], loads: [{position: 2 m, horizontal_load: 1 tf}]}
  refused: "joints[2].position: not beyond"
- id: long-with-an-inner-peak
  method: sharing.elastic_bed
  given: &bed {horizontal_load: 95 tf, length: 290 m, youngs_modulus: 210000 kgf/cm^2, second_moment: 7.419e8 cm^4,
    bed_modulus: 36.30 kgf/cm^2, bent_spacing: 4.0 m, load_position: 60 m}
- id: load-at-the-start
  method: sharing.elastic_bed
  given: {<<: *bed, length: 27 m, load_position: 0 m}
- id: load-at-the-end
  method: sharing.elastic_bed
  given: {<<: *bed, length: 60 m}
- id: centre-as-typed
  method: sharing.elastic_bed
  given: {<<: *bed, length: 120 m}
- id: too-long
  method: sharing.elastic_bed
  given: {<<: *bed, length: 400 m}
  refused: above the limit of 15
- id: load-off-the-beam
  method: sharing.elastic_bed
  given: {<<: *bed, length: 27 m}
  refused: beyond the end

# The limits of what the methods assume.
- id: slender-beam-on-few-bents
  method: sharing.elastic_bed
  given:
    horizontal_load: 95 tf
    length: 27 m
    youngs_modulus: 25 GPa
    second_moment: 0.01 m^4
    bed_modulus: 10000 kN/m^2
    bent_spacing: 5 m
  doubt: sparse_bents
  sound: {bent_spacing: 4.9 m}
  warnings: [sparse_bents]
- id: load-from-another-origin
  method: sharing.blocks
  given:
    bents:
      - {position: -6 m, stiffness: 724 tf/m}
      - {position: 0 m, stiffness: 724 tf/m}
      - {position: 6 m, stiffness: 724 tf/m}
    loads: [{position: 12.1 m, horizontal_load: 107 tf}]
  doubt: off_the_deck
  sound: {loads: [{position: 12 m, horizontal_load: 107 tf}]}
  warnings: [off_the_deck]
