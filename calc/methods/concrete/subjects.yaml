# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  structure: width height bottom_bars top_bars stirrups embedment punching_depth pull_depth edge_depth steel_ratio
  pile: diameter
  load: loads service_loads
  material: >-
    modular_ratio allowable_concrete_stress allowable_steel_stress allowable_shear_stress greatest_shear_stress
    allowable_bearing_stress allowable_punching_stress concrete_strength yield_stress stirrups.yield_stress
    youngs_modulus concrete_modulus shrinkage_strain stirrup_stress_limit punching_coefficient punching_stress_limit
  safety: >-
    concrete_factor steel_factor bending_factor concrete_shear_factor stirrup_factor bearing_factor punching_factor
    least_steel_ratio balanced_fraction crack_limit_ratio concrete_share loads.increase loads.structure_factor
    format shear_formula
