# Each method's results with their symbols: those of its example, and further ones that other inputs give.

bearing:
  example:
    inclination: α
    spread_width: B_1
    ground_pressure: p
    overburden_factor: N_q
    cohesion_factor: N_c
    weight_factor: N_γ
    inclination_factor: i_q
    weight_inclination_factor: i_γ
    bearing_capacity: q
    safety_factor: F

caisson_quay:
  example:
    width: B_c
    length: L
    height: H
    base_width: B
    clear_width: b
    clear_length: l
    wall_height: h
    slab_weight: W_b
    wall_weight: W_w
    empty_weight: W_c
    fill_weight: W_f
    mean_unit_weight: γ_m
    slab_level: z_s
    ground_level: z_g
    shoulder_x: x_1
    mound_toe_x: x_2
    rear_shoulder_x: x_3
    mound_heel_x: x_4
    crown_back_x: x_5
    back_x: x_6
    backfill_top_x: x_7
    backfill_foot_x: x_8
  further:
    layer_top_level[j]: z_u
    layer_bottom_level[j]: z_b
    layer_thickness[j]: h

circular_slip:
  example:
    layer_top_level[v]: z_u
    layer_bottom_level[v]: z_b
    layer_thickness[v]: h
    searching: ""
    centre_x: x_c
    centre_level: z_c
    depth_level[d]: z_m
    depth_centre_x[d]: x_c
    depth_centre_level[d]: z_c
    depth_radius[d]: R
    depth_factor[d]: F
    corner_x: x_K
    corner_level: z_K
    radius: R
    slicing: ""
    exit_x: x_A
    entry_x: x_B
    band_end[m]: x_e
    band_angle[m]: α
    band_width[m]: b
    band_length[m]: l
    band_weight[m]: W
    band_effective_weight[m]: W′
    band_unit_cohesion[m]: c
    band_friction[m]: φ_b
    band_moment[m]: M_w
    total_moment: ΣM_w
    summed_driving_moment: M_d
    driving_moment: M_d
    band_cohesion[m]: C
    band_normal[m]: N
    band_strength[m]: T
    sample_strength: T′
    total_strength: ΣT
    summed_resisting_moment: M_r
    resisting_moment: M_r
    safety_factor: F
    weakest: ""
    weakest_angle: α_w
    least_m_alpha: m_α
  further:
    band_inertia[m]: M_k
    total_inertia: ΣM_k
    balance: ""
    summed_safety_factor: F
    outside_safety_factor: F_out
    landward_safety_factor: F_land
    layer_saturated_unit_weight[v]: γ_sat
    design_action: S_d
    design_resistance: R_d
    ratio: ψ
    tangent_level: z_m
    sense: s
    seaward_safety_factor: F_sea

density_limits:
  example:
    weight_ratio: n
    reference_unit_weight: u
    toe_limit: φ_t
    overturning_reference: u_o
    overturning_limit: φ_o
    middle_third_limit: φ_m
    middle_third_pressure: Q_m
    uniform_unit_weight: φ_u
    uniform_ratio: K
    uniform_pressure: Q_u
    bearing_limit[j]: φ_Q
    bearing_reference[j]: u_Q

density_table:
  example:
    weight_ratio: n
    weight: W
    resultant_shift: d
    base_width[i]: L
    area[i]: A
    weight_arm[i]: l
    eccentricity[i]: e
    toe_pressure[i]: S_1
    heel_pressure[i]: S_2
    overturning_safety[i]: F_o
    eccentricity_ratio[i]: ε
    effective_width[i]: L′
    mean_pressure[i]: S_m

stability:
  example:
    water_height: h_w
    vertex_x[i][m]: X
    vertex_height[i][m]: Y
    cross_product[i][m]: a
    block_area[i]: A
    centroid_x[i]: x̄
    centroid_height[i]: ȳ
    wet_vertex_height[i][m]: Y′
    wet_cross_product[i][m]: a′
    wet_area[i]: A′
    wet_centroid_x[i]: x̄′
    wet_centroid_height[i]: ȳ′
    block_weight[i]: W
    block_arm[i]: x_g
    block_height[i]: y_g
    weight: W
    weight_arm: x_W
    weight_height: y_W
    buoyancy: U
    buoyancy_arm: x_U
    inertia_force: H_k
    load_height[n]: y_P
    vertical_force: V
    horizontal_force: H
    resisting_moment: M_r
    overturning_moment: M_o
    sliding_safety: F_s
    overturning_safety: F_o
    resultant_distance: x_R
    eccentricity: e
    toe_pressure: p_1
    heel_pressure: p_2
    contact_width: b
    effective_width: B′
    equivalent_pressure: q_e
  further:
    front_x[i]: X_a
    back_x[i]: X_b
    bottom_height[i]: Y_a
    top_height[i]: Y_b
    sliding_design_action: S_d,s
    sliding_design_resistance: R_d,s
    sliding_ratio: ψ_s
    overturning_design_action: S_d,o
    overturning_design_resistance: R_d,o
    overturning_ratio: ψ_o

voids:
  example:
    weight_ratio: n
    weight: W
    resultant_shift: d
    solid_width: L_0
    solid_area: A_0
    solid_weight: G_0
    solid_cost: Y_0
    solid_ratio[i]: x
    void_ratio[i]: v
    apparent_unit_weight[i]: φ_x
    base_width[i]: L
    area[i]: A
    weight_arm[i]: l
    eccentricity[i]: e
    toe_pressure[i]: S_1
    heel_pressure[i]: S_2
    concrete_area[i]: C
    concrete_saving[i]: ΔC
    weight_in_air[i]: G
    cost[i]: Y
    cost_change[i]: ΔY
