format: 1
evidence: secondary
source: UFC 3-330-03A, example D1

provisions:
  qc:
    title: Expected bearing capacity, from the allowable pressure of the original design
    clause: §4.4.1.2
    symbol: q_c
    unit: ksf
    arguments:
      allowable: &allowable {title: Allowable pressure under dead and live load, unit: ksf}
    requires:
      - {that: allowable > 0, because: the allowable pressure must be more than zero}
    formula: 2 * allowable

  contact_length:
    title: Length of a rigid footing that bears on the soil
    clause: §4.4
    unit: ft
    description: By statics, with a pressure that varies in a straight line and no tension.
    arguments:
      P: &load {title: "Vertical load, with the footing's weight", unit: kip}
      M: &moment {title: Moment of all the loads about one end, unit: kip-ft}
      L: &length {title: Length of the footing, unit: ft}
    requires:
      - {that: P > 0 and 0 < M < P * L, because: "the loads' resultant must fall on the footing, or it overturns"}
    formula: min(3 * M / P, 3 * (L - M / P), L)

  toe_load:
    title: Greatest load on the soil for each unit of a footing's length
    clause: §4.4
    unit: klf
    arguments: {P: *load, M: *moment, L: *length}
    cases:
      - {when: "contact_length(P, M, L) < L", then: "2 * P / contact_length(P, M, L)"}
      - otherwise: P / L * (1 + 6 * abs(M / P - L / 2) / L)

  toe_pressure:
    title: Greatest pressure under a footing
    clause: §4.4
    symbol: q
    unit: ksf
    arguments:
      P: *load
      M: *moment
      L: *length
      B: &width {title: Width of the footing, unit: ft}
    requires:
      - {that: B > 0, because: the width must be more than zero}
    formula: toe_load(P, M, L) / B

  soil_holds:
    title: The soil carries a footing
    clause: §4.4.1.2
    type: yes-no
    arguments: {P: *load, M: *moment, L: *length, B: *width, allowable: *allowable}
    formula: toe_pressure(P, M, L, B) <= qc(allowable)
