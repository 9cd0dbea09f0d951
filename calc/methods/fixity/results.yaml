# Each method's results with their symbols: those of its example, and further ones that other inputs give.

chang:
  example:
    soil_modulus: E_s
    beta: β
    inverse_beta: d_β
    first_fixed_depth[i]: d_0
    first_fixed_ratio[i]: α_0
    equal_stiffness_depth[i]: d_e
    depth[i]: d
    column_length[i]: l
    stiffness_ratio[i]: κ

from_tests:
  example:
    test_ratio[j]: α_t
    test_fixed_ratio[j]: α_c
    test_factor[j]: f
    mean_test_depth: d̄_t
    mean_test_ratio: ᾱ_t
    low_factor: f_min
    mean_factor: f_m
    high_factor: f_max
    first_fixed_ratio[i]: α_0
    low_ratio[i]: α_min
    low_depth[i]: d_min
    mean_ratio[i]: α_m
    mean_depth[i]: d_m
    high_ratio[i]: α_max
    high_depth[i]: d_max

ratio:
  example:
    ratio: α
    depth[i]: d
    column_length[i]: l

sheet_pile:
  example:
    balance_depth: z_0
    strip_load[i]: w
    strip_moment[i]: m
    net_load: P
    head_depth: z_h
    beta: β
    first_fixed_depth: d_0
    depth: d
    head_level: Z_h
    fixed_level: Z_f

well:
  example:
    rotation_depth: y_0
    depth: d
    ratio: α
    column_length: l_c
    max_pressure: p_1
