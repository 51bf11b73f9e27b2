# For each row of the table of actions: its strength, its section, and what the tables of m-factors ask.
format: 1
evidence: device
worked: yes

provisions:
  row_slips:
    title: The bars slip before they yield, at the row's place
    clause: Actions
    formula: row_topic = bending and at(any(slip_stress < member_fy over sense), station = row_station)

  row_shear_limits:
    title: The member fails in shear before it hinges, along the row's direction
    clause: Actions
    formula: or_else(at(shear_limits, direction = row_way), no)

  row_behavior:
    title: What limits the member
    clause: Actions
    fills: action.behavior
    applies: row_upright or is_flexural
    cases:
      - {when: row_shear_limits, then: shear}
      - {when: not row_slips, then: flexure}
      - when: is_flexural and not at(in_span, station = row_station) and all(end_lap_stress >= member_fy over sense)
        then: embedment
      - otherwise: splice

  row_axial_ratio:
    title: Axial load ratio under gravity
    clause: Actions
    fills: action.axial_ratio
    applies: row_upright
    formula: at(gravity_ratio, direction = row_way)

  row_shear_ratio:
    title: Shear stress over the root of f'c
    clause: Actions
    fills: action.shear_ratio
    applies: row_upright or is_flexural
    formula: at(shear_stress_ratio, direction = row_way)

  row_steel_ratio:
    title: Tension less compression reinforcement, over the balanced ratio
    clause: Actions
    fills: action.steel_ratio
    applies: is_flexural
    formula: at(clamp(steel_ratio, -3, 3), station = row_station)

  row_control:
    title: What controls the action
    clause: (after FEMA 310 §4.2.4.3 and FEMA 273 §6.8.2.4)
    evidence: secondary
    source: UFC 3-330-03A, examples D1, D3 and D4
    fills: action.control
    interpretation: >
      Where the documents differ, the stricter rule serves all. So the shear of a beam never yields. A wall yields in shear
      only under an axial ratio of 0.15 and a shear ratio of 6, and not at all if its laps are short.
    cases:
      - {when: kind = infill, then: deformation}
      - when: kind = wall and row_topic != pressing and row_shear_limits
        then: if or_else(max(row_axial_ratio / 0.15, row_shear_ratio / 6) <= 1, no) and not row_slips then deformation else force
      - {when: row_topic != bending, then: force}
      - {when: is_flexural, then: deformation}
      - {when: "row_shear_limits or or_else(row_axial_ratio >= 0.85, no) or kind = wall and row_slips", then: force}
      - otherwise: deformation

  row_conforms:
    title: The transverse reinforcement is conforming
    clause: Actions
    fills: action.conforming
    applies: row_upright or is_flexural
    formula: hoops_conform

  row_close_ties:
    title: The ties are at half the depth or closer
    clause: Actions
    fills: action.close_stirrups
    applies: kind = column or is_flexural
    formula: ties_close

  row_ductile:
    title: The member's own details are ductile
    clause: Actions
    fills: action.ductile
    applies: kind = column or is_flexural
    formula: hoops_conform and ties_close and not or_else(any(shear_limits over direction), no) and not row_slips

  asked_m:
    title: m-factor that the engineer states for the building
    clause: Actions
    fills: action.m_LS
    applies: kind in [infill, spandrel]
    formula: if kind = infill then infill_m else coupling_m

  asked_m_CP: {title: The same for Collapse Prevention, clause: Actions, fills: action.m_CP, formula: asked_m}

  asked_m_IO:
    title: The same for Immediate Occupancy
    clause: (after FEMA 310 Table 4-5)
    evidence: secondary
    source: UFC 3-330-03A, example D4
    fills: action.m_IO
    formula: if kind = infill then 1 else asked_m

  # Strengths

  row_force_strength:
    title: Nominal strength against a force
    clause: Actions
    unit: kip
    description: The lower bound of masonry is recalled to be its expected strength over 1.3.
    cases:
      - {when: row_topic = pressing, then: axial_capacity}
      - {when: row_topic = joint_shear, then: "at(joint_capacity, direction = row_way)"}
      - {when: kind = slab, then: "at(slab_capacity, direction = row_way)"}
      - {when: kind = infill, then: panel_strength / 1.3, evidence: recalled}
      - otherwise: at(shear_capacity, direction = row_way)

  row_strength:
    title: Nominal strength
    clause: Actions
    symbol: Q_n
    fills: action.strength
    description: Of a column or wall it is that under gravity, which each procedure finds again at its own forces.
    cases:
      - {when: row_topic = left_out, then: 'unknown("the strength of this member is not worked out")'}
      - {when: row_topic != bending, then: row_force_strength / force_unit}
      - {when: is_flexural, then: "at(beam_nominal, station = row_station) / moment_unit"}
      - otherwise: at(max(upright_nominal, 0.0005 * member_fc * web_width * full_depth ^ 2), direction = row_way) / moment_unit

  row_expected:
    title: Expected strength
    clause: Actions
    symbol: Q_e
    fills: action.expected_strength
    description: A wall's shear strength is not raised.
    cases:
      - {when: is_flexural and row_topic = bending, then: "at(beam_expected, station = row_station) / moment_unit"}
      - {when: kind = infill, then: panel_strength / force_unit}
      - {when: kind = wall and row_topic = shearing, then: row_strength}
      - otherwise: not_applicable

  row_hinge_moment:
    title: Expected moment strength of the beam's end
    clause: Actions
    fills: action.hinge_moment
    applies: is_flexural
    formula: at(beam_expected, station = row_station)

  # The section

  row_sectioned:
    title: The row's strength rests on the member's section
    clause: Actions
    formula: row_upright or is_flexural

  row_width: {title: Width, clause: Actions, fills: action.width, applies: row_sectioned, formula: "at(web_width, direction = row_way)"}
  row_depth: {title: Depth, clause: Actions, fills: action.depth, applies: row_sectioned, formula: "at(full_depth, direction = row_way)"}
  row_diameter: {title: Diameter, clause: Actions, fills: action.diameter, applies: is_round, formula: round_diameter}
  row_cover: {title: Cover to the bars' center, clause: Actions, fills: action.cover, formula: if kind = wall then wall_end_cover else bar_cover}
  row_fc: {title: Strength of the concrete, clause: Actions, fills: action.concrete_strength, formula: member_fc}
  row_fy: {title: Yield strength of the bars, clause: Actions, fills: action.bar_yield, formula: member_fy}
  row_bars: {title: Area of all the bars, clause: Actions, fills: action.bars, applies: row_upright, formula: all_bars}
  row_bar_count: {title: Number of bars, clause: Actions, fills: action.bar_count, applies: is_round, formula: column_bar_count}

  row_lap_stress:
    title: Stress to which a short lap limits the bars
    clause: Actions
    fills: action.lap_stress
    applies: row_upright
    description: Bars that are developed are left free to harden.
    formula: if row_slips then min(end_lap_stress over sense) else 1.25 * member_fy

  row_face_bars:
    title: Area of the bars at the tension face
    clause: Actions
    fills: action.face_bars
    formula: if kind = wall then wall_end_bars else at(face_bars, direction = row_way)

  row_side_rows:
    title: Rows of bars between the two faces
    clause: Actions
    fills: action.side_rows
    formula: if kind = wall then wall_rows else at(side_rows, direction = row_way)

  row_other_face_bars:
    title: Area of the bars at a side face
    clause: Actions
    fills: action.other_face_bars
    applies: kind = column and row_topic = bending
    formula: at(face_bars, direction = (if row_way = x then y else x))

  row_other_side_rows:
    title: Rows of bars between the side faces
    clause: Actions
    fills: action.other_side_rows
    formula: at(side_rows, direction = (if row_way = x then y else x))

  row_shear_span:
    title: Moment over shear when it hinges
    clause: Actions
    fills: action.shear_span
    applies: row_upright
    formula: at(shear_span, direction = row_way)

  row_tie_area: {title: Area of one tie near the ends, clause: Actions, fills: action.tie_area, formula: end_tie_area}
  row_tie_spacing: {title: Tie spacing near the ends, clause: Actions, fills: action.tie_spacing, formula: end_tie_spacing}
  row_span_tie_area: {title: Area of one tie elsewhere, clause: Actions, fills: action.span_tie_area, formula: tie_area}
  row_span_tie_spacing: {title: Tie spacing elsewhere, clause: Actions, fills: action.span_tie_spacing, formula: tie_spacing}
  row_tie_yield: {title: Yield strength of the ties, clause: Actions, fills: action.tie_yield, formula: tie_fy}
  row_ties_anchored: {title: The hooks are bent into the core, clause: Actions, fills: action.ties_anchored, formula: hook_bend >= 135 deg}
