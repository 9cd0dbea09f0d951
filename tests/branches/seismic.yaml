- id: thin-ground-without-n-values
  method: seismic.soil_springs
  given: &thin
    seabed_level: 1.5 m
    layers:
      - {bottom_level: 1.2 m, unconfined_strength: 40 kPa, deformation_modulus: 2 MPa}
      - {bottom_level: -0.5 m, unconfined_strength: 90 kPa, deformation_modulus: 30 MPa}
    diameter: 1500 mm
    thickness: 22 mm
    youngs_modulus: 200 GPa
    modulus_factor: 1
  warnings: [short_pile]
- id: tip-on-a-boundary-above-many-layers
  method: seismic.soil_springs
  given:
    <<: *thin
    tip_level: -4 m
    layers: [{name: 軟弱な沖積粘性土層（上部・貝殻混じり）, bottom_level: 1.4 m, n_value: 0, deformation_modulus: 1 MPa},
      {bottom_level: 1.3 m, n_value: 2}, {bottom_level: 1.2 m, n_value: 50}, {bottom_level: -4 m, n_value: 4},
      {bottom_level: -4.1 m, n_value: 5}, {bottom_level: -4.2 m, n_value: 6}, {bottom_level: -9 m, n_value: 7},
      {bottom_level: -30 m, n_value: 8}, {bottom_level: -31 m, n_value: 9}, {bottom_level: -80 m, n_value: 300}]
  warnings: [short_pile, soft_layer]
- id: no-n-value
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{bottom_level: -9 m, unconfined_strength: 40 kPa}]}
  refused: "layers[1].n_value: missing"
- id: no-stiffness
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{bottom_level: -9 m, n_value: 0}]}
  refused: gives the layer no stiffness
- id: depths-for-levels
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{bottom_level: 9 m, n_value: 5}]}
  refused: they all lie above the ground surface
- id: layers-out-of-order
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{bottom_level: -9 m, n_value: 5}, {bottom_level: -4 m, n_value: 5}]}
  refused: not below the layer before
- id: gap-under-the-seabed
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{top_level: 0 m, bottom_level: -20 m, n_value: 5}]}
  refused: no layer lies between +1.500 m
- id: dredged-and-replaced
  method: seismic.soil_springs
  given:
    <<: *thin
    layers:
      - {name: 捨石, bottom_level: -1 m, replaces: true, n_value: 30}
      - {name: 表土, top_level: 4 m, bottom_level: 2 m}
      - {name: シルト, top_level: 2 m, bottom_level: 0 m}
      - {name: 粘土, top_level: 0 m, bottom_level: -8 m, n_value: 1, cohesion: 30 kPa}
      - {name: 砂, top_level: -8 m, bottom_level: -20 m, n_value: 25, cohesion: 0 kPa}
- id: strengths-that-agree
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{thickness: 20 m, n_value: 5, unconfined_strength: 100 kPa, cohesion: 52.4 kPa}]}
- id: strengths-that-differ
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{thickness: 20 m, n_value: 5, unconfined_strength: 100 kPa, cohesion: 52.6 kPa}]}
  warnings: [two_strengths]
  doubts: [two_strengths]
- id: no-bore
  method: seismic.soil_springs
  given: {<<: *thin, thickness: 750 mm}
  refused: leaves no bore
- id: tip-in-the-water
  method: seismic.soil_springs
  given: {<<: *thin, tip_level: 1.5 m}
  refused: "tip_level: not below the seabed"
- id: tip-below-the-log
  method: seismic.soil_springs
  given: {<<: *thin, tip_level: -1 m}
  refused: below the last layer

- id: third-column-reversed-and-undamped
  method: seismic.record
  given: {file: motions/columns.txt, unit: m/s^2, skip_lines: 2, column: 3, scale: -2, damping_ratio: 0, periods: [0.001 s, 900 s]}
  warnings: [unusual, unusual_unit]
- id: times-read-as-acceleration
  method: seismic.record
  given: {file: motions/columns.txt, unit: g, skip_lines: 2, time_step: 20 ms, scale: 10}
  warnings: [only_rises, violent]
- id: shipped-motion
  method: seismic.record
  given: {file: "example:synthetic.csv", unit: gal}
  warnings: [synthetic]
- id: no-component
  method: seismic.record
  given: {file: motions/jma.csv}
  refused: "component: missing"
- id: no-unit
  method: seismic.record
  given: {file: motions/columns.txt}
  refused: "unit: missing"
- id: component-of-a-single-one
  method: seismic.record
  given: {file: motions/knet.NS, component: NS}
  refused: only for a JMA file or NIED's CSV, and this is a K-NET
- id: unit-of-a-peer-file
  method: seismic.record
  given: {file: motions/peer.AT2, unit: g}
  refused: only for plain text, and this is a PEER file
- id: scaled-twice
  method: seismic.record
  given: {file: motions/peer.AT2, scale: 2, target_peak: 100 Gal}
  refused: given together with `scale`
- id: scaled-to-nothing
  method: seismic.record
  given: {file: motions/peer.AT2, scale: 0}
  refused: leaves no motion
- id: time-as-the-column
  method: seismic.record
  given: {file: motions/columns.txt, unit: gal, column: 1}
  refused: column 1 is taken as time
- id: header-not-skipped
  method: seismic.record
  given: {file: motions/columns.txt, unit: gal}
  refused: "columns.txt:1: error: `Synthetic` is not a number"

- id: lone-elastic-pile-on-linear-springs
  method: seismic.pier_response
  given: &lone
    seabed_level: -3 m
    layers: [{bottom_level: -12 m, n_value: 10, unit_weight: 18 kN/m^3, shear_wave_velocity: 150 m/s}]
    head_level: 2 m
    piles: [{position: 0 m, tip_level: -10 m, diameter: 800 mm, thickness: 12 mm, moment_capacity: 10 kN*m}]
    youngs_modulus: 200 GPa
    deck: {weight: 200 kN}
    motion: {file: motions/knet.NS}
    element_length: 2 m
    springs: linear
    ground_model: elastic
    damping_periods: [0.6 s, 0.1 s]
    duration: 0.3 s
  absent: ["seabed_axial_time[1]"]
  warnings: [assumed, ends_early, piles_unchecked, shear_unchecked, unconfirmed, unusual]
  failed: [moment]
- id: five-tied-piles
  method: seismic.pier_response
  given:
    seabed_level: -3 m
    layers: [{bottom_level: -3.2 m, n_value: 2, unit_weight: 16 kN/m^3}, {bottom_level: -40 m, n_value: 30, unit_weight: 18 kN/m^3}]
    head_level: -2.5 m
    piles:
      - &pile {name: 最も海側にある杭の列の先頭, position: -9 m, tip_level: -10 m, diameter: 800 mm, thickness: 12 mm, axial_capacity: 900 tf}
      - {<<: *pile, position: -8 m}
      - {<<: *pile, position: 0 m, tip_level: -3.2 m}
      - {<<: *pile, position: 8 m}
      - {<<: *pile, position: 9 m}
    youngs_modulus: 200 GPa
    deck: {weight: 900 kN, youngs_modulus: 28 GPa, area: 1.2 m^2, second_moment: 0.15 m^4}
    motion: {file: motions/jma.csv, component: NS}
    element_length: 4 m
    springs: rigid
  absent: ["seabed_axial_time[3]"]
  warnings: [assumed, piles_unchecked, rigid_ties, shear_unchecked, static_modulus, unusual]
- id: shear-checked-over-a-base-within-the-log
  method: seismic.pier_response
  given:
    <<: *lone
    layers:
      - {name: 浚渫する層, bottom_level: -2 m}
      - {name: 砂, bottom_level: -30 m, n_value: 10, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, shear_wave_velocity: 150 m/s}
      - {name: 基盤, bottom_level: -40 m}
    base_level: -12 m
    piles: [{position: 0 m, tip_level: -10 m, diameter: 800 mm, thickness: 12 mm, axial_capacity: 900 kN, moment_capacity: 900 kN*m}]
    yield_stress: 235 MPa
    check_shear: true
  absent: ["seabed_axial_time[1]"]
  warnings: [assumed, ends_early, foundation_unchecked, unconfirmed, unusual]
- id: shear-without-a-yield-stress
  method: seismic.pier_response
  given: {<<: *lone, check_shear: true}
  refused: it gives the strength in shear
- id: no-unit-weight
  method: seismic.pier_response
  given: {<<: *lone, layers: [{bottom_level: -12 m, n_value: 10}]}
  refused: "layers[1].unit_weight: missing"
- id: base-below-the-log
  method: seismic.pier_response
  given: {<<: *lone, base_level: -13 m}
  refused: they end at -12.000 m
- id: base-in-the-water
  method: seismic.pier_response
  given: {<<: *lone, base_level: -3 m}
  refused: "base_level: not below the seabed"
- id: pile-through-the-base
  method: seismic.pier_response
  given: {<<: *lone, base_level: -9 m}
  refused: not above the base
- id: no-yield-stress
  method: seismic.pier_response
  given: {<<: *lone, pile_model: bilinear}
  refused: "yield_stress: missing"
- id: deck-without-a-section
  method: seismic.pier_response
  given: {<<: *lone, piles: [*pile, {<<: *pile, position: 0 m}]}
  refused: "deck.area: missing"
- id: piles-out-of-order
  method: seismic.pier_response
  given: {<<: *lone, piles: [*pile, *pile]}
  refused: not greater than the pile before
- id: head-under-the-seabed
  method: seismic.pier_response
  given: {<<: *lone, head_level: -3 m}
  refused: not above the seabed
- id: pile-in-the-water
  method: seismic.pier_response
  given: {<<: *lone, piles: [{<<: *pile, tip_level: -3 m}]}
  refused: "tip_level: not below the seabed"
- id: pile-on-the-base
  method: seismic.pier_response
  given: {<<: *lone, piles: [{<<: *pile, tip_level: -12 m}]}
  refused: not above the base
- id: levels-a-hair-apart
  method: seismic.pier_response
  given: {<<: *lone, piles: [{<<: *pile, tip_level: -11.999 m}]}
  refused: an element too short
- id: longer-than-the-record
  method: seismic.pier_response
  given: {<<: *lone, duration: 1 s}
  refused: which lasts 0.99 s
- id: shorter-than-a-step
  method: seismic.pier_response
  given: {<<: *lone, duration: 0.005 s}
  refused: shorter than one time step
- id: mesh-too-fine
  method: seismic.pier_response
  given: {<<: *lone, head_level: 40 m, element_length: 0.01 m}
  refused: more than 10,000 unknowns
- id: too-many-steps
  method: seismic.pier_response
  given: {<<: *lone, substeps: 100000}
  refused: time steps are more than
- id: pile-without-springs
  method: seismic.pier_response
  given: *lone
  adopt: {"horizontal_stiffness[1][1]": 0 tf/m}
  refused: pile 1 has no springs
- id: negative-damping
  method: seismic.pier_response
  given: *lone
  adopt: {mass_damping: -1 1/s}
  refused: the damping is negative

# Each limit of what the methods assume, from both sides.
- id: soft-layer-and-short-pile-at-their-limits
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{bottom_level: -20 m, n_value: 2}], tip_level: -7.1 m}
- id: soft-layer-and-short-pile-beyond-them
  method: seismic.soil_springs
  given: {<<: *thin, layers: [{bottom_level: -20 m, n_value: 1.9}], tip_level: -7.05 m}
  warnings: [short_pile, soft_layer]
  doubts: [short_pile, soft_layer]
