# How the engineer's linear model was built and loaded, and how it moved.
format: 1

inputs:
  analysis_method:
    title: Method of the analysis
    choices:
      linear_static: Linear static
      linear_dynamic: Linear dynamic, by response spectrum
      nonlinear_static: Nonlinear static
      nonlinear_dynamic: Nonlinear dynamic

  evaluation_scope:
    title: Scope of the evaluation
    choices: {whole_building: The whole building, deficiencies: Only the deficiencies that screening found}
    default: whole_building
    out_of_scope: {deficiencies: "Only the deficiencies that screening found were analyzed, and not the whole structure."}

  model_3d:
    title: The model is three-dimensional
    type: yes-no

  analysis_eccentricity:
    title: Accidental offset of the mass in the analysis, over the plan width across the loading
    symbol: e_a
    per: [story, direction]
    unit: "%"
    range: 0% to 50%

  analysis_combination:
    title: How the analysis combined its modes
    choices: {SRSS: Square root of the sum of squares, CQC: Complete quadratic combination}

  analysis_diaphragm_force:
    title: Force for which the actions of the diaphragm on top of the story were found
    symbol: F_pa
    per: [story, direction]
    unit: kip
    range: 0 kip to 5000000 kip

  greatest_displacement:
    title: Greatest displacement of any point of the diaphragm on top of the story
    worse: higher
    description: Along the direction of loading, with actual and accidental torsion.
    symbol: delta_max
    per: [story, direction]
    unit: in
    range: more than 0 in and at most 500 in

  average_displacement:
    title: Mean displacement of the two ends of the diaphragm on top of the story
    description: In the analysis that gave the member actions.
    symbol: delta_avg
    per: [story, direction]
    unit: in
    range: more than 0 in and at most 500 in

  stiff_diaphragm:
    title: The diaphragm on top of the story is stiff or rigid
    per: story
    type: yes-no
    default: any(building_type not in [W1, W1A, W2, S1A, S2A, S5A, C2A, C3A, PC1, RM1, URM] over direction)
