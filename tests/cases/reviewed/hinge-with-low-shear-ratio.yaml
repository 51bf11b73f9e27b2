format: 1
name: Hinge with low shear ratio (invented)
rules: fema356-nsp
building_type: C2
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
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
  - {name: Mx, kind: flexure, control: deformation, plastic_rotation: 0.0038, behavior: flexure, conforming: false,
     axial_ratio: 0.05, shear_ratio: 2.5, story: G, top_story: L3, component: concrete_wall, direction: x}
  - {name: Vx, kind: shear, control: force, unit: kip, peak_force: 1050, strength: 1100, story: G, top_story: L3,
     component: concrete_wall, direction: x}
  - {name: My, kind: flexure, control: deformation, plastic_rotation: 0.0038, behavior: flexure, conforming: false,
     axial_ratio: 0.05, shear_ratio: 2.5, story: G, top_story: L3, component: concrete_wall, direction: y}
  - {name: Vy, kind: shear, control: force, unit: kip, peak_force: 1050, strength: 1100, story: G, top_story: L3,
     component: concrete_wall, direction: y}
pushover_curve: [[0 in, 0 kip], [0.25 in, 1250 kip], [0.4 in, 1700 kip], [0.8 in, 1850 kip], [3 in, 1950 kip]]
elastic_period: 0.19 s
results_displacement: 1.3 in
answers: {components_complete: C, other_chapters: C, anchorage_strength: C, anchorage_spacing: C, other_walls_out_of_plane: C,
  diaphragm_acceptance: C, chords_and_ties: C, higher_modes: C, two_load_patterns: C, model_complete: C}
concrete_walls:
  - {name: W, thickness: 12 in, length: 20 ft, vertical_bar_area: 0.62 in^2, vertical_bar_spacing: 12 in,
     horizontal_bar_area: 0.62 in^2, horizontal_bar_spacing: 12 in}
