# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: coupled_piles
    method: batter.coupled_piles
    given:
      horizontal_load: 60 tf
      youngs_modulus: 2.1e6 kgf/cm^2
      pairs:
        - vertical_load: 110 tf
          piles:
            - {rake: -7 deg, area: 139 cm^2, free_length: 15 m, embedment: 18 m}
            - {rake: 20 deg, area: 139 cm^2, free_length: 14 m, embedment: 18 m}
        - vertical_load: 95 tf
          piles:
            - {rake: -20 deg, area: 139 cm^2, free_length: 13 m, embedment: 18 m}
            - {rake: 10 deg, area: 139 cm^2, free_length: 9 m, embedment: 18 m}
  - id: stability
    method: batter.stability
    given:
      horizontal_load: 150 tf
      load_height: 31 m
      vertical_load: 888 tf
      vertical_load_arm: 9.3 m
      friction_coefficient: 0.5
      uplift_rows:
        - {pile_count: 4, diameter: 0.8 m, clay_length: 20 m, cohesion: 0.5 tf/m^2, arm: 18 m}
