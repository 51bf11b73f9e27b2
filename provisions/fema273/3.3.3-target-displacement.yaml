format: 1
evidence: secondary
source: UFC 3-330-03A, example D2

adopted:
  Ti: §3.3.3.2
  Te_for: §3.3.3.2, Eq. 3-10
  Te: §3.3.3.2, Eq. 3-10
  Sa_nonlinear: §3.3.3.3
  R: §3.3.3.3, Eq. 3-12
  C1_for: §3.3.3.3
  C1_nonlinear: §3.3.3.3
  C2_nonlinear: §3.3.3.3, Table 3-1
  C3_nonlinear: §3.3.3.3
  displacement_for: §3.3.3.3, Eq. 3-11
  target_displacement: §3.3.3.3, Eq. 3-11

provisions:
  uniform_share:
    title: Share of the load at the level, in the uniform pattern
    clause: §3.3.3.2
    symbol: C_ux
    range: 0 to 1
    formula: weight / sum(weight)

  C0:
    title: Factor from spectral to roof displacement
    clause: §3.3.3.3
    replaces: fema356.C0
    symbol: C_0
    range: 0.5 to 3
    interpretation: With imported modes it is the fundamental mode's participation at the roof, and otherwise tabulated.
    cases:
      - when: imported_modes > 0
        then: max(participation * last(phi) where fundamental over mode)
      - otherwise: C0_table(any_building)

  R_for:
    title: Elastic demand over yield strength, at a displacement
    symbol: R
    clause: §3.3.3.3, Eq. 3-12
    replaces: fema356.R_for
    arguments:
      acceleration: {title: Spectral acceleration, unit: g}
      yield: {title: Yield strength, unit: kip}
    formula: (acceleration / 1 g) / (yield / W) / C0
