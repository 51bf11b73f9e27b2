format: 1
name: Wall office (invented)
rules: bcp2007-existing
report_units: SI
building_type: C2
performance_level: LS
year_built: 2012
site_class: D
fc: 25 MPa
fy: 415 MPa
base_width: {x: 24 m, y: 16 m}
footings_tied: true
adjacent_gap: 3 m
stories:
- name: Ground
  height: 3.4 m
  weight: 3800 kN
  wall_area: 0.3 m^2
  wall_lines: 2
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
- name: First
  height: 3.4 m
  weight: 3800 kN
  wall_area: 0.3 m^2
  wall_lines: 2
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
- name: Second
  height: 3.4 m
  weight: 3000 kN
  wall_area: 0.3 m^2
  wall_lines: 2
  plan_width: {x: 24 m, y: 16 m}
  system_width: {x: 24 m, y: 16 m}
coupling_beams: []
answers: {liquefaction: C, slope_failure: C, fault_rupture: C, foundation_performance: C, pole_foundations: N/A, nonstructural_components: N/A,
  load_path: C, weak_story: C, soft_story: C, vertical_discontinuities: C, torsion: C, concrete_deterioration: C, wall_cracks: C,
  complete_frames: C, transfer_to_walls: C, wall_dowels: C, openings_at_walls: C, diaphragm_continuity: C, deflection_compatibility: C,
  tier1_sufficient: C, mezzanines: N/A, post_tensioning_anchors: N/A, flat_slabs: N/A, pile_caps: N/A, authority_supervision: C,
  built_to_bcp2007: C}
zone: '3'
soil_profile: SD
