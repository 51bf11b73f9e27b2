format: 1
name: Upper wall moments too light
rules: ufc-evaluation
building_type: C2
occupancies: [school]
occupant_capacity: 600
year_built: 1978
site_class: D
Ss: 1.00 g
S1: 0.35 g
fc: 4000 psi
fy: 60 ksi
design_snow_load: 0 psf
base_width: {x: 100 ft, y: 80 ft}
review_grounds: []
footings_tied: true
nonstructural_items: []
nonstructural_need: none
structural_need: none
stories:
- name: First
  height: 12 ft
  weight: 1300 kip
  stiffness: 30000 kip/in
  plan_width: {x: 100 ft, y: 80 ft}
  system_width: {x: 100 ft, y: 80 ft}
  wall_area: 11520 in^2
  wall_lines: 2
  greatest_displacement: 0.11 in
  average_displacement: 0.10 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 1300 kip
- name: Second
  height: 12 ft
  weight: 1300 kip
  stiffness: 26000 kip/in
  plan_width: {x: 100 ft, y: 80 ft}
  system_width: {x: 100 ft, y: 80 ft}
  wall_area: 11520 in^2
  wall_lines: 2
  greatest_displacement: 0.22 in
  average_displacement: 0.20 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 1300 kip
- name: Third
  height: 12 ft
  weight: 1000 kip
  stiffness: 23000 kip/in
  plan_width: {x: 100 ft, y: 80 ft}
  system_width: {x: 100 ft, y: 80 ft}
  wall_area: 11520 in^2
  wall_lines: 2
  greatest_displacement: 0.29 in
  average_displacement: 0.26 in
  analysis_eccentricity: 5%
  analysis_diaphragm_force: 1300 kip
analysis_method: linear_static
analysis_base_shear: 2900 kip
model_3d: true
actions:
- name: First wall x moment
  story: First
  seismic: {x: 30000, y: 0}
  strength: 15000
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: false
  axial_ratio: 0.05
- name: First wall x shear
  story: First
  seismic: {x: 1500, y: 0}
  strength: 1900
  component: concrete_wall
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
- name: First wall y moment
  story: First
  seismic: {x: 0, y: 30000}
  strength: 15000
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: false
  axial_ratio: 0.05
- name: First wall y shear
  story: First
  seismic: {x: 0, y: 1500}
  strength: 1900
  component: concrete_wall
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
- name: Second wall x moment
  story: Second
  seismic: {x: 1650.0, y: 0.0}
  strength: 900
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: false
  axial_ratio: 0.05
- name: Second wall x shear
  story: Second
  seismic: {x: 1200, y: 0}
  strength: 1700
  component: concrete_wall
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
- name: Second wall y moment
  story: Second
  seismic: {x: 0.0, y: 1650.0}
  strength: 900
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: false
  axial_ratio: 0.05
- name: Second wall y shear
  story: Second
  seismic: {x: 0, y: 1200}
  strength: 1700
  component: concrete_wall
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
- name: Third wall x moment
  story: Third
  seismic: {x: 600.0, y: 0.0}
  strength: 900
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: false
  axial_ratio: 0.05
- name: Third wall x shear
  story: Third
  seismic: {x: 600, y: 0}
  strength: 1500
  component: concrete_wall
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
- name: Third wall y moment
  story: Third
  seismic: {x: 0.0, y: 600.0}
  strength: 900
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: false
  axial_ratio: 0.05
- name: Third wall y shear
  story: Third
  seismic: {x: 0, y: 600}
  strength: 1500
  component: concrete_wall
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
- name: Gravity column shear
  story: First
  top_story: Third
  role: secondary
  seismic: {x: 12, y: 12}
  strength: 45
  component: concrete_column
  kind: shear
  control: force
  unit: kip
  dead: 2
  live: 1
- name: Slab shear at a wall
  story: First
  top_story: Third
  seismic: {x: 420, y: 420}
  strength: 900
  component: diaphragm
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
  intersecting: false
- name: Wall dowels
  story: First
  seismic: {x: 1500, y: 1500}
  strength: 2200
  component: connection
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
  intersecting: false
- name: Wall footing shear
  story: First
  seismic: {x: 600, y: 600}
  strength: 1200
  component: foundation
  kind: shear
  control: force
  unit: kip
  dead: 120
  live: 40
  intersecting: false
answers: {geologic_screening: C, geologic_hazards_resolved: C, no_obvious_deficiency: C, liquefaction: C,
  slope_failure: C, fault_rupture: C, foundation_performance: C, foundation_deterioration: C, pole_foundations: N/A,
  deep_foundations: N/A, sloping_site: C, nonstructural_components: C, material_strengths: C, global_stability: C,
  linear_analysis_allowed: C, actions_complete: C, vertical_motion: N/A, out_of_plane_forces: C, other_deficiencies: N/A}
