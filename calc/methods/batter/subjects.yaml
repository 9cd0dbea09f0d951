# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  pile: pairs uplift_rows
  structure: load_height vertical_load_arm
  load: horizontal_load vertical_load pairs.vertical_load
  soil: friction_coefficient uplift_rows.cohesion uplift_rows.clay_length
  material: youngs_modulus
  safety: required_overturning_factor required_sliding_factor
of:
  pile: youngs_modulus
