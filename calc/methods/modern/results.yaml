# Each method's results with their symbols: those of its example, and further ones that other inputs give.

berthing_energy:
  example:
    block_coefficient: C_b
    added_mass_factor: C_m
    gyration_radius: r
    eccentricity_factor: C_e
    energy: E_f
    design_energy: E_d
  further:
    contact_distance: R
    velocity_angle: γ

fender_selection:
  example:
    rated_deflection: x_r
    rated_fraction: f_r
    rated_peak: p_r
    curve_area: A
    capacity[i]: E_a
    peak_reaction[i]: R_max
    consistency[i]: χ
    selected: i_s
    height: H_f
    energy_ratio: η_E
    working_energy: e_w
    working_deflection: x_w
    deflection: δ
    working_fraction: f_w
    working_peak: p_w
    working_reaction: R_w
    reaction: R
    shear_force: Q

gravity_verification:
  example:
    vertical_load: V
    horizontal_load: H
    resisting_moment: M_r
    overturning_moment: M_o
    sliding_design_action: S_d,s
    sliding_design_resistance: R_d,s
    sliding_ratio: ψ_s
    overturning_design_action: S_d,o
    overturning_design_resistance: R_d,o
    overturning_ratio: ψ_o
    eccentricity: e
    contact_width: b
    max_pressure: p_max
    min_pressure: p_min

pile_bearing:
  example:
    layer_top[i]: z_0
    layer_length[i]: l
    layer_n_value[i]: N′
    tip_area: A_p
    averaging_length: l_N
    averaged_length[i]: w
    mean_n_above_tip: N̄
    tip_n_value: N_p
    tip_resistance: R_p
    shaft_friction[i]: f
    layer_resistance[i]: ΔR
    shaft_resistance: R_f
    push_resistance: R_c
    pull_resistance: R_t
    design_action[j]: S_d
    design_resistance[j]: R_d
    ratio[j]: ψ
  further:
    layer_top_level[i]: z_u
    layer_bottom_level[i]: z_b
    layer_thickness[i]: H
    embedment: L_b

pile_stress:
  example:
    corrosion_loss: t_c
    net_diameter: D_e
    net_thickness: t_e
    area: A
    second_moment: I
    section_modulus: Z
    gyration_radius: r
    slenderness: λ
    compressive_yield_stress: σ_cy
    reduction_factor: γ_ed
    axial_stress[i]: σ_c
    bending_stress[i]: σ_b
    combined_stress[i]: σ
    design_action[i]: S_d
    design_resistance[i]: R_d
    ratio[i]: ψ

subgrade_reaction:
  example:
    layer_modulus[i]: k
    layer_top[i]: z_0
    averaging_depth: z
    layer_length[i]: l
    subgrade_modulus: k_CH
    beta: β
    fixed_depth: d
    required_embedment: L_req
  further:
    layer_top_level[i]: z_u
    layer_bottom_level[i]: z_b
    layer_thickness[i]: H
    fixed_level: z_f
