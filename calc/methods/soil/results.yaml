# Each method's results with their symbols: those of its example, and further ones that other inputs give.

boring_log:
  example:
    reading: ""
    name: ""
    version: ""
    logged_collar_level: z_0
    length: L
    layer_name[i]: ""
    soil_class[i]: ""
    bottom_depth[i]: d_b
    bottom_level[i]: z_b
    thickness[i]: H
    test_depth[j]: d
    test_level[j]: z
    blows[j]: n
    penetration[j]: s
    n_value[j]: N
    capped_n_value[j]: N_c
    sorting: ""
    test_layer[j]: i
    test_count[i]: m
    mean_n_value[i]: N_m
  further:
    water_level: z_w
    water_depth: d_w
    angle: θ

liquefaction:
  example:
    water_depth: x_w
    layer_top_level[i]: z_u
    layer_bottom_level[i]: z_b
    layer_thickness[i]: h
    layer_top[i]: x_u
    layer_bottom[i]: x_b
    layer_stress[i]: σ_u
    test_depth[j]: x
    test_stratum[j]: ""
    finding[j]: ""
    test_fines_content[j]: FC
    total_stress[j]: σ_v
    effective_stress[j]: σ′_v
    depth_factor[j]: r_d
    stress_ratio[j]: L
    test_n_value[j]: N
    overburden_n_value[j]: N_1
    fines_factor[j]: c_FC
    corrected_n_value[j]: N_a
    triaxial_strength[j]: R_L
    motion_factor[j]: c_w
    strength_ratio[j]: R
    safety_factor[j]: F_L
    reduction_factor[j]: D_E
    slice_top[j]: x_1
    slice_bottom[j]: x_2
    slice_thickness[j]: Δx
    slice_weight[j]: w
    index_part[j]: ΔP_L
    liquefied_thickness: H_L
    liquefaction_index: P_L
    least_safety_factor: F_L,min
  further:
    test_plasticity_index[j]: I_p
    test_grain_size_50[j]: D_50
    test_grain_size_10[j]: D_10
    fines_increment[j]: ΔN
