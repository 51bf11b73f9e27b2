format: 1
evidence: secondary
source: FEMA 307 §7.4.1 and §7.4.5.1, which quote FEMA 273

lists:
  objective:
    title: Performance objectives of a damage evaluation
    description: Each pairs a performance level with an earthquake.
    key: damage_objectives

inputs:
  objective.level:
    title: Performance level
    choices: {IO: Immediate Occupancy, LS: Life Safety, CP: Collapse Prevention}

  objective.SXS:
    title: Spectral acceleration of the site at short periods
    worse: higher
    symbol: S_XS
    unit: g
    range: more than 0 g and at most 5 g

  objective.SX1:
    title: Spectral acceleration of the site at one second
    worse: higher
    symbol: S_X1
    unit: g
    range: more than 0 g and at most 4 g

  objective.hysteresis_factor:
    title: Factor on displacement for the shape of the loops
    description: From FEMA 273. For Collapse Prevention it may be left out.
    symbol: C_2
    range: 1 to 2

  objective.pre_event_capacity:
    title: Displacement capacity before the earthquake
    worse: lower
    description: The roof's displacement when the first component reaches its limit for the level.
    symbol: d_c
    per: direction
    unit: in
    range: more than 0 in and at most 200 in

  objective.post_event_capacity:
    title: Displacement capacity after the earthquake
    worse: lower
    symbol: d'_c
    per: direction
    unit: in
    range: more than 0 in and at most 200 in

  objective.restored_capacity:
    title: Displacement capacity after repair
    worse: lower
    symbol: d_cr
    per: direction
    unit: in
    range: more than 0 in and at most 200 in

provisions:
  BS:
    title: Damping coefficient for short periods
    clause: §7.4.5.1 (FEMA 273 Table 2-15)
    symbol: B_S
    arguments:
      state: {title: State of the building, choices: [undamaged, damaged]}
    description: The input damping is that of the damaged building. FEMA 356 keeps the table of FEMA 273.
    formula: if state = damaged then fema356.BS else 1

  B1:
    title: Damping coefficient for a period of one second
    clause: §7.4.5.1 (FEMA 273 Table 2-15)
    symbol: B_1
    arguments:
      state: {title: State of the building, choices: [undamaged, damaged]}
    formula: if state = damaged then fema356.B1 else 1

  T0_at:
    title: Period at the end of the plateau
    clause: §7.4.4
    evidence: recalled
    symbol: T_0
    unit: s
    arguments:
      state: {title: State of the building, choices: [undamaged, damaged]}
    formula: (objective.SX1 / B1(state)) / (objective.SXS / BS(state)) * 1 s

  reduced_Sa:
    title: Spectral acceleration, with factors on the plateau and on the falling branch
    clause: §7.4.1
    evidence: recalled
    symbol: S_a
    unit: g
    arguments:
      period: {title: Period, unit: s}
      short: {title: Factor on the plateau}
      long: {title: Factor on the falling branch}
    interpretation: The plateau runs back to a period of zero, which is cautious for a very stiff building.
    formula: min(objective.SXS * short, objective.SX1 * long * 1 s / period)

  Sa_at:
    title: Spectral acceleration at a period and a damping
    clause: §7.4.5.1 (FEMA 273 Table 2-15)
    symbol: S_a
    unit: g
    arguments:
      period: {title: Period, unit: s}
      state: {title: State of the building, choices: [undamaged, damaged]}
    formula: reduced_Sa(period, 1 / BS(state), 1 / B1(state))
