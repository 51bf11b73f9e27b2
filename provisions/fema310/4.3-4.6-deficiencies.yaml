# The checks that close a deficiency of Tier 1. Each asks for rows of the right members, in the right place.
format: 1
evidence: device

provisions:
  action_accepted:
    title: The row meets its criteria in both senses
    clause: §4.2.4.5
    formula: >
      all(or_else(deformation_controlled, yes) and or_else(force_controlled, yes) and or_else(column_interaction, yes)
          over sense)

  evaluated:
    title: The story has such a row along this direction, and all its rows of that kind are accepted
    clause: §4.2.4.5
    arguments: &group
      group: {title: What the row evaluates, like: coverage.member_group}
    formula: >
      coverage.listed(group)
      and not any_at(story, coverage.member_group = group and not action_accepted, action.story, action.top_story)

  all_accepted:
    title: Every row of this kind is accepted
    clause: §4.2.4.5
    arguments: *group
    formula: all(action_accepted or coverage.member_group != group)

  evaluated_throughout:
    title: Such members are evaluated and accepted wherever the building has them
    clause: §4.2.4.5
    arguments: *group
    formula: coverage.listed_throughout(group) and all_accepted(group)

  structure_evaluated:
    title: The whole lateral system is evaluated and accepted
    clause: §4.3.2
    check: >
      all(all(coverage.members_listed) over direction) and all(action_accepted)
      or unknown("it takes accepted rows for the lateral system in every story and direction")

  story_columns_evaluated:
    title: The story's concrete columns are evaluated and accepted
    clause: §4.4.1.4.1
    check: >
      evaluated(column_shear) and evaluated(column_bending)
      or unknown("it takes accepted rows for column shear and bending in this story and direction")

  column_axial_evaluated:
    title: The axial forces of the concrete columns are evaluated and accepted
    clause: §4.4.1.4.2
    check: >
      coverage.listed_along(column_axial) and all_accepted(column_axial)
      or unknown("it takes accepted rows for column axial force in every story along this direction")

  columns_evaluated:
    title: The concrete columns are evaluated and accepted
    clause: §4.4.1.4
    check: >
      evaluated_throughout(column_shear) and evaluated_throughout(column_bending)
      or unknown("it takes accepted rows for column shear and bending in every story and direction")

  beams_evaluated:
    title: The concrete beams are evaluated and accepted
    clause: §4.4.1.4
    check: >
      evaluated_throughout(beam_shear) and evaluated_throughout(beam_bending)
      or unknown("it takes accepted rows for beam shear and bending in every story and direction")

  frame_shears_evaluated:
    title: The shears of the concrete columns and beams are evaluated and accepted
    clause: §4.4.1.4.6
    check: >
      evaluated_throughout(column_shear) and evaluated_throughout(beam_shear)
      or unknown("it takes accepted rows for column shear and beam shear in every story and direction")

  captive_columns_evaluated:
    title: The drawn columns are accepted in shear, and can hinge at both ends of their free height
    clause: §4.4.1.4.5
    evidence: recalled
    check: >
      coverage.columns_hinge and evaluated_throughout(column_shear)
      or unknown("it takes drawn columns whose shear strength lets them hinge over their free height")

  joints_evaluated:
    title: The concrete joints are evaluated and accepted
    clause: §4.4.1.4.13
    check: >
      evaluated_throughout(joint_shear)
      or unknown("it takes accepted rows for joint shear in every story and direction")

  slab_frames_evaluated:
    title: The slab-column frames are evaluated and accepted
    clause: §4.4.1.4.3
    check: >
      evaluated_throughout(slab_bending) and evaluated_throughout(slab_punching)
      or unknown("it takes accepted rows for slab bending and punching in every story and direction")

  interfering_walls_evaluated:
    title: The infill and the columns beside it are evaluated and accepted
    clause: §4.4.1.2.1
    check: >
      evaluated_throughout(infill_shear) and evaluated_throughout(column_shear)
      or unknown("it takes accepted rows for the infill panels, and for column shear in every story and direction")

  secondary_columns_evaluated:
    title: The secondary columns are evaluated and accepted
    clause: §4.4.1.6.2
    check: >
      coverage.secondary_shear_listed and all_accepted(column_shear)
      or unknown("it takes accepted rows for the shear of secondary columns in every story")

  story_walls_evaluated:
    title: The story's concrete walls are evaluated and accepted
    clause: §4.4.2.2.1
    check: >
      evaluated(wall_shear) and evaluated(wall_bending)
      or unknown("it takes accepted rows for wall shear and bending in this story and direction")

  walls_evaluated:
    title: The concrete walls are evaluated and accepted
    clause: §4.4.2.2
    check: >
      evaluated_throughout(wall_shear) and evaluated_throughout(wall_bending)
      or unknown("it takes accepted rows for wall shear and bending in every story and direction")

  coupling_beams_evaluated:
    title: The coupling beams are evaluated and accepted
    clause: §4.4.2.2.3
    check: >
      evaluated_throughout(coupling_shear)
      or unknown("it takes accepted rows for the shear of the coupling beams")

  story_masonry_evaluated:
    title: The story's masonry is evaluated and accepted
    clause: §4.4.2
    check: >
      evaluated(masonry_shear) or evaluated(infill_shear)
      or unknown("it takes accepted rows for the masonry or infill in this story and direction")

  story_wood_evaluated:
    title: The story's wood walls are evaluated and accepted
    clause: §4.4.2.7.1
    check: >
      evaluated(wood_shear)
      or unknown("it takes accepted rows for wood wall shear in this story and direction")

  story_steel_frames_evaluated:
    title: The story's steel moment frames are evaluated and accepted
    clause: §4.4.1.3.1
    check: >
      evaluated(steel_column_bending) and evaluated(steel_beam_bending)
      or unknown("it takes accepted rows for steel column and beam bending in this story and direction")

  steel_axial_evaluated:
    title: The axial forces of the steel columns are evaluated and accepted
    clause: §4.4.1.3.2
    check: >
      coverage.listed_along(steel_column_axial) and all_accepted(steel_column_axial)
      or unknown("it takes accepted rows for steel column axial force in every story along this direction")

  story_braces_evaluated:
    title: The story's braces are evaluated and accepted
    clause: §4.4.3.1.2
    check: >
      evaluated(brace_axial)
      or unknown("it takes accepted rows for the braces in this story and direction")

  diaphragms_evaluated:
    title: The diaphragms are evaluated and accepted
    clause: §4.5
    check: >
      evaluated_throughout(diaphragm_force)
      or unknown("it takes accepted rows for the diaphragm in every story and direction")

  torsion_evaluated:
    title: The lateral system is evaluated and accepted, in a model that twists
    clause: §4.3.2.6
    check: >
      structure_evaluated and (model_3d or torsionally_irregular) and or_else(plane_model, yes) and
      all(all(or_else(accidental_torsion, yes)) over direction)
      or unknown("it takes a model that shows the torsion")

  weak_story_evaluated:
    title: The weak story is evaluated, and resists half of the pseudo lateral force
    clause: §4.3.2.1
    evidence: recalled
    check: >
      structure_evaluated and strength >= V / 2
      or unknown("it takes a story strength of at least half of the pseudo lateral force")

  weak_columns_evaluated:
    title: Concrete columns that are weaker than their beams are accepted with an m-factor of 2
    clause: §4.4.1.4.7
    evidence: recalled
    check: >
      evaluated_throughout(column_bending) and within_factor(column_bending, 2)
      or unknown("it takes rows for column bending, within twice their strength, in every story and direction")

  weak_steel_columns_evaluated:
    title: Steel columns that are weaker than their beams are accepted with an m-factor of 2.5
    clause: §4.4.1.3.6
    evidence: recalled
    check: >
      evaluated_throughout(steel_column_bending) and within_factor(steel_column_bending, 2.5)
      or unknown("it takes rows for column bending, within 2.5 times their strength, in every story and direction")

  within_factor:
    title: Every row of this kind is within so many times its expected strength
    clause: §4.4.1
    arguments:
      group: {title: What the row evaluates, like: coverage.member_group}
      factor: {title: m-factor}
    formula: all(all(coverage.member_group != group or or_else(deformation_demand <= factor * QCE, yes)) over sense)
