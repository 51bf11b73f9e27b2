format: 1
name: Frame office (invented)
rules: bcp2007-existing
report_units: SI
building_type: C3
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
  wall_area: 0 m^2
- name: First
  height: 3.4 m
  weight: 3000 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  stiffness: 300 kN/mm
  strength: 3000 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  wall_area: 14 m^2
- name: Second
  height: 3.4 m
  weight: 2400 kN
  columns: 20
  column_area: 5 m^2
  frames: {x: 4, y: 5}
  stiffness: 300 kN/mm
  strength: 2500 kN
  plan_width: {x: 20 m, y: 15 m}
  system_width: {x: 20 m, y: 15 m}
  wall_area: 14 m^2
zone: 2B
soil_profile: SD
structural_system: concrete_IMRF
occupancy_category: standard
adjacent_gap: 1 m
year_built: 1995
performance_level: LS
answers: {load_path: C, regular_plan: C, mechanism_ductility: C, site_hazards: C}
grade_difference: 0 m
infills:
- {name: Upper infill, height: 2.9 m, length: 4.5 m, thickness: 230 mm}
infills_isolated: false
