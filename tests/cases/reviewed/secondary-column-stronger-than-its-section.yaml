format: 1
name: Secondary column stronger than its section (invented)
rules: asce31-tier2
building_type: C2
performance_level: LS
site_class: D
Ss: 1.0 g
S1: 0.4 g
fc: 4000 psi
fy: 60 ksi
design_snow_load: 0 psf
analysis_method: linear_static
analysis_base_shear: 1000 kip
model_3d: true
stories:
  - {name: G, height: 12 ft, weight: 1000 kip, stiffness: 14000 kip/in, wall_area: 11520 in^2, wall_lines: 2,
     system_width: {x: 100 ft, y: 60 ft}, plan_width: {x: 100 ft, y: 60 ft}, average_displacement: 0.071
       in, greatest_displacement: 0.078 in, analysis_eccentricity: 5%, analysis_diaphragm_force: 1100 kip}
  - {name: L2, height: 12 ft, weight: 1000 kip, stiffness: 13000 kip/in, wall_area: 11520 in^2, wall_lines: 2,
     system_width: {x: 100 ft, y: 60 ft}, plan_width: {x: 100 ft, y: 60 ft}, average_displacement: 0.134
       in, greatest_displacement: 0.147 in, analysis_eccentricity: 5%, analysis_diaphragm_force: 1100 kip}
  - {name: L3, height: 12 ft, weight: 800 kip, stiffness: 12000 kip/in, wall_area: 11520 in^2, wall_lines: 2,
     system_width: {x: 100 ft, y: 60 ft}, plan_width: {x: 100 ft, y: 60 ft}, average_displacement: 0.171
       in, greatest_displacement: 0.188 in, analysis_eccentricity: 5%, analysis_diaphragm_force: 1100 kip}
actions:
  - {name: Mx, story: G, top_story: L3, component: concrete_wall, kind: flexure, control: deformation, unit: kip_ft,
     dead: 0, live: 0, seismic: {x: 7400, y: 0}, strength: 10000, behavior: flexure, conforming: false, axial_ratio: 0.05,
     shear_ratio: 3.4}
  - {name: Vx, story: G, top_story: L3, component: concrete_wall, kind: shear, control: force, unit: kip,
     dead: 0, live: 0, seismic: {x: 275, y: 0}, strength: 1100}
  - {name: My, story: G, top_story: L3, component: concrete_wall, kind: flexure, control: deformation, unit: kip_ft,
     dead: 0, live: 0, seismic: {x: 0, y: 7400}, strength: 10000, behavior: flexure, conforming: false, axial_ratio: 0.05,
     shear_ratio: 3.4}
  - {name: Vy, story: G, top_story: L3, component: concrete_wall, kind: shear, control: force, unit: kip,
     dead: 0, live: 0, seismic: {x: 0, y: 275}, strength: 1100}
  - {name: Slab, story: G, top_story: L3, component: diaphragm, kind: shear, control: force, unit: klf, dead: 0,
     live: 0, seismic: {x: 5.5, y: 9.2}, strength: 18}
  - {name: Col, story: G, top_story: L3, component: concrete_column, kind: shear, control: force, unit: kip,
     dead: 0, live: 0, role: secondary, seismic: {x: 20, y: 20}, strength: 75, intersecting: false}
answers: {actions_complete: C, vertical_motion: N/A, other_deficiencies: N/A}
secondary_columns:
  - {name: Gr, width: 14 in, depth: 14 in, effective_depth: 11.7 in, clear_height: 6 ft, axial_load: 150 kip,
     probable_moment: 160 kip-ft, tie_area: 0.1 in^2, tie_spacing: 14 in, ductile: false}
