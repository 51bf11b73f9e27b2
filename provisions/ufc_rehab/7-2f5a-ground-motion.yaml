format: 1
evidence: primary

provisions:
  SXS:
    title: Design spectral acceleration at short periods
    clause: §7-2f(5)(a)
    replaces: fema273.SXS
    symbol: S_XS
    unit: g
    range: more than 0 g and at most 6 g
    given_within: {at_least: ufc.least_SDS}
    formula: ufc.SDS

  SX1:
    title: Design spectral acceleration at one second
    clause: §7-2f(5)(a)
    replaces: fema273.SX1
    symbol: S_X1
    unit: g
    range: more than 0 g and at most 6 g
    given_within: {at_least: ufc.least_SD1}
    formula: ufc.SD1

  performance:
    title: Performance objective, at two thirds of the maximum considered earthquake
    clause: §7-2f(5)(a)
    like: ufc.objective
    formula: ufc.objective

  level:
    title: Performance level at which FEMA 273 is read
    clause: §7-2f(5)(a)
    replaces: fema273.level
    choices: {CP: Collapse Prevention, LS: Life Safety, IO: Immediate Occupancy}
    ordered: yes
    description: >
      FEMA 273 has no Safe Egress. Its limits for Immediate Occupancy stand in, except where a provision of this
      chapter takes the mean of two levels.
    formula: if performance = LS then LS else IO

  C2_degrading:
    title: Factor for degradation of framing type 1
    clause: §7-2f(5)(c); FEMA 273 Table 3-1
    replaces: fema273.C2_degrading
    evidence: secondary
    source: Examples D2, D3 and D5, which quote FEMA 273; the row for Life Safety is fitted to D5
    interpretation: Safe Egress lies midway between Life Safety and Immediate Occupancy, as example D3 says.
    arguments:
      band: {choices: [short, long]}
    table:
      rows: performance
      columns: band
      order: {across: falling, down: rising}
      grid: |
        level | short | long
        IO    | 1.0   | 1.0
        SE    | 1.15  | 1.05
        LS    | 1.3   | 1.1

  chi:
    title: Coefficient for out-of-plane forces on walls
    clause: §7-2f(5)(c); FEMA 273 Table 2-18
    replaces: fema273.chi
    evidence: secondary
    source: Example D3, which prints the value for Safe Egress as the mean of the other two; they are recalled
    description: FEMA 273 allows for a flexible diaphragm by a factor of its own on the anchors' force.
    arguments:
      flexible: {title: The wall is held by a flexible diaphragm, type: yes-no}
    table:
      rows: performance
      order: {down: rising}
      recalled: [{row: LS}, {row: IO}]
      grid: |
        level | chi
        LS    | 0.4
        SE    | 0.5
        IO    | 0.6
