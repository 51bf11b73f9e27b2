format: 1
evidence: secondary
source: UFC 3-330-03A, examples D3 and D4

adopted:
  masonry_modulus_for: §7.3.2.2
  shear_modulus_for: §7.3.2.5
  infill_angle: §7.5.2
  infill_diagonal: §7.5.2
  infill_lambda: §7.5.2
  strut_width: §7.5.2, Eq. 7-14
  infill_strength: §7.5.2.2, Eq. 7-15
  infill_column_shear: §7.5.2.2B
  infill_beam_shear: §7.5.2.2C

inputs:
  infill.strut_force:
    title: Greatest compression in the panel's strut, from the analysis
    symbol: N
    unit: kip
    range: 0 kip to 100000 kip

provisions:
  masonry_expected:
    title: Expected strength from a default one
    clause: §7.3.2
    replaces: fema356.masonry_expected
    unit: psi
    evidence: recalled
    description: FEMA 273 does not raise its defaults, as FEMA 356 does.
    arguments:
      lower: {title: Default strength, unit: psi}
    formula: lower

  infill_shear:
    title: Shear in the panel, which is the horizontal part of its strut's force
    clause: §7.5.2.2
    symbol: V_inf
    unit: kip
    formula: infill.strut_force * cos(infill_angle)

  column_strut_misfit:
    title: Difference between the two sides of Eq. 7-17, at a trial angle
    clause: §7.5.2.2B, Eq. 7-17
    arguments: &trial
      angle: {title: Trial angle, unit: rad}
    formula: tan(angle) - (infill.height - strut_width / cos(angle)) / infill.length

  column_strut_angle:
    title: Slope of a strut that bears on the columns
    clause: §7.5.2.2B, Eq. 7-17
    symbol: theta_c
    unit: rad
    formula: root(column_strut_misfit, 0 rad, infill_angle)

  infill_column_length:
    title: Length of column that the strut bears on
    clause: §7.5.2.2B, Eq. 7-16
    replaces: fema356.infill_column_length
    symbol: l_ceff
    unit: in
    range: more than 0 in
    formula: strut_width / cos(column_strut_angle)

  beam_strut_misfit:
    title: Difference between the two sides of Eq. 7-19, each inverted, at a trial angle
    clause: §7.5.2.2C, Eq. 7-19
    description: Inverted, neither side jumps where the strut covers the whole beam.
    arguments: *trial
    formula: cos(angle) / sin(angle) - (infill.length - strut_width / sin(angle)) / infill.height

  beam_strut_angle:
    title: Slope of a strut that bears on the beams
    clause: §7.5.2.2C, Eq. 7-19
    symbol: theta_b
    unit: rad
    formula: root(beam_strut_misfit, infill_angle, 90 deg)

  infill_beam_length:
    title: Length of beam that the strut bears on
    clause: §7.5.2.2C, Eq. 7-18
    replaces: fema356.infill_beam_length
    symbol: l_beff
    unit: in
    range: more than 0 in
    formula: strut_width / sin(beam_strut_angle)

  infill_frame_waived:
    title: The panel is so weak that the frame beside it need not be checked for its thrust
    clause: §7.5.2.2B, §7.5.2.2C
    interpretation: Only a tested strength counts, since masonry may well be stronger than its default.
    formula: masonry_condition = tested and infill.shear_strength < 50 psi
