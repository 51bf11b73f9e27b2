format: 1
evidence: primary

axes:
  coupled_mode:
    title: One of the three coupled modes of a group
    choices: [lower, middle, upper]

  other_coupled_mode:
    title: Second coupled mode of a pair
    choices: [lower, middle, upper]

provisions:
  omega2:
    title: Squared frequency of the coupled mode
    clause: §2.2.2.3, Eq. 2-9
    symbol: lambda
    unit: Hz^2
    range: more than 0 Hz^2
    formula: >
      eigenvalue([[at(omega2_lateral, direction = x), at(coupling, direction = x), 0],
      [at(coupling, direction = x), omega2_twist, at(coupling, direction = y)],
      [0, at(coupling, direction = y), at(omega2_lateral, direction = y)]], ordinal(coupled_mode))

  alpha:
    title: Modal coupling parameter
    clause: §2.2.2.3, Eq. 2-9
    arguments:
      part: {title: "1 for x, 2 for the twist and 3 for y"}
    formula: >
      eigenvector([[at(omega2_lateral, direction = x), at(coupling, direction = x), 0],
      [at(coupling, direction = x), omega2_twist, at(coupling, direction = y)],
      [0, at(coupling, direction = y), at(omega2_lateral, direction = y)]], ordinal(coupled_mode), part)

  alpha_lateral:
    title: Lateral part of the coupled mode
    clause: §2.2.2.3, Eq. 2-9
    symbol: alpha_l
    formula: if direction = x then alpha(1) else alpha(3)

  alpha_twist:
    title: Torsional part of the coupled mode
    clause: §2.2.2.3, Eq. 2-9
    symbol: alpha_theta
    formula: alpha(2)

  coupled_period:
    title: Period of the coupled mode
    clause: §2.2.2.3, Eq. 2-9
    symbol: T_nj
    unit: s
    range: more than 0 s
    formula: 2 * pi / sqrt(omega2)

  fundamental_period:
    title: Longest period, at the secant stiffness
    clause: §2.2.2.3, Eq. 2-9
    symbol: T_1
    unit: s
    formula: at(at(coupled_period, mode = mode1), coupled_mode = lower)

  participation:
    title: Participation of the coupled mode in ground motion along the direction
    clause: §2.2.2.3, Eqs. 2-10 and 2-11
    symbol: Gamma
    formula: alpha_lateral * sum(floor_mass * psi_lateral) / total_mass

  modal_amplitude:
    title: Amplitude of the coupled mode
    clause: §2.2.2.3, Eq. 2-10
    symbol: q
    unit: in
    description: For ground motion along the direction. Scaling every element alike changes periods, and no shape.
    arguments:
      scale: {title: Factor on the stiffness of every element}
    formula: participation * Sd(coupled_period / sqrt(scale))

  modal_drift:
    title: Drift at the story's center of mass, in the coupled mode
    clause: §2.2.2.3, Eq. 2-10
    symbol: u
    unit: in
    arguments:
      scale: {title: Factor on the stiffness of every element}
    formula: modal_amplitude(scale) * alpha_lateral * lateral_step

  element_modal_drift:
    title: Displacement of the element, in the coupled mode
    clause: §2.2.2.3, Eq. 2-10
    symbol: u_e
    unit: in
    formula: >
      modal_amplitude(layout_scale)
      * (at(alpha_lateral * lateral_step, direction = lateral_element.resists) + arm * alpha_twist * twist_step)

  period_ratio:
    title: Period of one coupled mode over that of another
    clause: §2.2.3, step 5
    symbol: b
    formula: coupled_period / at(at(coupled_period, mode = other_mode), coupled_mode = other_coupled_mode)

  correlation:
    title: Correlation of two coupled modes
    clause: §2.2.3, step 5
    evidence: recalled
    symbol: rho
    description: The dissertation names the CQC rule without writing it out. This is its form for equal damping.
    formula: dynamics.correlation(period_ratio, total_damping)

  combined_drift:
    title: Drift at the story's center of mass, from all modes
    symbol: Delta_c
    clause: §2.2.3, step 5
    unit: in
    arguments:
      scale: {title: Factor on the stiffness of every element}
    interpretation: >
      The text allows SRSS or CQC. Coupled modes often lie close, where SRSS understates the drift, so CQC is used.
      It tends to SRSS as the periods part.
    formula: sqrt(sum(sum(modal_drift(scale) * correlated_drift(scale) over coupled_mode) over mode))

  correlated_drift:
    title: Story drifts of all modes, each by its correlation with this one
    symbol: Delta_rho
    clause: §2.2.3, step 5
    unit: in
    arguments:
      scale: {title: Factor on the stiffness of every element}
    formula: >
      sum(sum(correlation * at(at(modal_drift(scale), mode = other_mode), coupled_mode = other_coupled_mode)
      over other_coupled_mode) over other_mode)

  element_drift:
    title: Displacement of the element, from all modes
    clause: §2.2.2.4.2; §2.2.3, step 5
    symbol: Delta_T
    unit: in
    description: For ground motion along each direction in turn.
    formula: sqrt(sum(sum(element_modal_drift * element_correlated_drift over coupled_mode) over mode))

  element_correlated_drift:
    title: The element's displacements in all modes, each by its correlation with this one
    clause: §2.2.3, step 5
    unit: in
    formula: >
      sum(sum(correlation * at(at(element_modal_drift, mode = other_mode), coupled_mode = other_coupled_mode)
      over other_coupled_mode) over other_mode)
