# When each procedure may be used.
format: 1
evidence: recalled

inputs:
  linear_irregularities:
    title: Irregularities that can bar the linear procedures
    description: >
      Write [] if there are none. A weak story is found without being named here, from masonry piers or from the
      stories' strengths.
    type: list
    choices:
      in_plane: An element stops, or shifts in its own plane, above the foundation
      out_of_plane: An element shifts out of its plane from one story to the next
      weak_story: A story's mean demand-capacity ratio is over 125% of a neighbour's
      torsional_strength: Demand-capacity ratios on the two sides of a story differ by a factor over 1.5

  orthogonal_system:
    title: The elements that resist lateral load lie at right angles
    type: yes-no
    agrees:
      - {with: not bcp2007.nonparallel_system, lenient: yes, from: nonparallel_system}

provisions:
  static_DCR:
    title: Demand over capacity of the pier
    clause: §2.4.1.1, Eq. 2-1
    symbol: DCR
    interpretation: A force-controlled pier counts with its lower-bound strength.
    formula: pier_QUD / pier_strength

  dynamic_DCR:
    title: Demand over capacity of the pier, from the modes
    clause: §2.4.1.1, Eq. 2-1
    symbol: DCR
    formula: dynamic_pier_QUD / pier_strength

  action_DCR:
    title: Demand over capacity of the member action
    clause: §2.4.1.1, Eq. 2-1
    symbol: DCR
    formula: (QG + QE) / (if action.control = deformation then QCE else QCL)

  static_story_DCR:
    title: Mean demand over capacity of the story
    clause: §2.4.1.1.3, Eq. 2-2
    symbol: DCR_s
    applies: story_has_piers or analysed and stated(strength)
    interpretation: Without piers, it is the story's shear over its stated strength.
    cases:
      - when: story_has_piers
        then: sum(static_DCR * pier_share where pier.direction = direction)
      - otherwise: story_shear / strength

  dynamic_story_DCR:
    title: Mean demand over capacity of the story, from the modes
    clause: §2.4.1.1.3, Eq. 2-2
    symbol: DCR_s
    applies: story_has_piers or analysed and stated(strength)
    interpretation: Without piers, it is the story's shear over its stated strength.
    cases:
      - when: story_has_piers
        then: sum(dynamic_DCR * pier_share where pier.direction = direction)
      - otherwise: dynamic_story_shear / strength

  static_weak_story:
    title: The piers or the stories' strengths make a weak story
    clause: §2.4.1.1.3
    interpretation: A basement is not a neighbour of the story above it.
    formula: >
      any(any(or_else(static_story_DCR
      > 1.25 * min(above(static_story_DCR), below(if basement then not_applicable else static_story_DCR)), no))
      over direction)

  dynamic_weak_story:
    title: The piers or the stories' strengths make a weak story, from the modes
    clause: §2.4.1.1.3
    interpretation: A basement is not a neighbour of the story above it.
    formula: >
      any(any(or_else(dynamic_story_DCR
      > 1.25 * min(above(dynamic_story_DCR), below(if basement then not_applicable else dynamic_story_DCR)), no))
      over direction)

  story_past:
    title: A ductile action of a primary component in the story is past a ratio of demand to capacity
    clause: §2.4.1.1.3
    evidence: device
    arguments:
      ratio: {title: Demand over capacity}
    formula: >
      any_at(story, action.role = primary and action.control = deformation
      and or_else(max(action_DCR over sense) > ratio, no), action.story, action.top_story)

  story_short_of:
    title: The story has ductile actions, and all are within a ratio of demand to capacity
    clause: §2.4.1.1.3
    evidence: device
    arguments:
      ratio: {title: Demand over capacity}
    formula: story_past(0) and not story_past(ratio) and not basement and not roof_penthouse

  story_stands_out:
    title: The story has an action past a ratio, and a neighbour has none past two thirds of it
    clause: §2.4.1.1.3
    evidence: device
    description: The greatest action only stands in for the mean, so the margin is 150% where the clause has 125%.
    arguments:
      ratio: {title: Demand over capacity}
    formula: >
      story_past(ratio)
      and (or_else(above(story_short_of(ratio / 1.5)), no) or or_else(below(story_short_of(ratio / 1.5)), no))

  actions_show_weak_story:
    title: The member actions point to a weak story
    clause: §2.4.1.1.3
    evidence: device
    applies: has_actions and not all(all(stated(strength)) over direction)
    formula: any(any(story_stands_out(2) or story_stands_out(3) or story_stands_out(4.5)) over hazard)

  elements_stop:
    title: The story has more columns, frames or walls than the one below
    clause: §2.4.1.1.1
    evidence: device
    description: Openings alone seldom change a wall area by 30%.
    formula: >
      or_else(columns > below(columns) and not below(basement), no)
      or or_else(frames > below(frames) and not below(basement), no)
      or or_else(wall_lines > below(wall_lines), no) or or_else(wall_area > 1.3 * below(wall_area), no)

  stated_irregular:
    title: The engineer names an irregularity
    clause: §2.4.1.1
    agrees:
      - {with: any(any(elements_stop) over direction), lenient: no, from: the columns and walls that stop above a story}
      - {with: "any(any(twists_past(1.5, 20%)) over direction)", lenient: no, from: the twisting of a story}
      - {with: bcp2007.in_plane_offset or bcp2007.out_of_plane_offset, lenient: no, from: the offset that is stated}
      - {with: actions_show_weak_story, lenient: no, from: the member actions of neighbouring stories}
    formula: overlap(linear_irregularities, [in_plane, out_of_plane, weak_story, torsional_strength])

  actions_past_two:
    title: A member action is over twice its strength
    clause: §2.4.1.1
    formula: has_actions and or_else(any(max(action_DCR over sense) > 2), no)

  static_past_two:
    title: A member action, a pier or a story is over twice its strength
    clause: §2.4.1.1
    formula: >
      actions_past_two or has_piers and or_else(any(any(static_DCR > 2)), no)
      or any(any(or_else(static_story_DCR > 2, no)) over direction)

  static_linear_bar:
    title: What bars a linear procedure
    clause: §2.4.1.1
    evidence: device
    choices:
      weak_story: A demand is over twice its strength, and a story's shear over strength is over 125% of a neighbour's
      named: A demand is over twice its strength, and linear_irregularities names an irregularity
    formula: if shown(static_weak_story) then weak_story else named

  static_linear_permitted:
    title: Demands are low or the building is regular, as a linear procedure needs
    clause: §2.4.1.1
    follow_up: A nonlinear procedure, §3.3.3 or §3.3.4
    eased_by:
      weight: &uneven A weak story is one that is worse than its neighbour, so a worse neighbour can even them out.
      strength: *uneven
    check: not (static_past_two and (stated_irregular or static_weak_story))

  dynamic_past_two:
    title: A member action, a pier or a story is over twice its strength, from the modes
    clause: §2.4.1.1
    formula: >
      actions_past_two or has_piers and or_else(any(any(dynamic_DCR > 2)), no)
      or any(any(or_else(dynamic_story_DCR > 2, no)) over direction)

  dynamic_linear_bar:
    title: What bars a linear procedure, from the modes
    clause: §2.4.1.1
    evidence: device
    like: static_linear_bar
    formula: if shown(dynamic_weak_story) then weak_story else named

  dynamic_linear_permitted:
    title: Demands are low or the building is regular, as a linear procedure needs
    clause: §2.4.1.1
    follow_up: A nonlinear procedure, §3.3.3 or §3.3.4
    eased_by: {weight: *uneven, strength: *uneven}
    check: not (dynamic_past_two and (stated_irregular or dynamic_weak_story))

  static_period_limit:
    title: The period is short enough for the linear static procedure
    clause: §2.4.1.2
    evidence: secondary
    source: Bouchard (2007) §4.1.1
    follow_up: The linear dynamic procedure, §3.3.2
    eased_by:
      S1: The limit is a multiple of Ts, which grows with the shaking at one second.
      site_class: The limit is a multiple of Ts, which is longer on softer soil.
    check: T < 3.5 * Ts

  roof_penthouse:
    title: The story is a penthouse on the roof
    clause: §2.4.1.2
    evidence: device
    agrees:
      - {with: weight <= 50% * below(weight), lenient: yes, from: "its weight, which is over half that of the level
         below"}
    formula: penthouse and position(story) = story_count and story_count > 1

  static_plan_limit:
    title: Plan dimensions change little enough for the linear static procedure
    clause: §2.4.1.2
    follow_up: The linear dynamic procedure, §3.3.2
    applies: analysed and story_count > 1 and not roof_penthouse
    answers: [C, NC]
    requires:
      - that: >
          stated(plan_width)
          or not shown(or_else(system_width > 1.4 * min(above(if roof_penthouse then not_applicable
          else system_width), below(system_width)), no))
        because: the lateral system's width changes by more than this, so state plan_width
    judgement: No story is over 1.4 times as wide as its neighbour, penthouses aside.
    check: plan_width <= 1.4 * min(above(if roof_penthouse then not_applicable else plan_width), below(plan_width))

  static_drift:
    title: Story drift under the pseudo lateral load
    clause: §2.4.1.2
    symbol: delta_x
    unit: "%"
    applies: not roof_penthouse
    formula: story_shear / (story_stiffness * height)

  static_stiffness_limit:
    title: Story drifts are even enough for the linear static procedure
    clause: §2.4.1.2
    follow_up: The linear dynamic procedure, §3.3.2
    interpretation: >
      A drift may be 150% of its neighbour's. The clause can also be read as allowing 250%. A basement is not a
      neighbour of the story above it.
    eased_by:
      weight: &even The clause compares a story's drift with its neighbour's, so more drift there can even them out.
      stiffness: *even
    check: static_drift <= 1.5 * min(above(static_drift), below(if basement then not_applicable else static_drift))

  static_torsion_limit:
    title: The building twists little enough for the linear static procedure
    clause: §2.4.1.2
    follow_up: The linear dynamic procedure, §3.3.2
    applies: analysed and (stiff_diaphragm or not flexible_types)
    answers: [C, NC]
    requires:
      - that: stated(greatest_displacement) and stated(average_displacement) or not twists_past(1.5, 20%)
        because: the centers of mass and rigidity lie far apart, so state the greatest and mean displacements
      - that: presumed(greatest_displacement >= 99% * average_displacement)
        because: the greatest displacement cannot be less than the mean
    judgement: No side of a story drifts more than 1.5 times the story's mean.
    check: greatest_displacement <= 1.5 * average_displacement

  static_orthogonal:
    title: The lateral system is orthogonal, as the linear static procedure needs
    clause: §2.4.1.2
    follow_up: The linear dynamic procedure, §3.3.2
    check: orthogonal_system

  higher_mode_ratio:
    title: Story shear from all modes over that from the fundamental one
    clause: §2.4.2.1
    symbol: r_hm
    applies: analysed
    requires:
      - {that: total_mass_ratio >= 90%, because: the modes hold less than 90% of the mass}
    formula: combined_story_shear / max(abs(modal_story_shear) where fundamental over mode)

  higher_modes:
    title: Higher modes matter little enough for a pushover alone
    clause: §2.4.2.1
    follow_up: The linear dynamic procedure as well, §3.3.2. Waive this check once the building passes it.
    answers: [C, NC]
    judgement: Higher modes add no more than 30% to any story's shear, or the linear dynamic procedure is passed too.
    check: higher_mode_ratio <= 1.3
