format: 1
name: Walls
report_units: SI
building_type: C2
site_class: D
Ss: 0.8 g
S1: 0.3 g
fc: 28 MPa
fy: 420 MPa
stories:
- name: Ground
  height: 3.2 m
  weight: 4200 kN
  wall_area: 3.6 m^2
  wall_lines: 2
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
- name: First
  height: 3.2 m
  weight: 4200 kN
  wall_area: 3.6 m^2
  wall_lines: 2
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
- name: Second
  height: 3.2 m
  weight: 3200 kN
  wall_area: 3.6 m^2
  wall_lines: 2
  plan_width: {x: 24 m, y: 18 m}
  system_width: {x: 24 m, y: 18 m}
concrete_walls:
- {name: W, thickness: 300 mm, length: 12 m, height: 9.6 m, vertical_bar_area: 226 mm^2, vertical_bar_spacing: 200 mm,
  horizontal_bar_area: 226 mm^2, horizontal_bar_spacing: 200 mm}
rules: fema310-tier1
performance_level: LS
base_width: {x: 24 m, y: 18 m}
footings_tied: true
coupling_beams: []
answers: {load_path: C, mezzanines: C, weak_story: C, soft_story: C, vertical_discontinuities: C, torsion: C, concrete_deterioration: C,
  post_tensioning_anchors: C, wall_cracks: C, complete_frames: C, transfer_to_walls: C, wall_dowels: C, deflection_compatibility: C,
  flat_slabs: C, diaphragm_continuity: C, openings_at_walls: C, liquefaction: C, slope_failure: C, fault_rupture: C, foundation_performance: C,
  foundation_deterioration: C, nonstructural_components: C, tier1_sufficient: C, pile_caps: N/A, pole_foundations: N/A}
