format: 1
evidence: primary

inputs:
  floor_gyration_radius:
    title: Radius of gyration of the floor's mass
    description: About the vertical through its center of mass. The default is that of an even rectangle.
    symbol: r
    per: story
    unit: ft
    range: 1 ft to 2000 ft
    default: sqrt(sum(plan_width ^ 2 over direction) / 12)

  stiffness_profile:
    title: How stiffness is to vary up the building
    description: To size a design, choose a profile. To confirm one, leave this out.
    choices:
      as_laid_out: As the elements give it
      first_mode: In proportion to the story shears of the first mode
      by_story: As stated for each story
    default: as_laid_out

  story_stiffness_ratio:
    title: Stiffness that the story is to have, relative to the others
    symbol: gamma
    per: story
    range: 0.01 to 100

provisions:
  laid_out_stiffness:
    title: Secant stiffness of the story's elements, in both directions together
    clause: §2.2.2.4.2, Eq. 2-19
    unit: kip/in
    range: more than 0 kip/in
    formula: sum(K over direction)

  profile:
    title: Relative stiffness wanted in the story
    clause: §2.2.3, step 2
    range: more than 0
    cases:
      - when: stiffness_profile = first_mode
        then: sum_to_top(Cv) * first(height) / height
      - otherwise: story_stiffness_ratio

  profile_factor:
    title: Factor on the story's elements that gives the profile
    clause: §2.2.2.4.2, Eq. 2-21
    symbol: f
    per: story
    range: more than 0
    description: It is the same for all of them, so the eccentricities stay as they are laid out.
    cases:
      - when: stiffness_profile = as_laid_out
        then: 1
      - otherwise: profile / first(profile) * first(laid_out_stiffness) / laid_out_stiffness

  K_lateral:
    title: Lateral stiffness of the story in the model
    clause: §2.2.2.4.2, Eq. 2-19
    symbol: K_l
    unit: kip/in
    range: more than 0 kip/in
    formula: profile_factor * K

  arm:
    title: Displacement of the element for a unit twist of the floor
    clause: §2.2.2.4.2, Eq. 2-20
    symbol: a
    unit: ft
    description: A twist is positive from x towards y.
    cases:
      - when: lateral_element.resists = x
        then: at(mass_center, direction = y) - element_coordinate
      - otherwise: element_coordinate - at(mass_center, direction = x)

  K_theta:
    title: Torsional stiffness of the story about its center of mass
    clause: §2.2.2.4.2, Eq. 2-20
    symbol: K_theta
    unit: kip-in
    range: more than 0 kip-in
    requires:
      - that: resists_twist
        because: the lines of all the story's elements pass through one point, so nothing resists a twist
      - that: masses_aligned
        because: the method needs the floors' centers of mass on one vertical
      - that: count(story) <= 12
        because: the modes are worked out for 12 stories at most
    formula: profile_factor * sum(element_stiffness * arm ^ 2)

  K_coupling:
    title: Stiffness that couples the story's drift with its twist
    clause: Appendix A, Eq. A-7
    symbol: K_ltheta
    unit: kip
    description: It is -ey Kx along x, and ex Ky along y.
    formula: profile_factor * sum(element_stiffness * arm where lateral_element.resists = direction)

  masses_aligned:
    title: The floors' centers of mass lie on one vertical
    clause: §2.2.2.3, condition b
    type: yes-no
    interpretation: They may lie apart by 1% of the narrowest floor.
    formula: all(max(mass_center) - min(mass_center) <= 1% * min(plan_width) over direction)

  offset:
    title: Distance from the center of mass to the center of rigidity
    clause: §2.2.2.3, condition c
    symbol: e
    unit: ft
    formula: CR - mass_center

  rho_y:
    title: Stiffness along y over that along x
    clause: §2.2.2.3, condition e
    symbol: rho_y
    formula: at(K_lateral, direction = y) / at(K_lateral, direction = x)

  rho_theta:
    title: Torsional stiffness over lateral stiffness
    clause: §2.2.2.3, condition e
    symbol: rho_theta
    formula: K_theta / (floor_gyration_radius ^ 2 * at(K_lateral, direction = x))

  decoupling_exact:
    title: The stories are alike in plan, so that the decoupled modes are exact
    clause: §2.2.2.3, conditions c to e
    type: yes-no
    interpretation: Each quantity may differ between stories by 1%, and an eccentricity by 1% of the narrowest floor.
    formula: >
      all(max(offset) - min(offset) <= 1% * min(plan_width) over direction)
      and max(floor_gyration_radius) <= 1.01 * min(floor_gyration_radius)
      and max(rho_y) <= 1.01 * min(rho_y) and max(rho_theta) <= 1.01 * min(rho_theta)

  decoupling_adequate:
    title: Decoupled modes for stories that differ in plan
    clause: §2.2.2.3
    applies: not decoupling_exact
    interpretation: >
      The text accepts the method for such a building. Where the eccentricity changes much from story to story, it
      can understate a drift by a third or more, so the engineer is asked.
    answers: [C, NC]
    judgement: >
      The stories differ too little in eccentricity and torsional stiffness to spoil the decoupled modes, or a
      three-dimensional analysis bears out the drifts.
