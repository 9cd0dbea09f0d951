# Each method's results with their symbols: those of its example, and further ones that other inputs give.

buckling:
  example:
    buckling_length: l_k
    radius_of_gyration: r
    slenderness: λ
    euler_stress: σ_E
    tetmajer_stress: σ_T
    buckling_stress: σ_k
    buckling_load: P_k
    allowable_axial_stress: σ_ca
    achieved_safety_factor: F_s

correction:
  example:
    flexibility[i]: f
    moment_arm[i]: m
    equivalent_length[i]: l_e
    stress_per_load[i]: s_H
    stress_per_displacement[i]: s_δ
    allowable_load[i]: H_a
    allowable_displacement[i]: δ_a
    correction_stress[i]: σ_δ
    displacement_limit: δ_lim

ground_buckling:
  example:
    yield_load: P_y
    required_soil_modulus: E_r
    modulus_ratio: ρ
    buckling_load: P_k
    half_wavelength: l_w
  further:
    soil_modulus: E_s

sag:
  example:
    transverse_load[i]: p
    sag[i]: f
    moment[i]: M
    bending_stress[i]: σ
    max_sag: f_max

stress:
  example:
    axial_stress[i]: σ_c
    bending_stress[i]: σ_b
    combined_stress[i]: σ
    utilization[i]: u
    stress_reserve[i]: σ_r
    max_utilization: u_max
    least_reserve: σ_min
