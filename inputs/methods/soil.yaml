# One chapter for each method of the family. `keisansho new METHOD` starts from these.
# example:synthetic.xml is a made-up boring log that comes with the program. It must not be used for design.
chapters:
  - id: boring_log
    method: soil.boring_log
    given:
      file: example:synthetic.xml
  - id: liquefaction
    method: soil.liquefaction
    given:
      motion: level_1
      seismic_coefficient: 0.18
      top_level: +3.5 m
      water_level: +0.6 m
      layers:
        - name: {ja: 埋土, en: Fill}
          bottom_level: -4.0 m
          soil: sand
          unit_weight: 18.0 kN/m^3
          saturated_unit_weight: 20.0 kN/m^3
          fines_content: 8 %
        - {name: {ja: 粘土, en: Clay}, bottom_level: -8.0 m, soil: clay, saturated_unit_weight: 16.0 kN/m^3}
        - {name: {ja: シルト質砂, en: Silty sand}, bottom_level: -19.0 m, soil: sand, saturated_unit_weight: 19.0 kN/m^3, fines_content: 25 %}
      tests:
        - {level: +1.2 m, n_value: 5}
        - {level: -0.8 m, n_value: 6}
        - {level: -2.8 m, n_value: 9}
        - {level: -5.8 m, n_value: 2}
        - {level: -9.8 m, n_value: 8}
        - {level: -13.8 m, n_value: 24}
        - {level: -17.8 m, n_value: 12}
      allowable_index: 5
