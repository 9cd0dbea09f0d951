# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  ship: berthing_energy
  structure: height frame_count bay_count span beam_inertia_ratio
  pile: diameter thickness second_moment section_modulus pile_count
  material: youngs_modulus allowable_stress yield_stress stress_ratio
of:
  pile: youngs_modulus second_moment section_modulus allowable_stress yield_stress
