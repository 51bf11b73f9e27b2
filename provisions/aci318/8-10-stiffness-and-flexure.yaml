format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix D, examples D1, D3 and D4

provisions:
  Ec:
    title: Modulus of elasticity of normal-weight concrete
    clause: §8.5.1
    symbol: E_c
    unit: ksi
    arguments:
      fc: {like: fc}
    requires:
      - {that: fc > 0, because: the concrete's strength must be more than zero}
    formula: 57000 * sqrt(fc / 1 psi) * 1 psi

  Ec_from_weight:
    title: Modulus of elasticity of concrete, from its unit weight
    clause: §8.5.1
    description: The range of unit weights is recalled.
    symbol: E_c
    unit: ksi
    arguments:
      wc: {title: Unit weight, unit: pcf}
      fc: {like: fc}
    requires:
      - {that: 90 pcf <= wc <= 155 pcf, because: the formula is for concrete of 90 to 155 pcf}
      - {that: fc > 0, because: the concrete's strength must be more than zero}
    formula: 33 * (wc / 1 pcf) ^ 1.5 * sqrt(fc / 1 psi) * 1 psi

  flange_overhang:
    title: Effective overhang of a slab on one side of a beam
    clause: §8.10.3
    unit: in
    arguments:
      span: {title: Span of the beam, unit: ft}
      hf: {title: Thickness of the slab, unit: in}
      clear: {title: Clear distance to the next web, unit: ft}
    requires:
      - {that: span > 0 and hf > 0 and clear > 0, because: the dimensions must be more than zero}
    formula: min(span / 12, 6 * hf, clear / 2)

  bar_tension:
    title: Strength of bars in direct tension
    clause: Chapter 10
    symbol: T_n
    unit: kip
    arguments:
      As: {title: Area of the bars, unit: in^2}
      fs: {title: "Yield strength, or the lesser stress that their splices or anchorage develop", unit: ksi}
    requires:
      - {that: As >= 0 and fs > 0, because: "the area cannot be negative, and the stress must be more than zero"}
    formula: As * fs

  Pn:
    title: Greatest axial compression of a tied column
    clause: Eq. 10-2
    symbol: P_n
    unit: kip
    arguments:
      Ag: {title: Gross area, unit: in^2}
      Ast: {title: Area of the longitudinal bars, unit: in^2}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: 0 <= Ast < Ag, because: the bars' area must lie between zero and the gross area}
      - {that: fy > 0 and fc > 0, because: the strengths must be more than zero}
    formula: 0.80 * (0.85 * fc * (Ag - Ast) + fy * Ast)

  block_depth:
    title: Depth of the rectangular stress block
    clause: Chapter 10
    symbol: a
    unit: in
    arguments:
      As: {title: Area of the tension bars, unit: in^2}
      fs: {title: Yield strength of those bars, unit: ksi}
      b: {title: Width of the compression face, unit: in}
      fc: {like: fc}
    requires:
      - {that: b > 0 and fc > 0, because: the width and the concrete's strength must be more than zero}
    formula: bar_tension(As, fs) / (0.85 * fc * b)

  balanced_block_depth:
    title: Depth of the stress block at which the bars just yield
    clause: §10.2, §10.3
    evidence: recalled
    symbol: a_b
    unit: in
    arguments:
      d: {title: Depth to the tension bars, unit: in}
      fs: {title: Yield strength of those bars, unit: ksi}
      fc: {like: fc}
    formula: beta1(fc) * 87 ksi / (87 ksi + fs) * d

  Mn:
    title: Moment strength of a rectangular section with tension bars only
    clause: Chapter 10
    symbol: M_n
    unit: kip-ft
    arguments:
      As: {title: Area of the tension bars, unit: in^2}
      fs: {title: Yield strength of those bars, unit: ksi}
      b: {title: Width of the compression face, unit: in}
      d: {title: Depth to the tension bars, unit: in}
      fc: {like: fc}
    requires:
      - that: block_depth(As, fs, b, fc) <= balanced_block_depth(d, fs, fc)
        because: the concrete crushes before the bars yield
    formula: bar_tension(As, fs) * (d - block_depth(As, fs, b, fc) / 2)
