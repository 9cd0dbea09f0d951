# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  pile: >-
    second_moment area length length_factor section_modulus free_length displacement supports diameter weight_per_length
    piles
  soil: soil_modulus subgrade_modulus
  load: axial_load load_cases
  material: >-
    youngs_modulus tetmajer_intercept tetmajer_slope limit_slenderness yield_stress allowable_stress
    load_cases.allowable_stress load_cases.allowable_axial_stress
  safety: safety_factor
of:
  pile: youngs_modulus second_moment area section_modulus yield_stress axial_load
