# When each procedure may be used.
format: 1
evidence: recalled

inputs:
  linear_irregularities:
    title: Irregularities that can bar the linear procedures
    description: Write [] if there are none. A weak story of masonry piers is found without being named here.
    type: list
    choices:
      in_plane: An element stops, or shifts in its own plane, above the foundation
      out_of_plane: An element shifts out of its plane from one story to the next
      weak_story: A story's mean demand-capacity ratio is over 125% of a neighbour's
      torsional_strength: Demand-capacity ratios on the two sides of a story differ by a factor over 1.5

  orthogonal_system:
    title: The elements that resist lateral load lie at right angles
    type: yes-no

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
    title: Mean demand over capacity of the story's piers
    clause: §2.4.1.1.3, Eq. 2-2
    symbol: DCR_s
    applies: story_has_piers
    formula: sum(static_DCR * pier_share where pier.direction = direction)

  dynamic_story_DCR:
    title: Mean demand over capacity of the story's piers, from the modes
    clause: §2.4.1.1.3, Eq. 2-2
    symbol: DCR_s
    applies: story_has_piers
    formula: sum(dynamic_DCR * pier_share where pier.direction = direction)

  static_weak_story:
    title: The piers make a weak story
    clause: §2.4.1.1.3
    formula: >
      has_piers and any(any(static_story_DCR > 1.25 * min(above(static_story_DCR), below(static_story_DCR)))
      over direction)

  dynamic_weak_story:
    title: The piers make a weak story, from the modes
    clause: §2.4.1.1.3
    formula: >
      has_piers and any(any(dynamic_story_DCR > 1.25 * min(above(dynamic_story_DCR), below(dynamic_story_DCR)))
      over direction)

  stated_irregular:
    title: The engineer names an irregularity
    clause: §2.4.1.1
    formula: overlap(linear_irregularities, [in_plane, out_of_plane, weak_story, torsional_strength])

  actions_past_two:
    title: A member action is over twice its strength
    clause: §2.4.1.1
    formula: has_actions and any(max(action_DCR over sense) > 2)

  static_linear_permitted:
    title: Demands are low or the building is regular, as a linear procedure needs
    clause: §2.4.1.1
    follow_up: A nonlinear procedure, §3.3.3 or §3.3.4
    check: >
      not ((actions_past_two or has_piers and any(any(static_DCR > 2))) and (stated_irregular or static_weak_story))

  dynamic_linear_permitted:
    title: Demands are low or the building is regular, as a linear procedure needs
    clause: §2.4.1.1
    follow_up: A nonlinear procedure, §3.3.3 or §3.3.4
    check: >
      not ((actions_past_two or has_piers and any(any(dynamic_DCR > 2))) and (stated_irregular or dynamic_weak_story))

  static_period_limit:
    title: The period is short enough for the linear static procedure
    clause: §2.4.1.2
    evidence: secondary
    source: Bouchard (2007) §4.1.1
    follow_up: The linear dynamic procedure, §3.3.2
    check: T < 3.5 * Ts

  roof_penthouse:
    title: The story is a penthouse on the roof
    clause: §2.4.1.2
    formula: penthouse and position(story) = story_count

  static_plan_limit:
    title: Plan dimensions change little enough for the linear static procedure
    clause: §2.4.1.2
    follow_up: The linear dynamic procedure, §3.3.2
    applies: analysed and story_count > 1 and not roof_penthouse
    answers: [C, NC]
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
    interpretation: A drift may be 150% of its neighbour's. The clause can also be read as allowing 250%.
    check: static_drift <= 1.5 * min(above(static_drift), below(static_drift))

  static_torsion_limit:
    title: The building twists little enough for the linear static procedure
    clause: §2.4.1.2
    follow_up: The linear dynamic procedure, §3.3.2
    applies: analysed and (not flexible_diaphragms or stiff_diaphragm)
    answers: [C, NC]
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
