# One chapter for each method of the family. `keisansho new METHOD` starts from these.
chapters:
  - id: layout
    method: layout.pier
    given:
      deck_level: +3.5 m
      deck_width: 15 m
      girder_depth: 1.2 m
      bent_spacing: 5 m
      bent_count: 4
      high_water_level: +2.0 m
      low_water_level: 0.0 m
      seabed_level: -7.5 m
      slope: {gradient: 2}
      pile_diameter: 700 mm
      piles:
        - {position: 1.5 m, tip_level: -26 m}
        - {position: 7.5 m, tip_level: -26 m}
        - {position: 13.5 m, tip_level: -24 m}
      layers:
        - {name: {ja: 捨石, en: Rubble}, bottom_level: -7.5 m}
        - {name: {ja: 粘土, en: Clay}, bottom_level: -18 m}
        - {name: {ja: 砂, en: Sand}, bottom_level: -30 m}
      fender: {height: 0.6 m}
