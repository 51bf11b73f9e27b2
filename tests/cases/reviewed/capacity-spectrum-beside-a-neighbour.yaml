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
analysis_method: nonlinear_static
stories:
- {name: Ground, height: 3.5 m, weight: 4000 kN, columns: 20, column_area: 5 m^2, frames: {x: 4, y: 5}, stiffness: 260
    kN/mm, plan_width: {x: 24 m, y: 18 m}, system_width: {x: 24 m, y: 18 m}, fundamental_shape: 0.41, story_drift_curve: [
    [0 mm, 0 mm], [28.2 mm, 11.5 mm], [120 mm, 52 mm], [260 mm, 115 mm]]}
- {name: First, height: 3.5 m, weight: 4000 kN, columns: 20, column_area: 5 m^2, frames: {x: 4, y: 5}, stiffness: 230
    kN/mm, plan_width: {x: 24 m, y: 18 m}, system_width: {x: 24 m, y: 18 m}, fundamental_shape: 0.785, story_drift_curve: [
    [0 mm, 0 mm], [28.2 mm, 10.6 mm], [120 mm, 46 mm], [260 mm, 100 mm]]}
- {name: Second, height: 3.5 m, weight: 3200 kN, columns: 20, column_area: 5 m^2, frames: {x: 4, y: 5}, stiffness: 220
    kN/mm, plan_width: {x: 24 m, y: 18 m}, system_width: {x: 24 m, y: 18 m}, fundamental_shape: 1, story_drift_curve: [
    [0 mm, 0 mm], [28.2 mm, 6.1 mm], [120 mm, 22 mm], [260 mm, 45 mm]]}
actions:
- {story: Ground, direction: x, name: Ground x col M, component: concrete_column, kind: flexure, control: deformation,
  plastic_rotation: 0.004, behavior: flexure, conforming: true, axial_ratio: 0.15, shear_ratio: 3}
- {story: Ground, direction: x, name: Ground x col V, component: concrete_column, kind: shear, control: force,
  unit: kN, peak_force: 240, strength: 620}
- {story: Ground, direction: x, name: Ground x beam M, component: concrete_beam, kind: flexure, control: deformation,
  plastic_rotation: 0.007, behavior: flexure, conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Ground, direction: y, name: Ground y col M, component: concrete_column, kind: flexure, control: deformation,
  plastic_rotation: 0.004, behavior: flexure, conforming: true, axial_ratio: 0.15, shear_ratio: 3}
- {story: Ground, direction: y, name: Ground y col V, component: concrete_column, kind: shear, control: force,
  unit: kN, peak_force: 240, strength: 620}
- {story: Ground, direction: y, name: Ground y beam M, component: concrete_beam, kind: flexure, control: deformation,
  plastic_rotation: 0.007, behavior: flexure, conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: First, direction: x, name: First x col M, component: concrete_column, kind: flexure, control: deformation,
  plastic_rotation: 0, behavior: flexure, conforming: true, axial_ratio: 0.12224999999999998, shear_ratio: 3}
- {story: First, direction: x, name: First x col V, component: concrete_column, kind: shear, control: force,
  unit: kN, peak_force: 195.6, strength: 620}
- {story: First, direction: x, name: First x beam M, component: concrete_beam, kind: flexure, control: deformation,
  plastic_rotation: 0.005705, behavior: flexure, conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: First, direction: y, name: First y col M, component: concrete_column, kind: flexure, control: deformation,
  plastic_rotation: 0, behavior: flexure, conforming: true, axial_ratio: 0.12224999999999998, shear_ratio: 3}
- {story: First, direction: y, name: First y col V, component: concrete_column, kind: shear, control: force,
  unit: kN, peak_force: 195.6, strength: 620}
- {story: First, direction: y, name: First y beam M, component: concrete_beam, kind: flexure, control: deformation,
  plastic_rotation: 0.005705, behavior: flexure, conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Second, direction: x, name: Second x col M, component: concrete_column, kind: flexure, control: deformation,
  plastic_rotation: 0, behavior: flexure, conforming: true, axial_ratio: 0.06659999999999999, shear_ratio: 3}
- {story: Second, direction: x, name: Second x col V, component: concrete_column, kind: shear, control: force,
  unit: kN, peak_force: 106.56, strength: 620}
- {story: Second, direction: x, name: Second x beam M, component: concrete_beam, kind: flexure, control: deformation,
  plastic_rotation: 0.003108, behavior: flexure, conforming: true, steel_ratio: 0, shear_ratio: 2.5}
- {story: Second, direction: y, name: Second y col M, component: concrete_column, kind: flexure, control: deformation,
  plastic_rotation: 0, behavior: flexure, conforming: true, axial_ratio: 0.06659999999999999, shear_ratio: 3}
- {story: Second, direction: y, name: Second y col V, component: concrete_column, kind: shear, control: force,
  unit: kN, peak_force: 106.56, strength: 620}
- {story: Second, direction: y, name: Second y beam M, component: concrete_beam, kind: flexure, control: deformation,
  plastic_rotation: 0.003108, behavior: flexure, conforming: true, steel_ratio: 0, shear_ratio: 2.5}
pushover_curve: [[0 mm, 0 kN], [28.2 mm, 3000 kN], [50 mm, 3800 kN], [120 mm, 4100 kN], [260 mm, 4200 kN]]
elastic_period: 0.58 s
results_displacement: 110 mm
knowledge_level: usual
answers: {pushovers_complete: C, gravity_load_retained: C, elements_acceptable: C}
rules: atc40-csm
Ca: 0.28
Cv: 0.4
shaking_duration: short
hysteretic_quality: average
adjacent_gap: 10 mm
adjacent_height: 5 m
