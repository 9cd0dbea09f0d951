# Each method's results with their symbols: those of its example, and further ones that other inputs give.

pier_response:
  example:
    top_level[j]: z_u
    unconfined_strength[j]: q_u
    cohesion[j]: c
    deformation_modulus[j]: E_s
    shear_modulus[j]: G
    bore[i]: d
    area[i]: A
    second_moment[i]: I
    pile_weight[i]: w
    characteristic_value[i]: β
    averaging_level[i]: z_β
    averaged_thickness[i][j]: H
    mean_modulus[i]: Ē
    loading_width[i]: B_H
    mean_subgrade_modulus[i]: k̄
    recomputed_value[i]: β′
    subgrade_modulus[i][j]: k_H
    spring_length[i][j]: l
    horizontal_stiffness[i][j]: K_H
    vertical_stiffness[i][j]: K_V
    horizontal_yield_force[i][j]: P_H
    vertical_yield_force[i][j]: P_V
    head_weight: W_p
    points: n
    time_step: Δt
    recorded_peak: a_r
    duration: t_d
    scale_factor: s
    peak_acceleration: a_max
    peak_time: t_a
    peak_velocity: v_max
    spectrum_peak: S_a,max
    spectrum_peak_period: T_p
    modes: ""
    pile_elements: n_p
    ground_elements: n_g
    natural_period[m]: T
    first_frequency: ω_a
    second_frequency: ω_b
    mass_damping: a_0
    stiffness_damping: a_1
    analysis_step: Δt_a
    step_count: n_a
    integration: ""
    peak_head_displacement: δ_h
    peak_head_time: t_h
    peak_head_drift: δ_r
    peak_seabed_displacement: δ_g
    peak_head_acceleration: a_h
    peak_seabed_acceleration: a_g
    ground_ductility: μ
    ground_ductility_level: z_μ
    seabed_axial[i]: N_s
    seabed_axial_time[i]: t_N
    seabed_moment[i]: M_s
    seabed_moment_time[i]: t_M
    head_moment[i]: M_h
    instant_axial[i]: N_δ
    instant_shear[i]: Q_δ
    instant_moment[i]: M_δ
    instant_moment_level[i]: z_δ
    max_axial[i]: N_max
    max_shear[i]: Q_max
    max_moment[i]: M_max
    max_moment_level[i]: z_max
    greatest_moment: M_all
    input_energy: U_in
    kinetic_energy: U_k
    strain_energy: U_e
    damping_energy: U_d
    ground_hysteresis: U_g
    spring_hysteresis: U_s
    energy_ratio: η
    total_axial[i]: N_w
    axial_ratio[i]: ρ_N
    moment_ratio[i]: ρ_M
  further:
    plastic_moment[i]: M_p
    pile_hysteresis: ""
    layer_bottom_level[j]: z_b
    curvature_ductility[i]: μ_φ
    plastic_shear[i]: Q_p
    shear_ratio[i]: ρ_Q

record:
  example:
    points: n
    time_step: Δt
    recorded_peak: a_r
    duration: t_d
    scale_factor: s
    peak_acceleration: a_max
    peak_time: t_a
    peak_velocity: v_max
    spectrum_peak: S_a,max
    spectrum_peak_period: T_p
    spectral_displacement[k]: S_d
    spectral_velocity[k]: S_v
    spectral_acceleration[k]: S_a

soil_springs:
  example:
    top_level[j]: z_u
    unconfined_strength[j]: q_u
    cohesion[j]: c
    deformation_modulus[j]: E_s
    bore: d
    area: A
    second_moment: I
    characteristic_value: β
    averaging_level: z_β
    averaged_thickness[j]: H
    mean_modulus: Ē
    loading_width: B_H
    mean_subgrade_modulus: k̄
    recomputed_value: β′
    subgrade_modulus[j]: k_H
    spring_length[j]: l
    horizontal_stiffness[j]: K_H
    vertical_stiffness[j]: K_V
    horizontal_yield_force[j]: P_H
    vertical_yield_force[j]: P_V
  further:
    layer_bottom_level[j]: z_b
