format: 1
name: One run for two hazards (invented)
rules: fema356-ndp
report_units: US
building_type: S1
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
site_class: C
Ss: 1.0 g
S1: 0.4 g
knowledge_level: usual
heavy_walls: false
analysis_method: nonlinear_dynamic
ground_motions: 3
motion_SXS: {BSE1: 0.67 g, BSE2: 1.0 g}
motion_SX1: {BSE1: 0.38 g, BSE2: 0.56 g}
stories:
  - {name: Ground, height: 14 ft, weight: 1000 kip, stiffness: 330 kip/in}
  - {name: First, height: 13 ft, weight: 980 kip, stiffness: 280 kip/in}
  - {name: Second, height: 13 ft, weight: 800 kip, stiffness: 190 kip/in}
actions:
  - {name: Ground beam hinge, story: Ground, direction: both, component: steel_beam, kind: flexure, control: deformation,
     flange_slenderness: 6.2, web_slenderness: 49, expected_yield: 55 ksi, yield_rotation: 0.008 rad, action_peaks: [
       {rotation: 0.04 rad}, {rotation: 0.046 rad}, {rotation: 0.035 rad}]}
  - {name: Ground column hinge, story: Ground, direction: both, component: steel_column, kind: flexure, control: deformation,
     flange_slenderness: 6.0, web_slenderness: 18, expected_yield: 55 ksi, yield_rotation: 0.005 rad, axial_ratio: 0.25,
     action_peaks: [{rotation: 0.0029 rad}, {rotation: 0.0036 rad}, {rotation: 0.0025 rad}]}
  - {name: Ground column load, story: Ground, direction: both, component: steel_column, kind: axial, control: force,
     unit: kip, strength: 1680, action_peaks: [{force: 302}, {force: 378}, {force: 265}]}
  - {name: First beam hinge, story: First, direction: both, component: steel_beam, kind: flexure, control: deformation,
     flange_slenderness: 6.2, web_slenderness: 49, expected_yield: 55 ksi, yield_rotation: 0.008 rad, action_peaks: [
       {rotation: 0.0056 rad}, {rotation: 0.0070 rad}, {rotation: 0.0049 rad}]}
  - {name: First column hinge, story: First, direction: both, component: steel_column, kind: flexure, control: deformation,
     flange_slenderness: 6.0, web_slenderness: 18, expected_yield: 55 ksi, yield_rotation: 0.005 rad, axial_ratio: 0.16,
     action_peaks: [{rotation: 0.0010 rad}, {rotation: 0.0012 rad}, {rotation: 0.0008 rad}]}
  - {name: First column load, story: First, direction: both, component: steel_column, kind: axial, control: force,
     unit: kip, strength: 1620, action_peaks: [{force: 187}, {force: 234}, {force: 164}]}
  - {name: Second beam hinge, story: Second, direction: both, component: steel_beam, kind: flexure, control: deformation,
     flange_slenderness: 6.2, web_slenderness: 49, expected_yield: 55 ksi, yield_rotation: 0.008 rad, action_peaks: [
       {rotation: 0.0036 rad}, {rotation: 0.0045 rad}, {rotation: 0.0031 rad}]}
  - {name: Second column hinge, story: Second, direction: both, component: steel_column, kind: flexure, control: deformation,
     flange_slenderness: 6.0, web_slenderness: 18, expected_yield: 55 ksi, yield_rotation: 0.005 rad, axial_ratio: 0.08,
     action_peaks: [{rotation: 0.0006 rad}, {rotation: 0.0008 rad}, {rotation: 0.0006 rad}]}
  - {name: Second column load, story: Second, direction: both, component: steel_column, kind: axial, control: force,
     unit: kip, strength: 1380, action_peaks: [{force: 79}, {force: 99}, {force: 69}]}
answers: {components_complete: C, other_chapters: C, motions_scaled: C, model_complete: C, diaphragm_acceptance: C, chords_and_ties: C}
