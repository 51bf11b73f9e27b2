format: 1
evidence: secondary
source: FEMA 307 §6.5.2.1, §7.4.4 and §7.4.5, which quote FEMA 273 and FEMA 306

inputs:
  roof_factor:
    title: Roof displacement over spectral displacement
    description: About 1.25 for two or three stories.
    symbol: C_0
    range: 1 to 2
    agrees:
      - {with: fema356.C0_table(shear_uniform), lenient: lower, within: 5%, from: the number of stories}

  p_delta_factor:
    title: Factor on displacement for P-delta effects
    description: It is 1 where the strength does not fall after yield.
    symbol: C_3
    range: 1 to 5

provisions:
  strength_ratio:
    title: Elastic demand over yield strength
    clause: §7.4.4, Eq. 7-2
    symbol: R
    arguments:
      a: {title: Spectral acceleration, unit: g}
      V: {title: Yield strength, unit: kip}
    formula: (a / 1 g) / (V / pushover_weight * roof_factor)

  inelastic_factor:
    title: Inelastic over elastic displacement
    clause: §7.4.4, Eq. 7-2; §6.5.2.1, Eq. 6-3
    symbol: C_1
    arguments:
      r: {title: Strength ratio}
      period: {title: Effective period, unit: s}
      corner: {title: Period at the end of the plateau, unit: s}
    interpretation: It is 1 for a building that stays elastic. The optional upper limit is not taken, as in §6.5.2.1.
    formula: fema356.C1_uncapped(period, r, corner)

  spectral_displacement:
    title: Spectral displacement
    clause: §6.5.2.1, Eq. 6-2
    symbol: S_d
    unit: in
    arguments:
      a: {title: Spectral acceleration, unit: g}
      period: {title: Period, unit: s}
    formula: a * (period / (2 * pi)) ^ 2

  coefficient_displacement:
    title: Displacement of the roof by the coefficient method
    clause: §7.4.4, Eq. 7-1 (FEMA 273 Eq. 3-11)
    symbol: d_t
    unit: in
    arguments:
      c1: {title: Inelastic factor}
      c2: {title: Hysteresis factor}
      a: {title: Spectral acceleration, unit: g}
      period: {title: Effective period, unit: s}
    formula: roof_factor * c1 * c2 * p_delta_factor * spectral_displacement(a, period)

  condition_state:
    title: State that sets the damping
    clause: §7.4.5.1
    choices: [undamaged, damaged]
    formula: if condition = post_event then damaged else undamaged

  C2_at:
    title: Factor for the shape of the loops, at a period
    clause: §6.5.2.1
    symbol: C_2
    arguments:
      period: {title: Effective period, unit: s}
      corner: {title: Period at the end of the plateau, unit: s}
    cases:
      - {when: objective.level != CP, then: objective.hysteresis_factor}
      - otherwise: first_known(objective.hysteresis_factor, fema356.C2_between(1.5, 1.2, period, corner))

  target_for:
    title: Target displacement for a period, a strength and a damping
    clause: §7.4.5.1
    symbol: d_t
    unit: in
    arguments:
      period: {title: Effective period, unit: s}
      V: {title: Yield strength, unit: kip}
      state: {title: State of the building, choices: [undamaged, damaged]}
    formula: >
      coefficient_displacement(inelastic_factor(strength_ratio(Sa_at(period, state), V), period, T0_at(state)),
                               C2_at(period, T0_at(state)), Sa_at(period, state), period)

  target_for_strength:
    title: Target displacement for a yield strength
    clause: §7.4.5.1
    symbol: d_t
    unit: in
    arguments:
      V: {title: Trial yield strength, unit: kip}
    formula: target_for(period_at(V / yield_displacement_at(V)), V, condition_state)

  fit_shortfall:
    title: Target displacement less the displacement up to which the curve is fitted
    clause: §7.4.5.1
    evidence: device
    unit: in
    arguments:
      d: {title: Trial displacement, unit: in}
    formula: target_for_strength(yield_strength_at(d)) - d

  shortest_trial:
    title: Displacement at which a search for the demand starts
    clause: §7.4.5.1
    evidence: device
    unit: in
    description: A tenth of the elastic displacement, or of the curve's length. Damping never takes it so low.
    formula: >
      min(spectral_displacement(reduced_Sa(period_at(elastic_slope(capacity_curve)), 1, 1),
                                period_at(elastic_slope(capacity_curve))), end_of(capacity_curve)) / 10

  greatest_of_targets:
    title: Targets that agree with their own fit, of which the greatest is taken
    clause: §7.4.5.1
    evidence: device
    applies: shown(method = coefficient and or_else(target_count > 1, no))
    formula: target_count

  target_count:
    title: Number of displacements at which the fit and the target agree
    clause: §7.4.5.1
    evidence: device
    formula: root_count(fit_shortfall, shortest_trial, end_of(capacity_curve))

  fit_displacement:
    title: Displacement up to which the bilinear curve is fitted
    symbol: d_fit
    clause: §7.4.5.1
    unit: in
    interpretation: >
      The fit is repeated until it ends at its own target, and of several such targets the greatest is taken.
      A curve that stops short is fitted whole.
    cases:
      - {when: fit_shortfall(end_of(capacity_curve)) >= 0, then: end_of(capacity_curve)}
      - otherwise: greatest_root(fit_shortfall, shortest_trial, end_of(capacity_curve))

  Vy:
    title: Yield strength
    clause: §7.4.5.1
    symbol: V_y
    unit: kip
    range: more than 0 kip
    formula: yield_strength_at(fit_displacement)

  Dy:
    title: Yield displacement
    clause: §7.4.5.1
    symbol: D_y
    unit: in
    range: more than 0 in
    formula: yield_displacement_at(Vy)

  Ke:
    title: Effective stiffness
    clause: §7.4.5.1
    symbol: K_e
    unit: kip/in
    formula: Vy / Dy

  Te:
    title: Effective period
    clause: §7.4.5.1
    symbol: T_e
    unit: s
    range: more than 0 s
    formula: period_at(Ke)

  Sa:
    title: Spectral acceleration
    clause: §7.4.5.1
    symbol: S_a
    unit: g
    formula: Sa_at(Te, condition_state)

  C1:
    title: Inelastic over elastic displacement
    clause: §7.4.5.1, Eq. 7-2
    symbol: C_1
    range: at least 1
    formula: inelastic_factor(strength_ratio(Sa, Vy), Te, T0_at(condition_state))

  dt:
    title: Target displacement of the condition's own curve
    clause: §7.4.5.1 (FEMA 273 Eq. 3-11)
    symbol: d_t
    unit: in
    formula: coefficient_displacement(C1, C2_at(Te, T0_at(condition_state)), Sa, Te)

  dd1:
    title: Target after the earthquake, with the stiffness from before it
    clause: §7.4.5.1
    symbol: d'_d1
    unit: in
    interpretation: >
      The example takes the target from before the earthquake, since its two curves are alike after yield. Here the
      damaged yield strength is used, so that a loss of strength raises the demand.
    formula: target_for(at(Te, condition = pre_event), at(Vy, condition = post_event), undamaged)

  dd2:
    title: Target after the earthquake, with the damaged stiffness and damping
    clause: §7.4.5.1
    symbol: d'_d2
    unit: in
    formula: at(dt, condition = post_event)

  coefficient_demand:
    title: Demand by the coefficient method
    clause: §7.4.5.1 (FEMA 306 §4.4.4)
    symbol: d_d
    unit: in
    interpretation: >
      FEMA 307 gives the demand after the earthquake only where d'd1 exceeds what the damaging earthquake imposed.
      Elsewhere the greater of the two targets is taken.
    requires:
      - that: p_delta_factor > 1 or or_else(value_at(capacity_curve, fit_displacement) >= 0.99 * Vy, no)
        because: the strength falls below the yield strength before the target, so the P-delta factor must exceed 1
    cases:
      - {when: condition != post_event, then: dt}
      - {when: dd1 > de, then: dd1}
      - otherwise: max(dd1, dd2)
