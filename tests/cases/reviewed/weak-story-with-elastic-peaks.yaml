format: 1
name: Frame office (invented)
rules: fema356-ndp
report_units: SI
building_type: C1
site_class: D
fc: 28 MPa
fy: 415 MPa
design_snow_load: 0 kPa
stories:
- name: Ground
  height: 3.4 m
  weight: 3000 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  stiffness: 300 kN/mm
  strength: 3400 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  story_peaks:
  - name: GM1
    displacement: {BSE1: 11.9 mm, BSE2: 19.04 mm}
  - name: GM2
    displacement: {BSE1: 14 mm, BSE2: 22.4 mm}
  - name: GM3
    displacement: {BSE1: 12.88 mm, BSE2: 20.61 mm}
  analysis_eccentricity: 5%
- name: First
  height: 3.4 m
  weight: 3000 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  stiffness: 280 kN/mm
  strength: 3000 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  story_peaks:
  - name: GM1
    displacement: {BSE1: 9.35 mm, BSE2: 14.96 mm}
  - name: GM2
    displacement: {BSE1: 11 mm, BSE2: 17.6 mm}
  - name: GM3
    displacement: {BSE1: 10.12 mm, BSE2: 16.19 mm}
  analysis_eccentricity: 5%
- name: Second
  height: 3.4 m
  weight: 2400 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  stiffness: 200 kN/mm
  strength: 300 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  story_peaks:
  - name: GM1
    displacement: {BSE1: 0.51 mm, BSE2: 0.765 mm}
  - name: GM2
    displacement: {BSE1: 0.6 mm, BSE2: 0.9 mm}
  - name: GM3
    displacement: {BSE1: 0.552 mm, BSE2: 0.828 mm}
  analysis_eccentricity: 5%
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
Ss: 0.5 g
S1: 0.2 g
knowledge_level: usual
model_3d: true
orthogonal_system: true
linear_irregularities: []
heavy_walls: false
actions:
- name: Beam x
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  control: deformation
  unit: kNm
  intersecting: false
  dead: -60
  live: -20
  strength: {positive: 170, negative: 260}
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  steel_ratio: 0.1
  direction: x
  action_peaks:
  - name: GM1
    rotation: {BSE1: 0.0017 rad, BSE2: 0.00425 rad}
  - name: GM2
    rotation: {BSE1: 0.002 rad, BSE2: 0.005 rad}
  - name: GM3
    rotation: {BSE1: 0.00184 rad, BSE2: 0.0046 rad}
- name: Beam V x
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: shear
  control: force
  unit: kN
  intersecting: false
  dead: 70
  live: 24
  strength: 330
  delivery: yielding
  direction: x
  action_peaks:
  - name: GM1
    force: {BSE1: '148.8', BSE2: '157.2'}
  - name: GM2
    force: {BSE1: '175', BSE2: '185'}
  - name: GM3
    force: {BSE1: '161', BSE2: '170.2'}
- name: Col M x
  story: Ground
  top_story: Second
  component: concrete_column
  kind: flexure
  control: deformation
  unit: kNm
  intersecting: false
  dead: 15
  live: 5
  strength: 400
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  axial_ratio: 0.12
  other_axis_ratio: 0.4
  direction: x
  action_peaks:
  - name: GM1
    rotation: {BSE1: 0.00085 rad, BSE2: 0.00255 rad}
  - name: GM2
    rotation: {BSE1: 0.001 rad, BSE2: 0.003 rad}
  - name: GM3
    rotation: {BSE1: 0.00092 rad, BSE2: 0.00276 rad}
- name: Col V x
  story: Ground
  top_story: Second
  component: concrete_column
  kind: shear
  control: force
  unit: kN
  intersecting: false
  dead: 8
  live: 3
  strength: 450
  delivery: yielding
  direction: x
  action_peaks:
  - name: GM1
    force: {BSE1: '178.5', BSE2: '199.8'}
  - name: GM2
    force: {BSE1: '210', BSE2: '235'}
  - name: GM3
    force: {BSE1: '193.2', BSE2: '216.2'}
- name: Col P x
  story: Ground
  top_story: Second
  component: concrete_column
  kind: axial
  control: force
  unit: kN
  intersecting: false
  dead: 700
  live: 150
  strength: {positive: 5000, negative: 1200}
  delivery: yielding
  direction: x
  action_peaks:
  - name: GM1
    force: {BSE1: '833', BSE2: '858.5'}
  - name: GM2
    force: {BSE1: '980', BSE2: '1010'}
  - name: GM3
    force: {BSE1: '901.6', BSE2: '929.2'}
- name: Beam y
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  control: deformation
  unit: kNm
  intersecting: false
  dead: -60
  live: -20
  strength: {positive: 170, negative: 260}
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  steel_ratio: 0.1
  direction: y
  action_peaks:
  - name: GM1
    rotation: {BSE1: 0.0017 rad, BSE2: 0.00425 rad}
  - name: GM2
    rotation: {BSE1: 0.002 rad, BSE2: 0.005 rad}
  - name: GM3
    rotation: {BSE1: 0.00184 rad, BSE2: 0.0046 rad}
- name: Beam V y
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: shear
  control: force
  unit: kN
  intersecting: false
  dead: 70
  live: 24
  strength: 330
  delivery: yielding
  direction: y
  action_peaks:
  - name: GM1
    force: {BSE1: '148.8', BSE2: '157.2'}
  - name: GM2
    force: {BSE1: '175', BSE2: '185'}
  - name: GM3
    force: {BSE1: '161', BSE2: '170.2'}
- name: Col M y
  story: Ground
  top_story: Second
  component: concrete_column
  kind: flexure
  control: deformation
  unit: kNm
  intersecting: false
  dead: 15
  live: 5
  strength: 400
  behavior: flexure
  conforming: true
  shear_ratio: 2.5
  axial_ratio: 0.12
  other_axis_ratio: 0.4
  direction: y
  action_peaks:
  - name: GM1
    rotation: {BSE1: 0.00085 rad, BSE2: 0.00255 rad}
  - name: GM2
    rotation: {BSE1: 0.001 rad, BSE2: 0.003 rad}
  - name: GM3
    rotation: {BSE1: 0.00092 rad, BSE2: 0.00276 rad}
- name: Col V y
  story: Ground
  top_story: Second
  component: concrete_column
  kind: shear
  control: force
  unit: kN
  intersecting: false
  dead: 8
  live: 3
  strength: 450
  delivery: yielding
  direction: y
  action_peaks:
  - name: GM1
    force: {BSE1: '178.5', BSE2: '199.8'}
  - name: GM2
    force: {BSE1: '210', BSE2: '235'}
  - name: GM3
    force: {BSE1: '193.2', BSE2: '216.2'}
- name: Col P y
  story: Ground
  top_story: Second
  component: concrete_column
  kind: axial
  control: force
  unit: kN
  intersecting: false
  dead: 700
  live: 150
  strength: {positive: 5000, negative: 1200}
  delivery: yielding
  direction: y
  action_peaks:
  - name: GM1
    force: {BSE1: '833', BSE2: '858.5'}
  - name: GM2
    force: {BSE1: '980', BSE2: '1010'}
  - name: GM3
    force: {BSE1: '901.6', BSE2: '929.2'}
answers: {components_complete: C, other_chapters: C, overturning: C, diaphragm_acceptance: C, chords_and_ties: C, model_complete: C,
  motions_scaled: C}
ground_motions: 3
motion_SXS: {BSE1: 0.47 g, BSE2: 0.71 g}
motion_SX1: {BSE1: 0.27 g, BSE2: 0.41 g}
