# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: si
chapters:
  - id: section
    method: sheet_pile.section
    given:
      shape: hat
      thickness: 13.2 mm
      nominal_second_moment: 24400 cm^4/m
      nominal_section_modulus: 1610 cm^3/m
      remaining_ratio: 0.86
      front_corrosion_rate: 0.1 mm/year
      back_corrosion_rate: 0.02 mm/year
      service_life: 50 year
      protection_efficiency: 0.9
  - id: anchored
    method: sheet_pile.anchored
    given:
      top_level: 3.0 m
      seabed_level: -5.5 m
      layers:
        - {bottom_level: -5.5 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction: 15 deg}
        - {bottom_level: -20.0 m, saturated_unit_weight: 20 kN/m^3, friction_angle: 32 deg, wall_friction: 15 deg}
      residual_level: 1.2 m
      front_level: 0.0 m
      surcharge: 10 kN/m^2
      seismic_coefficient: 0.10
      tie_level: 1.5 m
      penetration: {adjustment_factor: 1.2}
      rowe_modulus: 28 MN/m^3
      new_second_moment: 24400 cm^4/m
      embedment: 7.0 m
      section_modulus: 1385 cm^3/m
      bending: {yield_stress: 295 N/mm^2, adjustment_factor: 1.12}
  - id: cantilever
    method: sheet_pile.cantilever
    given:
      top_level: 2.0 m
      seabed_level: -1.5 m
      layers:
        - {bottom_level: -15.0 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 30 deg, wall_friction: 15 deg}
      residual_level: 0.8 m
      front_level: 0.0 m
      surcharge: 5 kN/m^2
      subgrade_modulus: 15000 kN/m^3
      second_moment: 21000 cm^4/m
      new_second_moment: 24400 cm^4/m
      embedment: 7.0 m
      allowable_deflection: 50 mm
      section_modulus: 1385 cm^3/m
      bending: {allowable_stress: 180 N/mm^2}
  - id: tie
    method: sheet_pile.tie
    given:
      tie_reaction: 140 kN/m
      spacing: 1.8 m
      diameter: 42 mm
      corrosion_rate: 0.03 mm/year
      service_life: 50 year
      tension: {yield_stress: 440 N/mm^2, adjustment_factor: 1.67}
      waling: {section_modulus: 195 cm^3, yield_stress: 235 N/mm^2, adjustment_factor: 1.12}
  - id: anchor_pile
    method: sheet_pile.anchor_pile
    given:
      top_level: 3.0 m
      seabed_level: -5.5 m
      layers:
        - {bottom_level: -10.0 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction: 15 deg}
      residual_level: 1.2 m
      surcharge: 10 kN/m^2
      seismic_coefficient: 0.10
      tie_level: 1.5 m
      horizontal_load: 250 kN
      diameter: 597 mm
      second_moment: 60340 cm^4
      new_diameter: 600 mm
      new_second_moment: 72980 cm^4
      model: phri_s
      s_type_modulus: 2500 kN/m^3.5
      embedment: 8.0 m
      distance: 11.0 m
      section_modulus: 2021 cm^3
      bending: {yield_stress: 315 N/mm^2, adjustment_factor: 1.12}
  - id: anchor_wall
    method: sheet_pile.anchor_wall
    given:
      top_level: 3.0 m
      seabed_level: -5.5 m
      layers:
        - {bottom_level: -10.0 m, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction: 15 deg}
      residual_level: 1.2 m
      surcharge: 20 kN/m^2
      tie_reaction: 70 kN/m
      spacing: 1.8 m
      wall_top_level: 2.5 m
      wall_bottom_level: -0.5 m
      distance: 9.5 m
      pulling: {adjustment_factor: 2.5}
