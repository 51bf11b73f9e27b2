format: 1
name: Three-story concrete frame, by pushover (invented)
rules: fema356-nsp
report_units: SI
building_type: C2
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
site_class: C
Ss: 0.75 g
S1: 0.25 g
knowledge_level: usual
heavy_walls: false
stories:
- name: Ground
  height: 3.6 m
  weight: 3600 kN
  stiffness: {x: 200 kN/mm, y: 180 kN/mm}
  wall_lines: 2
  wall_area: 1.2 m^2
- name: First
  height: 3.2 m
  weight: 3500 kN
  stiffness: {x: 190 kN/mm, y: 170 kN/mm}
  wall_lines: 2
  wall_area: 1.2 m^2
- name: Second
  height: 3.2 m
  weight: 2700 kN
  stiffness: {x: 150 kN/mm, y: 135 kN/mm}
  wall_lines: 2
  wall_area: 1.2 m^2
pushover_curve:
  x:
  - [0 mm, 0 kN]
  - [17 mm, 1450 kN]
  - [32 mm, 2250 kN]
  - [60 mm, 2600 kN]
  - [200 mm, 2750 kN]
  - [240 mm, 2100 kN]
  y:
  - [0 mm, 0 kN]
  - [18 mm, 1380 kN]
  - [34 mm, 2100 kN]
  - [64 mm, 2450 kN]
  - [200 mm, 2600 kN]
  - [240 mm, 2000 kN]
results_displacement: {BSE1: 62 mm, BSE2: 100 mm}
actions:
- story: Ground
  top_story: Second
  direction: both
  component: concrete_wall
  name: Wall hinge
  kind: flexure
  control: deformation
  behavior: flexure
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  plastic_rotation: {BSE1: 0.004 rad, BSE2: 0.008 rad}
- {story: Ground, top_story: Second, direction: both, component: concrete_wall, name: Wall shear, kind: shear, control: force,
  unit: kN, peak_force: 500, strength: 700}
answers: {components_complete: C, other_chapters: C, two_load_patterns: C, model_complete: C, diaphragm_acceptance: C,
  chords_and_ties: C, anchorage_strength: C, anchorage_spacing: C, other_walls_out_of_plane: C}
fc: 21 MPa
concrete_walls:
- {name: A, thickness: 200 mm, length: 3 m, height: 10 m}
- {name: B, thickness: 200 mm, length: 3 m, height: 10 m}
