# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  structure: frame_count length pin_position second_moment nodes members supports wall_resistance sheet_pile
  pile: rows piles pile_count pile_resistance
  soil: piles.cohesion
  load: >-
    load_x load_y load_point_x load_point_y point_loads distributed_loads start_rotation end_rotation chord_rotation
    load_cases combinations horizontal_load load_height members.point_loads members.distributed_loads moment
    piles.axial_force
  material: youngs_modulus yield_stress members.youngs_modulus piles.youngs_modulus sheet_pile.youngs_modulus
  safety: allowable_displacement
  setting: rule
  output: results
of:
  member: youngs_modulus second_moment
  pile: yield_stress plastic_bent:youngs_modulus piles.diameter piles.thickness piles.area piles.youngs_modulus
