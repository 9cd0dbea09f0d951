# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  ship: >-
    displacement ship_length ship_breadth draught velocity contact_offset water_density keel_clearance berthing_angle
    softness_factor berth_factor abnormal_factor energy
  fender: >-
    curve candidates tolerance energy_correction reaction_correction allowable_reaction
    fender_selection:friction_coefficient
  structure: width
  pile: diameter thickness embedment tip_level plug_ratio pile_weight buckling_length second_moment
  soil: >-
    friction_coefficient layers tip_coefficient shaft_coefficient clay_tip_coefficient adhesion_limit n_limit
    subgrade_coefficient top_level
  load: vertical_forces horizontal_forces loads
  material: >-
    steel corrosion_rate service_life protection_efficiency yield_stress plateau_slenderness elastic_slenderness
    column_slope column_numerator column_offset youngs_modulus
  safety: sliding overturning loads.adjustment_factor loads.load_factor loads.resistance_factor
  setting: added_mass_formula eccentricity_formula
of:
  pile: thickness second_moment youngs_modulus yield_stress steel
  fender: fender_selection:friction_coefficient
