format: 1
name: Wall office
rules: bcp2007-existing
report_units: SI
building_type: C2
performance_level: LS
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
concrete_walls:
- {name: W, thickness: 250 mm, length: 6 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 250 mm, horizontal_bar_area: 226
    mm^2, horizontal_bar_spacing: 250 mm}
answers: {built_to_bcp2007: C}
zone: 2B
soil_profile: SC
year_built: 2009
amendments: [bcp2007-existing-buildings]
design_code: UBC
design_code_year: 1976
