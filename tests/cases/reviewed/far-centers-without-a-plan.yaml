format: 1
name: Wall office (invented)
rules: asce31-tier1
report_units: SI
building_type: C2
performance_level: LS
year_built: 1995
site_class: D
Ss: 0.8 g
S1: 0.3 g
fc: 25 MPa
fy: 415 MPa
base_width: {x: 24 m, y: 16 m}
footings_tied: true
adjacent_gap: 3 m
stories:
- name: Ground
  height: 3.4 m
  weight: 3800 kN
  wall_area: 6 m^2
  wall_lines: 2
  system_width: {x: 24 m, y: 16 m}
  mass_center: &id001 {x: 12 m, y: 8 m}
  rigidity_center: &id002 {x: 3 m, y: 8 m}
- name: First
  height: 3.4 m
  weight: 3800 kN
  wall_area: 6 m^2
  wall_lines: 2
  system_width: {x: 24 m, y: 16 m}
  mass_center: *id001
  rigidity_center: *id002
- name: Second
  height: 3.4 m
  weight: 3000 kN
  wall_area: 6 m^2
  wall_lines: 2
  system_width: {x: 24 m, y: 16 m}
  mass_center: *id001
  rigidity_center: *id002
concrete_walls:
- {name: W, thickness: 250 mm, length: 6 m, height: 10.2 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 250 mm,
  horizontal_bar_area: 226 mm^2, horizontal_bar_spacing: 250 mm}
coupling_beams: []
answers: {liquefaction: C, slope_failure: C, fault_rupture: C, foundation_performance: C, pole_foundations: N/A, nonstructural_components: N/A,
  load_path: C, weak_story: C, soft_story: C, vertical_discontinuities: C, torsion: C, concrete_deterioration: C, wall_cracks: C,
  complete_frames: C, transfer_to_walls: C, wall_dowels: C, openings_at_walls: C, diaphragm_continuity: C, deflection_compatibility: C,
  tier1_sufficient: C, mezzanines: N/A, post_tensioning_anchors: N/A, flat_slabs: N/A, pile_caps: N/A}
