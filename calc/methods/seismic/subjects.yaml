# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  tide: seabed_level
  structure: head_level deck
  pile: piles diameter thickness tip_level
  soil: modulus_factor vertical_stiffness_ratio bearing_factor layers base_level ground_area ground_hardening spring_hardening
  seismic: >-
    motion.file motion.unit motion.component motion.scale motion.target_peak file component scale target_peak damping_ratio gravity
  material: youngs_modulus steel_unit_weight yield_stress deck.youngs_modulus pile_hardening
  setting: >-
    springs ground_model pile_model damping_periods motion duration substeps element_length unit time_step column
    skip_lines samples_per_line sample_count periods check_shear
of:
  pile: piles.diameter piles.thickness
