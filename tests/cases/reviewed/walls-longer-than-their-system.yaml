format: 1
name: Five-story wall building (invented)
rules: fema310-tier1
report_units: SI
building_type: C2
performance_level: LS
year_built: 1972
site_class: C
blow_count: 60
Ss: 1.0 g
S1: 0.35 g
fc: 25 MPa
fy: 420 MPa
base_width: {x: 30 m, y: 15 m}
wall_crack_width: 0.5 mm
wall_cracks_clustered: false
stories:
- name: Ground
  height: 3.4 m
  weight: 5000 kN
  wall_area: {x: 9.6 m^2, y: 12 m^2}
  wall_lines: {x: 2, y: 4}
  strength: {x: 12000 kN, y: 15000 kN}
  stiffness: {x: 4400 kN/mm, y: 5500 kN/mm}
  system_width: {x: 6 m, y: 15 m}
  plan_width: {x: 30 m, y: 15 m}
- name: First
  height: 3 m
  weight: 4900 kN
  wall_area: {x: 9.6 m^2, y: 12 m^2}
  wall_lines: {x: 2, y: 4}
  strength: {x: 12000 kN, y: 15000 kN}
  stiffness: {x: 4400 kN/mm, y: 5500 kN/mm}
  system_width: {x: 6 m, y: 15 m}
  plan_width: {x: 30 m, y: 15 m}
- name: Second
  height: 3 m
  weight: 4900 kN
  wall_area: {x: 9.6 m^2, y: 12 m^2}
  wall_lines: {x: 2, y: 4}
  strength: {x: 12000 kN, y: 15000 kN}
  stiffness: {x: 4200 kN/mm, y: 5250 kN/mm}
  system_width: {x: 6 m, y: 15 m}
  plan_width: {x: 30 m, y: 15 m}
- name: Third
  height: 3 m
  weight: 4900 kN
  wall_area: {x: 9.6 m^2, y: 12 m^2}
  wall_lines: {x: 2, y: 4}
  strength: {x: 12000 kN, y: 15000 kN}
  stiffness: {x: 4000 kN/mm, y: 5000 kN/mm}
  system_width: {x: 6 m, y: 15 m}
  plan_width: {x: 30 m, y: 15 m}
- name: Fourth
  height: 3 m
  weight: 4100 kN
  wall_area: {x: 9.6 m^2, y: 12 m^2}
  wall_lines: {x: 2, y: 4}
  strength: {x: 12000 kN, y: 15000 kN}
  stiffness: {x: 3800 kN/mm, y: 4750 kN/mm}
  system_width: {x: 6 m, y: 15 m}
  plan_width: {x: 30 m, y: 15 m}
secondary_columns:
- {name: Typical, width: 400 mm, depth: 400 mm, effective_depth: 345 mm, clear_height: 2.6 m, axial_load: 900 kN, probable_moment: 240
    kN-m, tie_area: 157 mm^2, tie_spacing: 150 mm}
concrete_walls:
- {name: Long walls, thickness: 200 mm, length: 12 m, vertical_bar_area: 157 mm^2, vertical_bar_spacing: 250 mm, horizontal_bar_area: 157
    mm^2, horizontal_bar_spacing: 250 mm, floor_opening_length: 2.4 m}
- {name: Cross walls, thickness: 200 mm, length: 15 m, vertical_bar_area: 157 mm^2, vertical_bar_spacing: 250 mm, horizontal_bar_area: 157
    mm^2, horizontal_bar_spacing: 250 mm, floor_opening_length: 0 m}
coupling_beams: []
answers:
  load_path: C
  mezzanines: N/A
  vertical_discontinuities: C
  torsion: {status: C, note: The plan is symmetric.}
  concrete_deterioration: C
  post_tensioning_anchors: N/A
  complete_frames: C
  transfer_to_walls: C
  wall_dowels: C
  flat_slabs: N/A
  diaphragm_continuity: C
  pile_caps: N/A
  liquefaction: C
  slope_failure: C
  fault_rupture: C
  foundation_performance: C
  pole_foundations: N/A
  nonstructural_components: C
  tier1_sufficient: C
