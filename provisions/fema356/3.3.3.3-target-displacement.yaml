format: 1
evidence: secondary
source: Bouchard (2007) §4.2.1 and Appendix C

inputs:
  elastic_period:
    title: Elastic fundamental period of the pushover model
    description: Leave it out to take that of the fundamental mode.
    unit: s
    range: 0.01 s to 20 s

  shear_building:
    title: Story drift falls with height in every story
    type: yes-no
    default: no
    agrees: [{with: drift_falls_with_height, lenient: yes, from: the stories and the building type}]

  framing_type:
    title: Framing type
    description: >
      Degrading where ordinary moment frames, concentric or tension-only braces, partly restrained frames,
      unreinforced masonry or shear-critical piers and spandrels take over 30% of any story's shear.
    choices: {degrading: Type 1, stable: Type 2}
    default: degrading
    ordered: yes
    agrees:
      - {with: if degrading_system then degrading else stable, lenient: higher, from: the building type and its members}

provisions:
  Ti:
    title: Elastic fundamental period
    clause: §3.3.3.2.5
    symbol: T_i
    unit: s
    range: more than 0 s and at most 20 s
    formula: first_known(elastic_period, T1)
    description: >
      A period over 1.4 times that with the whole weight at the roof means a curve twice too stiff.
      A model of the stories gives the period to about 15%.
    agrees:
      - {with: curve_period, lenient: lower, within: dynamics.period_tolerance, from: the curve and the weights}
      - {with: longest_curve_period, lenient: higher, within: 40%, from: the curve and the weights}
      - {with: T1, lenient: lower, within: 15%, from: the modes}

  C0_table:
    title: Factor from spectral to roof displacement, by kind of building
    clause: §3.3.3.3.2, Table 3-2
    evidence: recalled
    arguments:
      kind: {choices: [shear_triangular, shear_uniform, any_building]}
    table:
      rows: kind
      columns: story_count
      interpolate: story_count
      outside: nearest
      order: {across: rising}
      grid: |
        kind             | 1   | 2    | 3   | 5   | 10
        shear_triangular | 1.0 | 1.2  | 1.2 | 1.3 | 1.3
        shear_uniform    | 1.0 | 1.15 | 1.2 | 1.2 | 1.2
        any_building     | 1.0 | 1.2  | 1.3 | 1.4 | 1.5

  C0:
    title: Factor from spectral to roof displacement
    clause: §3.3.3.3.2, Table 3-2
    symbol: C_0
    range: 0.5 to 3
    evidence: recalled
    cases:
      - {when: not shear_building, then: C0_table(any_building)}
      - {when: load_pattern = uniform, then: C0_table(shear_uniform)}
      - otherwise: C0_table(shear_triangular)

  # The formulas, for any trial of the iteration

  Te_for:
    title: Effective period, for any effective stiffness
    symbol: T_e
    clause: §3.3.3.2.5, Eq. 3-14
    unit: s
    interpretation: It is not taken below the elastic period.
    arguments:
      effective: {title: Effective stiffness, unit: kip/in}
    formula: Ti * sqrt(max(Ki / effective, 1))

  R_for:
    title: Elastic demand over yield strength, at a displacement
    symbol: R
    clause: §3.3.3.3.2, Eq. 3-16
    arguments:
      acceleration: {title: Spectral acceleration, unit: g}
      yield: {title: Yield strength, unit: kip}
    formula: (acceleration / 1 g) / (yield / W) * Cm

  C1_uncapped:
    title: Factor for inelastic displacement, before its cap
    clause: §3.3.3.3.2
    arguments:
      period: {title: Effective period, unit: s}
      ratio: {title: Strength ratio R}
      corner: {title: Period at the end of the plateau, unit: s}
    formula: if period >= corner or ratio <= 1 then 1 else (1 + (ratio - 1) * corner / period) / ratio

  C1_for:
    title: Factor for inelastic displacement, at a displacement
    symbol: C_1
    clause: §3.3.3.3.2
    description: It is no more than the factor of the linear static procedure.
    arguments:
      period: {title: Effective period, unit: s}
      ratio: {title: Strength ratio R}
    formula: min(C1_uncapped(period, ratio, Ts), C1_at(period))

  C2_degrading:
    title: Factor for degradation of framing type 1
    symbol: C_2d
    clause: §3.3.3.3.2, Table 3-3
    evidence: recalled
    arguments:
      band: {choices: [short, long]}
    table:
      rows: level
      columns: band
      order: {across: falling, down: rising}
      grid: |
        level | short | long
        IO    | 1.0   | 1.0
        LS    | 1.3   | 1.1
        CP    | 1.5   | 1.2

  C2_between:
    title: Factor for degradation, between its values at short and long periods
    clause: §3.3.3.3.2, Table 3-3
    evidence: recalled
    arguments:
      at_short: {title: Factor up to 0.1 s}
      at_long: {title: Factor from the end of the plateau}
      period: {title: Effective period, unit: s}
      corner: {title: Period at the end of the plateau, unit: s}
    cases:
      - {when: period <= 0.1 s, then: at_short}
      - {when: period >= corner, then: at_long}
      - otherwise: at_short + (at_long - at_short) * (period - 0.1 s) / (corner - 0.1 s)

  C2_for:
    title: Factor for degradation, at a displacement
    clause: §3.3.3.3.2, Table 3-3
    evidence: recalled
    arguments:
      period: {title: Effective period, unit: s}
    cases:
      - {when: framing_type = stable, then: 1.0}
      - otherwise: C2_between(C2_degrading(short), C2_degrading(long), period, Ts)

  C3_uncapped:
    title: Factor for P-delta effects, before its cap
    clause: §3.3.3.3.2, Eq. 3-17
    evidence: recalled
    arguments:
      period: {title: Effective period, unit: s}
      ratio: {title: Strength ratio R}
      slope: {title: Post-yield slope}
    formula: 1 + abs(slope) * (ratio - 1) ^ 1.5 * 1 s / period

  C3_for:
    title: Factor for P-delta effects, at a displacement
    clause: §3.3.3.3.2
    evidence: recalled
    interpretation: The factor of the linear static procedure caps it, where the stories' stiffness is known.
    arguments:
      period: {title: Effective period, unit: s}
      ratio: {title: Strength ratio R}
      slope: {title: Post-yield slope}
    cases:
      - {when: slope >= 0 or ratio <= 1, then: 1.0}
      - when: shown(max(stability_coefficient) >= 0)
        then: min(C3_uncapped(period, ratio, slope), C3_at(period))
      - otherwise: C3_uncapped(period, ratio, slope)

  displacement_for:
    title: Target displacement, at a displacement
    symbol: delta
    clause: §3.3.3.3.2, Eq. 3-15
    unit: in
    arguments:
      factors: {title: "Product of C1, C2 and C3"}
      acceleration: {title: Spectral acceleration, unit: g}
      period: {title: Effective period, unit: s}
    formula: C0 * factors * acceleration * period ^ 2 / (4 * pi ^ 2)

  # The iteration

  demand_of_system:
    title: Target displacement of a bilinear system
    clause: §3.3.3.3.2
    unit: in
    arguments:
      period: {title: Effective period, unit: s}
      yield: {title: Yield strength, unit: kip}
      slope: {title: Post-yield slope}
    formula: >
      displacement_for(C1_for(period, R_for(spectrum_at(period), yield)) * C2_for(period)
      * C3_for(period, R_for(spectrum_at(period), yield), slope), spectrum_at(period), period)

  demand_of_fit:
    title: Target displacement of a fit
    clause: §3.3.3.3.2
    unit: in
    arguments:
      delta: {title: Displacement at which the fit ends, unit: in}
      yield: {title: Yield strength, unit: kip}
    formula: demand_of_system(Te_for(Ke_for(yield)), yield, alpha_for(delta, yield))

  shortfall:
    title: Target displacement less the displacement that its fit assumes
    clause: §3.3.3.2.4
    evidence: device
    unit: in
    arguments:
      delta: {title: Displacement at which the fit ends, unit: in}
    formula: min(demand_of_fit(delta, Vy_at(delta)), end_of(pushover)) - delta

  shortest_trial:
    title: Displacement below which the fit and the target cannot agree
    clause: §3.3.3.2.4
    evidence: device
    unit: in
    description: While the curve is straight the target does not change, so the search starts short of both.
    formula: min(elastic_limit, demand_of_fit(elastic_limit / 2, Vy_at(elastic_limit / 2))) / 2

  settled_displacement:
    title: Greatest displacement at which the fit and the target agree
    clause: §3.3.3.2.4
    evidence: device
    symbol: delta_s
    unit: in
    range: more than 0 in
    given_as: target_displacement
    interpretation: The fit can agree with its own target at several displacements. The greatest is taken.
    formula: greatest_root(shortfall, shortest_trial, end_of(pushover))

  target_count:
    title: Number of displacements at which the fit and the target agree
    clause: §3.3.3.2.4
    evidence: device
    formula: root_count(shortfall, shortest_trial, end_of(pushover))

  greatest_of_targets:
    title: Targets that agree with their own fit, of which the greatest is taken
    clause: §3.3.3.2.4
    evidence: device
    applies: shown(target_count > 1)
    formula: target_count

  # The result

  Te:
    title: Effective fundamental period
    clause: §3.3.3.2.5, Eq. 3-14
    symbol: T_e
    unit: s
    range: more than 0 s and at most 30 s
    formula: Te_for(Ke)
    given_within: {at_least: "first_known(Ti, not_applicable)"}

  Sa_nonlinear:
    title: Spectral acceleration at the effective period
    clause: §3.3.3.3.2
    symbol: S_a
    unit: g
    range: more than 0 g and at most 10 g
    given_as: Sa
    formula: spectrum_at(Te)

  R:
    title: Elastic demand over yield strength
    clause: §3.3.3.3.2, Eq. 3-16
    range: more than 0
    formula: R_for(Sa_nonlinear, Vy)

  C1_nonlinear:
    title: Factor for inelastic displacement
    clause: §3.3.3.3.2
    symbol: C_1
    range: 1 to 10
    given_as: C1
    formula: C1_for(Te, R)

  C2_nonlinear:
    title: Factor for degradation
    clause: §3.3.3.3.2, Table 3-3
    symbol: C_2
    range: 1 to 3
    given_as: C2
    formula: C2_for(Te)

  C3_nonlinear:
    title: Factor for P-delta effects
    clause: §3.3.3.3.2, Eq. 3-17
    symbol: C_3
    range: at least 1
    given_as: C3
    formula: C3_for(Te, R, alpha)

  target_displacement:
    title: Target displacement
    clause: §3.3.3.3.2, Eq. 3-15
    symbol: delta_t
    unit: in
    range: more than 0 in
    formula: displacement_for(C1_nonlinear * C2_nonlinear * C3_nonlinear, Sa_nonlinear, Te)
