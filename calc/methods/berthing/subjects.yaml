# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  ship: >-
    virtual_weight velocity gravity eccentricity_ratio gyration_ratio fixed_factor youngs_modulus second_moment
    ship_length shape_factor contact_factor total_energy energy_factor hull_stiffness displacement_weight stiffness
    contact_height metacentric_height roll_radius deadweight weight_factor ship_breadth draught block_coefficient
    water_unit_weight known_gross_tonnage deadweight_per_gross_ton loading known_displacement added_water
  fender: fender_stiffness
  structure: structure_stiffness allowable_load allowable_deflection
  setting: model basis
