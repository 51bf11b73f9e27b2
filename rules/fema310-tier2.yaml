format: 1
title: FEMA 310 Tier 2 evaluation
document: fema310
description: Checks the member actions of a linear analysis against their strengths and m-factors.

basis:
  [systems, level, SDS, SD1, seismicity, T, Sa, C, W, V, J, dynamic_required, torsionally_irregular, analysis_scale]

steps:
  method:
    title: Method and scope
    clause: §4.2
    checks: [tier2_method, special_procedure, direction_analyzed, actions_complete, infills_in_table]

  modes:
    title: Modes of the dynamic analysis
    clause: §4.2.2
    when: analysis_method = linear_dynamic
    checks: [enough_modes, modal_combination]

  model:
    title: Model and loading
    clause: §4.2.3
    checks: [accidental_torsion, plane_model, diaphragm_loading, vertical_motion]

  acceptance:
    title: Acceptance of member actions
    clause: §4.2.4.5
    checks: [deformation_controlled, column_interaction, force_controlled]

  other_deficiencies:
    title: Other deficiencies
    clause: §4.3 to §4.8
    checks: [other_deficiencies]

charts:
  spectrum:
    title: Design spectrum and the building's period
    x: Period
    y: Spectral acceleration
    curves: [spectrum]
    points: [{title: Building, x: T, y: Sa}]
  level_forces: {title: Lateral force and diaphragm force at each level, rows: [Fx, Fpx]}
  displacement_ratios: {title: Greatest displacement over the mean, rows: [displacement_ratio]}
  action_ratios:
    title: Demand over capacity of the member actions
    rows: [deformation_controlled, force_controlled, column_interaction]

outline:
  - title: Forces
    values: [level_height, Cvx, Fx, Fpx]
    charts: [spectrum, level_forces]
  - title: Analysis
    values: [displacement_ratio, Ax]
    steps: [method, modes, model]
    charts: [displacement_ratios]
  - title: Member actions
    text: Demands and strengths are in the unit that each row of the table of actions names.
    steps: [acceptance, other_deficiencies]
    charts: [action_ratios]
