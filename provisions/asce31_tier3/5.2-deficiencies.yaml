# The checks that close a deficiency of Tier 1. Each asks for rows of the right members, in the right place.
format: 1
evidence: device

provisions:
  action_accepted:
    title: The row meets the criteria of the procedure used
    clause: §5.2
    cases:
      - when: analysis_method = nonlinear_static
        then: all(or_else(pushover_rotation, yes) and or_else(pushover_force, yes) over sense)
      - when: analysis_method = nonlinear_dynamic
        then: all(or_else(history_rotation, yes) and or_else(history_force, yes) over sense)
      - otherwise: >
          all(or_else(deformation_controlled, yes) and or_else(force_controlled, yes)
              and or_else(column_interaction, yes) over sense)

  pier_accepted:
    title: The pier meets the criteria of the procedure used
    clause: §5.2
    cases:
      - when: analysis_method = linear_static
        then: or_else(pier_deformation, yes) and or_else(pier_force, yes) and or_else(pier_shear, yes)
      - when: analysis_method = linear_dynamic
        then: >
          or_else(dynamic_pier_deformation, yes) and or_else(dynamic_pier_force, yes)
          and or_else(dynamic_pier_shear, yes)
      - when: analysis_method = nonlinear_static
        then: >
          or_else(pushover_pier_drift, yes) and or_else(pushover_pier_force, yes)
          and or_else(pushover_pier_shear, yes)
      - otherwise: >
          or_else(history_pier_drift, yes) and or_else(history_pier_force, yes) and or_else(history_pier_shear, yes)

  piers_accepted:
    title: The story's piers along the direction meet their criteria
    clause: §5.2
    formula: not stated(pier) or or_else(all(pier_accepted or pier.direction != direction), yes)

  evaluated:
    title: The story has such a row along this direction, and all its rows of that kind are accepted
    clause: §5.2
    arguments: &group
      group: {title: What the row evaluates, like: coverage.member_group}
    formula: >
      coverage.listed(group)
      and not any_at(story, coverage.member_group = group and not action_accepted, action.story, action.top_story)

  all_accepted:
    title: Every row of this kind is accepted
    clause: §5.2
    arguments: *group
    formula: all(action_accepted or coverage.member_group != group)

  evaluated_throughout:
    title: Such members are evaluated and accepted wherever the building has them
    clause: §5.2
    arguments: *group
    formula: coverage.listed_throughout(group) and all_accepted(group)

  some_loosely_tied:
    title: Some row of this kind is taken as not conforming, or as force-controlled
    clause: §5.2
    arguments: *group
    formula: any(coverage.member_group = group and (not shown(action.conforming) or coverage.from_member))

  structure_evaluated:
    title: The whole lateral system is evaluated and accepted
    clause: §5.2
    check: >
      all(all(coverage.members_or_piers_listed and piers_accepted) over direction) and (not has_actions or
      all(action_accepted))
      or unknown("it takes accepted rows for the lateral system in every story and direction")

  story_columns_evaluated:
    title: The story's concrete columns are evaluated and accepted
    clause: §5.2
    check: >
      evaluated(column_shear) and evaluated(column_bending)
      or unknown("it takes accepted rows for column shear and bending in this story and direction")

  column_axial_evaluated:
    title: The axial forces of the concrete columns are evaluated and accepted
    clause: §5.2
    check: >
      coverage.listed_along(column_axial) and all_accepted(column_axial)
      or unknown("it takes accepted rows for column axial force in every story along this direction")

  columns_evaluated:
    title: The concrete columns are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(column_shear) and evaluated_throughout(column_bending) and
      some_loosely_tied(column_bending)
      or unknown("it takes accepted rows for column shear and bending in every story and direction, some not conforming")

  beams_evaluated:
    title: The concrete beams are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(beam_shear) and evaluated_throughout(beam_bending) and some_loosely_tied(beam_bending)
      or unknown("it takes accepted rows for beam shear and bending in every story and direction, some not conforming")

  frame_shears_evaluated:
    title: The shears of the concrete columns and beams are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(column_shear) and evaluated_throughout(beam_shear)
      or unknown("it takes accepted rows for column shear and beam shear in every story and direction")

  captive_columns_evaluated:
    title: The drawn columns are accepted in shear, and can hinge at both ends of their free height
    clause: §5.2
    check: >
      coverage.columns_hinge and evaluated_throughout(column_shear)
      or unknown("it takes drawn columns whose shear strength lets them hinge over their free height")

  joints_evaluated:
    title: The concrete joints are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(joint_shear)
      or unknown("it takes accepted rows for joint shear in every story and direction")

  slab_frames_evaluated:
    title: The slab-column frames are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(slab_bending) and evaluated_throughout(slab_punching)
      or unknown("it takes accepted rows for slab bending and punching in every story and direction")

  interfering_walls_evaluated:
    title: The infill and the columns beside it are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(infill_shear) and evaluated_throughout(column_shear)
      or unknown("it takes accepted rows for the infill panels, and for column shear in every story and direction")

  secondary_columns_evaluated:
    title: The secondary columns are evaluated and accepted
    clause: §5.2
    check: >
      coverage.secondary_shear_listed and all_accepted(column_shear)
      or unknown("it takes accepted rows for the shear of secondary columns in every story")

  story_walls_evaluated:
    title: The story's concrete walls are evaluated and accepted
    clause: §5.2
    check: >
      evaluated(wall_shear) and evaluated(wall_bending)
      or unknown("it takes accepted rows for wall shear and bending in this story and direction")

  walls_evaluated:
    title: The concrete walls are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(wall_shear) and evaluated_throughout(wall_bending)
      or unknown("it takes accepted rows for wall shear and bending in every story and direction")

  coupling_beams_evaluated:
    title: The coupling beams are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(coupling_shear)
      or unknown("it takes accepted rows for the shear of the coupling beams")

  story_masonry_evaluated:
    title: The story's masonry is evaluated and accepted
    clause: §5.2
    check: >
      coverage.piers_listed and piers_accepted or evaluated(masonry_shear) or evaluated(infill_shear)
      or unknown("it takes accepted rows for the masonry or infill in this story and direction")

  story_wood_evaluated:
    title: The story's wood walls are evaluated and accepted
    clause: §5.2
    check: >
      evaluated(wood_shear)
      or unknown("it takes accepted rows for wood wall shear in this story and direction")

  story_steel_frames_evaluated:
    title: The story's steel moment frames are evaluated and accepted
    clause: §5.2
    check: >
      evaluated(steel_column_bending) and evaluated(steel_beam_bending)
      or unknown("it takes accepted rows for steel column and beam bending in this story and direction")

  steel_axial_evaluated:
    title: The axial forces of the steel columns are evaluated and accepted
    clause: §5.2
    check: >
      coverage.listed_along(steel_column_axial) and all_accepted(steel_column_axial)
      or unknown("it takes accepted rows for steel column axial force in every story along this direction")

  story_braces_evaluated:
    title: The story's braces are evaluated and accepted
    clause: §5.2
    check: >
      evaluated(brace_axial)
      or unknown("it takes accepted rows for the braces in this story and direction")

  diaphragms_evaluated:
    title: The diaphragms are evaluated and accepted
    clause: §5.2
    check: >
      evaluated_throughout(diaphragm_force)
      or unknown("it takes accepted rows for the diaphragm in every story and direction")

  column_laps_evaluated:
    title: The concrete columns are accepted, and some are taken as limited by their laps
    clause: §5.2
    check: >
      columns_evaluated
      and any(coverage.member_group = column_bending and (action.behavior = splice or coverage.from_member))
      or unknown("it takes a row for the bending of a column whose behavior is splice")

  beam_bars_evaluated:
    title: The concrete beams are accepted, and some are taken as limited by their laps or anchorage
    clause: §5.2
    check: >
      beams_evaluated
      and any(coverage.member_group = beam_bending and (action.behavior in [splice, embedment] or coverage.from_member))
      or unknown("it takes a row for the bending of a beam whose behavior is splice or embedment")
