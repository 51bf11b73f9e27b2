format: 1
name: Flats with unanchored walls
rules: bcp2007-existing
report_units: SI
place: Rawalpindi
soil_profile: SD
year_built: 1988
building_type: C1
performance_level: LS
structural_system: concrete_OMRF
occupancy_category: standard
fc: 21 MPa
adjacent_gap: 300 mm
corner_projection: 0%
stories:
- name: Ground
  height: 3.2 m
  weight: 2000 kN
  columns: 20
  column_area: 2.9 m^2
  stiffness: 190 kN/mm
  strength: 1050 kN
  plan_width: {x: 16 m, y: 12 m}
  system_width: {x: 16 m, y: 12 m}
- name: First
  height: 3.2 m
  weight: 2000 kN
  columns: 20
  column_area: 2.9 m^2
  stiffness: 175 kN/mm
  strength: 960 kN
  plan_width: {x: 16 m, y: 12 m}
  system_width: {x: 16 m, y: 12 m}
- name: Second
  height: 3.2 m
  weight: 1750 kN
  columns: 20
  column_area: 2.9 m^2
  stiffness: 170 kN/mm
  strength: 860 kN
  plan_width: {x: 16 m, y: 12 m}
  system_width: {x: 16 m, y: 12 m}
answers: {load_path: C, regular_plan: C, mechanism_ductility: C, site_hazards: C}
walls_anchored: false
