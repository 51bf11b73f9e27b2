# What each row of the table of actions stands for.
format: 1
evidence: device

provisions:
  member_group:
    title: What the row evaluates
    clause: Rows
    choices:
      column_bending: Bending of a concrete column
      column_shear: Shear of a concrete column
      column_axial: Axial force of a concrete column
      beam_bending: Bending of a concrete beam
      beam_shear: Shear of a concrete beam
      slab_bending: Bending of a slab at a column
      slab_punching: Punching of a slab
      joint_shear: Shear of a concrete joint
      wall_bending: Bending of a concrete wall
      wall_shear: Shear of a concrete wall
      coupling_shear: Shear of a coupling beam
      infill_shear: An infill panel
      masonry_shear: Shear of a masonry wall
      steel_column_bending: Bending of a steel column
      steel_column_axial: Axial force of a steel column
      steel_beam_bending: Bending of a steel beam
      brace_axial: Axial force of a steel brace
      wood_shear: Shear of a wood wall
      diaphragm_force: A diaphragm, chord or collector
      unlisted_member: A component of another kind
      further_action: Any further action
    table:
      rows: [action.component, action.kind]
      grid: |
        component                     | kind         | group
        concrete_column               | flexure      | column_bending
        concrete_column, infill_chord | shear        | column_shear
        concrete_column, infill_chord | axial        | column_axial
        concrete_beam                 | flexure      | beam_bending
        concrete_beam                 | shear        | beam_shear
        slab_column                   | flexure      | slab_bending
        slab_column                   | shear        | slab_punching
        concrete_joint                | shear        | joint_shear
        concrete_wall                 | flexure      | wall_bending
        concrete_wall                 | shear        | wall_shear
        coupling_beam                 | shear        | coupling_shear
        infill_panel                  | shear, axial | infill_shear
        masonry_wall                  | shear        | masonry_shear
        steel_column                  | flexure      | steel_column_bending
        steel_column                  | axial        | steel_column_axial
        steel_beam                    | flexure      | steel_beam_bending
        steel_brace                   | axial        | brace_axial
        wood_wall                     | shear        | wood_shear
        diaphragm                     | any          | diaphragm_force
        unlisted                      | any          | unlisted_member
        other                         | other        | further_action

  works_along:
    title: The row's member resists the earthquake along this direction
    clause: Rows
    interpretation: >
      Torsion gives a frame some force from the earthquake across it. So a row that names no direction counts only
      where its action is at least half of that from the other direction.
    cases:
      - when: from_member
        then: action.direction != (if direction = x then y else x)
      - when: stated(action.direction)
        then: >
          action.direction != (if direction = x then y else x) and (not stated(action.seismic) or action.seismic != 0)
      - when: stated(action.seismic)
        then: action.seismic != 0 and abs(action.seismic) >= 50% * max(abs(action.seismic) over direction)
      - otherwise: action.direction = both

  listed:
    title: The story has such a row of a primary component, along this direction
    clause: Rows
    arguments:
      group: {title: What the row evaluates, like: member_group}
    formula: >
      stated(action)
      and any_at(story, member_group = group and action.role = primary and works_along, action.story, action.top_story)
