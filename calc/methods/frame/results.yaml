# Each method's results with their symbols: those of its example, and further ones that other inputs give.

block_rotation:
  example:
    pile_x[i]: x
    pile_y[i]: y
    pile_stiffness[i]: k
    total_stiffness: K
    centre_x: x_c
    centre_y: y_c
    pile_polar_stiffness[i]: J_p
    polar_stiffness: J
    eccentricity_x: e_x
    eccentricity_y: e_y
    torque: T
    rotation: θ
    twist_x[i]: Δ_x
    twist_y[i]: Δ_y
    translation_x: δ_x
    translation_y: δ_y
    force_x[i]: H_x
    force_y[i]: H_y
    pile_force[i]: H
    max_pile_force: H_max
    row_force[j]: R_x
    line_position[m]: x_L
    line_force[m]: R_y
    force_tolerance: ε_F

equivalent_rows:
  example:
    stiffness_factor[i]: γ
    equivalent_second_moment[i]: I_e
    equivalent_area[i]: A_e

pinned_member:
  example:
    pin_to_end: v
    cube_sum: T
    start_coefficient: a
    end_coefficient: a′
    cross_coefficient: b
    start_sway_coefficient: c
    end_sway_coefficient: c′
    part_from[i][k]: x_a
    part_to[i][k]: x_b
    part_intensity[i][k]: q
    strip_resultant[i][k]: F_0
    strip_first_moment[i][k]: F_1
    strip_second_moment[i][k]: F_2
    strip_third_moment[i][k]: F_3
    load_resultant[i]: S_0
    load_first_moment[i]: S_1
    load_second_moment[i]: S_2
    load_third_moment[i]: S_3
    pin_shear: X
    start_load_term: D_AB
    end_load_term: D_BA
    member_stiffness: K
    clockwise_start_moment: M_AB
    clockwise_end_moment: M_BA
    simple_moment: M_0
    pin_moment: M_G
    moment_tolerance: ε_M
  further:
    part_end_intensity: q′

plane:
  example:
    start_x[m]: x_a
    start_y[m]: y_a
    end_x[m]: x_b
    end_y[m]: y_b
    member_length[m]: l
    analysis: ""
    reach: L
    displacement_x[c][n]: u
    displacement_y[c][n]: v
    rotation[c][n]: θ
    reaction_x[c][r]: R_x
    reaction_y[c][r]: R_y
    reaction_moment[c][r]: R_θ
    start_axial[c][m]: N_a
    start_shear[c][m]: Q_a
    start_moment[c][m]: M_a
    end_axial[c][m]: N_b
    end_shear[c][m]: Q_b
    end_moment[c][m]: M_b
    max_moment[c][m]: M_max
    min_moment[c][m]: M_min
    max_abs_moment[c][m]: M_abs
    total_load_x[c]: W_x
    total_load_y[c]: W_y
    total_load_moment[c]: W_θ
    residual_x[c]: Δ_x
    residual_y[c]: Δ_y
    residual_moment[c]: Δ_θ
    reaction_size[c]: R
    imbalance[c]: ε
    envelope_max_moment[m]: M^+
    envelope_min_moment[m]: M^−
  further:
    greatest_sway[c]: u_max

plastic_bent:
  example:
    bore[i]: b
    area[i]: A
    second_moment[i]: I
    plastic_modulus[i]: Z_p
    available_stress[i]: σ_a
    plastic_moment[i]: M_p
    yield_displacement[i]: Δ_y
    plastic_resistance[i]: H_p
    first_hinge_displacement: Δ_f
    first_hinge_moment[i]: M_f
    first_hinge_shear[i]: H_f
    first_hinge_resistance: R_f
    first_hinge_safety_factor: F_f
    collapse_displacement: Δ_u
    collapse_resistance: R_u
    collapse_safety_factor: F_u
    limit_resistance: R_a
    limit_safety_factor: F_a

rigid_deck_bent:
  example:
    stiffness[i]: K
    load_shear[i]: D
    load_moment[i]: C
    strip_resultant[i][k]: F_0
    strip_first_moment[i][k]: F_1
    strip_second_moment[i][k]: F_2
    strip_third_moment[i][k]: F_3
    load_resultant[i]: S_0
    load_first_moment[i]: S_1
    load_second_moment[i]: S_2
    load_third_moment[i]: S_3
    total_stiffness: K_t
    displacement: δ
    head_shear[i]: Q
    head_moment[i]: M
    base_shear[i]: Q_b
    base_moment[i]: M_b
    deck_moment: M_d
    centre: x̄
    spread: J
    axial_force[i]: N_H
    total_shear: Q_t
    force_tolerance: ε_F

summed_resistance:
  example:
    pile_group_resistance: R_p
    sheet_unit_resistance: p
    sheet_resistance: R_s
    total_resistance: R
    safety_factor: F

vertical_sharing:
  example:
    strip_resultant[k]: F_0
    strip_first_moment[k]: F_1
    total_load: W
    load_first_moment: S_1
    axial_stiffness[i]: K
    outer_span: λ
    span_stiffness: K_0
    axial_force[i]: N_V
    settlement[i]: δ
    total_axial_force: N_t
    force_tolerance: ε_F
    pile_moment[i]: M_p
    axial_force_moment: M_N
    moment_tolerance: ε_M
  further:
    boundary[i]: x_m
    part_load[i][k]: G
    needed_length[i]: l_0
    friction_length[i]: l
    trial_force[i]: N_0
    centre_moment: M_c
    total_stiffness: K_t
    centre: x̄
    spread: J
    part_from: x_a
    part_to: x_b
    part_intensity: q
    part_end_intensity: q′
