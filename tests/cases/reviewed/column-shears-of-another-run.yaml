format: 1
name: Five-story office in Quetta
rules: bcp2007-static
report_units: SI
place: Quetta
soil_profile: SD
shear_wave_velocity: 290 m/s
occupancy_category: standard
structural_system: concrete_SMRF
ground_floor_area: 432 m^2
heavy_live_load: false
design_snow_load: 0 kPa
adjacent_gap: 400 mm
analysis_base_shear: 2000 kN
stories:
- name: Ground
  height: 3.8 m
  weight: 4500 kN
  stiffness: 330 kN/mm
  strength: 3900 kN
  worse_end_drift: {x: 6.5 mm, y: 6.9 mm}
  other_end_drift: {x: 5.7 mm, y: 5.3 mm}
  element_shear_ratio: 0.14
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
- name: First
  height: 3.4 m
  weight: 4400 kN
  stiffness: 320 kN/mm
  strength: 3700 kN
  worse_end_drift: {x: 6.2 mm, y: 6.5 mm}
  other_end_drift: {x: 5.4 mm, y: 5.1 mm}
  element_shear_ratio: 0.14
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
- name: Second
  height: 3.4 m
  weight: 4400 kN
  stiffness: 300 kN/mm
  strength: 3300 kN
  worse_end_drift: {x: 5.5 mm, y: 5.8 mm}
  other_end_drift: {x: 4.9 mm, y: 4.6 mm}
  element_shear_ratio: 0.14
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
- name: Third
  height: 3.4 m
  weight: 4400 kN
  stiffness: 270 kN/mm
  strength: 2700 kN
  worse_end_drift: {x: 4.4 mm, y: 4.7 mm}
  other_end_drift: {x: 3.8 mm, y: 3.5 mm}
  element_shear_ratio: 0.14
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
- name: Fourth
  height: 3.4 m
  weight: 3500 kN
  stiffness: 240 kN/mm
  strength: 2200 kN
  worse_end_drift: {x: 2.5 mm, y: 2.6 mm}
  other_end_drift: {x: 2.1 mm, y: 2.0 mm}
  element_shear_ratio: 0.14
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
in_plane_offset: false
out_of_plane_offset: false
nonparallel_system: false
actions:
- name: Lower beam along x
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  unit: kNm
  intersecting: false
  dead: -90
  live: -32
  seismic: {x: 41.25, y: 1.5}
  strength: {positive: 137.5, negative: 275.0}
  phi: 0.9
- name: Lower beam along y
  story: Ground
  top_story: Second
  component: concrete_beam
  kind: flexure
  unit: kNm
  intersecting: false
  dead: -90
  live: -32
  seismic: {x: 1.25, y: 45.0}
  strength: {positive: 148.5, negative: 291.5}
  phi: 0.9
- name: Lower column moment
  story: Ground
  top_story: Second
  component: concrete_column
  kind: flexure
  unit: kNm
  dead: 18
  live: 7
  seismic: {x: 53.75, y: 56.25}
  strength: 288.0
  phi: 0.7
- name: Lower column shear
  story: Ground
  top_story: Second
  component: concrete_column
  kind: shear
  unit: kN
  dead: 10
  live: 4
  seismic: {x: 28.0, y: 29.5}
  strength: 160.0
  phi: 0.85
- name: Upper beam along x
  story: Third
  top_story: Fourth
  component: concrete_beam
  kind: flexure
  unit: kNm
  intersecting: false
  dead: -90
  live: -32
  seismic: {x: 22.5, y: 1.0}
  strength: {positive: 104.50000000000001, negative: 209.00000000000003}
  phi: 0.9
- name: Upper beam along y
  story: Third
  top_story: Fourth
  component: concrete_beam
  kind: flexure
  unit: kNm
  intersecting: false
  dead: -90
  live: -32
  seismic: {x: 0.75, y: 24.5}
  strength: {positive: 104.50000000000001, negative: 214.50000000000003}
  phi: 0.9
- name: Upper column moment
  story: Third
  top_story: Fourth
  component: concrete_column
  kind: flexure
  unit: kNm
  dead: 26
  live: 9
  seismic: {x: 27.0, y: 28.25}
  strength: 176.0
  phi: 0.7
- name: Upper column shear
  story: Third
  top_story: Fourth
  component: concrete_column
  kind: shear
  unit: kN
  dead: 14
  live: 5
  seismic: {x: 15.75, y: 16.5}
  strength: 120.0
  phi: 0.85
anchored_items:
- {name: Roof parapet for each meter, kind: cantilever, anchors: ductile, life_safety: false, weight: 3.6 kN, elevation: 17.4
    m, strength: 6 kN}
- {name: Fire pump, kind: braced, anchors: shallow, life_safety: true, weight: 9 kN, elevation: 0 m, strength: 12 kN}
answers: {analysis_follows_code: C, members_covered: C, site_and_foundations: C, detailing: C}
