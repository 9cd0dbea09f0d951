# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: framed
    method: dolphin.framed
    given:
      frame_count: 5
      bay_count: 2
      height: 16 m
      span: 2.5 m
      beam_inertia_ratio: 5
      youngs_modulus: 2.1e6 kgf/cm^2
      diameter: 500 mm
      thickness: 16 mm
      allowable_stress: 2400 kgf/cm^2
      berthing_energy: 10 tf*m
  - id: cantilever_piles
    method: dolphin.cantilever_piles
    given:
      pile_count: 3
      height: 11.5 m
      youngs_modulus: 2.1e6 kgf/cm^2
      diameter: 500 mm
      thickness: 19 mm
      yield_stress: 3300 kgf/cm^2
      stress_ratio: 0.9
      berthing_energy: 3 tf*m
