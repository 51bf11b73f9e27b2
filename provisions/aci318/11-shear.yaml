format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix D, examples D1, D3 and D4

provisions:
  root_fc_limit:
    title: Greatest root of the concrete's strength in shear and bond
    clause: §11.1.2, §12.1.2
    evidence: recalled
    unit: psi
    formula: 100 psi

  root_fc:
    title: Root of the concrete's strength, as a stress
    clause: Chapter 11
    unit: psi
    arguments:
      fc: {like: fc}
    requires:
      - {that: fc > 0, because: the concrete's strength must be more than zero}
    cases:
      - {when: fc <= 10000 psi, then: sqrt(fc / 1 psi) * 1 psi}
      - {otherwise: root_fc_limit}

  vc:
    title: Shear stress that the concrete carries without axial load
    clause: Eq. 11-3
    symbol: v_c
    unit: psi
    arguments:
      fc: {like: fc}
    formula: 2 * root_fc(fc)

  concrete_shear:
    title: Shear strength of the concrete
    clause: §11.3.1
    interpretation: Any net tension counts as significant, and leaves the concrete no shear strength.
    symbol: V_c
    unit: kip
    arguments:
      Nu: {title: "Axial load, positive in compression", unit: kip}
      bw: {title: Width, unit: in}
      h: {title: Overall depth, unit: in}
      d: {title: Depth to the tension bars, unit: in}
      fc: {like: fc}
    requires:
      - {that: bw > 0 and d > 0, because: the width and the depth must be more than zero}
      - {that: d <= h, because: the depth to the bars cannot exceed the overall depth}
    cases:
      - {when: Nu < 0, then: 0 kip, clause: §11.3.1.3}
      - {otherwise: (1 + Nu / (2000 psi * bw * h)) * vc(fc) * bw * d, clause: Eq. 11-4}

  beam_concrete_shear:
    title: Shear strength of the concrete, without axial load
    clause: Eq. 11-3
    symbol: V_c
    unit: kip
    arguments:
      bw: {title: Width, unit: in}
      d: {title: Depth to the tension bars, unit: in}
      fc: {like: fc}
    requires:
      - {that: bw > 0 and d > 0, because: the width and the depth must be more than zero}
    formula: vc(fc) * bw * d

  tie_shear:
    title: Shear strength of ties or stirrups
    clause: Eq. 11-15
    symbol: V_s
    unit: kip
    arguments:
      Av: {title: Area of all legs of one tie, unit: in^2}
      d: {title: Depth to the tension bars, unit: in}
      s: {title: Spacing, unit: in}
      fy: {like: fy}
    requires:
      - {that: Av >= 0, because: the ties' area cannot be negative}
      - {that: d > 0 and s > 0 and fy > 0, because: "the depth, the spacing and the strength must be more than zero"}
    formula: Av * fy * d / s

  Vc:
    title: Shear strength of the building's own concrete
    clause: Eq. 11-4
    symbol: V_c
    unit: kip
    arguments:
      Nu: {title: Axial compression, unit: kip}
      bw: {title: Width, unit: in}
      h: {title: Overall depth, unit: in}
      d: {title: Depth to the tension bars, unit: in}
    formula: concrete_shear(Nu, bw, h, d, fc)

  Vs:
    title: Shear strength of ties or stirrups of the building's own steel
    clause: Eq. 11-15
    symbol: V_s
    unit: kip
    arguments:
      Av: {title: Area of all legs of one tie, unit: in^2}
      d: {title: Depth to the tension bars, unit: in}
      s: {title: Spacing, unit: in}
    formula: tie_shear(Av, d, s, fy)

  tie_shear_limit:
    title: Greatest shear that ties may be taken to carry
    clause: §11.5.6
    evidence: recalled
    unit: kip
    arguments:
      bw: {title: Width, unit: in}
      d: {title: Depth to the tension bars, unit: in}
      fc: {like: fc}
    formula: 8 * root_fc(fc) * bw * d

  Vn:
    title: Shear strength of a beam or column, away from hinges
    clause: Eq. 11-2
    description: Where a beam may hinge, the concrete counts for nothing and tie_shear alone is the strength.
    symbol: V_n
    unit: kip
    arguments:
      Nu: {title: "Axial load, positive in compression", unit: kip}
      bw: {title: Width, unit: in}
      h: {title: Overall depth, unit: in}
      d: {title: Depth to the tension bars, unit: in}
      Av: {title: Area of all legs of one tie, unit: in^2}
      s: {title: Spacing of the ties, unit: in}
      fy: {like: fy}
      fc: {like: fc}
    formula: concrete_shear(Nu, bw, h, d, fc) + min(tie_shear(Av, d, s, fy), tie_shear_limit(bw, d, fc))

  mu:
    title: Coefficient of friction in normal-weight concrete
    clause: §11.7.4.3
    evidence: recalled
    description: Example D1 prints 1.0 for the joint between a wall and its footing.
    symbol: mu
    arguments:
      surface:
        title: The plane of sliding
        choices:
          monolithic: Concrete cast in one piece
          roughened: Concrete cast against concrete roughened on purpose
          smooth: Concrete cast against other hardened concrete
          steel: Concrete anchored to rolled steel
    table:
      rows: surface
      grid: |
        surface    | mu
        monolithic | 1.4
        roughened  | 1.0
        smooth     | 0.6
        steel      | 0.7

  friction_stress:
    title: Shear that friction carries for each unit of the bars' area
    clause: Eq. 11-25
    description: The limits on the coefficient and on the bars' strength are recalled.
    unit: ksi
    arguments:
      friction: {title: Coefficient of friction}
      fy: {like: fy}
    requires:
      - {that: 0 < friction <= 1.4, because: the coefficient of friction lies between zero and 1.4}
      - {that: fy > 0, because: the bars' strength must be more than zero}
    formula: min(fy, 60 ksi) * friction

  friction_shear:
    title: Shear that the bars across a plane carry by friction
    clause: Eq. 11-25
    description: The concrete sets a further limit, which friction_strength applies.
    symbol: V_n
    unit: kip
    arguments:
      Avf: {title: Area of the bars that cross the plane, unit: in^2}
      friction: {title: Coefficient of friction}
      fy: {like: fy}
    requires:
      - {that: Avf >= 0, because: the bars' area cannot be negative}
    formula: Avf * friction_stress(friction, fy)

  friction_strength:
    title: Strength of a plane in shear friction
    clause: §11.7.5
    evidence: recalled
    symbol: V_n
    unit: kip
    arguments:
      Avf: {title: Area of the bars that cross the plane, unit: in^2}
      friction: {title: Coefficient of friction}
      Ac: {title: Area of the plane, unit: in^2}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: Ac > 0 and fc > 0, because: the plane's area and the concrete's strength must be more than zero}
    formula: min(friction_shear(Avf, friction, fy), 0.2 * fc * Ac, 800 psi * Ac)

  required_Avf:
    title: Area of bars needed to carry a shear by friction
    clause: Eq. 11-25
    symbol: A_vf
    unit: in^2
    arguments:
      V: {title: Shear, unit: kip}
      friction: {title: Coefficient of friction}
      fy: {like: fy}
    formula: abs(V) / friction_stress(friction, fy)
