- id: dimensions-without-added-water
  method: berthing.virtual_weight
  given: {basis: dimensions, ship_length: 60 m, ship_breadth: 22 m, draught: 2.1 m, added_water: false, loading: half}
  warnings: [unused]
- id: displacement-alone
  method: berthing.virtual_weight
  given: {basis: displacement, known_displacement: 500 kN, added_water: false}
- id: dimensions-missing
  method: berthing.virtual_weight
  given: {basis: dimensions, ship_length: 60 m}
  refused: "c.given.ship_breadth: missing"
- id: added-water-needs-a-draught
  method: berthing.virtual_weight
  given: {basis: displacement, known_displacement: 500 tf, ship_length: 60 m}
  refused: "c.given.draught: missing"
- id: parallel-and-fast
  method: berthing.energy
  given: {virtual_weight: 900 kN, velocity: 1 knot, eccentricity_ratio: 0}
  warnings: [unusual]
- id: at-the-bow
  method: berthing.energy
  given: {virtual_weight: 250000 tf, velocity: 0.1 m/s, eccentricity_ratio: 0.5}
- id: beyond-the-bow
  method: berthing.energy
  given: {virtual_weight: 900 tf, velocity: 0.1 m/s, eccentricity_ratio: 0.6}
  refused: at most 0.5
- id: plain-beam
  method: berthing.hull_stiffness
  given: {youngs_modulus: 200 GPa, second_moment: 15 m^4, ship_length: 210 m, shape_factor: 128}
- id: structure-alone
  method: berthing.springs
  given: {total_energy: 10 kJ, energy_factor: 1, structure_stiffness: 5000 kN/m, allowable_load: 400 kN}
- id: rigid-hull
  method: berthing.required_fender
  given: {total_energy: 48.4 tf*m, allowable_load: 125.5 tf, allowable_deflection: 0.198 m}
- id: soft-hull
  method: berthing.required_fender
  given: {total_energy: 48.4 tf*m, allowable_load: 125.5 tf, allowable_deflection: 0.198 m, hull_stiffness: 200 tf/m}
  absent: [berth_stiffness, fender_stiffness]
- id: soft-structure
  method: berthing.required_fender
  given: {total_energy: 10 tf*m, allowable_load: 125.5 tf, allowable_deflection: 0.198 m}
  absent: [fender_stiffness]
- id: several-humps
  method: berthing.roll
  given: &roll {virtual_weight: 54000 tf, displacement_weight: 45000 tf, velocity: 0.1 m/s, stiffness: 30000 tf/m,
    contact_height: 9 m, metacentric_height: 3.6 m, roll_radius: 4.3 m}
  warnings: [second_impact]
- id: paper-without-coupling
  method: berthing.roll
  given: {<<: *roll, model: iijima, contact_height: 1 m, eccentricity_ratio: 0}
  refused: "`iijima` needs"

# The limits of what the methods assume.
- id: rolls-off-and-strikes-again
  method: berthing.roll
  given:
    virtual_weight: 54000 tf
    displacement_weight: 45000 tf
    velocity: 0.1 m/s
    stiffness: 10000 tf/m
    contact_height: 6.2 m
    metacentric_height: 3.6 m
    roll_radius: 4.3 m
    allowable_load: 600 tf
  doubt: second_impact
  sound: {contact_height: 6 m}
  warnings: [second_impact]
