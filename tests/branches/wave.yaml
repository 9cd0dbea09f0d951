- id: wall-on-the-seabed-taller-than-the-pressure
  method: wave.goda
  given: &wall {water_level: 0 m, seabed_level: -8 m, base_level: -8 m, crown_level: 6 m, width: 6 m, berm_width: 0 m,
    significant_height: 1.5 m, period: 6 s, seabed_slope: 0.01, water_unit_weight: 10.1 kN/m^3}
- id: broken-wave-on-a-steep-seabed-at-a-covered-wall
  method: wave.goda
  given: {<<: *wall, base_level: -4 m, crown_level: 0 m, berm_width: 12 m, significant_height: 5 m, period: 12 s,
    seabed_slope: 0.05, wave_angle: -90 deg, standing_factor: 0.8, breaking_factor: 0, uplift_factor: 0}
  warnings: [broken, steep_seabed]
- id: period-too-short-for-the-height
  method: wave.goda
  given: {<<: *wall, period: 3 s}
  warnings: [too_steep]
  doubt: too_steep
  sound: {period: 4 s}
- id: significant-height-as-the-highest
  method: wave.goda
  given: {<<: *wall, max_height: 1.5 m}
  warnings: [low_highest_wave]
  doubt: low_highest_wave
  sound: {max_height: 2.4 m}
- id: seabed-above-the-base
  method: wave.goda
  given: {<<: *wall, seabed_level: -7 m}
  refused: "seabed_level: above `base_level`"
- id: armour-below-the-base
  method: wave.goda
  given: {<<: *wall, mound_level: -9 m}
  refused: "mound_level: below `base_level`"
- id: dry-armour
  method: wave.goda
  given: {<<: *wall, mound_level: 0 m}
  refused: "mound_level: not below `water_level`"
- id: dry-base
  method: wave.goda
  given: {<<: *wall, base_level: 1 m}
  refused: "base_level: not below `water_level`"
- id: submerged-crown
  method: wave.goda
  given: {<<: *wall, crown_level: -0.1 m}
  refused: "crown_level: below `water_level`"
- id: heights-exchanged
  method: wave.goda
  given: {<<: *wall, max_height: 1 m}
  refused: less than `significant_height`
- id: no-berm
  method: wave.goda
  given: {water_level: 0 m, seabed_level: -8 m, base_level: -8 m, crown_level: 6 m, width: 6 m, significant_height: 1.5 m,
    period: 6 s, seabed_slope: 0.01}
  refused: "berm_width: missing"
- id: one-cell-without-footings-on-a-high-mound
  method: wave.caisson_breakwater
  given: &caisson {crown_level: 2.5 m, top_level: 1.5 m, base_level: -4 m, seabed_level: -15 m, high_water_level: 0.5 m,
    low_water_level: 0 m, spans_across: [5 m], spans_along: [4 m, 4 m], outer_wall: 0.4 m, partition: 0.2 m, slab: 0.5 m,
    lid: 0 m, footing: 0 m, concrete_unit_weight: 24 kN/m^3, lid_unit_weight: 22.6 kN/m^3, fill_unit_weight: 20 kN/m^3,
    mound: &mound {sea_berm: 4 m, harbour_berm: 3 m, sea_slope: 2, harbour_slope: 1.5, armour: 0.8 m}}
- id: caisson-on-the-seabed
  method: wave.caisson_breakwater
  given: {<<: *caisson, seabed_level: -4 m}
  refused: "base_level: not above `seabed_level`"
- id: no-cap
  method: wave.caisson_breakwater
  given: {<<: *caisson, crown_level: 1.5 m}
  refused: not above the caisson
- id: tide-over-the-crown
  method: wave.caisson_breakwater
  given: {<<: *caisson, high_water_level: 3 m}
  refused: "crown_level: below `high_water_level`"
- id: buried-caisson
  method: wave.caisson_breakwater
  given: {<<: *caisson, mound: {<<: *mound, armour: 5.5 m}}
  refused: reaches the top of the caisson
- id: cell-without-room
  method: wave.caisson_breakwater
  given: {<<: *caisson, spans_across: [0.4 m]}
  refused: the walls leave a cell no room
- id: surge-below-high-water
  method: wave.caisson_breakwater
  given: {<<: *caisson, highest_water_level: 0.49 m}
  refused: "highest_water_level: below `high_water_level`"
- id: high-water-not-checked
  method: wave.caisson_breakwater
  given: {<<: *caisson, checked_tides: [{water_level: 0 m}, {water_level: 0.49 m}]}
  warnings: [no_high_tide]
  doubt: no_high_tide
  sound: {checked_tides: [{water_level: 0.5 m}, {water_level: 0 m}]}
- id: surge-not-checked
  method: wave.caisson_breakwater
  given: {<<: *caisson, highest_water_level: 1.2 m, checked_tides: [{water_level: 0 m}, {water_level: 0.5 m}]}
  warnings: [no_high_tide]
  doubt: no_high_tide
  sound: {highest_water_level: 0.5 m}
- id: low-water-not-checked
  method: wave.caisson_breakwater
  given: {<<: *caisson, checked_tides: [{water_level: 0.5 m}, {water_level: 0.01 m}]}
  warnings: [no_low_tide]
  doubt: no_low_tide
  sound: {low_water_level: 0.01 m}
- id: top-under-low-water
  method: wave.caisson_breakwater
  given: {<<: *caisson, top_level: -0.01 m}
  warnings: [sunken_top]
  doubt: sunken_top
  sound: {top_level: 0 m}
- id: long-footing-on-a-thin-slab
  method: wave.caisson_breakwater
  given: {<<: *caisson, footing: 2.01 m}
  warnings: [long_footing]
  doubt: long_footing
  sound: {footing: 2 m}
- id: thin-layers-under-the-mound
  method: wave.caisson_breakwater
  given:
    <<: *caisson
    layers:
      - {name: 浚渫土, top_level: -12 m, bottom_level: -14 m}
      - {name: 粘土, bottom_level: -15.5 m}
      - {name: 砂, bottom_level: -25 m}
      - {bottom_level: -50 m}
      - {name: 岩, bottom_level: -60 m}
- id: layer-without-a-level
  method: wave.caisson_breakwater
  given: {<<: *caisson, layers: [{thickness: 20 m}]}
  refused: gives the layer no level
