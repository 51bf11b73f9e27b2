format: 1
name: Wall office
rules: bcp2007-static
report_units: SI
building_type: C2
site_class: C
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
  worse_end_drift: 0.459 mm
  other_end_drift: 0.375 mm
  element_shear_ratio: 0.14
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
  worse_end_drift: 0.428 mm
  other_end_drift: 0.350 mm
  element_shear_ratio: 0.14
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
  worse_end_drift: 0.273 mm
  other_end_drift: 0.223 mm
  element_shear_ratio: 0.14
concrete_walls:
- {name: W, thickness: 250 mm, length: 6 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 250 mm, horizontal_bar_area: 226
    mm^2, horizontal_bar_spacing: 250 mm}
zone: '3'
soil_profile: SC
occupancy_category: standard
structural_system: frame_concrete_wall
ground_floor_area: 384 m^2
heavy_live_load: false
design_snow_load: 0 kPa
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
- name: Mx
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: flexure
  unit: kNm
  dead: 0
  live: 0
  seismic: {x: 2116, y: 0}
  strength: 9000
  intersecting: false
  phi: 0.7
- name: Vx
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  seismic: {x: 275, y: 0}
  strength: 3400
  intersecting: false
  phi: 0.6
- name: My
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: flexure
  unit: kNm
  dead: 0
  live: 0
  seismic: {x: 0, y: 2116}
  strength: 9000
  intersecting: false
  phi: 0.7
- name: Vy
  story: Ground
  top_story: Second
  component: concrete_wall
  kind: shear
  unit: kN
  dead: 0
  live: 0
  seismic: {x: 0, y: 275}
  strength: 3400
  intersecting: false
  phi: 0.6
answers: {analysis_follows_code: C, members_covered: C, site_and_foundations: C, detailing: C}
coupling_beams:
- {name: CB, effective_depth: 500 mm, stirrup_spacing: 450 mm, hook_angle: 90 deg, develops_uplift: false}
