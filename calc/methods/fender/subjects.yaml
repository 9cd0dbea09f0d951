# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  ship: energy berthing_angle
  fender: >-
    allowable_load points diameter spring_modulus compression_ratio friction_coefficient allowable_compression fenders
    height energy_coefficient reaction_coefficient
  load: horizontal_load
