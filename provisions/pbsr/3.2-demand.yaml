format: 1
evidence: primary

provisions:
  h:
    title: Height of the level above the ground
    clause: §3.2
    symbol: h_j
    unit: in
    requires:
      - that: median(height) <= 8 m
        because: most stories are over 8 m high, as when their unit has slipped; correct them, or give h
    formula: sum_from_base(height)

  displacement:
    title: Target displacement of the level
    clause: §5.2, Table 5-2
    symbol: Delta_j
    unit: in
    formula: target_drift * h

  first_moment:
    title: Weight times displacement
    clause: §3.2, Eq. 3-1
    symbol: A_j
    unit: kip-in
    formula: weight * displacement

  second_moment:
    title: Weight times displacement squared
    clause: §3.2, Eq. 3-1
    symbol: B_j
    unit: kip-in^2
    formula: weight * displacement ^ 2

  first_moment_sum:
    title: Sum of weight times displacement
    clause: §3.2, Eq. 3-1
    symbol: A
    unit: kip-in
    requires:
      - that: stories_reach_roof
        because: the stories listed stop short of the roof's height
      - that: floors_have_weight
        because: a level weighs less than a floor of its widths can; check the units of both
      - that: weights_suit_gravity
        because: the weights are under half of gravity_load; correct them, or give weights_suit_gravity with a reason
    formula: sum(first_moment)

  second_moment_sum:
    title: Sum of weight times displacement squared
    clause: §3.2, Eq. 3-1
    symbol: B
    unit: kip-in^2
    formula: sum(second_moment)

  Weff:
    title: Effective weight
    clause: §3.2, Eq. 3-1
    symbol: W_eff
    unit: kip
    range: more than 0 kip
    formula: first_moment_sum ^ 2 / second_moment_sum

  Cv:
    title: Share of the base shear that acts at the level
    clause: §3.2, Eq. 3-3
    symbol: C_v
    range: more than 0 and at most 1
    formula: first_moment / first_moment_sum

  height_share:
    title: The level's part of the effective height
    clause: §3.2, Eq. 3-2
    unit: in
    formula: Cv * h

  heff:
    title: Effective height
    clause: §3.2, Eq. 3-2
    symbol: h_eff
    unit: in
    range: more than 0 in
    formula: sum(height_share)

  target_displacement:
    title: Target displacement of the equivalent system
    clause: §3.2, Eq. 3-11
    symbol: Delta_t
    unit: in
    range: more than 0 in
    formula: target_drift * heff

  total_damping:
    title: Intrinsic and hysteretic damping together
    clause: §3.2, Eq. 3-7
    symbol: xi
    unit: "%"
    range: more than 0% and at most 60%
    agrees: [{with: greatest_damping, lenient: higher, from: what the walls and frames can supply}]
    formula: damping

  R:
    title: Reduction of the spectrum for damping
    clause: §3.2, Eq. 3-7
    range: 0.5 to 6
    description: This is not a code's R factor.
    formula: sqrt((2 + total_damping / 1%) / 7)

  Ts:
    title: Period at the end of the plateau
    clause: §3.2, Eq. 3-10
    evidence: secondary
    source: ASCE 7-10, as quoted in Bahmani (2015)
    description: It is where the second and third branches of the equation meet.
    symbol: T_s
    unit: s
    range: more than 0 s and at most 4 s
    requires:
      - that: 0.15 * SMS <= SM1 <= 2.5 * SMS
        because: no site has a spectrum with these two accelerations; check SMS and SM1, or give Ts
    formula: SM1 / SMS * 1 s

  T0:
    title: Period at the start of the plateau
    clause: §3.2, Eq. 3-10
    evidence: recalled
    description: The dissertation uses this corner of the ASCE 7-10 spectrum without defining it.
    symbol: T_0
    unit: s
    range: more than 0 s
    formula: 0.2 * Ts

  Sa:
    title: Elastic spectral acceleration
    clause: §3.2, Eq. 3-10
    evidence: secondary
    source: ASCE 7-10, as quoted in Bahmani (2015)
    symbol: S_a
    unit: g
    arguments:
      period: {title: Period, unit: s}
    cases:
      - when: period < T0
        then: SMS * (0.4 + 0.6 * period / T0)
      - when: period <= Ts
        then: SMS
      - when: period <= long_period_corner
        then: SM1 * 1 s / period
      - otherwise: SM1 * 1 s * long_period_corner / period ^ 2

  Sd_elastic:
    title: Elastic spectral displacement
    clause: §3.2, Eqs. 3-5 and 3-6
    symbol: S_de
    unit: in
    arguments:
      period: {title: Period, unit: s}
    formula: Sa(period) * (period / (2 * pi)) ^ 2

  Sd:
    title: Inelastic spectral displacement
    clause: §3.2, Eq. 3-8
    symbol: S_d
    unit: in
    arguments:
      period: {title: Period, unit: s}
    formula: Sd_elastic(period) / R

  Sd_excess:
    title: Spectral displacement less the target
    evidence: device
    clause: §3.2, Eq. 3-9
    unit: in
    arguments:
      period: {title: Period, unit: s}
    formula: Sd(period) - target_displacement

  T:
    title: Effective period
    clause: §3.2, Eqs. 3-9 and 3-10
    symbol: T_eff
    unit: s
    range: 0.01 s to 16 s
    interpretation: >
      Three branches of Eq. 3-10 have the stiffness on both sides. The period is therefore read from the
      displacement spectrum, as in §5.2, which serves on every branch.
    requires:
      - that: target_displacement <= Sd(long_period_corner)
        because: no period gives the target displacement, which lies above the whole spectrum; lower the target drift
    formula: root(Sd_excess, 0 s, long_period_corner)

  Keff:
    title: Effective stiffness
    clause: §3.2, Eq. 3-6
    symbol: K_eff
    unit: kip/in
    range: more than 0 kip/in
    formula: (2 * pi / T) ^ 2 * Weff / 1 g

  Vb:
    title: Base shear
    clause: §3.2, Eq. 3-11
    symbol: V_b
    unit: kip
    range: more than 0 kip
    formula: Keff * target_displacement

  F:
    title: Lateral force at the level
    clause: §3.2, Eq. 3-12
    symbol: F_j
    unit: kip
    range: more than 0 kip
    formula: Cv * Vb

  story_shear:
    title: Story shear
    clause: §3.2, Eq. 3-13
    symbol: V_j
    unit: kip
    range: more than 0 kip
    formula: sum_to_top(F)

  Ks:
    title: Secant stiffness that carries the story shear at the target drift
    clause: §3.2, Eq. 3-13
    symbol: K_s
    unit: kip/in
    range: more than 0 kip/in
    formula: story_shear / (target_drift * height)

  elastic_spectrum:
    title: Elastic, at 5% damping
    clause: §3.2, Eq. 3-5
    curve: {x: s, y: in}
    formula: sampled(Sd_elastic, 0 s, max(2 s, 1.5 * T))

  inelastic_spectrum:
    title: Reduced for damping
    clause: §3.2, Eq. 3-8
    curve: {x: s, y: in}
    formula: scaled(elastic_spectrum, 1, 1 / R)
