- id: one-bay-of-solid-piles
  method: dolphin.framed
  given: &framed {frame_count: 2, bay_count: 1, height: 9 m, span: 4 m, beam_inertia_ratio: 0.2, youngs_modulus: 8 GPa,
    diameter: 30 cm, allowable_stress: 14 MPa, berthing_energy: 90 kJ}
  failed: [energy]
- id: many-bays
  method: dolphin.framed
  given: {frame_count: 1, bay_count: 7, height: 14 m, span: 3 m, beam_inertia_ratio: 1, youngs_modulus: 200 GPa,
    diameter: 700 mm, thickness: 12 mm, yield_stress: 315 MPa, stress_ratio: 1, berthing_energy: 20 kJ}
- id: load-adopted-too-high
  method: dolphin.framed
  given: {frame_count: 5, bay_count: 2, height: 16 m, span: 2.5 m, beam_inertia_ratio: 5, youngs_modulus: 200 GPa,
    second_moment: 69740 cm^4, section_modulus: 2831 cm^3, allowable_stress: 2400 kgf/cm^2}
  adopt: {allowable_load: 130 tf}
  warnings: [adopted_above_allowed]
  failed: [stress]
- id: one-pile
  method: dolphin.cantilever_piles
  given: {pile_count: 1, height: 18 m, youngs_modulus: 200 GPa, second_moment: 0.06 m^4, section_modulus: 0.06 m^3,
    allowable_stress: 280 MPa, berthing_energy: 50 kJ}
- id: total-adopted-beyond-its-piles
  method: dolphin.cantilever_piles
  given: {pile_count: 37, height: 10 m, youngs_modulus: 8 GPa, diameter: 25 cm, allowable_stress: 14 MPa}
  adopt: {allowable_load: 90 kN}
  warnings: [adopted_above_allowed, beyond_piles]
- id: two-sections
  method: dolphin.framed
  given: {<<: *framed, second_moment: 1 m^4, section_modulus: 1 m^3}
  refused: given together with `diameter`
- id: no-bore
  method: dolphin.framed
  given: {<<: *framed, thickness: 15 cm}
  refused: leaves no bore
- id: ratio-without-yield-stress
  method: dolphin.framed
  given: {<<: *framed, stress_ratio: 0.9}
  refused: given without `yield_stress`
- id: half-a-bay
  method: dolphin.framed
  given: {<<: *framed, bay_count: 1.5}
  refused: a whole number
- id: thickness-without-diameter
  method: dolphin.cantilever_piles
  given: {pile_count: 1, height: 9 m, youngs_modulus: 8 GPa, second_moment: 1 m^4, section_modulus: 1 m^3, thickness: 9 mm,
    allowable_stress: 14 MPa}
  refused: given without `diameter`
- id: yield-stress-without-ratio
  method: dolphin.cantilever_piles
  given: {pile_count: 1, height: 9 m, youngs_modulus: 8 GPa, diameter: 1 m, yield_stress: 235 MPa}
  refused: "stress_ratio: missing"

# The limits of what the methods assume.
- id: wide-and-thin
  method: dolphin.cantilever_piles
  given:
    pile_count: 1
    height: 15 m
    youngs_modulus: 2.0e5 N/mm^2
    diameter: 1400 mm
    thickness: 9.9 mm
    allowable_stress: 210 MPa
  doubt: thin_wall
  sound: {thickness: 10 mm}
  warnings: [thin_wall]
- id: piles-close-together
  method: dolphin.framed
  given:
    frame_count: 2
    bay_count: 1
    height: 16 m
    span: 1.1 m
    beam_inertia_ratio: 5
    youngs_modulus: 2.0e5 N/mm^2
    diameter: 500 mm
    thickness: 16 mm
    allowable_stress: 210 MPa
  doubt: high_axial_force
  sound: {span: 1.2 m}
  warnings: [high_axial_force]
