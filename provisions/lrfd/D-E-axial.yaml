format: 1
evidence: secondary
source: UFC 3-330-03A, examples D2, D5, E1 and E2

provisions:
  E:
    title: Modulus of elasticity of steel
    clause: §E2
    unit: ksi
    formula: 29000 ksi

  phi_t:
    title: Resistance factor for yielding in tension
    clause: §D1
    symbol: phi_t
    formula: 0.90

  tension_yield:
    title: Strength of the gross section in tension
    clause: §D1
    symbol: P_y
    unit: kip
    arguments:
      Ag: {title: Gross area, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: Ag > 0 and Fy > 0, because: the area and the yield stress must be more than zero}
    formula: Ag * Fy

  tension_strength:
    title: Strength in tension, the lesser of yielding and fracture
    clause: §D1
    evidence: recalled
    symbol: P_n
    unit: kip
    arguments:
      Ag: {title: Gross area, unit: in^2}
      Ae: {title: Effective net area, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
      Fu: {title: Tensile strength, unit: ksi}
    requires:
      - {that: 0 < Ae <= Ag, because: the net area must be more than zero and at most the gross area}
      - {that: Fu >= Fy, because: the tensile strength cannot be less than the yield stress}
    formula: min(tension_yield(Ag, Fy), Ae * Fu)

  slenderness:
    title: Slenderness ratio
    clause: §B7
    symbol: KL/r
    arguments:
      KL: {title: Effective length, unit: in}
      r: {title: Radius of gyration about the axis of buckling, unit: in}
    requires:
      - {that: KL >= 0 and r > 0, because: "the length cannot be negative, and the radius must be more than zero"}
    formula: KL / r

  slenderness_limit:
    title: Greatest slenderness ratio of a compression member
    clause: §B7
    formula: 200

  least_radius:
    title: Least radius of gyration of a compression member
    clause: §B7
    symbol: r_min
    unit: in
    arguments:
      KL: {title: Effective length, unit: in}
    requires:
      - {that: KL > 0, because: the length must be more than zero}
    formula: KL / slenderness_limit

  lambda_c:
    title: Column slenderness parameter
    clause: §E2, Eq. E2-4
    symbol: lambda_c
    arguments:
      KL: {title: Effective length, unit: in}
      r: {title: Radius of gyration about the axis of buckling, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: Fy > 0, because: the yield stress must be more than zero}
    formula: slenderness(KL, r) / pi * sqrt(Fy / E)

  elastic_share:
    title: Critical stress over yield stress of a slender column
    clause: §E2, Eq. E2-3
    evidence: recalled
    description: No example prints it. It gives the design stress in example F3.
    arguments:
      lambda: {title: Column slenderness parameter}
    formula: 0.877 / lambda ^ 2

  column_curve:
    title: Critical stress at a slenderness parameter
    clause: §E2
    symbol: F_cr
    unit: ksi
    arguments:
      lambda: {title: Column slenderness parameter}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: lambda >= 0 and Fy > 0, because: "the slenderness cannot be negative, nor the yield stress zero or less"}
    cases:
      - {when: lambda <= 1.5, then: 0.658 ^ (lambda ^ 2) * Fy, clause: Eq. E2-2}
      - {otherwise: elastic_share(lambda) * Fy}

  Fcr:
    title: Critical stress in flexural buckling
    clause: §E2
    symbol: F_cr
    unit: ksi
    arguments:
      KL: {title: Effective length, unit: in}
      r: {title: Radius of gyration about the axis of buckling, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    interpretation: The limit on slenderness in §B7 is taken as binding, so a more slender member has no strength here.
    requires:
      - {that: "slenderness(KL, r) <= slenderness_limit", because: KL/r is over the limit of §B7}
    formula: column_curve(lambda_c(KL, r, Fy), Fy)

  Pn:
    title: Strength in compression
    clause: §E2, Eq. E2-1
    symbol: P_n
    unit: kip
    arguments:
      Ag: {title: Gross area, unit: in^2}
      KL: {title: Effective length, unit: in}
      r: {title: Radius of gyration about the axis of buckling, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: Ag > 0, because: the area must be more than zero}
    formula: Ag * Fcr(KL, r, Fy)

  phi_c:
    title: Resistance factor for compression
    clause: §E2
    symbol: phi_c
    formula: 0.85

  design_Fcr:
    title: Design stress in compression
    clause: §E2
    unit: ksi
    arguments:
      KL: {title: Effective length, unit: in}
      r: {title: Radius of gyration about the axis of buckling, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    formula: phi_c * Fcr(KL, r, Fy)

  design_Pn:
    title: Design strength in compression
    clause: §E2
    unit: kip
    arguments:
      Ag: {title: Gross area, unit: in^2}
      KL: {title: Effective length, unit: in}
      r: {title: Radius of gyration about the axis of buckling, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    formula: phi_c * Pn(Ag, KL, r, Fy)

  design_tension_yield:
    title: Design strength of the gross section in tension
    clause: §D1
    unit: kip
    arguments:
      Ag: {title: Gross area, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
    formula: phi_t * tension_yield(Ag, Fy)
