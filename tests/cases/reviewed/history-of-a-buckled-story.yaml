format: 1
name: Three-story steel frame (invented)
rules: fema356-ndp
report_units: US
building_type: S1
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
site_class: C
Ss: 1.0 g
S1: 0.4 g
knowledge_level: usual
heavy_walls: false
analysis_method: nonlinear_dynamic
ground_motions: 3
motion_SXS: {BSE1: 0.67 g, BSE2: 1.0 g}
motion_SX1: {BSE1: 0.38 g, BSE2: 0.56 g}
stories:
- {name: Ground, height: 14 ft, weight: 1000 kip, stiffness: 14 kip/in}
- {name: First, height: 13 ft, weight: 980 kip, stiffness: 13 kip/in}
- {name: Second, height: 13 ft, weight: 800 kip, stiffness: 10 kip/in}
actions:
- name: Ground beam hinge
  story: Ground
  direction: both
  component: steel_beam
  kind: flexure
  control: deformation
  flange_slenderness: 6.2
  web_slenderness: 49
  expected_yield: 55 ksi
  yield_rotation: 0.008 rad
  action_peaks:
  - rotation: {BSE1: 0.0064 rad, BSE2: 0.0128 rad}
  - rotation: {BSE1: 0.0080 rad, BSE2: 0.0160 rad}
  - rotation: {BSE1: 0.0056 rad, BSE2: 0.0112 rad}
- name: Ground column hinge
  story: Ground
  direction: both
  component: steel_column
  kind: flexure
  control: deformation
  flange_slenderness: 6.0
  web_slenderness: 18
  expected_yield: 55 ksi
  yield_rotation: 0.005 rad
  axial_ratio: 0.25
  action_peaks:
  - rotation: {BSE1: 0.0029 rad, BSE2: 0.0072 rad}
  - rotation: {BSE1: 0.0036 rad, BSE2: 0.0090 rad}
  - rotation: {BSE1: 0.0025 rad, BSE2: 0.0063 rad}
- name: Ground column load
  story: Ground
  direction: both
  component: steel_column
  kind: axial
  control: force
  unit: kip
  strength: 1680
  action_peaks:
  - force: {BSE1: 302, BSE2: 336}
  - force: {BSE1: 378, BSE2: 420}
  - force: {BSE1: 265, BSE2: 294}
- name: First beam hinge
  story: First
  direction: both
  component: steel_beam
  kind: flexure
  control: deformation
  flange_slenderness: 6.2
  web_slenderness: 49
  expected_yield: 55 ksi
  yield_rotation: 0.008 rad
  action_peaks:
  - rotation: {BSE1: 0.0056 rad, BSE2: 0.0112 rad}
  - rotation: {BSE1: 0.0070 rad, BSE2: 0.0140 rad}
  - rotation: {BSE1: 0.0049 rad, BSE2: 0.0098 rad}
- name: First column hinge
  story: First
  direction: both
  component: steel_column
  kind: flexure
  control: deformation
  flange_slenderness: 6.0
  web_slenderness: 18
  expected_yield: 55 ksi
  yield_rotation: 0.005 rad
  axial_ratio: 0.16
  action_peaks:
  - rotation: {BSE1: 0.0010 rad, BSE2: 0.0024 rad}
  - rotation: {BSE1: 0.0012 rad, BSE2: 0.0030 rad}
  - rotation: {BSE1: 0.0008 rad, BSE2: 0.0021 rad}
- name: First column load
  story: First
  direction: both
  component: steel_column
  kind: axial
  control: force
  unit: kip
  strength: 1620
  action_peaks:
  - force: {BSE1: 187, BSE2: 208}
  - force: {BSE1: 234, BSE2: 260}
  - force: {BSE1: 164, BSE2: 182}
- name: Second beam hinge
  story: Second
  direction: both
  component: steel_beam
  kind: flexure
  control: deformation
  flange_slenderness: 6.2
  web_slenderness: 49
  expected_yield: 55 ksi
  yield_rotation: 0.008 rad
  action_peaks:
  - rotation: {BSE1: 0.0036 rad, BSE2: 0.0072 rad}
  - rotation: {BSE1: 0.0045 rad, BSE2: 0.0090 rad}
  - rotation: {BSE1: 0.0031 rad, BSE2: 0.0063 rad}
- name: Second column hinge
  story: Second
  direction: both
  component: steel_column
  kind: flexure
  control: deformation
  flange_slenderness: 6.0
  web_slenderness: 18
  expected_yield: 55 ksi
  yield_rotation: 0.005 rad
  axial_ratio: 0.08
  action_peaks:
  - rotation: {BSE1: 0.0006 rad, BSE2: 0.0016 rad}
  - rotation: {BSE1: 0.0008 rad, BSE2: 0.0020 rad}
  - rotation: {BSE1: 0.0006 rad, BSE2: 0.0014 rad}
- name: Second column load
  story: Second
  direction: both
  component: steel_column
  kind: axial
  control: force
  unit: kip
  strength: 1380
  action_peaks:
  - force: {BSE1: 79, BSE2: 88}
  - force: {BSE1: 99, BSE2: 110}
  - force: {BSE1: 69, BSE2: 77}
answers: {components_complete: C, other_chapters: C, motions_scaled: C, model_complete: C, diaphragm_acceptance: C, chords_and_ties: C}
