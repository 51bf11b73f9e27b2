format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1 to D5

adopted:
  story_count: §3.3.1.3
  W: §3.3.1.3
  T_diaphragm: §3.3.1.2
  Sa: §3.3.1.3
  C1_at: §3.3.1.3
  C1: §3.3.1.3
  C2: §3.3.1.3, Table 3-1
  C3: §3.3.1.3
  weighted_height: §3.3.1.3, Eq. 3-8
  Cvx: §3.3.1.3, Eq. 3-8
  Fx: §3.3.1.3, Eq. 3-7
  story_shear: §3.3.1.3

provisions:
  Ct:
    title: Period coefficient
    clause: §3.3.1.2, Eq. 3-4
    replaces: fema356.Ct
    symbol: C_t
    table:
      rows: period_system
      recalled: [{row: wood}, {row: steel_frame}, {row: concrete_frame}]
      grid: |
        system         | Ct
        wood           | 0.060
        steel_frame    | 0.035
        concrete_frame | 0.030
        stiffer        | 0.020

  period_exponent:
    title: Period exponent
    clause: §3.3.1.2, Eq. 3-4
    replaces: fema356.period_exponent
    symbol: beta_T
    formula: 3 / 4

  T_urm:
    title: Period of an unreinforced masonry building with flexible diaphragms
    clause: §3.3.1.2
    replaces: fema356.T_urm
    symbol: T_u
    unit: s
    evidence: recalled
    formula: unknown("FEMA 273 has no such method of finding the period")

  T:
    title: Fundamental period
    clause: §3.3.1.2
    replaces: fema356.T
    unit: s
    range: more than 0 s and at most 20 s
    applies: analysed
    cases:
      - {when: period_method = modal, then: T1, clause: "§3.3.1.2, Method 1"}
      - {when: period_method = diaphragm, then: T_diaphragm, clause: "§3.3.1.2, Method 3"}
      - {when: period_method = urm_diaphragm, then: T_urm}
      - otherwise: Ct * (period_height / 1 ft) ^ period_exponent * 1 s
        clause: §3.3.1.2, Eq. 3-4

  C2_at:
    title: Factor for degradation, at any period
    clause: §3.3.1.3, Table 3-1
    replaces: fema356.C2_at
    description: The linear procedures read the same table as the pushover does.
    arguments:
      period: {title: Period, unit: s}
    formula: C2_for(period)

  Cm:
    title: Effective mass factor
    clause: §3.3.1.3, Eq. 3-6
    replaces: fema356.Cm
    symbol: C_m
    description: FEMA 273 has no such factor, and none of its formulas uses this one.
    formula: not_applicable

  C123:
    title: Product of C1, C2 and C3
    clause: §3.3.1.3, Eq. 3-6
    symbol: C_123
    range: at least 1
    formula: C1 * C2 * C3

  V:
    title: Pseudo lateral load
    clause: §3.3.1.3, Eq. 3-6
    replaces: fema356.V
    unit: kip
    range: more than 0 kip
    formula: C123 * (Sa / 1 g) * W
