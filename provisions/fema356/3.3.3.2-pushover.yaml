format: 1
evidence: secondary
source: Bouchard (2007) §4.2.1

axes:
  load_pattern:
    title: Pattern of lateral load
    choices: {modal: Modal pattern, uniform: Uniform pattern}

provisions:
  pattern_shear_share:
    title: Story shear over base shear, in the load pattern
    clause: §3.3.3.2.3
    symbol: s_x
    range: more than 0
    evidence: recalled
    applies: analysed
    cases:
      - when: load_pattern = uniform
        then: sum_to_top(weight) / sum(weight)
      - when: max(mass_ratio over mode) > 75%
        then: max(sum_to_top(weight * phi) / sum(weight * phi) where fundamental over mode)
      - otherwise: combined_story_shear / first(combined_story_shear)

  story_curve:
    title: Story shear against story drift
    symbol: V_story
    clause: §3.3.3.2.1
    curve: {x: in, y: kip}
    applies: analysed
    requires:
      - that: story_has_piers
        because: a pushover curve is built only where every story lists its piers
      - that: stability_coefficient < 0.1
        because: a curve built from piers leaves out P-delta effects, which matter here
    formula: in_parallel(if pier.direction = direction then pier_backbone else not_applicable)

  story_curve_at_base:
    title: Base shear against story drift
    symbol: V_base
    clause: §3.3.3.2.1
    curve: {x: in, y: kip}
    formula: scaled(story_curve, 1, 1 / pattern_shear_share)

  curve_is_built:
    title: The pushover curve is built from the piers
    clause: §3.3.3.2.1
    evidence: device
    formula: not stated(pushover_curve) and any(story_has_piers)

  pushover:
    title: Base shear against roof displacement
    symbol: V_push
    clause: §3.3.3.2.1
    curve: {x: in, y: kip}
    applies: analysed
    interpretation: In a built curve the stories stay in equilibrium with the pattern. Past the peak, one softens alone.
    cases:
      - {when: curve_is_built, then: in_series(story_curve_at_base)}
      - otherwise: from_rest(pushover_curve)

  gravity_sway:
    title: Displacement of the roof before the push, along it
    clause: §3.3.3.2.1
    evidence: device
    symbol: delta_0
    unit: in
    applies: analysed and not curve_is_built
    description: The target displacement is measured from here.
    formula: rest_at(pushover_curve)

  Ki:
    title: Elastic lateral stiffness
    clause: §3.3.3.2.5
    evidence: device
    symbol: K_i
    unit: kip/in
    range: more than 0 kip/in
    formula: elastic_slope(pushover)

  elastic_limit:
    title: Displacement to which the curve is straight
    clause: §3.3.3.2.4
    evidence: device
    symbol: delta_el
    unit: in
    interpretation: The curve counts as straight until its secant is 1% below the elastic stiffness.
    cases:
      - when: secant(pushover, end_of(pushover)) >= 0.99 * Ki
        then: end_of(pushover)
      - otherwise: intersect(pushover, curve(0 in, 0 kip, end_of(pushover), 0.99 * Ki * end_of(pushover)))

  straight_to:
    title: The curve has not bent by a displacement
    clause: §3.3.3.2.4
    evidence: device
    arguments:
      delta: {title: Displacement, unit: in}
    formula: delta <= elastic_limit or area(pushover, delta) <= value_at(pushover, delta) * delta / 2

  bilinear_yield:
    title: Yield displacement of two lines that are fitted to any curve
    clause: §3.3.3.2.4
    unit: in
    description: The first line cuts the curve at 60% of the yield strength.
    arguments:
      fitted: {title: Curve, like: pushover_curve}
      yield: {title: Yield strength, unit: kip}
    formula: reaches(fitted, 0.6 * yield) / 0.6

  bilinear_area:
    title: Area under two lines that are fitted to any curve
    symbol: A_b
    clause: §3.3.3.2.4
    unit: kip-in
    evidence: recalled
    arguments:
      fitted: {title: Curve, like: pushover_curve}
      yield: {title: Yield strength, unit: kip}
      delta: {title: Displacement at which the second line meets the curve, unit: in}
    formula: (yield * delta + value_at(fitted, delta) * (delta - bilinear_yield(fitted, yield))) / 2

  yield_displacement_for:
    title: Yield displacement of two lines with a given yield strength
    clause: §3.3.3.2.4
    unit: in
    arguments:
      yield: {title: Yield strength, unit: kip}
    formula: bilinear_yield(pushover, yield)

  area_excess:
    title: Area under the two lines less that under the curve, over the displacement
    clause: §3.3.3.2.4
    evidence: device
    unit: kip
    description: It is never taken below the yield strength less the peak, so the search stops at the peak.
    arguments:
      yield: {title: Yield strength, unit: kip}
      delta: {title: Displacement at which the second line meets the curve, unit: in}
    formula: >
      max((bilinear_area(pushover, yield, delta) - area(pushover, delta)) / delta, yield - peak_up_to(pushover, delta))

  Vy_at:
    title: Effective yield strength, for a fit that ends at any displacement
    symbol: V_y
    clause: §3.3.3.2.4
    unit: kip
    evidence: recalled
    interpretation: >
      While the curve is straight any strength balances the areas, and the end of the straight part is taken.
    arguments:
      delta: {title: Displacement, unit: in}
    cases:
      - when: straight_to(delta)
        then: peak_up_to(pushover, max(delta, elastic_limit))
      - otherwise: root(area_excess, 0 kip, 1.01 * peak_up_to(pushover, delta), delta)

  Ke_for:
    title: Effective stiffness, for any yield strength
    symbol: K_e
    clause: §3.3.3.2.4
    unit: kip/in
    arguments:
      yield: {title: Yield strength, unit: kip}
    formula: yield / yield_displacement_for(yield)

  alpha_for:
    title: Slope of the second line over that of the first, for any fit
    clause: §3.3.3.2.4
    arguments:
      delta: {title: Displacement, unit: in}
      yield: {title: Yield strength, unit: kip}
    cases:
      - when: straight_to(delta) or delta <= yield_displacement_for(yield)
        then: 0
      - otherwise: (value_at(pushover, delta) / yield - 1) / (delta / yield_displacement_for(yield) - 1)

  fit_displacement:
    title: Displacement at which the fit ends
    clause: §3.3.3.2.4
    symbol: delta_f
    unit: in
    range: more than 0 in
    interpretation: >
      A curve that ends before the target displacement is fitted to its end, and fails to reach the target.
    formula: min(settled_displacement, end_of(pushover))

  Vy:
    title: Effective yield strength
    clause: §3.3.3.2.4
    symbol: V_y
    unit: kip
    range: more than 0 kip
    formula: Vy_at(fit_displacement)
    given_within: {at_most: "if stated(pushover_curve) then peak(pushover) else not_applicable"}

  Ke:
    title: Effective lateral stiffness
    clause: §3.3.3.2.4
    symbol: K_e
    unit: kip/in
    range: more than 0 kip/in
    formula: Ke_for(Vy)
    given_within: {at_most: "first_known(Ki, not_applicable)"}

  alpha:
    title: Post-yield slope over the effective stiffness
    clause: §3.3.3.2.4
    symbol: alpha
    formula: alpha_for(fit_displacement, Vy)

  idealised:
    title: Idealised curve
    clause: §3.3.3.2.4
    curve: {x: in, y: kip}
    cases:
      - when: fit_displacement > Vy / Ke
        then: curve(0 in, 0 kip, Vy / Ke, Vy, fit_displacement, value_at(pushover, fit_displacement))
      - otherwise: curve(0 in, 0 kip, Vy / Ke, Vy)
