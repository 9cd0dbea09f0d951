- id: too-short-and-too-strong
  method: fender.cylindrical
  given: {energy: 21 tf*m, diameter: 500 mm, spring_modulus: 100 tf/m^2, allowable_load: 100 tf}
  adopt: {length: 6 m}
  warnings: [adopted_below_required, unusual]
  failed: [energy, reaction]
- id: flattened
  method: fender.cylindrical
  given: {energy: 21 tf*m, diameter: 500 mm, compression_ratio: 1}
  refused: less than 1
- id: long-and-low
  method: fender.v_type
  given: {energy: 200 kJ, height: 150 mm, allowable_load: 9000 kN}
  warnings: [dated_rubber]
- id: first-segment
  method: fender.curve
  given: {energy: 1 tf*m, allowable_load: 30 tf, points: &points [{compression: 0.1 m, reaction: 60 tf}, {compression: 0.2 m, reaction: 50 tf}]}
  failed: [reaction]
- id: at-the-last-point
  method: fender.curve
  given: {energy: 8.5 tf*m, points: *points}
- id: beyond-the-curve
  method: fender.curve
  given: {energy: 9 tf*m, allowable_load: 300 tf, points: *points}
  absent: [compression, reaction, equivalent_stiffness]
  warnings: [unused]
  failed: [energy]
- id: points-out-of-order
  method: fender.curve
  given: {energy: 1 tf*m, points: [{compression: 0.2 m, reaction: 60 tf}, {compression: 0.1 m, reaction: 50 tf}]}
  refused: "points[2].compression: not greater"
- id: one-untouched
  method: fender.required_modulus
  given: {energy: 5 tf*m, fenders: [{length: 2 m, compression: 0}, {length: 90 cm, compression: 300 mm}]}
- id: none-compressed
  method: fender.required_modulus
  given: {energy: 5 tf*m, fenders: [{length: 2 m, compression: 0 m}]}
  refused: no fender is compressed
- id: empty-block-and-too-deep
  method: fender.group
  given:
    energy: 17.2 tf*m
    spring_modulus: 82 tf/m^2
    allowable_compression: 0.2 m
    fenders: [{length: 1.5 m, gap: 0.05 m, block: 1}, {length: 1.5 m, gap: 2 m, block: 4}, {length: 3 m, gap: 0.1 m, block: 3}]
  failed: [compression]
- id: sixteen-with-energy-left
  method: fender.group
  given:
    energy: 34.4 tf*m
    spring_modulus: 82 tf/m^2
    fenders: [&f {length: 1.5 m}, *f, *f, *f, *f, *f, *f, *f, *f, *f, *f, *f, *f, *f, *f, *f]
  adopt: {penetration: 0.15 m}
  warnings: [energy_left]
- id: half-a-block
  method: fender.group
  given: {energy: 1 tf*m, spring_modulus: 82 tf/m^2, fenders: [{length: 1.5 m, block: 1.5}]}
  refused: a whole number
- id: square-on
  method: fender.friction
  given: {horizontal_load: 1300 kN, friction_coefficient: 0.2}
  warnings: [unusual]
- id: steep
  method: fender.friction
  given: {horizontal_load: 130 tf, berthing_angle: 80 deg}
  warnings: [steep_approach]
- id: angle-without-unit
  method: fender.friction
  given: {horizontal_load: 130 tf, berthing_angle: 1}
  refused: needs an angle unit

# The limits of what the methods assume.
- id: squashed-past-its-bore
  method: fender.cylindrical
  given: {energy: 21 tf*m, diameter: 76.2 cm, compression_ratio: 0.56}
  doubt: bore_closed
  sound: {compression_ratio: 0.55}
  warnings: [bore_closed, dated_rubber]
- id: more-energy-than-its-reaction-allows
  method: fender.v_type
  given: {energy: 17.6 tf*m, height: 0.5 m, energy_coefficient: 0.28}
  doubt: too_much_energy
  sound: {energy_coefficient: 0.27}
  warnings: [dated_rubber, too_much_energy]
- id: just-too-steep
  method: fender.friction
  given: {horizontal_load: 130 tf, berthing_angle: 16 deg}
  doubt: steep_approach
  sound: {berthing_angle: 15 deg}
  warnings: [steep_approach]
