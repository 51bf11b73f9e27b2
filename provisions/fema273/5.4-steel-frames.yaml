format: 1
evidence: secondary
source: UFC 3-330-03A, example D2

provisions:
  beam_MCE:
    title: Expected moment strength of a braced, compact steel beam
    clause: Chapter 5, Eq. 5-3
    symbol: M_CE
    unit: kip-in
    arguments:
      Z: &modulus {title: Plastic section modulus, unit: in^3}
      Fye: &yield {title: Expected yield stress, unit: ksi}
    formula: lrfd.Mp(Z, Fye)

  beam_yield_rotation:
    title: Yield rotation of a steel beam
    clause: Chapter 5, Eq. 5-1
    symbol: theta_y
    unit: rad
    arguments:
      Z: *modulus
      Fye: *yield
      L: &length {title: Length, unit: ft}
      I: &inertia {title: Moment of inertia, unit: in^4}
    requires:
      - {that: L > 0 and I > 0, because: the length and the moment of inertia must be more than zero}
    formula: beam_MCE(Z, Fye) * L / (6 * lrfd.E * I)

  axial_reserve:
    title: Share of a steel column's axial yield strength that is not in use
    clause: Chapter 5, Eq. 5-2 and 5-4
    interpretation: Tension uses it as compression does.
    arguments:
      P: &load {title: Axial force, unit: kip}
      Ag: &area {title: Area, unit: in^2}
      Fye: *yield
    requires:
      - {that: "abs(P) < lrfd.tension_yield(Ag, Fye)", because: the axial force alone yields the column}
    formula: 1 - abs(P) / lrfd.tension_yield(Ag, Fye)

  column_MCE:
    title: Expected moment strength of a steel column
    clause: Chapter 5, Eq. 5-4
    symbol: M_CE
    unit: kip-in
    arguments: {Z: *modulus, Fye: *yield, P: *load, Ag: *area}
    formula: min(1.18 * axial_reserve(P, Ag, Fye), 1) * beam_MCE(Z, Fye)

  column_yield_rotation:
    title: Yield rotation of a steel column
    clause: Chapter 5, Eq. 5-2
    symbol: theta_y
    unit: rad
    arguments: {Z: *modulus, Fye: *yield, L: *length, I: *inertia, P: *load, Ag: *area}
    formula: beam_yield_rotation(Z, Fye, L, I) * axial_reserve(P, Ag, Fye)

  steel_interaction:
    title: Combined ratio of a steel column's axial force and moments
    clause: Chapter 5
    arguments:
      axial: {title: Axial force over the lower-bound strength}
      bending: {title: "Sum, over both axes, of the moment over m times its expected strength"}
    requires:
      - {that: bending >= 0, because: a bending ratio cannot be negative}
    cases:
      - {when: abs(axial) >= 0.2, then: abs(axial) + 8 / 9 * bending, clause: "Chapter 5, Eq. 5-10"}
      - {otherwise: abs(axial) / 2 + bending, clause: "Chapter 5, Eq. 5-11"}
