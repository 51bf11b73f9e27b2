format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix D, example D1, whose printed column strengths it reaches

provisions:
  Es:
    title: Modulus of elasticity of the bars
    clause: §8.5.2
    evidence: recalled
    symbol: E_s
    unit: ksi
    formula: 29000 ksi

  crushing_strain:
    title: Greatest strain of the concrete
    clause: §10.2
    symbol: epsilon_cu
    formula: 0.003

  beta1:
    title: Depth of the stress block over that of the neutral axis
    clause: §10.2.7.3
    evidence: recalled
    symbol: beta_1
    arguments:
      fc: {like: fc}
    formula: clamp(0.85 - 0.05 * (fc - 4 ksi) / 1 ksi, 0.65, 0.85)

  balanced_ratio:
    title: Reinforcement ratio at which the bars yield as the concrete crushes
    clause: §10.3.2
    evidence: recalled
    symbol: rho_bal
    arguments:
      fy: {like: fy}
      fc: {like: fc}
    formula: 0.85 * beta1(fc) * fc / fy * Es * crushing_strain / (Es * crushing_strain + fy)

  rectangle_Mn:
    title: Moment strength of a rectangular section under axial load
    clause: §10.2
    description: By strain compatibility, about mid-depth. It is zero where the section cannot carry the axial load.
    symbol: M_n
    unit: kip-ft
    arguments:
      P: {title: "Axial load, positive in compression", unit: kip}
      b: {title: Width of the compression face, unit: in}
      h: {title: Overall depth, unit: in}
      cover: {title: Cover to the center of the bars, unit: in}
      As: {title: Area of the bars at the tension face, unit: in^2}
      Asc: {title: Area of the bars at the compression face, unit: in^2}
      Ass: {title: Area of the bars between them, unit: in^2}
      rows: {title: Number of evenly spaced rows in which those stand}
      fs: {title: Yield strength of the bars, unit: ksi}
      fc: {like: fc}
    formula: rectangle_moment(P, b, h, cover, As, Asc, Ass, rows, fs, Es, 0.85 * fc, beta1(fc), crushing_strain)

  round_Mn:
    title: Moment strength of a round section under axial load
    clause: §10.2
    description: By strain compatibility. It is zero where the section cannot carry the axial load.
    symbol: M_n
    unit: kip-ft
    arguments:
      P: {title: "Axial load, positive in compression", unit: kip}
      D: {title: Diameter, unit: in}
      cover: {title: Cover to the center of the bars, unit: in}
      Ast: {title: Area of all the bars, unit: in^2}
      bars: {title: Number of bars}
      fs: {title: Yield strength of the bars, unit: ksi}
      fc: {like: fc}
    formula: circle_moment(P, D, cover, Ast, bars, fs, Es, 0.85 * fc, beta1(fc), crushing_strain)

  column_Mn:
    title: Moment strength of a column with the same bars in each face
    clause: §10.2
    description: It bends in the plane of h. The cap of Eq. 10-2 on the axial load is a separate check.
    symbol: M_n
    unit: kip-ft
    arguments:
      b: {title: Width of the compression face, unit: in}
      h: {title: Overall depth, unit: in}
      cover: {title: Cover to the center of the bars, unit: in}
      bars_per_face: {title: "Bars in each of the four faces, with its corner bars"}
      bar_area: {title: Area of one bar, unit: in^2}
      fc: {like: fc}
      fy: {like: fy}
      P: {title: "Axial load, positive in compression", unit: kip}
    requires:
      - that: bars_per_face >= 2 and bars_per_face = floor(bars_per_face)
        because: a face has a whole number of bars, and at least its two corner bars
      - that: 0 < 2 * cover < min(b, h)
        because: the bars must lie within the section
      - that: 0 < 4 * (bars_per_face - 1) * bar_area < b * h
        because: the bars' area must lie between zero and the gross area
      - that: -P <= 4 * (bars_per_face - 1) * bar_area * fy
        because: the tension is more than the bars can carry
      - that: P <= 0.85 * fc * b * h + 4 * (bars_per_face - 1) * bar_area * (min(fy, Es * crushing_strain) - 0.85 * fc)
        because: the compression is more than the section can carry
    formula: >
      rectangle_Mn(P, b, h, cover, bars_per_face * bar_area, bars_per_face * bar_area,
                   2 * (bars_per_face - 2) * bar_area, bars_per_face - 2, fy, fc)
