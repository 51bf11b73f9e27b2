format: 1
evidence: primary

provisions:
  simple_span_shear:
    title: Shear at each end of a simple span
    clause: Example D3, K.6
    symbol: V
    unit: kip
    arguments: &span
      w: {title: Uniform load, unit: plf}
      L: {title: Span, unit: ft}
    requires:
      - {that: L > 0, because: the span must be more than zero}
    formula: abs(w) * L / 2

  simple_span_moment:
    title: Moment at the middle of a simple span
    clause: Example D3, K.6
    symbol: M
    unit: kip-ft
    arguments: *span
    formula: simple_span_shear(w, L) * L / 4

  pierced_wall_deflection:
    title: Deflection of the wall under its shear
    clause: Example D3, K.6
    symbol: Delta_w
    unit: in
    formula: pierced_wall.shear / wall_rigidity

  opening_factor:
    title: Factor on the width of an infill's strut, for its openings
    clause: Example D4, F.3
    symbol: alpha
    description: The example's own method, in place of the finite-element analysis that FEMA 273 suggests.
    arguments:
      pierced: {title: Rigidity of the panel with its openings, unit: kip/in}
      solid: {title: Rigidity of the solid panel whose strut is known, unit: kip/in}
    requires:
      - {that: 0 < pierced <= solid, because: the rigidity with openings must lie between zero and that without}
    formula: pierced / solid

  diagonal:
    title: Length of a brace
    clause: Example D5, K.6
    symbol: L
    unit: ft
    arguments:
      run: &run {title: Horizontal projection of the brace, unit: ft}
      rise: &rise {title: Vertical projection of the brace, unit: ft}
    requires:
      - {that: run > 0 and rise > 0, because: both projections must be more than zero}
    formula: sqrt(run ^ 2 + rise ^ 2)

  brace_force:
    title: Axial force in each of the like braces that share a shear
    clause: Example D5, K.6
    symbol: P
    unit: kip
    arguments:
      V: {title: Shear on the line of braces, unit: kip}
      n: {title: "Number of braces that act, in tension or in compression"}
      run: *run
      rise: *rise
    requires:
      - {that: n >= 1, because: at least one brace must act}
    formula: abs(V) / n * diagonal(run, rise) / run

  brace_horizontal:
    title: Horizontal part of a brace's force
    clause: Example D5, K.6
    symbol: P_h
    unit: kip
    arguments: &brace
      P: {title: Axial force, unit: kip}
      run: *run
      rise: *rise
    formula: abs(P) * run / diagonal(run, rise)

  brace_vertical:
    title: Vertical part of a brace's force
    clause: Example D5, K.6
    symbol: P_v
    unit: kip
    arguments: *brace
    formula: abs(P) * rise / diagonal(run, rise)

  crossed_brace_length:
    title: Effective length of a brace of an X, out of its plane
    clause: Example D5, K.6, after TI 809-04 §7-3b(3)
    symbol: KL
    unit: in
    description: The two braces must be joined where they cross.
    arguments: {run: *run, rise: *rise}
    formula: 2 / 3 * diagonal(run, rise)

  connection_resultant:
    title: Force on a beam's connection from its shear and its axial force together
    clause: Example D5, K.6
    symbol: R
    unit: kip
    arguments:
      V: {title: Shear, unit: kip}
      P: {title: Axial force, unit: kip}
    formula: sqrt(V ^ 2 + P ^ 2)
