format: 1
name: Frame office (invented)
rules: bcp2007-static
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
  column_area: 2.76 m^2
  frames: {x: 4, y: 5}
  stiffness: 300 kN/mm
  strength: 3400 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  worse_end_drift: 3.66 mm
  other_end_drift: 3.00 mm
  element_shear_ratio: 0.12
- name: First
  height: 3.4 m
  weight: 3000 kN
  columns: 20
  column_area: 2.76 m^2
  frames: {x: 4, y: 5}
  stiffness: 300 kN/mm
  strength: 3000 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  worse_end_drift: 2.99 mm
  other_end_drift: 2.45 mm
  element_shear_ratio: 0.12
- name: Second
  height: 3.4 m
  weight: 2400 kN
  columns: 20
  column_area: 2.76 m^2
  frames: {x: 4, y: 5}
  stiffness: 300 kN/mm
  strength: 2400 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  worse_end_drift: 1.63 mm
  other_end_drift: 1.33 mm
  element_shear_ratio: 0.12
zone: '3'
soil_profile: SD
occupancy_category: standard
structural_system: concrete_SMRF
heavy_live_load: false
corner_projection: 0%
diaphragm_open_area: 5%
diaphragm_stiffness_change: 0%
in_plane_offset: false
out_of_plane_offset: false
nonparallel_system: false
system_changes_with_height: false
analysis_base_shear: 1000 kN
anchored_items: []
actions:
- name: Beam
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  unit: kNm
  intersecting: false
  dead: -60
  live: -20
  seismic: 95
  strength: {positive: 170, negative: 260}
  phi: 0.9
- {name: Beam V, story: Ground, top_story: Second, component: concrete_beam, kind: shear, unit: kN, intersecting: false,
  dead: 70, live: 24, seismic: 40, strength: 300, phi: 0.85}
- {name: Col M, story: Ground, top_story: Second, component: concrete_column, kind: flexure, unit: kNm, intersecting: false,
  dead: 15, live: 5, seismic: 115, strength: 400, phi: 0.7}
- {name: Col V, story: Ground, top_story: Second, component: concrete_column, kind: shear, unit: kN, intersecting: false,
  dead: 8, live: 3, seismic: 58, strength: 450, phi: 0.85}
answers: {analysis_follows_code: C, members_covered: C, site_and_foundations: C, detailing: C}
ground_floor_area: 300 m^2
frame_columns:
- {name: C, width: 230 mm, depth: 600 mm, effective_depth: 540 mm, clear_height: 2.9 m, axial_load: 600 kN, probable_moment: 420
    kN*m, tie_area: 240 mm^2, tie_spacing: 100 mm, hinge_tie_spacing: 55 mm, bar_diameter: 25 mm, splice_length: 400 mm,
  hook_angle: 135 deg}
