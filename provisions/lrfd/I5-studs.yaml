format: 1
evidence: recalled

provisions:
  stud_shear:
    title: Shear strength of a headed stud in solid concrete
    clause: §I5
    description: It gives the strength that example D3 of the UFC reads from the Manual.
    symbol: Q_n
    unit: kip
    arguments:
      d: {title: Diameter of the stud, unit: in}
      wc: {title: Unit weight of the concrete, unit: pcf}
      Fu: {title: Tensile strength of the stud, unit: ksi}
      fc: {like: fc}
    requires:
      - {that: wc >= 90 pcf, because: the formula is for concrete of at least 90 pcf}
      - {that: Fu > 0 and fc > 0, because: the strengths must be more than zero}
    formula: Ab(d) * min(0.5 * sqrt(fc * (wc / 1 pcf) ^ 1.5 * sqrt(fc / 1 ksi) * 1 ksi), Fu)
