format: 1
evidence: primary

provisions:
  deck_strength:
    title: Shear strength of a metal deck, from its catalog
    clause: Example D2, F.4
    description: Twice the allowable shear, after FEMA 273 §5.8.1.3, once any increase of one third is taken out.
    symbol: v_n
    unit: plf
    arguments:
      allowable: {title: Allowable shear in the catalog, unit: plf}
      increased: {title: That value includes the increase of one third, type: yes-no}
    requires:
      - {that: allowable > 0, because: the allowable shear must be more than zero}
    cases:
      - {when: increased, then: 2 * 3 / 4 * allowable}
      - {otherwise: 2 * allowable}

  deck_holds:
    title: A metal deck carries its shear
    clause: Example D2, F.4
    arguments:
      v: {title: Force-controlled shear, unit: plf}
      allowable: {title: Allowable shear in the catalog, unit: plf}
      increased: {title: That value includes the increase of one third, type: yes-no}
    type: yes-no
    formula: abs(v) <= deck_strength(allowable, increased)

  chord_strength:
    title: Strength of a chord of reinforcing bars
    clause: Example D3, K.6
    interpretation: >
      The example takes the bars at 1.25 times yield. A chord is force-controlled, and Eq. 7-3 asks for the nominal
      strength, so the specified yield strength is used.
    symbol: Q_CN
    unit: kip
    arguments:
      As: {title: Area of the bars, unit: in^2}
      fy: {like: fy}
    formula: aci318.bar_tension(As, fy)

  chord_holds:
    title: A chord of reinforcing bars carries its tension
    clause: Example D3, K.6
    arguments:
      T: {title: Force-controlled tension, unit: kip}
      As: {title: Area of the bars, unit: in^2}
      fy: {like: fy}
    type: yes-no
    formula: abs(T) <= chord_strength(As, fy)

  line_strength:
    title: Strength of a row of connectors for each unit of its length
    clause: Example D3, K.6
    unit: klf
    arguments:
      Qn: {title: Strength of one connector, unit: kip}
      s: {title: Spacing, unit: ft}
    requires:
      - {that: Qn > 0 and s > 0, because: the strength and the spacing must be more than zero}
    formula: Qn / s

  diaphragm_inertia:
    title: Moment of inertia of a diaphragm, from its two flanges
    clause: Example D3, K.6
    symbol: I
    unit: in^4
    arguments:
      A: {title: Area of one flange, unit: in^2}
      depth: {title: Distance between the flanges, unit: ft}
    requires:
      - {that: A > 0 and depth > 0, because: the area and the depth must be more than zero}
    formula: 2 * A * (depth / 2) ^ 2

  flexural_deflection:
    title: Deflection in flexure at the middle of a simple span
    clause: Example D3, K.6
    symbol: Delta_flex
    unit: in
    arguments:
      w: {title: Uniform load, unit: plf}
      L: {title: Span, unit: ft}
      E: {title: Modulus of elasticity, unit: ksi}
      I: {title: Moment of inertia, unit: in^4}
    requires:
      - {that: L > 0 and E > 0 and I > 0, because: "the span, the modulus and the inertia must be more than zero"}
    formula: 5 * abs(w) * L ^ 4 / (384 * E * I)

  deck_average_shear:
    title: Average shear in each half of a uniformly loaded deck
    clause: Example D3, K.6
    symbol: q_ave
    unit: plf
    arguments:
      w: {title: Uniform load, unit: plf}
      L: {title: Span, unit: ft}
      depth: {title: Depth of the diaphragm, unit: ft}
    requires:
      - {that: L > 0 and depth > 0, because: the span and the depth must be more than zero}
    formula: abs(w) * L / (4 * depth)

  deck_shear_deflection:
    title: Deflection in shear at the middle of a deck
    clause: Example D3, K.6, after TI 809-04 Eq. 7-6
    symbol: Delta_shear
    unit: in
    arguments:
      w: {title: Uniform load, unit: plf}
      L: {title: Span, unit: ft}
      depth: {title: Depth of the diaphragm, unit: ft}
      F: {title: "Flexibility factor in the catalog, in millionths of an inch for each foot and plf"}
    requires:
      - {that: F > 0, because: the flexibility factor must be more than zero}
    formula: deck_average_shear(w, L, depth) / 1 plf * (L / 2) / 1 ft * F / 1000000 * 1 in

  deck_deflection:
    title: Deflection at the middle of a deck
    clause: Example D3, K.6
    symbol: Delta_d
    unit: in
    arguments:
      w: {title: Uniform load, unit: plf}
      L: {title: Span, unit: ft}
      depth: {title: Depth of the diaphragm, unit: ft}
      F: {title: "Flexibility factor in the catalog, in millionths of an inch for each foot and plf"}
      A: {title: Area of one flange, unit: in^2}
      E: {title: Modulus of elasticity of the flanges, unit: ksi}
    formula: flexural_deflection(w, L, E, diaphragm_inertia(A, depth)) + deck_shear_deflection(w, L, depth, F)
