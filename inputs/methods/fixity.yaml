# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: ratio
    method: fixity.ratio
    given:
      soil: clay
      piles:
        - {free_length: 12.6 m}
        - {free_length: 9.2 m}
        - {free_length: 8.0 m}
  - id: well
    method: fixity.well
    given: {free_length: 6.0 m, embedment: 5.2 m, horizontal_load: 2 tf, diameter: 0.4 m}
  - id: chang
    method: fixity.chang
    given:
      subgrade_modulus: 5.0 kgf/cm^3
      youngs_modulus: 2.1e6 kgf/cm^2
      second_moment: 100533 cm^4
      diameter: 60 cm
      piles:
        - {free_length: 9.0 m}
        - {free_length: 4.5 m}
  - id: from_tests
    method: fixity.from_tests
    given:
      beta: 0.54 1/m
      tests:
        - {free_length: 6.75 m, depth: 2.76 m}
        - {free_length: 6.75 m, depth: 3.20 m}
      piles:
        - {free_length: 12.6 m}
        - {free_length: 9.2 m}
        - {free_length: 8.0 m}
  - id: sheet_pile
    method: fixity.sheet_pile
    given:
      subgrade_modulus: 5 kgf/cm^3
      youngs_modulus: 2.1e6 kgf/cm^2
      second_moment: 38600 cm^4
      seabed_level: -10.0 m
      pressures:
        - {depth: 0 m, net_pressure: 4.8 tf/m^2}
        - {depth: 0.5 m, net_pressure: 3.6 tf/m^2}
        - {depth: 2 m, net_pressure: -3.2 tf/m^2}
