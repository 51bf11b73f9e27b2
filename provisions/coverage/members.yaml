# The rows that come from drawn members. Their forces are held to statics where they are drawn.
format: 1
evidence: device

provisions:
  from_member:
    title: The row comes from a drawn member
    clause: Rows
    formula: shown(action.from_member)

  any_from_member:
    title: Some row comes from a drawn member
    clause: Rows
    formula: stated(action) and any(from_member)

  under_axial_load:
    title: The row is the bending or shear of a drawn column or wall
    clause: Rows
    formula: from_member and action.component in [concrete_column, concrete_wall] and action.kind != axial

  bends_under_load:
    title: The row is the bending of a drawn column or wall
    clause: Rows
    formula: under_axial_load and action.kind = flexure

  sheared_section:
    title: The row is the shear of a drawn beam or column
    clause: Rows
    formula: from_member and member_group in [column_shear, beam_shear, coupling_shear]

  drawn_slab:
    title: The row is the shear of a drawn slab
    clause: Rows
    formula: from_member and action.component = diaphragm

  slabs_drawn:
    title: Each story has a drawn slab, and no row of a diaphragm is typed
    clause: Rows
    formula: >
      any_from_member and all(any_at(story, drawn_slab, action.story))
      and not any(action.component = diaphragm and not from_member)

  base_drawn:
    title: The lowest story's columns and walls are drawn, so their shears are held to the base shear
    clause: Rows
    formula: >
      any_from_member and any(under_axial_load and action.story = 1)
      and not any(from_member and action.component = unlisted)

  columns_hinge:
    title: Every story has drawn columns, and none fails in shear before it hinges
    clause: Rows
    formula: >
      any_from_member and all(any_at(story, from_member and member_group = column_shear, action.story))
      and not any(from_member and member_group = column_shear and action.behavior = shear)

  elastic_action:
    title: Earthquake action of a drawn member in the analysis, where it has an expected strength
    clause: Rows
    applies: from_member and shown(abs(action.seismic) * mean_strength > 0)
    formula: abs(action.seismic)

  mean_strength:
    title: Mean of the row's two expected strengths
    clause: Rows
    formula: mean(action.expected_strength over sense)

  mean_loading:
    title: Mean earthquake action of such drawn members in the analysis, over their expected strength
    clause: Rows
    description: Each row is weighted by its action.
    arguments:
      group: {title: What the row evaluates, like: member_group}
    formula: >
      if or_else(max(elastic_action where member_group = group) > 0, no)
      then sum(elastic_action ^ 2 / mean_strength where member_group = group) / sum(elastic_action where member_group = group)
      else 0

  path_loading:
    title: Mean action over strength, in the analysis, of the members that deliver the row's axial force
    clause: Rows
    cases:
      - {when: action.axial_path = beams, then: mean_loading(beam_bending)}
      - {when: action.axial_path = panels, then: mean_loading(infill_shear)}
      - otherwise: 0

  if_typed:
    title: A value that a typed row is held to
    clause: Rows
    description: A drawn member's row is worked out from its own section, so there is nothing else to hold it to.
    arguments:
      value: {title: The value}
    formula: if from_member then not_applicable else value
