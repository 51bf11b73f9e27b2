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
  worse_end_drift: 4.8 mm
  other_end_drift: 0.2 mm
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
  worse_end_drift: 4.7 mm
  other_end_drift: 0.2 mm
  element_shear_ratio: 0.11
- name: Second
  height: 3.2 m
  weight: 3500 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
  stiffness: 310 kN/mm
  strength: 3200 kN
  worse_end_drift: 2.7 mm
  other_end_drift: 0.15 mm
  element_shear_ratio: 0.11
rules: bcp2007-existing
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
answers: {load_path: C, regular_plan: C, mechanism_ductility: C, site_hazards: C}
year_built: 1995
adjacent_gap: 500 mm
performance_level: LS
