format: 1
evidence: recalled

provisions:
  correlation:
    title: Correlation of two modes in the complete quadratic combination
    clause: Der Kiureghian (1981)
    symbol: rho
    description: It holds for equal damping in both modes, and is the same whichever period is put over the other.
    arguments:
      r: {title: Ratio of the two periods}
      zeta: {title: Damping, unit: "%"}
    formula: 8 * zeta ^ 2 * (1 + r) * r ^ 1.5 / ((1 - r ^ 2) ^ 2 + 4 * zeta ^ 2 * r * (1 + r) ^ 2)

  period_suits:
    title: A period agrees with a pushover curve's stiffness and the building's weight
    clause: Chopra, Dynamics of Structures, Chapter 2
    type: yes-no
    interpretation: >
      With the whole weight at the roof, the period would be 2π times the root of W / (g K). A real building's is
      0.6 to 1 of that. One that is out by a factor of two shows a wrong unit, weight or model.
    arguments:
      period: {title: Elastic period, unit: s}
      W: {title: Seismic weight, unit: kip}
      K: {title: Base shear over the roof's displacement, unit: kip/in}
    formula: 1 / 2 <= period / (2 * pi * sqrt(W / (1 g * K))) <= 2
