format: 1
name: Live load opposes dead
rules: fema310-tier2
report_units: US
building_type: C1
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
  columns: 20
  stiffness: 1250 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.44 in
  average_displacement: 0.40 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 300 kip
- name: Second
  height: 12 ft
  weight: 700 kip
  columns: 20
  stiffness: 1150 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.83 in
  average_displacement: 0.75 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 370 kip
- name: Third
  height: 12 ft
  weight: 560 kip
  columns: 20
  stiffness: 1100 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 1.05 in
  average_displacement: 0.95 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 370 kip
actions:
- {name: Ground column moment, story: Ground, component: concrete_column, kind: flexure, control: deformation,
  unit: kip_ft, dead: 10, live: 4, seismic: 200, intersecting: false, strength: 230, other_axis_ratio: 0.2,
  behavior: flexure, ductile: false, axial_ratio: 0.14}
- {name: Upper column moment, story: Second, component: concrete_column, kind: flexure, control: deformation,
  unit: kip_ft, dead: 10, live: 4, seismic: 140, intersecting: false, strength: 170, other_axis_ratio: 0.2,
  behavior: flexure, ductile: false, axial_ratio: 0.09, top_story: Third}
- {name: Ground column shear, story: Ground, component: concrete_column, kind: shear, control: force,
  unit: kip, dead: 2, live: 1, seismic: 30, intersecting: false, strength: 62}
- {name: Upper column shear, story: Second, component: concrete_column, kind: shear, control: force, unit: kip,
  dead: 2, live: 1, seismic: 24, intersecting: false, strength: 52, top_story: Third}
- name: Corner column axial force
  story: Ground
  top_story: Third
  component: concrete_column
  kind: axial
  control: force
  unit: kip
  dead: 60
  live: 18
  seismic: {x: 34, y: 40}
  strength: {positive: 900, negative: 240}
- name: Floor beam moment along x
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: -150
  live: 150
  seismic: {x: 170, y: 0}
  strength: {positive: 120, negative: 130}
  behavior: flexure
  ductile: false
- name: Floor beam moment along y
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: -55
  live: -22
  seismic: {x: 0, y: 180}
  strength: {positive: 120, negative: 190}
  behavior: flexure
  ductile: false
- name: Roof beam moment
  story: Third
  top_story: Third
  component: concrete_beam
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: -40
  live: -8
  seismic: 70
  strength: {positive: 80, negative: 120}
  behavior: flexure
  ductile: false
  intersecting: false
- {name: Beam shear, story: Ground, top_story: Third, component: concrete_beam, kind: shear, control: force,
  unit: kip, dead: 17, live: 7, seismic: 18, intersecting: false, strength: 58}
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
