# Each method's results with their symbols: those of its example, and further ones that other inputs give.

pier:
  example:
    block_length: L_B
    pile_count: n_p
    span[i]: a
    rear_overhang: a_r
    axis_level: z_a
    ground_level[i]: z_g
    virtual_level[i]: z_v
    free_length[i]: h
    embedment[i]: L_e
    pile_length[i]: L
