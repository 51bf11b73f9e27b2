format: 1
evidence: primary

provisions:
  masonry_expected:
    title: Expected strength from a default one
    clause: §7-2f(5)(d)1i
    replaces: fema273.masonry_expected
    unit: psi
    interpretation: FEMA 273's defaults count as nominal strengths, as in examples D3 and D4.
    arguments:
      lower: {title: Default strength, unit: psi}
    formula: 1.25 * lower
