format: 1
name: Three-story concrete office
rules: asce31-tier2
report_units: US
building_type: W2
performance_level: LS
site_class: C
Ss: 0.5 g
S1: 0.2 g
design_snow_load: 0 psf
analysis_method: linear_static
analysis_base_shear: 150 kip
model_3d: true
stories:
- name: Ground
  height: 13 ft
  weight: 200 kip
  stiffness: 400 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.44 in
  average_displacement: 0.40 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 110 kip
  sheathed_wall_length: 60 ft
  weakest_wall_sheathing: panel
- name: Second
  height: 12 ft
  weight: 200 kip
  stiffness: 400 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 0.83 in
  average_displacement: 0.75 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 110 kip
  sheathed_wall_length: 60 ft
  weakest_wall_sheathing: panel
- name: Third
  height: 12 ft
  weight: 200 kip
  stiffness: 400 kip/in
  system_width: {x: 80 ft, y: 60 ft}
  greatest_displacement: 1.05 in
  average_displacement: 0.95 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 110 kip
  sheathed_wall_length: 60 ft
  weakest_wall_sheathing: panel
actions:
- {name: Wall, story: Ground, top_story: Third, component: wood_wall, kind: shear, control: deformation, unit: klf, dead: 0,
  live: 0, intersecting: false, seismic: 0.6, strength: 0.6, m_LS: 3}
- {name: Floor, story: Ground, top_story: Third, component: diaphragm, kind: shear, control: deformation, unit: klf, dead: 0,
  live: 0, intersecting: false, seismic: 0.6, strength: 1, m_LS: 2}
answers: {actions_complete: C, vertical_motion: N/A, other_deficiencies: N/A}
