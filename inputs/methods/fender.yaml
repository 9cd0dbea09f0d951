# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: cylindrical
    method: fender.cylindrical
    given: {energy: 21.0 tf*m, allowable_load: 120 tf, diameter: 76.2 cm}
  - id: v_type
    method: fender.v_type
    given: {energy: 17.6 tf*m, height: 0.5 m}
  - id: curve
    method: fender.curve
    given:
      energy: 17.6 tf*m
      points:
        - {compression: 0.05 m, reaction: 55 tf}
        - {compression: 0.10 m, reaction: 90 tf}
        - {compression: 0.15 m, reaction: 104 tf}
        - {compression: 0.20 m, reaction: 100 tf}
        - {compression: 0.25 m, reaction: 103 tf}
  - id: required_modulus
    method: fender.required_modulus
    given:
      energy: 17.2 tf*m
      fenders:
        - {length: 1.5 m, compression: 0.42 m}
        - {length: 1.5 m, compression: 0.25 m}
        - {length: 1.5 m, compression: 0.10 m}
  - id: group
    method: fender.group
    given:
      energy: 17.2 tf*m
      spring_modulus: 82 tf/m^2
      fenders:
        - {length: 1.5 m, gap: 0 m, position: 2.85 m}
        - {length: 1.5 m, gap: 0.10 m, position: 0.95 m}
        - {length: 1.5 m, gap: 0.23 m, position: -0.95 m}
        - {length: 1.5 m, gap: 0.42 m, position: -2.85 m}
  - id: friction
    method: fender.friction
    given: {horizontal_load: 130 tf, berthing_angle: 5 deg}
