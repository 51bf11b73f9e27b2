format: 1
evidence: secondary
source: Bouchard (2007) §4.1.1 and Appendix C

provisions:
  Sa:
    title: Spectral acceleration at the fundamental period
    clause: §3.3.1.3.1
    symbol: S_a
    unit: g
    range: more than 0 g and at most 10 g
    given_within: {at_least: "first_known(70% * spectrum_at(T), not_applicable)"}
    formula: spectrum_at(T)

  C1_at:
    title: Factor for inelastic displacement, at any period
    clause: §3.3.1.3.1
    arguments:
      period: {title: Period, unit: s}
    cases:
      - {when: period >= Ts, then: 1.0}
      - {when: period <= 0.1 s, then: 1.5}
      - otherwise: 1.5 - 0.5 * (period - 0.1 s) / (Ts - 0.1 s)

  C2_at:
    title: Factor for degradation, at any period
    clause: §3.3.1.3.1
    description: The linear procedures take it as 1 whatever the period.
    arguments:
      period: {title: Period, unit: s}
    formula: 1.0

  C3_at:
    title: Factor for P-delta effects, at any period
    symbol: C_3
    clause: §3.3.1.3.1
    evidence: recalled
    arguments:
      period: {title: Period, unit: s}
    formula: 1 + 5 * max(max(stability_coefficient) - 0.1, 0) * 1 s / period

  C1:
    title: Factor for inelastic displacement
    clause: §3.3.1.3.1
    symbol: C_1
    range: 1 to 10
    formula: C1_at(T)

  C2:
    title: Factor for degradation
    clause: §3.3.1.3.1
    symbol: C_2
    range: 1 to 3
    formula: C2_at(T)

  C3:
    title: Factor for P-delta effects
    clause: §3.3.1.3.1
    symbol: C_3
    range: at least 1
    formula: C3_at(T)

  Cm:
    title: Effective mass factor
    clause: §3.3.1.3.1, Table 3-1
    symbol: C_m
    range: 0.5 to 1
    evidence: recalled
    interpretation: Of several systems, the one with the greatest factor sets it.
    cases:
      - {when: "stories_above_ground <= 2 or or_else(T > 1.0 s, no)", then: 1.0}
      - {when: "fema310.systems in [C2, C2A]", then: 0.8}
      - {when: "fema310.systems in [C1, C2, C2A, S1, S1A, S2, S2A]", then: 0.9}
      - otherwise: 1.0

  V:
    title: Pseudo lateral load
    clause: §3.3.1.3.1, Eq. 3-10
    unit: kip
    range: more than 0 kip
    formula: C1 * C2 * C3 * Cm * (Sa / 1 g) * W

  k:
    title: Exponent of the vertical distribution
    clause: §3.3.1.3.2
    range: 1 to 2
    evidence: recalled
    table:
      columns: T
      interpolate: T
      outside: nearest
      grid: |
        0.5 s | 2.5 s
        1.0   | 2.0

  weighted_height:
    title: Weight of the level times its height, in feet, to the power k
    clause: §3.3.1.3.2, Eq. 3-12
    symbol: wh
    unit: kip
    evidence: recalled
    formula: weight * (sum_from_base(height) / 1 ft) ^ k

  Cvx:
    title: Share of the load at the level
    clause: §3.3.1.3.2, Eq. 3-12
    symbol: C_vx
    range: 0 to 1
    cases:
      - when: period_method = urm_diaphragm
        then: weight / sum(weight)
        clause: §3.3.1.3.5
      - otherwise: weighted_height / sum(weighted_height)

  Fx:
    title: Lateral load at the level
    clause: §3.3.1.3.2, Eq. 3-11
    symbol: F_x
    unit: kip
    range: more than 0 kip
    formula: Cvx * V

  story_shear:
    title: Story shear
    clause: §3.3.1.3.2
    symbol: V_x
    unit: kip
    range: more than 0 kip
    formula: sum_to_top(Fx)

  Fpx:
    title: Inertial force on the diaphragm
    clause: §3.3.1.3.4, Eq. 3-13
    symbol: F_px
    unit: kip
    range: more than 0 kip
    evidence: recalled
    formula: story_shear * weight / sum_to_top(weight)

  overturning_moment:
    title: Overturning moment at the foot of the story
    clause: §3.2.10.1
    symbol: M_OT
    unit: kip-ft
    range: more than 0 kip-ft
    evidence: recalled
    formula: sum_to_top(story_shear * height)
