format: 1
name: Wall office
rules: fema356-ndp
report_units: SI
building_type: C2
performance_level: {BSE1: LS, BSE2: CP}
site_class: C
Ss: 0.75 g
S1: 0.3 g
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
  story_peaks:
  - name: G0
    displacement: {BSE1: 4.50 mm, BSE2: 9.00 mm}
  - name: G1
    displacement: {BSE1: 5.00 mm, BSE2: 10.00 mm}
  - name: G2
    displacement: {BSE1: 5.50 mm, BSE2: 0 mm}
- name: First
  height: 3.4 m
  weight: 4200 kN
  wall_area: 6 m^2
  wall_lines: 2
  stiffness: 2100 kN/mm
  strength: 5000 kN
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
  mass_center: {x: 12 m, y: 8 m}
  rigidity_center: {x: 12 m, y: 8 m}
  story_peaks:
  - name: G0
    displacement: {BSE1: 4.05 mm, BSE2: 8.10 mm}
  - name: G1
    displacement: {BSE1: 4.50 mm, BSE2: 9.00 mm}
  - name: G2
    displacement: {BSE1: 4.95 mm, BSE2: 0 mm}
- name: Second
  height: 3.4 m
  weight: 3400 kN
  wall_area: 6 m^2
  wall_lines: 2
  stiffness: 1800 kN/mm
  strength: 4600 kN
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
  mass_center: {x: 12 m, y: 8 m}
  rigidity_center: {x: 12 m, y: 8 m}
  story_peaks:
  - name: G0
    displacement: {BSE1: 3.60 mm, BSE2: 7.20 mm}
  - name: G1
    displacement: {BSE1: 4.00 mm, BSE2: 8.00 mm}
  - name: G2
    displacement: {BSE1: 4.40 mm, BSE2: 0 mm}
concrete_walls:
- {name: W, thickness: 250 mm, length: 6 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 250 mm, horizontal_bar_area: 226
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
  strength: 9000
  intersecting: false
  control: deformation
  behavior: flexure
  axial_ratio: 0.05
  shear_ratio: 2.3
  conforming: true
  expected_strength: 10500
  direction: x
  action_peaks:
  - name: G0
    rotation: {BSE1: 0.00054, BSE2: 0.0018000000000000002}
  - name: G1
    rotation: {BSE1: 0.0006, BSE2: 0.002}
  - name: G2
    rotation: {BSE1: 0.00066, BSE2: 0}
- name: Vx
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  strength: 3400
  intersecting: false
  control: force
  direction: x
  action_peaks:
  - name: G0
    force: {BSE1: 1260.0, BSE2: 1530.0}
  - name: G1
    force: {BSE1: 1400, BSE2: 1700}
  - name: G2
    force: {BSE1: 1540.0000000000002, BSE2: 0}
- name: My
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: flexure
  unit: kNm
  dead: 0
  live: 0
  strength: 9000
  intersecting: false
  control: deformation
  behavior: flexure
  axial_ratio: 0.05
  shear_ratio: 2.3
  conforming: true
  expected_strength: 10500
  direction: y
  action_peaks:
  - name: G0
    rotation: {BSE1: 0.00054, BSE2: 0.0018000000000000002}
  - name: G1
    rotation: {BSE1: 0.0006, BSE2: 0.002}
  - name: G2
    rotation: {BSE1: 0.00066, BSE2: 0}
- name: Vy
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  strength: 3400
  intersecting: false
  control: force
  direction: y
  action_peaks:
  - name: G0
    force: {BSE1: 1260.0, BSE2: 1530.0}
  - name: G1
    force: {BSE1: 1400, BSE2: 1700}
  - name: G2
    force: {BSE1: 1540.0000000000002, BSE2: 0}
answers: {components_complete: C, other_chapters: C, overturning: C, anchorage_strength: C, anchorage_spacing: C,
  other_walls_out_of_plane: C, diaphragm_acceptance: C, chords_and_ties: C, motions_scaled: C, model_complete: C}
analysis_method: nonlinear_dynamic
ground_motions: 3
motion_SXS: {BSE1: 0.55 g, BSE2: 0.825 g}
motion_SX1: {BSE1: 0.3 g, BSE2: 0.45 g}
