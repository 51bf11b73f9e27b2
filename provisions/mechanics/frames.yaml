format: 1
evidence: primary

provisions:
  joint_shear:
    title: Shear in a concrete joint when its beams hinge
    clause: Example D1, F.3
    symbol: V_j
    unit: kip
    arguments:
      As: {title: Area of the top bars on one side and the bottom bars on the other, unit: in^2}
      Vcol: {title: Shear in the column above, unit: kip}
      fy: {like: fy}
    requires:
      - that: 0 <= Vcol < 1.25 * aci318.bar_tension(As, fy)
        because: the column's shear must lie between zero and the bars' force
    formula: 1.25 * aci318.bar_tension(As, fy) - Vcol

  flange_force:
    title: Force in each flange of a steel beam at its plastic moment
    clause: Example D2, F.4
    symbol: P_f
    unit: kip
    arguments:
      Z: {title: Plastic section modulus, unit: in^3}
      d: {title: Depth of the beam, unit: in}
      tf: {title: Thickness of the flange, unit: in}
      Fye: {title: Expected yield stress, unit: ksi}
    requires:
      - {that: 0 < tf < d / 2, because: the flange's thickness must lie between zero and half the depth}
    formula: lrfd.Mp(Z, Fye) / (d - tf)

  flange_stress:
    title: Stress in each flange of a steel beam at its plastic moment
    clause: Example D2, F.4
    symbol: f_f
    unit: ksi
    arguments:
      Z: {title: Plastic section modulus, unit: in^3}
      d: {title: Depth of the beam, unit: in}
      tf: {title: Thickness of the flange, unit: in}
      bf: {title: Width of the flange, unit: in}
      Fye: {title: Expected yield stress, unit: ksi}
    requires:
      - {that: bf > 0, because: the flange's width must be more than zero}
    formula: flange_force(Z, d, tf, Fye) / (bf * tf)

  flange_weld_holds:
    title: A full-penetration flange weld develops the beam's plastic moment
    clause: Example D2, F.4
    description: It compares stresses only, and says nothing of the weld's toughness or of brittle fracture.
    type: yes-no
    arguments:
      Z: {title: Plastic section modulus, unit: in^3}
      d: {title: Depth of the beam, unit: in}
      tf: {title: Thickness of the flange, unit: in}
      bf: {title: Width of the flange, unit: in}
      Fye: {title: Expected yield stress, unit: ksi}
      FEXX: {title: Strength of the electrode, unit: ksi}
    requires:
      - {that: FEXX > 0, because: the electrode's strength must be more than zero}
    formula: flange_stress(Z, d, tf, bf, Fye) < FEXX

  brace_shortening:
    title: Shortening of a steel brace when it buckles
    clause: Example D2, K.6
    symbol: Delta_y
    unit: in
    arguments:
      Fcr: {title: Buckling stress, unit: ksi}
      L: {title: Length, unit: ft}
    requires:
      - {that: Fcr > 0 and L > 0, because: the stress and the length must be more than zero}
    formula: Fcr * L / lrfd.E
