format: 1
evidence: secondary
source: Bouchard (2007) §4.1.2 and Appendix C

provisions:
  mode_used:
    title: The mode takes part in the analysis
    clause: §3.3.2.2.3
    evidence: device
    description: A model of the stories has a mode for each story, of which the first twelve are used.
    formula: analysed and ordinal(mode) <= (if imported_modes > 0 then imported_modes else story_count)

  omega:
    title: Circular frequency of the mode
    clause: §3.3.2.2.3
    symbol: omega
    unit: rad/s
    range: more than 0 rad/s
    applies: mode_used
    cases:
      - {when: imported_modes > 0, then: 2 * pi / mode_period}
      - otherwise: sqrt(chain_eigenvalue(story_stiffness, weight / 1 g, ordinal(mode)))

  Tm:
    title: Period of the mode
    clause: §3.3.2.2.3
    symbol: T_m
    unit: s
    range: more than 0 s
    formula: 2 * pi / omega

  phi:
    title: Shape of the mode
    clause: §3.3.2.2.3
    symbol: phi
    applies: mode_used
    cases:
      - {when: imported_modes > 0, then: mode_shape}
      - otherwise: chain_eigenvector(story_stiffness, weight / 1 g, ordinal(mode))

  mass_ratio_stated:
    title: The mode's share of the mass is imported
    clause: §3.3.2.2.3
    evidence: device
    formula: imported_modes > 0 and shown(mode_mass_ratio >= 0)

  mass_ratio:
    title: Share of the mass that takes part in the mode
    clause: §3.3.2.2.3
    symbol: alpha_m
    unit: "%"
    range: 0% to 100%
    applies: mode_used
    cases:
      - {when: mass_ratio_stated, then: mode_mass_ratio}
      - otherwise: sum(weight * phi) ^ 2 / (sum(weight * phi ^ 2) * sum(weight))

  participation:
    title: Participation factor of the mode
    clause: §3.3.2.2.3
    symbol: Gamma
    applies: mode_used
    interpretation: An imported mass ratio sets the factor, since the mode may also twist or move across the direction.
    cases:
      - {when: mass_ratio = 0, then: 0}
      - {when: mass_ratio_stated, then: mass_ratio * sum(weight) / sum(weight * phi)}
      - otherwise: sum(weight * phi) / sum(weight * phi ^ 2)

  total_mass_ratio:
    title: Share of the mass in all the modes used
    clause: §3.3.2.2.3
    symbol: alpha_t
    unit: "%"
    range: more than 0% and at most 101%
    applies: analysed
    formula: sum(mass_ratio over mode)

  modal_mass:
    title: The modes hold enough of the mass
    clause: §3.3.2.2.3
    check: total_mass_ratio >= 90%

  fundamental:
    title: The mode is the fundamental one
    clause: §3.3.1.2.1
    applies: mode_used
    interpretation: Of imported modes, it is the one with the most mass along the direction.
    cases:
      - {when: imported_modes > 1, then: mass_ratio = max(mass_ratio over mode)}
      - otherwise: mode = mode1

  diaphragm_period:
    title: Period of the diaphragms alone
    clause: §3.3.1.2.1
    symbol: T_dia
    unit: s
    evidence: device
    formula: if flexible_diaphragms then sqrt(0.078 * diaphragm_deflection / 1 in) * 1 s else 0 s

  story_period:
    title: Period of the stories' weights on their stiffnesses
    clause: §3.3.1.2.1
    symbol: T_s1
    unit: s
    evidence: device
    description: A flexible diaphragm's period adds to it in squares, by Dunkerley's rule.
    formula: sqrt((2 * pi) ^ 2 / chain_eigenvalue(story_stiffness, weight / 1 g, 1) + diaphragm_period ^ 2)

  modal_mean_period:
    title: Root mean square of the modes' periods, weighted by their mass
    clause: §3.3.2.2.3
    symbol: T_rms
    unit: s
    evidence: device
    description: >
      In any elastic model it follows from the sway under the building's own weight acting sideways, however the mass
      is shared among the modes.
    agrees:
      - with: sqrt((2 * pi) ^ 2 * sum(sum_to_top(weight) ^ 2 / story_stiffness) / (W * 1 g) + diaphragm_period ^ 2)
        lenient: higher
        within: if story_count = 1 then 10% else 20%
        from: the stories' weights and stiffnesses
    formula: sqrt(sum(mass_ratio * Tm ^ 2 over mode))

  T1:
    title: Period of the fundamental mode
    clause: §3.3.1.2.1
    symbol: T_1
    unit: s
    range: more than 0 s and at most 20 s
    applies: analysed
    description: >
      One story has an exact period, and twisting lengthens it by a tenth at most. In a taller building a story's
      stiffness also depends on the pattern of load. A period far from the empirical one shows a slip of unit.
      A short period is the lenient one only where the spectrum still rises.
    agrees:
      - with: if imported_modes > 0 then story_period else not_applicable
        lenient: higher
        within: if story_count = 1 then 10% else 20%
        from: the stories' weights and stiffnesses
      - with: if imported_modes > 0 then min(story_period, 0.2 * Ts) else not_applicable
        lenient: lower
        within: 30%
        from: the stories' weights and stiffnesses, or the start of the plateau
      - with: T_empirical
        lenient: higher
        within: if period_system = stiffer and not flexible_diaphragms then 200% else 300%
        from: the building's height and system
      - with: if any(story_has_piers) then not_applicable else T_empirical
        lenient: lower
        within: 90%
        from: the building's height and system
    requires:
      - that: imported_modes < 2 or presumed(modal_mean_period > 0 s)
        because: the imported modes hold none of the mass
    formula: max(Tm where fundamental over mode)

  diaphragms_in_modes:
    title: Flexible diaphragms that the modes leave out
    clause: §3.2.4.3
    evidence: recalled
    applies: analysed and flexible_diaphragms and imported_modes = 0 and or_else(T1 < 0.2 * Ts, no)
    description: The stories alone are so stiff that their period is on the rising part of the spectrum.
    answers: [C, NC]
    judgement: The diaphragms' own flexibility would not raise the forces above those of these modes.

  modal_Sa:
    title: Spectral acceleration of the mode
    clause: §3.3.2.2.3
    symbol: S_am
    unit: g
    range: more than 0 g
    given_within: {at_least: "first_known(70% * spectrum_at(Tm), not_applicable)"}
    formula: spectrum_at(Tm)

  modal_Sd:
    title: Spectral displacement of the mode
    clause: §3.3.2.2.3
    symbol: S_dm
    unit: in
    formula: modal_Sa / omega ^ 2

  modal_displacement:
    title: Displacement of the level in the mode
    clause: §3.3.2.2.3
    symbol: u_m
    unit: in
    formula: participation * phi * modal_Sd

  modal_story_shear:
    title: Story shear in the mode
    clause: §3.3.2.2.3
    symbol: V_xm
    unit: kip
    formula: sum_to_top(participation * phi * weight) * modal_Sa / 1 g

  modal_base_shear:
    title: Base shear in the mode
    clause: §3.3.2.2.3
    symbol: V_m
    unit: kip
    formula: mass_ratio * W * modal_Sa / 1 g

  period_ratio:
    title: Ratio of the periods of two modes
    clause: §3.3.2.2.3
    evidence: device
    symbol: r
    formula: at(Tm, mode = other_mode) / Tm

  correlation:
    title: Correlation of two modes
    clause: §3.3.2.2.3
    symbol: rho
    evidence: recalled
    interpretation: The complete quadratic combination is used unless the building names the other rule.
    description: The document names the two rules. This is the usual coefficient for equal damping in all modes.
    cases:
      - when: shown(analysis_combination = SRSS)
        then: if ordinal(mode) = ordinal(other_mode) then 1 else 0
      - otherwise: dynamics.correlation(period_ratio, damping)

  combined_displacement:
    title: Displacement of the level, all modes combined
    clause: §3.3.2.2.3
    symbol: u_c
    unit: in
    applies: analysed
    formula: >
      sqrt(sum(modal_displacement * sum(correlation * at(modal_displacement, mode = other_mode) over other_mode)
      over mode))

  combined_story_shear:
    title: Story shear, all modes combined
    clause: §3.3.2.2.3
    symbol: V_xc
    unit: kip
    range: more than 0 kip
    applies: analysed
    formula: >
      sqrt(sum(modal_story_shear * sum(correlation * at(modal_story_shear, mode = other_mode) over other_mode)
      over mode))

  combined_base_shear:
    title: Base shear, all modes combined
    clause: §3.3.2.2.3
    symbol: V_c
    unit: kip
    range: more than 0 kip
    applies: analysed
    formula: >
      sqrt(sum(modal_base_shear * sum(correlation * at(modal_base_shear, mode = other_mode) over other_mode)
      over mode))

  dynamic_factor:
    title: Product of C1, C2 and C3 at the period of the fundamental mode
    clause: §3.3.2.3.1
    symbol: C_123
    range: at least 1
    formula: C1_at(T1) * C2_at(T1) * C3_at(T1)

  dynamic_story_shear:
    title: Design story shear
    clause: §3.3.2.3.1
    symbol: V_xd
    unit: kip
    range: more than 0 kip
    formula: dynamic_factor * combined_story_shear

  dynamic_base_shear:
    title: Design base shear
    clause: §3.3.2.3.1
    symbol: V_d
    unit: kip
    range: more than 0 kip
    formula: dynamic_factor * combined_base_shear

  dynamic_displacement:
    title: Design displacement of the level
    clause: §3.3.2.3.1
    symbol: u_d
    unit: in
    formula: dynamic_factor * combined_displacement
