format: 1
name: Three-story office (invented)
report_units: SI
performance_level: LS
site_class: C
Ss: 0.75 g
S1: 0.3 g
fc: 28 MPa
fy: 420 MPa
design_snow_load: 0 psf
building_type: C1
analysis_method: linear_static
analysis_base_shear: 1000 kN
model_3d: true
stories:
- {name: Ground, height: 3.5 m, weight: 4000 kN, columns: 20, column_area: 5 m^2, frames: {x: 4, y: 5}, stiffness: 260
    kN/mm, plan_width: {x: 24 m, y: 18 m}, system_width: {x: 24 m, y: 18 m}, average_displacement: 3.85 mm,
  greatest_displacement: 4.24 mm, analysis_eccentricity: 5%, analysis_diaphragm_force: 3000 kN}
- {name: First, height: 3.5 m, weight: 4000 kN, columns: 20, column_area: 5 m^2, frames: {x: 4, y: 5}, stiffness: 230
    kN/mm, plan_width: {x: 24 m, y: 18 m}, system_width: {x: 24 m, y: 18 m}, average_displacement: 7.39 mm,
  greatest_displacement: 8.13 mm, analysis_eccentricity: 5%, analysis_diaphragm_force: 3000 kN}
- {name: Second, height: 3.5 m, weight: 3200 kN, columns: 20, column_area: 5 m^2, frames: {x: 4, y: 5}, stiffness: 220
    kN/mm, plan_width: {x: 24 m, y: 18 m}, system_width: {x: 24 m, y: 18 m}, average_displacement: 9.41 mm,
  greatest_displacement: 10.35 mm, analysis_eccentricity: 5%, analysis_diaphragm_force: 3000 kN}
actions:
- {story: Ground, dead: 0, live: 0, name: Ground x col M, component: concrete_column, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 110, y: 0}, strength: 480, expected_strength: 580, behavior: flexure, ductile: true,
  conforming: true, axial_ratio: 0.15, shear_ratio: 3, other_axis_ratio: 0.3}
- {story: Ground, dead: 0, live: 0, name: Ground x col V, component: concrete_column, kind: shear, control: force,
  unit: kN, seismic: {x: 60, y: 0}, strength: 620}
- {story: Ground, dead: -300, live: -90, name: Ground x beam M, component: concrete_beam, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 95, y: 0}, strength: {positive: 160, negative: 200}, behavior: flexure, ductile: true,
  conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Ground, dead: 75, live: 25, name: Ground x beam V, component: concrete_beam, kind: shear, control: force,
  unit: kN, seismic: {x: 33, y: 0}, strength: 480}
- {story: Ground, dead: 0, live: 0, name: Ground y col M, component: concrete_column, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 0, y: 110}, strength: 480, expected_strength: 580, behavior: flexure, ductile: true,
  conforming: true, axial_ratio: 0.15, shear_ratio: 3, other_axis_ratio: 0.3}
- {story: Ground, dead: 0, live: 0, name: Ground y col V, component: concrete_column, kind: shear, control: force,
  unit: kN, seismic: {x: 0, y: 60}, strength: 620}
- {story: Ground, dead: -300, live: -90, name: Ground y beam M, component: concrete_beam, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 0, y: 95}, strength: {positive: 160, negative: 200}, behavior: flexure, ductile: true,
  conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Ground, dead: 75, live: 25, name: Ground y beam V, component: concrete_beam, kind: shear, control: force,
  unit: kN, seismic: {x: 0, y: 33}, strength: 480}
- {name: Ground col P, story: Ground, component: concrete_column, kind: axial, control: force, unit: kN, dead: 900,
  live: 230, seismic: {x: 40, y: 40}, strength: {positive: 5500, negative: 1500}}
- {name: Ground slab, story: Ground, component: diaphragm, kind: shear, control: force, unit: kN, dead: 0,
  live: 0, seismic: {x: 420, y: 340}, strength: 2500}
- {story: First, dead: 0, live: 0, name: First x col M, component: concrete_column, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 89.64999999999999, y: 0}, strength: 480, expected_strength: 580, behavior: flexure,
  ductile: true, conforming: true, axial_ratio: 0.096, shear_ratio: 3, other_axis_ratio: 0.3}
- {story: First, dead: 0, live: 0, name: First x col V, component: concrete_column, kind: shear, control: force,
  unit: kN, seismic: {x: 48.9, y: 0}, strength: 620}
- {story: First, dead: -300, live: -90, name: First x beam M, component: concrete_beam, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 77.425, y: 0}, strength: {positive: 160, negative: 200}, behavior: flexure, ductile: true,
  conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: First, dead: 75, live: 25, name: First x beam V, component: concrete_beam, kind: shear, control: force,
  unit: kN, seismic: {x: 26.895, y: 0}, strength: 480}
- {story: First, dead: 0, live: 0, name: First y col M, component: concrete_column, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 0, y: 89.64999999999999}, strength: 480, expected_strength: 580, behavior: flexure,
  ductile: true, conforming: true, axial_ratio: 0.096, shear_ratio: 3, other_axis_ratio: 0.3}
- {story: First, dead: 0, live: 0, name: First y col V, component: concrete_column, kind: shear, control: force,
  unit: kN, seismic: {x: 0, y: 48.9}, strength: 620}
- {story: First, dead: -300, live: -90, name: First y beam M, component: concrete_beam, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 0, y: 77.425}, strength: {positive: 160, negative: 200}, behavior: flexure, ductile: true,
  conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: First, dead: 75, live: 25, name: First y beam V, component: concrete_beam, kind: shear, control: force,
  unit: kN, seismic: {x: 0, y: 26.895}, strength: 480}
- {name: First col P, story: First, component: concrete_column, kind: axial, control: force, unit: kN, dead: 576.0,
  live: 147.20000000000002, seismic: {x: 25.6, y: 25.6}, strength: {positive: 5500, negative: 1500}}
- {name: First slab, story: First, component: diaphragm, kind: shear, control: force, unit: kN, dead: 0, live: 0,
  seismic: {x: 420, y: 340}, strength: 2500}
- {story: Second, dead: 0, live: 0, name: Second x col M, component: concrete_column, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 48.84, y: 0}, strength: 480, expected_strength: 580, behavior: flexure, ductile: true,
  conforming: true, axial_ratio: 0.0435, shear_ratio: 3, other_axis_ratio: 0.3}
- {story: Second, dead: 0, live: 0, name: Second x col V, component: concrete_column, kind: shear, control: force,
  unit: kN, seismic: {x: 26.64, y: 0}, strength: 620}
- {story: Second, dead: -300, live: -90, name: Second x beam M, component: concrete_beam, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 42.18, y: 0}, strength: {positive: 160, negative: 200}, behavior: flexure, ductile: true,
  conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Second, dead: 75, live: 25, name: Second x beam V, component: concrete_beam, kind: shear, control: force,
  unit: kN, seismic: {x: 14.652000000000001, y: 0}, strength: 480}
- {story: Second, dead: 0, live: 0, name: Second y col M, component: concrete_column, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 0, y: 48.84}, strength: 480, expected_strength: 580, behavior: flexure, ductile: true,
  conforming: true, axial_ratio: 0.0435, shear_ratio: 3, other_axis_ratio: 0.3}
- {story: Second, dead: 0, live: 0, name: Second y col V, component: concrete_column, kind: shear, control: force,
  unit: kN, seismic: {x: 0, y: 26.64}, strength: 620}
- {story: Second, dead: -300, live: -90, name: Second y beam M, component: concrete_beam, kind: flexure, control: deformation,
  unit: kN_m, seismic: {x: 0, y: 42.18}, strength: {positive: 160, negative: 200}, behavior: flexure, ductile: true,
  conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Second, dead: 75, live: 25, name: Second y beam V, component: concrete_beam, kind: shear, control: force,
  unit: kN, seismic: {x: 0, y: 14.652000000000001}, strength: 480}
- {name: Second col P, story: Second, component: concrete_column, kind: axial, control: force, unit: kN, dead: 261.0,
  live: 66.69999999999999, seismic: {x: 11.6, y: 11.6}, strength: {positive: 5500, negative: 1500}}
- {name: Second slab, story: Second, component: diaphragm, kind: shear, control: force, unit: kN, dead: 0,
  live: 0, seismic: {x: 420, y: 340}, strength: 2500}
answers: {actions_complete: C, vertical_motion: N/A, other_deficiencies: N/A}
rules: asce31-tier2
