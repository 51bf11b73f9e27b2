format: 1
evidence: primary

inputs:
  event_acceleration:
    title: Spectral acceleration of the damaging earthquake at the effective period
    symbol: S_a
    unit: g
    range: more than 0 g and at most 5 g

  event_corner_period:
    title: Period at which the damaging earthquake's spectrum leaves its plateau
    symbol: T_0
    unit: s
    range: 0.1 s to 4 s

  event_hysteresis_factor:
    title: Factor for the shape of the loops in the damaging earthquake
    symbol: C_2
    range: 1 to 2
    default: 1

  event_displacement:
    title: Displacement of the roof in the damaging earthquake, as judged from the damage
    description: Left out, it is estimated from the earthquake's spectrum.
    symbol: d_e
    per: direction
    unit: in
    range: 0 in to 200 in

provisions:
  event_Sd:
    title: Spectral displacement in the damaging earthquake
    clause: §7.4.4
    symbol: S_d
    unit: in
    formula: spectral_displacement(event_acceleration, at(Te, condition = pre_event))

  event_R:
    title: Strength ratio in the damaging earthquake
    clause: §7.4.4, Eq. 7-2
    symbol: R
    formula: strength_ratio(event_acceleration, at(Vy, condition = pre_event))

  event_C1:
    title: Inelastic over elastic displacement in the damaging earthquake
    clause: §7.4.4, Eq. 7-2
    symbol: C_1
    formula: inelastic_factor(event_R, at(Te, condition = pre_event), event_corner_period)

  de_estimate:
    title: Displacement of the roof in the damaging earthquake, from its spectrum
    clause: §7.4.4, Eq. 7-1
    symbol: d_e
    unit: in
    formula: >
      coefficient_displacement(event_C1, event_hysteresis_factor, event_acceleration, at(Te, condition = pre_event))

  de:
    title: Displacement of the roof in the damaging earthquake
    clause: §7.4.4
    symbol: d_e
    unit: in
    formula: first_known(event_displacement, de_estimate)
    description: The damage tells the displacement to about a third.
    agrees: [{with: de_estimate, lenient: lower, within: 33%, from: the spectrum of the damaging earthquake}]
