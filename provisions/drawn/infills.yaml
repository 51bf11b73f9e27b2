# Infill panels as struts, and the shear that they force on their frames.
format: 1
evidence: device
worked: yes

inputs:
  infill.member: {title: The member that it was drawn as, type: count, range: 1 to 10000000, filled_only: yes}

provisions:
  is_strut:
    title: It is infill that fills its frame
    clause: Infill
    fills: infill
    formula: tight_infill and not is_short

  strut_member: {title: The member, clause: Infill, fills: infill.member, formula: row_number(member)}
  strut_height: {title: Clear height of the panel, clause: Infill, fills: infill.height, formula: panel_height}
  strut_length: {title: Clear length of the panel, clause: Infill, fills: infill.length, formula: clear_length}
  strut_thickness: {title: Thickness of the panel, clause: Infill, fills: infill.thickness, formula: t}
  strut_modulus: {title: Elastic modulus of the masonry, clause: Infill, fills: infill.modulus, formula: E_m}
  strut_column_height: {title: Height of the column, clause: Infill, fills: infill.column_height, formula: height}

  masonry_shear:
    title: Expected shear strength of the masonry
    clause: Infill
    symbol: f_vie
    fills: infill.shear_strength
    formula: linked(section.shear_strength, member.section)

  concrete_modulus:
    title: Elastic modulus of the frame's concrete
    clause: Infill
    symbol: E_fe
    fills: frame_modulus
    applies: shown(any(any(is_strut)))
    formula: aci318.Ec(fc)

  strut_column_inertia:
    title: Moment of inertia of the lighter column beside the panel
    clause: Infill
    symbol: I_col
    fills: infill.column_inertia
    requires:
      - that: found(start_column) or found(end_column)
        because: the infill has no column at either end; draw it as masonry, or mark its section as isolated
    formula: >
      at(min(linked(size_across * size_along ^ 3 / 12, start_column), linked(size_across * size_along ^ 3 / 12, end_column)),
         direction = along)

  strut_column_moment:
    title: Expected moment strength of the stronger column beside the panel
    clause: Infill
    symbol: M_c
    fills: infill.column_moment
    formula: at(max(linked(hinge_strength, start_column), linked(hinge_strength, end_column)), direction = along)

  strut_beam_moments:
    title: Sum of the expected moment strengths of the beam over the panel
    clause: Infill
    symbol: M_b
    fills: infill.beam_moments
    formula: linked(sum(beam_hinge over sense), beam_over)

  its_strut:
    title: The panel's row among the infills
    clause: Infill
    formula: >
      if is_strut then nearest(stated(infill.member), [infill.member], [row_number(member)], 0.5) else not_applicable

  panel_strength:
    title: Expected shear strength of the panel, over its length between openings
    clause: (after FEMA 273 Eq. 7-15)
    evidence: secondary
    source: UFC 3-330-03A, example D4
    symbol: V_ine
    unit: kip
    formula: t * net_length * masonry_shear

  bears_hard:
    title: The panel is strong enough that its frame must be checked for its thrust
    clause: (after FEMA 273 §7.5.2.2B and §7.5.2.2C)
    evidence: secondary
    source: UFC 3-330-03A, example D4
    description: Only masonry that was tested at under 50 psi is spared.
    formula: is_strut and not shown(masonry_condition = tested and masonry_shear < 50 psi)

  column_thrust_of:
    title: Shear that a panel can force on the column
    clause: (after FEMA 273 §7.5.2.2B)
    evidence: recalled
    symbol: V_col
    unit: kip
    description: >
      It is the lesser of the panel's strength, and the shear that hinges the column over the length that the strut bears
      on. The UFC's example D4 works only the second.
    arguments: &panel
      link: {title: The panel}
    applies: or_else(linked(bears_hard, link), no)
    formula: >
      min(linked(panel_strength, link), 2 * hinge_strength / linked(linked(fema356.infill_column_length, its_strut), link))

  column_thrust:
    title: Shear that the infill beside the column can force on it
    clause: Infill
    symbol: V_col
    unit: kip
    formula: max(column_thrust_of(infill_before), column_thrust_of(infill_after))

  panel_near:
    title: The infill under the beam, or on it
    clause: Infill
    arguments:
      shift: {unit: ft}
    formula: >
      nearest(bears_hard, [middle, 10 * line, tier_along(along)], [middle, 10 * line, tier_along(along) + shift],
              if kind = beam then clamp(span / 2, 1 ft, 15 ft) else 1 ft)

  panel_under: {title: The infill under the beam, clause: Infill, formula: panel_near(0 ft)}
  panel_on: {title: The infill on the beam, clause: Infill, formula: panel_near(above(tier) - tier)}

  beam_thrust_of:
    title: Shear that a panel can force on the beam
    clause: (after FEMA 273 §7.5.2.2C)
    evidence: recalled
    symbol: V_beam
    unit: kip
    description: >
      It is the lesser of the upward part of the strut's strength, and the shear that hinges the beam over the length that
      the strut bears on. The UFC's example D4 works only the second.
    arguments: *panel
    applies: found(link)
    formula: >
      min(linked(panel_strength * panel_height / clear_length, link),
          sum(beam_hinge over sense) / linked(linked(fema356.infill_beam_length, its_strut), link))

  beam_thrust:
    title: Shear that the infill under or on the beam can force on it
    clause: Infill
    symbol: V_beam
    unit: kip
    formula: max(beam_thrust_of(panel_under), beam_thrust_of(panel_on))
