# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: by_stiffness
    method: sharing.by_stiffness
    given:
      horizontal_load: 43 tf
      youngs_modulus: 2.1e6 kgf/cm^2
      members:
        - {count: 5, second_moment: 100533 cm^4, length: 14.2 m}
        - {count: 5, second_moment: 100533 cm^4, length: 11.5 m}
        - {count: 5, second_moment: 100533 cm^4, length: 9.5 m, head: free}
  - id: blocks
    method: sharing.blocks
    given:
      bents:
        - {position: -24 m, stiffness: 724 tf/m}
        - {position: -12 m, stiffness: 724 tf/m}
        - {position: -6 m, stiffness: 724 tf/m}
        - {position: 0 m, stiffness: 724 tf/m}
        - {position: 6 m, stiffness: 724 tf/m}
        - {position: 12 m, stiffness: 724 tf/m}
        - {position: 24 m, stiffness: 724 tf/m}
      joints:
        - {position: -9 m}
        - {position: 9 m}
      loads:
        - {position: 1.45 m, horizontal_load: 107 tf}
  - id: elastic_bed
    method: sharing.elastic_bed
    given:
      horizontal_load: 95 tf
      length: 27 m
      youngs_modulus: 210000 kgf/cm^2
      second_moment: 7.419e8 cm^4
      bed_modulus: 36.30 kgf/cm^2
      bent_spacing: 4.0 m
      load_position: 5.5 m
