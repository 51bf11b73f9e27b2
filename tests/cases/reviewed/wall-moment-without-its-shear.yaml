format: 1
name: Wall moment without its shear (invented)
rules: ufc-evaluation
building_type: C2
performance_level: LS
site_class: D
Ss: 1.0 g
S1: 0.4 g
fc: 4000 psi
fy: 60 ksi
knowledge_level: usual
framing_type: stable
analysis_method: nonlinear_static
stories:
  - {name: G, height: 12 ft, weight: 1000 kip, wall_area: 11520 in^2, plan_width: {x: 100 ft, y: 60 ft}}
  - {name: L2, height: 12 ft, weight: 1000 kip, wall_area: 11520 in^2, plan_width: {x: 100 ft, y: 60 ft}}
  - {name: L3, height: 12 ft, weight: 800 kip, wall_area: 11520 in^2, plan_width: {x: 100 ft, y: 60 ft}}
actions:
  - {name: Mx, kind: flexure, control: deformation, plastic_rotation: 0.0022, behavior: flexure, conforming: false,
     axial_ratio: 0.05, shear_ratio: 3.2, story: G, top_story: L3, component: concrete_wall, direction: x,
     rotation_LS: 0.004}
  - {name: Vx, kind: shear, control: force, unit: kip, peak_force: 300, strength: 450, story: G, top_story: L3,
     component: concrete_wall, direction: x}
  - {name: My, kind: flexure, control: deformation, plastic_rotation: 0.0022, behavior: flexure, conforming: false,
     axial_ratio: 0.05, shear_ratio: 3.2, story: G, top_story: L3, component: concrete_wall, direction: y,
     rotation_LS: 0.004}
  - {name: Vy, kind: shear, control: force, unit: kip, peak_force: 300, strength: 450, story: G, top_story: L3,
     component: concrete_wall, direction: y}
  - {name: Base moment x, story: G, component: concrete_wall, kind: flexure, control: force, unit: kip_ft,
     direction: x, peak_force: 25000, strength: 33000}
  - {name: Base moment y, story: G, component: concrete_wall, kind: flexure, control: force, unit: kip_ft,
     direction: y, peak_force: 25000, strength: 33000}
pushover_curve: [[0 in, 0 kip], [0.25 in, 1250 kip], [0.4 in, 1700 kip], [0.8 in, 1850 kip], [3 in, 1950 kip]]
elastic_period: 0.19 s
results_displacement: 1.3 in
answers: {geologic_screening: C, geologic_hazards_resolved: C, nonstructural_components: C, material_strengths: C,
  global_stability: C, screened_first: C, liquefaction: C, foundation_overturning: C, foundation_ties: C,
  slope_failure: C, fault_rupture: C, foundation_performance: C, no_obvious_deficiency: C, out_of_plane_forces: C,
  pole_foundations: N/A, components_complete: C, other_chapters: C, anchorage_strength: C, anchorage_spacing: C,
  other_walls_out_of_plane: C, diaphragm_acceptance: C, chords_and_ties: C, procedure_allowed: C,
  model_complete: C, new_work_detailed: C, overturning: C, separation: C, drift_tolerated: C,
  higher_modes: C, two_load_patterns: C, tier3_authorized: C}
use_group: I
evaluation_tier: tier3
records_adequate: true
review_grounds: []
nonstructural_items: []
structural_need: none
nonstructural_need: none
