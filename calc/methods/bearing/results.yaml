# Each method's results with their symbols: those of its example, and further ones that other inputs give.

adhesion:
  example:
    tip_capacity: R_p
    axial_capacity[i]: R
    shaft_area[i]: A_s
    adhesion[i]: c_a
    mean_adhesion: c_m
    design_adhesion: c_d

allowable:
  example:
    lowest_estimate: R_min
    mean_estimate: R_m
    ultimate_capacity: R_u
    allowable_from_ultimate: R_F
    allowable_from_limit[j]: R_l
    allowable_capacity: R_a
    achieved_safety_factor: F_s

embedment:
  example:
    required_capacity: R_r
    layer_top[i]: d_t
    top_overburden[i]: σ_t
    adhesion[i]: c_a
    earth_pressure_coefficient[i]: K_s
    friction_coefficient[i]: μ
    shaft_gain[i]: b
    shaft_growth[i]: a
    whole_layer_capacity[i]: ΔS
    shaft_above[i]: S
    layer_tip_friction_angle[i]: φ′
    layer_tip_cohesion[i]: c′
    layer_overburden_factor[i]: N_q
    layer_cohesion_factor[i]: N_c
    layer_weight_factor[i]: N_γ
    top_pressure[i]: q_t
    tip_gain[i]: g
    top_capacity[i]: R_t
    bottom_capacity[i]: R_b
    shortfall: ΔR
    further_depth: y
    required_embedment: L_r
    embedment: L
    shaft_length[i]: l
    mean_overburden[i]: σ_m
    shaft_resistance[i]: f
    layer_capacity[i]: Q
    shaft_capacity: R_f
    tip_overburden: σ_p
    tip_friction_angle: φ′
    tip_cohesion: c′
    overburden_factor: N_q
    cohesion_factor: N_c
    weight_factor: N_γ
    tip_pressure: q
    tip_capacity: R_p
    ultimate_capacity: R_u
    allowable_capacity: R_a
    achieved_safety_factor: F_s
  further:
    idle_length[i]: e
    layer_top_level[i]: z_u
    layer_bottom_level[i]: z_b
    layer_thickness[i]: H
    layer_unit_weight[i]: γ_e
    tip_level: z_t

hiley:
  example:
    blow_energy: E
    impact_efficiency: η_b
    capacity[i]: R

load_test:
  example:
    mean_load[j]: P̄
    mean_settlement[j]: s̄
    load_squares[j]: S_P
    load_products[j]: S_s
    initial_slope: m_1
    initial_intercept: c_1
    final_slope: m_2
    final_intercept: c_2
    elastic_slope: m_e
    slope_limit: m_κ
    middle_load[i]: P_m
    settlement_rate[i]: v
    last_load: P_max
    last_settlement: s_max
    chord_offset[i]: d
    load_at_tangent_intersection: P_A
    load_at_knee: P_B
    load_at_total_settlement: P_C
    load_at_residual_settlement: P_D
    load_at_settlement_rate: P_E
    load_at_slope_ratio: P_F
    ultimate_capacity: R_u

n_value:
  example:
    friction_angle_peck: φ_P
    friction_angle_meyerhof: φ_M
    friction_angle: φ
  further:
    cohesion_terzaghi_peck: c_N
    cohesion: c
    cohesion_from_tests: c_q

static:
  example:
    layer_top[i]: d_t
    top_overburden[i]: σ_t
    shaft_length[i]: l
    mean_overburden[i]: σ_m
    adhesion[i]: c_a
    earth_pressure_coefficient[i]: K_s
    friction_coefficient[i]: μ
    shaft_resistance[i]: f
    layer_capacity[i]: Q
    shaft_capacity: R_f
    tip_overburden: σ_p
    tip_friction_angle: φ′
    tip_cohesion: c′
    overburden_factor: N_q
    cohesion_factor: N_c
    weight_factor: N_γ
    tip_pressure: q
    tip_capacity: R_p
    ultimate_capacity: R_u
    allowable_capacity: R_a
    achieved_safety_factor: F_s
  further:
    layer_top_level[i]: z_u
    layer_bottom_level[i]: z_b
    layer_thickness[i]: H
    layer_unit_weight[i]: γ_e
    embedment: L
