format: 1
evidence: recalled

inputs:
  directions_analysed:
    title: Directions that the description covers
    description: Name one to evaluate a single wall or frame line. The engineer then answers for the other.
    choices: [both, x_only, y_only]
    default: both

provisions:
  story_count:
    title: Number of stories
    clause: §3.3.1.3.1
    symbol: n
    range: 1 to 300
    formula: count(story)

  stories_above_ground:
    title: Number of stories, less basements and a penthouse
    clause: §3.3.1.3.1
    symbol: n_g
    evidence: device
    formula: story_count - first_known(count(basement or roof_penthouse), 0)

  W:
    title: Effective seismic weight
    clause: §3.3.1.3.1
    unit: kip
    range: more than 0 kip
    agrees:
      - {with: sum(mechanics.level_weight), lenient: lower, within: 5%, from: the parts of the weight}
    formula: sum(weight)
    if_it_falls: {by: 10%, say: "The later state is much lighter, which by itself lowers its earthquake forces. A retrofit
      seldom takes weight off, so check that none was left out."}

  floor_weight:
    title: Weight of the level for each unit of its plan
    clause: §3.3.1.3.1
    symbol: q_w
    unit: psf
    evidence: device
    applies: >
      all(stated(plan_width) and analysed over direction) and not roof_penthouse and not any(flexible_diaphragms over
      direction)
    description: >
      The thinnest concrete on metal deck weighs 35 psf, and a plan may fill little over half of its rectangle.
    agrees:
      - {with: 20 psf, lenient: lower, from: the lightest stiff floor}
    formula: weight / (at(plan_width, direction = x) * at(plan_width, direction = y))

  weight_suits_floor:
    title: The level's weight suits a stiff floor of its size
    clause: §3.3.1.3.1
    evidence: device
    check: first_known(floor_weight > 0 psf, not_applicable)

  story_has_piers:
    title: The story lists masonry piers along the direction
    clause: §3.2.2
    evidence: device
    formula: stated(pier) and or_else(any(pier.direction = direction), no)

  has_piers:
    title: The building lists masonry piers
    clause: §3.2.2
    evidence: device
    formula: any(stated(pier))

  has_actions:
    title: The building lists member actions
    clause: §3.2.2
    evidence: device
    formula: stated(action)

  has_primary_actions:
    title: The building lists an action of a primary component
    clause: §2.4.4
    evidence: device
    formula: has_actions and any(action.role = primary)

  analysed:
    title: The direction is analysed
    clause: §3.2.7
    evidence: device
    description: A direction that has piers is always analysed.
    cases:
      - {when: directions_analysed = x_only, then: direction = x or any(story_has_piers)}
      - {when: directions_analysed = y_only, then: direction = y or any(story_has_piers)}
      - otherwise: yes

  story_stiffness:
    title: Lateral stiffness of the story
    clause: §3.2.2
    symbol: K
    unit: kip/in
    range: more than 0 kip/in
    applies: analysed
    cases:
      - when: story_has_piers
        then: sum(pier_k where pier.direction = direction)
      - otherwise: stiffness

  stability_coefficient:
    title: Stability coefficient
    clause: §3.2.5.1.1, Eq. 3-2
    symbol: theta
    range: at least 0
    description: >
      The drift over the story shear is written as one over the story's stiffness. Walls that stand on the ground can
      make the gravity load less than the seismic weight, which is questioned only where P-delta effects would count.
    agrees:
      - with: >
          if sum_to_top(weight) / (story_stiffness * height) < 0.1 then not_applicable
          else sum_to_top(weight) / (story_stiffness * height)
        lenient: lower
        within: 25%
        from: the seismic weight in place of the gravity load
    formula: sum_to_top(gravity_load) / (story_stiffness * height)

  stability:
    title: Stability under P-delta effects
    clause: §3.2.5.1.1
    check: stability_coefficient <= 0.33

  p_delta_factor:
    title: Amplification of the story's seismic actions by P-delta effects
    clause: §3.2.5.1.1
    symbol: a_P
    range: at least 1
    formula: if stability_coefficient < 0.1 then 1 else 1 / (1 - stability_coefficient)

  gravity_additive:
    title: Gravity action where it adds to the earthquake
    clause: §3.2.8, Eq. 3-3
    evidence: secondary
    source: Bouchard (2007) Appendix B, fitted to its numbers
    arguments:
      dead: {title: Dead load}
      transient: {title: Effective live and snow load}
    formula: 1.1 * (dead + transient)

  gravity_counteracting:
    title: Gravity action where it opposes the earthquake
    clause: §3.2.8, Eq. 3-4
    evidence: secondary
    source: Bouchard (2007) Appendix B, fitted to its numbers
    arguments:
      dead: {title: Dead load}
    formula: 0.9 * dead

  components_present:
    title: Each story has components to check
    clause: §3.4.1
    evidence: device
    applies: analysed
    requires:
      - that: story_has_piers or has_actions
        because: no component is checked here; list the story's piers or the building's member actions
      - that: coverage.piers_listed or has_primary_actions
        because: every component here is listed as secondary, but something must resist the earthquake
      - that: stories_reach_roof
        because: the stories listed stop short of the roof's height
    check: yes

  members_listed:
    title: Each story lists the members of its lateral systems, along each direction
    clause: §3.4.1
    evidence: device
    applies: analysed
    check: coverage.members_or_piers_listed

  components_complete:
    title: Every component is listed
    clause: §3.4.1
    answers: [C, NC]
    judgement: >
      The piers and member actions cover every primary and secondary component and each of its actions,
      and spandrels and connections that are not listed are stronger than what they join.

  infills_in_table:
    title: Infill panels are in the table of actions
    clause: §3.4.1, §7.5
    evidence: device
    description: The list of infills gives struts and strengths for the table, and is not itself checked.
    applies: shown(count(infill) > 0 or not infills_isolated)
    requires:
      - that: >
          stated(infill) or shown(any(action.component = infill_panel or coverage.from_member and action.delivery = limit))
        because: infill is tight against the frame, so the actions need its infill_panel rows
      - that: first_known(count(action.component = infill_panel), 0) >= first_known(count(infill), 0)
        because: listing infills checks nothing; give each an infill_panel row in the actions, and add its frame's rows
    check: yes

  secondary_stiffness:
    title: Stiffness of the secondary piers
    clause: §3.2.2.3
    follow_up: Take more of the piers as primary
    applies: coverage.piers_listed and or_else(any(pier.direction = direction and pier.role = secondary), no)
    check: >
      sum(pier_k where pier.direction = direction and pier.role = secondary)
      <= 25% * sum(pier_k where pier.direction = direction and pier.role = primary)

  twists_past:
    title: The file shows that the story twists
    clause: §3.2.2.2
    evidence: device
    description: The displacements decide. Without them, the distance between the centers of mass and rigidity does.
    arguments:
      ratio: {title: Greatest displacement over the mean}
      offset: {title: Distance between the centers over the width, unit: "%"}
    formula: >
      shown(stiff_diaphragm and first_known(greatest_displacement > ratio * average_displacement,
      at(fema310.eccentricity_share, direction = (if direction = x then y else x)) >= offset))

  piers_move_together:
    title: The piers of a story share one drift
    clause: §3.2.2.2
    applies: has_piers
    answers: [C, NC]
    requires:
      - that: not all(analysed over direction) or not any(any(story_has_piers and twists_past(1.1, 5%)) over direction)
        because: >
          a story twists, so its piers do not share one drift; evaluate each wall line with its own share of the
          weight, or list the piers as member actions
    judgement: >
      The piers along a direction form one wall line that carries the weights given, or a stiff diaphragm
      ties them and torsion, accidental torsion included, is too small to count. Overturning changes their
      axial loads too little to matter.

  other_direction:
    title: The direction that is left out
    clause: §3.2.7
    applies: not all(analysed over direction)
    answers: [C, NC]
    requires:
      - that: >
          presumed(all(max(abs(action.seismic) over direction)
          <= max(abs(action.seismic) where analysed over direction)))
        because: a listed action is greater from the direction that is left out; analyse both, or take the row out
    judgement: The other direction, and both acting together, are shown to be acceptable elsewhere.

  other_chapters:
    title: Foundations, site hazards and nonstructural components
    clause: Chapters 4 and 11
    answers: [C, NC]
    judgement: They are shown elsewhere to meet the objective, and so is any effect of the soil's flexibility.

  liquefaction_assessed:
    title: Soil that could liquefy
    clause: §4.2.2.2
    applies: shown(liquefiable_soil_depth <= 50 ft)
    answers: [C, NC]
    judgement: >
      The liquefiable soil that the file states is improved, or the building tolerates its settling and spreading.
