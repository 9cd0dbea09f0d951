# Each method's results with their symbols: those of its example, and further ones that other inputs give.

cantilever_piles:
  example:
    second_moment: I
    section_modulus: Z
    allowable_stress: σ_a
    allowable_moment: M_a
    pile_load: P_1
    allowable_load: P
    displacement: δ
    pile_energy: U_1
    energy: U
    stiffness: C_d
    bending_stress: σ
    energy_ratio: η

framed:
  example:
    second_moment: I
    section_modulus: Z
    allowable_stress: σ_a
    allowable_moment: M_a
    stiffness_ratio: k
    head_rotation[i]: τ
    shear_sum: S
    base_moment_arm[i]: a
    head_moment_arm[i]: b
    moment_arm: a_max
    allowable_load: P
    displacement: δ
    stiffness: C_d
    energy: U
    axial_force: N
    bending_stress: σ
    energy_ratio: η
