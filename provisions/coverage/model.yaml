# The displacements and loads of a linear analysis, held against what the file says of the stories.
format: 1
evidence: device

provisions:
  shown_flexibility:
    title: Story drift in the analysis, over the story's share of the weight
    clause: Model
    unit: in
    applies: stiff_diaphragm and not penthouse and not basement
    formula: (average_displacement - or_else(below(average_displacement), 0 in)) / story_share

  hidden_soft_story:
    title: The displacements show a soft story, and the stiffnesses do not
    clause: Model
    description: >
      A soft story has under 70% of the next one's stiffness, and 60% is taken here. Sharing the shear by weight
      understates the stiffness of the upper story.
    formula: >
      shown(or_else(0 in < above(shown_flexibility) < 60% * shown_flexibility, no))
      and not shown(or_else(stiffness < 70% * above(stiffness), no))

  across:
    title: A value of the other direction
    clause: Model
    arguments:
      value: {title: Value of each direction}
    formula: at(value, direction = (if direction = x then y else x))

  least_twist:
    title: Least share by which the far edge of the floor outruns its mean
    clause: Model
    description: >
      A story resists twisting best with all of its stiffness at its edges. Without stiffnesses, the other direction is
      taken as three times as stiff.
    applies: stiff_diaphragm and not basement and across(fema310.eccentricity_share) >= 20%
    formula: >
      2 * across(fema310.eccentricity_share)
      / (1 + first_known(across(stiffness / 1 kip/in) * 1 kip/in / stiffness, 3)
             * (plan_width / 1 ft / across(plan_width / 1 ft)) ^ 2)

  twists_out_of_plane:
    title: A stiff floor twists too much for the plane model that is stated
    clause: Model
    formula: >
      stated(story) and shown(not model_3d and any(any(stiff_diaphragm
                              and greatest_displacement > 1.5 * average_displacement) over direction))

  walls_held:
    title: The exterior walls are anchored to the floors and roof
    clause: Model
    description: A wall that falls outwards carries none of the shear that a pushover gives it.
    applies: stated(walls_anchored)
    check: walls_anchored

  least_diaphragm_shear:
    title: Least shear that the diaphragm's force puts beside some line of resistance
    clause: Model
    unit: kip
    description: Each line has two sides. Where the frames are not counted, they are estimated from the columns.
    cases:
      - when: bare_frame
        then: analysis_diaphragm_force / (2 * max(first_known(frames, 1.5 * sqrt(columns)), 1))
      - when: story_systems in [C2, C2A] and wall_lines > 0
        then: analysis_diaphragm_force / (2 * wall_lines)
      - otherwise: 0 kip

  row_diaphragm_shear:
    title: Earthquake shear in the row, over the whole depth of the diaphragm
    clause: Model
    unit: kip
    applies: action.component = diaphragm and action.kind = shear and action.seismic != 0 and not from_member
    cases:
      - {when: action.unit = klf, then: abs(action.seismic) * 1 klf * max(plan_width)}
      - {when: action.unit = plf, then: abs(action.seismic) * 1 plf * max(plan_width)}
      - {when: action.unit = kN_per_m, then: abs(action.seismic) * 1 kN/m * max(plan_width)}
      - otherwise: row_shear

  live_opposes_dead:
    title: The row's live load takes away much of a large dead load
    clause: Model
    description: Small gravity actions can differ in sign. One that uses a third of the strength does not.
    formula: >
      not from_member and
      shown(action.dead * action.live < 0 and abs(action.live) > 20% * abs(action.dead)
            and abs(action.dead) > max(action.strength over sense) / 3)

  tension_lacks_strength:
    title: The row pulls on a concrete column, with one strength for tension and compression
    clause: Model
    description: The least usual steel gives a column about a tenth of its compressive strength in tension.
    formula: >
      shown(member_group = column_axial and action.dead != 0 and not stated(action.limit_force)
            and min(action.strength over sense) = max(action.strength over sense)
            and abs(action.seismic) - abs(action.dead) > 10% * max(action.strength over sense))

  model_agrees:
    title: The displacements and loads of a linear analysis suit the stories
    clause: Model
    description: >
      The most loaded column of a regular grid carries a little over twice the mean, and four times is allowed. Half of
      the least twist and of the least diaphragm shear is asked for. Give this as yes, with a reason, for an unusual
      building.
    requires:
      - that: analysis_method != linear_static or not hidden_soft_story
        because: >
          average_displacement shows a soft story that the stiffnesses do not; correct one, or use a dynamic analysis
      - that: >
          position(story) > 1
          or presumed(or_else(greatest_displacement / average_displacement >= 1 + 50% * least_twist, yes))
        because: >
          the centers of mass and rigidity lie too far apart for so little twist; correct them or greatest_displacement
      - that: >
          position(story) > 1 or not bare_frame or presumed(or_else(
          max(abs(action.dead) * fema310.row_force_unit where member_group = column_axial and action.role = primary)
          <= 4 * sum(weight) / columns, yes))
        because: >
          a column's dead load is over four times the mean that the stories' weights give; check the weights and the
          row's unit
      - that: >
          position(story) > 1 or presumed(or_else(max(row_diaphragm_shear) >= 50% * min(least_diaphragm_shear), yes))
        because: >
          no diaphragm shear in the table is large enough for analysis_diaphragm_force; state the force that gave the
          rows, or list the greatest shear
      - that: presumed(not any_at(story, live_opposes_dead, action.story))
        because: a row of this story has a large dead load and a live load of the other sign; check the signs
      - that: presumed(not any_at(story, tension_lacks_strength, action.story))
        because: >
          the earthquake puts a concrete column of this story in tension, but its row has one strength for both senses;
          state strength.positive and strength.negative
    formula: yes
