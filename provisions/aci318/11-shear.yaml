format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix D, example D1

provisions:
  Vc:
    title: Shear strength of the concrete, under axial compression
    clause: Eq. 11-4
    symbol: V_c
    unit: kip
    arguments:
      Nu: {title: Axial compression, unit: kip}
      bw: {title: Width, unit: in}
      h: {title: Overall depth, unit: in}
      d: {title: Depth to the tension bars, unit: in}
    requires:
      - {that: d <= h, because: the depth to the bars cannot exceed the overall depth}
    formula: 2 * (1 + Nu / (2000 psi * bw * h)) * sqrt(fc / 1 psi) * 1 psi * bw * d

  Vs:
    title: Shear strength of the ties or stirrups
    clause: Eq. 11-15
    symbol: V_s
    unit: kip
    arguments:
      Av: {title: Area of all legs of one tie, unit: in^2}
      d: {title: Depth to the tension bars, unit: in}
      s: {title: Spacing, unit: in}
    formula: Av * fy * d / s
