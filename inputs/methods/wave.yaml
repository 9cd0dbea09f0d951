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
