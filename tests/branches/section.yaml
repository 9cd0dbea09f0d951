- id: both-faces
  method: section.pipe
  given: {diameter: 1219.2 mm, thickness: 16 mm, corrosion: 1 mm, corrosion_rate: 0.1 mm/year, service_life: 30 year, inner_corrosion: 0.5 mm}
- id: nearly-solid-and-a-life-without-a-rate
  method: section.pipe
  given: {diameter: 0.1 m, thickness: 48 mm, service_life: 50 year, unit_weight: 77 kN/m^3}
  warnings: [unused]
- id: no-bore
  method: section.pipe
  given: {diameter: 100 mm, thickness: 5 cm}
  refused: "thickness: leaves no bore"
- id: no-bore-adopted
  method: section.pipe
  given: {diameter: 100 mm, thickness: 40 mm}
  adopt: {net_thickness: 60 mm}
  refused: the net wall leaves no bore
- id: rate-without-life
  method: section.pipe
  given: {diameter: 500 mm, thickness: 9 mm, corrosion_rate: 0.1 mm/year}
  refused: "service_life: missing"
- id: rusted-through
  method: section.pipe
  given: {diameter: 500 mm, thickness: 9 mm, corrosion: 7 mm, inner_corrosion: 2 mm}
  refused: corrosion leaves no wall
- id: welded-and-slender
  method: section.h_pile
  given: {height: 900 mm, flange_width: 150 mm, web_thickness: 9 mm, flange_thickness: 40 mm, corrosion: 4 mm}
  warnings: [thin_web]
- id: squat
  method: section.h_pile
  given: {height: 100 mm, flange_width: 500 mm, web_thickness: 30 mm, flange_thickness: 8 mm, fillet_radius: 40 mm, axis: weak, corrosion: 1 mm}
  warnings: [thin_flange]
- id: web-rusted-through
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 mm, corrosion: 5 mm}
  refused: "web_thickness: corrosion leaves no wall"
- id: no-web
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 cm}
  refused: leaves no web
- id: no-flange
  method: section.h_pile
  given: {height: 300 mm, flange_width: 30 mm, web_thickness: 30 mm, flange_thickness: 15 mm}
  refused: leaves no flange
- id: fillet-too-large
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 mm, fillet_radius: 14 cm}
  refused: does not fit
- id: fillet-grows-too-large
  method: section.h_pile
  given: {height: 300 mm, flange_width: 50 mm, web_thickness: 10 mm, flange_thickness: 15 mm, fillet_radius: 20 mm, corrosion: 1 mm}
  refused: runs past the edge
- id: no-h-adopted
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 mm}
  adopt: {net_height: 30 mm}
  refused: form no H
- id: concrete
  method: section.solid_round
  given: {diameter: 1.2 m, unit_weight: 22.6 kN/m^3}
- id: weightless
  method: section.solid_round
  given: {diameter: 180 mm}
  absent: [weight_per_length]

# The limits of what the methods assume.
- id: corroded-thin
  method: section.pipe
  given: {diameter: 1404 mm, thickness: 12 mm, corrosion: 2.1 mm}
  doubt: thin_wall
  sound: {corrosion: 2 mm}
  warnings: [thin_wall]
- id: flange-corroded-thin
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 15 mm, flange_thickness: 15 mm, corrosion: 4 mm}
  doubt: thin_flange
  sound: {corrosion: 3.9 mm}
  warnings: [thin_flange]
- id: web-corroded-thin
  method: section.h_pile
  given: {height: 900 mm, flange_width: 300 mm, web_thickness: 16 mm, flange_thickness: 28 mm, corrosion: 2.7 mm}
  doubt: thin_web
  sound: {corrosion: 2.6 mm}
  warnings: [thin_web]
