format: 1
evidence: primary

provisions:
  Kreq:
    title: Required secant stiffness
    clause: §3.2, Eq. 3-13
    symbol: K_req
    per: [story, direction]
    unit: kip/in
    range: more than 0 kip/in
    cases:
      - when: retrofit_method = with_torsion
        then: K_dbdt
        clause: §3.1, step 1
      - otherwise: Ks

  Kavail:
    title: Secant stiffness of the existing elements
    clause: §3.2, Eq. 3-14
    symbol: K_avail
    unit: kip/in
    range: at least 0 kip/in
    description: A secant is no steeper than the initial slope, and its force no more than the strength, but for rounding.
    agrees:
      - {with: stiffness, lenient: higher, within: 2%, from: the story's initial stiffness}
      - {with: strength / (target_drift * least_element_height), lenient: higher, within: 2%, from: the story's strength}
    formula: sum(element_stiffness where lateral_element.resists = direction and not lateral_element.retrofit)

  Kret:
    title: Secant stiffness that the retrofit must add
    clause: §3.2, Eq. 3-14
    symbol: K_ret
    unit: kip/in
    range: at least 0 kip/in
    interpretation: A story that is already stiff enough needs none.
    formula: max(Kreq - Kavail, 0)

  Kadded:
    title: Secant stiffness of the added elements
    clause: §3.2, Eqs. 3-15 and 3-16
    symbol: K_add
    unit: kip/in
    range: at least 0 kip/in
    formula: sum(element_stiffness where lateral_element.resists = direction and lateral_element.retrofit)

  K:
    title: Secant stiffness provided
    clause: §3.2, Eqs. 3-15 and 3-16
    unit: kip/in
    range: at least 0 kip/in
    agrees:
      - with: 10 * sum(weight) / (target_drift * height)
        lenient: higher
        from: a story shear of ten times the building's weight, which only a slip of unit gives
    formula: Kavail + Kadded

  story_stiffness:
    title: Secant stiffness of the story
    clause: §3.2, Eq. 3-14
    interpretation: The method states no margin, so any shortfall fails.
    check: K >= Kreq

  provided_share:
    title: Stiffness provided over that required
    clause: §3.2, Eq. 3-14
    unit: "%"
    formula: K / Kreq

  shortfall:
    title: Secant stiffness still to be added
    clause: §3.2, Eq. 3-14
    unit: kip/in
    formula: max(Kreq - K, 0)

  shear_at_target:
    title: Shear that the story carries at the target drift
    clause: §3.2, Eq. 3-13
    symbol: V_t
    unit: kip
    range: more than 0 kip
    formula: K * target_drift * height

  retrofitted_class:
    title: Soft-story class after the retrofit
    clause: §1.2.1, Table 1-1; §3.2
    like: softness
    interpretation: >
      The limits of Table 1-1 are put on the shear at the target drift, so that a tall story is not called soft
      for its height alone. A slight penthouse does not lower the mean.
    evidence: device
    formula: >
      softness(shear_at_target / above(shear_at_target),
               shear_at_target / max(mean_above(shear_at_target, 3),
                                     mean_above(if penthouse then not_applicable else shear_at_target, 3)))

  soft_story_removed:
    title: No soft story remains
    clause: §3.2
    evidence: device
    interpretation: >
      The method takes all stories to drift alike. Stories that are far stiffer than required would send their
      drift to the one below, so the retrofit may not leave or make a soft story.
    eased_by: {lateral_element.length: Shorter walls above make the story below less soft beside them.}
    check: retrofitted_class = regular

  element_coordinate:
    title: Place of the element
    evidence: device
    clause: §3.2, Eqs. 3-15 and 3-16
    symbol: c
    unit: ft
    requires:
      - that: >
          all(abs(lateral_element.coordinate - mass_center) <= plan_width or lateral_element.resists = direction
          over direction)
        because: the element lies further from the center of mass than the floor is wide; both need the same origin
      - that: >
          all(lateral_element.resists = direction
          or or_else(lateral_element.coordinate - min(lateral_element.coordinate where lateral_element.resists != direction)
          <= 125% * plan_width, yes) over direction)
        because: the story's elements lie over a quarter further apart than the floor is wide
    formula: lateral_element.coordinate

  CR_before:
    title: Center of rigidity of the existing elements
    clause: §3.2, Eqs. 3-15 and 3-16
    symbol: CR_0
    unit: ft
    formula: >
      sum(element_stiffness * element_coordinate
      where lateral_element.resists = across and not lateral_element.retrofit) / at(Kavail, direction = across)

  CR:
    title: Center of rigidity after the retrofit
    clause: §3.2, Eqs. 3-15 and 3-16
    unit: ft
    description: Its x coordinate comes from the elements along y, and its y coordinate from those along x.
    formula: >
      sum(element_stiffness * element_coordinate where lateral_element.resists = across) / at(K, direction = across)

  across:
    title: The other direction
    evidence: device
    clause: §3.2, Eqs. 3-15 and 3-16
    like: direction
    formula: if direction = x then y else x

  eccentricity_before:
    title: Eccentricity of the existing story, over the width of the floor
    clause: §1.2; §3.2
    symbol: e_0/L
    unit: "%"
    formula: abs(CR_before - mass_center) / plan_width

  eccentricity:
    title: Eccentricity after the retrofit, over the width of the floor
    clause: §3.2
    symbol: e/L
    unit: "%"
    formula: abs(CR - mass_center) / plan_width

  resists_twist:
    title: The story's elements can resist a twist
    clause: §2.2.2.4.2, Eq. 2-20
    evidence: device
    description: They cannot if all their lines pass through one point.
    type: yes-no
    formula: >
      any(max(element_coordinate where lateral_element.resists = direction)
      > min(element_coordinate where lateral_element.resists = direction) over direction)

  torsion_removed:
    title: Eccentricity at the target drift
    clause: §3.2; §5.2, step 7
    interpretation: >
      The method asks for the least eccentricity that can be had. Its example accepts one within the accidental
      eccentricity, which is taken as the limit.
    requires:
      - that: resists_twist
        because: the lines of all the story's elements pass through one point, so nothing resists a twist
    eased_by:
      lateral_element.length: A shorter wall on the stiff side moves the center of rigidity towards that of mass.
    check: eccentricity <= accidental_eccentricity

  center_of_shear:
    title: Line along which the story shear acts
    clause: §3.2, Eq. 3-13
    evidence: device
    unit: ft
    formula: sum_to_top(Cv * mass_center) / sum_to_top(Cv)

  setback_torsion_removed:
    title: Eccentricity of the story shear, where the floors' centers of mass differ
    clause: §3.2; §5.2, step 7
    evidence: device
    applies: not masses_aligned
    interpretation: The dissertation's floors lie one over another. Where they do not, the floors above twist a story too.
    eased_by:
      lateral_element.length: A shorter wall on the stiff side moves the center of rigidity towards that of mass.
    check: abs(CR - center_of_shear) / plan_width <= accidental_eccentricity

  overturning_path:
    title: Path for the forces of the added elements
    clause: §5.2, step 7
    answers: [C, NC]
    judgement: The shear, uplift and compression of every added element are carried down to the foundation.
