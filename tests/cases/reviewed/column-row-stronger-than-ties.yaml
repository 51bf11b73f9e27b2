format: 1
name: Frame
report_units: SI
building_type: C1
fc: 28 MPa
fy: 420 MPa
design_snow_load: 0 kPa
analysis_base_shear: 1000 kN
stories:
- name: Ground
  height: 3.2 m
  weight: 4200 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 400 kN/mm
  strength: 4600 kN
  greatest_displacement: 2.75 mm
  average_displacement: 2.5 mm
- name: First
  height: 3.2 m
  weight: 4200 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 330 kN/mm
  strength: 3900 kN
  greatest_displacement: 5.45 mm
  average_displacement: 4.95 mm
- name: Second
  height: 3.2 m
  weight: 3200 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 210 kN/mm
  strength: 2400 kN
  greatest_displacement: 7.7 mm
  average_displacement: 7.05 mm
rules: fema356-lsp
site_class: D
Ss: 0.8 g
S1: 0.3 g
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
knowledge_level: comprehensive
analysis_method: linear_static
model_3d: true
orthogonal_system: true
linear_irregularities: []
heavy_walls: false
base_width: {x: 24 m, y: 18 m}
actions:
- name: BM
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  unit: kNm
  dead: -90
  live: -30
  seismic: {x: 85, y: 85}
  strength: {positive: 220, negative: 360}
  expected_strength: {positive: 270, negative: 440}
  intersecting: false
  steel_ratio: 0.1
  control: deformation
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
- name: CM
  story: Ground
  top_story: Second
  component: concrete_column
  kind: flexure
  unit: kNm
  dead: 15
  live: 5
  seismic: {x: 110, y: 110}
  strength: 450
  expected_strength: 540
  axial_ratio: 0.14
  intersecting: false
  control: deformation
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  other_axis_ratio: 0.1
- name: CV
  story: Ground
  top_story: Second
  component: concrete_column
  kind: shear
  unit: kN
  dead: 8
  live: 3
  seismic: {x: 58, y: 58}
  strength: 640
  control: force
  intersecting: false
- name: CP
  story: Ground
  top_story: Second
  component: concrete_column
  kind: axial
  unit: kN
  dead: 900
  live: 200
  seismic: {x: 60, y: 60}
  strength: {positive: 5500, negative: 1300}
  control: force
answers: {components_complete: C, other_chapters: C, overturning: C, diaphragm_acceptance: C, chords_and_ties: C, model_complete: C}
frame_columns:
- {name: C, width: 500 mm, depth: 500 mm, effective_depth: 440 mm, clear_height: 2.7 m, axial_load: 900 kN, probable_moment: 560
    kN-m, tie_area: 157 mm^2, tie_spacing: 140 mm, hinge_tie_spacing: 140 mm}
