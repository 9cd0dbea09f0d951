# One chapter for each method of the family. `keisansho new METHOD` starts from these.
chapters:
  - id: goda
    method: wave.goda
    given:
      water_level: +1.8 m
      seabed_level: -16.0 m
      base_level: -12.0 m
      mound_level: -10.5 m
      crown_level: +5.5 m
      width: 18.0 m
      footing: 1.5 m
      berm_width: 10.0 m
      significant_height: 6.0 m
      period: 12.0 s
      seabed_slope: 0.02
      wave_angle: 40 deg
  - id: caisson_breakwater
    method: wave.caisson_breakwater
    given:
      crown_level: +5.5 m
      top_level: +2.5 m
      base_level: -12.0 m
      seabed_level: -16.0 m
      high_water_level: +1.8 m
      low_water_level: +0.0 m
      spans_across: [4.4 m, 4.4 m, 4.4 m, 4.4 m]
      spans_along: [4.9 m, 4.9 m, 4.9 m, 4.9 m]
      outer_wall: 0.40 m
      partition: 0.20 m
      slab: 0.70 m
      lid: 0.50 m
      footing: 1.5 m
      concrete_unit_weight: 24.0 kN/m^3
      lid_unit_weight: 22.6 kN/m^3
      fill_unit_weight: 20.0 kN/m^3
      mound: {sea_berm: 8.5 m, harbour_berm: 8.0 m, sea_slope: 2, harbour_slope: 1.5, armour: 1.5 m}
