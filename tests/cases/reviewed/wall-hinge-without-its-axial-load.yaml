format: 1
name: Wall office
rules: fema356-lsp
report_units: SI
building_type: C2
performance_level: {BSE1: LS, BSE2: CP}
site_class: C
Ss: 0.5 g
S1: 0.2 g
fc: 25 MPa
fy: 420 MPa
base_width: {x: 24 m, y: 16 m}
stories:
- name: Ground
  height: 3.4 m
  weight: 4200 kN
  wall_area: 6 m^2
  wall_lines: 2
  stiffness: 2400 kN/mm
  strength: 5200 kN
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
  mass_center: {x: 12 m, y: 8 m}
  rigidity_center: {x: 12 m, y: 8 m}
  greatest_displacement: 0.459 mm
  average_displacement: 0.417 mm
- name: First
  height: 3.4 m
  weight: 4200 kN
  wall_area: 6 m^2
  wall_lines: 2
  stiffness: 2250 kN/mm
  strength: 5000 kN
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
  mass_center: {x: 12 m, y: 8 m}
  rigidity_center: {x: 12 m, y: 8 m}
  greatest_displacement: 0.887 mm
  average_displacement: 0.806 mm
- name: Second
  height: 3.4 m
  weight: 3400 kN
  wall_area: 6 m^2
  wall_lines: 2
  stiffness: 1500 kN/mm
  strength: 4600 kN
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
  mass_center: {x: 12 m, y: 8 m}
  rigidity_center: {x: 12 m, y: 8 m}
  greatest_displacement: 1.159 mm
  average_displacement: 1.054 mm
concrete_walls:
- {name: W, thickness: 250 mm, length: 4 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 250 mm, horizontal_bar_area: 226
    mm^2, horizontal_bar_spacing: 250 mm}
hazard_basis: {BSE1: design, BSE2: mapped}
knowledge_level: comprehensive
design_snow_load: 0 kPa
model_3d: true
orthogonal_system: true
actions:
- name: Mx
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: flexure
  unit: kNm
  dead: 0
  live: 0
  seismic: {x: 2116, y: 0}
  strength: 9000
  intersecting: false
  control: deformation
  behavior: flexure
  axial_ratio: 0.05
  shear_ratio: 2.3
  conforming: true
  expected_strength: 10500
- name: Vx
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  seismic: {x: 275, y: 0}
  strength: 3400
  intersecting: false
  control: force
- name: My
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: flexure
  unit: kNm
  dead: 0
  live: 0
  seismic: {x: 0, y: 2116}
  strength: 9000
  intersecting: false
  control: deformation
  behavior: flexure
  axial_ratio: 0.05
  shear_ratio: 2.3
  conforming: true
  expected_strength: 10500
- name: Vy
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  seismic: {x: 0, y: 275}
  strength: 3400
  intersecting: false
  control: force
- name: P
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: axial
  control: force
  unit: kN
  dead: 9500
  live: 1500
  seismic: {x: 10, y: 10}
  strength: 14000
  intersecting: false
answers: {components_complete: C, other_chapters: C, overturning: C, anchorage_strength: C, anchorage_spacing: C,
  other_walls_out_of_plane: C, diaphragm_acceptance: C, chords_and_ties: C, model_complete: C}
analysis_method: linear_static
analysis_base_shear: 1000 kN
linear_irregularities: []
