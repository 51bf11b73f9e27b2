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
  strength: 4200 kN
  worse_end_drift: 2.75 mm
  other_end_drift: 2.25 mm
  element_shear_ratio: 0.11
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
  worse_end_drift: 2.7 mm
  other_end_drift: 2.2 mm
  element_shear_ratio: 0.11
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
  worse_end_drift: 1.55 mm
  other_end_drift: 1.3 mm
  element_shear_ratio: 0.11
rules: bcp2007-static
zone: '3'
soil_profile: SD
occupancy_category: standard
structural_system: concrete_SMRF
ground_floor_area: 432 m^2
heavy_live_load: false
corner_projection: 0%
diaphragm_open_area: 5%
diaphragm_stiffness_change: 0%
in_plane_offset: false
out_of_plane_offset: false
nonparallel_system: false
system_changes_with_height: false
anchored_items: []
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
  phi: 0.9
  intersecting: false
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
  phi: 0.7
- name: CV
  story: Ground
  top_story: Second
  component: concrete_column
  kind: shear
  unit: kN
  dead: 8
  live: 3
  seismic: {x: 58, y: 58}
  strength: 420
  phi: 0.85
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
  phi: 0.7
answers: {analysis_follows_code: C, members_covered: C, site_and_foundations: C, detailing: C}
joints:
- {name: J, column_moment_above: 450 kN-m, column_moment_below: 450 kN-m, beam_moment_positive: 100 kN-m, beam_moment_negative: 160
    kN-m, has_ties: true}
