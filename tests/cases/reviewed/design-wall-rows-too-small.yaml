format: 1
name: Frame
report_units: SI
fc: 28 MPa
fy: 420 MPa
design_snow_load: 0 kPa
analysis_base_shear: 1000 kN
stories:
- name: Ground
  height: 3.2 m
  weight: 4200 kN
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 400 kN/mm
  worse_end_drift: 2.75 mm
  other_end_drift: 2.25 mm
  element_shear_ratio: 0.4
  wall_area: 1.6 m^2
  wall_lines: 2
  strength: 4000 kN
- name: First
  height: 3.2 m
  weight: 4200 kN
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 330 kN/mm
  worse_end_drift: 2.7 mm
  other_end_drift: 2.2 mm
  element_shear_ratio: 0.4
  wall_area: 1.6 m^2
  wall_lines: 2
  strength: 4000 kN
- name: Second
  height: 3.2 m
  weight: 3200 kN
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 310 kN/mm
  worse_end_drift: 1.55 mm
  other_end_drift: 1.3 mm
  element_shear_ratio: 0.4
  wall_area: 1.6 m^2
  wall_lines: 2
  strength: 4000 kN
rules: bcp2007-static
zone: '3'
soil_profile: SD
occupancy_category: standard
structural_system: bearing_concrete_wall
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
- name: WV
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  seismic: {x: 110, y: 110}
  strength: 800
  phi: 0.6
- name: WM
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: flexure
  unit: kNm
  dead: 0
  live: 0
  seismic: {x: 700, y: 700}
  strength: 4500
  phi: 0.8
answers: {analysis_follows_code: C, members_covered: C, site_and_foundations: C, detailing: C}
concrete_walls:
- {name: W, thickness: 200 mm, length: 4 m, height: 9.6 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 200 mm,
  horizontal_bar_area: 226 mm^2, horizontal_bar_spacing: 200 mm}
