# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  pile: free_length section_modulus head second_moment diameter embedment tip_level toe
  soil: subgrade_modulus subgrade_gradient unit_weight friction_angle cohesion layers top_level
  load: horizontal_load applied_moment
  material: allowable_stress youngs_modulus
  testing: readings
  safety: allowable_displacement safety_factor
  setting: depths
of:
  pile: youngs_modulus second_moment section_modulus allowable_stress
