format: 1
name: Three-story concrete office
rules: asce31-tier3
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
knowledge_level: usual
orthogonal_system: true
linear_irregularities: []
heavy_walls: false
stories:
- name: Ground
  height: 13 ft
  weight: 720 kip
  columns: 20
  stiffness: 1250 kip/in
  plan_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.44 in
  average_displacement: 0.40 in
  side_drift_ratio: 1.1
  analysis_diaphragm_force: 300 kip
- name: Second
  height: 12 ft
  weight: 700 kip
  columns: 20
  stiffness: 1150 kip/in
  plan_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.83 in
  average_displacement: 0.75 in
  side_drift_ratio: 1.1
  analysis_diaphragm_force: 370 kip
- name: Third
  height: 12 ft
  weight: 560 kip
  columns: 20
  stiffness: 850 kip/in
  plan_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 1.11 in
  average_displacement: 1.01 in
  side_drift_ratio: 1.1
  analysis_diaphragm_force: 370 kip
actions:
- {name: Ground column moment, story: Ground, component: concrete_column, kind: flexure, control: deformation, unit: kip_ft,
  dead: 10, live: 4, seismic: 200, intersecting: false, strength: 700, other_axis_ratio: 0.2, behavior: flexure, conforming: false,
  shear_ratio: 2, axial_ratio: 0.14}
- {name: Upper column moment, story: Second, component: concrete_column, kind: flexure, control: deformation, unit: kip_ft,
  dead: 10, live: 4, seismic: 200, intersecting: false, strength: 700, other_axis_ratio: 0.2, behavior: flexure, conforming: false,
  shear_ratio: 2, axial_ratio: 0.09, top_story: Third}
- {name: Ground column shear, story: Ground, component: concrete_column, kind: shear, control: force, unit: kip, dead: 2,
  live: 1, seismic: 30, intersecting: false, strength: 62}
- {name: Upper column shear, story: Second, component: concrete_column, kind: shear, control: force, unit: kip, dead: 2,
  live: 1, seismic: 24, intersecting: false, strength: 52, top_story: Third}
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
  dead: -55
  live: -22
  seismic: {x: 170, y: 0}
  strength: {positive: 130, negative: 210}
  behavior: flexure
  conforming: false
  steel_ratio: 0.1
  shear_ratio: 2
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
  strength: {positive: 130, negative: 210}
  behavior: flexure
  conforming: false
  steel_ratio: 0.1
  shear_ratio: 2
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
  conforming: false
  steel_ratio: 0.1
  shear_ratio: 2
  intersecting: false
- {name: Beam shear, story: Ground, top_story: Third, component: concrete_beam, kind: shear, control: force, unit: kip,
  dead: 17, live: 7, seismic: 18, intersecting: false, strength: 58}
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
answers: {components_complete: C, other_chapters: C, chords_and_ties: C, model_complete: C, overturning: C, diaphragm_acceptance: C}
joints:
- {name: J, column_moment_above: 1200 kip-in, column_moment_below: 8400 kip-in, beam_moment_positive: 500 kip-in, beam_moment_negative: 700
    kip-in}
