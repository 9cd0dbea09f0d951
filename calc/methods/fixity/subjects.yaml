# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  tide: seabed_level
  pile: second_moment diameter head piles beta width free_length embedment
  soil: subgrade_modulus soil depth_ratio minimum_ratio pressures
  load: horizontal_load
  material: youngs_modulus
  testing: tests
  setting: rule
of:
  pile: youngs_modulus second_moment
  sheet_pile: sheet_pile:youngs_modulus sheet_pile:second_moment
