# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: virtual_weight
    method: berthing.virtual_weight
    given: {basis: dimensions, ship_length: 200 m, ship_breadth: 25.8 m, draught: 10.3 m}
  - id: energy
    method: berthing.energy
    given: {virtual_weight: 30000 tf, velocity: 15 cm/s}
  - id: hull_stiffness
    method: berthing.hull_stiffness
    given: {youngs_modulus: 2.1e7 tf/m^2, second_moment: 15 m^4, ship_length: 210 m}
  - id: springs
    method: berthing.springs
    given:
      total_energy: 48.4 tf*m
      hull_stiffness: 16400 tf/m
      structure_stiffness: 634 tf/m
      fender_stiffness: 500 tf/m
      allowable_load: 125.5 tf
  - id: required_fender
    method: berthing.required_fender
    given: {total_energy: 48.4 tf*m, hull_stiffness: 16400 tf/m, allowable_load: 125.5 tf, allowable_deflection: 0.198 m}
  - id: roll
    method: berthing.roll
    given:
      virtual_weight: 54000 tf
      velocity: 0.1 m/s
      eccentricity_ratio: 0.2
      displacement_weight: 45000 tf
      stiffness: 1000 tf/m
      contact_height: 4.0 m
      metacentric_height: 3.6 m
      roll_radius: 4.33 m
      allowable_load: 200 tf
