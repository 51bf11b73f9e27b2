format: 1
name: Three-story concrete office
rules: asce31-tier2
report_units: US
building_type: S2
performance_level: LS
site_class: C
Ss: 0.5 g
S1: 0.2 g
design_snow_load: 0 psf
analysis_method: linear_static
analysis_base_shear: 500 kip
model_3d: true
stories:
- name: Ground
  height: 13 ft
  weight: 720 kip
  stiffness: 1250 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.44 in
  average_displacement: 0.40 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 300 kip
  braces: 4
  brace_area: 5 in^2
  brace_length: 24 ft
  brace_span: 20 ft
- name: Second
  height: 12 ft
  weight: 700 kip
  stiffness: 1150 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.83 in
  average_displacement: 0.75 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 370 kip
  braces: 4
  brace_area: 5 in^2
  brace_length: 24 ft
  brace_span: 20 ft
- name: Third
  height: 12 ft
  weight: 560 kip
  stiffness: 1100 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 1.05 in
  average_displacement: 0.95 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 370 kip
  braces: 4
  brace_area: 5 in^2
  brace_length: 24 ft
  brace_span: 20 ft
actions:
- name: Brace
  story: Ground
  top_story: Third
  component: steel_brace
  kind: axial
  control: deformation
  unit: kip
  dead: 0
  live: 0
  intersecting: false
  seismic: 40
  strength: {positive: 60, negative: 180}
  m_LS: 2.5
- name: Column
  story: Ground
  top_story: Third
  component: steel_column
  kind: axial
  control: force
  unit: kip
  dead: 100
  live: 30
  intersecting: false
  seismic: 120
  strength: {positive: 900, negative: 800}
- name: Slab shear
  story: Ground
  top_story: Third
  component: diaphragm
  kind: shear
  control: force
  unit: klf
  dead: 0
  live: 0
  seismic: {x: 1.2, y: 1.5}
  strength: 7.5
answers: {actions_complete: C, vertical_motion: N/A, other_deficiencies: N/A}
steel_yield: 36 ksi
