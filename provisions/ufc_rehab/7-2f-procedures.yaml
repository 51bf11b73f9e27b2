format: 1
evidence: primary

provisions:
  linear:
    title: The confirming analysis is linear
    clause: §7-2f(2)
    evidence: device
    formula: analysis_method in [linear_static, linear_dynamic]

  objective_set:
    title: The building has a performance objective
    clause: §7-2f(5)(a)
    evidence: device
    description: The engineer's answers speak of it, so it is needed even where no calculation depends on it.
    check: performance >= LS

  procedure_allowed:
    title: The procedure suits the building
    clause: §7-2f(2)
    answers: [C, NC]
    judgement: >
      TI 809-04 §5-2b and FEMA 273 §2.9 allow the procedure used. If it is linear and the use group is II or III, the
      building has none of the features for which TI 809-04 §5-4b requires a nonlinear one.

  static_height_limit:
    title: The building is low enough for the linear static procedure
    clause: §7-2f(2)(a); FEMA 273 §2.9.1
    evidence: recalled
    follow_up: The linear dynamic procedure, §7-2f(2)(b)
    check: roof_height <= 100 ft

  static_stiffness_limit:
    title: No story is too soft for the linear static procedure
    clause: §7-2f(2)(a); TI 809-04 §5-2b
    replaces: fema273.static_stiffness_limit
    evidence: recalled
    follow_up: The linear dynamic procedure, §7-2f(2)(b)
    interpretation: >
      Only a story that is softer than those above it counts. Example D1 keeps the procedure for walls whose drift grows
      fourfold above the first story.
    check: story_stiffness >= 70% * above(story_stiffness) and story_stiffness >= 80% * mean_above(story_stiffness, 3)

  period_supported:
    title: The period is no longer than the stories support
    clause: §7-2f(2)(a)
    evidence: device
    applies: analysed and period_method != modal and not flexible_diaphragms
    description: It questions a period that is given. The allowance is that of Tier 2, and the formula always serves.
    check: >
      or_else(T <= T_empirical, no) or or_else(T <= 1.25 * ufc.period_of_stories, no)
      or unknown("the period is longer than the stories' weights and stiffnesses give, so one of them is wrong")

  base_shear_agrees:
    title: The analysis's base shear agrees with its displacements and shears
    clause: §7-2f(3)
    evidence: device
    applies: analysed
    check: ufc.analysis_shear > 0

  discontinuity_supports:
    title: Columns and piers under a wall that stops
    clause: §8-2a(1)(e)
    applies: >
      shown(overlap(linear_irregularities, [in_plane, out_of_plane])
      or not or_else(ufc.vertical_discontinuities, yes)
      or any(any(or_else(wall_lines > below(wall_lines) or wall_area > 1.3 * below(wall_area), no)) over direction))
    judgement: >
      In group I they resist the load combinations with overstrength of FEMA 302 §9.6.2. For a higher objective they are
      in the table as force-controlled. Answer N/A if no wall stops above the foundation.

  pushover_authorized:
    title: Approval of a pushover for Life Safety
    clause: §7-2f(5)(d)2i
    applies: performance = LS
    answers: [C, NC]
    judgement: The agency has specifically approved a nonlinear procedure for this building.

  time_history:
    title: Nonlinear dynamic procedure
    clause: §7-2f(2)(d)
    not_encoded: a procedure that the document advises against, and for which it gives no acceptance criteria

  components_present:
    title: The table holds member actions
    clause: §7-2f(5)(d)
    replaces: fema273.components_present
    evidence: device
    requires:
      - {that: has_actions, because: no component is checked; list the member actions of the rehabilitated building}
      - {that: fema273.components_present, because: the stories or their primary components are not all listed}
    check: yes

  direction_loaded:
    title: The table holds earthquake actions along this direction
    clause: §7-2f(3)
    evidence: device
    applies: analysed
    check: >
      any(action.seismic != 0 and action.role = primary)
      or unknown("no action of a primary component comes from an earthquake along this direction")

  members_listed:
    title: Each story lists the members of its lateral systems, along each direction
    clause: §7-2f(5)(d)
    replaces: fema273.members_listed
    evidence: device
    applies: analysed
    description: Masonry piers are not checked here, so they do not stand for rows.
    check: coverage.members_listed

  components_complete:
    title: The table of actions describes the rehabilitated building
    clause: §7-2f(3), §7-2g
    replaces: fema273.components_complete
    answers: [C, NC]
    judgement: >
      The model has the weight and stiffness of the building as rehabilitated. The table holds the governing actions of
      every primary and secondary component, new or old, with its connections and foundations.

  columns_in_table:
    title: Concrete columns that the file lists are in the table of actions
    clause: §7-2f(5)(d)
    evidence: device
    applies: stated(frame_column) or stated(secondary_column)
    description: New walls or braces leave the old columns to follow the drift, and shear is how those fail.
    check: >
      stated(action) and any_at(story, coverage.member_group = column_shear, action.story, action.top_story)
      or unknown("the file lists concrete columns, and no row holds their shear in this story")

  piers_in_table:
    title: Masonry piers are in the table of actions
    clause: §7-2f(5)(d)
    applies: has_piers
    answers: [C, NC]
    description: The list of piers gives a story its stiffness here, and is not checked for strength.
    judgement: Each masonry pier that the building lists has its actions in the table, with the limits of TI 809-04.

  new_work_detailed:
    title: Detailing of new work
    clause: §7-2f(4)
    answers: [C, NC]
    judgement: New components are detailed to FEMA 302 and the standards that it calls on.

  drift_tolerated:
    title: Story drift and nonstructural components
    clause: §7-2f(5)(d)4
    judgement: The components that §5-3c names tolerate the story drifts. Answer N/A if there are none.

  other_walls_out_of_plane:
    title: Out-of-plane strength of walls
    clause: §7-2f(5)(d)
    replaces: fema273.other_walls_out_of_plane
    applies: has_heavy_walls
    description: It covers the walls that are listed as piers too, since nothing else here checks them.
    answers: [C, NC]
    judgement: Each concrete or masonry wall spans between its supports under the out-of-plane force of FEMA 273.
