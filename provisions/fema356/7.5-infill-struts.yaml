# Example D4 of UFC 3-330-03A prints these as FEMA 273's Eqs. 7-14 to 7-19. That FEMA 356 keeps them is recalled.
format: 1
evidence: recalled

provisions:
  infill_angle:
    title: Slope of the panel's diagonal
    clause: §7.5.2.1
    symbol: theta
    unit: deg
    formula: atan(infill.height / infill.length)

  infill_diagonal:
    title: Length of the panel's diagonal
    clause: §7.5.2.1
    symbol: r_inf
    unit: in
    formula: sqrt(infill.height ^ 2 + infill.length ^ 2)

  infill_lambda:
    title: Stiffness of the panel relative to its frame, per inch
    clause: §7.5.2.1
    symbol: lambda_1
    range: more than 0
    formula: >
      (infill.modulus * infill.thickness * sin(2 * infill_angle) * 1 in^4
       / (4 * frame_modulus * infill.column_inertia * infill.height)) ^ 0.25

  strut_width:
    title: Width of the equivalent diagonal strut
    clause: §7.5.2.1, Eq. 7-14
    symbol: a
    unit: in
    range: more than 0 in
    description: The strut has the panel's thickness and modulus.
    requires:
      - that: infill.column_height >= infill.height
        because: the column cannot be shorter than the panel
    formula: 0.175 * (infill_lambda * infill.column_height / 1 in) ^ -0.4 * infill_diagonal

  strut_stiffness:
    title: Lateral stiffness that the strut adds to its frame
    clause: §7.5.2.1
    symbol: k_inf
    unit: kip/in
    range: more than 0 kip/in
    interpretation: The strut's axial stiffness, resolved horizontally.
    formula: infill.modulus * strut_width * infill.thickness / infill_diagonal * cos(infill_angle) ^ 2

  infill_strength:
    title: Expected shear strength of the panel
    clause: §7.5.2.2, Eq. 7-15
    symbol: V_ine
    unit: kip
    range: more than 0 kip
    formula: infill.thickness * infill.length * infill.shear_strength

  infill_column_length:
    title: Length of column that the strut bears on
    clause: §7.5.2.2
    symbol: l_ceff
    unit: in
    range: more than 0 in
    description: The closed solution of l = a / cos θc with tan θc = (h - l) / L.
    formula: strut_width / cos(infill_angle - asin(strut_width / infill_diagonal))

  infill_beam_length:
    title: Length of beam that the strut bears on
    clause: §7.5.2.2
    symbol: l_beff
    unit: in
    range: more than 0 in
    description: The closed solution of l = a / sin θb with tan θb = h / (L - l).
    formula: strut_width / sin(infill_angle + asin(strut_width / infill_diagonal))

  infill_column_shear:
    title: Shear in the column when it hinges at both ends of that length
    clause: §7.5.2.2
    symbol: V_col
    unit: kip
    range: more than 0 kip
    formula: 2 * infill.column_moment / infill_column_length

  infill_beam_shear:
    title: Shear in the beam when it hinges at both ends of that length
    clause: §7.5.2.2
    symbol: V_beam
    unit: kip
    range: more than 0 kip
    formula: infill.beam_moments / infill_beam_length
