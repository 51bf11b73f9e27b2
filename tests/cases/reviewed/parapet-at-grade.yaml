format: 1
name: Office whose parapet is measured from the roof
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
anchored_items:
- {name: Roof parapet for each meter, kind: cantilever, anchors: ductile, life_safety: false, weight: 3.6 kN, elevation: 0
    m, strength: 3 kN}
answers: {analysis_follows_code: C, members_covered: C, site_and_foundations: C, detailing: C, member_strength: C}
masonry_parapet_height: 1 m
masonry_parapet_thickness: 230 mm
