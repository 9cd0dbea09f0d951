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
