format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1, D3 and D5

provisions:
  T0:
    title: Period at the end of the plateau
    clause: §2.6.1.5, Eq. 2-10
    replaces: fema356.T0
    symbol: T_0
    unit: s
    range: more than 0 s
    description: FEMA 356 calls this period Ts, and uses T0 for the start of the plateau.
    formula: SX1 * BS / (SXS * B1) * 1 s

  Ts:
    title: Period at the end of the plateau, under its name in FEMA 356
    clause: §2.6.1.5, Eq. 2-10
    replaces: fema356.Ts
    symbol: T_0
    unit: s
    range: more than 0 s
    formula: T0

  spectrum_off_plateau:
    title: Spectral acceleration before or after the plateau
    clause: §2.6.1.5
    unit: g
    evidence: recalled
    arguments:
      period: {title: Period, unit: s}
    cases:
      - {when: period < 0 s, then: unknown("a period cannot be negative")}
      - {when: period < T0, then: SXS / BS * (0.4 + 3 * period / T0)}
      - otherwise: SX1 * 1 s / (B1 * period)

  spectrum_at:
    title: Spectral acceleration at any period
    clause: §2.6.1.5, Figure 2-1
    replaces: fema356.spectrum_at
    unit: g
    arguments:
      period: {title: Period, unit: s}
    cases:
      - {when: 0.2 * T0 <= period <= T0, then: SXS / BS}
      - otherwise: spectrum_off_plateau(period)
