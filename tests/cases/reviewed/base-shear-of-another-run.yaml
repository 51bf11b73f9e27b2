format: 1
name: Base shear of another run (invented)
rules: fema356-lsp
report_units: SI
building_type: C1
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
site_class: C
Ss: 0.6 g
S1: 0.2 g
knowledge_level: usual
heavy_walls: false
orthogonal_system: true
linear_irregularities: []
design_snow_load: 0 kPa
analysis_method: linear_static
analysis_base_shear: 6500 kN
stories:
  - {name: Ground, height: 3.6 m, weight: 3600 kN, stiffness: 300 kN/mm, plan_width: {x: 24 m, y: 18 m}, greatest_displacement: 7.3
       mm, average_displacement: 6.7 mm, stabilizing_moment: 88000 kN-m}
  - {name: First, height: 3.2 m, weight: 3500 kN, stiffness: 290 kN/mm, plan_width: {x: 24 m, y: 18 m}, greatest_displacement: 13.4
       mm, average_displacement: 12.3 mm, stabilizing_moment: 55000 kN-m}
  - {name: Second, height: 3.2 m, weight: 2700 kN, stiffness: 190 kN/mm, plan_width: {x: 24 m, y: 18 m}, greatest_displacement: 18.4
       mm, average_displacement: 16.9 mm, stabilizing_moment: 24000 kN-m}
actions:
  - {name: Ground column moment, story: Ground, component: concrete_column, kind: flexure, control: deformation, unit: kNm,
     dead: 4.8, live: 2.0, seismic: {x: 210, y: 210}, intersecting: false, strength: 144.0, expected_strength: 172.8,
     behavior: flexure, conforming: true, axial_ratio: 0.18, shear_ratio: 3, other_axis_ratio: 0.55}
  - {name: Ground column shear, story: Ground, component: concrete_column, kind: shear, control: force, unit: kN,
     dead: 7, live: 3, seismic: 131, delivery: limit, limit_force: 309, strength: 400}
  - {name: Ground beam moment, story: Ground, component: concrete_beam, kind: flexure, control: deformation, unit: kNm,
     dead: -22.0, live: -10.0, seismic: 190, intersecting: false, strength: 132.0, expected_strength: 158.4, behavior: flexure,
     conforming: true, steel_ratio: 0.1, shear_ratio: 2.5}
  - {name: First column moment, story: First, component: concrete_column, kind: flexure, control: deformation, unit: kNm,
     dead: 4.8, live: 2.0, seismic: {x: 165, y: 165}, intersecting: false, strength: 120.0, expected_strength: 144.0,
     behavior: flexure, conforming: true, axial_ratio: 0.12, shear_ratio: 3, other_axis_ratio: 0.55}
  - {name: First column shear, story: First, component: concrete_column, kind: shear, control: force, unit: kN, dead: 7,
     live: 3, seismic: 103, delivery: limit, limit_force: 257, strength: 370}
  - {name: First beam moment, story: First, component: concrete_beam, kind: flexure, control: deformation, unit: kNm,
     dead: -22.0, live: -10.0, seismic: 150, intersecting: false, strength: 112.0, expected_strength: 134.4, behavior: flexure,
     conforming: true, steel_ratio: 0.1, shear_ratio: 2.5}
  - {name: Second column moment, story: Second, component: concrete_column, kind: flexure, control: deformation, unit: kNm,
     dead: 4.8, live: 2.0, seismic: {x: 95, y: 95}, intersecting: false, strength: 76.0, expected_strength: 91.2,
     behavior: flexure, conforming: true, axial_ratio: 0.05, shear_ratio: 3, other_axis_ratio: 0.55}
  - {name: Second column shear, story: Second, component: concrete_column, kind: shear, control: force, unit: kN,
     dead: 7, live: 3, seismic: 59, delivery: limit, limit_force: 163, strength: 300}
  - {name: Second beam moment, story: Second, component: concrete_beam, kind: flexure, control: deformation, unit: kNm,
     dead: -22.0, live: -10.0, seismic: 75, intersecting: false, strength: 68.0, expected_strength: 81.6, behavior: flexure,
     conforming: true, steel_ratio: 0.1, shear_ratio: 2.5}
answers: {components_complete: C, other_chapters: C, model_complete: C, diaphragm_acceptance: C, chords_and_ties: C}
