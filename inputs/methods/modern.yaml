# One chapter for each method of the family. `keisansho new METHOD` starts from these.
# The fender data and the partial factors are invented: take yours from the maker and the governing standard.
chapters:
  - id: berthing
    method: modern.berthing_energy
    given:
      displacement: 20000 tonne
      ship_length: 140 m
      ship_breadth: 22 m
      draught: 8.5 m
      velocity: 0.12 m/s
      contact_offset: 35 m
  - id: fender
    method: modern.fender_selection
    given:
      energy: 135 kN*m
      allowable_reaction: 600 kN
      curve:
        - {deflection: 0, reaction: 0, energy: 0}
        - {deflection: 0.1, reaction: 0.55, energy: 0.07}
        - {deflection: 0.2, reaction: 0.92, energy: 0.25}
        - {deflection: 0.3, reaction: 1.00, energy: 0.49}
        - {deflection: 0.4, reaction: 0.93, energy: 0.73}
        - {deflection: 0.5, reaction: 0.96, energy: 0.96}
        - {deflection: 0.55, reaction: 1.10, energy: 1.09}
      candidates:
        - {name: H630, height: 630 mm, rated_energy: 102 kN*m, rated_reaction: 400 kN}
        - {name: H800, height: 800 mm, rated_energy: 165 kN*m, rated_reaction: 510 kN}
        - {name: H1000, height: 1000 mm, rated_energy: 258 kN*m, rated_reaction: 635 kN}
  - id: subgrade
    method: modern.subgrade_reaction
    given:
      diameter: 800 mm
      second_moment: 230000 cm^4
      layers:
        - {thickness: 2 m, n_value: 4}
        - {thickness: 3.5 m, n_value: 12}
        - {thickness: 12 m, n_value: 30}
  - id: bearing
    method: modern.pile_bearing
    given:
      diameter: 800 mm
      embedment: 18 m
      plug_ratio: 0.6
      layers:
        - {thickness: 4 m, soil: sand, n_value: 6}
        - {thickness: 8 m, soil: clay, cohesion: 40 kN/m^2, n_value: 4}
        - {thickness: 4 m, soil: sand, n_value: 24}
        - {thickness: 6 m, soil: sand, n_value: 60}
      loads:
        - {axial_force: 1600 kN, adjustment_factor: 2.5}
        - {axial_force: -400 kN, adjustment_factor: 3}
  - id: stress
    method: modern.pile_stress
    given:
      diameter: 800 mm
      thickness: 12 mm
      steel: SKK400
      buckling_length: 15 m
      corrosion_rate: 0.2 mm/year
      service_life: 50 year
      protection_efficiency: 0.9
      loads:
        - {axial_force: 1600 kN, moment: 200 kN*m, adjustment_factor: 1.67}
        - {axial_force: -400 kN, moment: 850 kN*m, cross_moment: 150 kN*m, adjustment_factor: 1.12}
  - id: quay
    method: modern.gravity_verification
    given:
      width: 7 m
      friction_coefficient: 0.6
      vertical_forces:
        - {force: 1700 kN/m, arm: 3.55 m}
        - {force: -700 kN/m, arm: 3.5 m}
      horizontal_forces:
        - {force: 240 kN/m, arm: 4.6 m}
        - {force: 55 kN/m, arm: 4.8 m}
      sliding: {adjustment_factor: 1.2}
      overturning: {adjustment_factor: 1.2}
