format: 1
name: Office with new concrete walls
rules: ufc-rehabilitation
building_type: C2
use_group: I
year_built: 1962
site_class: D
Ss: 1.00 g
S1: 0.35 g
fc: 4000 psi
fy: 60 ksi
design_snow_load: 0 psf
base_width: {x: 100 ft, y: 80 ft}
review_grounds: []
framing_type: stable
records_adequate: true
linear_irregularities: []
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
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  m_LS: 4
  history: new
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
  history: new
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
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  m_LS: 4
  history: new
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
  history: new
- name: Second wall x moment
  story: Second
  seismic: {x: 16500, y: 0}
  strength: 11000
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  m_LS: 4
  history: new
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
  history: new
- name: Second wall y moment
  story: Second
  seismic: {x: 0, y: 16500}
  strength: 11000
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  m_LS: 4
  history: new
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
  history: new
- name: Third wall x moment
  story: Third
  seismic: {x: 6000, y: 0}
  strength: 8000
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  m_LS: 4
  history: new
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
  history: new
- name: Third wall y moment
  story: Third
  seismic: {x: 0, y: 6000}
  strength: 8000
  component: concrete_wall
  kind: flexure
  control: deformation
  unit: kip_ft
  dead: 0
  live: 0
  behavior: flexure
  conforming: true
  axial_ratio: 0.05
  shear_ratio: 3
  m_LS: 4
  history: new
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
  history: new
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
  seismic: {x: 42, y: 42}
  strength: 90
  component: diaphragm
  kind: shear
  control: force
  unit: kip
  dead: 0
  live: 0
  intersecting: false
- name: Wall dowels
  story: First
  seismic: {x: 150, y: 150}
  strength: 300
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
answers: {procedure_allowed: C, components_complete: C, model_complete: C, new_work_detailed: C, overturning: C, anchorage_strength: C,
  anchorage_spacing: C, other_walls_out_of_plane: C, diaphragm_acceptance: C, chords_and_ties: C, drift_tolerated: C, other_chapters: C}
