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
    bottom_depth[i]: D
    bottom_level[i]: z_b
    thickness[i]: h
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
