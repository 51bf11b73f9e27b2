# Rows of steel, wood and beams in a linear analysis, and the rows of a pushover, held against the story's shear.
format: 1
evidence: device

provisions:
  member_share:
    title: Least share of the base shear that the story's mean brace, steel column or foot of wood wall takes
    clause: Balance
    formula: >
      first_known(if basement or penthouse or shown(wall_area > 0) then 0
                  else if story_systems in [S2, S2A] and braces > 0 then story_share / braces
                  else if story_systems in [S1, S1A] and columns > 0 then story_share / columns
                  else if story_systems in [W1, W1A, W2] and sheathed_wall_length > 0 ft
                  then story_share * 1 ft / sheathed_wall_length else 0, 0)

  member_shear:
    title: Least shear that such a member of the row's story takes
    clause: Balance
    unit: kip
    formula: analysis_base_shear * value_at(in_parallel(spike(member_share)), action.story)

  row_shear_per_foot:
    title: Earthquake shear in one foot of the row's wall
    clause: Balance
    unit: kip
    cases:
      - {when: action.unit = klf, then: abs(action.seismic) * 1 kip}
      - {when: action.unit = plf, then: abs(action.seismic) * 1 lb}
      - {when: action.unit = kN_per_m, then: abs(action.seismic) * 1 kN/m * 1 ft}
      - otherwise: row_shear

  beam_shears_suit_moments:
    title: The beams' shears can balance their moments
    clause: Balance
    description: >
      A beam's earthquake shear is about twice its end moment over its span. Three eighths of that is asked for, with
      the longest span that the file states.
    formula: >
      presumed(or_else(max(row_shear where member_group = beam_shear and works_along)
                       * max(first_known(max(beam_span), max(frame_beam.span)), first_known(max(frame_beam.span), 0 ft))
                       >= 75% * max(row_moment where member_group = beam_bending and works_along), yes))

  members_carry:
    title: The story's members could carry this base shear if each were as strong as the strongest of its rows
    clause: Balance
    description: A row that names no story is read as one of the lowest.
    arguments:
      group: {title: What the row evaluates, like: member_group}
      shear: {title: Base shear, unit: kip}
    formula: >
      not stated(action)
      or presumed(not any_at(story, row_resists(group), row_first_story, row_last_story)
                  or any_at(story, row_resists(group) and or_else(max(action.strength over sense)
                            * fema310.row_force_unit >= row_curve_share * shear, yes),
                            row_first_story, row_last_story))

  row_curve_share:
    title: Least share of the base shear that the row's column or wall takes
    clause: Balance
    description: A third of the walls' share is left to the columns beside them.
    formula: >
      if member_group = wall_shear then 2 / 3 * value_at(in_parallel(spike(wall_share)), row_first_story)
      else value_at(in_parallel(spike(column_share)), row_first_story)

  row_resists:
    title: The row is of such a primary member, and may resist the earthquake along this direction
    clause: Balance
    arguments:
      group: {title: What the row evaluates, like: member_group}
    formula: member_group = group and action.role = primary and presumed(works_along)

  row_first_story:
    title: Place of the lowest story that the row is read for
    clause: Balance
    formula: if stated(action.story) then action.story else 1

  row_last_story:
    title: Place of the highest story that the row is read for
    clause: Balance
    formula: if stated(action.story) then action.top_story else 1

  hinges_suit_shears:
    title: The columns' shears in a pushover are those of columns that hinge
    clause: Balance
    description: >
      A column may hinge at one end only, so half is asked for, of the least shear at which one of frame_columns hinges
      at both.
    formula: >
      not stated(frame_column) or shown(pinned_bases)
      or presumed(not any(row_resists(column_bending) and row_first_story = 1 and abs(action.plastic_rotation) > 0 rad)
                  or or_else(max(abs(action.peak_force) * fema310.row_force_unit
                                 where row_resists(column_shear) and row_first_story = 1)
                             >= 50% * min(fema310.column_hinge_shear), yes))

  rows_carry_curve:
    title: The rows of a pushover suit this base shear
    clause: Balance
    arguments:
      shear: {title: Base shear, unit: kip}
    requires:
      - that: column_share = 0 or members_carry(column_shear, shear)
        because: >
          the story's columns could not carry the curve's shear if each were as strong as the strongest in the table;
          check the rows, or list the most loaded column
      - that: wall_share = 0 or members_carry(wall_shear, shear)
        because: >
          the story's walls could not carry the curve's shear if each were as strong as the strongest in the table;
          check the rows, or list the most loaded wall
      - that: position(story) > 1 or hinges_suit_shears
        because: >
          the columns hinge, but no peak_force is half the shear at which those under frame_columns do; check the
          model's clear heights, or list the most loaded column
    formula: yes
