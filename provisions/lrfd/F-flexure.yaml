format: 1
evidence: secondary
source: UFC 3-330-03A, examples D2, D5 and E1

provisions:
  phi_b:
    title: Resistance factor for flexure
    clause: §F1
    symbol: phi_b
    formula: 0.90

  Mp:
    title: Plastic moment
    clause: §F1
    symbol: M_p
    unit: kip-ft
    arguments:
      Z: {title: Plastic section modulus, unit: in^3}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: Z > 0 and Fy > 0, because: the section modulus and the yield stress must be more than zero}
    formula: Z * Fy

  My:
    title: Moment at first yield
    clause: §F1
    symbol: M_y
    unit: kip-ft
    arguments:
      S: {title: Elastic section modulus, unit: in^3}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: S > 0 and Fy > 0, because: the section modulus and the yield stress must be more than zero}
    formula: S * Fy

  required_Z:
    title: Plastic section modulus that a braced compact beam needs
    clause: §F1
    symbol: Z_req
    unit: in^3
    arguments:
      Mu: {title: Factored moment, unit: kip-ft}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: Fy > 0, because: the yield stress must be more than zero}
    formula: abs(Mu) / (phi_b * Fy)

  Mn_from_BF:
    title: Flexural strength of a compact beam, from the Manual's factor BF
    clause: Manual Part 4
    description: The line holds only up to Lr, which BF does not reveal. Where Lr is at hand, use Mn.
    symbol: M_n
    unit: kip-ft
    arguments:
      plastic_moment: {title: Plastic moment, unit: kip-ft}
      BF: {title: Strength lost for each unit of unbraced length, unit: kip}
      Lb: {title: Unbraced length, unit: ft}
      Lp: {title: Longest unbraced length that allows the plastic moment, unit: ft}
      Cb: {title: Moment gradient factor}
    requires:
      - {that: plastic_moment > 0 and BF > 0 and Lp > 0, because: "Mp, BF and Lp must be more than zero"}
      - {that: Lb >= 0, because: the unbraced length cannot be negative}
      - {that: 1 <= Cb <= 5, because: the moment gradient factor lies between 1 and 5}
      - {that: BF * (Lb - Lp) < plastic_moment, because: the unbraced length is far beyond Lr}
    formula: min(Cb * (plastic_moment - BF * (Lb - Lp)), plastic_moment)

  Mn:
    title: Flexural strength of a compact beam, with lateral-torsional buckling
    clause: §F1
    symbol: M_n
    unit: kip-ft
    arguments:
      plastic_moment: {title: Plastic moment, unit: kip-ft}
      Mr: {title: Buckling moment at Lr, unit: kip-ft}
      Lb: {title: Unbraced length, unit: ft}
      Lp: {title: Longest unbraced length that allows the plastic moment, unit: ft}
      Lr: {title: Longest unbraced length for inelastic buckling, unit: ft}
      Cb: {title: Moment gradient factor}
    requires:
      - {that: 0 < Mr < plastic_moment and Lp < Lr, because: "Mr must lie between zero and Mp, and Lr exceed Lp"}
      - {that: Lb <= Lr, because: elastic lateral-torsional buckling is not encoded}
    formula: Mn_from_BF(plastic_moment, (plastic_moment - Mr) / (Lr - Lp), Lb, Lp, Cb)

  design_Mn:
    title: Design flexural strength of a compact beam
    clause: §F1
    unit: kip-ft
    arguments:
      plastic_moment: {title: Plastic moment, unit: kip-ft}
      Mr: {title: Buckling moment at Lr, unit: kip-ft}
      Lb: {title: Unbraced length, unit: ft}
      Lp: {title: Longest unbraced length that allows the plastic moment, unit: ft}
      Lr: {title: Longest unbraced length for inelastic buckling, unit: ft}
      Cb: {title: Moment gradient factor}
    formula: phi_b * Mn(plastic_moment, Mr, Lb, Lp, Lr, Cb)
