format: 1
name: Frame
report_units: SI
building_type: C1
fc: 28 MPa
fy: 420 MPa
design_snow_load: 0 kPa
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
  strength: 4200 kN
  story_peaks:
  - name: GM0
    displacement: {BSE1: 15.7 mm, BSE2: 23.4 mm}
  - name: GM1
    displacement: {BSE1: 17.4 mm, BSE2: 26.0 mm}
  - name: GM2
    displacement: {BSE1: 19.2 mm, BSE2: 28.6 mm}
- name: First
  height: 3.2 m
  weight: 4200 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 330 kN/mm
  strength: 3800 kN
  story_peaks:
  - name: GM0
    displacement: {BSE1: 13.3 mm, BSE2: 19.8 mm}
  - name: GM1
    displacement: {BSE1: 14.7 mm, BSE2: 22.0 mm}
  - name: GM2
    displacement: {BSE1: 16.2 mm, BSE2: 24.2 mm}
- name: Second
  height: 3.2 m
  weight: 3200 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 310 kN/mm
  strength: 3200 kN
  story_peaks:
  - name: GM0
    displacement: {BSE1: 78.4 mm, BSE2: 117.0 mm}
  - name: GM1
    displacement: {BSE1: 87.1 mm, BSE2: 130.0 mm}
  - name: GM2
    displacement: {BSE1: 95.8 mm, BSE2: 143.0 mm}
rules: fema356-ndp
site_class: D
Ss: 0.8 g
S1: 0.3 g
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
knowledge_level: comprehensive
analysis_method: nonlinear_dynamic
model_3d: true
orthogonal_system: true
linear_irregularities: []
heavy_walls: false
base_width: {x: 24 m, y: 18 m}
actions:
- name: BM
  story: Ground
  top_story: First
  component: concrete_beam
  kind: flexure
  unit: kNm
  dead: -90
  live: -30
  strength: {positive: 220, negative: 360}
  expected_strength: {positive: 270, negative: 440}
  intersecting: false
  steel_ratio: 0.1
  control: deformation
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  direction: both
  action_peaks:
  - name: GM0
    rotation: {BSE1: 0.0072, BSE2: 0.0117}
  - name: GM1
    rotation: {BSE1: 0.008, BSE2: 0.013}
  - name: GM2
    rotation: {BSE1: 0.0088, BSE2: 0.0143}
- name: BM2
  story: Second
  top_story: Second
  component: concrete_beam
  kind: flexure
  unit: kNm
  dead: -90
  live: -30
  strength: {positive: 220, negative: 360}
  expected_strength: {positive: 270, negative: 440}
  intersecting: false
  steel_ratio: 0.1
  control: deformation
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  direction: both
  action_peaks:
  - name: GM0
    rotation: {BSE1: 0.0009, BSE2: 0.0018}
  - name: GM1
    rotation: {BSE1: 0.001, BSE2: 0.002}
  - name: GM2
    rotation: {BSE1: 0.0011, BSE2: 0.0022}
- name: CM
  story: Ground
  top_story: First
  component: concrete_column
  kind: flexure
  unit: kNm
  dead: 15
  live: 5
  strength: 450
  expected_strength: 540
  axial_ratio: 0.14
  intersecting: false
  control: deformation
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  direction: both
  action_peaks:
  - name: GM0
    rotation: {BSE1: 0.0072, BSE2: 0.0117}
  - name: GM1
    rotation: {BSE1: 0.008, BSE2: 0.013}
  - name: GM2
    rotation: {BSE1: 0.0088, BSE2: 0.0143}
- name: CM2
  story: Second
  top_story: Second
  component: concrete_column
  kind: flexure
  unit: kNm
  dead: 15
  live: 5
  strength: 450
  expected_strength: 540
  axial_ratio: 0.14
  intersecting: false
  control: deformation
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  direction: both
  action_peaks:
  - name: GM0
    rotation: {BSE1: 0.0009, BSE2: 0.0018}
  - name: GM1
    rotation: {BSE1: 0.001, BSE2: 0.002}
  - name: GM2
    rotation: {BSE1: 0.0011, BSE2: 0.0022}
- name: CV
  story: Ground
  top_story: First
  component: concrete_column
  kind: shear
  unit: kN
  dead: 8
  live: 3
  strength: 520
  control: force
  intersecting: false
  direction: both
  action_peaks:
  - name: GM0
    force: {BSE1: 198.0, BSE2: 225.0}
  - name: GM1
    force: {BSE1: 220, BSE2: 250}
  - name: GM2
    force: {BSE1: 242.0, BSE2: 275.0}
- name: CV2
  story: Second
  top_story: Second
  component: concrete_column
  kind: shear
  unit: kN
  dead: 8
  live: 3
  strength: 520
  control: force
  intersecting: false
  direction: both
  action_peaks:
  - name: GM0
    force: {BSE1: 198.0, BSE2: 225.0}
  - name: GM1
    force: {BSE1: 220, BSE2: 250}
  - name: GM2
    force: {BSE1: 242.0, BSE2: 275.0}
- name: CP
  story: Ground
  top_story: First
  component: concrete_column
  kind: axial
  unit: kN
  dead: 900
  live: 200
  strength: 5500
  control: force
  direction: both
  action_peaks:
  - name: GM0
    force: {BSE1: 1080.0, BSE2: 1134.0}
  - name: GM1
    force: {BSE1: 1200, BSE2: 1260}
  - name: GM2
    force: {BSE1: 1320.0, BSE2: 1386.0}
- name: CP2
  story: Second
  top_story: Second
  component: concrete_column
  kind: axial
  unit: kN
  dead: 900
  live: 200
  strength: 5500
  control: force
  direction: both
  action_peaks:
  - name: GM0
    force: {BSE1: 1080.0, BSE2: 1134.0}
  - name: GM1
    force: {BSE1: 1200, BSE2: 1260}
  - name: GM2
    force: {BSE1: 1320.0, BSE2: 1386.0}
answers: {components_complete: C, other_chapters: C, overturning: C, diaphragm_acceptance: C, chords_and_ties: C, motions_scaled: C,
  model_complete: C}
ground_motions: 3
motion_SXS: {BSE1: 0.65 g, BSE2: 0.95 g}
motion_SX1: {BSE1: 0.4 g, BSE2: 0.55 g}
