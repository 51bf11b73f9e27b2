# For a deficiency that names no story, every story that has such members must list them.
format: 1
evidence: device

provisions:
  types_with:
    title: Building types whose every story has such members
    clause: Deficiencies
    like: building_type
    type: list
    arguments:
      group: &group {title: What the row evaluates, like: member_group}
    cases:
      - when: group in [column_bending, column_shear, column_axial, beam_bending, beam_shear, joint_shear]
        then: types_of(concrete_frames)
      - {when: "group in [slab_bending, slab_punching]", then: types_of(concrete_frames)}
      - {when: "group in [wall_bending, wall_shear]", then: types_of(concrete_walls)}
      - {when: "group in [steel_column_bending, steel_beam_bending]", then: types_of(steel_frames)}
      - {when: group = steel_column_axial, then: "[types_of(steel_frames), types_of(braced_frames)]"}
      - {when: group = brace_axial, then: types_of(braced_frames)}
      - otherwise: "[]"

  present:
    title: The story's systems have such members along this direction
    clause: Deficiencies
    arguments: {group: *group}
    formula: group = diaphragm_force or overlap(story_systems, types_with(group))

  listed_along:
    title: Such members have rows in every story that has them along this direction
    clause: Deficiencies
    arguments: {group: *group}
    formula: any(listed(group)) and all(listed(group) or not present(group))

  listed_throughout:
    title: Such members have rows wherever the building has them
    clause: Deficiencies
    arguments: {group: *group}
    formula: any(any(listed(group)) over direction) and all(all(listed(group) or not present(group)) over direction)

  secondary_shear_listed:
    title: The shear of a secondary column has a row in every story
    clause: Deficiencies
    description: Drawn columns all have rows, and are held to the limits of primary ones.
    formula: >
      all(any_at(story, member_group = column_shear and (action.role = secondary or from_member),
                 action.story, action.top_story))
